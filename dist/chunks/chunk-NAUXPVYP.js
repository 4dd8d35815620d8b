import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  briefText,
  firstSentence,
  groupText,
  headline,
  where
} from "./chunk-2AR4QEKT.js";
import {
  painter,
  printableCopy
} from "./chunk-YKCTZYDE.js";
import {
  isOpen
} from "./chunk-2E7YIGHQ.js";
import {
  queueVerdict
} from "./chunk-N5F7ZHP4.js";
import {
  readinessOf,
  readinessPhrase,
  readinessWord
} from "./chunk-VNU2UC4P.js";
import {
  provenanceLine
} from "./chunk-YLHQY7DN.js";
import {
  groupByCause,
  severityRank
} from "./chunk-LJGOZUCV.js";
import {
  REQUIREMENTS
} from "./chunk-SHAUADE6.js";
import {
  count
} from "./chunk-3IUI333M.js";

// src/render/text.ts
import { stripVTControlCharacters } from "node:util";

// src/render/text-boots.ts
var STATUS = {
  passed: ["passed", "green"],
  failed: ["failed", "red"],
  skipped: ["not booted", "dim"],
  error: ["could not run", "red"]
};
function latencyText({ workload, microseconds, baseMicroseconds, function: name }) {
  const base = baseMicroseconds === void 0 ? "" : ` (base ${baseMicroseconds})`;
  return `longest non-preemptible section, ${workload}: ${microseconds} simulated \xB5s${base}${name ? ` from ${name}()` : ""}`;
}
function bootText(boot, paint) {
  const { arch, board, why, forced, probes = [], latency = [], notCompiled = [], artifacts, reproduce } = boot;
  const [status2, colour] = STATUS[boot.status];
  const passed = probes.filter((probe) => probe.status === "passed").map(({ name }) => name);
  const details = [
    forced && "RT was forced on: the architecture does not select ARCH_SUPPORTS_RT",
    boot.changedOptions?.length && `set on top of your config: ${boot.changedOptions.join(" ")}`,
    passed.length > 0 && `probes passed: ${passed.join(", ")}`,
    ...probes.filter((probe) => probe.status !== "passed").map((probe) => `probe ${probe.name} ${probe.status}${probe.detail ? `: ${probe.detail}` : ""}`),
    ...latency.map(latencyText),
    notCompiled.length > 0 && `changed, but not in this kernel: ${notCompiled.join(", ")}`,
    artifacts && `logs: ${artifacts}`,
    reproduce && boot.status !== "passed" && `repeat: ${reproduce}`
  ];
  const title = paint("bold", `boot ${[.../* @__PURE__ */ new Set([arch, board])].filter(Boolean).join(" on ")}:`);
  const lines2 = details.flatMap((text) => text ? [`  ${text}`] : []);
  return [`${title} ${paint(colour, status2)}${why ? `. ${why}` : ""}`, ...lines2].join("\n");
}

