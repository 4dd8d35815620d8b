import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isInModules,
  unusedConfigNotes,
  withModulePaths
} from "./chunk-L7YK6Q6N.js";
import {
  compareEach,
  diffFromMerged,
  openConfigured,
  requireSteps
} from "./chunk-WXAUKDES.js";
import {
  blamer,
  compareSides,
  provenanceOf
} from "./chunk-QG4AL4GU.js";
import {
  describeMute,
  shownPaths
} from "./chunk-RWEWFVXO.js";
import {
  configFileOf,
  loadConfig
} from "./chunk-G5HET4CD.js";
import {
  SCHEMA_VERSION
} from "./chunk-BRQ77OMC.js";
import {
  createDiff,
  findCause
} from "./chunk-NHKTE56O.js";
import {
  checkOutcome
} from "./chunk-3IUI333M.js";
import {
  kernelVersion
} from "./chunk-MGLWJNJ6.js";
import {
  findFunction,
  functionSpan
} from "./chunk-NKKRDM6N.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/verdict/backports.ts
var shellWord = (word) => /^[\w./:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
function tagOf(tree, { isMainline }) {
  const [, release, stable = "", candidate = ""] = /^(\d+\.\d+)(\.\d+)?(-rc\d+)?/.exec(kernelVersion(tree) ?? "") ?? [];
  return release ? `v${release}${isMainline || stable === ".0" ? "" : stable}${candidate}` : "";
}
function releaseRange(base, head) {
  const range = (isMainline) => [base, head].map((tree) => tagOf(tree, { isMainline }));
  const [from, to] = [range(true), range(false)].find(([older, newer]) => older !== newer) ?? [];
  return from && to && `${from}..${to}`;
}
function markBackports(findings, diff, range) {
  const swapped = diff.changes.map(({ from, to }) => ({ from: to, to: from }));
  const undo = createDiff(diff.head, diff.base, swapped);
  for (const finding of findings.filter(({ change }) => change === "fixed")) {
    const cause = findCause(undo, finding, []);
    const atBase = cause?.side === "base" ? void 0 : cause ?? finding;
    const file = atBase ? diff.headPath(atBase.file) : cause?.file ?? "";
    const changed = undo.changesTo([file]).flatMap(undo.lines);
    const near = cause && changed.find(({ side, line: line2 }) => side === cause.side && line2 === cause.line)?.near;
    const isAround = (place) => {
      const [first, last] = functionSpan(diff.base, place);
      return diff.headPath(place.file) === file && (near === void 0 || first <= near && near <= last);
    };
    const name = [finding, ...finding.trace].find((place) => place.function && isAround(place))?.function;
    const definition = name ? findFunction(diff.head, file, name) : void 0;
    const line = atBase ? definition?.line ?? 1 : cause?.line ?? 1;
    const what = definition ? ["-s", "-L", `:\\b${name}\\b:${file}`] : ["--", file];
    const note = ["git", "log", "--oneline", ...range ? [range] : [], ...what].map(shellWord).join(" ");
    finding.fixedAt = { file, line, function: definition && name, note };
  }
}

// src/run/config/config-change.ts
function loosenings(before, after) {
  const known = new Set(before.mutes.map(describeMute));
  const settings = {
    baseline: "baseline",
    "fail-on": "failOn",
    "accept-mutes": "acceptMutes",
    "latency-budget": "latencyBudget"
  };
  return [
    ...after.mutes.filter((mute) => !known.has(describeMute(mute))).map((mute) => `mutes ${describeMute(mute)} ("${mute.reason}")`),
    ...Object.entries(settings).filter(([, key]) => after[key] !== void 0 && after[key] !== before[key]).map(([name, key]) => `sets ${name} to ${after[key]}`),
    ...String(before.kernelConfig) === String(after.kernelConfig) ? [] : ["names another kernel-config"],
    ...Object.entries(after.severities).filter(([rule, severity]) => before.severities[rule] !== severity).map(([rule, severity]) => `sets ${rule} to ${severity}`),
    ...Object.keys(before.ships).filter((arch) => !Object.hasOwn(after.ships, arch)).map((arch) => `drops ${arch} from "ships"`)
  ];
}
async function configChangeNotes({ base, head, touches }, before) {
  const name = configFileOf(head) ?? configFileOf(base);
  if (name === void 0 || !(touches("head", name) || touches("base", name))) return [];
  const notes = [`This change edits ${name}. It was judged by the base's settings; its own apply once it is merged.`];
  try {
    return [...notes, ...loosenings(before, await loadConfig(head)).map((what) => `This change ${what}.`)];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [...notes, `Once this change is merged, rt-ready will refuse to run: ${error.message}`];
  }
}

// src/run/commands/check.ts
async function configNotes(change, config, options) {
  const diff = createDiff(change.base, change.head, change.changes);
  const edits = (options.config ?? change.baseDir) === void 0 ? await configChangeNotes(diff, config) : [];
  const used = options.base ?? "the kernel's top folder";
  return edits.length > 0 ? edits : unusedConfigNotes(options, change.prefix, config, used);
}
function addBackports(findings, { plain, changes, baseDir, baseCommit, headCommit }) {
  const releases = releaseRange(plain.base, plain.head);
  if (releases === void 0 && baseDir === void 0) return;
  const commits = baseCommit && `${baseCommit.slice(0, 12)}..${headCommit?.slice(0, 12) ?? "HEAD"}`;
  markBackports(findings, createDiff(plain.base, plain.head, changes), commits ?? releases);
}
async function check(options) {
  const { change, config, modules = [] } = await openConfigured(options);
  const steps = await change.steps();
  if (options.eachCommit) requireSteps(steps, change);
  const { mergedParents = [] } = options;
  const openParents = () => Promise.all(mergedParents.map((rev) => diffFromMerged(rev, config, options)));
  const comparison = options.eachCommit && steps.length > 1 ? await compareEach(change, steps, config, { ...options, openParents }) : await compareSides(change, config, { ...options, openParents });
  const blame = blamer(steps);
  for (const finding of comparison.findings) if (finding.change === "new") finding.broughtBy ??= blame(finding);
  addBackports(comparison.findings, change);
  const failOn = options.failOn ?? config.failOn;
  const { baseDir } = change;
  const readsFolder = !change.headCommit && !(options.patch !== void 0 && change.baseCommit);
  const isJudgedForConfig = config.kernelConfigs && comparison.arches.length > 0;
  const advice = isJudgedForConfig ? (await import("./config-advice-55JOA4E4.js")).configAdvice(change.head, config.kernelConfigs) : [];
  const report = {
    schemaVersion: SCHEMA_VERSION,
    command: "check",
    ...checkOutcome(comparison, { ...options, failOn }),
    kernel: kernelVersion(change.head),
    prefix: change.prefix || void 0,
    base: change.baseCommit,
    head: change.headCommit,
    provenance: {
      ...await provenanceOf(config, readsFolder ? options.head ?? options.dir : void 0, modules.length > 0),
      baseDir,
      baseKernel: baseDir && kernelVersion(change.base)
    },
    failOn,
    series: steps.length > 0 ? steps.map(({ entry }) => entry) : void 0,
    ...comparison,
    findings: comparison.findings.filter(
      (finding) => modules.length === 0 || finding.change !== "existing" || isInModules(finding, config)
    ),
    smoke: [],
    notes: [
      .../* @__PURE__ */ new Set([...await configNotes(change, config, options), ...change.notes, ...advice, ...comparison.notes])
    ]
  };
  if (!options.smoke) return withModulePaths(report, shownPaths(modules));
  return (await import("./smoke-35ZVTVOP.js")).addBoots(report, change, config, { ...options, failOn });
}

export {
  check
};
