import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Kbuild,
  UNKNOWN,
  ancestors,
  objectOf
} from "./chunk-DS6CIZL3.js";
import {
  Resolutions,
  dependenciesOf,
  enforceLimit,
  isNegated,
  loadRtSpace,
  mapAtoms,
  negate,
  nodeOf,
  or,
  placeOf,
  propertiesOf,
  toCondition
} from "./chunk-IN6LDDCL.js";
import {
  answersOf,
  defconfigFiles,
  readDefconfig
} from "./chunk-NTCFPUPB.js";

// src/kconfig/load.ts
import path3 from "node:path";

// src/kconfig/kbuild/compiler-flags.ts
import path from "node:path";
var FPU_ON = /^-m(sse\d?(\.\d)?|ssse3|avx\w*|hard-float|altivec|vsx|lsx|lasx|msa|fpu=(neon|vfp|crypto|64).*|float-abi=(softfp|hard))$/;
var FPU_OFF = /^-m(general-regs-only|soft-float|no-sse)$/;
function flagsOf(kbuild, file) {
  const object = objectOf(file);
  const flags = { added: [], removed: [] };
  for (const folder of ancestors(file)) {
    const { variables, targets } = kbuild.makefile(folder);
    const read = (...names) => names.flatMap((name2) => variables.get(name2) ?? []);
    flags.added = flags.added.concat(read("subdir-ccflags-y"));
    if (!targets.has(object) && folder !== path.posix.dirname(file)) continue;
    const name = path.posix.relative(folder, object);
    flags.added = flags.added.concat(read("ccflags-y", "asflags-y", `CFLAGS_${name}`, `AFLAGS_${name}`));
    flags.removed = flags.removed.concat(read("ccflags-remove-y", `CFLAGS_REMOVE_${name}`));
  }
  return flags;
}
function hasFpuFlags(kbuild, file) {
  const { added, removed } = flagsOf(kbuild, file);
  return added.some(({ text }) => FPU_ON.test(text)) || removed.some(({ text }) => FPU_OFF.test(text));
}
function includeFolders(flags) {
  const folders = /* @__PURE__ */ new Map();
  flags.forEach(({ text, when }, at) => {
    const named = flags[at - 1]?.text === "-I" ? text : /^-I(.+)/.exec(text)?.[1];
    if (named === void 0 || named.includes(UNKNOWN)) return;
    const folder = path.posix.normalize(named).replace(/\/$/, "");
    folders.set(folder, or(folders.get(folder) ?? false, when));
  });
  return [...folders].map(([folder, when]) => ({ folder, when }));
}
function fileIncludeFolders(kbuild, file) {
  return includeFolders(flagsOf(kbuild, file).added);
}
function archIncludeFolders(kbuild) {
  const { variables } = kbuild.archMakefile;
  const names = ["KBUILD_CPPFLAGS", "KBUILD_CFLAGS", "LINUXINCLUDE", "cflags-y"];
  return includeFolders(names.flatMap((name) => variables.get(name) ?? []));
}

