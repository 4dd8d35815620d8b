import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  count
} from "./chunk-3IUI333M.js";

// src/render/readiness.ts
var requiredItems = ({ items }, status) => items.filter((item) => item.required && !item.unavailable && item.status === status);
function readinessOf(arch) {
  if (arch.readiness) return arch.readiness;
  const blockers = requiredItems(arch, "unmet").length;
  const isUndecided = arch.items.length === 0 || requiredItems(arch, "unknown").length > 0;
  const status = blockers > 0 ? "blocked" : isUndecided ? "unknown" : "ready";
  return { status, blockers, exceptions: requiredItems(arch, "partial").length };
}
function readinessWord(arch) {
  const { status, blockers } = readinessOf(arch);
  return status === "blocked" ? `blocked (${blockers})` : status;
}
function readinessPhrase(arch) {
  const { status, blockers, exceptions } = readinessOf(arch);
  const ids = (wanted) => requiredItems(arch, wanted).map(({ id }) => id);
  const listed = (names) => new Intl.ListFormat("en-GB").format(names);
  if (status === "ready") return exceptions > 0 ? `ready, with ${count(exceptions, "exception")}` : "ready";
  if (status === "unknown") return `unknown, since ${listed(ids("unknown")) || "it"} could not be decided`;
  const faults = blockers - ids("unmet").length;
  return `blocked by ${listed([...ids("unmet"), ...faults > 0 ? [`${count(faults, "fault")} in atomic context`] : []])}`;
}

export {
  readinessOf,
  readinessWord,
  readinessPhrase
};
