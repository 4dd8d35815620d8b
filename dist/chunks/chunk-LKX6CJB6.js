import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  unwrap
} from "./chunk-JVUQTM5H.js";
import {
  Spill
} from "./chunk-VY3Z5LBM.js";
import {
  mapLine
} from "./chunk-ZIULOP4P.js";
import {
  editFolder,
  editTree
} from "./chunk-TDLB6ZZ6.js";
import {
  listSome
} from "./chunk-C2K2EEF6.js";
import {
  isSourceFile
} from "./chunk-MGLWJNJ6.js";
import {
  MAX_FILE_BYTES,
  MAX_HUNK_SEARCH,
  MAX_PATCH_BYTES,
  MAX_PATH_LENGTH,
  addTo,
  checkDepth,
  checkSize,
  childPath,
  fileAt,
  nodeAt,
  realPath,
  remember,
  resolvePath
} from "./chunk-DJQIQ7D3.js";
import {
  decodeBytes,
  decodeText
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/patch/apply-hunks.ts
var DIAGNOSIS_RANGE = 1e3;
var QUOTE_LENGTH = 80;
function splitLines(text) {
  const lines = [];
  for (let start = 0; start < text.length; )
    lines.push(text.slice(start, start = text.indexOf("\n", start) + 1 || text.length));
  return lines;
}
function loose(line) {
  return line.replace(/^\xef\xbb\xbf/, "").replace(/[\x80-\xff]+/g, "?").trimEnd();
}
function sidesOf({ body }) {
  const sides = { before: [], after: [], leading: 0, trailing: 0 };
  const lines = splitLines(body);
  let hasChange = false;
  lines.forEach((line, index) => {
    const mark = line.charAt(0);
    if (mark === "\\") return;
    const text = line.slice(" +-".includes(mark) ? 1 : 0, lines[index + 1]?.startsWith("\\") ? -1 : void 0);
    if (mark !== "+") sides.before.push(text);
    if (mark !== "-") sides.after.push(text);
    if (mark === "+" || mark === "-") [hasChange, sides.trailing] = [true, 0];
    else sides[hasChange ? "trailing" : "leading"]++;
  });
  return sides;
}
function withLessContext({ before, after, leading, trailing }, fuzz) {
  const [head, tail] = [Math.min(fuzz, leading), Math.min(fuzz, trailing)];
  const trim = (lines) => lines.slice(head, lines.length - tail);
  return { before: trim(before), after: trim(after), leading: leading - head, trailing: trailing - tail };
}
var Target = class {
  constructor(lines, budget) {
    this.lines = lines;
    this.budget = budget;
  }
  lines;
  budget;
  looseLines;
  /** The index nearest to `expected`, and not below `lowest`, at which the wanted lines stand. */
  find(wanted, expected, lowest) {
    return this.search(this.lines, wanted, expected, lowest) ?? this.search(this.loose(), wanted.map(loose), expected, lowest);
  }
  /** The first line that differs where most of the wanted lines stand, with the line wanted there. */
  mismatch(wanted, expected) {
    const [lines, pattern] = [this.loose(), wanted.map(loose)];
    const middle = Math.max(0, Math.min(expected, lines.length - 1));
    let best2 = { start: middle, score: 0 };
    for (let step = 0; step <= 2 * DIAGNOSIS_RANGE; step++) {
      const start = middle + (step % 2 ? -(step + 1) / 2 : step / 2);
      this.spend(pattern.length);
      const score = start < 0 ? 0 : pattern.filter((line, index) => line !== "" && line === lines[start + index]).length;
      if (score > best2.score) best2 = { start, score };
    }
    const first = Math.max(
      0,
      pattern.findIndex((line, index) => line !== lines[best2.start + index])
    );
    return { index: best2.start + first, wanted: wanted[first] ?? "" };
  }
  search(lines, wanted, expected, lowest) {
    const highest = lines.length - wanted.length;
    const middle = Math.max(lowest, Math.min(expected, highest));
    for (let distance = 0; middle + distance <= highest || middle - distance >= lowest; distance++) {
      if (middle + distance <= highest && this.matches(lines, wanted, middle + distance)) return middle + distance;
      if (distance > 0 && middle - distance >= lowest && this.matches(lines, wanted, middle - distance)) {
        return middle - distance;
      }
    }
    return void 0;
  }
  matches(lines, wanted, start) {
    let count = 0;
    while (count < wanted.length && lines[start + count] === wanted[count]) count++;
    this.spend(count + 1);
    return count === wanted.length;
  }
  spend(comparisons) {
    if ((this.budget.comparisons -= comparisons) >= 0) return;
    throw new UserError(
      "The hunks of this patch lie too far from their stated lines to be found. Rebase it on this tree."
    );
  }
  loose() {
    return this.looseLines ??= this.lines.map(loose);
  }
};
function quote(line) {
  if (line === void 0) return "the end of the file";
  return `"${decodeBytes(Buffer.from(line, "latin1")).trim().slice(0, QUOTE_LENGTH)}"`;
}
function describeMismatch(wanted, found) {
  const squeeze = (line) => line.replace(/\s|\xc2\xa0/g, "");
  return found !== void 0 && squeeze(found) === squeeze(wanted) ? `the white space of ${quote(found)} differs, as when a mailer or a terminal turns tabs into spaces` : `it expects ${quote(wanted)} and finds ${quote(found)}`;
}
function place(target, sides, expected, cursor, maxFuzz) {
  const find = (lines, { leading: leading2 }, near) => target.find(lines, near, Math.max(0, cursor - leading2));
  const { before, after, leading, trailing } = sides;
  const atEnd = leading > 0 && trailing === 0;
  const atStart = leading === 0 && trailing > 0;
  const edge = atEnd ? target.lines.length - before.length : 0;
  const start = find(before, sides, expected);
  if (start !== void 0 && (!(atEnd || atStart) || start === edge)) return { start, sides };
  const applied = after.length > 0 ? find(after, sides, expected) : void 0;
  if (applied !== void 0 && (start === void 0 || after.length > before.length)) {
    return { line: applied + leading + 1, problem: "the file already has this change" };
  }
  if (start !== void 0) return { start: find(before, sides, edge) === edge ? edge : start, sides };
  for (let fuzz = 1; fuzz <= maxFuzz; fuzz++) {
    const fewer = withLessContext(sides, fuzz);
    const found = fewer.before.length > 0 ? find(fewer.before, fewer, expected + leading - fewer.leading) : void 0;
    if (found !== void 0) return { start: found, sides: fewer };
  }
  const { index, wanted } = target.mismatch(before, expected);
  return { line: index + 1, problem: describeMismatch(wanted, target.lines[index]) };
}
function applyHunks(text, hunks, options) {
  const target = new Target(splitLines(text), options.budget);
  const pieces = [];
  const rejections = [];
  let [cursor, offset] = [0, 0];
  hunks.forEach((hunk, index) => {
    const whole = sidesOf(hunk);
    const stated = hunk.oldStart - (whole.before.length > 0 ? 1 : 0);
    const placement = place(target, whole, stated + offset, cursor, options.fuzz);
    if ("problem" in placement) {
      const line = Math.max(1, Math.min(placement.line, target.lines.length));
      rejections.push({ hunk, number: index + 1, line, problem: placement.problem });
      return;
    }
    const { start, sides } = placement;
    pieces.push(target.lines.slice(cursor, start + sides.leading).join(""));
    pieces.push(sides.after.slice(sides.leading, sides.after.length - sides.trailing).join(""));
    cursor = start + sides.before.length - sides.trailing;
    offset = start + sides.leading - whole.leading - stated;
  });
  pieces.push(target.lines.slice(cursor).join(""));
  const closed = pieces.filter(Boolean).map((piece, index, all) => index < all.length - 1 && !piece.endsWith("\n") ? `${piece}
` : piece);
  return { text: closed.join(""), rejections };
}

// src/tree/patch/binary.ts
import { inflateSync } from "node:zlib";
var BASE85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
function decodeLine(line) {
  const bytes = Buffer.alloc(Math.ceil((line.length - 1) / 5) * 4);
  for (let group = 0; group * 4 < bytes.length; group++) {
    const digits = [...line.slice(1 + group * 5, 6 + group * 5)];
    bytes.writeUInt32BE(
      digits.reduce((value, digit) => value * 85 + BASE85.indexOf(digit), 0),
      group * 4
    );
  }
  return bytes.subarray(0, BASE85.indexOf(line.charAt(0)) - BASE85.indexOf("9"));
}
function applyDelta(old, delta) {
  let offset = 0;
  function readSize() {
    let size = 0;
    for (let scale = 1, byte = 128; byte & 128; scale *= 128) {
      byte = delta.readUInt8(offset++);
      size += (byte & 127) * scale;
    }
    return size;
  }
  function readSparse(present) {
    let value = 0;
    for (let byte = 0; byte < 4; byte++) if (present & 1 << byte) value += delta.readUInt8(offset++) * 256 ** byte;
    return value;
  }
  const [oldSize, newSize] = [readSize(), readSize()];
  if (oldSize !== old.length || newSize > MAX_FILE_BYTES) return void 0;
  const result = Buffer.alloc(newSize);
  let filled = 0;
  while (offset < delta.length) {
    const command = delta.readUInt8(offset++);
    if (command & 128) {
      const start = readSparse(command & 15);
      filled += old.copy(result, filled, start, start + (readSparse(command >> 4 & 7) || 65536));
    } else {
      filled += delta.copy(result, filled, offset, offset += command);
    }
  }
  return filled === newSize ? result : void 0;
}
function applyBinary(old, { method, base85 }) {
  try {
    const data = inflateSync(Buffer.concat(base85.map(decodeLine)), { maxOutputLength: MAX_FILE_BYTES });
    return method === "literal" ? data : applyDelta(old, data);
  } catch {
    return void 0;
  }
}

// src/tree/patch/locate.ts
import { posix } from "node:path";
var STRIP_LEVELS = [1, 0, 2, 3, 4, 5, 6, 7, 8];
var MAX_SUBFOLDER_DEPTH = 4;
var SAMPLE_SIZE = 200;
var PATH_FIELDS = ["to", "from"];
function strip(path, level) {
  return path.split(/\/+/).slice(level).join("/");
}
function isFile(root, path) {
  return resolvePath(root, path)?.kind === "file";
}
function knownParts(root, path, isNew) {
  const names = path.split("/").slice(0, isNew ? -1 : void 0);
  if (names.includes(".") || names.includes("..") || names.includes("")) return 0;
  let count = 0;
  while (count < names.length && resolvePath(root, names.slice(0, count + 1).join("/"))) count++;
  return count;
}
function best(candidates, files, score) {
  const sample = files.filter((_, index) => index % Math.ceil(files.length / SAMPLE_SIZE) === 0);
  const totals = candidates.map((candidate) => sample.reduce((sum, file) => sum + score(candidate, file), 0));
  return candidates[totals.indexOf(totals.reduce((a, b) => Math.max(a, b)))];
}
function pathOf({ from, to }) {
  return to ?? from ?? "";
}
function foldersAbove(path) {
  const names = path.split("/").slice(0, -1).slice(0, MAX_SUBFOLDER_DEPTH);
  return names.map((_, index) => `${names.slice(0, index + 1).join("/")}/`);
}
function findSubfolder(root, patches, dir) {
  const files = patches.flatMap((patch) => patch.files).filter(({ isGit }) => isGit);
  const candidates = /* @__PURE__ */ new Set(["", ...files.flatMap((file) => foldersAbove(pathOf(file)))]);
  const fits = (folder, { from, to }) => {
    const path = from ?? to ?? "";
    if (!path.startsWith(folder)) return 0;
    const inner = path.slice(folder.length);
    const isOurs = folder === "" || `${dir}/`.endsWith(`/${folder}`);
    if (!isOurs && (from === void 0 || !isFile(root, inner))) return 0;
    return knownParts(root, inner, from === void 0) * (isOurs ? 1 : 0.9);
  };
  return best([...candidates], files, fits);
}
function checked(path, patch, { line }) {
  if (path === void 0) return void 0;
  const names = path.split("/").filter((name) => name !== "." && name !== "");
  const isForbidden = (name) => name === ".." || name.toLowerCase() === ".git" || name.includes("\0");
  if (path.startsWith("/") || path.length > MAX_PATH_LENGTH || names.length === 0 || names.some(isForbidden)) {
    throw new UserError(
      `${patch.name}:${line}: "${path.slice(0, 200)}" is no path inside the tree. Make the patch from the kernel's top folder.`
    );
  }
  checkDepth(path);
  return names.join("/");
}
function locatePlain(root, file, levels) {
  const names = PATH_FIELDS.flatMap(
    (side) => file[side] === void 0 ? [] : strip(file[side], levels[side]) || file[side]
  );
  const path = names.find((name) => isFile(root, name)) ?? names[0];
  const isNew = file.from === void 0 || !isFile(root, path ?? "") && file.hunks[0]?.header.startsWith("@@ -0,0 ");
  return { ...file, from: isNew ? void 0 : path, to: file.to === void 0 ? void 0 : path };
}
function realPlace(root, path) {
  return realPath(root, path) ?? childPath(realPlace(root, posix.dirname(path)), posix.basename(path));
}
function withoutLinks(root, files) {
  const written = new Set(files.map(pathOf));
  return files.flatMap((file) => {
    if (file.isGit) return file;
    const path = pathOf(file);
    const real = realPlace(root, path);
    if (real === path) return file;
    if (written.has(real)) return [];
    written.add(real);
    return { ...file, from: file.from && real, to: file.to && real };
  });
}
function locateFiles(root, patch, subfolder) {
  const plain = patch.files.filter(({ isGit }) => !isGit);
  const levelOf = (side) => patch.strip ?? best(STRIP_LEVELS, plain, (level, file) => knownParts(root, strip(file[side] ?? "", level), !file.from));
  const levels = { from: levelOf("from"), to: levelOf("to") };
  const inside = (path) => path?.startsWith(subfolder) ? path.slice(subfolder.length) : void 0;
  const located = patch.files.flatMap((file) => {
    const moved = file.isGit ? { ...file, from: inside(file.from), to: inside(file.to) } : locatePlain(root, file, levels);
    if (moved.from === void 0 && moved.to === void 0) return [];
    if (file.move && (moved.from === void 0 || moved.to === void 0)) {
      throw new UserError(
        `${patch.name}:${file.line}: a file moves into or out of ${subfolder}. Make the patch with --no-renames.`
      );
    }
    return { ...moved, from: checked(moved.from, patch, file), to: checked(moved.to, patch, file) };
  });
  return withoutLinks(root, located);
}

// src/tree/patch/quote.ts
var asText = (latin1) => decodeText(Buffer.from(latin1, "latin1"));
var MAX_ROWS = 200;
var piecesByHunk = /* @__PURE__ */ new WeakMap();
function piecesOf({ header, heading, body }) {
  const rows = asText(body).replace(/\n$/, "").split("\n");
  const [, old, current] = /-(\d+)\S* \+(\d+)/.exec(header) ?? [];
  const next = { "-": Number(old), "+": Number(current) };
  return Array.from({ length: Math.ceil(rows.length / MAX_ROWS) }, (_unused, position) => {
    const own = rows.slice(position * MAX_ROWS, (position + 1) * MAX_ROWS);
    const spanOf = (mark) => {
      const { length } = own.filter((row) => ` ${mark}`.includes(row.charAt(0)));
      return { start: (next[mark] += length) - length, length };
    };
    const [was, is] = [spanOf("-"), spanOf("+")];
    const top = position === 0 ? asText(heading) : `@@ -${was.start},${was.length} +${is.start},${is.length} @@`;
    return { text: [top, ...own].join("\n"), spans: { "-": was, "+": is } };
  });
}
function quoteHunk(files, { file, line, mark, text }) {
  const part = files.find(({ from, to }) => (mark === "+" ? to : from) === file);
  const distance = ({ spans: { [mark]: span } }) => Math.max(0, span.start - line, line - span.start - span.length + 1);
  const nearest = (part?.hunks ?? []).flatMap((hunk) => remember(piecesByHunk, hunk, () => piecesOf(hunk))).sort((a, b) => distance(a) - distance(b));
  const piece = nearest.find((one) => `${one.text}
`.includes(`
${mark}${text}
`)) ?? nearest[0];
  return part && piece && asText(part.heading ?? "") + piece.text;
}

// src/tree/patch/apply.ts
var NOTHING = Buffer.alloc(0);
var Application = class {
  constructor(base) {
    this.base = base;
    this.root = this.beforeCommit = base.root;
  }
  base;
  edits = /* @__PURE__ */ new Map();
  submodules = [];
  steps = [];
  conflicts = [];
  renames = /* @__PURE__ */ new Map();
  unknown = /* @__PURE__ */ new Set();
  failedBy = /* @__PURE__ */ new Map();
  spill = new Spill();
  budget = { comparisons: MAX_HUNK_SEARCH };
  /** A copy's source is the file as the commit found it, even where the commit also edits it. */
  beforeCommit;
  /** With `git diff -B`, a commit can move a file to a name that it also vacates. */
  vacated = /* @__PURE__ */ new Set();
  refilled = /* @__PURE__ */ new Set();
  root;
  /** Every write, in order. */
  log = [];
  applyPatch(patch, subfolder) {
    const waiting = [];
    const files = locateFiles(this.root, patch, subfolder);
    const start = this.log.length;
    this.vacated = new Set(files.filter(({ move }) => move === "rename").map(({ from }) => from));
    this.startCommit();
    for (const file of files) {
      if (file.startsCommit) this.startCommit();
      if (file.mode === "160000") this.submodules.push(...file.to === void 0 ? [] : [file.to]);
      else if (file.to !== void 0 && this.obstacle(file.to)) waiting.push(file);
      else this.applyFile(patch, file);
    }
    for (const file of waiting) this.applyFile(patch, file);
    const end = this.log.length;
    const after = (writes) => editTree(this.base, new Map(this.log.slice(0, writes)));
    this.steps.push({
      entry: patch.entry,
      sides: () => ({ base: after(start), head: after(end) }),
      quote: (line) => quoteHunk(files, line)
    });
  }
  startCommit() {
    this.beforeCommit = this.root;
    this.refilled.clear();
  }
  applyFile(patch, file) {
    const { from, to, move } = file;
    const isFromBefore = move === "copy" || move === "rename" && this.refilled.has(from);
    const source = from === void 0 ? void 0 : fileAt(isFromBefore ? this.beforeCommit : this.root, from);
    const problem = this.refusal(file, source);
    if (problem) return this.reject(patch, file, problem);
    const bytes = this.patchedBytes(patch, file, source);
    if (!bytes) return;
    if (to === void 0 && file.hunks.length > 0 && bytes.length > 0) {
      return this.reject(patch, file, "the file to delete has other content");
    }
    if (from !== void 0 && from !== to && !isFromBefore) this.write(from, void 0);
    if (to === void 0) return;
    checkSize(to, bytes.length, MAX_FILE_BYTES);
    const kind = file.mode === "120000" ? "link" : source?.kind ?? "file";
    const isExecutable = file.mode === void 0 ? source?.isExecutable() : file.mode === "100755";
    this.write(to, this.spill.store(bytes, kind, isExecutable ?? false));
    if (move) this.refilled.add(to);
    if (file.binary === "omitted") this.unknown.add(to);
    if (move === "rename" && from !== void 0) this.renames.set(to, this.renames.get(from) ?? from);
  }
  refusal({ from, to, isGit, move }, source) {
    if (from !== void 0 && !source) return "the tree has no such file";
    if (source?.kind === "link" && !isGit) return "it is a link that leads out of the tree";
    if (to === void 0 || to === from || move && this.vacated.has(to)) return void 0;
    return this.obstacle(to) ?? (fileAt(this.root, to) ? `${to} already exists` : void 0);
  }
  /** Why no file can be put at a path. */
  obstacle(path) {
    if (nodeAt(this.root, path)?.kind === "folder") return `${path} is a folder`;
    for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) {
      const above = fileAt(this.root, path.slice(0, slash));
      if (above) return `${path.slice(0, slash)} is a ${above.kind} and no folder`;
    }
    return void 0;
  }
  patchedBytes(patch, file, source) {
    const old = source?.bytes() ?? NOTHING;
    if (typeof file.binary === "object") {
      const bytes = applyBinary(old, file.binary);
      if (!bytes) this.reject(patch, file, "its binary part is damaged or was made for other content");
      return bytes;
    }
    if (file.hunks.length === 0) return old;
    const { text, rejections } = applyHunks(old.toString("latin1"), file.hunks, {
      fuzz: patch.fuzz,
      budget: this.budget
    });
    for (const rejection of rejections) this.reject(patch, file, rejection.problem, rejection);
    return rejections.length > 0 && file.to === void 0 ? void 0 : Buffer.from(text, "latin1");
  }
  write(path, file) {
    this.edits.set(path, file);
    this.log.push([path, file]);
    this.root = editFolder(this.root, /* @__PURE__ */ new Map([[path, file]]));
  }
  reject(patch, part, problem, rejection) {
    const file = part.from ?? part.to ?? "";
    if ((this.failedBy.get(file) ?? patch) !== patch) return;
    this.failedBy.set(file, patch);
    const current = editTree(this.base, /* @__PURE__ */ new Map([[file, fileAt(this.root, file)]]));
    const { line: patchLine } = rejection?.hunk ?? part;
    const what = rejection ? `Hunk ${rejection.number} (${rejection.hunk.header})` : "The part";
    this.conflicts.push({
      patch: patch.name,
      patchLine,
      file,
      line: rejection ? mapLine(current, this.base, file, rejection.line) : 1,
      hunk: rejection?.hunk.header,
      message: `${what} at ${patch.name}:${patchLine} does not apply to ${file}: ${problem}.`
    });
  }
};
function applyPatches(base, patches, dir = "") {
  const subfolder = findSubfolder(base.root, patches, dir);
  base.prefetch(patches.flatMap(({ files }) => files.flatMap(({ from }) => from?.slice(subfolder.length) ?? [])));
  const application = new Application(base);
  for (const patch of patches) application.applyPatch(patch, subfolder);
  const { edits, conflicts, renames, submodules, steps } = application;
  const unknown = [...application.unknown].filter((path) => edits.get(path));
  const notes = [
    ...subfolder ? [`The patch has the kernel in ${subfolder}; files outside that folder are left out.`] : [],
    ...unknown.length > 0 ? [`The patch lacks the new content of ${listSome(unknown)}; \`git diff --binary\` includes it.`] : []
  ];
  return { tree: editTree(base, edits), conflicts, renames, unknown, submodules, steps, notes };
}