// src/kconfig/logic/witness.ts
var MOST_DEFAULTS_SHOWN = 3;
function isOption({ symbols }, symbol) {
  return symbols.table.definitions(symbol).some(({ statement }) => {
    const { prompts, defaults } = propertiesOf(statement);
    return prompts.length > 0 || defaults.some(({ value }) => value.kind === "macro");
  });
}
function nearestOptions(space, start, next) {
  const options = /* @__PURE__ */ new Set();
  const reached = /* @__PURE__ */ new Set([start]);
  for (const literal of reached) {
    const symbol = space.symbols.nameOf(nodeOf(literal));
    if (symbol !== void 0 && isOption(space, symbol)) options.add(symbol);
    else for (const term of next(literal)) reached.add(term);
  }
  return [...options];
}
function optionsBehind(space, condition) {
  const { symbols } = space;
  return nearestOptions(space, symbols.literal(condition), (literal) => symbols.circuit.termsOf(nodeOf(literal)) ?? []);
}
function decidingOptions(space, goal, solution) {
  const reasons = (literal) => {
    const terms = space.symbols.circuit.termsOf(nodeOf(literal)) ?? [];
    if (!isNegated(literal)) return terms;
    const falsified = terms.find((term) => solution.has(negate(term)));
    return falsified === void 0 ? [] : [negate(falsified)];
  };
  const varies = (symbol) => space.truth({ symbol }) === "sometimes" || space.truth({ symbol, is: "y" }) === "sometimes";
  const options = [];
  for (const symbol of nearestOptions(space, goal, reasons)) {
    if (varies(symbol) && options.push(symbol) > MOST_DEFAULTS_SHOWN) return [];
  }
  return options;
}
function minimise(space, goals, start, found) {
  let { options } = found;
  const changed = [...options.keys()].filter((symbol) => {
    const before = start.options.get(symbol);
    if (options.get(symbol) === before) return false;
    const without = new Map(options);
    if (before === void 0) without.delete(symbol);
    else without.set(symbol, before);
    const trial = space.evaluate({ ...found, options: without });
    const isSpare = [space.premise, ...goals].every((goal) => trial.holds(goal));
    if (isSpare) options = without;
    return !isSpare;
  });
  return { changed, valuation: space.evaluate({ ...found, options }) };
}
function spell({ symbols }, valuation, symbol) {
  if (valuation.holds(symbols.literal({ symbol, is: "y" }))) return `${symbol}=y`;
  return `${symbol}=${valuation.holds(symbols.literal({ symbol })) ? "m" : "n"}`;
}
function witness(space, condition) {
  const goal = space.symbols.literal(condition);
  const start = space.plain.settings;
  const found = space.reach([goal], start);
  if (!found) return void 0;
  const { changed, valuation } = minimise(space, [goal], start, found.valuation.settings);
  const symbols = /* @__PURE__ */ new Set([...decidingOptions(space, goal, found.solution), ...changed]);
  return [...symbols].map((symbol) => spell(space, valuation, symbol));
}
function optionsToEnable(space, condition, lines) {
  const { symbols } = space;
  const options = new Map(lines.map((line) => [line.replace(/=.*/, ""), /=(.*)/.exec(line)?.[1] ?? "y"]));
  const given = space.reach([], { options, facts: /* @__PURE__ */ new Map(), otherwise: "n" })?.valuation;
  if (!given) return void 0;
  const asked = [...options].map(
    ([symbol, value]) => symbols.literal(value === "n" ? { not: { symbol } } : { symbol })
  );
  const goals = [symbols.literal(condition), ...asked.filter((literal) => given.holds(literal))];
  const found = space.reach(goals, given.settings);
  if (!found) return void 0;
  const { changed, valuation } = minimise(space, goals, given.settings, found.valuation.settings);
  return changed.map((symbol) => spell(space, valuation, symbol));
}

// src/kconfig/narrow.ts
function restated(config, restate) {
  return {
    ...config,
    truth: (condition, given = true) => config.truth(restate(condition), restate(given)),
    isPossible: (condition) => config.isPossible(restate(condition)),
    witness: (condition) => config.witness(restate(condition)),
    holdsByDefault: (condition) => config.holdsByDefault(restate(condition))
  };
}
function decidedBy(config, resolved, folderCondition) {
  const narrowed = restated(config, (condition) => resolved.decide(condition));
  const ownership = (file) => {
    const isHeader = file.endsWith(".h");
    const own = config.ownership(file);
    if (!narrowed.isPossible(isHeader && own !== "core" ? folderCondition(file) : config.buildCondition(file)))
      return "foreign";
    return own === "buildable" && !isHeader ? "platform" : own;
  };
  return {
    ...narrowed,
    buildCondition: (file) => resolved.decide(config.buildCondition(file)),
    ownership,
    ownedFiles: (folders) => config.ownedFiles(folders).filter((file) => ownership(file) !== "foreign")
  };
}
function withModules(config, { folders, symbols }) {
  const open = new Set(symbols.filter((symbol) => !config.definition(symbol)));
  const isInModule = (file) => folders.some((folder) => file.startsWith(`${folder}/`));
  const restate = (condition) => mapAtoms(
    condition,
    (atom) => "symbol" in atom && open.has(atom.symbol) ? { macro: `CONFIG_${atom.symbol}` } : atom
  );
  return {
    ...open.size > 0 ? restated(config, restate) : config,
    buildCondition: (file) => isInModule(file) || config.buildCondition(file),
    ownership: (file) => isInModule(file) ? "platform" : config.ownership(file)
  };
}

