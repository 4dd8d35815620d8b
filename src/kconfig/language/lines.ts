const [TAB, SPACE, HASH, BACKSLASH] = [9, 32, 35, 92];
const KEYWORD = /[\w-]*/y;
const HELP = /(help|---help---)(?![\w-])/y;
const TRAILING_COMMENT = /(^|\s)#[^"')]*$/;

/** A cursor over a Kconfig file's logical lines. It passes over blank lines, comments and help, and copies nothing unasked. */
export class Lines {
  /** The current line's number, and the offset of its first character that is not blank. */
  line: number;
  start = 0;
  private column = 0;
  private end: number;

  constructor(
    private readonly source: string,
    offset = 0,
    line = 1,
  ) {
    this.line = line - 1;
    this.end = offset - 1;
    this.advance();
  }

  /** Moves to the next line that says something, unless the current one does. False at the end of the file. */
  seek(): boolean {
    while (this.start < this.source.length) {
      if (this.start === this.end || this.source.charCodeAt(this.start) === HASH) this.advance();
      else if (this.startsWith(HELP)) this.skipHelp();
      else return true;
    }
    return false;
  }

  /** `pattern` must be sticky. */
  startsWith(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    return pattern.test(this.source);
  }

  /** The line's first word. */
  keyword(): string {
    this.startsWith(KEYWORD);
    return this.source.slice(this.start, KEYWORD.lastIndex);
  }

  /** Leaves the line, and returns what follows its keyword. */
  take(keyword: string): string {
    let from = this.start + keyword.length;
    let rest = '';
    for (; this.isContinued(); from = this.start) {
      rest += `${this.source.slice(from, this.end - 1)} `;
      this.advance();
    }
    rest += this.source.slice(from, this.end);
    this.advance();
    return rest.trim();
  }

  skip(): void {
    while (this.isContinued()) this.advance();
    this.advance();
  }

  private isContinued(): boolean {
    const { source, start, end } = this;
    if (source.charCodeAt(end - 1) !== BACKSLASH) return false;
    return !TRAILING_COMMENT.test(source.slice(Math.max(start, end - 200), end));
  }

  private advance(): void {
    const { source } = this;
    let at = this.end + 1;
    let column = 0;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === TAB) column = (column & ~7) + 8;
      else if (code === SPACE) column++;
      else break;
    }
    const end = source.indexOf('\n', at);
    this.line++;
    this.start = at;
    this.column = column;
    this.end = end < 0 ? Math.max(at, source.length) : end;
  }

  /** Help ends at the first line that is indented less than its own first line (scripts/kconfig/lexer.l). */
  private skipHelp(): void {
    let indent = 0;
    for (this.advance(); this.start < this.source.length; this.advance()) {
      if (this.start === this.end) continue;
      if (this.column === 0 || this.column < indent) return;
      indent ||= this.column;
    }
  }
}