// src/tree/patch/read.ts
import { posix as posix3 } from "node:path";

// src/tree/patch/left-out.ts
import { posix as posix2 } from "node:path";
var NO_KERNEL_CODE = /(?:^|\/)(?:Documentation|LICENSES|tools|scripts|\.git)(?:\/|$)/;
var isKernelSource = (path) => isSourceFile(path) && !NO_KERNEL_CODE.test(path);
var mayBeFolder = (path) => /^(?:\S+\/)?[^\s./]+$/.test(path) && !NO_KERNEL_CODE.test(path);
function leftOutBy(line) {
  const [, folder, name] = /^Only in (.+?): (.+)/.exec(line) ?? [];
  if (name) return { path: posix2.join(folder ?? "", name), isBinary: false };
  const [, from, to] = /^(?:Binary files|Files) (.+?) and (.+) differ$/.exec(line) ?? [];
  return from && to ? { path: to === "/dev/null" ? from : to, isBinary: true } : void 0;
}
function checkLeftOut({ name, files }, written) {
  const lines = files.length > 0 && files.every(({ isGit }) => isGit) ? [] : written;
  const mentioned = lines.flatMap((line) => leftOutBy(line) ?? []);
  const binary = [
    ...mentioned.filter(({ isBinary }) => isBinary).map(({ path }) => path),
    ...files.flatMap(({ binary: part, to }) => part === "omitted" ? to ?? [] : [])
  ].filter(isKernelSource);
  if (binary.length > 0) {
    throw new UserError(
      `${name} says that ${listSome(binary)} differs, and not how. Make it with \`git diff --text\` or \`diff -urN --text\`.`
    );
  }
  const code = mentioned.filter(({ path, isBinary }) => !isBinary && (isKernelSource(path) || mayBeFolder(path)));
  if (code.length > 0) {
    throw new UserError(
      `${name} leaves out ${listSome(code.map(({ path }) => path))} ("Only in"), so the change is not whole. Make it with \`diff -urN\`.`
    );
  }
  return lines.length > 0 ? [`${name} leaves out files that are no kernel code (${listSome(lines, "; ")}).`] : [];
}

