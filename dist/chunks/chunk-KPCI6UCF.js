import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CATALOGUE
} from "./chunk-EIGTECM2.js";
import {
  encodePath
} from "./chunk-UO62J7PV.js";
import {
  mostSevereFirst,
  stepLabel
} from "./chunk-LJGOZUCV.js";
import {
  PORTING_GUIDE
} from "./chunk-SHAUADE6.js";
import {
  count
} from "./chunk-3IUI333M.js";

// src/render/sarif.ts
var MAX_RESULTS = 25e3;
var MAX_DESCRIPTION = 1024;
function message(text) {
  return { text: text.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function artifact(file, prefix) {
  return { uri: encodePath(prefix + file), uriBaseId: "%SRCROOT%" };
}
function location(place, prefix, excerpt) {
  const label = stepLabel(place);
  return {
    physicalLocation: {
      artifactLocation: artifact(place.file, prefix),
      region: { startLine: Math.max(1, place.line), snippet: excerpt ? { text: excerpt } : void 0 }
    },
    logicalLocations: place.function ? [{ name: place.function, kind: "function" }] : void 0,
    message: label ? message(label) : void 0
  };
}
function fix({ file, line, endLine, replacement }, description, prefix) {
  const deletedRegion = { startLine: line, startColumn: 1, endLine: endLine + 1, endColumn: 1 };
  const insertedContent = { text: replacement === "" ? "" : `${replacement}
` };
  return {
    description: message(description),
    artifactChanges: [{ artifactLocation: artifact(file, prefix), replacements: [{ deletedRegion, insertedContent }] }]
  };
}
function describe(finding) {
  const { configuration = [], arches } = finding;
  return [
    finding.message,
    `Why: ${finding.why}`,
    `Fix: ${finding.fix}`,
    configuration.length > 0 && `With: ${configuration.join(", ")}`,
    arches.length > 0 && `Architectures: ${arches.join(", ")}`
  ].filter(Boolean).join("\n");
}
function result(finding, ruleIndex, report, options) {
  const { rule, severity, fingerprint, rootCause, patch, requirement, arches, origin } = finding;
  const { prefix = "" } = options;
  const place = finding.file ? finding : { file: arches[0] ? `arch/${arches[0]}/Kconfig` : "Kconfig", line: 1 };
  const steps = finding.trace.filter(({ file }) => file).map((step) => ({ location: location(step, prefix) }));
  const isNew = finding.change === "new" && !finding.inherited;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: message(describe(finding)),
    locations: [location(place, prefix, finding.excerpt)],
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : void 0,
    // GitHub's own key, primaryLocationLineHash, is left to upload-sarif, which warns of any value but its own.
    partialFingerprints: { "rtReady/v1": fingerprint },
    baselineState: report.command === "check" ? isNew ? "new" : "unchanged" : void 0,
    relatedLocations: rootCause && [location({ ...rootCause.at, note: rootCause.text }, prefix)],
    fixes: patch && [fix(patch, finding.fix, prefix)],
    properties: { requirement, arches, origin }
  };
}
function descriptor({ rule, requirement, why, fix: remedy }) {
  const known = CATALOGUE.find(({ id }) => id === rule);
  const summary = known?.summary ?? `A boot showed ${rule}`;
  return {
    id: rule,
    shortDescription: message(summary.slice(0, MAX_DESCRIPTION)),
    fullDescription: message(`${summary}. ${why}`.slice(0, MAX_DESCRIPTION)),
    help: known ? { text: known.page, markdown: known.page } : message(`${why}
${remedy}`),
    helpUri: PORTING_GUIDE,
    properties: { tags: ["preempt-rt", requirement] }
  };
}
function notifications(report, dropped) {
  const notice = (level, text) => ({ level, message: message(text) });
  const muted = report.findings.filter((finding) => finding.muted && finding.change !== "fixed").length;
  return [
    ...report.verdict === "error" ? [notice("error", report.summary)] : [],
    ...dropped > 0 ? [notice("warning", `${dropped} findings past the limit of ${MAX_RESULTS} are left out.`)] : [],
    ...muted > 0 ? [notice("note", `Left out: ${count(muted, "muted finding")}.`)] : [],
    ...report.notes.map((note) => notice("note", note))
  ];
}
function renderSarif(report, options = {}) {
  const open = report.findings.filter(({ change, muted }) => change !== "fixed" && !muted);
  const findings = mostSevereFirst(open).slice(0, MAX_RESULTS);
  const firsts = new Map(findings.toReversed().map((finding) => [finding.rule, finding]));
  const ids = [...firsts.keys()].sort();
  const { version, ...source } = report.provenance ?? {};
  const run = {
    tool: { driver: { name: "rt-ready", version, rules: ids.map((id) => descriptor(firsts.get(id))) } },
    // The category is the id up to its last slash.
    automationDetails: { id: `rt-ready/${report.command}/` },
    invocations: [
      {
        executionSuccessful: report.verdict !== "error",
        toolExecutionNotifications: notifications(report, open.length - findings.length)
      }
    ],
    properties: { kernel: report.kernel, head: report.head, base: report.base, ...source },
    results: findings.map((finding) => result(finding, ids.indexOf(finding.rule), report, options))
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}
`;
}

export {
  renderSarif
};
