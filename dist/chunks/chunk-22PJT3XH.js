import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  listSome
} from "./chunk-C2K2EEF6.js";
import {
  Kbuild
} from "./chunk-DS6CIZL3.js";
import {
  Resolutions,
  and,
  hasPrompt,
  isSwitch,
  loadRtSpace,
  mapAtoms,
  placeOf
} from "./chunk-IN6LDDCL.js";
import {
  answersIn,
  answersOf,
  defconfigFiles
} from "./chunk-NTCFPUPB.js";
import {
  linesOf
} from "./chunk-NKKRDM6N.js";
import {
  archOf,
  classify,
  nameOf
} from "./chunk-UFQ3V7ZX.js";
import {
  addTo
} from "./chunk-DJQIQ7D3.js";

// src/verdict/config-losses.ts
import path from "node:path";
var LOSS_RULE = "rt-config-loss";
var SETS_RT = /^CONFIG_PREEMPT_RT=y/m;
function shippedConfigs(tree, arch, { ships, kernelConfigs }) {
  const own = kernelConfigs?.[arch];
  if (own) {
    const files2 = own.layers.flatMap(({ inTree }) => inTree ?? []);
    return [{ name: own.files.join(" + "), files: files2, isNamed: true, answersAt: (side) => answersOf(side, own) }];
  }
  const listed = ships[arch];
  const files = defconfigFiles(tree, arch, listed ?? []);
  tree.prefetch(files);
  return files.flatMap((file, index) => {
    const isNamed = listed !== void 0 && (listed.length > 0 || index === 0);
    const answersAt = (side) => side.exists(file) ? answersIn(side, side.read(file) ?? "") : void 0;
    return isNamed || SETS_RT.test(tree.read(file) ?? "") ? [{ name: file, files: [file], isNamed, answersAt }] : [];
  });
}
var loss = (at, key, words, isCertain = true) => ({
  rule: LOSS_RULE,
  requirement: "rt-selectable",
  at,
  key,
  ...words,
  why: "Kconfig and Kbuild leave out what is not allowed without a warning, so the RT kernel still builds.",
  confidence: isCertain ? "certain" : "likely",
  impact: "none"
});
function symbolsIn(condition) {
  const symbols = [];
  mapAtoms(condition, (atom) => ("symbol" in atom && symbols.push(atom.symbol), atom));
  return symbols;
}
function lostOptions({ name, space, before, after, withoutRt: withoutRt2 }) {
  const { table } = space;
  const isAskedFor = (symbol) => (after.answers.options.get(symbol) ?? "n") !== "n";
  const lost = new Set(
    table.symbols().filter((symbol) => isSwitch(table, symbol) && !after.withRt.has(symbol) && before.has(symbol)).filter((symbol) => hasPrompt(table, symbol) && (withoutRt2.has(symbol) || isAskedFor(symbol)))
  );
  const reasons = (symbol) => [...symbolsIn(space.dependencies(symbol)), ...space.selects(symbol).map(({ by }) => by)].filter(
    (other) => lost.has(other)
  );
  const followers = /* @__PURE__ */ new Map();
  for (const symbol of lost) for (const reason of new Set(reasons(symbol))) addTo(followers, reason, symbol);
  const first = [...lost].filter((symbol) => reasons(symbol).length === 0);
  return (first.length > 0 ? first : [...lost]).map((symbol) => {
    const withIt = followers.get(symbol) ?? [];
    const more = withIt.length > 0 ? `, and with it ${listSome(withIt)}` : "";
    const isForRt = withoutRt2.has(symbol);
    const words = isForRt ? {
      message: `With PREEMPT_RT, ${name} no longer gets ${symbol}${more}. Without RT it still does.`,
      fix: `Make ${symbol} work on RT. If you can do without it, take it out of ${name} first.`
    } : {
      message: `${name} sets ${symbol}, but Kconfig now drops it${more}.`,
      fix: `Turn on what ${symbol} depends on in ${name}, or take it out.`
    };
    return loss(table.definitions(symbol).map(placeOf)[0], symbol, words, isForRt);
  });
}
function lostObjects({ diff, name, space, before, after, withoutRt: withoutRt2 }, makefiles) {
  const [older, newer] = [new Kbuild(diff.base, space.table.arch), new Kbuild(diff.head, space.table.arch)];
  return makefiles.flatMap((file) => {
    const folder = path.posix.dirname(file);
    const builds = (kbuild, resolved, target) => resolved.decide(and(kbuild.folderCondition(folder), kbuild.makefile(folder).targets.get(target) ?? false)) !== false;
    const lost = [...newer.makefile(folder).targets.keys()].filter(
      (target) => builds(older, before, target) && !builds(newer, after.withRt, target) && builds(newer, withoutRt2, target)
    );
    const mention = diff.changesTo([file]).flatMap(diff.lines).find(({ side, text }) => side === "head" && text.includes("PREEMPT_RT"));
    if (lost.length === 0 || !mention) return [];
    const words = {
      message: `With PREEMPT_RT, ${name} no longer builds ${listSome(lost)}. Without RT it still does.`,
      fix: "Make this code work on RT. If RT has a replacement for it, mute this finding."
    };
    return loss({ file, line: mention.line }, "objects", words, false);
  });
}
function rtDropped(tree, { name, files }, space, resolutions) {
  const settings = files.flatMap((file) => {
    const index = linesOf(tree, file).findIndex((line) => line.includes("CONFIG_PREEMPT_RT"));
    return index < 0 ? [] : { file, line: index + 1 };
  });
  const [definition = { file: "Kconfig", line: 1 }] = space.table.definitions("PREEMPT_RT").map(placeOf);
  const at = settings.at(-1) ?? (files[0] === void 0 ? definition : { file: files[0], line: 1 });
  const needs = resolutions.needs().map((setting) => `CONFIG_${setting}`);
  if (resolutions.answers.options.get("PREEMPT_RT") !== "y") {
    return loss(at, "PREEMPT_RT", {
      message: `${name} no longer turns PREEMPT_RT on.`,
      fix: "Set CONFIG_PREEMPT_RT=y again."
    });
  }
  return loss(at, "PREEMPT_RT", {
    message: `${name} sets PREEMPT_RT, but Kconfig drops it, so this is no RT kernel.`,
    fix: needs.length > 0 ? `Also set ${needs.join(", ")}.` : "Take out the other preemption model that it sets later."
  });
}
var isRtDropped = ({ answers, asGiven }) => answers.options.get("PREEMPT_RT") === "y" && !asGiven.has("PREEMPT_RT");
function resolveAt(tree, arch, shipped) {
  const answers = tree.exists(`arch/${arch}/Kconfig`) ? shipped.answersAt(tree) : void 0;
  return answers && new Resolutions(loadRtSpace(tree, arch).rt, answers);
}
function withoutRt(tree, arch, config) {
  return shippedConfigs(tree, arch, config).flatMap((shipped) => {
    const resolutions = resolveAt(tree, arch, shipped);
    return resolutions && isRtDropped(resolutions) ? rtDropped(tree, shipped, loadRtSpace(tree, arch), resolutions) : [];
  });
}
function changedFiles({ changes }, arch, wanted) {
  return changes.filter((change) => Object.values(classify(change)).includes(wanted)).map(nameOf).filter((file) => (archOf(file) ?? arch) === arch);
}
function configLosses(diff, arch, config) {
  const isKconfigChanged = changedFiles(diff, arch, "kconfig").length > 0;
  const makefiles = changedFiles(diff, arch, "kbuild").filter((file) => diff.head.read(file)?.includes("PREEMPT_RT"));
  const isRelevant = isKconfigChanged || makefiles.length > 0;
  if (!isRelevant && !config.kernelConfigs && changedFiles(diff, arch, "defconfig").length === 0) return [];
  return shippedConfigs(diff.head, arch, config).flatMap((shipped) => {
    const isEdited = shipped.files.some((file) => diff.touches("head", file));
    const after = isRelevant || isEdited ? resolveAt(diff.head, arch, shipped) : void 0;
    if (!after) return [];
    const space = loadRtSpace(diff.head, arch);
    const before = resolveAt(diff.base, arch, shipped);
    const isLost = before?.asGiven.has("PREEMPT_RT") ? !after.asGiven.has("PREEMPT_RT") : isRtDropped(after) && !(before && isRtDropped(before));
    const isNarrowed = shipped.isNamed && !isEdited && !after.asGiven.has("ARCH_SUPPORTS_RT");
    if (isLost) return isNarrowed ? [] : rtDropped(diff.head, shipped, space, after);
    if (!before) return [];
    const compared = { diff, name: shipped.name, space, before: before.withRt, after, withoutRt: after.withoutRt() };
    return [...lostOptions(compared), ...lostObjects(compared, makefiles)];
  });
}

export {
  LOSS_RULE,
  withoutRt,
  configLosses
};
