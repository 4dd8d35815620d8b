import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BASELINE_VERSION
} from "./chunk-REHHFAMO.js";
import {
  describeSearch,
  openForScan,
  searchedFiles
} from "./chunk-RP6Q5T6O.js";
import {
  absorbedNotes
} from "./chunk-7T4KU5EX.js";
import {
  judgeTree,
  ownershipIn,
  referenceFor,
  unshipped
} from "./chunk-34UZS3NO.js";
import {
  configAdvice
} from "./chunk-MJ6GV6YI.js";
import {
  analyseTree
} from "./chunk-X3AJLTSP.js";
import {
  isInModules,
  unusedConfigNotes,
  withModulePaths
} from "./chunk-L7YK6Q6N.js";
import {
  blamer,
  compareSides,
  firstNotes,
  provenanceOf,
  staleInScan
} from "./chunk-QG4AL4GU.js";
import {
  applyMutes,
  shownPaths
} from "./chunk-RWEWFVXO.js";
import {
  SCHEMA_VERSION
} from "./chunk-BRQ77OMC.js";
import {
  cacheDirOf
} from "./chunk-IR6CB3WG.js";
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import {
  withoutQueue
} from "./chunk-SMYUP54D.js";
import {
  generalFindings
} from "./chunk-N5QDF657.js";
import {
  changeBetween
} from "./chunk-MPGMTOOQ.js";
import {
  readUserFile,
  writeUserFile
} from "./chunk-V3CIDLHI.js";
import {
  count,
  nameArches,
  scanOutcome,
  unparsedFiles,
  withCaveat
} from "./chunk-3IUI333M.js";
import {
  UNREADABLE_RULE,
  outsideLinks,
  pairUp
} from "./chunk-F6GWKUFA.js";
import {
  compareText
} from "./chunk-7FXCEZQM.js";
import {
  withoutRt
} from "./chunk-22PJT3XH.js";
import {
  kernelVersion
} from "./chunk-MGLWJNJ6.js";
import {
  findFunction
} from "./chunk-NKKRDM6N.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/commands/scan-baseline.ts
import fs from "node:fs";
import path from "node:path";

// src/verdict/baseline.ts
function toEntry({ finding, key }) {
  return { rule: finding.rule, file: finding.file, function: finding.function, key, arches: finding.arches };
}
function buildBaseline(judged, scanned, tree, previous) {
  const kept = (previous?.findings ?? []).map((entry) => ({ ...entry, arches: entry.arches.filter((arch) => !scanned.includes(arch)) })).filter(({ arches }) => arches.length > 0);
  const entries = judged.filter(({ finding }) => finding.severity !== "note" && !finding.muted).map(toEntry);
  const pairs = pairUp(kept, entries, [pass(inPlace)]);
  const earlier = follow(previous?.findings ?? [], entries, tree);
  const merged = entries.map((entry) => ({
    ...entry,
    arches: [.../* @__PURE__ */ new Set([...entry.arches, ...pairs.get(entry)?.arches ?? []])].sort(),
    reason: earlier.get(entry)?.reason
  }));
  const paired = new Set(pairs.values());
  const findings = [...merged, ...kept.filter((entry) => !paired.has(entry))];
  const order = (entry) => inPlace(entry).join("\0");
  return { baselineVersion: BASELINE_VERSION, findings: findings.sort((a, b) => compareText(order(a), order(b))) };
}
var inPlace = ({ file, function: name, rule, key }) => [file, name, rule, key];
var asSignal = (entry) => entry.rule === "signal-with-irqs-off" || entry.rule === "sleep-in-atomic-section" && entry.key === "signal" ? [entry.file, entry.function] : inPlace(entry);
var pass = (key, accepts) => ({
  oldKey: key,
  newKey: key,
  accepts
});
function follow(recorded, today, tree) {
  const isGone = ({ file, function: name }) => name === void 0 ? !tree.exists(file) : !findFunction(tree, file, name);
  return pairUp(recorded, today, [
    pass(inPlace),
    pass(asSignal),
    pass(({ rule, key, function: name, arches }) => [rule, key, name ?? arches], isGone),
    pass(({ rule, key, file }) => [rule, key, file], isGone)
  ]);
}
function applyBaseline(judged, baseline, tree) {
  const entries = new Map(judged.filter(({ finding }) => !finding.muted).map((one) => [toEntry(one), one.finding]));
  const pairs = follow(baseline.findings, [...entries.keys()], tree);
  for (const [entry, finding] of entries) {
    const recorded = pairs.get(entry);
    if (recorded) finding.muted = { by: "baseline", reason: recorded.reason || "Recorded in the baseline." };
  }
  const used = new Set(pairs.values());
  return baseline.findings.filter((entry) => !used.has(entry));
}
function staleEntries(leftOver, scanned, file) {
  const notes = leftOver.filter(({ arches }) => arches.every((arch) => scanned.includes(arch))).map(({ rule, file: source, function: name }) => `${rule} in ${name ? `${name}() in ` : ""}${source}`).map((entry) => `The baseline's entry for ${entry} matches no open fault.`);
  if (notes.length === 0) return [];
  return [...firstNotes(notes), `Drop stale entries with --write-baseline ${file}, which also accepts any new fault.`];
}

