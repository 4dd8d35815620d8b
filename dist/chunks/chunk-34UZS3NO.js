import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readinessOf
} from "./chunk-G3GZ7ZSS.js";
import {
  gateFaults
} from "./chunk-GIDGS5ES.js";
import {
  loadArchConfig
} from "./chunk-OUBYRZ3H.js";
import {
  likelyDeclared,
  sameKindFirst
} from "./chunk-XAWPWF3G.js";
import {
  buildFindings
} from "./chunk-N5QDF657.js";
import {
  findCause
} from "./chunk-NHKTE56O.js";
import {
  buildChecklist,
  withExamples
} from "./chunk-2E7YIGHQ.js";
import {
  count,
  nameArches
} from "./chunk-3IUI333M.js";
import {
  pairUp,
  unparsedCode,
  wasUnparsed
} from "./chunk-F6GWKUFA.js";
import {
  sightings
} from "./chunk-7FXCEZQM.js";
import {
  findFunction,
  functionText,
  lineAt,
  similarity,
  wordsOf
} from "./chunk-NKKRDM6N.js";

// src/verdict/matching.ts
var SIMILAR = 0.5;
var statement = (tree, { at }) => (lineAt(tree, at) ?? "").replace(/\s+/g, "");
var defines = (tree, file, name = "") => findFunction(tree, file, name) !== void 0;
function calls(tree, file, caller = "", callee = "") {
  const place = findFunction(tree, file, caller);
  return place !== void 0 && wordsOf(functionText(tree, place)).includes(callee);
}
function isSameCode(diff, was, now) {
  const [oldFileNow, newFileThen] = [diff.headPath(was.file), diff.basePath(now.file)];
  if (calls(diff.head, oldFileNow, was.function, now.function)) return true;
  if (calls(diff.base, newFileThen, now.function, was.function)) return true;
  if (defines(diff.head, oldFileNow, was.function) || defines(diff.base, newFileThen, now.function)) return false;
  return similarity(functionText(diff.base, was), functionText(diff.head, now)) >= SIMILAR;
}
var isWorse = (old, now) => now.at.function === void 0 && old.impact === "partial" && now.impact === "unmet";
var endOf = ({ trace }) => trace?.findLast((place) => place.function)?.function;
var displaces = (now, old) => old.confidence === "likely" && now.confidence === "certain" && old.requirement === "atomic-context" && endOf(old) !== endOf(now);
function passes(diff) {
  const pass = (key, accepts) => ({
    oldKey: (old) => [old.rule, ...key(old, diff.headPath(old.at.file), diff.base)],
    newKey: (now) => [now.rule, ...key(now, now.at.file, diff.head)],
    accepts: (old, now) => !isWorse(old, now) && !displaces(now, old) && (accepts?.(old.at, now.at) ?? true)
  });
  const inPlace = ({ key, at }, file) => [key, file, at.function];
  const bothChanged = (was, now) => diff.touches("base", was.file) && diff.touches("head", now.file);
  const lineOf = (tree, place) => lineAt(tree, place) ?? "";
  return [
    // Of two copies in one function, the old one is that on the line that the change left alone.
    pass(inPlace, (was, now) => diff.headLine(was) === now.line),
    pass((sighting, file, tree) => [...inPlace(sighting, file, tree), statement(tree, sighting)]),
    pass(inPlace),
    // Moved to another file.
    pass(
      ({ key, at }) => [key, at.function],
      (was, now) => now.function === void 0 || bothChanged(was, now)
    ),
    // Renamed, split or inlined.
    pass(
      ({ key }) => [key],
      (was, now) => bothChanged(was, now) && (diff.headLine(was) === now.line || isSameCode(diff, was, now))
    ),
    // Respelled, such as kmalloc() turned into kzalloc().
    pass(
      ({ at }, file) => [file, at.function],
      (was, now) => now.function !== void 0 && diff.headLine(was) === void 0 && similarity(lineOf(diff.base, was), lineOf(diff.head, now)) >= SIMILAR
    )
  ];
}
function compareFaults(diff, base, head) {
  const pairs = pairUp(base, head, passes(diff));
  const kept = new Set(pairs.values());
  const added = head.filter((sighting) => !pairs.has(sighting));
  const callOf = ({ rule, key, at }) => `${rule} ${key} ${at.function}`;
  const addedAt = new Map(added.map((now) => [callOf(now), now]));
  const isHidden = (old) => displaces(addedAt.get(callOf(old)) ?? old, old);
  return {
    new: added,
    existing: head.filter((sighting) => pairs.has(sighting)),
    fixed: base.filter((sighting) => !kept.has(sighting) && !isHidden(sighting))
  };
}

