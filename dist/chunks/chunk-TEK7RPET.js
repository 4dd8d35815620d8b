import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  compareSeverity
} from "./chunk-JLXET5MX.js";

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
function checkOutcome({ findings, arches, coverage }, { failOn = "error", failOnInherited = false }) {
  const blamed = findings.filter(
    ({ change, muted, inherited }) => change === "new" && !muted && (failOnInherited || !inherited)
  );
  if (arches.length === 0 && blamed.length === 0) {
    return {
      verdict: "passed",
      summary: "Nothing was analysed: no changed file is kernel code of an architecture checked."
    };
  }
  const scope = arches.length > 0 ? ` for ${nameArches(arches.map(({ name }) => name))}` : "";
  return {
    verdict: reaches(blamed, failOn) ? "failed" : "passed",
    summary: `${capitalised(tally(blamed, "new "))}; read ${count(coverage.analysed, "changed file")}${scope}.`
  };
}
function scanOutcome(judged, arches, failOn) {
  const live = judged.filter(({ finding }) => !finding.muted);
  const findings = live.map(({ finding }) => finding);
  const blockers = live.filter(({ blocks }) => blocks).map(({ finding }) => finding);
  const declared = arches.filter((arch) => arch.declared);
  const lacks = declared.flatMap(({ name, items }) => {
    const unmet = items.filter(
      ({ id, status }) => status === "unmet" && blockers.some((f) => f.requirement === id && f.arches.includes(name))
    );
    return unmet.length > 0 ? [`${name} declares RT but lacks ${unmet.map(({ id }) => id).join(", ")}`] : [];
  });
  const undecided = declared.flatMap(({ items }) => items).filter(({ required, status }) => required && status === "unknown");
  const doubts = undecided.length > 0 ? [`${count(undecided.length, "required item")} could not be decided`] : [];
  const fails = failOn !== "never" && (lacks.length > 0 || reaches(findings, failOn ?? "never"));
  const scope = `Scanned ${count(arches.length, "architecture")}, ${declared.length} declaring RT`;
  return {
    verdict: fails ? "failed" : "passed",
    summary: `${scope}: ${[...lacks, ...doubts, tally(findings, "")].join("; ")}.`
  };
}
function withCaveat(outcome, isDeclared, failOn) {
  const couldFail = isDeclared || outcome.verdict !== "passed" || failOn === "warning";
  return couldFail ? outcome : { ...outcome, summary: `${outcome.summary} ${CANNOT_FAIL}` };
}

export {
  CANNOT_FAIL,
  count,
  nameArches,
  checkOutcome,
  scanOutcome,
  withCaveat
};
