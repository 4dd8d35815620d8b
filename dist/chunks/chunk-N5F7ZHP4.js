import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  count
} from "./chunk-3IUI333M.js";

// src/render/queue.ts
var MAX_NAMED = 3;
function queueVerdict({ absorbed, fixes }) {
  if (absorbed) return "the tree has it; drop it";
  if (fixes.length === 0) return "fixes no fault that this scan looks for";
  const places = [...new Set(fixes.map((fault) => fault.function ? `${fault.function}()` : fault.file))];
  const more = places.length > MAX_NAMED ? ` and ${places.length - MAX_NAMED} more` : "";
  return `fixes ${count(fixes.length, "fault")}, in ${places.slice(0, MAX_NAMED).join(", ")}${more}`;
}

export {
  queueVerdict
};
