import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  FILE_SYSTEM,
  applyPatches,
  listSome,
  readSeries
} from "./chunk-H3ZJJ5US.js";
import "./chunk-IXBXRXQV.js";
import "./chunk-SXTHOOMW.js";
import "./chunk-7K57GM4F.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-ZOXCOYKR.js";
import {
  UserError
} from "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";

// src/tree/patch/open.ts
async function patchTree(base, patch, dir) {
  const series = await readSeries(FILE_SYSTEM, patch);
  const applied = applyPatches(base, series.patches, dir);
  const notes = [...series.notes, ...applied.notes];
  if (applied.conflicts.length === 0) return { ...applied, notes };
  const problems = listSome(
    applied.conflicts.map(({ message }) => message),
    "\n"
  );
  throw new UserError(
    [problems, ...notes, "Name the tree that the patch was made for, or rebase the patch."].join("\n")
  );
}
export {
  patchTree
};
