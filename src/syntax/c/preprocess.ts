/** Prepares a body's tokens for the parser: settles `#if` lines that cut through a statement, and expands macros. */
import { and, not, or, type Condition } from '../../common/condition.ts';
import { annotation } from '../../common/memo.ts';
import { directiveCondition } from './cpp-condition.ts';
import { Unparsable } from './cursor.ts';
import type { Entity } from './entities.ts';
import { readMacro, substitute, type Macro } from './macros.ts';
import { isTypeWord } from './parse-declarations.ts';
import { isKeyword } from './parse-expressions.ts';
import { CLEANUP_MACROS, LOOP_MACRO } from './parse-statements.ts';
import { closesBracket, closingBracket, opensBracket, readDirective, splitArguments, type Token } from './tokens.ts';

/** What a body's meaning depends on besides its own text. */
export interface Surroundings {
  /** The macro that a name stands for, unless the analysis takes that name on trust. */
  macro(name: string): Entity | undefined;
  isPossible(condition: Condition): boolean;
}

const MAX_TOKENS = 500_000;
const MAX_EXPANSION_DEPTH = 32;

interface Arm {
  directive: Token;
  /** Its own condition, and that no earlier arm is taken. */
  condition: Condition;
  tokens: Token[];
}

const isBoundary = (token: Token | undefined): boolean =>
  token === undefined || token.kind === 'directive' || (token.kind === 'punctuator' && ';{}:'.includes(token.text));

const balanceOf = ({ tokens }: Arm): number =>
  tokens.reduce((depth, { text }) => depth + Number(opensBracket(text)) - Number(closesBracket(text)), 0);

/** Whether an arm holds whole statements. */
function isWhole({ tokens }: Arm): boolean {
  let depth = 0;
  for (const { text } of tokens)
    if ((depth += Number(opensBracket(text)) - Number(closesBracket(text))) < 0) return false;
  return depth === 0 && isBoundary(tokens.at(-1)) && tokens[0]?.text !== 'else';
}

/** One reading of a body's `#if` lines. */
export class Conditionals {
  /** Whether an arm was left out that another reading would take. */
  hasOtherArms = false;
  private position = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly surroundings: Surroundings,
    /** Which of the possible arms to take where only one can stay. */
    private readonly choice: 'first' | 'last',
    /** Whether an `#if` around whole statements stays, to become a branch. */
    private readonly keepsBranches: boolean,
  ) {}

  settle(): Token[] {
    const result = this.upToArmEnd();
    // An `#else` or `#endif` is left over if the function's head stands in an `#if`.
    while (this.position < this.tokens.length) {
      const { keyword } = readDirective(this.tokens[this.position++] as Token);
      const rest = this.upToArmEnd();
      if (keyword === 'endif') for (const token of rest) result.push(token);
    }
    return result;
  }

  private upToArmEnd(): Token[] {
    const result: Token[] = [];
    for (let token; (token = this.tokens[this.position]);) {
      const keyword = token.kind === 'directive' ? readDirective(token).keyword : undefined;
      if (keyword !== undefined && /^(?:el|endif)/.test(keyword)) break;
      if (keyword?.startsWith('if')) for (const kept of this.group(result.at(-1))) result.push(kept);
      else {
        if (keyword === undefined) result.push(token);
        this.position++;
      }
    }
    return result;
  }

  private group(before: Token | undefined): Token[] {
    const arms: Arm[] = [];
    let earlier: Condition = false;
    let directive: Token | undefined;
    while ((directive = this.tokens[this.position++])) {
      const { keyword, rest } = readDirective(directive);
      if (keyword === 'endif') break;
      const own = keyword === 'else' || directiveCondition(keyword, rest);
      const condition = and(not(earlier), own);
      const tokens = this.upToArmEnd();
      arms.push({ directive, condition, tokens: this.surroundings.isPossible(condition) ? tokens : [] });
      earlier = or(earlier, own);
    }
    const standsAlone = isBoundary(before) && this.tokens[this.position]?.text !== 'else';
    if (directive && this.keepsBranches && standsAlone && arms.every(isWhole)) {
      return [...arms.flatMap((arm) => [arm.directive, ...arm.tokens]), directive];
    }
    const possible = arms.filter(({ tokens }) => tokens.length > 0);
    if (possible.length > 1) this.hasOtherArms = true;
    // Where the last arms are read, a brace that only a first arm opens is not closed either.
    const isSkipped = this.choice === 'last' && possible.some((arm) => balanceOf(arm) !== 0);
    if (isSkipped && arms.length === 1 && this.surroundings.isPossible(not(earlier))) return [];
    return possible.at(this.choice === 'first' ? 0 : -1)?.tokens ?? [];
  }
}

const BLOCK_HEADS = new Set(['if', 'for', 'while', 'switch', 'scoped_guard', 'scoped_cond_guard', 'scoped_class']);

/** Whether the name at `position` is made by pasting, or is a parameter, and is then called or used as a member. */
function makesCalleeOrMember({ parameters, replacement }: Macro, position: number): boolean {
  const text = (offset: number): string | undefined => replacement[position + offset]?.text;
  const isPasted = text(-1) === '##' && text(-2) !== ',';
  const isMember = text(-1) === '.' || text(-1) === '->';
  const isCalled = text(1) === '(' || (text(1) === ')' && text(2) === '(');
  if (isPasted) return isCalled || (text(-3) === '(' && /^static_call/.test(text(-4) ?? ''));
  return isMember && (isCalled || parameters.includes(text(0) ?? '') || text(1) === '##');
}

