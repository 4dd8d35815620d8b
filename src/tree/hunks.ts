import { diffArrays } from 'diff/lib/diff/array.js';
import type { FileChange, Tree } from './tree.ts';

/** Lines of the base replaced by lines of the head, without context. With a count of 0, the start is the next line. */
export interface Hunk {
  baseStart: number;
  baseCount: number;
  headStart: number;
  headCount: number;
}

/** Myers' algorithm is quadratic in this. Past it, the file is cut at lines that occur once on each side. */
const MAX_EDITS = 250;

function linesOf(text: string | undefined): string[] {
  return text ? text.replace(/\n$/, '').split('\n') : [];
}

function withoutCommonEnds(base: readonly string[], head: readonly string[], span: Hunk): Hunk {
  let { baseStart, baseCount, headStart, headCount } = span;
  while (baseCount > 0 && headCount > 0 && base[baseStart - 1] === head[headStart - 1]) {
    [baseStart, headStart, baseCount, headCount] = [baseStart + 1, headStart + 1, baseCount - 1, headCount - 1];
  }
  while (baseCount > 0 && headCount > 0 && base[baseStart + baseCount - 2] === head[headStart + headCount - 2]) {
    [baseCount, headCount] = [baseCount - 1, headCount - 1];
  }
  return { baseStart, baseCount, headStart, headCount };
}

/** The edits that it takes even if order does not matter. Counting them spares a search that cannot succeed. */
function leastEdits(base: readonly string[], head: readonly string[]): number {
  const surplus = new Map<string, number>();
  for (const line of base) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of head) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/** The shortest edit within a span; undefined if it is too long to find. */
function shortestEdit(base: readonly string[], head: readonly string[], whole: Hunk): Hunk[] | undefined {
  const span = withoutCommonEnds(base, head, whole);
  if (span.baseCount === 0 || span.headCount === 0) return span.baseCount + span.headCount > 0 ? [span] : [];
  let { baseStart, headStart } = span;
  const before = base.slice(baseStart - 1, baseStart - 1 + span.baseCount);
  const after = head.slice(headStart - 1, headStart - 1 + span.headCount);
  const parts = leastEdits(before, after) <= MAX_EDITS && diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!parts) return undefined;
  const hunks: Hunk[] = [];
  let open: Hunk | undefined;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { baseStart, baseCount: 0, headStart, headCount: 0 }));
    if (open) open[added ? 'headCount' : 'baseCount'] += count;
    if (!added) baseStart += count;
    if (!removed) headStart += count;
  }
  return hunks;
}

function uniqueLines(lines: readonly string[]): Map<string, number> {
  const numbers = new Map<string, number>();
  lines.forEach((line, index) => numbers.set(line, numbers.has(line) ? 0 : index + 1));
  return new Map([...numbers].filter(([, number]) => number > 0));
}

interface Anchor {
  base: number;
  head: number;
  previous?: Anchor;
}

/** The longest run of lines that occur once on each side and keep their order, as in patience diff. */
function anchors(base: readonly string[], head: readonly string[]): Anchor[] {
  const inHead = uniqueLines(head);
  const tails: Anchor[] = [];
  for (const [line, number] of uniqueLines(base)) {
    const partner = inHead.get(line);
    if (partner === undefined) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle] as Anchor).head < partner) low = middle + 1;
      else high = middle;
    }
    tails[low] = { base: number, head: partner, previous: tails[low - 1] };
  }
  const run: Anchor[] = [];
  for (let anchor = tails.at(-1); anchor; anchor = anchor.previous) run.push(anchor);
  return run.reverse();
}

export function diffLines(base: readonly string[], head: readonly string[]): Hunk[] {
  const exact = shortestEdit(base, head, {
    baseStart: 1,
    baseCount: base.length,
    headStart: 1,
    headCount: head.length,
  });
  if (exact) return exact;
  return [...anchors(base, head), { base: base.length + 1, head: head.length + 1 }].flatMap((end, index, all) => {
    const start = all[index - 1] ?? { base: 0, head: 0 };
    const span = {
      baseStart: start.base + 1,
      baseCount: end.base - start.base - 1,
      headStart: start.head + 1,
      headCount: end.head - start.head - 1,
    };
    return shortestEdit(base, head, span) ?? withoutCommonEnds(base, head, span);
  });
}

export function changedLines(base: Tree, head: Tree, { from, to }: FileChange): Hunk[] {
  if (from !== undefined && to !== undefined && base.version(from) === head.version(to)) return [];
  const textOf = (tree: Tree, path?: string): string | undefined => (path === undefined ? undefined : tree.read(path));
  return diffLines(linesOf(textOf(base, from)), linesOf(textOf(head, to)));
}

/** Where a line of a file in `from` stands in `to`. A line that `to` lacks gives the nearest one that it has. */
export function mapLine(from: Tree, to: Tree, path: string, line: number): number {
  if (from.version(path) === to.version(path) || !to.exists(path)) return line;
  const hunk = changedLines(from, to, { from: path, to: path }).findLast(({ baseStart }) => baseStart <= line);
  if (!hunk) return line;
  const depth = line - hunk.baseStart;
  const mapped =
    depth < hunk.baseCount ? Math.min(depth, Math.max(0, hunk.headCount - 1)) : depth - hunk.baseCount + hunk.headCount;
  return Math.max(1, Math.min(hunk.headStart + mapped, linesOf(to.read(path)).length));
}