// src/render/text-checklist.ts
var STATUS2 = {
  met: ["met", "green"],
  partial: ["partial", "yellow"],
  unmet: ["unmet", "red"],
  "not-applicable": ["n/a", "dim"],
  unknown: ["unknown", "cyan"]
};
var READINESS = { ready: "green", blocked: "red", unknown: "cyan" };
var STATUS_WIDTH = 8;
var READINESS_WIDTH = 14;
var ID_WIDTH = Math.max(...REQUIREMENTS.map(({ id }) => id.length));
var EVIDENCE_SHOWN = 3;
var COLUMNS = {
  "forced-irq-threading": "threads",
  preemption: "preempt",
  "posix-cpu-timers": "posix",
  "softirq-stack": "softirq",
  "kernel-fpu": "fpu",
  "exception-handlers": "traps",
  timers: "timers",
  "lazy-preemption": "lazy",
  nbcon: "nbcon"
};
function status(item, paint) {
  const [text, colour] = item.unavailable ? ["-", "dim"] : STATUS2[item.status];
  return paint(colour, text) + " ".repeat(STATUS_WIDTH - text.length);
}
var isDone = (item) => item.status === "met" || item.status === "not-applicable";
function checklistTable(arches, paint) {
  const width = Math.max(...arches.map(({ name }) => name.length)) + 3;
  const row = (name, readiness, cells) => {
    const required = REQUIREMENTS.filter((requirement) => requirement.required).length;
    return (name.padEnd(width) + readiness + cells.toSpliced(required, 0, "| ").join("")).trimEnd();
  };
  const heading = row(
    "",
    "readiness".padEnd(READINESS_WIDTH),
    REQUIREMENTS.map(({ id }) => COLUMNS[id].padEnd(STATUS_WIDTH))
  );
  const rows = arches.map(
    (arch) => row(
      arch.declared ? `${arch.name}*` : arch.name,
      paint(READINESS[readinessOf(arch).status], readinessWord(arch).padEnd(READINESS_WIDTH)),
      arch.items.map((item) => status(item, paint))
    )
  );
  const legend = "* declares RT   - not in this kernel   | optional items follow   --arch NAME gives the reasons";
  return [paint("bold", heading), ...rows, paint("dim", legend)].join("\n");
}
function itemLines(item, paint, detail) {
  const { id, required, why, evidence, before, example, boot } = item;
  const remarks = [!required && "optional", before && `was ${STATUS2[before][0]}`].filter(Boolean).join(", ");
  const title = `  ${status(item, paint)}${id.padEnd(ID_WIDTH)}  ${remarks && `(${remarks}) `}`;
  const isSettled = isDone(item) || item.unavailable;
  if (detail !== "all" && (isSettled || detail === "brief" && !required)) return [title.trimEnd()];
  const places = evidence.slice(0, isDone(item) || detail === "brief" ? 1 : EVIDENCE_SHOWN).map(where);
  const model = example && `as ${example.arch} does it: ${where(example)}`;
  const details = [
    ...detail === "brief" ? [model ?? places[0]] : [places.join(", "), model],
    boot && `boot: ${boot.why}`
  ];
  return [
    title + (detail === "brief" ? firstSentence(why) : why),
    ...details.flatMap((text) => text ? [" ".repeat(STATUS_WIDTH + ID_WIDTH + 4) + paint("dim", text)] : [])
  ];
}
function checklistText(arch, paint, detail, shows) {
  const lines2 = arch.items.filter(shows).flatMap((item) => itemLines(item, paint, detail));
  const readiness = paint(READINESS[readinessOf(arch).status], readinessPhrase(arch));
  const title = `${paint("bold", arch.name)}: ${readiness}; ${arch.declared ? "declares RT" : "does not declare RT"}`;
  return lines2.length > 0 ? [title, ...lines2].join("\n") : "";
}

// src/render/text-next.ts
var lacks = ({ items }, id) => items.some((item) => item.id === id && item.required && item.status === "unmet");
var isInPort = ({ file }) => Number(file.startsWith("arch/"));
function mostUrgentFirst(groups, { arches }) {
  const blocks = (finding) => Number(
    finding.blocker ?? arches.some((arch) => finding.arches.includes(arch.name) && lacks(arch, finding.requirement))
  );
  return groups.toSorted(
    (a, b) => severityRank(a.lead) - severityRank(b.lead) || blocks(b.lead) - blocks(a.lead) || b.findings.length - a.findings.length || isInPort(b.lead) - isInPort(a.lead)
  );
}
function fixStep({ lead, findings }, { series = [] }, isShown) {
  const root = findings.length > 1 ? lead.rootCause?.at : void 0;
  const place = where(root ?? lead) || (lead.function ? `${lead.function}()` : `the boot of ${lead.arches.join(", ")}`);
  const patch = series.length > 1 && lead.broughtBy ? ` in patch ${lead.broughtBy.patch + 1}` : "";
  const advice = isShown ? firstSentence(lead.fix) : lead.fix;
  const fix = lead.mendedBy === void 0 ? advice : `Move the fix from patch ${lead.mendedBy + 1} into it.`;
  return `Fix ${place}${patch}. ${fix}`;
}
function nextStep(report, groups, isShown) {
  const first = groups.find(({ lead }) => lead.severity !== "note");
  if (first) return fixStep(first, report, isShown);
  const absorbed = report.queue?.find((entry) => entry.absorbed);
  if (absorbed) return `Drop ${absorbed.patch} from the RT queue.`;
  if (report.command !== "scan" || report.modules) return void 0;
  const open = report.arches.flatMap(
    (arch) => arch.items.filter((item) => item.required && isOpen(item)).map((item) => ({ arch, item }))
  );
  const [step] = open.filter(({ item }) => item.status === "unknown");
  if (report.arches.length > 1)
    return open.length > 0 ? "Add --arch NAME to see what an architecture lacks." : void 0;
  if (step)
    return `Check ${step.item.id} by hand${step.item.evidence[0] ? `, from ${where(step.item.evidence[0])}` : ""}.`;
  const ported = report.arches.find((arch) => !arch.declared && arch.readiness?.status === "ready");
  return ported && `Select ARCH_SUPPORTS_RT in arch/${ported.name}/Kconfig, and boot it with "rt-ready smoke".`;
}

