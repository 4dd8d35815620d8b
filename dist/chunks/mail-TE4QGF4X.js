import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  wrap
} from "./chunk-NMPC43GN.js";
import {
  address_parser_default
} from "./chunk-KGRIBNSQ.js";
import {
  where
} from "./chunk-2AR4QEKT.js";
import {
  printableCopy
} from "./chunk-YKCTZYDE.js";
import {
  provenanceLine
} from "./chunk-YLHQY7DN.js";
import {
  elided,
  extentOf,
  groupByCause,
  isBlamed,
  stepLabel
} from "./chunk-LJGOZUCV.js";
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

// src/render/mail-message.ts
var SEPARATOR = `From ${"0".repeat(40)} Mon Sep 17 00:00:00 2001`;
var WORD = /.{1,11}/gu;
var isAscii = (text) => /^[\t -~]*$/.test(text);
function encoded(text) {
  return (text.match(WORD) ?? []).map((part) => `=?UTF-8?B?${Buffer.from(part).toString("base64")}?=`).join(" ");
}
var subjectField = (subject) => subject.replace(/\S*[^\t -~](?:.*[^\t -~])?\S*/u, encoded);
function mailbox(name, address) {
  if (name === "") return address;
  const quoted2 = /^[\w -]+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
  return `${isAscii(name) ? quoted2 : encoded(name)} <${address}>`;
}
function addressField(lists, except = "") {
  const seen = new Set(address_parser_default(except, { flatten: true }).map(({ address }) => address?.toLowerCase()));
  return lists.flatMap((list = "") => address_parser_default(list, { flatten: true })).flatMap(
    ({ name, address }) => address && seen.size < seen.add(address.toLowerCase()).size ? mailbox(name, address) : []
  ).join(", ");
}
function message(headers, body) {
  const mime = {
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit"
  };
  const fields = Object.entries({ ...headers, ...mime }).flatMap(
    ([name, value]) => value ? wrap(`${name}: ${value}`, "", " ").replace(/^([\w-]+:)\n/, "$1") : []
  );
  return `${[SEPARATOR, ...fields].join("\n")}

${body.replace(/^From /gm, " $&")}
`;
}

