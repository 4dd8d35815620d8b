/** A line of an entry, such as `depends on SMP`. Its text is parsed only if a question reaches the entry. */
export interface Attribute {
  keyword: string;
  text: string;
  line: number;
}

export interface Statement {
  keyword: 'config' | 'choice' | 'menu' | 'if' | 'end' | 'source' | 'comment';
  /** A `config`'s symbol; otherwise the rest of the line. */
  text: string;
  file: string;
  line: number;
  attributes: Attribute[];
  /** The symbols that the entry selects or implies. */
  targets: string[];
}

export interface KconfigFile {
  statements: Statement[];
  notes: string[];
}

const STATEMENTS = new Map<string, Statement['keyword']>([
  ['config', 'config'],
  ['menuconfig', 'config'],
  ['choice', 'choice'],
  ['menu', 'menu'],
  ['if', 'if'],
  ['endchoice', 'end'],
  ['endmenu', 'end'],
  ['endif', 'end'],
  ['source', 'source'],
  ['comment', 'comment'],
  ['mainmenu', 'comment'],
]);

const ATTRIBUTES = new Set([
  ...['bool', 'tristate', 'int', 'hex', 'string', 'def_bool', 'def_tristate', 'prompt', 'default', 'range'],
  ...['depends', 'select', 'imply', 'visible', 'optional', 'modules', 'option', 'transitional'],
]);

const KEYWORD = /[\w-]*/y;
const NAME = /^[\w-]*/;
/** A variable's assignment, or a bare call such as `$(error-if,…)`. */
const MACRO_LINE = /^(\$\(|[:+]?=)/;
const [TAB, SPACE, HASH, BACKSLASH] = [9, 32, 35, 92];
const MOST_NOTES = 5;

class Scanner {
  readonly result: KconfigFile = { statements: [], notes: [] };
  /** The current line: its number, its first character that is not blank, that one's column, and its end. */
  private line = 0;
  private start = 0;
  private column = 0;
  private end = -1;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    this.advance();
    while (this.start < text.length) {
      if (this.start === this.end || text.charCodeAt(this.start) === HASH) this.advance();
      else this.readLine();
    }
  }

  private advance(): void {
    const { text } = this;
    let at = this.end + 1;
    let column = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === TAB) column = (column & ~7) + 8;
      else if (code === SPACE) column++;
      else break;
    }
    const end = text.indexOf('\n', at);
    this.line++;
    this.start = at;
    this.column = column;
    this.end = end < 0 ? Math.max(at, text.length) : end;
  }

  /** Help ends at the first line that is indented less than its own first line (scripts/kconfig/lexer.l). */
  private skipHelp(): void {
    let indent = 0;
    for (; this.start < this.text.length; this.advance()) {
      if (this.start === this.end) continue;
      if (this.column === 0 || this.column < indent) return;
      indent ||= this.column;
    }
  }

  private restOfLine(from: number): string {
    let rest = '';
    while (this.end > from && this.text.charCodeAt(this.end - 1) === BACKSLASH) {
      const part = this.text.slice(from, this.end - 1);
      if (/(^|\s)#[^"')]*$/.test(part.slice(-200))) break;
      rest += `${part} `;
      this.advance();
      from = this.start;
    }
    rest += this.text.slice(from, this.end);
    this.advance();
    return rest.trim();
  }

  private readLine(): void {
    const { line, start, file } = this;
    KEYWORD.lastIndex = start;
    KEYWORD.test(this.text);
    const word = this.text.slice(start, KEYWORD.lastIndex);
    const text = this.restOfLine(start + word.length);
    if (ATTRIBUTES.has(word)) return this.addAttribute({ keyword: word, text, line });
    if (word === 'help' || word === '---help---') return this.skipHelp();
    const keyword = STATEMENTS.get(word);
    if (keyword) {
      const subject = keyword === 'config' ? leadingName(text) : text;
      this.result.statements.push({ keyword, text: subject, file, line, attributes: [], targets: [] });
    } else if (!MACRO_LINE.test(text) && this.result.notes.length < MOST_NOTES) {
      this.result.notes.push(`${file}:${line}: skipped the unknown Kconfig keyword "${(word || text).slice(0, 40)}".`);
    }
  }

  private addAttribute(attribute: Attribute): void {
    const entry = this.result.statements.at(-1);
    entry?.attributes.push(attribute);
    if (attribute.keyword === 'select' || attribute.keyword === 'imply')
      entry?.targets.push(leadingName(attribute.text));
  }
}

export function leadingName(text: string): string {
  return NAME.exec(text)?.[0] ?? '';
}

/** Splits one Kconfig file into statements. The result depends on no other file and on no architecture. */
export function scanKconfig(text: string, file: string): KconfigFile {
  return new Scanner(text, file).result;
}
