import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CPU_DRIVER_FOLDERS,
  DRIVER_FOLDERS,
  isCFile,
  isDefinition,
  isGeneric,
  isStatic,
  runsInKernel
} from "./chunk-TZLOSTKN.js";

// src/model/focus.ts
var SWEEPING_CHANGE = 400;
var isPrivate = (entity) => entity.file.endsWith(".c") && (entity.kind === "function" || entity.kind === "variable" ? isStatic(entity) : true);
var Focus = class {
  constructor(sources, search, scope, canBeAtomic) {
    this.sources = sources;
    this.search = search;
    this.scope = scope;
    this.canBeAtomic = canBeAtomic;
    this.changed = scope.changed && new Set(scope.changed);
  }
  sources;
  search;
  scope;
  canBeAtomic;
  cached;
  changed;
  /** The files that define those functions or take their addresses. */
  get files() {
    return this.extent.files;
  }
  /** Whether RT builds them or not. */
  get functions() {
    return this.extent.functions();
  }
  /** The functions whose own text the change altered. */
  get edited() {
    const names = new Set(this.scope.changedNames);
    return [...this.functionsIn(names.size > 0 ? this.changedFiles() : [])].filter(({ name }) => names.has(name));
  }
  /** Those of `files` that the change touches; none in a scan. */
  get touched() {
    return this.isNarrow ? this.changedFiles().sort() : this.changed ? this.files.filter((file) => this.covers(file)) : [];
  }
  /** Whether every line of the file is in focus. */
  covers(file) {
    return this.changed?.has(file) ?? true;
  }
  /** False in a scan and for a sweeping change. */
  get isNarrow() {
    return this.changed !== void 0 && this.changed.size < SWEEPING_CHANGE;
  }
  get extent() {
    if (this.cached) return this.cached;
    if (this.isNarrow) return this.cached = this.around(this.changedFiles());
    const own = new Set(this.sources.files);
    const others = this.atomicAmong(this.changedFiles().filter((path) => !own.has(path)));
    let functions;
    const list = () => functions ??= /* @__PURE__ */ new Set([
      ...this.functionsIn([...own]),
      ...others.flatMap((path) => this.atomicFunctionsIn(path))
    ]);
    return this.cached = { files: [...own, ...others], functions: list };
  }
  changedFiles() {
    const isOurs = (path) => !path.startsWith("arch/") || path.startsWith(`arch/${this.sources.arch}/`);
    return [...this.changed ?? []].filter((path) => isCFile(path) && runsInKernel(path) && isOurs(path));
  }
  /** A release changes too many files to keep. Those that name nothing atomic are read and dropped. */
  atomicAmong(files) {
    return files.filter((path, position) => {
      if (position % SWEEPING_CHANGE === 0)
        this.sources.tree.prefetch(files.slice(position, position + SWEEPING_CHANGE));
      return this.canBeAtomic(this.sources.tree.read(path) ?? "");
    });
  }
  /** Those that name something atomic, and their callers in the file. */
  atomicFunctionsIn(file) {
    const { definitions } = this.sources.file(file).index;
    const direct = definitions.filter(({ body }) => this.canBeAtomic(body));
    const isNear = (one) => direct.some((other) => other === one || one.body.includes(`${other.name}(`));
    return definitions.filter((one) => one.kind === "function" && isNear(one));
  }
  functionsIn(files) {
    const definitions = files.flatMap((path) => this.sources.file(path).index.definitions);
    return new Set(definitions.filter(({ kind }) => kind === "function"));
  }
  around(changed) {
    const names = this.scope.changedNames && new Set(this.scope.changedNames);
    const altered = changed.flatMap((path) => this.sources.file(path).entities).filter(({ name }) => names?.has(name) ?? true);
    const reached = /* @__PURE__ */ new Set([...altered, ...this.usersOfNames(this.scope.oneSidedNames ?? [], changed)]);
    for (const entity of reached) for (const user of this.usersOf(entity)) reached.add(user);
    const functions = [...reached].filter(isDefinition).filter(({ kind }) => kind === "function");
    const files = /* @__PURE__ */ new Set([...changed, ...[...reached].map(({ file }) => file)]);
    const all = /* @__PURE__ */ new Set([...this.functionsIn(changed), ...functions]);
    return { files: [...files].sort(), functions: () => all };
  }
  usersOf(entity) {
    if (entity.kind === "struct" || entity.kind === "declaration" || entity.name === "") return [];
    const users = isPrivate(entity) ? this.search.mentions([entity.name], [entity.file]).map(({ owner }) => owner) : this.usersOfNames([entity.name], [entity.file]);
    if (entity.kind !== "variable") return users;
    const { definitions } = this.sources.file(entity.file).index;
    return [...users, ...definitions.filter(({ body }) => /(->|\.)\w+\s*\(/.test(body))];
  }
  usersOfNames(names, homes) {
    if (names.length === 0) return [];
    const neighbours = homes.flatMap((file) => this.sources.around(file));
    const folders = homes.some(isGeneric) ? DRIVER_FOLDERS : homes.some((file) => file.includes("/include/")) ? CPU_DRIVER_FOLDERS : [];
    const files = /* @__PURE__ */ new Set([...neighbours, ...this.sources.archFiles, ...this.sources.driverFiles(folders)]);
    return this.search.mentions(names, [...files]).map(({ owner }) => owner);
  }
};

export {
  SWEEPING_CHANGE,
  isPrivate,
  Focus
};
