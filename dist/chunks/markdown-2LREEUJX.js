import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findingComment,
  renderChecklist
} from "./chunk-6AQG23NE.js";
import {
  paragraphs,
  placeLink
} from "./chunk-UO62J7PV.js";
import "./chunk-N5F7ZHP4.js";
import "./chunk-VNU2UC4P.js";
import "./chunk-YLHQY7DN.js";
import {
  deservesComment,
  groupByCause
} from "./chunk-LJGOZUCV.js";
import "./chunk-SHAUADE6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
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
