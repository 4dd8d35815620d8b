import fs from 'node:fs';
import { expect, it } from 'vitest';
import { folderTree } from '../../src/tree/folder-tree.ts';
import { kernelVersion, listArchitectures } from '../../src/tree/kernel.ts';
import { openChange } from '../../src/tree/open.ts';
import { syncSnapshot } from '../../src/tree/snapshot.ts';
import { kernelTree } from '../support/paths.ts';
import { commit, git, gnuDiff, tempFolder, tempRepository } from '../support/trees.ts';

const KERNEL = kernelTree('6.12');

it('takes no source file for a build product, and follows the links', () => {
  const tree = folderTree(KERNEL);
  const onDisk = (folder) =>
    fs
      .readdirSync(`${KERNEL}/${folder}`, { withFileTypes: true })
      .flatMap((entry) =>
        entry.isDirectory() ? onDisk(`${folder}${entry.name}/`) : entry.isFile() ? `${folder}${entry.name}` : [],
      );
  const seen = new Set(tree.files(''));
  expect(onDisk('').filter((file) => !seen.has(file))).toEqual([]);
  expect(tree.exists('scripts/dtc/include-prefixes/arm64/arm/juno.dts')).toBe(true);
  expect(listArchitectures(tree)).toHaveLength(21);
  expect(kernelVersion(tree)).toMatch(/^6\.12\.\d+$/);
});

it("turns arm64's kernel folder into riscv's, by git's patch, GNU diff's and the commits alike", async () => {
  const side = (arch) => {
    const source = folderTree(`${KERNEL}/arch/${arch}`);
    const files = source.files('kernel').map((file) => [`arch/port/${file}`, source.read(file)]);
    return { Kconfig: '', 'arch/port/Kconfig': '', ...Object.fromEntries(files) };
  };
  const [before, after] = [side('arm64'), side('riscv')];
  const repository = tempRepository(before);
  commit(repository, { 'arch/port/kernel': null, ...after });
  const dir = tempFolder(before);
  const patches = tempFolder({
    git: Buffer.from(git(repository, 'diff', '-M20%', 'base'), 'latin1'),
    gnu: Buffer.from(gnuDiff('/', '-urN', dir, tempFolder(after)), 'latin1'),
  });
  for (const options of [
    { dir, patch: `${patches}/git` },
    { dir, patch: `${patches}/gnu` },
    { dir: repository, base: 'base', head: 'main' },
  ]) {
    const snapshot = tempFolder();
    syncSnapshot((await openChange(options)).head, snapshot);
    expect(gnuDiff('/', '-rq', '-x.git', '-x.rt-ready-snapshot', snapshot, repository)).toBe('');
  }
});
