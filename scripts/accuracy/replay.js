// Checks a repository's latest commits to some folders one by one, and prints what they raise for a reader to judge.
import { execFileSync } from 'node:child_process';
import { describe, isLoud } from './labels.js';

const FOLDERS = [
  'arch',
  ...['clocksource', 'irqchip', 'perf', 'pinctrl', 'gpio', 'tty/serial'].map((name) => `drivers/${name}`),
];
const FILES = ['*.[chS]', 'Kconfig*', 'Makefile'];

const git = (dir, ...args) =>
  execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8' })
    .split('\n')
    .filter(Boolean);

/** A changed shared header is judged for every architecture, and nearly every stable update has one. */
function archesFor(dir, head, always) {
  const touched = git(dir, 'diff-tree', '--name-only', `${head}^:arch`, `${head}:arch`);
  const folders = git(dir, 'ls-tree', '-d', '--name-only', `${head}:arch`);
  return folders.filter((name) => touched.includes(name) || always.includes(name));
}

const filesIn = (dir, head) => git(dir, 'diff-tree', '-r', '--name-only', `${head}^`, head).length;

export async function replay(product, dir, options) {
  const { rev, count, arch, folder = FOLDERS, 'max-files': maxFiles = Infinity } = options;
  const paths = folder.flatMap((top) => FILES.map((file) => `:(glob)${top}/**/${file}`));
  const list = [
    'rev-list',
    '--min-parents=1',
    '--max-parents=1',
    `--max-count=${count}`,
    rev,
    '--',
    ...paths,
    ':(exclude,glob)**/dts/**',
  ];
  const latest = git(dir, ...list);
  const commits = latest.filter((head) => filesIn(dir, head) <= Number(maxFiles));
  let [raised, unfinished] = [0, 0];
  for (const [index, head] of commits.entries()) {
    console.error(`${index + 1} of ${commits.length}: ${head.slice(0, 12)}`);
    const arches = arch && !options['no-touched'] ? archesFor(dir, head, arch) : arch;
    const { findings } = await product.check({ dir, base: `${head}^`, head, arches }).catch((error) => {
      unfinished++;
      console.log(`${head.slice(0, 12)} could not be checked: ${error.message}`);
      return { findings: [] };
    });
    for (const finding of findings.filter((one) => one.change === 'new' && isLoud(one))) {
      raised++;
      console.log(`${head.slice(0, 12)} ${describe(finding)}`);
    }
  }
  console.log(
    `Replay: ${commits.length} of ${latest.length} commits raise ${raised} new errors and warnings; ${unfinished} could not be checked.`,
  );
  return commits.length > 0 && unfinished === 0;
}
