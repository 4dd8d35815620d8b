import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-KPCI6UCF.js";
import {
  annotationsOf
} from "./chunk-A4IJ4WTR.js";
import {
  inTemp
} from "./chunk-J7DFWYQK.js";
import {
  annotate,
  log,
  logError,
  setOutput
} from "./chunk-2MQPGJPN.js";
import {
  EXIT_STATUS
} from "./chunk-NMWYUPDK.js";
import {
  writeUserFile
} from "./chunk-V3CIDLHI.js";
import {
  renderText
} from "./chunk-NAUXPVYP.js";
import {
  renderChecklist
} from "./chunk-6AQG23NE.js";
import {
  paragraphs
} from "./chunk-UO62J7PV.js";
import {
  isBlamed
} from "./chunk-LJGOZUCV.js";

// src/action/results.ts
import fs from "node:fs";
var MAX_SUMMARY_BYTES = 9e5;
var MAX_ANNOTATIONS = 50;
function writeResults(repository, report, options = {}) {
  fs.mkdirSync(inTemp("."), { recursive: true });
  const folder = fs.mkdtempSync(inTemp("rt-ready-"));
  const { file = `${folder}/report.json`, preface } = options;
  const sarif = `${folder}/report.sarif`;
  writeUserFile(file, `${JSON.stringify(report, void 0, 2)}
`);
  writeUserFile(sarif, renderSarif(report));
  const checklist = renderChecklist(report, { repositoryUrl: repository.url, maxBytes: MAX_SUMMARY_BYTES });
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary) fs.appendFileSync(summary, `${paragraphs(preface, checklist)}
`);
  log(renderText(report, { fitsScreen: false }));
  const errors = report.findings.filter((finding) => isBlamed(finding) && finding.severity === "error");
  setOutput("verdict", report.verdict);
  setOutput("new-errors", options.newErrors ?? errors.length);
  setOutput("report", file);
  setOutput("sarif", sarif);
  setOutput("commit", report.head ?? "");
}
function writeAnnotations(report) {
  for (const annotation of annotationsOf(report).slice(0, MAX_ANNOTATIONS)) annotate(annotation);
}
function conclude({ verdict, summary }) {
  if (verdict === "passed") return;
  logError(summary);
  if (process.exitCode !== EXIT_STATUS.failed) process.exitCode = EXIT_STATUS[verdict];
}
function concludeIdle() {
  log("Nothing to do: the change is closed or has moved on, or the event brings none.");
}

export {
  writeResults,
  writeAnnotations,
  conclude,
  concludeIdle
};