/** Whether a macro does what no function can. Any other is summarised like a function, which costs far less. */
const isSyntax = annotation((entity: Entity): boolean => {
  const macro = readMacro(entity);
  const { parameters, replacement } = macro;
  const [first = '', second] = replacement.map(({ text }) => text);
  const last = replacement.at(-1)?.text ?? '';
  const isFragment = /^[.[{]$/.test(first) || last === ',' || last === '{' || first === '}' || first === 'case';
  const isLiteral = first === '(' && replacement[closingBracket(replacement, 0) + 1]?.text === '{';
  const headsBlock = BLOCK_HEADS.has(first) || last === 'else';
  const declares =
    isTypeWord(first) || CLEANUP_MACROS.has(first) || (first !== 'do' && /^\w+$/.test(`${first}${second}`));
  if (isFragment || isLiteral || headsBlock || (declares && second !== undefined)) return true;
  return replacement.some(({ kind, text }, position) => {
    if (kind !== 'name') return false;
    const runsArgument =
      parameters.includes(text) && isBoundary(replacement[position - 1]) && replacement[position + 1]?.text === ';';
    const isResult = replacement[position + 2]?.text === '}' && replacement[position + 3]?.text === ')';
    return text === 'return' || text === 'goto' || (runsArgument && !isResult) || makesCalleeOrMember(macro, position);
  });
});

/** Whether the field before a trailing comma names its member. */
function endsWithDesignated(tokens: readonly Token[]): boolean {
  let start = tokens.length - 1;
  while (start > 0 && !/^[,{(]$/.test(tokens[start - 1]?.text ?? '')) start--;
  return tokens[start]?.text === '.';
}

const startsMember = (token: Token | undefined): boolean => token?.text === '.' || token?.text === '->';

export class Expander {
  private readonly active: string[] = [];
  private produced = 0;

  constructor(
    private readonly surroundings: Pick<Surroundings, 'macro'>,
    /** Whether to expand every macro, as a last resort for a body that does not parse. */
    private readonly expandsAll: boolean,
  ) {}

  expand(tokens: readonly Token[], result: Token[] = []): Token[] {
    for (let position = 0; position < tokens.length; position++) {
      const token = tokens[position] as Token;
      if (token.kind !== 'name') {
        result.push(token);
        continue;
      }
      const isCalled = tokens[position + 1]?.text === '(';
      // It pastes a counter to its argument, which is unique enough as it is.
      if (token.text === '__UNIQUE_ID' && isCalled && tokens[position + 3]?.text === ')') {
        result.push({ ...token, text: `${token.text}_${tokens[position + 2]?.text}` });
        position += 3;
        continue;
      }
      const entity = this.macroAt(token, result, tokens[position + 1]);
      if (!entity || (entity.kind === 'macro' && !isCalled) || (!this.expandsAll && startsMember(result.at(-1)))) {
        result.push(token);
        continue;
      }
      const close = entity.kind === 'macro' ? closingBracket(tokens, position + 1) : position;
      // Arguments are expanded first, so that a macro can stand in its own argument.
      const values = splitArguments(tokens, position + 1, close).map((value) =>
        value.length > 1 ? this.expand(value) : value,
      );
      const macro = readMacro(entity);
      // An argument is a macro that stands for several. The call stays, and is summarised like that of a function.
      if (values.length < macro.parameters.length - 1) {
        result.push(token);
        continue;
      }
      const replacement = substitute(macro, values, token.at);
      if ((this.produced += replacement.length) > MAX_TOKENS || this.active.length > MAX_EXPANSION_DEPTH) {
        throw new Unparsable(
          token.at,
          `its macros expand to more than ${MAX_TOKENS} tokens or ${MAX_EXPANSION_DEPTH} levels`,
        );
      }
      this.active.push(token.text);
      this.expand(replacement, result);
      this.active.pop();
      position = close;
    }
    return result;
  }

  private macroAt({ text }: Token, earlier: readonly Token[], after: Token | undefined): Entity | undefined {
    if (after?.text === '(' || this.expandsAll) return this.macroFor(text);
    const before = earlier.at(-1);
    // Among fields that name their members, a bare name can stand for more of them.
    if (before?.text === ',' && (after?.text === ',' || after?.text === '}') && endsWithDesignated(earlier)) {
      const entity = this.active.includes(text) ? undefined : this.surroundings.macro(text);
      return entity?.kind === 'constant' && readMacro(entity).replacement[0]?.text === '.' ? entity : undefined;
    }
    // A macro without parameters can stand for statements, and would pass for a type or a variable.
    const isStatement =
      (after?.kind === 'name' || after?.text === ';') && isBoundary(before) && !this.active.includes(text);
    const entity = isStatement && !isKeyword(text) ? this.surroundings.macro(text) : undefined;
    const isCode =
      entity?.kind === 'constant' && readMacro(entity).replacement.some((token) => /^[(;]$/.test(token.text));
    return isCode && !readMacro(entity).replacement[0]?.text.startsWith('__') ? entity : undefined;
  }

  /** The macro that a name is expanded as, if it is. */
  macroFor(name: string, depth = 0): Entity | undefined {
    const entity = isKeyword(name) ? undefined : this.surroundings.macro(name);
    if (!entity || CLEANUP_MACROS.has(name) || LOOP_MACRO.test(name) || this.active.includes(name)) return undefined;
    if (this.expandsAll) return entity;
    if (entity.kind !== 'macro') return undefined;
    if (isSyntax(entity)) return entity;
    // A macro that only hands its arguments to another is of the same sort.
    const [first, second] = readMacro(entity).replacement;
    return first && second?.text === '(' && depth < 4 && this.macroFor(first.text, depth + 1) ? entity : undefined;
  }
}
