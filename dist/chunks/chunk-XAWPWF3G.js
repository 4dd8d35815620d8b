import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  listArchitectures
} from "./chunk-MGLWJNJ6.js";

// src/verdict/declared.ts
var SELECTS_RT = /^[ \t]*select[ \t]+ARCH_SUPPORTS_RT\b/m;
var SELECTS_GENERIC_ENTRY = /^[ \t]*select[ \t]+GENERIC_(?:IRQ_)?ENTRY\b/m;
function mentions(tree, arch, line) {
  return tree.list(`arch/${arch}`).some(({ name }) => name.startsWith("Kconfig") && line.test(tree.read(`arch/${arch}/${name}`) ?? ""));
}
var mentionsSelect = (tree, arch) => mentions(tree, arch, SELECTS_RT);
function sameKindFirst(tree, arch, ports) {
  const kind = mentions(tree, arch, SELECTS_GENERIC_ENTRY);
  const alike = ports.filter((port) => mentions(tree, port, SELECTS_GENERIC_ENTRY) === kind);
  return [.../* @__PURE__ */ new Set([...alike, ...ports])];
}
function likelyDeclared(trees, { ships }) {
  const selecting = trees.flatMap((tree) => listArchitectures(tree).filter((arch) => mentionsSelect(tree, arch)));
  return [.../* @__PURE__ */ new Set([...Object.keys(ships), ...selecting])].sort();
}

export {
  mentionsSelect,
  sameKindFirst,
  likelyDeclared
};
