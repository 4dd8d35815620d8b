import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isSourceFile
} from "./chunk-MGLWJNJ6.js";
import {
  checkDepth,
  childPath,
  filesBelow,
  textIn
} from "./chunk-DJQIQ7D3.js";

// src/tree/renames.ts
import { posix } from "node:path";
var MIN_SIMILARITY = 0.5;
var MAX_PAIRS_PER_GROUP = 1e4;
var GROUPINGS = [
  (path) => path.split("/").slice(-2).join("/"),
  (path) => posix.basename(path),
  (path) => posix.dirname(path),
  (path) => path.split("/").slice(0, 2).join("/"),
  () => ""
];
function groupPaths({ files }, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const [path, file] of files) {
    const key = keyOf(path, file);
    if (key !== void 0 && !groups.get(key)?.push(path)) groups.set(key, [path]);
  }
  return groups;
}
function matchingGroups(deleted, added, keyOf) {
  if (deleted.files.size === 0) return [];
  const targets = groupPaths(added, keyOf);
  return [...groupPaths(deleted, keyOf)].flatMap(([key, sources]) => {
    const found = targets.get(key);
    return found ? [[sources.sort(), found.sort()]] : [];
  });
}
function linesOf({ files }, path) {
  const file = files.get(path);
  const text = file ? textIn(file) : "";
  const distinct = new Set(text.split("\n").map((line) => line.trim()));
  return { path, distinct, weight: [...distinct].reduce((sum, line) => sum + line.length, 0) };
}
function similarity(a, b) {
  const larger = Math.max(a.weight, b.weight, 1);
  if (Math.min(a.weight, b.weight) < larger * MIN_SIMILARITY) return 0;
  let common = 0;
  for (const line of a.distinct) if (b.distinct.has(line)) common += line.length;
  return common / larger;
}
function similarPairs(deleted, added, [sources, targets]) {
  const before = sources.map((path) => linesOf(deleted, path));
  return targets.flatMap((to) => {
    const after = linesOf(added, to);
    return before.map((lines) => ({ from: lines.path, to, score: similarity(lines, after) }));
  }).filter(({ score }) => score >= MIN_SIMILARITY).sort((a, b) => b.score - a.score).map(({ from, to }) => [from, to]);
}
function findRenames(deleted, added, declared) {
  const renames = [];
  function pair(from, to) {
    if (to === void 0 || !deleted.files.has(from) || !added.files.has(to)) return;
    deleted.files.delete(from);
    added.files.delete(to);
    renames.push({ from, to });
  }
  for (const [to, from] of declared) pair(from, to);
  for (const grouping of GROUPINGS) {
    for (const [sources, targets] of matchingGroups(deleted, added, (path, file) => file.id() + grouping(path))) {
      sources.forEach((from, index) => pair(from, targets[index]));
    }
  }
  for (const grouping of GROUPINGS) {
    const groups = matchingGroups(deleted, added, (path) => isSourceFile(path) ? grouping(path) : void 0).filter(
      ([sources, targets]) => sources.length * targets.length <= MAX_PAIRS_PER_GROUP
    );
    deleted.tree.prefetch(groups.flatMap(([sources]) => sources));
    added.tree.prefetch(groups.flatMap(([, targets]) => targets));
    for (const group of groups) for (const [from, to] of similarPairs(deleted, added, group)) pair(from, to);
  }
  return renames;
}

// src/tree/changes.ts
function isSameFile(a, b) {
  if (a === b || !a || !b) return a === b;
  const isSameContent = a.id().length === b.id().length ? a.id() === b.id() : a.bytes().equals(b.bytes());
  return isSameContent && a.kind === b.kind && a.isExecutable() === b.isExecutable();
}
function compare(base, head, path, found) {
  if (base === head) return;
  if (base?.kind === "folder" && head?.kind === "folder") {
    if (base.id !== void 0 && base.id === head.id) return;
    checkDepth(path);
    for (const name of /* @__PURE__ */ new Set([...base.children().keys(), ...head.children().keys()])) {
      compare(base.children().get(name), head.children().get(name), childPath(path, name), found);
    }
  } else if (base && head && base.kind !== "folder" && head.kind !== "folder") {
    if (!isSameFile(base, head)) found.modified.push(path);
  } else {
    filesBelow(base, path, found.deleted);
    filesBelow(head, path, found.added);
  }
}
function sortChanges(changes) {
  const pathOf = ({ from, to }) => to ?? from ?? "";
  return changes.sort((a, b) => pathOf(a) < pathOf(b) ? -1 : 1);
}
function compareTrees(base, head, declared = /* @__PURE__ */ new Map()) {
  const found = { modified: [], deleted: [], added: [] };
  compare(base.root, head.root, "", found);
  const deleted = new Map(found.deleted);
  const added = new Map(found.added);
  const renames = findRenames({ tree: base, files: deleted }, { tree: head, files: added }, declared);
  return sortChanges([
    ...found.modified.map((path) => ({ from: path, to: path })),
    ...renames,
    ...[...deleted.keys()].map((from) => ({ from })),
    ...[...added.keys()].map((to) => ({ to }))
  ]);
}
function changeBetween(base, head) {
  return {
    base,
    head,
    changes: compareTrees(base, head),
    prefix: "",
    plain: { base, head },
    steps: () => Promise.resolve([]),
    queueConflicts: [],
    notes: []
  };
}

export {
  isSameFile,
  sortChanges,
  compareTrees,
  changeBetween
};
