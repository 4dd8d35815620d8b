import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  applyMutes,
  describeMute,
  findMuteComment,
  indexMutes,
  isAdded,
  muteCommentsIn,
  namesOf,
  scopeOf
} from "./chunk-RWEWFVXO.js";
import {
  checkedOutCommit
} from "./chunk-JC6C5WZJ.js";
import {
  acceptedMutes,
  cacheDirOf,
  chosenArches
} from "./chunk-IR6CB3WG.js";
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import {
  conflictFindings,
  withoutQueue
} from "./chunk-SMYUP54D.js";
import {
  generalFindings
} from "./chunk-N5QDF657.js";
import {
  createDiff,
  findCause
} from "./chunk-NHKTE56O.js";
import {
  compareTrees
} from "./chunk-MPGMTOOQ.js";
import {
  version
} from "./chunk-HCYPI5OW.js";
import {
  liesIn
} from "./chunk-A3PM53MF.js";
import {
  unreadSubmodules,
  unreadableChanges
} from "./chunk-F6GWKUFA.js";
import {
  lineAt
} from "./chunk-NKKRDM6N.js";
import {
  archOf,
  classify,
  nameOf
} from "./chunk-UFQ3V7ZX.js";
import {
  remember
} from "./chunk-DJQIQ7D3.js";

// src/verdict/blame.ts
var OTHER_SIDE = { base: "head", head: "base" };
function follower(from, to) {
  const diffs = /* @__PURE__ */ new Map();
  return (place) => {
    const { file } = place;
    if (from.version(file) === to.version(file)) return place;
    const diff = remember(
      diffs,
      file,
      () => createDiff(from, to, to.exists(file) ? [{ from: file, to: file }] : compareTrees(from, to))
    );
    const line = diff.headLine(place);
    return line === void 0 ? void 0 : { ...place, file: diff.headPath(file), line };
  };
}
function blamer(steps) {
  const known = /* @__PURE__ */ new Map();
  const followers = /* @__PURE__ */ new Map();
  const sidesOf = (step) => remember(known, step, () => step.sides());
  function byLine(cause) {
    const { side } = cause;
    let place = cause;
    for (const [patch, step] of side === "head" ? [...steps.entries()].reverse() : steps.entries()) {
      const sides = sidesOf(step);
      const follow = remember(followers, `${patch} ${side}`, () => follower(sides[side], sides[OTHER_SIDE[side]]));
      const next = follow(place);
      if (!next) {
        const text = lineAt(sides[side], place) ?? "";
        return { patch, quote: step.quote?.({ ...place, mark: side === "head" ? "+" : "-", text }) };
      }
      place = next;
    }
    return void 0;
  }
  function byFiles(files) {
    const touches = (step) => files.some((file) => sidesOf(step).base.version(file) !== sidesOf(step).head.version(file));
    const patch = steps.length === 1 ? 0 : steps.findLastIndex(touches);
    return patch < 0 ? void 0 : { patch };
  }
  return ({ file, trace, cause }) => (cause && byLine(cause)) ?? byFiles([file, ...trace.map((place) => place.file)]);
}

// src/run/provenance.ts
async function provenanceOf({ source }, workingTree, isModule) {
  return {
    version,
    config: source,
    checkout: workingTree === void 0 ? void 0 : await checkedOutCommit(workingTree, isModule)
  };
}

// src/verdict/stale-mutes.ts
var MAX_NOTES = 20;
var SOURCE_FILE = /\.[chS]$|(?:^|\/)Kconfig[^/]*$/;
function firstNotes(notes) {
  const more = notes.length - MAX_NOTES;
  return more > 0 ? [...notes.slice(0, MAX_NOTES), `The same holds for ${more} more.`] : [...notes];
}
function entriesUsedBy(findings, mutes, diff) {
  const entriesFor = indexMutes(mutes);
  return new Set(findings.flatMap((finding) => entriesFor(finding, namesOf(finding, diff))));
}
function idleComments(tree, files, findings) {
  const sources = files.filter((file) => SOURCE_FILE.test(file));
  tree.prefetch(sources);
  const placeOf = (comment) => `${comment?.at.file}:${comment?.at.line}`;
  const used = new Set(findings.map((finding) => placeOf(findMuteComment(tree, finding))));
  return sources.filter((file) => tree.read(file)?.includes("rt-ready:")).flatMap((file) => muteCommentsIn(tree, file)).filter((comment) => !used.has(placeOf(comment)));
}
var commentNote = ({ at, rules }) => `${at.file}:${at.line}: this mute of ${rules.join(", ")} matches no finding. Delete it, or move it to the finding's line.`;
function staleInScan(tree, findings, { mutes, kernelConfigs }, { arches, scope = ["."] }) {
  const used = entriesUsedBy(findings, mutes);
  const entries = mutes.flatMap((mute) => {
    if (used.has(mute)) return [];
    if (!tree.exists(scopeOf(mute))) return `The mute of ${describeMute(mute)} names no file of this tree. Delete it.`;
    const arch = archOf(`${scopeOf(mute)}/`);
    if (arch !== void 0 && !arches.includes(arch) || !liesIn(scope, scopeOf(mute))) return [];
    const isSure = arch !== void 0 && !kernelConfigs;
    const unless = isSure ? "" : ", unless it is for a boot or for code that this scan did not search";
    return `The mute of ${describeMute(mute)} matches no finding. Delete it${unless}.`;
  });
  const ported = kernelConfigs ? [] : arches.flatMap((arch) => tree.files(`arch/${arch}`));
  const files = [.../* @__PURE__ */ new Set([...ported, ...findings.map(({ file }) => file)])].filter(
    (file) => liesIn(scope, file) && !file.includes("/boot/")
  );
  return firstNotes([...entries, ...idleComments(tree, files, findings).map(commentNote)]);
}
function staleInChange(diff, findings, mutes) {
  const open = findings.filter(({ change }) => change !== "fixed");
  const fixed = findings.filter(({ change }) => change === "fixed");
  const needed = entriesUsedBy(open, mutes, diff);
  const isParticular = (mute) => (mute.fingerprint ?? mute.function) !== void 0 || diff.base.version(mute.path ?? "") !== void 0;
  const entries = [...entriesUsedBy(fixed, mutes)].filter((mute) => !needed.has(mute) && isParticular(mute)).map((mute) => `This change fixes what the mute of ${describeMute(mute)} was for. Delete the mute.`);
  const fixedRules = new Set(fixed.map(({ rule, file }) => `${rule} ${diff.headPath(file)}`));
  const files = [...diff.changes.flatMap(({ to }) => to ?? []), ...fixed.map(({ file }) => diff.headPath(file))];
  const comments = idleComments(diff.head, [...new Set(files)], open).filter(
    (comment) => isAdded(diff, comment) || comment.rules.some((rule) => fixedRules.has(`${rule} ${comment.at.file}`))
  );
  return firstNotes([...entries, ...comments.map(commentNote)]);
}

