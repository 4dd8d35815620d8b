/**
 * Lists the names in a file and the role in which each stands, in one pass over its bytes. It is several times faster
 * than outlining, and it may list too much: whoever looks a name up confirms it in the file's outline.
 */

/** The character codes that this scanner and the lexer compare with. As an enum, the bundler writes them in as numbers. */
export enum Code {
  TAB = 9,
  NEWLINE = 10,
  RETURN = 13,
  SPACE = 32,
  QUOTE = 34,
  HASH = 35,
  DOLLAR = 36,
  APOSTROPHE = 39,
  OPEN_PAREN = 40,
  CLOSE_PAREN = 41,
  STAR = 42,
  COMMA = 44,
  MINUS = 45,
  DOT = 46,
  SLASH = 47,
  ZERO = 48,
  NINE = 57,
  SEMICOLON = 59,
  EQUALS = 61,
  GREATER = 62,
  CAPITAL_A = 65,
  CAPITAL_Z = 90,
  OPEN_SQUARE = 91,
  BACKSLASH = 92,
  UNDERSCORE = 95,
  SMALL_A = 97,
  SMALL_Z = 122,
  OPEN_BRACE = 123,
  CLOSE_BRACE = 125,
  NO_BREAK_SPACE = 160,
}

export const Role = {
  /** Defined so that other files can use it: anywhere in a header, or as a global function or variable. */
  definition: 0,
  call: 1,
  /** Any other use that is no member. */
  reference: 2,
  memberCall: 3,
  memberStore: 4,
  memberLoad: 5,
  /** The last part of an included path. */
  include: 6,
} as const;
export type Role = (typeof Role)[keyof typeof Role];

const SEED = 0x811c9dc5 | 0;
const mix = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193);

