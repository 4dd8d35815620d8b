import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changeBetween
} from "./chunk-MPGMTOOQ.js";
import {
  folderTree,
  orExplain
} from "./chunk-6FM7ISAR.js";
import {
  isKernel,
  requireKernel
} from "./chunk-MGLWJNJ6.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/open.ts
import fs from "node:fs";
import path from "node:path";
var loadGit = () => import("./open-E5VYDSZU.js");
var loadHistory = () => import("./history-K3SU37FN.js");
function existingFolder(dir) {
  if (!orExplain(dir, () => fs.statSync(dir, { throwIfNoEntry: false }))?.isDirectory()) {
    throw new UserError(`${dir} is not a folder. Name the top folder of an unpacked Linux kernel.`);
  }
  return fs.realpathSync(dir);
}
function findCheckout(dir) {
  if (fs.existsSync(path.join(dir, ".git"))) return dir;
  return path.dirname(dir) === dir ? void 0 : findCheckout(path.dirname(dir));
}
async function checkedOutCommit(dir, isModule) {
  if (findCheckout(fs.realpathSync(dir)) === void 0) return void 0;
  return (await loadHistory()).findKernelCommit(dir, "HEAD", isModule);
}
function maybeSparse(checkout) {
  const dotGit = path.join(checkout, ".git");
  const named = fs.statSync(dotGit).isFile() ? /^gitdir: (.+)/.exec(fs.readFileSync(dotGit, "utf8"))?.[1] : void 0;
  return fs.existsSync(path.resolve(checkout, named ?? ".git", "info/sparse-checkout"));
}
async function openFolder(dir) {
  const checkout = findCheckout(dir);
  const prefix = checkout === void 0 || checkout === dir ? "" : `${path.relative(checkout, dir)}/`;
  const sparse = checkout !== void 0 && maybeSparse(checkout) ? await (await loadGit()).openSparse(dir) : void 0;
  return { tree: sparse ?? folderTree(dir), prefix, notes: [] };
}
async function openTree({ dir, rev, prefix, rtPatch, isModule }) {
  const folder = existingFolder(dir);
  const opened = rev === void 0 ? await openFolder(folder) : await (await loadGit()).openCommit(folder, rev, prefix);
  if (!isModule) requireKernel(opened.tree, rev === void 0 ? dir : `${dir} at ${rev}`);
  if (rtPatch === void 0) return opened;
  const { treeWithQueue } = await import("./rt-queue-7W7WBVZJ.js");
  return { ...opened, tree: await treeWithQueue(opened.tree, { path: rtPatch }) };
}
async function openPatch({ dir, isModule, baseCommit = true }, patch) {
  const folder = await openTree({ dir, isModule });
  return (await import("./open-QH76AHZL.js")).openSeries(folder, path.resolve(dir), patch, baseCommit);
}
async function openRevisions(options) {
  const sides = await (await loadGit()).openSides({ ...options, dir: existingFolder(options.dir) });
  const { base, head } = sides;
  if (!options.isModule) {
    requireKernel(head, options.head === void 0 ? options.dir : `${options.dir} at ${options.head}`);
    requireKernel(base, `${options.dir} at ${options.base}`);
  }
  const maySubmodule = sides.prefix !== "" || head.exists(".gitmodules");
  return {
    ...changeBetween(base, head),
    ...sides,
    submodules: maySubmodule ? await (await loadHistory()).changedSubmodules(options.dir, sides) : [],
    steps: async () => (await loadHistory()).commitsOf(options.dir, sides)
  };
}
async function namesFolder(dir, name) {
  if (!fs.existsSync(path.join(name, "Kconfig")) || !isKernel(folderTree(name))) return false;
  return await (await loadHistory()).findKernelCommit(existingFolder(dir), name) === void 0;
}
async function openFolders({ dir, head: headName }, baseDir) {
  const isFolder = headName !== void 0 && await namesFolder(dir, headName);
  const { tree: base } = await openTree({ dir: baseDir });
  const { tree: head, prefix, commit } = await openTree(isFolder ? { dir: headName } : { dir, rev: headName });
  if (commit === void 0 && existingFolder(baseDir) === existingFolder(headName ?? dir)) {
    throw new UserError(`Base and head are both ${baseDir}. Name the newer kernel as TREE, and the older with --base.`);
  }
  return { ...changeBetween(base, head), prefix, baseDir, headCommit: commit };
}
async function openPlainChange(options) {
  const { dir, mergeBase, base = mergeBase, head, patch } = options;
  if (patch !== void 0 && base === void 0 && head === void 0) return openPatch(options, patch);
  if (patch !== void 0 || base === void 0) {
    throw new UserError("Name the change either with --base REV (and perhaps --head REV) or with --patch FILE.");
  }
  const isFolder = mergeBase === void 0 && await namesFolder(dir, base);
  return isFolder ? openFolders(options, base) : openRevisions({ ...options, base });
}
async function openChange(options) {
  const change = await openPlainChange(options);
  if (options.rtPatch === void 0) return change;
  const { changeWithQueue } = await import("./rt-queue-7W7WBVZJ.js");
  return changeWithQueue(change, { path: options.rtPatch });
}

export {
  checkedOutCommit,
  openTree,
  openChange
};
