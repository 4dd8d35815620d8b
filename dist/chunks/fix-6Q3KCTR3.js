import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  diffOf,
  isPatchable,
  placeKey,
  prove,
  rawText,
  reanalyse
} from "./chunk-DQRLI2DX.js";
import {
  wrap
} from "./chunk-NMPC43GN.js";
import {
  runGit
} from "./chunk-LTOYJJJG.js";
import {
  openForScan
} from "./chunk-RP6Q5T6O.js";
import {
  boardsOf,
  bootChange,
  describeLacks,
  exclusively,
  findLacks,
  forceRt,
  make,
  openWorkspace,
  syncSnapshot
} from "./chunk-XCQVRAUW.js";
import "./chunk-7T4KU5EX.js";
import "./chunk-LKX6CJB6.js";
import "./chunk-JVUQTM5H.js";
import "./chunk-34UZS3NO.js";
import "./chunk-G3GZ7ZSS.js";
import "./chunk-S67PDIRJ.js";
import {
  analyseTree,
  indexOf
} from "./chunk-X3AJLTSP.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import {
  Refusal,
  Workspace,
  asPromised,
  byFile,
  overlap,
  propose,
  supportsRt,
  teamOf
} from "./chunk-IUOYQWMM.js";
import {
  loadArchConfig
} from "./chunk-OUBYRZ3H.js";
import "./chunk-6LQRH6R6.js";
import "./chunk-ZOAHFEHX.js";
import {
  applyMutes
} from "./chunk-RWEWFVXO.js";
import "./chunk-JC6C5WZJ.js";
import "./chunk-G5HET4CD.js";
import {
  cacheDirOf,
  workDirOf
} from "./chunk-IR6CB3WG.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-HVCNYHJD.js";
import {
  generalFindings
} from "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import {
  Diff,
  mapLine
} from "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-HCYPI5OW.js";
import {
  fileError,
  writeUserFile
} from "./chunk-V3CIDLHI.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import {
  liesIn
} from "./chunk-A3PM53MF.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-MQIUTVHI.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import {
  count
} from "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import {
  compareText,
  sightings
} from "./chunk-7FXCEZQM.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import {
  and
} from "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import {
  kernelVersion
} from "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import {
  baseName,
  folderOf
} from "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import {
  addTo,
  remember
} from "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/run/commands/fix.ts
import fs2 from "node:fs";
import path2 from "node:path";