// src/kconfig/ownership.ts
import path2 from "node:path";

// src/kconfig/ties.ts
var COMMON = /^(32BIT|64BIT|MMU|SMP|NUMA|HOTPLUG_CPU|HIGHMEM|COMPAT|EFI|DMI|E?ISA|ISA_DMA_API|PCI|FPU|XEN|KVM|VIRTUALIZATION|PARAVIRT|CPU_(BIG|LITTLE)_ENDIAN|(GENERIC|HAVE|HAS|NO|ARCH_(HAS|SUPPORTS|MAY))_\w+|\w+_(SUPPORT|POSSIBLE))$/;
function recursive(decide) {
  const known = /* @__PURE__ */ new Map();
  let depth = 0;
  return (symbol) => {
    if (!known.has(symbol)) {
      known.set(symbol, false);
      enforceLimit("nesting", ++depth, symbol);
      known.set(symbol, decide(symbol));
      depth--;
    }
    return known.get(symbol) === true;
  };
}
function innermost(condition) {
  if (typeof condition === "boolean") return [];
  if ("symbol" in condition) return [condition.symbol];
  if ("or" in condition) return condition.or.flatMap(innermost);
  return "and" in condition ? condition.and.map(innermost).findLast((symbols) => symbols.length > 0) ?? [] : [];
}
var Ties = class {
  constructor(space) {
    this.space = space;
  }
  space;
  /** Whether the code needs one of the architecture's own symbols, or one of them selects it. */
  isTied(condition) {
    return this.needs(condition, this.isExclusive) || innermost(condition).some(this.isBroughtIn);
  }
  /** Whether the code needs this architecture but none of its platforms, and is on unless the user turns it off. */
  isDefaultHere(condition) {
    return innermost(condition).some(
      (symbol) => this.needsArchitecture(symbol) && !this.needsPlatform(symbol) && this.defaultsToOn(symbol)
    );
  }
  isExclusive = this.dependsOn(() => true);
  needsArchitecture = this.dependsOn((symbol) => this.space.rt.isCertain({ symbol }));
  needsPlatform = this.dependsOn((symbol) => !this.space.rt.isCertain({ symbol }));
  isBroughtIn = recursive(
    (symbol) => this.isExclusive(symbol) || this.space.selects(symbol).some(({ by, when }) => this.isBroughtIn(by) && this.space.rt.isPossible(when))
  );
  isOwn(symbol) {
    const entries = this.space.table.definitions(symbol);
    const isInArch = ({ statement }) => /^arch\/[^/]+\//.test(statement.file);
    return entries.length > 0 && entries.every(isInArch) && !COMMON.test(symbol);
  }
  /** Whether a symbol is, or cannot be had without, one of the architecture's own that passes a test. */
  dependsOn(test) {
    const depends = recursive((symbol) => {
      if (this.isOwn(symbol)) return test(symbol);
      const entries = COMMON.test(symbol) ? [] : this.space.table.definitions(symbol);
      const needsOne = (entry) => dependenciesOf(entry).some((term) => this.needs(toCondition(term), depends));
      return entries.length > 0 && entries.every(needsOne);
    });
    return depends;
  }
  needs(condition, test) {
    if (typeof condition === "boolean") return false;
    if ("symbol" in condition) return test(condition.symbol);
    if ("and" in condition) return condition.and.some((term) => this.needs(term, test));
    if (!("or" in condition)) return false;
    const others = condition.or.filter((term) => !this.needs(term, test));
    return others.length < condition.or.length && !others.some((term) => this.space.rt.isPossible(term));
  }
  defaultsToOn(symbol) {
    return this.space.table.definitions(symbol).some(
      ({ statement }) => propertiesOf(statement).defaults.some(
        ({ value, when }) => this.space.rt.isCertain({ and: [toCondition(value), toCondition(when)] })
      )
    );
  }
};

