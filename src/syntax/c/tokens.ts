/** Splits C text into preprocessing tokens. */
import { Code, startsLine } from './name-scan.ts';

export interface Token {
  /** A `directive` is a whole line that starts with `#`. A `literal` is a string or a character. */
  kind: 'name' | 'number' | 'literal' | 'punctuator' | 'directive' | 'end';
  text: string;
  /** The offset in the file. A token that a macro supplies has the offset of the macro's use. */
  at: number;
}

const LONG_PUNCTUATORS = '<<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ##'.split(' ');
/** By their first character, the longest first. */
const PUNCTUATORS = Array.from({ length: 128 }, (_unused, code) =>
  LONG_PUNCTUATORS.filter((text) => text.charCodeAt(0) === code),
);

/** A brace, a directive, or what may start a literal or a comment. */
const BRACE_OR_TEXT = /[{}#"'/]/g;

const isDigit = (code: number): boolean => code >= Code.ZERO && code <= Code.NINE;

/** Letters, digits, `_`, `$`, and all beyond ASCII, which compilers take for letters. */
export const isNameCharacter = (code: number): boolean =>
  (code >= Code.SMALL_A && code <= Code.SMALL_Z) ||
  code === Code.UNDERSCORE ||
  (code >= Code.CAPITAL_A && code <= Code.CAPITAL_Z) ||
  isDigit(code) ||
  code === Code.DOLLAR ||
  code > Code.NO_BREAK_SPACE;

export class Lexer {
  /** Where a comment starts that is never closed. */
  openComment: number | undefined;

  constructor(
    private readonly text: string,
    public at = 0,
    private readonly end = text.length,
    /** In a macro's replacement, `#` is an operator and starts no directive. */
    private readonly inMacro = false,
  ) {}

  next(): Token {
    const { text, end } = this;
    for (; this.at < end; this.at++) {
      const at = this.at;
      const code = text.charCodeAt(at);
      if (code <= Code.SPACE || code === Code.BACKSLASH || code === Code.NO_BREAK_SPACE) continue;
      if (code === Code.SLASH && this.skipComment()) continue;
      if (isNameCharacter(code) || (code === Code.DOT && isDigit(text.charCodeAt(at + 1)))) {
        const isNumber = code === Code.DOT || isDigit(code);
        let stop = at + 1;
        for (let next; isNameCharacter((next = text.charCodeAt(stop))) || (isNumber && next === Code.DOT);) stop++;
        return this.take(isNumber ? 'number' : 'name', stop);
      }
      if (code === Code.QUOTE || code === Code.APOSTROPHE) return this.take('literal', this.endOfLiteral(at));
      if (code === Code.HASH && !this.inMacro && this.startsDirective(at))
        return this.take('directive', this.endOfDirective(at));
      const second = text.charCodeAt(at + 1);
      for (const long of PUNCTUATORS[code] ?? []) {
        if (long.charCodeAt(1) !== second || !text.startsWith(long, at)) continue;
        this.at += long.length;
        return { kind: 'punctuator', text: long, at };
      }
      this.at++;
      return { kind: 'punctuator', text: String.fromCharCode(code), at };
    }
    return { kind: 'end', text: '', at: end };
  }

  /** The next brace or directive, at a fraction of the cost of reading the tokens before it. */
  nextBraceOrDirective(): Token {
    const { text, end } = this;
    for (let at = this.at; (BRACE_OR_TEXT.lastIndex = at) < end && BRACE_OR_TEXT.test(text); at++) {
      this.at = at = BRACE_OR_TEXT.lastIndex - 1;
      const code = text.charCodeAt(at);
      if (code === Code.QUOTE || code === Code.APOSTROPHE) at = this.endOfLiteral(at) - 1;
      else if (code === Code.HASH && !this.startsDirective(at)) continue;
      else if (code !== Code.SLASH) return this.next();
      else if (this.skipComment()) at = this.at;
    }
    this.at = end;
    return this.next();
  }

  private startsDirective(at: number): boolean {
    return startsLine((offset) => this.text.charCodeAt(offset), at);
  }

  private take(kind: Token['kind'], stop: number): Token {
    const token = { kind, text: this.text.slice(this.at, stop), at: this.at };
    this.at = stop;
    return token;
  }

  /** Moves to the last character of a comment, if one starts here. */
  private skipComment(): boolean {
    const second = this.text.charCodeAt(this.at + 1);
    if (second !== Code.STAR && second !== Code.SLASH) return false;
    const close = this.text.indexOf(second === Code.STAR ? '*/' : '\n', this.at + 2);
    if (close < 0 && second === Code.STAR) this.openComment = this.at;
    this.at = close < 0 ? this.end - 1 : second === Code.STAR ? close + 1 : close - 1;
    return true;
  }

  /** A literal that is not closed ends with its line, as an apostrophe does in the prose of an `#if 0`. */
  private endOfLiteral(start: number): number {
    const { text, end } = this;
    const quote = text.charCodeAt(start);
    for (let at = start + 1; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === Code.BACKSLASH) at++;
      else if (code === quote) return at + 1;
      else if (code === Code.NEWLINE) return at;
    }
    return end;
  }

  private endOfDirective(start: number): number {
    const { text, end } = this;
    let at = start;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === Code.NEWLINE) break;
      if (code === Code.BACKSLASH) {
        // Compilers forgive blanks between the backslash and the line's end.
        while (text[at + 1] === ' ' || text[at + 1] === '\t') at++;
        if (text.charCodeAt(at + 1) === Code.NEWLINE) at++;
      } else if (code === Code.QUOTE || code === Code.APOSTROPHE) at = this.endOfLiteral(at) - 1;
      else if (code === Code.SLASH) {
        this.at = at;
        if (this.skipComment()) at = this.at;
      }
    }
    this.at = start;
    return Math.min(at, end);
  }
}

export function tokenize(text: string, start = 0, end = text.length, inMacro = false): Token[] {
  const lexer = new Lexer(text, start, end, inMacro);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) tokens.push(token);
  return tokens;
}

export const spell = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join(' ');

export const opensBracket = (text: string | undefined): boolean => text === '(' || text === '{' || text === '[';
export const closesBracket = (text: string | undefined): boolean => text === ')' || text === '}' || text === ']';

/** The position of the bracket that closes the one at `open`, or the number of tokens if there is none. */
export function closingBracket(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let position = open; position < tokens.length; position++) {
    const text = tokens[position]?.text;
    if (opensBracket(text)) depth++;
    else if (closesBracket(text) && --depth === 0) return position;
  }
  return tokens.length;
}

/** The arguments between the parentheses at `open` and `close`. As for the preprocessor, braces shield no comma. */
export function splitArguments(tokens: readonly Token[], open: number, close: number): Token[][] {
  const parts: Token[][] = close > open + 1 ? [[]] : [];
  let depth = 0;
  for (const token of tokens.slice(open + 1, close)) {
    if (token.text === '(') depth++;
    else if (token.text === ')') depth--;
    if (token.text === ',' && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

/** The keyword of a directive, and its other text without comments. */
export function readDirective({ text }: Token): { keyword: string; rest: string } {
  const [keyword, ...rest] = tokenize(text, 1, text.length, true);
  return { keyword: keyword?.text ?? '', rest: spell(rest) };
}
