import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  MAX_FILE_BYTES,
  blobId,
  checkSize,
  childPath,
  nodeTree
} from "./chunk-DJQIQ7D3.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/folder-tree.ts
import fs from "node:fs";
import path from "node:path";

// src/tree/build-products.ts
var ANYWHERE = /\.(?:o|ko|a|mod|mod\.c)$|^\..+\.(?:cmd|d|tmp)$|^\.tmp_|^modules\.order$/;
var AT_TOP = /^(?:\.config(?:\.old)?|\.version|\.vmlinux.*|vmlinux(?:\..*)?|System\.map|Module\.symvers|modules\.(?:builtin.*|nsdeps)|\.pc)$/;
var GENERATED_FOLDER = /^(?:include\/config|(?:arch\/[^/]+\/)?include\/generated)$/;
function withoutBuildProducts(folder, entries) {
  if (folder !== "" && isOutputFolder(entries)) return [];
  const built = new Set(
    entries.flatMap(({ name }) => name[0] === "." && name.endsWith(".cmd") ? name.slice(1, -4) : [])
  );
  return entries.filter((entry) => {
    const { name } = entry;
    if (name === ".git" || folder === "" && AT_TOP.test(name)) return false;
    return entry.isDirectory() ? !GENERATED_FOLDER.test(`${folder}/${name}`) : !built.has(name) && !ANYWHERE.test(name);
  });
}
function isOutputFolder(entries) {
  return entries.some((entry) => entry.name === "source" && entry.isSymbolicLink()) && entries.some((entry) => entry.name === ".config");
}

// src/tree/folder-tree.ts
var CLOCK_GRAIN_MS = 2e3;
var lastRead;
function orExplain(location, access) {
  try {
    return access();
  } catch (error) {
    const { code } = error;
    if (!code) throw error;
    throw new UserError(`Cannot read ${location} (${code}). Check that it exists and that you may read it.`);
  }
}
function readLimited(location) {
  const descriptor = fs.openSync(location, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW);
  try {
    const { size } = fs.fstatSync(descriptor);
    checkSize(location, size, MAX_FILE_BYTES);
    const bytes = Buffer.allocUnsafe(size);
    let filled = 0;
    for (let count = 1; count > 0 && filled < size; filled += count) {
      count = fs.readSync(descriptor, bytes, filled, size - filled, null);
    }
    return bytes.subarray(0, filled);
  } finally {
    fs.closeSync(descriptor);
  }
}
var DiskFile = class {
  constructor(kind, location) {
    this.kind = kind;
    this.location = location;
  }
  kind;
  location;
  knownId;
  bytes() {
    if (lastRead?.file === this) return lastRead.bytes;
    const { kind, location } = this;
    const bytes = orExplain(
      location,
      () => kind === "link" ? fs.readlinkSync(location, "buffer") : readLimited(location)
    );
    lastRead = { file: this, bytes };
    return bytes;
  }
  id() {
    return this.knownId ??= blobId(this.bytes());
  }
  isExecutable() {
    return this.kind === "file" && (this.stat().mode & 64) !== 0;
  }
  stamp() {
    const { ino, size, mtimeMs, ctimeMs } = this.stat();
    return Date.now() - ctimeMs < CLOCK_GRAIN_MS ? void 0 : `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
  }
  describe() {
    return { kind: this.kind, location: this.location };
  }
  stat() {
    return orExplain(this.location, () => fs.lstatSync(this.location));
  }
};
function diskFolder(top, folder) {
  const location = `${top}/${folder}`;
  let children;
  function load() {
    const entries = orExplain(location, () => fs.readdirSync(location, { withFileTypes: true }));
    const nodes = /* @__PURE__ */ new Map();
    for (const entry of withoutBuildProducts(folder, entries)) {
      if (entry.name.includes("\uFFFD")) continue;
      const child = childPath(folder, entry.name);
      if (entry.isFile()) nodes.set(entry.name, new DiskFile("file", `${top}/${child}`));
      else if (entry.isDirectory()) nodes.set(entry.name, diskFolder(top, child));
      else if (entry.isSymbolicLink()) nodes.set(entry.name, new DiskFile("link", `${top}/${child}`));
    }
    return nodes;
  }
  return { kind: "folder", children: () => children ??= load() };
}
function folderTree(dir) {
  const top = path.resolve(dir);
  return nodeTree(diskFolder(top, ""), () => ({ kind: "folder", dir: top }));
}

export {
  orExplain,
  DiskFile,
  folderTree
};
