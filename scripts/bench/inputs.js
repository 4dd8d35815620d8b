import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';

const SCRIPTS = path.join(import.meta.dirname, '..');

// A threshold of one byte sends every file straight into one pack, which is many times faster than loose objects.
const GIT_SETTINGS = [
  'core.bigFileThreshold=1',
  'core.compression=1',
  'user.name=bench',
  'user.email=bench@example.invalid',
];

const output = (program, args, options) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], ...options }).trim();

const kernel = (version) => output(path.join(SCRIPTS, 'kernel-source.sh'), [version]).split('\n').at(-1);

/** Real code, so that no shortcut for comments or white space applies. */
function addition(file, index) {
  if (file.endsWith('.c'))
    return `\nvoid bench_${index}(spinlock_t *lock)\n{\n\tspin_lock(lock);\n\tspin_unlock(lock);\n}\n`;
  if (file.endsWith('Kconfig')) return `\nconfig BENCH_${index}\n\tbool "Benchmark"\n`;
  return file.endsWith('.rst') ? '\nOne more paragraph.\n' : '\n/ {\n\tbench = <1>;\n};\n';
}

const faults = (count) =>
  Array.from(
    { length: count },
    (_, index) => `\nvoid bench_${index}(void *p)\n{\n\tpreempt_disable();\n\tkfree(p);\n\tpreempt_enable();\n}\n`,
  ).join('');

/** A console log with one splat in every thousand lines, each in a function of its own. */
function writeLog(lines, target) {
  const splat = (index) => [
    'BUG: sleeping function called from invalid context at kernel/locking/spinlock_rt.c:48',
    'in_atomic(): 1, irqs_disabled(): 0, non_block: 0, pid: 1, name: init',
    'Call trace:',
    ...['rt_spin_lock', `bench_${index}`, 'do_one_initcall'].map((name) => ` ${name}+0x10/0x20`),
  ];
  const messages = Array.from({ length: lines }, (_, index) =>
    index % 1000 === 0 ? splat(index) : `usb 1-${index}: new high-speed USB device number 2 using xhci_hcd`,
  );
  const all = ['Linux version 6.12.0 #1 SMP PREEMPT_RT', ...messages.flat()];
  fs.writeFileSync(target, all.map((text, index) => `[${(index / 1000).toFixed(6).padStart(12)}] ${text}\n`).join(''));
  return target;
}

function writePatch(tree, files, target, add = addition) {
  const parts = files.map((file, index) => {
    const text = fs.readFileSync(path.join(tree, file), 'latin1');
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const diff = createTwoFilesPatch(
      `a/${file}`,
      `b/${file}`,
      text,
      text + add(file, index),
      undefined,
      undefined,
      options,
    );
    return `diff --git a/${file} b/${file}\n${diff}`;
  });
  fs.writeFileSync(target, parts.join(''), 'latin1');
  return target;
}

function sourcesIn(tree, folder, options) {
  const names = fs.readdirSync(path.join(tree, folder), options).filter((name) => name.endsWith('.c'));
  return names.sort().map((name) => `${folder}/${name}`);
}

/** Copies of one architecture, each with its own name in its paths. */
function writeCopies(tree, arch, names, target) {
  const source = path.join(tree, 'arch', arch);
  const files = fs
    .readdirSync(source, { recursive: true })
    .filter((file) => fs.lstatSync(path.join(source, file)).isFile());
  for (const name of names) {
    for (const file of files) {
      const copy = path.join(target, 'arch', name, file);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      fs.writeFileSync(
        copy,
        fs.readFileSync(path.join(source, file), 'latin1').replaceAll(`arch/${arch}/`, `arch/${name}/`),
        'latin1',
      );
    }
  }
  return target;
}

export const COPIES = Array.from({ length: 10 }, (_, index) => `copy${index}`);

/** A bare repository with the tags `old` (6.1), `new` (6.12) and `copies`, each the parent of the next. */
function repository(scratch, workDir) {
  const [old, current] = [kernel('6.1'), kernel('6.12')];
  const versions = createHash('sha1').update([old, current].map((tree) => fs.readFileSync(`${tree}/Makefile`)).join());
  const gitDir = path.join(workDir, `${versions.digest('hex').slice(0, 12)}.git`);
  if (fs.existsSync(gitDir)) return gitDir;
  console.error(`Committing both kernels to ${gitDir}; this is done once.`);
  const draft = `${gitDir}.draft`;
  fs.rmSync(draft, { recursive: true, force: true });
  output('git', ['init', '--quiet', '--bare', draft]);
  for (const [tag, folder, scope] of [
    ['old', old, '--all'],
    ['new', current, '--all'],
    ['copies', writeCopies(current, 'riscv', COPIES, path.join(scratch, 'copies')), '--ignore-removal'],
  ]) {
    const prefix = [`--git-dir=${draft}`, '--work-tree=.', ...GIT_SETTINGS.flatMap((setting) => ['-c', setting])];
    const git = (...args) => output('git', [...prefix, ...args], { cwd: folder });
    git('add', '--force', scope, '.');
    const parent = git('tag', '--list', tag === 'copies' ? 'new' : 'old');
    git('tag', tag, git('commit-tree', '-m', tag, ...(parent ? ['-p', parent] : []), git('write-tree')));
  }
  fs.renameSync(draft, gitDir);
  return gitDir;
}

/** What the rows work on. The kernels are only read. */
export function createInputs(scratch, workDir) {
  const tree = kernel('6.12');
  return {
    tree,
    scratch,
    patch: (files) => writePatch(tree, files, path.join(scratch, `${files.length}-${path.basename(files[0])}.patch`)),
    faultyPatch: (file, count) =>
      writePatch(tree, [file], path.join(scratch, `faults-${count}.patch`), () => faults(count)),
    log: (lines) => writeLog(lines, path.join(scratch, `${lines}.log`)),
    series(files) {
      const folder = path.join(scratch, 'series');
      fs.mkdirSync(folder, { recursive: true });
      files.forEach((file, index) => writePatch(tree, [file], path.join(folder, `000${index + 1}.patch`)));
      return folder;
    },
    freshCheckout() {
      const copy = path.join(scratch, 'checkout');
      output('cp', ['-R', tree, copy]);
      return copy;
    },
    sourcesIn: (folder, options) => sourcesIn(tree, folder, options),
    repository: () => repository(scratch, workDir),
  };
}
