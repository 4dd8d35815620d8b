import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  SWEEPING_CHANGE,
  isPrivate
} from "./chunk-CF42W4SH.js";
import {
  analyse,
  hasArch,
  judgeChange,
  newlySelectsRt,
  ownershipIn,
  referenceFor,
  unparsedFiles,
  unshipped
} from "./chunk-LFKGABNZ.js";
import "./chunk-OP6FCYVP.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-DIZGEA4E.js";
import "./chunk-BQSVS35Q.js";
import "./chunk-LX35RSUH.js";
import {
  archOf,
  classify,
  folderOf,
  isCommonGround,
  isPortCode,
  nameOf
} from "./chunk-UUZFFGWV.js";
import {
  likelyDeclared
} from "./chunk-ZVA22GH7.js";
import {
  nameArches
} from "./chunk-TEK7RPET.js";
import "./chunk-MMO6CTFR.js";
import "./chunk-5KV6RHXW.js";
import "./chunk-PHZRSB3K.js";
import {
  isCFile,
  isDefinition,
  sourceFile
} from "./chunk-TZLOSTKN.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-K72MYA7M.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-NVVYCJJH.js";
import {
  linesOf
} from "./chunk-NT7W64IB.js";
import "./chunk-JLXET5MX.js";
import "./chunk-M6ZO5O6L.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";

// src/verdict/affected.ts
import path from "node:path";
var SMALL_CHANGE = 50;
function readersOfSource(side, file, scope, isLarge) {
  const ownership = (arch) => scope.ownership[side](arch, file);
  const uses = (arch) => ["core", "platform"].includes(ownership(arch));
  const builds = (arch) => ownership(arch) !== "foreign";
  const firstUser = isLarge && !isPortCode(file) ? scope.declared.find(uses) : void 0;
  if (firstUser) return [firstUser];
  const users = (isPortCode(file) ? scope.arches : scope.declared).filter(uses);
  if (users.some((arch) => scope.declared.includes(arch))) return users;
  const standIn = scope.declared.find(builds) ?? users[0] ?? scope.arches.find(uses) ?? scope.arches.find(builds);
  return standIn ? [...users, standIn] : [];
}
function sourcesIn(tree, folder) {
  return tree.list(folder).filter(({ name }) => /\.[cS]$/.test(name)).map(({ name }) => `${folder}/${name}`);
}
function includers(tree, header) {
  const name = path.posix.basename(header);
  const folders = [folderOf(header), folderOf(folderOf(header))];
  return folders.flatMap((folder) => sourcesIn(tree, folder)).filter((file) => tree.read(file)?.includes(name));
}
function objectsNamed(tree, folder, lines) {
  const stems = lines.flatMap((text) => text.match(/[\w./-]+(?=\.o\b)/g) ?? []);
  return stems.flatMap((stem) => ["c", "S"].map((suffix) => path.posix.join(folder, `${stem}.${suffix}`))).filter(tree.exists);
}
function objectsOfEntries(tree, file, lines) {
  const entryOf = (text2) => /^\s*(?:menu)?config\s+(\w+)/.exec(text2)?.[1];
  const text = linesOf(tree, file);
  const symbols = new Set(lines.map((line) => entryOf(text.slice(0, line).findLast(entryOf) ?? "")));
  const rules = linesOf(tree, `${folderOf(file)}/Makefile`).filter(
    (rule) => symbols.has(/\(CONFIG_(\w+)\)/.exec(rule)?.[1] ?? "")
  );
  return objectsNamed(tree, folderOf(file), rules);
}
function sourcesBehind(diff, change, side, kind) {
  const [tree, file] = [diff[side], side === "base" ? change.from : change.to];
  if (file === void 0) return [];
  if (kind === "source") return [file];
  if (kind === "header") return file.startsWith("include/") ? [] : includers(tree, file);
  const lines = diff.lines(change).filter((line) => line.side === side);
  return kind === "kconfig" ? objectsOfEntries(
    tree,
    file,
    lines.map(({ line }) => line)
  ) : objectsNamed(
    tree,
    folderOf(file),
    lines.map(({ text }) => text)
  );
}
function readers(diff, change, kind, scope) {
  const files = [change.to, change.from].filter((file) => file !== void 0);
  const homes = files.flatMap((file) => archOf(file) ?? []);
  const isGuest = (arch) => files.some((file) => file.split("/")[2] === arch);
  if (homes.length === files.length) return scope.arches.filter((arch) => homes.includes(arch) || isGuest(arch));
  if (files.some(isCommonGround)) return scope.arches;
  const sides = kind === "source" && change.from === change.to ? ["head"] : ["head", "base"];
  const found = sides.flatMap(
    (side) => sourcesBehind(diff, change, side, kind).flatMap(
      (file) => readersOfSource(side, file, scope, diff.changes.length > SMALL_CHANGE)
    )
  );
  if (found.length > 0 || kind === "source") return found;
  return scope.declared.length > 0 ? scope.declared : scope.arches.slice(0, 1);
}
function whyUnread(file) {
  const home = archOf(file);
  return home ? `${home} is not among the architectures checked` : "no architecture checked builds it with PREEMPT_RT";
}
function findImpact(diff, scope) {
  const read = /* @__PURE__ */ new Map();
  const skipped = [];
  for (const change of diff.changes) {
    const sorted = classify(change);
    const arches = "kind" in sorted ? readers(diff, change, sorted.kind, scope) : [];
    if (arches.length > 0) read.set(change, arches);
    else skipped.push({ file: nameOf(change), why: "why" in sorted ? sorted.why : whyUnread(nameOf(change)) });
  }
  const changesFor = (arch) => [...read].filter(([, arches]) => read.size <= SMALL_CHANGE || arches.includes(arch)).map(([change]) => change);
  const affected = [...new Set([...read.values()].flat())].sort();
  return {
    changes: new Map(affected.map((arch) => [arch, changesFor(arch)])),
    coverage: { analysed: read.size, skipped }
  };
}

