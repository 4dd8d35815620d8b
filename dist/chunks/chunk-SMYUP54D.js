import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  generalFindings
} from "./chunk-N5QDF657.js";
import {
  createDiff,
  findCause
} from "./chunk-NHKTE56O.js";
import {
  mapLine
} from "./chunk-ZIULOP4P.js";

// src/verdict/queue.ts
import path from "node:path";
var QUEUE_RULE = "rt-patch-conflict";
function conflictFindings({ queueConflicts, plain, changes }, config, arches) {
  const sightings = queueConflicts.map(({ patch, file, line, message }) => ({
    rule: QUEUE_RULE,
    requirement: "rt-selectable",
    at: { file, line },
    key: path.basename(patch),
    message,
    why: "The RT kernel is this tree with the RT queue on top, so it can no longer be built.",
    fix: `Refresh ${patch} along with this change.`,
    confidence: "certain",
    impact: "none"
  }));
  const diff = createDiff(plain.base, plain.head, changes);
  return generalFindings(sightings, { change: "new", arches }, plain, config).map(({ finding }) => ({
    ...finding,
    cause: findCause(diff, finding, [])
  }));
}
function withoutQueue(finding, queued, plain) {
  const side = finding.change === "fixed" ? "base" : "head";
  if (queued[side] === plain[side]) return finding;
  const move = (place, on = side) => ({
    ...place,
    line: mapLine(queued[on], plain[on], place.file, place.line)
  });
  const { trace, cause, patch, fixedAt } = finding;
  const isPatchable = patch && queued[side].version(patch.file) === plain[side].version(patch.file);
  return {
    ...move(finding),
    trace: trace.map((place) => move(place)),
    cause: cause && move(cause, cause.side),
    fixedAt: fixedAt && move(fixedAt, "head"),
    patch: isPatchable ? patch : void 0
  };
}

export {
  QUEUE_RULE,
  conflictFindings,
  withoutQueue
};
