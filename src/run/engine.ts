import v8 from 'node:v8';

/**
 * A run lasts seconds, which is too short for V8's costliest optimisations to pay: compiling the C grammar's wasm a
 * second time takes longer than all the parsing. The heap's default growth would add a third to a scan's memory.
 */
const FLAGS = ['--no-wasm-dynamic-tiering', '--no-wasm-tier-up', '--no-turbo-inlining', '--heap-growing-percent=40'];

/** For entry points only, since it affects the whole process. */
export function tuneEngine(): void {
  for (const flag of FLAGS) v8.setFlagsFromString(flag);
}
