import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  boardCalled,
  bootImage,
  judgeLog,
  loadBoardConfig,
  planBoards
} from "./chunk-YVHX7UYN.js";
import {
  PROBES,
  boardsOf,
  bootChange,
  findBoard
} from "./chunk-XCQVRAUW.js";
import {
  treeWithQueue
} from "./chunk-7T4KU5EX.js";
import {
  withItems
} from "./chunk-G3GZ7ZSS.js";
import {
  configAdvice
} from "./chunk-MJ6GV6YI.js";
import {
  FEATURE_RULE,
  HANG_RULE,
  LATENCY_RULE
} from "./chunk-NHWILFG6.js";
import {
  joinCommitBoots,
  judgeEach,
  openConfigured,
  requireSteps
} from "./chunk-WXAUKDES.js";
import {
  provenanceOf
} from "./chunk-QG4AL4GU.js";
import {
  applyMutes
} from "./chunk-RWEWFVXO.js";
import {
  openTree
} from "./chunk-JC6C5WZJ.js";
import {
  addKernelConfig,
  loadConfig,
  queueOf
} from "./chunk-G5HET4CD.js";
import {
  SCHEMA_VERSION
} from "./chunk-BRQ77OMC.js";
import {
  acceptedMutes,
  workDirOf
} from "./chunk-IR6CB3WG.js";
import {
  withoutQueue
} from "./chunk-SMYUP54D.js";
import {
  createDiff
} from "./chunk-NHKTE56O.js";
import {
  folderTree
} from "./chunk-6FM7ISAR.js";
import {
  CANNOT_FAIL
} from "./chunk-3IUI333M.js";
import {
  groupBy
} from "./chunk-F6GWKUFA.js";
import {
  isKernel,
  kernelVersion,
  listArchitectures
} from "./chunk-MGLWJNJ6.js";
import {
  excerptAt
} from "./chunk-NKKRDM6N.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/commands/smoke.ts
import fs from "node:fs";
import path from "node:path";

// src/verdict/boot-report.ts
var GRAVEST_FIRST = ["failed", "error", "passed"];
var WORDS = { passed: "passed", failed: "failed", error: "could not run", skipped: "not booted" };
function mergeCopies(findings) {
  return [...groupBy(findings, ({ fingerprint, change }) => [fingerprint, change]).values()].flatMap(
    (copies) => copies.slice(0, 1).map((first) => ({ ...first, arches: [...new Set(copies.flatMap(({ arches }) => arches))].sort() }))
  );
}
function isSameFault(source, boot) {
  const isThere = (place) => place.file === source.file && place.function === source.function;
  return source.origin === "source" && source.change === boot.change && source.function !== void 0 && (source.requirement === boot.requirement || [source, boot].some(({ requirement }) => requirement === "atomic-context")) && source.arches.some((arch) => boot.arches.includes(arch)) && [boot, ...boot.trace].some(isThere);
}
function joinFindings(sources, boots) {
  const proofs = /* @__PURE__ */ new Map();
  const joined = boots.map((boot) => {
    const alike = boot.console && boot.rule !== HANG_RULE.rule ? sources.filter((found) => isSameFault(found, boot)) : [];
    const isAtLine = (found) => [boot, ...boot.trace].some(({ file, line }) => file === found.file && line === found.line);
    const source = alike.find(isAtLine) ?? (alike.length === 1 ? alike[0] : void 0);
    if (source && !proofs.has(source)) proofs.set(source, boot.console);
    return { ...boot, confirms: source?.fingerprint };
  });
  return [...sources.map((found) => proofs.has(found) ? { ...found, console: proofs.get(found) } : found), ...joined];
}
function reach(probes) {
  const names = (status) => [
    ...new Set(probes.filter((probe) => probe.status === status).map(({ name }) => name))
  ];
  const passed = names("passed").filter((name) => !names("failed").includes(name));
  const unreached = names("skipped").filter((name) => probes.every((probe) => probe.name !== name || probe.status === "skipped")).map((name) => `${name} (${probes.find((probe) => probe.name === name)?.detail ?? "skipped"})`);
  return [
    ...passed.length > 0 ? [`Passed: ${passed.join(", ")}.`] : [],
    ...unreached.length > 0 ? [`Not probed: ${unreached.join("; ")}.`] : []
  ];
}
var isRare = ({ name }) => PROBES.some((probe) => probe.name === name && probe.isRare);
function joinItem(item, boots, findings) {
  const probes = boots.flatMap((boot) => boot.probes ?? []).filter(({ requirement }) => requirement === item.id);
  const fault = findings.find(
    ({ requirement, change, rule }) => requirement === item.id && change !== "fixed" && rule !== LATENCY_RULE.rule
  );
  if (fault) {
    const boot = { status: "failed", why: [fault.message, ...reach(probes)].join(" ") };
    if (item.status === "unmet" || item.status === "partial") return { ...item, boot };
    const evidence = fault.file ? [{ file: fault.file, line: fault.line, function: fault.function }] : [];
    const source = item.boot?.source ?? item.status;
    const failed = probes.filter(({ status: status2 }) => status2 === "failed");
    return {
      ...item,
      status: failed.length > 0 && failed.every(isRare) ? "partial" : "unmet",
      why: `A boot shows otherwise. The source alone: ${item.why}`,
      evidence: [...evidence, ...item.evidence],
      boot: { ...boot, source }
    };
  }
  const status = probes.some((probe) => probe.status === "passed") ? "passed" : "not-probed";
  return { ...item, boot: { status, why: reach(probes).join(" ") || "Not probed: no probe ran." } };
}
function joinArch(arch, { smoke: smoke2, findings }) {
  const boots = smoke2.filter((boot) => boot.arch === arch.name && boot.status !== "skipped");
  if (boots.length === 0) return arch;
  const own = findings.filter(({ arches }) => arches.includes(arch.name));
  return withItems(
    arch,
    arch.items.map((item) => joinItem(item, boots, own))
  );
}
function verdictOf(boot, findings, failOn) {
  if (boot.status === "skipped") return "passed";
  if (boot.status === "error") return "error";
  if (failOn === "never") return "passed";
  const own = findings.filter(({ arches, change }) => change !== "fixed" && (arches.includes(boot.arch) || !boot.arch));
  if (boot.status === "passed") {
    const lost = own.some(({ rule, muted }) => rule === FEATURE_RULE.rule && !muted);
    return lost && failOn === "warning" ? "failed" : "passed";
  }
  const errors = own.filter(({ severity }) => severity === "error");
  const added = errors.filter(({ change }) => change === "new");
  const blamed = added.length > 0 ? added : errors;
  return blamed.length > 0 && blamed.every(({ muted }) => muted) ? "passed" : "failed";
}
function summarise(boots) {
  const parts = [...groupBy(boots, ({ status }) => [status]).values()].map(
    (group) => `${group.map(({ board, arch }) => board || arch).join(", ")} ${WORDS[group[0]?.status ?? "error"]}`
  );
  return `${boots.length > 1 ? "Boots" : "Boot"}: ${parts.join("; ")}.`;
}
function withBoots(report, boots, failOn = "error") {
  const { smoke: smoke2 } = boots;
  if (smoke2.length === 0) return report;
  const findings = mergeCopies(boots.findings.filter(({ origin }) => origin === "boot"));
  const verdicts = [report.verdict, ...smoke2.map((boot) => verdictOf(boot, findings, failOn))];
  if (report.command === "smoke" && smoke2.every(({ status }) => status === "skipped")) verdicts.push("error");
  return {
    ...report,
    verdict: GRAVEST_FIRST.find((verdict) => verdicts.includes(verdict)) ?? report.verdict,
    summary: `${report.summary.replace(` ${CANNOT_FAIL}`, "")} ${summarise(smoke2)}`.trim(),
    arches: report.arches.map((arch) => joinArch(arch, { smoke: smoke2, findings })),
    findings: joinFindings(report.findings, findings),
    smoke: [...report.smoke, ...smoke2]
  };
}

