import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  compareSeverity,
  groupBy,
  severityOf
} from "./chunk-F6GWKUFA.js";
import {
  compareText
} from "./chunk-7FXCEZQM.js";
import {
  excerptAt
} from "./chunk-NKKRDM6N.js";

// src/verdict/findings.ts
import { createHash } from "node:crypto";
var FINGERPRINT_VERSION = "v1";
function rate(observation, severities) {
  const { sighting, arch, change, isUnshipped = false } = observation;
  const declared = (arch.declared || observation.asDeclared === true) && !isUnshipped;
  const chosen = severities[sighting.rule];
  if (chosen === "off" || isUnshipped && change !== "new") return [];
  const item = arch.items.find(({ id }) => id === sighting.requirement);
  const severity = chosen ?? severityOf(sighting, { declared, change, item });
  const isUnmet = sighting.impact === "unmet" && item !== void 0 && item.required && !item.unavailable;
  return [
    {
      ...observation,
      severity,
      blocks: declared && (isUnmet || sighting.blocker === true) && (chosen ?? "error") === "error"
    }
  ];
}
var identity = ({ rule, at, key }) => [rule, at.file, at.function, key];
function fingerprint(sighting, copy) {
  const hash = createHash("sha256").update(JSON.stringify([...identity(sighting), copy]));
  return `${FINGERPRINT_VERSION}:${hash.digest("hex").slice(0, 20)}`;
}
function merge(views, copy, trees) {
  const { sighting, severity, change } = views.reduce((a, b) => compareSeverity(b.severity, a.severity) > 0 ? b : a);
  const { rule, requirement, at, message, why, fix, trace = [], configuration, patch, key } = sighting;
  const finding = {
    rule,
    requirement,
    severity,
    origin: "source",
    change,
    arches: [...new Set(views.map(({ arch }) => arch.name))].sort(),
    file: at.file,
    line: at.line,
    function: at.function,
    message,
    why,
    fix,
    trace,
    fingerprint: fingerprint(sighting, copy),
    excerpt: excerptAt(change === "fixed" ? trees.base : trees.head, at),
    configuration,
    blocker: views.some((view) => view.sighting.blocker) || void 0,
    rootCause: sighting.cause,
    patch: change === "fixed" ? void 0 : patch,
    inherited: views.every(({ inherited }) => inherited) || void 0
  };
  return { finding, key, blocks: views.some(({ blocks }) => blocks) };
}
var CHANGES = ["new", "existing", "fixed"];
function compareFindings(a, b) {
  return CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change) || compareSeverity(b.severity, a.severity) || compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule) || compareText(a.fingerprint, b.fingerprint);
}
var COPY_ORDER = ["existing", "fixed", "new"];
var compareCopies = (a, b) => COPY_ORDER.indexOf(a.change) - COPY_ORDER.indexOf(b.change) || a.sighting.at.line - b.sighting.at.line;
function buildFindings(observations, trees, config) {
  const rated = observations.flatMap((observation) => rate(observation, config.severities)).sort(compareCopies);
  return [...groupBy(rated, ({ sighting }) => identity(sighting)).values()].flatMap((copies) => {
    const places = groupBy(copies, ({ sighting, change }) => [sighting.at.line, change]);
    return [...places.values()].map((views, copy) => merge(views, copy, trees));
  }).sort((a, b) => compareFindings(a.finding, b.finding));
}
function generalFindings(sightings, { change, arches }, trees, config) {
  const arch = { name: "", declared: true, items: [] };
  const judged = buildFindings(
    sightings.map((sighting) => ({ sighting, arch, change })),
    trees,
    config
  );
  return judged.map((one) => ({ ...one, finding: { ...one.finding, arches } }));
}

export {
  buildFindings,
  generalFindings
};