// src/tree/patch/mail.ts
var SEPARATOR = /^From \S+ [^\n]{0,60}\d\d:\d\d[^\n]{0,30}\n(?=[\w-]+:)/gm;
var LOGGED_COMMIT = /^(?=commit [0-9a-f]{7,64}\b.*\r?\n(?:Merge|Author):)/m;
var HEADER_BLOCK = /^[\w-]+:/;
var ENCODED = /^(?:Content-Transfer-Encoding:\s*(?:quoted-printable|base64)|Content-Type:\s*multipart\/)|^Content-Type:.*format="?flowed/im;
var HEADER_NAMES = {
  from: "From",
  to: "To",
  cc: "Cc",
  replyTo: "Reply-To",
  date: "Date",
  messageId: "Message-ID",
  references: "References"
};
var MAX_HEADER_LENGTH = 2e4;
var MAX_SUBJECT_LENGTH = 1e3;
var asText2 = (latin1) => decodeBytes(Buffer.from(latin1, "latin1")).trim();
function unfoldedHeaders(mail) {
  const end = HEADER_BLOCK.test(mail) ? mail.search(/\n\r?\n/) : 0;
  return mail.slice(0, Math.max(0, end)).replace(/\r?\n[ \t]+/g, " ");
}
async function decodeBody(mail, name) {
  const { default: PostalMime } = await import("./postal-mime-RG3SNHYG.js");
  const typed = /^Content-Type:/im.test(unfoldedHeaders(mail)) ? mail : `Content-Type: text/plain
${mail}`;
  const opaque = typed.replace(
    /^(Content-Type:\s*)text\/plain(?!(?:.|\r?\n[ \t]){0,200}flowed)/gim,
    "$1application/octet-stream"
  );
  try {
    const { text = "", attachments } = await PostalMime.parse(Buffer.from(opaque, "latin1"));
    const parts = attachments.map(({ content }) => Buffer.from(content));
    const hasFlowedText = /^Content-Type:\s*text\/plain/im.test(opaque);
    return [...hasFlowedText ? [Buffer.from(text)] : [], ...parts].map((part) => part.toString("latin1")).join("\n");
  } catch (error) {
    throw new UserError(
      `${name} is no well-formed mail (${error.message}). Save the patch again, as raw text.`
    );
  }
}
async function readHeader(headers, name) {
  const written = new RegExp(`^${name}:(.*)`, "im").exec(headers)?.[1]?.slice(0, MAX_HEADER_LENGTH);
  const text = written && asText2(written);
  return text?.includes("=?") ? (await import("./postal-mime-RG3SNHYG.js")).decodeWords(text) : text;
}
async function readMessage(text, name, firstLine) {
  const headers = unfoldedHeaders(text);
  const subject = (await readHeader(headers, "Subject"))?.slice(0, MAX_SUBJECT_LENGTH);
  const mail = {};
  for (const [key, header] of Object.entries(HEADER_NAMES))
    mail[key] = await readHeader(headers, header);
  const message = { name, text, firstLine, subject, mail: subject === void 0 ? void 0 : mail };
  if (!ENCODED.test(headers)) return message;
  const label = `${name} (decoded mail at line ${firstLine})`;
  return { ...message, name: label, text: await decodeBody(text, label), firstLine: 1 };
}
function splitLog(log, name) {
  let firstLine = 1;
  return log.split(LOGGED_COMMIT).map((text) => {
    const subject = asText2(/^ {4}(\S.*)/m.exec(text)?.[1]?.slice(0, MAX_SUBJECT_LENGTH) ?? "");
    const message = { name, text, firstLine, subject, commit: /^commit (\w+)/.exec(text)?.[1] };
    firstLine += countLines(text);
    return message;
  });
}
function countLines(text) {
  let count = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) count++;
  return count;
}
async function splitMessages(text, name) {
  if (text.search(LOGGED_COMMIT) === 0) return splitLog(text, name);
  const messages = [];
  let firstLine = 1;
  for (const mail of text.split(SEPARATOR)) {
    if (mail !== "") messages.push(await readMessage(mail, name, firstLine));
    firstLine += countLines(mail) + 1;
  }
  return messages;
}

