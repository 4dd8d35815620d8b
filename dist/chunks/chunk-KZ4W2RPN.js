import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  overlayTree
} from "./chunk-ZCJCEEWE.js";
import {
  nodeTree
} from "./chunk-I3DFQILB.js";
import {
  memoryFolder
} from "./chunk-VYZD55WV.js";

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