// src/kconfig/ownership.ts
var SOURCE = /\.[chS]$/;
var Owner = class {
  constructor(sources) {
    this.sources = sources;
    this.ties = new Ties(sources.space);
  }
  sources;
  known = /* @__PURE__ */ new Map();
  ties;
  ownership(file) {
    let ownership = this.known.get(file);
    if (!ownership) this.known.set(file, ownership = this.decide(file));
    return ownership;
  }
  ownedFiles(folders) {
    const files = new Set(folders.flatMap((folder) => this.sources.tree.files(folder.replace(/\/$/, ""))));
    return [...files].filter((file) => SOURCE.test(file) && this.isOwned(file)).sort();
  }
  isOwned(file) {
    return ["core", "platform"].includes(this.ownership(file));
  }
  decide(file) {
    const { kbuild, space } = this.sources;
    const named = kbuild.fileCondition(file);
    const home = this.homeOf(file);
    if (named === void 0 && home === void 0) return this.unnamed(file);
    if (named === void 0 && home !== space.table.arch && !kbuild.isElsewhere(file)) return "foreign";
    const condition = named ?? kbuild.folderCondition(path2.posix.dirname(file));
    if (!space.rt.isPossible(condition)) return "foreign";
    if (space.rt.isCertain(condition)) return "core";
    return this.optional(condition, home !== void 0);
  }
  /** The architecture that a path names: arch/NAME, or a folder such as lib/crypto/NAME. */
  homeOf(file) {
    if (!/^(arch|lib)\//.test(file)) return void 0;
    const [top, ...folders] = file.split("/").slice(0, -1);
    if (top === "arch") return folders[0];
    return folders.find((name) => this.sources.tree.exists(`arch/${name}/Kconfig`));
  }
  optional(condition, isAtHome) {
    const { space, defconfigs, onlyDefconfigs } = this.sources;
    const isBuiltBy = ({ options }) => space.rt.holdsWith(options, condition);
    if (onlyDefconfigs && !defconfigs().some(isBuiltBy)) return "buildable";
    if (isAtHome) return "platform";
    if (this.ties.isDefaultHere(condition)) return "core";
    return this.ties.isTied(condition) || defconfigs().some(isBuiltBy) ? "platform" : "buildable";
  }
  /** A header, or a file that another includes, goes with the source file of its name if there is one. */
  unnamed(file) {
    const { kbuild, space } = this.sources;
    const twin = file.replace(/\.h$/, ".c");
    if (twin !== file && kbuild.fileCondition(twin) !== void 0) return this.ownership(twin);
    return space.rt.isPossible(kbuild.folderCondition(path2.posix.dirname(file))) ? "buildable" : "foreign";
  }
};

// src/kconfig/load.ts
var NO_OPTIONS = /* @__PURE__ */ new Map();
function once(compute) {
  let result;
  return () => (result ??= { value: compute() }).value;
}
function buildCondition(kbuild, file) {
  return file.endsWith(".h") || (kbuild.fileCondition(file) ?? kbuild.folderCondition(path3.posix.dirname(file)));
}
function withUndefinedOpen(condition, table) {
  return mapAtoms(
    condition,
    (atom) => "symbol" in atom && table.definitions(atom.symbol).length === 0 ? { opaque: atom.symbol } : atom
  );
}
function loadArchConfig(tree, arch, settings) {
  const space = loadRtSpace(tree, arch);
  const { table, rt, all } = space;
  const kbuild = new Kbuild(
    tree,
    arch,
    table.isPartial ? (condition) => withUndefinedOpen(condition, table) : void 0
  );
  const shipped = settings.ships[arch] ?? [];
  const files = once(() => defconfigFiles(tree, arch, shipped));
  const own = settings.kernelConfigs?.[arch];
  const resolutions = own && new Resolutions(rt, answersOf(tree, own));
  const isShipped = own !== void 0 || shipped.length > 0;
  const defconfigs = once(
    () => resolutions ? [{ file: own.files.join(" + "), options: resolutions.withRt.valuation.settings.options }] : files().map((file) => readDefconfig(tree, file))
  );
  const mainOptions = once(
    () => files().slice(0, 1).map((file) => readDefconfig(tree, file))[0]?.options ?? NO_OPTIONS
  );
  const owner = new Owner({ tree, space, kbuild, defconfigs, onlyDefconfigs: isShipped });
  const archFolders = once(() => archIncludeFolders(kbuild));
  const general = {
    arch,
    entry: space.entry ? placeOf(space.entry) : { file: `arch/${arch}/Kconfig`, line: 1 },
    selectsRt: space.selectsRt,
    notes: table.notes,
    definition: (symbol) => table.definitions(symbol).map(placeOf)[0],
    selects: (symbol) => space.selects(symbol),
    truth: (condition, given) => rt.truth(condition, given),
    isPossible: (condition) => rt.isPossible(condition),
    witness: (condition) => witness(rt, condition),
    optionsToEnable: (condition, start) => optionsToEnable(rt, condition, start),
    holdsByDefault: (condition) => rt.holdsWith(mainOptions(), condition),
    unrestricted: {
      truth: (condition, given) => all.truth(condition, given),
      witness: (condition) => witness(all, condition),
      optionsBehind: (condition) => optionsBehind(all, condition),
      shippedWithout: (condition, turnedOn) => (isShipped ? defconfigs() : []).filter(
        ({ options }) => !all.holdsWith(new Map([...options, ...turnedOn.map((symbol) => [symbol, "y"])]), condition)
      ).map(({ file }) => file)
    },
    dependencies: (symbol) => space.dependencies(symbol),
    buildCondition: (file) => buildCondition(kbuild, file),
    isLinked: (file) => kbuild.fileCondition(file) !== void 0,
    ownership: (file) => owner.ownership(file),
    ownedFiles: (folders) => owner.ownedFiles(folders),
    hasFpuFlags: (file) => hasFpuFlags(kbuild, file),
    includeFolders: (file) => file ? [...fileIncludeFolders(kbuild, file), ...archFolders()] : archFolders()
  };
  const folderCondition = (file) => kbuild.folderCondition(path3.posix.dirname(file));
  const narrowed = resolutions ? decidedBy(general, resolutions.withRt, folderCondition) : general;
  return settings.modules ? withModules(narrowed, settings.modules) : narrowed;
}

// src/store/cache.ts
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path4 from "node:path";
var FORMAT = "entries-v1";
var DAY_MS = 24 * 60 * 60 * 1e3;
var MAX_IDLE_MS = 30 * DAY_MS;
var MAX_BYTES = 512 * 1024 * 1024;
var PRUNED_MARK = "pruned";
var DIGEST_LENGTH = 64;
function digest(key, body = "") {
  return createHash("sha256").update(key).update("\0").update(body).digest("hex");
}
function attempt(action) {
  try {
    return action();
  } catch {
    return void 0;
  }
}
function prune(folder) {
  const mark = path4.join(folder, PRUNED_MARK);
  const now = Date.now();
  if (now - (fs.statSync(mark, { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY_MS) return;
  fs.writeFileSync(mark, "");
  const entries = fs.readdirSync(folder).flatMap((name) => {
    const file = path4.join(folder, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats ? { file, size: stats.size, used: stats.mtimeMs } : [];
  });
  let total = 0;
  for (const { file, size, used } of entries.sort((a, b) => b.used - a.used)) {
    total += size;
    if (total > MAX_BYTES || now - used > MAX_IDLE_MS) fs.rmSync(file, { force: true });
  }
}
function load(folder, key) {
  const file = path4.join(folder, digest(key));
  const stored = fs.readFileSync(file);
  const body = stored.subarray(DIGEST_LENGTH);
  if (stored.toString("latin1", 0, DIGEST_LENGTH) !== digest(key, body)) return void 0;
  attempt(() => fs.utimesSync(file, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
  return body;
}
function save(folder, key, body) {
  const draft = path4.join(folder, `${randomUUID()}.draft`);
  attempt(() => {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(draft, digest(key, body));
    fs.appendFileSync(draft, body);
    fs.renameSync(draft, path4.join(folder, digest(key)));
    prune(folder);
  });
  attempt(() => fs.rmSync(draft, { force: true }));
}
function openCache(dir) {
  const folder = dir === void 0 ? void 0 : path4.join(dir, FORMAT);
  const getBytes = (key) => folder === void 0 ? void 0 : attempt(() => load(folder, key));
  const setBytes = (key, bytes) => folder === void 0 ? void 0 : save(folder, key, bytes);
  return {
    getBytes,
    setBytes,
    get: (key) => attempt(() => JSON.parse(getBytes(key)?.toString() ?? "")),
    set: (key, value) => setBytes(key, Buffer.from(JSON.stringify(value)))
  };
}

export {
  openCache,
  loadArchConfig
};