// src/tree/patch/names.ts
var QUOTED = /^"((?:[^"\\]|\\.)*)"/;
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
var TIMESTAMP = /\t| (?=\d{4}-\d\d-\d\d \d\d:\d\d)/;
var EPOCH = /\s(?:1970-01-01|1969-12-31) \d\d:\d\d:00(?:\.0+)? [+-]\d{4}$|\sThu Jan {1,2}1 00:00:00 1970$/;
function unquote(written) {
  const bytes = QUOTED.exec(written)?.[1]?.replace(
    /\\([0-7]{3}|.)/g,
    (_, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : ESCAPES[escape] ?? escape
  ) ?? written;
  return decodeBytes(Buffer.from(bytes, "latin1"));
}
function headerPath(rest) {
  const path = unquote(rest.startsWith('"') ? rest : (rest.split(TIMESTAMP, 1)[0] ?? "").trim());
  return path === "/dev/null" || EPOCH.test(rest) ? void 0 : path;
}
function withoutFirstFolder(path) {
  return path.slice(path.indexOf("/") + 1);
}
function gitHeaderPath(rest) {
  for (let space = rest.indexOf(" "); space >= 0; space = rest.indexOf(" ", space + 1)) {
    const [from, to] = [unquote(rest.slice(0, space)), unquote(rest.slice(space + 1))];
    if (from === to) return from;
    if (withoutFirstFolder(from) === withoutFirstFolder(to)) return withoutFirstFolder(to);
  }
  return void 0;
}

// src/tree/patch/parse.ts
var HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
var GIT_FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)/;
var OTHER_FORMAT = /^(?:diff --(?:cc|combined) |\*{15}$)/;
var MAX_TRIMMED_LINES = 3;
var Reader = class {
  constructor(text, name, firstLine) {
    this.text = text;
    this.name = name;
    this.number = firstLine;
  }
  text;
  name;
  offset = 0;
  number;
  get isDone() {
    return this.offset >= this.text.length;
  }
  /** A line without its end, cut off where it is longer than any header can be. */
  peek(offset = this.offset) {
    return this.text.slice(offset, Math.min(this.endOf(offset), offset + 3 * MAX_PATH_LENGTH)).replace(/\r?\n?$/, "");
  }
  peekSecond() {
    return this.peek(this.endOf(this.offset));
  }
  skip() {
    this.offset = this.endOf(this.offset);
    this.number++;
  }
  take() {
    const line = this.peek();
    this.skip();
    return line;
  }
  /** What was read since `start`, up to the first hunk. */
  headingFrom(start) {
    const part = this.text.slice(start, this.offset);
    return part.slice(0, part.indexOf("\n@@ ") + 1);
  }
  hasCarriageReturn() {
    return this.text[this.endOf(this.offset) - 2] === "\r";
  }
  fault(problem) {
    return new UserError(`${this.name}:${this.number}: ${problem}`);
  }
  endOf(offset) {
    return this.text.indexOf("\n", offset) + 1 || this.text.length;
  }
};
function damaged(reader, what) {
  const line = reader.peek();
  let cause = "was cut off, wrapped or edited";
  if (line.includes("\x1B")) cause = "has terminal codes in it";
  else if (line.includes("\xC2\xA0")) cause = "has no-break spaces, as if copied from a web page";
  return reader.fault(`${what}. The patch ${cause}; make it again from its source.`);
}
function atFileHeader(reader) {
  return reader.text.startsWith("--- ", reader.offset) && reader.peekSecond().startsWith("+++ ");
}
function readHunk(reader, isCrlf) {
  const line = reader.number;
  const heading = reader.peek();
  const match = HUNK_HEADER.exec(heading);
  if (!match) throw damaged(reader, "this hunk header is malformed");
  const [header, oldStart, oldCount = "1", , newCount = "1"] = match;
  reader.skip();
  const start = reader.offset;
  let [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
  while (!reader.isDone && (oldLeft > 0 || newLeft > 0 || reader.text[reader.offset] === "\\")) {
    const mark = reader.text.charAt(reader.offset);
    if (" 	\r\n-".includes(mark)) oldLeft--;
    if (" 	\r\n+".includes(mark)) newLeft--;
    if (oldLeft < 0 || newLeft < 0 || !" 	\r\n-+\\".includes(mark)) {
      throw damaged(reader, `this line does not fit the hunk ${header}`);
    }
    reader.skip();
  }
  if (oldLeft !== newLeft || oldLeft > MAX_TRIMMED_LINES) throw damaged(reader, `the hunk ${header} ends early`);
  const body = reader.text.slice(start, reader.offset).replace(/[^\n]$/, "$&\n") + " \n".repeat(oldLeft);
  while (reader.text[reader.offset] === " ") reader.skip();
  if (/^(?:\+|-(?!-))/.test(reader.peek())) throw damaged(reader, `the hunk ${header} has more lines than it says`);
  return { line, header, heading, oldStart: Number(oldStart), body: isCrlf ? body.replaceAll("\r\n", "\n") : body };
}
function readHunks(reader) {
  const from = headerPath(reader.take().slice("--- ".length));
  const isCrlf = reader.hasCarriageReturn();
  const to = headerPath(reader.take().slice("+++ ".length));
  if (from === void 0 && to === void 0) throw damaged(reader, "neither side of this part names a file");
  const hunks = [];
  for (; ; ) {
    while (reader.peek() === "" && reader.peekSecond().startsWith("@@ ")) reader.skip();
    if (!reader.peek().startsWith("@@ ")) break;
    hunks.push(readHunk(reader, isCrlf));
  }
  if (hunks.length === 0) throw damaged(reader, "a hunk must follow the file names");
  return { from, to, hunks };
}
function readBinary(reader) {
  reader.skip();
  const [method] = reader.peek().split(" ");
  if (method !== "literal" && method !== "delta") throw damaged(reader, "this binary part is malformed");
  reader.skip();
  const base85 = [];
  while (reader.peek().trim() !== "") base85.push(reader.take().trim());
  return { method, base85 };
}
function readGitFields(reader) {
  const fields = /* @__PURE__ */ new Map();
  for (let match; match = GIT_FIELD.exec(reader.peek()); reader.skip()) {
    fields.set(match[1] ?? "", unquote((match[2] ?? "").trim()));
  }
  return fields;
}
function readGitFile(reader) {
  const line = reader.number;
  const named = gitHeaderPath(reader.take().slice("diff --git ".length).trim());
  const fields = readGitFields(reader);
  const text = atFileHeader(reader) ? readHunks(reader) : void 0;
  const move = ["rename", "copy"].find((kind) => fields.has(`${kind} from`) && fields.has(`${kind} to`));
  const path = named ?? withoutFirstFolder(text?.to ?? text?.from ?? "");
  if (!path && !move) throw damaged(reader, "the file name of this part cannot be read");
  const isNew = fields.has("new file mode") || text && text.from === void 0;
  const isDeleted = fields.has("deleted file mode") || text && text.to === void 0;
  const file = {
    line,
    from: isNew ? void 0 : fields.get(`${move} from`) ?? path,
    to: isDeleted ? void 0 : fields.get(`${move} to`) ?? path,
    isGit: true,
    move,
    mode: fields.get("new mode") ?? fields.get("new file mode") ?? fields.get("deleted file mode") ?? fields.get("index")?.split(" ")[1],
    hunks: text?.hunks ?? []
  };
  if (text) return file;
  if (reader.peek() === "GIT binary patch") return { ...file, binary: readBinary(reader) };
  if (reader.peek().startsWith("Binary files ")) {
    reader.skip();
    return { ...file, binary: "omitted" };
  }
  const isEmptyFile = /^0+\.\.(?:e69de29|473a0f4)/.test(fields.get("index") ?? "0..e69de29");
  if (move || isDeleted || fields.has("new mode") || isNew && isEmptyFile) return file;
  throw damaged(reader, `the changes to ${path} are missing`);
}
function parseDiff(text, name, firstLine = 1) {
  const reader = new Reader(text, name, firstLine);
  const files = [];
  const leftOut = [];
  let startsCommit = true;
  while (!reader.isDone) {
    const line = reader.peek();
    const start = reader.offset;
    if (line.startsWith("diff --git ")) {
      files.push({ ...readGitFile(reader), startsCommit, heading: reader.headingFrom(start) });
      startsCommit = false;
    } else if (atFileHeader(reader)) {
      files.push({ line: reader.number, isGit: false, ...readHunks(reader), heading: reader.headingFrom(start) });
    } else {
      if (HUNK_HEADER.test(line) && files.length > 0) throw damaged(reader, "this hunk belongs to no file");
      if (OTHER_FORMAT.test(line) && /^(?:index |\*\*\* \d)/.test(reader.peekSecond())) {
        throw reader.fault(
          "this is a context or merge diff. Make a unified one with `diff -u` or `git diff BASE HEAD`."
        );
      }
      if (leftOutBy(line)) leftOut.push(unquote(line));
      startsCommit ||= /^(?:commit |From |---$)/.test(line);
      reader.skip();
    }
  }
  return { files, leftOut };
}

// src/tree/patch/thread.ts
var PREFIXES = /^(?:\s*(?:\[[^\]]*\]|(?:re|aw|sv|antw|fwd?|wg|回复|答复)\s*[:：]))+/i;
var REPLY = /(?:^|[\s\]])(?:re|aw|sv|antw|回复|答复)\s*[:：]/i;
function describe(posting) {
  const subject = posting.mail ? posting.subject ?? "" : "";
  const tags = PREFIXES.exec(subject)?.[0] ?? "";
  const [, index = "1", total = "0"] = /\b(\d{1,4})\/(\d{1,4})(?=[\s\]])/.exec(tags) ?? [];
  return {
    posting,
    title: subject.slice(tags.length).trim().replace(/\s+/g, " ").toLowerCase(),
    version: Number(/(?:\b|PATCH)v(\d+)(?![.\d])/i.exec(tags)?.[1] ?? 1),
    index: Number(index),
    total: Number(total),
    isPatch: tags.includes("PATCH") || total !== "0",
    isReply: REPLY.test(tags),
    isResent: /\bRESEND\b/i.test(tags),
    isNotice: /\[(?:tip|irqchip):/.test(tags)
  };
}
function editsOf({ posting }) {
  return posting.files.flatMap(({ from, to, isGit, hunks }) => {
    const file = isGit ? to ?? from : withoutFirstFolder(to ?? from ?? "");
    const lines = hunks.flatMap(({ body }) => body.match(/^[-+].*/gm) ?? []);
    return lines.length > 0 ? lines.map((line) => `${file} ${line.trimEnd()}`) : [`${from} ${to}`];
  });
}
var seriesOf = ({ version, total }) => `${version} ${total}`;
function groupBy(mails, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const mail of mails) addTo(groups, keyOf(mail), mail);
  return groups;
}
function withNumbers(mails) {
  const numbered = new Map(mails.filter(({ total }) => total > 0).map((mail) => [mail.title, mail]));
  return mails.map((mail) => {
    const twin = mail.total === 0 ? numbered.get(mail.title) : void 0;
    const isLater = twin && (mail.version > twin.version || mail.version === twin.version && mail.isResent);
    return isLater ? { ...mail, index: twin.index, total: twin.total } : mail;
  });
}
function withoutEarlierVersions(mails) {
  const byTitle = groupBy(mails, ({ title }) => title);
  const series = groupBy(mails, seriesOf);
  const successors = /* @__PURE__ */ new Map();
  const numbered = [...series].filter(([, [first]]) => first?.total);
  for (const [key, older] of numbered) {
    const { version, total } = older[0];
    const titles = new Set(older.map(({ title }) => title));
    for (const [, newer] of numbered) {
      const next = newer[0];
      const isRelated = newer.some(({ title }) => titles.has(title)) || next.total === total && newer.length < total;
      if (next.version > version && isRelated) addTo(successors, key, newer);
    }
  }
  const isReplaced = (mail) => mail.title !== "" && (byTitle.get(mail.title) ?? []).some(({ version }) => version > mail.version) || (successors.get(seriesOf(mail)) ?? []).some(
    (newer) => newer.some(({ index, total }) => total !== mail.total || index === mail.index)
  );
  return mails.filter((mail) => !isReplaced(mail));
}
function withoutCopies(mails) {
  const kept = [];
  const places = /* @__PURE__ */ new Map();
  for (const mail of mails) {
    const key = `${mail.index}/${mail.total} ${mail.title}`;
    const place2 = mail.title === "" ? void 0 : places.get(key);
    const first = place2 === void 0 ? void 0 : kept[place2];
    if (place2 !== void 0 && mail.isResent) kept[place2] = mail;
    else if (!first || editsOf(first).join("\n") !== editsOf(mail).join("\n")) places.set(key, kept.push(mail) - 1);
    places.delete(`${mail.index}/${mail.total} ${/^revert "(.*)"$/.exec(mail.title)?.[1]}`);
  }
  return kept;
}
function strayDiffs(asides, posted, series) {
  const earliest = series.reduce((least, { version }) => Math.min(least, version), Infinity);
  const candidates = asides.filter(
    ({ posting, version }) => posting.files.length > 0 && version >= earliest && !/^Interdiff\b.*:\r?$/m.test(posting.text)
  );
  const known = new Set(candidates.length > 0 ? posted.flatMap(editsOf) : []);
  return candidates.filter((mail) => !editsOf(mail).every((edit) => known.has(edit)));
}
function missingParts(parts) {
  const total = parts[0]?.total ?? 0;
  const given = new Set(parts.map(({ index }) => index));
  const missing = Array.from({ length: total }, (_, index) => index + 1).filter((index) => !given.has(index));
  if (missing.length === 0) return [];
  return [
    `The series lacks patch ${listSome(missing.map((index) => `${index}/${total}`))}. Save the whole thread; to check only some patches, list their files in a quilt \`series\` file.`
  ];
}
function selectSeries(postings) {
  if (postings.length === 1) return { series: [...postings], notes: [], gaps: [] };
  const all = postings.map(describe);
  const isAside = ({ isReply, isNotice, index }) => isReply || isNotice || index === 0;
  const hasDiff = ({ posting }) => posting.files.length > 0;
  const hasPatches = all.some((mail) => hasDiff(mail) && !isAside(mail));
  const posted = hasPatches ? all.filter((mail) => !isAside(mail) && (hasDiff(mail) || mail.isPatch)) : all.filter(hasDiff).slice(0, 1);
  const latest = withoutEarlierVersions(withNumbers(posted));
  const mails = withoutCopies(latest);
  const parts = mails.filter(({ total }) => total > 0);
  const isOneSeries = parts.every(({ total }) => total === parts[0]?.total) && new Set(parts.map(({ index }) => index)).size === parts.length;
  const sorted = parts.toSorted((a, b) => a.index - b.index);
  const ordered = isOneSeries ? mails.map((mail) => mail.total > 0 ? sorted.shift() : mail) : mails;
  const stray = strayDiffs(all.filter(isAside), posted, mails).map(
    ({ posting: { name, firstLine, subject } }) => `${name}:${firstLine}: the mail "${subject}" holds a diff that is no part of the series. Save the patches without it, as \`b4 am\` does, or check that mail alone.`
  );
  const isWholeThread = parts.length > 1 || all.some(({ index, isReply }) => index === 0 && !isReply);
  return {
    series: ordered.map(({ posting }) => posting),
    notes: latest.length < posted.length ? ["The mailbox holds several versions of the series; the latest is checked."] : [],
    gaps: [...stray, ...hasPatches && isOneSeries && isWholeThread ? missingParts(parts) : []]
  };
}