function withRole(hash: number, role: Role): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Math.imul(role, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

const encoder = new TextEncoder();
const scratch = new Uint8Array(1024);

function hashOf(name: string): number {
  const { written } = encoder.encodeInto(name, scratch);
  let hash = SEED;
  for (let position = 0; position < written; position++) hash = mix(hash, scratch[position] as number);
  return hash;
}

/** The key under which `scanNames` lists a name in a role. */
export const keyOf = (name: string, role: Role): number => withRole(hashOf(name), role);

const [STRUCT, STATIC, EXTERN, TYPEDEF, ENUM, DEFINE, INCLUDE, IF, IFDEF, IFNDEF, ELSE, ELIF, ENDIF] =
  'struct static extern typedef enum define include if ifdef ifndef else elif endif'.split(' ').map(hashOf);

const IS_WORD = Uint8Array.from({ length: 256 }, (_unused, byte) =>
  Number(byte > 127 || /[\w$]/.test(String.fromCharCode(byte))),
);

/** From this size on, a driver's header is generated, and the numbers that it defines are left out. */
const REGISTER_LIST_BYTES = 200_000;

/** Whether only blanks or a comment lie before an offset in its line. Any other `#`, as in a macro's argument, starts no directive. */
export function startsLine(codeAt: (offset: number) => number, offset: number): boolean {
  for (let at = offset - 1; at >= 0; at--) {
    const code = codeAt(at);
    if (code === Code.NEWLINE || code === Code.RETURN) break;
    // A no-break space is two bytes, or one character.
    if (code > Code.SPACE && code < Code.NO_BREAK_SPACE) return code === Code.SLASH && codeAt(at - 1) === Code.STAR;
  }
  return true;
}

class NameScan {
  private readonly isHeader: boolean;
  private at = 0;
  private hash = 0;
  private braces = 0;
  private parentheses = 0;
  private readonly bracesAtIf: number[] = [];
  private inMacro = false;
  /** The brace depth inside the enum being read, or 0. */
  private enumDepth = 0;
  /** Of the file-level declaration being read. */
  private isPrivate = false;
  private isTypedef = false;
  private isEnum = false;
  private followsTag = false;
  private invocation: 'defining' | 'per-cpu' | 'other' | undefined;
  /** The names before a `(`, which are definitions if a `{` follows. */
  private readonly heads: number[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly path: string,
    private readonly emit: (key: number) => void,
  ) {
    this.isHeader = !path.endsWith('.c');
  }

  run(): void {
    const { bytes } = this;
    /** The last punctuator, with `.` for `->`; 0 after a name. */
    let before = 0;
    for (const { length } = bytes; this.at < length;) {
      const byte = bytes[this.at] as number;
      if (byte <= Code.SPACE) {
        if (byte === Code.NEWLINE || byte === Code.RETURN) this.inMacro = false;
        this.at++;
      } else if (IS_WORD[byte]) {
        const start = this.at;
        this.word();
        if (byte > Code.NINE || byte === Code.DOLLAR) this.name(start, before);
        before = 0;
      } else if (!this.skipsText(byte)) {
        this.at++;
        before = byte === Code.GREATER && bytes[this.at - 2] === Code.MINUS ? Code.DOT : byte;
        if (!this.inMacro) this.punctuator(byte);
      }
    }
  }

  private word(): void {
    const { bytes } = this;
    let { at } = this;
    let hash = SEED;
    for (let byte; IS_WORD[(byte = bytes[at] ?? 0)]; at++) hash = mix(hash, byte);
    this.at = at;
    this.hash = hash;
  }

  private pastBlanks(): number {
    let { at } = this;
    while ((this.bytes[at] ?? 255) <= Code.SPACE) at++;
    return at;
  }

  private toLineEnd(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== Code.NEWLINE && bytes[at] !== Code.RETURN) at++;
    this.at = at;
  }

  /** Moves past a comment, a literal, a line splice or the start of a directive. */
  private skipsText(byte: number): boolean {
    const { bytes } = this;
    const second = bytes[this.at + 1];
    if (byte === Code.SLASH && second === Code.STAR) {
      let close = this.at + 2;
      do close = bytes.indexOf(Code.SLASH, close + 1);
      while (close >= 0 && bytes[close - 1] !== Code.STAR);
      this.at = close < 0 ? bytes.length : close + 1;
    } else if (byte === Code.SLASH && second === Code.SLASH) this.toLineEnd();
    else if (byte === Code.QUOTE || byte === Code.APOSTROPHE) {
      let at = this.at + 1;
      for (let next; (next = bytes[at] ?? Code.NEWLINE) !== byte && next !== Code.NEWLINE && next !== Code.RETURN; at++)
        if (next === Code.BACKSLASH) at++;
      this.at = bytes[at] === byte ? at + 1 : at;
    } else if (byte === Code.BACKSLASH)
      this.at += second === Code.RETURN && bytes[this.at + 2] === Code.NEWLINE ? 3 : 2;
    else if (byte === Code.HASH && !this.inMacro && this.startsDirective()) this.directive();
    else return false;
    return true;
  }

  private startsDirective(): boolean {
    return startsLine((offset) => this.bytes[offset] as number, this.at);
  }

  private directive(): void {
    const { bytes, bracesAtIf } = this;
    this.at++;
    while (bytes[this.at] === Code.SPACE || bytes[this.at] === Code.TAB) this.at++;
    this.word();
    this.inMacro = true;
    const keyword = this.hash;
    if (keyword === IF || keyword === IFDEF || keyword === IFNDEF) bracesAtIf.push(this.braces);
    else if (keyword === ELSE || keyword === ELIF) this.braces = bracesAtIf.at(-1) ?? 0;
    else if (keyword === ENDIF) bracesAtIf.pop();
    else if (keyword === INCLUDE) {
      let hash = SEED;
      for (let at = this.pastBlanks() + 1, byte; (byte = bytes[at] ?? 0) > Code.QUOTE && byte !== Code.GREATER; at++) {
        hash = byte === Code.SLASH ? SEED : mix(hash, byte);
      }
      this.emit(withRole(hash, Role.include));
      this.toLineEnd();
    } else if (keyword === DEFINE) {
      this.at = this.pastBlanks();
      this.word();
      const first = bytes[this.pastBlanks()] ?? 0;
      const isNumber = first >= Code.ZERO && first <= Code.NINE;
      if (isNumber && bytes.length > REGISTER_LIST_BYTES && this.path.startsWith('drivers/')) this.toLineEnd();
      else if (this.isHeader) this.emit(withRole(this.hash, Role.definition));
    }
  }

  private punctuator(byte: number): void {
    if (byte === Code.OPEN_PAREN) this.parentheses++;
    else if (byte === Code.CLOSE_PAREN) this.parentheses = Math.max(0, this.parentheses - 1);
    else if (byte === Code.OPEN_BRACE) {
      if (this.braces++ === 0 && this.parentheses === 0) for (const head of this.heads) this.define(head);
      if (this.isEnum) this.enumDepth = this.braces;
    } else if (byte === Code.CLOSE_BRACE) {
      if (this.braces === this.enumDepth) this.enumDepth = 0;
      this.braces = Math.max(0, this.braces - 1);
      if (this.braces === 0 && this.heads.length > 0) this.endDeclaration();
    } else if (byte === Code.SEMICOLON && this.braces === 0) this.endDeclaration();
    if (byte === Code.CLOSE_PAREN && this.parentheses === 0 && this.braces === 0 && this.invocation !== undefined)
      this.isPrivate = false;
    this.isEnum = false;
  }

  private endDeclaration(): void {
    this.heads.length = 0;
    this.isPrivate = this.isTypedef = false;
    this.invocation = undefined;
  }

  private define(hash: number): void {
    if (!this.isPrivate) this.emit(withRole(hash, Role.definition));
  }

  private sortOfMacro(start: number): NameScan['invocation'] {
    const name = String.fromCharCode(...this.bytes.subarray(start, Math.min(this.at, start + 64)));
    if (name.startsWith('DEFINE_PER_CPU')) return 'per-cpu';
    return /^(?:DEFINE_(?!EVENT)|EXTEND_)|_HEAD$/.test(name) ? 'defining' : 'other';
  }

  private name(start: number, before: number): void {
    const { bytes, hash } = this;
    const afterAt = this.pastBlanks();
    const after = bytes[afterAt];
    if (before === Code.DOT) {
      const isStore = after === Code.EQUALS && bytes[afterAt + 1] !== Code.EQUALS;
      this.emit(
        withRole(hash, after === Code.OPEN_PAREN ? Role.memberCall : isStore ? Role.memberStore : Role.memberLoad),
      );
      return;
    }
    this.emit(withRole(hash, after === Code.OPEN_PAREN ? Role.call : Role.reference));
    // A macro that pastes a name together may define a function. It is listed by the first part.
    const isStem = after === Code.HASH && bytes[afterAt + 1] === Code.HASH && bytes[this.at - 1] === Code.UNDERSCORE;
    if (this.inMacro && isStem && before === 0 && !this.isHeader) this.emit(withRole(hash, Role.definition));
    if (this.inMacro) return;
    const { followsTag } = this;
    this.followsTag = hash === STRUCT;
    if (hash === ENUM) this.isEnum = true;
    if (this.braces > 0) {
      const isEnumerator = this.braces === this.enumDepth && (before === Code.OPEN_BRACE || before === Code.COMMA);
      if (isEnumerator && this.isHeader) this.emit(withRole(hash, Role.definition));
    } else if (this.parentheses > 0) {
      const isPointer =
        before === Code.STAR &&
        this.heads.length < 2 &&
        (after === Code.OPEN_SQUARE || (after === Code.CLOSE_PAREN && bytes[afterAt + 1] === Code.OPEN_PAREN));
      const isArgument = this.parentheses === 1 && (after === Code.COMMA || after === Code.CLOSE_PAREN);
      // `DEFINE_MUTEX(name)`, `DEFINE_PER_CPU(type, name)`, and `DEFINE_IDTENTRY(name)` before a body.
      const isDefined = this.invocation === 'per-cpu' ? after === Code.CLOSE_PAREN : before === Code.OPEN_PAREN;
      if (
        (isPointer && this.parentheses === 1) ||
        (isArgument && isDefined && this.invocation !== undefined && this.invocation !== 'other')
      )
        this.define(hash);
      else if (isArgument && isDefined && this.invocation !== undefined) this.heads.push(hash);
    } else if (hash === EXTERN || (hash === STATIC && !this.isHeader)) this.isPrivate = true;
    else if (hash === TYPEDEF) this.isTypedef = true;
    else if (after === Code.OPEN_PAREN) {
      this.heads.push(hash);
      const first = bytes[start] ?? 0;
      this.invocation = first >= Code.CAPITAL_A && first <= Code.CAPITAL_Z ? this.sortOfMacro(start) : undefined;
      if (this.isTypedef) this.define(hash);
    } else if (after === Code.OPEN_BRACE) this.define(hash);
    else if (
      !followsTag &&
      (before === 0 || before === Code.STAR || before === Code.COMMA || before === Code.CLOSE_BRACE)
    ) {
      const isAttributed = after === Code.UNDERSCORE && bytes[afterAt + 1] === Code.UNDERSCORE;
      if (
        isAttributed ||
        after === Code.EQUALS ||
        after === Code.SEMICOLON ||
        after === Code.OPEN_SQUARE ||
        after === Code.COMMA
      )
        this.define(hash);
    }
  }
}

/** Calls `emit` with the key of each name, as often as it occurs. */
export function scanNames(bytes: Uint8Array, path: string, emit: (key: number) => void): void {
  new NameScan(bytes, path, emit).run();
}