// src/render/mail.ts
var MAX_STEPS = 8;
var MAX_EXAMPLES = 3;
var MAX_QUOTED = 40;
var paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");
var indented = (text) => text.replace(/^(?=.)/gm, "  ");
function step(place) {
  if (typeof place === "string") return `  ${place}`;
  const text = [stepLabel(place), place.file && `(${where(place)})`];
  return wrap(text.filter(Boolean).join(" "), "  ", "    ");
}
function remarks({ lead, findings }, series) {
  const { severity, message: problem, why, fix, trace, configuration = [], patch, proposedMute, mendedBy } = lead;
  const example = (finding) => wrap(`${where(finding)}: ${finding.message}`, "  - ", "    ");
  const on = [lead.arches.join(", "), configuration.join(" ")].filter(Boolean).join(" with ");
  const label = [lead.rule, on && `on ${on}`, lead.file && `at ${where(lead)}`].filter(Boolean).join(", ");
  return paragraphs(
    wrap(`${severity === "error" ? "This breaks" : "This may break"} PREEMPT_RT: ${problem} ${why}`),
    trace.length > 1 && elided(trace, MAX_STEPS).map(step).join("\n"),
    lead.console && indented(lead.console),
    findings.length > 1 && wrap(`${lead.rootCause?.text ?? ""} In all this brings ${extentOf({ lead, findings })}, such as:`),
    findings.slice(1, 1 + MAX_EXAMPLES).map(example).join("\n"),
    wrap(fix),
    patch?.replacement && `${wrap(`At ${where(patch)}, that would be:`)}

${patch.replacement}`,
    mendedBy !== void 0 && wrap(`"${series[mendedBy]?.subject}" mends it, but a bisection can land in between. Please move that fix here.`),
    proposedMute && wrap(`The patch mutes this finding ("${proposedMute.reason}"), which a maintainer has to accept.`),
    wrap(`[${severity}: ${label}]`)
  );
}
function causeRow(rows, { cause, excerpt }) {
  const mark = cause?.side === "base" ? "-" : "+";
  const [, old, current] = /^@@ -(\d+)\S* \+(\d+)/.exec(rows[0] ?? "") ?? [];
  let line = Number(mark === "-" ? old : current) - 1;
  const numbered = rows.findIndex((row) => ` ${mark}`.includes(row.charAt(0)) && ++line === cause?.line);
  return [numbered, rows.indexOf(`+${excerpt}`), rows.findIndex((row) => row.startsWith(mark))].find((row) => row >= 0) ?? 0;
}
function quoted(quote, findings) {
  const all = quote.trimEnd().split("\n");
  const start = Math.max(
    0,
    all.findLastIndex((row) => row.startsWith("@@ "))
  );
  const rows = all.slice(start);
  const causes = findings.map((finding) => causeRow(rows, finding));
  const isKept = (index) => index <= 0 || rows.length <= MAX_QUOTED || causes.some((row) => Math.abs(row - index) <= MAX_QUOTED / 4);
  const cite = (row) => `> ${row}`.trimEnd();
  const header = all.slice(0, start).filter((_, index) => index < all.findIndex((row) => row.startsWith("@@ ")));
  const body = rows.flatMap((row, index) => isKept(index) ? cite(row) : isKept(index - 1) ? "[...]" : []);
  return [...header.map(cite), ...body].join("\n");
}
function review(findings, series) {
  const order = ({ cause, broughtBy }) => broughtBy?.quote ? `${cause?.file}\0${String(cause?.line).padStart(9, "0")}` : "";
  const groups = groupByCause(findings).sort((a, b) => order(a.lead).localeCompare(order(b.lead), "en"));
  const quoteOf = ({ lead }) => lead.broughtBy?.quote ?? "";
  return [...new Set(groups.map(quoteOf))].flatMap((quote) => {
    const below = groups.filter((group) => quoteOf(group) === quote);
    const leads = below.map(({ lead }) => lead);
    return [quote && quoted(quote, leads), ...below.map((group) => remarks(group, series))];
  });
}
function reply(report, entry, text) {
  const { from, to, cc, replyTo, date, messageId, references } = entry?.mail ?? {};
  const recipient = replyTo ?? from;
  const headers = {
    To: addressField([recipient]),
    Cc: addressField([from, to, cc], recipient),
    Subject: subjectField(entry ? `Re: ${entry.subject}` : `PREEMPT_RT ${report.command}: ${report.verdict}`),
    "In-Reply-To": messageId,
    References: messageId && `${references ?? ""} ${messageId}`,
    "X-Mailer": `rt-ready ${report.provenance?.version ?? ""}`
  };
  const attribution = from && text.includes("> @@ ") && wrap(`${date ? `On ${date}, ` : ""}${from} wrote:`);
  const signature = `-- 
${wrap(`Checked by ${provenanceLine(report)}.`)}`;
  return message(headers, paragraphs(attribution, text, signature));
}
function renderMail(untrusted) {
  const report = printableCopy(untrusted, ["console", "replacement", "quote"]);
  const { series = [] } = report;
  const isLive = (finding) => report.command === "check" ? isBlamed(finding) : !finding.muted;
  const findings = report.findings.filter((one) => isLive(one) && one.change !== "fixed" && one.severity !== "note");
  const last = Math.max(0, series.length - 1);
  const patchOf = (finding) => Math.min(finding.broughtBy?.patch ?? last, last);
  const patches = [...new Set(findings.map(patchOf))].sort((a, b) => a - b);
  const outcome = wrap(`${report.verdict === "error" ? "The check could not be finished. " : ""}${report.summary}`);
  if (patches.length === 0) return reply(report, series[0], outcome);
  const saysOutcome = report.verdict === "error" || series.length === 0;
  const replies = patches.map((patch) => {
    const own = findings.filter((finding) => patchOf(finding) === patch);
    return reply(report, series[patch], paragraphs(...review(own, series), saysOutcome && outcome));
  });
  return replies.join("\n");
}
export {
  renderMail
};
