import { nodeTree } from './node-tree.ts';
import { memoryFolder } from './node.ts';
import { overlayTree } from './overlay-tree.ts';
import type { Tree } from './tree.ts';

export function memoryTree(files: Readonly<Record<string, string>>): Tree {
  return overlayTree(nodeTree(memoryFolder()), new Map(Object.entries(files)));
}
