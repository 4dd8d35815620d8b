import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  parseStored,
  validator
} from "./chunk-D3M3EJG2.js";
import {
  printableLines
} from "./chunk-YKCTZYDE.js";
import {
  encodePath
} from "./chunk-UO62J7PV.js";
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
  mostSevereFirst
} from "./chunk-LJGOZUCV.js";
import {
  PORTING_GUIDE,
  REQUIREMENTS
} from "./chunk-SHAUADE6.js";

// src/render/page-html.ts
var Markup = class {
  constructor(source) {
    this.source = source;
  }
  source;
};
function serialise(value) {
  if (value instanceof Markup) return value.source;
  if (value === false || value === void 0) return "";
  if (typeof value === "object") return value.map(serialise).join("");
  const text = printableLines(String(value));
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function markup(literals, ...values) {
  return new Markup(literals.map((literal, index) => literal + serialise(values[index])).join(""));
}
function sentence(text) {
  return markup`${text.split(/`([^`]+)`/).map((part, index) => index % 2 ? markup`<code>${part}</code>` : part)}`;
}
var STATUS_WORDS = {
  met: "met",
  partial: "partial",
  unmet: "unmet",
  unknown: "unknown",
  "not-applicable": "n/a",
  unavailable: "absent"
};
function chip(status) {
  return markup`<span class="chip ${status}">${STATUS_WORDS[status]}</span>`;
}

// src/render/page-source.ts
var STABLE_TREE = "https://git.kernel.org/pub/scm/linux/kernel/git/stable/linux.git/tree";
function releaseTag(kernel) {
  const [, release, update = "", candidate = ""] = /^(\d+\.\d+)(\.\d+)?(-rc\d+)?/.exec(kernel ?? "") ?? [];
  return release && `v${release}${update === ".0" ? "" : update}${candidate}`;
}
function placeLinker(template) {
  return ({ file, line, function: name, note }) => {
    const label = markup`<code>${file}${line > 0 && `:${line}`}</code>`;
    const isInside = !/^\/|(^|\/)\.\.\//.test(file);
    const url = isInside && template?.replaceAll("{line}", String(line || 1)).replaceAll("{file}", encodePath(file));
    const place = file && (url ? markup`<a href="${url}">${label}</a>` : label);
    return markup`${place}${name && markup` <code>${name}()</code>`}${note && markup` <span class="soft">${sentence(note)}</span>`}`;
  };
}
function sourceOf(sourceUrl, kernel) {
  if (sourceUrl && /^https?:\/\//.test(sourceUrl)) {
    const isTemplate = sourceUrl.includes("{file}");
    return { show: placeLinker(isTemplate ? sourceUrl : `${sourceUrl.replace(/\/$/, "")}/{file}#L{line}`) };
  }
  const tag = releaseTag(kernel);
  return {
    show: placeLinker(tag && `${STABLE_TREE}/{file}?h=${tag}#n{line}`),
    caveat: tag && `Places link to ${tag} on kernel.org, whose lines differ where this tree is patched. \`--source-url\` links to your own.`
  };
}

