import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/verdict/severity.ts
var RANK = { note: 0, warning: 1, error: 2 };
var compareSeverity = (a, b) => RANK[a] - RANK[b];
function optionalSeverity({ confidence, impact }, change, item) {
  const isLost = item.before === "met" || item.before === "partial" && item.status === "unmet";
  if (change === "new" && isLost && impact !== "none") return "warning";
  if (confidence === "advice") return "note";
  return change === "new" || impact === "none" ? "warning" : "note";
}
function severityOf(sighting, { declared, change, item }) {
  if (item && !item.required) return optionalSeverity(sighting, change, item);
  if (sighting.confidence === "advice") return "note";
  if (sighting.requirement === "rt-selectable" && change !== "new") return declared ? "warning" : "note";
  return sighting.confidence === "certain" && declared ? "error" : "warning";
}

export {
  compareSeverity,
  severityOf
};
