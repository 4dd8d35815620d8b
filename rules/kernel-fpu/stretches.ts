/** Recognises from the text the sections that every path enters at the top and leaves at the bottom. */

export interface Stretch {
  start: number;
  end: number;
}

const LEAVES_EARLY = /\b(return|goto|break|continue|case|default)\b|^\s*\w+:/m;

const startsStatement = (body: string, position: number): boolean =>
  /(^|[;{}]|#\s*(endif|undef \w+))\s*$/.test(body.slice(Math.max(0, position - 200), position));

function staysInBlock(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

function isPlain(body: string, { start, end }: Stretch): boolean {
  const text = body.slice(start, end);
  const isClosed = startsStatement(body, start) && startsStatement(body, end) && staysInBlock(text);
  const isInOneArm = text.split(/#\s*if/).length === text.split(/#\s*endif/).length;
  return isClosed && isInOneArm && !LEAVES_EARLY.test(text);
}

/** `positions` are those of begin and end calls in turn. Undefined unless all the pairs are plain. */
export function plainStretches(body: string, positions: readonly number[]): Stretch[] | undefined {
  if (positions.length % 2 !== 0) return undefined;
  const stretches = positions.flatMap((start, at) =>
    at % 2 === 0 ? [{ start, end: positions[at + 1] ?? start }] : [],
  );
  return stretches.every((stretch) => isPlain(body, stretch)) ? stretches : undefined;
}

export const liesIn = (stretches: readonly Stretch[], position: number): boolean =>
  stretches.some(({ start, end }) => start < position && position < end);
