import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  compareWithWeak,
  hasArch,
  judgeChange,
  newlySelectsRt,
  ownershipIn,
  referenceFor,
  unshipped
} from "./chunk-34UZS3NO.js";
import {
  analyseTree,
  collect,
  indexOf,
  runJob,
  scanTasks
} from "./chunk-X3AJLTSP.js";
import {
  editedTexts,
  fromSuggestion,
  overlap
} from "./chunk-IUOYQWMM.js";
import {
  HOLDS,
  withChanges
} from "./chunk-ZOAHFEHX.js";
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import {
  createDiff
} from "./chunk-NHKTE56O.js";
import {
  diffLines
} from "./chunk-ZIULOP4P.js";
import {
  editTree
} from "./chunk-TDLB6ZZ6.js";
import {
  nameArches,
  unparsedFiles
} from "./chunk-3IUI333M.js";
import {
  unparsedCode
} from "./chunk-F6GWKUFA.js";
import {
  sightings
} from "./chunk-7FXCEZQM.js";
import {
  linesOf
} from "./chunk-NKKRDM6N.js";
import {
  archOf,
  classify,
  folderOf,
  isCSource,
  isCommonGround,
  isLinkedApart,
  mayBearOnChecklist,
  nameOf
} from "./chunk-UFQ3V7ZX.js";
import {
  perContent
} from "./chunk-ESG77WBL.js";
import {
  addTo,
  fileAt,
  memoryFile,
  remember
} from "./chunk-DJQIQ7D3.js";

// src/change/impact.ts
var isUse = (ownership) => ownership === "core" || ownership === "platform";
var representatives = ({ arches, declared }) => declared.length > 0 ? declared : arches.slice(0, 1);
function readersOfSource(change, candidates, unsettled) {
  const { arches, declared } = candidates;
  const file = nameOf(change);
  const ownership = (arch) => candidates.ownership[change.to === void 0 ? "base" : "head"](arch, file);
  const builds = (arch) => ownership(arch) !== "foreign";
  const users = mayBearOnChecklist(file) ? unsettled.filter((arch) => isUse(ownership(arch))) : [];
  const searched = [...users, ...declared.filter(builds)];
  if (searched.length > 0) return { searched };
  const standIn = arches.find((arch) => isUse(ownership(arch))) ?? arches.find(builds);
  return { searched: standIn === void 0 ? [] : [standIn] };
}
function readersOf(change, kind, candidates, unsettled) {
  const files = [change.to, change.from].filter((file) => file !== void 0);
  const homes = files.flatMap((file) => archOf(file) ?? []);
  const isGuest = (arch) => files.some((file) => file.split("/")[2] === arch);
  if (homes.length === files.length)
    return { searched: candidates.arches.filter((arch) => homes.includes(arch) || isGuest(arch)) };
  if (kind === "source") return readersOfSource(change, candidates, unsettled);
  if (files.some(isCommonGround)) return { searched: representatives(candidates), listed: candidates.arches };
  const behind = [
    ...candidates.sourcesBehind(change, "head", kind).map((to) => ({ to })),
    ...candidates.sourcesBehind(change, "base", kind).map((from) => ({ from }))
  ];
  const users = unsettled.length > 0 ? behind.flatMap((source) => readersOfSource(source, candidates, unsettled).searched) : [];
  return { searched: [...users, ...users.length > 0 ? candidates.declared : representatives(candidates)] };
}
function whyUnread(file) {
  const home = archOf(file);
  return home ? `${home} is not among the architectures checked` : "no architecture checked builds it with PREEMPT_RT";
}
function findImpact(changes, candidates) {
  const [searched, listed] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const skipped = [];
  for (const change of changes) {
    const file = nameOf(change);
    const sorted = classify(change);
    const unsettled = candidates.arches.filter((arch) => !searched.has(arch));
    const readers = "kind" in sorted ? readersOf(change, sorted.kind, candidates, unsettled) : { searched: [] };
    for (const arch of readers.searched) searched.add(arch);
    for (const arch of readers.listed ?? []) listed.add(arch);
    if (readers.searched.length === 0) skipped.push({ file, why: "why" in sorted ? sorted.why : whyUnread(file) });
    else if (isCSource(file) && isLinkedApart(file))
      skipped.push({ file, why: "linked apart from the kernel, and without the kernel's locks" });
  }
  return {
    arches: [.../* @__PURE__ */ new Set([...searched, ...listed])].sort(),
    searched: [...searched].sort(),
    coverage: { analysed: changes.length - skipped.length, skipped }
  };
}

