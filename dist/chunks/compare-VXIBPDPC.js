import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  atomicHint,
  isPrivate
} from "./chunk-26PAS5TJ.js";
import {
  analyse,
  hasArch,
  judgeChange,
  newlySelectsRt,
  ownershipIn,
  referenceFor,
  unparsedFiles,
  unshipped
} from "./chunk-Z7HDRBNG.js";
import "./chunk-HE46AJA3.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-Z4RTVWVL.js";
import "./chunk-HXKKAX4X.js";
import "./chunk-LX35RSUH.js";
import {
  likelyDeclared
} from "./chunk-VRTNZ6FL.js";
import {
  nameArches
} from "./chunk-TEK7RPET.js";
import "./chunk-HAOX6O5Z.js";
import {
  archOf,
  classify,
  isCommonGround,
  isPortCode,
  nameOf
} from "./chunk-QKY2LXK2.js";
import "./chunk-7K57GM4F.js";
import "./chunk-PHZRSB3K.js";
import {
  folderOf,
  isCFile,
  isDefinition,
  sourceFile
} from "./chunk-YYK2TDDF.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-K72MYA7M.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-NXU7FTUC.js";
import {
  linesOf
} from "./chunk-WSMPBKCT.js";
import "./chunk-JLXET5MX.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";

