import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  count
} from "./chunk-3IUI333M.js";

// src/render/groups.ts
var SEVERITIES = ["error", "warning", "note"];
function isBlamed(finding) {
  return finding.change === "new" && !finding.muted && !finding.inherited;
}
function deservesComment(finding) {
  return isBlamed(finding) && finding.severity !== "note" && (finding.file !== "" || finding.cause !== void 0);
}
var severityRank = ({ severity }) => SEVERITIES.indexOf(severity);
function mostSevereFirst(findings) {
  return findings.toSorted((a, b) => severityRank(a) - severityRank(b));
}
function keysOf({ console, proposedMute, rootCause, cause, requirement, broughtBy }) {
  if (console || proposedMute) return [];
  return [
    rootCause && JSON.stringify([rootCause.key]),
    cause && JSON.stringify([requirement, broughtBy?.patch, cause.side, cause.file, cause.line])
  ].filter((key) => key !== void 0);
}
function groupByCause(findings) {
  const groups = [];
  const byKey = /* @__PURE__ */ new Map();
  const severities = new Map(findings.map(({ fingerprint, severity }) => [fingerprint, severity]));
  for (const finding of mostSevereFirst(findings)) {
    if (finding.confirms && severities.get(finding.confirms) === finding.severity) continue;
    const keys = keysOf(finding);
    const group = keys.map((key) => byKey.get(key)).find(Boolean) ?? { lead: finding, findings: [] };
    if (group.findings.push(finding) === 1) groups.push(group);
    for (const key of keys) if (!byKey.has(key)) byKey.set(key, group);
  }
  return groups;
}
function extentOf({ findings }) {
  const files = new Set(findings.map(({ file }) => file));
  return `${count(findings.length, "finding")} in ${count(files.size, "file")}`;
}
var stepLabel = ({ function: name, note }) => [name && `${name}()`, note].filter(Boolean).join(": ");
function elided(trace, limit) {
  if (trace.length <= limit) return [...trace];
  const last = Math.floor((limit - 1) / 2);
  const first = limit - 1 - last;
  return [...trace.slice(0, first), `\u2026 ${trace.length - first - last} more steps`, ...trace.slice(trace.length - last)];
}

export {
  isBlamed,
  deservesComment,
  severityRank,
  mostSevereFirst,
  groupByCause,
  extentOf,
  stepLabel,
  elided
};
