import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runGitSync,
  startGit,
  unreadable
} from "./chunk-LTOYJJJG.js";
import {
  makeTempFolder
} from "./chunk-6GE7R2FB.js";
import {
  MAX_FILE_BYTES,
  checkSize,
  childPath,
  filesBelow,
  memoryFolder,
  nodeAt,
  nodeTree,
  resolvePath
} from "./chunk-DJQIQ7D3.js";
import {
  decodeBytes
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/git/cat-file.ts
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
var BATCH_SIZE = 128;
var NEWLINE = 10;
function openPipe(fifo) {
  const placeholder = fs.openSync(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  const write = fs.openSync(fifo, fs.constants.O_WRONLY);
  const read = fs.openSync(fifo, fs.constants.O_RDONLY);
  fs.closeSync(placeholder);
  return { read, write };
}
function openChannels() {
  const folder = makeTempFolder("git");
  try {
    if (spawnSync("mkfifo", ["requests", "replies"], { cwd: folder }).status !== 0) {
      throw new UserError(
        `Cannot make a named pipe in ${os.tmpdir()}. Install coreutils, or set TMPDIR to a local folder.`
      );
    }
    const log = path.join(folder, "log");
    return {
      requests: openPipe(path.join(folder, "requests")),
      replies: openPipe(path.join(folder, "replies")),
      log: { write: fs.openSync(log, "w"), read: fs.openSync(log, "r") }
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
var CatFile = class {
  constructor(gitDir) {
    this.gitDir = gitDir;
    const { requests, replies, log } = openChannels();
    const stdio = [requests.read, replies.write, log.write];
    const child = startGit(gitDir, ["cat-file", "--batch"], stdio);
    child.on("error", () => void 0).unref();
    for (const descriptor of stdio) fs.closeSync(descriptor);
    this.requests = requests.write;
    this.replies = replies.read;
    this.log = log.read;
  }
  gitDir;
  requests;
  replies;
  log;
  buffer = Buffer.allocUnsafe(256 * 1024);
  /** The part of `buffer` that has arrived and has not been taken. */
  unread = this.buffer.subarray(0, 0);
  /** At most BATCH_SIZE objects may be asked for and not yet taken. After a failure this instance is of no more use. */
  ask(ids) {
    try {
      fs.writeSync(this.requests, `${ids.join("\n")}
`);
    } catch {
      throw this.failure("git stopped");
    }
  }
  /** The content of `id`, which is the oldest of those asked for. The next call overwrites it. */
  next(id) {
    const size = Number(this.takeLine().split(" ")[2]);
    if (Number.isNaN(size)) throw this.failure(`object ${id} is missing`);
    checkSize(`Git object ${id} (\`git log --find-object=${id}\` names it)`, size, MAX_FILE_BYTES);
    return this.take(size + 1).subarray(0, size);
  }
  /** Git leaves when its input ends. */
  close() {
    for (const descriptor of [this.requests, this.replies, this.log]) fs.closeSync(descriptor);
  }
  takeLine() {
    while (!this.unread.includes(NEWLINE)) this.receive(this.unread.length + 1);
    return this.take(this.unread.indexOf(NEWLINE) + 1).toString("latin1");
  }
  take(size) {
    this.receive(size);
    const bytes = this.unread.subarray(0, size);
    this.unread = this.unread.subarray(size);
    return bytes;
  }
  /** Waits until so many bytes are unread. */
  receive(size) {
    if (this.unread.length >= size) return;
    if (this.buffer.length < size) this.buffer = Buffer.allocUnsafe(size);
    let filled = this.unread.copy(this.buffer);
    while (filled < size) {
      const count = fs.readSync(this.replies, this.buffer, filled, this.buffer.length - filled, null);
      if (count === 0) throw this.failure("git stopped");
      filled += count;
    }
    this.unread = this.buffer.subarray(0, filled);
  }
  failure(fallback) {
    return unreadable(this.gitDir, fs.readFileSync(this.log, "utf8").trim() || fallback);
  }
};

// src/tree/git/objects.ts
var MAX_KEPT_BYTES = 16 * 1024 * 1024;
var IDLE_MS = 2e3;
var readers = /* @__PURE__ */ new Map();
var ObjectReader = class {
  constructor(gitDir) {
    this.gitDir = gitDir;
  }
  gitDir;
  kept = /* @__PURE__ */ new Map();
  keptBytes = 0;
  forecasts = /* @__PURE__ */ new Map();
  /** What git is working on, oldest first. */
  asked = /* @__PURE__ */ new Set();
  git;
  idle = setTimeout(() => this.close(), IDLE_MS).unref();
  read(id) {
    return Buffer.from(this.borrow(id));
  }
  /** Valid until the next read. V8 runs a full collection for every 64 MB of new buffers, and a release has 1,500. */
  borrow(id) {
    const kept = this.kept.get(id);
    if (kept) return kept;
    this.idle.refresh();
    try {
      return this.load(this.git ??= new CatFile(this.gitDir), id);
    } catch (error) {
      this.close();
      throw error;
    }
  }
  /** Once one of these is read, git unpacks the next ones while the caller works. Until then they cost nothing. */
  expect(ids) {
    const forecast = { ids: [...new Set(ids)].filter((id) => !this.kept.has(id)), passed: 0 };
    for (const id of forecast.ids) this.forecasts.set(id, forecast);
  }
  load(git, wanted) {
    const forecast = this.forecasts.get(wanted);
    for (; ; ) {
      if (this.asked.size <= BATCH_SIZE / 2) this.askAhead(git, wanted, forecast);
      const [id = wanted] = this.asked;
      const bytes = git.next(id);
      this.asked.delete(id);
      this.forecasts.delete(id);
      if (id === wanted) return bytes;
      this.keep(id, Buffer.from(bytes));
    }
  }
  askAhead(git, wanted, forecast) {
    const ahead = forecast?.ids.slice(forecast.passed, forecast.passed += BATCH_SIZE / 2 - 1) ?? [];
    const ids = [.../* @__PURE__ */ new Set([wanted, ...ahead])].filter((id) => !this.kept.has(id) && !this.asked.has(id));
    for (const id of ids) this.asked.add(id);
    if (ids.length > 0) git.ask(ids);
  }
  keep(id, bytes) {
    this.kept.set(id, bytes);
    this.keptBytes += bytes.length;
    if (this.keptBytes <= MAX_KEPT_BYTES) return;
    for (const [oldest, { length }] of this.kept) {
      this.kept.delete(oldest);
      this.keptBytes -= length;
      if (this.keptBytes <= MAX_KEPT_BYTES * 0.75) break;
    }
  }
  close() {
    clearTimeout(this.idle);
    this.git?.close();
    readers.delete(this.gitDir);
  }
};
function objectsOf(gitDir) {
  const reader = readers.get(gitDir) ?? new ObjectReader(gitDir);
  readers.set(gitDir, reader);
  return reader;
}

// src/tree/git/partial-clone.ts
var BUILD_FILE = /\/(?:Kconfig|Makefile|Kbuild)[^/]*$/;
var READ_AS_A_WHOLE = /^(?:arch\/[^/]+(?=\/(?!boot\/))|include(?=\/))/;
var FETCH = ["-c", "fetch.negotiationAlgorithm=noop", "fetch"];
var FETCH_OPTIONS = [
  "--no-tags",
  "--no-write-fetch-head",
  "--recurse-submodules=no",
  "--filter=blob:none",
  "--stdin"
];
var MissingBlobs = class {
  constructor(gitDir, remote, root) {
    this.gitDir = gitDir;
    this.remote = remote;
    this.root = root;
  }
  gitDir;
  remote;
  root;
  missing;
  fetch(ids) {
    const wanted = [...new Set(ids)].filter((id) => this.ids().has(id));
    if (wanted.length === 0) return;
    runGitSync(this.gitDir, [...FETCH, ...FETCH_OPTIONS, "--", this.remote], `${wanted.join("\n")}
`);
    for (const id of wanted) this.ids().delete(id);
  }
  /** Fetches a file together with those that an analysis tends to read next. */
  fetchAround(path2, id) {
    if (this.ids().has(id)) this.fetch([id, ...this.neighbours(path2)]);
  }
  neighbours(path2) {
    const area = READ_AS_A_WHOLE.exec(path2)?.[0];
    if (BUILD_FILE.test(path2)) return this.idsBelow("", (other) => BUILD_FILE.test(other));
    if (area) return this.idsBelow(area, (other) => READ_AS_A_WHOLE.test(other));
    const folder = nodeAt(this.root, path2.slice(0, Math.max(0, path2.lastIndexOf("/"))));
    if (folder?.kind !== "folder") return [];
    return [...folder.children().values()].flatMap((node) => node.kind === "folder" ? [] : node.id());
  }
  idsBelow(folder, isWanted) {
    return filesBelow(nodeAt(this.root, folder), folder).flatMap(([path2, file]) => isWanted(path2) ? file.id() : []);
  }
  ids() {
    const command = ["rev-list", "--objects", "--quiet", "--missing=print", this.root.id ?? ""];
    return this.missing ??= new Set(runGitSync(this.gitDir, command).match(/(?<=^\?)\w+/gm));
  }
};

// src/tree/git/commit-tree.ts
var FOLDER_MODE = "40000";
var LINK_MODE = "120000";
var SUBMODULE_MODE = "160000";
var FORBIDDEN_NAME = /^(?:\.\.?|\.git|)$|\//i;
var GitBlob = class {
  constructor(origin, path2, mode, objectId) {
    this.origin = origin;
    this.path = path2;
    this.mode = mode;
    this.objectId = objectId;
    this.kind = mode === LINK_MODE ? "link" : "file";
  }
  origin;
  path;
  mode;
  objectId;
  kind;
  bytes() {
    return Buffer.from(this.borrowBytes());
  }
  borrowBytes() {
    this.origin.missing?.fetchAround(this.path, this.objectId);
    return objectsOf(this.origin.gitDir).borrow(this.objectId);
  }
  id() {
    return this.objectId;
  }
  isExecutable() {
    return (parseInt(this.mode, 8) & 64) !== 0;
  }
  stamp() {
    return `${this.mode}:${this.objectId}`;
  }
  describe() {
    this.origin.missing?.fetchAround(this.path, this.objectId);
    return { kind: this.kind, gitDir: this.origin.gitDir, mode: this.mode, objectId: this.objectId };
  }
};
function* treeEntries(gitDir, treeId) {
  const bytes = objectsOf(gitDir).read(treeId);
  for (let start = 0; start < bytes.length; ) {
    const space = bytes.indexOf(32, start);
    const nul = bytes.indexOf(0, space);
    if (space < 0 || nul < 0) return;
    const end = nul + 1 + treeId.length / 2;
    yield {
      mode: bytes.toString("latin1", start, space).replace(/^0/, ""),
      name: decodeBytes(bytes.subarray(space + 1, nul)),
      id: bytes.toString("hex", nul + 1, end)
    };
    start = end;
  }
}
function gitFolder(origin, path2, treeId) {
  let children;
  function load() {
    const nodes = /* @__PURE__ */ new Map();
    for (const { mode, name, id } of treeEntries(origin.gitDir, treeId)) {
      if (mode === SUBMODULE_MODE || FORBIDDEN_NAME.test(name)) continue;
      const child = childPath(path2, name);
      nodes.set(name, mode === FOLDER_MODE ? gitFolder(origin, child, id) : new GitBlob(origin, child, mode, id));
    }
    objectsOf(origin.gitDir).expect([...nodes.values()].flatMap((node) => node.kind === "folder" && node.id || []));
    return nodes;
  }
  return { kind: "folder", id: treeId, children: () => children ??= load() };
}
function treeIdAt(gitDir, commit, prefix) {
  const topId = objectsOf(gitDir).read(commit).toString("latin1", "tree ".length, "tree ".length + commit.length);
  const node = resolvePath(gitFolder({ gitDir }, "", topId), prefix);
  return node?.kind === "folder" ? node.id : void 0;
}
function commitTree(repository, commit, prefix) {
  const { gitDir, promisor } = repository;
  const origin = { gitDir };
  const treeId = treeIdAt(gitDir, commit, prefix);
  const root = treeId ? gitFolder(origin, "", treeId) : memoryFolder();
  if (promisor) origin.missing = new MissingBlobs(gitDir, promisor, root);
  const tree = nodeTree(
    root,
    () => ({ kind: "commit", repository: { gitDir, promisor }, commit, prefix }),
    (paths) => {
      const ids = paths.flatMap((path2) => tree.version(path2) ?? []);
      origin.missing?.fetch(ids);
      objectsOf(gitDir).expect(ids);
    }
  );
  return tree;
}

export {
  SUBMODULE_MODE,
  GitBlob,
  commitTree
};