// src/tree/patch/read.ts
var QUILT_FUZZ = 2;
var LEFTOVER = /^[.#]|~$|\.(?:orig|rej|bak|swp|zip|tgz|tar(?:\.\w+)?)$/i;
var BASE_COMMIT = /^base-commit: ([0-9a-f]{7,64})\r?$/m;
var SeriesReader = class {
  constructor(source) {
    this.source = source;
  }
  source;
  patches = [];
  notes = [];
  gaps = [];
  baseCommit;
  size = 0;
  async text(path, remedy = "Check the path.") {
    const bytes = await this.source.read(path);
    if (!bytes) throw new UserError(`The patch ${path} does not exist. ${remedy}`);
    const text = unwrap(bytes, displayName(path));
    checkSize("The series", this.size += text.length, MAX_PATCH_BYTES);
    return text;
  }
  async readFiles(paths) {
    const messages = [];
    for (const path of paths) messages.push(await splitMessages(await this.text(path), displayName(path)));
    this.add(messages.flat(), { fuzz: 0 });
  }
  async readQuilt(seriesFile) {
    const lines = decodeText(Buffer.from(await this.text(seriesFile), "latin1")).split("\n");
    for (const [index, line] of lines.entries()) {
      const where = `${seriesFile}:${index + 1}`;
      const entry = parseEntry(line, where);
      if (!entry) continue;
      const path = posix3.join(posix3.dirname(seriesFile), entry.name);
      const text = await this.text(path, `${where} lists it; add the file or remove that line.`);
      const count = this.patches.length;
      this.add([{ name: path, text, firstLine: 1 }], { fuzz: QUILT_FUZZ, strip: entry.strip });
      if (this.patches.length === count) this.notes.push(`${path} holds no diff.`);
    }
  }
  add(messages, options) {
    const postings = messages.map((message) => ({
      ...message,
      ...parseDiff(message.text, message.name, message.firstLine)
    }));
    const { series, notes, gaps } = selectSeries(postings);
    this.notes.push(...notes);
    this.gaps.push(...gaps);
    const chosen = new Set(series);
    for (const posting of postings) {
      if (chosen.has(posting) || !posting.mail) this.notes.push(...checkLeftOut(posting, posting.leftOut));
    }
    for (const { name, files, subject, mail, commit } of series) {
      const entry = { subject: subject || posix3.basename(name), commit, mail };
      if (files.length > 0) this.patches.push({ name, entry, files, ...options });
      else if (mail) this.gaps.push(`The mail "${subject}" holds no diff. Save it again as raw text, or leave it out.`);
    }
    const covers = postings.filter(({ subject = "" }) => /^(?:\s*\[[^\]]*\])*\s*\[[^\]]*\b0+\/\d/.test(subject));
    this.baseCommit ??= [...series, ...covers.reverse()].map(({ text }) => BASE_COMMIT.exec(text)?.[1]).find(Boolean);
  }
};
function displayName(path) {
  return path === "-" ? "standard input" : path;
}
function parseEntry(line, where) {
  const words = (line.split(/(?:^|\s)#/, 1)[0] ?? "").trim().split(/(?<=\S)\s+(?=-)/);
  const [name = "", ...options] = words;
  if (name === "") return void 0;
  if (name.startsWith("/") || name.split("/").includes("..")) {
    throw new UserError(`${where}: "${name}" lies outside the folder of the series. Move the patch into it.`);
  }
  const unknown = options.find((option) => !/^-p ?\d+$/.test(option));
  if (unknown) throw new UserError(`${where}: the option "${unknown}" is not supported. Refresh the patch without it.`);
  return { name, strip: options[0] === void 0 ? void 0 : Number(options[0].slice(2)) };
}
function findSeriesFile(source, path) {
  if (!source.list(path)) return posix3.basename(path) === "series" ? path : void 0;
  const folder = [path, posix3.join(path, "patches")].find((candidate) => source.list(candidate)?.includes("series"));
  return folder && posix3.join(folder, "series");
}
function filesOf(source, path) {
  const names = source.list(path)?.filter((name) => !LEFTOVER.test(name));
  if (names) return names.sort(byNumber).map((name) => posix3.join(path, name));
  const cover = path.replace(/\.mbx$/, ".cover");
  return cover !== path && source.list(posix3.dirname(path))?.includes(posix3.basename(cover)) ? [cover, path] : [path];
}
async function readSeries(source, path) {
  const reader = new SeriesReader(source);
  const seriesFile = findSeriesFile(source, path);
  const paths = seriesFile ? [] : filesOf(source, path);
  const folders = paths.filter((one) => source.list(one));
  if (seriesFile) await reader.readQuilt(seriesFile);
  else await reader.readFiles(paths.filter((one) => !folders.includes(one)));
  const { patches, notes, baseCommit } = reader;
  const unread = folders.map(
    (folder) => `${folder} is a folder, and was not read. Move it away, or name it by itself.`
  );
  if (patches.length > 0) return { patches, notes, gaps: [...reader.gaps, ...unread], baseCommit };
  const wanted = source.list(path) && !seriesFile ? "a `series` file, or patches" : "the output of `git diff`, `git format-patch` or `diff -urN`";
  throw new UserError([`Found no diff in ${displayName(path)}. It should hold ${wanted}.`, ...notes].join(" "));
}
function byNumber(a, b) {
  const padded = (name) => name.replace(/^(?:v\d+-)?\d+/, (start) => start.padStart(12, "0"));
  return padded(a) < padded(b) ? -1 : 1;
}

export {
  applyPatches,
  QUILT_FUZZ,
  readSeries
};
