/** Splits a C file into its definitions, without reading their bodies. */
import type { Condition } from '../../common/condition.ts';
import { cleanupFunctions, modelName } from './cleanup-classes.ts';
import { GuardStack } from './cpp-condition.ts';
import { declaredNames, isAttributeCall, isCapitals, readFunctionHead, variableOfInvocation } from './declarators.ts';
import type { Entity, EntityKind, Outline } from './entities.ts';
import { readMacro, substitute } from './macros.ts';
import { closingBracket, Lexer, readDirective, spell, splitArguments, tokenize, type Token } from './tokens.ts';

const DEFINE = /^#\s*define(?:\s|\\\n|\/\*.*?\*\/)+([\w$]+)(\([^)]*\))?/;
const ASSEMBLER_MACRO = /^[ \t]*\.macro\b[^]*?(?:\.endm\b|(?![^]))/gm;
const INCLUDE = /^#\s*include\s*["<]([^">\n]+)/;

/** A macro that defines functions can use another such macro, and so on to this depth. */
const MAX_GENERATIONS = 4;

/** Where the text being read comes from, if a macro generated it. */
interface Origin {
  at: number;
  when: Condition;
  generation: number;
}

class Outliner {
  private readonly lexer: Lexer;
  private readonly conditions = new GuardStack();
  /** The tokens of the declaration being read. A pair of braces stands for all between them. */
  private pending: Token[] = [];
  /** What was pending at each open `#if`, since every arm continues from there. */
  private readonly pendingAtIf: Token[][] = [];
  private when: Condition = true;

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly outline: Outline,
    private readonly macros: Map<string, Entity>,
    private readonly origin?: Origin,
  ) {
    this.lexer = new Lexer(text);
  }

  read(): void {
    let parentheses = 0;
    for (let token = this.lexer.next(); token.kind !== 'end'; token = this.lexer.next()) {
      if (token.kind === 'directive') {
        if (this.resumeAtArm(this.directive(token))) parentheses = openParentheses(this.pending);
        continue;
      }
      if (this.conditions.current === false) continue;
      if (parentheses === 0 && this.endsInvocation(token)) this.declaration(token.at);
      if (this.pending.length === 0) this.when = this.origin?.when ?? this.conditions.current;
      if (token.text === '(') parentheses++;
      else if (token.text === ')') parentheses = Math.max(0, parentheses - 1);
      if (parentheses > 0) this.pending.push(token);
      else if (token.text === ';') this.declaration(token.at + 1);
      else if (token.text === '{') this.braces(token);
      else if (token.text === '}') this.strayBrace(token);
      else if (this.pending.push(token) > 1 && this.closesPair(token)) this.declaration(this.lexer.at);
    }
    const [first] = this.pending;
    if (first && parentheses > 0) this.damage(first.at, 'a parenthesis is never closed');
    else this.declaration(this.text.length);
    if (this.lexer.openComment !== undefined) this.damage(this.lexer.openComment, 'a comment is never closed');
  }

  private add(kind: EntityKind, name: string, start: number, bodyStart: number, end: number): Entity {
    const { file, text, pending, origin } = this;
    const isOwnLine = kind === 'macro' || kind === 'constant';
    const when = isOwnLine ? this.conditions.current : this.when;
    const isStatic = !isOwnLine && pending.some((token) => token.text === 'static' || token.text === 'STATIC');
    const generatedAt = origin?.at;
    const entity = {
      kind,
      name,
      file,
      when,
      isStatic,
      text,
      start,
      bodyStart,
      end,
      generatedAt,
      annotations: undefined,
    };
    this.outline.entities.push(entity);
    return entity;
  }

  private damage(at: number, why: string, name?: string): void {
    if (!this.origin) this.outline.damage.push({ at, function: name, why });
  }

  /** Returns the keyword of a conditional directive. */
  private directive(token: Token): string | undefined {
    const isLive = this.conditions.current !== false;
    const [head, name, parameters] = DEFINE.exec(token.text) ?? [];
    if (head !== undefined && name !== undefined) {
      if (!isLive) return undefined;
      const bodyStart = token.at + head.length;
      const start = bodyStart - name.length - (parameters?.length ?? 0);
      const macro = this.add(parameters ? 'macro' : 'constant', name, start, bodyStart, token.at + token.text.length);
      if (parameters) this.macros.set(name, macro);
      return undefined;
    }
    const [, path] = INCLUDE.exec(token.text) ?? [];
    if (path !== undefined) {
      if (isLive) this.outline.includes.push({ path, when: this.conditions.current });
      return undefined;
    }
    const { keyword, rest } = readDirective(token);
    return this.conditions.apply(keyword, rest) ? keyword : undefined;
  }

  private resumeAtArm(keyword: string | undefined): boolean {
    if (keyword?.startsWith('if')) this.pendingAtIf.push([...this.pending]);
    else if (keyword === 'endif') this.pendingAtIf.pop();
    else if (
      keyword !== undefined &&
      this.pending.length + (this.pendingAtIf.at(-1)?.length ?? 0) > 0 &&
      this.conditions.current !== false
    ) {
      this.pending = [...(this.pendingAtIf.at(-1) ?? [])];
      return true;
    }
    return false;
  }

  /** Whether a name starts a new declaration after a macro call that has no semicolon. */
  private endsInvocation(token: Token): boolean {
    const { pending } = this;
    if (token.kind !== 'name' || pending.at(-1)?.text !== ')' || isAttributeCall(token.text)) return false;
    const first = pending[0]?.text === 'static' ? 1 : 0;
    if (pending[first + 1]?.text !== '(' || isAttributeCall(pending[first]?.text ?? '')) return false;
    const isNewLine = this.text.lastIndexOf('\n', token.at) > (pending.at(-1)?.at ?? 0) || this.origin !== undefined;
    return isNewLine && closingBracket(pending, first + 1) === pending.length - 1;
  }

  /** Whether a macro such as `MACHINE_END` ends the initialiser that `MACHINE_START(…)` began. */
  private closesPair({ text }: Token): boolean {
    return text.endsWith('_END') && this.pending[0]?.text.endsWith('_START') === true;
  }

  /**
   * Moves past the `}` that closes an open brace. Of the arms of an `#if`, the first one counts: a brace that it opens
   * may be closed by a later `#if` that has no `#else`.
   */
  private skipBraces(): boolean {
    const open: { atIf: number; afterFirst?: number; isLive: boolean }[] = [];
    for (let depth = 1; ;) {
      const token = this.lexer.nextBraceOrDirective();
      if (token.kind === 'end') return false;
      if (token.kind === 'directive') {
        const [keyword, group] = [this.directive(token), open.at(-1)];
        const isLive = this.conditions.current !== false;
        if (keyword?.startsWith('if')) open.push({ atIf: depth, isLive });
        else if (keyword === 'endif') {
          if (!open.pop()) this.pendingAtIf.pop();
          depth = group?.afterFirst ?? depth;
        } else if (keyword !== undefined && isLive) {
          if (group?.isLive) group.afterFirst ??= depth;
          if (group) group.isLive = true;
          depth = group?.atIf ?? 0;
        }
      } else if (this.conditions.current !== false) {
        depth += token.text === '{' ? 1 : -1;
        if (depth <= 0) return true;
      }
    }
  }

  private braces(open: Token): void {
    const { pending, lexer } = this;
    if (pending[0]?.text === 'extern' && pending[1]?.kind === 'literal') {
      this.pending = [];
      return;
    }
    // A macro can supply the `=`, as in `define_machine(name) { .probe = … }`.
    const isInitialiser =
      pending.some(({ text }) => text === '=') || new Lexer(this.text, lexer.at).next().text === '.';
    const keyword = isInitialiser ? -1 : aggregateKeyword(pending);
    const isRow = pending.at(-1)?.text === ',';
    const head = isInitialiser || isRow || keyword >= 0 ? undefined : readFunctionHead(pending);
    // Each arm of an `#if` may have a head of its own for the one body that follows, as for `clone()`.
    if (head && !this.origin) this.when = this.conditions.current;
    if (!this.skipBraces()) {
      this.damage(open.at, 'a brace is never closed', head?.name);
      // The kernel's style puts a definition's last brace at the start of a line.
      const close = this.text.indexOf('\n}', open.at);
      lexer.at = close < 0 ? this.text.length : close + 2;
    }
    if (isInitialiser || keyword >= 0) {
      if (keyword >= 0) this.aggregate(keyword, open.at);
      pending.push(open, { kind: 'punctuator', text: '}', at: lexer.at - 1 });
      return;
    }
    if (head) this.add('function', modelName(head.name), pending[0]?.at ?? open.at, open.at, lexer.at);
    // A header can hold the rows of a table, to be included in an initialiser.
    else if (!this.file.endsWith('.c') && pending.at(-1)?.kind !== 'name') pending.length = 0;
    else if (pending.length === 0) this.damage(open.at, 'a block stands outside any function');
    else this.add('function', pending.at(-1)?.text ?? '', pending[0]?.at ?? open.at, open.at, lexer.at);
    this.pending = [];
  }

  /** The function before it has ended too early. */
  private strayBrace({ at }: Token): void {
    if (/extern\s+"C"/.test(this.text)) return;
    const before = this.outline.entities.findLast(({ kind }) => kind === 'function');
    this.damage(at, 'a closing brace has no opening one', before?.name);
    this.pending = [];
  }

  private aggregate(keyword: number, open: number): void {
    const { pending } = this;
    const [start, end] = [pending[keyword]?.at ?? open, this.lexer.at];
    if (pending[keyword]?.text === 'enum') {
      for (const name of enumerators(tokenize(this.text, open, end)))
        this.add('enumerator', name.text, name.at, open, end);
    } else if (pending.at(-1)?.kind === 'name' && keyword < pending.length - 1) {
      this.add('struct', `struct ${pending.at(-1)?.text}`, start, open, end);
    }
  }

  private declaration(end: number): void {
    const { pending } = this;
    const start = pending[0]?.at ?? end;
    const first = pending.findIndex(({ text }) => text !== 'static' && text !== 'const');
    const macro = pending[first]?.text ?? '';
    const isTypedef = pending.some(({ text }) => text === 'typedef');
    const isCall = pending[first + 1]?.text === '(' && !isAttributeCall(macro) && !isTypedef;
    const close = isCall ? closingBracket(pending, first + 1) : 0;
    if (isCall && (isCapitals(macro) || pending[close + 1]?.text !== '(')) {
      const values = splitArguments(pending, first + 1, close);
      const variable = this.generate(macro, values, start) ? undefined : variableOfInvocation(macro, values);
      this.add(variable === undefined ? 'invocation' : 'variable', variable ?? macro, start, start, end);
    } else if (macro !== 'extern') {
      for (const name of declaredNames(pending, isTypedef))
        this.add(isTypedef ? 'typedef' : 'variable', name, start, start, end);
    }
    this.pending = [];
  }

  /** Outlines what a macro call defines, if that is a cleanup class or the macro is this file's and holds braces. */
  private generate(name: string, values: readonly Token[][], at: number): boolean {
    const generation = (this.origin?.generation ?? 0) + 1;
    const entity = this.macros.get(name);
    const macro = entity && generation <= MAX_GENERATIONS ? readMacro(entity) : undefined;
    const defines = macro?.replacement.some(({ text }) => text === '{' || (text !== name && this.macros.has(text)));
    const text =
      cleanupFunctions(name, values) ?? (macro && defines ? spell(substitute(macro, values, at)) : undefined);
    if (text === undefined) return false;
    const origin = { at: this.origin?.at ?? at, when: this.when, generation };
    new Outliner(this.file, text, this.outline, this.macros, origin).read();
    return true;
  }
}

