import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  bullets,
  code,
  codeBlock,
  commitLink,
  fence,
  folded,
  paragraphs,
  placeLink,
  prose,
  table
} from "./chunk-UO62J7PV.js";
import {
  queueVerdict
} from "./chunk-N5F7ZHP4.js";
import {
  readinessPhrase,
  readinessWord
} from "./chunk-VNU2UC4P.js";
import {
  provenanceLine
} from "./chunk-YLHQY7DN.js";
import {
  elided,
  extentOf,
  groupByCause,
  isBlamed,
  mostSevereFirst
} from "./chunk-LJGOZUCV.js";
import {
  PORTING_GUIDE,
  REQUIREMENTS
} from "./chunk-SHAUADE6.js";

// src/render/markdown-finding.ts
var SEVERITY = { error: "\u274C **Error**", warning: "\u26A0\uFE0F **Warning**", note: "\u2139\uFE0F **Note**" };
var MAX_TRACE = 16;
var MAX_NAMES = 24;
var MAX_SUGGESTION = 6e3;
var MAX_GROUP_BYTES = 2500;
var GROUP_DETAIL = [
  { examples: 3, steps: 5 },
  { examples: 3, steps: 3 },
  { examples: 3, steps: 0 },
  { examples: 2, steps: 0 },
  { examples: 1, steps: 0 }
];
function names(values) {
  return values.slice(0, MAX_NAMES).map(code).join(", ") + (values.length > MAX_NAMES ? ", \u2026" : "");
}
function traceStep(place, links) {
  const where = place.file === "" ? "" : placeLink(place, links);
  const step = [place.function && code(`${place.function}()`), where].filter(Boolean).join(" at ");
  return place.note ? `${step}: ${prose(place.note)}` : step;
}
function pathList(trace, limit, links) {
  return bullets(elided(trace, limit), Infinity, (step) => typeof step === "string" ? step : traceStep(step, links));
}
function findingLine(finding, links) {
  const { file, muted, fixedAt } = finding;
  const where = file === "" ? "" : ` at ${placeLink(finding, links)}`;
  return [
    `${SEVERITY[finding.severity]}${where}: ${prose(finding.message)} (${code(finding.rule)})`,
    muted && `Muted by ${muted.by}: ${prose(muted.reason)}`,
    fixedAt && `The fix is at ${placeLink(fixedAt, {})}${fixedAt.note ? `: ${code(fixedAt.note)}` : "."}`
  ].filter(Boolean).join(" ");
}
function groupLine(group, links) {
  const line = findingLine(group.lead, links);
  return group.findings.length > 1 ? `${line} Its cause brings ${extentOf(group)}.` : line;
}
function patchBlock({ patch }, links, asSuggestion) {
  if (!patch || patch.replacement.length > MAX_SUGGESTION) return void 0;
  if (asSuggestion) return fence(patch.replacement, "suggestion");
  const extent = patch.endLine > patch.line ? ` to line ${patch.endLine}` : "";
  const where = `${placeLink(patch, links)}${extent}`;
  return patch.replacement === "" ? `Delete ${where}.` : `Replace ${where} with:

${codeBlock(patch.replacement)}`;
}
function advice(finding, links, asSuggestion) {
  return paragraphs(
    finding.why && `**Why it matters on RT:** ${prose(finding.why)}`,
    finding.fix && `**Fix:** ${prose(finding.fix)}`,
    patchBlock(finding, links, asSuggestion)
  );
}
function blame({ broughtBy, mendedBy }, { series = [], repositoryUrl }) {
  const name = ({ commit, subject }) => commit ? `${commitLink(commit, repositoryUrl)} ${code(subject)}` : code(subject);
  const [bringer, mender] = [broughtBy?.patch, mendedBy].map((index) => series[index ?? -1]);
  if (!bringer || series.length === 1 && !bringer.commit) return void 0;
  return `**Brought by:** ${name(bringer)}${mender ? `, and mended by ${name(mender)}` : ""}`;
}
function muteRequest({ proposedMute, fingerprint }) {
  return proposedMute && `**This change mutes it:** ${prose(proposedMute.reason)}

That counts once a maintainer other than the author has put ${code(`/rt-ready accept ${fingerprint}`)} in a comment on the pull request, and the check has run again.`;
}
function findingDetails(finding, links, asSuggestion = false) {
  const { configuration = [], trace } = finding;
  return paragraphs(
    advice(finding, links, asSuggestion),
    muteRequest(finding),
    blame(finding, links),
    configuration.length > 0 && `**Shows with:** ${names(configuration)}`,
    trace.length > 0 && `**Path:**
${pathList(trace, MAX_TRACE, links)}`,
    finding.confirms ? "The boot confirms a source finding, which has the console." : finding.console && folded("Console", codeBlock(finding.console))
  );
}
function footer(finding, arches, place) {
  const requirement = REQUIREMENTS.find(({ id }) => id === finding.requirement);
  const parts = [
    code(finding.rule),
    names(arches),
    place,
    finding.origin === "boot" && "seen in a boot",
    requirement && `[Porting guide: ${requirement.title}](${PORTING_GUIDE})`
  ];
  return `<sub>${parts.filter(Boolean).join(" \xB7 ")}</sub>`;
}
function groupComment(group, links, asSuggestion) {
  const { lead, findings } = group;
  const cause = lead.rootCause ? `${prose(lead.rootCause.text)} That` : "This line";
  const texts = GROUP_DETAIL.map(
    ({ examples, steps }) => paragraphs(
      `${SEVERITY[lead.severity]}: ${cause} brings ${extentOf(group)}:`,
      bullets(findings, examples, (one) => `${placeLink(one, links)}: ${prose(one.message)}`),
      advice(lead, links, asSuggestion),
      blame(lead, links),
      steps > 0 && lead.trace.length > 0 && `**Path of the first:**
${pathList(lead.trace, steps, {})}`,
      footer(lead, [...new Set(findings.flatMap(({ arches }) => arches))])
    )
  );
  return texts.reduce((chosen, shorter) => Buffer.byteLength(chosen) <= MAX_GROUP_BYTES ? chosen : shorter);
}
function findingComment(group, links, asSuggestion = false) {
  if (group.findings.length > 1) return groupComment(group, links, asSuggestion);
  const { lead } = group;
  return paragraphs(
    `${SEVERITY[lead.severity]}: ${prose(lead.message)}`,
    findingDetails(lead, links, asSuggestion),
    footer(lead, lead.arches, lead.file && placeLink(lead, links))
  );
}

