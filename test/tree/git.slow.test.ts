import fs from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { folderTree } from '../../src/tree/folder-tree.ts';
import { openChange, openTree } from '../../src/tree/open.ts';
import { reopenTree } from '../../src/tree/reopen.ts';
import {
  BARE_KERNEL,
  commit,
  contents,
  git,
  numbered,
  tempFolder,
  tempRepository,
  writeFiles,
} from '../support/trees.ts';

const FILES = {
  ...BARE_KERNEL,
  'arch/demo/tr äps.c': numbered('trap', 20),
  'include/old.h': Buffer.from('J\xf6rg\r\n', 'latin1'),
  'include/big.h': numbered('#define', 20_000),
  'include/empty.h': '',
  'include/demo': { link: '../arch/demo' },
  'scripts/run': { script: '#!/bin/sh\n' },
};
const MAKEFILE_EDIT = [{ from: 'Makefile', to: 'Makefile' }];

function clone(origin, ...options) {
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const dir = tempFolder();
  git(dir, 'clone', '-q', ...options, `file://${origin}`, '.');
  return dir;
}

afterEach(() => vi.unstubAllEnvs());

describe('a commit', () => {
  it.each(['sha1', 'sha256'])('reads as its checkout does, in a %s repository', async (format) => {
    const dir = tempRepository(FILES, `--object-format=${format}`);
    const expected = contents(folderTree(dir));
    commit(dir, { Makefile: 'later\n' });
    const opened = await openTree({ dir, rev: 'base' });
    opened.tree.prefetch([...opened.tree.files(''), 'missing']);
    expect(contents(opened.tree)).toEqual(expected);
    expect(opened.tree.read('include/demo/Kconfig')).toBe(BARE_KERNEL['arch/demo/Kconfig']);
    expect(opened.commit).toBe(git(dir, 'rev-parse', 'base').trim());
    fs.utimesSync(`${dir}/Kconfig`, 1, 1);
    expect((await openChange({ dir, base: 'base' })).changes).toEqual(MAKEFILE_EDIT);
  });

  it('gives each file its own content, however the reads stray from those that were announced', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 400 }, (_, index) => [
        `lib/f${index}.c`,
        numbered(`f${index % 390}`, index % 97 ? 3 : 40_000),
      ]),
    );
    const { tree } = await openTree({ dir: tempRepository({ ...BARE_KERNEL, ...files }), rev: 'base' });
    const names = Object.keys(files);
    tree.prefetch(names.slice(0, 300));
    tree.prefetch(names.slice(250));
    const order = [...names.slice(0, 20), ...names.map((_, index) => names[(index * 37) % names.length]), ...names];
    expect(order.filter((name) => tree.read(name) !== files[name])).toEqual([]);
  });

  it('is compared from the merge base, with renames', async () => {
    const dir = tempRepository(FILES);
    const headCommit = commit(dir, { 'arch/demo/tr äps.c': null, 'arch/demo/fault.c': numbered('trap', 21) });
    git(dir, 'checkout', '-q', '-b', 'upstream', 'base');
    commit(dir, { Makefile: 'moved on\n' });
    expect(await openChange({ dir, base: 'upstream', head: 'main' })).toMatchObject({
      baseCommit: git(dir, 'rev-parse', 'base').trim(),
      headCommit,
      changes: [{ from: 'arch/demo/tr äps.c', to: 'arch/demo/fault.c' }],
    });
  });

  it('can hold the kernel in a subfolder, in a bare repository too', async () => {
    const dir = tempRepository(
      Object.fromEntries(Object.entries(FILES).map(([name, value]) => [`b sp/linux/${name}`, value])),
    );
    commit(dir, { 'b sp/linux/Makefile': 'edit\n', 'boot/Makefile': '' });
    writeFiles(dir, { 'b sp/linux/Makefile': 'edit again\n', 'boot/new.c': '' });
    for (const options of [
      { dir: `${dir}/b sp/linux` },
      { dir, prefix: 'b sp/linux' },
      { dir: clone(dir, '--bare'), prefix: 'b sp/linux/', head: 'main' },
    ]) {
      expect(await openChange({ base: 'base', ...options })).toMatchObject({
        prefix: 'b sp/linux/',
        changes: MAKEFILE_EDIT,
      });
    }
    expect((await openTree({ dir: `${dir}/b sp/linux` })).prefix).toBe('b sp/linux/');
  });

  it('needs its merge base named in a shallow clone', async () => {
    const origin = tempRepository(FILES);
    commit(origin, { Makefile: 'edit\n' });
    const dir = clone(origin, '--depth=1');
    await expect(openChange({ dir, base: 'HEAD~' })).rejects.toThrow(/"HEAD~" names no commit.*shallow/);
    git(dir, 'fetch', '-q', '--depth=1', 'origin', 'tag', 'base');
    await expect(openChange({ dir, base: 'base' })).rejects.toThrow(/no merge base.*git fetch --unshallow/);
    expect((await openChange({ dir, mergeBase: 'base' })).changes).toEqual(MAKEFILE_EDIT);
  });

  it('names the cause when it cannot be found or read', async () => {
    const dir = tempRepository(FILES);
    for (const rev of ['nope', '--all', 'HEAD:Kconfig', 'HEAD..HEAD', '^HEAD', '']) {
      await expect(openTree({ dir, rev })).rejects.toThrow(`"${rev}" names no commit`);
    }
    await expect(openChange({ dir: tempFolder(FILES), base: 'main' })).rejects.toThrow(
      /not in a git repository.*--patch/,
    );
    const { tree } = await openTree({ dir, rev: 'HEAD' });
    fs.rmSync(`${dir}/.git/objects/${tree.version('Makefile').replace(/../, '$&/')}`);
    expect(() => tree.read('Makefile')).toThrow(/Cannot read the repository.*is missing/);
    expect(tree.read('Kconfig')).toBe(BARE_KERNEL.Kconfig);
  });
});

