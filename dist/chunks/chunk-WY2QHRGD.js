import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  overlayTree
} from "./chunk-ACLFPCLA.js";
import {
  nodeTree
} from "./chunk-73COBJNM.js";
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