// src/render/markdown-arches.ts
var STATUS = {
  met: { icon: "\u2705", rank: 3 },
  "not-applicable": { icon: "\u2796", rank: 3 },
  partial: { icon: "\u{1F7E1}", rank: 2 },
  unknown: { icon: "\u2754", rank: 1 },
  unmet: { icon: "\u274C", rank: 0 }
};
var COLUMNS = {
  "forced-irq-threading": "IRQ threads",
  preemption: "Preemption",
  "posix-cpu-timers": "CPU timers",
  "softirq-stack": "Softirq stack",
  "kernel-fpu": "FPU",
  "exception-handlers": "Exceptions",
  timers: "_Timers_",
  "lazy-preemption": "_Lazy_",
  nbcon: "_NBCON_"
};
var UNAVAILABLE = "\u26AA";
var LEGEND = "<sub>\u2705 met \xB7 \u{1F7E1} partial \xB7 \u274C unmet \xB7 \u2754 unknown \xB7 \u2796 not applicable \xB7 \u26AA not in this kernel \xB7 _optional_</sub>";
var MAX_EVIDENCE = 2;
var MAX_ARCHES = 48;
var holds = (item) => STATUS[item.status].rank === STATUS.met.rank;
var icon = (item) => item.unavailable ? UNAVAILABLE : STATUS[item.status].icon;
var hasChanged = (arch) => arch.items.some((item) => item.before !== void 0);
function title(item) {
  const name = REQUIREMENTS.find(({ id }) => id === item.id)?.title ?? code(item.id);
  return item.required ? name : `${name} (optional)`;
}
function overview(arches) {
  const rows = arches.map((arch) => [
    code(arch.name),
    readinessWord(arch),
    arch.declared ? "yes" : "no",
    ...REQUIREMENTS.map(({ id }) => arch.items.filter((item) => item.id === id).map(icon)[0] ?? "")
  ]);
  const header = ["Architecture", "Readiness", "Declares RT", ...REQUIREMENTS.map(({ id }) => COLUMNS[id])];
  return paragraphs(table(header, rows), LEGEND);
}
function explain(item, links) {
  const evidence = item.evidence.slice(0, MAX_EVIDENCE).map((place) => placeLink(place, links));
  const { example, boot } = item;
  return [
    prose(item.why),
    evidence.length > 0 && `See ${evidence.join(", ")}.`,
    example && `${code(example.arch)} does it at ${placeLink(example, links)}.`,
    boot && `Boot${boot.status === "failed" ? " failed" : ""}: ${prose(boot.why)}`
  ].filter(Boolean).join(" ");
}
function itemLine(item, links, isBrief) {
  const status = item.before ? `${item.before} \u2192 ${item.status}` : item.status;
  const line = `${icon(item)} **${title(item)}** (${item.unavailable ? "not in this kernel" : status})`;
  return isBrief ? line : `${line}: ${explain(item, links)}`;
}
function groupOf(item) {
  const gain = item.before ? STATUS[item.status].rank - STATUS[item.before].rank : 0;
  if (gain < 0 && item.status !== "unmet" && item.before === "unknown") return "Remaining";
  if (gain < 0) return "Broken";
  if (gain > 0 && item.status !== "unknown") return "Fixed";
  return holds(item) || item.unavailable ? "Done" : "Remaining";
}
function archSection(arch, links, isBrief) {
  const list = (group) => bullets(
    arch.items.filter((item) => groupOf(item) === group),
    REQUIREMENTS.length,
    (item) => itemLine(item, links, isBrief)
  );
  const titled = (heading, body) => body && `${heading}
${body}`;
  return paragraphs(
    `#### ${code(arch.name)}: ${prose(readinessPhrase(arch))}${arch.declared ? "" : " (RT not declared)"}`,
    titled("Broken:", list("Broken")),
    titled("Improved:", list("Fixed")),
    titled("Remaining:", list("Remaining")),
    !isBrief && folded("Nothing left to do for these", list("Done"))
  );
}
function archSections(allArches, links, limit) {
  const changedFirst = [...allArches.filter(hasChanged), ...allArches.filter((arch) => !hasChanged(arch))];
  const kept = new Set(changedFirst.slice(0, MAX_ARCHES));
  const arches = allArches.filter((arch) => kept.has(arch));
  const sections = (shown) => paragraphs(...shown.map((arch) => archSection(arch, links, changedFirst.indexOf(arch) >= limit)));
  if (arches.length === 0) return "";
  if (arches.length === 1) return sections(arches);
  return paragraphs(
    overview(arches),
    allArches.length > arches.length && `${allArches.length - arches.length} more are in the full report.`,
    limit > 0 && sections(arches.filter(hasChanged)),
    limit > 0 && folded("What remains, by architecture", sections(arches.filter((arch) => !hasChanged(arch))))
  );
}