// src/run/commands/scan-baseline.ts
async function parse(text, file) {
  return (await import("./parse-baseline-RRYQFB7R.js")).parseBaseline(text, file);
}
function searchOf({ kernelConfigs = {}, modules }, scope = []) {
  const options = [
    ...Object.keys(kernelConfigs).map(() => "--kernel-config"),
    ...(modules?.folders ?? []).map(() => "--module"),
    ...scope.map((place) => `--scope ${place}`).sort()
  ];
  return options.join(" ") || void 0;
}
async function recordIn(file, tree, search) {
  const previous = fs.existsSync(file) ? await parse(readUserFile(file, "baseline"), file) : void 0;
  return (judged, scanned) => {
    const isSameSearch = previous === void 0 || previous.search === search;
    const { baselineVersion, findings } = buildBaseline(judged, isSameSearch ? scanned : [], tree, previous);
    const baseline = { baselineVersion, search, findings };
    writeUserFile(file, `${JSON.stringify(baseline, void 0, 2)}
`);
    applyBaseline(judged, baseline, tree);
    const kept = isSameSearch ? "" : " It was last written by a scan that searched elsewhere, so no entry was dropped.";
    return [`Recorded ${count(findings.length, "fault")} in ${file}.${kept}`];
  };
}
async function openBaseline(tree, config, { baseline: named, writeBaseline, config: configFile }, scope) {
  if (writeBaseline !== void 0) {
    if (named === void 0 || path.resolve(named) === path.resolve(writeBaseline))
      return recordIn(writeBaseline, tree, searchOf(config, scope));
    throw new UserError(
      `--write-baseline accepts all of today's faults, so ${named} would decide nothing. Give only one of the two.`
    );
  }
  const file = named ?? config.baseline;
  if (file === void 0) return void 0;
  const text = (named ?? configFile) === void 0 ? tree.read(file) : readUserFile(file, "baseline");
  if (text === void 0) {
    throw new UserError(`The tree lacks ${file}, which its config names. Write it with --write-baseline ${file}.`);
  }
  const baseline = await parse(text, file);
  return (judged, scanned) => {
    const leftOver = applyBaseline(judged, baseline, tree);
    return baseline.search === searchOf(config, scope) ? staleEntries(leftOver, scanned, file) : [];
  };
}

