import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  UNREADABLE_RULE,
  compareSeverity,
  groupBy
} from "./chunk-F6GWKUFA.js";
import {
  compareText
} from "./chunk-7FXCEZQM.js";
import {
  RUST
} from "./chunk-UFQ3V7ZX.js";

// src/verdict/coverage.ts
var UNPARSED = "could not parse";
function unparsedFiles(analyses, matters = () => true) {
  const places = analyses.flatMap(({ unparsed }) => unparsed).filter(({ file }) => matters(file));
  const label = ({ function: name, line }) => name ? `${name}()` : `line ${line}`;
  return [...groupBy(places, ({ file }) => [file]).values()].map((group) => ({
    file: group[0]?.file ?? "",
    why: `${UNPARSED} ${[...new Set(group.map(label))].sort().join(", ")}; the rest of the file was read`
  })).sort((a, b) => compareText(a.file, b.file));
}
function gapsIn({ skipped }) {
  return {
    rust: skipped.filter(({ why }) => why === RUST).length,
    unparsed: skipped.filter(({ why }) => why.startsWith(UNPARSED)).length
  };
}

// src/verdict/outcome.ts
var CANNOT_FAIL = 'No architecture declares RT, so this cannot fail: select ARCH_SUPPORTS_RT, or list yours under "ships" in .rt-ready.yml.';
var count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
var nameArches = (names) => names.length > 4 ? count(names.length, "architecture") : names.join(", ");
function tally(findings, adjective) {
  const parts = ["error", "warning"].map((severity) => ({ severity, number: findings.filter((finding) => finding.severity === severity).length })).filter(({ number }) => number > 0).map(({ severity, number }) => count(number, `${adjective}${severity}`));
  return parts.join(" and ") || `no ${adjective}errors or warnings`;
}
var capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
var reaches = (findings, failOn) => failOn !== "never" && findings.some(({ severity }) => compareSeverity(severity, failOn) >= 0);
var isUnread = ({ rule }) => rule === UNREADABLE_RULE;
function verdictOf(fails, open, failOn) {
  if (fails) return "failed";
  return reaches(open.filter(isUnread), failOn === "warning" ? failOn : "error") ? "error" : "passed";
}
function unreadParts(open) {
  const names = open.filter(isUnread).map(({ file, function: name }) => name ? `${name}()` : file);
  return names.length > 0 ? [`could not read ${names.length > 3 ? count(names.length, "place") : names.join(", ")}`] : [];
}
function checkOutcome({ findings, arches, coverage }, { failOn = "error", failOnInherited = false }) {
  const blamed = findings.filter(
    ({ change, muted, inherited }) => change === "new" && !muted && (failOnInherited || !inherited)
  );
  const faults = blamed.filter((finding) => !isUnread(finding));
  const { rust } = gapsIn(coverage);
  const gaps = [...unreadParts(blamed), ...rust > 0 ? [`${count(rust, "Rust file")} not checked`] : []];
  const verdict = verdictOf(reaches(faults, failOn), blamed, failOn);
  if (arches.length === 0 && faults.length === 0) {
    const why = gaps.join("; ") || "no changed file is kernel code of an architecture checked";
    return { verdict, summary: `Nothing was analysed: ${why}.` };
  }
  const scope = arches.length > 0 ? ` for ${nameArches(arches.map(({ name }) => name))}` : "";
  const mended = faults.filter(({ mendedBy, severity }) => mendedBy !== void 0 && severity !== "note").length;
  const passing = mended > 0 ? `, ${mended} of them mended by a later commit` : "";
  const parts = [tally(faults, "new ") + passing, `read ${count(coverage.analysed, "changed file")}${scope}`];
  return {
    verdict,
    summary: `${capitalised((verdict === "error" ? [...gaps, ...parts] : [...parts, ...gaps]).join("; "))}.`
  };
}
function whyErrorsPass(findings, failOn) {
  if (!reaches(findings, "error")) return "";
  return failOn === "never" ? ' Errors do not fail it, since fail-on is "never".' : " These errors block no architecture, so they do not fail a scan. To fail on all of them use --fail-on error; to fail on new ones, a baseline (--write-baseline FILE).";
}
function scanned(arches, modules) {
  const declared = arches.filter((arch) => arch.declared);
  if (!modules) return `${count(arches.length, "architecture")}, ${declared.length} declaring RT`;
  const subject = modules.length > 1 ? count(modules.length, "module") : "the module";
  return `${subject} for ${nameArches(arches.map(({ name }) => name))}`;
}
function unported([arch, ...others]) {
  if (others.length > 0 || !arch?.readiness?.blockers || arch.declared) return [];
  return [`${arch.name} is blocked, which fails a scan only once it declares RT`];
}
function scanOutcome(judged, { arches, coverage, modules }, failOn) {
  const live = judged.filter(({ finding }) => !finding.muted);
  const open = live.map(({ finding }) => finding);
  const findings = open.filter((finding) => !isUnread(finding));
  const blockers = live.filter(({ blocks }) => blocks).map(({ finding }) => finding);
  const declared = arches.filter((arch) => arch.declared);
  const lacks = declared.flatMap(({ name, items }) => {
    const unmet = items.filter(
      ({ id, status }) => status === "unmet" && blockers.some((f) => f.requirement === id && f.arches.includes(name))
    );
    const faults = blockers.filter((f) => f.requirement === "atomic-context" && f.arches.includes(name)).length;
    const problems = [
      ...unmet.length > 0 ? [`lacks ${unmet.map(({ id }) => id).join(", ")}`] : [],
      ...faults > 0 ? [`has ${count(faults, "fault")} that all its RT kernels run into`] : []
    ];
    return problems.length > 0 ? [`${name} declares RT but ${problems.join(" and ")}`] : [];
  });
  const undecided = declared.flatMap(({ items }) => items).filter(({ required, status }) => required && status === "unknown");
  const doubts = undecided.length > 0 ? [`${count(undecided.length, "required item")} could not be decided`] : [];
  const fails = failOn !== "never" && (lacks.length > 0 || reaches(findings, failOn ?? "never"));
  const { unparsed } = gapsIn(coverage);
  const gaps = [...unreadParts(open), ...unparsed > 0 ? [`${count(unparsed, "file")} not read in full`] : []];
  const verdict = verdictOf(fails, open, failOn);
  const parts = [...lacks, ...modules ? [] : [...unported(arches), ...doubts], tally(findings, ""), ...gaps];
  return {
    verdict,
    summary: `Scanned ${scanned(arches, modules)}: ${parts.join("; ")}.${verdict === "passed" ? whyErrorsPass(findings, failOn) : ""}`
  };
}
function withCaveat(outcome, isDeclared, failOn) {
  const couldFail = isDeclared || outcome.verdict !== "passed" || failOn === "warning";
  return couldFail ? outcome : { ...outcome, summary: `${outcome.summary} ${CANNOT_FAIL}` };
}

export {
  unparsedFiles,
  CANNOT_FAIL,
  count,
  nameArches,
  checkOutcome,
  scanOutcome,
  withCaveat
};
