import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  and,
  not,
  or
} from "./chunk-5BB7SW3P.js";
import {
  perContent
} from "./chunk-M6ZO5O6L.js";

// src/model/layout.ts
var CPU_DRIVER_FOLDERS = ["drivers/clocksource", "drivers/irqchip", "drivers/perf"];
var DRIVER_FOLDERS = [...CPU_DRIVER_FOLDERS, "drivers/pinctrl", "drivers/gpio", "drivers/tty/serial"];
var LIBRARY_FOLDERS = ["lib/crypto", "lib/crc", "lib/raid/xor"];
var SHARED_HEADER_FOLDERS = ["include/linux", "include/linux/sched", "include/asm-generic"];
var CORE_FOLDERS = ["kernel", "kernel/irq", "kernel/time", "mm", "drivers/base"];
var NOT_IN_RUNNING_KERNEL = /^(tools|scripts|samples|usr|Documentation)\/|^arch\/[^/]+\/(.*\/)?(boot|purgatory|tools|realmode\/rm|vdso\w*|nvhe|pi|os-Linux)\/|\/libstub\//;
var GENERIC = /^(include|kernel|mm|fs|block|net|crypto|security|drivers\/base)\/|^lib\/[^/]+$|^drivers\/(pinctrl\/(core|pinmux|pinconf)|gpio\/gpiolib[^/]*|tty\/serial\/serial_core)\.c$/;
var STOPPING_FILE = /\/(xmon\/|(crash\w*|reboot|kgdb|machine_kexec\w*|hibernate\w*)\.c$)|\/kexec\//;
var STOPPING_FUNCTION = /(^|_)(crash|kexec|kgdb|reboot|panic|power_?off|machine_(restart|halt|shutdown))(_|$)/;
var isCFile = (path) => /\.[ch]$/.test(path);
var runsInKernel = (path) => !NOT_IN_RUNNING_KERNEL.test(path);
var isGeneric = (path) => GENERIC.test(path);
function stopsTheSystem(place) {
  return STOPPING_FILE.test(place.file) || STOPPING_FUNCTION.test(place.function ?? "");
}
var folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
function filesIn(tree, folder, suffix) {
  return tree.list(folder).flatMap(({ name, isFolder }) => !isFolder && name.endsWith(suffix) ? [`${folder}/${name}`] : []);
}

// src/code/facts.ts
var isDefinition = (entity) => "parameters" in entity;
var isStatic = (entity) => /\bstatic\b/.test(entity.header);
function guardAt({ guards }, line) {
  return guards.findLast((change) => change.line <= line)?.guard ?? true;
}

