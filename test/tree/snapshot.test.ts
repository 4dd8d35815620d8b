import fs from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { folderTree } from '../../src/tree/folder-tree.ts';
import { memoryTree } from '../../src/tree/memory-tree.ts';
import { openTree } from '../../src/tree/open.ts';
import { syncSnapshot } from '../../src/tree/snapshot.ts';
import { BARE_KERNEL, contents, tempFolder, tempRepository, writeFiles } from '../support/trees.ts';

const FILES = {
  ...BARE_KERNEL,
  'a b/old.c': Buffer.from('J\xf6rg\r\n', 'latin1'),
  'scripts/run': { script: '#!/bin/sh\n' },
  'scripts/arch': { link: '../arch' },
};

function copied(dir) {
  const { '.rt-ready-snapshot': manifest, ...files } = contents(folderTree(dir));
  expect(manifest).toBeDefined();
  return files;
}

afterEach(() => vi.useRealTimers());

it('copies bytes, modes and links, without build products or links that lead out', () => {
  const snapshot = tempFolder();
  syncSnapshot(folderTree(tempFolder({ ...FILES, '.config': '', 'a b/old.o': '', out: { link: '..' } })), snapshot);
  expect(copied(snapshot)).toEqual(contents(folderTree(tempFolder(FILES))));
  expect(['.config', 'a b/old.o'].filter((name) => fs.existsSync(`${snapshot}/${name}`))).toEqual([]);
});

it('keeps the time of every file whose bytes are right, wherever the tree comes from', async () => {
  const snapshot = tempFolder();
  syncSnapshot(folderTree(tempFolder(FILES)), snapshot);
  fs.utimesSync(`${snapshot}/Kconfig`, 1, 1);
  const { tree } = await openTree({ dir: tempRepository(FILES), rev: 'HEAD' });
  expect(syncSnapshot(tree, snapshot)).toEqual({ written: 0, removed: 0 });
  const edited = tempFolder({ ...FILES, Makefile: 'all:\n', 'scripts/run': '#!/bin/sh\n', 'a b/old.c': null });
  expect(syncSnapshot(folderTree(edited), snapshot)).toEqual({ written: 1, removed: 1 });
  expect(copied(snapshot)).toEqual(contents(folderTree(edited)));
  expect(fs.statSync(`${snapshot}/Kconfig`).mtimeMs).toBe(1000);
});

it('sees an edit that keeps size and time, on either side', () => {
  const [source, snapshot] = [tempFolder({ a: '1', b: '1' }), tempFolder()];
  vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
  fs.utimesSync(`${source}/a`, 1, 1);
  syncSnapshot(folderTree(source), snapshot);
  fs.writeFileSync(`${source}/draft`, '2');
  fs.utimesSync(`${source}/draft`, 1, 1);
  fs.renameSync(`${source}/draft`, `${source}/a`);
  fs.writeFileSync(`${snapshot}/b`, '3');
  fs.utimesSync(`${snapshot}/b`, 2, 2);
  expect(syncSnapshot(folderTree(source), snapshot).written).toBe(2);
  expect(copied(snapshot)).toEqual({ a: 'file:2', b: 'file:1' });
});

it('recovers from a damaged manifest, and never writes through a stale link', () => {
  const [snapshot, beside] = [tempFolder(), tempFolder({ x: 'kept' })];
  const tree = memoryTree({ 'd/x': 'new', f: 'new', g: 'new' });
  syncSnapshot(tree, snapshot);
  writeFiles(snapshot, {
    '.rt-ready-snapshot': '{"ver',
    d: { link: beside },
    f: { link: `${beside}/x` },
    g: null,
    'g/y': '',
  });
  syncSnapshot(tree, snapshot);
  expect(copied(snapshot)).toEqual(contents(tree));
  expect(fs.readFileSync(`${beside}/x`, 'utf8')).toBe('kept');
});

it("refuses a folder with someone else's files", () => {
  const dir = tempFolder({ 'notes.txt': 'mine' });
  expect(() => syncSnapshot(memoryTree({ a: '' }), dir)).toThrow(/holds files that rt-ready did not put there/);
  expect(fs.readdirSync(dir)).toEqual(['notes.txt']);
});
