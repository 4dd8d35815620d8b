import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  overlayTree
} from "./chunk-TDLB6ZZ6.js";
import {
  memoryFolder,
  nodeTree
} from "./chunk-DJQIQ7D3.js";

// src/tree/memory-tree.ts
function emptyTree() {
  return nodeTree(memoryFolder(), () => ({ kind: "empty" }));
}
function memoryTree(files) {
  return overlayTree(emptyTree(), new Map(Object.entries(files)));
}

export {
  emptyTree,
  memoryTree
};