// src/render/page-findings.ts
var FILTERS = [
  { id: "arch", label: "Architecture", valuesOf: ({ arches }) => arches },
  { id: "rule", label: "Rule", valuesOf: ({ rule }) => [rule] },
  { id: "severity", label: "Severity", valuesOf: ({ severity }) => [severity] }
];
var anchorOf = ({ fingerprint }) => fingerprint.replace(/[^\w-]/g, "-");
function card(finding, classes, isCheck, atHead) {
  const { severity, rule, arches, change, trace, configuration = [], muted, excerpt, fixedAt, console: log } = finding;
  const show = change === "fixed" ? placeLinker() : atHead;
  const states = [isCheck && change, finding.inherited && "inherited", muted && "muted"].filter(Boolean);
  return markup`<article id="${anchorOf(finding)}" class="${classes.join(" ")}">
<p><span class="chip ${severity}">${severity}</span> ${states.map((state) => markup`<span class="chip">${state}</span> `)}${show(finding)} <span class="soft"><code>${rule}</code> ${arches.join(", ")}</span></p>
<details><summary>${sentence(finding.message)}</summary>
${excerpt && markup`<pre>${excerpt.trim()}</pre>`}
${finding.rootCause && markup`<p><b>Cause.</b> ${sentence(finding.rootCause.text)} ${show(finding.rootCause.at)}</p>`}
${trace.length > 0 && markup`<ol>${trace.map((step) => markup`<li>${show(step)}</li>`)}</ol>`}
${configuration.length > 0 && markup`<p><b>With</b> <code>${configuration.join(", ")}</code></p>`}
${log && markup`<pre>${log}</pre>`}
<p><b>Why.</b> ${sentence(finding.why)}</p>
<p><b>Fix.</b> ${sentence(finding.fix)}</p>
${fixedAt && markup`<p><b>Fixed at</b> ${atHead(fixedAt)}</p>`}
${muted && markup`<p class="soft">Muted by ${muted.by}: ${muted.reason}</p>`}
${finding.proposedMute && markup`<p class="soft">The change's own mute is not accepted: ${finding.proposedMute.reason}</p>`}
</details></article>\n`;
}
function findingList(findings, isCheck, show) {
  const filters = FILTERS.map((filter) => ({
    ...filter,
    values: [...new Set(findings.flatMap(filter.valuesOf))].sort()
  }));
  const rules = filters.flatMap(
    ({ id, values }) => values.map(
      (_, index) => `#findings:has(> .filters #${id} [value="${index}"]:checked) article:not(.${id}-${index}, :target)`
    )
  );
  const menus = filters.map(({ id, label, values }) => {
    const options = values.map((value, index) => markup`<option value="${index}">${value}</option>`);
    return markup`<label>${label} <select id="${id}"><option value="">all</option>${options}</select></label> `;
  });
  const cards = mostSevereFirst(findings).map((finding) => {
    const classes = filters.flatMap(
      ({ id, values, valuesOf }) => valuesOf(finding).map((value) => `${id}-${values.indexOf(value)}`)
    );
    return card(finding, classes, isCheck, show);
  });
  return markup`<div id="findings"><h2>Findings (${findings.length})</h2>
<style>${new Markup(rules.join(",\n"))} { display: none; }</style>
<p class="filters">${menus}</p>
${cards}<p class="soft shown"></p></div>`;
}

// src/render/page-history.ts
import { isDeepStrictEqual } from "node:util";

// src/schema/history.schema.json
var history_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "rt-ready history",
  description: "The checklists of a branch over time, oldest first. A scan that changes nothing adds no entry.",
  type: "object",
  required: ["historyVersion", "scans"],
  properties: {
    historyVersion: { const: 1 },
    scans: {
      type: "array",
      items: {
        type: "object",
        required: ["date", "arches"],
        properties: {
          date: { type: "string", pattern: "^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$" },
          commit: { type: "string" },
          kernel: { type: "string" },
          arches: {
            type: "array",
            items: {
              type: "object",
              required: ["name", "declared", "items"],
              properties: {
                name: { type: "string" },
                declared: { type: "boolean" },
                items: {
                  type: "object",
                  additionalProperties: {
                    enum: ["met", "partial", "unmet", "not-applicable", "unknown", "unavailable"]
                  }
                }
              }
            }
          }
        }
      }
    }
  }
};

// src/render/page-history.ts
var MAX_SCANS = 100;
var FORMAT = {
  noun: "history",
  versionField: "historyVersion",
  version: 1,
  check: validator(history_schema_default),
  remedy: "Restore it, or delete it to start a new history."
};
var cellStatus = (item) => item.unavailable ? "unavailable" : item.status;
function parseHistory(text, name = "history.json") {
  return text === void 0 ? { historyVersion: 1, scans: [] } : parseStored(text, name, FORMAT);
}
function recordScan(history, report, date) {
  const arches = report.arches.map(({ name, declared, items }) => ({
    name,
    declared,
    items: Object.fromEntries(items.map((item) => [item.id, cellStatus(item)]))
  }));
  if (isDeepStrictEqual(history.scans.at(-1)?.arches, arches)) return history;
  const day = new Date(date).toISOString().slice(0, 10);
  const scan = { date: day, commit: report.head, kernel: report.kernel, arches };
  return { ...history, scans: [...history.scans, scan].slice(-MAX_SCANS) };
}

