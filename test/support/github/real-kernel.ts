import path from 'node:path';
import { kernelTree } from '../paths.ts';
import { git } from './repository.ts';

/** What an analysis of arm64 reads. RT_READY_WHOLE_KERNEL=1 commits every file. */
const ARM64_PARTS = [
  ...[
    '*Kconfig*',
    '*Makefile*',
    '*Kbuild*',
    'arch/arm64',
    ':!arch/*/boot/dts/*.dts*',
    'include',
    'kernel',
    'mm',
    'virt',
  ],
  ...['clocksource', 'irqchip', 'perf', 'tty/serial'].map((folder) => `drivers/${folder}`),
];

/** Makes a distribution kernel the double's main branch. The kernel's folder is only read. */
export function commitKernel({ repository, scratch }, version) {
  const tree = kernelTree(version);
  const env = { GIT_DIR: repository.dir, GIT_WORK_TREE: tree, GIT_INDEX_FILE: path.join(scratch, 'index') };
  repository.git('config', 'core.compression', '1');
  // With this threshold every file goes straight into one pack, and no fetch searches for deltas.
  repository.git('config', 'core.bigFileThreshold', '1');
  git(tree, ['add', '--force', '--', ...(process.env.RT_READY_WHOLE_KERNEL ? ['.'] : ARM64_PARTS)], { env });
  const commit = repository.git('commit-tree', '-m', `Linux ${version}`, git(tree, ['write-tree'], { env }).trim());
  repository.git('update-ref', 'refs/heads/main', commit);
}

export const ENTRY = 'arch/arm64/kernel/entry-common.c';

/** `el0_undef()` no longer unmasks interrupts before it sends SIGILL. */
export function maskUndef(text) {
  return text.replace(/(void noinstr el0_undef\([^}]*?)\tlocal_daif_restore\(DAIF_PROCCTX\);\n/, '$1');
}
