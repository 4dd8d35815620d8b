import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isOpen
} from "./chunk-2E7YIGHQ.js";
import {
  archOf
} from "./chunk-UFQ3V7ZX.js";

// src/verdict/readiness.ts
var requiredWith = (items, status) => items.filter((item) => item.required && isOpen(item) && item.status === status).length;
function assess(items, faults, exceptions) {
  const blockers = requiredWith(items, "unmet") + faults;
  const unblocked = requiredWith(items, "unknown") > 0 ? "unknown" : "ready";
  return { status: blockers > 0 ? "blocked" : unblocked, blockers, exceptions };
}
function readinessOf(arch, items, faults) {
  const isException = ({ requirement, impact, confidence, blocker, at }) => requirement === "atomic-context" ? !blocker && confidence === "certain" && archOf(at.file) === arch : impact === "partial" && items.some(({ id, required }) => required && id === requirement);
  return assess(items, faults.filter(({ blocker }) => blocker).length, faults.filter(isException).length);
}
function withItems(arch, items) {
  if (!arch.readiness) return { ...arch, items };
  const { blockers, exceptions } = arch.readiness;
  const faults = blockers - requiredWith(arch.items, "unmet");
  return { ...arch, readiness: assess(items, faults, exceptions), items };
}

export {
  readinessOf,
  withItems
};
