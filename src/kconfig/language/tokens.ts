export interface Token {
  kind: 'word' | 'string' | 'operator';
  /** A string's text is without its quotes. `$(…)` stays as it is written: expanding it would run a command. */
  text: string;
}

const OPERATOR = /&&|\|\||[!<>]=|[()!=<>]/y;
const WORD = /[\w./-]+/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** The offset after the `)` that closes the `$(` at `start`. */
function macroEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at + 1;
  }
  return text.length;
}

function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) {
    if (text.startsWith('$(', at)) at = macroEnd(text, at);
    else at += text[at] === '\\' ? 2 : 1;
  }
  return at;
}

function wordEnd(text: string, start: number): number {
  for (let at = start; ;) {
    const next = text.startsWith('$(', at) ? macroEnd(text, at) : at + (matchAt(WORD, text, at)?.length ?? 0);
    if (next === at) return at;
    at = next;
  }
}

/** Splits the rest of a Kconfig line, up to its comment. Like `conf`, it passes over stray characters. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  while (at < text.length && text[at] !== '#') {
    if (text[at] === ' ' || text[at] === '\t') {
      at++;
    } else if (text[at] === '"' || text[at] === "'") {
      const end = stringEnd(text, at);
      tokens.push({ kind: 'string', text: text.slice(at + 1, end) });
      at = end + 1;
    } else {
      const word = text.slice(at, wordEnd(text, at));
      const found = word || matchAt(OPERATOR, text, at);
      if (found) tokens.push({ kind: word ? 'word' : 'operator', text: found });
      at += found?.length ?? 1;
    }
  }
  return tokens;
}
