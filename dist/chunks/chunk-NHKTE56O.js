import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changedLines
} from "./chunk-ZIULOP4P.js";
import {
  sortChanges
} from "./chunk-MPGMTOOQ.js";
import {
  functionSpan,
  lineAt,
  linesOf,
  wordsOf
} from "./chunk-NKKRDM6N.js";
import {
  remember
} from "./chunk-DJQIQ7D3.js";

// src/verdict/diff.ts
function shift(hunks, line) {
  let offset = 0;
  for (const { baseStart, baseCount, headCount } of hunks) {
    if (line < baseStart) break;
    if (line < baseStart + baseCount) return void 0;
    offset += headCount - baseCount;
  }
  return line + offset;
}
function linesOfHunk(base, head, { from = "", to = "" }, hunk) {
  const run = (tree, side, file, start, length) => Array.from({ length }, (_, index) => ({
    side,
    file,
    line: start + index,
    text: linesOf(tree, file)[start + index - 1] ?? "",
    near: hunk.headStart + (side === "head" ? index : 0)
  }));
  const added = run(head, "head", to, hunk.headStart, hunk.headCount);
  const deleted = run(base, "base", from, hunk.baseStart, hunk.baseCount);
  const isRewrite = added.length === deleted.length;
  return [...deleted.map((line, index) => isRewrite ? { ...line, replacement: added[index] } : line), ...added];
}
function createDiff(base, head, changes) {
  const bySide = {
    base: new Map(changes.map((change) => [change.from, change])),
    head: new Map(changes.map((change) => [change.to, change]))
  };
  const known = /* @__PURE__ */ new Map();
  const lines = /* @__PURE__ */ new Map();
  const hunksOf = (change) => {
    if (!change) return [];
    const hunks = known.get(change) ?? changedLines(base, head, change);
    known.set(change, hunks);
    return hunks;
  };
  return {
    base,
    head,
    changes,
    touches: (side, file) => bySide[side].has(file),
    changesTo: (files) => sortChanges([
      ...new Set([...files].flatMap((file) => [bySide.base.get(file) ?? [], bySide.head.get(file) ?? []].flat()))
    ]),
    headPath: (file) => bySide.base.get(file)?.to ?? file,
    basePath: (file) => bySide.head.get(file)?.from ?? file,
    headLine: ({ file, line }) => shift(hunksOf(bySide.base.get(file)), line),
    adds: ({ file, line }) => hunksOf(bySide.head.get(file)).some(
      ({ headStart, headCount }) => line >= headStart && line < headStart + headCount
    ),
    lines: (change) => remember(lines, change, () => hunksOf(change).flatMap((hunk) => linesOfHunk(base, head, change, hunk)))
  };
}

// src/verdict/cause.ts
var MAX_FILES_SEARCHED = 50;
var SCORE = { onPath: 100, lostProof: 80, inFunction: 40, perName: 30, onTopic: 15, inFile: 10 };
var MAX_NAMES = 2;
var CONVINCING = SCORE.onTopic + SCORE.inFile;
var TOPIC = /irq|preempt|lock|daif|fpu|neon|select|resched|thread|\b(?:sti|cli)\b/i;
var SAYS_NOTHING = /^\s*(?:$|[{}]\s*$|\/[/*]|\*[\s/]|#\s)/;
function namesIn({ message, fix, configuration = [], trace }) {
  const text = [message, fix, ...configuration, ...trace.map(({ note }) => note ?? "")].join(" ");
  return new Set(wordsOf(text).filter((word) => word.includes("_") || /^[A-Z]{3,}$/.test(word)));
}
function scorer(diff, finding, lostProof) {
  const path = [finding, ...finding.trace];
  const names = namesIn(finding);
  const spans = path.filter((place) => place.function).map((place) => ({ place, span: functionSpan(diff.head, place) }));
  return ({ file, line, side, text, near }) => {
    const isAt = (place) => place.file === file && place.line === line;
    const headFile = side === "head" ? file : diff.headPath(file);
    const inFunction = spans.some(({ place, span }) => place.file === headFile && span[0] <= near && near <= span[1]);
    const quoted = new Set(wordsOf(text).filter((word) => names.has(word.replace(/^CONFIG_/, "")) || names.has(word)));
    return (side === "head" && path.some(isAt) ? SCORE.onPath : 0) + (side === "base" && lostProof.some(isAt) ? SCORE.lostProof : 0) + (inFunction ? SCORE.inFunction : 0) + Math.min(quoted.size, MAX_NAMES) * SCORE.perName + (TOPIC.test(text) ? SCORE.onTopic : 0) + (path.some((place) => place.file === headFile) ? SCORE.inFile : 0);
  };
}
function findCause(diff, finding, lostProof) {
  if (diff.adds(finding) && !SAYS_NOTHING.test(lineAt(diff.head, finding) ?? ""))
    return { file: finding.file, line: finding.line, side: "head" };
  const mentioned = new Set([finding, ...finding.trace, ...lostProof].map(({ file: file2 }) => file2));
  const searched = diff.changes.length <= MAX_FILES_SEARCHED ? diff.changes : diff.changesTo(mentioned);
  const lines = searched.flatMap((change) => diff.lines(change)).filter(({ text }) => !SAYS_NOTHING.test(text));
  const score = scorer(diff, finding, lostProof);
  const [best] = lines.map((line2) => ({ line: line2, score: score(line2) })).sort((a, b) => b.score - a.score || Number(a.line.side === "base") - Number(b.line.side === "base"));
  if (!best || best.score < CONVINCING && diff.changes.length > 1) return void 0;
  const { file, line, side } = best.line.replacement ?? best.line;
  return { file, line, side };
}

export {
  createDiff,
  findCause
};
