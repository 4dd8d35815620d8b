import v8 from 'node:v8';
import vm from 'node:vm';

/** The analysis keeps every core busy, so the compiler's threads take their time from it. Only the hottest code earns that. */
const OPTIMISE_LATE = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=700000']
  : ['--invocation-count-for-maglev=2000', '--invocation-count-for-turbofan=30000'];

/** In percent. The heap mostly grows by what stays in use, and `collectGarbage` is called when that is let go. */
const HEAP_GROWTH = 200;

/**
 * A collection takes time for what is still in use, so the best moment for one is right after much has been let go.
 * It also packs what is left. V8 alone hardly does, and the gaps, too small for a file's text, then grow without end.
 * Does nothing in a program that uses rt-ready as a library.
 */
export function collectGarbage(): void {
  const collect = vm.runInNewContext('globalThis.gc') as (() => void) | undefined;
  if (!collect) return;
  v8.setFlagsFromString('--compact-on-every-full-gc');
  collect();
  v8.setFlagsFromString('--no-compact-on-every-full-gc');
}

/** In bytes, how large this thread's heap may grow. Node sets it by the machine's memory. */
export const heapLimit = (): number => v8.getHeapStatistics().heap_size_limit;

/** For entry points only, since it affects the whole process. */
export function tuneEngine(): void {
  for (const flag of [...OPTIMISE_LATE, `--heap-growing-percent=${HEAP_GROWTH}`, '--expose-gc'])
    v8.setFlagsFromString(flag);
}
