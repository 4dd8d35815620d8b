import { checkDepth, MAX_LINK_HOPS } from './limits.ts';
import { childPath, decodeBytes, decodeText, type FileNode, type FolderNode, type TreeNode } from './node.ts';
import type { Tree, TreeEntry } from './tree.ts';

/** The node that a path names, through `..` and links. Undefined if it is missing or the way leaves the tree. */
export function resolvePath(root: FolderNode, path: string): TreeNode | undefined {
  if (path.startsWith('/')) return undefined;
  const pending = path.split('/').reverse();
  const trail: TreeNode[] = [root];
  let hops = 0;
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const folder = trail.at(-1);
    if (folder?.kind !== 'folder') return undefined;
    if (name === '' || name === '.') continue;
    if (name === '..') {
      trail.pop();
      continue;
    }
    const node = folder.children().get(name);
    if (!node) return undefined;
    if (node.kind === 'link') {
      const target = decodeBytes(node.bytes());
      if (++hops > MAX_LINK_HOPS || target.startsWith('/') || target.length > MAX_LINK_LENGTH) return undefined;
      pending.push(...target.split('/').reverse());
    } else {
      trail.push(node);
    }
  }
  return trail.at(-1);
}

/** PATH_MAX. Git and patches can hold longer links than a file system can. */
const MAX_LINK_LENGTH = 4096;

function remembered<T>(compute: (path: string) => T): (path: string) => T {
  const known = new Map<string, T>();
  return (path) => {
    const value = known.get(path);
    if (value !== undefined || known.has(path)) return value as T;
    const computed = compute(path);
    known.set(path, computed);
    return computed;
  };
}

/** The view of a root node. `load` is told of files that will be read soon. */
export function nodeTree(root: FolderNode, load?: (files: FileNode[]) => void): Tree {
  const find = remembered((path) => resolvePath(root, path));

  function findFile(path: string): FileNode | undefined {
    const node = find(path);
    return node?.kind === 'file' ? node : undefined;
  }

  function childrenOf(folder: string): ReadonlyMap<string, TreeNode> {
    const node = find(folder);
    return node?.kind === 'folder' ? node.children() : new Map();
  }

  const list = remembered((folder): TreeEntry[] => {
    const children = childrenOf(folder);
    return [...children.keys()].sort().flatMap((name) => {
      const child = children.get(name);
      const node = child?.kind === 'link' ? find(childPath(folder, name)) : child;
      return node ? { name, isFolder: node.kind === 'folder' } : [];
    });
  });

  function collect(folder: string, children: ReadonlyMap<string, TreeNode>, found: string[]): string[] {
    checkDepth(folder);
    for (const [name, node] of children) {
      const path = childPath(folder, name);
      if (node.kind === 'folder') collect(path, node.children(), found);
      else if (node.kind === 'file' || findFile(path)) found.push(path);
    }
    return found;
  }

  return {
    root,
    list,
    read(path) {
      const file = findFile(path);
      return file && decodeText(file.bytes());
    },
    exists: (path) => find(path) !== undefined,
    files: remembered((folder) => collect(folder.replace(/\/$/, ''), childrenOf(folder), []).sort()),
    version: (path) => findFile(path)?.id(),
    prefetch: (paths) => load?.(paths.flatMap((path) => findFile(path) ?? [])),
  };
}