// src/fixes/series/bytes.ts
var linesOf2 = (text) => text.split(/(?<=\n)/);
var rawText = (tree, file) => fileAt(tree.root, file)?.bytes().toString("latin1") ?? "";
function isPatchable(tree, file) {
  const raw = rawText(tree, file);
  return fileAt(tree.root, file)?.kind === "file" && !raw.includes("\0") && !/\r(?!\n)/.test(raw);
}
function editedBytes(tree, file, text) {
  const [raw, old] = [linesOf2(rawText(tree, file)), linesOf2(tree.read(file) ?? "")];
  const lineEnd = raw[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  const edited = linesOf2(text);
  let position = 0;
  const keptUpTo = (end) => Buffer.from(raw.slice(position, end).join(""), "latin1");
  const parts = diffLines(old, edited).flatMap(({ baseStart, baseCount, headStart, headCount }) => {
    const kept = keptUpTo(baseStart - 1);
    position = baseStart - 1 + baseCount;
    const bytesOf = new Map(
      old.slice(baseStart - 1, position).map((line, offset) => [line, raw[baseStart - 1 + offset]])
    );
    const added = edited.slice(headStart - 1, headStart - 1 + headCount).map((line) => {
      const bytes = bytesOf.get(line);
      return bytes === void 0 ? Buffer.from(line.replace("\n", lineEnd)) : Buffer.from(bytes, "latin1");
    });
    return [kept, ...added];
  });
  return Buffer.concat([...parts, keptUpTo(raw.length)]);
}
var editedFiles = (tree, edits) => new Map(
  [...editedTexts(tree, edits)].map(([file, text]) => [
    file,
    memoryFile(editedBytes(tree, file, text), "file", fileAt(tree.root, file)?.isExecutable())
  ])
);

// src/fixes/series/proof.ts
var placeKey = ({ rule, at, key }) => `${rule} ${at.file}:${at.line} ${key}`;
function diffOf(tree, edits) {
  const files = editedFiles(tree, edits);
  return createDiff(
    tree,
    editTree(tree, files),
    [...files.keys()].map((file) => ({ from: file, to: file }))
  );
}
var touches = ({ fix }, { at, trace = [] }) => fix.edits.some(({ file }) => [at, ...trace].some((place) => place.file === file));
async function prove(tree, candidates, analyse, reject) {
  if (candidates.length === 0) return void 0;
  const diff = diffOf(
    tree,
    candidates.flatMap(({ fix }) => fix.edits)
  );
  const { base, head } = await analyse(diff);
  const compared = compareWithWeak(diff, sightings(base), sightings(head));
  const brought = [...compared.new, ...unparsedCode(diff, base, head)].filter(
    ({ confidence }) => confidence !== "advice"
  );
  const gone = new Set(compared.fixed.map(placeKey));
  const isConfined = ({ rule }) => sightings(head).every((one) => one.rule !== rule || one.impact !== "unmet");
  const kept = candidates.map(({ fix, faults }) => ({
    fix,
    faults: faults.filter((fault) => gone.has(placeKey(fault)) || fix.confines && isConfined(fault))
  }));
  const idle = candidates.filter(({ faults }, position) => faults.length > 0 && kept[position]?.faults.length === 0);
  const [first] = brought.filter(
    ({ rule }) => !kept.some(({ fix, faults }) => fix.confines && faults[0]?.rule === rule)
  );
  if (!first && idle.length === 0) return { diff, base, head, kept };
  for (const candidate of idle) reject(candidate, "the fault was still there when the patched tree was analysed");
  let rest = candidates.filter((candidate) => !idle.includes(candidate));
  if (first && candidates.length === 1) {
    if (rest[0])
      reject(
        rest[0],
        `it brought a new fault at ${first.at.file}:${first.at.line}: ${first.message.replace(/\.$/, "")}`
      );
    return void 0;
  }
  if (first && idle.length === 0) {
    const near = rest.filter((candidate) => brought.some((fault) => touches(candidate, fault)));
    const suspects = near.length > 0 ? near : rest;
    const cleared = [];
    for (const suspect of suspects) if (await prove(tree, [suspect], analyse, reject)) cleared.push(suspect);
    rest = cleared.length === suspects.length ? cleared.slice(0, 1) : rest.filter((one) => !suspects.includes(one) || cleared.includes(one));
  }
  return prove(tree, rest, analyse, reject);
}

// src/fixes/review.ts
var OPENS = [HOLDS.irqs.note, HOLDS.preempt.note, HOLDS["raw-lock"].note];
function addedOpener(diff, { trace = [] }) {
  const last = trace.findIndex(({ note: note2 }) => note2 !== void 0);
  const { note = "" } = trace[last] ?? {};
  const added = OPENS.includes(note) ? trace.slice(0, last + 1).find(diff.adds) : void 0;
  return added && { ...added, note };
}
function onChangedSide(diff, fault) {
  const { fix, sectionFix, cause, trace = [] } = fault;
  const opener = addedOpener(diff, fault);
  if (opener && (sectionFix !== void 0 || fault.patch === void 0)) {
    const first = `This change ${opener.note} at ${opener.file}:${opener.line}: drop that, or end the section before the call.`;
    return { ...fault, fix: `${first} ${sectionFix ?? fix}`, patch: void 0 };
  }
  const touchesLock = [cause?.at, trace.findLast((place) => place.function !== void 0)].some(
    (place) => place && diff.adds(place)
  );
  const addsCall = trace.some(diff.adds);
  return sectionFix !== void 0 && addsCall && !touchesLock ? { ...fault, fix: `${sectionFix} If it has to stay there: ${fix}`, patch: void 0 } : fault;
}
var withChangedSideFirst = (diff, head) => ({
  ...head,
  results: head.results.map(
    (result) => result.requirement === "atomic-context" ? { ...result, faults: result.faults.map((fault) => onChangedSide(diff, fault)) } : result
  )
});
async function dropUnproved(tree, findings, head, analyse) {
  const keyOf = (rule, { file, line }) => `${rule} ${file}:${line}`;
  const byPlace = /* @__PURE__ */ new Map();
  for (const sighting of sightings(head)) addTo(byPlace, keyOf(sighting.rule, sighting.at), sighting);
  const batches = [];
  const bySuggestion = /* @__PURE__ */ new Map();
  for (const finding of findings) addTo(bySuggestion, JSON.stringify(finding.patch), finding);
  for (const sharers of bySuggestion.values()) {
    const [{ patch, fix: change }] = sharers;
    const faults = [...new Set(sharers.flatMap((one) => byPlace.get(keyOf(one.rule, one)) ?? []))];
    if (!patch) continue;
    const fix = { file: patch.file, subject: "", change, safety: "", edits: [fromSuggestion(tree, patch)] };
    const batch = batches.find((one) => ![...one.keys()].some((other) => overlap(other.fix.edits, fix.edits)));
    if (batch) batch.set({ fix, faults }, sharers);
    else batches.push(/* @__PURE__ */ new Map([[{ fix, faults }, sharers]]));
  }
  for (const batch of batches) {
    await prove(tree, [...batch.keys()], analyse, (candidate) => {
      for (const finding of batch.get(candidate) ?? []) finding.patch = void 0;
    });
  }
}

// src/verdict/sources-behind.ts
import path from "node:path";
function sourcesIn(tree, folder) {
  return tree.list(folder).filter(({ name }) => /\.[cS]$/.test(name)).map(({ name }) => `${folder}/${name}`);
}
var includedNames = perContent(
  (text) => [
    "",
    ...Array.from(text.matchAll(/include[ \t]*["<]([^">\n]+)/g), ([, name = ""]) => path.posix.basename(name)),
    ""
  ].join(" ")
);
function includers(tree, header) {
  const sources = [folderOf(header), folderOf(folderOf(header))].flatMap((folder) => sourcesIn(tree, folder));
  tree.prefetch(sources.filter((file) => includedNames.peek(tree, file) === void 0));
  return sources.filter((file) => includedNames(tree, file)?.includes(` ${path.posix.basename(header)} `));
}
function objectsNamed(tree, folder, lines) {
  const stems = lines.flatMap((text) => text.match(/[\w./-]+(?=\.o\b)/g) ?? []);
  return stems.flatMap((stem) => ["c", "S"].map((suffix) => path.posix.join(folder, `${stem}.${suffix}`))).filter(tree.exists);
}
function objectsOfEntries(tree, file, lines) {
  const entryOf = (text) => /^\s*(?:menu)?config\s+(\w+)/.exec(text)?.[1];
  let entry;
  const entries = linesOf(tree, file).map((text) => entry = entryOf(text) ?? entry);
  const symbols = new Set(lines.map((line) => entries[line - 1]));
  const rules = linesOf(tree, `${folderOf(file)}/Makefile`).filter(
    (rule) => symbols.has(/\(CONFIG_(\w+)\)/.exec(rule)?.[1] ?? "")
  );
  return objectsNamed(tree, folderOf(file), rules);
}
function sourcesBehind(diff, change, side, kind) {
  const [tree, file] = [diff[side], side === "base" ? change.from : change.to];
  if (file === void 0) return [];
  if (file.startsWith("include/")) return [];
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

// src/run/compare.ts
var WHOLE_KERNEL_FILES = 5e3;
var reversed = (changes) => changes.map(({ from, to }) => ({ from: to, to: from }));
function indexesOf(plans, cacheDir) {
  const indexes = /* @__PURE__ */ new Map();
  const last = plans.findLastIndex(({ impact }) => impact.arches.length > 0);
  for (const { diffs } of plans.slice(0, last + 1)) {
    const [diff, ...parents] = diffs;
    const base = remember(indexes, diff.base, () => indexOf(diff.base, cacheDir));
    const head = remember(indexes, diff.head, () => withChanges(base, diff.head, diff.changes));
    for (const parent of parents) indexes.set(parent.base, withChanges(head, parent.base, reversed(parent.changes)));
  }
  return indexes;
}
function sidesOf(diffs, indexes, arch) {
  const trees = [...indexes.keys()];
  const earlier = diffs.flatMap((diff) => {
    const name = hasArch(diff.base, arch) ? arch : archOf(diff.basePath(`arch/${arch}/Kconfig`));
    return name !== void 0 && hasArch(diff.base, name) ? { tree: trees.indexOf(diff.base), arch: name, diff } : [];
  });
  return [{ tree: trees.indexOf(diffs[0].head), arch }, ...earlier];
}
function searchTasks({ diffs, impact }, indexes, arch) {
  if (!impact.searched.includes(arch)) return [];
  const [{ changes }] = diffs;
  const all = sidesOf(diffs, indexes, arch);
  if (changes.filter((change) => isCSource(nameOf(change))).length <= WHOLE_KERNEL_FILES) {
    const sides = all.map(({ diff, ...side }) => ({ ...side, changes: diff?.changes }));
    return [{ kind: "change", sides, changes, hasBase: all[1]?.diff === diffs[0] }];
  }
  const byTree = [...indexes.values()];
  return all.flatMap(({ tree, arch: name }) => scanTasks({ tree, arch: name }, byTree[tree], ["."]));
}
function portTask(plans, indexes, arch, withBlockers) {
  const sides = plans.flatMap(({ diffs }) => sidesOf(diffs, indexes, arch));
  const byTree = new Map(sides.map(({ tree, arch: name }) => [tree, { tree, arch: name, withBlockers }]));
  return { kind: "port", sides: [...byTree.values()].sort((one, other) => other.tree - one.tree) };
}
async function analyseSides(plans, options, indexes) {
  const { config: settings, cacheDir, onAdvance } = options;
  const arches = [...new Set(plans.flatMap(({ impact }) => impact.arches))].sort();
  if (arches.length === 0) return plans.map(() => []);
  options.onProgress?.(`Comparing base and head for ${nameArches(arches)}`);
  const results = /* @__PURE__ */ new Map();
  const run = async (tasks) => {
    const job = { tasks, settings, cacheDir, indexes: [...indexes.values()] };
    const parts = await runJob(job, [...indexes.keys()], onAdvance);
    tasks.forEach((task, position) => results.set(task, parts[position] ?? []));
  };
  const work = arches.map((arch) => {
    const own = plans.filter(({ impact }) => impact.arches.includes(arch));
    const searches = new Map(own.map((plan) => [plan, searchTasks(plan, indexes, arch)]));
    const followed = [...searches.values()].flat().filter(({ kind }) => kind === "change");
    for (const task of followed.slice(1)) task.staysInThread = true;
    const scans = [...searches.values()].flat().filter(({ kind }) => kind !== "change");
    const port = portTask(own, indexes, arch);
    return { arch, searches, port, tasks: [...followed, port, ...scans] };
  });
  await run(work.flatMap(({ tasks }) => tasks));
  const changeOf = (plan, port, searches, arch) => {
    const tasks = [port, ...searches];
    const parts = tasks.map((task) => results.get(task) ?? []);
    const [head, ...earlier] = sidesOf(plan.diffs, indexes, arch).map((side) => ({
      diff: side.diff,
      analysis: collect(tasks, parts, side)
    }));
    return {
      head: head?.analysis,
      base: earlier.find(({ diff }) => diff === plan.diffs[0])?.analysis,
      merged: earlier.filter(({ diff }) => diff !== plan.diffs[0])
    };
  };
  const changes = plans.map(() => []);
  for (const { arch, searches, port } of work) {
    const isGated = (plan) => newlySelectsRt(changeOf(plan, port, [], arch)) !== void 0;
    const gated = [...searches.keys()].filter(isGated);
    const gate = portTask(gated, indexes, arch, true);
    if (gated.length > 0) await run([gate]);
    for (const [plan, tasks] of searches)
      changes[plans.indexOf(plan)]?.push(changeOf(plan, gated.includes(plan) ? gate : port, tasks, arch));
  }
  return changes;
}
function reanalyse(indexes, arch, { config, cacheDir }) {
  return async (diff) => {
    const base = indexes.get(diff.base);
    const head = withChanges(base, diff.head, diff.changes);
    indexes.set(diff.head, head);
    const plan = { diffs: [diff], impact: { arches: [arch], searched: [arch] } };
    const both = /* @__PURE__ */ new Map([
      [diff.base, base],
      [diff.head, head]
    ]);
    const [[change] = []] = await analyseSides([plan], { config, cacheDir }, both);
    return change;
  };
}
function ownershipsOf(diffs, config) {
  const known = /* @__PURE__ */ new Map();
  return diffs.map(({ base, head, changes }) => {
    const editsSources = changes.every(({ from, to }) => from === to && /\.[chS]$/.test(to ?? ""));
    const ofBase = remember(known, base, () => ownershipIn(base, config));
    return { base: ofBase, head: remember(known, head, () => editsSources ? ofBase : ownershipIn(head, config)) };
  });
}
async function proveSuggestions(tree, { judged }, changes, indexes, options) {
  const suggested = judged.map(({ finding }) => finding).filter(({ change, patch }) => change === "new" && patch);
  for (const { head } of changes) {
    const own = suggested.filter((finding) => finding.arches[0] === head.arch);
    await dropUnproved(tree, own, head, reanalyse(new WeakMap(indexes), head.arch, options));
  }
}
async function analyseChanges(requests, options) {
  const { arches, config, cacheDir } = options;
  const ownerships = ownershipsOf(
    requests.map(({ diff }) => diff),
    config
  );
  const plans = requests.map(({ diff, parents = [], isStep }, position) => {
    const ownership = ownerships[position];
    const impact = findImpact(diff.changes, {
      arches: arches.filter((arch) => hasArch(diff.head, arch)),
      declared: likelyDeclared([diff.base, diff.head], config).filter(
        (arch) => arches.includes(arch) && hasArch(diff.head, arch)
      ),
      ownership,
      sourcesBehind: (...change) => sourcesBehind(diff, ...change)
    });
    return { diff, diffs: [diff, ...parents], impact, isStep, ownership };
  });
  const indexes = indexesOf(plans, cacheDir);
  const sides = await analyseSides(plans, options, indexes);
  const analyses = [];
  for (const [position, { diff, impact, isStep, ownership }] of plans.entries()) {
    const changes = (sides[position] ?? []).map((change) => ({
      ...change,
      head: withChangedSideFirst(diff, change.head)
    }));
    const examples = !isStep && changes.some(newlySelectsRt) ? referenceFor(diff.base, config, impact.arches) : [];
    const references = await analyseTree(
      diff.head,
      { arches: [], references: examples.filter((arch) => hasArch(diff.head, arch)) },
      { settings: config, cacheDir, index: indexes.get(diff.head) }
    );
    const unparsed = unparsedFiles(
      changes.map(({ head }) => head),
      (file) => diff.touches("head", file)
    );
    const isUnshipped = unshipped(ownership.head, config);
    const judgement = judgeChange(diff, changes, { config, references, isUnshipped });
    if (!isStep) await proveSuggestions(diff.head, judgement, changes, indexes, options);
    analyses.push({
      ...judgement,
      coverage: { ...impact.coverage, skipped: [...unparsed, ...impact.coverage.skipped] }
    });
  }
  return analyses;
}

export {
  rawText,
  isPatchable,
  placeKey,
  diffOf,
  prove,
  reanalyse,
  analyseChanges
};
