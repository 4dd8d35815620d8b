import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  FILE_SYSTEM,
  applyPatches,
  listSome,
  readSeries
} from "./chunk-R2V6KQV3.js";
import "./chunk-6F44LRNS.js";
import "./chunk-ZCJCEEWE.js";
import "./chunk-JGR3NO6O.js";
import "./chunk-I3DFQILB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-VYZD55WV.js";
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