// src/run/commands/check-sides.ts
async function judge(requests, config, options) {
  const skipped = requests.map(
    ({ diff }) => diff.changes.flatMap((change) => {
      const sorted = classify(change);
      return "why" in sorted ? [{ file: nameOf(change), why: sorted.why }] : [];
    })
  );
  const arches = [...new Set(requests.flatMap(({ diff }) => chosenArches(diff.head, config, options.arches)))].sort();
  if (requests.every(({ diff }, position) => skipped[position]?.length === diff.changes.length))
    return skipped.map((files) => ({ arches: [], judged: [], notes: [], coverage: { analysed: 0, skipped: files } }));
  const { analyseChanges } = await import("./compare-VKWA65ZT.js");
  const { onProgress, onAdvance } = options;
  return analyseChanges(requests, { arches, config, cacheDir: cacheDirOf(options), onProgress, onAdvance });
}
async function losses(diff, parents, config, options) {
  if (diff.changes.every((change) => /\.(?:[chS]|rst|dtsi?|yaml)$/.test(nameOf(change)))) return [];
  const { configLosses } = await import("./config-losses-THLEN2MH.js");
  return chosenArches(diff.head, config, options.arches).flatMap((arch) => {
    const lost = generalFindings(configLosses(diff, arch, config), { change: "new", arches: [arch] }, diff, config);
    const since = lost.length > 0 ? parents.map((parent) => configLosses(parent, arch, config)) : [];
    for (const { finding, key } of lost) {
      finding.cause = findCause(diff, finding, []);
      finding.inherited = since.some((own) => own.every((other) => other.key !== key)) || void 0;
    }
    return lost;
  });
}
async function comparisonOf(change, { diff, parents = [] }, { arches, judged, notes, coverage }, config, options) {
  const declared = likelyDeclared([change.base, change.head], config);
  const unread = [
    ...unreadableChanges(diff, chosenArches(diff.head, config, options.arches)),
    ...unreadSubmodules(diff.head, change.submodules)
  ];
  const general = generalFindings(unread, { change: "new", arches: arches.map(({ name }) => name) }, diff, config);
  const findings = [...general, ...await losses(diff, parents, config, options), ...judged].map(
    ({ finding }) => finding
  );
  const conflicts = conflictFindings(change, config, declared);
  const muteNotes = [
    ...applyMutes(findings, diff.head, config.mutes, diff, acceptedMutes(options, config)),
    ...staleInChange(diff, findings, config.mutes)
  ];
  return {
    arches,
    findings: [...conflicts, ...findings.map((finding) => withoutQueue(finding, change, change.plain))],
    coverage,
    notes: [...notes, ...muteNotes]
  };
}
async function compareAll(changes, whole, config, options) {
  const parents = changes.includes(whole) ? await options.openParents?.() : void 0;
  const requests = changes.map((change) => ({
    diff: createDiff(change.base, change.head, change.changes),
    ...change === whole ? { parents } : { isStep: true }
  }));
  const analyses = await judge(requests, config, options);
  return Promise.all(
    analyses.map(
      (analysis, position) => comparisonOf(changes[position], requests[position], analysis, config, options)
    )
  );
}
async function compareSides(change, config, options) {
  return (await compareAll([change], change, config, options))[0];
}

export {
  blamer,
  provenanceOf,
  firstNotes,
  staleInScan,
  compareAll,
  compareSides
};
