import path from 'node:path';
import { COPIES } from './inputs.js';

const CLI = path.join(process.env.RT_READY_DIST ?? path.join(import.meta.dirname, '../../dist'), 'cli.js');

/** The first one only fills the store. Each of the others is checked once, so no run has seen its patch before. */
const NEXT_FILES = [
  'mm/slub.c',
  'arch/arm64/kernel/traps.c',
  'drivers/misc/sram.c',
  'kernel/fork.c',
  'arch/arm64/mm/fault.c',
  'drivers/net/ethernet/realtek/r8169_main.c',
  'kernel/time/hrtimer.c',
  'arch/arm64/kvm/arm.c',
  'drivers/i2c/busses/i2c-imx.c',
  'kernel/signal.c',
];
const DOCUMENTATION_FILES = ['Documentation/arch/arm64/booting.rst', 'arch/arm64/boot/dts/arm/juno.dts'];

const rtReady = (...args) => ({
  argv: [process.execPath, CLI, ...args, '--format', 'json'],
  succeeded: ({ status, stdout }) => (status === 0 || status === 1) && stdout.includes('"verdict"'),
});

const uncached = (...args) => rtReady(...args, '--no-cache');

const checkpatch = (tree, ...args) => ({
  argv: ['perl', 'scripts/checkpatch.pl', ...args],
  cwd: tree,
  succeeded: ({ stdout }) => stdout.includes('total: '),
});

const defconfig = ({ tree, scratch }) => ({
  argv: ['make', '-C', tree, `O=${scratch}/build`, 'ARCH=arm64', 'defconfig'],
  succeeded: ({ status }) => status === 0,
});

const wholeScan = (tree) => ({ ...uncached('scan', tree, '--arch', 'arm64', '--scope', '.'), once: true });

const ctags = (tree) => ({
  argv: 'ctags -R --languages=C,C++ --kinds-C=f --kinds-C++=f --sort=no -f -'.split(' '),
  cwd: tree,
  succeeded: ({ status }) => status === 0,
});

// A stock kernel has faults of its own, which fail a boot that has no base.
const smoke = (workDir, ...args) => ({
  argv: [process.execPath, CLI, 'smoke', ...args, '--board', 'arm64', '--work-dir', workDir],
  succeeded: ({ status }) => status === 0 || (status === 1 && !args.includes('--patch')),
  once: true,
});

const coldBoot = ({ tree, scratch }) => smoke(`${scratch}/one`, tree);

const coldPair = ({ tree, scratch, patch }) =>
  smoke(`${scratch}/pair`, tree, '--patch', patch(['arch/arm64/kernel/process.c']));

const keepOnlyCcache = (workDir) => ({
  argv: ['rm', '-r', `${workDir}/boards`],
  succeeded: ({ status }) => status === 0,
});

