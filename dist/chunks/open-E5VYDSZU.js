import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeBase,
  openRepository,
  resolveCommit
} from "./chunk-EJ7QJFAK.js";
import {
  GitBlob,
  SUBMODULE_MODE,
  commitTree
} from "./chunk-PXHCUWUS.js";
import "./chunk-LTOYJJJG.js";
import "./chunk-6GE7R2FB.js";
import {
  isSameFile
} from "./chunk-MPGMTOOQ.js";
import {
  folderTree
} from "./chunk-6FM7ISAR.js";
import {
  editTree
} from "./chunk-TDLB6ZZ6.js";
import "./chunk-MGLWJNJ6.js";
import {
  fileAt
} from "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/tree/git/open.ts
import { posix as posix2 } from "node:path";

// src/tree/git/working-tree.ts
import { posix } from "node:path";
var DIFF_INDEX = [
  "diff-index",
  "--raw",
  "-z",
  "--no-abbrev",
  "--no-renames",
  "--relative",
  "--ignore-submodules=all"
];
var RAW_ENTRY = /:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]+)\0/g;
function isEntered(tree, folder) {
  const { dir, base } = posix.parse(folder);
  return folder.endsWith("/") && ["Makefile", "Kbuild"].some((name) => tree.read(posix.join(dir, name))?.includes(`${base}/`));
}
async function workingTree(repository, head) {
  const [differences, untracked, newFolders] = await Promise.all([
    repository.run([...DIFF_INDEX, head, "--"]),
    repository.run(["ls-files", "-z", "--others", "--exclude-standard"]),
    repository.run(["ls-files", "-z", "--others", "--exclude-standard", "--directory"])
  ]);
  const committed = commitTree(repository, head, repository.prefix);
  const onDisk = folderTree(repository.dir);
  const disk = onDisk.root;
  for (const folder of newFolders.split("\0")) if (isEntered(onDisk, folder)) onDisk.files(folder);
  const edits = /* @__PURE__ */ new Map();
  for (const [, mode = "", id = "", status, path = ""] of differences.matchAll(RAW_ENTRY)) {
    if (status === "D") onDisk.exists(path);
    if (status === "D" || mode === SUBMODULE_MODE) edits.set(path, void 0);
    else edits.set(path, /^0+$/.test(id) ? fileAt(disk, path) : new GitBlob(repository, path, mode, id));
  }
  for (const path of untracked.split("\0")) {
    const file = fileAt(disk, path);
    if (file) edits.set(path, file);
  }
  return editTree(
    committed,
    new Map([...edits].filter(([path, file]) => !isSameFile(fileAt(committed.root, path), file)))
  );
}

// src/tree/git/open.ts
function kernelPrefix(repository, below = "") {
  return posix2.join(repository.prefix, below, ".", "/").replace(/^\.?\//, "");
}
async function openCommit(dir, rev, below) {
  const repository = await openRepository(dir);
  const commit = await resolveCommit(repository, rev);
  const prefix = kernelPrefix(repository, below);
  return { tree: commitTree(repository, commit, prefix), commit, prefix, notes: [] };
}
async function openSparse(dir) {
  const repository = await openRepository(dir);
  return repository.isSparse ? workingTree(repository, await resolveCommit(repository, "HEAD")) : void 0;
}
async function openSides(options) {
  const repository = await openRepository(options.dir);
  if (options.head === void 0 && !repository.hasWorkTree) {
    throw new UserError(`${options.dir} has no working tree. Name the head with --head REV.`);
  }
  const prefix = kernelPrefix(repository, options.prefix);
  const [named, tip] = await Promise.all([
    resolveCommit(repository, options.mergeBase ?? options.base),
    resolveCommit(repository, options.head ?? "HEAD")
  ]);
  const baseCommit = options.mergeBase ? named : await mergeBase(repository, named, tip);
  const base = commitTree(repository, baseCommit, prefix);
  if (options.head !== void 0)
    return { base, head: commitTree(repository, tip, prefix), baseCommit, headCommit: tip, prefix };
  const kernel = prefix === repository.prefix ? repository : await openRepository(posix2.join(options.dir, options.prefix ?? ""));
  return { base, head: await workingTree(kernel, tip), baseCommit, prefix };
}
export {
  openCommit,
  openSides,
  openSparse
};
