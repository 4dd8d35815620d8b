import type { Tree } from './tree.ts';

/** Base, head and the same two under an RT queue. A server that sees ever new versions must not keep them all. */
const VERSIONS_PER_PATH = 4;

const memos: Map<string, unknown>[] = [];

/** Frees what every memo holds about some files. */
export function forgetContents(isDone: (path: string) => boolean): void {
  for (const memo of memos) for (const path of memo.keys()) if (isDone(path)) memo.delete(path);
}

/**
 * Remembers what `compute` makes of a file, by path and content, so that base, head and all architectures share the
 * work. The result is undefined for a missing file. Callers must not change what they get.
 */
export function perContent<T>(compute: (text: string, path: string) => T): (tree: Tree, path: string) => T | undefined {
  const known = new Map<string, { version: string; value: T }[]>();
  memos.push(known);
  return (tree, path) => {
    const version = tree.version(path);
    if (version === undefined) return undefined;
    const versions = known.get(path) ?? [];
    for (const entry of versions) if (entry.version === version) return entry.value;
    const value = compute(tree.read(path) ?? '', path);
    known.set(path, [{ version, value }, ...versions.slice(0, VERSIONS_PER_PATH - 1)]);
    return value;
  };
}
