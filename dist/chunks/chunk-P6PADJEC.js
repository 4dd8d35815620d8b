import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  overlayTree
} from "./chunk-IXBXRXQV.js";
import {
  nodeTree
} from "./chunk-7K57GM4F.js";
import {
  memoryFolder
} from "./chunk-PHZRSB3K.js";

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