// src/verdict/weak.ts
var isWeak = ({ confidence }) => confidence === "weak";
function compareByConfidence(diff, base, head) {
  const isSure = (sighting) => !isWeak(sighting);
  const sure = compareFaults(diff, base.filter(isSure), head.filter(isSure));
  if (!head.some(isWeak)) return sure;
  const weak = compareFaults(diff, [...base.filter(isWeak), ...sure.fixed], head.filter(isWeak));
  return { ...sure, new: [...sure.new, ...weak.new], fixed: weak.fixed.filter(isSure) };
}
function withOneForEachContext(diff, added) {
  const startOf = ({ trace: [first] = [] }) => `${first?.file}:${first?.line}`;
  const isBystander = (sighting) => isWeak(sighting) && sighting.unsureCallback !== void 0 && ![sighting.unsureCallback.file, sighting.at.file].some((file) => diff.touches("head", file)) && diff.touches("head", sighting.trace?.[0]?.file ?? "");
  const shown = new Set(added.filter((sighting) => !isBystander(sighting)).map(startOf));
  return added.filter((sighting) => {
    if (isBystander(sighting) && shown.has(startOf(sighting))) return false;
    shown.add(startOf(sighting));
    return true;
  });
}
function compareWithWeak(diff, base, head) {
  const compared = compareByConfidence(diff, base, head);
  const callbacksOf = (some) => new Set(some.flatMap(({ unsureCallback: one }) => one ? `${diff.headPath(one.file)} ${one.name}` : []));
  const [any, surely] = [callbacksOf(base), callbacksOf(base.filter((sighting) => !isWeak(sighting)))];
  const isKnown = (sighting) => {
    const { unsureCallback: one } = sighting;
    return one !== void 0 && (isWeak(sighting) ? any : surely).has(`${one.file} ${one.name}`);
  };
  return {
    ...compared,
    new: withOneForEachContext(
      diff,
      compared.new.filter((sighting) => !isKnown(sighting))
    ),
    existing: [...compared.existing, ...compared.new.filter((sighting) => isKnown(sighting) && !isWeak(sighting))]
  };
}
function weakNote(hidden) {
  const places = new Set(hidden.map(({ rule, at, key }) => `${rule} ${at.file}:${at.line} ${key}`));
  if (places.size === 0) return [];
  return [
    `Not listed: ${count(places.size, "weak finding")}, on paths that few runs take or none. "--weak" lists them.`
  ];
}

