import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { filesBelow } from '../../src/tree/node.ts';

/** The least that passes for a kernel. */
export const BARE_KERNEL = {
  Kconfig: 'source "arch/$(SRCARCH)/Kconfig"\n',
  Makefile: 'VERSION = 6\nPATCHLEVEL = 12\nSUBLEVEL = 3\nEXTRAVERSION =\n',
  'arch/demo/Kconfig': 'config DEMO\n\tdef_bool y\n',
};

export const numbered = (word, count) => Array.from({ length: count }, (_, index) => `${word} ${index + 1}\n`).join('');

/** A value is content, `{ link }`, `{ script }`, or null to delete the file. */
export function writeFiles(dir, files) {
  for (const [name, value] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.rmSync(file, { force: true, recursive: true });
    if (value === null) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof value.link === 'string') fs.symlinkSync(value.link, file);
    else fs.writeFileSync(file, value.script ?? value, { mode: value.script ? 0o755 : 0o644 });
  }
  return dir;
}

/** A folder that lasts for one test. */
export function tempFolder(files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rt-ready-test-')));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  return writeFiles(dir, files);
}

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
const ENVIRONMENT = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

/** Git's output, one character for each byte. */
export function git(dir, ...args) {
  const options = { cwd: dir, env: ENVIRONMENT, encoding: 'latin1', stdio: 'pipe', maxBuffer: Infinity };
  return execFileSync('git', [...IDENTITY, ...args], options);
}

export function commit(dir, files, message = 'Change files') {
  writeFiles(dir, files);
  git(dir, 'add', '-A');
  git(dir, 'commit', '-q', '--allow-empty', '-m', message);
  return git(dir, 'rev-parse', 'HEAD').trim();
}

/** A repository with one commit, on `main` and tagged `base`. */
export function tempRepository(files, ...initOptions) {
  const dir = tempFolder();
  git(dir, 'init', '-q', '--template=', '-b', 'main', ...initOptions);
  commit(dir, files);
  git(dir, 'tag', 'base');
  return dir;
}

export function gnuDiff(cwd, ...args) {
  return spawnSync('diff', args, { cwd, encoding: 'latin1', maxBuffer: Infinity }).stdout;
}

/** Every file's kind, mode and exact bytes. */
export function contents(tree) {
  const describe = (file) => `${file.isExecutable() ? 'script' : file.kind}:${file.bytes().toString('latin1')}`;
  return Object.fromEntries(filesBelow(tree.root, '').map(([name, file]) => [name, describe(file)]));
}
