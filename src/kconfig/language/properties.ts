import { type Expression, NO, parseExpression, YES } from './expression.ts';
import { type Attribute, attributesOf, type ReverseLine, type Statement } from './scan.ts';
import { type Token, tokenize } from './tokens.ts';

export type SymbolType = 'bool' | 'tristate' | 'int' | 'hex' | 'string';

/** What one `config`, `choice`, `menu` or `if` says. */
export interface Properties {
  type?: SymbolType;
  /** The `if` of each prompt. */
  prompts: Expression[];
  defaults: { value: Expression; when: Expression }[];
  depends: Expression[];
  /** A menu's `visible if`. */
  visible: Expression[];
  /** A choice may be left empty. */
  optional: boolean;
}

/** A `select` or `imply` line. */
export interface ReverseDependency {
  when: Expression;
  line: number;
}

const TYPE = /^(?:def_)?(bool|tristate|int|hex|string)$/;

/** Splits `… if CONDITION`. */
function splitAtIf(text: string, where: string): { head: Token[]; when: Expression } {
  const tokens = tokenize(text);
  const at = tokens.findIndex((token) => token.kind === 'word' && token.text === 'if');
  if (at < 0) return { head: tokens, when: YES };
  return { head: tokens.slice(0, at), when: parseExpression(tokens.slice(at + 1), where) };
}

/** `depends on A if B` means `A || B=n` (menu_add_dep() in scripts/kconfig/menu.c). */
function conditionalDependency(needed: Expression, when: Expression): Expression {
  if (when === YES) return needed;
  const isOff = (term: Expression): Expression => {
    if (term.kind === 'symbol') return { kind: 'compare', relation: '=', left: term, right: NO };
    if (term.kind !== 'and' && term.kind !== 'or') return { kind: 'not', term };
    return { kind: term.kind === 'and' ? 'or' : 'and', terms: term.terms.map(isOff) };
  };
  return { kind: 'or', terms: [needed, isOff(when)] };
}

function addAttribute(properties: Properties, { keyword, text, line }: Attribute, file: string): void {
  const where = `${file}:${line}`;
  const { head, when } = splitAtIf(text, where);
  const type = TYPE.exec(keyword)?.[1] as SymbolType | undefined;
  properties.type ??= type;
  if (keyword.startsWith('def')) properties.defaults.push({ value: parseExpression(head, where), when });
  else if (keyword === 'prompt' || (type && head.length > 0)) properties.prompts.push(when);
  else if (keyword === 'visible') properties.visible.push(when);
  else if (keyword === 'optional') properties.optional = true;
  else if (keyword === 'depends') {
    properties.depends.push(conditionalDependency(parseExpression(head.slice(1), where), when));
  }
}

const parsed = new WeakMap<Statement, Properties>();

/** Parsed on first use, once for all architectures and for base and head. */
export function propertiesOf(statement: Statement): Properties {
  let properties = parsed.get(statement);
  if (properties) return properties;
  const { keyword, text, file, line } = statement;
  properties = { prompts: [], defaults: [], depends: [], visible: [], optional: false };
  if (keyword === 'if') properties.depends.push(parseExpression(tokenize(text), `${file}:${line}`));
  else for (const attribute of attributesOf(statement)) addAttribute(properties, attribute, file);
  parsed.set(statement, properties);
  return properties;
}

/** The lines of an entry that select or imply `target`. */
export function reverseDependencies(
  { reverse, file }: Statement,
  target: string,
  keyword: ReverseLine['keyword'],
): ReverseDependency[] {
  return reverse
    .filter((one) => one.target === target && one.keyword === keyword)
    .map(({ text, line }) => ({ line, when: text === target ? YES : splitAtIf(text, `${file}:${line}`).when }));
}