// src/run/changed-names.ts
var entitiesOf = (tree, path2) => path2 !== void 0 && isCFile(path2) ? sourceFile(tree, path2)?.entities ?? [] : [];
function signature(entity) {
  const header = isDefinition(entity) ? entity.header + entity.parameters.join() : "";
  return `${entity.name} ${header} ${entity.body} ${JSON.stringify(entity.guard)}`.replace(/\s+/g, " ");
}
function onlyInOne(one, other, key) {
  const [inOne, inOther] = [new Set(one.map(key)), new Set(other.map(key))];
  return [...one, ...other].filter((entity) => !inOne.has(key(entity)) || !inOther.has(key(entity)));
}
var namesOf = (entities) => [...new Set(entities.map(({ name }) => name))].filter(Boolean).sort();
function alteredNames(base, head, changes) {
  if (changes.length >= SWEEPING_CHANGE) return {};
  const sides = changes.map(({ from, to }) => [entitiesOf(base, from), entitiesOf(head, to)]);
  const oneSided = sides.flatMap(([before, after]) => onlyInOne(before, after, ({ name }) => name));
  return {
    changedNames: namesOf(sides.flatMap(([before, after]) => onlyInOne(before, after, signature))),
    oneSidedNames: namesOf(oneSided.filter((entity) => isDefinition(entity) && !isPrivate(entity)))
  };
}

// src/run/compare.ts
function earlier(diff, arch, changed, names) {
  const name = hasArch(diff.base, arch) ? arch : archOf(diff.basePath(`arch/${arch}/Kconfig`));
  if (name === void 0 || !hasArch(diff.base, name)) return void 0;
  return { tree: diff.base, arch: name, ...names, changed: changed.filter((file) => diff.base.exists(file)) };
}
function plan(diff, arch, changes, parents) {
  const changed = changes.flatMap(({ to }) => to ?? []);
  const names = alteredNames(diff.base, diff.head, changes);
  return {
    head: { tree: diff.head, arch, ...names, changed },
    base: earlier(
      diff,
      arch,
      changes.flatMap(({ from }) => from ?? []),
      names
    ),
    merged: parents.flatMap((parent) => {
      const request = earlier(parent, arch, changed.map(parent.basePath), names);
      return request ? [{ request, diff: parent }] : [];
    })
  };
}
async function runPlans(plans, { config, cacheDir }) {
  const requests = plans.flatMap(
    ({ base, head, merged }) => [base ?? [], head, merged.map(({ request }) => request)].flat()
  );
  const analyses = await analyse(requests, { settings: config, cacheDir });
  const resultOf = (request) => analyses[requests.indexOf(request)];
  return plans.map(({ base, head, merged }) => ({
    base: base && resultOf(base),
    head: resultOf(head),
    merged: merged.map(({ request, diff }) => ({ analysis: resultOf(request), diff }))
  }));
}
async function analyseChange(diff, options) {
  const { arches, config, cacheDir, parents = [] } = options;
  const ownership = { base: ownershipIn(diff.base, config), head: ownershipIn(diff.head, config) };
  const declared = likelyDeclared([diff.base, diff.head], config).filter((arch) => arches.includes(arch));
  const impact = findImpact(diff, { arches, declared, ownership });
  const names = [...impact.changes.keys()];
  if (names.length > 0) options.onProgress?.(`Comparing base and head for ${nameArches(names)}`);
  const plans = names.map((arch) => plan(diff, arch, impact.changes.get(arch) ?? [], parents));
  const changes = await runPlans(plans, options);
  const examples = changes.some(newlySelectsRt) ? referenceFor(diff.base, config, names) : [];
  const references = await analyse(
    examples.filter((arch) => hasArch(diff.head, arch)).map((arch) => ({ tree: diff.head, arch })),
    { settings: config, cacheDir }
  );
  const unparsed = unparsedFiles(
    changes.map(({ head }) => head),
    (file) => diff.touches("head", file)
  );
  return {
    ...judgeChange(diff, changes, { config, references, isUnshipped: unshipped(ownership.head, config) }),
    coverage: { ...impact.coverage, skipped: [...unparsed, ...impact.coverage.skipped] }
  };
}
export {
  analyseChange
};
