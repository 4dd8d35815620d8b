import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  elided,
  extentOf,
  stepLabel
} from "./chunk-LJGOZUCV.js";

// src/render/text-finding.ts
var COLOURS = { error: "red", warning: "yellow", note: "cyan" };
var LABEL_WIDTH = 7;
var MAX_EXAMPLES = 3;
var where = ({ file, line }) => line > 0 ? `${file}:${line}` : file;
var firstSentence = (text) => text.replace(/(?<=\.) .*/, "");
function headline(finding, paint) {
  const { severity, rule, message, arches } = finding;
  const place = where(finding) || arches.join(", ") || "boot";
  return `${paint("bold", `${place}:`)} ${paint(COLOURS[severity], `${severity}[${rule}]:`)} ${message}`;
}
function field(label, lines, paint) {
  return lines.map((text, index) => `  ${paint("dim", (index === 0 ? `${label}:` : "").padEnd(LABEL_WIDTH))}${text}`);
}
function step(place) {
  if (typeof place === "string") return place;
  return [where(place), stepLabel(place)].filter(Boolean).join(": ");
}
function causeLines({ cause, file, line }) {
  if (!cause || cause.side === "head" && cause.file === file && cause.line === line) return [];
  return [`${where(cause)}, which this change ${cause.side === "base" ? "deletes" : "adds or alters"}`];
}
function patchLines({ patch }) {
  if (!patch) return [];
  const range = patch.endLine > patch.line ? `-${patch.endLine}` : "";
  return [`replace ${where(patch)}${range} with`, ...patch.replacement.split("\n").map((text) => `| ${text}`)];
}
function logLines({ console, confirms }, limit) {
  if (confirms) return ["With the source finding for this fault, which the boot confirms."];
  const lines = console?.split("\n").map((text) => `| ${text}`) ?? [];
  return lines.length > limit ? [...lines.slice(0, limit), `\u2026 ${lines.length - limit} more lines; see --verbose`] : lines;
}
function seriesLines({ broughtBy, mendedBy }, series) {
  function name(index) {
    const { commit, subject = "" } = series[index] ?? {};
    const position = `${index + 1}/${series.length}`;
    return [!subject.includes(`${position}]`) && position, commit?.slice(0, 12), subject].filter(Boolean).join(" ");
  }
  if (!broughtBy || series.length < 2) return [];
  return [`brought by ${name(broughtBy.patch)}`, ...mendedBy === void 0 ? [] : [`mended by ${name(mendedBy)}`]];
}
function siblingLines(group) {
  const [{ rootCause }, others] = [group.lead, group.findings.slice(1)];
  if (others.length === 0) return [];
  return [
    ...rootCause ? [`${where(rootCause.at)}: ${rootCause.text}`] : [],
    `one cause brings ${extentOf(group)}; --verbose has all`,
    ...others.slice(0, MAX_EXAMPLES).map((other) => step({ ...other, note: void 0 }))
  ];
}
function muteLines({ proposedMute, fingerprint }) {
  if (!proposedMute) return [];
  return [`this change says "${proposedMute.reason}"; a maintainer can agree with --accept-mute ${fingerprint}`];
}
function briefText(group, paint, series = []) {
  const { broughtBy, mendedBy } = group.lead;
  const remarks = [
    group.lead.blocker && "a blocker",
    group.findings.length > 1 && extentOf(group),
    broughtBy && series.length > 1 && `patch ${broughtBy.patch + 1}`,
    mendedBy !== void 0 && `mended by ${mendedBy + 1}`
  ].filter(Boolean);
  return headline(group.lead, paint) + (remarks.length > 0 ? paint("dim", ` (${remarks.join(", ")})`) : "");
}
function groupText(group, paint, { steps, series = [], previous }) {
  const finding = group.lead;
  const { excerpt, line, trace, configuration = [], arches } = finding;
  return [
    headline(finding, paint),
    ...excerpt?.trim() ? [`${paint("dim", `${String(line).padStart(LABEL_WIDTH - 1)} |`)} ${excerpt.trim()}`] : [],
    ...field("path", elided(trace, steps).map(step), paint),
    ...field("cause", causeLines(finding), paint),
    ...field("patch", seriesLines(finding, series), paint),
    ...field("also", siblingLines(group), paint),
    ...field(
      "on",
      arches.length > 0 ? [[arches.join(", "), configuration.join(" ")].filter(Boolean).join(" with ")] : [],
      paint
    ),
    ...field("ready", finding.blocker ? ["This is a blocker: every RT kernel of the port runs into it."] : [], paint),
    ...field("log", logLines(finding, 2 * steps), paint),
    ...field("mute", muteLines(finding), paint),
    ...field("why", finding.why === previous?.why ? [] : [finding.why], paint),
    ...field("fix", [finding.fix === previous?.fix ? "As above." : finding.fix, ...patchLines(finding)], paint)
  ].join("\n");
}

export {
  where,
  firstSentence,
  headline,
  briefText,
  groupText
};