// src/render/page-evidence.ts
function sheet(id, heading, body) {
  return markup`<section class="sheet" id="${id}"><a class="close" href="#closed">Close</a><h2>${heading}</h2>${body}</section>\n`;
}
function itemTitle(id) {
  return REQUIREMENTS.find((requirement) => requirement.id === id)?.title ?? id;
}
function itemSheet(arch, item, findings, show) {
  const { id, why, evidence, example, boot } = item;
  const links = findings.filter(({ requirement }) => requirement === id).map((finding) => markup`<li><a href="#${anchorOf(finding)}">${sentence(finding.message)}</a></li>`);
  const body = markup`<p>${sentence(why)}</p>
${evidence.length > 0 && markup`<h3>Evidence</h3><ul>${evidence.map((place) => markup`<li>${show(place)}</li>`)}</ul>`}
${example && markup`<h3>How ${example.arch} does it</h3><p>${show(example)}</p>`}
${boot && markup`<h3>Boot: ${boot.status.replace("-", " ")}</h3><p>${sentence(boot.why)}</p>`}
${links.length > 0 && markup`<h3>Findings</h3><ul>${links}</ul>`}`;
  return sheet(`${arch.name}.${id}`, markup`${arch.name}: ${itemTitle(id)} ${chip(cellStatus(item))}`, body);
}

// src/render/page-progress.ts
var PLOT = { left: 40, right: 748, top: 12, bottom: 172 };
var MAX_LISTED_SCANS = 30;
var REQUIRED = REQUIREMENTS.filter(({ required }) => required);
var DONE = ["met", "not-applicable", "unavailable"];
function tally({ arches }) {
  const statuses = arches.flatMap(({ items }) => REQUIRED.map(({ id }) => items[id]));
  return { done: statuses.filter((status) => DONE.includes(status)).length, total: statuses.length };
}
function chart(scans) {
  const days = scans.map(({ date }) => date).sort();
  const [first = "", last = ""] = [days[0], days.at(-1)];
  const span = Date.parse(last) - Date.parse(first);
  const highest = Math.max(1, ...scans.map((scan) => tally(scan).total));
  const { left, right, top, bottom } = PLOT;
  const heightOf = (count) => Math.round(bottom - count / highest * (bottom - top));
  const points = scans.map((scan, index) => {
    const share = span > 0 ? (Date.parse(scan.date) - Date.parse(first)) / span : index / (scans.length - 1);
    const { done, total } = tally(scan);
    return {
      x: Math.round(left + share * (right - left)),
      y: heightOf(done),
      label: `${scan.date}: ${done} of ${total}`
    };
  });
  const gridLine = (count) => markup`<line x1="${left}" x2="${right}" y1="${heightOf(count)}" y2="${heightOf(count)}"/><text x="${left - 8}" y="${heightOf(count) + 4}" text-anchor="end">${count}</text>`;
  return markup`<svg viewBox="0 0 760 200" role="img" aria-label="Required items that are done, over time">
${[0, Math.round(highest / 2), highest].map(gridLine)}
<path d="${points.map(({ x, y }, index) => index === 0 ? `M${x} ${y}` : `H${x}V${y}`)}"/>
${points.map(({ x, y, label }) => markup`<circle cx="${x}" cy="${y}" r="4"><title>${label}</title></circle>`)}
<text x="${left}" y="${bottom + 20}">${first}</text><text x="${right}" y="${bottom + 20}" text-anchor="end">${last}</text>
</svg>`;
}
function differences(before, after) {
  const gone = before.arches.filter(({ name }) => !after.arches.some((arch) => arch.name === name));
  const moves = after.arches.flatMap(({ name, declared, items }) => {
    const old = before.arches.find((arch) => arch.name === name);
    if (!old) return markup`${name} is new`;
    const steps = REQUIREMENTS.flatMap(({ id }) => {
      const [from, to] = [old.items[id], items[id]];
      return from && to && from !== to ? markup`${name}: ${itemTitle(id)} ${chip(from)} → ${chip(to)}` : [];
    });
    return old.declared === declared ? steps : [markup`${name} ${declared ? "now" : "no longer"} declares RT`, ...steps];
  });
  return [...moves, ...gone.map(({ name }) => markup`${name} is gone`)];
}
function entry(scan, before) {
  const { done, total } = tally(scan);
  const facts = [scan.kernel, scan.commit?.slice(0, 12), `${done} of ${total} done`].filter(Boolean).join(" \xB7 ");
  const lines = before ? differences(before, scan) : [markup`The first scan on record`];
  return markup`<h3>${scan.date} <span class="soft">${facts}</span></h3><ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>\n`;
}
function progressSection({ scans }) {
  const entries = scans.map((scan, index) => entry(scan, scans[index - 1]));
  return markup`<h2>Progress</h2>
<p class="soft">Required items that are done, over all architectures. Only scans that changed the table are listed.</p>
${scans.length > 1 && chart(scans)}
${entries.reverse().slice(0, MAX_LISTED_SCANS)}`;
}

