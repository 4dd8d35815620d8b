// Checks a repository's latest commits to architecture code one by one, and prints what they raise for a reader to judge.
import { execFileSync } from 'node:child_process';
import { describe, isLoud } from './labels.js';

const FOLDERS = [
  'arch',
  ...['clocksource', 'irqchip', 'perf', 'pinctrl', 'gpio', 'tty/serial'].map((name) => `drivers/${name}`),
];
const FILES = ['*.[chS]', 'Kconfig*', 'Makefile'];

export async function replay(product, dir, rev, count) {
  const paths = FOLDERS.flatMap((folder) => FILES.map((file) => `:(glob)${folder}/**/${file}`));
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
  const commits = execFileSync('git', ['-C', dir, ...list], { encoding: 'utf8' })
    .split('\n')
    .filter(Boolean);
  let raised = 0;
  for (const head of commits) {
    const { findings } = await product.check({ dir, base: `${head}^`, head, cache: false });
    for (const finding of findings.filter((one) => one.change === 'new' && isLoud(one))) {
      raised++;
      console.log(`${head.slice(0, 12)} ${describe(finding)}`);
    }
  }
  console.log(`Replay: ${commits.length} commits raise ${raised} new errors and warnings.`);
  return commits.length > 0;
}