const openParentheses = (tokens: readonly Token[]): number =>
  Math.max(0, tokens.filter(({ text }) => text === '(').length - tokens.filter(({ text }) => text === ')').length);

/** The position of the `struct`, `union` or `enum` whose body follows these tokens, or -1. */
function aggregateKeyword(tokens: readonly Token[]): number {
  const keyword = tokens.findLastIndex(({ text }) => text === 'struct' || text === 'union' || text === 'enum');
  for (let position = keyword + 1; keyword >= 0 && position < tokens.length; position++) {
    const { kind, text } = tokens[position] as Token;
    if (tokens[position + 1]?.text === '(' && isAttributeCall(text)) position = closingBracket(tokens, position + 1);
    else if (kind !== 'name' && text !== ':') return -1;
  }
  return keyword;
}

/** The names in an enum's braces. */
function enumerators(tokens: readonly Token[]): Token[] {
  const code = tokens.filter(({ kind }) => kind !== 'directive');
  return code.filter(
    ({ kind }, position) =>
      kind === 'name' &&
      /^[{,]$/.test(code[position - 1]?.text ?? '') &&
      /^[=,}]$/.test(code[position + 1]?.text ?? ''),
  );
}

export function outlineOf(file: string, text: string): Outline {
  const outline: Outline = { entities: [], includes: [], damage: [] };
  new Outliner(file, text, outline, new Map()).read();
  if (file.endsWith('.c') || !text.includes('.macro')) return outline;
  // An assembler macro's operands, such as `reg` and `offset`, would pass for variables that the whole kernel names.
  const spans = [...text.matchAll(ASSEMBLER_MACRO)].map(({ index, 0: { length } }) => ({ index, length }));
  const isAssembly = ({ kind, start, end }: Entity): boolean =>
    kind === 'variable' && spans.some(({ index, length }) => start < index + length && index < end);
  return { ...outline, entities: outline.entities.filter((entity) => !isAssembly(entity)) };
}
