import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  applyPatches,
  readSeries
} from "./chunk-LKX6CJB6.js";
import {
  FILE_SYSTEM
} from "./chunk-JVUQTM5H.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-ZIULOP4P.js";
import {
  compareTrees,
  sortChanges
} from "./chunk-MPGMTOOQ.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import {
  listSome
} from "./chunk-C2K2EEF6.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/tree/patch/open.ts
async function openBaseCommit({ baseCommit }, dir) {
  if (baseCommit === void 0) return void 0;
  const { findKernelCommit } = await import("./history-K3SU37FN.js");
  const [commit, checkout] = await Promise.all([findKernelCommit(dir, baseCommit), findKernelCommit(dir, "HEAD")]);
  if (commit === void 0 || commit === checkout) return void 0;
  return (await import("./open-E5VYDSZU.js")).openCommit(dir, commit);
}
function misfit({ conflicts, notes }, series) {
  const problems = listSome(
    conflicts.map(({ message }) => message),
    "\n"
  );
  const remedy = series.baseCommit ? `The series was made for commit ${series.baseCommit}: fetch that, or rebase the series.` : "Name the tree that the patch was made for, or rebase the patch.";
  return new UserError([problems, ...series.notes, ...notes, remedy].join("\n"));
}
function toChange(base, applied, { notes }) {
  const { tree: head, renames, unknown } = applied;
  const changes = compareTrees(base, head, renames);
  const listed = new Set(changes.map(({ to }) => to));
  const binary = unknown.filter((file) => !listed.has(file)).map((file) => ({ from: file, to: file }));
  return {
    base,
    head,
    changes: sortChanges([...changes, ...binary]),
    plain: { base, head },
    steps: () => Promise.resolve(applied.steps),
    submodules: applied.submodules,
    queueConflicts: [],
    notes: [...notes, ...applied.notes]
  };
}
async function openSeries(folder, dir, patch, useBaseCommit) {
  const series = await readSeries(FILE_SYSTEM, patch);
  if (series.gaps.length > 0) throw new UserError(listSome(series.gaps, "\n"));
  const named = useBaseCommit ? await openBaseCommit(series, dir) : void 0;
  const onNamed = named && applyPatches(named.tree, series.patches, dir);
  if (named && onNamed?.conflicts.length === 0) {
    const change = toChange(named.tree, onNamed, series);
    const note = `Checked on the series' base-commit, ${named.commit?.slice(0, 12)}. For the tree as it stands, add --no-base-commit.`;
    return { ...change, prefix: folder.prefix, baseCommit: named.commit, notes: [note, ...change.notes] };
  }
  const applied = applyPatches(folder.tree, series.patches, dir);
  if (applied.conflicts.length > 0) throw misfit(applied, series);
  return { ...toChange(folder.tree, applied, series), prefix: folder.prefix };
}
export {
  openSeries
};
