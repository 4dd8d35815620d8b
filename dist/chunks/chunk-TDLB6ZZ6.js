import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkDepth,
  fileAt,
  memoryFile,
  memoryFolder,
  nodeTree
} from "./chunk-DJQIQ7D3.js";

// src/tree/overlay-tree.ts
function editFolder(folder, edits) {
  const children = new Map(folder.children());
  const below = /* @__PURE__ */ new Map();
  for (const [path, file] of edits) {
    const slash = path.indexOf("/");
    if (slash >= 0) {
      const name = path.slice(0, slash);
      below.set(name, (below.get(name) ?? /* @__PURE__ */ new Map()).set(path.slice(slash + 1), file));
    } else if (file) {
      children.set(path, file);
    } else if (children.get(path)?.kind !== "folder") {
      children.delete(path);
    }
  }
  for (const [name, inner] of below) {
    const child = children.get(name);
    const edited = editFolder(child?.kind === "folder" ? child : memoryFolder(), inner);
    if (edited.children().size > 0) children.set(name, edited);
    else if (child?.kind === "folder") children.delete(name);
  }
  return memoryFolder(children);
}
function editTree(base, edits) {
  for (const path of edits.keys()) checkDepth(path);
  return nodeTree(
    editFolder(base.root, edits),
    () => ({
      kind: "edited",
      base: base.describe(),
      edits: [...edits].map(([path, file]) => [path, file?.describe() ?? null])
    }),
    (paths) => base.prefetch(paths.filter((path) => !edits.has(path)))
  );
}
function overlayTree(base, texts) {
  const edits = /* @__PURE__ */ new Map();
  for (const [path, text] of texts) {
    const isExecutable = fileAt(base.root, path)?.isExecutable();
    edits.set(path, text === void 0 ? void 0 : memoryFile(Buffer.from(text), "file", isExecutable));
  }
  return editTree(base, edits);
}

export {
  editFolder,
  editTree,
  overlayTree
};