/** `ratio` is the target for the wall time, and where a row `scales`, for the memory as well. */
export const ROWS = [
  {
    id: 'next',
    work: 'The next one-file change, with the store warm from others',
    baseline: '`make ARCH=arm64 defconfig`',
    ratio: 1,
    runs: NEXT_FILES.length - 1,
    prepare(inputs) {
      const check = (file) =>
        rtReady('check', inputs.tree, '--patch', inputs.patch([file]), '--work-dir', `${inputs.scratch}/work`);
      return { ours: (turn) => check(NEXT_FILES[turn % NEXT_FILES.length]), baseline: defconfig(inputs) };
    },
  },
  {
    id: 'first',
    work: 'A one-file change with an empty store',
    baseline: '`make ARCH=arm64 defconfig`',
    ratio: 10,
    runs: 3,
    prepare: (inputs) => ({
      ours: uncached('check', inputs.tree, '--patch', inputs.patch(['kernel/fork.c'])),
      baseline: defconfig(inputs),
    }),
  },
  {
    id: 'docs',
    work: 'Documentation and a device tree',
    baseline: '`checkpatch.pl` on that patch',
    ratio: 2,
    runs: 5,
    prepare({ tree, patch }) {
      const file = patch(DOCUMENTATION_FILES);
      return { ours: uncached('check', tree, '--patch', file), baseline: checkpatch(tree, file) };
    },
  },
  {
    id: 'series',
    work: 'Five patches with `--each-commit`, with the store warm',
    baseline: 'One check of the same series',
    ratio: 2,
    runs: 3,
    prepare({ tree, series, scratch }) {
      const args = ['check', tree, '--patch', series(NEXT_FILES.slice(1, 6)), '--work-dir', `${scratch}/work`];
      return { ours: rtReady(...args, '--each-commit'), baseline: rtReady(...args) };
    },
  },
  {
    id: 'ports',
    work: '`scan` of all ports, no store',
    baseline: '`checkpatch.pl -f arch/riscv/kernel/*.c`',
    ratio: 3,
    runs: 3,
    prepare: ({ tree, sourcesIn }) => ({
      ours: { ...uncached('scan', tree), once: true },
      baseline: checkpatch(tree, '-f', ...sourcesIn('arch/riscv/kernel')),
    }),
  },
  {
    id: 'whole',
    work: '`scan --arch arm64 --scope .`, no store',
    baseline: '`ctags -R` for functions',
    ratio: 5,
    runs: 1,
    prepare: ({ tree }) => ({ ours: wholeScan(tree), baseline: ctags(tree) }),
  },
  {
    id: 'upgrade',
    work: '6.1 to 6.12 as one change, for arm64',
    baseline: 'Two such scans',
    ratio: 1.5,
    runs: 1,
    prepare: ({ tree, repository }) => ({
      ours: { ...uncached('check', repository(), '--base', 'old', '--head', 'new', '--arch', 'arm64'), once: true },
      baseline: [wholeScan(tree), wholeScan(tree)],
    }),
  },
  {
    id: 'arches',
    work: '`scan` of ten copies of riscv',
    baseline: 'One copy',
    ratio: 10,
    scales: true,
    runs: 3,
    prepare({ repository }) {
      const scan = (names) =>
        uncached('scan', repository(), '--rev', 'copies', ...names.flatMap((name) => ['--arch', name]));
      return { ours: scan(COPIES), baseline: scan(COPIES.slice(0, 1)) };
    },
  },
  {
    id: 'files',
    work: '390 changed driver files',
    baseline: 'Every tenth of them',
    ratio: 10,
    scales: true,
    runs: 3,
    prepare({ tree, patch, sourcesIn }) {
      const drivers = sourcesIn('drivers', { recursive: true });
      const spread = (count) =>
        Array.from({ length: count }, (_, index) => drivers[Math.floor((index * drivers.length) / count)]);
      const check = (count) => uncached('check', tree, '--patch', patch(spread(count)));
      return { ours: check(390), baseline: check(39) };
    },
  },
  {
    id: 'findings',
    work: '5,000 new findings in one file, with the store warm',
    baseline: '500 of them',
    ratio: 10,
    scales: true,
    runs: 3,
    prepare({ tree, faultyPatch, scratch }) {
      const check = (count) =>
        rtReady('check', tree, '--patch', faultyPatch('drivers/misc/sram.c', count), '--work-dir', `${scratch}/work`);
      return { ours: check(5000), baseline: check(500) };
    },
  },
  {
    id: 'log',
    work: '`smoke --log` of 700,000 lines with 700 splats',
    baseline: 'A tenth of it',
    ratio: 10,
    scales: true,
    runs: 3,
    prepare: ({ log }) => ({
      ours: rtReady('smoke', '--log', log(700_000)),
      baseline: rtReady('smoke', '--log', log(70_000)),
    }),
  },
  {
    id: 'boots',
    work: 'Build and boot base and head, no cache',
    baseline: 'One cold build and boot',
    ratio: 1.3,
    runs: 1,
    prepare: (inputs) => ({ ours: coldPair(inputs), baseline: coldBoot(inputs) }),
  },
  {
    id: 'reboots',
    work: 'Another one-file change: warm ccache, fresh checkout',
    baseline: 'One cold build and boot',
    ratio: 0.2,
    runs: 1,
    prepare: (inputs) => ({
      setUp: [coldPair(inputs), keepOnlyCcache(`${inputs.scratch}/pair`)],
      ours: smoke(`${inputs.scratch}/pair`, inputs.freshCheckout(), '--patch', inputs.patch(['arch/arm64/mm/fault.c'])),
      baseline: coldBoot(inputs),
    }),
  },
];
