import { checkDepth } from './limits.ts';
import { nodeTree } from './node-tree.ts';
import { fileAt, memoryFile, memoryFolder, type FileNode, type FolderNode } from './node.ts';
import type { Tree } from './tree.ts';

/** New content by path; undefined deletes the file. */
export type Edits = ReadonlyMap<string, FileNode | undefined>;

/** `folder` with the edits made. Only the folders on the way to an edit are new; one that ends up empty goes. */
export function editFolder(folder: FolderNode, edits: Edits): FolderNode {
  const children = new Map(folder.children());
  const below = new Map<string, Map<string, FileNode | undefined>>();
  for (const [path, file] of edits) {
    const slash = path.indexOf('/');
    if (slash >= 0) {
      const name = path.slice(0, slash);
      below.set(name, (below.get(name) ?? new Map()).set(path.slice(slash + 1), file));
    } else if (file) {
      children.set(path, file);
    } else if (children.get(path)?.kind !== 'folder') {
      children.delete(path);
    }
  }
  for (const [name, inner] of below) {
    const child = children.get(name);
    const edited = editFolder(child?.kind === 'folder' ? child : memoryFolder(), inner);
    if (edited.children().size > 0) children.set(name, edited);
    else if (child?.kind === 'folder') children.delete(name);
  }
  return memoryFolder(children);
}

export function editTree(base: Tree, edits: Edits): Tree {
  for (const path of edits.keys()) checkDepth(path);
  return nodeTree(
    editFolder(base.root, edits),
    () => ({
      kind: 'edited',
      base: base.describe(),
      edits: [...edits].map(([path, file]) => [path, file?.describe() ?? null]),
    }),
    (paths) => base.prefetch(paths.filter((path) => !edits.has(path))),
  );
}

/** `base` with some files replaced, added or, where the text is undefined, deleted. */
export function overlayTree(base: Tree, texts: ReadonlyMap<string, string | undefined>): Tree {
  const edits = new Map<string, FileNode | undefined>();
  for (const [path, text] of texts) {
    const isExecutable = fileAt(base.root, path)?.isExecutable();
    edits.set(path, text === undefined ? undefined : memoryFile(Buffer.from(text), 'file', isExecutable));
  }
  return editTree(base, edits);
}
