import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  functionSpan
} from "./chunk-NKKRDM6N.js";
import {
  archOf,
  classify
} from "./chunk-UFQ3V7ZX.js";
import {
  fileAt,
  filesBelow,
  leadsOutside
} from "./chunk-DJQIQ7D3.js";
import {
  decodeBytes
} from "./chunk-SCBD4K46.js";

// src/verdict/unreadable.ts
import path from "node:path";
var UNREADABLE_RULE = "unreadable-code";
var unreadable = (at, key, words, isCertain = true) => ({
  rule: UNREADABLE_RULE,
  requirement: "atomic-context",
  at: { file: at.file, line: at.line, function: at.function },
  key,
  ...words,
  why: "A fault in code that was not read would go unseen.",
  confidence: isCertain ? "certain" : "likely",
  impact: "none"
});
function isEdited(diff, place) {
  if (place.function === void 0) return true;
  const [first, last] = functionSpan(diff.head, place);
  return diff.changesTo([place.file]).flatMap(diff.lines).some(({ near }) => first <= near && near <= last);
}
function wasUnparsed(diff, older, now) {
  return (older?.unparsed ?? []).some(
    (was) => diff.headPath(was.file) === now.file && (now.function !== void 0 && was.function === now.function || diff.headLine(was) === now.line)
  );
}
function unparsedCode(diff, base, head) {
  return head.unparsed.filter(({ file }) => diff.touches("head", file)).flatMap((place) => {
    const [isOld, isChanged] = [wasUnparsed(diff, base, place), isEdited(diff, place)];
    if (isOld && !isChanged) return [];
    const what = place.function ? `${place.function}()` : "The code from here on";
    const cause = place.note ? ` (${place.note})` : "";
    const words = {
      message: `${what} could not be parsed${cause}${isOld ? ", as at the base," : ""} and was not checked.`,
      fix: "Look for a missing brace or an unclosed comment. If it compiles, check it by hand and mute this finding."
    };
    return unreadable(place, "syntax", words, isChanged && !isOld);
  });
}
var isKernelFile = (file) => "kind" in classify({ to: file });
function isKernelFolder(tree, folder) {
  const { dir, base } = path.posix.parse(folder);
  if (!isKernelFile(`${folder}/Makefile`)) return false;
  if (/^(?:arch(?:\/[^/]+)?$|(?:arch\/[^/]+\/)?include(?:\/|$))/.test(dir) && !base.includes(".")) return true;
  const words = ["Makefile", "Kbuild", "Kconfig"].flatMap(
    (name) => tree.read(path.posix.join(dir, name))?.split(/[\s"=]+/) ?? []
  );
  return words.some((word) => word.startsWith(`${base}/`) || word.startsWith(`${folder}/`));
}
function outsideLink(tree, file) {
  const link = fileAt(tree.root, file);
  if (link?.kind !== "link" || !isKernelFile(`${file}/Makefile`) || !leadsOutside(tree.root, file)) return [];
  if (!isKernelFile(file) && !isKernelFolder(tree, file)) return [];
  const words = {
    message: `${file} is a link to ${decodeBytes(link.bytes()).slice(0, 200)}, outside the tree, and was not read.`,
    fix: "Put what it links to into the tree, as `cp -rL` does."
  };
  return [unreadable({ file, line: 1 }, "link", words)];
}
function binaryContent(tree, file) {
  if (!tree.read(file)?.includes("\0")) return [];
  const words = {
    message: `${file} holds NUL bytes, as UTF-16 without a byte order mark does, and could not be read.`,
    fix: "Save it as UTF-8."
  };
  return [unreadable({ file, line: 1 }, "encoding", words)];
}
var isAmong = (arches, file) => {
  const arch = archOf(file);
  return arch === void 0 || arches.includes(arch);
};
function unreadableChanges({ head, changes }, arches) {
  const files = changes.flatMap(({ to }) => to ?? []).filter((file) => isAmong(arches, file));
  const sources = files.filter(isKernelFile);
  head.prefetch(sources);
  return [...files.flatMap((file) => outsideLink(head, file)), ...sources.flatMap((file) => binaryContent(head, file))];
}
function unreadSubmodules(head, submodules = []) {
  return submodules.filter((folder) => isKernelFolder(head, folder)).map(
    (folder) => unreadable({ file: folder, line: 1 }, "submodule", {
      message: `${folder} is a submodule that this change moves to another commit, and its code was not read.`,
      fix: "Check that change in its own repository, with --kernel, and mute this finding."
    })
  );
}
function outsideLinks(tree, arches) {
  return [...tree.root.children()].filter(([name, node]) => node.kind !== "folder" || isKernelFolder(tree, name) || /^(?:arch|include)$/.test(name)).flatMap(([name, node]) => filesBelow(node, name)).flatMap(([file, { kind }]) => kind === "link" && isAmong(arches, file) ? outsideLink(tree, file) : []);
}

// src/verdict/pairing.ts
function groupBy(values, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values) {
    const key = JSON.stringify(keyOf(value));
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}
function pairUp(olds, news, passes) {
  const pairs = /* @__PURE__ */ new Map();
  const free = new Set(olds);
  for (const { oldKey, newKey, accepts } of passes) {
    const groups = groupBy(free, oldKey);
    for (const value of news) {
      if (pairs.has(value)) continue;
      const old = groups.get(JSON.stringify(newKey(value)))?.find((candidate) => free.has(candidate) && (accepts?.(candidate, value) ?? true));
      if (old === void 0) continue;
      pairs.set(value, old);
      free.delete(old);
    }
  }
  return pairs;
}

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
  groupBy,
  pairUp,
  compareSeverity,
  severityOf,
  UNREADABLE_RULE,
  wasUnparsed,
  unparsedCode,
  unreadableChanges,
  unreadSubmodules,
  outsideLinks
};
