import type { Tree } from './tree.ts';

/** Base, head and the same two under an RT queue. A server that sees ever new versions must not keep them all. */
const VERSIONS_PER_PATH = 4;

const memos: Map<string, unknown>[] = [];

/** Frees what every memo holds about some files. */
export function forgetContents(isDone: (path: string) => boolean): void {
  for (const memo of memos) for (const path of memo.keys()) if (isDone(path)) memo.delete(path);
}

export interface ContentMemo<T> {
  (tree: Tree, path: string): T | undefined;
  /** What is remembered already. Reads nothing. */
  peek(tree: Tree, path: string): T | undefined;
}

/**
 * Remembers what `compute` makes of a file, by path and content, so that base, head and all architectures share the
 * work. The result is undefined for a missing file. Callers must not change what they get.
 */
export function perContent<T>(
  compute: (text: string, path: string) => T,
  read: (tree: Tree, path: string) => string | undefined = (tree, path) => tree.read(path),
): ContentMemo<T> {
  const known = new Map<string, { version: string; value: T }[]>();
  memos.push(known);
  const get = (tree: Tree, path: string): T | undefined => {
    const version = tree.version(path);
    if (version === undefined) return undefined;
    const versions = known.get(path) ?? [];
    for (const entry of versions) if (entry.version === version) return entry.value;
    const value = compute(read(tree, path) ?? '', path);
    known.set(path, [{ version, value }, ...versions.slice(0, VERSIONS_PER_PATH - 1)]);
    return value;
  };
  const peek = (tree: Tree, path: string): T | undefined =>
    known.get(path)?.find(({ version }) => version === tree.version(path))?.value;
  return Object.assign(get, { peek });
}