// src/render/page-style.ts
var STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1f2328; --soft: #59636e; --rule: #d1d9e0; --link: #0969da;
  --plain: #f2f4f6; --met: #d3f3dc; --partial: #fdf0bb; --unmet: #ffd9d6; --unknown: #d9ecff; }
@media (prefers-color-scheme: dark) { :root { --page: #0d1117; --ink: #e6edf3; --soft: #9aa4ae; --rule: #3d444d;
  --link: #58a6ff; --plain: #1b212a; --met: #16412a; --partial: #4d3d0c; --unmet: #5c2021; --unknown: #16365c; } }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 72rem; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.6rem; } h2 { margin: 2rem 0 .5rem; font-size: 1.2rem; } h3 { margin: 1.2rem 0 .3rem; font-size: 1rem; }
p, li, h1, h2 { overflow-wrap: anywhere; } p { margin: .4rem 0; } ul, ol { margin: .3rem 0; padding-left: 1.4rem; }
a { color: var(--link); } code, pre { font: .9em ui-monospace, monospace; }
pre { margin: .4rem 0; padding: .5rem; overflow-x: auto; background: var(--plain); border-radius: 4px; }
.soft { color: var(--soft); } .scroll { margin-top: 1rem; overflow-x: auto; }
table { width: 100%; min-width: 68rem; table-layout: fixed; border-spacing: 3px; }
thead th { color: var(--soft); font-size: .8rem; font-weight: normal; line-height: 1.25; vertical-align: bottom; }
th[scope=colgroup] { border-bottom: 1px solid var(--rule); }
th[scope=row] { position: sticky; left: 0; background: var(--page); text-align: left; overflow-wrap: anywhere; }
.names { width: 7rem; } .readiness { width: 6.5rem; } td { padding: 0; text-align: center; } td a { color: inherit; text-decoration: none; }
.chip { padding: .1rem .45rem; border-radius: 4px; background: var(--plain); font-size: .85rem; font-weight: normal; }
td .chip { display: block; padding: .25rem 0; } td a:hover .chip { outline: 2px solid var(--link); }
.met, .ready { background: var(--met); } .partial, .warning { background: var(--partial); }
.unmet, .blocked, .error { background: var(--unmet); } .unknown { background: var(--unknown); } .unavailable { color: var(--soft); }
.sheet { display: none; position: fixed; inset: 0 0 0 auto; z-index: 1; width: min(38rem, 100%); padding: 1rem 1.25rem;
  overflow-y: auto; background: var(--page); border-left: 1px solid var(--rule); box-shadow: 0 0 2rem #0004; }
.sheet:target { display: block; outline: none; } .sheet h2 { margin-top: 0; } .close { float: right; margin-left: 1rem; }
#findings { counter-reset: shown; } .shown::after { content: counter(shown) " shown"; }
.filters { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .3rem 1rem; padding: .5rem 0; background: var(--page); }
select { max-width: 14rem; font: inherit; } summary { cursor: pointer; overflow-wrap: anywhere; }
article { padding: .2rem 0 .6rem; border-top: 1px solid var(--rule); counter-increment: shown; scroll-margin-top: 4rem; }
article:target { outline: 2px solid var(--link); outline-offset: 2px; }
svg { width: 100%; max-width: 48rem; } svg text { fill: var(--soft); font-size: 12px; } svg line { stroke: var(--rule); }
svg path { fill: none; stroke: var(--link); stroke-width: 2; } svg circle { fill: var(--link); }
`;

// src/render/page.ts
var POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
var VERDICTS = { passed: "Passed", failed: "Failed", error: "Could not finish" };
function row(arch) {
  const { name, declared, items } = arch;
  const cells = REQUIREMENTS.map(({ id }) => {
    const item = items.find((candidate) => candidate.id === id);
    const link = item && markup`<a href="#${name}.${id}" title="${name}: ${itemTitle(id)}">${chip(cellStatus(item))}</a>`;
    return markup`<td>${link}</td>`;
  });
  const readiness = markup`<span class="chip ${readinessOf(arch).status}" title="${readinessPhrase(arch)}">${readinessWord(arch)}</span>`;
  return markup`<tr><th scope="row">${name}</th><td>${readiness}</td><td>${declared ? "yes" : markup`<span class="soft">no</span>`}</td>${cells}</tr>\n`;
}
function table(arches) {
  const required = REQUIREMENTS.filter((requirement) => requirement.required).length;
  return markup`<div class="scroll"><table><col class="names"><col class="readiness">
<thead><tr><td colspan="3"></td><th scope="colgroup" colspan="${required}">Required</th><th scope="colgroup" colspan="${REQUIREMENTS.length - required}">Optional</th></tr>
<tr><td></td>${["Readiness", "Declares RT", ...REQUIREMENTS.map(({ title }) => title)].map((title) => markup`<th scope="col">${title}</th>`)}</tr></thead>
<tbody>${arches.toSorted((a, b) => Number(b.declared) - Number(a.declared)).map(row)}</tbody></table></div>
<p class="soft">Choose a cell for its evidence. ${chip("partial")} the common code holds, some platform or option does not.
${chip("unknown")} the source does not decide it. ${chip("not-applicable")} nothing to do. ${chip("unavailable")} not in this kernel version.</p>`;
}
function list(heading, lines) {
  return lines.length > 0 && markup`<h2>${heading}</h2><ul>${lines.map((line) => markup`<li>${sentence(line)}</li>`)}</ul>`;
}
function renderPage(report, { title = "PREEMPT_RT readiness", history, sourceUrl } = {}) {
  const { show, caveat } = sourceOf(sourceUrl, report.kernel);
  const findings = report.findings.filter(({ change }) => change !== "fixed");
  const sheets = report.arches.map((arch) => {
    const own = findings.filter(({ arches }) => arches.includes(arch.name));
    return arch.items.map((item) => itemSheet(arch, item, own, show));
  });
  const queue = (report.queue ?? []).map((entry2) => `\`${entry2.patch}\`: ${queueVerdict(entry2)}`);
  const skipped = report.coverage.skipped.map(({ file, why }) => `\`${file}\`: ${why}`);
  const boots = report.smoke.map(
    ({ arch, board, status, why }) => [status === "skipped" ? `${arch}: not booted.` : `${arch} on ${board}: ${status}.`, why].filter(Boolean).join(" ")
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><h1>${title}</h1>
<p class="soft">Checked against the kernel's <a href="${PORTING_GUIDE}">porting guide</a> by ${provenanceLine(report)}.</p>
<p><b>${VERDICTS[report.verdict]}.</b> ${sentence(report.summary)}</p>
${caveat && markup`<p class="soft">${sentence(caveat)}</p>`}
${report.arches.length > 0 && table(report.arches)}
${list("RT queue", queue)}
${list("Boots", boots)}
${history && history.scans.length > 0 && progressSection(history)}
${list("Notes", report.notes)}
${report.findings.length > 0 && findingList(report.findings, report.command === "check", show)}
${list("Not read in full", skipped)}
${sheets}</body></html>
`.source;
}

export {
  parseHistory,
  recordScan,
  renderPage
};
