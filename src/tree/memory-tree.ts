import { nodeTree } from './node-tree.ts';
import { memoryFolder } from './node.ts';
import { overlayTree } from './overlay-tree.ts';
import type { Tree } from './tree.ts';

export function emptyTree(): Tree {
  return nodeTree(memoryFolder(), () => ({ kind: 'empty' }));
}

export function memoryTree(files: Readonly<Record<string, string>>): Tree {
  return overlayTree(emptyTree(), new Map(Object.entries(files)));
}