// src/code/c-text.ts
var COMMENT_OR_LITERAL = /\/\*[^]*?(?:\*\/|$)|\/\/[^\n]*|#[ \t]*include[ \t]*"[^"\n]*"|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'(?:\\[^\n][^'\n]{0,3}|[^'\\\n])'/g;
var LINE_END = /\\?\n/g;
var DIRECTIVE = /^[ \t]*#(?:[^\n]*\\\n)*[^\n]*/gm;
var KEYWORDS = new Set(
  `if else for while do switch case return sizeof typeof __typeof__ __typeof asm __asm__ __asm volatile __volatile__
   __attribute__ defined goto void int char long unsigned _Generic _Static_assert __alignof__`.split(/\s+/)
);
function stripComments(text) {
  return text.replace(COMMENT_OR_LITERAL, (found) => {
    if (found[0] === "#") return found;
    const stand = found[0] === "/" ? " " : found[0] === '"' ? '""' : "1";
    return found.includes("\n") ? stand + (found.match(LINE_END) ?? []).join("") : stand;
  });
}
var onlyLineEnds = (text) => text.replace(/[^\n]+/g, "");
function countLines(text, from = 0, to = text.length) {
  let count = 0;
  for (let at = text.indexOf("\n", from); at !== -1 && at < to; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
function afterBrackets(text, open) {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    const char = text[at];
    if (char === "(" || char === "[" || char === "{") depth++;
    else if ((char === ")" || char === "]" || char === "}") && --depth === 0) return at + 1;
  }
  return text.length;
}
function endOfExpression(text, from, stops = ",;") {
  for (let at = from; at < text.length; at++) {
    const char = text.charAt(at);
    if (stops.includes(char) || ")]}".includes(char)) return at;
    if ("([{".includes(char)) at = afterBrackets(text, at) - 1;
  }
  return text.length;
}
function argumentsAt(text, open) {
  const parts = [];
  for (let at = open; at === open || text[at] === ","; ) {
    const end = endOfExpression(text, at + 1, ",");
    parts.push(text.slice(at + 1, end).trim());
    at = end;
  }
  return parts.length === 1 && parts[0] === "" ? [] : parts;
}
var identifiers = (text) => text.match(/\b[A-Za-z_]\w*/g) ?? [];
var CALL = /\b([A-Za-z_]\w*)(\[[^\]\n]*\]\)?|\))?\s*\(/g;
var RECEIVER = /(?:\w+(?:\([^()]*\))?(?:\[[^\]]*\])*(?:\.|->))*\w+(?:\([^()]*\))?(?:\[[^\]]*\])*(?=(?:\.|->)$)/;
function receiverBefore(text, position) {
  if (text[position - 1] !== "." && !text.startsWith("->", position - 2)) return void 0;
  const before = text.slice(Math.max(0, position - 100), position);
  return RECEIVER.exec(before.slice(before.search(/\S*$/)))?.[0] ?? "";
}
var guardName = (guardClass) => `guard(${guardClass})`;
function textCalls(text) {
  const calls = [];
  CALL.lastIndex = 0;
  for (let match = CALL.exec(text); match; match = CALL.exec(text)) {
    let name = match[1] ?? "";
    const receiver = receiverBefore(text, match.index) ?? (match[2] === void 0 ? void 0 : "");
    const isCast = match[2] === ")" && receiver === "" && !text.startsWith("(*", match.index - 2);
    if (isCast || KEYWORDS.has(name)) continue;
    const open = CALL.lastIndex - 1;
    if (name === "guard" || name === "scoped_guard") name = guardName(argumentsAt(text, open)[0] ?? "");
    calls.push({ name, receiver, start: match.index, open });
  }
  return calls;
}
function wordPositions(text, word) {
  const positions = [];
  for (let at = text.indexOf(word); at !== -1 && word !== ""; at = text.indexOf(word, at + word.length)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) positions.push(at);
  }
  return positions;
}
function expandMacro(body, parameters, values) {
  const valueOf = (name) => {
    const position = parameters.indexOf(name);
    if (position === -1) return name === "__VA_ARGS__" ? values.slice(parameters.length).join(", ") : void 0;
    return (values[position] ?? "").replace(/\s+/g, " ");
  };
  return body.replace(/(?<!#)#[ \t]*\w+/g, '""').replace(/\b[A-Za-z_]\w*/g, (name) => valueOf(name) ?? name).replace(/[ \t]*##[ \t]*/g, "");
}

// src/code/cpp-condition.ts
var TOKEN = /&&|\|\||[!=<>]=|\w+|\S/g;
var MAX_NESTING = 64;
function directiveCondition(keyword, rest) {
  if (!keyword.endsWith("def")) return expression(rest.match(TOKEN) ?? [], 0);
  const defined = isDefined(/\w+/.exec(rest)?.[0] ?? "");
  return keyword.endsWith("ndef") ? not(defined) : defined;
}
function configTest(macro, name) {
  if (!name.startsWith("CONFIG_")) return void 0;
  const symbol = name.slice("CONFIG_".length);
  if (macro === "IS_ENABLED" || macro === "IS_REACHABLE") return { symbol };
  if (macro === "IS_BUILTIN") return { symbol, is: "y" };
  return macro === "IS_MODULE" ? { symbol, is: "m" } : void 0;
}
function isDefined(name) {
  return configTest("IS_BUILTIN", name) ?? { macro: name };
}
function expression(tokens, depth) {
  const opaque = { opaque: tokens.join(" ") };
  if (depth > MAX_NESTING || splitOutsideParentheses(tokens, "?").length > 1) return opaque;
  for (const [operator, join] of [
    ["||", or],
    ["&&", and]
  ]) {
    const parts = splitOutsideParentheses(tokens, operator);
    if (parts.length > 1) return join(...parts.map((part) => expression(part, depth + 1)));
  }
  const [first = "", second = "", third = ""] = tokens;
  if (first === "!") return not(expression(tokens.slice(1), depth + 1));
  if (first === "(" && closingParenthesis(tokens) === tokens.length - 1)
    return expression(tokens.slice(1, -1), depth + 1);
  if (tokens.length === 1)
    return /^\d+$/.test(first) ? Number(first) !== 0 : configTest("IS_BUILTIN", first) ?? opaque;
  if (first === "defined" && tokens.length === 2) return isDefined(second);
  if (tokens.length === 4 && second === "(")
    return first === "defined" ? isDefined(third) : configTest(first, third) ?? opaque;
  return opaque;
}
function closingParenthesis(tokens) {
  let depth = 0;
  return tokens.findIndex((token) => (token === "(" ? ++depth : token === ")" ? --depth : depth) === 0);
}
function splitOutsideParentheses(tokens, operator) {
  const parts = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token === "(") depth++;
    else if (token === ")") depth--;
    if (token === operator && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
var GuardStack = class {
  open = [];
  current = true;
  /** Takes a directive's keyword and the rest of its line. Returns false if it is no conditional directive. */
  apply(keyword, rest) {
    if (/^if(n?def)?$/.test(keyword)) this.open.push({ outer: this.current, earlierArms: false });
    else if (!/^(elif(n?def)?|else|endif)$/.test(keyword)) return false;
    const group = this.open.at(-1);
    if (!group) return true;
    if (keyword === "endif") {
      this.current = group.outer;
      this.open.pop();
      return true;
    }
    const arm = keyword === "else" ? true : directiveCondition(keyword, rest);
    this.current = and(group.outer, not(group.earlierArms), arm);
    group.earlierArms = or(group.earlierArms, arm);
    return true;
  }
};

// src/code/declarator.ts
var ATTRIBUTE = /^(__(attribute(__)?|acquires?|releases?|must_hold|must_not_hold|cond_\w+|no_\w+|aligned|section|printf|scanf|alloc_size|realloc_size|diagnose_as)|__(acquires|releases|must_hold)_shared|typeof|__typeof__)$/;
var SYSCALL = /^(\w*?)SYSCALL\w*_DEFINE\d$/;
function groupsIn(text) {
  const groups = [];
  const opening = /(?:\b(\w+)\s*)?\(/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const open = opening.lastIndex - 1;
    const end = afterBrackets(text, open);
    const name = match[1] ?? "";
    if (!ATTRIBUTE.test(name)) groups.push({ name, start: match.index, open, end });
    opening.lastIndex = end;
  }
  return groups;
}
function parameterName(parameter) {
  const pointer = /\(\s*\*\s*(\w+)/.exec(parameter)?.[1];
  const words = identifiers(parameter.replace(/\[[^\]]*\]/g, "")).filter((word) => !/^__\w*unused$/.test(word));
  return pointer ?? words.at(-1) ?? "";
}
function readFunctionHeader(header) {
  const groups = groupsIn(header);
  const position = groups.findLastIndex((group2) => group2.name !== "");
  const group = groups[position];
  if (!group || /\b(struct|union|enum)\s+\w*\s*$/.test(header)) return void 0;
  const start = groups[position - 1]?.end ?? 0;
  const values = argumentsAt(header, group.open);
  const place = { start, nameAt: group.start };
  const next = groups[position + 1];
  if (next) {
    const parameters = argumentsAt(header, next.open).map(parameterName);
    return { name: `${group.name}(${values.join()})`, parameters, ...place };
  }
  const [first = ""] = values;
  const isDefiner = /^[A-Z_][A-Z\d_]+$/.test(group.name) && /^\w+$/.test(first) && first !== "void";
  if (!isDefiner) return { name: group.name, parameters: values.map(parameterName), ...place };
  const prefix = SYSCALL.exec(group.name)?.[1]?.toLowerCase();
  return {
    name: prefix === void 0 ? first : `${prefix}sys_${first}`,
    parameters: [],
    definer: group.name,
    ...place
  };
}
function readVariableHeader(header) {
  const pointer = /\(\s*\*\s*(?:const\s+)?(\w+)/.exec(header)?.[1];
  const words = identifiers(header.replace(/\[[^\]]*\]|\b__(aligned|section|attribute__)\s*\([^=]*\)/g, "")).filter(
    (word) => !/^(static|const|volatile|__\w*(init\w*|read_mostly|aligned\w*|used|refdata))$/.test(word)
  );
  const tag = /\b(?:struct|union)\s+(\w+)[^()]*\)?[^()]*$/.exec(header)?.[1];
  return { name: pointer ?? words.at(-1) ?? "", type: tag ?? words.at(-2) ?? "" };
}

// src/code/file-index.ts
var AT_FILE_LEVEL = new RegExp(`[{};]|${DIRECTIVE.source}`, "gm");
var IN_BRACES = new RegExp(`[{}]|${DIRECTIVE.source}`, "gm");
var DEFINE = /^(\w+)(?:\(([^)]*)\))?/;
var NEVER_DEFINED_IN_C = /^(__ASSEMBLY__|__ASSEMBLER__|__cplusplus|__CHECKER__|LINKER_SCRIPT)$/;
var MACRO_CALL_OR_INITIALISER = /^\s*(?:static\s+)?(?!EXPORT_|MODULE_)\w+\s*\(|=/;
var MAX_HEADER = 2e4;
var Indexer = class {
  constructor(code, file) {
    this.code = code;
    this.file = file;
    for (let at = 0; ; ) {
      const pattern = this.depth === 0 ? AT_FILE_LEVEL : IN_BRACES;
      pattern.lastIndex = at;
      const match = pattern.exec(code);
      if (!match) break;
      at = pattern.lastIndex;
      if (match[0].includes("#")) this.directive(match[0], match.index);
      else if (this.guards.current !== false) this.punctuation(match[0], match.index);
      else if (this.depth === 0) this.statementStart = at;
    }
    this.macroCalls(this.pending(code.length), this.guards.current);
  }
  code;
  file;
  index = { definitions: [], aggregates: [], declarations: [], includes: [], guards: [] };
  guards = new GuardStack();
  /** The brace depth at each open `#if`. Every arm starts from it, so that a brace in both arms counts once. */
  depthAtIf = [];
  depth = 0;
  statementStart = 0;
  block = { open: 0, guard: true };
  lastStruct = "";
  counted = { position: 0, line: 1 };
  lineAt(position) {
    const { position: from, line } = this.counted;
    const moved = position < from ? -countLines(this.code, position, from) : countLines(this.code, from, position);
    this.counted = { position, line: line + moved };
    return line + moved;
  }
  /** The text of the file-level statement that is under way. */
  pending(end) {
    const text = this.code.slice(this.statementStart, end);
    return text.includes("#") ? text.replace(DIRECTIVE, onlyLineEnds) : text;
  }
  pendingLine(text, offset) {
    return this.lineAt(this.statementStart) + countLines(text, 0, offset);
  }
  directive(text, position) {
    const [prefix = "", keyword = ""] = /^[ \t]*#[ \t]*(\w*)[ \t]*/.exec(text) ?? [];
    const rest = text.slice(prefix.length).replaceAll("\\\n", "\n");
    const end = position + text.length;
    if (this.depth === 0) {
      const before = this.pending(position);
      if (before.length > MAX_HEADER || /^\s*$|\)\s*\n\s*\n\s*$/.test(before) || this.onlyMacroCalls(before, end)) {
        this.macroCalls(before, this.guards.current);
        this.statementStart = end;
      }
    }
    if (keyword === "define") this.define(rest, position);
    else if (keyword === "include") {
      const [, bracket, path] = /^(["<])([^">]+)/.exec(rest) ?? [];
      if (path) this.index.includes.push({ path, isQuoted: bracket === '"', guard: this.guards.current });
    } else this.conditional(keyword, rest.trim(), end);
  }
  onlyMacroCalls(text, end) {
    return /^\s*[A-Z_]\w*\([^]*\)\s*$/.test(text) && !/^\s*\{/.test(this.code.slice(end, end + 20));
  }
  conditional(keyword, rest, end) {
    const isDefinedTest = keyword === "ifdef" || keyword === "ifndef";
    const isIncludeGuard = keyword === "ifndef" && /^\s*#\s*define\s+(\w+)/.exec(this.code.slice(end, end + 200))?.[1] === rest;
    const isDecided = isDefinedTest && (isIncludeGuard || rest === "__KERNEL__" || NEVER_DEFINED_IN_C.test(rest));
    const holds = rest === "__KERNEL__" === (keyword === "ifdef");
    if (!(isDecided ? this.guards.apply("if", holds ? "1" : "0") : this.guards.apply(keyword, rest))) return;
    if (keyword.startsWith("if")) this.depthAtIf.push(this.depth);
    else if (keyword === "endif") this.depthAtIf.pop();
    else if (this.guards.current !== false) this.depth = this.depthAtIf.at(-1) ?? this.depth;
    this.index.guards.push({ line: this.lineAt(end), guard: this.guards.current });
  }
  define(rest, position) {
    const [head, name, parameters] = DEFINE.exec(rest) ?? [];
    if (!head || !name || this.guards.current === false) return;
    const line = this.lineAt(position);
    this.index.definitions.push({
      kind: parameters === void 0 ? "constant" : "macro",
      name,
      file: this.file,
      line,
      guard: this.guards.current,
      body: rest.slice(head.length),
      bodyLine: line + countLines(head),
      parameters: parameters?.match(/\w+/g) ?? [],
      header: ""
    });
  }
  punctuation(char, position) {
    if (char === "{") {
      if (this.depth++ === 0) this.block = { open: position, guard: this.guards.current };
      return;
    }
    if (char === "}" && this.depth > 0 && --this.depth > 0) return;
    if (char === "}") this.closeBlock(position + 1);
    else this.statement(this.pending(position));
    this.statementStart = position + 1;
  }
  closeBlock(end) {
    const { open, guard } = this.block;
    const header = this.pending(open);
    if (open < this.statementStart || header.length > MAX_HEADER) return;
    const common = { file: this.file, guard, body: this.code.slice(open, end), bodyLine: this.lineAt(open) };
    const isVariable = /=\s*(&?\s*\([^()]*\)\s*)?$/.test(header);
    const declared = isVariable ? void 0 : readFunctionHeader(header);
    if (declared) {
      const { start, nameAt, ...named } = declared;
      this.macroCalls(header.slice(0, start), guard);
      const line2 = this.pendingLine(header, nameAt);
      this.index.definitions.push({ kind: "function", ...named, header: header.slice(start), line: line2, ...common });
      return;
    }
    const line = this.pendingLine(header, Math.max(0, header.trimEnd().length - 1));
    if (isVariable) {
      const { name, type } = readVariableHeader(header.slice(0, header.lastIndexOf("=")));
      this.index.aggregates.push({ kind: "variable", name, type: type || this.lastStruct, header, line, ...common });
      return;
    }
    const tag = /\b(?:struct|union)\b\s*(\w*)\s*$/.exec(header)?.[1];
    if (tag === void 0) return;
    this.lastStruct = tag || `${this.file}:${line}`;
    this.index.aggregates.push({ kind: "struct", name: tag, type: this.lastStruct, header, line, ...common });
  }
  statement(text) {
    if (text.length > MAX_HEADER || !MACRO_CALL_OR_INITIALISER.test(text)) return;
    const equals = text.indexOf("=");
    const isInitialiser = equals !== -1 && !groupsIn(text).some(({ open, end }) => open < equals && equals < end);
    if (!isInitialiser) return this.macroCalls(text, this.guards.current);
    const line = this.pendingLine(text, text.search(/\S/));
    const { name } = readVariableHeader(text.slice(0, equals));
    const place = { file: this.file, line, bodyLine: line, guard: this.guards.current };
    this.index.declarations.push({ kind: "declaration", name, body: text.trimStart(), ...place });
  }
  macroCalls(text, guard) {
    for (const { name, start, end } of text.includes("(") ? groupsIn(text) : []) {
      const line = this.pendingLine(text, start);
      const body = text.slice(start, end);
      this.index.declarations.push({ kind: "declaration", name, file: this.file, line, bodyLine: line, guard, body });
    }
  }
};
function generatedFunctions(index, file) {
  const generators = index.definitions.filter(({ kind, body }) => kind === "macro" && /\)\s*\{/.test(body));
  if (generators.length === 0) return [];
  return index.declarations.flatMap((call) => {
    const macro = generators.findLast(({ name, line }) => name === call.name && line < call.line);
    if (!macro) return [];
    const text = expandMacro(macro.body, macro.parameters, argumentsAt(call.body, call.body.indexOf("(")));
    return new Indexer(text, file).index.definitions.map((generated) => ({
      ...generated,
      line: generated.line + macro.bodyLine - 1,
      bodyLine: generated.bodyLine + macro.bodyLine - 1,
      guard: call.guard,
      generatedAt: call.line
    }));
  });
}
function guardClasses({ declarations }) {
  return declarations.flatMap((call) => {
    if (!/^DEFINE_(LOCK_)?GUARD(_[01])?$/.test(call.name)) return [];
    const values = argumentsAt(call.body, call.body.indexOf("("));
    const lock = values[call.name.endsWith("0") ? 1 : 2] ?? "";
    return [{ ...call, kind: "macro", name: guardName(values[0] ?? ""), body: `${lock};`, parameters: [], header: "" }];
  });
}
function indexFile(text, file) {
  const { index } = new Indexer(stripComments(text), file);
  return { ...index, definitions: [...index.definitions, ...generatedFunctions(index, file), ...guardClasses(index)] };
}

// src/code/word-filter.ts
var IS_WORD_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
var extend = (hash, code) => Math.imul(hash ^ code, 16777619);
var rehash = (hash) => Math.imul(hash ^ hash >>> 15, 2246822507) >>> 7;
var WordFilter = class {
  bits;
  mask;
  constructor(text) {
    this.mask = 2 ** Math.ceil(Math.log2(Math.max(256, text.length))) - 1;
    this.bits = new Uint8Array((this.mask + 1) / 8);
    let hash = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 && IS_WORD_CHARACTER[code] === 1) hash = extend(hash, code);
      else if (hash !== 0) {
        this.add(hash);
        hash = 0;
      }
    }
    this.add(hash);
  }
  mayHold(word) {
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = extend(hash, word.charCodeAt(at));
    return hash === 0 || this.isSet(hash >>> 5) && this.isSet(rehash(hash));
  }
  add(hash) {
    this.set(hash >>> 5);
    this.set(rehash(hash));
  }
  set(hash) {
    const byte = (hash & this.mask) >>> 3;
    this.bits[byte] = (this.bits[byte] ?? 0) | 1 << (hash & 7);
  }
  isSet(hash) {
    return ((this.bits[(hash & this.mask) >>> 3] ?? 0) & 1 << (hash & 7)) !== 0;
  }
};

