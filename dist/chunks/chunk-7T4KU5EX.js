import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  QUILT_FUZZ,
  applyPatches,
  readSeries
} from "./chunk-LKX6CJB6.js";
import {
  FILE_SYSTEM,
  treeSource
} from "./chunk-JVUQTM5H.js";
import {
  compareTrees,
  sortChanges
} from "./chunk-MPGMTOOQ.js";
import {
  listSome
} from "./chunk-C2K2EEF6.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/patch/absorbed.ts
function reversedFile(file) {
  const hunks = file.hunks.map((hunk) => {
    const header = hunk.header.replace(/-(\S+) \+(\S+)/, "-$2 +$1");
    const body = hunk.body.replace(/(?<=^|\n)[-+]/g, (mark) => mark === "-" ? "+" : "-");
    return { ...hunk, header, body, oldStart: Number(/\d+/.exec(header)?.[0]) };
  });
  const isCopy = file.move === "copy";
  return { ...file, from: file.to, to: isCopy ? file.to : file.from, move: isCopy ? void 0 : file.move, hunks };
}
var reversed = (patch) => ({ ...patch, files: patch.files.map(reversedFile).reverse() });
function fitting(tree, patches, direction) {
  const fit = /* @__PURE__ */ new Set();
  let current = tree;
  for (const patch of patches) {
    const applied = applyPatches(current, [direction(patch)]);
    if (applied.conflicts.length > 0) continue;
    fit.add(patch);
    current = applied.tree;
  }
  return fit;
}
function absorbedBy(tree, patches) {
  const forward = fitting(tree, patches, (patch) => patch);
  const misfits = patches.filter((patch) => !forward.has(patch));
  return [...fitting(tree, misfits.reverse(), reversed)].reverse();
}

// src/tree/rt-queue.ts
function readQueue(tree, where) {
  return "path" in where ? readSeries(FILE_SYSTEM, where.path) : readSeries(treeSource(tree), where.inTree);
}
function applyQueue(tree, series) {
  const patches = series.patches.map((patch) => ({ ...patch, fuzz: QUILT_FUZZ }));
  const whole = applyPatches(tree, patches);
  const absorbed = new Set(whole.conflicts.length > 0 ? absorbedBy(tree, patches) : []);
  const rest = patches.filter((patch) => !absorbed.has(patch));
  const isMailbox = new Set(patches.map(({ name }) => name)).size < patches.length;
  const nameOf = ({ name, entry }) => isMailbox ? `"${entry.subject}"` : name;
  return {
    ...absorbed.size > 0 ? applyPatches(tree, rest) : whole,
    patches: patches.map((patch) => ({ name: nameOf(patch), isAbsorbed: absorbed.has(patch) }))
  };
}
function absorbedNotes({ patches }) {
  return patches.filter(({ isAbsorbed }) => isAbsorbed).map(({ name }) => `The tree already has ${name}: drop it from the RT queue.`);
}
function misfit(what, conflicts) {
  const list = listSome(
    conflicts.map(({ message }) => message),
    "\n  "
  );
  return new UserError(
    `The RT queue does not apply to ${what}:
  ${list}
Use the queue made for this kernel, or refresh it.`
  );
}
async function layQueue(tree, where) {
  const queued = applyQueue(tree, await readQueue(tree, where));
  if (queued.conflicts.length > 0) throw misfit("this tree", queued.conflicts);
  return queued;
}
var treeWithQueue = async (tree, where) => (await layQueue(tree, where)).tree;
async function applyHeadsQueue(head, inTree, fallback) {
  try {
    return applyQueue(head, await readQueue(head, { inTree }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `The RT queue can no longer be read. ${error.message}`;
    return {
      ...applyQueue(head, fallback),
      conflicts: [{ patch: inTree, patchLine: 1, file: inTree, line: 1, message }]
    };
  }
}
async function changeWithQueue(change, where) {
  const { plain } = change;
  const queue = await readQueue(plain.base, where);
  const base = applyQueue(plain.base, queue);
  const hasOwn = "inTree" in where && (change.baseDir === void 0 || plain.head.exists(where.inTree));
  const head = hasOwn ? await applyHeadsQueue(plain.head, where.inTree, queue) : applyQueue(plain.head, queue);
  if (base.conflicts.length > 0 && head.conflicts.length > 0) throw misfit("the base", base.conflicts);
  const touched = new Set(change.changes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()));
  const indirect = compareTrees(base.tree, head.tree).flatMap(({ from, to }) => {
    const [isFromNew, isToNew] = [from, to].map((path) => path !== void 0 && !touched.has(path));
    return isFromNew || isToNew ? { ...isFromNew && { from }, ...isToNew && { to } } : [];
  });
  const repaired = base.conflicts.length > 0 ? ["The RT queue did not fully apply to the base, and applies after this change."] : [];
  return {
    ...change,
    base: base.tree,
    head: head.tree,
    changes: sortChanges([...change.changes, ...indirect]),
    queueConflicts: head.conflicts,
    notes: [...change.notes, ...queue.notes, ...repaired, ...absorbedNotes(head)]
  };
}

export {
  absorbedNotes,
  layQueue,
  treeWithQueue,
  changeWithQueue
};
