import path from 'node:path';
import { COPIES } from './inputs.js';

const CLI = path.join(process.env.RT_READY_DIST ?? path.join(import.meta.dirname, '../../dist'), 'cli.js');

const ARM64_FILES = [
  ...['entry-common', 'traps', 'fpsimd', 'irq', 'signal', 'process', 'debug-monitors'].map(
    (name) => `kernel/${name}.c`,
  ),
  ...['mm/fault.c', 'kvm/arm.c', 'Kconfig'],
].map((file) => `arch/arm64/${file}`);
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

const smoke = (workDir, ...args) => ({
  argv: [process.execPath, CLI, 'smoke', ...args, '--board', 'arm64', '--work-dir', workDir],
  succeeded: ({ status }) => status === 0,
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
    id: 'cold',
    work: 'Ten arm64 files, no cache',
    baseline: '`make ARCH=arm64 defconfig`',
    ratio: 1.5,
    runs: 5,
    prepare: (inputs) => ({
      ours: uncached('check', inputs.tree, '--patch', inputs.patch(ARM64_FILES)),
      baseline: defconfig(inputs),
    }),
  },
  {
    id: 'warm',
    work: 'Ten arm64 files, warm cache',
    baseline: '`make ARCH=arm64 defconfig`',
    ratio: 0.5,
    runs: 5,
    prepare: (inputs) => ({
      ours: rtReady('check', inputs.tree, '--patch', inputs.patch(ARM64_FILES), '--work-dir', `${inputs.scratch}/work`),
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
    id: 'scan',
    work: '`scan` of all architectures, no cache',
    baseline: '`checkpatch.pl -f arch/riscv/kernel/*.c`',
    ratio: 1.5,
    mib: 1024,
    runs: 3,
    prepare: ({ tree, sourcesIn }) => ({
      ours: uncached('scan', tree),
      baseline: checkpatch(tree, '-f', ...sourcesIn('arch/riscv/kernel')),
    }),
  },
  {
    id: 'release',
    work: '6.1 to 6.12 as one change',
    baseline: 'A scan of each',
    ratio: 1.5,
    mib: 2048,
    runs: 3,
    prepare: ({ repository }) => ({
      ours: uncached('check', repository(), '--base', 'old', '--head', 'new'),
      baseline: ['old', 'new'].map((tag) => uncached('scan', repository(), '--rev', tag)),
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
      // From 400 files on, a change is searched more narrowly, and would show no growth.
      return { ours: check(390), baseline: check(39) };
    },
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
    ratio: 0.25,
    runs: 1,
    prepare: (inputs) => ({
      setUp: [coldPair(inputs), keepOnlyCcache(`${inputs.scratch}/pair`)],
      ours: smoke(`${inputs.scratch}/pair`, inputs.freshCheckout(), '--patch', inputs.patch(['arch/arm64/mm/fault.c'])),
      baseline: coldBoot(inputs),
    }),
  },
];