// src/verdict/affected.ts
import path from "node:path";
var SMALL_CHANGE = 50;
var SWEEPING_CHANGE = 400;
var isSweeping = ({ changes }) => changes.length >= SWEEPING_CHANGE;
function isPassedOver(side, file, { diff, declared, canBeAtomic }) {
  return isSweeping(diff) && declared.length > 0 && canBeAtomic?.(diff[side].read(file) ?? "") === false;
}
function readersOfSource(side, file, scope) {
  const ownership = (arch) => scope.ownership[side](arch, file);
  const uses = (arch) => ["core", "platform"].includes(ownership(arch));
  const builds = (arch) => ownership(arch) !== "foreign";
  const anyReader = () => isPassedOver(side, file, scope) ? scope.declared[0] : scope.arches.find(uses) ?? scope.arches.find(builds);
  const portUsers = isPortCode(file) ? scope.partial.filter(uses) : [];
  const isLarge = scope.diff.changes.length > SMALL_CHANGE;
  const firstUser = isLarge ? scope.declared.find(isSweeping(scope.diff) ? builds : uses) : void 0;
  if (firstUser) return [...portUsers, firstUser];
  const users = [...portUsers, ...scope.declared.filter(uses)];
  if (users.some((arch) => scope.declared.includes(arch))) return users;
  const standIn = scope.declared.find(builds) ?? users[0] ?? anyReader();
  return standIn ? [...users, standIn] : [];
}
function sourcesIn(tree, folder) {
  return tree.list(folder).filter(({ name }) => /\.[cS]$/.test(name)).map(({ name }) => `${folder}/${name}`);
}
var foldersNear = (file) => [folderOf(file), folderOf(folderOf(file))];
function includers(tree, header) {
  const name = path.posix.basename(header);
  return foldersNear(header).flatMap((folder) => sourcesIn(tree, folder)).filter((file) => tree.read(file)?.includes(name));
}
function nearestSource(tree, file) {
  const twin = file.replace(/\.h$/, ".c");
  if (twin !== file && tree.exists(twin)) return [twin];
  const near = foldersNear(file).map((folder) => ({ folder, entry: tree.list(folder).find(({ name }) => name.endsWith(".c")) })).find(({ entry }) => entry);
  return near ? [`${near.folder}/${near.entry?.name}`] : [];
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
  if (file.startsWith("include/")) return [];
  if (isSweeping(diff) && !isPortCode(file)) return nearestSource(tree, file);
  if (kind === "header") return includers(tree, file);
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
function evidentReaders({ from, to }, arches) {
  const files = [to, from].filter((file) => file !== void 0);
  const homes = files.flatMap((file) => archOf(file) ?? []);
  const isGuest = (arch) => files.some((file) => file.split("/")[2] === arch);
  if (homes.length === files.length) return arches.filter((arch) => homes.includes(arch) || isGuest(arch));
  return files.some(isCommonGround) ? arches : void 0;
}
function readers(diff, change, kind, scope) {
  const evident = evidentReaders(change, scope.arches);
  if (evident) return evident;
  const sides = kind === "source" && change.from === change.to ? ["head"] : ["head", "base"];
  const found = sides.flatMap(
    (side) => sourcesBehind(diff, change, side, kind).flatMap((file) => readersOfSource(side, file, scope))
  );
  if (found.length > 0 || kind === "source") return found;
  return scope.declared.length > 0 ? scope.declared : scope.arches.slice(0, 1);
}
function isRemoteHeader(diff, file) {
  const isCandidate = isSweeping(diff) && /^drivers\/.*\.h$/.test(file) && !isPortCode(file);
  return isCandidate && nearestSource(diff.head, file).length === 0;
}
function whyUnread(file) {
  const home = archOf(file);
  return home ? `${home} is not among the architectures checked` : "no architecture checked builds it with PREEMPT_RT";
}
function findImpact(diff, scope) {
  const evident = diff.changes.flatMap(
    (change) => "kind" in classify(change) && evidentReaders(change, scope.arches) || []
  );
  const partial = scope.arches.filter((arch) => evident.filter((reader) => reader === arch).length < SWEEPING_CHANGE);
  const reading = { ...scope, partial, diff };
  const read = /* @__PURE__ */ new Map();
  const skipped = [];
  for (const change of diff.changes) {
    const sorted = classify(change);
    if (isRemoteHeader(diff, nameOf(change))) {
      skipped.push({ file: nameOf(change), why: "a header far from any source file, read only where it is included" });
      continue;
    }
    const arches = "kind" in sorted ? readers(diff, change, sorted.kind, reading) : [];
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
  const sides = changes.map(({ from, to }) => [entitiesOf(base, from), entitiesOf(head, to)]);
  const oneSided = sides.flatMap(([before, after]) => onlyInOne(before, after, ({ name }) => name));
  return {
    changedNames: namesOf(sides.flatMap(([before, after]) => onlyInOne(before, after, signature))),
    oneSidedNames: namesOf(oneSided.filter((entity) => isDefinition(entity) && !isPrivate(entity)))
  };
}

// src/run/plan.ts
var SLICE_FILES = 3e3;
var isOutlying = (file) => isCFile(file) && archOf(file) === void 0 && !isPortCode(file);
function partsOf(diff, changes, taken) {
  if (changes.length < SWEEPING_CHANGE) return [{ changes, ...alteredNames(diff.base, diff.head, changes) }];
  const outlying = changes.filter((change) => isOutlying(nameOf(change)) && !taken.has(change));
  for (const change of outlying) taken.add(change);
  const own = changes.filter((change) => !isOutlying(nameOf(change)));
  if (outlying.length < SWEEPING_CHANGE) return [{ changes: [...own, ...outlying], isSweeping: true }];
  const slices = Array.from({ length: Math.ceil(outlying.length / SLICE_FILES) }, (_, slice) => ({
    changes: outlying.slice(slice * SLICE_FILES, (slice + 1) * SLICE_FILES),
    slice
  }));
  return [{ changes: own, isSweeping: true }, ...slices];
}
function requestsFor(side, parts, pathOf) {
  return parts.map(({ changes, ...scope }) => ({
    ...side,
    ...scope,
    changed: changes.flatMap((change) => pathOf(change) ?? []).filter(side.tree.exists)
  }));
}
function earlier(diff, arch, parts, pathOf) {
  const name = hasArch(diff.base, arch) ? arch : archOf(diff.basePath(`arch/${arch}/Kconfig`));
  if (name === void 0 || !hasArch(diff.base, name)) return [];
  return requestsFor({ tree: diff.base, arch: name }, parts, pathOf).map((request, position) => {
    if (request.slice === void 0 && !request.isSweeping) return request;
    const moves = (parts[position]?.changes ?? []).map((change) => [change.to, pathOf(change)]);
    const movedFrom = Object.fromEntries(moves.filter(([now, then]) => now && then && now !== then));
    return { ...request, movedFrom };
  });
}
function planAnalyses(diff, changesByArch, { declared, parents }) {
  const taken = /* @__PURE__ */ new Set();
  const arches = [...changesByArch.keys()];
  const declaredFirst = arches.toSorted((a, b) => Number(declared.includes(b)) - Number(declared.includes(a)));
  const partsByArch = new Map(declaredFirst.map((arch) => [arch, partsOf(diff, changesByArch.get(arch) ?? [], taken)]));
  return arches.map((arch) => {
    const parts = partsByArch.get(arch) ?? [];
    return {
      head: requestsFor({ tree: diff.head, arch }, parts, ({ to }) => to),
      base: earlier(diff, arch, parts, ({ from }) => from),
      merged: parents.map((parent) => ({
        requests: earlier(parent, arch, parts, ({ to }) => to && parent.basePath(to)),
        diff: parent
      }))
    };
  });
}

// src/run/slices.ts
var identity = ({ at, key }) => `${at.file}:${at.line} ${key}`;
function withFaults(own, others) {
  const faults = [...own.faults];
  for (const other of others) {
    const known = new Set(faults.map(identity));
    faults.push(...other.faults.filter((fault) => fault.impact === "none" && !known.has(identity(fault))));
  }
  return { ...own, faults };
}
function withSlices(own, slices) {
  const others = slices.flatMap(({ results }) => results);
  return {
    ...own,
    results: own.results.map(
      (result) => withFaults(
        result,
        others.filter(({ rule }) => rule === result.rule)
      )
    ),
    unparsed: [own, ...slices].flatMap(({ unparsed }) => unparsed)
  };
}

// src/run/compare.ts
async function runPlans(plans, { config, cacheDir }) {
  const all = plans.flatMap(({ base, head, merged }) => [
    ...head,
    ...base,
    ...merged.flatMap(({ requests }) => requests)
  ]);
  const analyses = await analyse(all, { settings: config, cacheDir });
  const resultOf = (requests) => {
    const [own, ...slices] = requests.map((request) => analyses[all.indexOf(request)]);
    return own && withSlices(own, slices);
  };
  return plans.map(({ base, head, merged }) => ({
    base: resultOf(base),
    head: resultOf(head),
    merged: merged.flatMap(({ requests, diff }) => {
      const analysis = resultOf(requests);
      return analysis ? [{ analysis, diff }] : [];
    })
  }));
}
function impactOf(diff, declared, { arches, config }) {
  const ownership = { base: ownershipIn(diff.base, config), head: ownershipIn(diff.head, config) };
  return findImpact(diff, { arches, declared, ownership, canBeAtomic: atomicHint(config) });
}
async function analyseChange(diff, options) {
  const { arches, config, cacheDir, parents = [] } = options;
  const declared = likelyDeclared([diff.base, diff.head], config).filter((arch) => arches.includes(arch));
  const impact = impactOf(diff, declared, options);
  const names = [...impact.changes.keys()];
  if (names.length > 0) options.onProgress?.(`Comparing base and head for ${nameArches(names)}`);
  const changes = await runPlans(planAnalyses(diff, impact.changes, { declared, parents }), options);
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
    ...judgeChange(diff, changes, {
      config,
      references,
      isUnshipped: unshipped(ownershipIn(diff.head, config), config)
    }),
    coverage: { ...impact.coverage, skipped: [...unparsed, ...impact.coverage.skipped] }
  };
}
export {
  analyseChange
};