// src/render/markdown-boots.ts
var OUTCOME = {
  passed: "\u2705 passed",
  failed: "\u274C failed",
  error: "\u26A0\uFE0F could not run",
  skipped: "\u2796 not booted"
};
function probeLine({ name, status, detail }) {
  return `Probe ${code(name)} ${status}${detail ? `: ${prose(detail)}` : ""}`;
}
function latencyLine(figure) {
  const base = figure.baseMicroseconds === void 0 ? "" : ` (base: ${figure.baseMicroseconds} \xB5s)`;
  const where = figure.function ? ` in ${code(figure.function)}` : "";
  return `Longest non-preemptible section under ${code(figure.workload)}: ${figure.microseconds} simulated \xB5s${base}${where}`;
}
function bootEntry(boot, limit) {
  const { probes = [], latency = [], notCompiled = [], changedOptions = [] } = boot;
  const passed = probes.filter((probe) => probe.status === "passed").length;
  const facts = [
    ...probes.filter((probe) => probe.status !== "passed").map(probeLine),
    ...passed > 0 ? [`${passed} of ${probes.length} probes passed`] : [],
    ...changedOptions.length > 0 ? [`Set on top of your config: ${changedOptions.map(code).join(" ")}`] : [],
    ...latency.map(latencyLine),
    ...notCompiled.map((file) => `Changed, but not compiled for this board: ${code(file)}`)
  ];
  const name = `${[boot.arch, boot.board].filter(Boolean).map(code).join(" on ")}${boot.forced ? " (RT forced on)" : ""}`;
  const headline = `${name}: ${OUTCOME[boot.status]}${boot.why ? `. ${prose(boot.why)}` : ""}`;
  return facts.length > 0 ? `${headline}
${bullets(facts, limit, (fact) => fact)}` : headline;
}
function bootSection(boots, limit) {
  const tally = Object.entries(OUTCOME).flatMap(([status, outcome]) => {
    const count = boots.filter((boot) => boot.status === status).length;
    return count > 0 ? [outcome.replace(" ", ` ${count} `)] : [];
  });
  return folded(
    `Boots: ${tally.join(", ")}`,
    bullets(boots, limit * 4, (boot) => bootEntry(boot, limit))
  );
}

