import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareTrees } from '../../src/tree/changes.ts';
import { changedLines, mapLine } from '../../src/tree/hunks.ts';
import { memoryTree } from '../../src/tree/memory-tree.ts';
import { numbered } from '../support/trees.ts';

const compare = (base, head) => compareTrees(memoryTree(base), memoryTree(head));
const hunksOf = (base, head) => changedLines(memoryTree({ f: base }), memoryTree({ f: head }), { from: 'f', to: 'f' });

describe('changed files', () => {
  it('are edits, additions and deletions, also where a file becomes a folder', () => {
    expect(compare({ same: '0', edit: '1', gone: '2', x: '3' }, { same: '0', edit: '4', 'x/y': '5' })).toEqual([
      { from: 'edit', to: 'edit' },
      { from: 'gone' },
      { from: 'x' },
      { to: 'x/y' },
    ]);
  });

  it('pair a moved file with its likest successor, and no unrelated ones', () => {
    const text = numbered('trap', 20);
    const head = { 'b/fault.c': `${text}more\n`, 'b/half.c': numbered('trap', 12), 'b/new.c': numbered('new', 20) };
    expect(compare({ 'a/traps.c': text, 'a/old.c': numbered('old', 20) }, head)).toEqual([
      { from: 'a/old.c' },
      { from: 'a/traps.c', to: 'b/fault.c' },
      { to: 'b/half.c' },
      { to: 'b/new.c' },
    ]);
  });

  it('follow a folder of thousands of edited files', () => {
    const folder = (name, tail) =>
      Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`${name}/${index}.c`, numbered(index, 5) + tail]));
    const changes = compare(folder('old', ''), folder('new', 'x\n'));
    expect(changes.filter(({ from, to }) => from === to?.replace('new', 'old'))).toHaveLength(1000);
  });
});

describe('changed lines', () => {
  it('have no context, and start at the next line where a side has none', () => {
    expect(hunksOf('a\nb\nc\nd\n', 'a\nc\nx\ny\nd\n')).toEqual([
      { baseStart: 2, baseCount: 1, headStart: 2, headCount: 0 },
      { baseStart: 4, baseCount: 0, headStart: 3, headCount: 2 },
    ]);
    expect(hunksOf('a\r\n', 'a\n')).toEqual([]);
  });

  it('turn any base into its head', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: 30 });
    const text = (rows) => rows.map((row) => `${row}\n`).join('');
    const property = fc.property(lines, lines, (base, head) => {
      const rebuilt = hunksOf(text(base), text(head)).reduceRight(
        (rows, hunk) =>
          rows.toSpliced(
            hunk.baseStart - 1,
            hunk.baseCount,
            ...head.slice(hunk.headStart - 1).slice(0, hunk.headCount),
          ),
        base,
      );
      expect(rebuilt).toEqual(head);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('stay exact in a file with thousands of edits', () => {
    const base = numbered('line', 10_000);
    const hunks = hunksOf(base, base.replace(/0\n/g, '0!\n'));
    expect(hunks).toHaveLength(1000);
    expect(hunks[1]).toEqual({ baseStart: 20, baseCount: 1, headStart: 20, headCount: 1 });
  });

  it('map a line to its place in another tree, or the nearest', () => {
    const [from, to] = [memoryTree({ f: 'new\nnew2\na\nb\nend\n' }), memoryTree({ f: 'a\nx\nb\n' })];
    expect([1, 2, 3, 4, 5].map((line) => mapLine(from, to, 'f', line))).toEqual([1, 1, 1, 3, 3]);
  });
});