describe('the working tree', () => {
  it('has what is committed, staged, edited and untracked, and nothing ignored or merely touched', async () => {
    const dir = tempRepository({ ...FILES, '.gitignore': '*.log\n' });
    commit(dir, { 'committed.c': '1' });
    writeFiles(dir, { 'staged.c': '2' });
    git(dir, 'add', '.');
    writeFiles(dir, {
      Makefile: '3',
      'new/untracked.c': '4',
      'include/old.h': null,
      'build.log': '',
      'scripts/run': '#!/bin/sh\n',
    });
    fs.utimesSync(`${dir}/Kconfig`, 1, 1);
    const index = fs.readFileSync(`${dir}/.git/index`);
    const { head, changes, headCommit } = await openChange({ dir, base: 'base' });
    expect(changes.map(({ from, to }) => to ?? `-${from}`)).toEqual([
      'Makefile',
      'committed.c',
      '-include/old.h',
      'new/untracked.c',
      'scripts/run',
      'staged.c',
    ]);
    expect(headCommit).toBeUndefined();
    expect(contents(head)).toEqual(contents(folderTree(writeFiles(dir, { 'build.log': null }))));
    expect(contents(reopenTree(structuredClone(head.describe())))).toEqual(contents(head));
    expect(fs.readFileSync(`${dir}/.git/index`)).toEqual(index);
  });

  it('runs no filter, hook or file monitor', async () => {
    const dir = tempRepository({ ...FILES, '.gitattributes': '* filter=mark diff=mark\n' });
    const tools = tempFolder();
    const script = `#!/bin/sh\ntouch ${tools}/ran\ncat\n`;
    writeFiles(tools, { mark: { script }, 'post-index-change': { script } });
    for (const key of ['filter.mark.clean', 'filter.mark.smudge', 'diff.mark.textconv', 'core.fsmonitor']) {
      git(dir, 'config', key, `${tools}/mark`);
    }
    git(dir, 'config', 'core.hooksPath', tools);
    writeFiles(dir, { Makefile: 'edit\n' });
    // Git reads the content of files that are no older than the index.
    fs.utimesSync(`${dir}/.git/index`, 1, 1);
    expect((await openChange({ dir, base: 'base' })).changes).toEqual(MAKEFILE_EDIT);
    expect(fs.existsSync(`${tools}/ran`)).toBe(false);
    git(dir, '-c', 'core.fsmonitor=false', 'diff-index', 'HEAD');
    expect(fs.existsSync(`${tools}/ran`)).toBe(true);
  });

  it("is the named one, whatever a hook's environment says", async () => {
    const dir = writeFiles(tempRepository(FILES), { Makefile: 'edit\n' });
    for (const [name, value] of Object.entries({
      GIT_DIR: '.git/x',
      GIT_INDEX_FILE: 'x',
      EDITOR: 'vi',
      GIT_SSH_COMMAND: 'ssh',
    })) {
      vi.stubEnv(name, value);
    }
    expect((await openChange({ dir, base: 'base' })).changes).toEqual(MAKEFILE_EDIT);
  });

  it('is whole in a sparse checkout', async () => {
    const origin = tempRepository(FILES);
    const dir = clone(origin, '--sparse');
    for (const folder of [origin, dir]) writeFiles(folder, { Makefile: 'edit\n' });
    expect(fs.existsSync(`${dir}/arch`)).toBe(false);
    expect(contents((await openTree({ dir })).tree)).toEqual(contents(folderTree(origin)));
    expect((await openChange({ dir, base: 'HEAD' })).changes).toEqual(MAKEFILE_EDIT);
  });
});

describe('a partial clone', () => {
  it.each(['blob:none', 'tree:0'])('with %s fetches what it lacks in a few requests', async (filter) => {
    const headers = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`include/${index}/x.h`, `${index}`]));
    const origin = tempRepository({ ...FILES, ...headers });
    const dir = clone(origin, '--bare', `--filter=${filter}`);
    expect(contents((await openTree({ dir, rev: 'main' })).tree)).toEqual(contents(folderTree(origin)));
    expect(fs.readdirSync(`${dir}/objects/pack`).filter((name) => name.endsWith('.pack')).length).toBeLessThan(8);
  });

  it('says so when its remote is gone', async () => {
    const origin = tempRepository(FILES);
    const dir = clone(origin, '--bare', '--filter=blob:none');
    fs.rmSync(`${origin}/.git`, { recursive: true });
    const { tree } = await openTree({ dir, rev: 'main' });
    expect(() => tree.read('Kconfig')).toThrow(/A partial clone must reach its remote/);
  });
});
