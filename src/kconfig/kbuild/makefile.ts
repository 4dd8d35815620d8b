export type MakeStatement =
  | { kind: 'assign'; name: string; operator: string; value: string }
  | { kind: 'if'; keyword: string; test: string; isElse: boolean }
  | { kind: 'else' | 'endif' }
  | { kind: 'include'; files: string };

const CONDITIONAL = /^(else\s+)?(ifdef|ifndef|ifeq|ifneq)(?![\w-])\s*(.*)/;
const INCLUDE = /^[-s]?include\s+(.*)/;
const MODIFIERS = /^(?:(?:export|override|private)\s+)+/;

/** The offsets of the characters that stand outside all brackets and match `wanted`. */
export function* topLevel(text: string, wanted: RegExp): Generator<number> {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '(' || character === '{') depth++;
    else if (character === ')' || character === '}') depth--;
    else if (depth === 0 && wanted.test(character)) yield at;
  }
}

export function splitTopLevel(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const at of topLevel(text, separator)) {
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)];
}

function parseAssignment(line: string): MakeStatement | undefined {
  const [equals] = topLevel(line, /=/);
  if (equals === undefined) return undefined;
  const operator = /(::?|[+?!])?=$/.exec(line.slice(Math.max(0, equals - 2), equals + 1))?.[0] ?? '=';
  const name = line.slice(0, equals + 1 - operator.length).trim();
  const isRule = splitTopLevel(name, /[\s:]/).length > 1;
  return isRule ? undefined : { kind: 'assign', name, operator, value: line.slice(equals + 1).trim() };
}

function parseLine(line: string): MakeStatement | undefined {
  const [, isElse, keyword, test = ''] = CONDITIONAL.exec(line) ?? [];
  if (keyword) return { kind: 'if', keyword, test, isElse: isElse !== undefined };
  if (line === 'else' || line === 'endif') return { kind: line };
  const files = INCLUDE.exec(line)?.[1];
  return files ? { kind: 'include', files } : parseAssignment(line.replace(MODIFIERS, ''));
}

/** A Makefile's assignments, conditionals and includes. Rules, recipes and `define` blocks say nothing about Kbuild's lists. */
export function parseMakefile(text: string): MakeStatement[] {
  const statements: MakeStatement[] = [];
  let inDefine = false;
  for (const raw of text.replaceAll('\\\n', ' ').split('\n')) {
    const comment = raw.search(/(?<!\\)#/);
    const line = (comment < 0 ? raw : raw.slice(0, comment)).trim();
    if (inDefine || /^define\s/.test(line)) {
      inDefine = line !== 'endef';
      continue;
    }
    const statement = line ? parseLine(line) : undefined;
    if (statement) statements.push(statement);
  }
  return statements;
}