// src/run/commands/smoke.ts
var EMPTY_REPORT = {
  schemaVersion: SCHEMA_VERSION,
  command: "smoke",
  verdict: "passed",
  summary: "",
  arches: [],
  findings: [],
  coverage: { analysed: 0, skipped: [] },
  smoke: [],
  notes: []
};
function checkUsage({ base, head, mergeBase, patch, image, log, eachCommit }) {
  const sources = Object.entries({ base: base ?? mergeBase, patch, image, log }).filter(
    ([, value]) => value !== void 0
  );
  if (sources.length > 1)
    throw new UserError(`Give only one of ${sources.map(([name]) => `--${name}`).join(" and ")}.`);
  if (eachCommit && (base ?? mergeBase ?? patch) === void 0)
    throw new UserError("--each-commit needs --base or --patch.");
  if (head !== void 0 && (patch ?? image ?? log) !== void 0) {
    throw new UserError("--head names a commit to build. Leave it out, or use it alone or with --base.");
  }
}
async function openForBoots(options) {
  const { dir, prefix, base, head, mergeBase, patch, config } = options;
  if ((base ?? mergeBase ?? patch) === void 0) {
    const { tree, commit } = await openTree({ dir, prefix, rev: head });
    const settings2 = await loadConfig(tree, config, void 0, options.rtPatch);
    const queue = queueOf(settings2, options);
    const patched = queue ? await treeWithQueue(tree, queue) : tree;
    return [{ head: patched, headCommit: commit }, await addKernelConfig(settings2, patched, options)];
  }
  const { change, config: settings } = await openConfigured(options);
  return [change, settings];
}
function chosenBoards(trees, settings, options) {
  const { arches = [], boards = [], planned } = options;
  const isKnown = (name) => !!findBoard(name, settings) || listArchitectures(trees.head).includes(name);
  const asked = [
    ...arches.length > 0 ? planBoards(trees, { arch: arches, settings }) : [],
    ...boards.map((name) => isKnown(name) ? name : boardCalled(name, settings).name)
  ];
  const shipped = Object.keys(settings.kernelConfigs ?? settings.ships).flatMap(
    (arch) => boardsOf(arch, settings).map(({ name }) => name)
  );
  return {
    all: [...new Set(planned ?? (asked.length > 0 ? asked : planBoards(trees, { settings })))],
    named: [...asked, ...shipped, ...Object.keys(settings.boards ?? {})]
  };
}
async function addBoots(report, trees, settings, options) {
  const { dir, workDir, cache, failOn = settings.failOn, onProgress: progress } = options;
  const inside = path.relative(path.resolve(dir), workDirOf(options));
  if (inside.split(path.sep)[0] !== "..") {
    throw new UserError(
      `The work folder ${workDirOf(options)} lies in the kernel tree. Choose a --work-dir outside it.`
    );
  }
  const { all, named } = chosenBoards(trees, settings, options);
  const notes = [];
  const boot = async (sides) => {
    const { smoke: results, findings } = await bootChange(sides, all, { settings, workDir, cache, progress, named });
    const { base, head, changes = [], plain } = sides;
    const diff = base && createDiff(base, head, changes);
    notes.push(...applyMutes(findings, head, settings.mutes, diff, acceptedMutes(options, settings)));
    return {
      smoke: results,
      findings: findings.map((found) => base && plain ? withoutQueue(found, { base, head }, plain) : found)
    };
  };
  const steps = options.eachCommit && await trees.steps?.() || [];
  if (options.eachCommit) requireSteps(steps, { changes: [...trees.changes ?? []] });
  const each = steps.length > 1 ? await judgeEach(steps, settings, options, boot) : void 0;
  const whole = await boot(trees);
  const boots = each ? joinCommitBoots(whole, each) : whole;
  const series = each ? steps.map(({ entry }) => entry) : report.series;
  const idle = boots.smoke.length === 0 ? ["Nothing was booted: no declared architecture is affected. Name one with --arch."] : [];
  return withBoots({ ...report, series, notes: [.../* @__PURE__ */ new Set([...report.notes, ...notes, ...idle])] }, boots, failOn);
}
async function openToTrace(options) {
  const { dir, config, kernelConfig, rtPatch } = options;
  const isNeeded = !!kernelConfig?.length || rtPatch !== void 0 || !fs.existsSync(dir);
  if (!isNeeded && !isKernel(folderTree(dir))) return [void 0, loadBoardConfig(dir, config)];
  const [{ head }, settings] = await openForBoots(options);
  return [head, settings];
}
async function smokeWithoutBuild(options) {
  const { image = "", log, workDir, onProgress: progress } = options;
  const [tree, settings] = await openToTrace(options);
  const [name, ...others] = [...options.boards ?? [], ...options.arches ?? []];
  if (log === void 0 && (name === void 0 || others.length > 0))
    throw new UserError("Say what the image is for, with one --arch or --board.");
  const board = log === void 0 ? boardCalled(name ?? "", settings) : findBoard(name ?? "", settings);
  const notes = [];
  const { traceFaults } = tree ? await import("./smoke-trace-BU4LAGOI.js") : {};
  const trace = (faults) => {
    if (faults.every(({ frames }) => frames.length === 0)) return { faults };
    const traced = tree && traceFaults?.(faults, tree, settings, board ? { ...options, arches: [board.arch] } : options);
    notes.push(
      ...traced?.notes ?? [
        `To trace a splat to its lines, name the kernel's source tree: "${options.dir}" is not one.`
      ]
    );
    return traced ?? { faults };
  };
  const boots = log === void 0 ? await bootImage(image, board, { settings, workDir, progress }, trace) : await judgeLog(log, name ?? "", settings, trace);
  if (tree) {
    for (const finding of boots.findings) finding.excerpt = finding.file ? excerptAt(tree, finding) : void 0;
    notes.push(...applyMutes(boots.findings, tree, settings.mutes, void 0, acceptedMutes(options, settings)));
  }
  const about = { kernel: tree && kernelVersion(tree), provenance: await provenanceOf(settings), notes };
  return withBoots({ ...EMPTY_REPORT, ...about }, boots);
}
async function smoke(options) {
  checkUsage(options);
  if ((options.image ?? options.log) !== void 0) return smokeWithoutBuild(options);
  const [trees, settings] = await openForBoots(options);
  const [conflict] = trees.queueConflicts ?? [];
  if (conflict)
    throw new UserError(`${conflict.message} Refresh the RT queue; without it there is no RT kernel to boot.`);
  const provenance = await provenanceOf(settings, trees.headCommit ? void 0 : options.dir);
  const about = { kernel: kernelVersion(trees.head), base: trees.baseCommit, head: trees.headCommit, provenance };
  const notes = configAdvice(trees.head, settings.kernelConfigs);
  const report = await addBoots({ ...EMPTY_REPORT, ...about, notes }, trees, settings, options);
  return report.smoke.length > 0 ? report : { ...report, verdict: "error", summary: report.notes.join(" "), notes: [] };
}

export {
  withBoots,
  openForBoots,
  addBoots,
  smoke
};
