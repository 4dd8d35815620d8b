import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  decodeBytes,
  decodeText
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/common/memo.ts
function remember(store, key, compute) {
  const known = store.get(key);
  if (known !== void 0 || store.has(key)) return known;
  const value = compute();
  store.set(key, value);
  return value;
}
function addTo(lists, key, value) {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
var detached = (value) => structuredClone(value);
var LastingMap = class extends Map {
  set(key, value) {
    return super.set(this.has(key) ? key : detached(key), value);
  }
};
var annotationCount = 0;
var NOTHING = /* @__PURE__ */ Symbol();
function annotation(compute) {
  const position = annotationCount++;
  return (key) => {
    const known = key.annotations?.[position];
    if (known !== void 0) return known === NOTHING ? void 0 : known;
    const value = compute(key);
    (key.annotations ??= new Array(annotationCount))[position] = value === void 0 ? NOTHING : value;
    return value;
  };
}

// src/tree/limits.ts
var MIB = 1024 * 1024;
var MAX_FILE_BYTES = 128 * MIB;
var MAX_PATCH_BYTES = 500 * MIB;
var MAX_KERNEL_CONFIG_BYTES = 16 * MIB;
var MAX_COMMITS = 1e3;
var MAX_FOLDER_DEPTH = 64;
var MAX_LINK_HOPS = 40;
var MAX_PATH_LENGTH = 4096;
var MAX_HUNK_SEARCH = 2e8;
function checkSize(what, bytes, limit) {
  if (bytes <= limit) return;
  throw new UserError(`${what} is larger than the limit of ${limit / MIB} MiB. Split it or leave it out.`);
}
function checkDepth(path) {
  if (path.split("/").length <= MAX_FOLDER_DEPTH) return;
  throw new UserError(`${path.slice(0, 200)} lies more than ${MAX_FOLDER_DEPTH} folders deep. Move it further up.`);
}

// src/tree/node.ts
import { createHash } from "node:crypto";
function blobId(bytes) {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
function memoryFile(bytes, kind = "file", isExecutable = false) {
  let id;
  return {
    kind,
    bytes: () => bytes,
    id: () => id ??= blobId(bytes),
    isExecutable: () => isExecutable,
    stamp: () => void 0,
    describe: () => ({ kind, base64: bytes.toString("base64"), isExecutable })
  };
}
function memoryFolder(children = /* @__PURE__ */ new Map()) {
  return { kind: "folder", children: () => children };
}
function nodeAt(root, path) {
  let node = root;
  for (const name of path ? path.split("/") : []) {
    node = node?.kind === "folder" ? node.children().get(name) : void 0;
  }
  return node;
}
function fileAt(root, path) {
  const node = nodeAt(root, path);
  return node?.kind === "folder" ? void 0 : node;
}
function childPath(folder, name) {
  return folder ? `${folder}/${name}` : name;
}
var textIn = (file) => decodeText(file.borrowBytes?.() ?? file.bytes());
function filesBelow(node, path, found = []) {
  if (node?.kind === "folder") {
    checkDepth(path);
    for (const [name, child] of node.children()) filesBelow(child, childPath(path, name), found);
  } else if (node) {
    found.push([path, node]);
  }
  return found;
}

// src/tree/node-tree.ts
function walk(root, path) {
  if (path.startsWith("/")) return [];
  const pending = path.split("/").reverse();
  const trail = [{ name: "", node: root }];
  let hops = 0;
  for (let name = pending.pop(); name !== void 0; name = pending.pop()) {
    const folder = trail.at(-1)?.node;
    if (folder?.kind !== "folder") return void 0;
    if (name === "..") trail.pop();
    if (trail.length === 0) return [];
    if (name === ".." || name === "." || name === "") continue;
    const node = folder.children().get(name);
    if (!node) return void 0;
    if (node.kind === "link") {
      const target = decodeBytes(node.bytes());
      if (target.startsWith("/")) return [];
      if (++hops > MAX_LINK_HOPS || target === "" || target.length > MAX_PATH_LENGTH) return void 0;
      pending.push(...target.split("/").reverse());
    } else {
      trail.push({ name, node });
    }
  }
  return trail;
}
function resolvePath(root, path) {
  return walk(root, path)?.at(-1)?.node;
}
function realPath(root, path) {
  const [top, ...steps] = walk(root, path) ?? [];
  return top && steps.map(({ name }) => name).join("/");
}
var leadsOutside = (root, path) => walk(root, path)?.length === 0;
function remembered(known, compute) {
  return (path) => remember(known, path, () => compute(path));
}
function nodeTree(root, describe, prefetch = () => void 0) {
  const found = /* @__PURE__ */ new Map();
  const listed = /* @__PURE__ */ new Map();
  const walked = /* @__PURE__ */ new Map();
  const read = /* @__PURE__ */ new Set();
  const find = remembered(found, (path) => resolvePath(root, path));
  function findFile(path) {
    const node = find(path);
    return node?.kind === "file" ? node : void 0;
  }
  function contentOf(path) {
    read.add(path);
    return findFile(path);
  }
  function childrenOf(folder) {
    const node = find(folder);
    return node?.kind === "folder" ? node.children() : /* @__PURE__ */ new Map();
  }
  const list = remembered(listed, (folder) => {
    const children = childrenOf(folder);
    return [...children.keys()].sort().flatMap((name) => {
      const child = children.get(name);
      const node = child?.kind === "link" ? find(childPath(folder, name)) : child;
      return node ? { name, isFolder: node.kind === "folder" } : [];
    });
  });
  const files = remembered(walked, (folder) => {
    const node = find(folder);
    if (node?.kind !== "folder") return [];
    const below = filesBelow(node, folder.replace(/\/$/, ""));
    return below.flatMap(([path, file]) => file.kind === "file" || findFile(path) ? path : []).sort();
  });
  return {
    root,
    list,
    read(path) {
      const file = contentOf(path);
      return file && textIn(file);
    },
    exists: (path) => find(path) !== void 0,
    files,
    version: (path) => contentOf(path)?.id(),
    prefetch,
    describe,
    asked: () => ({
      paths: [...found.keys()],
      read: [...read],
      listed: [...listed.keys()],
      walked: [...walked.keys()]
    })
  };
}

export {
  remember,
  addTo,
  detached,
  LastingMap,
  annotation,
  MAX_FILE_BYTES,
  MAX_PATCH_BYTES,
  MAX_KERNEL_CONFIG_BYTES,
  MAX_COMMITS,
  MAX_PATH_LENGTH,
  MAX_HUNK_SEARCH,
  checkSize,
  checkDepth,
  blobId,
  memoryFile,
  memoryFolder,
  nodeAt,
  fileAt,
  childPath,
  textIn,
  filesBelow,
  resolvePath,
  realPath,
  leadsOutside,
  nodeTree
};