// src/render/relevance.ts
var isChanged = ({ change, muted }) => change !== "existing" || !!muted?.added;
function relevantPart(report) {
  if (report.command !== "check") return report;
  const changed = report.findings.filter(isChanged);
  const bearsOn = ({ name, items }) => items.some((item) => item.before !== void 0) || changed.some(
    ({ file, arches: arches2, requirement }) => arches2.includes(name) && (`/${file}`.includes(`/arch/${name}/`) || items.some(({ id }) => id === requirement))
  );
  const arches = report.arches.filter(bearsOn);
  const placeOf = (finding) => `${finding.file}:${finding.function}`;
  const places = new Set(changed.map(placeOf));
  const isOnChecklist = (finding) => arches.some(
    ({ name, items }) => finding.arches.includes(name) && items.some(({ id }) => id === finding.requirement)
  );
  const findings = report.findings.filter((one) => isChanged(one) || places.has(placeOf(one)) || isOnChecklist(one));
  return { ...report, arches, findings };
}

// src/render/markdown-checklist.ts
var MAX_BYTES = 58e3;
var LIST_LIMITS = [1e3, 200, 100, 60, 40, 25, 15, 10, 5, 2, 1];
var HEADING = {
  passed: "\u2705 rt-ready passed",
  failed: "\u274C rt-ready failed",
  error: "\u26A0\uFE0F rt-ready could not finish"
};
function isNoteworthy(report) {
  return report.verdict !== "passed" || report.findings.some((finding) => finding.change !== "existing" || finding.muted?.added) || report.arches.some((arch) => arch.items.some((item) => item.before !== void 0));
}
function mainFindings(findings, links, limit, commented) {
  const entry = (group) => paragraphs(
    groupLine(group, links),
    !commented?.has(group.lead.fingerprint) && folded("Why, and the fix", findingDetails(group.lead, links))
  );
  const title2 = findings.every(isBlamed) ? "New findings" : "Findings";
  return findings.length > 0 ? `#### ${title2}

${bullets(groupByCause(findings), limit, entry)}` : "";
}
function render(report, { repositoryUrl, commented }, limit) {
  const links = { repositoryUrl, commit: report.head, series: report.series };
  const minorLimit = Math.ceil(limit / 2);
  const findings = mostSevereFirst(report.findings);
  const list = (title2, keep, commit = report.head) => {
    const kept = findings.filter(keep);
    const lines = bullets(kept, minorLimit, (finding) => findingLine(finding, { repositoryUrl, commit }));
    return folded(`${title2} (${kept.length})`, lines);
  };
  const isLive = (finding) => finding.change !== "fixed";
  const isMain = (finding) => isBlamed(finding) || report.command === "smoke" && !report.base && isLive(finding) && !finding.muted;
  const addedMutes = findings.filter((finding) => isLive(finding) && finding.muted?.added);
  const { skipped } = report.coverage;
  const { queue = [] } = report;
  return paragraphs(
    `### ${HEADING[report.verdict]}`,
    prose(report.summary),
    mainFindings(findings.filter(isMain), links, limit, commented),
    addedMutes.length > 0 && `#### Muted by this change

${bullets(addedMutes, minorLimit, (finding) => findingLine(finding, links))}`,
    archSections(report.arches, links, limit),
    bootSection(report.smoke, minorLimit),
    list("Fixed findings", (finding) => finding.change === "fixed", report.base),
    list("Inherited from a merged branch", (finding) => isLive(finding) && !!finding.inherited && !finding.muted),
    list(
      report.command === "check" ? "Findings that were there before" : "Known findings",
      (finding) => finding.change === "existing" && !finding.muted && !finding.inherited && !isMain(finding)
    ),
    list("Muted findings", (finding) => isLive(finding) && !!finding.muted && !finding.muted.added),
    folded(
      `Files not analysed (${skipped.length})`,
      bullets(skipped, minorLimit, ({ file, why }) => `${code(file)}: ${prose(why)}`)
    ),
    folded(
      `RT queue (${queue.length})`,
      bullets(queue, limit, (entry) => `${code(entry.patch)}: ${prose(queueVerdict(entry))}`)
    ),
    bullets(report.notes, minorLimit, prose),
    `<sub>${provenanceLine(report, { text: prose, commit: (commit) => commitLink(commit, repositoryUrl) })}</sub>`
  );
}
function renderChecklist(whole, options = {}) {
  const report = relevantPart(whole);
  for (const limit of LIST_LIMITS) {
    const text = render(report, options, limit);
    if (Buffer.byteLength(text) <= (options.maxBytes ?? MAX_BYTES)) return text;
  }
  return render(report, options, 0);
}

export {
  findingLine,
  findingComment,
  MAX_BYTES,
  isNoteworthy,
  renderChecklist
};
