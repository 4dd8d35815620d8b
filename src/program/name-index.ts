/** From a name to the files of a tree in which it stands. It is kept between runs, and serves all architectures. */
import { createHash } from 'node:crypto';
import type { Cache } from '../store/cache.ts';
import { keyOf, type Role } from '../syntax/c/name-scan.ts';
import { filesBelow, type FileNode } from '../tree/node.ts';
import { resolvePath } from '../tree/node-tree.ts';
import type { FileChange, Tree } from '../tree/tree.ts';
import { buildSegment, decodeSegment, encodeSegment, filesWithKey, stampOf, type Segment } from './index-segment.ts';
import { isCSource, isOutsideKernel } from './layout.ts';

/** Plain data, so that it crosses threads. Each layer speaks for its files, but for those that are `outdated`. */
export type NameIndex = readonly { paths: string[]; table: Uint32Array; outdated: ReadonlySet<string> }[];

type Files = (readonly [string, FileNode])[];

/** With more changed files than this, indexing them in every run would cost more than storing a new index once. */
const MAX_OUTDATED = 1000;

/** The files in which a name stands in one of these roles, sorted. A few more may be among them. */
export function filesWith(index: NameIndex, name: string, ...roles: Role[]): string[] {
  const found = new Set<string>();
  for (const role of roles) {
    const key = keyOf(name, role);
    for (const layer of index) {
      for (const file of filesWithKey(layer, key)) {
        const path = layer.paths[file] as string;
        if (!layer.outdated.has(path)) found.add(path);
      }
    }
  }
  return [...found].sort();
}

export const fileHas = (index: NameIndex, path: string, name: string, roles: readonly Role[]): boolean =>
  roles.some((role) => {
    const key = keyOf(name, role);
    return index.some(
      (layer) => !layer.outdated.has(path) && filesWithKey(layer, key).some((file) => layer.paths[file] === path),
    );
  });

/** A question to the index: a name and its roles. */
export type Lookup = [name: string, ...roles: Role[]];

/** Equal for two indexes that give the same answers. */
export function digestOfLookups(index: NameIndex, lookups: readonly Lookup[]): string {
  const hash = createHash('sha1');
  for (const [name, ...roles] of lookups) hash.update(`${filesWith(index, name, ...roles).join()}\n`);
  return hash.digest('base64');
}

export const indexedFiles = (index: NameIndex): string[] =>
  index.flatMap(({ paths, outdated }) => paths.filter((path) => !outdated.has(path))).sort();

/** Follows links that stay in the tree. */
function readable(tree: Tree, path: string, node = resolvePath(tree.root, path)): Files {
  const file = node?.kind === 'link' ? resolvePath(tree.root, path) : node;
  return file?.kind === 'file' && isCSource(path) && !isOutsideKernel(path) ? [[path, file]] : [];
}

function sourcesOf(tree: Tree): Files {
  return [...tree.root.children()]
    .filter(([name]) => !isOutsideKernel(`${name}/`))
    .flatMap(([name, node]) => filesBelow(node, name))
    .flatMap(([path, node]) => readable(tree, path, node));
}

function indexFiles(tree: Tree, files: Files): Segment {
  tree.prefetch(files.map(([path]) => path));
  return buildSegment(files);
}

const layerOf = ({ paths, table }: Segment, outdated: Iterable<string> = []): NameIndex[number] => ({
  paths,
  table,
  outdated: new Set(outdated),
});

/** Takes the index that is stored under `key`, and reads only the files that have changed since. */
export function openNameIndex(tree: Tree, cache: Cache, key: string): NameIndex {
  const files = sourcesOf(tree);
  const bytes = cache.getBytes(key);
  if (bytes) {
    const stored = decodeSegment(bytes);
    const unconfirmed = new Map(stored.paths.map((path, file) => [path, stored.stamps[file]]));
    const fresh = files.filter(([path, node]) => unconfirmed.get(path) !== stampOf(node) || !unconfirmed.delete(path));
    if (fresh.length <= MAX_OUTDATED) return [layerOf(stored, unconfirmed.keys()), layerOf(indexFiles(tree, fresh))];
  }
  const whole = indexFiles(tree, files);
  cache.setBytes(key, encodeSegment(whole));
  return [layerOf(whole)];
}

/** The index of `tree`, which differs by `changes` from the tree that `index` is of. */
export function withChanges(index: NameIndex, tree: Tree, changes: readonly FileChange[]): NameIndex {
  const paths = new Set(changes.flatMap(({ from, to }) => [from, to]).filter((path) => path !== undefined));
  const fresh = indexFiles(
    tree,
    [...paths].flatMap((path) => readable(tree, path)),
  );
  return [...index.map((layer) => ({ ...layer, outdated: new Set([...layer.outdated, ...paths]) })), layerOf(fresh)];
}
