import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  openRepository,
  resolveCommit
} from "./chunk-EJ7QJFAK.js";
import {
  commitTree
} from "./chunk-PXHCUWUS.js";
import "./chunk-LTOYJJJG.js";
import "./chunk-6GE7R2FB.js";
import {
  compareTrees
} from "./chunk-MPGMTOOQ.js";
import "./chunk-MGLWJNJ6.js";
import {
  MAX_COMMITS
} from "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/tree/git/history.ts
async function unlessRefused(ask) {
  try {
    return await ask();
  } catch (error) {
    if (error instanceof UserError) return void 0;
    throw error;
  }
}
function findKernelCommit(dir, revision, isModule = false) {
  return unlessRefused(async () => {
    const repository = await openRepository(dir);
    const commit = await resolveCommit(repository, revision);
    const path = `${repository.prefix}${isModule ? "" : "Kconfig"}`;
    const found = await repository.run(["rev-parse", "--verify", "--quiet", `${commit}:${path}`]);
    return found.trim() === "" ? void 0 : commit;
  });
}
async function relation(dir, inner, outer) {
  const repository = await openRepository(dir);
  const [a, b] = await Promise.all([resolveCommit(repository, inner), resolveCommit(repository, outer)]);
  if (a === b) return "same";
  return (await repository.run(["merge-base", a, b])).trim() === a ? "ancestor" : "other";
}
async function commitsOf(dir, { head, baseCommit, headCommit, prefix }) {
  const repository = await openRepository(dir);
  const tip = headCommit ?? await resolveCommit(repository, "HEAD");
  const list = async (...options) => {
    const listed = await repository.run(["rev-list", ...options, `${baseCommit}..${tip}`, "--"]);
    return listed.split("\n").filter(Boolean);
  };
  const lines = await list("--first-parent", `--max-count=${MAX_COMMITS + 1}`, "--format=>%H %P>%s");
  const commits = lines.flatMap((line) => {
    const [, ids = "", subject = ""] = /^>([^>]*)>(.*)/.exec(line) ?? [];
    const [commit, parent, ...merged] = ids.trim().split(" ");
    return commit ? [{ commit, parent, merged, subject }] : [];
  });
  if (commits.length > MAX_COMMITS || commits.some(({ parent }) => parent === void 0)) return [];
  const own = new Set(commits.some(({ merged }) => merged.length > 0) ? await list() : []);
  const treeAt = (commit) => commitTree(repository, commit, prefix);
  const steps = commits.filter(({ merged }) => merged.length === 0 || merged.some((commit) => own.has(commit))).reverse().map(({ commit, parent = "", subject }) => ({
    entry: { subject, commit },
    sides: () => ({ base: treeAt(parent), head: treeAt(commit) })
  }));
  if (headCommit !== void 0 || compareTrees(treeAt(tip), head).length === 0) return steps;
  return [...steps, { entry: { subject: "Uncommitted changes" }, sides: () => ({ base: treeAt(tip), head }) }];
}
async function changedSubmodules(dir, { baseCommit = "", headCommit = "HEAD", prefix }) {
  const repository = await openRepository(dir);
  const listed = await repository.run([
    "diff-tree",
    "-r",
    "-z",
    "--no-renames",
    "--ignore-submodules=none",
    baseCommit,
    headCommit
  ]);
  return [...listed.matchAll(/:\d+ 160000 [^\0]*\0([^\0]*)/g)].flatMap(
    ([, path = ""]) => path.startsWith(prefix) ? path.slice(prefix.length) : []
  );
}
export {
  changedSubmodules,
  commitsOf,
  findKernelCommit,
  relation
};