// src/run/commands/scan-queue.ts
async function describeQueue(plain, queued, config, options) {
  const { findings } = await compareSides(changeBetween(queued.tree, plain), config, {
    ...options,
    onProgress: void 0
  });
  const blame = blamer(queued.steps);
  const patchOf = ({ cause, ...finding }) => blame({ ...finding, cause: cause && { ...cause, side: cause.side === "base" ? "head" : "base" } })?.patch;
  const faults = findings.filter(({ change, rule }) => change === "new" && rule !== UNREADABLE_RULE).map((finding) => ({ finding, patch: patchOf(finding) }));
  let step = -1;
  return queued.patches.map(({ name, isAbsorbed }) => {
    if (isAbsorbed) return { patch: name, absorbed: true, fixes: [] };
    step++;
    const fixes = faults.filter(({ patch }) => patch === step).map(({ finding: { rule, file, line, function: inFunction, message } }) => ({
      rule,
      file,
      line,
      function: inFunction,
      message
    }));
    return { patch: name, fixes };
  });
}

// src/run/commands/scan.ts
async function scan(options) {
  const { dir, rev } = options;
  const { opened, queued, modules, tree, config, names, given, scope } = await openForScan(options);
  const { tree: plain, commit, prefix: folder, notes: treeNotes } = opened;
  const useBaseline = await openBaseline(tree, config, options, given);
  options.onProgress?.(`Analysing ${nameArches(names)}`);
  const results = await analyseTree(
    tree,
    { arches: names, references: referenceFor(tree, config, names), scope },
    { settings: config, cacheDir: cacheDirOf(options), onAdvance: options.onAdvance }
  );
  const analyses = results.slice(0, names.length);
  const { arches, ...judgement } = judgeTree(tree, analyses, {
    config,
    listsWeak: options.weak,
    references: results.slice(names.length),
    isUnshipped: unshipped(ownershipIn(tree, config), config)
  });
  const trees = { base: tree, head: tree };
  const judged = [
    ...generalFindings(outsideLinks(tree, names), { change: "existing", arches: names }, trees, config),
    ...names.flatMap(
      (arch) => generalFindings(withoutRt(tree, arch, config), { change: "existing", arches: [arch] }, trees, config)
    ),
    ...judgement.judged.filter(({ finding, blocks }) => blocks || modules.length === 0 || isInModules(finding, config))
  ];
  const findings = judged.map(({ finding }) => finding);
  const notes = [
    ...unusedConfigNotes(options, folder, config, rev ?? "the kernel's top folder"),
    describeSearch(
      analyses,
      modules.length > 0 ? [...given ?? [], modules.length > 1 ? "the modules" : "the module"] : scope
    ),
    ...treeNotes,
    ...queued ? absorbedNotes(queued) : [],
    ...configAdvice(tree, config.kernelConfigs, true),
    ...judgement.notes,
    ...applyMutes(findings, tree, config.mutes),
    ...staleInScan(tree, findings, config, { arches: names, scope }),
    ...useBaseline?.(judged, names) ?? []
  ];
  const failOn = options.failOn ?? config.failOn;
  const coverage = { analysed: searchedFiles(analyses), skipped: unparsedFiles(analyses) };
  const moduleNames = modules.length > 0 ? modules.map(({ shownAs }) => shownAs.slice(0, -1) || ".") : void 0;
  const outcome = scanOutcome(judged, { arches, coverage, modules: moduleNames }, failOn ?? (useBaseline && "error"));
  const isDeclared = arches.some(({ declared }) => declared) || likelyDeclared([tree], config).length > 0;
  const report = {
    schemaVersion: SCHEMA_VERSION,
    command: "scan",
    ...withCaveat(outcome, isDeclared, failOn),
    kernel: kernelVersion(tree),
    prefix: folder || void 0,
    head: commit,
    provenance: await provenanceOf(config, commit ? void 0 : dir),
    failOn,
    modules: moduleNames,
    queue: queued && modules.length === 0 ? await describeQueue(plain, queued, config, { ...options, arches: names }) : void 0,
    arches,
    findings: findings.map((finding) => withoutQueue(finding, trees, { base: plain, head: plain })),
    coverage,
    smoke: [],
    notes: [...new Set(notes)]
  };
  if (!options.smoke) return withModulePaths(report, shownPaths(modules));
  return (await import("./smoke-35ZVTVOP.js")).addBoots(report, { head: tree }, config, { ...options, failOn });
}

export {
  scan
};