// src/fixes/series/subject.ts
var ARCH_NAMES = { arc: "ARC", arm: "ARM", loongarch: "LoongArch", mips: "MIPS" };
var STYLES = [
  [/^drivers\/clocksource\//, "clocksource/drivers/*"],
  [/^drivers\/(irqchip|perf|iommu|edac)\//, "$1/*"],
  [/^drivers\/pci\//, "PCI: *"],
  [/^drivers\/gpu\/drm\/([^/]+)\//, "drm/$1"],
  [/^drivers\/tty\/(serial)\//, "$1: *"],
  [/^drivers\/net\/wireless\//, "wifi: *"],
  [/^sound\/soc\//, "ASoC: *"],
  [/^sound\//, "ALSA: *"],
  [/^kernel\/irq\//, "genirq"],
  [/^(?:kernel|fs|net)\/([^/]+)\//, "$1"],
  [/^(mm|lib)\//, "$1/*"],
  [/^drivers\/([^/]+)\//, "$1: *"]
];
function prefixOf(file) {
  const folders = file.split("/").slice(0, -1);
  const stem = baseName(file).replace(/\.\w+$/, "");
  const own = stem.replace(new RegExp(`^(?:irq|timer|pcie?|${(folders[1] ?? "irq").replace(/\W/g, ".")})[-_]`), "");
  const driver = /^(?:main|core|irq|common)$/.test(own) ? folders.at(-1) ?? own : own;
  const [top, arch = "", part] = folders;
  if (top === "arch") {
    const name = ARCH_NAMES[arch] ?? arch;
    if (part === "kvm") return `KVM: ${name}`;
    const area = part === "platforms" ? folders[3] : part === "kernel" || part === "include" ? void 0 : part?.replace(/^(?:mach|plat)-/, "");
    return area ? `${name}${["powerpc", "s390", "x86"].includes(arch) ? "/" : ": "}${area}` : name;
  }
  for (const [pattern, style] of STYLES) {
    const match = pattern.exec(file);
    if (match) return style.replace("$1", match[1] ?? "").replace("*", () => driver);
  }
  return stem;
}
var plainSubject = ({ fix: fix2 }) => `${prefixOf(fix2.file)}: ${fix2.subject}`.replace(/\s+/g, " ");
function subjectOf(patch, series) {
  const subject = plainSubject(patch);
  const alike = series.filter((other) => plainSubject(other) === subject);
  if (alike.length < 2) return subject;
  const fileOf = ({ fix: fix2 }) => baseName(fix2.file);
  return new Set(alike.map(fileOf)).size === alike.length ? `${subject} (${fileOf(patch)})` : `${subject}, part ${alike.indexOf(patch) + 1}`;
}

// src/fixes/series/cover-letter.ts
var patchCount = (number) => `${number} ${number === 1 ? "patch" : "patches"}`;
var item = (text) => wrap(text, "- ", "  ");
function describeLeft({ left, notes }, { pathOf }) {
  const byReason = /* @__PURE__ */ new Map();
  for (const { fault, reason } of left) {
    const { file, line, function: name } = fault.at;
    addTo(byReason, reason, `  ${pathOf(file)}:${line}: ${fault.rule}${name ? ` in ${name}()` : ""}`);
  }
  const groups = [...byReason].map(([reason, places]) => [item(reason), ...new Set(places)].join("\n"));
  return [...notes.map(item), ...groups].join("\n\n");
}
var fixedCount = ({ patches }) => patches.reduce((sum, { faults }) => sum + faults.length, 0);
function coverLetter(series, about, proofs, mailing) {
  const { patches } = series;
  const later = patches.findIndex(({ round }) => round > 0);
  const order = later < 0 ? "Each can be used alone." : `Those before number ${later + 1} can each be used alone. The others may need earlier ones.`;
  const left = describeLeft(series, mailing);
  const parts = [
    `From: ${mailing.author}
Subject: [PATCH 0/${patches.length}] PREEMPT_RT fixes for ${about}`,
    wrap(`This series removes ${count(fixedCount(series), "fault")} in ${patchCount(patches.length)}. ${order}`),
    wrap("It was written by rt-ready, and carries no sign-off. Read each patch before you add yours."),
    patches.map((patch, position) => `  ${String(position + 1).padStart(3)}. ${subjectOf(patch, patches)}`).join("\n"),
    "Proofs\n------",
    [
      "Conditions: each patch meets those that its message states.",
      "Analysis: the patched tree was analysed again. The faults of each patch are gone, and no new one has come.",
      ...proofs
    ].map(item).join("\n"),
    "Needs a person\n--------------",
    ...left ? ["Lines are those of the tree with this series applied.", left] : ["Nothing."]
  ];
  return `${parts.join("\n\n")}
`;
}

// src/fixes/series/mail.ts
import { isUtf8 } from "node:buffer";

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  equals(left, right, options) {
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !left.includes("\n")) {
        left = left.trim();
      }
      if (!options.newlineIsToken || !right.includes("\n")) {
        right = right.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (left.endsWith("\n")) {
        left = left.slice(0, -1);
      }
      if (right.endsWith("\n")) {
        right = right.slice(0, -1);
      }
    }
    return super.equals(left, right, options);
  }
};
var lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, "\n");
  }
  const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
  if (!linesAndNewlines[linesAndNewlines.length - 1]) {
    linesAndNewlines.pop();
  }
  for (let i = 0; i < linesAndNewlines.length; i++) {
    const line = linesAndNewlines[i];
    if (i % 2 && !options.newlineIsToken) {
      retLines[retLines.length - 1] += line;
    } else {
      retLines.push(line);
    }
  }
  return retLines;
}

// node_modules/diff/libesm/patch/create.js
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  if (typeof optionsObj.context === "undefined") {
    optionsObj.context = 4;
  }
  const context = optionsObj.context;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
      const patch = diffLinesResultToPatch(diff);
      callback(patch);
    } }));
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i = 0; i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i = 0; i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith("\n")) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function splitLines(text) {
  const hasTrailingNl = text.endsWith("\n");
  const result = text.split("\n").map((line) => line + "\n");
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}

// src/fixes/series/mail.ts
var MAX_NAME = 52;
var MAILBOX_LINE = `From ${"0".repeat(40)} Mon Sep 17 00:00:00 2001`;
function fileNameOf(patch, series) {
  const words = subjectOf(patch, series).replace(/[^\w]+/g, "-").slice(0, MAX_NAME).replace(/^-|-$/g, "");
  return `${String(series.indexOf(patch) + 1).padStart(4, "0")}-${words}.patch`;
}
function messageOf({ fix: fix2, faults }) {
  const [first] = faults;
  const others = faults.length > 1 ? ` The same goes wrong in ${count(faults.length - 1, "more place")}.` : "";
  const problem = first ? `${first.message} ${first.why}${others}` : "The architecture meets what PREEMPT_RT requires of its common code.";
  return [problem, `${fix2.change} ${fix2.safety}`, ...fix2.remains ?? []].map((text) => wrap(text)).join("\n\n");
}
var headingOf = (lines, start) => (lines.slice(0, start - 1).findLast((line) => /^[A-Za-z_$]/.test(line)) ?? "").replace(/[^ -~].*/s, "").slice(0, 80).trimEnd();
function diffOf2({ before, after }, file, path3) {
  const old = rawText(before, file);
  const { hunks } = structuredPatch("", "", old, rawText(after, file), "", "", { context: 3 });
  const name = Buffer.from(path3).toString("latin1");
  const end = name.includes(" ") ? "	" : "";
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: own }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@ ${headingOf(old.split("\n"), oldStart)}`.trimEnd(),
    ...own
  ]);
  return [`diff --git a/${name} b/${name}`, `--- a/${name}${end}`, `+++ b/${name}${end}`, ...lines, ""].join("\n");
}
function mailOf(patch, series, { author, pathOf }) {
  const diffs = [...byFile(patch.fix.edits).keys()].map((file) => diffOf2(patch, file, pathOf(file)));
  const body = Buffer.concat([Buffer.from(`${messageOf(patch)}
---
`), Buffer.from(diffs.join(""), "latin1")]);
  const isPlain = isUtf8(body) && !body.includes("\r");
  const head = [
    MAILBOX_LINE,
    `From: ${author}`,
    `Subject: [PATCH ${series.indexOf(patch) + 1}/${series.length}] ${subjectOf(patch, series)}`,
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=UTF-8",
    `Content-Transfer-Encoding: ${isPlain ? "8bit" : "base64"}`
  ];
  const encoded = isPlain ? body : Buffer.from(body.toString("base64").replace(/.{1,76}/g, "$&\n"));
  return Buffer.concat([Buffer.from(`${head.join("\n")}

`), encoded]);
}

// src/fixes/series/plan.ts
var idOf = ({ file, subject, change }) => `${file} ${subject} ${change}`;
function fixFor(planning, tree, fault, faults) {
  const proposed = propose(planning.codeOf(tree), fault) ?? new Refusal(`No fix of this kind can be made by rule. ${fault.fix}`);
  const fix2 = proposed instanceof Refusal ? proposed : asPromised(proposed, fault, faults);
  return fix2 instanceof Refusal ? fix2 : admitted(planning, tree, fix2);
}
function admitted({ rejected, mayEdit }, tree, fix2) {
  const closed = fix2.edits.find(({ file }) => !mayEdit(file) || !isPatchable(tree, file));
  const why = closed ? `a patch cannot change ${closed.file}` : rejected.get(idOf(fix2));
  return why === void 0 ? fix2 : new Refusal(`The patch "${fix2.subject}" was left out, since ${why}.`);
}
function joinAlike(batch) {
  const byWording = /* @__PURE__ */ new Map();
  for (const { fix: fix2, faults } of batch) {
    const wording = JSON.stringify({ ...fix2, edits: void 0 });
    const joined = remember(byWording, wording, () => ({ fix: { ...fix2, edits: [] }, faults: [] }));
    joined.fix.edits.push(...fix2.edits);
    joined.faults.push(...faults);
  }
  return [...byWording.values()];
}
function gather(planning, tree, faults) {
  const byEdits = /* @__PURE__ */ new Map();
  const left = [];
  for (const fault of planning.wanted(tree, faults)) {
    const fix2 = fixFor(planning, tree, fault, faults);
    if (fix2 instanceof Refusal) left.push({ fault, reason: fix2.reason });
    else remember(byEdits, JSON.stringify(fix2.edits), () => ({ fix: fix2, faults: [] })).faults.push(fault);
  }
  const batch = [];
  const openedUp = [...byEdits.values()].filter(({ fix: fix2 }) => fix2.opensUp).map(({ fix: fix2 }) => folderOf(fix2.file));
  for (const candidate of byEdits.values()) {
    const { makesRaw, confines, file, edits } = candidate.fix;
    const isRival = (other) => other !== candidate && other.faults[0]?.requirement === candidate.faults[0]?.requirement;
    const waits = makesRaw && openedUp.includes(folderOf(file)) || confines && [...byEdits.values()].some(isRival) || batch.some(({ fix: fix2 }) => overlap(fix2.edits, edits));
    if (!waits) batch.push(candidate);
  }
  const rank = ({ fix: { file } }) => `${Number(file.includes("Kconfig"))}${file}`;
  return { batch: joinAlike(batch).sort((one, other) => compareText(rank(one), rank(other))), left };
}
function moved(diff, fault) {
  const move = (place) => diff.touches("base", place.file) ? { ...place, line: mapLine(diff.base, diff.head, place.file, place.line) } : place;
  const { at, trace, cause } = fault;
  return { ...fault, at: move(at), trace: trace?.map(move), cause: cause && { ...cause, at: move(cause.at) } };
}
function faultsAfter({ diff, base, head }, faults) {
  const reached = new Set(sightings(base).map(placeKey));
  const carried = faults.filter((fault) => !reached.has(placeKey(fault))).map((fault) => moved(diff, fault));
  const all = new Map([...carried, ...sightings(head)].map((fault) => [placeKey(fault), fault]));
  return [...all.values()].sort((one, other) => compareText(one.at.file, other.at.file) || one.at.line - other.at.line);
}
function patchesOf({ diff: { base }, kept }, round) {
  const treeAfter = (count2) => {
    const files = new Set(
      kept.slice(Math.max(0, count2 - 1), count2 + 1).flatMap(({ fix: fix2 }) => fix2.edits.map(({ file }) => file))
    );
    return diffOf(
      base,
      kept.slice(0, count2).flatMap(({ fix: fix2 }) => fix2.edits.filter(({ file }) => files.has(file)))
    ).head;
  };
  return kept.map((candidate, position) => ({
    ...candidate,
    round,
    before: treeAfter(position),
    after: treeAfter(position + 1)
  }));
}
async function planSeries(tree, scanned, planning) {
  const { analyse, rejected } = planning;
  const reject = ({ fix: fix2 }, reason) => void rejected.set(idOf(fix2), reason);
  const series = { patches: [], head: tree, left: [], notes: [] };
  let [analysis, faults, round] = [scanned, sightings(scanned), 0];
  const tryOut = async (batch) => {
    planning.onProgress?.(
      `Analysing the tree again, with ${batch.length} more ${batch.length === 1 ? "patch" : "patches"}`
    );
    const proved = await prove(series.head, batch, analyse, reject);
    if (!proved) return false;
    series.patches.push(...patchesOf(proved, round++));
    [series.head, analysis, faults] = [proved.diff.head, proved.head, faultsAfter(proved, faults)];
    return true;
  };
  for (let isComplete = !planning.completesPort || scanned.selectsRt !== void 0; ; ) {
    const { batch, left } = gather(planning, series.head, faults);
    series.left = left;
    series.notes = series.patches.flatMap(({ fix: fix2 }) => fix2.remains ?? []);
    if (batch.length > 0) await tryOut(batch);
    else if (isComplete) return series;
    else {
      const support = supportsRt(planning.codeOf(series.head), analysis, series.notes);
      const last = support instanceof Refusal ? support : admitted(planning, series.head, support);
      if (last instanceof Refusal)
        return {
          ...series,
          left: left.filter(({ fault }) => fault.rule !== "rt-not-selectable"),
          notes: [.../* @__PURE__ */ new Set([...series.notes, last.reason])]
        };
      isComplete = await tryOut([{ fix: last, faults: [] }]);
    }
  }
}

// src/run/reanalysis.ts
function reanalysis(tree, arch, options, index) {
  const indexes = new WeakMap([[tree, index]]);
  let workspace;
  return {
    analyse: reanalyse(indexes, arch, options),
    codeOf(version) {
      if (workspace?.trees[0] !== version)
        workspace = new Workspace(
          { ...teamOf(1), tasks: [], settings: options.config, indexes: [indexes.get(version)] },
          [version]
        );
      workspace.trim();
      return workspace.code({ tree: 0, arch });
    }
  };
}

// src/boot/compile.ts
import fs from "node:fs";
import path from "node:path";
var RT_OPTIONS = ["EXPERT", "PREEMPT_RT"];
function groupFiles(conditions, kconfig, start) {
  const groups = [{ options: [...RT_OPTIONS, ...start], files: [] }];
  for (const [file, condition] of conditions) {
    for (const group of [...groups, { options: [...RT_OPTIONS], files: [] }]) {
      const more = kconfig.optionsToEnable(condition, group.options);
      if (!more) continue;
      group.options.push(...more);
      group.files.push(file);
      if (!groups.includes(group)) groups.push(group);
      break;
    }
  }
  return groups;
}
var firstError = ({ output }) => (/^.*(?:error|\*\*\*).*$/im.exec(output)?.[0] ?? "make failed").trim().slice(0, 200);
async function compileGroup(tree, { options, files }, isRt, context) {
  const { root, build } = context.workspace;
  const fragment = path.join(root, "compile.config");
  const chosen = options.filter((option) => isRt || option !== "PREEMPT_RT");
  fs.writeFileSync(fragment, chosen.map((option) => `CONFIG_${option}${option.includes("=") ? "" : "=y"}
`).join(""));
  const variables = [forceRt(tree, context.workspace)];
  const configured = await make(context, [...variables, `KCONFIG_ALLCONFIG=${fragment}`, "allnoconfig"]);
  const failAll = (why) => ["Kconfig", ...files].map((file) => [file, why]);
  if (!configured.ok) return failAll(firstError(configured));
  const config = path.join(build, ".config");
  if (isRt && !(fs.existsSync(config) && fs.readFileSync(config, "utf8").includes("\nCONFIG_PREEMPT_RT=y")))
    return failAll("Kconfig dropped PREEMPT_RT");
  const compile = (some) => make(context, [...variables, "-k", ...some.map((file) => file.replace(/\.[cS]$/, ".o"))]);
  if (files.length === 0 || (await compile(files)).ok) return [];
  const errors = [];
  for (const file of files) {
    const ended = await compile([file]);
    if (!ended.ok) errors.push([file, firstError(ended)]);
  }
  return errors;
}
async function compileFiles(tree, groups, context) {
  const { workspace, progress } = context;
  const errors = /* @__PURE__ */ new Map();
  progress("copying the tree");
  syncSnapshot(tree, workspace.source);
  for (const group of groups) {
    for (const isRt of [true, false]) {
      const mode = `${isRt ? "with" : "without"} PREEMPT_RT`;
      progress(`compiling ${group.files.length} of the touched files ${mode}`);
      const build = path.join(workspace.root, isRt ? "compile-rt" : "compile");
      for (const [file, error] of await compileGroup(tree, group, isRt, {
        ...context,
        workspace: { ...workspace, build }
      }))
        if (!errors.has(file)) errors.set(file, `${mode}: ${error.replaceAll(`${workspace.source}/`, "")}`);
    }
  }
  return errors;
}

// src/run/commands/fix-build.ts
var filesOf = ({ fix: fix2 }) => [...byFile(fix2.edits).keys()];
var sourcesOf = (patch) => [
  ...filesOf(patch),
  ...filesOf(patch).some((file) => file.endsWith(".h")) ? patch.faults.map(({ at }) => at.file) : []
].filter((file) => /\.[cS]$/.test(file));
function conditionsOf({ patches }, { program: { build }, kconfig }) {
  const places = patches.flatMap(({ faults }) => faults.map(({ at }) => at));
  const conditionOf = (file) => places.filter((place) => place.file === file).flatMap(
    (place) => build.file(file).named(place.function ?? "").slice(0, 1)
  ).reduce((all, entity) => {
    const both = and(all, build.conditionOf(entity));
    return build.isPossible(both) ? both : all;
  }, kconfig.buildCondition(file));
  return new Map([...new Set(patches.flatMap(sourcesOf))].map((file) => [file, conditionOf(file)]));
}
async function tryBuild(series, code, { tree, arch, config, options }) {
  const notRun = (why) => ({ text: `Build: not run. ${why}`, failed: [] });
  const [board] = boardsOf(arch, config);
  if (config.modules) return notRun("An out-of-tree module is not built.");
  if (!board) return notRun(`No board names a compiler for ${arch}.`);
  const lacks = await findLacks(board, ["build"]);
  if (lacks.length > 0) return notRun(describeLacks(lacks));
  const conditions = conditionsOf(series, code);
  const groups = groupFiles(
    conditions,
    loadArchConfig(tree, arch, { ...config, kernelConfigs: void 0, ships: {} }),
    board.options ?? []
  );
  const workspace = openWorkspace(workDirOf(options), board.name);
  const progress = (line) => options.onProgress?.(`${board.name}: ${line}`);
  const context = { board, workspace, useCache: options.cache !== false, progress };
  const [errors, oldErrors] = await exclusively(workspace, progress, async () => {
    const now = await compileFiles(series.head, groups, context);
    const again = groups.map((group) => ({ ...group, files: group.files.filter((file) => now.has(file)) })).filter(({ files }) => files.length > 0 || now.has("Kconfig"));
    return [now, now.size > 0 ? await compileFiles(tree, again, context) : now];
  });
  const isNew = (file) => errors.has(file) && !oldErrors.has(file);
  const failed = series.patches.flatMap((patch) => {
    const file = isNew("Kconfig") ? filesOf(patch).find((one) => one.includes("Kconfig")) && "Kconfig" : sourcesOf(patch).find(isNew);
    return file ? [[patch, `${file} did not build ${errors.get(file)}`]] : [];
  });
  if (oldErrors.has("Kconfig")) return notRun(`The tree cannot be configured ${oldErrors.get("Kconfig")}`);
  const built = groups.flatMap(({ files }) => files).filter((file) => !errors.has(file));
  const unbuilt = [...conditions.keys()].filter((file) => !built.includes(file)).map(
    (file) => ` Not built: ${file}, which ${errors.has(file) ? `fails before the series too (${oldErrors.get(file)})` : "no configuration of this compiler takes in"}.`
  );
  return {
    text: `Build: Kconfig and ${count(built.length, "touched file")} build with PREEMPT_RT and without.${unbuilt.join("")}`,
    failed
  };
}
var leadsThrough = (finding, patch) => [finding, ...finding.trace].some(({ file }) => filesOf(patch).includes(file));
function describeProbes(boots) {
  const probes = boots.flatMap((boot) => boot.probes ?? []);
  const namesOf = (wanted) => new Set(probes.filter(({ status }) => status === wanted).map(({ name }) => name));
  const others = [...new Set(probes.map(({ status }) => status))].filter((status) => status !== "passed");
  const passed = [...namesOf("passed")].filter((name) => others.every((status) => !namesOf(status).has(name)));
  const lists = others.map((status) => `; ${status}: ${[...namesOf(status)].join(", ")}`);
  return `Probes passed: ${passed.length}${lists.join("")}.`;
}
async function tryBoot(series, { tree, arch, config, options }) {
  const boards = boardsOf(arch, config).map(({ name }) => name);
  const named = boards.length > 0 ? boards : [arch];
  const settings = {
    settings: config,
    workDir: options.workDir,
    cache: options.cache,
    progress: options.onProgress,
    named
  };
  const { smoke, findings } = await bootChange({ head: series.head }, named, settings);
  const idle = smoke.find(({ status }) => status === "error" || status === "skipped");
  if (idle) return { text: `Boot: not run. ${idle.why}`, failed: [], verdict: "error" };
  const where = smoke.map(({ board, forced }) => `${board}${forced ? " (RT forced on)" : ""}`).join(", ");
  const probes = describeProbes(smoke);
  if (smoke.every(({ status }) => status === "passed"))
    return { text: `Boot: the series boots on ${where}. ${probes}`, failed: [] };
  const messages = [...new Set(findings.map(({ message }) => message))].join(" ");
  const failure = (blame, failed2) => ({
    text: `Boot: fails on ${where}. ${blame}: ${messages} ${probes}`,
    failed: failed2,
    verdict: "failed"
  });
  if (!series.patches.some((patch) => findings.some((finding) => leadsThrough(finding, patch))))
    return failure("None of this leads through a file of the series", []);
  const changes = [...new Set(series.patches.flatMap(filesOf))].map((file) => ({ from: file, to: file }));
  const compared = await bootChange({ base: tree, head: series.head, changes }, named, settings);
  const brought = compared.findings.filter(({ change, severity }) => change === "new" && severity === "error");
  const failed = series.patches.flatMap((patch) => {
    const fault = brought.find((finding) => leadsThrough(finding, patch));
    return fault ? [[patch, `the boot then failed: ${fault.message.replace(/\.$/, "")}`]] : [];
  });
  return failure(`The series ${brought.length > 0 ? "brings some" : "has brought none"} of this`, failed);
}

// src/run/commands/fix.ts
var COVER_LETTER = "cover-letter.txt";
var NO_AUTHOR = "rt-ready <rt-ready@localhost>";
function requireFreeFolder(output) {
  try {
    const taken = fs2.readdirSync(output).find((name) => name.endsWith(".patch") || name === COVER_LETTER);
    if (taken)
      throw new UserError(`${output} holds a series already (${taken}). Remove it, or choose another --output.`);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (error.code !== "ENOENT") throw fileError("write to", output, error);
  }
}
async function authorIn(dir) {
  const setting = (name2) => runGit(dir, ["config", name2]).then(
    (text) => text.trim(),
    () => ""
  );
  const [name, email] = [await setting("user.name"), await setting("user.email")];
  return name && email ? `${name} <${email}>`.replace(/\s+/g, " ") : NO_AUTHOR;
}
function unmuted(tree, faults, arch, config) {
  const trees = { base: tree, head: tree };
  const findings = generalFindings(faults, { change: "existing", arches: [arch] }, trees, config).map(
    ({ finding }) => finding
  );
  applyMutes(findings, tree, config.mutes);
  const open = new Set(findings.filter(({ muted }) => !muted).map(({ rule, file, line }) => `${rule} ${file}:${line}`));
  return faults.filter(
    ({ rule, at, confidence }) => confidence === "certain" && open.has(`${rule} ${at.file}:${at.line}`)
  );
}
async function provedSeries(subject, scanned, planning) {
  const { tree, options } = subject;
  const series = await planSeries(tree, scanned, planning);
  const skipped = (text) => ({ text, failed: [] });
  const build = options.build === false || series.patches.length === 0 ? skipped("Build: not run, as asked.") : await tryBuild(series, planning.codeOf(tree), subject);
  const boot = options.smoke && build.failed.length === 0 ? await tryBoot(series, subject) : skipped("Boot: not run. --smoke runs it.");
  const failed = [...build.failed, ...boot.failed];
  for (const [{ fix: one }, reason] of failed) planning.rejected.set(idOf(one), reason);
  return failed.length > 0 ? provedSeries(subject, scanned, planning) : [series, [build, boot]];
}
function requireUsage({ dir, modules = [], smoke, build, ...options }) {
  if (new Set(modules).size > 1) throw new UserError("A series is for one repository. Run fix once for each --module.");
  const buildsInTree = path2.relative(path2.resolve(dir), workDirOf(options)).split(path2.sep)[0] !== "..";
  if (buildsInTree && (smoke || build !== false))
    throw new UserError(
      `The work folder ${workDirOf(options)} lies in the kernel tree. Choose a --work-dir outside it.`
    );
  requireFreeFolder(options.output);
}
async function fix(options) {
  requireUsage(options);
  const { tree, config, modules, names, scope } = await openForScan(options);
  const [arch] = names;
  if (arch === void 0 || names.length > 1)
    throw new UserError("A series is for one architecture. Name it with one --arch.");
  const [module] = modules;
  const cacheDir = cacheDirOf(options);
  options.onProgress?.(`Analysing ${arch}`);
  const index = indexOf(tree, cacheDir);
  const [scanned] = await analyseTree(
    tree,
    { arches: [arch], scope },
    { settings: config, cacheDir, index, onAdvance: options.onAdvance }
  );
  const isInScope = (file) => !scope || liesIn(scope, file);
  const mayEdit = (file) => !module || liesIn([module.folder], file);
  const isWanted = ({ at, trace = [] }) => [at, ...trace].some(({ file }) => isInScope(file));
  const [series, trials] = await provedSeries({ tree, arch, config, options }, scanned, {
    ...reanalysis(tree, arch, { config, cacheDir }, index),
    wanted: (version, faults) => unmuted(version, faults.filter(isWanted), arch, config),
    mayEdit,
    completesPort: !module && isInScope(`arch/${arch}/Kconfig`),
    rejected: /* @__PURE__ */ new Map(),
    onProgress: options.onProgress
  });
  const { patches, left } = series;
  const mailing = {
    author: await authorIn(options.modules?.[0] ?? options.dir),
    pathOf: (file) => module && mayEdit(file) ? file.slice(module.folder.length + 1) : file
  };
  const proofs = trials.map(({ text }) => text);
  const files = new Map(
    patches.map((patch) => [fileNameOf(patch, patches), mailOf(patch, patches, mailing)])
  );
  if (patches.length > 0)
    files.set(COVER_LETTER, coverLetter(series, `${arch} on ${kernelVersion(tree) ?? "this tree"}`, proofs, mailing));
  requireFreeFolder(options.output);
  for (const [name, content] of files) writeUserFile(path2.join(options.output, name), content);
  const done = patches.length > 0 ? `Wrote ${patchCount(patches.length)} for ${count(fixedCount(series), "fault")}` : "Wrote nothing";
  return {
    verdict: trials.find(({ verdict }) => verdict)?.verdict ?? "passed",
    files: [...files.keys()].map((name) => path2.join(options.output, name)),
    left: patches.length > 0 ? "" : describeLeft(series, mailing),
    proofs: patches.length > 0 ? proofs : options.smoke ? proofs.slice(1) : [],
    summary: `${done}. ${left.length === 0 ? "No certain fault is left" : `${count(left.length, "certain fault")} ${left.length === 1 ? "needs" : "need"} a person`}.`
  };
}
export {
  fix
};
