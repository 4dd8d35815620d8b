import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  and,
  enforceLimit,
  hostArchitecture,
  not,
  or
} from "./chunk-IN6LDDCL.js";
import {
  perContent
} from "./chunk-ESG77WBL.js";

// src/kconfig/kbuild/kbuild.ts
import path2 from "node:path";

// src/kconfig/kbuild/makefile.ts
var CONDITIONAL = /^(else\s+)?(ifdef|ifndef|ifeq|ifneq)(?![\w-])\s*(.*)/;
var INCLUDE = /^[-s]?include\s+(.*)/;
var MODIFIERS = /^(?:(?:export|override|private)\s+)+/;
function* topLevel(text, wanted) {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "(" || character === "{") depth++;
    else if (character === ")" || character === "}") depth--;
    else if (depth === 0 && wanted.test(character)) yield at;
  }
}
function splitTopLevel(text, separator) {
  const parts = [];
  let start = 0;
  for (const at of topLevel(text, separator)) {
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)];
}
function parseAssignment(line) {
  const [equals] = topLevel(line, /=/);
  if (equals === void 0) return void 0;
  const operator = /(::?|[+?!])?=$/.exec(line.slice(Math.max(0, equals - 2), equals + 1))?.[0] ?? "=";
  const name = line.slice(0, equals + 1 - operator.length).trim();
  const isRule = splitTopLevel(name, /[\s:]/).length > 1;
  return isRule ? void 0 : { kind: "assign", name, operator, value: line.slice(equals + 1).trim() };
}
function parseLine(line) {
  const [, isElse, keyword, test = ""] = CONDITIONAL.exec(line) ?? [];
  if (keyword) return { kind: "if", keyword, test, isElse: isElse !== void 0 };
  if (line === "else" || line === "endif") return { kind: line };
  const files = INCLUDE.exec(line)?.[1];
  return files ? { kind: "include", files } : parseAssignment(line.replace(MODIFIERS, ""));
}
function parseMakefile(text) {
  const statements = [];
  let inDefine = false;
  for (const raw of text.replaceAll("\\\n", " ").split("\n")) {
    const comment = raw.search(/(?<!\\)#/);
    const line = (comment < 0 ? raw : raw.slice(0, comment)).trim();
    if (inDefine || /^define\s/.test(line)) {
      inDefine = line !== "endef";
      continue;
    }
    const statement = line ? parseLine(line) : void 0;
    if (statement) statements.push(statement);
  }
  return statements;
}

// src/kconfig/kbuild/expand.ts
var UNKNOWN = "\0";
var always = (text) => [{ text, when: true }];
var restrict = (words, when) => words.map((word) => ({ text: word.text, when: and(when, word.when) })).filter((word) => word.when !== false);
function stemOf(pattern, text) {
  const [prefix = "", suffix] = pattern.split("%");
  if (suffix === void 0) return pattern === text ? "" : void 0;
  const fits = text.length >= prefix.length + suffix.length && text.startsWith(prefix) && text.endsWith(suffix);
  return fits ? text.slice(prefix.length, text.length - suffix.length) : void 0;
}
function referenceEnd(text, start) {
  let depth = 0;
  for (let at = start + 1; at < text.length; at++) {
    if ("({".includes(text.charAt(at))) depth++;
    else if (")}".includes(text.charAt(at)) && --depth === 0) return at;
  }
  return text.length;
}
var Expander = class {
  constructor(lookUp, where) {
    this.lookUp = lookUp;
    this.where = where;
  }
  lookUp;
  where;
  produced = 0;
  depth = 0;
  bound = /* @__PURE__ */ new Map();
  words(text) {
    if (!text.includes("$")) return (text.match(/\S+/g) ?? []).flatMap(always);
    enforceLimit("nesting", ++this.depth, this.where);
    const words = splitTopLevel(text, /\s/).flatMap((token) => token ? this.token(token) : []);
    this.depth--;
    return words.filter((word) => word.text !== "" && word.when !== false);
  }
  /** When the text expands to something. */
  isSet(text) {
    const words = this.words(text);
    return words.some((word) => word.text.includes(UNKNOWN)) ? { opaque: text.trim() } : anyOf(words);
  }
  count(words) {
    enforceLimit("makeWords", this.produced += words, this.where);
  }
  combine(lefts, rights, join) {
    this.count(lefts.length * rights.length);
    return lefts.flatMap(
      (left) => rights.map((right) => {
        const text = join(left.text, right.text);
        enforceLimit("wordLength", text.length, this.where);
        return { text, when: and(left.when, right.when) };
      })
    );
  }
  /** Text without blanks, such as `entry_$(BITS).o`: one word for each value of its references. */
  token(token) {
    let words = always("");
    for (let at = 0; at < token.length; ) {
      const isReference = /^\$[({]/.test(token.slice(at, at + 2));
      const next = token.indexOf("$", at + 1);
      const end = isReference ? referenceEnd(token, at) + 1 : next < 0 ? token.length : next;
      const part = isReference ? this.reference(token.slice(at + 2, end - 1)) : always(token.slice(at, end));
      words = this.combine(words, part, (left, right) => left + right);
      at = end;
    }
    return words;
  }
  reference(inner) {
    const [, name, rest] = /^([a-z-]+)\s(.*)/.exec(inner) ?? [];
    if (name !== void 0 && rest !== void 0) return this.call(name, splitTopLevel(rest, /,/));
    const [variable = "", substitution] = splitTopLevel(inner, /:/);
    const words = this.words(variable).flatMap(({ text, when }) => restrict(this.variable(text), when));
    if (substitution === void 0) return words;
    const [from = "", to = ""] = splitTopLevel(substitution, /=/);
    return from.includes("%") ? this.patsubst(from, to, words) : this.patsubst(`%${from}`, `%${to}`, words);
  }
  /** A module counts as `y`: either way, the file is compiled. */
  variable(name) {
    if (name.startsWith("CONFIG_")) return [{ text: "y", when: { symbol: name.slice("CONFIG_".length) } }];
    const words = this.bound.get(name) ?? this.lookUp(name) ?? (/-(y|m|objs)?$/.test(name) ? [] : always(UNKNOWN));
    this.count(words.length);
    return words;
  }
  patsubst(pattern, replacement, words) {
    const from = this.words(pattern)[0]?.text ?? "";
    const replacements = this.words(replacement);
    return words.flatMap((word) => {
      const stem = stemOf(from, word.text);
      return stem === void 0 ? [word] : this.combine([word], replacements, (_, to) => to.replace("%", () => stem));
    });
  }
  filter(patterns, text, keep) {
    const [wanted, words] = [this.words(patterns), this.words(text)];
    this.count(wanted.length * words.length);
    return words.flatMap((word) => {
      if (word.text.includes(UNKNOWN)) return [word];
      const matches = anyOf(wanted.filter((pattern) => stemOf(pattern.text, word.text) !== void 0));
      return restrict([word], keep ? matches : not(matches));
    });
  }
  foreach(name, list, body) {
    const words = this.words(list).flatMap(({ text, when }) => {
      this.count(1);
      this.bound.set(name, always(text));
      return restrict(this.words(body), when);
    });
    this.bound.delete(name);
    return words;
  }
  call(name, args) {
    const [first = "", second = "", third = ""] = args;
    switch (name) {
      case "addprefix":
        return this.combine(this.words(first), this.words(second), (prefix, text) => prefix + text);
      case "addsuffix":
        return this.combine(this.words(first), this.words(second), (suffix, text) => text + suffix);
      case "patsubst":
        return this.patsubst(first, second, this.words(third));
      case "subst":
        return this.combine(
          this.words(third),
          always(second),
          (text, to) => first ? text.split(first).join(to) : text
        );
      case "filter":
      case "filter-out":
        return this.filter(first, second, name === "filter");
      case "foreach":
        return this.foreach(first.trim(), second, third);
      case "if": {
        const test = this.isSet(first);
        return [...restrict(this.words(second), test), ...restrict(this.words(third), not(test))];
      }
      case "and":
        return restrict(this.words(args.at(-1) ?? ""), and(...args.slice(0, -1).map((arg) => this.isSet(arg))));
      case "or":
      case "sort":
      case "strip":
        return args.flatMap((arg) => this.words(arg));
      case "call":
        return first.trim() === "cc-option" ? restrict(this.words(second), { opaque: `cc-option ${second}` }) : always(UNKNOWN);
      default:
        return always(UNKNOWN);
    }
  }
};
function anyOf(words) {
  const conditions = [...new Set(words.map(({ when }) => when))];
  return conditions.includes(true) || (conditions.length > 1 ? { or: conditions } : conditions[0] ?? false);
}

// src/kconfig/kbuild/variables.ts
import path from "node:path";
var statementsOf = perContent(parseMakefile);
var OPTIONS_ONLY = /^(\$[({]CONFIG_\w+[)}]\s*)+$/;
var Evaluation = class {
  constructor(tree, top, inherited) {
    this.tree = tree;
    this.top = top;
    this.expander = new Expander((name) => this.variables.get(name) ?? inherited(name), top);
  }
  tree;
  top;
  variables = /* @__PURE__ */ new Map();
  expander;
  included = 0;
  read(file, outer, chain) {
    if (chain.includes(file)) return;
    enforceLimit("includedMakefiles", ++this.included, this.top);
    const branches = [];
    for (const statement of statementsOf(this.tree, file) ?? []) {
      const active = branches.at(-1)?.active ?? outer;
      if (statement.kind === "assign") this.assign(statement, active);
      else if (statement.kind === "include") {
        for (const { text, when } of restrict(this.expander.words(statement.files), active)) {
          this.read(path.posix.normalize(text), when, [...chain, file]);
        }
      } else this.branch(statement, branches, active);
    }
  }
  branch(statement, branches, active) {
    const closed = statement.kind === "if" && !statement.isElse ? void 0 : branches.pop();
    if (statement.kind === "endif") return;
    const reached = closed?.remaining ?? active;
    const test = statement.kind === "if" ? this.test(statement.keyword, statement.test) : true;
    branches.push({ active: conjoin(reached, test), remaining: conjoin(reached, not(test)) });
    enforceLimit("nesting", branches.length, this.top);
    if (typeof reached === "object" && "and" in reached) enforceLimit("operators", reached.and.length, this.top);
  }
  assign({ name, operator, value }, active) {
    if (active === false) return;
    const added = this.expander.words(operator === "!=" ? UNKNOWN : value);
    for (const target of restrict(this.expander.words(name), active)) {
      const old = this.variables.get(target.text);
      if (old && operator === "?=") continue;
      const words = !old ? [] : operator === "+=" ? old : restrict(old, not(target.when));
      for (const word of restrict(added, target.when)) words.push(word);
      for (const { when } of operator === "+=" ? added : words) enforceLimit("nesting", depthOf(when), this.top);
      this.variables.set(target.text, words);
    }
  }
  test(keyword, text) {
    const holds = keyword.endsWith("def") ? this.expander.isSet(`$(${text})`) : this.equality(text);
    return keyword.startsWith("ifn") ? not(holds) : holds;
  }
  equality(text) {
    const sides = text.startsWith("(") ? splitTopLevel(text.slice(1, -1), /,/) : text.split(/["']/).filter((_, at) => at % 2);
    const [left = "", right = ""] = sides.map((side) => side.trim());
    const [subject, value] = left.includes("$") ? [left, right] : [right, left];
    if (OPTIONS_ONLY.test(subject) && /^[ym\s]*$/.test(value)) return optionsEqual(subject, value) ?? { opaque: text };
    if (value === "") return not(this.expander.isSet(subject));
    const [words, wanted] = [this.expander.words(subject), this.expander.words(value)];
    const isLossy = subject.includes("CONFIG_") && value !== "y";
    if (isLossy || wanted.length !== 1 || [...words, ...wanted].some((word) => word.text.includes(UNKNOWN)))
      return { opaque: text };
    return anyOf(words.filter((word) => word.text === wanted[0]?.text));
  }
};
var depths = /* @__PURE__ */ new WeakMap();
function depthOf(condition) {
  if (typeof condition === "boolean" || "symbol" in condition) return 0;
  let depth = depths.get(condition);
  if (depth === void 0) {
    const terms = "not" in condition ? [condition.not] : "and" in condition ? condition.and : "or" in condition ? condition.or : [];
    depths.set(condition, depth = 1 + terms.reduce((most, term) => Math.max(most, depthOf(term)), 0));
  }
  return depth;
}
function conjoin(outer, inner) {
  return typeof outer === "object" && "and" in outer ? and(...outer.and, inner) : and(outer, inner);
}
function optionsEqual(subject, value) {
  const symbols = subject.match(/(?<=CONFIG_)\w+/g) ?? [];
  const letters = value.match(/[ym]/g) ?? [];
  if (letters.length === 0) return not(or(...symbols.map((symbol) => ({ symbol }))));
  if (letters.length !== symbols.length) return void 0;
  return and(...symbols.map((symbol, at) => ({ symbol, is: letters[at] })));
}
function evaluateMakefile(tree, file, inherited) {
  const evaluation = new Evaluation(tree, file, inherited);
  evaluation.read(file, true, []);
  return evaluation.variables;
}

// src/kconfig/kbuild/kbuild.ts
var FOLDER_LISTS = ["obj-y", "obj-m", "lib-y", "lib-m", "extra-y"];
var ARCH_LISTS = ["head-y", "core-y", "libs-y", "drivers-y"];
var COMPILED = /\.(c|S|rs)$/;
var objectOf = (file) => file.replace(COMPILED, ".o");
function ancestors(file) {
  const parent = path2.posix.dirname(file);
  return parent === file ? [] : [parent, ...ancestors(parent)];
}
function collectTargets(folder, variables, lists) {
  const ways = /* @__PURE__ */ new Map();
  let visited = 0;
  const add = (word, composites) => {
    enforceLimit("makeWords", ++visited, folder);
    enforceLimit("nesting", composites.length, folder);
    const stem = word.text.slice(0, -".o".length);
    const isComposite = word.text.endsWith(".o") && !composites.includes(stem);
    const parts = isComposite ? ["y", "objs", "m"].flatMap((list) => variables.get(`${stem}-${list}`) ?? []) : [];
    for (const part of restrict(parts, word.when)) add(part, [...composites, stem]);
    if (parts.some((part) => part.text === word.text)) return;
    const target = path2.posix.join(folder, word.text).replace(/\/(lib\.a)?$/, "");
    const source = target.replace(/\.(pi|stub|nvhe)\.o$/, ".o");
    const known = ways.get(source);
    if (known) known.push(word);
    else ways.set(source, [word]);
  };
  for (const list of lists) for (const word of variables.get(list) ?? []) add(word, []);
  return new Map([...ways].map(([target, words]) => [target, anyOf(words)]));
}
function fixedVariable(name, folder) {
  if (name === "src" || name === "obj") return always(folder);
  if (name === "srctree" || name === "objtree") return always(".");
  if (name === "CC_FLAGS_FPU") return always("-mhard-float");
  return name === "CC_FLAGS_NO_FPU" ? always("-msoft-float") : void 0;
}
var selfContained = /* @__PURE__ */ new WeakMap();
var Kbuild = class {
  constructor(tree, arch, restate = (condition) => condition) {
    this.tree = tree;
    this.arch = arch;
    this.restate = restate;
    this.archFolder = `arch/${arch}`;
  }
  tree;
  arch;
  restate;
  archFolder;
  makefiles = /* @__PURE__ */ new Map();
  conditions = /* @__PURE__ */ new Map();
  above = /* @__PURE__ */ new Map();
  top;
  borrowed;
  /** arch/NAME/Makefile, which the top-level Makefile includes. Its paths start at the top. */
  get archMakefile() {
    if (!this.top) {
      const variables = evaluateMakefile(
        this.tree,
        `${this.archFolder}/Makefile`,
        (name) => fixedVariable(name, ".") ?? this.named(name)
      );
      this.top = { folder: ".", variables, targets: collectTargets(".", variables, ARCH_LISTS) };
    }
    return this.top;
  }
  makefile(folder) {
    let makefile = this.makefiles.get(folder);
    if (makefile) return makefile;
    const names = folder === "." || folder === this.archFolder ? ["Kbuild"] : ["Kbuild", "Makefile"];
    const file = names.map((name) => path2.posix.join(folder, name)).find((one) => this.tree.exists(one));
    makefile = file ? this.evaluate(file, folder) : { folder, variables: /* @__PURE__ */ new Map(), targets: /* @__PURE__ */ new Map() };
    this.makefiles.set(folder, makefile);
    return makefile;
  }
  evaluate(file, folder) {
    const statements = statementsOf(this.tree, file) ?? [];
    const known = selfContained.get(statements);
    if (known && known.unset.every((name) => this.inherited(name) === void 0)) return known.makefile;
    const unset = /* @__PURE__ */ new Set();
    let isSelfContained = !statements.some(({ kind }) => kind === "include");
    const variables = evaluateMakefile(this.tree, file, (name) => {
      const fixed = fixedVariable(name, folder);
      const words = fixed ?? this.inherited(name);
      if (!words) unset.add(name);
      else if (!fixed) isSelfContained = false;
      return words;
    });
    const makefile = { folder, variables, targets: collectTargets(folder, variables, FOLDER_LISTS) };
    if (isSelfContained) selfContained.set(statements, { makefile, unset: [...unset] });
    return makefile;
  }
  /** When a source file is compiled; undefined if no Makefile names it. */
  fileCondition(file) {
    return COMPILED.test(file) ? this.targetCondition(objectOf(file)) : void 0;
  }
  /** When Kbuild enters a folder, or else the nearest one above it that a Makefile names. */
  folderCondition(folder) {
    if (folder === "." || folder === this.archFolder) return true;
    const named = this.targetCondition(folder);
    if (named !== void 0) return named;
    return !this.isElsewhere(`${folder}/`) && this.folderCondition(path2.posix.dirname(folder));
  }
  /** Whether a path lies in another architecture's folder. */
  isElsewhere(file) {
    return /^arch\/[^/]+\//.test(file) && !file.startsWith(`${this.archFolder}/`);
  }
  /** What the architecture's Makefiles build outside their own folders: virt/kvm, an older CPU's entry code. */
  get borrowedTargets() {
    if (this.borrowed) return this.borrowed;
    const borrowed = /* @__PURE__ */ new Map();
    const reached = /* @__PURE__ */ new Map([
      [this.archMakefile, true],
      [this.makefile(this.archFolder), true]
    ]);
    for (const [makefile, entered] of reached) {
      for (const [target, listed] of makefile.targets) {
        const when = and(entered, listed);
        const isBorrowed = makefile.folder !== "." && !target.startsWith(`${makefile.folder}/`);
        if (isBorrowed || this.isElsewhere(target)) borrowed.set(target, or(borrowed.get(target) ?? false, when));
        if (target.endsWith(".o") || !target.startsWith("arch/") || target.includes(UNKNOWN)) continue;
        const next = this.makefile(target);
        if (!reached.has(next))
          reached.set(
            next,
            isBorrowed || !target.startsWith(`${this.archFolder}/`) ? when : this.folderCondition(target)
          );
      }
    }
    return this.borrowed = borrowed;
  }
  targetCondition(target) {
    if (this.conditions.has(target)) return this.conditions.get(target);
    const isElsewhere = this.isElsewhere(target);
    const ways = [];
    for (const { folder, targets } of isElsewhere ? [] : this.makefilesAbove(target)) {
      const listed = targets.get(target);
      if (listed !== void 0) ways.push(and(this.folderCondition(folder), listed));
    }
    const mayBeBorrowed = isElsewhere || target.endsWith(".o") && (ways.length === 0 || target.startsWith("arch/"));
    const borrowed = mayBeBorrowed ? this.borrowedTargets.get(target) : void 0;
    if (borrowed !== void 0) ways.push(borrowed);
    const condition = ways.length > 0 ? this.restate(or(...ways)) : void 0;
    this.conditions.set(target, condition);
    return condition;
  }
  makefilesAbove(target) {
    const folder = path2.posix.dirname(target);
    let above = this.above.get(folder);
    if (!above) {
      above = [...ancestors(target).map((one) => this.makefile(one)), this.archMakefile];
      this.above.set(folder, above);
    }
    return above;
  }
  /** What the top-level Makefile says about the architecture. */
  named(name) {
    if (name === "ARCH" || name === "SRCARCH") return always(this.arch);
    return name === "SUBARCH" ? always(hostArchitecture(this.tree) ?? this.arch) : void 0;
  }
  /** Variables in capitals are taken to be exported by the architecture's Makefile. */
  inherited(name) {
    return this.named(name) ?? (/^[A-Z\d_]+$/.test(name) ? this.archMakefile.variables.get(name) : void 0);
  }
};

export {
  UNKNOWN,
  objectOf,
  ancestors,
  Kbuild
};