// src/verdict/judge.ts
function toArchReport({ base, head }, config) {
  const declared = Boolean(head.selectsRt ?? base?.selectsRt) || Object.hasOwn(config.ships, head.arch);
  const items = buildChecklist(head, base);
  return { name: head.arch, declared, readiness: readinessOf(head.arch, items, sightings(head)), items };
}
function reportArches(tree, changes, { config, references = [] }) {
  const reported = changes.map((change) => ({ ...change, arch: toArchReport(change, config) }));
  const all = [...reported, ...references.map((head) => ({ head, arch: toArchReport({ head }, config) }))];
  const ported = new Map(all.filter(({ arch }) => arch.declared).map(({ head }) => [head.arch, head]));
  const examplesFor = ({ name }) => sameKindFirst(tree, name, [...ported.keys()]).flatMap((other) => ported.get(other) ?? []);
  return reported.map((change) => ({ ...change, arch: withExamples(change.arch, examplesFor(change.arch)) }));
}
function judgeAll(observations, trees, setting) {
  const marked = observations.map((one) => ({
    ...one,
    isUnshipped: setting.isUnshipped?.(one.arch.name, one.sighting.at.file)
  }));
  return buildFindings(marked, trees, setting.config);
}
function judgeTree(tree, analyses, setting) {
  const reported = reportArches(
    tree,
    analyses.map((head) => ({ head })),
    setting
  );
  const observations = reported.flatMap(
    ({ head, arch }) => sightings(head).map((sighting) => ({ sighting, arch, change: "existing" }))
  );
  const hidden = setting.listsWeak ? [] : observations.map(({ sighting }) => sighting).filter(isWeak);
  const shown = observations.filter(({ sighting }) => setting.listsWeak || !isWeak(sighting));
  const judged = judgeAll(shown, { base: tree, head: tree }, setting);
  const notes = [...analyses.flatMap((analysis) => analysis.notes), ...weakNote(hidden)];
  return { arches: reported.map(({ arch }) => arch), judged, notes };
}
var newlySelectsRt = ({ base, head }) => base?.selectsRt ? void 0 : head.selectsRt;
var isUnreadAlready = ({ diff, analysis }, at) => !diff.touches("head", at.file) || wasUnparsed(diff, analysis, at);
function observe(diff, archChange, arch) {
  const { base, head, merged = [] } = archChange;
  const atHead = sightings(head);
  const compared = compareWithWeak(diff, base ? sightings(base) : [], atHead);
  const select = newlySelectsRt(archChange);
  const gate = select ? gateFaults(arch.name, select, arch.items, atHead) : [];
  const inherited = new Set(
    merged.flatMap((parent) => [
      ...compareFaults(parent.diff, sightings(parent.analysis), atHead).existing,
      ...parent.analysis.selectsRt ? gate : []
    ])
  );
  return [
    ...[...gate, ...compared.new].map((sighting) => ({
      sighting,
      arch,
      change: "new",
      inherited: inherited.has(sighting)
    })),
    ...unparsedCode(diff, base, head).map((sighting) => ({
      sighting,
      arch,
      change: "new",
      inherited: merged.some((parent) => isUnreadAlready(parent, sighting.at)),
      asDeclared: true
    })),
    ...compared.existing.map((sighting) => ({ sighting, arch, change: "existing" })),
    ...compared.fixed.map((sighting) => ({ sighting, arch, change: "fixed" }))
  ];
}
function proofAtBase(changes, { arches, requirement }) {
  return changes.filter(({ head }) => arches.includes(head.arch)).flatMap(({ base }) => base?.results ?? []).filter((result) => result.requirement === requirement).flatMap(({ proofs }) => proofs.flatMap(({ evidence }) => evidence));
}
function newDoubts({ name, items }) {
  return items.filter(({ status, before }) => status === "unknown" && before !== void 0).map(({ id, before, why }) => `${name}: ${id} was ${before} and can no longer be decided. ${why}`);
}
var undeclaredNote = (arches) => `No architecture declares RT, so this is judged as if ${nameArches(arches.map(({ name }) => name))} did. To narrow that, list yours under "ships" in .rt-ready.yml.`;
function judgeChange(diff, changes, setting) {
  const reported = reportArches(diff.head, changes, setting);
  const observations = reported.flatMap((change) => observe(diff, change, change.arch));
  const arches = reported.map(({ arch }) => arch);
  const isNoneDeclared = !arches.some(({ declared }) => declared) && likelyDeclared([diff.base, diff.head], setting.config).length === 0;
  const judged = judgeAll(
    isNoneDeclared ? observations.map((one) => ({ ...one, asDeclared: true })) : observations,
    diff,
    setting
  );
  for (const { finding } of judged) {
    if (finding.change === "new") finding.cause = findCause(diff, finding, proofAtBase(changes, finding));
  }
  const notes = [
    ...changes.flatMap(({ head }) => head.notes),
    ...arches.flatMap(newDoubts),
    ...isNoneDeclared && arches.length > 0 ? [undeclaredNote(arches)] : []
  ];
  return { arches, judged, notes };
}

// src/run/ownership.ts
var hasArch = (tree, arch) => tree.exists(`arch/${arch}/Kconfig`);
function ownershipIn(tree, config) {
  const loaded = /* @__PURE__ */ new Map();
  return (arch, file) => {
    if (!hasArch(tree, arch)) return "foreign";
    const kconfig = loaded.get(arch) ?? loadArchConfig(tree, arch, config);
    loaded.set(arch, kconfig);
    return kconfig.ownership(file);
  };
}
function unshipped(ownership, { ships }) {
  return (arch, file) => Boolean(ships[arch]?.length) && /\.[cS]$/.test(file) && ownership(arch, file) === "buildable";
}

// src/run/reference.ts
function referenceFor(tree, config, reported) {
  const cost = (arch) => reported.includes(arch) ? 0 : tree.list(`arch/${arch}/kernel`).length;
  const ported = likelyDeclared([tree], { ...config, ships: {} }).sort((a, b) => cost(a) - cost(b));
  const examples = reported.flatMap((arch) => sameKindFirst(tree, arch, ported).slice(0, 1));
  return [...new Set(examples)].filter((arch) => !reported.includes(arch));
}

export {
  compareWithWeak,
  judgeTree,
  newlySelectsRt,
  judgeChange,
  hasArch,
  ownershipIn,
  unshipped,
  referenceFor
};