// src/render/text.ts
var MAX_DETAILED_ARCHES = 3;
var SCREEN = { rows: 45, columns: 120 };
var FIX_HINT = '"rt-ready fix" writes the safe fixes as patches, and lists what needs a person.';
var VERDICTS = {
  passed: ["passed", "green"],
  failed: ["failed", "red"],
  error: ["could not run", "red"]
};
var EVERYTHING = { full: Infinity, listed: Infinity, steps: Infinity, items: "all" };
var DETAILS = [
  EVERYTHING,
  { full: 3, listed: 20, steps: 10, items: "open" },
  { full: 2, listed: 10, steps: 8, items: "open" },
  { full: 1, listed: 10, steps: 8, items: "open" },
  { full: 1, listed: 5, steps: 5, items: "open" },
  { full: 1, listed: 5, steps: 5, items: "brief" },
  { full: 1, listed: 3, steps: 3, items: "brief" }
];
var SCAN_DETAILS = [5, 3, 1].map((listed) => ({ full: 0, listed, steps: 3, items: "brief" }));
function kindOf(finding, { command, arches, modules }) {
  const { change, muted, inherited, severity, origin } = finding;
  if (change === "fixed") return "fixed";
  if (muted) return muted.added ? "mute added" : "muted";
  if (inherited) return "inherited";
  if (command === "check") return change === "new" ? "shown" : "existing";
  if (origin === "boot" || severity === "error") return "shown";
  return severity === "warning" && (modules || arches.length <= MAX_DETAILED_ARCHES) ? "shown" : severity;
}
function lines(entries, limit, line, noun) {
  const rest = entries.length - limit;
  return [
    ...entries.slice(0, limit).map(line),
    ...rest > 0 ? [`\u2026 and ${count(rest, `more ${noun}`)}; see --verbose`] : []
  ];
}
function findingSections({ report, paint, verbose, of, groups }, { full, listed, steps }) {
  const line = (finding) => {
    const { muted, fixedAt } = finding;
    const mute = muted ? ` [${muted.by}: ${muted.reason}]` : "";
    const fix = fixedAt ? `
    ${paint("dim", `fixed at ${where(fixedAt)}${fixedAt.note ? `: ${fixedAt.note}` : ""}`)}` : "";
    return `  ${headline(finding, paint)}${mute}${fix}`;
  };
  const list = (title, kind) => of(kind).length > 0 ? [paint("bold", `${title}:`), ...lines(of(kind), listed, line, "finding")].join("\n") : "";
  const { series } = report;
  return [
    ...groups.slice(0, full).map((group, index) => groupText(group, paint, { steps, series, previous: groups[index - 1]?.lead })),
    lines(groups.slice(full), listed, (group) => briefText(group, paint, series), "cause").join("\n"),
    list("Muted by a comment that this change adds", "mute added"),
    list("Inherited from a merged branch", "inherited"),
    list("Fixed by this change", "fixed"),
    ...verbose ? [list("There before this change", "existing"), list("Muted", "muted")] : []
  ];
}
function checklistSections({ report, paint, verbose }, detail) {
  const { command, arches, findings } = report;
  if (command !== "scan" && !verbose) {
    const isRaised = (arch, id) => findings.some(
      (f) => f.change === "new" && f.origin === "boot" && f.requirement === id && f.arches.includes(arch)
    );
    const moved = (arch) => checklistText(arch, paint, detail.items, (item) => !!item.before || isRaised(arch.name, item.id));
    return lines(arches.map(moved).filter(Boolean), detail.listed, String, "checklist");
  }
  if (report.modules && !verbose) return [];
  const isOverview = arches.length > MAX_DETAILED_ARCHES;
  return [
    ...isOverview && !verbose ? [] : arches.map((arch) => checklistText(arch, paint, detail.items, () => true)),
    isOverview ? checklistTable(arches, paint) : ""
  ];
}
function queueSection({ report: { queue = [] }, paint }, { listed }) {
  const weight = ({ absorbed, fixes }) => absorbed ? Infinity : fixes.length;
  const entries = queue.toSorted((a, b) => Number(weight(a) < weight(b)) - Number(weight(a) > weight(b)));
  const patches = lines(entries, listed, (entry) => `  ${entry.patch}: ${queueVerdict(entry)}`, "queue item");
  return queue.length > 0 ? [paint("bold", "RT queue:"), ...patches].join("\n") : "";
}
function footer({ report, paint, verbose, of }, { listed }) {
  const nouns = { warning: "warning", note: "note", existing: "existing finding", muted: "muted finding" };
  const { skipped } = report.coverage;
  const listsSkipped = verbose || report.command === "check" && skipped.length <= Math.min(listed, 10);
  const hidden = [
    ...Object.entries(nouns).flatMap(
      ([kind, noun]) => of(kind).length > 0 ? count(of(kind).length, noun) : []
    ),
    ...!listsSkipped && skipped.length > 0 ? [`${count(skipped.length, "file")} not read in full`] : []
  ];
  const hasFixes = report.command === "scan" && of("shown").some(({ patch }) => patch);
  const [verdict, verdictColour] = VERDICTS[report.verdict];
  return [
    ...[...report.notes, ...hasFixes ? [FIX_HINT] : []].map((note) => `${paint("cyan", "note:")} ${note}`),
    ...listsSkipped ? skipped.map(({ file, why }) => paint("dim", `skipped ${file}: ${why}`)) : [],
    ...hidden.length > 0 && !verbose ? [paint("dim", `Not shown without --verbose: ${hidden.join(", ")}.`)] : [],
    paint("dim", provenanceLine(report)),
    `${paint(verdictColour, `${verdict}:`)} ${report.summary}`
  ].join("\n");
}
function render(view, detail) {
  const { report, paint, groups } = view;
  const next = nextStep(report, groups, detail.full > 0);
  const sections = [
    next && `${paint("bold", "next:")} ${next}`,
    ...findingSections(view, detail),
    ...checklistSections(view, detail),
    queueSection(view, detail),
    ...report.smoke.map((boot) => bootText(boot, paint)),
    footer(view, detail)
  ];
  return `${sections.filter(Boolean).join("\n\n")}
`;
}
function rowsOf(text) {
  const rows = (line) => Math.ceil(Math.max(1, line.length) / SCREEN.columns);
  return stripVTControlCharacters(text.trimEnd()).split("\n").reduce((sum, line) => sum + rows(line), 0);
}
function renderText(untrusted, options = {}) {
  const { colour = false, verbose = false, fitsScreen = !verbose } = options;
  const report = printableCopy(untrusted, ["console", "replacement"]);
  const of = (kind) => report.findings.filter((finding) => kindOf(finding, report) === kind);
  const groups = verbose ? [...of("shown"), ...of("warning"), ...of("note")].map((lead) => ({ lead, findings: [lead] })) : mostUrgentFirst(groupByCause(of("shown")), report);
  const view = { report, paint: painter(colour), verbose, of, groups };
  if (!fitsScreen) return render(view, EVERYTHING);
  let text = "";
  for (const detail of report.command === "scan" ? [...DETAILS, ...SCAN_DETAILS] : DETAILS) {
    text = render(view, detail);
    if (rowsOf(text) <= SCREEN.rows) break;
  }
  return text;
}

export {
  renderText
};
