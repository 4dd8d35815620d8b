import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findingComment,
  renderChecklist
} from "./chunk-UHBNWEIY.js";
import {
  paragraphs,
  placeLink
} from "./chunk-UO62J7PV.js";
import "./chunk-H5GGHCKW.js";
import "./chunk-R3R23KJM.js";
import "./chunk-YLHQY7DN.js";
import {
  deservesComment,
  groupByCause
} from "./chunk-BON2JTQG.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/render/markdown.ts
function commentPreview(group, { series }) {
  const { cause } = group.lead;
  const where = `${cause?.side === "base" ? "the deleted line " : ""}${placeLink(cause ?? group.lead, {})}`;
  return paragraphs("---", `#### Review comment on ${where}`, findingComment(group, { series }));
}
function renderMarkdown(report) {
  const findings = report.findings.filter(deservesComment);
  const commented = new Set(findings.map((finding) => finding.fingerprint));
  const comments = groupByCause(findings).map((group) => commentPreview(group, report));
  return `${[renderChecklist(report, { commented, maxBytes: Infinity }), ...comments].join("\n\n")}
`;
}
export {
  renderMarkdown
};
