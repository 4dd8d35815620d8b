import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { emptyTree } from '../../src/tree/memory-tree.ts';
import { memoryFile } from '../../src/tree/node.ts';
import { editTree } from '../../src/tree/overlay-tree.ts';
import { reopenTree } from '../../src/tree/reopen.ts';
import { Spill } from '../../src/tree/spill.ts';
import { contents, tempFolder } from '../support/trees.ts';

const FILES = [
  ['first.c', 'int a;\n', 'file', false],
  ['run', '#!/bin/sh\n', 'file', true],
  ['empty.h', '', 'file', false],
  ['link', 'first.c', 'link', false],
];

const treeOf = (store) =>
  editTree(emptyTree(), new Map(FILES.map(([name, text, ...mode]) => [name, store(Buffer.from(text), ...mode)])));

function spilledTree(temporaryFolder) {
  vi.stubEnv('TMPDIR', temporaryFolder);
  const spill = new Spill(8);
  return treeOf((...file) => spill.store(...file));
}

const inMemory = (tree) => tree.describe().edits.flatMap(([name, source]) => ('base64' in source ? name : []));

afterEach(() => vi.unstubAllEnvs());

test('files beyond the room in memory read the same, in another thread too, and leave nothing behind', () => {
  const folder = tempFolder();
  const [tree, expected] = [spilledTree(folder), treeOf(memoryFile)];
  expect(inMemory(tree)).toEqual(['first.c']);
  expect(contents(tree)).toEqual(contents(expected));
  expect(contents(reopenTree(structuredClone(tree.describe())))).toEqual(contents(expected));
  expect(tree.version('run')).toBe(expected.version('run'));
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('without a temporary folder, all stay in memory', () => {
  const tree = spilledTree(`${tempFolder()}/missing`);
  expect(inMemory(tree)).toEqual(FILES.map(([name]) => name));
  expect(contents(tree)).toEqual(contents(treeOf(memoryFile)));
});
