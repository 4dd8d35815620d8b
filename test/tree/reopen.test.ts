import { expect, test } from 'vitest';
import { folderTree } from '../../src/tree/folder-tree.ts';
import { fileAt } from '../../src/tree/node.ts';
import { overlayTree } from '../../src/tree/overlay-tree.ts';
import { reopenTree } from '../../src/tree/reopen.ts';
import { contents, tempFolder } from '../support/trees.ts';

const edited = (tree, path, text) => overlayTree(tree, new Map([[path, text]]));

function reopenTogether(...trees) {
  const opened = new Map();
  return trees.map((tree) => reopenTree(structuredClone(tree.describe()), opened));
}

test('trees that are reopened together share the files that no edit touches', () => {
  const base = folderTree(tempFolder({ 'mm/same.c': 'int same;\n', 'mm/edited.c': 'int old;\n' }));
  const head = edited(base, 'mm/edited.c', 'int changed;\n');
  const trees = [edited(head, 'mm/queued.c', 'int queued;\n'), head, base];
  const again = reopenTogether(...trees);

  expect(again.map(contents)).toEqual(trees.map(contents));
  expect(new Set(again.map(({ root }) => fileAt(root, 'mm/same.c'))).size).toBe(1);
});

test('different folders stay apart', () => {
  const trees = ['int one;\n', 'int other;\n'].map((text) => folderTree(tempFolder({ 'file.c': text })));

  expect(reopenTogether(...trees).map((tree) => tree.read('file.c'))).toEqual(['int one;\n', 'int other;\n']);
});