// src/code/source-file.ts
var SEARCHES_BEFORE_FILTER = 8;
var SourceFile = class {
  constructor(text, path) {
    this.text = text;
    this.path = path;
  }
  text;
  path;
  cachedIndex;
  cachedByName;
  cachedWords;
  searches = 0;
  get index() {
    return this.cachedIndex ??= indexFile(this.text, this.path);
  }
  /** Functions, macros, initialisers and other declarations. */
  get entities() {
    return [...this.index.definitions, ...this.index.aggregates, ...this.index.declarations];
  }
  definitionsOf(name) {
    if (!this.cachedByName) {
      this.cachedByName = /* @__PURE__ */ new Map();
      for (const definition of this.index.definitions) {
        this.cachedByName.set(definition.name, [...this.cachedByName.get(definition.name) ?? [], definition]);
      }
    }
    return this.cachedByName.get(name) ?? [];
  }
  /** False only if the word is not in the file. */
  mayMention(word) {
    if (++this.searches <= SEARCHES_BEFORE_FILTER) return this.text.includes(word);
    return (this.cachedWords ??= new WordFilter(this.text)).mayHold(word);
  }
};
var sourceFile = perContent((text, path) => new SourceFile(text, path));

export {
  CPU_DRIVER_FOLDERS,
  DRIVER_FOLDERS,
  LIBRARY_FOLDERS,
  SHARED_HEADER_FOLDERS,
  CORE_FOLDERS,
  isCFile,
  runsInKernel,
  isGeneric,
  stopsTheSystem,
  folderOf,
  filesIn,
  isDefinition,
  isStatic,
  guardAt,
  DIRECTIVE,
  stripComments,
  onlyLineEnds,
  countLines,
  afterBrackets,
  endOfExpression,
  argumentsAt,
  identifiers,
  receiverBefore,
  guardName,
  textCalls,
  wordPositions,
  expandMacro,
  directiveCondition,
  configTest,
  GuardStack,
  SourceFile,
  sourceFile
};
