import { Lines } from './lines.ts';

export interface Statement {
  keyword: 'config' | 'choice' | 'menu' | 'if' | 'end' | 'source' | 'comment';
  /** A `config`'s symbol; otherwise the rest of the line. */
  text: string;
  file: string;
  line: number;
  /** The file's text, and where in it the statement starts. Its attributes are read only if a question reaches it. */
  source: string;
  offset: number;
  /** The entry's `select` and `imply` lines, which a question reaches through their target. */
  reverse: readonly ReverseLine[];
}

/** A line of an entry, such as `depends on SMP`. */
export interface Attribute {
  keyword: string;
  text: string;
  line: number;
}

export interface ReverseLine extends Attribute {
  keyword: 'select' | 'imply';
  target: string;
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

const ATTRIBUTE =
  /(depends|(def_)?(tristate|bool)|default|int|hex|string|prompt|range|visible|optional|option|modules|transitional)(?![\w-])/y;
/** A variable's assignment, or a bare call such as `$(error-if,…)`. */
const MACRO_LINE = /^(\$\(|[:+]?=)/;
const NONE: readonly ReverseLine[] = [];
const MOST_NOTES = 5;

const leadingName = (text: string): string => (/[^\w-]/.test(text) ? text.slice(0, text.search(/[^\w-]/)) : text);

/** Splits one Kconfig file into statements. The result depends on no other file and on no architecture. */
export function scanKconfig(source: string, file: string): KconfigFile {
  const statements: Statement[] = [];
  const notes: string[] = [];
  let reverse: ReverseLine[] = [];
  for (const lines = new Lines(source); lines.seek();) {
    if (lines.startsWith(ATTRIBUTE)) {
      lines.skip();
      continue;
    }
    const { line, start: offset } = lines;
    const word = lines.keyword();
    const text = lines.take(word);
    const keyword = STATEMENTS.get(word);
    const entry = statements.at(-1);
    if (keyword) {
      const subject = keyword === 'config' ? leadingName(text) : text;
      statements.push({ keyword, text: subject, file, line, source, offset, reverse: NONE });
    } else if (entry && (word === 'select' || word === 'imply')) {
      if (entry.reverse === NONE) entry.reverse = reverse = [];
      reverse.push({ keyword: word, target: leadingName(text), text, line });
    } else if (!MACRO_LINE.test(text) && notes.length < MOST_NOTES) {
      notes.push(`${file}:${line}: skipped the unknown Kconfig keyword "${(word || text).slice(0, 40)}".`);
    }
  }
  return { statements, notes };
}

/** A statement's lines other than `select` and `imply`. */
export function attributesOf(statement: Statement): Attribute[] {
  const attributes: Attribute[] = [];
  const lines = new Lines(statement.source, statement.offset, statement.line);
  for (lines.skip(); lines.seek();) {
    const { line } = lines;
    const keyword = lines.keyword();
    if (STATEMENTS.has(keyword)) break;
    if (lines.startsWith(ATTRIBUTE)) attributes.push({ keyword, text: lines.take(keyword), line });
    else lines.skip();
  }
  return attributes;
}
