import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  extentOf,
  groupByCause,
  isBlamed
} from "./chunk-LJGOZUCV.js";

// src/github/annotations.ts
var MAX_MESSAGE = 4e3;
var MAX_TITLE = 255;
function annotate(group) {
  const finding = group.lead;
  const path = finding.trace.map((place) => place.function ?? `${place.file}:${place.line}`).join(" -> ");
  const lines = [
    finding.message,
    group.findings.length > 1 && `Its cause brings ${extentOf(group)}.`,
    `Why: ${finding.why}`,
    `Fix: ${finding.fix}`,
    finding.proposedMute && `Its mute needs a maintainer's comment: /rt-ready accept ${finding.fingerprint}`,
    finding.configuration?.length && `Shows with: ${finding.configuration.join(" ")}`,
    path && `Path: ${path}`
  ];
  const { file, line } = finding.cause?.side === "head" ? finding.cause : finding;
  return {
    severity: finding.severity,
    file,
    line: Math.max(line, 1),
    title: `rt-ready: ${finding.rule}`.slice(0, MAX_TITLE),
    message: lines.filter(Boolean).join("\n").slice(0, MAX_MESSAGE)
  };
}
function annotationsOf(report) {
  return groupByCause(report.findings.filter(isBlamed)).map(annotate);
}

export {
  annotationsOf
};
