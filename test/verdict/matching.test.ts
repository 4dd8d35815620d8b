import { expect, test } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/schema/config.ts';
import { judgeChange } from '../../src/verdict/judge.ts';
import { badCalls, cFunction as fn, diffOf } from './support.ts';

function judge(base, head, moves) {
  const changes = [{ base: badCalls(base), head: badCalls(head) }];
  return judgeChange(diffOf(base, head, moves), changes, { config: DEFAULT_CONFIG }).judged.map(
    ({ finding }) => finding,
  );
}

const outline = (findings) => findings.map(({ change, file, line }) => `${change} ${file}:${line}`);

const BODY = ['prepare(dev, flags);', 'bad_lock(&dev->lock);', 'finish(dev);'];
const OLD = { 'a.c': fn('probe', ...BODY) };

test.each([
  ['shifted lines', { 'a.c': `\n\n${OLD['a.c']}` }, ['existing a.c:6']],
  ['a reworded statement', { 'a.c': fn('probe', 'bad_lock(other);') }, ['existing a.c:3']],
  ['a renamed function', { 'a.c': fn('attach', ...BODY) }, ['existing a.c:4']],
  ['a function moved to another file', { 'a.c': '', 'b.c': OLD['a.c'] }, ['existing b.c:4']],
  ['a function moved and renamed', { 'a.c': '', 'b.c': fn('attach', ...BODY) }, ['existing b.c:4']],
  [
    'code split off into a helper',
    { 'a.c': fn('probe', 'helper();'), 'b.c': fn('helper', 'bad_lock(l);') },
    ['existing b.c:3'],
  ],
  ['a respelled call', { 'a.c': OLD['a.c'].replace('bad_lock', 'bad_lock_irq') }, ['existing a.c:4']],
  ['a fix', { 'a.c': fn('probe', 'finish(dev);') }, ['fixed a.c:4']],
  ['a deleted file', {}, ['fixed a.c:4']],
  ['a copy above the old one', { 'a.c': fn('probe', BODY[1], ...BODY) }, ['new a.c:3', 'existing a.c:5']],
  ['a copied function', { 'a.c': fn('copy', ...BODY) + OLD['a.c'] }, ['new a.c:4', 'existing a.c:10']],
  ['a copied file', { ...OLD, 'b.c': OLD['a.c'] }, ['new b.c:4', 'existing a.c:4']],
  [
    'one fault fixed and the same made elsewhere',
    { 'a.c': fn('probe', BODY[0], BODY[2]), 'b.c': fn('other', ...BODY) },
    ['new b.c:4', 'fixed a.c:4'],
  ],
  [
    'a function replaced by an unrelated one',
    { 'a.c': fn('tick', 'count += step;', 'bad_lock(x, y);') },
    ['new a.c:4', 'fixed a.c:4'],
  ],
  ['one fault swapped for another', { 'a.c': fn('probe', 'bad_alloc(size);') }, ['new a.c:3', 'fixed a.c:4']],
])('follows %s', (_name, head, expected) => {
  expect(outline(judge(OLD, head))).toEqual(expected);
});

test('follows a moved file', () => {
  expect(outline(judge(OLD, { 'b/c.c': OLD['a.c'] }, { 'a.c': 'b/c.c' }))).toEqual(['existing b/c.c:4']);
});

test('follows a helper that is inlined', () => {
  const base = { 'a.c': fn('probe', 'helper();'), 'b.c': fn('helper', 'bad_lock(l);') };
  expect(outline(judge(base, { 'a.c': OLD['a.c'], 'b.c': '' }))).toEqual(['existing a.c:4']);
});

test('does not take a namesake in an untouched file for a move', () => {
  const untouched = { 'b.c': OLD['a.c'] };
  const changes = [{ base: badCalls(OLD), head: badCalls(untouched) }];
  const diff = diffOf({ ...OLD, ...untouched }, { 'a.c': '', ...untouched });
  const { judged } = judgeChange(diff, changes, { config: DEFAULT_CONFIG });
  expect(outline(judged.map(({ finding }) => finding))).toEqual(['new b.c:4', 'fixed a.c:4']);
});

test('an old fault keeps its fingerprint when a copy is added above it', () => {
  const [before] = judge(OLD, OLD);
  const [copy, old] = judge(OLD, { 'a.c': `\n${fn('probe', BODY[1], ...BODY)}` });
  expect(old.fingerprint).toBe(before.fingerprint);
  expect(copy.fingerprint).not.toBe(before.fingerprint);
});

test('fingerprints stay as released', () => {
  expect(judge(OLD, OLD)[0].fingerprint).toBe('v1:812d09d2437b0afca600');
});
