import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ANY_CONTEXT,
  CALLER_ROLES,
  CONTEXTS,
  CPU_DRIVER_FOLDERS,
  DEFINER_ROLES,
  DRIVER_FOLDERS,
  ENTRY_STATE,
  FUNCTION_ROLES,
  LIBRARY_FOLDERS,
  REGISTRATIONS,
  Role,
  SLOT_ROLES,
  UNCHECKED,
  answer,
  applyEffect,
  applyExit,
  atExit,
  atomicHolds,
  contextAt,
  contextKey,
  entry_points_default,
  expandBraces,
  filesIn,
  inherited,
  isAtomic,
  keyOf,
  kindOf,
  namePattern,
  primitiveNames,
  primitivesFor,
  releaseTakenBy,
  roleWith,
  scanNames,
  startsLine
} from "./chunk-Y5ZUS2EX.js";
import {
  and,
  formatCondition,
  mapAtoms,
  not,
  or
} from "./chunk-IN6LDDCL.js";
import {
  archOf,
  baseName,
  folderOf,
  isCSource,
  isCore,
  isGeneric,
  isHostCode,
  isInVdsoFolder,
  isKeptWith,
  isLinkedApart,
  isOnePlatformsHeader,
  isOutsideKernel,
  isPublicHeader,
  sharedFolders
} from "./chunk-UFQ3V7ZX.js";
import {
  perContent
} from "./chunk-ESG77WBL.js";
import {
  LastingMap,
  addTo,
  annotation,
  detached,
  filesBelow,
  remember,
  resolvePath
} from "./chunk-DJQIQ7D3.js";
import {
  withoutByteOrderMark
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/program/name-index.ts
import { createHash } from "node:crypto";

// src/program/index-segment.ts
var FILE_BITS = 18;
var CHECK_BITS = 32 - FILE_BITS;
var BUCKETS = 1 << FILE_BITS;
var MAX_FILES = 1 << FILE_BITS;
var stampOf = (node) => node.stamp() ?? node.id();
var sharedTable = (length) => new Uint32Array(new SharedArrayBuffer(length * 4));
function buildSegment(files) {
  if (files.length > MAX_FILES) {
    throw new UserError(
      `The tree has ${files.length} C files, and rt-ready reads at most ${MAX_FILES}. Name the kernel's own folder.`
    );
  }
  let keys = new Int32Array(1 << 16);
  let count = 0;
  const lastSeen = new Int32Array(1 << 14);
  let salt = 0;
  const emit = (key) => {
    const place = key >>> 18;
    if (lastSeen[place] === (key ^ salt)) return;
    lastSeen[place] = key ^ salt;
    if (count === keys.length) {
      const full = keys;
      (keys = new Int32Array(count * 2)).set(full);
    }
    keys[count++] = key;
  };
  const stamps = [];
  const ends = files.map(([path2, node], file) => {
    salt = file + 1 << 18;
    if ((file & 16383) === 0) lastSeen.fill(0);
    stamps.push(stampOf(node));
    scanNames(withoutByteOrderMark(node.borrowBytes?.() ?? node.bytes()), path2, emit);
    return count;
  });
  const table = sharedTable(BUCKETS + 1 + count);
  const free = new Uint32Array(BUCKETS);
  for (let position2 = 0; position2 < count; position2++) free[keys[position2] >>> CHECK_BITS]++;
  table[0] = BUCKETS + 1;
  free.forEach((size, bucket) => table[bucket + 1] = table[bucket] + size);
  free.set(table.subarray(0, BUCKETS));
  let position = 0;
  ends.forEach((end, file) => {
    for (; position < end; position++) {
      const key = keys[position];
      table[free[key >>> CHECK_BITS]++] = key << FILE_BITS | file;
    }
  });
  return { paths: files.map(([path2]) => path2), stamps, table };
}
function filesWithKey({ table }, key) {
  const bucket = key >>> CHECK_BITS;
  const check = key & (1 << CHECK_BITS) - 1;
  const files = [];
  for (let position = table[bucket], end = table[bucket + 1]; position < end; position++) {
    const entry = table[position];
    const file = entry & MAX_FILES - 1;
    if (entry >>> FILE_BITS === check && file !== files.at(-1)) files.push(file);
  }
  return files;
}
function encodeSegment({ paths, stamps, table }) {
  const lists = Buffer.from(JSON.stringify({ paths, stamps }));
  return Buffer.concat([new Uint8Array(Uint32Array.of(table.length).buffer), new Uint8Array(table.buffer), lists]);
}
function decodeSegment(bytes) {
  const table = sharedTable(bytes.readUInt32LE(0));
  bytes.copy(new Uint8Array(table.buffer), 0, 4);
  return { ...JSON.parse(bytes.toString("utf8", 4 + table.byteLength)), table };
}

// src/program/name-index.ts
var MAX_OUTDATED = 1e3;
function filesWith(index, name, ...roles) {
  const found = /* @__PURE__ */ new Set();
  for (const role of roles) {
    const key = keyOf(name, role);
    for (const layer of index) {
      for (const file of filesWithKey(layer, key)) {
        const path2 = layer.paths[file];
        if (!layer.outdated.has(path2)) found.add(path2);
      }
    }
  }
  return [...found].sort();
}
var fileHas = (index, path2, name, roles) => roles.some((role) => {
  const key = keyOf(name, role);
  return index.some(
    (layer) => !layer.outdated.has(path2) && filesWithKey(layer, key).some((file) => layer.paths[file] === path2)
  );
});
function digestOfLookups(index, lookups) {
  const hash = createHash("sha1");
  for (const [name, ...roles] of lookups) hash.update(`${filesWith(index, name, ...roles).join()}
`);
  return hash.digest("base64");
}
var indexedFiles = (index) => index.flatMap(({ paths, outdated }) => paths.filter((path2) => !outdated.has(path2))).sort();
function readable(tree, path2, node = resolvePath(tree.root, path2)) {
  const file = node?.kind === "link" ? resolvePath(tree.root, path2) : node;
  return file?.kind === "file" && isCSource(path2) && !isOutsideKernel(path2) ? [[path2, file]] : [];
}
function sourcesOf(tree) {
  return [...tree.root.children()].filter(([name]) => !isOutsideKernel(`${name}/`)).flatMap(([name, node]) => filesBelow(node, name)).flatMap(([path2, node]) => readable(tree, path2, node));
}
function indexFiles(tree, files) {
  tree.prefetch(files.map(([path2]) => path2));
  return buildSegment(files);
}
var layerOf = ({ paths, table }, outdated = []) => ({
  paths,
  table,
  outdated: new Set(outdated)
});
function openNameIndex(tree, cache, key) {
  const files = sourcesOf(tree);
  const bytes = cache.getBytes(key);
  if (bytes) {
    const stored = decodeSegment(bytes);
    const unconfirmed = new Map(stored.paths.map((path2, file) => [path2, stored.stamps[file]]));
    const fresh = files.filter(([path2, node]) => unconfirmed.get(path2) !== stampOf(node) || !unconfirmed.delete(path2));
    if (fresh.length <= MAX_OUTDATED) return [layerOf(stored, unconfirmed.keys()), layerOf(indexFiles(tree, fresh))];
  }
  const whole = indexFiles(tree, files);
  cache.setBytes(key, encodeSegment(whole));
  return [layerOf(whole)];
}
function withChanges(index, tree, changes) {
  const paths = new Set(changes.flatMap(({ from, to }) => [from, to]).filter((path2) => path2 !== void 0));
  const fresh = indexFiles(
    tree,
    [...paths].flatMap((path2) => readable(tree, path2))
  );
  return [...index.map((layer) => ({ ...layer, outdated: /* @__PURE__ */ new Set([...layer.outdated, ...paths]) })), layerOf(fresh)];
}

// src/syntax/c/cpp-condition.ts
var TOKEN = /&&|\|\||[!=<>]=|\w+|\S/g;
var MAX_NESTING = 64;
function directiveCondition(keyword, rest) {
  if (!keyword.endsWith("def")) return expression(rest.match(TOKEN) ?? [], 0);
  const defined = isDefined(/\w+/.exec(rest)?.[0] ?? "");
  return keyword.endsWith("ndef") ? not(defined) : defined;
}
function configTest(macro, name) {
  if (!name.startsWith("CONFIG_")) return void 0;
  const symbol3 = name.slice("CONFIG_".length);
  if (macro === "IS_ENABLED" || macro === "IS_REACHABLE") return { symbol: symbol3 };
  if (macro === "IS_BUILTIN") return { symbol: symbol3, is: "y" };
  return macro === "IS_MODULE" ? { symbol: symbol3, is: "m" } : void 0;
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
  const wordSize = /^_*BITS_PER_LONG (?:(== 64|!= 32|> 32|>= 64)|== 32|!= 64|< 64|<= 32)$/.exec(opaque.opaque);
  if (wordSize) return wordSize[1] ? { symbol: "64BIT" } : not({ symbol: "64BIT" });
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

// src/syntax/c/tokens.ts
var LONG_PUNCTUATORS = "<<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ##".split(" ");
var PUNCTUATORS = Array.from(
  { length: 128 },
  (_unused, code) => LONG_PUNCTUATORS.filter((text) => text.charCodeAt(0) === code)
);
var BRACE_OR_TEXT = /[{}#"'/]/g;
var isDigit = (code) => code >= 48 /* ZERO */ && code <= 57 /* NINE */;
var isNameCharacter = (code) => code >= 97 /* SMALL_A */ && code <= 122 /* SMALL_Z */ || code === 95 /* UNDERSCORE */ || code >= 65 /* CAPITAL_A */ && code <= 90 /* CAPITAL_Z */ || isDigit(code) || code === 36 /* DOLLAR */ || code > 160 /* NO_BREAK_SPACE */;
var Lexer = class {
  constructor(text, at = 0, end = text.length, inMacro = false) {
    this.text = text;
    this.at = at;
    this.end = end;
    this.inMacro = inMacro;
  }
  text;
  at;
  end;
  inMacro;
  /** Where a comment starts that is never closed. */
  openComment;
  next() {
    const { text, end } = this;
    for (; this.at < end; this.at++) {
      const at = this.at;
      const code = text.charCodeAt(at);
      if (code <= 32 /* SPACE */ || code === 92 /* BACKSLASH */ || code === 160 /* NO_BREAK_SPACE */) continue;
      if (code === 47 /* SLASH */ && this.skipComment()) continue;
      if (isNameCharacter(code) || code === 46 /* DOT */ && isDigit(text.charCodeAt(at + 1))) {
        const isNumber = code === 46 /* DOT */ || isDigit(code);
        let stop = at + 1;
        for (let next; isNameCharacter(next = text.charCodeAt(stop)) || isNumber && next === 46 /* DOT */; ) stop++;
        return this.take(isNumber ? "number" : "name", stop);
      }
      if (code === 34 /* QUOTE */ || code === 39 /* APOSTROPHE */) return this.take("literal", this.endOfLiteral(at));
      if (code === 35 /* HASH */ && !this.inMacro && this.startsDirective(at))
        return this.take("directive", this.endOfDirective(at));
      const second = text.charCodeAt(at + 1);
      for (const long of PUNCTUATORS[code] ?? []) {
        if (long.charCodeAt(1) !== second || !text.startsWith(long, at)) continue;
        this.at += long.length;
        return { kind: "punctuator", text: long, at };
      }
      this.at++;
      return { kind: "punctuator", text: String.fromCharCode(code), at };
    }
    return { kind: "end", text: "", at: end };
  }
  /** The next brace or directive, at a fraction of the cost of reading the tokens before it. */
  nextBraceOrDirective() {
    const { text, end } = this;
    for (let at = this.at; (BRACE_OR_TEXT.lastIndex = at) < end && BRACE_OR_TEXT.test(text); at++) {
      this.at = at = BRACE_OR_TEXT.lastIndex - 1;
      const code = text.charCodeAt(at);
      if (code === 34 /* QUOTE */ || code === 39 /* APOSTROPHE */) at = this.endOfLiteral(at) - 1;
      else if (code === 35 /* HASH */ && !this.startsDirective(at)) continue;
      else if (code !== 47 /* SLASH */) return this.next();
      else if (this.skipComment()) at = this.at;
    }
    this.at = end;
    return this.next();
  }
  startsDirective(at) {
    return startsLine((offset) => this.text.charCodeAt(offset), at);
  }
  take(kind, stop) {
    const token = { kind, text: this.text.slice(this.at, stop), at: this.at };
    this.at = stop;
    return token;
  }
  /** Moves to the last character of a comment, if one starts here. */
  skipComment() {
    const second = this.text.charCodeAt(this.at + 1);
    if (second !== 42 /* STAR */ && second !== 47 /* SLASH */) return false;
    const close = this.text.indexOf(second === 42 /* STAR */ ? "*/" : "\n", this.at + 2);
    if (close < 0 && second === 42 /* STAR */) this.openComment = this.at;
    this.at = close < 0 ? this.end - 1 : second === 42 /* STAR */ ? close + 1 : close - 1;
    return true;
  }
  /** A literal that is not closed ends with its line, as an apostrophe does in the prose of an `#if 0`. */
  endOfLiteral(start) {
    const { text, end } = this;
    const quote = text.charCodeAt(start);
    for (let at = start + 1; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === 92 /* BACKSLASH */) at++;
      else if (code === quote) return at + 1;
      else if (code === 10 /* NEWLINE */) return at;
    }
    return end;
  }
  endOfDirective(start) {
    const { text, end } = this;
    let at = start;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 /* NEWLINE */) break;
      if (code === 92 /* BACKSLASH */) {
        while (text[at + 1] === " " || text[at + 1] === "	") at++;
        if (text.charCodeAt(at + 1) === 10 /* NEWLINE */) at++;
      } else if (code === 34 /* QUOTE */ || code === 39 /* APOSTROPHE */) at = this.endOfLiteral(at) - 1;
      else if (code === 47 /* SLASH */) {
        this.at = at;
        if (this.skipComment()) at = this.at;
      }
    }
    this.at = start;
    return Math.min(at, end);
  }
};
function tokenize(text, start = 0, end = text.length, inMacro = false) {
  const lexer = new Lexer(text, start, end, inMacro);
  const tokens = [];
  for (let token = lexer.next(); token.kind !== "end"; token = lexer.next()) tokens.push(token);
  return tokens;
}
var spell = (tokens) => tokens.map(({ text }) => text).join(" ");
var opensBracket = (text) => text === "(" || text === "{" || text === "[";
var closesBracket = (text) => text === ")" || text === "}" || text === "]";
function closingBracket(tokens, open) {
  let depth = 0;
  for (let position = open; position < tokens.length; position++) {
    const text = tokens[position]?.text;
    if (opensBracket(text)) depth++;
    else if (closesBracket(text) && --depth === 0) return position;
  }
  return tokens.length;
}
function splitArguments(tokens, open, close) {
  const parts = close > open + 1 ? [[]] : [];
  let depth = 0;
  for (const token of tokens.slice(open + 1, close)) {
    if (token.text === "(") depth++;
    else if (token.text === ")") depth--;
    if (token.text === "," && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
function readDirective({ text }) {
  const [keyword, ...rest] = tokenize(text, 1, text.length, true);
  return { keyword: keyword?.text ?? "", rest: spell(rest) };
}

// src/syntax/c/cursor.ts
var Unparsable = class {
  constructor(at, why6) {
    this.at = at;
    this.why = why6;
  }
  at;
  why;
};
var MAX_NESTING2 = 400;
var Cursor = class {
  constructor(tokens) {
    this.tokens = tokens;
    this.end = { kind: "end", text: "", at: tokens.at(-1)?.at ?? 0 };
  }
  tokens;
  position = 0;
  nesting = 0;
  end;
  peek(ahead = 0) {
    return this.tokens[this.position + ahead] ?? this.end;
  }
  is(text, ahead = 0) {
    return this.peek(ahead).text === text;
  }
  take() {
    return this.tokens[this.position++] ?? this.end;
  }
  accept(text) {
    if (!this.is(text)) return false;
    this.position++;
    return true;
  }
  expect(text) {
    if (!this.is(text)) this.fail(`\`${text}\` is missing`);
    return this.take();
  }
  fail(why6 = `\`${this.peek().text}\` is unexpected`) {
    throw new Unparsable(this.peek().at, why6);
  }
  /** Moves past the brackets that open here, and returns what they hold. */
  skipBrackets() {
    const [open, close] = [this.position, closingBracket(this.tokens, this.position)];
    if (close === this.tokens.length) this.fail("a bracket is never closed");
    this.position = close + 1;
    return this.tokens.slice(open + 1, close);
  }
  /** How far ahead the token lies that follows the brackets which open at `ahead`. */
  pastBrackets(ahead) {
    return closingBracket(this.tokens, this.position + ahead) + 1 - this.position;
  }
  enter() {
    if (++this.nesting > MAX_NESTING2) this.fail(`it is nested more than ${MAX_NESTING2} deep`);
  }
  leave() {
    this.nesting--;
  }
  /** What `parse` returns. If it fails, nothing, and the cursor stays where it was. */
  attempt(parse2) {
    const { position, nesting } = this;
    try {
      return parse2();
    } catch (error) {
      if (!(error instanceof Unparsable) || this.nesting > MAX_NESTING2) throw error;
      [this.position, this.nesting] = [position, nesting];
      return void 0;
    }
  }
};

// src/syntax/c/declarators.ts
var ATTRIBUTE_CALL = /^(?:__(?:attribute(?:__)?|(?:cond_)?(?:acquires|releases)(?:_\w+)?|must_(?:not_)?hold\w*|no_\w+|aligned|section|printf|scanf|(?:re)?alloc_size|diagnose_as|counted_by\w*|copy|alias|assume_aligned|context_unsafe|guarded_by|pt_guarded_by|nonnull|returns_\w+|typeof(?:__)?|asm(?:__)?|free|cleanup)|typeof|asm|_Alignas)$/;
var PLACES_DATA = /^__(?:\w*(?:init|ref)_?(?:data|const)|\w*aligned\w*|read_mostly|ro_after_init|used|visible)$/;
var SYSCALL = /^(\w*?)SYSCALL\w*_DEFINE\d$/;
var isAttributeCall = (name) => ATTRIBUTE_CALL.test(name);
var isCapitals = (name) => /^_*[A-Z][A-Z\d_]+$/.test(name);
function readFunctionHead(tokens) {
  let head;
  let endOfHead = -1;
  for (let position = 0; position < tokens.length; position++) {
    if (tokens[position]?.text !== "(") continue;
    const before = tokens[position - 1];
    if (!head && tokens[position + 1]?.text === "*") continue;
    const close = closingBracket(tokens, position);
    if (head?.open !== void 0 && position === endOfHead + 1 && isCapitals(head.name)) {
      const parts = tokens.slice(head.open, position).map(({ text }) => text);
      head = { name: head.name + parts.join(""), nameAt: head.nameAt, open: position };
    } else if (before?.kind === "name" && !isAttributeCall(before.text) && (!head || position > endOfHead + 2)) {
      head = { name: before.text, nameAt: position - 1, open: position };
    }
    if (head?.open === position) endOfHead = close;
    position = close;
  }
  return head?.open !== void 0 && isCapitals(head.name) ? definedByMacro(tokens, head, head.open) : head;
}
function definedByMacro(tokens, head, open) {
  const [[first, ...more] = []] = splitArguments(tokens, open, closingBracket(tokens, open));
  if (first?.kind !== "name" || more.length > 0 || first.text === "void") return head;
  const prefix = SYSCALL.exec(head.name)?.[1]?.toLowerCase();
  const name = prefix === void 0 ? first.text : `${prefix}sys_${first.text}`;
  return { name, nameAt: head.nameAt, definer: head.name };
}
function isBareStruct(tokens) {
  return tokens.some(({ text }) => text === "}") && !tokens.some(({ text }) => text === "=" || text === "[");
}
function declaredNames(tokens, isTypedef) {
  const names = [];
  let words2 = [];
  let isDone = false;
  const finish = () => {
    const candidates2 = words2.filter((word) => !PLACES_DATA.test(word)).slice(1).filter((word) => isTypedef || !isTypeWord(word));
    const name = candidates2.findLast((word) => !word.startsWith("__")) ?? candidates2[0];
    const isAttribute = !isTypedef && name?.startsWith("__") && isBareStruct(tokens);
    if (name !== void 0 && !isDone && !isAttribute) names.push(name);
    isDone = true;
  };
  for (let position = 0; position < tokens.length; position++) {
    const { kind, text } = tokens[position];
    if (text === ",") {
      finish();
      [words2, isDone] = [[""], false];
    } else if (text === "=") finish();
    else if (/^(?:struct|union|enum)$/.test(text)) {
      words2 = [text];
      if (tokens[position + 1]?.kind === "name") position++;
    } else if (kind === "name" && tokens[position + 1]?.text === "(" && isAttributeCall(text)) {
      if (text.includes("typeof")) words2.push(text);
      position = closingBracket(tokens, position + 1);
    } else if (kind === "name" && !/^(?:static|const|volatile|typedef)$/.test(text)) words2.push(text);
    else if (opensBracket(text)) {
      const close = closingBracket(tokens, position);
      if (text === "(" && !isDone) {
        const isPointer = tokens[position + 1]?.text === "*" || tokens[close + 1]?.text === "(";
        const inside = tokens.slice(position, close);
        const size = inside.findIndex((token) => token.text === "[");
        const inner = inside.slice(0, size < 0 ? void 0 : size).findLast((token) => token.kind === "name");
        if (isPointer && inner) names.push(inner.text);
        else if (isTypedef) finish();
        isDone = true;
      }
      position = close;
    }
  }
  finish();
  return names;
}
function variableOfInvocation(macro, values) {
  if (!/^_*(?:DEFINE_|\w+_HEAD$|DECLARE_(?:WAIT|WORK|DELAYED|COMPLETION|TASKLET|RWSEM))/.test(macro)) return void 0;
  const name = values[macro.includes("PER_CPU") ? 1 : 0]?.[0];
  return name?.kind === "name" && !isTypeWord(name.text) ? name.text : void 0;
}

// src/syntax/c/parse-declarations.ts
var words = (list2) => new Set(list2.split(" "));
var BUILT_IN = words("void char short int long float double signed unsigned _Bool bool __int128 __signed__");
var QUALIFIERS = words(
  "const volatile static extern register inline auto typedef restrict __restrict __volatile__ __inline__ __const __user __iomem __percpu __rcu __force __kernel __maybe_unused __always_unused __always_inline __init __exit __weak __must_check __sched __cold __pure __private __bitwise __packed noinline notrace asmlinkage noinstr"
);
var TAGS = words("struct union enum");
var TYPEOF = words("typeof __typeof__ __typeof typeof_unqual TYPEOF_UNQUAL __unqual_scalar_typeof");
var TYPE_WORDS = /* @__PURE__ */ new Set([...BUILT_IN, ...QUALIFIERS, ...TAGS, ...TYPEOF, "__auto_type"]);
var isTypeWord = (text) => TYPE_WORDS.has(text);
var declaresFunctionPointer = (cursor) => cursor.is("(", 1) && cursor.is("*", 2) && cursor.peek(3).kind === "name" && cursor.is(")", 4) && cursor.is("(", 5);
function startsDeclaration(cursor) {
  const first = cursor.peek();
  if (first.kind !== "name") return false;
  if (isTypeWord(first.text) || first.text === "__attribute__" || cursor.peek(1).kind === "name") return true;
  if (declaresFunctionPointer(cursor)) return true;
  let ahead = 1;
  while (cursor.is("*", ahead)) ahead++;
  if (ahead === 1 || cursor.peek(ahead).kind !== "name") return false;
  const after = cursor.peek(ahead + 1);
  return after.kind === "name" || /^[;=,[]$/.test(after.text);
}
function taggedType(cursor) {
  const isEnum = cursor.take().text === "enum";
  let tag = "";
  while (cursor.peek().kind === "name" && (tag === "" || tag.startsWith("__") && cursor.is("{", 1))) {
    const { text } = cursor.take();
    if (cursor.is("(") && !cursor.is("*", 1)) cursor.skipBrackets();
    if (!isAttributeCall(text)) tag = text;
  }
  const body = cursor.is("{") ? cursor.skipBrackets() : void 0;
  if (isEnum) return { name: `enum ${tag}` };
  const name = tag && `struct ${tag}`;
  return body ? { name, members: parseMembers(body) } : { name };
}
function typeOfOperand(cursor) {
  cursor.take();
  const operand = new Cursor(cursor.skipBrackets());
  if (isTypeWord(operand.peek().text)) return operand.attempt(() => typeName(operand)) ?? { name: "" };
  return { name: "", of: operand.attempt(() => expression2(operand)) };
}
function specifiers(cursor) {
  let type;
  let isStatic = false;
  for (let token = cursor.peek(); token.kind === "name"; token = cursor.peek()) {
    const { text } = token;
    if (TAGS.has(text)) type = taggedType(cursor);
    else if (TYPEOF.has(text) && cursor.is("(", 1)) type = typeOfOperand(cursor);
    else if (cursor.is("(", 1) && isAttributeCall(text)) cursor.position += cursor.pastBrackets(1);
    else if (QUALIFIERS.has(text)) isStatic = cursor.take().text === "static" || isStatic;
    else if (BUILT_IN.has(text)) type = { name: cursor.take().text };
    else if (type) break;
    else if (text.startsWith("__") && cursor.peek(1).kind === "name" && cursor.peek(2).kind === "name") cursor.take();
    else {
      type = { name: cursor.take().text };
      if (cursor.is("(") && !cursor.is("*", 1)) cursor.skipBrackets();
    }
  }
  return { type: type ?? { name: "int" }, isStatic };
}
function declarator(cursor, type) {
  const variable = { name: "", type, at: cursor.peek().at };
  for (let token = cursor.peek(); ; token = cursor.peek()) {
    const { kind, text } = token;
    if (text === "*") cursor.take();
    else if (text === "[") {
      cursor.skipBrackets();
      variable.type = { ...type, isArray: true };
    } else if (text === "(") {
      if (cursor.peek(-1).at === variable.at && cursor.is(variable.name, -1)) variable.isPrototype = true;
      const inner = cursor.skipBrackets();
      if (variable.name === "") Object.assign(variable, declarator(new Cursor(inner), type));
    } else if (kind !== "name") return variable;
    else if (/^(?:if|for|while|do|switch|return|goto)$/.test(text)) cursor.fail();
    else if (cursor.is("(", 1) && isAttributeCall(text)) {
      cursor.take();
      const [argument2] = cursor.skipBrackets();
      if (text === "__free") variable.freedBy = argument2?.text;
    } else {
      cursor.take();
      const isBetter = variable.name === "" || variable.name.startsWith("__") && !text.startsWith("__");
      if (isBetter && !QUALIFIERS.has(text)) [variable.name, variable.at] = [text, token.at];
    }
  }
}
var typeName = (cursor) => declarator(cursor, specifiers(cursor).type).type;
function declaration(cursor) {
  const { type, isStatic } = specifiers(cursor);
  const variables = [];
  do {
    const variable = declarator(cursor, type);
    if (cursor.accept(":")) initialiser(cursor);
    if (cursor.accept("=")) variable.value = initialiser(cursor);
    if (isStatic) variable.isStatic = true;
    variables.push(variable);
  } while (cursor.accept(","));
  return variables;
}
function parseMembers(tokens) {
  const cursor = new Cursor(tokens.filter(({ kind }) => kind !== "directive"));
  const members = [];
  while (cursor.peek().kind !== "end") {
    const start = cursor.position;
    if (/^_*struct_group/.test(cursor.peek().text) && cursor.is("(", 1)) {
      cursor.take();
      const inner = cursor.skipBrackets();
      const firstMember = inner.findLastIndex(
        ({ text }, position) => text === "," && inner.slice(0, position).every((token) => /^[\w,]+$/.test(token.text))
      );
      members.push(...parseMembers(inner.slice(firstMember + 1)));
    } else members.push(...cursor.attempt(() => declaration(cursor)) ?? []);
    if (!cursor.accept(";") && cursor.position === start) cursor.take();
  }
  return members;
}
function parseParameters(tokens, open, close) {
  return splitArguments(tokens, open, close).map((part) => {
    const cursor = new Cursor(part);
    return cursor.attempt(() => declaration(cursor))?.[0] ?? { name: "", type: { name: "" }, at: cursor.peek().at };
  });
}

// src/syntax/c/cleanup-classes.ts
var constructorOf = (name) => `guard(${name})`;
var destructorOf = (name) => `release(${name})`;
var classOf = (name) => name.endsWith(")") ? /^(?:guard|release)\((\w+)\)$/.exec(name)?.[1] : void 0;
var isGeneratedGuard = ({ name, generatedAt }) => generatedAt !== void 0 && (classOf(name) !== void 0 || name.startsWith("__free_"));
function modelName(name) {
  const [, own, part] = name.startsWith("class_") ? /^class_(\w+)_(con|de)structor$/.exec(name) ?? [] : [];
  if (own === void 0) return name;
  return part === "con" ? constructorOf(own) : destructorOf(own);
}
function cleanupFunctions(macro, values) {
  if (!/^(?:DEFINE|EXTEND)_/.test(macro)) return void 0;
  const [name, second, third = "", fourth = "", ...rest] = values.map(spell);
  const construct = (own, parameters, body, result = "int") => `static ${result} class_${own}_constructor(${parameters}) { ${body} }`;
  const destruct = (type, body) => `static void class_${name}_destructor(${type} _T) { ${body}; }`;
  switch (macro) {
    case "DEFINE_GUARD":
    case "DEFINE_LOCK_GUARD_1":
      return construct(name, `${second} _T`, `${third}; return 1;`);
    case "DEFINE_LOCK_GUARD_0":
      return construct(name, "void", `${second}; return 1;`);
    case "DEFINE_GUARD_COND":
    case "DEFINE_LOCK_GUARD_1_COND":
      return construct(
        `${name}${second}`,
        "void *_T",
        `int _RET = ${third}; if (${fourth || "_RET"}) return 1; return 0;`
      );
    case "DEFINE_CLASS":
      return `${construct(name, rest.join(), `return ${fourth};`, second)} ${destruct(second, third)}`;
    case "EXTEND_CLASS":
      return construct(`${name}${second}`, [fourth, ...rest].join(), `return ${third};`);
    case "DEFINE_FREE":
      return `static void __free_${name}(${second} _T) { ${third}; }`;
    default:
      return void 0;
  }
}

// src/syntax/c/tree.ts
var OPAQUE = { kind: "opaque" };
var withoutCasts = (expression3) => expression3.kind === "cast" ? withoutCasts(expression3.operand) : expression3;
function designated(expression3) {
  if (expression3.kind === "cast") return designated(expression3.operand);
  if (expression3.kind === "index") return designated(expression3.object);
  const isPointer = expression3.kind === "unary" && (expression3.operator === "&" || expression3.operator === "*");
  return isPointer ? designated(expression3.operand) : expression3;
}
function calledName({ callee }) {
  return callee.kind === "name" ? callee.name : void 0;
}
function operandsOf(expression3) {
  switch (expression3.kind) {
    case "call":
      return [expression3.callee, ...expression3.values];
    case "member":
      return [expression3.object];
    case "index":
      return [expression3.object, expression3.index];
    case "unary":
    case "cast":
      return [expression3.operand];
    case "binary":
      return [expression3.left, expression3.right];
    case "assign":
      return [expression3.target, expression3.value];
    case "choice":
      return [expression3.test, expression3.then ?? OPAQUE, expression3.otherwise];
    case "initialiser":
      return expression3.fields.map(({ value }) => value);
    default:
      return [];
  }
}
function walk(expression3, visit) {
  if (visit(expression3) !== false) for (const operand of operandsOf(expression3)) walk(operand, visit);
}
function format(expression3) {
  switch (expression3.kind) {
    case "name":
      return expression3.name;
    case "number":
      return String(expression3.value);
    case "member":
      return `${format(expression3.object)}->${expression3.name}`;
    case "index":
      return `${format(expression3.object)}[${format(expression3.index)}]`;
    case "call":
      return `${format(expression3.callee)}(${expression3.values.map(format).join(", ")})`;
    case "unary":
      return expression3.operator + format(expression3.operand);
    case "binary":
      return `(${format(expression3.left)} ${expression3.operator} ${format(expression3.right)})`;
    case "cast":
      return format(expression3.operand);
    default:
      return "\u2026";
  }
}

// src/syntax/c/parse-statements.ts
var EMPTY = { kind: "block", body: [] };
var TRUE = { kind: "number", value: 1 };
var LOOP_MACRO = /for_?each|for_all|FOR_EACH/;
var CLEANUP_MACROS = new Set(
  "guard CLASS ACQUIRE scoped_guard scoped_cond_guard scoped_class __free".split(" ")
);
var evaluate = (value) => ({ kind: "expression", expression: value });
var endsList = ({ kind, text }) => kind === "end" || text === "}" || kind === "directive" && !/^#\s*if/.test(text);
function list(cursor) {
  const body = [];
  while (!endsList(cursor.peek())) body.push(statement(cursor));
  return body;
}
function block(cursor) {
  cursor.expect("{");
  const body = list(cursor);
  cursor.expect("}");
  return body;
}
function statementsIn(cursor) {
  const body = list(cursor);
  return cursor.peek().kind === "end" ? body : cursor.fail();
}
function terminated(cursor, result) {
  if (cursor.peek().kind !== "end") cursor.expect(";");
  return result;
}
function parenthesised(cursor) {
  if (!cursor.accept("(")) return call(cursor, { kind: "name", name: cursor.peek().text, at: cursor.take().at });
  const inner = expression2(cursor);
  cursor.expect(")");
  return inner;
}
function conditional(cursor) {
  const { keyword, rest } = readDirective(cursor.take());
  const then = list(cursor);
  if (cursor.peek().kind !== "directive") cursor.fail();
  const next = readDirective(cursor.peek()).keyword;
  let otherwise = [];
  if (next.startsWith("elif")) otherwise = [conditional(cursor)];
  else {
    cursor.take();
    if (next === "else") {
      otherwise = list(cursor);
      if (cursor.take().kind !== "directive") cursor.fail();
    }
  }
  return { kind: "conditional", condition: directiveCondition(keyword, rest), then, otherwise };
}
function scopedByHand(cursor) {
  const end = cursor.position + cursor.pastBrackets(0);
  cursor.expect("(");
  const { name, variable, callee } = cleanupHead(cursor);
  const enter = call(cursor, callee);
  cursor.position = end;
  return { kind: "guard", name, variable, enter, body: statement(cursor) };
}
function forLoop(cursor, at) {
  if (cursor.is("CLASS", 1) && cursor.is("(", 2)) return scopedByHand(cursor);
  cursor.expect("(");
  const start = statement(cursor);
  const test = cursor.is(";") ? TRUE : expression2(cursor);
  cursor.expect(";");
  const step2 = cursor.is(")") ? void 0 : expression2(cursor);
  cursor.expect(")");
  return { kind: "block", body: [start, { kind: "loop", test, step: step2, body: statement(cursor), testsFirst: true, at }] };
}
function assembly(cursor, at) {
  let jumps = cursor.peek(-1).text.includes("goto");
  while (cursor.peek().kind === "name") jumps = cursor.take().text === "goto" || jumps;
  if (!cursor.is("(")) cursor.fail();
  const tokens = cursor.skipBrackets();
  const firstColon = tokens.findIndex(({ text }) => text === ":" || text === "::");
  const template = tokens.slice(0, firstColon < 0 ? void 0 : firstColon);
  const operands = tokens.slice(template.length).filter(({ kind }) => kind === "name");
  const values = [
    { kind: "literal", text: template.map(({ text }) => text).join(" ") },
    ...operands.map(({ text }) => ({ kind: "name", name: text, at }))
  ];
  const run = evaluate({ kind: "call", callee: { kind: "name", name: "asm", at }, values, at, end: cursor.peek().at });
  if (!jumps) return terminated(cursor, run);
  const targets = tokens.slice(tokens.findLastIndex(({ text }) => text === ":") + 1);
  const labels = targets.flatMap(({ kind, text }) => kind === "name" ? text : []);
  return terminated(cursor, { kind: "block", body: [run, { kind: "goto", labels, fallsThrough: true }] });
}
function cleanupHead(cursor) {
  const { text: macro, at } = cursor.take();
  const head = call(cursor, { kind: "name", name: macro, at });
  const [name = "", variable] = head.values.map((value) => value.kind === "name" ? value.name : void 0);
  return { head, name, variable, callee: { kind: "name", name: constructorOf(name), at } };
}
function cleanup(cursor) {
  const macro = cursor.peek().text;
  const { head, name, variable, callee } = cleanupHead(cursor);
  if (!macro.startsWith("scoped_"))
    return terminated(cursor, { kind: "guard", name, variable, enter: call(cursor, callee) });
  const enter = { ...head, callee, values: head.values.slice(macro === "scoped_guard" ? 1 : 2) };
  const body = statement(cursor);
  if (macro === "scoped_class") return { kind: "guard", name, variable, enter, body };
  const otherwise = macro === "scoped_guard" ? EMPTY : evaluate(head.values[1] ?? OPAQUE);
  return { kind: "guard", name, enter, body, otherwise };
}
function headsStatement(cursor) {
  if (!cursor.is("(", 1)) return false;
  const { kind, text } = cursor.peek(cursor.pastBrackets(1));
  if (text === "{" || kind === "name" && text !== "else") return true;
  return LOOP_MACRO.test(cursor.peek().text) && /^(?:\*|\(|\+\+|--)$/.test(text);
}
function keywordStatement(cursor) {
  const { text, at } = cursor.take();
  switch (text) {
    case "if": {
      const [test, then] = [parenthesised(cursor), statement(cursor)];
      return { kind: "if", test, then, otherwise: cursor.accept("else") ? statement(cursor) : void 0, at };
    }
    case "while":
      return { kind: "loop", test: parenthesised(cursor), body: statement(cursor), testsFirst: true, at };
    case "do": {
      const body = statement(cursor);
      if (!LOOP_MACRO.test(cursor.peek().text)) cursor.expect("while");
      const test = parenthesised(cursor);
      cursor.accept(";");
      return { kind: "loop", test, body, testsFirst: false, at };
    }
    case "for":
      return forLoop(cursor, at);
    case "switch":
      return { kind: "switch", value: parenthesised(cursor), body: statement(cursor), at };
    case "case": {
      const first = assignment(cursor);
      const value = cursor.accept("...") ? (assignment(cursor), OPAQUE) : first;
      cursor.expect(":");
      return { kind: "case", value };
    }
    case "default":
      cursor.expect(":");
      return { kind: "case" };
    case "return": {
      const isBare = cursor.is(";") || cursor.peek().kind === "end";
      return terminated(cursor, { kind: "return", value: isBare ? void 0 : expression2(cursor), at });
    }
    case "goto":
      if (!cursor.accept("*")) return terminated(cursor, { kind: "goto", labels: [cursor.take().text] });
      return terminated(cursor, { kind: "block", body: [evaluate(expression2(cursor)), { kind: "goto", labels: [] }] });
    case "break":
    case "continue":
      return terminated(cursor, { kind: text });
    case "asm":
    case "__asm":
    case "__asm__":
    case "asm_inline":
    case "asm_volatile_goto":
    case "asm_goto_output":
      return assembly(cursor, at);
    default:
      cursor.position--;
      return void 0;
  }
}
function plainStatement(cursor) {
  const { kind, text, at } = cursor.peek();
  if (kind === "directive") return conditional(cursor);
  if (text === "{") return { kind: "block", body: block(cursor) };
  if (cursor.accept(";")) return EMPTY;
  if (kind === "name") {
    const known11 = keywordStatement(cursor);
    if (known11) return known11;
    if (cursor.is(":", 1)) {
      cursor.position += 2;
      return { kind: "label", label: text };
    }
    if (CLEANUP_MACROS.has(text) && cursor.is("(", 1)) return cleanup(cursor);
    if (text !== "else" && startsDeclaration(cursor)) {
      return terminated(cursor, { kind: "declaration", variables: declaration(cursor) });
    }
    if (headsStatement(cursor)) {
      const test = call(cursor, { kind: "name", name: cursor.take().text, at });
      if (!LOOP_MACRO.test(text) && !cursor.is("{"))
        return { kind: "block", body: [evaluate(test), statement(cursor)] };
      const loop = { kind: "loop", test: OPAQUE, body: statement(cursor), testsFirst: true, at };
      return { kind: "block", body: [evaluate(test), loop] };
    }
  }
  const value = expression2(cursor);
  return value.kind === "call" && endsList(cursor.peek()) ? evaluate(value) : terminated(cursor, evaluate(value));
}
function statement(cursor) {
  cursor.enter();
  const result = plainStatement(cursor);
  cursor.leave();
  return result;
}

// src/syntax/c/parse-expressions.ts
var PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].flatMap(
    (operators, level) => operators.split(" ").map((operator) => [operator, level + 1])
  )
);
var ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
var PREFIXES = new Set("! ~ - + * &".split(" "));
var STATEMENT_WORDS = new Set("if else for while do switch case default return goto break continue".split(" "));
var COMPILE_TIME = new Set(
  "sizeof alignof __alignof__ __alignof _Alignof _Generic _Static_assert static_assert BUILD_BUG_ON BUILD_BUG_ON_MSG BUILD_BUG_ON_ZERO BUILD_BUG_ON_INVALID ARRAY_SIZE offsetof __builtin_types_compatible_p __same_type typecheck typecheck_fn".split(
    " "
  )
);
var OTHER_KEYWORDS = /* @__PURE__ */ new Set([...STATEMENT_WORDS, ...COMPILE_TIME, "__attribute__", "NULL", "true", "false"]);
var isKeyword = (word) => OTHER_KEYWORDS.has(word) || isTypeWord(word);
var LOOKS_LIKE_TYPE = /_t$|^_*[us](?:8|16|32|64)$|^__[lb]e\d+$/;
var ONE = { kind: "number", value: 1 };
var DIGITS = Array.from({ length: 10 }, (_unused, value) => ({ kind: "number", value }));
function expression2(cursor) {
  let left = assignment(cursor);
  while (cursor.accept(",")) left = { kind: "binary", operator: ",", left, right: assignment(cursor) };
  return left;
}
function assignment(cursor) {
  cursor.enter();
  const { at } = cursor.peek();
  let result = binary(cursor, 1);
  if (cursor.accept("?")) {
    const then = cursor.is(":") ? void 0 : expression2(cursor);
    cursor.expect(":");
    result = { kind: "choice", test: result, then, otherwise: assignment(cursor) };
  } else if (!endsExpression(cursor.peek().text) && ASSIGNMENTS.has(cursor.peek().text)) {
    result = { kind: "assign", operator: cursor.take().text, target: result, value: initialiser(cursor), at };
  }
  cursor.leave();
  return result;
}
function initialiser(cursor) {
  if (!cursor.accept("{")) return assignment(cursor);
  cursor.enter();
  const fields = [];
  while (!cursor.accept("}")) {
    if (cursor.accept(",")) continue;
    const { at } = cursor.peek();
    const path2 = [];
    while (cursor.is(".") || cursor.is("[")) {
      if (cursor.accept(".")) path2.push(cursor.take().text);
      else path2.push((cursor.skipBrackets(), ""));
    }
    if (path2.length > 0) cursor.accept("=");
    fields.push({ path: path2, value: initialiser(cursor), at });
  }
  cursor.leave();
  return { kind: "initialiser", fields };
}
var MAX_OPERATORS = 1e3;
var endsExpression = (text) => text === "," || text === ")" || text === ";";
function binary(cursor, lowest) {
  let left = unary(cursor);
  for (let count = 0; ; count++) {
    if (count > MAX_OPERATORS) cursor.fail(`an expression has more than ${MAX_OPERATORS} operators`);
    const operator = cursor.peek().text;
    const level = endsExpression(operator) ? 0 : PRECEDENCE.get(operator) ?? 0;
    if (level < lowest) return left;
    cursor.take();
    left = { kind: "binary", operator, left, right: binary(cursor, level + 1) };
  }
}
function startsCast(cursor) {
  const first = cursor.peek(1);
  if (first.kind !== "name" || STATEMENT_WORDS.has(first.text)) return false;
  if (isTypeWord(first.text)) return true;
  if (cursor.peek(2).kind === "name") return isTypeWord(cursor.peek(2).text) || first.text.startsWith("__force");
  let ahead = 2;
  while (cursor.is("*", ahead) || cursor.is("const", ahead)) ahead++;
  if (cursor.is("[", ahead)) return cursor.is("{", cursor.pastBrackets(0));
  if (!cursor.is(")", ahead)) return cursor.is("(", 2) && cursor.is("*", 3) && cursor.is(")", 4);
  const { kind, text } = cursor.peek(ahead + 1);
  if (ahead > 2 || kind === "number" || kind === "literal" || text === "{" || text === "~" || text === "!") return true;
  if (kind === "name") return !STATEMENT_WORDS.has(text);
  return (text === "(" || PREFIXES.has(text)) && LOOKS_LIKE_TYPE.test(first.text);
}
function unary(cursor) {
  const { kind, text, at } = cursor.peek();
  if (kind !== "punctuator") return postfix(cursor, primary(cursor));
  cursor.enter();
  let result;
  if (PREFIXES.has(text) || text === "&&")
    result = { kind: "unary", operator: cursor.take().text, operand: unary(cursor) };
  else if (cursor.accept("++") || cursor.accept("--")) result = step(text, unary(cursor), at);
  else if (text === "(" && startsCast(cursor)) {
    const type = typeName(new Cursor(cursor.skipBrackets()));
    if (cursor.is("{")) result = postfix(cursor, { kind: "cast", type, operand: initialiser(cursor) });
    else result = { kind: "cast", type, operand: unary(cursor) };
  } else result = postfix(cursor, primary(cursor));
  cursor.leave();
  return result;
}
var step = (operator, target, at) => ({
  kind: "assign",
  operator: operator === "++" ? "+=" : "-=",
  target,
  value: ONE,
  at
});
function numberOf(text) {
  if (text.length === 1) return DIGITS[Number(text)] ?? OPAQUE;
  const digits = text.replace(/[ul]+$/i, "");
  const value = /^0\d+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  return Number.isNaN(value) ? OPAQUE : { kind: "number", value };
}
function literal(cursor) {
  let text = "";
  for (let token = cursor.peek(); ; token = cursor.peek()) {
    if (token.kind === "literal") text += cursor.take().text;
    else if (token.kind !== "name" || STATEMENT_WORDS.has(token.text)) return { kind: "literal", text };
    else cursor.position += cursor.is("(", 1) ? cursor.pastBrackets(1) : 1;
  }
}
function primary(cursor) {
  const { kind, text, at } = cursor.peek();
  if (kind === "number") return numberOf(cursor.take().text);
  if (kind === "literal" || kind === "name" && cursor.peek(1).kind === "literal") return literal(cursor);
  if (kind === "name") {
    if (STATEMENT_WORDS.has(text)) cursor.fail();
    cursor.take();
    if (text === "__extension__") return unary(cursor);
    if (!COMPILE_TIME.has(text)) return { kind: "name", name: text, at };
    if (cursor.is("(")) cursor.skipBrackets();
    else unary(cursor);
    return OPAQUE;
  }
  if (!cursor.accept("(")) cursor.fail();
  const inner = cursor.is("{") ? { kind: "statements", body: block(cursor) } : expression2(cursor);
  cursor.expect(")");
  return inner;
}
function postfix(cursor, operand) {
  for (let result = operand; ; ) {
    const { kind, text, at } = cursor.peek();
    if (text === "(") result = configured(call(cursor, result));
    else if (text === "." || text === "->") {
      cursor.take();
      if (cursor.peek().kind !== "name") cursor.fail();
      result = { kind: "member", object: result, name: cursor.take().text };
    } else if (cursor.accept("[")) {
      result = { kind: "index", object: result, index: expression2(cursor) };
      cursor.expect("]");
    } else if (text === "++" || text === "--") result = step(cursor.take().text, result, at);
    else return kind === "literal" ? literal(cursor) : result;
  }
}
function configured(plain2) {
  const [option] = plain2.values;
  const condition = plain2.callee.kind === "name" && option?.kind === "name" && configTest(plain2.callee.name, option.name);
  return condition ? { kind: "config", condition } : plain2;
}
function call(cursor, callee) {
  const at = callee.kind === "name" ? callee.at : cursor.peek(-1).at;
  cursor.expect("(");
  const values = [];
  if (!cursor.is(")")) {
    do
      values.push(argument(cursor));
    while (cursor.accept(","));
  }
  return { kind: "call", callee, values, at, end: cursor.expect(")").at + 1 };
}
function argument(cursor) {
  const start = cursor.position;
  const startsType = isTypeWord(cursor.peek().text);
  const value = startsType || cursor.is("{") ? void 0 : cursor.attempt(() => assignment(cursor));
  if (value && (cursor.is(",") || cursor.is(")"))) return value;
  cursor.position = start;
  const tokens = [];
  for (let depth = 0; depth > 0 || !(cursor.is(",") || cursor.is(")")); tokens.push(cursor.take())) {
    const { kind, text } = cursor.peek();
    if (kind === "end") cursor.fail("a bracket is never closed");
    depth += Number(opensBracket(text)) - Number(closesBracket(text));
  }
  const inner = new Cursor(tokens);
  const holdsCode = tokens.some(({ text }) => text === ";" || STATEMENT_WORDS.has(text));
  if (holdsCode) return { kind: "statements", body: inner.attempt(() => statementsIn(inner)) ?? [] };
  if (inner.is("{")) return inner.attempt(() => initialiser(inner)) ?? OPAQUE;
  if (startsType || tokens.at(-1)?.text === "*") return { kind: "type", type: typeName(inner) };
  const calls = tokens.some(
    ({ kind, text }, position) => text === "(" && kind === "punctuator" && isCallee(tokens[position - 1])
  );
  return calls ? cursor.fail("an argument is no expression") : OPAQUE;
}
var isCallee = (token) => token?.kind === "name" && /^_?[a-z]/.test(token.text);

// src/syntax/c/entities.ts
var COMMENT = /\/\*[^]*?(?:\*\/|$)\s*|\/\/.*\s*/g;
var isMacro = ({ kind }) => kind === "macro" || kind === "constant";
var isExport = ({ name }) => name.startsWith("EXPORT_");
var isMarker = ({ kind, name, text, bodyStart, end }) => kind === "constant" && text.slice(bodyStart, end).trim() === name;
var headTokens = (entity) => tokenize(entity.text, entity.start, entity.bodyStart, true);
var bodyTokens = (entity) => tokenize(entity.text, entity.bodyStart, entity.end, isMacro(entity));
var namesCalledIn = (entity) => bodyTokens(entity).filter(
  ({ kind, text }, position, tokens) => kind === "name" && tokens[position + 1]?.text === "(" && !isKeyword(text)
).map(({ text }) => text);
var textOf = ({ text, start, end }) => text.slice(start, end);
var bodySize = annotation(({ text, bodyStart, end }) => {
  const body = text.slice(bodyStart, end);
  return body.includes("/") ? body.replace(COMMENT, "").length : body.length;
});
var hasAttribute = (entity, attribute) => entity.kind === "function" && attribute.test(entity.text.slice(entity.start, entity.bodyStart));

// src/program/consulted.ts
import { createHash as createHash2 } from "node:crypto";
var ConsultedFile = class {
  constructor(file) {
    this.file = file;
  }
  file;
  names = /* @__PURE__ */ new Set();
  words = /* @__PURE__ */ new Set();
  isReadWhole = false;
  get text() {
    this.isReadWhole = true;
    return this.file.text;
  }
  get outline() {
    this.isReadWhole = true;
    return this.file.outline;
  }
  get includes() {
    return this.file.includes;
  }
  get quotedIncludes() {
    return this.file.quotedIncludes;
  }
  get isGenerated() {
    return this.file.isGenerated;
  }
  named(name) {
    this.names.add(name);
    return this.file.named(name);
  }
  mentioning(word) {
    this.words.add(word);
    return this.file.mentioning(word);
  }
  lineAt(offset) {
    return this.file.lineAt(offset);
  }
  /** Undefined if any part of the file may matter. */
  get questions() {
    return this.isReadWhole ? void 0 : { names: [...this.names].join("\n"), words: [...this.words].join("\n") };
  }
};
function answersOf(file, { names, words: words2 }) {
  const answers2 = [
    ...names.split("\n").map((name) => file.named(name)),
    ...words2.split("\n").map((word) => file.mentioning(word))
  ];
  const asked = new Set(answers2.flat());
  const entities = file.outline.entities.filter((entity) => asked.has(entity));
  const positions = new Map(entities.map((entity, position) => [entity, position]));
  const hash = createHash2("sha1").update(
    JSON.stringify([
      file.includes,
      file.quotedIncludes,
      file.isGenerated,
      answers2.map((found) => found.map((one) => positions.get(one)))
    ])
  );
  for (const entity of entities) {
    const { kind, name, isStatic, when, text, bodyStart, start, end } = entity;
    hash.update(JSON.stringify([kind, name, isStatic, when])).update(bodyStart < start ? text.slice(bodyStart, end) : textOf(entity));
  }
  return { digest: hash.digest("base64"), entities };
}
var spansOf = (file, entities) => entities.map(({ generatedAt, start, end }) => [file.lineAt(generatedAt ?? start), file.lineAt(generatedAt ?? end)]);

// src/program/build.ts
var PREDEFINED = new Map([
  ...["__KERNEL__", "__GNUC__", "__linux__"].map((name) => [name, true]),
  ..."__ASSEMBLY__ __ASSEMBLER__ __cplusplus __CHECKER__ __GENKSYMS__ __BINDGEN__ BUILD_VDSO __KVM_NVHE_HYPERVISOR__ __DISABLE_EXPORTS".split(" ").map((name) => [name, false])
]);
var MAX_USERS_OF_SWITCH = 12;
var isDefault = ({ when, name }) => when !== true && JSON.stringify(when).includes(`"${name}"`);
var Build = class {
  constructor(tree, kconfig, index, files, consulted) {
    this.tree = tree;
    this.kconfig = kconfig;
    this.index = index;
    this.files = files;
    this.consulted = consulted;
  }
  tree;
  kconfig;
  index;
  files;
  consulted;
  /** All that has been asked of the index. */
  lookups = [];
  answers = /* @__PURE__ */ new Map();
  opened = /* @__PURE__ */ new Map();
  built = /* @__PURE__ */ new Map();
  fileConditions = /* @__PURE__ */ new Map();
  /** By file, then by the condition as it is written there. */
  settled = /* @__PURE__ */ new Map();
  liveness = /* @__PURE__ */ new Map();
  truths = /* @__PURE__ */ new Map();
  archMacros = /* @__PURE__ */ new Map();
  file(path2) {
    return this.opened.get(path2) ?? remember(this.opened, path2, () => this.open(path2));
  }
  /** The files in which a name stands in one of these roles, without those of other architectures. */
  filesWith(name, ...roles) {
    return remember(this.answers, `${name} ${roles.join()}`, () => {
      this.lookups.push([name, ...roles]);
      return filesWith(this.index, name, ...roles).filter((path2) => this.isOurs(path2));
    });
  }
  /** Whether a name may stand in a file in one of these roles. Only the definitions that mention it decide that. */
  fileHas(path2, name, roles) {
    if (this.consulted) this.file(path2).mentioning(name);
    return fileHas(this.index, path2, name, roles);
  }
  /** um builds a part of x86, in `arch/x86/um`. */
  isOurs(path2) {
    const [home, { arch }] = [archOf(path2), this.kconfig];
    if (home === void 0) return true;
    const guest = path2.split("/")[2] ?? "";
    return guest === arch || home === arch && !this.tree.exists(`arch/${guest}/Kconfig`);
  }
  isBuilt(path2) {
    return remember(this.built, path2, () => {
      if (!this.isOurs(path2) || isOutsideKernel(path2) || isLinkedApart(path2)) return false;
      if (path2.endsWith(".c") && isInVdsoFolder(path2) && !this.kconfig.isLinked(path2)) return false;
      return this.isPossible(this.fileCondition(path2));
    });
  }
  /** What Kbuild needs to compile a file. One that no Makefile names is compiled with the files that include it. */
  fileCondition(path2) {
    return remember(this.fileConditions, path2, () => {
      if (!path2.endsWith(".c")) return true;
      const own = this.kconfig.buildCondition(path2);
      const hosts = own === false || this.kconfig.isLinked(path2) ? [] : this.includers(path2);
      this.fileConditions.set(path2, own);
      const ways = hosts.flatMap(
        (host) => this.includesOf(path2, host).map(({ when }) => and(this.fileCondition(host), this.settle(when, host)))
      );
      return ways.length > 0 ? or(...ways) : own;
    });
  }
  /** The files that include one by its name. */
  includers(path2) {
    const name = baseName(path2);
    return this.filesWith(name, Role.include).filter((other) => this.includesOf(path2, other).length > 0);
  }
  /** Whether a file includes a `.c` file. */
  includesSource(file) {
    return this.file(file).includes.some(({ path: path2 }) => path2.endsWith(".c"));
  }
  /** The lines of one file that include another. */
  includesOf(path2, includer) {
    return this.file(includer).includes.filter((one) => `/${path2}`.endsWith(`/${one.path.replace(/^(\.\.?\/)+/, "")}`));
  }
  /** What Kbuild and the preprocessor need to compile an entity. */
  conditionOf({ file, when }) {
    return and(this.fileCondition(file), this.settle(when, file));
  }
  isLive(entity) {
    const known11 = remember(this.liveness, entity.file, () => /* @__PURE__ */ new Map());
    return remember(known11, entity.when, () => this.isBuilt(entity.file) && this.isPossible(this.conditionOf(entity)));
  }
  isPossible(condition) {
    return typeof condition === "boolean" ? condition : this.kconfig.isPossible(condition);
  }
  /** Whether a condition that is written in `file` holds in all, none or some of the RT configurations. */
  truth(written, file) {
    const condition = this.settle(written, file);
    return remember(this.truths, condition, () => {
      if (!this.isPossible(condition)) return "never";
      return condition === true || !this.isPossible({ not: condition }) ? "always" : "sometimes";
    });
  }
  /** A condition with each `defined(MACRO)` replaced by what it takes to define that macro, where the tree tells. */
  settle(condition, file) {
    if (typeof condition === "boolean") return condition;
    const known11 = remember(this.settled, file, () => /* @__PURE__ */ new Map());
    return remember(
      known11,
      condition,
      () => mapAtoms(condition, (atom) => "macro" in atom ? this.whenDefined(atom.macro, file) ?? atom : atom)
    );
  }
  open(path2) {
    const file = this.files.read(this.tree, path2);
    return this.consulted ? remember(this.consulted, path2, () => new ConsultedFile(file)) : file;
  }
  whenDefined(name, file) {
    const predefined = PREDEFINED.get(name);
    if (predefined !== void 0) return predefined;
    const own = this.file(file).named(name).filter(isMacro);
    const hasDefault = own.some(isDefault);
    const others = this.definedByArch(name).filter((macro) => macro.file !== file);
    const definitions = [...hasDefault ? [] : own, ...others];
    const optionsOf = ({ when, file: header }) => and(
      header === file || !isOnePlatformsHeader(header) || { opaque: `the platform of ${header}` },
      mapAtoms(
        when,
        (atom) => "macro" in atom ? PREDEFINED.get(atom.macro) ?? this.isGuardOf(atom.macro, when) : atom
      )
    );
    if (definitions.length > 0 || hasDefault) return or(...definitions.map(optionsOf));
    return this.isUnusedSwitch(name, file) ? false : void 0;
  }
  /** A macro that a driver tests and nothing defines for it. Its author turns it on by hand, to debug. */
  isUnusedSwitch(name, file) {
    if (!file.startsWith("drivers/") || name.startsWith("_")) return false;
    const folder = folderOf(file);
    const paths = this.filesWith(name, Role.definition, Role.reference);
    const isUndefined = paths.every((path2) => folderOf(path2) === folder && this.file(path2).named(name).length === 0);
    if (!isUndefined && !this.isPerFileSwitch(name, file, paths)) return false;
    const above = folder.split("/").map((_part, position, parts) => parts.slice(0, position + 1).join("/"));
    const makefiles = above.flatMap((one) => [`${one}/Makefile`, `${one}/Kbuild`]);
    return !["Makefile", ...makefiles].some((path2) => this.tree.read(path2)?.includes(name));
  }
  /** Whether only source files name a macro, and some define it for themselves. It then comes from nowhere else. */
  isPerFileSwitch(name, file, users) {
    return users.length <= MAX_USERS_OF_SWITCH && users.every((path2) => path2.endsWith(".c")) && users.some(
      (path2) => this.file(path2).named(name).some((entity) => isMacro(entity) && !isDefault(entity))
    ) && this.includers(file).length === 0 && !this.includesSource(file);
  }
  /** Inside `#ifndef GUARD` the guard is not defined yet. Nothing is known of any other macro. */
  isGuardOf(macro, when) {
    return JSON.stringify(when).includes(`{"not":{"macro":"${macro}"}}`) ? false : { macro };
  }
  /** Besides the architecture's own, a name that one header in `include/linux` derives from the options. */
  definedByArch(name) {
    return remember(this.archMacros, name, () => {
      const paths = this.filesWith(name, Role.definition);
      const macrosIn = (path2) => this.file(path2).named(name).filter(isMacro);
      const derived = paths.length === 1 && paths[0]?.startsWith("include/linux/") ? paths.flatMap(macrosIn) : [];
      if (derived.length > 0 && derived.every(({ when }) => JSON.stringify(when).includes('"symbol"'))) return derived;
      return paths.filter((path2) => path2.startsWith("arch/") && isPublicHeader(path2)).flatMap(macrosIn);
    });
  }
};

// src/syntax/c/macros.ts
var readMacro = annotation((entity) => {
  const list2 = headTokens(entity).slice(1);
  const parameters = list2.flatMap(({ kind, text }, position) => {
    if (text === "..." && list2[position - 1]?.kind !== "name") return "__VA_ARGS__";
    return kind === "name" ? text : [];
  });
  return { parameters, isVariadic: list2.at(-2)?.text === "...", replacement: bodyTokens(entity) };
});
function paste(left, right) {
  const isWord = isNameCharacter(left.text.charCodeAt(0));
  return { kind: isWord ? left.kind : right.kind, text: left.text + right.text, at: left.at };
}
function substitute({ parameters, isVariadic, replacement }, values, at) {
  const last = parameters.length - 1;
  const comma = { kind: "punctuator", text: ",", at };
  const valueOf = (position) => isVariadic && position === last ? values.slice(last).flatMap((value, index) => index > 0 ? [comma, ...value] : value) : values[position] ?? [];
  const result = [];
  let wasEmpty = false;
  for (let index = 0; index < replacement.length; index++) {
    const { kind, text } = replacement[index];
    if (text === "##") continue;
    if (text === "#") {
      result.push({ kind: "literal", text: '""', at });
      index++;
      continue;
    }
    const position = kind === "name" ? parameters.indexOf(text) : -1;
    const tokens = position < 0 ? [{ kind, text, at }] : valueOf(position);
    const [left, right] = [result.at(-1), tokens[0]];
    const isPasted = replacement[index - 1]?.text === "##" && !wasEmpty;
    if (isPasted && left?.text === ",") {
      if (!right) result.pop();
      for (const token of tokens) result.push(token);
    } else if (isPasted && left && right) {
      result[result.length - 1] = paste(left, right);
      for (const token of tokens.slice(1)) result.push(token);
    } else for (const token of tokens) result.push(token);
    wasEmpty = tokens.length === 0 && !isPasted;
  }
  return result;
}

// src/syntax/c/preprocess.ts
var MAX_TOKENS = 5e5;
var MAX_EXPANSION_DEPTH = 32;
var isBoundary = (token) => token === void 0 || token.kind === "directive" || token.kind === "punctuator" && ";{}:".includes(token.text);
var balanceOf = ({ tokens }) => tokens.reduce((depth, { text }) => depth + Number(opensBracket(text)) - Number(closesBracket(text)), 0);
function isWhole({ tokens }) {
  let depth = 0;
  for (const { text } of tokens)
    if ((depth += Number(opensBracket(text)) - Number(closesBracket(text))) < 0) return false;
  return depth === 0 && isBoundary(tokens.at(-1)) && tokens[0]?.text !== "else";
}
var Conditionals = class {
  constructor(tokens, surroundings, choice, keepsBranches) {
    this.tokens = tokens;
    this.surroundings = surroundings;
    this.choice = choice;
    this.keepsBranches = keepsBranches;
  }
  tokens;
  surroundings;
  choice;
  keepsBranches;
  /** Whether an arm was left out that another reading would take. */
  hasOtherArms = false;
  position = 0;
  settle() {
    const result = this.upToArmEnd();
    while (this.position < this.tokens.length) {
      const { keyword } = readDirective(this.tokens[this.position++]);
      const rest = this.upToArmEnd();
      if (keyword === "endif") for (const token of rest) result.push(token);
    }
    return result;
  }
  upToArmEnd() {
    const result = [];
    for (let token; token = this.tokens[this.position]; ) {
      const keyword = token.kind === "directive" ? readDirective(token).keyword : void 0;
      if (keyword !== void 0 && /^(?:el|endif)/.test(keyword)) break;
      if (keyword?.startsWith("if")) for (const kept of this.group(result.at(-1))) result.push(kept);
      else {
        if (keyword === void 0) result.push(token);
        this.position++;
      }
    }
    return result;
  }
  group(before) {
    const arms = [];
    let earlier = false;
    let directive;
    while (directive = this.tokens[this.position++]) {
      const { keyword, rest } = readDirective(directive);
      if (keyword === "endif") break;
      const own = keyword === "else" || directiveCondition(keyword, rest);
      const condition = and(not(earlier), own);
      const tokens = this.upToArmEnd();
      arms.push({ directive, condition, tokens: this.surroundings.isPossible(condition) ? tokens : [] });
      earlier = or(earlier, own);
    }
    const standsAlone = isBoundary(before) && this.tokens[this.position]?.text !== "else";
    if (directive && this.keepsBranches && standsAlone && arms.every(isWhole)) {
      return [...arms.flatMap((arm) => [arm.directive, ...arm.tokens]), directive];
    }
    const possible = arms.filter(({ tokens }) => tokens.length > 0);
    if (possible.length > 1) this.hasOtherArms = true;
    const isSkipped = this.choice === "last" && possible.some((arm) => balanceOf(arm) !== 0);
    if (isSkipped && arms.length === 1 && this.surroundings.isPossible(not(earlier))) return [];
    return possible.at(this.choice === "first" ? 0 : -1)?.tokens ?? [];
  }
};
var BLOCK_HEADS = /* @__PURE__ */ new Set(["if", "for", "while", "switch", "scoped_guard", "scoped_cond_guard", "scoped_class"]);
function makesCalleeOrMember({ parameters, replacement }, position) {
  const text = (offset) => replacement[position + offset]?.text;
  const isPasted = text(-1) === "##" && text(-2) !== ",";
  const isMember = text(-1) === "." || text(-1) === "->";
  const isCalled = text(1) === "(" || text(1) === ")" && text(2) === "(";
  if (isPasted) return isCalled || text(-3) === "(" && /^static_call/.test(text(-4) ?? "");
  return isMember && (isCalled || parameters.includes(text(0) ?? "") || text(1) === "##");
}
var isSyntax = annotation((entity) => {
  const macro = readMacro(entity);
  const { parameters, replacement } = macro;
  const [first = "", second] = replacement.map(({ text }) => text);
  const last = replacement.at(-1)?.text ?? "";
  const isFragment2 = /^[.[{]$/.test(first) || last === "," || last === "{" || first === "}" || first === "case";
  const isLiteral = first === "(" && replacement[closingBracket(replacement, 0) + 1]?.text === "{";
  const headsBlock = BLOCK_HEADS.has(first) || last === "else";
  const declares = isTypeWord(first) || CLEANUP_MACROS.has(first) || first !== "do" && /^\w+$/.test(`${first}${second}`);
  if (isFragment2 || isLiteral || headsBlock || declares && second !== void 0) return true;
  return replacement.some(({ kind, text }, position) => {
    if (kind !== "name") return false;
    const runsArgument = parameters.includes(text) && isBoundary(replacement[position - 1]) && replacement[position + 1]?.text === ";";
    const isResult = replacement[position + 2]?.text === "}" && replacement[position + 3]?.text === ")";
    return text === "return" || text === "goto" || runsArgument && !isResult || makesCalleeOrMember(macro, position);
  });
});
function endsWithDesignated(tokens) {
  let start = tokens.length - 1;
  while (start > 0 && !/^[,{(]$/.test(tokens[start - 1]?.text ?? "")) start--;
  return tokens[start]?.text === ".";
}
var startsMember = (token) => token?.text === "." || token?.text === "->";
var Expander = class {
  constructor(surroundings, expandsAll) {
    this.surroundings = surroundings;
    this.expandsAll = expandsAll;
  }
  surroundings;
  expandsAll;
  active = [];
  produced = 0;
  expand(tokens, result = []) {
    for (let position = 0; position < tokens.length; position++) {
      const token = tokens[position];
      if (token.kind !== "name") {
        result.push(token);
        continue;
      }
      const isCalled = tokens[position + 1]?.text === "(";
      if (token.text === "__UNIQUE_ID" && isCalled && tokens[position + 3]?.text === ")") {
        result.push({ ...token, text: `${token.text}_${tokens[position + 2]?.text}` });
        position += 3;
        continue;
      }
      const entity = this.macroAt(token, result, tokens[position + 1]);
      if (!entity || entity.kind === "macro" && !isCalled || !this.expandsAll && startsMember(result.at(-1))) {
        result.push(token);
        continue;
      }
      const close = entity.kind === "macro" ? closingBracket(tokens, position + 1) : position;
      const values = splitArguments(tokens, position + 1, close).map(
        (value) => value.length > 1 ? this.expand(value) : value
      );
      const macro = readMacro(entity);
      if (values.length < macro.parameters.length - 1) {
        result.push(token);
        continue;
      }
      const replacement = substitute(macro, values, token.at);
      if ((this.produced += replacement.length) > MAX_TOKENS || this.active.length > MAX_EXPANSION_DEPTH) {
        throw new Unparsable(
          token.at,
          `its macros expand to more than ${MAX_TOKENS} tokens or ${MAX_EXPANSION_DEPTH} levels`
        );
      }
      this.active.push(token.text);
      this.expand(replacement, result);
      this.active.pop();
      position = close;
    }
    return result;
  }
  macroAt({ text }, earlier, after) {
    if (after?.text === "(" || this.expandsAll) return this.macroFor(text);
    const before = earlier.at(-1);
    if (before?.text === "," && (after?.text === "," || after?.text === "}") && endsWithDesignated(earlier)) {
      const entity2 = this.active.includes(text) ? void 0 : this.surroundings.macro(text);
      return entity2?.kind === "constant" && readMacro(entity2).replacement[0]?.text === "." ? entity2 : void 0;
    }
    const isStatement = (after?.kind === "name" || after?.text === ";") && isBoundary(before) && !this.active.includes(text);
    const entity = isStatement && !isKeyword(text) ? this.surroundings.macro(text) : void 0;
    const isCode = entity?.kind === "constant" && readMacro(entity).replacement.some((token) => /^[(;]$/.test(token.text));
    return isCode && !readMacro(entity).replacement[0]?.text.startsWith("__") ? entity : void 0;
  }
  /** The macro that a name is expanded as, if it is. */
  macroFor(name, depth = 0) {
    const entity = isKeyword(name) ? void 0 : this.surroundings.macro(name);
    if (!entity || CLEANUP_MACROS.has(name) || LOOP_MACRO.test(name) || this.active.includes(name)) return void 0;
    if (this.expandsAll) return entity;
    if (entity.kind !== "macro") return void 0;
    if (isSyntax(entity)) return entity;
    const [first, second] = readMacro(entity).replacement;
    return first && second?.text === "(" && depth < 4 && this.macroFor(first.text, depth + 1) ? entity : void 0;
  }
};

// src/syntax/c/bail-outs.ts
var LOGS_ERROR = /^(?:pr|dev)_(?:emerg|alert|crit|err|warn)(?:_once|_ratelimited)?$/;
function jumpsAway(statement2) {
  if (statement2?.kind === "block") return statement2.body.length <= 4 && jumpsAway(statement2.body.at(-1));
  return statement2 !== void 0 && ["return", "goto", "break", "continue"].includes(statement2.kind);
}
function onlyLogsError(statement2) {
  if (statement2?.kind === "block") return statement2.body.length > 0 && statement2.body.every(onlyLogsError);
  const call2 = statement2?.kind === "expression" ? statement2.expression : void 0;
  return call2?.kind === "call" && LOGS_ERROR.test(calledName(call2) ?? "");
}
function bailingSideOf({ then, otherwise }) {
  for (const givesUp2 of otherwise ? [jumpsAway, onlyLogsError] : [jumpsAway])
    if (givesUp2(then) !== givesUp2(otherwise)) return Number(givesUp2(otherwise));
  return -1;
}
function testAround(body) {
  const last = body.at(-1);
  if (body.length === 1 && last?.kind === "block") return testAround(last.body);
  const isAlone = last?.kind === "if" && body.every((one) => one === last || one.kind === "declaration");
  return isAlone && !last.otherwise && !jumpsAway(last.then) ? last : void 0;
}

// src/syntax/c/flow-graph.ts
var NO_NODES = [];
var FlowNode = class {
  constructor(id, kind, at) {
    this.id = id;
    this.kind = kind;
    this.at = at;
  }
  id;
  kind;
  at;
  /** A branch has two successors, the first for a true test. A `jump` may have any number. */
  next = NO_NODES;
  /** Of a `call`. For a `release`, the constructor's call whose effects end here. */
  call = void 0;
  /** Of an `assign`. */
  target = void 0;
  /** What is assigned, tested or returned. A call in it stands for the result of its own node. */
  value = void 0;
  hint = void 0;
  /** Of a branch with a hint: the successor that the hinted expression leads to when it is true. */
  hintedSide = 0;
  /** Of a branch: the successor, if any, that only bails out of the function or the loop. */
  bailingSide = -1;
  /** Of a test that bails out only together with later ones, as `a` in `if (a && b) return`: the side that goes on. */
  onwardSide = -1;
  /** The list is made anew each time, since one that has grown has room for 17, and there are millions. */
  leadTo(side, node) {
    const next = new Array(Math.max(this.next.length, side + 1));
    this.next.forEach((other, position) => next[position] = other);
    next[side] = node;
    this.next = next;
  }
};
function postDominators(nodes) {
  const exit = nodes.length;
  const filled = () => new Array(exit + 1).fill(-1);
  const after = (id, side) => nodes[id].next[side]?.id ?? exit;
  const sidesOf = (id) => nodes[id].next.length || 1;
  const lastEdge = filled();
  const sources = [];
  const earlierEdges = [];
  for (let id = 0; id < exit; id++) {
    for (let side = 0; side < sidesOf(id); side++) {
      earlierEdges.push(lastEdge[after(id, side)]);
      lastEdge[after(id, side)] = sources.push(id) - 1;
    }
  }
  const rank = filled();
  const order = [];
  rank[exit] = 0;
  for (const stack = [exit]; stack.length > 0; ) {
    const id = stack[stack.length - 1];
    const edge = lastEdge[id];
    if (edge < 0) {
      rank[id] = order.push(stack.pop());
      continue;
    }
    lastEdge[id] = earlierEdges[edge];
    const earlier = sources[edge];
    if (rank[earlier] !== -1) continue;
    rank[earlier] = 0;
    stack.push(earlier);
  }
  const parent = filled();
  parent[exit] = exit;
  const meet = (one, other) => {
    while (one !== other) {
      if (rank[one] < rank[other]) one = parent[one];
      else other = parent[other];
    }
    return one;
  };
  order.pop();
  order.reverse();
  for (let isChanged = true; isChanged; ) {
    isChanged = false;
    for (const id of order) {
      let found = -1;
      for (let side = 0; side < sidesOf(id); side++) {
        const target = after(id, side);
        if (parent[target] !== -1) found = found < 0 ? target : meet(found, target);
      }
      if (found !== parent[id]) isChanged = true;
      parent[id] = found;
    }
  }
  return parent;
}
function controlDependences({ nodes }) {
  const dependences = new Array(nodes.length);
  if (nodes.every(({ next }) => next.length < 2)) return dependences;
  const parent = postDominators(nodes);
  for (const branch of nodes) {
    if (branch.next.length < 2) continue;
    branch.next.forEach((first, side) => {
      const own = [{ branch, side }];
      for (let { id } = first; id >= 0 && id < nodes.length && id !== parent[branch.id]; id = parent[id]) {
        if (id > branch.id) dependences[id] = dependences[id]?.concat(own) ?? own;
      }
    });
  }
  return dependences;
}

// src/syntax/c/lower.ts
var TRANSPARENT = new Set(
  "likely unlikely likely_notrace unlikely_notrace READ_ONCE data_race __builtin_expect".split(" ")
);
var WARNING = /^(?:\w+_)?WARN(?:_ON)?(?:_ONCE|_RATELIMIT|_SMP)?$|^DEBUG_LOCKS_WARN_ON$/;
var FATAL_ASSERTION = /^(?:\w+_)?BUG_ON$/;
var number = (value) => ({ kind: "number", value });
var Lowering = class {
  constructor(locals) {
    this.locals = locals;
    this.add("jump");
  }
  locals;
  nodes = [];
  ends = [];
  scopes = [];
  breaks = [];
  continues = [];
  switches = [];
  labels = /* @__PURE__ */ new Map();
  gotos = [];
  temporaries = 0;
  /** The offset of the statement being lowered. */
  at = 0;
  /** The `if` that holds the whole body, which is an early return turned round. */
  outermostTest;
  /** Adds one reading of the body, as a further successor of the entry. With `hasValue`, its last expression is returned. */
  addBody(body, end, hasValue) {
    const entry = this.nodes[0];
    [this.ends, this.labels, this.gotos] = [[[entry, entry.next.length]], /* @__PURE__ */ new Map(), []];
    this.outermostTest = testAround(body);
    this.add("jump");
    const value = hasValue ? this.valueOfStatements(body) : (this.scoped(() => this.list(body)), void 0);
    this.add("return", end).value = value;
    this.ends = [];
    this.resolveGotos();
  }
  add(kind, at = this.at) {
    const node = new FlowNode(this.nodes.length, kind, at);
    this.nodes.push(node);
    this.connect(node);
    this.ends = [[node, 0]];
    return node;
  }
  connect(node) {
    for (const end of this.ends) end[0].leadTo(end[1], node);
    this.ends = [];
  }
  declare(variable) {
    if (!this.locals.has(variable.name)) this.locals.set(variable.name, variable);
  }
  temporary() {
    const name = `$${this.temporaries++}`;
    this.declare({ name, type: { name: "" }, at: this.at });
    return { kind: "name", name, at: this.at };
  }
  scoped(lower) {
    const scope = { cleanups: [], labels: [] };
    this.scopes.push(scope);
    const result = lower();
    if (scope.cleanups.length > 0) this.leave([scope]);
    this.scopes.pop();
    return result;
  }
  leave(scopes) {
    if (this.ends.length === 0 || scopes.every(({ cleanups }) => cleanups.length === 0)) return;
    for (const { cleanups } of scopes.toReversed()) for (const cleanup2 of cleanups.toReversed()) cleanup2();
  }
  resolveGotos() {
    const computed = this.gotos.filter(({ labels }) => labels.length === 0);
    this.ends = computed.map(({ node }) => [node, 0]);
    const dispatch = computed.length > 0 ? [{ labels: [...this.labels.keys()], node: this.add("jump"), scopes: [] }] : [];
    for (const { labels, node, scopes } of [...this.gotos, ...dispatch]) {
      for (const label of labels) {
        const target = this.labels.get(label);
        if (!target) continue;
        this.ends = [[node, node.next.length]];
        this.leave(scopes.filter((scope) => !scope.labels.includes(label)));
        this.connect(target);
      }
    }
  }
  list(body) {
    for (const statement2 of body) this.statement(statement2);
  }
  statement(statement2) {
    if ("at" in statement2) this.at = statement2.at;
    switch (statement2.kind) {
      case "block":
        return this.scoped(() => this.list(statement2.body));
      case "expression":
        return this.effectsOf(statement2.expression);
      case "declaration":
        return statement2.variables.forEach((variable) => this.variable(variable));
      case "if": {
        const { test, then, otherwise } = statement2;
        return this.fork(
          test,
          () => this.statement(then),
          () => otherwise && this.statement(otherwise),
          statement2 === this.outermostTest ? 1 : bailingSideOf(statement2)
        );
      }
      case "conditional": {
        const { condition, then, otherwise } = statement2;
        return this.fork(
          { kind: "config", condition },
          () => this.list(then),
          () => this.list(otherwise)
        );
      }
      case "loop":
        return this.loop(statement2);
      case "switch":
        return this.switch(statement2);
      case "case":
        this.switches.at(-1)?.cases.push({ value: statement2.value, node: this.add("jump") });
        return;
      case "guard":
        return this.guard(statement2);
      case "return": {
        const value = statement2.value && this.value(statement2.value);
        this.leave(this.scopes);
        this.add("return", statement2.at).value = value;
        this.ends = [];
        return;
      }
      case "goto": {
        const node = this.add("jump");
        const scopes = this.scopes.map((scope) => ({ ...scope, cleanups: [...scope.cleanups] }));
        this.gotos.push({ labels: statement2.labels, node, scopes });
        if (statement2.fallsThrough) this.add("jump");
        else this.ends = [];
        return;
      }
      case "label":
        this.labels.set(statement2.label, this.add("jump"));
        for (const { labels } of this.scopes) labels.push(statement2.label);
        return;
      default: {
        const target = (statement2.kind === "break" ? this.breaks : this.continues).at(-1);
        this.leave(this.scopes.slice(target?.depth ?? 0));
        if (!target) this.add("return");
        target?.ends.push(...this.ends);
        this.ends = [];
      }
    }
  }
  fork(test, then, otherwise, bailingSide = -1) {
    const [yes, no] = this.test(test);
    const [bailing, onward2] = bailingSide === 0 ? [yes, no] : bailingSide === 1 ? [no, yes] : [[], []];
    for (const [node, side] of bailing) node.bailingSide = side;
    for (const [node, side] of onward2) if (node.bailingSide < 0) node.onwardSide = side;
    this.ends = yes;
    then();
    const afterThen = this.ends;
    this.ends = no;
    otherwise();
    this.ends = afterThen.concat(this.ends);
  }
  breakable(targets, lower) {
    const target = { ends: [], depth: this.scopes.length };
    targets.push(target);
    lower();
    targets.pop();
    this.ends = [...this.ends, ...target.ends];
  }
  loop({ test, body, step: step2, testsFirst }) {
    const top = this.add("jump");
    this.breakable(this.breaks, () => {
      let done = [];
      if (testsFirst) [this.ends, done] = this.test(test, "loop");
      this.breakable(this.continues, () => this.statement(body));
      if (step2) this.effectsOf(step2);
      if (!testsFirst) [this.ends, done] = this.test(test, "loop");
      this.connect(top);
      this.ends = done;
    });
  }
  /** One branch for each case comes first. The body then tells what each tests, and where it leads. */
  switch(statement2) {
    const value = this.value(statement2.value);
    const tests = countCases(statement2.body);
    const branches = Array.from({ length: tests }, () => {
      const branch = this.add("branch");
      this.ends = [[branch, 1]];
      return branch;
    });
    const unmatched = this.ends;
    const { cases } = this.switches[this.switches.push({ cases: [] }) - 1];
    this.ends = [];
    this.breakable(this.breaks, () => this.statement(statement2.body));
    this.switches.pop();
    const after = this.ends;
    const labelled = cases.filter((one) => one.value !== void 0);
    if (labelled.length !== tests) throw new Unparsable(statement2.at, "a case label stands inside an expression");
    branches.forEach((branch, position) => {
      const { value: right = OPAQUE, node } = labelled[position];
      branch.value = { kind: "binary", operator: "==", left: value, right };
      branch.hint = "case";
      branch.leadTo(0, node);
    });
    const fallback = cases.find((one) => one.value === void 0);
    this.ends = unmatched;
    if (fallback) this.connect(fallback.node);
    this.ends = [...this.ends, ...after];
  }
  guard({ name, variable, enter, body, otherwise }) {
    const open = () => {
      const call2 = this.value(enter);
      const object = variable === void 0 ? call2 : { kind: "name", name: variable, at: call2.at };
      if (variable !== void 0) this.variable({ name: variable, type: { name: "", of: call2 }, at: call2.at });
      if (variable !== void 0) this.store(object, call2, call2.at);
      this.scopes.at(-1)?.cleanups.push(() => {
        if (variable !== void 0) this.call(destructorOf(name), object, call2.at);
        this.add("release", call2.at).call = call2;
      });
      return call2;
    };
    if (!body) return void open();
    const run = () => this.breakable(this.breaks, () => this.breakable(this.continues, () => this.statement(body)));
    this.scoped(() => {
      const result = open();
      if (!otherwise) return run();
      const branch = this.add("branch");
      [branch.value, branch.bailingSide] = [result, 1];
      run();
      const afterBody = this.ends;
      this.ends = [[branch, 1]];
      this.statement(otherwise);
      this.ends = [...afterBody, ...this.ends];
    });
  }
  call(name, value, at) {
    this.add("call", at).call = { kind: "call", callee: { kind: "name", name, at }, values: [value], at, end: at };
  }
  variable(variable) {
    const { name, value, freedBy, at, isPrototype } = variable;
    if (isPrototype && !value) return;
    const object = { kind: "name", name, at };
    this.declare(variable);
    if (value) this.assign(object, value, at);
    if (freedBy !== void 0) this.scopes.at(-1)?.cleanups.push(() => this.call(`__free_${freedBy}`, object, at));
  }
  /** An initialiser becomes one assignment for each of its fields. */
  assign(target, value, at) {
    if (value.kind === "cast" && value.operand.kind === "initialiser") return this.assign(target, value.operand, at);
    if (value.kind !== "initialiser") return this.store(target, this.value(value), at);
    value.fields.forEach((field, position) => {
      if (field.value.kind === "literal" || field.value.kind === "number" && field.path.length === 0) return;
      const path2 = field.path.length > 0 ? field.path : [`#${position}`];
      const part = path2.reduce(
        (object, name) => name === "" ? { kind: "index", object, index: OPAQUE } : { kind: "member", object, name },
        target
      );
      this.assign(part, field.value, field.at);
    });
  }
  store(target, value, at) {
    const node = this.add("assign", at);
    node.target = target;
    node.value = value;
  }
  /** Adds the branches of a test, and returns the ends for true and for false. */
  test(test, hint, isHintInverted = false) {
    if (test.kind === "number") return test.value === 0 ? [[], this.ends] : [this.ends, []];
    if (test.kind === "unary" && test.operator === "!") {
      return this.test(test.operand, hint, !isHintInverted).reverse();
    }
    if (test.kind === "binary" && (test.operator === "&&" || test.operator === "||")) {
      const goesOn = test.operator === "&&" ? 0 : 1;
      const left = this.test(test.left, hint, isHintInverted);
      this.ends = left[goesOn];
      const [yes, no] = this.test(test.right, hint, isHintInverted);
      return goesOn === 0 ? [yes, [...left[1], ...no]] : [[...left[0], ...yes], no];
    }
    const name = test.kind === "call" ? calledName(test) ?? "" : "";
    const operand = test.kind === "call" ? test.values[0] : void 0;
    if (operand && isAssertion(name)) return this.test(operand, "assertion");
    if (operand && hint !== "assertion" && (name === "likely" || name === "unlikely")) return this.test(operand, name);
    const value = this.value(test);
    const branch = this.add("branch");
    branch.value = value;
    branch.hint = hint;
    branch.hintedSide = Number(isHintInverted);
    return [[[branch, 0]], [[branch, 1]]];
  }
  effectsOf(expression3) {
    const name = expression3.kind === "call" ? calledName(expression3) ?? "" : "";
    if (expression3.kind !== "call" || !isAssertion(name)) return void this.value(expression3);
    this.at = expression3.at;
    const [fails3, holds] = this.test(expression3);
    this.ends = fails3;
    this.add("call").call = { ...expression3, values: [] };
    if (FATAL_ASSERTION.test(name)) this.ends = [];
    this.ends = [...this.ends, ...holds];
  }
  valueOfStatements(body) {
    return this.scoped(() => {
      const last = body.at(-1);
      this.list(last?.kind === "expression" ? body.slice(0, -1) : body);
      return last?.kind === "expression" ? this.value(last.expression) : OPAQUE;
    });
  }
  chosen(test, then, otherwise) {
    const result = this.temporary();
    this.fork(
      test,
      () => this.assign(result, then, this.at),
      () => this.assign(result, otherwise, this.at)
    );
    return result;
  }
  /** Adds the nodes that an expression needs, and returns what is left of it. */
  value(expression3) {
    switch (expression3.kind) {
      case "call":
        return this.valueOfCall(expression3);
      case "member": {
        const object = this.value(expression3.object);
        return object === expression3.object ? expression3 : { kind: "member", object, name: expression3.name };
      }
      case "index":
        return { kind: "index", object: this.value(expression3.object), index: this.value(expression3.index) };
      case "unary":
        return { kind: "unary", operator: expression3.operator, operand: this.value(expression3.operand) };
      case "cast":
        if (expression3.operand.kind !== "initialiser")
          return { kind: "cast", type: expression3.type, operand: this.value(expression3.operand) };
        this.assign({ ...expression3, operand: OPAQUE }, expression3.operand, this.at);
        return { ...expression3, operand: OPAQUE };
      case "binary": {
        const { operator, left, right } = expression3;
        if (operator === "&&" || operator === "||") return this.chosen(expression3, number(1), number(0));
        const first = this.value(left);
        return operator === "," ? this.value(right) : { kind: "binary", operator, left: first, right: this.value(right) };
      }
      case "assign": {
        const { operator, at } = expression3;
        const target = this.value(expression3.target);
        if (operator === "=") this.assign(target, expression3.value, at);
        else
          this.store(
            target,
            { kind: "binary", operator: operator.slice(0, -1), left: target, right: this.value(expression3.value) },
            at
          );
        return target;
      }
      case "choice": {
        const { test, then, otherwise } = expression3;
        const first = then ? test : this.value(test);
        if (!then) walk(first, (part) => part.kind === "call" && this.lowered.push(part) ? false : void 0);
        return this.chosen(first, then ?? first, otherwise);
      }
      case "statements":
        return this.valueOfStatements(expression3.body);
      case "initialiser":
        this.assign(OPAQUE, expression3, this.at);
        return OPAQUE;
      default:
        return expression3;
    }
  }
  /** The calls that have a node already and are met again, since `a ?: b` uses its test's value twice. */
  lowered = [];
  valueOfCall(plain2) {
    if (this.lowered.includes(plain2)) return plain2;
    const name = calledName(plain2) ?? "";
    const argument2 = (position) => plain2.values[position] ?? OPAQUE;
    if (TRANSPARENT.has(name)) return this.value(argument2(0));
    if (isAssertion(name) && plain2.values.length > 0) return this.chosen(plain2, number(1), number(0));
    if (name === "WRITE_ONCE")
      return this.value({ kind: "assign", operator: "=", target: argument2(0), value: argument2(1), at: plain2.at });
    if (name === "__builtin_choose_expr") return this.chosen(argument2(0), argument2(1), argument2(2));
    if (name === "__builtin_constant_p") return number(0);
    const callee = this.value(plain2.callee);
    const values = plain2.values.map((value) => this.value(value));
    const call2 = { kind: "call", callee, values, at: plain2.at, end: plain2.end };
    this.at = call2.at;
    this.add("call").call = call2;
    return call2;
  }
};
var isAssertion = (name) => (name.includes("WARN") || name.includes("BUG")) && (WARNING.test(name) || FATAL_ASSERTION.test(name));
function countCases(statement2) {
  const sum = (...all) => all.reduce((total, one) => total + countCases(one), 0);
  switch (statement2?.kind) {
    case "case":
      return statement2.value ? 1 : 0;
    case "block":
      return statement2.body.reduce((total, one) => total + countCases(one), 0);
    case "conditional":
      return sum({ kind: "block", body: statement2.then }, { kind: "block", body: statement2.otherwise });
    case "if":
      return sum(statement2.then, statement2.otherwise);
    case "loop":
    case "guard":
      return sum(statement2.body);
    default:
      return 0;
  }
}

// src/syntax/c/read-body.ts
function signatureOf(entity) {
  if (isMacro(entity)) {
    const parameters = readMacro(entity).parameters.map((name) => ({ name, type: { name: "" }, at: entity.start }));
    return { parameters, resultType: void 0 };
  }
  if (entity.kind !== "function") return { parameters: [], resultType: void 0 };
  const tokens = tokenize(entity.text, entity.start, entity.bodyStart).filter(({ kind }) => kind !== "directive");
  const { open, nameAt = 0, definer } = readFunctionHead(tokens) ?? {};
  const result = new Cursor(tokens.slice(0, nameAt));
  return {
    parameters: open === void 0 ? [] : parseParameters(tokens, open, closingBracket(tokens, open)),
    resultType: result.attempt(() => typeName(result)),
    definer
  };
}
var ATTEMPTS = [
  { keepsBranches: true, expandsAll: false },
  { keepsBranches: false, expandsAll: false },
  { keepsBranches: true, expandsAll: true },
  { keepsBranches: false, expandsAll: true }
];
function readings(tokens, surroundings, attempt) {
  const parse2 = (settled) => statementsIn(new Cursor(new Expander(surroundings, attempt.expandsAll).expand(settled)));
  if (tokens.every(({ kind }) => kind !== "directive")) return [parse2(tokens)];
  const first = new Conditionals(tokens, surroundings, "first", attempt.keepsBranches);
  const bodies = [parse2(first.settle())];
  if (first.hasOtherArms)
    bodies.push(parse2(new Conditionals(tokens, surroundings, "last", attempt.keepsBranches).settle()));
  return bodies;
}
function readBody(entity, surroundings) {
  const { parameters, resultType } = signatureOf(entity);
  const tokens = bodyTokens(entity);
  while (entity.kind !== "function" && /^(?:static|const)$/.test(tokens[0]?.text ?? "") && isCall(tokens))
    tokens.shift();
  const names = parameters.map(({ name }) => name);
  const headsInitialiser = entity.kind === "invocation" && tokens[closingBracket(tokens, 1) + 1]?.text === "{";
  if (!headsInitialiser) names.push(entity.name);
  const visible = {
    isPossible: surroundings.isPossible,
    macro: (name) => names.includes(name) ? void 0 : surroundings.macro(name)
  };
  let failure;
  for (const attempt of ATTEMPTS) {
    try {
      const lowering = new Lowering(new Map(parameters.map((parameter) => [parameter.name, parameter])));
      for (const body of readings(tokens, visible, attempt)) lowering.addBody(body, entity.end - 1, isMacro(entity));
      return { nodes: lowering.nodes.slice(), parameters, locals: lowering.locals, resultType };
    } catch (error) {
      if (!(error instanceof Unparsable)) throw error;
      failure ??= error;
    }
  }
  return failure;
}
function isCall(tokens) {
  const name = tokens.findIndex(({ text }) => text !== "static" && text !== "const");
  return tokens[name + 1]?.text === "(" && tokens[name + 2]?.text !== "*";
}

// src/program/bodies.ts
var lastReading = annotation(() => ({ reading: void 0 }));
var EMPTY2 = { nodes: [], parameters: [], locals: /* @__PURE__ */ new Map(), resultType: void 0 };
var Bodies = class {
  constructor(build, linker, isKept) {
    this.build = build;
    this.linker = linker;
    this.isKept = isKept;
  }
  build;
  linker;
  isKept;
  bodies = /* @__PURE__ */ new Map();
  of(entity) {
    return this.bodies.get(entity) ?? remember(this.bodies, entity, () => this.reusable(entity) ?? this.read(entity));
  }
  /** Whether a macro's uses are replaced by its text, so that no body has a call of it. */
  isExpanded(macro) {
    return new Expander({ macro: (inner) => this.macro(inner, macro) }, false).macroFor(macro.name) !== void 0;
  }
  /**
   * Of a macro that the configuration defines in several ways, the longest definition does the most. Of one that the
   * user's own file defines again and again, as lists do with `x`, the latest counts.
   */
  macro(name, user) {
    if (this.isKept(name)) return void 0;
    const found = this.linker.inHeaders(name, user.file);
    if (!found.every(isMacro)) return void 0;
    if (found.length < 2) return found[0];
    const earlier = found.filter(({ file, start }) => file === user.file && start < user.end);
    const latest = earlier.at(-1);
    if (latest && earlier.some((other) => other !== latest && other.when === latest.when)) return latest;
    return (earlier.length > 0 ? earlier : found).reduce(
      (longest, one) => one.end - one.start > longest.end - longest.start ? one : longest
    );
  }
  isPossible(condition, from) {
    return this.build.isPossible(this.build.settle(condition, from));
  }
  reusable(entity) {
    const { reading } = lastReading(entity);
    if (!reading?.names.every((name, position) => this.macro(name, entity) === reading.macros[position]))
      return void 0;
    for (const [condition, answer2] of reading.conditions ?? [])
      if (this.isPossible(condition, entity.file) !== answer2) return void 0;
    return reading.body;
  }
  read(entity) {
    const macros = /* @__PURE__ */ new Map();
    let conditions;
    const graph = readBody(entity, {
      macro: (name) => remember(macros, name, () => this.macro(name, entity)),
      isPossible: (condition) => remember(conditions ??= /* @__PURE__ */ new Map(), condition, () => this.isPossible(condition, entity.file))
    });
    const failure = graph instanceof Unparsable ? graph : void 0;
    const { nodes, parameters, locals, resultType } = graph instanceof Unparsable ? EMPTY2 : graph;
    const body = { nodes, parameters, locals, resultType, entity, failure, annotations: void 0 };
    if (!lastReading(entity).reading) this.build.files.count(entity.file, "graph", entity.end - entity.start);
    lastReading(entity).reading = { body, names: [...macros.keys()], macros: [...macros.values()], conditions };
    return body;
  }
};

// src/program/linker.ts
import { posix } from "node:path";
var NONE = [];
var isWeak = (entity) => hasAttribute(entity, /\b__weak\b|\(\(weak\)\)/);
function spellingsOf(name) {
  const own = classOf(name);
  if (own === void 0) return [name.startsWith("__free_") ? name.slice("__free_".length) : name, name];
  const stems = own.split("_").map((_part, position, parts) => parts.slice(0, position + 1).join("_"));
  return [own, `class_${own}_constructor`, ...stems.slice(-3, -1)];
}
function nearest(candidates2, closeness) {
  const best = Math.max(...candidates2.map(closeness));
  return candidates2.filter((candidate) => closeness(candidate) === best);
}
var Linker = class {
  constructor(build) {
    this.build = build;
  }
  build;
  links = /* @__PURE__ */ new Map();
  headerLinks = /* @__PURE__ */ new Map();
  exported = /* @__PURE__ */ new Map();
  hosts = /* @__PURE__ */ new Map();
  included = /* @__PURE__ */ new Map();
  /** What a name means in a file. There are several definitions where the configuration chooses among them. */
  link(name, from) {
    let known11 = this.links.get(from);
    if (!known11) this.links.set(from, known11 = /* @__PURE__ */ new Map());
    let found = known11.get(name);
    if (found) return found;
    found = this.resolve(name, from, true);
    if (isHostCode(from)) found = found.filter(({ file }) => archOf(file) !== void 0);
    known11.set(name, found);
    return found;
  }
  /** The same among a file's own definitions and those of headers, where any macro is. It reads no other source file. */
  inHeaders(name, from) {
    return remember(
      remember(this.headerLinks, from, () => /* @__PURE__ */ new Map()),
      name,
      () => this.resolve(name, from, false)
    );
  }
  /** The files that a file includes by a quoted path, directly or not. */
  localIncludes(path2) {
    return remember(this.included, path2, () => {
      const found = /* @__PURE__ */ new Set([path2]);
      for (const file of found) {
        const source = this.build.file(file);
        if (file !== path2 && source.isGenerated) continue;
        for (const included of source.quotedIncludes) {
          const target = posix.join(folderOf(file), included);
          if (this.build.tree.exists(target)) found.add(target);
        }
      }
      found.delete(path2);
      return found;
    });
  }
  definedIn(path2, name, isIncluded = false) {
    const { build } = this;
    const isLive = (entity) => isIncluded ? build.isPossible(build.settle(entity.when, path2)) : build.isLive(entity);
    return build.file(path2).named(name).filter((entity) => !isMarker(entity) && isLive(entity));
  }
  resolve(name, from, linksGlobals) {
    if (isKeyword(name)) return NONE;
    const own = this.build.file(from).named(name).length > 0 ? this.definedIn(from, name, true) : NONE;
    const earlier = own.length > 0 && from.endsWith(".c") && own.every(isDefault) ? this.includedMacros(name, from) : NONE;
    if (earlier.length > 0) return earlier;
    const isPrivate = (entity) => from.endsWith(".c") && (entity.isStatic || entity.kind !== "function");
    if (own.some(isPrivate) || own.length > 0 && from.endsWith(".c") && !own.some(isWeak)) return own;
    const inHost = own.length > 0 ? [] : this.hostsOf(from).flatMap((host) => this.definedIn(host, name));
    if (inHost.length > 0) return inHost;
    const exported = this.exportsOf(name);
    const { inPublicHeaders, privateHeaders } = exported;
    const local = own.length > 0 && !isPublicHeader(from) && !from.endsWith(".c") ? own : this.inLocalFiles(name, from, privateHeaders);
    const headers = local.length > 0 ? local : this.amongPublic(inPublicHeaders, from);
    const hidesGlobals = headers.some((entity) => this.build.truth(entity.when, entity.file) === "always");
    if (hidesGlobals) return headers;
    if (!linksGlobals && exported.sources.length > 0) return NONE;
    const globals = exported.globals ??= this.globalsIn(exported.sources, name);
    const found = [
      ...globals.length > 1 ? nearest(globals, ({ file }) => sharedFolders(file, from)) : globals,
      ...headers
    ];
    return found.length > 0 ? found : this.inNeighbours(name, from, privateHeaders);
  }
  /** What the headers that a file includes by name define a macro as. */
  includedMacros(name, from) {
    const { inPublicHeaders, privateHeaders } = this.exportsOf(name);
    const isIncluded = (path2) => this.build.includesOf(path2, from).length > 0;
    const headers = nearest(privateHeaders.filter(isIncluded), (path2) => sharedFolders(path2, from));
    return [
      ...headers.flatMap((path2) => this.definedIn(path2, name, true)),
      ...inPublicHeaders.filter(({ file }) => isIncluded(file))
    ].filter(isMacro);
  }
  /** The source file that includes another, if only one does. The included one sees its static names. */
  hostsOf(path2) {
    return remember(this.hosts, path2, () => {
      const hosts = path2.endsWith(".c") ? this.build.includers(path2).filter((host) => host.endsWith(".c")) : [];
      return hosts.length === 1 && this.localIncludes(hosts[0]).has(path2) ? hosts : [];
    });
  }
  inLocalFiles(name, from, privateHeaders) {
    const includesCode = this.build.file(from).includes.some(({ path: path2 }) => !path2.endsWith(".h"));
    if (!includesCode && !privateHeaders.some((path2) => sharedFolders(path2, from) > 0)) return [];
    return [...this.localIncludes(from)].filter((path2) => !path2.endsWith(".h") || privateHeaders.includes(path2)).flatMap((path2) => this.definedIn(path2, name, true));
  }
  /** Stands in for the folders that Makefiles add with `-I`, and for what a header's includer has included before. */
  inNeighbours(name, from, privateHeaders) {
    const needed = from.startsWith("drivers/") || from.startsWith("arch/") ? 2 : 1;
    const near2 = privateHeaders.filter((path2) => sharedFolders(path2, from) >= needed);
    const closest = nearest(near2, (path2) => sharedFolders(path2, from));
    return closest.length === 1 ? this.definedIn(closest[0], name) : NONE;
  }
  /** The architecture's header comes before the generic one. Among unrelated namesakes, the includes choose. */
  amongPublic(candidates2, from) {
    if (candidates2.every(({ file }) => file === candidates2[0]?.file)) return candidates2;
    const { includes } = this.build.file(from);
    const rank = ({ file }) => {
      if (file === from || includes.some(({ path: path2 }) => file.endsWith(`/${path2}`))) return 1;
      return file.includes("/asm-generic/") || file.includes("/vdso/") ? -1 : 0;
    };
    const best = nearest(candidates2, rank);
    const isComplete2 = best.some((entity) => this.build.truth(entity.when, entity.file) === "always");
    return isComplete2 ? best : [...best, ...candidates2.filter((entity) => rank(entity) >= 0 && !best.includes(entity))];
  }
  globalsIn(sources, name) {
    const isLinkable = ({ kind, isStatic }) => !isStatic && (kind === "function" || kind === "variable");
    const all = sources.filter((path2) => this.build.isBuilt(path2)).flatMap((path2) => this.definedIn(path2, name).filter(isLinkable));
    const strong = all.filter((entity) => !isWeak(entity));
    return strong.length > 0 ? strong : all;
  }
  exportsOf(name) {
    return remember(this.exported, name, () => {
      const words2 = spellingsOf(name.replace(/^struct /, ""));
      const defining = (spellings2) => [
        ...new Set(spellings2.flatMap((word) => this.build.filesWith(word, Role.definition)))
      ];
      const named = defining(words2);
      const paths = named.length > 0 || !/^[a-z_]+_[a-z\d]+$/.test(name) ? named : defining([name.slice(0, name.lastIndexOf("_") + 1)]);
      return {
        inPublicHeaders: paths.filter((path2) => !path2.endsWith(".c") && isPublicHeader(path2)).flatMap((path2) => this.definedIn(path2, name)),
        sources: name.startsWith("struct ") ? [] : paths.filter((path2) => path2.endsWith(".c")),
        privateHeaders: paths.filter((path2) => !path2.endsWith(".c") && !isPublicHeader(path2))
      };
    });
  }
};

// src/program/types.ts
var MAX_DEPTH = 12;
var ACCESSOR = /^(?:s?rcu_dereference\w*|rcu_access_pointer|\w+_dereference|\w*cpu_ptr|per_cpu|get_cpu_var|(?:__this|this|raw)_cpu_read\w*|smp_load_acquire|xchg|no_free_ptr)$/;
function accessed(expression3) {
  const object = designated(expression3);
  const inner = object.kind === "call" && ACCESSOR.test(calledName(object) ?? "") ? object.values[0] : void 0;
  return inner ? accessed(inner) : object;
}
var membersOf = annotation((struct) => parseMembers(bodyTokens(struct).slice(1, -1)));
var declarationOf = annotation((entity) => {
  const end = entity.kind === "variable" ? entity.text.indexOf("= {", entity.start) : -1;
  const tokens = bodyTokens(end >= 0 && end < entity.end ? { ...entity, end } : entity).filter(
    ({ kind }) => kind !== "directive"
  );
  const open = tokens.findIndex(({ text }, position) => text === "(" && tokens[position - 1]?.text.includes("PER_CPU"));
  const cursor = new Cursor(open < 0 ? tokens : splitArguments(tokens, open, closingBracket(tokens, open))[0] ?? []);
  if (open >= 0) return cursor.attempt(() => ({ name: entity.name, type: typeName(cursor), at: entity.start }));
  const variables = cursor.attempt(() => declaration(cursor));
  return variables?.find(({ name }) => name === entity.name) ?? variables?.[0];
});
var Types = class {
  constructor(linker, bodies) {
    this.linker = linker;
    this.bodies = bodies;
  }
  linker;
  bodies;
  /** The slot that an expression names or points to. A local pointer counts as what it was given, if that is one thing. */
  slotOf(expression3, body) {
    return this.slotIn(expression3, { body, depth: 0 });
  }
  /** A member of the struct that an expression is or points to. */
  memberSlot(object, name, body) {
    return this.slotOf({ kind: "member", object, name }, body);
  }
  /** The name of an expression's declared type, such as `spinlock_t` or `struct device`. */
  typeNameOf(expression3, body) {
    return this.typeOf(expression3, { body, depth: 0 })?.type.name;
  }
  slotIn(expression3, scope) {
    const object = accessed(expression3);
    const { body } = scope;
    if (object.kind === "member") {
      const found = this.member(object.object, object.name, scope);
      if (!found) return void 0;
      if (!found.struct) return this.slotIn(object.object, scope);
      const [{ tag, owner }, { name: name2, type: type2, at: at2 }] = [found.struct, found.variable];
      const label = `${tag}.${name2}`;
      return { key: `${owner.file}:${label}`, label, name: name2, tag, file: owner.file, type: type2, declaredIn: owner, at: at2 };
    }
    if (object.kind !== "name" || scope.depth > MAX_DEPTH) return void 0;
    const { name } = object;
    const local = body.locals.get(name);
    if (local && body.entity.kind !== "variable" && !local.isStatic) {
      const slots = valuesGivenTo(name, body).map((value) => this.slotIn(value, { body, depth: scope.depth + 4 }));
      return slots.every((slot) => slot?.key === slots[0]?.key) ? slots[0] : void 0;
    }
    const declaredIn = local ? body.entity : this.linker.link(name, body.entity.file).find(({ kind }) => kind === "variable");
    if (!declaredIn) return void 0;
    const { type = { name: "" }, at = declaredIn.start } = local ?? declarationOf(declaredIn) ?? {};
    return { key: `${declaredIn.file}:${name}`, label: name, name, file: declaredIn.file, type, declaredIn, at };
  }
  /** Without a struct, it is an element of an array, given by its position in an initialiser. */
  member(object, name, scope) {
    const typed = this.typeOf(object, scope);
    if (typed?.type.isArray && name.startsWith("#")) {
      const type = { ...typed.type, isArray: false };
      return { variable: { name, type, at: 0 }, typed: { ...typed, type } };
    }
    const struct = typed && (this.structOf(typed, 0) ?? this.structOf({ ...typed, owner: scope.body.entity }, 0));
    const variable = struct && (name.startsWith("#") ? struct.members[Number(name.slice(1))] : findMember(struct.members, name));
    if (!struct || !variable) return void 0;
    return {
      struct,
      variable,
      typed: { type: variable.type, owner: struct.owner, label: `${struct.tag}.${variable.name}` }
    };
  }
  structOf({ type, owner, scope, label = "" }, depth) {
    if (depth > MAX_DEPTH) return void 0;
    if (type.members) return { tag: type.name.replace("struct ", "") || label, owner, members: type.members };
    if (type.of) {
      const operand = scope && this.typeOf(type.of, { ...scope, depth: scope.depth + 1 });
      return operand && this.structOf(operand, depth + 1);
    }
    const bound = scope?.bound?.get(type.name);
    if (bound) return this.structOf(bound, depth + 1);
    const found = type.name ? this.linker.link(type.name, owner.file) : [];
    const structs = found.filter(({ kind }) => kind === "struct");
    const [struct] = structs;
    if (struct)
      return {
        tag: type.name.replace("struct ", ""),
        owner: struct,
        members: structs.length > 1 ? structs.flatMap(membersOf) : membersOf(struct)
      };
    const typedef = found.find(({ kind }) => kind === "typedef");
    const aliased = typedef && declarationOf(typedef)?.type;
    return aliased && this.structOf({ type: aliased, owner: typedef, label: typedef.name }, depth + 1);
  }
  typeOf(expression3, scope) {
    if (scope.depth > MAX_DEPTH) return void 0;
    const owner = scope.body.entity;
    switch (expression3.kind) {
      case "name":
        return this.typeOfName(expression3.name, scope);
      case "member":
        return this.member(expression3.object, expression3.name, scope)?.typed;
      case "index": {
        const typed = this.typeOf(expression3.object, scope);
        return typed && { ...typed, type: { ...typed.type, isArray: false } };
      }
      case "unary":
        return this.typeOf(expression3.operand, scope);
      case "binary":
        return this.typeOf(expression3.left, scope);
      case "cast":
      case "type":
        return { type: expression3.type, owner, scope };
      case "call":
        return this.typeOfCall(expression3, scope);
      default:
        return void 0;
    }
  }
  typeOfName(name, scope) {
    const { body, bound } = scope;
    if (bound?.has(name)) return bound.get(name);
    const local = body.locals.get(name);
    const deeper = { ...scope, depth: scope.depth + 1 };
    if (local && (local.type.name || local.type.members || local.type.of))
      return { type: local.type, owner: body.entity, scope, label: name };
    if (local)
      return valuesGivenTo(name, body).map((value) => this.typeOf(value, deeper)).find(Boolean);
    for (const entity of this.linker.link(name, body.entity.file)) {
      const type = entity.kind === "variable" ? declarationOf(entity)?.type : void 0;
      if (type) return { type, owner: entity, label: name };
      if (entity.kind === "constant") return this.typeOfMacro(entity, [], deeper);
    }
    return void 0;
  }
  typeOfCall(call2, scope) {
    const deeper = { ...scope, depth: scope.depth + 1 };
    const object = accessed(call2);
    if (object !== call2) return this.typeOf(object, deeper);
    const name = calledName(call2);
    if (name === void 0) return this.typeOf(call2.callee, deeper);
    const named = call2.values.slice(name.includes("PER_CPU") ? 0 : 1, 2).find(({ kind }) => kind === "type");
    if (named) return this.typeOf(named, scope);
    for (const entity of this.linker.link(name, scope.body.entity.file)) {
      const type = entity.kind === "function" ? signatureOf(entity).resultType : void 0;
      const typed = type ? { type, owner: entity } : isMacro(entity) && this.typeOfMacro(entity, call2.values, deeper);
      if (typed) return typed;
    }
    return void 0;
  }
  typeOfMacro(macro, values, caller) {
    const body = this.bodies.of(macro);
    const result = body.nodes.findLast(({ kind }) => kind === "return")?.value;
    const bound = new Map(
      body.parameters.map(({ name }, position) => [name, values[position] && this.typeOf(values[position], caller)])
    );
    return result && this.typeOf(result, { body, bound, depth: caller.depth + 1 });
  }
};
function findMember(list2, name) {
  for (const member of list2) {
    const found = member.name === name ? member : member.name === "" && member.type.members && findMember(member.type.members, name);
    if (found) return found;
  }
  return void 0;
}
var isNull = (value) => value.kind === "name" ? value.name === "NULL" : value.kind === "number" && value.value === 0;
var assignmentsIn = annotation((body) => {
  const all = /* @__PURE__ */ new Map();
  for (const { target, value } of body.nodes)
    if (target?.kind === "name" && value && !isNull(value)) addTo(all, target.name, value);
  return all;
});
var valuesGivenTo = (name, body) => assignmentsIn(body).get(name) ?? [];

// src/program/program.ts
var NONE2 = [];
var isCallable = ({ kind }) => kind === "function" || kind === "macro";
var Program = class {
  constructor(build, isPrimitive, isKept) {
    this.build = build;
    this.isPrimitive = isPrimitive;
    this.linker = new Linker(build);
    this.bodies = new Bodies(build, this.linker, (name) => isPrimitive(name) || isKept(name));
    this.types = new Types(this.linker, this.bodies);
  }
  build;
  isPrimitive;
  linker;
  types;
  bodies;
  callees = /* @__PURE__ */ new Map();
  body(entity) {
    return this.bodies.of(entity);
  }
  isExpanded(macro) {
    return this.bodies.isExpanded(macro);
  }
  /** What some RT configuration compiles of a file. */
  entitiesIn(path2) {
    return this.build.isBuilt(path2) ? this.build.file(path2).outline.entities.filter((entity) => this.build.isLive(entity)) : [];
  }
  callee(call2, body) {
    const name = calledName(call2);
    if (name !== void 0 && !body.locals.has(name)) {
      const named = this.named(name, body.entity.file);
      return named.pointer ? { ...named, pointer: call2.callee } : named;
    }
    const pointer = this.staticCall(call2.callee, body) ?? accessed(call2.callee);
    if (pointer.kind === "name" && pointer !== call2.callee) return this.callee({ ...call2, callee: pointer }, body);
    return {
      name: pointer.kind === "member" || pointer.kind === "name" ? pointer.name : format(pointer),
      targets: NONE2,
      pointer
    };
  }
  /** What a call of a name in a file would call. */
  named(name, from, aliases = 0) {
    const known11 = this.callees.get(from) ?? remember(this.callees, from, () => /* @__PURE__ */ new Map());
    const found = known11.get(name);
    if (found) return found;
    const callee = this.resolve(name, from, aliases);
    if (aliases === 0) known11.set(name, callee);
    return callee;
  }
  /** The slot through which a call goes, if its type is known. */
  slotCalled({ pointer }, body) {
    return pointer && this.types.slotOf(pointer, body);
  }
  placeOf(entity, at = nameOffset(entity)) {
    const line = this.build.file(entity.file).lineAt(entity.generatedAt ?? at);
    return entity.kind === "function" || isMacro(entity) ? { file: entity.file, line, function: entity.name } : { file: entity.file, line };
  }
  placeOfStep({ body, call: call2 }) {
    return this.placeOf(body.entity, call2.at);
  }
  resolve(name, from, aliases) {
    const isOwn = from.endsWith(".c") && this.build.file(from).named(name).some(({ kind, isStatic }) => kind === "function" && isStatic);
    if (this.isPrimitive(name, isOwn)) return { name, targets: NONE2 };
    const found = this.linker.link(name, from);
    if (found.every(isCallable)) return { name, targets: found };
    if (found.some(({ kind }) => kind === "variable"))
      return { name, targets: NONE2, pointer: { kind: "name", name, at: 0 } };
    const others = found.flatMap((entity) => {
      const tokens = entity.kind === "constant" && aliases < 8 ? bodyTokens(entity) : [];
      return tokens.length === 1 && tokens[0]?.kind === "name" ? this.named(tokens[0].text, from, aliases + 1) : [];
    });
    const primitive = others.find((other) => this.isPrimitive(other.name));
    return primitive ?? { name, targets: [...found.filter(isCallable), ...others.flatMap(({ targets }) => targets)] };
  }
  /**
   * The member behind `static_call(PREFIX_MEMBER)`. Such calls are filled from a table named `PREFIX` or `PREFIX_ops`,
   * by macros that include a list of the members.
   */
  staticCall(callee, body) {
    const key = callee.kind === "call" && /^static_call(?:_cond|_mod)?$/.test(calledName(callee) ?? "") ? callee.values[0] : void 0;
    const object = key && designated(key);
    if (object?.kind !== "name") return void 0;
    const parts = object.name.split("_");
    for (let split = parts.length - 1; split > 0; split--) {
      const [prefix, member] = [parts.slice(0, split).join("_"), parts.slice(split).join("_")];
      for (const name of [`${prefix}_ops`, prefix]) {
        const pointer = { kind: "member", object: { kind: "name", name, at: object.at }, name: member };
        if (!body.locals.has(name) && this.types.slotOf(pointer, body)) return pointer;
      }
    }
    return void 0;
  }
};
function nameOffset({ name, text, start, bodyStart }) {
  const head = text.slice(start, bodyStart);
  return start + Math.max(0, head.search(new RegExp(`\\b${(classOf(name) ?? name).replace(/\W.*/, "")}\\s*\\(`)));
}

// src/syntax/c/outline.ts
var DEFINE = /^#\s*define(?:\s|\\\n|\/\*.*?\*\/)+([\w$]+)(\([^)]*\))?/;
var ASSEMBLER_MACRO = /^[ \t]*\.macro\b[^]*?(?:\.endm\b|(?![^]))/gm;
var INCLUDE = /^#\s*include\s*["<]([^">\n]+)/;
var MAX_GENERATIONS = 4;
var Outliner = class _Outliner {
  constructor(file, text, outline, macros, origin) {
    this.file = file;
    this.text = text;
    this.outline = outline;
    this.macros = macros;
    this.origin = origin;
    this.lexer = new Lexer(text);
  }
  file;
  text;
  outline;
  macros;
  origin;
  lexer;
  conditions = new GuardStack();
  /** The tokens of the declaration being read. A pair of braces stands for all between them. */
  pending = [];
  /** What was pending at each open `#if`, since every arm continues from there. */
  pendingAtIf = [];
  when = true;
  read() {
    let parentheses = 0;
    for (let token = this.lexer.next(); token.kind !== "end"; token = this.lexer.next()) {
      if (token.kind === "directive") {
        if (this.resumeAtArm(this.directive(token))) parentheses = openParentheses(this.pending);
        continue;
      }
      if (this.conditions.current === false) continue;
      if (parentheses === 0 && this.endsInvocation(token)) this.declaration(token.at);
      if (this.pending.length === 0) this.when = this.origin?.when ?? this.conditions.current;
      if (token.text === "(") parentheses++;
      else if (token.text === ")") parentheses = Math.max(0, parentheses - 1);
      if (parentheses > 0) this.pending.push(token);
      else if (token.text === ";") this.declaration(token.at + 1);
      else if (token.text === "{") this.braces(token);
      else if (token.text === "}") this.strayBrace(token);
      else if (this.pending.push(token) > 1 && this.closesPair(token)) this.declaration(this.lexer.at);
    }
    const [first] = this.pending;
    if (first && parentheses > 0) this.damage(first.at, "a parenthesis is never closed");
    else this.declaration(this.text.length);
    if (this.lexer.openComment !== void 0) this.damage(this.lexer.openComment, "a comment is never closed");
  }
  add(kind, name, start, bodyStart, end) {
    const { file, text, pending, origin } = this;
    const isOwnLine = kind === "macro" || kind === "constant";
    const when = isOwnLine ? this.conditions.current : this.when;
    const isStatic = !isOwnLine && pending.some((token) => token.text === "static" || token.text === "STATIC");
    const generatedAt = origin?.at;
    const entity = {
      kind,
      name,
      file,
      when,
      isStatic,
      text,
      start,
      bodyStart,
      end,
      generatedAt,
      annotations: void 0
    };
    this.outline.entities.push(entity);
    return entity;
  }
  damage(at, why6, name) {
    if (!this.origin) this.outline.damage.push({ at, function: name, why: why6 });
  }
  /** Returns the keyword of a conditional directive. */
  directive(token) {
    const isLive = this.conditions.current !== false;
    const [head, name, parameters] = DEFINE.exec(token.text) ?? [];
    if (head !== void 0 && name !== void 0) {
      if (!isLive) return void 0;
      const bodyStart = token.at + head.length;
      const start = bodyStart - name.length - (parameters?.length ?? 0);
      const macro = this.add(parameters ? "macro" : "constant", name, start, bodyStart, token.at + token.text.length);
      if (parameters) this.macros.set(name, macro);
      return void 0;
    }
    const [, path2] = INCLUDE.exec(token.text) ?? [];
    if (path2 !== void 0) {
      if (isLive) this.outline.includes.push({ path: path2, when: this.conditions.current });
      return void 0;
    }
    const { keyword, rest } = readDirective(token);
    return this.conditions.apply(keyword, rest) ? keyword : void 0;
  }
  resumeAtArm(keyword) {
    if (keyword?.startsWith("if")) this.pendingAtIf.push([...this.pending]);
    else if (keyword === "endif") this.pendingAtIf.pop();
    else if (keyword !== void 0 && this.pending.length + (this.pendingAtIf.at(-1)?.length ?? 0) > 0 && this.conditions.current !== false) {
      this.pending = [...this.pendingAtIf.at(-1) ?? []];
      return true;
    }
    return false;
  }
  /** Whether a name starts a new declaration after a macro call that has no semicolon. */
  endsInvocation(token) {
    const { pending } = this;
    if (token.kind !== "name" || pending.at(-1)?.text !== ")" || isAttributeCall(token.text)) return false;
    const first = pending[0]?.text === "static" ? 1 : 0;
    if (pending[first + 1]?.text !== "(" || isAttributeCall(pending[first]?.text ?? "")) return false;
    const isNewLine = this.text.lastIndexOf("\n", token.at) > (pending.at(-1)?.at ?? 0) || this.origin !== void 0;
    return isNewLine && closingBracket(pending, first + 1) === pending.length - 1;
  }
  /** Whether a macro such as `MACHINE_END` ends the initialiser that `MACHINE_START(…)` began. */
  closesPair({ text }) {
    return text.endsWith("_END") && this.pending[0]?.text.endsWith("_START") === true;
  }
  /**
   * Moves past the `}` that closes an open brace. Of the arms of an `#if`, the first one counts: a brace that it opens
   * may be closed by a later `#if` that has no `#else`.
   */
  skipBraces() {
    const open = [];
    for (let depth = 1; ; ) {
      const token = this.lexer.nextBraceOrDirective();
      if (token.kind === "end") return false;
      if (token.kind === "directive") {
        const [keyword, group] = [this.directive(token), open.at(-1)];
        const isLive = this.conditions.current !== false;
        if (keyword?.startsWith("if")) open.push({ atIf: depth, isLive });
        else if (keyword === "endif") {
          if (!open.pop()) this.pendingAtIf.pop();
          depth = group?.afterFirst ?? depth;
        } else if (keyword !== void 0 && isLive) {
          if (group?.isLive) group.afterFirst ??= depth;
          if (group) group.isLive = true;
          depth = group?.atIf ?? 0;
        }
      } else if (this.conditions.current !== false) {
        depth += token.text === "{" ? 1 : -1;
        if (depth <= 0) return true;
      }
    }
  }
  braces(open) {
    const { pending, lexer } = this;
    if (pending[0]?.text === "extern" && pending[1]?.kind === "literal") {
      this.pending = [];
      return;
    }
    const isInitialiser2 = pending.some(({ text }) => text === "=") || new Lexer(this.text, lexer.at).next().text === ".";
    const keyword = isInitialiser2 ? -1 : aggregateKeyword(pending);
    const isRow = pending.at(-1)?.text === ",";
    const head = isInitialiser2 || isRow || keyword >= 0 ? void 0 : readFunctionHead(pending);
    if (head && !this.origin) this.when = this.conditions.current;
    if (!this.skipBraces()) {
      this.damage(open.at, "a brace is never closed", head?.name);
      const close = this.text.indexOf("\n}", open.at);
      lexer.at = close < 0 ? this.text.length : close + 2;
    }
    if (isInitialiser2 || keyword >= 0) {
      if (keyword >= 0) this.aggregate(keyword, open.at);
      pending.push(open, { kind: "punctuator", text: "}", at: lexer.at - 1 });
      return;
    }
    if (head) this.add("function", modelName(head.name), pending[0]?.at ?? open.at, open.at, lexer.at);
    else if (!this.file.endsWith(".c") && pending.at(-1)?.kind !== "name") pending.length = 0;
    else if (pending.length === 0) this.damage(open.at, "a block stands outside any function");
    else this.add("function", pending.at(-1)?.text ?? "", pending[0]?.at ?? open.at, open.at, lexer.at);
    this.pending = [];
  }
  /** The function before it has ended too early. */
  strayBrace({ at }) {
    if (/extern\s+"C"/.test(this.text)) return;
    const before = this.outline.entities.findLast(({ kind }) => kind === "function");
    this.damage(at, "a closing brace has no opening one", before?.name);
    this.pending = [];
  }
  aggregate(keyword, open) {
    const { pending } = this;
    const [start, end] = [pending[keyword]?.at ?? open, this.lexer.at];
    if (pending[keyword]?.text === "enum") {
      for (const name of enumerators(tokenize(this.text, open, end)))
        this.add("enumerator", name.text, name.at, open, end);
    } else if (pending.at(-1)?.kind === "name" && keyword < pending.length - 1) {
      this.add("struct", `struct ${pending.at(-1)?.text}`, start, open, end);
    }
  }
  declaration(end) {
    const { pending } = this;
    const start = pending[0]?.at ?? end;
    const first = pending.findIndex(({ text }) => text !== "static" && text !== "const");
    const macro = pending[first]?.text ?? "";
    const isTypedef = pending.some(({ text }) => text === "typedef");
    const isCall2 = pending[first + 1]?.text === "(" && !isAttributeCall(macro) && !isTypedef;
    const close = isCall2 ? closingBracket(pending, first + 1) : 0;
    if (isCall2 && (isCapitals(macro) || pending[close + 1]?.text !== "(")) {
      const values = splitArguments(pending, first + 1, close);
      const variable = this.generate(macro, values, start) ? void 0 : variableOfInvocation(macro, values);
      this.add(variable === void 0 ? "invocation" : "variable", variable ?? macro, start, start, end);
    } else if (macro !== "extern") {
      for (const name of declaredNames(pending, isTypedef))
        this.add(isTypedef ? "typedef" : "variable", name, start, start, end);
    }
    this.pending = [];
  }
  /** Outlines what a macro call defines, if that is a cleanup class or the macro is this file's and holds braces. */
  generate(name, values, at) {
    const generation = (this.origin?.generation ?? 0) + 1;
    const entity = this.macros.get(name);
    const macro = entity && generation <= MAX_GENERATIONS ? readMacro(entity) : void 0;
    const defines = macro?.replacement.some(({ text: text2 }) => text2 === "{" || text2 !== name && this.macros.has(text2));
    const text = cleanupFunctions(name, values) ?? (macro && defines ? spell(substitute(macro, values, at)) : void 0);
    if (text === void 0) return false;
    const origin = { at: this.origin?.at ?? at, when: this.when, generation };
    new _Outliner(this.file, text, this.outline, this.macros, origin).read();
    return true;
  }
};
var openParentheses = (tokens) => Math.max(0, tokens.filter(({ text }) => text === "(").length - tokens.filter(({ text }) => text === ")").length);
function aggregateKeyword(tokens) {
  const keyword = tokens.findLastIndex(({ text }) => text === "struct" || text === "union" || text === "enum");
  for (let position = keyword + 1; keyword >= 0 && position < tokens.length; position++) {
    const { kind, text } = tokens[position];
    if (tokens[position + 1]?.text === "(" && isAttributeCall(text)) position = closingBracket(tokens, position + 1);
    else if (kind !== "name" && text !== ":") return -1;
  }
  return keyword;
}
function enumerators(tokens) {
  const code = tokens.filter(({ kind }) => kind !== "directive");
  return code.filter(
    ({ kind }, position) => kind === "name" && /^[{,]$/.test(code[position - 1]?.text ?? "") && /^[=,}]$/.test(code[position + 1]?.text ?? "")
  );
}
function outlineOf(file, text) {
  const outline = { entities: [], includes: [], damage: [] };
  new Outliner(file, text, outline, /* @__PURE__ */ new Map()).read();
  if (file.endsWith(".c") || !text.includes(".macro")) return outline;
  const spans = [...text.matchAll(ASSEMBLER_MACRO)].map(({ index, 0: { length } }) => ({ index, length }));
  const isAssembly = ({ kind, start, end }) => kind === "variable" && spans.some(({ index, length }) => start < index + length && index < end);
  return { ...outline, entities: outline.entities.filter((entity) => !isAssembly(entity)) };
}

// src/syntax/c/source-file.ts
var NONE3 = [];
function lastAtMost(length, valueAt, wanted) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = low + high >>> 1;
    if (valueAt(middle) <= wanted) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
var GENERATED_BYTES = 2e5;
var QUOTED_INCLUDE = /#[ \t]*include[ \t]*"([^"\n]+)/g;
var SourceFile = class {
  constructor(path2, text) {
    this.path = path2;
    this.text = text;
  }
  path;
  text;
  knownOutline;
  knownQuoted;
  byName;
  byWord;
  lineStarts;
  get outline() {
    return this.knownOutline ??= outlineOf(this.path, this.text);
  }
  get includes() {
    return this.outline.includes;
  }
  get quotedIncludes() {
    return this.knownQuoted ??= [...this.text.matchAll(QUOTED_INCLUDE)].filter(({ index }) => startsLine((offset) => this.text.charCodeAt(offset), index)).map(([, path2 = ""]) => path2);
  }
  get isGenerated() {
    return this.text.length > GENERATED_BYTES;
  }
  named(name) {
    if (!this.byName) {
      this.byName = /* @__PURE__ */ new Map();
      for (const entity of this.outline.entities)
        if (entity.kind !== "invocation") addTo(this.byName, entity.name, entity);
    }
    return this.byName.get(name) ?? NONE3;
  }
  mentioning(word) {
    return remember(this.byWord ??= /* @__PURE__ */ new Map(), word, () => this.search(word));
  }
  lineAt(offset) {
    const starts = this.lineStarts ??= lineStartsOf(this.text);
    return lastAtMost(starts.length, (position) => starts[position] ?? 0, offset) + 1;
  }
  /** Where a line starts. Past the last one, that is one beyond the text's end. */
  offsetOf(line) {
    return (this.lineStarts ??= lineStartsOf(this.text))[line - 1] ?? this.text.length + 1;
  }
  search(word) {
    const offsets = wordOffsets(this.text, word);
    if (offsets.length === 0) return NONE3;
    const offsetAt = (position) => offsets[position] ?? -1;
    return this.outline.entities.filter(
      (entity) => entity.generatedAt === void 0 ? offsetAt(lastAtMost(offsets.length, offsetAt, entity.end - 1)) >= entity.start : wordOffsets(textOf(entity), word).length > 0
    );
  }
};
function lineStartsOf(text) {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}
function wordOffsets(text, word) {
  const offsets = [];
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isNameCharacter(text.charCodeAt(at - 1)) && !isNameCharacter(text.charCodeAt(at + word.length)))
      offsets.push(at);
  }
  return offsets;
}

// src/program/uses.ts
function atMost(limit) {
  const filter = Object.assign(
    (paths) => {
      filter.isExceeded ||= paths.length > limit;
      return filter.isExceeded ? [] : paths;
    },
    { isExceeded: false }
  );
  return filter;
}
var ALL = (paths) => paths;
var FEW_FILES = 12;
var wordFor = ({ name }) => classOf(name) ?? name.replace(/^struct |^__free_(?=\w)/, "");
var hasCode = ({ kind }) => kind !== "struct" && kind !== "typedef" && kind !== "enumerator";
var usesFreely = (user, name) => bodyTokens(user).some(({ text }, at, tokens) => text === name && !/^(?:\.|->)$/.test(tokens[at - 1]?.text ?? ""));
var mayCall = (call2, name) => (calledName(call2) ?? name) === name;
function transfersIn(body, matches) {
  const found = [];
  for (const node of body.nodes) {
    const handsOn = node.kind === "assign" || node.kind === "return" && body.entity.kind === "function";
    if (handsOn && node.value && matches(designated(node.value))) found.push({ body, node });
    if (node.kind !== "call") continue;
    node.call?.values.forEach((value, position) => matches(designated(value)) && found.push({ body, node, position }));
  }
  return found;
}
var Uses = class {
  constructor(program) {
    this.program = program;
  }
  program;
  stores = /* @__PURE__ */ new Map();
  memberFiles = /* @__PURE__ */ new Map();
  /** The entities that name one in a role, if only in a comment or as a namesake. */
  mentioning(entity, roles, choose = ALL) {
    const words2 = entity.name.startsWith("__free_") ? [wordFor(entity), entity.name] : [wordFor(entity)];
    const isWord = classOf(entity.name) !== void 0 || words2.length > 1;
    return words2.flatMap(
      (word) => this.inFiles(choose(this.filesThatSee(entity, word, isWord ? [Role.call, Role.reference] : roles)), word)
    );
  }
  /** The entities in which a macro's, an enumerator's or a variable's name means that one, and no namesake. */
  naming(entity) {
    const { program } = this;
    const { name, kind } = entity;
    const isHidden = (user) => kind === "variable" && (!usesFreely(user, name) || user.kind === "function" && program.body(user).locals.has(name));
    const isMeant = (user) => isMacro(user) || user.file === entity.file || program.linker.link(name, user.file).includes(entity);
    return this.mentioning(entity, [Role.call, Role.reference]).filter((user) => !isHidden(user) && isMeant(user));
  }
  /** The direct calls of a function or a macro. */
  callers(entity, choose = ALL) {
    const { program } = this;
    const isOurs = ({ call: call2, body }) => mayCall(call2, entity.name) && program.callee(call2, body).targets.includes(entity);
    return this.throughMacros(this.mentioning(entity, [Role.call], choose), choose).flatMap(
      (user) => this.callsIn(user).filter(isOurs)
    );
  }
  /** Where a function's address is stored or passed on. */
  addressTaken(entity, choose = ALL) {
    const { name, file, isStatic } = entity;
    const isCalledOnly = ({ text, start, end }) => {
      const own = text.slice(start, end);
      return wordOffsets(own, name).every((at) => own[at + name.length] === "(");
    };
    return this.mentioning(entity, [Role.reference], choose).filter((user) => !isExport(user) && !isCalledOnly(user)).filter((user) => isStatic && user.file === file || this.program.linker.link(name, user.file).includes(entity)).map((user) => this.program.body(user)).flatMap(
      (body) => body.locals.has(name) ? [] : transfersIn(body, (value) => value.kind === "name" && value.name === name)
    );
  }
  /** The calls through a slot. */
  slotCallers(slot, choose = ALL) {
    if (slot.list) return this.listCallers(slot.list, choose);
    const { program } = this;
    const isOurs = ({ call: call2, body }) => {
      if (!mayCall(call2, slot.name) && !body.locals.has(calledName(call2) ?? "")) return false;
      const callee = program.callee(call2, body);
      if (!callee.pointer || callee.name !== slot.name && !body.locals.has(callee.name)) return false;
      return program.slotCalled(callee, body)?.key === slot.key;
    };
    const users = [...this.slotUsers(slot, "call", choose), ...this.staticCallers(slot, choose)];
    return this.throughMacros(users, choose).flatMap((user) => this.callsIn(user).filter(isOurs));
  }
  /** Where what a slot holds is copied or passed on. */
  slotLoads(slot, choose = ALL) {
    const { program } = this;
    return this.slotUsers(slot, "load", choose).flatMap((user) => {
      const body = program.body(user);
      return transfersIn(
        body,
        (value) => "name" in value && value.name === slot.name && program.types.slotOf(value, body)?.key === slot.key
      );
    });
  }
  /** The assignments to a slot. */
  slotStores(slot, choose) {
    const { program } = this;
    const find3 = () => this.slotUsers(slot, "store", choose ?? ALL).flatMap((user) => {
      const body = program.body(user);
      const isOurs = ({ kind, target }) => {
        const object = kind === "assign" && target ? designated(target) : void 0;
        if (!object || !("name" in object) || object.name !== slot.name && !object.name.startsWith("#"))
          return false;
        return program.types.slotOf(object, body)?.key === slot.key;
      };
      return body.nodes.filter(isOurs).map((node) => ({ body, node }));
    });
    return choose ? find3() : remember(this.stores, slot.key, find3);
  }
  /** The files that may assign to a slot. */
  filesStoringTo(slot) {
    let files = [];
    this.slotUsers(slot, "store", (paths) => (files = paths, []));
    return files;
  }
  /** The functions that a transfer stores. */
  functionsStored({ body, node }) {
    return this.functionsNamed(node.value, body);
  }
  /** The functions that an expression is the address of. */
  functionsNamed(expression3, body) {
    const value = expression3 && designated(expression3);
    if (value?.kind !== "name" || body.locals.has(value.name)) return [];
    return this.program.linker.link(value.name, body.entity.file).filter(({ kind }) => kind === "function");
  }
  callsIn(entity) {
    const body = this.program.body(entity);
    return body.nodes.flatMap(({ kind, call: call2 }) => kind === "call" && call2 ? { body, call: call2 } : []);
  }
  /** The entities with code in these files that name a word. */
  inFiles(paths, word) {
    const { build } = this.program;
    const built = paths.filter((path2) => build.isBuilt(path2));
    build.tree.prefetch(built);
    return built.flatMap(
      (path2) => build.file(path2).mentioning(word).filter((user) => hasCode(user) && build.isLive(user))
    );
  }
  listCallers(list2, choose) {
    if ("hook" in list2) {
      const users = this.inFiles(choose(this.program.build.filesWith(list2.hook, Role.call)), list2.hook);
      return users.flatMap((user) => this.callsIn(user).filter(({ call: call2 }) => calledName(call2) === list2.hook));
    }
    return this.slotLoads(list2.head, choose).flatMap(
      ({ body, node: { call: call2 } }) => call2 && calledName(call2)?.includes("notifier_call_chain") ? { body, call: call2 } : []
    );
  }
  /** A source file, and the source files that it includes. */
  withIncludedCode(file) {
    const { build, linker } = this.program;
    const included = build.includesSource(file) ? [...linker.localIncludes(file)] : [];
    return [file, ...included.filter((path2) => path2.endsWith(".c"))];
  }
  filesThatSee(entity, word, roles) {
    const { build } = this.program;
    const { file, kind, isStatic } = entity;
    const isLinked = !isStatic && (kind === "function" || kind === "variable");
    if (file.endsWith(".c") && !isLinked) {
      const paths = [...this.withIncludedCode(file), ...build.includers(file)];
      return entity.generatedAt === void 0 ? paths.filter((path2) => build.fileHas(path2, word, roles)) : paths;
    }
    const isShared = isLinked || isPublicHeader(file);
    return build.filesWith(word, ...roles).filter((path2) => isShared || sharedFolders(path2, file) > 0);
  }
  slotUsers(slot, access, choose) {
    const { name, tag, declaredIn, list: list2 } = slot;
    if (list2) return [];
    if (tag === void 0)
      return declaredIn.kind === "variable" ? this.mentioning(declaredIn, [Role.call, Role.reference], choose) : [declaredIn];
    const named = (role) => this.filesWithMember(slot, role);
    const called = access === "call" ? named(Role.memberCall) : [];
    const loaded = access === "store" ? [] : named(Role.memberLoad);
    const paths = access === "store" ? named(Role.memberStore) : [...called, ...called.length === 0 || loaded.length <= FEW_FILES ? loaded : []];
    const pattern = new RegExp(`(?:\\.|->)\\s*${name}\\b`);
    return this.inFiles(choose([...new Set(paths)].sort()), name).filter(
      ({ text, start, end }) => pattern.test(text.slice(start, end))
    );
  }
  filesWithMember(slot, role) {
    return remember(this.memberFiles, `${role} ${slot.key}`, () => this.findFilesWithMember(slot, role));
  }
  findFilesWithMember({ name, tag = "", file }, role) {
    const { build } = this.program;
    if (file.endsWith(".c")) return this.withIncludedCode(file);
    const isShared = isPublicHeader(file);
    const paths = build.filesWith(name, role).filter((path2) => isShared || sharedFolders(path2, file) >= Math.min(2, sharedFolders(file, file)));
    if (paths.length <= FEW_FILES) return paths;
    const informed = /* @__PURE__ */ new Set([
      file,
      ...build.filesWith(tag.replace(/\..*/, ""), Role.reference),
      ...build.filesWith(baseName(file), Role.include)
    ]);
    return paths.filter((path2) => informed.has(path2));
  }
  /** Those that may call a member as `static_call(PREFIX_MEMBER)`, or through a macro that pastes the prefix on. */
  staticCallers({ name, tag, file }, choose) {
    const { build } = this.program;
    if (tag === void 0 || build.file(file).mentioning("DECLARE_STATIC_CALL").length === 0) return [];
    const informed = /* @__PURE__ */ new Set([file, ...build.filesWith("static_call", Role.call), ...this.pastingUsers(file)]);
    return [name, `${tag.replace(/_ops$/, "")}_${name}`].flatMap(
      (word) => this.inFiles(choose(build.filesWith(word, Role.reference).filter((path2) => informed.has(path2))), word)
    );
  }
  pastingUsers(file) {
    const { build } = this.program;
    return build.file(file).mentioning("static_call").filter(isMacro).flatMap(({ name }) => build.filesWith(name, Role.call));
  }
  /** A macro that is expanded leaves its calls in the bodies of its users. */
  throughMacros(users, choose) {
    const all = new Set(users);
    for (const user of all) {
      if (user.kind !== "macro" || !this.program.isExpanded(user)) continue;
      for (const next of this.mentioning(user, [Role.call], choose)) all.add(next);
    }
    return [...all];
  }
};

// src/effects/branches.ts
var FREE = { cost: 0, stateTests: 0, doubts: [] };
var COSTS = {
  /** Any test of data. */
  test: 1,
  /** A comparison with a named constant: which kind of object this is, or which command. */
  kind: 2,
  unlikely: 2,
  lastReference: 4,
  oops: 4,
  failedAssertion: 6
};
function addWeights(one, other) {
  if (one === FREE || other === FREE) return one === FREE ? other : one;
  const doubts2 = other.doubts.length > 0 ? [.../* @__PURE__ */ new Set([...one.doubts, ...other.doubts])] : one.doubts;
  return { cost: one.cost + other.cost, stateTests: one.stateTests + other.stateTests, doubts: doubts2 };
}
var isLighter = (one, other) => one.cost < other.cost || one.cost === other.cost && one.stateTests < other.stateTests;
var DROPS_LAST_REFERENCE = /(?:dec|sub)_and_test|put_testzero|dec_and_(?:raw_)?lock|^rcuref_put$|^kref_put$/;
var ASKS_KIND = /(?:^|_)is_/;
var COUNTS_REFERENCES = /ref|us(?:e|age)|c(?:ou)?nt/;
var COUNTS_DOWN = /(?:dec|sub)_return|fetch_sub/;
var isConstantName = (expression3) => {
  const plain2 = withoutCasts(expression3);
  return plain2.kind === "name" && plain2.name !== "NULL" && /^_*[A-Z][A-Z\d_]+$/.test(plain2.name);
};
var isStatus = (expression3) => expression3.kind === "member" && /(?:^|_)stat(?:e|us)$/.test(expression3.name);
function readsState(test, { locals }) {
  let reads = false;
  walk(test, (part) => {
    const isGlobal = part.kind === "name" && !locals.has(part.name) && /^[a-z_]/.test(part.name) && !/^(?:true|false)$/.test(part.name);
    if (part.kind === "call" && /^(?:IS_ERR|PTR_ERR)/.test(calledName(part) ?? "")) return false;
    reads ||= isGlobal || part.kind === "member" || part.kind === "call" || part.kind === "index";
    return !reads;
  });
  return reads;
}
function lastReferenceSide(test, before) {
  const named = (part, pattern) => part.kind === "call" && pattern.test(calledName(part) ?? "");
  if (named(test, DROPS_LAST_REFERENCE)) return 0;
  const isDecremented = (part) => named(part, COUNTS_DOWN) || part.kind === "member" && COUNTS_REFERENCES.test(part.name) && before?.target === part && before.value?.kind === "binary" && before.value.operator === "-";
  if (isDecremented(test)) return 1;
  return test.kind === "binary" && isDecremented(test.left) ? Number(test.operator !== "==") : void 0;
}
function testsLockOwner(test) {
  if (test.kind === "call") return calledName(test) === "mutex_trylock";
  return test.kind === "binary" && format(test.right) === "current" && format(test.left).endsWith("owner");
}
function guardsCallOf(test, { nodes }) {
  return test.kind === "member" && nodes.some(({ call: call2 }) => call2?.callee.kind === "member" && call2.callee.name === test.name);
}
function successSide(test, { locals }) {
  if (test.kind === "call") return calledName(test)?.startsWith("IS_ERR") ? 1 : void 0;
  const subject = test.kind === "binary" && test.right.kind === "number" && test.right.value === 0 ? test.left : test;
  if (subject.kind !== "name" || !locals.has(subject.name)) return void 0;
  if (/^(?:r|rc|rv|ret|retval|err|error)$/.test(subject.name))
    return Number(test.kind !== "binary" || !/^(?:==|>=)$/.test(test.operator));
  return locals.get(subject.name)?.type.name.startsWith("struct ") && subject === test ? 0 : void 0;
}
var FAILURE = /^(?:ERR_PTR\()?\(?-\s*E(?:INVAL|IO|PERM|ACCES|FAULT|NOMEM|NODEV|NXIO|BADF|RANGE|2BIG|OVERFLOW)\)*$/;
function fails(start) {
  for (let [node, steps] = [start, 0]; node && node.kind !== "branch" && steps < 6; [node] = node.next, steps++)
    if (node.kind === "return" || node.kind === "assign") return FAILURE.test(node.value ? format(node.value) : "");
  return false;
}
function bailOutAfter(branch) {
  let node = branch;
  while (node && node.bailingSide < 0) {
    const next = node.next[node.onwardSide === 0 ? 1 : 0];
    node = next && next.id > node.id ? next : void 0;
  }
  return node?.next[node.bailingSide];
}
function weighBranch(branch, side, body) {
  const { value, hint, hintedSide, bailingSide } = branch;
  if (!value || hint === "loop" || value.kind === "config") return FREE;
  const test = withoutCasts(value);
  const stateTests = Number(readsState(test, body));
  const weight = (cost, ...doubts2) => ({ cost, stateTests, doubts: doubts2 });
  if (hint === "assertion") return side === hintedSide ? weight(COSTS.failedAssertion, "failed-assertion") : FREE;
  if (side === lastReferenceSide(test, body.nodes[branch.id - 1])) return weight(COSTS.lastReference, "last-reference");
  if (hint === "likely" || hint === "unlikely") {
    return side === hintedSide === (hint === "unlikely") ? weight(COSTS.unlikely, "unlikely") : FREE;
  }
  if (side === 0 && test.kind === "call" && calledName(test) === "user_mode")
    return weight(COSTS.kind, "kind-of-object");
  if (hint === "case") return side === 0 ? weight(COSTS.kind, "kind-of-object") : FREE;
  if (testsLockOwner(test)) return FREE;
  if (side === successSide(test, body) || side === 0 && guardsCallOf(test, body)) return FREE;
  const isKindTest = test.kind === "binary" ? stateTests > 0 && isConstantName(test.right) && !isStatus(test.left) : test.kind === "call" && test.values.length > 0 && ASKS_KIND.test(calledName(test) ?? "");
  if (bailingSide === 1 - side) {
    if (isKindTest) return weight(COSTS.test, "kind-of-object");
    return stateTests > 0 && !fails(branch.next[bailingSide]) ? weight(0) : FREE;
  }
  if (side === branch.onwardSide && fails(bailOutAfter(branch))) return FREE;
  const isMatch = isKindTest && side === (test.kind === "binary" && test.operator === "!=" ? 1 : 0);
  return isMatch ? weight(COSTS.kind, "kind-of-object") : weight(COSTS.test);
}

// src/effects/callers.ts
var MAX_CALLER_FILES = 24;
var isSlot = (subject) => "label" in subject;
function sharesSubsystem(caller, callee) {
  const depth = Math.min(folderOf(callee).split("/").length, callee.startsWith("drivers/") ? 2 : 1);
  return isCore(caller) || callee.startsWith("include/") || sharedFolders(caller, callee) >= depth;
}
var near = (home) => (paths) => {
  if (paths.length <= MAX_CALLER_FILES / 3) return paths;
  const rank = (path2) => sharedFolders(path2, home) * 2 + Number(path2.startsWith("kernel/")) + Number(isCore(path2));
  return paths.filter((path2) => sharesSubsystem(path2, home)).sort((one, other) => rank(other) - rank(one)).slice(0, MAX_CALLER_FILES);
};
var Callers = class {
  constructor(uses, destinations, memory) {
    this.uses = uses;
    this.destinations = destinations;
    this.memory = memory;
  }
  uses;
  destinations;
  memory;
  known = /* @__PURE__ */ new Map();
  /** The calls that enter a function by name, or go through a slot. Of very many, the nearest. */
  of(subject) {
    return remember(
      this.known,
      isSlot(subject) ? subject.key : subject,
      () => isSlot(subject) ? this.uses.slotCallers(subject, near(subject.file)) : this.uses.callers(subject, near(subject.file))
    );
  }
  /** Where a function's address goes, followed past the slots that only describe what to register. */
  destinationsOf(entity) {
    return this.destinations.of(entity).flatMap((destination) => {
      if (destination.kind !== "slot" || this.isCalled(destination.slot)) return destination;
      return this.destinations.beyond(destination.slot, destination.origin);
    });
  }
  ownRole(entity) {
    const { name, kind, text, start, end } = entity;
    const named = FUNCTION_ROLES.get(name);
    if (named || kind !== "function") return named;
    const definer = /^(?:static\s+)?[A-Z]/.test(text.slice(start, start + 10)) ? signatureOf(entity).definer : void 0;
    const marker = [...CALLER_ROLES.keys()].find(
      (call2) => text.slice(start, end).includes(`${call2}(`) && call2 !== name
    );
    const calls = marker !== void 0 && this.uses.callsIn(entity).some(({ call: call2 }) => calledName(call2) === marker);
    const defined = DEFINER_ROLES.get(definer ?? "");
    if (defined && entity.file.startsWith(defined.within ?? "")) return defined;
    return calls ? CALLER_ROLES.get(marker) : void 0;
  }
  isCalled(slot) {
    const first = (paths) => near(slot.file)(paths).slice(0, 2);
    return remember(
      this.memory.isCalled,
      slot.key,
      () => this.uses.slotCallers(slot, first).length > 0 || this.of(slot).length > 0
    );
  }
};

// src/effects/drivers.ts
var isDeviceDriver = (build, path2) => !isCore(path2) && build.fileHas(path2, "probe", [Role.memberStore]);
var isStranger = (build, driver, other) => isDeviceDriver(build, driver) && !build.file(driver).outline.entities.some(
  ({ kind, isStatic, name }) => kind === "function" && !isStatic && build.fileHas(other, name, [Role.call])
);
function entersPeer(program, steps) {
  const { build } = program;
  const home = steps[0]?.body.entity.file ?? "";
  return steps.some(({ callee, body }, position) => {
    const entered = steps[position + 1]?.body.entity.file ?? home;
    const tag = entered === home ? void 0 : program.slotCalled(callee, body)?.tag;
    return tag !== void 0 && [home, entered].every((path2) => isDeviceDriver(build, path2)) && build.fileHas(home, tag, [Role.reference]);
  });
}

// src/effects/inert.ts
var isBuiltIn = ({ name }) => /^__builtin_|^_*[A-Z]|^release\(/.test(name);
var Inert = class {
  constructor(summaries) {
    this.summaries = summaries;
  }
  summaries;
  known = /* @__PURE__ */ new Map();
  has(entity) {
    const known11 = this.known.get(entity);
    if (known11 !== void 0) return known11;
    this.known.set(entity, false);
    if (entity.kind === "function" && entity.file.endsWith(".c")) return false;
    const { program, primitive } = this.summaries;
    const body = program.body(entity);
    const isInert = !body.failure && body.nodes.every(({ kind, call: call2 }) => {
      if (kind !== "call" || !call2) return true;
      const callee = program.callee(call2, body);
      const { sleeps, isOops } = primitive(callee) ?? {};
      return !callee.pointer && !sleeps && !isOops && callee.targets.every((target) => this.has(target));
    });
    this.known.set(entity, isInert);
    return isInert;
  }
};

// src/effects/sleeps.ts
var isBlocking = (evidence) => evidence === "blocks" || evidence === "must-block";
var MAX_COST = 5;
var COST_OF_TEST_BEFORE_BLOCKING = 4;
var VISITS_AFTER_FIRST = 40;
var VISITS_FOR_EVIDENCE = 12;
var MAX_RECURSION = 3;
var OOPS = { cost: COSTS.oops, stateTests: 0, doubts: ["oops"] };
var ONE_OF_SEVERAL = { cost: COSTS.kind, stateTests: 1, doubts: ["kind-of-object"] };
var LEAVES_SECTION_IF_IN_ONE = { cost: 4, stateTests: 0, doubts: [] };
var dependsOnOption = ({ steps }) => steps.some(({ callee }) => callee.targets.length > 1);
var isInStub = ({ steps }) => steps.some(({ callee: { targets } }, position) => {
  const entered = steps[position + 1]?.body.entity;
  return entered?.file.endsWith(".h") === true && targets.some(({ file }) => file.endsWith(".c"));
});
var outlasts = ({ state }, { leftOpen }) => leftOpen.size > 0 && atomicHolds(state).every(({ steps }) => leftOpen.has(steps[0]?.call));
function stepsTo(visit, last) {
  const steps = [last];
  for (let from = visit?.from; from; from = from.visit?.from) steps.push(from.site);
  return steps.reverse();
}
function recursionOf({ entity, from }) {
  let count = 0;
  for (let caller = from?.visit; caller; caller = caller.from?.visit) if (caller.entity === entity) count++;
  return count;
}
var Sleeps = class _Sleeps {
  constructor(summaries, objects, narrow, maxCost = MAX_COST) {
    this.summaries = summaries;
    this.objects = objects;
    this.narrow = narrow;
    this.maxCost = maxCost;
    this.inert = new Inert(summaries);
  }
  summaries;
  objects;
  narrow;
  maxCost;
  found = /* @__PURE__ */ new Map();
  evidence = /* @__PURE__ */ new Map();
  knownEdges = /* @__PURE__ */ new Map();
  inert;
  wider;
  /** The same search on summaries that were made under assumptions. */
  with(summaries) {
    return new _Sleeps(summaries, this.objects, this.narrow, this.maxCost);
  }
  /** The same search, but it also finds the paths that just miss the limit. */
  get withMargin() {
    return this.wider ??= new _Sleeps(this.summaries, this.objects, this.narrow, MAX_COST + COSTS.test);
  }
  /** The lightest sleeps that a call reaches in a context. The branches before the call do not count. */
  at(site, context) {
    const own = this.direct(site, context, FREE, void 0);
    const below = this.enteredToSleep(site, context).flatMap(
      ({ open, weight }) => this.below(open(), context).sleeps.map((sleep) => ({
        ...sleep,
        steps: [site, ...sleep.steps],
        cost: sleep.cost + weight.cost + (sleep.blocksEverywhere ? weight.stateTests * COST_OF_TEST_BEFORE_BLOCKING : 0),
        doubts: [...weight.doubts, ...sleep.doubts],
        when: and(site.when, sleep.when)
      }))
    );
    const { program } = this.summaries;
    const { build } = program;
    const isBuilt = ({ when }) => build.isPossible(and(build.conditionOf(site.body.entity), when));
    return lightest(
      [...own, ...below].filter(
        (sleep) => sleep.cost <= this.maxCost && isBuilt(sleep) && !entersPeer(program, sleep.steps)
      )
    );
  }
  /** The same for a whole function. */
  in(entity, context) {
    return this.below(this.summaries.of(entity, [], context), context).sleeps;
  }
  /** Whether any call of a function can sleep. As for `at()`, the branches before the call do not count. */
  isReachedFrom(entity, context) {
    return this.search(this.summaries.of(entity, [], context), context, Infinity, true).sleeps.length > 0;
  }
  /** What a function, or one close below it, does on a path that is likely to be taken. */
  evidenceOf(entity) {
    return remember(this.evidence, entity, () => {
      const context = { ...ANY_CONTEXT, preemptDepth: 1 };
      const { sleeps } = this.search(this.summaries.of(entity, [], context), context, VISITS_FOR_EVIDENCE);
      const blocking = Math.min(...sleeps.filter(({ blocksEverywhere }) => blocksEverywhere).map(({ cost }) => cost));
      if (blocking <= MAX_COST) return blocking <= COSTS.test ? "must-block" : "blocks";
      const isOwn = ({ steps }) => [void 0, archOf(entity.file)].includes(archOf(steps.at(-1)?.body.entity.file ?? ""));
      return sleeps.some((sleep) => sleep.cost <= COSTS.unlikely && isOwn(sleep)) ? "sleeps" : "neither";
    });
  }
  /** The calls through pointers that a call makes, itself or below, while the context lasts. */
  indirectCallsAt(site, context) {
    const below = this.enteredToSleep(site, context).flatMap(({ open }) => this.below(open(), context).indirect);
    return site.callee.pointer ? [site, ...below] : below;
  }
  /** The same for a whole function. */
  indirectCallsIn(entity, context) {
    return this.below(this.summaries.of(entity, [], context), context).indirect;
  }
  /** The calls below a function of which nothing is known. */
  unfollowedCallsIn(entity, context) {
    return this.below(this.summaries.of(entity, [], context), context).unfollowed;
  }
  /** Whether a call in a function is still made in the caller's atomic context, and in no section of the function's own. */
  isExposed(site, context) {
    return !site.hasBlocked && isAtomic(inherited(context, site.state)) && atomicHolds(site.state).length === 0;
  }
  /** The calls of a function that can lead to a sleep in its caller's context. */
  edges(summary, context) {
    const known11 = remember(this.knownEdges, summary, () => /* @__PURE__ */ new Map());
    return remember(
      known11,
      contextKey(context),
      () => summary.calls.flatMap((site) => {
        const isLeftOpen = !site.hasBlocked && isAtomic(inherited(context, site.state)) && outlasts(site, summary);
        if (!isLeftOpen && !this.isExposed(site, context)) return [];
        const { callee, primitive } = site;
        const inner = contextAt(context, site.state);
        const callees = this.enteredToSleep(site, inner);
        const isUnknown = !primitive && callee.targets.length === 0 && !isBuiltIn(callee);
        if (callees.length === 0 && !primitive?.sleeps && !isUnknown) return [];
        const mayHaveLeft = summary.statesAt(site.node).some((state) => state.released.length > 0 && !isAtomic(contextAt(context, state)));
        return { site, inner, callees, weight: addWeights(site.weight, mayHaveLeft ? LEAVES_SECTION_IF_IN_ONE : FREE) };
      })
    );
  }
  enteredToSleep(site, context) {
    return this.entered(site, context).filter(({ entity }) => !this.inert.has(entity));
  }
  /** The functions that a call enters, by name or through a narrow slot. */
  entered(site, context) {
    const { summaries } = this;
    const { callee, primitive, call: call2, body } = site;
    const isOops = primitive?.isOops === true;
    const slot = summaries.program.slotCalled(callee, body);
    const stored = slot && this.narrow.functionsIn(slot);
    const targets = stored ?? (isOops ? summaries.program.linker.link(callee.name, body.entity.file) : callee.targets);
    const weight = isOops ? OOPS : stored && stored.length > 1 ? ONE_OF_SEVERAL : FREE;
    return targets.map((entity) => {
      let summary;
      const open = () => summary ??= summaries.of(entity, summaries.argumentsFor(entity, call2, site.valueOf), context);
      return { open, entity, weight };
    });
  }
  below(summary, context) {
    const known11 = remember(this.found, summary, () => /* @__PURE__ */ new Map());
    return remember(known11, contextKey(context), () => this.search(summary, context));
  }
  search(root, context, maxVisits = Infinity, asksIfAny = false) {
    const queues = Array.from({ length: this.maxCost + 1 }, () => []);
    const seen = /* @__PURE__ */ new Map();
    const found = { sleeps: [], indirect: [], unfollowed: [] };
    const home = root.body.entity.file;
    let visitsLeft = maxVisits;
    queues[0]?.push({ open: () => root, entity: root.body.entity, context, weight: FREE });
    for (const queue of queues) {
      for (const visit of queue) {
        if (visitsLeft <= 0 && (visit.entity.file !== home || maxVisits !== Infinity)) continue;
        const { weight } = visit;
        const isTooDeep = recursionOf(visit) >= MAX_RECURSION;
        const summary = isTooDeep ? this.summaries.of(visit.entity, [], visit.context) : visit.open();
        const key = contextKey(visit.context);
        const keys = remember(seen, summary, () => []);
        if (keys.includes(key)) continue;
        keys.push(key);
        visitsLeft--;
        if (summary.body.failure && visit.from) found.unfollowed.push(visit.from.site);
        for (const { site, inner, callees, weight: within } of this.edges(summary, visit.context)) {
          const here = asksIfAny && !visit.from ? FREE : addWeights(weight, within);
          if (here.cost > this.maxCost) continue;
          if (site.callee.pointer && !site.hasSlept) found.indirect.push(site);
          if (callees.length === 0 && !site.primitive) found.unfollowed.push(site);
          for (const sleep of this.direct(site, inner, here, visit)) {
            found.sleeps.push(sleep);
            if (asksIfAny) return found;
            const alwaysBlocks = sleep.blocksEverywhere && sleep.cost === 0 && !dependsOnOption(sleep);
            visitsLeft = Math.min(visitsLeft, alwaysBlocks ? 0 : VISITS_AFTER_FIRST);
          }
          for (const { open, entity, weight: own } of callees) {
            const total = addWeights(here, own);
            queues[total.cost]?.push({ open, entity, context: inner, weight: total, from: { visit, site } });
          }
        }
      }
    }
    return { ...found, sleeps: lightest(found.sleeps) };
  }
  /** The sleep of a primitive, if it has one here and some configuration has the whole path. */
  direct(site, context, weight, visit) {
    const { primitive } = site;
    if (!primitive?.sleeps || primitive.onlyIn && !context.inHardirq || primitive.exceptIn && context.inHardirq)
      return [];
    if (site.callee.name === "schedule" && context.preemptDepth === 0 && !context.inHardirq) return [];
    const steps = stepsTo(visit, site);
    const sleep = primitive.object ? this.objects.sleepOf(steps, primitive.object) : { kind: primitive.sleeps };
    if (!sleep) return [];
    const blocksEverywhere = sleep.kind === "blocking" || sleep.kind === "page-fault" || sleep.kind === "allocation" && this.mayReclaim(site);
    const isRare = primitive.isRare === true || sleep.kind === "timer-wait";
    const cost = weight.cost + (blocksEverywhere ? weight.stateTests * COST_OF_TEST_BEFORE_BLOCKING : 0) + (isRare ? COSTS.unlikely : 0);
    if (cost > this.maxCost) return [];
    const { build } = this.summaries.program;
    const when = and(...steps.flatMap((step2) => [build.conditionOf(step2.body.entity), step2.when]));
    return build.isPossible(when) ? [{ ...sleep, steps, blocksEverywhere, cost, doubts: weight.doubts, when }] : [];
  }
  /** Whether an allocation's flags let it wait for memory. */
  mayReclaim({ call: call2, body, valueOf }) {
    const isFlags = (value) => {
      const plain2 = withoutCasts(value);
      if (plain2.kind === "binary") return isFlags(plain2.left);
      return plain2.kind === "name" && (/gfp/i.test(plain2.name) || body.locals.get(plain2.name)?.type.name === "gfp_t");
    };
    const argument2 = call2.values.find(isFlags);
    const flags = argument2 && valueOf(argument2);
    const reclaim = this.summaries.constants.named("__GFP_DIRECT_RECLAIM", body.entity.file);
    return typeof flags === "number" && typeof reclaim === "number" && (flags & reclaim) !== 0;
  }
};
function blamedStep(steps) {
  const home = steps[0]?.body.entity.file ?? "";
  const isOwn = ({ body: { entity } }) => isKeptWith(home, entity.file) && !isGeneratedGuard(entity);
  return steps.findLast(isOwn) ?? steps[0];
}
var compareSleeps = (one, other) => one.cost - other.cost || Number(isInStub(one)) - Number(isInStub(other)) || one.steps.length - other.steps.length;
function lightest(sleeps) {
  const best = /* @__PURE__ */ new Map();
  for (const sleep of sleeps) {
    const byKind = remember(best, blamedStep(sleep.steps).call, () => /* @__PURE__ */ new Map());
    const known11 = byKind.get(sleep.kind);
    if (!known11 || compareSleeps(sleep, known11) < 0) byKind.set(sleep.kind, sleep);
  }
  return [...best.values()].flatMap((byKind) => [...byKind.values()]);
}
function lightestByKind(sleeps) {
  const sorted = sleeps.toSorted(compareSleeps);
  return sorted.filter((sleep) => sorted.find(({ kind }) => kind === sleep.kind) === sleep);
}

// src/effects/ascent.ts
var MAX_VISITS = 48;
var MAX_COST2 = 3;
var COST_OF_OTHER_SUBSYSTEM = 2;
var COST_OF_PATH_DEPENDENCE = 2;
var COST_OF_ASSERTION = 1;
var COST_OF_DOUBT = 4;
var costUpwards = ({ cost, doubts: doubts2 }) => doubts2.every((doubt) => doubt === "kind-of-object") ? Math.min(cost, COSTS.test) : cost;
var startsInPlatform = ({ steps }) => /^(?:arch|drivers)\//.test(steps[0]?.body.entity.file ?? "");
var inGenericCode = (next) => next.cost <= MAX_COST2 && ("root" in next ? next.steps : next.below).every(({ body }) => isGeneric(body.entity.file)) ? { ...next, cost: Math.min(next.cost, COSTS.test) } : void 0;
var Ascent = class {
  constructor(summaries, callers, sleeps, classes, unchecked) {
    this.summaries = summaries;
    this.callers = callers;
    this.sleeps = sleeps;
    this.classes = classes;
    this.unchecked = unchecked;
  }
  summaries;
  callers;
  sleeps;
  classes;
  unchecked;
  search(start, admit = (next) => next, maxVisits = MAX_VISITS) {
    const queues = Array.from({ length: MAX_COST2 + 1 }, () => []);
    const seen = /* @__PURE__ */ new Set();
    const add = (next) => {
      const admitted = next && admit(next);
      if (admitted) queues[admitted.cost]?.push(admitted);
    };
    add({ subject: start, below: [], cost: 0 });
    let platforms;
    for (const [cost, queue] of queues.entries()) {
      if (platforms && cost > platforms.cost + 1) break;
      let examined = 0;
      for (const visit of queue) {
        for (; examined < queue.length; examined++) {
          const item = queue[examined];
          const isOnePlatforms = "root" in item && isSlot(start) && start.file.startsWith("include/") && startsInPlatform(item);
          if (!("root" in item) || platforms && isOnePlatforms || this.passesSleep(item)) continue;
          if (!isOnePlatforms) return this.withoutDecided(item);
          platforms = item;
        }
        if ("root" in visit) continue;
        const key = isSlot(visit.subject) ? visit.subject.key : visit.subject;
        if (seen.has(key) || seen.size >= maxVisits || this.isMixedOnTheWay(visit)) continue;
        seen.add(key);
        this.expand(visit, add);
      }
    }
    return platforms && this.withoutDecided(platforms);
  }
  inRole(entity, { context, role, isDoubtful }, below, cost, origin) {
    const entered = isAtomic(CONTEXTS[context]) ? this.replay(CONTEXTS[context], void 0, below) : void 0;
    const { build } = this.summaries.program;
    const registered = origin ? build.conditionOf(origin.body.entity) : true;
    if (!entered || isDoubtful && isBlocking(this.sleeps.evidenceOf(entity))) return void 0;
    const [root, when] = [{ entity, role, origin }, and(entered.when, registered)];
    return { ...entered, root, steps: below, cost: cost + (isDoubtful ? COST_OF_DOUBT : 0), when };
  }
  /** On the way up each test had its cost. One that a caller's constant decides, as in a dispatcher's `switch`, has none. */
  withoutDecided(entry) {
    const { summaries } = this;
    const costOf2 = (site) => site ? costUpwards(site.weight) : 0;
    let [{ cost }, caller] = [entry, void 0];
    for (const { body, call: call2 } of cost > 0 ? entry.steps : []) {
      const siteFor = (values) => summaries.of(body.entity, values).calls.find((site) => site.call === call2);
      caller = siteFor(caller ? summaries.argumentsFor(body.entity, caller.call, caller.valueOf) : []);
      if (caller) cost -= costOf2(siteFor([])) - costOf2(caller);
    }
    return { ...entry, cost: Math.max(0, cost) };
  }
  /** Whether a chain surely takes a sleeping lock on its way. That lock is the fault then, and not what lies behind it. */
  passesSleep({ steps, root }) {
    const context = CONTEXTS["irqs-off"];
    return steps.slice("hold" in root ? 1 : 0).some(({ call: call2, body }) => {
      const { calls } = this.summaries.of(body.entity, [], context);
      const before = calls.slice(
        0,
        Math.max(
          0,
          calls.findIndex((site) => site.call === call2)
        )
      );
      return before.some(
        (site) => site.weight.cost === 0 && /lock/.test(site.callee.name) && this.sleeps.isExposed(site, context) && this.sleeps.at(site, context).some(({ cost }) => cost <= 1)
      );
    });
  }
  /** That a mixed slot is called in atomic context says nothing about the function in it by which the search came. */
  isMixedOnTheWay({ subject, below: [step2] }) {
    return isSlot(subject) && step2 !== void 0 && this.classes.isMixed(subject, step2.body.entity);
  }
  expand({ subject, below, cost }, add) {
    if (!isSlot(subject)) {
      if (UNCHECKED.has(subject.name)) return;
      const role = this.callers.ownRole(subject);
      if (role) return void add(this.inRole(subject, role, below, cost));
      const { calls } = this.summaries.of(subject);
      if (below.length > 0 && this.sleeps.evidenceOf(subject) === "must-block") return;
      const { types } = this.summaries.program;
      const holdsRawLock = ({
        callee,
        call: {
          values: [lock]
        },
        body
      }) => callee.name === "lockdep_assert_held" && lock !== void 0 && types.typeNameOf(lock, body) === "raw_spinlock_t";
      const asserted = calls.find(
        (site) => site.weight.cost === 0 && site.state === ENTRY_STATE && (site.primitive?.asserts || holdsRawLock(site))
      );
      const context = { hardirq: "hardirq", atomic: "irqs-off", none: "preempt-off" }[asserted?.primitive?.asserts ?? "none"];
      if (asserted)
        add(
          this.inRole(
            subject,
            { context, role: `atomic by its own ${asserted.callee.name}()` },
            below,
            cost + COST_OF_ASSERTION
          )
        );
      for (const destination of this.callers.destinationsOf(subject)) {
        if (destination.kind === "role") add(this.inRole(subject, destination, below, cost, destination.origin));
        else if (destination.kind === "call") this.climb(destination.steps, below, cost, add);
        else add({ subject: destination.slot, below, cost });
      }
    }
    for (const step2 of this.callers.of(subject)) {
      const isForeign = !isSlot(subject) && !sharesSubsystem(step2.body.entity.file, subject.file);
      this.climb([step2], below, cost + (isForeign ? COST_OF_OTHER_SUBSYSTEM : 0), add);
    }
  }
  /** Goes up through some calls, the last one first, until one of them stands in a section. */
  climb(steps, below, cost, add) {
    const step2 = steps.at(-1);
    if (!step2 || step2.body.entity.kind === "macro" && this.summaries.program.isExpanded(step2.body.entity)) return;
    const { entity } = step2.body;
    if (cost > MAX_COST2) return;
    const sites = this.summaries.of(entity).calls.filter(({ call: call2 }) => call2 === step2.call);
    for (const site of sites) {
      const [hold] = atomicHolds(site.state);
      if (!hold || this.unchecked.has(entity)) continue;
      const entered = this.replay(contextAt(ANY_CONTEXT, site.state), site, below);
      const total = cost + (site.isPathDependent ? COST_OF_PATH_DEPENDENCE : 0);
      if (entered) add({ ...entered, root: { hold }, steps: [step2, ...below], cost: total });
    }
    const open = sites.find(
      ({ state, hasSlept, hasBlocked }) => !hasSlept && !hasBlocked && state.irqs !== "on" && state.released.length === 0
    );
    if (!open) return;
    if (steps.length > 1) this.climb(steps.slice(0, -1), [step2, ...below], cost + costUpwards(open.weight), add);
    else add({ subject: entity, below: [step2, ...below], cost: cost + costUpwards(open.weight) });
  }
  /** Follows a chain downwards with its real arguments and context. Undefined if these rule it out. */
  replay(start, first, below) {
    const { summaries } = this;
    const { build } = summaries.program;
    let [context, caller] = [start, first];
    const conditions = first ? [build.conditionOf(first.body.entity), first.when] : [];
    for (const { body, call: call2 } of below) {
      const values = caller ? summaries.argumentsFor(body.entity, caller.call, caller.valueOf) : [];
      const outer = context;
      caller = summaries.of(body.entity, values, outer).calls.find((site) => site.call === call2 && isAtomic(inherited(outer, site.state)));
      if (!caller) return void 0;
      context = contextAt(outer, caller.state);
      conditions.push(build.conditionOf(body.entity), caller.when);
    }
    const when = and(...conditions);
    return build.isPossible(when) ? { context, when, last: caller } : void 0;
  }
};

// src/effects/contexts.ts
var Contexts = class {
  constructor(build, callers, destinations, ascent, classes, narrow) {
    this.build = build;
    this.callers = callers;
    this.destinations = destinations;
    this.ascent = ascent;
    this.classes = classes;
    this.narrow = narrow;
  }
  build;
  callers;
  destinations;
  ascent;
  classes;
  narrow;
  entries = /* @__PURE__ */ new Map();
  /** The surest way in which a function is entered in atomic context, by a call of any kind. */
  of(entity) {
    return remember(this.entries, entity, () => this.ascent.search(entity));
  }
  /** The same, but only as a callback or an entry point. Whoever calls it by name or through a narrow slot answers for that call. */
  asCallback(entity) {
    const role = this.callers.ownRole(entity);
    if (role) return this.ascent.inRole(entity, role, [], 0);
    const entries = this.callers.destinationsOf(entity).flatMap((destination) => this.entryThrough(destination, entity) ?? []);
    return entries.reduce(
      (best, entry) => best && best.cost <= entry.cost ? best : entry,
      void 0
    );
  }
  /**
   * A way through generic code alone into a function in a mixed slot. Such code calls there only what does not block without
   * RT, and takes a function with a `spinlock_t` for such a one.
   */
  throughMixedSlot(entity) {
    for (const destination of this.callers.destinationsOf(entity)) {
      if (destination.kind !== "slot" || this.narrow.functionsIn(destination.slot)) continue;
      const { slot, origin } = destination;
      if (!this.classes.isMixed(slot, entity) || !this.classes.hasFewLocks(slot)) continue;
      const entry = this.ascent.search(slot, inGenericCode, MAX_VISITS * 3);
      if (entry) return { ...entry, cost: COST_OF_DOUBT, through: { slot, origin } };
    }
    return void 0;
  }
  /** The roles that a function has by its name or its registrations, atomic or not. */
  rolesOf(entity) {
    const own = this.callers.ownRole(entity);
    return [
      ...own ? [own] : [],
      ...this.callers.destinationsOf(entity).filter((destination) => destination.kind === "role")
    ];
  }
  /** Whether anything but a call by name can enter a function. */
  mayBeCallback(entity) {
    return this.callers.ownRole(entity) !== void 0 || this.destinations.of(entity).length > 0;
  }
  /** False only if `asCallback` has no answer. It costs far less, since it goes by what is known of slots already. */
  mayBeAtomicCallback(entity) {
    const { memory } = this.classes;
    const mayBeAtomic = (destination) => {
      if (destination.kind !== "slot") return destination.kind === "role" && isAtomic(CONTEXTS[destination.context]);
      const { slot } = destination;
      return !memory.isCalled.get(slot.key) || !(this.isNeverAtomic(slot) || this.classes.isKnownAsMixed(slot, entity));
    };
    return this.callers.ownRole(entity) !== void 0 || this.destinations.of(entity).some(mayBeAtomic);
  }
  /** Whether a slot is called in atomic context more surely than it is in another tree, and is atomic by contract. */
  isNewlyAtomic(slot, earlier) {
    const entry = this.narrow.functionsIn(slot) || this.classes.isMixed(slot) ? void 0 : this.ofSlot(slot);
    return entry !== void 0 && entry.cost < (earlier?.ofSlot(slot)?.cost ?? Infinity);
  }
  /** The calls that enter a function by name, or go through a slot. Of very many, the nearest. */
  callersOf(subject) {
    return this.callers.of(subject);
  }
  ofSlot(slot) {
    if (this.isNeverAtomic(slot)) return void 0;
    const entry = remember(this.entries, slot.key, () => this.ascent.search(slot));
    if (!entry) this.classes.memory.neverAtomic.add(detached(slot.key));
    return entry;
  }
  isNeverAtomic({ key }) {
    return this.classes.memory.neverAtomic.has(key);
  }
  /** Whether another driver makes the call, from a file that fills the slot too. It then means its own functions. */
  isPeersCall({ steps }, slot, entity) {
    const caller = steps.at(-1)?.body.entity.file ?? "";
    if (isCore(caller) || isCore(entity.file) || entity.file.startsWith(`${folderOf(caller)}/`)) return false;
    return this.classes.isFilledIn(slot, caller);
  }
  entryThrough(destination, entity) {
    const { origin } = destination;
    if (destination.kind === "role") return this.ascent.inRole(entity, destination, [], 0, origin);
    if (destination.kind === "call" || this.narrow.functionsIn(destination.slot)) return void 0;
    const { slot } = destination;
    const surest = this.isNeverAtomic(slot) || this.classes.isMixed(slot, entity) ? void 0 : this.ofSlot(slot);
    if (!surest) return void 0;
    const { build } = this;
    const built = build.conditionOf(entity);
    const suits = (one) => build.isPossible(and(one.when, built)) && !this.isPeersCall(one, slot, entity);
    const ifSuits = (next) => "root" in next && !suits(next) ? void 0 : next;
    const entry = suits(surest) ? surest : remember(
      this.entries,
      `${slot.key} ${folderOf(entity.file)} ${JSON.stringify(built)}`,
      () => this.ascent.search(slot, ifSuits)
    );
    if (!entry) return void 0;
    const [first, last] = [entry.steps[0]?.body.entity.file ?? "", entry.steps.at(-1)?.body.entity.file];
    const isUsersChoice = !isCore(first) && first !== last && first !== entity.file;
    const isRemote2 = isUsersChoice && isStranger(build, first, entity.file);
    const cost = entry.cost + (isRemote2 ? COST_OF_DOUBT : isUsersChoice ? COST_OF_OTHER_SUBSYSTEM : 0);
    return { ...entry, cost, through: { slot, origin }, when: and(entry.when, build.conditionOf(origin.body.entity)) };
  }
};

// src/effects/callback-lists.ts
var JOINS_CHAIN = /^(?:atomic|raw)_notifier_chain_register(?:_unique_prio)?$/;
var REGISTERS_PROBE = /^register_trace_(?:prio_)?(\w+)$/;
var TRACEPOINT_HEADER = "include/linux/tracepoint.h";
var MAX_WRAPPERS = 3;
var NOTIFIER_SLOT = "notifier_block.notifier_call";
function headsJoined(uses, { body, node: { call: call2 }, position }, wrappers) {
  const { program } = uses;
  if (!call2 || position === void 0 || wrappers > MAX_WRAPPERS) return [];
  const { name, targets } = program.callee(call2, body);
  if (JOINS_CHAIN.test(name)) return [program.types.slotOf(call2.values[0], body) ?? []].flat();
  return (/regist|add/.test(name) && !name.includes("unregist") ? targets : []).flatMap((target) => {
    const inner = program.body(target);
    const parameter = inner.parameters[position]?.name;
    return transfersIn(inner, (value) => value.kind === "name" && value.name === parameter).flatMap(
      (next) => headsJoined(uses, next, wrappers + 1)
    );
  });
}
function chainsOf(uses, notifier, body) {
  const slot = uses.program.types.slotOf(notifier, body);
  const loads = slot ? uses.slotLoads(slot, (paths) => paths.filter((path2) => path2 === body.entity.file)) : [];
  const heads = new Map(loads.flatMap((load) => headsJoined(uses, load, 0)).map((head) => [head.key, head]));
  return [...heads.values()].map((head) => ({ ...head, key: `chain ${head.key}`, list: { head } }));
}
function tracepointOf({ body, call: call2 }, name) {
  const [, event] = name.startsWith("register_trace_") && REGISTERS_PROBE.exec(name) || [];
  if (event === void 0) return void 0;
  const hook = `trace_${event}`;
  const [type, list2] = [{ name: "" }, { hook }];
  return {
    key: hook,
    label: hook,
    name: hook,
    file: TRACEPOINT_HEADER,
    type,
    declaredIn: body.entity,
    at: call2.at,
    list: list2
  };
}
function roleOfProbes({ program: { build } }, { name }) {
  const mentions = (word) => build.file(TRACEPOINT_HEADER).mentioning(word).length > 0;
  const mayFault = name.startsWith("trace_sys_") && mentions("__DECLARE_TRACE_SYSCALL");
  return !mayFault && (mentions("preempt_disable_notrace") || mentions("preempt_notrace")) ? { context: "preempt-off", role: "a tracepoint probe, which runs with preemption off" } : void 0;
}

// src/effects/dead-code.ts
function isConfiguredOut(summaries, body, node) {
  const { build } = summaries.program;
  const isDecided = ({ value }) => value?.kind === "config" && build.truth(value.condition, body.entity.file) !== "sometimes";
  return body.nodes.slice(0, node.id).some(isDecided) && summaries.of(body.entity).sitesAt(node).length === 0;
}
function runsAfter(summaries, callers, body, node) {
  if (callers.length === 0) return !isConfiguredOut(summaries, body, node);
  if (!body.nodes.slice(0, node.id).some(({ kind }) => kind === "branch")) return true;
  let values = [];
  callers.forEach((step2, position) => {
    const site = summaries.of(step2.body.entity, values).calls.find(({ call: call2 }) => call2 === step2.call);
    const { entity } = callers[position + 1]?.body ?? body;
    values = site ? summaries.argumentsFor(entity, step2.call, site.valueOf) : [];
  });
  return summaries.of(body.entity, values).sitesAt(node).length > 0;
}

// src/effects/flags.ts
var MAX_DEPTH2 = 5;
var MAX_SOURCES = 4;
function flagsIn(uses, expression3, body, callers = [], runs, depth = 0) {
  const { program } = uses;
  const flags = /* @__PURE__ */ new Set();
  const add = (value, where, outer) => {
    if (value && depth < MAX_DEPTH2)
      for (const flag of flagsIn(uses, value, where, outer, runs, depth + 1)) flags.add(flag);
  };
  const addMacro = (name, from) => {
    if (flags.has(name)) return;
    flags.add(name);
    for (const macro of program.linker.link(name, from).filter(({ kind }) => kind === "constant")) {
      for (const { kind, text } of bodyTokens(macro)) if (kind === "name") addMacro(text, macro.file);
    }
  };
  const inOwnFile = (paths) => paths.filter((path2) => path2 === body.entity.file);
  const addParameter = (position) => {
    const known11 = callers.at(-1);
    const calls = known11 ? [known11] : uses.callers(body.entity, inOwnFile);
    if (calls.length <= MAX_SOURCES)
      for (const caller of calls) add(caller.call.values[position], caller.body, callers.slice(0, -1));
  };
  const addStored = (holder) => {
    const slot = program.types.slotOf(holder, body);
    const origin = callers[0]?.body.entity.file ?? body.entity.file;
    const stores = slot ? uses.slotStores(slot, (paths) => paths.filter((path2) => path2 === origin || path2 === body.entity.file)) : [];
    if (stores.length <= MAX_SOURCES) for (const store of stores) add(store.node.value, store.body, []);
  };
  walk(expression3, (part) => {
    if (part.kind === "name" && body.locals.has(part.name)) {
      for (const node of body.nodes) {
        const isOurs = node.target?.kind === "name" && node.target.name === part.name;
        if (isOurs && runs?.(callers, body, node) !== false) add(node.value, body, callers);
      }
      const position = body.parameters.findIndex(({ name }) => name === part.name);
      if (position >= 0) addParameter(position);
    } else if (part.kind === "name" && /^_*[A-Z]/.test(part.name)) addMacro(part.name, body.entity.file);
    else if (part.kind === "name" || part.kind === "member") addStored(part);
    const isPassedOver = part.kind === "member" || part.kind === "unary" && part.operator === "~";
    return !isPassedOver && (part.kind !== "call" || /^[A-Z_]+$/.test(calledName(part) ?? ""));
  });
  return flags;
}

// src/effects/destinations.ts
var MAX_HOPS = 5;
var MAX_FILES2 = 12;
function isOnStack(target, body) {
  if (target.kind === "member") return isOnStack(designated(target.object), body);
  const local = target.kind === "name" && body.entity.kind === "function" ? body.locals.get(target.name) : void 0;
  return local !== void 0 && !local.isStatic && !body.parameters.includes(local) && valuesGivenTo(local.name, body).length === 0;
}
var Destinations = class {
  constructor(uses, objects, summaries) {
    this.uses = uses;
    this.objects = objects;
    this.summaries = summaries;
  }
  uses;
  objects;
  summaries;
  known = /* @__PURE__ */ new Map();
  loads = /* @__PURE__ */ new Map();
  of(entity) {
    const nearest2 = (paths) => paths.toSorted((one, other) => sharedFolders(other, entity.file) - sharedFolders(one, entity.file)).slice(0, MAX_FILES2);
    return remember(
      this.known,
      entity,
      () => entity.kind === "function" ? this.uses.addressTaken(entity, nearest2).flatMap((origin) => this.follow(origin, origin, [], 0)) : []
    );
  }
  /** Where a slot's content goes if nothing calls it there, as when it only describes what to register. */
  beyond(slot, origin) {
    const loads = remember(
      this.loads,
      slot.key,
      () => this.uses.slotLoads(slot, (paths) => paths.length <= MAX_FILES2 ? paths : [])
    );
    const outer = origin.node.call ? [] : [
      {
        body: origin.body,
        call: {
          kind: "call",
          callee: origin.node.value,
          values: [],
          at: origin.node.at,
          end: origin.node.at
        }
      }
    ];
    return loads.flatMap((load) => this.follow(load, origin, outer, MAX_HOPS - 3)).filter((next) => next.kind === "role" || next.kind === "slot" && next.slot.key !== slot.key);
  }
  follow(transfer, origin, callers, hops) {
    const { body, node, position } = transfer;
    const { program } = this.uses;
    if (hops > MAX_HOPS || isConfiguredOut(this.summaries, body, node)) return [];
    if (node.kind === "return") {
      return this.uses.callers(body.entity, (paths) => paths.filter((path2) => path2 === body.entity.file)).flatMap((caller) => transfersIn(caller.body, (value) => value === caller.call)).flatMap((next) => this.follow(next, origin, [], hops + 1));
    }
    if (node.call && position !== void 0) {
      const step2 = { body, call: node.call };
      const { name, targets } = program.callee(node.call, body);
      const tracepoint = position === 0 && targets.length === 0 ? tracepointOf(step2, name) : void 0;
      if (tracepoint) {
        const role2 = roleOfProbes(this.uses, tracepoint);
        return [role2 ? { kind: "role", ...role2, origin } : { kind: "slot", slot: tracepoint, origin }];
      }
      const registrations = REGISTRATIONS.get(name);
      if (registrations) {
        return registrations.flatMap((entry2) => {
          const flags = entry2.argument === position && entry2.flags !== void 0 ? node.call?.values[entry2.flags] : void 0;
          const role2 = entry2.argument === position ? roleWith(entry2, flags ? this.flagsIn(flags, body, callers) : /* @__PURE__ */ new Set()) : void 0;
          return role2 ? { kind: "role", context: role2.context, role: role2.role, origin } : [];
        });
      }
      return targets.flatMap((target2) => {
        const inner = program.body(target2);
        return this.followLocal(inner.parameters[position]?.name ?? "", inner, origin, [...callers, step2], hops + 1);
      });
    }
    const target = designated(node.target);
    const local = target.kind === "name" && body.entity.kind !== "variable" ? body.locals.get(target.name) : void 0;
    if (local && !local.isStatic) return this.followLocal(local.name, body, origin, callers, hops + 1);
    const slot = program.types.slotOf(target, body);
    const chains = slot?.label === NOTIFIER_SLOT && target.kind === "member" ? chainsOf(this.uses, target.object, body) : [];
    if (chains.length > 0) return chains.map((chain) => ({ kind: "slot", slot: chain, origin }));
    const entry = slot && SLOT_ROLES.get(slot.label);
    if (!entry && isOnStack(target, body)) return [];
    if (entry?.within && !origin.body.entity.file.startsWith(entry.within)) return [];
    if (!entry) return slot ? [{ kind: "slot", slot, origin }] : [];
    const role = roleWith(
      entry,
      target.kind === "member" ? this.flagsOfObject(entry, target.object, body, callers) : /* @__PURE__ */ new Set()
    );
    return role ? [{ kind: "role", context: role.context, role: role.role, isDoubtful: role.isDoubtful, origin }] : [];
  }
  followLocal(name, body, origin, callers, hops) {
    const isOurs = (value) => value.kind === "name" && value.name === name;
    const calls = this.uses.callsIn(body.entity).filter(({ call: call2 }) => isOurs(designated(call2.callee)));
    return [
      ...calls.map((step2) => ({ kind: "call", steps: [...callers, step2], origin })),
      ...transfersIn(body, isOurs).flatMap((transfer) => this.follow(transfer, origin, callers, hops))
    ];
  }
  flagsIn(flags, body, callers) {
    return flagsIn(this.uses, flags, body, callers, (...place) => runsAfter(this.summaries, ...place));
  }
  flagsOfObject({ setUpBy, flags = 0, flagsMember }, object, body, callers) {
    if (setUpBy !== void 0) {
      const setUps2 = Object.fromEntries(expandBraces(setUpBy).map((name) => [name, flags]));
      return new Set(this.objects.timerSetUps(object, body, setUps2).flatMap((setUp) => [...setUp.flags]));
    }
    const stores = body.nodes.filter(
      ({ target }) => target?.kind === "member" && target.name === flagsMember && format(target.object) === format(object)
    );
    return new Set(stores.flatMap(({ value }) => value ? [...this.flagsIn(value, body, callers)] : []));
  }
};

// src/effects/accesses.ts
var WRITES_BIT = /^_*(?:test_and_)?(?:set|clear|change)_bit(?:_lock|_unlock)?$/;
var WRITES = /^(?:atomic(?:64|_long)?_(?!read|cond_read)\w+|smp_store_(?:release|mb)|(?:try_)?(?:cmp)?xchg\w*)$/;
var MAX_FILES3 = 12;
function writtenBy({ kind, call: call2, target }) {
  if (kind !== "call" || !call2) return target;
  const name = calledName(call2) ?? "";
  return WRITES_BIT.test(name) ? call2.values[1] : WRITES.test(name) ? call2.values[0] : void 0;
}
function namesSlot({ program }, expression3, body, slot) {
  const object = designated(expression3);
  return "name" in object && object.name === slot.name && program.types.slotOf(object, body)?.key === slot.key;
}
function bodiesNaming(uses, slot, home) {
  const { program } = uses;
  const roles = slot.tag === void 0 ? [Role.reference] : [Role.memberLoad, Role.memberStore];
  const beside = program.build.filesWith(slot.name, ...roles).filter((path2) => folderOf(path2) === folderOf(home));
  return uses.inFiles([.../* @__PURE__ */ new Set([home, slot.file, ...beside.length <= MAX_FILES3 ? beside : []])], slot.name).filter(({ kind }) => kind === "function").map((entity) => program.body(entity));
}

// src/effects/descent.ts
var MAX_DEPTH3 = 5;
var MAX_DEPTH_ELSEWHERE = 2;
var DEPTH_OF_MACRO = 0.5;
function depthLeft(caller, callee, depth) {
  if (isMacro(callee)) return depth - DEPTH_OF_MACRO;
  if (folderOf(callee.file) === folderOf(caller.file)) return depth - 1;
  const entersCore = isCore(callee.file) && !isCore(caller.file);
  return Math.min(depth - (entersCore ? DEPTH_OF_MACRO : 1), MAX_DEPTH_ELSEWHERE);
}
var Descent = class {
  constructor(summaries, sleeps, search) {
    this.summaries = summaries;
    this.sleeps = sleeps;
    this.search = search;
  }
  summaries;
  sleeps;
  search;
  known = /* @__PURE__ */ new Map();
  /** What a function's callers answer for. */
  in(entity) {
    return this.below(this.summaries.of(entity, [], this.search.context), MAX_DEPTH3 - 1);
  }
  /** What the chosen sites of a function do. The branches before a site do not count. */
  from(summary, isChosen, depth = MAX_DEPTH3) {
    const { body } = summary;
    const own = this.search.own(summary).filter(({ site }) => isChosen(site)).map(({ what, site }) => ({ what, site, path: [{ body, node: site.node }], cost: 0, when: site.when }));
    const isOwn = ({ node }) => own.some(({ site }) => site.node === node);
    const calls = depth > 0 ? summary.calls.filter((site) => !site.primitive && isChosen(site) && !isOwn(site)) : [];
    return [...own, ...calls.flatMap((site) => this.through(site, depth))];
  }
  through(site, depth) {
    const { build } = this.summaries.program;
    return this.sleeps.entered(site, this.search.context).flatMap(({ open, weight }) => {
      const summary = open();
      const { entity } = summary.body;
      return this.below(summary, depthLeft(site.body.entity, entity, depth)).map(({ what, path: path2, cost, when }) => ({
        what,
        site,
        path: [site, ...path2],
        cost: cost + weight.cost,
        when: and(site.when, build.conditionOf(entity), when)
      }));
    });
  }
  below(summary, depth) {
    const { search } = this;
    const known11 = remember(this.known, summary, () => /* @__PURE__ */ new Map());
    return remember(known11, depth, () => {
      if (search.isSelfContained?.(summary)) return [];
      const isOpen = (site) => site.weight.cost <= search.maxCost && search.concernsCallers(site);
      const all = this.from(summary, isOpen, depth).map((one) => ({ ...one, cost: one.cost + one.site.weight.cost })).filter(({ what, site, cost }) => cost <= search.maxCost && search.concernsCallers(site, what));
      return search.select(all.sort((one, other) => one.cost - other.cost));
    });
  }
};

// src/effects/loops.ts
var loopsOf = annotation((body) => {
  const { nodes } = body;
  const ends = /* @__PURE__ */ new Map();
  for (const { id, next } of nodes) next.forEach((target) => target.id <= id && ends.set(target.id, id));
  for (const [start, end] of [...ends].sort(([one], [other]) => other - one))
    for (const [inner, innerEnd] of ends)
      if (inner > start && inner <= end && innerEnd > (ends.get(start) ?? 0)) ends.set(start, innerEnd);
  return [...ends].map(([start, end]) => nodes.slice(start, end + 1)).sort((one, other) => one.length - other.length);
});
var isInLoop = (loop, { id }) => loop[id - (loop[0]?.id ?? 0)] !== void 0;
function hasPart(expression3, test) {
  let isFound = false;
  walk(expression3, (part) => !(isFound ||= test(part)));
  return isFound;
}
function numberAt(summary, node, expression3) {
  const [first, ...others] = summary.sitesAt(node).map((site) => expression3 && site.valueOf(expression3));
  return typeof first === "number" && others.every((other) => other === first) ? first : void 0;
}
function initialisation({ nodes }, name, loop) {
  return nodes.slice(0, loop[0]?.id).findLast(({ target }) => target?.kind === "name" && target.name === name);
}
function exitTests(loop) {
  const leaves = (node) => {
    let here = node;
    while (here && isInLoop(loop, here) && here.next.length === 1 && (here.next[0]?.id ?? 0) > here.id)
      [here] = here.next;
    return here !== void 0 && (!isInLoop(loop, here) || here.kind === "return");
  };
  return loop.filter(({ kind, next }) => kind === "branch" && next.some(leaves));
}
function roundsOf(summary, loop) {
  const counts = exitTests(loop).flatMap((branch) => {
    const test = withoutCasts(branch.value);
    const [counter, limit] = test.kind === "binary" ? [test.left, test.right] : [test, void 0];
    if (counter.kind !== "name" || test.kind === "binary" && !/^(?:[<>]=?|[=!]=)$/.test(test.operator)) return [];
    const [step2, other] = loop.filter(({ target }) => target?.kind === "name" && target.name === counter.name);
    const first = initialisation(summary.body, counter.name, loop);
    if (!first || other || step2?.value?.kind !== "binary" || format(step2.value.left) !== counter.name) return [];
    const from = numberAt(summary, first, first.value);
    const to = limit ? numberAt(summary, branch, limit) : 0;
    const by = /^[+-]$/.test(step2.value.operator) ? numberAt(summary, step2, step2.value.right) : void 0;
    return from !== void 0 && to !== void 0 && by ? Math.ceil(Math.abs((to - from) / by)) : [];
  });
  return counts.length > 0 ? Math.min(...counts) : void 0;
}
var DEADLINE_UNITS = /* @__PURE__ */ new Map([
  ["msecs_to_jiffies", 1e3],
  ["usecs_to_jiffies", 1],
  ["secs_to_jiffies", 1e6],
  ["ktime_add_ms", 1e3],
  ["ktime_add_us", 1],
  ["ktime_add_ns", 1e-3]
]);
function deadlineOf(summary, loop) {
  let microseconds;
  const readDeadline = (node) => node?.value && walk(node.value, (part) => {
    const unit = part.kind === "call" ? DEADLINE_UNITS.get(calledName(part) ?? "") : void 0;
    const amount = unit && part.kind === "call" ? numberAt(summary, node, part.values.at(-1)) : void 0;
    if (unit && amount) microseconds ??= unit * amount;
  });
  for (const { value } of exitTests(loop)) {
    walk(value, (part) => {
      if (part.kind === "name" && summary.body.locals.has(part.name))
        readDeadline(initialisation(summary.body, part.name, loop));
    });
  }
  return microseconds;
}

// src/effects/values.ts
var truthOf = (value) => value === void 0 ? void 0 : value !== 0;
var valueOfTruth = (truth) => truth === void 0 ? void 0 : Number(truth);
function withFact(facts, key, value) {
  if (facts.get(key) === value) return facts;
  const copy = new Map(facts);
  if (value === void 0) copy.delete(key);
  else copy.set(key, value);
  return copy;
}
var commonValue = (one, other) => one === other ? one : truthOf(one) && truthOf(other) ? "nonzero" : void 0;
function commonFacts(known11, other) {
  if (known11 === other) return known11;
  let common2;
  for (const [key, value] of known11) {
    const shared = commonValue(value, other.get(key));
    if (shared === value) continue;
    common2 ??= new Map(known11);
    if (shared === void 0) common2.delete(key);
    else common2.set(key, shared);
  }
  return common2 ?? known11;
}
var wide = (operate) => (left, right) => Number(operate(BigInt(left), BigInt(right)));
var OPERATORS = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => Math.trunc(left / right),
  "%": (left, right) => left % right,
  "<<": (left, right) => left * 2 ** right,
  ">>": (left, right) => Math.floor(left / 2 ** right),
  "&": wide((left, right) => left & right),
  "|": wide((left, right) => left | right),
  "^": wide((left, right) => left ^ right),
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right
};
function foldBinary({ operator, left, right }, leaf) {
  const first = fold(left, leaf);
  if (first === void 0) return void 0;
  if (first === 0 && (operator === "&" || operator === "*")) return 0;
  const second = fold(right, leaf);
  if (typeof first === "number" && typeof second === "number") {
    const result = Number.isSafeInteger(first) && Number.isSafeInteger(second) ? Number(OPERATORS[operator]?.(first, second)) : NaN;
    return Number.isSafeInteger(result) ? result : void 0;
  }
  const differs = first === 0 && truthOf(second) || second === 0 && truthOf(first);
  if (differs && (operator === "==" || operator === "!=")) return Number(operator === "!=");
  return operator === "|" && truthOf(first) ? "nonzero" : void 0;
}
function fold(expression3, leaf) {
  switch (expression3.kind) {
    case "number":
      return expression3.value;
    case "literal":
      return expression3.text.startsWith('"') ? "nonzero" : void 0;
    case "cast":
      return fold(expression3.operand, leaf);
    case "binary":
      return foldBinary(expression3, leaf);
    case "unary": {
      const { operator, operand } = expression3;
      const value = operand.kind === "name" || operator !== "&" ? fold(operand, leaf) : void 0;
      if (typeof value === "object" && (operator === "&" || operator === "*")) return value;
      if (operator === "&") return operand.kind === "name" ? "nonzero" : void 0;
      if (operator === "!") return value === void 0 ? void 0 : Number(value === 0);
      if (operator === "-" && value === void 0)
        return operand.kind === "name" && /^E[A-Z]+$/.test(operand.name) ? "nonzero" : void 0;
      if (typeof value !== "number" || operator === "*") return void 0;
      return operator === "~" ? -value - 1 : operator === "-" ? 0 - value : value;
    }
    case "name":
    case "call":
    case "config":
      return leaf(expression3);
    default:
      return void 0;
  }
}

// src/effects/needs.ts
var PREEMPTIBLE = { ...ANY_CONTEXT, isPreemptible: true };
var BEGINS_WRITE = /^(raw_)?write_seqcount_begin(?:_nested)?$/;
var WRITE_BARRIER = /^(?:smp_)?wmb$/;
var needsIrqsOff = ({ kind }) => kind === "irqs-assertion" || kind === "flow-handler";
var isMet = (need, state) => needsIrqsOff(need) ? typeof state.irqs !== "string" : atomicHolds(state).length > 0;
var primitiveOf = ({ steps }) => steps.slice(-1).map(({ call: call2 }) => calledName(call2)).join();
var preemptibleHolds = ({ holds }) => holds.filter((hold) => /^(?:lock|local-lock|bh)$/.test(hold.kind) && !primitiveOf(hold).includes("try"));
var holdMeantFor = (need, state) => preemptibleHolds(state).find((hold) => !needsIrqsOff(need) || primitiveOf(hold).includes("_irq"));
function fails2(summary, site) {
  const { value, next, hintedSide } = site.node;
  if (truthOf(site.valueOf(value)) !== (hintedSide === 0)) return false;
  let after = next[hintedSide];
  while (after?.kind === "call" && !/WARN|BUG/.test(format(after.call?.callee))) [after] = after.next;
  return after?.hint !== "assertion" || summary.sitesAt(after).some((other) => fails2(summary, other));
}
function assertedBy(summary, { value }) {
  const tests = summary.calls.filter((site) => site.primitive?.tests && hasPart(value, (part) => part === site.call)).map((site) => site.primitive?.tests);
  if (tests.includes("irqs-off")) return { kind: "irqs-assertion" };
  return tests.includes("preempt-off") || tests.includes("preemptible") ? { kind: "preemption-assertion" } : void 0;
}
function neededBy({ program }, { callee, call: call2, body, primitive }) {
  if (primitive?.asserts === "atomic")
    return { kind: callee.name.includes("irqs") ? "irqs-assertion" : "preemption-assertion" };
  const role = callee.pointer && SLOT_ROLES.get(program.slotCalled(callee, body)?.label ?? "");
  if (role?.context === "hardirq" && !role.needs) return { kind: "flow-handler" };
  const [[begins, raw] = [], [counter]] = [BEGINS_WRITE.exec(callee.name) ?? void 0, call2.values];
  if (!begins || !counter || program.types.typeNameOf(counter, body) !== "seqcount_t") return void 0;
  return { kind: raw ? "raw-seqcount" : "seqcount", counter: format(counter).replace(/^&/, "") };
}
function handMadeCounter(uses, body, { target, value, next }) {
  const barrier = next[0]?.call;
  if (!target || !barrier || !WRITE_BARRIER.test(calledName(barrier) ?? "")) return void 0;
  const slot = value && format(value) === `(${format(target)} + 1)` ? uses.program.types.slotOf(target, body) : void 0;
  if (!slot) return void 0;
  for (const other of bodiesNaming(uses, slot, body.entity.file)) {
    const loads = (part) => hasPart(part, (inner) => namesSlot(uses, inner, other, slot));
    const isCounter = (part) => loads(part) || part.kind === "name" && valuesGivenTo(part.name, other).some(loads);
    const testsOdd = (part) => part.kind === "binary" && part.operator === "&" && format(part.right) === "1" && isCounter(part.left);
    const node = loopsOf(other).flat().find(({ kind, value: test }) => kind === "branch" && test && hasPart(test, testsOdd));
    if (node) return { kind: "hand-made-seqcount", counter: format(target), reader: { body: other, node } };
  }
  return void 0;
}
function needsIn(uses, summary) {
  const { body } = summary;
  const found = [];
  const add = (what, sites) => {
    if (what) for (const site of sites()) found.push({ what, site });
  };
  for (const site of summary.calls) add(neededBy(uses, site), () => [site]);
  for (const node of body.nodes) {
    if (node.kind === "assign") add(handMadeCounter(uses, body, node), () => summary.sitesAt(node));
    if (node.hint === "assertion")
      add(assertedBy(summary, node), () => summary.sitesAt(node).filter((site) => fails2(summary, site)));
  }
  return found;
}
var searchNeeds = (summaries, sleeps, uses) => new Descent(summaries, sleeps, {
  context: PREEMPTIBLE,
  maxCost: 3,
  own: (summary) => needsIn(uses, summary),
  concernsCallers: ({ state, hasBlocked }, need) => !hasBlocked && state.irqs === "entry" && state.released.length === 0 && (!need || !isMet(need, state) && !holdMeantFor(need, state)),
  // It restores flags that a callee has saved, as mod_delayed_work_on() does, so it had interrupts off.
  isSelfContained: ({ outcomes }) => outcomes.some(({ state }) => state.released.includes("irqs")),
  select: (all) => all.filter(({ what }, position) => all.findIndex((one) => one.what.kind === what.kind) === position)
});

// src/effects/narrow-slots.ts
var MAX_FUNCTIONS = 8;
var storesNull = ({ node: { value } }) => value !== void 0 && /^(?:0|NULL)$/.test(format(value));
var isPortsOwn = ({ program }, { file }) => archOf(file) !== void 0 && isPublicHeader(file) && program.build.file(file).mentioning("DECLARE_STATIC_CALL").length === 0;
var NarrowSlots = class {
  constructor(uses, summaries) {
    this.uses = uses;
    this.summaries = summaries;
  }
  uses;
  summaries;
  known = /* @__PURE__ */ new Map();
  /** All that a slot can hold. Undefined if the slot is not narrow. */
  functionsIn(slot) {
    if (slot.list || slot.tag !== void 0 && isPublicHeader(slot.file) && !isPortsOwn(this.uses, slot))
      return void 0;
    return remember(this.known, slot.key, () => {
      const few = atMost(MAX_FUNCTIONS * 2);
      const stores = this.uses.slotStores(slot, few);
      const stored = stores.filter((store) => !storesNull(store) && !isConfiguredOut(this.summaries, store.body, store.node)).map((store) => this.uses.functionsStored(store));
      const functions = [...new Set(stored.flat())];
      const isComplete2 = !few.isExceeded && stored.every((some) => some.length > 0);
      return isComplete2 && functions.length > 0 && functions.length <= MAX_FUNCTIONS ? functions : void 0;
    });
  }
};

// src/effects/objects.ts
var TIMERS = {
  timer: { setUps: { timer_setup: 2, timer_setup_on_stack: 2 }, exempting: namePattern(["TIMER_IRQSAFE"]) },
  hrtimer: {
    setUps: { hrtimer_init: 2, hrtimer_init_on_stack: 2, hrtimer_setup: 3, hrtimer_setup_on_stack: 3 },
    exempting: namePattern(["HRTIMER_MODE_HARD", "HRTIMER_MODE_*_HARD"])
  }
};
var MAX_FILES4 = 8;
var SYSCON = /^(?:syscon_\w*regmap\w*|device_node_to_regmap)$/;
var REGMAP_INIT = /^(?:devm_)?regmap_init(_\w+)?$/;
function subjectOf(steps, position) {
  const step2 = steps.at(-1);
  const subject = step2?.call.values[position];
  if (!step2 || !subject) return void 0;
  const plain2 = designated(subject);
  const parameter = plain2.kind === "name" ? step2.body.parameters.findIndex(({ name }) => name === plain2.name) : -1;
  return (parameter >= 0 ? subjectOf(steps.slice(0, -1), parameter) : void 0) ?? { step: step2, subject };
}
var Objects = class {
  constructor(uses) {
    this.uses = uses;
  }
  uses;
  setUps = /* @__PURE__ */ new Map();
  origins = /* @__PURE__ */ new Map();
  /** Of the last of some calls. Undefined if it does not sleep, or if nothing tells. */
  sleepOf(steps, object) {
    const { step: step2, subject } = subjectOf(steps, 0) ?? {};
    if (!step2 || !subject) return void 0;
    if (object === "regmap") {
      const sleeps = this.regmapOrigins(subject, step2.body).map((origin) => this.regmapLock(origin));
      return sleeps.every(Boolean) ? sleeps.find((one) => one?.kind === "spinlock") ?? sleeps[0] : void 0;
    }
    const { setUps: setUps2, exempting } = TIMERS[object];
    const found = this.timerSetUps(subject, step2.body, setUps2);
    if (found.some(({ flags }) => [...flags].some((flag) => exempting.test(flag)))) return void 0;
    if (found.length === 0 && this.uses.program.types.slotOf(subject, step2.body)?.file.startsWith("include/linux/"))
      return void 0;
    return { kind: "timer-wait", setUp: found[0]?.step, note: "sets the timer up to expire in a thread" };
  }
  /**
   * The calls that set a timer up, with the flags that each gives it. `setUps` has the position of those by function.
   * Of a timer that cannot be identified, they are those of all timers in the file.
   */
  timerSetUps(timer, body, setUps2) {
    const { program } = this.uses;
    const slot = program.types.slotOf(timer, body);
    const isSame = ({
      call: {
        values: [other]
      },
      body: where
    }) => other !== void 0 && (!slot || program.types.slotOf(other, where)?.key === slot.key);
    return Object.entries(setUps2).flatMap(
      ([name, position]) => this.callsNear(name, slot, body).filter(isSame).map((step2) => {
        const flags = step2.call.values[position];
        return { step: step2, flags: flags ? flagsIn(this.uses, flags, step2.body) : /* @__PURE__ */ new Set() };
      })
    );
  }
  /** The calls of a function in a body's file, and in the files that name a slot. */
  callsNear(name, slot, body) {
    const { uses } = this;
    const { build } = uses.program;
    const { file } = body.entity;
    return remember(this.setUps, `${name} ${slot?.key} ${file}`, () => {
      const users = new Set(
        slot && !slot.file.endsWith(".c") ? build.filesWith(slot.name, Role.memberLoad, Role.reference) : []
      );
      const near2 = build.filesWith(name, Role.call).filter((path2) => path2 === file || users.has(path2) && this.canName(path2, slot, file));
      return uses.inFiles(
        near2.filter((path2) => build.isBuilt(path2)),
        name
      ).flatMap((user) => uses.callsIn(user).filter(({ call: call2 }) => calledName(call2) === name));
    });
  }
  /** Hundreds of structs have a member called `timer`. A file that sets this one up lies near its user, or names the struct. */
  canName(path2, slot, user) {
    const isNear = path2.startsWith(user.slice(0, user.lastIndexOf("/") + 1));
    return isNear || this.uses.program.build.filesWith(slot?.tag ?? slot?.name ?? "", Role.reference).includes(path2);
  }
  /** The calls that may have made a regmap. Where its own cannot be traced, all that the file makes. */
  regmapOrigins(map, body) {
    const traced = this.tracedOrigins(map, body, 0);
    if (traced) return traced;
    const { uses } = this;
    const { file } = body.entity;
    return remember(
      this.setUps,
      `regmaps ${file}`,
      () => uses.program.entitiesIn(file).filter(
        ({ kind, text, start, end }) => kind === "function" && /regmap_init|_to_regmap|_regmap_lookup|get_regmap/.test(text.slice(start, end))
      ).flatMap((entity) => uses.callsIn(entity)).filter(({ call: call2 }) => /regmap_init(?!_irq)|_to_regmap|_regmap_lookup|get_regmap/.test(calledName(call2) ?? ""))
    );
  }
  tracedOrigins(map, body, depth) {
    const { uses } = this;
    const value = designated(map);
    if (depth > 4) return void 0;
    if (value.kind === "call") {
      const inner = /regmap_field_alloc$/.test(calledName(value) ?? "") ? value.values.at(-2) : void 0;
      return inner ? this.tracedOrigins(inner, body, depth + 1) : [{ body, call: value }];
    }
    const all = (sources) => {
      const origins = sources.map(({ given, where }) => this.tracedOrigins(given, where, depth + 1));
      return origins.length > 0 && origins.every(Boolean) ? [...new Set(origins.flatMap((steps) => steps ?? []))] : void 0;
    };
    if (value.kind === "name" && body.locals.has(value.name))
      return all(valuesGivenTo(value.name, body).map((given) => ({ given, where: body })));
    const slot = uses.program.types.slotOf(value, body);
    const stored = ({ node, body: where }) => node.value && node.value.kind !== "number" ? [{ given: node.value, where }] : [];
    return slot && remember(
      this.origins,
      `${depth} ${slot.key}`,
      () => all(uses.slotStores(slot, atMost(MAX_FILES4)).flatMap(stored))
    );
  }
  /** Follows `__regmap_init()`, which chooses the lock from the bus and the configuration. */
  regmapLock(setUp) {
    const name = calledName(setUp.call) ?? "";
    if (SYSCON.test(name)) return { kind: "spinlock", setUp, note: "a syscon's regmap is locked by a spinlock_t" };
    const [isInit2, bus] = REGMAP_INIT.exec(name) ?? [];
    const settings = isInit2 === void 0 ? void 0 : this.regmapSettings(setUp);
    if (!settings || ["disable_locking", "lock", "use_hwlock"].some((member) => settings.has(member))) return void 0;
    if (!bus?.startsWith("_mmio") && !settings.has("fast_io")) {
      const hasOwnBus = bus === void 0 && format(setUp.call.values[1]) !== "NULL";
      return hasOwnBus || /spmi|sdw/.test(bus ?? "") ? void 0 : { kind: "blocking", setUp, note: "this regmap is locked by a mutex" };
    }
    if (settings.has("use_raw_spinlock")) return void 0;
    return { kind: "spinlock", setUp, note: "without use_raw_spinlock, this regmap is locked by a spinlock_t" };
  }
  /** The members that are set in the `struct regmap_config` of a call. */
  regmapSettings({ call: call2, body }) {
    const { program } = this.uses;
    const config = call2.values.at(-1) && designated(call2.values.at(-1));
    const own = config?.kind === "name" && body.locals.get(config.name)?.type.name === "struct regmap_config" ? config.name : void 0;
    const isCopy = own !== void 0 && valuesGivenTo(own, body).length > 0;
    const variable = config && (own === void 0 || isCopy) ? program.types.slotOf(config, body) : void 0;
    if (variable?.tag !== void 0 || !variable && (own === void 0 || isCopy)) return void 0;
    const nodes = [...variable ? program.body(variable.declaredIn).nodes : [], ...body.nodes];
    const isSet = (value) => value !== void 0 && !/^(?:0|false|NULL)$/.test(format(withoutCasts(value)));
    return new Set(
      nodes.flatMap(
        ({ target, value }) => target?.kind === "member" && [own, variable?.name].includes(format(designated(target.object))) && isSet(value) ? target.name : []
      )
    );
  }
};

// src/effects/slot-classes.ts
var SAMPLE_FILES = 24;
var FUNCTIONS_PER_FILE = 3;
var FILES_PER_SETTER = 12;
var MAX_WRAPPERS2 = 3;
var BLOCKING = { count: 3, share: 0.12 };
var SLEEPING = { count: 10, share: 0.4, leastSample: 8 };
var scatter = (path2) => [...path2].reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 16777619), 7) >>> 0;
var scattered = (paths) => paths.map((path2) => ({ path: path2, rank: scatter(path2) })).sort((one, other) => one.rank - other.rank).map(({ path: path2 }) => path2);
var SlotMemory = class {
  samples = new LastingMap();
  isCalled = new LastingMap();
  neverAtomic = /* @__PURE__ */ new Set();
};
var nameOf = ({ file, name }) => `${file}:${name}`;
var SlotClasses = class {
  constructor(uses, sleeps, memory) {
    this.uses = uses;
    this.sleeps = sleeps;
    this.memory = memory;
  }
  uses;
  sleeps;
  memory;
  /** Judged by the functions other than `member`. No more of them are read than it takes to tell. */
  isMixed(slot, member) {
    if (isPortsOwn(this.uses, slot)) return false;
    const sample = remember(this.memory.samples, slot.key, () => this.start(slot));
    for (; ; ) {
      const { all, blocking, sleeping } = tally(sample, member);
      if (blocking >= BLOCKING.count || sleeping >= SLEEPING.count) return true;
      if (blocking + 1 >= BLOCKING.count && member && isBlocking(this.sleeps.evidenceOf(member))) return true;
      if (this.extend(sample, slot)) continue;
      return blocking > 0 && blocking >= all * BLOCKING.share || all >= SLEEPING.leastSample && sleeping >= all * SLEEPING.share;
    }
  }
  /** Whether a function that sleeps on RT alone is an odd one in the slot. It reads the whole sample. */
  hasFewLocks(slot) {
    const sample = remember(this.memory.samples, slot.key, () => this.start(slot));
    while (this.extend(sample, slot)) ;
    const { all, sleeping } = tally(sample, void 0);
    return sleeping < all * SLEEPING.share;
  }
  /** Whether the sample so far shows the slot to be mixed. It reads nothing. */
  isKnownAsMixed(slot, member) {
    const sample = this.memory.samples.get(slot.key);
    const { blocking = 0, sleeping = 0 } = sample ? tally(sample, member) : {};
    return blocking >= BLOCKING.count || sleeping >= SLEEPING.count;
  }
  /** Whether a file puts functions of its own into a slot. */
  isFilledIn(slot, path2) {
    return this.uses.slotStores(slot, () => [path2]).some((store) => this.uses.functionsStored(store).length > 0);
  }
  start(slot) {
    const files = scattered(this.uses.filesStoringTo(slot)).slice(0, SAMPLE_FILES * 3);
    return { members: [], files, filesLeft: SAMPLE_FILES };
  }
  /** Reads one more file. False if the sample is complete. */
  extend(sample, slot) {
    const { uses } = this;
    const path2 = sample.filesLeft > 0 ? sample.files.shift() : void 0;
    if (path2 === void 0) return false;
    const stores = uses.slotStores(slot, () => [path2]);
    const stored = new Set(stores.flatMap((store) => uses.functionsStored(store)));
    const handedIn = stores.flatMap((store) => this.handedTo(store.body, store.node.value, MAX_WRAPPERS2));
    for (const entity of [...[...stored].slice(0, FUNCTIONS_PER_FILE), ...handedIn.slice(0, SAMPLE_FILES)]) {
      const name = nameOf(entity);
      if (sample.members.every((known11) => known11.name !== name))
        sample.members.push({ name: detached(name), evidence: this.sleeps.evidenceOf(entity) });
    }
    if (stored.size > 0) sample.filesLeft--;
    return true;
  }
  /** Some of the functions that a setter's callers give it as `value`, if that is a parameter. */
  handedTo(setter, value, wrappers) {
    const position = setter.parameters.findIndex(({ name }) => value?.kind === "name" && name === value.name);
    if (position < 0 || wrappers < 0) return [];
    const { uses } = this;
    return uses.callers(setter.entity, (paths) => scattered(paths).slice(0, FILES_PER_SETTER)).flatMap(({ body, call: call2 }) => {
      const given = call2.values[position];
      return [...uses.functionsNamed(given, body), ...this.handedTo(body, given, wrappers - 1)];
    });
  }
};
function tally({ members }, leftOut2) {
  const others = members.filter(({ name }) => !leftOut2 || name !== nameOf(leftOut2));
  const sleeping = others.filter(({ name, evidence }) => evidence === "sleeps" && !name.startsWith("arch/"));
  return {
    all: others.length,
    blocking: others.filter(({ evidence }) => isBlocking(evidence)).length,
    sleeping: sleeping.length
  };
}

// src/effects/constants.ts
var BUILT_IN2 = /* @__PURE__ */ new Map([
  ["true", 1],
  ["false", 0],
  ["NULL", 0],
  // Code is judged in a running system. The kernel's own checks are silent during an oops, the early boot and shutdown.
  ["oops_in_progress", 0]
]);
var SUFFIXING = /^_*(?:ULL|UL|AC|BITUL|BITULL)$/;
var MAX_DEPTH4 = 24;
function parse(tokens) {
  const cursor = new Cursor(tokens);
  const expression3 = cursor.attempt(() => assignment(cursor));
  return cursor.peek().kind === "end" ? expression3 : void 0;
}
var Constants = class {
  constructor(program) {
    this.program = program;
  }
  program;
  values = /* @__PURE__ */ new Map();
  enums = /* @__PURE__ */ new Map();
  /** The value of a name that is no local variable. A function's is the function. */
  named(name, from) {
    if (BUILT_IN2.has(name)) return BUILT_IN2.get(name);
    if (name === "system_state") return this.named("SYSTEM_RUNNING", from);
    const { program } = this;
    const found = program.isPrimitive(name) ? void 0 : program.linker.link(name, from);
    if (!found || found[0]?.kind === "function" || found[0]?.kind === "macro") return program.named(name, from);
    const values = found.map((entity) => this.valueOf(entity));
    return values.every((value) => value === values[0]) ? values[0] : void 0;
  }
  /** The value of an expression in which no variable has a known one. */
  of(expression3, from, bound, depth = 0) {
    if (expression3.kind === "choice") {
      const test = this.of(expression3.test, from, bound, depth);
      return test === void 0 ? void 0 : this.of(test === 0 ? expression3.otherwise : expression3.then ?? expression3.test, from, bound, depth);
    }
    return fold(expression3, (leaf) => {
      if (leaf.kind === "name") return bound?.has(leaf.name) ? bound.get(leaf.name) : this.named(leaf.name, from);
      if (leaf.kind === "config")
        return valueOfTruth(
          { always: true, never: false, sometimes: void 0 }[this.program.build.truth(leaf.condition, from)]
        );
      const name = leaf.kind === "call" && depth < MAX_DEPTH4 ? calledName(leaf) : void 0;
      if (leaf.kind !== "call" || name === void 0) return void 0;
      return this.applied(
        name,
        leaf.values.map((value) => this.of(value, from, bound, depth + 1)),
        from,
        depth + 1
      );
    });
  }
  /** The value of a macro that only computes, such as `BIT(3)`. */
  applied(name, values, from, depth = 0) {
    const [first] = values;
    if (typeof first !== "number") return void 0;
    if (/^_?BIT(?:_?ULL|UL)?$/.test(name)) return first < 53 ? 2 ** first : "nonzero";
    if (SUFFIXING.test(name)) return first;
    const [entity, ...others] = this.program.linker.link(name, from);
    if (entity?.kind !== "macro" || others.length > 0) return void 0;
    const { parameters, replacement } = readMacro(entity);
    const expression3 = parse(replacement);
    return expression3 && this.of(
      expression3,
      entity.file,
      new Map(parameters.map((parameter, position) => [parameter, values[position]])),
      depth
    );
  }
  valueOf(entity) {
    if (entity.kind === "enumerator") return this.enumerators(entity).get(entity.name);
    if (entity.kind !== "constant" || this.values.has(entity)) return this.values.get(entity);
    this.values.set(entity, void 0);
    const expression3 = parse(bodyTokens(entity));
    const value = expression3 && this.of(expression3, entity.file);
    this.values.set(entity, value);
    return value;
  }
  enumerators(entity) {
    const key = `${entity.file}:${entity.generatedAt}:${entity.bodyStart}`;
    const known11 = this.enums.get(key);
    if (known11) return known11;
    const values = remember(this.enums, key, () => /* @__PURE__ */ new Map());
    const tokens = bodyTokens(entity);
    let next = 0;
    for (const part of splitArguments(tokens, 0, closingBracket(tokens, 0))) {
      const [name, equals, ...rest] = part.filter(({ kind }) => kind !== "directive");
      const isFixed = part.every(({ kind, at }) => kind !== "directive" || at < (name?.at ?? 0));
      const expression3 = equals?.text === "=" && isFixed ? parse(rest) : void 0;
      const isCounted = equals === void 0 && part.length === 1;
      const value = expression3 ? this.of(expression3, entity.file) : isCounted ? next : void 0;
      if (name) values.set(name.text, values.has(name.text) ? void 0 : value);
      next = typeof value === "number" ? value + 1 : void 0;
    }
    return values;
  }
};

// src/effects/variables.ts
function find({ nodes, locals }) {
  const [deciding, followed] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const escaped = /* @__PURE__ */ new Set();
  const sources = /* @__PURE__ */ new Map();
  const note = (value, into) => {
    if (value.kind === "call") into.add(value);
    else if (value.kind === "name") {
      if (locals.has(value.name)) into.add(value.name);
    } else if (value.kind !== "member" && value.kind !== "index" && value.kind !== "number")
      for (const operand of operandsOf(value)) note(operand, into);
  };
  const noteEscape = (value) => {
    const plain2 = withoutCasts(value);
    if (plain2.kind === "unary" && plain2.operator === "&" && plain2.operand.kind === "name")
      escaped.add(plain2.operand.name);
  };
  for (const { kind, call: call2, target, value } of nodes) {
    if (kind === "call" && call2) {
      note(call2.callee, deciding);
      for (const argument2 of call2.values) {
        noteEscape(argument2);
        note(argument2, followed);
      }
    } else if (kind === "assign" && value) {
      noteEscape(value);
      if (target?.kind === "name") addTo(sources, target.name, value);
    } else if (value) note(value, deciding);
  }
  for (const set of [deciding, followed]) {
    for (const item of set) {
      const inputs = typeof item === "string" ? sources.get(item) ?? [] : set === deciding ? item.values : [];
      for (const value of inputs) note(value, set);
    }
    for (const name of escaped) set.delete(name);
    for (const { name, isStatic } of locals.values()) if (isStatic) set.delete(name);
  }
  for (const item of deciding) followed.add(item);
  return { deciding, followed };
}
var variablesOf = annotation(find);

// src/effects/evaluation.ts
var HAS_SLEPT = "<slept>";
var HAS_BLOCKED = "<blocked>";
var MAY_HOLD = "<may hold>";
var SILENCING = /^(?:system_state|oops_in_progress)$/;
var MAX_STATES = 24;
var NOT_RUNNING = [];
var NO_PATHS = [];
var NO_FACTS = /* @__PURE__ */ new Map();
function keyOfTest(test) {
  if (test.kind === "config") return `?${JSON.stringify(test.condition)}`;
  const isNonzero = test.kind === "binary" && [">", "!="].includes(test.operator) && format(test.right) === "0";
  return `?${format(isNonzero ? test.left : test)}`;
}
var Evaluation = class {
  constructor(body, context, environment) {
    this.body = body;
    this.context = context;
    this.environment = environment;
    const { length } = body.nodes;
    this.paths = new Array(length);
    this.taken = new Array(length).fill(0);
    this.variables = variablesOf(body);
  }
  body;
  context;
  environment;
  /** By node, the paths that reach it. */
  paths;
  /** By branch, a bit for each side that some path takes, and 4 if the facts left the choice open. */
  taken;
  /** The nodes that bring the kernel down. */
  fatal = void 0;
  /** Whether the result would differ in another context. */
  usesContext = false;
  variables;
  isDue = NOT_RUNNING;
  /** The paths that reach the node being worked on. The next node mostly gets the very same, and then shares the list. */
  current = NO_PATHS;
  firstDue = 0;
  hasSeveralStates = false;
  /** Whether a test that is made twice has the same outcome both times. */
  correlates = false;
  run(values) {
    const { parameters } = this.body;
    let facts = NO_FACTS;
    for (let position = 0; position < values.length; position++)
      if (values[position] !== void 0) facts = withFact(facts, parameters[position]?.name ?? "", values[position]);
    this.propagate(facts);
    if (!this.hasSeveralStates) return this;
    this.paths.fill(void 0);
    this.taken.fill(0);
    this.correlates = true;
    this.propagate(facts);
    return this;
  }
  valueOf(expression3, facts) {
    const { constants, program, assume } = this.environment;
    const { locals, entity } = this.body;
    return fold(assume?.(expression3, this.body) ?? expression3, (leaf) => {
      if (leaf.kind === "name")
        return locals.has(leaf.name) ? facts.get(leaf.name) : constants.named(leaf.name, entity.file);
      if (leaf.kind !== "config") return facts.get(leaf);
      const truth = program.build.truth(leaf.condition, entity.file);
      return truth === "sometimes" ? void 0 : Number(truth === "always");
    });
  }
  /** The options that a path has tested, as far as they tell it from paths in another state. */
  optionsOn(facts) {
    const { nodes, entity } = this.body;
    const tested = (this.correlates ? nodes : []).flatMap(({ kind, value }) => {
      const outcome = kind === "branch" && value?.kind === "config" ? facts.get(keyOfTest(value)) : void 0;
      if (outcome === void 0 || value?.kind !== "config") return [];
      const option = this.environment.program.build.settle(value.condition, entity.file);
      return outcome === 0 ? not(option) : option;
    });
    return and(...tested);
  }
  /** With a pointer whose value is known, the function that it holds. */
  calleeOf(call2, facts) {
    const callee = this.environment.program.callee(call2, this.body);
    const known11 = callee.pointer?.kind === "name" ? facts.get(callee.name) : void 0;
    return typeof known11 === "object" ? known11 : callee;
  }
  /** The nodes from which every path goes on to bring the kernel down. */
  doomedNodes() {
    const { fatal } = this;
    if (!fatal) return void 0;
    const doomed = /* @__PURE__ */ new Set();
    for (const node of this.body.nodes.toReversed()) {
      const onward2 = node.next.filter(({ id }) => this.paths[id]);
      if (!fatal.has(node) && onward2.length > 0 && onward2.every((next) => doomed.has(next) || fatal.has(next)))
        doomed.add(node);
    }
    return doomed;
  }
  isDeciding(call2) {
    return this.variables.deciding.has(call2);
  }
  propagate(facts) {
    const { nodes } = this.body;
    const isDue = this.isDue = new Array(nodes.length).fill(false);
    this.reach(nodes[0], ENTRY_STATE, facts);
    while (this.firstDue < nodes.length) {
      const node = nodes[this.firstDue++];
      if (!isDue[node.id]) continue;
      isDue[node.id] = false;
      this.current = this.paths[node.id];
      for (const path2 of this.current) this.step(node, path2);
    }
    this.firstDue = 0;
    this.isDue = NOT_RUNNING;
  }
  reach(node, state, facts) {
    if (!node) return;
    const paths = this.with(this.paths[node.id], state, facts);
    if (paths === this.paths[node.id]) return;
    this.paths[node.id] = paths;
    this.isDue[node.id] = true;
    if (node.id < this.firstDue) this.firstDue = node.id;
  }
  /** A node's paths with one more. They are the same list if that adds nothing. */
  with(paths, state, facts) {
    if (!paths) {
      const only = this.current.length === 1 ? this.current[0] : void 0;
      return only?.state === state && only.facts === facts ? this.current : [{ state, facts }];
    }
    const position = paths.findIndex((path2) => path2.state.key === state.key);
    const known11 = position < 0 ? void 0 : paths[position];
    if (known11) {
      const common2 = commonFacts(known11.facts, facts);
      return common2 === known11.facts ? paths : paths.with(position, { state: known11.state, facts: common2 });
    }
    if (paths.length >= MAX_STATES) return paths;
    this.hasSeveralStates = true;
    return paths.concat({ state, facts });
  }
  step(node, path2) {
    const { state, facts } = path2;
    switch (node.kind) {
      case "call":
        return this.call(node, node.call, path2);
      case "branch":
        return this.branch(node, withoutCasts(node.value), path2);
      case "assign":
        return this.assign(node, node.target, path2);
      case "release":
        return this.reach(node.next[0], releaseTakenBy(state, node.call), facts);
      default:
        this.taken[node.id] = 7;
        for (const next of node.next) this.reach(next, state, facts);
    }
  }
  assign(node, target, { state, facts }) {
    const value = node.value;
    if (target.kind === "name" && SILENCING.test(target.name) && !/^(?:0|SYSTEM_(?:RUNNING|SCHEDULING|FREEING\w+))$/.test(format(value)))
      return;
    let known11 = this.correlates ? withoutTestsOf(facts, format(target)) : facts;
    if (target.kind === "name" && this.variables.followed.has(target.name)) {
      known11 = withFact(known11, target.name, this.valueOf(value, facts));
    }
    this.reach(node.next[0], state, known11);
  }
  branch(node, test, { state, facts }) {
    const key = this.correlates ? keyOfTest(test) : void 0;
    const isRepeatable = key !== void 0 && !key.includes("\u2026");
    const truth = truthOf(this.valueOf(test, facts) ?? (isRepeatable ? facts.get(key) : void 0));
    for (let side = 0; side < 2; side++) {
      if (truth === (side === 1)) continue;
      this.taken[node.id] |= 1 << side | (truth === void 0 ? 4 : 0);
      let known11 = truth === void 0 ? this.learn(test, side === 0, facts) : facts;
      if (isRepeatable && node.hint === "loop") known11 = withFact(known11, key, void 0);
      else if (isRepeatable && truth === void 0) known11 = withFact(known11, key, 1 - side);
      this.reach(node.next[side], state, known11);
    }
  }
  /** What the outcome of a test says about a local variable. */
  learn(test, outcome, facts) {
    const isComparison = test.kind === "binary" && (test.operator === "==" || test.operator === "!=");
    const subject = isComparison ? test.left : test;
    if (subject.kind !== "name" || !this.variables.deciding.has(subject.name)) return facts;
    const other = isComparison ? this.valueOf(test.right, facts) : 0;
    const isEqual = outcome === (isComparison && test.operator === "==");
    if (isEqual) return typeof other === "number" ? withFact(facts, subject.name, other) : facts;
    return other === 0 ? withFact(facts, subject.name, "nonzero") : facts;
  }
  call(node, call2, path2) {
    const { environment, body } = this;
    const callee = this.calleeOf(call2, path2.facts);
    const primitive = environment.primitive(callee);
    if (primitive?.fatal) return void (this.fatal ??= /* @__PURE__ */ new Set()).add(node);
    let facts = this.afterCall(call2, callee, path2.facts);
    if (primitive?.sleeps && !primitive.onlyIn && !primitive.object && !primitive.isRare) {
      facts = withFact(facts, primitive.sleeps === "blocking" ? HAS_BLOCKED : HAS_SLEPT, 1);
    }
    const isFollowed = this.variables.followed.has(call2);
    const returns = (state, value) => this.reach(node.next[0], state, isFollowed ? withFact(facts, call2, value) : facts);
    if (primitive) {
      const first = call2.values[0];
      const effects = (first?.kind === "name" ? primitive.byArgument?.[first.name] : void 0) ?? primitive.effects ?? [];
      const state = effects.reduce((before, effect) => applyEffect(before, effect, { body, call: call2 }), path2.state);
      if (primitive.tests) this.usesContext = true;
      if (primitive.onSuccess) returns(path2.state, 0);
      returns(
        state,
        primitive.onSuccess ? "nonzero" : primitive.tests && valueOfTruth(answer(primitive.tests, this.context, state))
      );
      return;
    }
    const computed = isFollowed && callee.targets[0]?.kind === "macro" ? this.computed(callee, call2, path2.facts) : void 0;
    const outcomes = computed === void 0 ? environment.outcomes(callee, call2, path2, this) : void 0;
    if (!outcomes) returns(path2.state, computed);
    for (const { state, value, atLeast } of outcomes ?? []) {
      const releases = state.released.length > 0;
      const isUndoing = atLeast !== void 0 && releases && path2.facts.has(MAY_HOLD);
      if (atLeast) facts = withFact(facts, MAY_HOLD, releases ? void 0 : 1);
      returns(applyExit(path2.state, isUndoing ? atLeast : state, { body, call: call2 }), value);
    }
  }
  computed({ name }, { values }, facts) {
    const first = values[0] && this.valueOf(values[0], facts);
    if (typeof first !== "number") return void 0;
    return this.environment.constants.applied(
      name,
      values.map((value) => this.valueOf(value, facts)),
      this.body.entity.file
    );
  }
  /** A macro can assign to a variable that it is given. */
  afterCall({ values }, { targets, pointer }, facts) {
    const target = targets[0];
    if (facts.size === 0 || pointer || target?.kind === "function") return facts;
    let known11 = facts;
    for (const value of values) {
      if (value.kind !== "name" || !known11.has(value.name)) continue;
      if (!target || assigns(target)) known11 = withFact(known11, value.name, void 0);
    }
    return known11;
  }
};
var assigns = annotation((macro) => /[^=!<>]=[^=]|\+\+|--|for_each/.test(textOf(macro)));
function withoutTestsOf(facts, target) {
  let known11 = facts;
  for (const key of facts.keys()) {
    if (typeof key === "string" && key.startsWith("?") && key.split(/[^\w$>-]+/).includes(target))
      known11 = withFact(known11, key, void 0);
  }
  return known11;
}

// src/effects/summary.ts
var NO_CALLS = /* @__PURE__ */ new Set();
var dependencesIn = annotation(controlDependences);
var UNGUARDED = { weight: FREE, when: true };
var PathSite = class {
  constructor(evaluation, node, path2, guard) {
    this.evaluation = evaluation;
    this.node = node;
    this.state = path2.state;
    this.facts = path2.facts;
    this.weight = guard.weight;
    this.when = guard.when;
  }
  evaluation;
  node;
  state;
  weight;
  when;
  facts;
  get isPathDependent() {
    const paths = this.evaluation.paths[this.node.id] ?? [];
    return paths.length > 1 && paths.some(({ state }) => atomicHolds(state).length === 0);
  }
  get hasSlept() {
    return this.facts.has(HAS_SLEPT) || this.state.holds.some(({ kind }) => kind === "lock" || kind === "local-lock");
  }
  get hasBlocked() {
    return this.facts.has(HAS_BLOCKED);
  }
  get valueOf() {
    return (expression3) => this.evaluation.valueOf(expression3, this.facts);
  }
  options() {
    return this.evaluation.optionsOn(this.facts);
  }
};
var PathCallSite = class extends PathSite {
  body;
  call;
  callee;
  primitive;
  constructor(evaluation, node, path2, guard, primitive) {
    super(evaluation, node, path2, guard);
    this.body = evaluation.body;
    this.call = node.call;
    this.callee = evaluation.calleeOf(this.call, path2.facts);
    this.primitive = primitive(this.callee);
  }
};
var heldIn = (state) => state.holds.length + atomicHolds(state).length - state.released.length - Number(state.irqs === "on");
function leastHolding(outcomes) {
  const { state } = outcomes.reduce((best, one) => heldIn(one.state) < heldIn(best.state) ? one : best);
  const states = outcomes.flatMap((one) => one.atLeast ? [one.state, one.atLeast] : one.state);
  const most = states.reduce((best, one) => heldIn(one) > heldIn(best) ? one : best);
  const isUnsure = states.some(({ key }) => key !== state.key);
  const atLeast = heldIn(most) < 0 ? most : ENTRY_STATE;
  return { state, value: outcomes.map(({ value }) => value).reduce(commonValue), ...isUnsure && { atLeast } };
}
function merge(exits) {
  if (exits.every(({ state }) => state.key === exits[0]?.state.key))
    return exits.length > 0 ? [leastHolding(exits)] : [];
  const [falsy = [], truthy = [], unknown = []] = [false, true, void 0].map(
    (truth) => exits.filter(({ value }) => truthOf(value) === truth)
  );
  if (falsy.length + truthy.length === 0) return [leastHolding(unknown)];
  const isOnlyKnown = (own, other) => own.length > 0 && other.length === 0;
  const whenFalse = leastHolding(
    isOnlyKnown(falsy, truthy) ? falsy : [...falsy, ...unknown].concat(falsy.length + unknown.length > 0 ? [] : truthy)
  );
  const whenTrue = leastHolding(
    isOnlyKnown(truthy, falsy) ? truthy : [...truthy, ...unknown].concat(truthy.length + unknown.length > 0 ? [] : falsy)
  );
  if (whenFalse.state.key === whenTrue.state.key) return [{ state: whenTrue.state, value: void 0 }];
  return [
    { state: whenFalse.state, value: 0 },
    { state: whenTrue.state, value: "nonzero" }
  ];
}
var Summary = class {
  constructor(evaluation, environment) {
    this.evaluation = evaluation;
    this.environment = environment;
    const { body, paths } = evaluation;
    this.body = body;
    const exits = [];
    for (const { id, kind, value } of body.nodes) {
      if (kind !== "return") continue;
      for (const { state, facts } of paths[id] ?? [])
        exits.push({ state: atExit(state), value: value && evaluation.valueOf(value, facts) });
    }
    const isConfigured = body.nodes.every(({ kind, value }) => kind !== "branch" || value?.kind === "config");
    const isGuard = classOf(body.entity.name) !== void 0 && exits.every(({ value }) => value === void 0);
    const changing = isConfigured || isGuard ? exits.filter(({ state }) => state !== ENTRY_STATE) : [];
    const held = exits.flatMap(({ state }) => state === ENTRY_STATE ? [] : atomicHolds(state));
    this.leftOpen = held.length > 0 ? new Set(held.map(({ steps }) => steps[0]?.call)) : NO_CALLS;
    this.outcomes = body.failure ? [{ state: ENTRY_STATE, value: void 0 }] : merge(changing.length > 0 ? changing : exits);
  }
  evaluation;
  environment;
  body;
  /** Empty if the function never returns. */
  outcomes;
  /** The calls whose holds are still in effect on some way out. */
  leftOpen;
  conditions;
  knownCalls;
  knownGuards;
  /** Whether some path makes the code atomic. */
  get opensSection() {
    return this.evaluation.paths.some(
      (paths) => paths?.some(({ state }) => state !== ENTRY_STATE && atomicHolds(state).length > 0)
    );
  }
  /**
   * In the order of the source. A call that is reached in several states is there once for each.
   * Those on the way to a certain panic are left out, but for the locks that `die()` itself takes: an oops need not end the system.
   */
  get calls() {
    const { evaluation, environment, body } = this;
    if (this.knownCalls) return this.knownCalls;
    const doomed = evaluation.doomedNodes();
    const isOops = doomed && environment.primitive({ name: body.entity.name, targets: [] })?.isOops;
    const isOwnSleep = ({ call: call2 }) => environment.primitive(environment.program.callee(call2, body))?.sleeps !== void 0;
    const calls = [];
    for (const node of body.nodes) {
      if (node.kind !== "call" || doomed?.has(node) && !(isOops && isOwnSleep(node))) continue;
      for (const path2 of evaluation.paths[node.id] ?? [])
        calls.push(new PathCallSite(evaluation, node, path2, this.guards[node.id] ?? UNGUARDED, environment.primitive));
    }
    return this.knownCalls = calls.slice();
  }
  statesAt({ id }) {
    return (this.evaluation.paths[id] ?? []).map(({ state }) => state);
  }
  /** Empty if no path reaches the node. */
  sitesAt(node) {
    const { evaluation } = this;
    const paths = evaluation.paths[node.id] ?? [];
    return paths.map((path2) => new PathSite(evaluation, node, path2, this.guards[node.id] ?? UNGUARDED));
  }
  /** The options under which any path reaches a node. A site's `when` has only those of the lightest. */
  reachedWhen(node) {
    const { body } = this;
    const { taken, paths } = this.evaluation;
    const { build } = this.environment.program;
    return remember(this.conditions ??= /* @__PURE__ */ new Map(), node, () => {
      const ways = (dependencesIn(body)[node.id] ?? []).filter(
        ({ branch, side }) => branch.kind === "branch" ? (taken[branch.id] ?? 0) & 1 << side : paths[branch.id]
      ).map(({ branch, side }) => {
        const option = branch.value?.kind === "config" ? build.settle(branch.value.condition, body.entity.file) : void 0;
        return and(this.reachedWhen(branch), option === void 0 || (side === 0 ? option : not(option)));
      });
      const [only = true] = ways;
      return ways.length <= 1 ? only : ways.includes(true) || !build.isPossible(not(or(...ways))) || or(...ways);
    });
  }
  /** By node, the lightest chain of branches that leads to it. */
  get guards() {
    if (this.knownGuards) return this.knownGuards;
    const { body } = this;
    const { taken, paths } = this.evaluation;
    const { build } = this.environment.program;
    const guards = new Array(body.nodes.length);
    const sides = new Array(body.nodes.length * 2);
    const beyond = (branch, side) => {
      const before = guards[branch.id] ?? UNGUARDED;
      if ((taken[branch.id] ?? 0) < 3) return before;
      const { weight, when } = before;
      const { value } = branch;
      const option = value?.kind === "config" ? build.settle(value.condition, body.entity.file) : void 0;
      return {
        weight: addWeights(weight, weighBranch(branch, side, body)),
        when: option === void 0 ? when : and(when, side === 0 ? option : not(option))
      };
    };
    dependencesIn(body).forEach((ways, id) => {
      for (const { branch, side } of paths[id] ? ways ?? [] : []) {
        if (branch.kind === "branch" ? !((taken[branch.id] ?? 0) & 1 << side) : !paths[branch.id]) continue;
        const way = sides[branch.id * 2 + Math.min(side, 1)] ??= beyond(branch, side);
        const best = guards[id];
        if (!best || isLighter(way.weight, best.weight) || way.when === true && !isLighter(best.weight, way.weight))
          guards[id] = way;
      }
    });
    return this.knownGuards = guards;
  }
};

// src/effects/summaries.ts
var MAX_WRAPPERS3 = 8;
var WRAPPER_BYTES = 450;
var PREDICATE_BYTES = 250;
var CONTEXT_TEST_BYTES = 1e3;
var BYTES = { summary: 2e3, node: 250 };
var ABOUT_STATE = /lock|irq|preempt|_cpu|_bh_|migrate|daif/;
var ANNOTATION = /__(?:cond_)?(?:acquires|releases)/;
var Summaries = class _Summaries {
  constructor(program, primitives, constants = new Constants(program), assumptions = {}) {
    this.program = program;
    this.primitives = primitives;
    this.constants = constants;
    this.assumptions = assumptions;
  }
  program;
  primitives;
  constants;
  assumptions;
  entries = /* @__PURE__ */ new Map();
  /** By entity, the least number of wrappers to something that changes the state, and up to which there is none. */
  reach = /* @__PURE__ */ new Map();
  /** Several rules in a row ask whether the same function may hold anything. */
  lastAsked;
  calleeIds = /* @__PURE__ */ new Map();
  /** An estimate of the memory that the summaries take, with all that was linked for them and found in them. */
  bytes = 0;
  assuming(assumptions) {
    return new _Summaries(this.program, this.primitives, this.constants, assumptions);
  }
  /** A file's own function hides a primitive of the same name. */
  primitive = (callee) => this.assumptions.primitive?.(callee) ?? (callee.pointer || callee.targets.length > 0 ? void 0 : this.primitives.get(callee.name));
  of(entity, values = [], context = ANY_CONTEXT) {
    return this.entry(entity, values, context, MAX_WRAPPERS3).summary;
  }
  /** The values of those arguments that can make a difference in a callee. */
  argumentsFor(target, call2, valueOf) {
    const body = this.program.body(target);
    const { deciding, followed } = variablesOf(body);
    const values = [];
    body.parameters.forEach(({ name, type }, position) => {
      const argument2 = call2.values[position];
      const value = argument2 && followed.has(name) ? valueOf(argument2) : void 0;
      if (value === void 0) return;
      const isChoice = typeof value === "object" || value === 0 || value === 1 || type.name === "gfp_t" || /flag|mode|gfp|type|us/.test(name);
      if (deciding.has(name) || isChoice) values[position] = value;
    });
    return values;
  }
  /** Whether a function may take or switch off anything. It costs far less than its summary. */
  mayHold(entity) {
    if (this.lastAsked?.entity !== entity) {
      const mayHold = this.callsAny(entity, (callee) => this.changesState(callee, MAX_WRAPPERS3));
      this.lastAsked = { entity, mayHold };
    }
    return this.lastAsked.mayHold;
  }
  /** The calls that a function makes in atomic sections of its own. */
  sectionCalls(entity) {
    if (!this.mayHold(entity)) return [];
    const summary = this.of(entity);
    return summary.opensSection ? summary.calls.filter(({ state }) => atomicHolds(state).length > 0) : [];
  }
  /** Whether what a function does can depend on the value of an argument. */
  testsArguments(entity) {
    const body = this.program.body(entity);
    return body.parameters.some(
      ({ name, type }) => variablesOf(body).followed.has(name) && !type.name.startsWith("struct ")
    );
  }
  entry(entity, values, context, depth) {
    const known11 = this.entries.get(entity) ?? remember(this.entries, entity, () => /* @__PURE__ */ new Map());
    const plain2 = values.length === 0 ? "" : values.map(
      (value) => typeof value === "object" ? `f${remember(this.calleeIds, value, () => this.calleeIds.size)}` : value
    ).join();
    const shared = known11.get(plain2);
    if (shared && shared.height <= depth) return shared;
    const inContext = `${plain2}@${contextKey(context)}`;
    const own = known11.get(inContext);
    if (own && own.height <= depth) return own;
    return known11.get(`${inContext}/${depth}`) ?? this.evaluate(entity, values, context, depth, (entry) => {
      known11.set(entry.height > depth ? `${inContext}/${depth}` : entry.usesContext ? inContext : plain2, entry);
    });
  }
  evaluate(entity, values, context, depth, keep) {
    const { program, constants, primitive } = this;
    const { assume, follows } = this.assumptions;
    let height = 0;
    const outcomes = (callee, call2, path2, evaluation2) => {
      const isStateful = (target) => follows?.(target) || this.mayLeaveState(target, MAX_WRAPPERS3);
      const stateful = callee.targets.find(isStateful);
      const isPredicate = evaluation2.isDeciding(call2) && callee.targets.length > 0 && callee.targets.every((target) => this.isPredicate(target));
      const targets = stateful ? [stateful] : isPredicate ? callee.targets : [];
      if (targets.length === 0) return void 0;
      if (depth === 0) return void (height = Infinity);
      const results = targets.map((target) => {
        const given = this.argumentsFor(target, call2, (value) => evaluation2.valueOf(value, path2.facts));
        const entry2 = this.entry(target, given, contextAt(context, path2.state), depth - 1);
        height = Math.max(height, entry2.height + 1);
        evaluation2.usesContext ||= entry2.usesContext;
        return entry2.summary.outcomes;
      });
      const [all = []] = results;
      const first = all.length > 1 && !evaluation2.isDeciding(call2) && classOf(entity.name) === void 0 ? [leastHolding(all)] : all;
      const agrees = results.every((other) => other.length === first.length && other[0]?.value === first[0]?.value);
      if (callee.targets.length === 1) return first;
      if (first.length !== 1) return first.length > 1 ? first : void 0;
      return agrees && !stateful ? first : [{ state: first[0]?.state ?? ENTRY_STATE, value: void 0 }];
    };
    const environment = { program, constants, primitive, assume, outcomes };
    const evaluation = new Evaluation(program.body(entity), context, environment).run(values);
    const entry = { summary: new Summary(evaluation, this), height, usesContext: evaluation.usesContext };
    keep(entry);
    this.bytes += BYTES.summary + BYTES.node * evaluation.body.nodes.length;
    return entry;
  }
  /** Whether a function's result is worth working out. */
  isPredicate(entity) {
    const size = bodySize(entity);
    if (size <= PREDICATE_BYTES || size > CONTEXT_TEST_BYTES) return size <= PREDICATE_BYTES;
    return hasAttribute(entity, /\bbool\b/) && namesCalledIn(entity).some((name) => this.primitives.get(name)?.tests);
  }
  callsAny(entity, test) {
    const body = this.program.body(entity);
    return body.nodes.some(({ kind, call: call2 }) => kind === "call" && call2 && test(this.program.callee(call2, body)));
  }
  changesState(callee, wrappers) {
    const primitive = this.primitive(callee);
    if (primitive) return primitive.effects !== void 0;
    return wrappers > 0 && callee.targets.some((target) => this.mayLeaveState(target, wrappers - 1));
  }
  /** Whether a function may return in another state than it was entered in. Reading every callee to tell would read the whole kernel. */
  mayLeaveState(entity, wrappers) {
    const known11 = this.reach.get(entity) ?? remember(this.reach, entity, () => ({ changesWithin: Infinity, isCleanWithin: -1 }));
    if (wrappers >= known11.changesWithin || wrappers <= known11.isCleanWithin) return wrappers >= known11.changesWithin;
    const isWrapper2 = isMacro(entity) || bodySize(entity) <= WRAPPER_BYTES || /lock/.test(entity.name) || hasAttribute(entity, ANNOTATION);
    const leaves = isWrapper2 ? this.callsAny(entity, (callee) => this.outlivesScope(callee, entity) && this.changesState(callee, wrappers)) : this.isOneSided(entity);
    if (leaves) known11.changesWithin = isWrapper2 ? Math.min(known11.changesWithin, wrappers) : 0;
    else known11.isCleanWithin = isWrapper2 ? Math.max(known11.isCleanWithin, wrappers) : Infinity;
    return leaves;
  }
  /** What a guard takes is given back at the end of its scope. */
  outlivesScope({ name }, caller) {
    return classOf(name) === void 0 || classOf(caller.name) !== void 0;
  }
  /** Whether a body itself takes something that it nowhere gives back, or the reverse. */
  isOneSided(entity) {
    const { program } = this;
    const { file, text, bodyStart, end } = entity;
    const areUneven = (names) => {
      const effects = names.filter((name) => program.isPrimitive(name) || this.assumptions.primitive || ABOUT_STATE.test(name)).flatMap((name) => this.primitive(program.named(name, file))?.effects ?? []);
      const sides = effects.map(kindOf);
      return sides.some(({ kind, takes }) => !sides.some((other) => other.kind === kind && other.takes !== takes));
    };
    return ABOUT_STATE.test(text.slice(bodyStart, end)) && areUneven(namesCalledIn(entity)) && areUneven(
      program.body(entity).nodes.flatMap(({ kind, call: call2 }) => kind === "call" && call2 && calledName(call2) || [])
    );
  }
};

// src/effects/unchecked.ts
var MAX_FILES5 = 8;
var MAX_DEPTH5 = 6;
var INITCALL = /_initcall(?:_sync)?$|^module_init$/;
var CALLS_AT_ONCE = /^(?:on_each_cpu|smp_call_function|stop_machine)/;
var isInit = (entity) => hasAttribute(entity, /\b__(?:init|head)\b/);
var Unchecked = class {
  constructor(uses, destinations) {
    this.uses = uses;
    this.destinations = destinations;
  }
  uses;
  destinations;
  known = /* @__PURE__ */ new Map();
  /** Whether every way to a function starts in such code. */
  has(entity) {
    return remember(this.known, entity, () => this.isOnlyReachedSo(entity, /* @__PURE__ */ new Set(), 0));
  }
  isOnlyReachedSo(entity, seen, depth) {
    if (UNCHECKED.has(entity.name) || seen.has(entity)) return true;
    seen.add(entity);
    if (depth > MAX_DEPTH5) return isInit(entity);
    const few = atMost(MAX_FILES5);
    const callers = this.uses.callers(entity, few).map(({ body }) => body.entity);
    const allAre = () => callers.every((caller) => this.isOnlyReachedSo(caller, seen, depth + 1));
    if (isInit(entity))
      return !this.uses.addressTaken(entity, few).some(({ body }) => INITCALL.test(body.entity.name)) && allAre();
    for (const destination of few.isExceeded ? [] : this.destinations.of(entity)) {
      if (destination.kind === "role") {
        const { body, node } = destination.origin;
        if (!node.call || isInit(body.entity) || !CALLS_AT_ONCE.test(calledName(node.call) ?? "")) return false;
        callers.push(body.entity);
        continue;
      }
      const steps = destination.kind === "slot" ? this.uses.slotCallers(destination.slot, few) : destination.steps.slice(0, 1);
      if (steps.length === 0) return false;
      callers.push(...steps.map(({ body }) => body.entity));
    }
    if (callers.length === 0 && entity.isStatic && entity.generatedAt !== void 0)
      callers.push(...this.entriesOf(entity.file));
    return !few.isExceeded && callers.length > 0 && allAre();
  }
  /** The only ways into a file that registers nothing. They stand in for callers that paste a function's name together. */
  entriesOf(file) {
    const entities = this.uses.program.entitiesIn(file);
    const registers2 = entities.some(
      ({ kind, name }) => kind === "invocation" && /initcall|^module_|_driver$/.test(name)
    );
    return registers2 ? [] : entities.filter(({ kind, isStatic }) => kind === "function" && !isStatic);
  }
};

// src/effects/waits.ts
var DELAYS = /* @__PURE__ */ new Map([
  ["ndelay", 1e-3],
  ["udelay", 1],
  ["mdelay", 1e3]
]);
var POLL_TIMEOUT = "__timeout_us";
var READS_REGISTER = /^(?:(?:__raw_)?read[bwlq](?:_relaxed)?|ioread(?:8|16|32|64)(?:be)?|in[bwl](?:_p)?)$/;
var PASSES_TIME = /^(?:cpu_relax|barrier|[nu]delay|\w*mb)$/;
var MAX_WAITS = 6;
var nameOf2 = ({ kind, call: call2 }) => kind === "call" && call2 && calledName(call2) || "";
var setsPollTimeout = ({ target }) => target?.kind === "name" && target.name === POLL_TIMEOUT;
function waitsForHardware(loop) {
  const reads = (value) => value !== void 0 && hasPart(value, (part) => part.kind === "call" && READS_REGISTER.test(calledName(part) ?? ""));
  const isIdle = (node) => node.kind === "call" ? READS_REGISTER.test(nameOf2(node)) || PASSES_TIME.test(nameOf2(node)) || /^[A-Z][A-Z\d_]+$/.test(nameOf2(node)) : node.kind !== "assign" || node.target?.kind === "name" && reads(node.value);
  const tests = exitTests(loop);
  const isSingleRead = loop.filter((node) => READS_REGISTER.test(nameOf2(node))).length === 1;
  return isSingleRead && tests.length === 1 && tests[0]?.value?.kind !== "opaque" && loop.every(isIdle);
}
function repeated(summary, site, microseconds) {
  const wait = { kind: "delay", microseconds };
  for (const loop of loopsOf(summary.body).filter((one) => isInLoop(one, site.node))) {
    const rounds = roundsOf(summary, loop);
    const [top] = summary.sitesAt(loop[0]);
    if (rounds === void 0 || top?.state.key !== site.state.key) break;
    const tests = exitTests(loop).length;
    if (tests === 1 && site.weight.cost > top.weight.cost) break;
    wait.microseconds *= rounds;
    if (tests > 1) wait.kind = "poll";
  }
  return wait;
}
function waitsIn(summary) {
  const { body } = summary;
  const found = [];
  const addPoll = (node, microseconds) => {
    for (const site of summary.sitesAt(node)) found.push({ what: { kind: "poll", microseconds }, site });
  };
  for (const node of body.nodes) {
    const timeout = setsPollTimeout(node) ? numberAt(summary, node, node.value) : void 0;
    if (timeout !== void 0) addPoll(node, timeout || Infinity);
  }
  for (const site of summary.calls) {
    const unit = DELAYS.get(site.callee.name);
    const amount = unit && site.call.values[0] && site.valueOf(site.call.values[0]);
    if (unit && typeof amount === "number") found.push({ what: repeated(summary, site, unit * amount), site });
    else if (unit && site.callee.name === "mdelay") found.push({ what: { kind: "open", microseconds: unit }, site });
  }
  for (const loop of loopsOf(body)) {
    const bound = waitsForHardware(loop) ? Infinity : void 0;
    const isBusy = loop.some((node) => PASSES_TIME.test(nameOf2(node)) || READS_REGISTER.test(nameOf2(node)));
    const microseconds = bound ?? (isBusy && !body.locals.has(POLL_TIMEOUT) ? deadlineOf(summary, loop) : void 0);
    const first = loop.find(({ kind }) => kind !== "jump");
    if (first && microseconds !== void 0) addPoll(first, microseconds);
  }
  return found;
}
var keepsCallersSection = ({ state, hasBlocked }) => !hasBlocked && state.irqs !== "on" && state.released.length === 0;
var searchWaits = (summaries, sleeps) => new Descent(summaries, sleeps, {
  context: CONTEXTS["preempt-off"],
  maxCost: 3,
  own: waitsIn,
  // A function answers for its own sections. Behind a sleeping lock, the caller's fault is that lock.
  concernsCallers: (site) => keepsCallersSection(site) && !site.hasSlept && atomicHolds(site.state).length === 0,
  select: (all) => all.toSorted((one, other) => other.what.microseconds - one.what.microseconds || 0).slice(0, MAX_WAITS)
});

// src/effects/analysis.ts
function createAnalysis(subject) {
  const { tree, kconfig, index, files, settings, slots = new SlotMemory(), consulted } = subject;
  const primitives = primitivesFor(settings);
  const isKept = (name) => REGISTRATIONS.has(name);
  const program = new Program(
    new Build(tree, kconfig, index, files, consulted),
    (name, isStatic) => primitives.has(name, isStatic),
    isKept
  );
  const uses = new Uses(program);
  const summaries = new Summaries(program, primitives);
  const objects = new Objects(uses);
  const narrow = new NarrowSlots(uses, summaries);
  const sleeps = new Sleeps(summaries, objects, narrow);
  const destinations = new Destinations(uses, objects, summaries);
  const unchecked = new Unchecked(uses, destinations);
  const classes = new SlotClasses(uses, sleeps, slots);
  const callers = new Callers(uses, destinations, slots);
  const ascent = new Ascent(summaries, callers, sleeps, classes, unchecked);
  const contexts = new Contexts(program.build, callers, destinations, ascent, classes, narrow);
  const [waits, needs] = [searchWaits(summaries, sleeps), searchNeeds(summaries, sleeps, uses)];
  return { waits, needs, program, uses, summaries, objects, narrow, sleeps, destinations, contexts, unchecked };
}

// rules/instruction-sets.json
var instruction_sets_default = {
  common: {
    mask: ["(asm_|arch_|raw_)?local_irq_(disable|save)", "disable_irqs?", "disable_interrupts", "irq_disable", "cli"],
    unmask: ["(asm_|arch_|raw_)?local_irq_enable", "enable_irqs?", "enable_interrupts", "irq_enable", "sti"],
    call: "(call|bl|jal|jalr|jsr|bsr) ",
    jump: "(j|jr|jmp|jump|b|br|bra|tail) ",
    return: "(ret|rts)$",
    leave: "([eims]ret|rfe|rfi|rte|rti)$",
    fpu: "\\b(v|vr|f|fr)\\d+\\b",
    savedState: "PT_(SR|PSR|E?STATUS|PS|PSW|PRMD|MSR|MODE)\\b|OFF_SR|S_PSR|SR_S?P[IP]E?\\b|SR_(SM|IEE)\\b|PRMD_P|ESTATUS_E|[es]psr",
    afterEntry: "TIF_(NEED_RESCHED|\\w*WORK|SIGPENDING|SYSCALL|NOTIFY)|sys_call_table|NR_[Ss]yscalls|schedule_tail|do_(work_pending|notify_resume|signal)\\b",
    notUserTrap: "(^|_)sys_|sigreturn|ret_from_(fork|kernel_thread)|_svc$|(^|_)el1|tl1|kernel_?(trap|exception|mode)|from_?kernel",
    standalone: "/(boot|crypto|lib|purgatory|realmode|tools|tests|kvm|power|math-emu|\\w*fpsp\\d+|\\w*vdso\\w*|vsyscall|include|trace|probes)/|(sleep|susp|\\.its|memcpy|_fpu|_setup|idle|hibernate|relocate|kexec|mcount|ftrace|headsmp|/(cache|proc|tlb)-)[^/]*$"
  },
  sets: [
    {
      name: "Alpha",
      recognise: "call_pal\\s+PAL_rti",
      trap: "keeps",
      call: "(jsr|bsr) (?!\\$31)",
      jump: "(jsr \\$31,|br |jmp )",
      return: "ret\\b",
      leave: "call_pal PAL_rti",
      fpu: "\\$f\\d"
    },
    {
      name: "ARC",
      recognise: "\\brtie\\b",
      trap: "masks",
      mask: ["clri\\b", { is: "flag ", after: "^bic .*STATUS_E1_MASK" }],
      unmask: [
        "seti\\b",
        { is: "k?flag ", after: "^(bset|or) .*STATUS_(IE|E1)" },
        { is: "sr \\w+,\\[(erstatus|status32_l\\d)\\]", after: "^or .*STATUS_E1_MASK" }
      ],
      call: "[bj]l(\\.d)? ",
      jump: "[bj](\\.d)? (?!\\[blink)",
      return: "j(_s)?(\\.d)? \\[blink",
      leave: "rtie"
    },
    {
      name: "A32",
      recognise: "\\bmovs\\s+pc, *lr|\\bcpsi[de]\\s+i",
      trap: "masks",
      mask: ["cpsid \\w*i", "msr cpsr_c,#.*PSR_I_BIT"],
      unmask: ["cpsie \\w*i", "msr cpsr_c,#\\(?SVC_MODE\\)?$"],
      call: "bl(x|_r|eq|ne|hs|lo|cc|cs)? ",
      jump: "(b|b\\.w|bx|ret) (?!lr)|(ldr|mov)(\\.w)? pc,(?!lr)",
      return: "(ret|bx) lr|mov pc,lr|(ldm(ia|fd)?|pop) .*pc\\}$",
      leave: "movs pc,lr|subs pc,lr|rfeia|ldm\\w* .*pc\\}\\^",
      fpu: "^v(?!m(rs|sr) )[a-z]+\\d?[. ]|\\b[qd]\\d+\\b"
    },
    {
      name: "A64",
      recognise: "\\bmsr\\s+(daif|spsr_el1|elr_el1)",
      trap: "masks",
      mask: ["msr daifset,#\\(?(2|3|0xf|15)\\b"],
      unmask: ["msr daifclr,#\\(?(2|3|0xf|15)\\b"],
      call: "blr? ",
      jump: "br? ",
      return: "ret\\b",
      leave: "eret",
      fpu: "\\b[vqdz]\\d+\\b|\\.(16b|8b|8h|4s|2d)\\b|^(ld|st)[1-4][. ]"
    },
    {
      name: "C-SKY",
      recognise: "\\bpsr(set|clr)\\s",
      trap: "masks",
      mask: ["psrclr .*\\bie\\b"],
      unmask: ["psrset .*\\bie\\b"],
      call: "(jbsr|jsri?|bsr) ",
      jump: "(jmpi?|j?br) ",
      fpu: "\\bvr\\d"
    },
    {
      name: "Hexagon",
      recognise: "\\bHVM_TRAP1_VMRTE\\b",
      trap: "masks",
      mask: [{ is: "trap1\\(#HVM_TRAP1_VMSETIE", after: "VM_INT_DISABLE" }],
      unmask: [{ is: "trap1\\(#HVM_TRAP1_VMSETIE", after: "VM_INT_ENABLE" }],
      call: "callr? ",
      jump: "jump |jumpr (?!r31)",
      return: "jumpr r31",
      leave: "trap1\\(#HVM_TRAP1_VMRTE"
    },
    {
      name: "IA-64",
      recognise: "\\bpsr\\.ic\\b",
      trap: "masks",
      mask: ["rsm .*psr\\.i\\b"],
      unmask: ["(\\(p\\w+\\) ?)?ssm .*psr\\.i\\b"],
      call: "br\\.call",
      jump: "br(\\.cond)?\\.sptk",
      return: "br\\.ret"
    },
    {
      name: "LoongArch",
      recognise: "\\bLOONGARCH_CSR_|\\bjirl\\s",
      trap: "masks",
      mask: [{ is: "csrxchg (\\$?zero|\\$r0),\\S+,LOONGARCH_CSR_CRMD", after: "CSR_CRMD_IE" }],
      unmask: [{ is: "csrxchg \\$?[ts]\\d,\\S+,LOONGARCH_CSR_CRMD", after: "CSR_CRMD_IE" }],
      call: "bl |jirl \\$?ra,",
      jump: "b |jr (?!\\$?ra)",
      return: "jr \\$?ra|ret$",
      leave: "ertn",
      fpu: "\\$(f[ats]?|vr|xr)\\d"
    },
    {
      name: "68000",
      recognise: "%sp@",
      trap: "keeps",
      mask: ["(move|ori?)\\.?w? #0x[02]?700,%sr"],
      unmask: ["move\\.?w? #0x2000,%sr", "andi?\\.?w? #(ALLOWINT|0xf8ff),%sr"],
      call: "(jb?sr|bsr)\\S* ",
      jump: "(jb?ra|jmp|bra)\\S* ",
      fpu: "%fp[0-7]"
    },
    {
      name: "MicroBlaze",
      recognise: "\\brt[bei]d\\s+r\\d",
      trap: "keeps",
      mask: ["msrclr \\w+,.*MSR_IE\\b", { is: "mts rmsr", after: "^andi .*~MSR_IE\\b" }],
      unmask: ["msrset \\w+,.*MSR_IE\\b", { is: "mts rmsr", after: "^ori .*MSR_IE\\b" }],
      call: "bra?li?d |rt[be]d r0,",
      jump: "bra?i?d? ",
      return: "rtsd ",
      leave: "rt[bei]d r[1-9]",
      delayed: "(br\\w*d|b(eq|ne|lt|le|gt|ge)i?d|rt[beis]d) "
    },
    {
      name: "MIPS",
      recognise: "\\bCP0_(STATUS|CAUSE)\\b",
      trap: "masks",
      mask: ["di\\b", "xori \\S+,STATMASK$", { is: "mtc0 \\S+,CP0_STATUS", after: "^xori \\S+,1$" }],
      unmask: ["ei\\b", "xori \\S+,STATMASK ?& ?~1$", { is: "mtc0 \\S+,CP0_STATUS", after: "^ori \\S+,1$" }],
      call: "(jalr?|bal) ",
      jump: "[bj] |jr (?!ra)",
      return: "jr ra",
      leave: "d?eret",
      fpu: "\\$[fw]\\d"
    },
    {
      name: "Nios II",
      recognise: "\\b(rdctl|wrctl)\\s",
      trap: "masks",
      mask: [{ is: "wrctl status", after: "^andi .*~STATUS_PIE" }],
      unmask: [{ is: "wrctl status", after: "^ori .*STATUS_PIE" }],
      call: "callr? ",
      jump: "(br|jmpi?) "
    },
    {
      name: "OpenRISC",
      recognise: "\\bl\\.(rfe|mtspr)\\b",
      trap: "masks",
      mask: [{ is: "l\\.mtspr r0,\\w+,SPR_SR$", after: "~\\(?SPR_SR_[IT]EE" }],
      unmask: [{ is: "l\\.mtspr r0,\\w+,SPR_SR$", after: "^l\\.ori .*SPR_SR_IEE" }],
      call: "l\\.jalr? ",
      jump: "l\\.j |l\\.jr (?!r9)",
      return: "l\\.jr r9",
      leave: "l\\.rfe",
      delayed: "l\\.(j|jr|jalr?|bn?f) "
    },
    {
      name: "PA-RISC",
      recognise: "\\b[rs]sm\\s+PSW_SM",
      trap: "masks",
      mask: ["rsm PSW_SM_(I|QUIET)\\b"],
      unmask: ["ssm PSW_SM_I\\b"],
      call: "(bl|b,l|ble|be,l)\\b",
      jump: "(b|be)(,n)? |bv(,n)? (?!.*%r[2p]\\))",
      return: "bve?(,n)? .*%r[2p]\\)",
      leave: "rfir?$",
      delayed: "(b|be|bv|bl) ",
      fpu: "%fr\\d"
    },
    {
      name: "Power",
      recognise: "\\bSPRN_SRR[01]\\b",
      trap: "masks",
      mask: ["wrteei 0"],
      unmask: ["wrteei 1"],
      call: "(bl|bctrl|blrl)\\b",
      jump: "b |bctr$",
      return: "blr$",
      leave: "(h?rfid|rf(i|ci|di|mci|scv))$",
      fpu: "^(lvx|stvx|lvs[lr]|lxv\\w*|stxv\\w*|lf[ds]\\w*|stf[ds]\\w*|xx\\w+|v[a-z]{2,}\\w*|ev[a-z]{2,}|m[tf]v[rs]\\w+) "
    },
    {
      name: "RISC-V",
      recognise: "\\bCSR_(STATUS|SCRATCH)\\b",
      trap: "masks",
      mask: ["csrci? CSR_STATUS,SR_IE\\b"],
      unmask: ["csrsi? CSR_STATUS,SR_IE\\b"],
      fpu: "^(v[a-z]\\w*\\.\\w+|vseti?vli?|f[ls][dw]|fmv\\S*|f(add|sub|mul|div)\\.[sd]) "
    },
    {
      name: "z/Architecture",
      recognise: "\\b(lpswe|LPSWEY|lctlg)\\s",
      trap: "masks",
      mask: ["stnsm .*,0xfc"],
      unmask: ["stosm .*,0x0?3"],
      call: "(brasl?|basr|basr_ex) ",
      jump: "(j|jg) |br (?!%r14)",
      return: "br(_ex)? %r14",
      leave: "lpswey? ",
      fpu: "%[vf]\\d"
    },
    {
      name: "SuperH",
      recognise: "\\bmov\\.l\\s+@",
      trap: "masks",
      mask: ["cli$"],
      unmask: ["sti$"],
      delayed: "(bra|bsr|jmp|jsr|rts|rte|b[tf][/.]s)\\b",
      fpu: "\\b[fd]r\\d"
    },
    {
      name: "SPARC",
      recognise: "%(psr|pstate|pil)\\b",
      trap: "keeps",
      mask: [
        "wrpr (%g0,)?(PIL_N\\w+|1[45])(,%g0)?,%pil",
        { is: "wr %(?!l0)\\w+,\\w+,%psr", after: "^or .*PSR_PIL" }
      ],
      unmask: ["wrpr (%g0,)?(0|0x0|%g0),%pil", "wr %l0,PSR_ET,%psr"],
      call: "call |jmpl .*,%(l6|o7)$|ba?(,pt %xcc,| )(etrap\\w*|do_fptrap|trap_setup)$",
      jump: "ba?(,a)?(,p[nt])? |jmpl? (?!%[oi]7)",
      return: "retl?$|jmpl? %[oi]7",
      leave: "retry|done|rett ",
      delayed: "(call|retl?|jmpl?|b[a-z]{0,4}(,p[nt])?)( |$)",
      fpu: "%f\\d"
    },
    {
      name: "x86",
      recognise: "\\b(iretq?|sysretq|swapgs)\\b",
      trap: "masks",
      mask: ["cli$"],
      unmask: ["sti$"],
      call: "call[lq]? ",
      jump: "jmp[lq]? ",
      return: "ret[lq]?$",
      leave: "(iret|sysret|sysexit|eret[su])",
      fpu: "%[xyz]?mm\\d|%st\\b|^v(p[a-z]{2,}|mov|aes|broadcast|xor|zero)|^(aes(enc|dec)|pclmul|pxor|pshuf|movdq[au]|mov[au]ps|sha(1|256)(rnds|msg))"
    },
    {
      name: "Xtensa",
      recognise: "\\b(rfde|rsil|excsave1)\\b",
      trap: "keeps",
      mask: ["rsil \\w+,(?!0$)"],
      unmask: ["rsil \\w+,0$"],
      call: "(abi_)?callx?\\d* ",
      jump: "_?jx? ",
      return: "(abi_)?retw?\\b",
      leave: "rf(e|de|i|wo|wu)\\b"
    }
  ]
};

// src/port/assembly/dialect.ts
var { common } = instruction_sets_default;
var SETS = instruction_sets_default.sets;
var TRANSFERS = ["leave", "call", "return", "jump"];
var MASKINGS = ["mask", "unmask"];
var SAVED_STATE = new RegExp(common.savedState);
var AFTER_ENTRY = new RegExp(common.afterEntry);
var NOT_USER_TRAP = new RegExp(common.notUserTrap);
var STANDALONE = new RegExp(common.standalone);
var atStart = (pattern) => new RegExp(`^(?:${pattern})`, "i");
var anyOf = (patterns) => patterns.length > 0 ? patterns.join("|") : "(?!)";
function normalise(statement2) {
  return statement2.replace(/\s+/g, " ").replace(/ ?, ?/g, ",");
}
function literal2(spelling) {
  return `${normalise(spelling.trim()).replace(/[^\w ,]/g, "\\$&")}(?!\\w)`;
}
function compileMasking(set, port) {
  const spellings2 = MASKINGS.flatMap(
    (masking) => [...(port[masking] ?? []).map(literal2), ...set?.[masking] ?? []].map((spelling) => {
      const { is, after } = typeof spelling === "string" ? { is: spelling, after: void 0 } : spelling;
      return { masking, source: is, is: atStart(is), after: after === void 0 ? void 0 : new RegExp(after) };
    })
  );
  const any = atStart(anyOf(spellings2.map(({ source }) => source)));
  return (statement2, earlier) => any.test(statement2) ? spellings2.find(({ is, after }) => is.test(statement2) && (!after || earlier.some((text) => after.test(text))))?.masking : void 0;
}
function recognise(sources) {
  const text = sources.join("\n");
  const scores = SETS.map((set) => ({ set, score: text.match(new RegExp(set.recognise, "g"))?.length ?? 0 }));
  return scores.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.set;
}
function dialectOf(sources, port = {}) {
  const set = recognise(sources);
  const transfers2 = TRANSFERS.map((kind) => ({ kind, pattern: atStart(set?.[kind] ?? common[kind]) }));
  const names = MASKINGS.map((masking) => ({ masking, pattern: atStart(`(?:${anyOf(common[masking])})$`) }));
  const delayed = atStart(set?.delayed ?? anyOf([]));
  const fpu = new RegExp(set ? set.fpu ?? anyOf([]) : common.fpu, "m");
  return {
    name: set?.name,
    trapMasks: set && set.trap === "masks",
    transfer: (statement2) => transfers2.find(({ pattern }) => pattern.test(statement2))?.kind,
    masking: compileMasking(set, port),
    maskingByName: (name) => names.find(({ pattern }) => pattern.test(name))?.masking,
    isDelayed: (statement2) => delayed.test(statement2),
    usesFpu: (statement2) => fpu.test(statement2)
  };
}

// src/port/assembly/steps.ts
var SYMBOL = /(?:(?<![\w%$.\\])|(?<=\b[LR]%))(?:[A-Za-z_.][\w.$]{2,}|\d+[bf]\b)/g;
var BRANCH = /^(?:_?b|j|l\.[bj]|[ct]b|cmpi?b|if\b|\(p\w+\) ?br)/i;
var LOOK_BACK = 3;
var PADDING = 3;
var isNamedLabel = ({ kind, text, at }) => kind === "label" && at.function === text;
var StepBuilder = class {
  constructor(dialect, when) {
    this.dialect = dialect;
    this.when = when;
  }
  dialect;
  when;
  steps = [];
  maskings = 0;
  open = [];
  routine;
  earlier = [];
  /** Steps since the last transfer that load an address. */
  loads = [];
  delayed;
  nops = 0;
  /** Whether the routine began with data. A table runs on past local labels; each word of a literal pool stands alone. */
  isTable;
  /** The instructions, and the steps that one falls through to. */
  code = /* @__PURE__ */ new Set();
  section = ".text";
  openBySection = /* @__PURE__ */ new Map();
  label(name, at) {
    if (/^[^.\d]/.test(name)) {
      this.flush();
      this.routine = name;
      this.isTable = void 0;
    } else this.isTable ??= false;
    if (!this.isTable) this.open = this.open.filter(({ kind }) => kind !== "data");
    this.append(this.create("label", name, at));
  }
  /** What a statement does to the interrupt mask, by its spelling. */
  maskingOf(statement2) {
    return this.dialect.masking(statement2, this.earlier);
  }
  instruction(text, at, masking) {
    const step2 = this.create(this.dialect.transfer(text) ?? "instruction", text, at);
    const operands = text.search(/[ ,=(]/);
    if (operands >= 0) step2.symbols = text.slice(operands).match(SYMBOL) ?? [];
    if (masking) this.mask(step2, masking);
    this.earlier = [...this.earlier.slice(1 - LOOK_BACK), text];
    if (this.dialect.isDelayed(text)) {
      this.flush();
      this.delayed = step2;
    } else {
      this.append(step2);
      this.flush();
    }
  }
  /** The steps from index `start` on, if they can be replayed as one. */
  plainSince(start) {
    const steps = this.steps.slice(start).filter(({ kind }) => kind !== "arm");
    const isPlain = ({ kind, masking, text }) => kind === "instruction" && !masking && !BRANCH.test(text);
    if (this.delayed || steps.length === 0 || !steps.every(isPlain)) return void 0;
    const symbols = [...new Set(steps.flatMap((step2) => step2.symbols))];
    return { text: steps.map(({ text }) => text).join("\n"), symbols, last: this.earlier };
  }
  plain({ text, symbols, last }, at) {
    const step2 = this.create("instruction", text, at);
    step2.symbols = [...symbols];
    this.earlier = last;
    this.append(step2);
    this.flush();
  }
  /** The end of a routine, as its author marks it. Code does fall through such marks now and then. */
  end(at) {
    this.flush();
    if (this.open.length > 0) this.append(this.create("end", "", at));
  }
  /** Fills a delay slot. A run of them behind a call pads a slot of a vector table, which the call does not return to. */
  nop() {
    this.flush();
    if (++this.nops === PADDING && this.open.every(({ kind }) => kind === "call")) this.open = [];
  }
  /** A word of a table or literal pool. In the middle of code it is an instruction, spelled as a number. */
  data(operands, at) {
    this.flush();
    if (this.open.some((step3) => this.code.has(step3))) return;
    this.isTable ??= true;
    const step2 = this.create("data", operands, at);
    step2.symbols = operands.match(SYMBOL) ?? [];
    this.append(step2);
  }
  /** Builds alternatives, of which a configuration has one. */
  choose(arms, at) {
    this.flush();
    const { open, when, maskings, earlier } = this;
    const starts = [];
    const ends = arms.flatMap((arm) => {
      const start = this.create("arm", "", at);
      start.when = arm.when;
      [this.open, this.when, this.earlier] = [open, and(when, arm.when), earlier];
      starts.push(start);
      this.append(start);
      if (open.length === 0) this.open = [];
      arm.build();
      this.flush();
      return this.open;
    });
    for (const start of starts) start.decides = this.maskings > maskings;
    [this.open, this.when] = [ends, when];
  }
  /** Code in another section does not interrupt this one's flow. Returns the section that was current. */
  switchSection(name) {
    this.flush();
    const previous = this.section;
    this.openBySection.set(previous, this.open);
    [this.section, this.open] = [name, this.openBySection.get(name) ?? []];
    return previous;
  }
  /** Nothing falls through from here. */
  cut() {
    this.flush();
    this.open = [];
  }
  create(kind, text, { file, line }) {
    return {
      kind,
      text,
      at: { file, line, function: this.routine },
      when: this.when,
      next: [],
      symbols: [],
      targets: [],
      masking: void 0,
      decides: false
    };
  }
  /** An address that was loaded before the mask changed is jumped to after it. */
  mask(step2, masking) {
    step2.masking = masking;
    this.maskings++;
    for (const load of this.loads.splice(0)) step2.symbols.push(...load.symbols.splice(0));
  }
  append(step2) {
    for (const before of this.open) before.next.push(step2);
    const isPassive = step2.kind === "label" || step2.kind === "arm" || step2.kind === "data";
    if (isPassive ? !isNamedLabel(step2) && this.open.some((before) => this.code.has(before)) : step2.kind !== "end")
      this.code.add(step2);
    this.steps.push(step2);
    this.nops = 0;
    this.open = step2.kind === "jump" || step2.kind === "return" || step2.kind === "leave" ? [] : [step2];
    if (step2.kind === "instruction" && !BRANCH.test(step2.text)) this.loads.push(step2);
    else this.loads = [];
  }
  flush() {
    if (this.delayed) this.append(this.delayed);
    this.delayed = void 0;
  }
};
function isBranch({ kind, text, targets }) {
  return kind === "instruction" && targets.length > 0 && BRANCH.test(text);
}

// src/port/assembly/link.ts
var MAX_DISPATCH = 24;
var NAMED_TARGET = /[ ,]@?[A-Za-z_]\w{9,}/;
function labelsOf({ steps, scope }) {
  const labels = /* @__PURE__ */ new Map();
  steps.forEach(({ kind, text }, index) => {
    if (kind === "label") for (const name of scope.meanings(text)) addTo(labels, name, index);
  });
  return labels;
}
function localTargets(symbol3, from, labels) {
  if (!/^\d/.test(symbol3)) return labels.get(symbol3) ?? [];
  const all = labels.get(symbol3.slice(0, -1)) ?? [];
  const nearest2 = symbol3.endsWith("f") ? all.find((index) => index > from) : all.findLast((index) => index < from);
  return nearest2 === void 0 ? [] : [nearest2];
}
function linkAssembly(units) {
  const indexed = units.map((unit) => ({ unit, labels: labelsOf(unit) }));
  const stepsAt = ({ steps }, indices) => indices.flatMap((index) => steps[index] ?? []);
  const exported = /* @__PURE__ */ new Map();
  for (const { unit, labels } of indexed)
    for (const name of [...unit.exported].flatMap((symbol3) => unit.scope.meanings(symbol3)))
      for (const label of stepsAt(unit, labels.get(name) ?? [])) addTo(exported, name, label);
  const external = /* @__PURE__ */ new Map();
  for (const { unit, labels } of indexed) {
    unit.steps.forEach((step2, index) => {
      for (const written of step2.symbols) {
        for (const symbol3 of unit.scope.meanings(written)) {
          const local = localTargets(symbol3, index, labels);
          if (local.length === 0) addTo(external, symbol3, step2);
          const targets = local.length > 0 ? stepsAt(unit, local) : exported.get(symbol3);
          if (targets) step2.targets.push(...targets);
        }
      }
    });
  }
  return external;
}
var successors = ({ next, targets }) => targets.length > 0 ? [...next, ...targets] : next;
function reach(starts, follow) {
  const reached = /* @__PURE__ */ new Map();
  for (const start of starts) reached.set(start, void 0);
  for (const step2 of reached.keys()) for (const next of follow(step2)) if (!reached.has(next)) reached.set(next, step2);
  return reached;
}
function jumpsToLoaded(load) {
  let left = MAX_DISPATCH;
  const straight = reach(
    [load],
    (step2) => left-- > 0 && step2.kind !== "call" ? [...step2.next, ...step2.kind === "jump" ? step2.targets : []] : []
  );
  return [...straight.keys()].some(
    ({ kind, targets, text }) => kind === "leave" || (kind === "call" || kind === "jump") && targets.length === 0 && !NAMED_TARGET.test(text)
  );
}
function transfers(step2) {
  if (step2.kind === "end") return [];
  const isLoad = step2.kind === "instruction" && step2.targets.length > 0 && !isBranch(step2);
  return isLoad && !jumpsToLoaded(step2) ? step2.next : successors(step2);
}
function entrances(steps, kconfig) {
  const enters = (from, label) => label.text !== from.at.function && (from.at.file === label.at.file || kconfig.truth(kconfig.buildCondition(from.at.file), label.when) === "always");
  const named = steps.filter(isNamedLabel);
  const entered = /* @__PURE__ */ new Set();
  const reached = reach(named, (step2) => {
    const following2 = transfers(step2);
    for (const next of following2) if (isNamedLabel(next) && enters(step2, next)) entered.add(next);
    return following2;
  });
  const strays = steps.filter((step2) => step2.kind === "label" && /^\d/.test(step2.text) && !reached.has(step2));
  for (const step2 of reach(strays, ({ kind, next }) => kind === "label" || kind === "arm" ? next : []).keys())
    if (step2.kind === "data") for (const label of step2.targets) entered.add(label);
  return named.filter((label) => !entered.has(label));
}

// src/port/assembly/sources.ts
import path from "node:path/posix";

// src/syntax/asm/lines.ts
var C_COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.)*"/g;
var DIRECTIVE = /^#\s*(if|ifn?def|elif(?:n?def)?|else|endif|define|undef|include|error|warning|pragma)\b\s*/;
var SEMICOLON_COMMENTS = /^[ \t]*;+[ \t]*[A-Za-z#=-]|\bblink\b|\bASM_NL\b/m;
var BAR_COMMENTS = /^\|[ \t]*[A-Za-z]|%sp@|\bmove\.?l\s+\S*%[ad][0-7]\b/m;
var LONE_COMMENT_MARK = /^[@#!]|\s[@#](?:\s|$)|\s!(?![=\\(])/;
function newlinesOf(text) {
  return text.includes("\n") ? text.replace(/[^\n]+/g, "") : "";
}
function withoutCComments(text) {
  return text.replace(
    C_COMMENT_OR_STRING,
    (match) => match.startsWith('"') ? match : ` ${newlinesOf(match).replaceAll("\n", "\\\n")}`
  );
}
function cutAt(text, index) {
  return index < 0 ? text : text.slice(0, index).trimEnd();
}
function withoutLineComment(text, marks) {
  const code = /^\.(?:else)?if/.test(text) ? text : cutAt(text, text.search(LONE_COMMENT_MARK));
  return marks.reduce((rest, mark) => cutAt(rest, rest.indexOf(mark)), code);
}
function sourceLines(source) {
  const text = withoutCComments(source);
  const marks = [...SEMICOLON_COMMENTS.test(text) ? [";"] : [], ...BAR_COMMENTS.test(text) ? ["|"] : []];
  const physical = text.split("\n");
  const lines = [];
  for (let index = 0; index < physical.length; index++) {
    let line = index + 1;
    let joined = physical[index]?.trim() ?? "";
    while (joined.endsWith("\\") && index + 1 < physical.length) {
      const head = joined.slice(0, -1).trimEnd();
      if (head === "") line = index + 2;
      joined = `${head} ${physical[++index]?.trim()}`.trim();
    }
    if (joined === "") continue;
    const directive = joined.startsWith("#") ? DIRECTIVE.exec(joined) : null;
    if (directive) lines.push({ line, directive: directive[1], text: joined.slice(directive[0].length) });
    else if ((joined = withoutLineComment(joined, marks)) !== "") lines.push({ line, text: joined });
  }
  return lines;
}

// src/syntax/asm/file.ts
var MAX_DEPTH6 = 64;
var DEFINE2 = /^(\w+)(?:\(([^)]*)\))?\s*(.*)$/;
var BLOCK_START = /^\.(macro|if\w*|irpc?|rept?)\b\s*(.*)$/;
var CONSTANT = /^(?!\d+:|\(p\w+\)\s*[a-z])[-~(\d"]/;
var Reader = class {
  constructor(lines) {
    this.lines = lines;
  }
  lines;
  position = 0;
  depth = 0;
  guards = new GuardStack();
  file() {
    const items = this.items();
    while (this.next()) items.push(...this.items());
    return items;
  }
  next() {
    return this.lines[this.position++];
  }
  /** Reads up to the line that ends the enclosing `#if` arm, or that matches `end`. */
  items(end) {
    const items = [];
    if (this.depth >= MAX_DEPTH6) return items;
    this.depth++;
    for (let line = this.lines[this.position]; line; line = this.lines[this.position]) {
      if (line.directive ? /^(?:el|endif)/.test(line.directive) : end?.test(line.text)) break;
      this.position++;
      const item = line.directive ? this.directive(line.directive, line) : this.code(line);
      if (item) items.push(item);
    }
    this.depth--;
    return items;
  }
  directive(keyword, { text, line }) {
    if (keyword.startsWith("if")) return this.choice(keyword, text);
    if (keyword === "include") return { kind: "include", path: text.replace(/[<>"\s]/g, "") };
    if (keyword === "undef") return { kind: "undefine", name: text };
    const [, name, list2, body = ""] = keyword === "define" && DEFINE2.exec(text) || [];
    if (name === void 0 || CONSTANT.test(body)) return void 0;
    const parameters = list2?.split(",").map((parameter) => parameter.trim());
    return { kind: "define", name, line, when: this.guards.current, parameters, body };
  }
  choice(keyword, test) {
    const arms = [];
    let hasElse = false;
    let line = { directive: keyword, text: test };
    for (; line?.directive && line.directive !== "endif"; line = this.next()) {
      hasElse ||= line.directive === "else";
      this.guards.apply(line.directive, line.text ?? "");
      arms.push({ when: this.guards.current, body: this.items() });
    }
    if (!hasElse) {
      this.guards.apply("else", "");
      arms.push({ when: this.guards.current, body: [] });
    }
    this.guards.apply("endif", "");
    return { kind: "choice", arms };
  }
  code({ text, line }) {
    const [, keyword, rest = ""] = text.startsWith(".") && BLOCK_START.exec(text) || [];
    if (keyword === void 0 || /;\s*\.end/.test(rest)) return { kind: "code", line, text };
    if (keyword.startsWith("if")) return this.test(text);
    if (keyword !== "macro") return { kind: "repeat", header: text, body: this.block(/^\.endr\b/) };
    const [, name = "", parameters = ""] = /^([^\s,]*)[\s,]*(.*)$/.exec(rest) ?? [];
    return { kind: "macro", name, line, when: this.guards.current, parameters, body: this.block(/^\.endm/) };
  }
  block(end) {
    const body = this.items(end);
    if (!this.lines[this.position]?.directive) this.position++;
    return body;
  }
  test(first) {
    const arms = [];
    for (let test = first; !test.startsWith(".endif"); this.position++) {
      arms.push({ test, body: this.items(/^\.(?:else|endif)/) });
      const line = this.lines[this.position];
      if (!line || line.directive) break;
      test = line.text;
    }
    return { kind: "test", arms };
  }
};
function parseAssembly(source) {
  return new Reader(sourceLines(source)).file();
}

// src/port/assembly/sources.ts
var parsed = perContent(parseAssembly);
var PREDEFINED2 = /* @__PURE__ */ new Map([
  ["__ASSEMBLY__", true],
  ["__ASSEMBLER__", true],
  ["__KERNEL__", true],
  ["LINKER_SCRIPT", false],
  ["MODULE", false]
]);
var INCLUDE_GUARD = /_H_*$/;
function whileAssembling(condition) {
  if (typeof condition === "boolean") return condition;
  if ("macro" in condition)
    return PREDEFINED2.get(condition.macro) ?? (!INCLUDE_GUARD.test(condition.macro) && condition);
  if ("not" in condition) return not(whileAssembling(condition.not));
  if ("and" in condition) return and(...condition.and.map(whileAssembling));
  return "or" in condition ? or(...condition.or.map(whileAssembling)) : condition;
}
function conjoin(...conditions) {
  const terms = (condition) => typeof condition !== "boolean" && "and" in condition ? condition.and.flatMap(terms) : [condition];
  return and(...new Map(conditions.flatMap(terms).map((term) => [formatCondition(term), term])).values());
}
var AssemblySources = class {
  constructor(tree, kconfig) {
    this.tree = tree;
    this.kconfig = kconfig;
    this.top = `arch/${kconfig.arch}`;
  }
  tree;
  kconfig;
  guards = /* @__PURE__ */ new WeakMap();
  resolved = /* @__PURE__ */ new Map();
  includes = /* @__PURE__ */ new Map();
  headerMacros = /* @__PURE__ */ new Map();
  top;
  items(file) {
    return parsed(this.tree, file) ?? [];
  }
  /** True or false where RT decides the guard, otherwise what is left of it. */
  decide(guard) {
    if (typeof guard === "boolean") return guard;
    let decided = this.guards.get(guard);
    if (decided === void 0) {
      const rest = whileAssembling(guard);
      const truth = typeof rest === "boolean" ? "sometimes" : this.kconfig.truth(rest);
      decided = truth === "sometimes" ? rest : truth === "always";
      this.guards.set(guard, decided);
    }
    return decided;
  }
  /** The files that an `#include` can mean. Generic headers are left out: they hold no entry code. */
  resolve(included, from) {
    if (/^(?:linux|asm-generic|generated|uapi)\//.test(included)) return [];
    const key = included.startsWith("asm/") ? included : path.join(path.dirname(from), included);
    let files = this.resolved.get(key);
    if (!files) {
      files = [`${this.top}/include/${included}`, key].filter((file) => this.tree.version(file) !== void 0);
      if (files.length === 0 && /^(?!asm\/|mach\/)\w+\//.test(included))
        files = this.tree.files(this.top).filter((file) => file.endsWith(`/${included}`));
      this.resolved.set(key, files);
    }
    return files;
  }
  /** The `.S` files that a `.S` file includes, which are therefore not assembled on their own. */
  includedSources(file) {
    const paths = [...(this.tree.read(file) ?? "").matchAll(/^#\s*include\s*["<](.*\.S)[">]/gm)];
    return paths.flatMap(([, included = ""]) => this.resolve(included, file));
  }
  /** Adds a header to `seen`, with all that it includes, each with the guards around the lines that lead to it. */
  include(header, when, seen) {
    const before = seen.get(header);
    seen.set(header, before === void 0 || before === when ? when : true);
    if (before === seen.get(header)) return;
    if (!this.includes.has(header)) {
      this.includes.set(header, []);
      this.collect(header, this.items(header), true);
    }
    for (const next of this.includes.get(header) ?? [])
      this.include(next.header, and(seen.get(header) ?? true, next.when), seen);
  }
  /** The definitions of a macro in these headers. */
  macros(name, headers) {
    return (this.headerMacros.get(name) ?? []).flatMap(({ header, macro }) => {
      const included = headers.get(header) ?? false;
      if (typeof included === "boolean") return included ? [macro] : [];
      return [{ ...macro, when: and(included, macro.when) }];
    });
  }
  collect(header, items, when) {
    for (const item of when === false ? [] : items) {
      if (item.kind === "include")
        this.includes.get(header)?.push(...this.resolve(item.path, header).map((next) => ({ header: next, when })));
      else if (item.kind === "choice")
        for (const arm of item.arms) this.collect(header, arm.body, whileAssembling(arm.when));
      else if (item.kind === "define" || item.kind === "macro")
        addTo(this.headerMacros, item.name, { header, macro: item });
    }
  }
};

// src/port/assembly/entries.ts
var UNUSUAL = 1e6;
var MAX_VARIANTS = 24;
var TEST_LENGTH = 8;
var LABELS_SHOWN = 2;
var endsEntry = ({ kind, text }) => (kind === "label" ? NOT_USER_TRAP : AFTER_ENTRY).test(text);
var onward = (step2) => endsEntry(step2) ? [] : transfers(step2);
function history(path2) {
  const steps = [];
  for (let link = path2; link; link = link.from) steps.push(link.step);
  return steps.reverse();
}
function followsSavedState(path2) {
  const steps = history(path2);
  const before = steps.slice(0, path2.masking && steps.lastIndexOf(path2.masking));
  const branch = before.findLastIndex(isBranch);
  const start = Math.max(branch - TEST_LENGTH, before.slice(0, branch).findLastIndex(isBranch) + 1);
  return branch < 0 || before.slice(start, branch + 1).some(({ text }) => SAVED_STATE.test(text));
}
var EntryWalk = class {
  constructor(code, isHandler) {
    this.code = code;
    for (const [name, steps] of code.external)
      if (isHandler(name)) {
        for (const step2 of steps) if (!endsEntry(step2)) addTo(this.calls, step2, name);
      }
    const predecessors = /* @__PURE__ */ new Map();
    for (const step2 of code.steps) for (const next of successors(step2)) addTo(predecessors, next, step2);
    this.useful = reach(this.calls.keys(), (step2) => predecessors.get(step2) ?? []);
  }
  code;
  calls = /* @__PURE__ */ new Map();
  useful;
  unmaskings = /* @__PURE__ */ new Map();
  /** The paths from a vector that end in C, by function. */
  from(vector) {
    const arrivals = /* @__PURE__ */ new Map();
    const seen = /* @__PURE__ */ new Map();
    const queue = this.useful.has(vector) ? [{ step: vector, when: true, key: "" }] : [];
    for (const arriving of queue) {
      const path2 = this.apply(arriving);
      if (!path2) continue;
      for (const name of this.calls.get(path2.step) ?? []) addTo(arrivals, name, path2);
      const returned = path2.step.kind === "call" ? this.afterCall(path2) : path2;
      for (const step2 of onward(path2.step)) {
        const { masking, when, key } = path2.step.next.includes(step2) ? returned : path2;
        const variant = `${masking?.masking}${key}`;
        const variants = seen.get(step2) ?? [];
        if (!this.useful.has(step2) || variants.includes(variant) || variants.length >= MAX_VARIANTS) continue;
        seen.set(step2, [...variants, variant]);
        queue.push({ step: step2, from: path2, masking, when, key });
      }
    }
    return arrivals;
  }
  apply(path2) {
    const { step: step2 } = path2;
    if (step2.masking) return { ...path2, masking: step2 };
    if (!step2.decides || step2.when === true) return path2;
    const truth = this.code.kconfig.truth(step2.when, path2.when);
    if (truth !== "sometimes") return truth === "always" ? path2 : void 0;
    const when = conjoin(path2.when, step2.when);
    return { ...path2, when, key: formatCondition(when) };
  }
  /** A subroutine that unmasks returns with interrupts on. One that masks is taken to restore them. */
  afterCall(path2) {
    const { step: step2 } = path2;
    if (!this.unmaskings.has(step2)) {
      const body = [...reach(step2.targets, (inner) => inner.next).keys()];
      const last = body.findLast(({ masking }) => masking);
      const returns = body.some(({ kind }) => kind === "return");
      const unmasksOnly = body.every(({ masking }) => masking !== "mask");
      this.unmaskings.set(step2, returns && unmasksOnly ? last : void 0);
    }
    return { ...path2, masking: this.unmaskings.get(step2) ?? path2.masking };
  }
};
function unmasksFirst(vectors) {
  const steps = reach(vectors, (step2) => step2.masking || step2.kind === "leave" ? [] : onward(step2));
  return [...steps.keys()].some(({ masking }) => masking === "unmask");
}
function traceOf(path2, name, irqs) {
  const whole = history(path2);
  const ownStart = whole.findLastIndex(
    (step2, index) => isNamedLabel(step2) && whole[index - 1]?.kind === "call" && whole[index - 1]?.next.includes(step2)
  );
  const steps = path2.masking ? whole : whole.slice(Math.max(0, ownStart));
  const call2 = { ...path2.step.at, note: `enters ${name}()` };
  const notes = { on: "leaves interrupts on", off: "masks interrupts", unknown: "is taken here" };
  const cause = path2.masking ? { ...path2.masking.at, note: `${path2.masking.masking}s interrupts` } : { ...(steps[0] ?? path2.step).at, note: `the exception ${notes[irqs]}` };
  const since = steps.slice(Math.max(0, path2.masking ? steps.lastIndexOf(path2.masking) : 0) + 1);
  const labels = since.filter(isNamedLabel).map(({ at }) => at);
  const passed = labels.filter((label) => label.function !== call2.function).slice(-LABELS_SHOWN);
  return { trace: [cause, ...passed, call2], cause };
}
function findEntries(code, isHandler) {
  const walk2 = new EntryWalk(code, isHandler);
  const vectors = entrances(code.steps, code.kconfig);
  const { trapMasks } = code.dialect;
  const initial = trapMasks === false ? "on" : trapMasks ?? unmasksFirst(vectors) ? "off" : "unknown";
  const irqsOf = ({ masking }) => masking ? masking.masking === "mask" ? "off" : "on" : initial;
  function judge(path2, others) {
    const isRival = (other) => other.step === path2.step && irqsOf(other) === "on" && code.kconfig.truth(other.when, path2.when) !== "never";
    const rivals = irqsOf(path2) === "on" ? [] : others.filter(isRival);
    if (!rivals[0]) return { irqs: irqsOf(path2), path: path2 };
    return rivals.some((rival) => !rival.masking || followsSavedState(rival)) ? void 0 : { irqs: "unknown", path: rivals[0] };
  }
  const ways = /* @__PURE__ */ new Map();
  for (const vector of vectors) {
    for (const [name, paths] of walk2.from(vector)) {
      for (const path2 of paths) {
        const judged = judge(path2, paths);
        const when = conjoin(vector.when, path2.when, path2.step.when);
        if (judged) addTo(ways, `${name} ${judged.irqs}`, { ...judged, name, when });
      }
    }
  }
  return [...ways.values()].flatMap((alike) => merge2(alike, code) ?? []);
}
function merge2(ways, { kconfig, dialect }) {
  const guards = [...new Map(ways.map(({ when: when2 }) => [formatCondition(when2), when2])).values()];
  const possible = guards.filter((guard) => kconfig.truth(guard) !== "never");
  const cost = ({ when: when2, path: path3 }) => history(path3).length + (kconfig.holdsByDefault(when2) ? 0 : UNUSUAL);
  const [shown] = ways.map((way) => ({ ...way, cost: cost(way) })).sort((a, b) => a.cost - b.cost);
  if (!shown || possible.length === 0) return void 0;
  const { name, irqs, path: path2 } = shown;
  const when = kconfig.truth(or(...possible)) === "always" || or(...possible);
  const isCertain = dialect.trapMasks !== void 0 || path2.masking !== void 0;
  return { function: name, irqs, isCertain, when, ...traceOf(path2, name, irqs) };
}

// src/syntax/asm/macros.ts
function splitOutside(text, separator) {
  const parts = [];
  let [start, depth, isQuoted] = [0, 0, false];
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (character === "(") depth++;
    else if (character === ")") depth--;
    else if (depth <= 0 && separator.test(character)) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return [...parts, text.slice(start).trim()];
}
function splitStatements(text) {
  return /[;`]|^[{}]/.test(text) ? splitOutside(text.replace(/(^|\s)[{}](?=\s|$)/g, ";"), /[;`]/) : [text];
}
function takeArguments(text) {
  const open = text.search(/\S/);
  if (text[open] !== "(") return void 0;
  for (let index = open, depth = 0; index < text.length; index++) {
    if (text[index] === "(") depth++;
    else if (text[index] === ")" && --depth === 0)
      return { values: splitOutside(text.slice(open + 1, index), /,/), rest: text.slice(index + 1) };
  }
  return void 0;
}
function expandDefine(body, parameters, values) {
  const bindings = new Map(
    parameters.map(
      (name, index) => name.endsWith("...") ? [name.slice(0, -3).trim() || "__VA_ARGS__", values.slice(index).join(",")] : [name, values[index] ?? ""]
    )
  );
  return body.replace(/\w+/g, (word) => bindings.get(word) ?? word).replace(/\s*##\s*/g, "");
}
function splitOperands(text) {
  if (text.trim() === "") return [];
  const tight = text.trim().replace(/\s*([,=|&+*]|<<|>>)\s*/g, "$1");
  return splitOutside(tight.replace(/\s+/g, " "), /[ ,]/).map((operand) => operand.replace(/^"(.*)"$/, "$1"));
}
function bindOperands(parameters, operands) {
  const declared = splitOperands(parameters.replace(/\s*:\s*/g, ":")).map(
    (parameter) => /^(\w*)(:\w+)?=?(.*)$/.exec(parameter) ?? []
  );
  const bindings = new Map(declared.map(([, name = "", , fallback = ""]) => [name, fallback]));
  const values = splitOperands(operands);
  for (const [index, value] of values.entries()) {
    const [, keyword = "", given = ""] = /^(\w+)=(.*)$/.exec(value) ?? [];
    const [, name, qualifier] = declared[index] ?? [];
    if (bindings.has(keyword)) bindings.set(keyword, given);
    else if (name && value !== "") bindings.set(name, qualifier === ":vararg" ? values.slice(index).join(",") : value);
  }
  return bindings;
}
function substitute2(text, bindings) {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(\w+|\(\)|@)/g, (whole, name) => bindings.get(name) ?? (/\w/.test(name) ? whole : ""));
}
function compareLiterals(expression3) {
  const [, left, operator = "!=", right = "0"] = /^(\d+)(?:(==|!=)(\d+))?$/.exec(expression3.replace(/[\s()]/g, "")) ?? [];
  return left === void 0 ? void 0 : Number(left) === Number(right) === (operator === "==");
}
function evaluateTest(test) {
  const [, keyword, operand = ""] = /^\.(\w+)\s*(.*)$/.exec(test) ?? [];
  if (keyword === "else") return true;
  if (keyword === "ifb" || keyword === "ifnb") return operand === "" === (keyword === "ifb");
  if (keyword === "ifc" || keyword === "ifnc") {
    const [left = "", right = ""] = splitOperands(operand);
    return left === right === (keyword === "ifc");
  }
  if (keyword === "ifeq") return compareLiterals(`${operand}==0`);
  return keyword === "if" || keyword === "elseif" || keyword === "ifne" ? compareLiterals(operand) : void 0;
}

// src/port/assembly/scope.ts
var MacroScope = class {
  constructor(sources) {
    this.sources = sources;
  }
  sources;
  headers = /* @__PURE__ */ new Map();
  own = /* @__PURE__ */ new Map();
  found = /* @__PURE__ */ new Map();
  include(header) {
    this.sources.include(header, true, this.headers);
    this.found.clear();
  }
  define(macro) {
    const alternatives = (this.own.get(macro.name) ?? []).filter(({ when }) => when !== macro.when);
    this.own.set(macro.name, [...alternatives, macro]);
    this.found.delete(macro.name);
  }
  undefine(name) {
    this.own.set(name, []);
    this.found.delete(name);
  }
  /** The definitions that some RT configuration sees. */
  lookUp(name) {
    let macros = this.found.get(name);
    if (!macros) {
      macros = this.own.get(name) ?? this.sources.macros(name, this.headers);
      macros = macros.filter(({ when }) => this.sources.decide(when) !== false);
      this.found.set(name, macros);
    }
    return macros;
  }
  /** What a label or function name can stand for, given lines such as `#define resume_kernel restore_all`. */
  meanings(name) {
    const macros = this.lookUp(name);
    if (macros.length === 0) return [name];
    const aliases = macros.filter((macro) => macro.kind === "define").filter(({ body }) => /^[\w.$]+$/.test(body));
    const isReplaced = aliases.some(({ when }) => this.sources.decide(when) === true);
    return [...isReplaced ? [] : [name], ...aliases.map(({ body }) => body)];
  }
};

// src/port/assembly/expand.ts
var MAX_STATEMENTS = 2e5;
var MAX_NESTING3 = 48;
var MAX_LENGTH = 5e4;
var LABEL = /^([\w.$]+)\s*:(?![:=\d])/;
var LINKAGE = /^(?:ENTRY|WEAK|SYM_\w*START\w*|SYM_INNER_LABEL\w*|SYM_DATA(?:_LOCAL)?)\s*\(\s*([\w.$]+)/;
var ANNOTATION2 = /^(?:SYM_\w+|EXPORT_\w*SYMBOL\w*|_?ASM_NOKPROBE\w*|CFI_(?!START_)\w+|UNWIND\w*)\b/;
var END = /^(?:END|ENDPROC\w*|SYM_(?:FUNC|CODE)_END)\s*\(/;
var DATA = /^\.(?:word|long|quad|dword|xword|int|[48]byte)$/;
var NO_BINDINGS = /* @__PURE__ */ new Map();
var Expander2 = class {
  constructor(sources, dialect, built) {
    this.sources = sources;
    this.dialect = dialect;
    this.builder = new StepBuilder(dialect, built);
    this.scope = new MacroScope(sources);
  }
  sources;
  dialect;
  builder;
  scope;
  exported = /* @__PURE__ */ new Set();
  budget = MAX_STATEMENTS;
  at = { file: "", line: 0 };
  /** The macros being expanded, and the files being read. */
  macros = [];
  files = [];
  sections = [];
  /** Uses of macros that neither branch nor mask, such as those that save registers. Each is expanded once. */
  plainMacros = /* @__PURE__ */ new Map();
  previousSection = ".text";
  file(file) {
    if (this.files.includes(file) || this.files.length > MAX_NESTING3) return;
    this.files.push(file);
    this.items(this.sources.items(file), NO_BINDINGS);
    this.files.pop();
  }
  items(items, bindings) {
    const file = this.files.at(-1) ?? "";
    for (const item of items) {
      if (--this.budget < 0) return;
      if (item.kind === "code") {
        if (this.macros.length === 0) this.at = { file, line: item.line };
        this.line(substitute2(item.text, bindings));
      } else if (item.kind === "choice") this.choice(item, bindings);
      else if (item.kind === "test") this.test(item, bindings);
      else if (item.kind === "repeat") this.repeat(item, bindings);
      else if (item.kind === "include") this.include(item.path, file);
      else if (item.kind === "undefine") this.scope.undefine(item.name);
      else this.scope.define(item);
    }
  }
  include(path2, from) {
    for (const file of this.sources.resolve(path2, from)) {
      if (file.endsWith(".S")) this.file(file);
      else this.scope.include(file);
    }
  }
  choose(arms) {
    const live = arms.filter(({ when }) => when !== false);
    if (live.length === 1) live[0]?.build();
    else if (live.length > 1) this.builder.choose(live, this.at);
  }
  choice({ arms }, bindings) {
    this.choose(
      arms.map(({ when, body }) => ({ when: this.sources.decide(when), build: () => this.items(body, bindings) }))
    );
  }
  test({ arms }, bindings) {
    const bodies = [];
    for (const { test, body } of [...arms, { test: ".else", body: [] }]) {
      const holds = evaluateTest(substitute2(test, bindings));
      if (holds !== false) bodies.push(body);
      if (holds) break;
    }
    this.choose(bodies.map((body) => ({ when: true, build: () => this.items(body, bindings) })));
  }
  /** One round shows what a loop does, unless its variable can name labels or handlers. */
  repeat({ header, body }, bindings) {
    const [keyword, variable = "", ...values] = splitOperands(substitute2(header, bindings));
    const names = keyword === ".irp" ? values.filter((value) => /^[a-z_]\w{2,}$/i.test(value)) : [];
    for (const value of names.length > 0 ? names : [values[0] ?? ""])
      this.items(body, new Map(bindings).set(variable, value));
  }
  line(text) {
    if (text.length > MAX_LENGTH) this.budget = -1;
    for (const statement2 of splitStatements(text))
      if (statement2 !== "" && --this.budget >= 0) this.statement(statement2);
  }
  statement(text) {
    let rest = text.trim();
    for (let label = LABEL.exec(rest); label; label = LABEL.exec(rest)) {
      this.builder.label(label[1] ?? "", this.at);
      rest = rest.slice(label[0].length).trimStart();
    }
    const name = /^[\w.$]+/.exec(rest)?.[0] ?? "";
    if (END.test(rest)) return this.builder.end(this.at);
    if (rest === "" || this.linkage(rest) || ANNOTATION2.test(rest)) return;
    if (/^(?:l\.)?nop$/.test(name)) this.builder.nop();
    else if (name.startsWith(".")) this.directive(name, rest.slice(name.length).trim());
    else this.instruction(name, normalise(rest));
  }
  linkage(text) {
    const name = LINKAGE.exec(text)?.[1];
    if (name === void 0) return false;
    if (!text.includes("LOCAL")) this.exported.add(name);
    if (text.startsWith("SYM_DATA")) this.builder.cut();
    this.builder.label(name, this.at);
    return true;
  }
  directive(name, operands) {
    if (DATA.test(name)) this.builder.data(operands, this.at);
    else if (/^\.(?:globa?l|export|weak)$/.test(name)) splitOperands(operands).forEach((s) => this.exported.add(s));
    else if (/^\.(?:ascii|asciz|string|space)$/.test(name) || name === ".org" && /^\d/.test(operands))
      this.builder.cut();
    else if (name === ".purgem") this.scope.undefine(operands);
    else if (name === ".pushsection") this.sections.push(this.builder.switchSection(operands));
    else if (name === ".popsection") this.builder.switchSection(this.sections.pop() ?? ".text");
    else if (name === ".previous") this.previousSection = this.builder.switchSection(this.previousSection);
    else if (/^\.(?:(?:sub)?section|text|data|bss)$/.test(name))
      this.previousSection = this.builder.switchSection(splitOperands(operands)[0] ?? name);
  }
  instruction(name, text) {
    const { builder, dialect } = this;
    const spelled = builder.maskingOf(text);
    const [maskings, steps] = [builder.maskings, builder.steps.length];
    const plain2 = spelled ? void 0 : this.plainMacros.get(text);
    if (plain2) builder.plain(plain2, this.at);
    else if (spelled || !this.expand(name, text.slice(name.length)))
      return builder.instruction(text, this.at, spelled ?? dialect.maskingByName(name));
    else this.plainMacros.set(text, builder.plainSince(steps));
    const isOpaque = dialect.name === void 0 && builder.maskings === maskings && builder.steps.length > steps;
    const named = isOpaque ? dialect.maskingByName(name) : void 0;
    if (named) builder.instruction(name, this.at, named);
  }
  /** Expands the macro that a statement starts with. Returns false if it starts with none. */
  expand(name, rest) {
    if (name === "__stringify") return this.stringified(rest);
    const macros = this.scope.lookUp(name);
    if (macros.length === 0 || this.macros.includes(name) || this.macros.length > MAX_NESTING3) return false;
    const usable = macros.filter((macro) => macro.kind === "macro" || !macro.parameters || takeArguments(rest));
    this.macros.push(name);
    const guards = usable.slice(0, -1).map((macro) => this.sources.decide(macro.when));
    const otherwise = guards.includes(true) || not(or(...guards));
    this.choose(
      usable.map((macro, index) => ({ when: guards[index] ?? otherwise, build: () => this.use(macro, rest) }))
    );
    this.macros.pop();
    return usable.length > 0;
  }
  stringified(rest) {
    this.line(takeArguments(rest)?.values.join(",") ?? "");
    return true;
  }
  use(macro, rest) {
    if (macro.kind === "macro") {
      const bindings = bindOperands(macro.parameters, rest.replace(/^,/, ""));
      return this.items(macro.body, bindings.set("@", String(this.budget)));
    }
    const call2 = macro.parameters && takeArguments(rest);
    this.line(call2 ? expandDefine(macro.body, macro.parameters ?? [], call2.values) + call2.rest : macro.body + rest);
  }
};
function expandAssembly(file, sources, dialect, built) {
  const expander = new Expander2(sources, dialect, built);
  if (built !== false) expander.file(file);
  expander.builder.cut();
  const { builder, exported, scope, budget } = expander;
  return { file, steps: builder.steps, exported, scope, isComplete: budget >= 0 };
}

// src/port/assembly/preempt-count.ts
var COUNT = /^(?!CONFIG_)\w*(?:_PREEMPT|PREEMPT_COUNT|PRE_COUNT|preempt_count)$/;
var COMPARES = /^(?:l\.sf|cmp|cmn|tst|teq|test|cp\b|icm|lt\b|andcc|orcc|subcc)/i;
var RUNS_CONDITIONALLY = /^[a-z]+(?:eq|ne)\b/i;
var MAX_DISTANCE = 6;
var operandsOf2 = ({ text }) => text.match(/(?<=[\s,([])[%$]?\w+/g) ?? [];
function following(step2, count) {
  let left = count;
  const steps = reach([step2], ({ kind, next }) => kind !== "instruction" || left-- > 0 ? next : []);
  return [...steps.keys()].filter((other) => other !== step2 && other.kind !== "arm" && other.kind !== "label").sort((one, other) => one.at.line - other.at.line);
}
function decides(step2) {
  if (isBranch(step2) || !COMPARES.test(step2.text)) return isBranch(step2);
  const usesOutcome = (next) => isBranch(next) || RUNS_CONDITIONALLY.test(next.text);
  const first = following(step2, 2).find((next) => usesOutcome(next) || COMPARES.test(next.text));
  return first !== void 0 && usesOutcome(first);
}
var readsCount = ({ symbols }) => symbols.some((symbol3) => COUNT.test(symbol3));
function testsCount(load) {
  if (!readsCount(load)) return false;
  if (decides(load) || load.text.includes("\n")) return true;
  const registers2 = new Set(operandsOf2(load));
  for (const step2 of following(load, MAX_DISTANCE)) {
    if (decides(step2) && operandsOf2(step2).some((operand) => registers2.has(operand))) return true;
    if (step2.text.includes("FLAGS")) for (const operand of operandsOf2(step2)) registers2.delete(operand);
  }
  return false;
}

// src/port/assembly/assembly.ts
var CALL_SEQUENCE = 8;
var USER_WORK = ["schedule", "schedule_user", "do_notify_resume", "do_work_pending", "do_signal"];
var towardsKernel = (step2) => step2.symbols.some((symbol3) => USER_WORK.includes(symbol3)) ? [] : successors(step2);
var Assembly = class {
  constructor(tree, kconfig, settings) {
    this.tree = tree;
    this.kconfig = kconfig;
    this.settings = settings;
    this.sources = new AssemblySources(tree, kconfig);
  }
  tree;
  kconfig;
  settings;
  sources;
  routinesByFile = /* @__PURE__ */ new Map();
  knownDialect;
  knownCode;
  /** The name of the instruction set, if it is one of `rules/instruction-sets.json`. */
  get instructionSet() {
    return this.dialect.name;
  }
  /** What taking an exception from user mode leaves the interrupt mask as. */
  get irqsAfterTrap() {
    const { trapMasks } = this.dialect;
    return trapMasks === void 0 ? "unknown" : trapMasks ? "off" : "on";
  }
  /** The `.S` files under `arch/NAME`. */
  files() {
    return this.tree.files(`arch/${this.kconfig.arch}`).filter((file) => /(?<!\.lds)\.S$/.test(file));
  }
  /** Entry code that could not be read to its end. */
  unread() {
    return this.code.units.filter(({ isComplete: isComplete2 }) => !isComplete2).map(({ file }) => ({ file, line: 1 }));
  }
  /** The names that the entry code uses and does not define: C functions, among constants and registers. */
  externals() {
    return [...this.code.external.keys()];
  }
  /** Where the entry code uses a name that it does not define. Code that RT never builds is left out. */
  references(symbol3) {
    return (this.code.external.get(symbol3) ?? []).map(({ at, when }) => ({ at, when }));
  }
  /** How exceptions from user mode enter the C functions that `isHandler` accepts, and with interrupts in what state. */
  entries(isHandler) {
    return findEntries(this.code, isHandler);
  }
  /**
   * The uses of `symbol` that the return to kernel code can get to after a use of one of `after`, or from any exported label if the entry
   * code uses none of those. `when` holds the guards that every way there passes.
   */
  reached(symbol3, after) {
    const { external } = this.code;
    const starts = this.startsAfter(after);
    const reached = reach(starts, towardsKernel);
    return (external.get(symbol3) ?? []).filter((step2) => reached.has(step2)).map((step2) => ({ at: step2.at, when: conjoin(step2.when, ...unavoidableGuards(starts, step2, reached)) }));
  }
  /** Those of the same uses that execution can get to without a test of the preemption count. */
  reachedUntested(symbol3, after) {
    const isTest = this.instructionSet === void 0 ? readsCount : testsCount;
    const reached = reach(this.startsAfter(after), (step2) => isTest(step2) ? [] : towardsKernel(step2));
    return (this.code.external.get(symbol3) ?? []).filter((step2) => reached.has(step2)).map(({ at, when }) => ({ at, when }));
  }
  /** The exported routines of any `.S` file, also of one outside `arch/`. */
  routines(file) {
    let routines = this.routinesByFile.get(file);
    if (!routines) {
      const unit = this.expand(file);
      linkAssembly([unit]);
      routines = exportedLabels(unit, unit.steps).map((label) => ({
        name: label.text,
        at: label.at,
        when: label.when,
        fpu: this.firstFpuUse(label, unit)
      }));
      this.routinesByFile.set(file, routines);
    }
    return routines;
  }
  /** Whether one instruction, such as a line of inline assembly, uses an FPU or vector register. */
  usesFpu(instruction) {
    return this.dialect.usesFpu(instruction);
  }
  startsAfter(names) {
    const { external, units, steps } = this.code;
    const calls = names.flatMap((name) => external.get(name) ?? []).filter(({ kind }) => kind !== "data");
    const given = calls.flatMap((call2) => [call2, ...returnAddresses(steps, call2)]);
    return given.length > 0 ? given : units.flatMap((unit) => exportedLabels(unit, entrances(unit.steps, this.kconfig)));
  }
  firstFpuUse(label, unit) {
    const reached = [...reach([label], successors).keys()];
    const jumpsThroughTable = reached.some(({ kind, targets }) => kind === "jump" && targets.length === 0);
    for (const { kind, text, at } of jumpsThroughTable ? [...reached, ...upToNextExport(unit, label)] : reached)
      if (kind === "instruction" && this.dialect.usesFpu(text)) return at;
    return void 0;
  }
  /** Those that can have a part in entering and leaving the kernel. */
  entryFiles() {
    const start = `arch/${this.kconfig.arch}`.length;
    return this.files().filter((file) => !STANDALONE.test(file.slice(start)));
  }
  get dialect() {
    if (!this.knownDialect) {
      const files = this.entryFiles();
      const typical = files.filter((file) => /(?:entry|genex|trap)[^/]*$/.test(file));
      const sources = (typical.length > 0 ? typical : files).map((file) => this.tree.read(file) ?? "");
      this.knownDialect = dialectOf(sources, this.settings.ports[this.kconfig.arch]);
    }
    return this.knownDialect;
  }
  expand(file) {
    return expandAssembly(file, this.sources, this.dialect, this.sources.decide(this.kconfig.buildCondition(file)));
  }
  get code() {
    if (!this.knownCode) {
      const files = this.entryFiles();
      this.tree.prefetch(files);
      const included = new Set(files.flatMap((file) => this.sources.includedSources(file)));
      const units = files.filter((file) => !included.has(file)).map((file) => this.expand(file));
      const steps = units.flatMap((unit) => unit.steps);
      this.knownCode = { units, steps, external: linkAssembly(units), dialect: this.dialect, kconfig: this.kconfig };
    }
    return this.knownCode;
  }
};
function exportedLabels({ exported }, steps) {
  return steps.filter(({ kind, text }) => kind === "label" && exported.has(text));
}
function upToNextExport(unit, label) {
  const rest = unit.steps.slice(unit.steps.indexOf(label) + 1);
  const [next] = exportedLabels(unit, rest);
  return next ? rest.slice(0, rest.indexOf(next)) : rest;
}
function returnAddresses(steps, call2) {
  const index = steps.indexOf(call2);
  const before = steps.slice(Math.max(0, index - CALL_SEQUENCE), index);
  return before.filter((step2) => step2.kind === "instruction" && !isBranch(step2)).flatMap(({ targets }) => targets);
}
function unavoidableGuards(starts, goal, from) {
  const guards = /* @__PURE__ */ new Set();
  for (let step2 = from.get(goal); step2; step2 = from.get(step2)) if (step2.kind === "arm") guards.add(step2.when);
  const without = (guard) => (step2) => step2.when === guard && step2.kind === "arm" ? [] : towardsKernel(step2);
  return [...guards].filter((guard) => guard !== true && !reach(starts, without(guard)).has(goal));
}

// src/port/code.ts
var createCode = (subject) => ({
  ...createAnalysis(subject),
  arch: subject.kconfig.arch,
  kconfig: subject.kconfig,
  settings: subject.settings,
  tree: subject.tree,
  assembly: new Assembly(subject.tree, subject.kconfig, subject.settings)
});

// src/port/wording.ts
var SLEEPS = {
  spinlock: { does: "takes a spinlock_t", why: "A spinlock_t is a sleeping lock on PREEMPT_RT." },
  rwlock: { does: "takes an rwlock_t", why: "An rwlock_t is a sleeping lock on PREEMPT_RT." },
  "local-lock": { does: "takes a local_lock_t", why: "A local_lock_t is a sleeping lock on PREEMPT_RT." },
  allocation: {
    does: "allocates memory",
    why: "The allocators take sleeping locks on PREEMPT_RT, even with GFP_ATOMIC."
  },
  free: { does: "frees memory", why: "The allocators take sleeping locks on PREEMPT_RT, also to free." },
  signal: { does: "sends a signal", why: "Sending a signal takes siglock, a sleeping lock on PREEMPT_RT." },
  "page-fault": { does: "handles a page fault", why: "Handling a page fault takes sleeping locks." },
  "page-walk": {
    does: "steps a crypto page walk",
    why: "A step of the walk can allocate and free memory, which takes sleeping locks on PREEMPT_RT even in an atomic walk."
  },
  "wait-queue": { does: "uses a wait queue", why: "A wait queue's lock is a sleeping lock on PREEMPT_RT." },
  "timer-wait": {
    does: "waits for a timer",
    why: "On PREEMPT_RT an ordinary timer runs in a thread, and waiting for it takes a sleeping lock."
  },
  blocking: { does: "can block", why: "Atomic code must not block, with or without PREEMPT_RT." },
  trylock: {
    does: "tries a sleeping lock",
    why: "On PREEMPT_RT the lock would be owned by whichever task was interrupted, which breaks priority inheritance."
  },
  "bottom-half": {
    does: "switches bottom halves",
    why: "On PREEMPT_RT that is counted in the running task and can run softirqs, so it warns in hard-IRQ context."
  },
  "wake-all": {
    does: "wakes every waiter",
    why: "The number of waiters has no bound, so PREEMPT_RT asserts that this runs in a thread."
  }
};
var HOLDS = {
  irqs: { during: "with interrupts off", note: "disables interrupts" },
  preempt: { during: "with preemption off", note: "disables preemption" },
  "raw-lock": { during: "under a raw spinlock", note: "takes a raw spinlock" },
  hardirq: { during: "in hard-IRQ context", note: "enters hard-IRQ context" },
  fpu: { during: "in an FPU section", note: "opens an FPU section" },
  lock: { during: "under a spinlock_t", note: "takes a lock that leaves the task preemptible on RT" },
  "local-lock": { during: "under a local_lock_t", note: "takes a local_lock_t" },
  bh: { during: "with bottom halves off", note: "disables bottom halves" },
  migrate: { during: "with migration off", note: "disables migration" }
};
var DOUBTS = {
  "last-reference": "it drops the last reference",
  oops: "the kernel oopses",
  unlikely: "an unlikely branch is taken",
  "kind-of-object": "the object or the command is of a certain kind",
  "failed-assertion": "an assertion fails"
};
var spellCall = (name) => name.endsWith(")") ? name : `${name}()`;
var writtenSteps = (steps) => steps.filter(({ body }, position) => position === 0 || !isGeneratedGuard(body.entity));
var calleeName = ({ program }, { call: call2, body }) => program.callee(call2, body).name;
function traceOf2({ program }, steps, note) {
  const places = writtenSteps(steps).map((step2) => program.placeOfStep(step2));
  return places.map(
    (place, position) => note !== void 0 && position === places.length - 1 ? { ...place, note } : place
  );
}
var holdTrace = (code, { steps, kind }) => traceOf2(code, steps, HOLDS[kind].note);
function sleepTrace(code, { steps, kind, setUp, note }) {
  const last = writtenSteps(steps).at(-1);
  const does = last && `${spellCall(calleeName(code, last))} ${SLEEPS[kind].does}`;
  return [...traceOf2(code, steps, does), ...setUp ? traceOf2(code, [setUp], note) : []];
}
function describeEntry({ root, through, steps }) {
  const [first] = steps;
  const caller = spellCall("hold" in root ? first?.body.entity.name ?? "" : root.entity.name);
  const reason = "hold" in root ? `${caller} reaches ${HOLDS[root.hold.kind].during}` : `is reached from ${caller}, ${root.role}`;
  if (through)
    return `${/^[aeiou]/.test(through.slot.label) ? "an" : "a"} ${through.slot.label} callback, which ${reason}`;
  if ("hold" in root) return `reached from ${caller} ${HOLDS[root.hold.kind].during}`;
  return first ? `reached from ${caller}, ${root.role}` : root.role;
}
function entryTrace(code, { root, steps, through }, name) {
  const { program } = code;
  const origin = "hold" in root ? void 0 : root.origin;
  const start = "hold" in root ? holdTrace(code, root.hold) : [
    {
      ...origin ? program.placeOf(origin.body.entity, origin.node.at) : program.placeOf(root.entity),
      note: `${root.entity.name}() is ${root.role}`
    }
  ];
  if (!through) return [...start, ...traceOf2(code, steps)];
  const { slot, origin: store } = through;
  const stored = { ...program.placeOf(store.body.entity, store.node.at), note: `${name}() becomes ${slot.label}` };
  return [...start, ...traceOf2(code, steps, `calls ${slot.label}`), stored];
}
var describeDoubts = (doubts2) => doubts2.length > 0 ? ` The path is taken only if ${doubts2.map((doubt) => DOUBTS[doubt]).join(" and ")}.` : "";
var [CERTAIN, LIKELY] = [1, 3];
var confidenceOf = (cost) => cost <= CERTAIN ? "certain" : cost <= LIKELY ? "likely" : "weak";
function weigh({ kconfig }, cost, when) {
  const options = kconfig.witness(when) ?? [];
  return {
    confidence: confidenceOf(cost),
    impact: "none",
    configuration: options.length > 0 ? options : void 0,
    isUnconditional: options.length === 0 && !kconfig.isPossible(not(when))
  };
}
function pathTrace({ program }, path2, note) {
  const isWritten = ({ body: { entity } }) => entity.file === path2[0]?.body.entity.file || entity.kind === "function" && entity.generatedAt === void 0;
  const places = path2.filter(isWritten).map(({ body, node }) => program.placeOf(body.entity, node.at));
  return places.map((place, position) => position === places.length - 1 ? { ...place, note } : place);
}
function describeWay([first, second]) {
  return first?.node.call && second ? ` through ${spellCall(format(first.node.call.callee))}` : "";
}

// src/port/preemptible.ts
var MAX_CALLERS = 3;
var registrationsOf = ({ destinations }, entity) => destinations.of(entity).filter((destination) => destination.kind === "role");
var isMoved = ({ role }) => role.includes("RT moves");
function threadedAs(code, entity) {
  const all = registrationsOf(code, entity);
  if (all.some(({ context }) => isAtomic(CONTEXTS[context]))) return void 0;
  return all.find(isMoved) ?? all.find(({ context }) => context === "softirq");
}
var describeCover = (cover) => "hold" in cover ? `under ${primitiveOf(cover.hold)}()` : `in ${cover.registered.role}`;
function coverTrace(code, cover) {
  if ("hold" in cover) return holdTrace(code, cover.hold);
  return pathTrace(code, [cover.registered.origin], `${cover.entity.name}() is ${cover.registered.role}`);
}
function unmetNeeds(code, entity) {
  const { program, summaries, needs, unchecked } = code;
  const registered = threadedAs(code, entity);
  if (!registered && !summaries.mayHold(entity)) return [];
  const mayBeCovered = ({ state }) => typeof state.irqs === "string" && (registered !== void 0 || state.holds.some(({ kind }) => /^(?:lock|local-lock|bh)$/.test(kind)));
  return needs.from(summaries.of(entity, [], PREEMPTIBLE), mayBeCovered).flatMap((reached) => {
    const { what, site } = reached;
    const hold = holdMeantFor(what, site.state);
    const byRole = registered && (isMoved(registered) || !needsIrqsOff(what)) ? { entity, registered } : void 0;
    const cover = hold ? { hold } : byRole;
    const when = and(program.build.conditionOf(entity), reached.when);
    if (!cover || isMet(what, site.state) || !program.build.isPossible(when) || unchecked.has(entity)) return [];
    return { ...reached, when, cover };
  });
}
function preemptibleWayTo(code, point, test, depth = MAX_CALLERS) {
  const { entity } = point.body;
  const sites = code.summaries.of(entity).sitesAt(point.node);
  if (sites.length === 0 || sites.some((site) => atomicHolds(site.state).length > 0 || test.isSafe(site)))
    return void 0;
  const hold = sites.map(test.coverOf).find(Boolean);
  if (hold) return { cover: { hold }, path: [point] };
  const registered = test.takesRoles ? threadedAs(code, entity) : void 0;
  if (registered) return { cover: { entity, registered }, path: [point] };
  for (const caller of depth > 0 ? callsOf(code, entity) : []) {
    const way = test.follows(caller.body.entity) ? preemptibleWayTo(code, caller, test, depth - 1) : void 0;
    if (way) return { ...way, path: [...way.path, point] };
  }
  return void 0;
}
function isCalledIn(code, entity, test, depth = MAX_CALLERS) {
  return callsOf(code, entity).some(
    ({ body, node }) => code.summaries.of(body.entity).sitesAt(node).some(({ state }) => test(state)) || depth > 1 && body.entity.file === entity.file && isCalledIn(code, body.entity, test, depth - 1)
  );
}
var callsOf = ({ contexts }, entity) => contexts.callersOf(entity).flatMap(
  ({ body, call: call2 }) => body.nodes.filter((node) => node.kind === "call" && node.call === call2).map((node) => ({ body, node }))
);

// src/port/rule.ts
var defineRule = (rule) => rule;

// rules/atomic-context/atomic-context-assumed.md
var atomic_context_assumed_default = "# atomic-context-assumed\n\nCode needs interrupts or preemption off, and runs where only a kernel without RT has them off: under\n`spin_lock_irqsave()`, a `local_lock_t` or `local_bh_disable()`, or in an interrupt handler, hrtimer or `irq_work` that\nRT moves into a thread.\n\nThe need is read from the code that is called:\n\n| The code | Example | Way out |\n| --- | --- | --- |\n| Asserts `irqs_disabled()` or `lockdep_assert_irqs_disabled()` | `raise_softirq_irqoff()` | The variant that disables interrupts itself, or `lockdep_assert_held()` |\n| Asserts `in_atomic()`, `!preemptible()` or `lockdep_assert_preemption_disabled()` | | `preempt_disable_nested()`, or `lockdep_assert_held()` |\n| Calls an interrupt's flow handler | `generic_handle_irq()` | `generic_handle_irq_safe()`, or `IRQF_NO_THREAD` |\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstatic DEFINE_SPINLOCK(queue_lock);\nstatic int queued;\n\nstatic void count_request(void)\n{\n	WARN_ON_ONCE(!irqs_disabled());\n	queued++;\n}\n\nvoid queue_request(void)\n{\n	guard(spinlock_irqsave)(&queue_lock);\n\n	count_request();\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstatic DEFINE_SPINLOCK(queue_lock);\nstatic int queued;\n\nstatic void count_request(void)\n{\n	lockdep_assert_held(&queue_lock);\n	queued++;\n}\n\nvoid queue_request(void)\n{\n	guard(spinlock_irqsave)(&queue_lock);\n\n	count_request();\n}\n```\n\n## Limits\n\nCalls are followed five deep, and three deep once they leave the folder. A helper that tests for RT or for its context\nfirst, as `napi_schedule_irqoff()` does, needs nothing. A need that no assertion states is not seen.\n";

// rules/atomic-context/atomic-context-assumed.ts
var NEEDS = {
  "irqs-assertion": {
    does: "asserts that interrupts are off",
    harm: "so the assertion fails",
    fix: "Call the variant that disables interrupts itself. If only the lock matters, assert that with lockdep_assert_held()."
  },
  "preemption-assertion": {
    does: "asserts that preemption is off",
    harm: "so the assertion fails",
    fix: "Put preempt_disable_nested() around the call. If only the lock matters, assert that with lockdep_assert_held()."
  },
  "flow-handler": {
    does: "runs another interrupt's flow handler",
    harm: "but a flow handler needs them off: it warns, and can deadlock on the lock of its descriptor",
    fix: "Use generic_handle_irq_safe() or generic_handle_domain_irq_safe(), or request the interrupt with IRQF_NO_THREAD."
  }
};
var COST_OF_ROLE = 2;
var atomic_context_assumed_default2 = defineRule({
  id: "atomic-context-assumed",
  requirement: "atomic-context",
  summary: "Code that needs interrupts or preemption off runs where RT leaves them on",
  page: atomic_context_assumed_default,
  checkFunction(entity, { code, report }) {
    for (const { what, site, path: path2, cover, cost, when } of unmetNeeds(code, entity)) {
      const need = NEEDS[what.kind];
      if (!need) continue;
      report({
        at: code.program.placeOf(entity, site.node.at),
        message: `${entity.name}() ${need.does}${describeWay(path2)}, ${describeCover(cover)}.`,
        why: `On PREEMPT_RT interrupts and preemption stay on there, ${need.harm}.`,
        fix: need.fix,
        key: what.kind,
        trace: [...coverTrace(code, cover), ...pathTrace(code, path2, need.does)],
        ...weigh(code, Math.max(cost, "hold" in cover ? 0 : COST_OF_ROLE), when)
      });
    }
  }
});

// src/port/migration.ts
var MAX_CALLERS2 = 3;
var isPinned = ({ irqs, holds }) => typeof irqs !== "string" || holds.length > 0;
function isPinnedAt({ summaries }, { body, node }) {
  const sites = summaries.of(body.entity).sitesAt(node);
  return sites.length === 0 || sites.some(({ state }) => isPinned(state));
}
function mayBeBound(code, entity, depth = MAX_CALLERS2) {
  const { uses, destinations } = code;
  return isInit(entity) || uses.addressTaken(entity).some(({ position }) => position !== void 0) || destinations.of(entity).some((one) => one.kind !== "slot" || /work|thread|cpuhp/.test(one.slot.label)) || depth > 0 && callsOf(code, entity).some((call2) => isPinnedAt(code, call2) || mayBeBound(code, call2.body.entity, depth - 1));
}
function migratableWayTo(code, point, depth = MAX_CALLERS2) {
  const { entity } = point.body;
  if (isPinnedAt(code, point)) return void 0;
  const thread = registrationsOf(code, entity).find(({ role }) => role.includes("thread function"));
  if (thread) return { thread, path: [point] };
  const summary = code.summaries.of(entity);
  const hasBlocked = summary.sitesAt(point.node).every((site) => site.hasBlocked);
  const blocking = summary.calls.find(
    ({ primitive, weight, callee }) => primitive?.sleeps === "blocking" && (hasBlocked || weight.cost === 0) && callee.name !== "schedule"
  );
  if (blocking) return mayBeBound(code, entity) ? void 0 : { blocking, path: [point] };
  for (const call2 of depth > 0 && entity.isStatic && entity.file.endsWith(".c") ? callsOf(code, entity) : []) {
    const way = migratableWayTo(code, call2, depth - 1);
    if (way) return { ...way, path: [...way.path, point] };
  }
  return void 0;
}

// rules/atomic-context/cpu-number-while-migratable.md
var cpu_number_while_migratable_default = "# cpu-number-while-migratable\n\n`smp_processor_id()` is called where the task can move to another CPU. The number may be stale at once, and\n`DEBUG_PREEMPT` reports the call as a bug. It is reported in four places:\n\n- in a section that is opened only without RT;\n- in the thread function of an interrupt, and in its helpers;\n- in a function that always blocks, unless a work item, a kernel thread or a hotplug callback reaches it. This finding is\n  weak;\n- where a change takes away what kept the task on its CPU, and no caller does that instead.\n\n`migrate_disable()` keeps the task on its CPU and leaves it preemptible. So do a `spinlock_t`, a `local_lock_t` and\n`local_bh_disable()`. Where any CPU will do, call `raw_smp_processor_id()`.\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nvoid note_cpu(int *cpu)\n{\n	if (!IS_ENABLED(CONFIG_PREEMPT_RT))\n		preempt_disable();\n	*cpu = smp_processor_id();\n	prepare_queue(*cpu);\n	if (!IS_ENABLED(CONFIG_PREEMPT_RT))\n		preempt_enable();\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nvoid note_cpu(int *cpu)\n{\n	migrate_disable();\n	*cpu = smp_processor_id();\n	prepare_queue(*cpu);\n	migrate_enable();\n}\n```\n\n## Limits\n\nA task's affinity is not known. Mute the finding in a thread that is bound to one CPU.\n";

// rules/atomic-context/cpu-number-while-migratable.ts
function readsOfCpu({ program, uses, summaries }, entity) {
  const isRead = (name) => name === "smp_processor_id";
  if (!uses.callsIn(entity).some(({ call: call2, body }) => isRead(program.callee(call2, body).name))) return [];
  return summaries.of(entity).calls.filter(({ callee }) => isRead(callee.name));
}
var mayBePinnedByCaller = (code, entity) => isCalledIn(code, entity, isPinned) || code.contexts.of(entity) !== void 0 || registrationsOf(code, entity).length > 0;
function pinWithoutRt({ program, summaries }, { body, node }) {
  const summary = summaries.of(body.entity);
  const pin = body.nodes.slice(0, node.id).find((other) => {
    const effects = other.call && summaries.primitive(program.callee(other.call, body))?.effects;
    return effects?.some((effect) => /^(?:preempt-off|irqs-off|irqs-save)$/.test(effect)) && summary.sitesAt(other).length === 0;
  });
  return pin && [{ ...program.placeOf(body.entity, pin.at), note: "does not run on RT" }];
}
var MAX_WRAPPERS4 = 3;
var pinsOnSomePath = (code, entity, wrappers) => code.summaries.of(entity).calls.some(
  ({ state, primitive, callee }) => isPinned(state) || primitive?.effects !== void 0 || wrappers > 0 && callee.targets.some((target) => pinsOnSomePath(code, target, wrappers - 1))
);
function isPinnedUnderTest(code, entity, { state: { irqs, holds } }) {
  const opener = (holds[0] ?? (typeof irqs === "string" ? void 0 : irqs))?.steps[0]?.call;
  return code.summaries.of(entity).calls.filter(({ call: call2 }) => opener && format(call2.callee) === format(opener.callee)).some(({ callee }) => callee.targets.some((target) => pinsOnSomePath(code, target, MAX_WRAPPERS4)));
}
var faultAt = (code, site, reason, trace) => ({
  at: code.program.placeOfStep(site),
  message: `${site.body.entity.name}() calls smp_processor_id() ${reason}.`,
  why: "The task can move to another CPU at any time, so the number may be stale at once. DEBUG_PREEMPT reports that as a bug.",
  fix: "Put migrate_disable() around its use, or call raw_smp_processor_id() if any CPU will do.",
  key: "cpu-number",
  confidence: "likely",
  impact: "none",
  trace: [...trace, ...pathTrace(code, [site], "reads the CPU's number")]
});
function faultOfWay(code, site, way) {
  const calls = way.path.slice(0, -1).map(({ body, node }) => code.program.placeOf(body.entity, node.at));
  const top = `${way.path[0]?.body.entity.name}()`;
  if ("thread" in way) {
    const { role, origin } = way.thread;
    return faultAt(code, site, `in ${role}`, [...pathTrace(code, [origin], `${top} is ${role}`), ...calls]);
  }
  const trace = [...pathTrace(code, [way.blocking], "blocks, so preemption is on"), ...calls];
  return { ...faultAt(code, site, `with preemption on, as ${top} blocks`, trace), confidence: "weak" };
}
var cpu_number_while_migratable_default2 = defineRule({
  id: "cpu-number-while-migratable",
  requirement: "atomic-context",
  summary: "smp_processor_id() is called where the task can migrate",
  page: cpu_number_while_migratable_default,
  checkFunction(entity, { code, report }) {
    for (const site of readsOfCpu(code, entity).filter(({ state }) => !isPinned(state))) {
      const skipped2 = pinWithoutRt(code, site);
      if (skipped2 && !mayBePinnedByCaller(code, entity))
        report(faultAt(code, site, "in a section that only a kernel without RT opens", skipped2));
      const way = migratableWayTo(code, site);
      if (way && !code.unchecked.has(entity)) report(faultOfWay(code, site, way));
    }
  },
  compareFunction(entity, { code, base, report }) {
    const loose = readsOfCpu(code, entity).filter(({ state }) => !isPinned(state));
    const before = loose.length > 0 ? readsOfCpu(base.code, base.entity) : [];
    if (before.length === 0 || !before.every(({ state }) => isPinned(state)) || mayBePinnedByCaller(code, entity))
      return;
    if (before.every((site) => isPinnedUnderTest(code, entity, site))) return;
    for (const site of loose) report(faultAt(code, site, "and no longer keeps the task on its CPU", []));
  }
});

// src/port/missing-on-rt.ts
var REPLACED = /* @__PURE__ */ new Map([
  ["spinlock_t", "spinlock"],
  ["struct spinlock", "spinlock"],
  ["rwlock_t", "rwlock"],
  ["struct mutex", "mutex"],
  ["struct rw_semaphore", "rw_semaphore"]
]);
var isOnlyWithoutRt = ({ program: { build } }, entity) => !build.isLive(entity) && JSON.stringify(entity.when).includes('PREEMPT_RT"') && build.isBuilt(entity.file);
var namesOf = (members) => members.flatMap(({ name, type }) => name || namesOf(type.members ?? []));
function membersOf2(definition) {
  const tokens = bodyTokens(definition);
  const open = tokens.findIndex(({ text }) => text === "{");
  return open < 0 ? [] : namesOf(parseMembers(tokens.slice(open + 1, closingBracket(tokens, open))));
}
function operandsOfAsm({ text, end }, at) {
  const operands = [];
  const tokens = tokenize(text, at, Math.min(end, text.indexOf(";", at) + 1));
  tokens.forEach(({ kind, text: name, at: offset }, position) => {
    if (kind !== "name") return;
    const isMember = /^(?:\.|->)$/.test(tokens[position - 1]?.text ?? "");
    const object = isMember && tokens[position - 2]?.kind === "name" ? operands.pop() : OPAQUE;
    operands.push(isMember ? { kind: "member", object: object ?? OPAQUE, name } : { kind: "name", name, at: offset });
  });
  return operands;
}
function offsetsIn({ text }, { at, end }) {
  const words2 = tokenize(text, at, end).map((token) => token.text);
  return words2.flatMap((word, position) => {
    const comma = word === "offsetof" ? words2.indexOf(",", position) : -1;
    return comma < 0 ? [] : { type: words2.slice(position + 2, comma).join(" "), member: words2[comma + 1] ?? "" };
  });
}
var byCode = /* @__PURE__ */ new WeakMap();
function replacedMembers(code) {
  return remember(byCode, code, () => {
    const { build } = code.program;
    const found = /* @__PURE__ */ new Map();
    for (const [type, tag] of REPLACED) {
      const paths = [tag, type].flatMap((name) => build.filesWith(name, Role.definition)).filter(isPublicHeader);
      const definitions = [
        .../* @__PURE__ */ new Set([...paths, ...build.filesWith("context_lock_struct", Role.call, Role.definition)])
      ].flatMap((path2) => build.file(path2).outline.entities).filter(
        ({ name, text, start }) => name === `struct ${tag}` || name === type || text.startsWith(`context_lock_struct(${tag})`, start)
      );
      const kept = definitions.filter((entity) => build.isLive(entity)).flatMap(membersOf2);
      for (const definition of definitions.filter((entity) => isOnlyWithoutRt(code, entity))) {
        for (const name of membersOf2(definition).filter((member) => !kept.includes(member)))
          remember(found, name, () => /* @__PURE__ */ new Map()).set(type, definition);
      }
    }
    return found;
  });
}
function leftOut(code, name, from) {
  const { build } = code.program;
  const paths = [from, ...build.filesWith(name, Role.definition)];
  const definitions = paths.flatMap((path2) => build.file(path2).named(name)).filter(({ file, isStatic, kind }) => file === from || isPublicHeader(file) || kind === "function" && !isStatic);
  return definitions.every((entity) => isOnlyWithoutRt(code, entity)) ? definitions[0] : void 0;
}
function isDecidedByOptions(condition) {
  let isDecided = true;
  mapAtoms(condition, (atom) => (isDecided &&= "symbol" in atom, atom));
  return isDecided;
}
function isIncludedOnRt({ program: { build } }, path2) {
  const includers = path2.endsWith(".c") ? [] : build.includers(path2);
  const includes = (file) => build.isBuilt(file) && build.includesOf(path2, file).some(({ when }) => build.isPossible(build.settle(when, file)));
  return includers.length === 0 || includers.some(includes);
}
function conditionOfUse({ program, summaries }, entity, node, word) {
  const names = bodyTokens(entity).flatMap(({ kind, text }) => kind === "name" ? text : []);
  const macros = (names.includes(word) ? [] : [...new Set(names)]).flatMap((name) => program.linker.inHeaders(name, entity.file)).filter((other) => isMacro(other) && textOf(other).includes(word));
  const conditions = [entity, ...macros.slice(0, 1)].map((one) => program.build.conditionOf(one));
  return and(...conditions, summaries.of(entity).sitesAt(node)[0]?.when ?? true);
}
function missingOnRt(code, entity) {
  const { program, summaries } = code;
  const body = program.body(entity);
  const members = replacedMembers(code);
  const hasOffsets = textOf(entity).includes("offsetof");
  const found = [];
  for (const node of body.nodes) {
    const add = (name2, definition2, type) => {
      if (!definition2) return;
      const when = conditionOfUse(code, entity, node, name2);
      const what = type === void 0 ? `${name2}()` : `the member ${name2} of ${type}`;
      if (isDecidedByOptions(when)) found.push({ body, node, isMember: type !== void 0, what, definition: definition2, when });
    };
    const visit = (part) => {
      if (part.kind === "member" && members.has(part.name)) {
        const type = program.types.typeNameOf(part.object, body) ?? "";
        add(part.name, members.get(part.name)?.get(type), type);
      }
      return part.kind !== "call";
    };
    const call2 = node.kind === "call" ? node.call : void 0;
    const name = call2 && calledName(call2);
    const values = name === "asm" ? operandsOfAsm(entity, node.at) : call2?.values ?? [];
    for (const value of [node.target, node.value, ...values]) if (value) walk(value, visit);
    for (const { type, member } of call2 && hasOffsets ? offsetsIn(entity, call2) : [])
      add(member, members.get(member)?.get(type), type);
    const callee = call2 && program.callee(call2, body);
    if (!name || !callee || callee.targets.length > 0 || callee.pointer || program.isPrimitive(callee.name)) continue;
    const definition = leftOut(code, name, entity.file);
    if (definition && summaries.of(entity).sitesAt(node).length > 0) add(name, definition);
  }
  return found.length > 0 && isIncludedOnRt(code, entity.file) ? found : [];
}

// rules/atomic-context/does-not-compile-on-rt.md
var does_not_compile_on_rt_default = "# does-not-compile-on-rt\n\nCode that an RT kernel compiles uses something that is defined only without RT:\n\n- a member of a lock that RT replaces, such as `rlock` of a `spinlock_t`, `raw_lock` of an `rwlock_t` or `owner` of a\n  `struct mutex`. Use the lock's functions. Where hardware or assembly needs the lock word, use a `raw_spinlock_t`;\n- a function or a macro whose every definition stands under `#ifndef CONFIG_PREEMPT_RT`. Define it for RT too.\n\nWhich members and functions these are is read from the tree's own headers.\n\n## Wrong\n\n```c drivers/misc/sensor.c +\n#ifndef CONFIG_PREEMPT_RT\nstatic void flush_directly(void)\n{\n}\n#endif\n\nvoid sensor_flush(void)\n{\n	flush_directly();\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\n#ifndef CONFIG_PREEMPT_RT\nstatic void flush_directly(void)\n{\n}\n#else\nstatic void flush_directly(void)\n{\n	schedule_work(&flush_work);\n}\n#endif\n\nvoid sensor_flush(void)\n{\n	flush_directly();\n}\n```\n\n## Limits\n\nThis is no compiler: initialisers at file level, variables and other errors are not checked, nor is code under an\n`#if` that tests anything but options. `--smoke` builds the kernel.\n";

// rules/atomic-context/does-not-compile-on-rt.ts
var COST_OF_FUNCTION = 2;
var does_not_compile_on_rt_default2 = defineRule({
  id: "does-not-compile-on-rt",
  requirement: "atomic-context",
  summary: "Code uses a member or a function that exists only without RT",
  page: does_not_compile_on_rt_default,
  harms: "build",
  checkFunction(entity, { code, report }) {
    const { program } = code;
    for (const missing of missingOnRt(code, entity)) {
      const { node, what, isMember, definition, when } = missing;
      report({
        at: program.placeOf(entity, node.at),
        message: `${entity.name}() uses ${what}, which exists only without PREEMPT_RT.`,
        why: "The kernel does not build with PREEMPT_RT.",
        fix: isMember ? "Use the lock's functions and leave its members alone. Where hardware or assembly needs the lock word, use a raw_spinlock_t or an arch_spinlock_t." : "Define it for PREEMPT_RT too, or put the call under the same condition.",
        key: isMember ? "member" : "function",
        trace: [
          { ...program.placeOf(definition), note: "is left out on RT" },
          ...pathTrace(code, [missing], `uses ${what}`)
        ],
        ...weigh(code, isMember ? 0 : COST_OF_FUNCTION, when)
      });
    }
  }
});

// src/port/timer-modes.ts
var SET_UPS = {
  hrtimer_init: 2,
  hrtimer_init_on_stack: 2,
  hrtimer_setup: 3,
  hrtimer_setup_on_stack: 3,
  timer_setup: 2,
  timer_setup_on_stack: 2
};
var STARTS = /* @__PURE__ */ new Map([
  ["hrtimer_start", 2],
  ["hrtimer_start_range_ns", 3],
  ["hrtimer_start_expires", 1]
]);
var HARD = /^(?:HRTIMER_MODE_\w*HARD|TIMER_IRQSAFE)$/;
function isHardMode({ uses }, mode, body) {
  if (!mode) return void 0;
  const flags = [...flagsIn(uses, mode, body)].filter((flag) => /^(?:HR)?TIMER_/.test(flag));
  const isGiven = (part) => part.kind === "member" || part.kind === "call" || part.kind === "name" && body.parameters.some(({ name }) => name === part.name);
  if (hasPart(mode, isGiven)) return void 0;
  const hard = flags.filter((flag) => HARD.test(flag));
  const isVariable = hasPart(mode, (part) => part.kind === "name" && body.locals.has(part.name));
  if (isVariable && (flags.length === 0 || hard.length > 0 && hard.length < flags.length)) return void 0;
  return hard.length > 0;
}
function timerSetUps(code, timer, body) {
  const isOnStack2 = timer.kind === "unary" && timer.operand.kind === "name" && body.locals.has(timer.operand.name);
  const isSame = ({ step: step2 }) => step2.body === body && step2.call.values.slice(0, 1).some((other) => format(other) === format(timer));
  if (!isOnStack2 && !code.program.types.slotOf(timer, body)) return [];
  return code.objects.timerSetUps(timer, body, SET_UPS).filter((setUp) => !isOnStack2 || isSame(setUp)).map(({ step: step2 }) => ({
    step: step2,
    isHard: isHardMode(code, step2.call.values[SET_UPS[calledName(step2.call) ?? ""] ?? 0], step2.body)
  }));
}
function hrtimerStarts(code, entity) {
  const starts = ({ call: call2 }) => STARTS.has(calledName(call2) ?? "");
  if (!code.uses.callsIn(entity).some(starts)) return [];
  return code.summaries.of(entity).calls.filter(starts).flatMap((step2) => {
    const { values } = step2.call;
    const mode = values[STARTS.get(calledName(step2.call) ?? "") ?? 0];
    return values[0] ? { step: step2, timer: values[0], isHard: isHardMode(code, mode, step2.body) } : [];
  });
}

// rules/atomic-context/hrtimer-mode-mismatch.md
var hrtimer_mode_mismatch_default = "# hrtimer-mode-mismatch\n\nAn hrtimer is set up with a `_HARD` mode and started without one, or the reverse. Only PREEMPT_RT compares the two, and\nit warns on the first start. The set-up decides where the timer expires.\n\nGive both calls the same kind of mode. `_HARD` is right only for a callback that never sleeps on RT.\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer pulse_timer;\n\nvoid pulse_init(void)\n{\n	hrtimer_setup(&pulse_timer, pulse, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);\n}\n\nvoid pulse_start(ktime_t delay)\n{\n	hrtimer_start(&pulse_timer, delay, HRTIMER_MODE_REL);\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer pulse_timer;\n\nvoid pulse_init(void)\n{\n	hrtimer_setup(&pulse_timer, pulse, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);\n}\n\nvoid pulse_start(ktime_t delay)\n{\n	hrtimer_start(&pulse_timer, delay, HRTIMER_MODE_REL_HARD);\n}\n```\n\n## Limits\n\nA timer is known by its variable, or by its struct and member. Nothing is reported if its set-ups differ, or if a mode\ncomes from a parameter or from memory.\n";

// rules/atomic-context/hrtimer-mode-mismatch.ts
var spellMode = (isHard) => `${isHard ? "with" : "without"} HRTIMER_MODE_HARD`;
var hrtimer_mode_mismatch_default2 = defineRule({
  id: "hrtimer-mode-mismatch",
  requirement: "atomic-context",
  summary: "An hrtimer is set up as hard and started as soft, or the reverse",
  page: hrtimer_mode_mismatch_default,
  checkFunction(entity, { code, report }) {
    const { program } = code;
    for (const { step: step2, timer, isHard } of hrtimerStarts(code, entity)) {
      if (isHard === void 0) continue;
      const setUps2 = timerSetUps(code, timer, step2.body);
      const [setUp] = setUps2;
      if (!setUp || setUps2.some((one) => one.isHard !== !isHard)) continue;
      const when = and(...[entity, setUp.step.body.entity].map((one) => program.build.conditionOf(one)));
      if (!program.build.isPossible(when)) continue;
      report({
        at: program.placeOfStep(step2),
        message: `${entity.name}() starts ${format(timer).replace(/^&/, "")} ${spellMode(isHard)}, but it is set up ${spellMode(!isHard)}.`,
        why: `PREEMPT_RT warns when the two differ. The set-up decides, so the timer expires in ${isHard ? "a thread" : "hard-IRQ context"}.`,
        fix: isHard ? "Drop _HARD from this mode. If the callback never sleeps on RT and must be on time, add it to the set-up instead." : "Use the _HARD form of this mode.",
        key: isHard ? "started-hard" : "started-soft",
        trace: [
          ...traceOf2(code, [setUp.step], `sets it up ${spellMode(!isHard)}`),
          ...traceOf2(code, [step2], `starts it ${spellMode(isHard)}`)
        ],
        ...weigh(code, 0, when)
      });
    }
  }
});

// src/port/atomic-waits.ts
var COST_OF_PATH_DEPENDENCE2 = 2;
function overBudget(waits, budget) {
  const long = waits.filter(
    ({ what, path: path2 }) => what.microseconds > budget && (what.microseconds < Infinity || path2.every(({ body: { entity } }) => entity.kind !== "function" || entity.file === path2[0]?.body.entity.file))
  );
  if (long.length > 0) return long;
  const sure = waits.filter(({ what, site, cost }) => what.kind === "delay" && cost + site.weight.cost === 0);
  const microseconds = sure.reduce((sum, { what }) => sum + what.microseconds, 0);
  const last = sure.at(-1);
  return last && microseconds > budget ? [{ ...last, what: { kind: "delay", microseconds }, count: sure.length }] : [];
}
function inSections({ summaries, waits }, entity, budget) {
  if (!summaries.mayHold(entity) || !summaries.of(entity).opensSection) return [];
  const sections = /* @__PURE__ */ new Map();
  for (const wait of waits.from(summaries.of(entity), ({ state }) => atomicHolds(state).length > 0)) {
    const cost = wait.cost + (wait.site.isPathDependent ? COST_OF_PATH_DEPENDENCE2 : 0);
    addTo(sections, atomicHolds(wait.site.state)[0], { ...wait, cost });
  }
  return [...sections].flatMap(([hold, all]) => overBudget(all, budget).map((wait) => ({ ...wait, within: { hold } })));
}
function inCallback({ summaries, waits, contexts }, entity, budget) {
  if (!contexts.mayBeAtomicCallback(entity)) return [];
  const isExposed = ({ state, hasBlocked, hasSlept }) => !hasBlocked && !hasSlept && state.irqs !== "on" && state.released.length === 0 && atomicHolds(state).length === 0;
  const long = overBudget(waits.from(summaries.of(entity), isExposed), budget);
  const entry = long.length > 0 ? contexts.asCallback(entity) : void 0;
  if (!entry) return [];
  return long.map((wait) => ({
    ...wait,
    within: { entry },
    cost: wait.cost + entry.cost,
    when: and(wait.when, entry.when)
  }));
}
function atomicWaits(code, entity, budget) {
  const { build } = code.program;
  if (isInit(entity)) return [];
  return [...inSections(code, entity, budget), ...inCallback(code, entity, budget)].map((wait) => ({ ...wait, when: and(build.conditionOf(entity), wait.when) })).filter(({ when }) => build.isPossible(when) && !code.unchecked.has(entity)).sort((one, other) => other.what.microseconds - one.what.microseconds || 0);
}

// src/port/mentions.ts
var isArchFile = (path2) => archOf(path2) !== void 0 && !isOutsideKernel(path2) && !isLinkedApart(path2);
var namesIn = (entity) => bodyTokens(entity).flatMap(({ kind, text }) => kind === "name" ? text : []);
function mentionsIn({ program }, owner, names) {
  const { build } = program;
  const guards = new GuardStack();
  return bodyTokens(owner).flatMap((token, position, tokens) => {
    if (token.kind === "directive") {
      const { keyword, rest } = readDirective(token);
      guards.apply(keyword, rest);
    }
    if (token.kind !== "name" || !names.includes(token.text)) return [];
    const isCall2 = tokens[position + 1]?.text === "(";
    const when = and(build.conditionOf(owner), build.settle(guards.current, owner.file));
    return { name: token.text, owner, offset: token.at, isCall: isCall2, at: program.placeOf(owner, token.at), when };
  });
}
function filesNaming({ program: { build } }, names, isInScope = isArchFile) {
  const all = names.flatMap((name) => build.filesWith(name, Role.definition, Role.call, Role.reference));
  const paths = [...new Set(all)].filter(isInScope).sort();
  build.tree.prefetch(paths);
  return paths;
}
function writtenMentionsOf(code, names, isInScope = isArchFile) {
  return filesNaming(code, names, isInScope).flatMap((path2) => {
    const owners = new Set(names.flatMap((name) => code.program.build.file(path2).mentioning(name)));
    return [...owners].sort((one, other) => one.start - other.start).flatMap((owner) => mentionsIn(code, owner, names));
  });
}
function mentionsOf(code, names, isInScope = isArchFile) {
  const { build } = code.program;
  return writtenMentionsOf(code, names, (path2) => isInScope(path2) && build.isBuilt(path2)).filter(
    ({ when }) => build.isPossible(when)
  );
}
var callsOf2 = (code, names, isInScope = isArchFile) => mentionsOf(code, names, isInScope).filter(({ isCall: isCall2 }) => isCall2);
function archFunctions({ program: { build } }, name, includesStatic = false) {
  return build.filesWith(name, Role.definition, ...includesStatic ? [Role.call, Role.reference] : []).filter((path2) => isArchFile(path2) && build.isBuilt(path2)).flatMap((path2) => build.file(path2).named(name)).filter((entity) => entity.kind === "function" && (includesStatic || !entity.isStatic) && build.isLive(entity));
}

// src/port/routes.ts
var MAX_ROUTES_PER_CALL = 24;
var Routes = class {
  constructor(code, goals, summaries = code.summaries, isInScope = isArchFile, isWanted) {
    this.code = code;
    this.goals = goals;
    this.summaries = summaries;
    this.isInScope = isInScope;
    this.isWanted = isWanted;
    for (const { owner } of callsOf2(code, goals, isInScope)) this.leading.add(owner);
    for (const entity of this.leading) for (const user of this.usersOf(entity)) this.leading.add(user);
  }
  code;
  goals;
  summaries;
  isInScope;
  isWanted;
  /** The functions and macros whose text leads to a goal. Nothing else is read. */
  leading = /* @__PURE__ */ new Set();
  /** Those of them that are stored in one of the architecture's own slots, by the slot's key. */
  stored = /* @__PURE__ */ new Map();
  known = /* @__PURE__ */ new Map();
  running = /* @__PURE__ */ new Set();
  /** The routes that some RT configuration has, in the order of the source. */
  from(entity, context = ANY_CONTEXT) {
    if (!this.leading.has(entity)) return [];
    return this.below(this.summaries.of(entity, [], context), context).filter(
      ({ when }) => this.code.program.build.isPossible(when)
    );
  }
  /** The functions in `leading` that no other calls. */
  outermost() {
    const isCalled = (entity) => this.usersOf(entity).some((user) => user !== entity);
    return [...this.leading].filter((entity) => entity.kind === "function" && !isCalled(entity));
  }
  /** Whether a call is of a goal, or of something whose text leads to one. */
  leadsOn({ call: call2, body }) {
    const callee = this.code.program.callee(call2, body);
    return this.isGoal(callee) || this.targetsOf({ callee, body }).length > 0;
  }
  /** A goal can be a static call, which is a pointer with a name. */
  isGoal({ name, pointer }) {
    return pointer?.kind !== "member" && this.goals.includes(name);
  }
  usersOf(entity) {
    const { uses, destinations } = this.code;
    const inScope = (paths) => paths.filter(this.isInScope);
    const callers = uses.mentioning(entity, [Role.call], inScope).filter(({ kind }) => kind !== "invocation");
    const isHandedOn = entity.kind === "function" && uses.addressTaken(entity, inScope).length > 0;
    const indirect = (isHandedOn ? destinations.of(entity) : []).flatMap((destination) => {
      if (destination.kind === "call") return destination.steps;
      if (destination.kind === "role" || !isArchFile(destination.slot.file)) return [];
      if (!this.stored.get(destination.slot.key)?.includes(entity)) addTo(this.stored, destination.slot.key, entity);
      return uses.slotCallers(destination.slot, inScope);
    });
    return [...callers, ...indirect.map(({ body }) => body.entity)];
  }
  targetsOf({ callee, body }) {
    const slot = this.stored.size > 0 ? this.code.program.slotCalled(callee, body) : void 0;
    const targets = slot ? this.stored.get(slot.key) ?? [] : callee.targets;
    return targets.filter((target) => this.leading.has(target) && !this.running.has(target));
  }
  below(summary, context) {
    const known11 = remember(this.known, summary, () => /* @__PURE__ */ new Map());
    return remember(known11, contextKey(context), () => {
      this.running.add(summary.body.entity);
      const routes = summary.calls.flatMap((site) => this.through(site, summary, context));
      this.running.delete(summary.body.entity);
      return routes;
    });
  }
  through(site, summary, context) {
    const { summaries } = this;
    const { build } = this.code.program;
    if (site.weight.doubts.includes("failed-assertion")) return [];
    const isGoal = this.isWanted ? this.isWanted(site) : this.isGoal(site.callee);
    const targets = isGoal ? [] : this.targetsOf(site);
    if (!isGoal && targets.length === 0) return [];
    const inner = contextAt(context, site.state);
    const when = and(build.conditionOf(site.body.entity), summary.reachedWhen(site.node), site.options());
    const isRival = (other) => other.call === site.call && !isAtomic(contextAt(context, other.state)) && build.isPossible(and(when, other.options()));
    const isPathDependent = isAtomic(inner) && summary.calls.some(isRival);
    if (isGoal) return [{ steps: [site], goal: site, state: site.state, when, isPathDependent }];
    const below = targets.flatMap(
      (target) => this.below(summaries.of(target, summaries.argumentsFor(target, site.call, site.valueOf), inner), inner)
    );
    return worthKeeping(below, inner).map((route) => ({
      steps: [site, ...route.steps],
      goal: route.goal,
      state: applyExit(site.state, route.state, site),
      when: and(when, route.when),
      isPathDependent: route.isPathDependent || isPathDependent && atomicHolds(route.state).length === 0
    }));
  }
};
function worthKeeping(routes, context) {
  const sorted = routes.toSorted((one, other) => one.steps.length - other.steps.length);
  const atomic = sorted.filter(({ state }) => isAtomic(contextAt(context, state)));
  const others = /* @__PURE__ */ new Map();
  for (const route of sorted) if (!atomic.includes(route)) remember(others, route.goal.call, () => route);
  return [...atomic, ...others.values()].slice(0, MAX_ROUTES_PER_CALL);
}

// src/port/blockers.ts
var { corePaths } = entry_points_default;
var rootsOf = ({ names, calling }) => ({
  names: new Set(names.flatMap(expandBraces)),
  calling: calling.flatMap(expandBraces)
});
var [BOOT, RUNNING] = [rootsOf(corePaths.boot), rootsOf(corePaths)];
var SLOTS = new Set(corePaths.slots.flatMap(expandBraces));
var MAX_COST3 = 3;
var MAX_VISITS2 = 200;
var isAlwaysBuilt = ({ program: { build } }, entity) => build.truth(build.conditionOf(entity), entity.file) === "always";
var entryCode = /* @__PURE__ */ new WeakMap();
function isAmong(code, roots, entity) {
  if (roots.names.has(entity.name)) return true;
  const known11 = remember(entryCode, code, () => /* @__PURE__ */ new Map());
  const routes = remember(known11, roots, () => new Routes(code, roots.calling)).from(entity);
  return code.program.build.truth(or(...routes.map(({ when }) => when)), entity.file) === "always";
}
function startsBoot(code, entity) {
  if (isAmong(code, BOOT, entity)) return true;
  const stores = code.uses.addressTaken(entity, (paths) => paths.filter((path2) => path2 === entity.file));
  return stores.some(({ body }) => body.entity.name.endsWith("_initcall"));
}
var startsLater = (code, entity) => isAmong(code, RUNNING, entity) || code.destinations.of(entity).filter(({ origin }) => isAlwaysBuilt(code, origin.body.entity)).some((to) => to.kind === "slot" ? SLOTS.has(to.slot.label) : to.kind === "role" && to.context === "hardirq");
function costOf(code, { body, call: call2 }) {
  const { entity } = body;
  const summary = isAlwaysBuilt(code, entity) ? code.summaries.of(entity) : void 0;
  const site = summary?.calls.find((other) => other.call === call2);
  if (!summary || !site || site.weight.doubts.length > 0) return Infinity;
  return code.program.build.truth(summary.reachedWhen(site.node), entity.file) === "always" ? site.weight.cost : Infinity;
}
function isOnCorePath(code, start, withBoot) {
  const queues = Array.from({ length: MAX_COST3 + 1 }, (_unused, cost) => cost === 0 ? [start] : []);
  const seen = /* @__PURE__ */ new Set();
  for (const [cost, queue] of queues.entries()) {
    for (const entity of queue) {
      if (seen.has(entity) || seen.size >= MAX_VISITS2) continue;
      if (startsLater(code, entity) || withBoot && startsBoot(code, entity)) return true;
      seen.add(entity);
      for (const step2 of code.contexts.callersOf(entity)) queues[cost + costOf(code, step2)]?.push(step2.body.entity);
    }
  }
  return false;
}
function isBlocker(code, entity, fault2, { requirement, harms }) {
  const { confidence, at, isUnconditional } = fault2;
  if (requirement !== "atomic-context" || confidence !== "certain" || !isUnconditional || !isArchFile(at.file))
    return false;
  return harms === "build" || isOnCorePath(code, entity, harms !== "after-boot");
}
function alwaysBuiltSources({ arch, program: { build } }) {
  return build.tree.files(`arch/${arch}`).filter((path2) => /\.[ch]$/.test(path2) && build.isBuilt(path2)).filter((path2) => build.truth(build.fileCondition(path2), path2) === "always");
}

// src/port/search-functions.ts
function searchFunctions(code, functions, rules12, atBase) {
  const { program } = code;
  const active = rules12.filter((rule) => rule.checkFunction ?? rule.compareFunction).map((rule) => ({ rule, faults: [] }));
  const unparsed = [];
  for (const entity of functions) {
    const { failure } = program.body(entity);
    if (failure)
      unparsed.push({
        ...program.placeOf(entity),
        note: `${failure.why} in line ${program.placeOf(entity, failure.at).line}`
      });
    else {
      const base = atBase?.(entity);
      for (const { rule, faults } of active) {
        const report = (fault2) => void faults.push(isBlocker(code, entity, fault2, rule) ? { ...fault2, blocker: true } : fault2);
        rule.checkFunction?.(entity, { code, report });
        if (base) rule.compareFunction?.(entity, { code, base, report: (fault2) => void faults.push(fault2) });
      }
    }
  }
  return {
    results: active.map(({ rule, faults }) => ({ rule: rule.id, requirement: rule.requirement, faults, proofs: [] })),
    unparsed
  };
}
function searchBlockers(code, rules12) {
  const functions = alwaysBuiltSources(code).flatMap((path2) => functionsIn(code, path2));
  const { results } = searchFunctions(
    code,
    functions,
    rules12.filter(({ requirement }) => requirement === "atomic-context")
  );
  return {
    results: results.map((result) => ({ ...result, faults: result.faults.filter(({ blocker }) => blocker) })),
    unparsed: []
  };
}
function damageIn({ program: { build } }, path2) {
  const file = build.file(path2);
  if (!build.isBuilt(path2) || !path2.endsWith(".c") && /^\s*\.macro\b/m.test(file.text)) return [];
  return file.outline.damage.map(({ at, why: why6, function: name }) => ({
    file: path2,
    line: file.lineAt(at),
    function: name,
    note: why6
  }));
}
var functionsIn = ({ program }, path2) => program.entitiesIn(path2).filter(({ kind }) => kind === "function");
var namesakesIn = (code, path2) => ({ name }) => {
  const { build } = code.program;
  const [entity, other] = build.file(path2).named(name).filter((one) => one.kind === "function" && build.isLive(one));
  return entity && !other ? { code, entity } : void 0;
};

// rules/atomic-context/long-wait-in-atomic.md
var long_wait_in_atomic_default = "# long-wait-in-atomic\n\nA delay or a poll runs with interrupts or preemption off on PREEMPT_RT, for longer than the latency budget. No real-time\ntask can run on that CPU meanwhile. This covers a function's own sections, all that a raw spinlock protects, and the\ncallbacks that stay atomic, such as an `irq_chip`'s.\n\nThe budget is 100 \xB5s. `latency-budget: 250` in the config file sets another.\n\n| Wait | Its bound | Finding |\n| --- | --- | --- |\n| `ndelay()`, `udelay()`, `mdelay()` | The argument, times the rounds of a counted loop. Delays that always follow each other add up | Error |\n| `read_poll_timeout_atomic()` and its relatives | The timeout | Weak |\n| A loop with a delay that can end early | Its rounds times the delay | Weak |\n| A loop with a deadline, as from `msecs_to_jiffies()` | The deadline | Weak |\n| `mdelay()` of a variable | 1 ms or more | Weak |\n| A loop that only reads a register | None | Weak |\n\nSound hardware ends most polls at once. So their findings are weak: a warning if a change adds one, and listed by a scan\nonly with `--weak`. A change that makes a long wait longer, or stretches a section over one, gets a\nfinding too.\n\nWait outside the section, or under a `spinlock_t` or a mutex.\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstatic DEFINE_RAW_SPINLOCK(reset_lock);\n\nvoid sensor_reset(void __iomem *base)\n{\n	guard(raw_spinlock_irqsave)(&reset_lock);\n\n	writel(1, base);\n	mdelay(5);\n	writel(0, base);\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstatic DEFINE_SPINLOCK(reset_lock);\n\nvoid sensor_reset(void __iomem *base)\n{\n	guard(spinlock_irqsave)(&reset_lock);\n\n	writel(1, base);\n	mdelay(5);\n	writel(0, base);\n}\n```\n\n## Limits\n\nOnly bounds that the source gives as constants count, so a `udelay()` from the device tree is not reported, nor is a long\ncomputation. A wait has one finding in each file that reaches it. Calls are followed five deep, and three deep once\nthey leave the folder. A poll without a limit is reported only in the file of its section. `__init` code and code that\nruns while the system stops are left out. Mute the finding where the hardware needs the wait and it runs only at set-up.\n";

// rules/atomic-context/long-wait-in-atomic.ts
var DEFAULT_BUDGET = 100;
var COST_OF_UNSURE_WAIT = 4;
var budgetOf = ({ settings }) => settings.latencyBudget ?? DEFAULT_BUDGET;
function spellTime(microseconds) {
  const [size, unit] = microseconds >= 1e6 ? [1e6, "s"] : microseconds >= 1e3 ? [1e3, "ms"] : [1, "\xB5s"];
  return `${Number((microseconds / size).toFixed(3))} ${unit}`;
}
function describe({ what: { kind, microseconds }, count }) {
  if (microseconds === Infinity) return "polls hardware without a time limit";
  if (kind === "open") return "busy-waits for a number of milliseconds";
  if (kind === "poll") return `polls for up to ${spellTime(microseconds)}`;
  return `busy-waits for ${spellTime(microseconds)}${count ? ` in ${count} delays` : ""}`;
}
function blamedPart({ path: path2, count }) {
  const isOwn = ({ body: { entity } }) => entity.kind === "function" && entity.file === path2[0]?.body.entity.file;
  return count ? path2.slice(0, 1) : path2.slice(path2.findLastIndex(isOwn));
}
var blamedName = (wait) => blamedPart(wait)[0]?.body.entity.name;
function describeContext({ within }, entity, blamed) {
  if ("entry" in within)
    return `, but is ${blamed === entity ? "" : `called from ${entity.name}(), `}${describeEntry(within.entry)}`;
  const { during } = HOLDS[within.hold.kind];
  return blamed === entity ? ` ${during}` : `, and ${entity.name}() reaches it ${during}`;
}
function faultOf(code, entity, wait) {
  const { what, within, path: path2, cost, when } = wait;
  const blamed = blamedPart(wait);
  const { body, node } = blamed[0];
  return {
    at: code.program.placeOf(body.entity, node.at),
    message: `${body.entity.name}() ${describe(wait)}${describeWay(blamed)}${describeContext(wait, entity, body.entity)}.`,
    why: `No real-time task can run on this CPU meanwhile. The latency budget is ${spellTime(budgetOf(code))}.`,
    fix: "hold" in within ? "Wait outside the section or under a sleeping lock, or shorten the wait." : "Wait in a thread, a work item or, for an irq_chip, in irq_bus_sync_unlock(); or shorten the wait.",
    key: what.microseconds === Infinity ? "endless" : what.kind,
    trace: [
      ..."hold" in within ? holdTrace(code, within.hold) : entryTrace(code, within.entry, entity.name),
      ...pathTrace(code, path2, describe(wait))
    ],
    ...weigh(code, what.kind === "delay" ? cost : COST_OF_UNSURE_WAIT, when)
  };
}
function waitsOf(code, entity) {
  const all = atomicWaits(code, entity, budgetOf(code));
  const sorts = all.map(
    (wait) => `${blamedPart(wait)[0]?.node.at} ${wait.what.kind} ${wait.what.microseconds === Infinity}`
  );
  return all.filter((_wait, position) => sorts.indexOf(sorts[position]) === position);
}
function isNewlyCovered(wait, { code, entity }) {
  const { call: call2 } = wait.site.node;
  if (!call2 || !("hold" in wait.within)) return false;
  const wasCalled = code.uses.callsIn(entity).some((step2) => format(step2.call.callee) === format(call2.callee));
  const reaches = (other) => waitsOf(code, other).some((old) => blamedName(old) === blamedName(wait));
  return wasCalled && functionsIn(code, entity.file).some(reaches);
}
var long_wait_in_atomic_default2 = defineRule({
  id: "long-wait-in-atomic",
  requirement: "atomic-context",
  summary: "A delay or a poll keeps interrupts or preemption off for longer than the latency budget",
  page: long_wait_in_atomic_default,
  harms: "after-boot",
  checkFunction(entity, { code, report }) {
    for (const wait of waitsOf(code, entity)) report(faultOf(code, entity, wait));
  },
  // The base has the same fault, so a longer wait or a further section around it has to be one of its own.
  compareFunction(entity, { code, base, report }) {
    const isLimited = ({ what }) => what.microseconds < Infinity;
    const now = waitsOf(code, entity).filter(isLimited);
    const before = now.length > 0 ? waitsOf(base.code, base.entity).filter(isLimited) : [];
    const [[is], [was]] = [now, before];
    for (const wait of now) {
      if (before.some((old) => blamedName(old) === blamedName(wait)) || !isNewlyCovered(wait, base)) continue;
      report({ ...faultOf(code, entity, wait), at: code.program.placeOf(entity, wait.site.node.at), key: "covered" });
    }
    if (!is || !was || now.length > before.length || is.what.kind !== was.what.kind) return;
    if (is.what.microseconds <= was.what.microseconds) return;
    const fault2 = faultOf(code, entity, is);
    report({ ...fault2, message: `${fault2.message} It was ${spellTime(was.what.microseconds)}.`, key: "longer" });
  }
});

// rules/atomic-context/moved-out-of-hardirq.md
var moved_out_of_hardirq_default = "# moved-out-of-hardirq\n\nA change takes `_HARD` from an hrtimer's mode, or `IRQ_WORK_INIT_HARD()` from an `irq_work`. Without RT nothing\nchanges. With RT the callback now runs in a thread of low real-time priority, and is late whenever a more important\ntask is busy.\n\nKeep the flag if something waits for the callback: a wake-up, a watchdog, a sample or a scheduler decision.\n\nAn interrupt handler that becomes threaded is reported only if it reads the time. The thread's delay then goes into the\ntimestamp.\n\n## Before\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer sample_timer;\n\nstatic enum hrtimer_restart sample(struct hrtimer *timer)\n{\n	complete(&sample_due);\n	return HRTIMER_NORESTART;\n}\n\nvoid sampling_init(void)\n{\n	hrtimer_setup(&sample_timer, sample, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);\n}\n```\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer sample_timer;\n\nstatic enum hrtimer_restart sample(struct hrtimer *timer)\n{\n	complete(&sample_due);\n	return HRTIMER_NORESTART;\n}\n\nvoid sampling_init(void)\n{\n	hrtimer_setup(&sample_timer, sample, CLOCK_MONOTONIC, HRTIMER_MODE_REL);\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer sample_timer;\n\nstatic enum hrtimer_restart sample(struct hrtimer *timer)\n{\n	complete(&sample_due);\n	return HRTIMER_NORESTART;\n}\n\nvoid sampling_init(void)\n{\n	hrtimer_setup(&sample_timer, sample, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);\n}\n```\n\n## Limits\n\nOnly `check` reports this, since an ordinary timer is no fault. A callback that sleeps on RT has to move, and is not\nreported.\n";

// rules/atomic-context/moved-out-of-hardirq.ts
var WAYS_BACK = /* @__PURE__ */ new Map([
  ["hrtimer", "Set the timer up and start it with an HRTIMER_MODE_*_HARD mode"],
  ["irq_work", "Initialise the work with IRQ_WORK_INIT_HARD()"],
  [
    "interrupt handler",
    "Take the timestamp in a primary handler with IRQF_ONESHOT, and do the rest in its thread function"
  ]
]);
function takesTimestamp(code, entity, depth = 2) {
  return code.uses.callsIn(entity).some(({ call: call2, body }) => {
    const { name, targets } = code.program.callee(call2, body);
    const inlined = depth > 0 ? targets.filter(({ file }) => file.endsWith(".h")) : [];
    return name.startsWith("ktime_get") || inlined.some((target) => takesTimestamp(code, target, depth - 1));
  });
}
var MAX_COST_OF_SLEEP = 3;
var moved_out_of_hardirq_default2 = defineRule({
  id: "moved-out-of-hardirq",
  requirement: "atomic-context",
  summary: "A change moves an hrtimer, an irq_work or a timestamp from hard-IRQ context into a thread",
  page: moved_out_of_hardirq_default,
  compareFunction(entity, { code, base, report }) {
    const registered = threadedAs(code, entity);
    const [kind, wayBack] = [...WAYS_BACK].find(([name]) => registered?.role.includes(name)) ?? [];
    if (!registered || !kind) return;
    const wasHard = registrationsOf(base.code, base.entity).some(
      ({ context, role }) => context === "hardirq" && role.includes(kind)
    );
    const sleeps = (side) => side.code.sleeps.in(side.entity, CONTEXTS.hardirq).some(({ cost }) => cost <= MAX_COST_OF_SLEEP);
    if (!wasHard || sleeps(base)) return;
    const isHandler = kind === "interrupt handler";
    if (isHandler ? !takesTimestamp(base.code, base.entity) || !takesTimestamp(code, entity) : sleeps({ code, entity }))
      return;
    const { body, node } = registered.origin;
    report({
      at: code.program.placeOf(body.entity, node.at),
      message: isHandler ? `${entity.name}() took its timestamp in hard-IRQ context, and now does so in a thread on RT.` : `The ${kind} callback ${entity.name}() ran in hard-IRQ context, and now runs in a thread on RT.`,
      why: "That thread has a low real-time priority, so any busier real-time task delays the callback and all that waits for it.",
      fix: `${wayBack}, unless the callback may be late.`,
      key: isHandler ? "timestamp" : kind,
      confidence: "likely",
      impact: "none",
      trace: [
        ...pathTrace(code, [registered.origin], `${entity.name}() is ${registered.role}`),
        code.program.placeOf(entity)
      ]
    });
  }
});

// rules/atomic-context/preemptible-seqcount-writer.md
var preemptible_seqcount_writer_default = "# preemptible-seqcount-writer\n\nA reader of a sequence counter spins while the count is odd, so the writer must not be preempted. Without RT, a\n`spinlock_t`, `local_bh_disable()` or an interrupt handler sees to that. With RT they do not, and a reader that preempts\nthe writer spins forever.\n\nUse a `seqcount_spinlock_t` and name the lock in `seqcount_spinlock_init()`: on RT its reader takes that lock, which\nlets the writer finish. Or put `preempt_disable_nested()` around a short write section.\n\nA counter made by hand counts too: an increment before `smp_wmb()`, of a variable whose lowest bit some loop tests.\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstatic DEFINE_SPINLOCK(reading_lock);\nstatic seqcount_t reading_seq;\nstatic u64 reading;\n\nvoid store_reading(u64 value)\n{\n	guard(spinlock)(&reading_lock);\n\n	write_seqcount_begin(&reading_seq);\n	reading = value;\n	write_seqcount_end(&reading_seq);\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstatic DEFINE_SPINLOCK(reading_lock);\nstatic seqcount_spinlock_t reading_seq;\nstatic u64 reading;\n\nvoid store_reading(u64 value)\n{\n	guard(spinlock)(&reading_lock);\n\n	write_seqcount_begin(&reading_seq);\n	reading = value;\n	write_seqcount_end(&reading_seq);\n}\n```\n\n## Limits\n\n`raw_write_seqcount_begin()` is also used for counters whose readers never spin, so its finding is weak. The reader of a\nhand-made counter has to lie in the writer's folder.\n";

// rules/atomic-context/preemptible-seqcount-writer.ts
var COST_OF_RAW_WRITE = 4;
var COST_OF_HAND_MADE = 2;
var preemptible_seqcount_writer_default2 = defineRule({
  id: "preemptible-seqcount-writer",
  requirement: "atomic-context",
  summary: "The writer of a plain or hand-made sequence counter can be preempted on RT",
  page: preemptible_seqcount_writer_default,
  checkFunction(entity, { code, report }) {
    for (const { what, site, path: path2, cover, cost, when } of unmetNeeds(code, entity)) {
      const { kind, counter, reader } = what;
      if (counter === void 0) continue;
      const sort = reader ? "the hand-made sequence counter" : "the plain seqcount_t";
      report({
        at: code.program.placeOf(entity, site.node.at),
        message: `${entity.name}() writes ${sort} ${counter}${describeWay(path2)}, ${describeCover(cover)}.`,
        why: "On PREEMPT_RT the writer can be preempted while the count is odd. A reader of higher priority then spins forever.",
        fix: "Make it a seqcount_spinlock_t that names the writers' lock, or put preempt_disable_nested() around the write section.",
        key: "seqcount",
        trace: [
          ...coverTrace(code, cover),
          ...pathTrace(code, path2, "makes the count odd"),
          ...reader ? pathTrace(code, [reader], "waits for it to be even") : []
        ],
        ...weigh(
          code,
          Math.max(cost, kind === "raw-seqcount" ? COST_OF_RAW_WRITE : reader ? COST_OF_HAND_MADE : 0),
          when
        )
      });
    }
  }
});

// rules/atomic-context/advice.ts
var REMEDIES = {
  spinlock: "Take the lock outside the atomic code, or defer the work to a thread.",
  rwlock: "Take the lock outside the atomic code, or protect the data with RCU.",
  "local-lock": "Take the lock outside the atomic code, or use per-CPU operations that need none.",
  allocation: "Allocate beforehand, or defer the work to a thread.",
  free: "Free the memory after the atomic code, or defer that with kfree_rcu() or a work item.",
  signal: "Send the signal after the atomic code, or defer it with task_work_add() or an irq_work.",
  "page-fault": "Handle the fault after the atomic code.",
  "page-walk": "Step the walk outside the atomic code.",
  "wait-queue": "Use a completion, swait or rcuwait, or defer the wake-up with an irq_work.",
  "timer-wait": "Use hrtimer_try_to_cancel() or timer_delete(), or wait outside the atomic code.",
  blocking: "Move the call out of the atomic code, or defer the work to a thread.",
  trylock: "Defer the work to a thread.",
  "bottom-half": "Leave bottom halves alone in hard-IRQ context, where none can run, or let the handler be threaded.",
  "wake-all": "Use complete() for a single waiter, or defer complete_all() to a thread."
};
function lockOf({ program }, steps) {
  for (const { call: call2, body } of writtenSteps(steps).toReversed().slice(0, 3)) {
    const slot = call2.values[0] && program.types.slotOf(call2.values[0], body);
    if (slot && /spinlock|SPINLOCK/.test(slot.type.name)) return slot;
  }
  return void 0;
}
function lockAdvice(code, sleep) {
  const { program } = code;
  if (sleep.setUp) {
    const at = program.placeOfStep(sleep.setUp);
    return {
      fix: calleeName(code, sleep.setUp).includes("regmap_init") ? "Access the regmap outside the atomic code, or defer the access to a thread." : "Others share this regmap. Access the registers through a mapping and a raw lock of their own, or defer the access to a thread.",
      related: [],
      cause: { key: `regmap ${at.file} ${at.function}`, at, text: "This regmap is locked by a spinlock_t." }
    };
  }
  const lock = lockOf(code, sleep.steps);
  const last = writtenSteps(sleep.steps).at(-1);
  if (!lock || !last || isGeneric(last.body.entity.file)) return void 0;
  const { file, line } = program.placeOf(lock.declaredIn, lock.at);
  return {
    fix: REMEDIES.spinlock,
    related: [{ file, line, note: `${lock.name} is a spinlock_t` }],
    cause: {
      key: `lock ${lock.key}`,
      at: { file, line },
      text: `${lock.label} is a spinlock_t, and is taken in atomic context.`
    }
  };
}
var IDIOMS = {
  irq_chip: "Note the new state here, and write it to the device in irq_bus_sync_unlock(), with irq_bus_lock() as its pair."
};
var MAX_NAMED_COST = 3;
function othersIn({ summaries, sleeps }, hold, own) {
  const [opener, first] = [hold.steps[0], own.steps[0]];
  const names = (opener ? summaries.sectionCalls(opener.body.entity) : []).filter(
    ({ state, callee }) => callee.name !== first?.callee.name && atomicHolds(state).some(({ steps }) => steps[0]?.call === opener?.call)
  ).filter((site) => sleeps.at(site, contextAt(ANY_CONTEXT, site.state)).some(({ cost }) => cost <= MAX_NAMED_COST)).map(({ callee }) => spellCall(callee.name));
  return names.length > 0 ? ` This section also sleeps in ${[...new Set(names)].join(", ")}.` : "";
}
function advise(code, sleep, cause) {
  const { kind } = sleep;
  const advice = (kind === "spinlock" ? lockAdvice(code, sleep) : void 0) ?? { fix: REMEDIES[kind], related: [] };
  if ("root" in cause) {
    const idiom = kind === "blocking" ? IDIOMS[cause.through?.slot.tag ?? ""] : void 0;
    return { ...advice, fix: idiom ?? advice.fix };
  }
  const [opener, ...inner] = writtenSteps(cause.steps);
  const name = opener && inner.length === 0 ? calleeName(code, opener) : "";
  const isBare = /^(?:local_irq_|preempt_|get_cpu|guard\((?:irq|preempt))/.test(name) && kind !== "blocking";
  const alternative = isBare ? ` If ${spellCall(name)} only protects per-CPU data, a local_lock_t does that and leaves the task preemptible.` : "";
  return { ...advice, fix: advice.fix + alternative + othersIn(code, cause, sleep) };
}

// rules/atomic-context/sleep-in-atomic-callback.md
var sleep_in_atomic_callback_default = "# sleep-in-atomic-callback\n\nA function that the kernel calls in atomic context, even on PREEMPT_RT, reaches something that sleeps there.\n\nRT moves most interrupt handlers into threads, where `spinlock_t` and allocation are fine. These stay atomic:\n\n- handlers requested with `IRQF_NO_THREAD`, `IRQF_PERCPU`, `IRQF_TIMER` or `IRQF_ONESHOT`; per-CPU, NMI and chained handlers\n- a function in any struct member or hook that the tree calls in atomic context, such as `irq_chip.irq_mask` or\n  `pmu.start`; the trace shows the call\n- cross-CPU calls, `stop_machine()` callbacks and `CPUHP_*_STARTING` callbacks\n- hrtimers and irq_work that are marked as hard\n- the context switch, and a secondary CPU's start-up\n\nUse a `raw_spinlock_t` if all the lock's sections are short and hold nothing that sleeps; the finding says whether they\ndo. Otherwise defer the work to a thread.\n\n## Wrong\n\n```c arch/demo/kernel/traps.c +\nstatic DEFINE_SPINLOCK(mask_lock);\n\nstatic void board_mask(struct irq_data *d)\n{\n	guard(spinlock_irqsave)(&mask_lock);\n	writel(BIT(d->hwirq), d->chip_data);\n}\n\nstruct irq_chip board_chip = { .irq_mask = board_mask };\n```\n\n## Right\n\n```c arch/demo/kernel/traps.c +\nstatic DEFINE_RAW_SPINLOCK(mask_lock);\n\nstatic void board_mask(struct irq_data *d)\n{\n	guard(raw_spinlock_irqsave)(&mask_lock);\n	writel(BIT(d->hwirq), d->chip_data);\n}\n\nstruct irq_chip board_chip = { .irq_mask = board_mask };\n```\n\n## Limits\n\nA handler whose flags cannot be traced is taken to be threaded. A member in which many functions block on every kernel,\nsuch as `gpio_chip.get`, is not atomic by contract, and its functions are not reported. Callbacks that share a faulty\nhelper give one finding, in that helper.\n";

// rules/atomic-context/sleep-in-atomic-callback.ts
var COST_OF_GUARDED_BLOCKING = 2;
var COST_OF_OTHER_EVENT = 4;
function isForOtherEvent({ summaries }, { body, call: call2 }, { through, last, context }) {
  if (!last || !through?.slot.list || !("head" in through.slot.list)) return false;
  const values = summaries.argumentsFor(body.entity, last.call, last.valueOf);
  return summaries.of(body.entity, values, context).calls.every((site) => site.call !== call2);
}
function reportSleeps(entity, entry, { code, report }) {
  const { program, summaries, sleeps, unchecked } = code;
  const blocks = entry.through !== void 0 && isBlocking(sleeps.evidenceOf(entity));
  for (const site of summaries.of(entity, [], entry.context).calls) {
    if (!sleeps.isExposed(site, entry.context)) continue;
    for (const sleep of sleeps.at(site, contextAt(entry.context, site.state))) {
      if (blocks && !sleep.blocksEverywhere && sleep.steps.length > 1) continue;
      const isGuarded2 = sleep.blocksEverywhere && site.weight.stateTests > 0 && entry.through !== void 0;
      const cost = entry.cost + sleep.cost + (isGuarded2 ? COST_OF_GUARDED_BLOCKING : 0) + (isForOtherEvent(code, site, entry) ? COST_OF_OTHER_EVENT : 0);
      const when = and(entry.when, program.build.conditionOf(entity), sleep.when);
      if (cost > sleeps.maxCost || !program.build.isPossible(when) || unchecked.has(entity)) continue;
      const step2 = blamedStep(sleep.steps);
      const { name } = step2.body.entity;
      const { does, why: why6 } = SLEEPS[sleep.kind];
      const { fix, related, cause } = advise(code, sleep, entry);
      const role = name === entity.name ? `is ${describeEntry(entry)}` : `is called from ${entity.name}(), ${describeEntry(entry)}`;
      report({
        at: program.placeOfStep(step2),
        message: `${spellCall(name)} ${does} in ${spellCall(step2.callee.name)}, but ${role}.`,
        why: `${why6} This code is not moved into a thread.${describeDoubts(sleep.doubts)}`,
        fix,
        key: sleep.kind,
        cause,
        unsureCallback: confidenceOf(entry.cost) === "certain" ? void 0 : { file: entity.file, name: entity.name },
        trace: [...entryTrace(code, entry, entity.name), ...sleepTrace(code, sleep), ...related],
        ...weigh(code, cost, when)
      });
    }
  }
}
var sleep_in_atomic_callback_default2 = defineRule({
  id: "sleep-in-atomic-callback",
  requirement: "atomic-context",
  summary: "Something that sleeps on RT is reached from a callback that stays in atomic context",
  page: sleep_in_atomic_callback_default,
  checkFunction(entity, context) {
    const { sleeps, contexts } = context.code;
    if (!contexts.mayBeAtomicCallback(entity)) return;
    const contextsToTry = [CONTEXTS.hardirq, CONTEXTS["preempt-off"]];
    if (sleeps.evidenceOf(entity) === "neither" && !contextsToTry.some((one) => sleeps.isReachedFrom(entity, one)))
      return;
    const entry = contexts.asCallback(entity);
    if (entry) reportSleeps(entity, entry, context);
  },
  // All functions in a mixed slot would be too many to suspect, but not one that gives up a section to sleep.
  compareFunction(entity, context) {
    const { code, base } = context;
    if (!code.contexts.mayBeCallback(entity) || code.sleeps.evidenceOf(entity) !== "sleeps") return;
    if (base.code.sleeps.evidenceOf(base.entity) !== "neither" || code.contexts.asCallback(entity)) return;
    const wasInSection = ({ steps }) => {
      const locker = blamedStep(steps).body.entity;
      const before = namesakesIn(base.code, locker.file)(locker);
      return before !== void 0 && base.code.summaries.of(before.entity).opensSection;
    };
    const entry = code.sleeps.in(entity, CONTEXTS["irqs-off"]).some(wasInSection) && code.contexts.throughMixedSlot(entity);
    if (entry) reportSleeps(entity, entry, context);
  }
});

// rules/atomic-context/sleep-in-atomic-section.md
var sleep_in_atomic_section_default = "# sleep-in-atomic-section\n\nA function disables interrupts or preemption, or takes a raw spinlock, and then reaches something that sleeps on\nPREEMPT_RT.\n\nMore sleeps on RT than elsewhere: `spinlock_t`, `rwlock_t` and `local_lock_t`, every allocation and `kfree()` (even\nwith `GFP_ATOMIC`), signals and wait queues. A kernel without RT runs such code without complaint.\n\nMove the call out of the section. Where the section only protects per-CPU data, use a `local_lock_t`. Make a lock raw\nonly if all its sections are short and hold nothing that sleeps; the finding says whether they do.\n\n## Wrong\n\n```c arch/demo/kernel/traps.c +\nstatic DEFINE_RAW_SPINLOCK(log_lock);\nstatic char *last_log;\n\nvoid replace_log(char *log)\n{\n	raw_spin_lock(&log_lock);\n	kfree(last_log);\n	last_log = log;\n	raw_spin_unlock(&log_lock);\n}\n```\n\n## Right\n\n```c arch/demo/kernel/traps.c +\nstatic DEFINE_RAW_SPINLOCK(log_lock);\nstatic char *last_log;\n\nvoid replace_log(char *log)\n{\n	scoped_guard(raw_spinlock, &log_lock)\n		swap(last_log, log);\n	kfree(log);\n}\n```\n\n## Limits\n\n`spin_lock_irqsave()`, `migrate_disable()`, `rcu_read_lock()` and `local_bh_disable()` leave a task preemptible on RT,\nso they open no section. Code that runs only before the scheduler starts or while the system stops is not reported, nor\nis a path that ends in a panic. The finding is a warning if only some paths reach the call in atomic state, or if the\nsleep lies behind several tests.\n";

// rules/atomic-context/sleep-in-atomic-section.ts
var COST_OF_PATH_DEPENDENCE3 = 2;
var isRemote = ({ steps }) => writtenSteps(steps).filter(({ body }) => body.entity.kind === "function").length > 4;
var sleep_in_atomic_section_default2 = defineRule({
  id: "sleep-in-atomic-section",
  requirement: "atomic-context",
  summary: "Something that sleeps on RT is reached with interrupts or preemption off, or under a raw lock",
  page: sleep_in_atomic_section_default,
  checkFunction(entity, { code, report }) {
    const { program, summaries, sleeps, unchecked } = code;
    for (const site of summaries.sectionCalls(entity)) {
      const [hold] = atomicHolds(site.state);
      if (!hold) continue;
      const built = program.build.conditionOf(entity);
      for (const sleep of lightestByKind(sleeps.at(site, contextAt(ANY_CONTEXT, site.state)))) {
        const cost = sleep.cost + (site.isPathDependent || isRemote(hold) ? COST_OF_PATH_DEPENDENCE3 : 0);
        const when = and(built, sleep.when);
        if (cost > sleeps.maxCost || unchecked.has(entity)) continue;
        const { does, why: why6 } = SLEEPS[sleep.kind];
        const { fix, related, cause } = advise(code, sleep, hold);
        report({
          at: program.placeOfStep(site),
          message: `${entity.name}() calls ${spellCall(site.callee.name)} ${HOLDS[hold.kind].during}, and that ${does}.`,
          why: why6 + describeDoubts(sleep.doubts),
          fix,
          key: sleep.kind,
          cause,
          trace: [...holdTrace(code, hold), ...sleepTrace(code, sleep), ...related],
          ...weigh(code, cost, when)
        });
      }
    }
  }
});

// src/port/spins.ts
var PAUSES = /^(?:cpu_relax|[nu]delay|cond_resched|yield)$/;
var HAS_NO_EFFECT = /^(?:barrier|smp_[rw]?mb\w*|rcu_read_(?:un)?lock|preempt_(?:dis|en)able|local_irq_\w+|BIT)$/;
var LOADS = /^(?:_?test_bit(?:_acquire)?|atomic(?:64|_long)?_read(?:_acquire)?|smp_load_acquire|(?:try_)?cmpxchg\w*|test_and_set_bit(?:_lock)?)$/;
var TRIES_LOCK = /^(?:spin|read|write)_trylock(?:_irq|_irqsave|_bh)?$|^spin_is_locked$/;
var TRIES_TIMER = /^(?:hrtimer_(?:try_to_cancel|callback_running)|try_to_del_timer_sync|timer_delete_sync_try)$/;
var WAITS_FOR_TIMER = /wait_running$|^hrtimer_cancel$|timer\w*_sync$/;
var RETRY = /RETRY|EAGAIN|EBUSY/;
var PREDICATE_BYTES2 = 200;
var MAX_WRAPPERS5 = 3;
var WRAPPER_BYTES2 = 400;
var MAX_RETRY_NODES = 16;
var nameOf3 = (call2) => (call2 && calledName(call2)) ?? "";
function predicateOf({ program }, call2, body) {
  const { targets } = program.callee(call2, body);
  if (targets.length === 0 || targets.some((target) => bodySize(target) > PREDICATE_BYTES2)) return void 0;
  const bodies = targets.map((target) => program.body(target));
  const isPure = (inner) => inner.nodes.some(({ kind, value }) => kind === "return" && value && value.kind !== "opaque") && inner.nodes.every(
    ({ kind, call: next, target }) => kind === "call" ? LOADS.test(nameOf3(next)) : kind !== "assign" || target?.kind === "name" && inner.locals.has(target.name)
  );
  return bodies.every(isPure) ? bodies : void 0;
}
function idleRound(code, summary, loop, test, mayCall2) {
  const { body } = summary;
  const assigned = new Set(loop.flatMap(({ target }) => target?.kind === "name" ? target.name : []));
  const isIdle = ({ kind, call: call2, target, value }) => {
    if (kind === "call" && call2)
      return [PAUSES, HAS_NO_EFFECT, LOADS].some((names) => names.test(nameOf3(call2))) || mayCall2(call2) || predicateOf(code, call2, body) !== void 0;
    const advances = (part) => part.kind === "opaque" || part.kind === "name" && (part.name === "jiffies" || kind === "assign" && assigned.has(part.name));
    return (kind !== "assign" || target?.kind === "name") && !(value && hasPart(value, advances));
  };
  const contradicts = (round, node, side) => node.kind === "branch" && round.some(
    (other, position) => other !== node && other.kind === "branch" && format(other.value) === format(node.value) && other.next[side] !== round[position + 1]
  );
  const rounds = /* @__PURE__ */ new Map([[test, [test]]]);
  for (const [node, round] of rounds) {
    if (!isIdle(node)) continue;
    const truths = summary.sitesAt(node).map((site) => node.kind === "branch" ? truthOf(site.valueOf(node.value)) : void 0);
    for (const [side, next] of node.next.entries()) {
      if (!next || !isInLoop(loop, next) || truths.every((truth) => truth === (side === 1)) || contradicts(round, node, side))
        continue;
      if (next === test) return round;
      if (!rounds.has(next)) rounds.set(next, [...round, next]);
    }
  }
  return void 0;
}
function testsResult({ value }, call2, body) {
  const isCall2 = (part) => part === call2;
  return hasPart(
    value,
    (part) => isCall2(part) || part.kind === "name" && valuesGivenTo(part.name, body).some(isCall2)
  );
}
function timerTryBelow(code, { call: call2, body }, depth = MAX_WRAPPERS5) {
  const { program, narrow, uses } = code;
  const callee = program.callee(call2, body);
  const slot = program.slotCalled(callee, body);
  const targets = depth > 0 ? (slot && narrow.functionsIn(slot)) ?? callee.targets : [];
  for (const target of targets.filter((one) => one.kind === "function" && bodySize(one) <= WRAPPER_BYTES2)) {
    const steps = uses.callsIn(target);
    if (steps.some((step2) => WAITS_FOR_TIMER.test(nameOf3(step2.call)))) continue;
    const isUsed = (step2) => step2.body.nodes.some((node) => node.kind !== "assign" && node.value && testsResult(node, step2.call, step2.body));
    for (const step2 of steps.filter(isUsed)) {
      const found = TRIES_TIMER.test(nameOf3(step2.call)) ? step2 : timerTryBelow(code, step2, depth - 1);
      if (found) return found;
    }
  }
  return void 0;
}
var asksForRetry = ({ kind, value }) => kind === "branch" && value?.kind === "binary" && /^[=!]=$/.test(value.operator) && RETRY.test(format(value.right));
function retryOf(code, summary, loop, node) {
  const { body } = summary;
  const { call: call2 } = node;
  if (!call2) return void 0;
  const isLock = TRIES_LOCK.test(nameOf3(call2));
  const isRetried = loop.some((test) => asksForRetry(test) && testsResult(test, call2, body));
  const attempt = isLock || TRIES_TIMER.test(nameOf3(call2)) ? { call: call2, body } : isRetried && timerTryBelow(code, { call: call2, body });
  const subject = attempt && attempt.call.values[0];
  if (!attempt || !subject) return void 0;
  const switchesOtherLock = (other) => code.summaries.primitive(code.program.callee(other, body))?.effects !== void 0 && !other.values.some((value) => format(value) === format(subject)) && !nameOf3(other).includes("bh");
  const round = idleRound(code, summary, loop, node, (other) => other === call2 || switchesOtherLock(other));
  if (!round?.some((test) => test.kind === "branch" && testsResult(test, call2, body))) return void 0;
  const object = format(subject).replace(/^&/, "");
  if (isLock) return { body, node, on: "lock", object };
  const setUps2 = timerSetUps(code, subject, attempt.body);
  return setUps2.some(({ isHard }) => isHard !== false) ? void 0 : { body, node, on: "timer", object, setUp: setUps2[0]?.step };
}
function slotsRead(code, test, body, loop) {
  const slots = [];
  const visit = (value, where) => walk(value, (part) => {
    const isLocal = part.kind === "name" && where.locals.has(part.name);
    const slot = part.kind === "member" || part.kind === "name" && !isLocal ? code.program.types.slotOf(part, where) : void 0;
    if (slot) slots.push(slot);
    if (part.kind === "call" && where === body && !LOADS.test(nameOf3(part))) {
      for (const inner of predicateOf(code, part, body) ?? [])
        for (const node of inner.nodes) if (node.value) visit(node.value, inner);
    }
    return part.kind !== "member";
  });
  visit(test, body);
  for (const { target, value } of loop)
    if (target && value && hasPart(test, (part) => format(part) === format(target))) visit(value, body);
  return slots;
}
var keepsWaiting = ({ kind, value }, { value: test, next }, round) => kind === "assign" && test?.kind === "binary" && round[1] === next[["==", "!="].indexOf(test.operator)] && format(value) === format(test.right);
function spinOnFlag(code, summary, loop) {
  const { body } = summary;
  if (loopsOf(body).some((inner) => inner !== loop && inner.every((node) => isInLoop(loop, node)))) return void 0;
  for (const node of exitTests(loop)) {
    const round = idleRound(code, summary, loop, node, () => false);
    if (!round?.some(({ call: call2 }) => PAUSES.test(nameOf3(call2)))) continue;
    for (const slot of slotsRead(code, node.value, body, loop)) {
      const stores = bodiesNaming(code.uses, slot, body.entity.file).flatMap(
        (other) => other.nodes.flatMap((store) => {
          const written = writtenBy(store);
          return written && namesSlot(code.uses, written, other, slot) ? { body: other, node: store } : [];
        })
      );
      if (stores.every((store) => keepsWaiting(store.node, node, round))) continue;
      for (const store of stores) {
        if (store.body === body && isInLoop(loop, store.node)) continue;
        const way = preemptibleWayTo(code, store, {
          coverOf: ({ state }) => preemptibleHolds(state)[0],
          isSafe: () => false,
          follows: () => true,
          takesRoles: true
        });
        if (way) return { body, node, on: "flag", object: slot.label, ...way };
      }
    }
  }
  return void 0;
}
function spinsIn(code, entity) {
  const body = code.program.body(entity);
  const calls = (loop, ...kinds) => loop.some(({ call: call2 }) => call2 && kinds.some((names) => names.test(nameOf3(call2))));
  return loopsOf(body).filter(
    (loop) => calls(loop, PAUSES, TRIES_LOCK, TRIES_TIMER) || loop.length <= MAX_RETRY_NODES && loop.some(asksForRetry)
  ).flatMap((loop) => {
    const summary = code.summaries.of(entity);
    const retries = loop.flatMap((node) => node.kind === "call" && retryOf(code, summary, loop, node) || []);
    return retries.length > 0 ? retries : spinOnFlag(code, summary, loop) ?? [];
  });
}

// rules/atomic-context/spin-on-preempted-task.md
var spin_on_preempted_task_default = "# spin-on-preempted-task\n\nA loop spins until other code makes progress. Without RT that code cannot be preempted, so it runs on another CPU and\nsoon ends. With RT the loop may have preempted it, and then spins forever. `cpu_relax()`, `cond_resched()` and\n`yield()` do not let a task of lower priority run.\n\n| The loop waits for | Way out |\n| --- | --- |\n| A `spinlock_t` or an `rwlock_t`, with a trylock | Take and drop the lock before the next try |\n| The callback of a timer that expires in a thread, also through a helper that asks for a retry | `hrtimer_cancel()`, `timer_delete_sync()` or `hrtimer_cancel_wait_running()` |\n| A flag that is changed under a `spinlock_t`, in a softirq or in a threaded handler | On RT, take and drop the writer's lock in each round, or sleep |\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer poll_timer;\n\nvoid polling_stop(void)\n{\n	while (hrtimer_try_to_cancel(&poll_timer) < 0)\n		cpu_relax();\n}\n\nvoid polling_init(void)\n{\n	hrtimer_setup(&poll_timer, poll_sensor, CLOCK_MONOTONIC, HRTIMER_MODE_REL);\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstatic struct hrtimer poll_timer;\n\nvoid polling_stop(void)\n{\n	hrtimer_cancel(&poll_timer);\n}\n\nvoid polling_init(void)\n{\n	hrtimer_setup(&poll_timer, poll_sensor, CLOCK_MONOTONIC, HRTIMER_MODE_REL);\n}\n```\n\n## Limits\n\nA loop that counts its rounds, watches the time or does other work is not reported. A flag's writer has to lie in the\nloop's folder or beside the flag's declaration. It may not be the one for which the loop waits, so that finding is weak.\n";

// rules/atomic-context/spin-on-preempted-task.ts
function describe2(code, spin) {
  switch (spin.on) {
    case "lock":
      return {
        does: `retries until ${spin.object} is free`,
        other: "the lock's holder",
        fix: "Take the lock and drop it again before the next try, which lends its holder your priority.",
        confidence: "likely"
      };
    case "timer":
      return {
        does: `retries until the callback of ${spin.object} has ended`,
        other: "the thread that runs the callback",
        fix: "Use hrtimer_cancel() or timer_delete_sync(), or call hrtimer_cancel_wait_running() before the next try.",
        confidence: spin.setUp ? "likely" : "weak",
        trace: spin.setUp && traceOf2(code, [spin.setUp], "sets the timer up to expire in a thread")
      };
    case "flag":
      return {
        does: `spins on ${spin.object}, which is changed ${describeCover(spin.cover)}`,
        other: "the writer",
        fix: "On RT take and drop the writer's lock in each round, or sleep; or keep the writer from being preempted.",
        // That store may not be the one for which the loop waits.
        confidence: "weak",
        trace: [...coverTrace(code, spin.cover), ...pathTrace(code, spin.path, `changes ${spin.object}`)]
      };
  }
}
var spin_on_preempted_task_default2 = defineRule({
  id: "spin-on-preempted-task",
  requirement: "atomic-context",
  summary: "A loop spins until a task, timer or softirq that it may have preempted makes progress",
  page: spin_on_preempted_task_default,
  checkFunction(entity, { code, report }) {
    for (const spin of spinsIn(code, entity)) {
      if (code.unchecked.has(entity)) return;
      const { does, other, fix, confidence, trace = [] } = describe2(code, spin);
      report({
        at: code.program.placeOf(entity, spin.node.at),
        message: `${entity.name}() ${does}.`,
        why: `On PREEMPT_RT ${other} can be preempted. If this loop is what preempted it, neither ever goes on.`,
        fix,
        key: spin.on,
        confidence,
        impact: "none",
        trace: [...trace, ...pathTrace(code, [spin], "loops without sleeping")]
      });
    }
  }
});

// src/port/per-cpu.ts
var POINTS_TO_OWN = /^(?:this_cpu_ptr|get_cpu_ptr|get_cpu_var)$/;
var UNPROTECTED_OPERATION = /^__this_cpu_(?:(add|sub|inc|dec)|write|or|and|xchg|cmpxchg|\w+_return)$/;
var CHANGES_LIST = /^(?:h?list_(?:add|del|move|splice)\w*|__skb_(?:queue|dequeue|unlink)\w*)$/;
var PROTECTS_ITSELF = /lock|atomic|refcount|llist|_bit$|work|timer|wake|complet|u64_stats|^local(?:64)?_|xchg|_ptr$|^guard/;
function rootOf(expression3) {
  const object = designated(expression3);
  return object.kind === "member" ? rootOf(object.object) : object;
}
function dataBehind(expression3, body, depth = 0) {
  const root = rootOf(expression3);
  if (root.kind === "call") return POINTS_TO_OWN.test(calledName(root) ?? "") ? root.values[0] : void 0;
  if (root.kind !== "name" || depth > 2 || !body.locals.has(root.name)) return void 0;
  const origins = valuesGivenTo(root.name, body).map(
    (value) => value.kind === "call" || value.kind === "unary" && value.operator === "&" ? dataBehind(value, body, depth + 1) : void 0
  );
  return origins.every(Boolean) ? origins[0] : void 0;
}
var isConstant = (value) => value?.kind === "number" || value?.kind === "name" && /^(?:true|false|[A-Z][A-Z\d_]+)$/.test(value.name);
function writeAt(body, node) {
  const { kind, call: call2, target, value } = node;
  if (kind === "assign" && target && target.kind !== "name") {
    const data2 = dataBehind(target, body);
    const isCount = value?.kind === "binary" && /^[+-]$/.test(value.operator) && format(value.left) === format(target);
    return data2 && { data: data2, kind: isCount || isConstant(value) ? "word" : "store" };
  }
  if (kind !== "call" || !call2) return void 0;
  const name = calledName(call2) ?? "";
  const [operation, counts] = UNPROTECTED_OPERATION.exec(name) ?? [];
  if (operation)
    return call2.values[0] && { data: call2.values[0], kind: counts || isConstant(call2.values[1]) ? "word" : "store" };
  if (PROTECTS_ITSELF.test(name)) return void 0;
  const data = call2.values.map((one) => one.kind === "member" || one.kind === "index" ? void 0 : dataBehind(one, body)).find(Boolean);
  return data && { data, kind: CHANGES_LIST.test(name) ? "store" : "call" };
}
function perCpuWrites({ program }, entity) {
  const body = program.body(entity);
  const isAccessor = (name = "") => POINTS_TO_OWN.test(name) || name.startsWith("__this_cpu_");
  if (!body.nodes.some(({ call: call2 }) => call2 && isAccessor(calledName(call2)))) return [];
  return body.nodes.flatMap((node) => {
    const write = writeAt(body, node);
    return write ? { body, node, ...write } : [];
  });
}
function isOfOtherObject({ steps: [step2] }, write) {
  const lock = step2?.call.values[0];
  if (!step2 || !lock || designated(lock).kind !== "member") return false;
  const isLocal = (part) => part.kind === "name" && write.body.locals.has(part.name);
  const root = rootOf(lock);
  const isParameter = root.kind === "name" && step2.body.parameters.some(({ name }) => name === root.name);
  return isParameter && !hasPart(write.data, isLocal);
}
function guardOf(write, state) {
  const excludes = (hold) => hold.kind === "local-lock" || hold.kind === "lock" && !isOfOtherObject(hold, write);
  return state.holds.find(excludes) ?? atomicHolds(state)[0];
}
var bottomHalvesExclude = ({ kconfig, program }) => kconfig.definition("PREEMPT_RT_NEEDS_BH_LOCK") === void 0 && program.build.file("kernel/softirq.c").mentioning("softirq_ctrl").length > 0;

// rules/atomic-context/unguarded-per-cpu-data.md
var unguarded_per_cpu_data_default = "# unguarded-per-cpu-data\n\nThis CPU's copy of some data is changed in several steps, and nothing keeps another task of the same CPU out.\n\nWithout RT, `local_bh_disable()`, softirq context and any `spinlock_t` disable preemption. With RT they only keep the\ntask on its CPU, as `migrate_disable()` does. Two tasks can then hold the locks of two objects, or both have bottom\nhalves off, and meet in the same data.\n\nAdd a `local_lock_t` to the data. It costs nothing without RT.\n\nA change that takes the guard from such data gets a warning, unless the callers hold one. Other findings are weak:\na warning if a change adds them, and only counted in a scan.\n\n## Wrong\n\n```c drivers/misc/sensor.c +\nstruct batch {\n	unsigned int count;\n	void *items[16];\n};\nstatic DEFINE_PER_CPU(struct batch, batches);\n\nvoid batch_add(void *item)\n{\n	struct batch *batch;\n\n	local_bh_disable();\n	batch = this_cpu_ptr(&batches);\n	batch->items[batch->count++ % 16] = item;\n	local_bh_enable();\n}\n```\n\n## Right\n\n```c drivers/misc/sensor.c +\nstruct batch {\n	local_lock_t lock;\n	unsigned int count;\n	void *items[16];\n};\nstatic DEFINE_PER_CPU(struct batch, batches);\n\nvoid batch_add(void *item)\n{\n	struct batch *batch;\n\n	local_bh_disable();\n	local_lock_nested_bh(&batches.lock);\n	batch = this_cpu_ptr(&batches);\n	batch->items[batch->count++ % 16] = item;\n	local_unlock_nested_bh(&batches.lock);\n	local_bh_enable();\n}\n```\n\n## Limits\n\nData is seen through `this_cpu_ptr()` and the `__this_cpu_*()` operations, in the function that calls them. A mere\ncount or flag is reported only when it loses its guard. A kernel that has no `PREEMPT_RT_NEEDS_BH_LOCK` option takes a per-CPU\nlock in `local_bh_disable()`, so there bottom halves count as a guard unless a change takes a local lock away.\n";

// rules/atomic-context/unguarded-per-cpu-data.ts
var nameOf4 = ({ data }) => format(data).replace(/^&/, "");
var sitesOf = ({ summaries }, { body, node }) => summaries.of(body.entity).sitesAt(node);
var isGuarded = (code, write, { state, hasBlocked }) => hasBlocked || guardOf(write, state) !== void 0 || state.holds.some(({ kind }) => kind === "bh") && bottomHalvesExclude(code);
var faultAt2 = (code, entity, write) => ({
  at: code.program.placeOf(entity, write.node.at),
  why: `On PREEMPT_RT another task can preempt this one and change the same data. Neither migrate_disable() nor a lock of some other object prevents that, nor do softirq context and local_bh_disable()${bottomHalvesExclude(code) ? " in later kernels" : ""}.`,
  fix: "Add a local_lock_t to the data. Take it with local_lock(), or with local_lock_nested_bh() where bottom halves are off.",
  key: "per-cpu",
  impact: "none"
});
var firstOfEach = (all) => all.filter((one) => all.find((other) => nameOf4(other.write) === nameOf4(one.write)) === one);
function formerGuard(code, entity, name) {
  const guards = perCpuWrites(code, entity).filter((write) => nameOf4(write) === name).flatMap((write) => sitesOf(code, write).map(({ state }) => guardOf(write, state)));
  return guards.every(Boolean) ? guards[0] : void 0;
}
var unguarded_per_cpu_data_default2 = defineRule({
  id: "unguarded-per-cpu-data",
  requirement: "atomic-context",
  summary: "Per-CPU data is changed where RT lets another task of the same CPU change it too",
  page: unguarded_per_cpu_data_default,
  checkFunction(entity, { code, report }) {
    const stores = perCpuWrites(code, entity).filter(({ kind }) => kind === "store");
    const isBhSafe = stores.length > 0 && bottomHalvesExclude(code);
    const found = stores.flatMap((write) => {
      const way = preemptibleWayTo(code, write, {
        coverOf: ({ state }) => state.holds.find(({ kind }) => kind === "bh" || kind === "migrate" || kind === "lock"),
        isSafe: (site) => isGuarded(code, write, site),
        follows: ({ file }) => file === entity.file,
        takesRoles: !isBhSafe
      });
      return way ? { write, ...way } : [];
    });
    for (const { write, cover, path: path2 } of firstOfEach(found)) {
      if (code.unchecked.has(entity)) return;
      report({
        ...faultAt2(code, entity, write),
        message: `${entity.name}() changes the per-CPU data ${nameOf4(write)} ${describeCover(cover)}, with no other guard.`,
        // Only one task may ever come here, as with the data of a per-CPU thread.
        confidence: "weak",
        trace: [...coverTrace(code, cover), ...pathTrace(code, path2, `changes ${nameOf4(write)}`)]
      });
    }
  },
  compareFunction(entity, { code, base, report }) {
    const bare = perCpuWrites(code, entity).filter(
      (write) => sitesOf(code, write).some(({ state, hasBlocked }) => !hasBlocked && !guardOf(write, state))
    );
    for (const { write } of firstOfEach(bare.map((one) => ({ write: one })))) {
      const lost = formerGuard(base.code, base.entity, nameOf4(write));
      if (lost?.kind !== "local-lock" && sitesOf(code, write).every((site) => isGuarded(code, write, site))) continue;
      if (!lost || isCalledIn(code, entity, (state) => guardOf(write, state) !== void 0)) continue;
      if (lost.kind !== "local-lock" && lost.kind !== "lock" && code.contexts.of(entity)) continue;
      report({
        ...faultAt2(code, entity, write),
        message: `${entity.name}() changes the per-CPU data ${nameOf4(write)}, and no longer does so ${HOLDS[lost.kind].during}.`,
        confidence: "likely",
        trace: pathTrace(code, [write], `changes ${nameOf4(write)}`)
      });
    }
  }
});

// rules/atomic-context/index.ts
var rules = [
  sleep_in_atomic_section_default2,
  sleep_in_atomic_callback_default2,
  long_wait_in_atomic_default2,
  moved_out_of_hardirq_default2,
  unguarded_per_cpu_data_default2,
  atomic_context_assumed_default2,
  cpu_number_while_migratable_default2,
  preemptible_seqcount_writer_default2,
  spin_on_preempted_task_default2,
  hrtimer_mode_mismatch_default2,
  does_not_compile_on_rt_default2
];

// rules/exception-handlers/fault-ignores-atomic.md
var fault_ignores_atomic_default = "# fault-ignores-atomic\n\nThe page fault handler goes on to `handle_mm_fault()` although the faulting code has page faults disabled.\n\nFutexes, perf and tracing access user memory between `pagefault_disable()` and `pagefault_enable()`, often under a raw\nspinlock. They expect a fault to end in the exception table's fixup, without sleeping. Only `faulthandler_disabled()`\nand `pagefault_disabled()` see that state; `in_interrupt()` and `in_atomic()` do not.\n\n## Wrong\n\n```c arch/demo/mm/fault.c +\nasmlinkage void do_tlb_fault(struct pt_regs *regs)\n{\n	if (in_interrupt() || !current->mm) {\n		fixup_exception(regs);\n		return;\n	}\n	handle_mm_fault(find_vma(current->mm, regs->badaddr), regs->badaddr, FAULT_FLAG_DEFAULT, regs);\n}\n```\n\n## Right\n\n```c arch/demo/mm/fault.c +\nasmlinkage void do_tlb_fault(struct pt_regs *regs)\n{\n	if (faulthandler_disabled() || !current->mm) {\n		fixup_exception(regs);\n		return;\n	}\n	handle_mm_fault(find_vma(current->mm, regs->badaddr), regs->badaddr, FAULT_FLAG_DEFAULT, regs);\n}\n```\n\n## When to mute it\n\nWhen the entry code sends only faults from user mode to this handler.\n";

// rules/saved-flags.json
var saved_flags_default = {
  source: "arch/*/include/asm/{ptrace,irqflags}.h, include/linux/{entry-common,preempt,uaccess}.h",
  setWhileEnabled: [
    "X86_EFLAGS_IF",
    "SR_PIE",
    "CSR_PRMD_PIE",
    "MSR_EE",
    "MSR_IE",
    "ST0_IE",
    "ST0_IEP",
    "PSW_MASK_IO",
    "PSW_I",
    "SPR_SR_IEE",
    "ESTATUS_EPIE",
    "STATUS_IE_MASK",
    "STATUS_E1_MASK"
  ],
  clearWhileEnabled: ["PSR_I_BIT", "PSR_AA32_I_BIT"],
  tests: {
    userMode: ["user_mode"],
    kernelMode: ["kernel_mode"],
    irqsOn: ["interrupts_enabled"],
    irqsOff: [
      "regs_irqs_disabled",
      "arch_regs_irqs_disabled",
      "arch_irq_disabled_regs",
      "irqs_disabled_flags",
      "arch_irqs_disabled_flags"
    ],
    noPageFaults: ["faulthandler_disabled", "pagefault_disabled"],
    counted: ["preempt_count", "in_atomic"],
    uncounted: ["preemptible", "should_resched"],
    kernelOnly: ["fixup_exception"],
    abnormal: ["oops_in_progress", "early_boot_irqs_disabled"]
  },
  userEntries: ["*enter_from_user_mode*"],
  enablingEntries: ["syscall_enter_from_user_mode*"],
  inheriting: ["local_daif_inherit", "__arch_local_irq_ssm"]
};

// src/port/interrupted.ts
var enteredWith = (irqsOff) => ({ ...ANY_CONTEXT, irqsOff, fromUser: true });
var USER_ENTRY = namePattern(saved_flags_default.userEntries);
var ENABLING_ENTRY = namePattern(saved_flags_default.enablingEntries);
var registerTakers = /* @__PURE__ */ new WeakMap();
var takesRegisters = (entity) => remember(
  registerTakers,
  entity,
  () => signatureOf(entity).parameters.some(
    ({ name, type }) => /regs$|(?:^|[ _])frame$/.test(type.name) || name === "regs"
  )
);
function flagNames(mask) {
  const plain2 = withoutCasts(mask);
  if (plain2.kind === "binary" && plain2.operator === "|") return [...flagNames(plain2.left), ...flagNames(plain2.right)];
  return [plain2.kind === "name" ? plain2.name : ""];
}
function meansEnabled(test) {
  if (test.kind !== "binary" || test.operator !== "&") return void 0;
  const word = withoutCasts(test.left);
  if (word.kind !== "member" && word.kind !== "index") return void 0;
  const flags = flagNames(test.right);
  if (flags.some((flag) => saved_flags_default.setWhileEnabled.includes(flag))) return true;
  return flags.every((flag) => saved_flags_default.clearWhileEnabled.includes(flag)) ? false : void 0;
}
var enablingTests = /* @__PURE__ */ new WeakMap();
function testsBeforeEnable(body) {
  const find3 = ({ kind, value, next }) => {
    if (kind !== "branch" || !value) return [];
    const side = next.findIndex(({ call: call2 }) => call2 && calledName(call2) === "local_irq_enable");
    if (side < 0 || next[side]?.next[0] !== next[1 - side]) return [];
    const test = withoutCasts(value);
    let [isMasked, readsMember, isKnown] = [false, false, false];
    walk(test, (part) => {
      isMasked ||= part.kind === "binary" && part.operator === "&";
      readsMember ||= part.kind === "member";
      isKnown ||= meansEnabled(part) !== void 0;
    });
    return isMasked && readsMember && !isKnown ? [[test, side === 0]] : [];
  };
  return remember(enablingTests, body, () => new Map(body.nodes.flatMap(find3)));
}
function answers({ mode, irqs, disabled }) {
  const { tests } = saved_flags_default;
  const all = (names, answer2) => names.map((name) => [name, answer2]);
  return new Map([
    ...all(tests.userMode, mode === "user"),
    ...all(tests.kernelMode, mode === "kernel"),
    ...all(tests.irqsOn, irqs === "on"),
    ...all(tests.irqsOff, irqs === "off"),
    ...all(tests.noPageFaults, disabled === "page-faults"),
    ...all(tests.abnormal, false),
    ...mode === "user" ? all(tests.kernelOnly, false) : [],
    ...disabled === "preemption" ? [...all(tests.counted, true), ...all(tests.uncounted, false)] : []
  ]);
}
function primitiveFor({ mode, irqs }, name) {
  if (name === "write_sysreg") return { effects: [], byArgument: { DAIF_PROCCTX: ["irqs-on"] } };
  if (irqs === "off" && saved_flags_default.inheriting.includes(name)) return {};
  if (!name.includes("from_user_mode")) return void 0;
  if (mode === "kernel") return USER_ENTRY.test(name) ? { fatal: true } : void 0;
  return ENABLING_ENTRY.test(name) ? { effects: ["irqs-on"] } : void 0;
}
function assuming(interrupted) {
  const known11 = answers(interrupted);
  const truthOf2 = (part, body) => {
    if (part.kind === "call") return known11.get(calledName(part) ?? "");
    if (part.kind === "name" || part.kind === "member") return known11.get(part.name);
    const isForEnabled = meansEnabled(part) ?? testsBeforeEnable(body).get(part);
    return isForEnabled === void 0 ? void 0 : isForEnabled === (interrupted.irqs === "on");
  };
  const assume = (part, body) => {
    const truth = truthOf2(part, body);
    if (truth !== void 0) return truth ? { kind: "literal", text: '""' } : { kind: "number", value: 0 };
    if (part.kind === "binary") return { ...part, left: assume(part.left, body), right: assume(part.right, body) };
    return part.kind === "unary" || part.kind === "cast" ? { ...part, operand: assume(part.operand, body) } : part;
  };
  const mayTestCount = (target) => interrupted.disabled === "preemption" && namesIn(target).some((name) => known11.has(name));
  return {
    assume,
    primitive: ({ name }) => primitiveFor(interrupted, name),
    follows: (target) => target.kind === "function" && isArchFile(target.file) && (takesRegisters(target) || mayTestCount(target))
  };
}

// src/port/port-files.ts
var isDriverOf = ({ kconfig }, folders, file) => folders.some((folder) => file.startsWith(`${folder}/`)) && ["core", "platform"].includes(kconfig.ownership(file));
var isPortFile = (port, folders, file) => ["arch", ...LIBRARY_FOLDERS].some((folder) => file.startsWith(`${folder}/${port.arch}/`)) || isDriverOf(port, folders, file);
var filesUsing = ({ program: { build } }, names) => [...new Set(names.flatMap((name) => build.filesWith(name, Role.call, Role.reference)))].sort();
var userSets = /* @__PURE__ */ new WeakMap();
function usesAny(code, file, names) {
  const known11 = remember(userSets, names, () => /* @__PURE__ */ new WeakMap());
  return remember(known11, code, () => new Set(filesUsing(code, names))).has(file);
}
function portFiles(code, folders, names) {
  const paths = filesUsing(code, names).filter(
    (path2) => isPortFile(code, folders, path2) && code.program.build.isBuilt(path2)
  );
  code.tree.prefetch(paths);
  return paths;
}
var firstFunctions = /* @__PURE__ */ new WeakMap();
function isFirstInFile(code, entity) {
  const known11 = remember(firstFunctions, code, () => /* @__PURE__ */ new Map());
  const { file } = entity;
  return remember(known11, file, () => code.program.entitiesIn(file).find(({ kind }) => kind === "function")) === entity;
}
var isOwned = (port, file) => file.startsWith(`arch/${port.arch}/`) || isDriverOf(port, DRIVER_FOLDERS, file);
var isCommon = ({ kconfig }, file, when) => kconfig.ownership(file) === "core" && kconfig.truth(when, kconfig.buildCondition(file)) === "always";
function impactOf(code, file, when) {
  if (!isOwned(code, file)) return "none";
  return isCommon(code, file, when) ? "unmet" : "partial";
}
function mainFirst({ kconfig }, found) {
  const rank = ({ at }) => kconfig.ownership(at.file) === "core" ? 0 : kconfig.holdsByDefault(kconfig.buildCondition(at.file)) ? 1 : 2;
  return [...found].sort((a, b) => rank(a) - rank(b));
}
function configurationOf({ kconfig }, when) {
  const options = kconfig.witness(when) ?? [];
  return options.length > 0 ? options : void 0;
}

// rules/exception-handlers/entries.json
var entries_default = {
  definers: [
    "DEFINE_IDTENTRY{,_ERRORCODE,_RAW,_RAW_ERRORCODE,_SW,_DEBUG_USER,_MCE_USER,_VC_USER}",
    "DEFINE_INTERRUPT_HANDLER{,_RET,_RAW}"
  ],
  markers: ["irqentry_enter", "irqentry_enter_from_user_mode", "enter_from_user_mode", "arm64_enter_from_user_mode"],
  runLoops: ["userspace"],
  installers: ["set_exception_table_vec", "set_exception_table_evt", "trap_set_handler"],
  tables: ["dispatch_init_table"],
  breakpointRegistrars: ["register_user_hw_breakpoint"],
  notUserExceptions: ["*syscall*", "*sys_*", "*sigreturn*", "*_from_kernel*", "el1*", "*early*", "kernel_*", "*nmi*"]
};

// src/port/functions.ts
var definerOf = (entity) => entity.kind === "function" ? signatureOf(entity).definer : void 0;
function pointersSetTo(code, symbol3) {
  return mentionsOf(code, [symbol3]).flatMap(
    ({ owner }) => transfersIn(code.program.body(owner), (value) => value.kind === "name" && value.name === symbol3)
  ).flatMap(({ node: { target } }) => {
    const pointer = target && designated(target);
    return pointer && "name" in pointer ? pointer.name : [];
  });
}
function functionsPassed(code, callees, position) {
  const callers = new Set(callsOf2(code, callees).map(({ owner }) => owner));
  return [...callers].flatMap(
    (caller) => code.uses.callsIn(caller).flatMap((step2) => {
      const argument2 = callees.includes(calledName(step2.call) ?? "") ? step2.call.values[position] : void 0;
      if (!argument2) return [];
      const names = [];
      walk(argument2, (part) => part.kind !== "name" || names.push(part.name));
      return { names, at: code.program.placeOfStep(step2), caller };
    })
  );
}

// rules/exception-handlers/handlers.ts
var DEFINERS = entries_default.definers.flatMap(expandBraces);
var NOT_USER_EXCEPTION = namePattern(entries_default.notUserExceptions);
var isHardwareDebug = (name) => /watch|hw_?break|breakpt|jtag|^(?:do_break|DebugException)$/.test(name);
var masked = (entity, origin) => ({
  entity,
  irqs: "off",
  isCertain: true,
  when: true,
  origin: [origin]
});
function linkedAs(code, name) {
  const named = archFunctions(code, name);
  const [, stem, suffix = ""] = /^(\w+)(_[a-z]+_handler)$/.exec(name) ?? [];
  if (named.length > 0 || stem === void 0) return named;
  return archFunctions(code, stem, true).filter((entity) => definerOf(entity)?.endsWith(suffix.toUpperCase()));
}
function configured2(code) {
  return Object.entries(code.settings.ports[code.arch]?.entries ?? {}).flatMap(
    ([name, state]) => archFunctions(code, name, true).map((entity) => {
      const irqs = state === "irqs-on" ? "on" : "off";
      const note = `entered with interrupts ${irqs}, says the config file`;
      return { ...masked(entity, { ...code.program.placeOf(entity), note }), irqs };
    })
  );
}
function definedByMacro2(code) {
  const { program } = code;
  return filesNaming(code, DEFINERS).filter((path2) => path2.endsWith(".c")).flatMap((path2) => program.entitiesIn(path2)).flatMap((entity) => {
    const definer = definerOf(entity) ?? "";
    const note = `${definer}() is entered with interrupts off`;
    return DEFINERS.includes(definer) ? masked(entity, { ...program.placeOf(entity), note }) : [];
  });
}
function marked(code) {
  return callsOf2(code, entries_default.markers).flatMap(
    ({ owner, at, name }) => owner.kind === "function" ? masked(owner, { ...at, note: `${name}() runs with interrupts off` }) : []
  );
}
function runLoops(code) {
  return entries_default.runLoops.flatMap((name) => archFunctions(code, name)).map((entity) => ({
    ...masked(entity, { ...code.program.placeOf(entity), note: "runs user code, with interrupts on" }),
    irqs: "on"
  }));
}
var getsFrame = (entity) => takesRegisters(entity) || namesIn(entity).some((name) => /regs$|(?:^|_)frame$/.test(name));
function enteredFromAssembly(code) {
  const { assembly: assembly2 } = code;
  const found = /* @__PURE__ */ new Map();
  const functionsNamed = (name) => remember(found, name, () => /[a-z].*_|_.*[a-z]/.test(name) ? linkedAs(code, name).filter(getsFrame) : []);
  const isHook = (label) => pointersSetTo(code, label).some((pointer) => assembly2.references(pointer).length > 0);
  return assembly2.entries((name) => functionsNamed(name).length > 0).filter(({ irqs, cause }) => irqs !== "off" || cause.function === void 0 || !isHook(cause.function)).flatMap(
    ({ function: name, trace, ...entry }) => functionsNamed(name).map((entity) => ({ ...entry, entity, origin: trace }))
  );
}
function installed(code) {
  const { assembly: assembly2, program } = code;
  const tables = filesNaming(code, entries_default.tables).flatMap((path2) => program.entitiesIn(path2)).filter(({ kind, name }) => kind === "variable" && entries_default.tables.includes(name)).map((table) => ({ names: namesIn(table), at: program.placeOf(table) }));
  return [...functionsPassed(code, entries_default.installers, 1), ...tables].flatMap(
    ({ names, at }) => [...new Set(names)].filter((name) => /[a-z]/.test(name)).flatMap((name) => [...program.linker.link(name, at.file), ...linkedAs(code, name)]).filter(({ kind }) => kind === "function").map((entity) => {
      const irqs = assembly2.irqsAfterTrap;
      const note = `installs a handler that the exception enters with interrupts ${irqs}`;
      return { entity, irqs, isCertain: false, when: true, origin: [{ ...at, note }] };
    })
  );
}
var isUserException = ({ entity }) => !isInit(entity) && !NOT_USER_EXCEPTION.test(entity.name);
function firstKnown(sources) {
  const known11 = /* @__PURE__ */ new Map();
  for (const source of sources) {
    for (const handler of source) {
      const first = remember(known11, handler.entity, () => ({ source, byState: /* @__PURE__ */ new Map() }));
      if (first.source === source) remember(first.byState, handler.irqs, () => handler);
    }
  }
  return [...known11.values()].flatMap(({ byState }) => [...byState.values()]);
}
function findHandlers(code) {
  const byMacro = definedByMacro2(code);
  const found = [
    byMacro,
    marked(code),
    byMacro.length > 0 ? [] : enteredFromAssembly(code),
    installed(code),
    runLoops(code)
  ];
  return firstKnown([configured2(code), ...found.map((handlers) => handlers.filter(isUserException))]);
}
var known = /* @__PURE__ */ new WeakMap();
var handlersOf = (code) => remember(known, code, () => findHandlers(code));

// rules/exception-handlers/kernel-faults.ts
var RESOLVER = "handle_mm_fault";
var isForException = ({ call: call2 }) => call2.values.slice(-1).map(format).join() !== "NULL";
function kernelFaultRoutes(code, irqs, isWanted) {
  const summaries = code.summaries.assuming(assuming({ mode: "kernel", irqs, disabled: "page-faults" }));
  const routes = new Routes(
    code,
    [RESOLVER],
    summaries,
    isArchFile,
    isWanted && ((site) => isWanted(site, routes, summaries))
  );
  const outermost = routes.outermost().filter((entity) => !entity.isStatic && takesRegisters(entity));
  const handlers = handlersOf(code).map(({ entity }) => entity);
  const roots = /* @__PURE__ */ new Set([...handlers.filter(({ name }) => !entries_default.runLoops.includes(name)), ...outermost]);
  const found = [...roots].flatMap((root) => routes.from(root, enteredWith(true)));
  const longestFirst = found.toSorted((one, other) => other.steps.length - one.steps.length);
  return [...new Map(longestFirst.map((route) => [route.goal.call, route])).values()];
}
function weighRoute(code, { when }) {
  const isCommon3 = code.kconfig.truth(when) === "always" || code.kconfig.holdsByDefault(when);
  return { confidence: "certain", impact: isCommon3 ? "unmet" : "partial", configuration: configurationOf(code, when) };
}

// rules/exception-handlers/fault-ignores-atomic.ts
var fault_ignores_atomic_default2 = defineRule({
  id: "fault-ignores-atomic",
  requirement: "exception-handlers",
  summary: "The page fault handler sleeps although the faulting code has page faults disabled",
  page: fault_ignores_atomic_default,
  check({ code, report }) {
    const routes = kernelFaultRoutes(code, "on").filter(({ goal }) => isForException(goal));
    for (const route of new Map(routes.map((one) => [one.goal.body.entity, one])).values()) {
      const at = code.program.placeOfStep(route.goal);
      report({
        at,
        message: `${at.function}() calls ${RESOLVER}() also for kernel code that has page faults disabled.`,
        why: "Futexes, perf and tracing touch user memory under pagefault_disable(), often with a raw spinlock held, and rely on the fault failing at once. On PREEMPT_RT neither pagefault_disable() nor a spinlock_t shows in in_atomic() or in_interrupt().",
        fix: "Test faulthandler_disabled() before taking any lock, and go to the exception table fixup if it is true.",
        key: "unchecked",
        ...weighRoute(code, route),
        trace: traceOf2(code, route.steps, "is reached although faulthandler_disabled() is true")
      });
    }
  }
});

// src/port/control-flow.ts
function nodesAfter(node) {
  const found = new Set(node.next);
  for (const { next } of found) for (const later of next) found.add(later);
  return found;
}
var isInLoop2 = (node) => nodesAfter(node).has(node);

// rules/exception-handlers/enablers.ts
var HELPER_CALLS = 3;
var calleeOf = ({ program }, { call: call2, body }) => program.callee(call2, body);
function isEnable(code, step2) {
  const { effects, byArgument = {} } = code.summaries.primitive(calleeOf(code, step2)) ?? {};
  return [effects, ...Object.values(byArgument)].some((some) => some?.join() === "irqs-on");
}
function helpersAt(code, step2) {
  return calleeOf(code, step2).targets.filter((target) => {
    const calls = code.uses.callsIn(target);
    return calls.length <= HELPER_CALLS && calls.some((inner) => isEnable(code, inner));
  });
}
var enablesIrqs = (code, entity) => code.uses.callsIn(entity).some((step2) => isEnable(code, step2) || helpersAt(code, step2).length > 0);
function isEnabling(code, summaries, site) {
  const { effects, byArgument } = site.primitive ?? {};
  const [first] = site.call.values;
  const own = (first?.kind === "name" ? byArgument?.[first.name] : void 0) ?? effects;
  const leavesOn = (helper) => summaries.of(helper, [], enteredWith(true)).outcomes.some(({ state }) => state.irqs === "on");
  return own?.join() === "irqs-on" || helpersAt(code, site).some(leavesOn);
}
function idleEnablers(code, { body, call: call2 }) {
  return code.uses.callsIn(body.entity).filter((step2) => step2.call.at < call2.at).flatMap((step2) => helpersAt(code, step2)).slice(0, 1).map((helper) => ({ ...code.program.placeOf(helper), note: "does not enable interrupts on this path" }));
}

// rules/exception-handlers/irqs-on-in-kernel-fault.md
var irqs_on_in_kernel_fault_default = "# irqs-on-in-kernel-fault\n\nThe page fault handler enables interrupts although the kernel code that faulted had them off.\n\nKernel code may fault on purpose with interrupts off, as `copy_from_kernel_nofault()` does under\n`raw_spin_lock_irqsave()`. If the handler enables them, an interrupt can deadlock on that lock, or preempt a section\nthat relied on the mask alone.\n\nThe rule follows a fault from kernel mode with interrupts off and page faults disabled. It reads C only: an unmasking in\nthe entry code's assembly is not judged.\n\n## Wrong\n\n```c arch/demo/mm/fault.c +\nasmlinkage void do_tlb_fault(struct pt_regs *regs)\n{\n	if (regs->status && STATUS_IE)\n		local_irq_enable();\n	resolve_fault(regs, regs->badaddr);\n}\n```\n\n## Right\n\n```c arch/demo/mm/fault.c +\nasmlinkage void do_tlb_fault(struct pt_regs *regs)\n{\n	if (regs->status & STATUS_IE)\n		local_irq_enable();\n	resolve_fault(regs, regs->badaddr);\n}\n```\n\n## When to mute it\n\nWhen the entry code sends only faults from user mode to this handler.\n";

// rules/exception-handlers/irqs-on-in-kernel-fault.ts
var irqs_on_in_kernel_fault_default2 = defineRule({
  id: "irqs-on-in-kernel-fault",
  requirement: "exception-handlers",
  summary: "The page fault handler enables interrupts for kernel code that had them off",
  page: irqs_on_in_kernel_fault_default,
  check({ code, report }) {
    const enabling = kernelFaultRoutes(
      code,
      "off",
      (site, routes, summaries) => isEnabling(code, summaries, site) && [...nodesAfter(site.node)].some(({ call: call2 }) => call2 && routes.leadsOn({ call: call2, body: site.body }))
    );
    for (const route of enabling) {
      const at = code.program.placeOfStep(route.goal);
      report({
        at,
        message: `${at.function}() enables interrupts also for a fault in kernel code that had them off.`,
        why: "That code may hold a raw spinlock which an interrupt handler takes. On PREEMPT_RT it can then be preempted, too, in a section that only had interrupts off.",
        fix: "Enable interrupts only if the saved status register says that they were on.",
        key: "enables",
        ...weighRoute(code, route),
        trace: traceOf2(code, route.steps, "enables interrupts")
      });
    }
  }
});

// rules/exception-handlers/paths.ts
var known2 = /* @__PURE__ */ new WeakMap();
var userRoutes = (code) => remember(known2, code, () => {
  const goals = primitiveNames(({ sleeps }) => sleeps === "signal" || sleeps === "page-fault");
  return new Routes(code, goals, code.summaries.assuming(assuming({ mode: "user", irqs: "on" })));
});
var passesOtherHandler = (code, handler, steps) => steps.slice(1).some(({ body }) => handlersOf(code).some(({ entity, irqs }) => irqs === handler.irqs && entity === body.entity));
function pathsFrom(code, handler) {
  return userRoutes(code).from(handler.entity, enteredWith(handler.irqs === "off")).flatMap((route) => {
    const kind = route.goal.primitive?.sleeps;
    const when = and(handler.when, route.when);
    if (kind !== "signal" && kind !== "page-fault") return [];
    if (passesOtherHandler(code, handler, route.steps) || !code.program.build.isPossible(when)) return [];
    return { ...route, handler, kind, when };
  });
}
var keepsEntryMask = ({ state: { irqs, saved, released } }) => (saved[0]?.irqs ?? irqs) === "entry" && !released.includes("irqs");
function callAt({ program }, steps, position) {
  const site = steps[position];
  return { at: program.placeOfStep(site), calls: steps[position + 1]?.body.entity.name ?? site.callee.name };
}
function blameEntryMask(code, handler, steps, note) {
  const isLate = ({ body: { entity } }) => !isGeneric(entity.file) && enablesIrqs(code, entity);
  const position = Math.max(0, steps.findLastIndex(isLate));
  const site = steps[position];
  const [above, below] = [steps.slice(0, position), steps.slice(position)];
  return {
    ...callAt(code, steps, position),
    trace: [...handler.origin, ...traceOf2(code, above), ...idleEnablers(code, site), ...traceOf2(code, below, note)]
  };
}
function blameSection(code, hold, steps, note) {
  const position = Math.max(
    0,
    steps.findIndex(({ call: call2 }, index) => hold.steps[index]?.call !== call2)
  );
  const opening = holdTrace(code, { ...hold, steps: hold.steps.slice(position) });
  return {
    ...callAt(code, steps, position),
    trace: [...traceOf2(code, steps.slice(0, position)), ...opening, ...traceOf2(code, steps.slice(position), note)]
  };
}
function asAtomic(code, path2) {
  const { handler, steps, goal, kind, state, isPathDependent } = path2;
  const holds = atomicHolds(state);
  const isMasked = handler.irqs === "off" && keepsEntryMask(path2);
  if (!isMasked && holds.length === 0 || holds.some((hold2) => hold2.kind === "hardirq")) return [];
  const hold = isMasked ? void 0 : holds[0];
  const note = `${spellCall(goal.callee.name)} ${SLEEPS[kind].does}`;
  const blame = hold ? blameSection(code, hold, steps, note) : blameEntryMask(code, handler, steps, note);
  return [{ ...path2, ...blame, hold, isCertain: !isPathDependent && (handler.isCertain || !isMasked) }];
}
function atomicGroups(code, paths) {
  const groups = /* @__PURE__ */ new Map();
  for (const path2 of paths.flatMap((one) => asAtomic(code, one)))
    addTo(groups, `${path2.at.file}:${path2.at.line}`, path2);
  const isPageFault = ({ kind, steps }) => kind === "page-fault" && steps.every(({ callee }) => callee.pointer === void 0);
  const rank = (path2) => (path2.isCertain ? 0 : 1e3) + (isPageFault(path2) ? 0 : 100) + path2.steps.length;
  return [...groups.values()].map((group) => group.toSorted((one, other) => rank(one) - rank(other)));
}

// rules/exception-handlers/signal-from-breakpoint-callback.md
var signal_from_breakpoint_callback_default = "# signal-from-breakpoint-callback\n\nThe callback that ptrace registers for a hardware breakpoint or watchpoint sends a signal.\n\nThe callback is a perf overflow handler, and those run with preemption off. Sending a signal takes `siglock`, which\nsleeps on PREEMPT_RT. A debugger that sets a watchpoint is enough to get a splat.\n\nRecord the hit in the callback and send the signal later: from task work, or from the exception handler once it has\nenabled interrupts, as x86 does.\n\n## Wrong\n\n```c arch/demo/kernel/traps.c +\nstatic void watchpoint_hit(struct perf_event *bp, struct perf_sample_data *data, struct pt_regs *regs)\n{\n	force_sig(SIGTRAP);\n}\n\nstruct perf_event *set_watchpoint(struct perf_event_attr *attr, struct task_struct *task)\n{\n	return register_user_hw_breakpoint(attr, watchpoint_hit, NULL, task);\n}\n```\n\n## Right\n\n```c arch/demo/kernel/traps.c +\nstatic void watchpoint_hit(struct perf_event *bp, struct perf_sample_data *data, struct pt_regs *regs)\n{\n	task_work_add(current, &current->thread.watchpoint_work, TWA_RESUME);\n}\n\nstruct perf_event *set_watchpoint(struct perf_event_attr *attr, struct task_struct *task)\n{\n	return register_user_hw_breakpoint(attr, watchpoint_hit, NULL, task);\n}\n```\n\n## Limits\n\nHardware breakpoints are a rare path, so the item becomes `partial`, never `unmet`.\n";

// rules/exception-handlers/signal-from-breakpoint-callback.ts
var IN_PERF = CONTEXTS["preempt-off"];
var CALLBACK_ARGUMENT = 1;
var signal_from_breakpoint_callback_default2 = defineRule({
  id: "signal-from-breakpoint-callback",
  requirement: "exception-handlers",
  summary: "A hardware breakpoint's callback sends a signal, although perf runs it in atomic context",
  page: signal_from_breakpoint_callback_default,
  check({ code, report }) {
    const { linker, build } = code.program;
    const callbacks = new Map(
      functionsPassed(code, entries_default.breakpointRegistrars, CALLBACK_ARGUMENT).flatMap(
        (registration) => registration.names.flatMap((name) => linker.link(name, registration.at.file)).map((callback) => [callback, registration])
      )
    );
    for (const [callback, { at, caller }] of callbacks) {
      const route = userRoutes(code).from(callback, IN_PERF).find(({ goal }) => goal.primitive?.sleeps === "signal");
      if (!route?.steps[0]) continue;
      report({
        at: code.program.placeOfStep(route.steps[0]),
        message: `${callback.name}() sends the signal for a hardware breakpoint or watchpoint with preemption off.`,
        why: `${SLEEPS.signal.why} Perf calls a breakpoint's callback in atomic context.`,
        fix: "Record the hit in the callback, and send the signal from task_work_add() or once the handler has enabled interrupts.",
        key: "signal",
        confidence: "certain",
        impact: "partial",
        trace: [
          { ...at, note: `makes ${callback.name}() a perf overflow handler` },
          ...traceOf2(code, route.steps, `${spellCall(route.goal.callee.name)} ${SLEEPS.signal.does}`)
        ],
        configuration: configurationOf(code, and(route.when, build.conditionOf(caller)))
      });
    }
  }
});

// rules/exception-handlers/remedy.ts
function remedyFor(code, handler, calls, hold) {
  const call2 = spellCall(calls);
  const opener = hold?.steps.at(-1);
  if (opener)
    return `End the section that ${spellCall(calleeName(code, opener))} opens before ${call2}, or move the call behind it.`;
  const hasDaif = handlersOf(code).some(({ entity }) => namesIn(entity).includes("DAIF_PROCCTX"));
  const [enable, again] = hasDaif ? ["local_daif_restore(DAIF_PROCCTX)", ""] : ["local_irq_enable()", ", and disable them again before returning"];
  const inAssembly = handler.origin[0]?.file.endsWith(".S") ? " The entry code can unmask them instead." : "";
  return `Enable interrupts with ${enable} before ${call2} if the interrupted context had them on${again}.${inAssembly}`;
}

// rules/exception-handlers/signal-with-irqs-off.md
var signal_with_irqs_off_default = "# signal-with-irqs-off\n\nA handler for an exception from user mode sends a signal or handles a page fault while interrupts or preemption are\noff.\n\nMost CPUs mask interrupts when they take an exception. Sending a signal takes `siglock`, a `spinlock_t`, which sleeps on\nPREEMPT_RT. A kernel without RT does not notice.\n\nEnable interrupts before the call if the interrupted context had them on, either in the handler or in the entry code.\nDisable them again before `irqentry_exit()`.\n\nThe item is `unmet` when the default configuration does this for a page fault, an illegal instruction, a software\nbreakpoint or a single step. Any other handler, or one that needs an option, makes it `partial`.\n\n## Wrong\n\n```c arch/demo/kernel/traps.c +\nasmlinkage void noinstr do_misaligned(struct pt_regs *regs)\n{\n	irqentry_state_t state = irqentry_enter(regs);\n\n	force_sig(SIGBUS);\n	irqentry_exit(regs, state);\n}\n```\n\n## Right\n\n```c arch/demo/kernel/traps.c +\nasmlinkage void noinstr do_misaligned(struct pt_regs *regs)\n{\n	irqentry_state_t state = irqentry_enter(regs);\n\n	if (!regs_irqs_disabled(regs))\n		local_irq_enable();\n	force_sig(SIGBUS);\n	local_irq_disable();\n	irqentry_exit(regs, state);\n}\n```\n\n## Limits\n\nA handler is a function that calls `irqentry_enter()` or `enter_from_user_mode()`, that a macro such as\n`DEFINE_IDTENTRY` defines, that the assembly enters from a vector, or that `ports` in the config file names. Only the\npaths of an exception from user mode are followed, and none that ends in an oops. Notifier chains are not followed.\nWhere the state on entry cannot be read, the item is `unknown` and nothing is reported. The finding is a warning if\nanother path reaches the same call with interrupts on.\n";

// rules/exception-handlers/signal-with-irqs-off.ts
var SIGNALS = ["SIGILL", "SIGTRAP", "SIGSEGV", "SIGBUS", "SIGFPE", "SIGSYS", "SIGEMT"];
var EXAMPLES = 4;
var CONFIG_HINT = "Name the handlers and their state under `ports` in the config file, or the assembly's mask and unmask.";
function signalOf({ steps }) {
  const names = [];
  for (const { call: call2 } of steps) walk(call2, (part) => part.kind !== "name" || names.push(part.name));
  return names.find((name) => SIGNALS.includes(name));
}
function isCommon2({ kconfig }, path2, faultHandlers) {
  const { handler, kind, steps, when } = path2;
  if (!path2.isCertain || !(kconfig.truth(when) === "always" || kconfig.holdsByDefault(when))) return false;
  if (kind === "page-fault") return true;
  if (steps.some(({ body }) => isHardwareDebug(body.entity.name))) return false;
  const spelled = signalOf(path2);
  return (spelled ? [spelled] : namesIn(handler.entity)).some(
    (name) => name === "SIGILL" || name === "SIGTRAP" || name === "SIGSEGV" && faultHandlers.has(handler)
  );
}
function toFault(code, path2, impact) {
  const { at, calls, goal, handler, hold, kind, trace } = path2;
  const does = kind === "signal" ? `sends ${signalOf(path2) ?? "a signal"}` : "handles a page fault";
  const through = calls === goal.callee.name ? "" : ` through ${spellCall(calls)}`;
  const configuration = configurationOf(code, path2.when);
  const enabled = configuration?.filter((option) => !option.endsWith("=n")) ?? [];
  const shown = enabled.length > 0 ? enabled : configuration;
  const only = shown && impact === "partial" ? ` (with ${shown.join(", ")})` : "";
  return {
    at,
    message: `${at.function}() ${does}${through} ${HOLDS[hold?.kind ?? "irqs"].during}${only}.`,
    why: SLEEPS[kind].why,
    fix: remedyFor(code, handler, calls, hold),
    key: "atomic",
    confidence: path2.isCertain ? "certain" : "likely",
    impact,
    trace,
    configuration
  };
}
function examples(paths) {
  const rank = ({ kind, steps }) => kind === "page-fault" ? 0 : steps.length;
  const sorted = paths.toSorted((one, other) => rank(one) - rank(other));
  return sorted.filter((path2, index) => sorted.findIndex(({ handler }) => handler === path2.handler) === index);
}
function doubts(code, paths) {
  const { program } = code;
  const unknown = (why6, evidence) => evidence.length > 0 ? [{ status: "unknown", why: why6, evidence }] : [];
  const undecided = examples(paths.filter((path2) => path2.handler.irqs === "unknown" && keepsEntryMask(path2)));
  const unparsed = handlersOf(code).filter(
    ({ entity }) => userRoutes(code).leading.has(entity) && program.body(entity).failure
  );
  const resolving = callsOf2(code, ["handle_mm_fault"]).map(({ at }) => at);
  const seesFaults = paths.some(({ kind }) => kind === "page-fault");
  return [
    ...unknown(
      `The entry code does not show whether ${undecided[0]?.handler.entity.name}() is entered with interrupts on. ${CONFIG_HINT}`,
      undecided.flatMap(({ handler }) => handler.origin)
    ),
    ...unknown(
      "A handler could not be parsed.",
      unparsed.flatMap(({ origin }) => origin)
    ),
    ...unknown(
      `No way from an exception vector to the page fault handler was found. ${CONFIG_HINT}`,
      seesFaults ? [] : resolving
    ),
    ...unknown(
      `No exception handler that sends a signal was found. ${CONFIG_HINT}`,
      paths.length + resolving.length > 0 ? [] : [code.kconfig.entry]
    )
  ];
}
function inOrder(code, paths) {
  const hasIrqsOn = ({ handler, state }) => (state.irqs === "entry" ? handler.irqs : state.irqs) === "on";
  const good = examples(paths.filter(hasIrqsOn));
  const evidence = good.slice(0, EXAMPLES).flatMap(({ handler, kind, steps }) => {
    const note = `${kind === "signal" ? "sends its signal" : "handles the fault"} with interrupts on`;
    return [...handler.irqs === "on" ? handler.origin.slice(0, 1) : [], ...traceOf2(code, steps.slice(0, 1), note)];
  });
  const subject = good.length === 1 ? "The handler that sends a signal or handles a page fault does" : `All ${good.length} handlers that send a signal or handle a page fault do`;
  return good.length > 0 ? [{ status: "met", why: `${subject} so with interrupts and preemption enabled.`, evidence }] : [];
}
var signal_with_irqs_off_default2 = defineRule({
  id: "signal-with-irqs-off",
  requirement: "exception-handlers",
  summary: "An exception handler sends a signal or handles a page fault with interrupts or preemption off",
  page: signal_with_irqs_off_default,
  check({ code, report, prove }) {
    const paths = handlersOf(code).flatMap((handler) => pathsFrom(code, handler));
    const faultHandlers = new Set(paths.filter(({ kind }) => kind === "page-fault").map(({ handler }) => handler));
    for (const group of atomicGroups(code, paths)) {
      const common2 = group.find((path3) => isCommon2(code, path3, faultHandlers));
      const path2 = common2 ?? group[0];
      if (path2) report(toFault(code, path2, common2 ? "unmet" : "partial"));
    }
    for (const proof of [...doubts(code, paths), ...inOrder(code, paths)]) prove(proof);
  }
});

// rules/exception-handlers/sleep-before-irqs-on.md
var sleep_before_irqs_on_default = "# sleep-before-irqs-on\n\nA handler for an exception from user mode takes a `spinlock_t`, allocates memory or blocks while interrupts are still\nmasked from the exception.\n\nAll of these sleep on PREEMPT_RT. No line of the handler disables interrupts, so the fault is easy to miss.\n\nMove the call behind the line that enables interrupts. A lock that has to be taken earlier must be a `raw_spinlock_t`.\n\n## Wrong\n\n```c arch/demo/kernel/traps.c +\nstatic DEFINE_SPINLOCK(emulation_lock);\n\nasmlinkage void noinstr do_emulate(struct pt_regs *regs)\n{\n	irqentry_state_t state = irqentry_enter(regs);\n\n	scoped_guard(spinlock, &emulation_lock)\n		regs->pc += 4;\n	irqentry_exit(regs, state);\n}\n```\n\n## Right\n\n```c arch/demo/kernel/traps.c +\nstatic DEFINE_RAW_SPINLOCK(emulation_lock);\n\nasmlinkage void noinstr do_emulate(struct pt_regs *regs)\n{\n	irqentry_state_t state = irqentry_enter(regs);\n\n	scoped_guard(raw_spinlock, &emulation_lock)\n		regs->pc += 4;\n	irqentry_exit(regs, state);\n}\n```\n\n## Limits\n\nHandlers are found as for `signal-with-irqs-off`. In one that is reported there, this is only a note,\nsince one fix usually serves both.\n";

// rules/exception-handlers/sleep-before-irqs-on.ts
var MASKED = enteredWith(true);
var [CERTAIN2, LIKELY2] = [1, 3];
function maskedSleeps(code, sleeps, handler) {
  const { calls } = userRoutes(code).summaries.of(handler.entity, [], MASKED);
  const found = calls.filter((site) => sleeps.isExposed(site, MASKED) && site.weight.cost <= LIKELY2).flatMap((site) => {
    const isPathDependent = calls.some(({ call: call2, state }) => call2 === site.call && state.irqs === "on");
    const cost = site.weight.cost + Number(isPathDependent);
    return sleeps.at(site, MASKED).map((sleep) => ({ ...sleep, cost: sleep.cost + cost, when: and(handler.when, sleep.when) }));
  }).filter(({ kind, cost }) => kind !== "signal" && kind !== "page-fault" && cost <= LIKELY2).filter(({ blocksEverywhere, cost }) => !blocksEverywhere || cost === 0).filter(({ steps, when }) => !passesOtherHandler(code, handler, steps) && code.program.build.isPossible(when));
  const byCall = /* @__PURE__ */ new Map();
  for (const sleep of found.toSorted((one, other) => one.cost - other.cost))
    remember(byCall, sleep.steps.at(-1)?.call, () => sleep);
  return [...byCall.values()];
}
function toFault2(code, handler, { kind, steps, cost, when }) {
  const { does, why: why6 } = SLEEPS[kind];
  const { calls, at, trace } = blameEntryMask(
    code,
    handler,
    steps,
    `${spellCall(steps.at(-1)?.callee.name ?? "")} ${does}`
  );
  const confidence = handler.isCertain && cost <= CERTAIN2 ? "certain" : "likely";
  return {
    at,
    message: `${at.function}() calls ${spellCall(calls)} before it has enabled interrupts, and that ${does}.`,
    why: why6,
    fix: remedyFor(code, handler, calls),
    key: "masked",
    // The fix for the handler's signal may cure this too. If not, it is no new fault then.
    confidence: pathsFrom(code, handler).some(keepsEntryMask) ? "advice" : confidence,
    impact: confidence === "certain" ? "partial" : "none",
    trace,
    configuration: configurationOf(code, when)
  };
}
var sleep_before_irqs_on_default2 = defineRule({
  id: "sleep-before-irqs-on",
  requirement: "exception-handlers",
  summary: "An exception handler takes a sleeping lock or allocates before it has enabled interrupts",
  page: sleep_before_irqs_on_default,
  check({ code, report }) {
    const sleeps = code.sleeps.with(userRoutes(code).summaries);
    const byLine = /* @__PURE__ */ new Map();
    for (const handler of handlersOf(code).filter(({ irqs }) => irqs === "off")) {
      for (const fault2 of maskedSleeps(code, sleeps, handler).map((sleep) => toFault2(code, handler, sleep)))
        remember(byLine, `${fault2.at.file}:${fault2.at.line}`, () => fault2);
    }
    for (const fault2 of byLine.values()) report(fault2);
  }
});

// rules/exception-handlers/index.ts
var rules2 = [
  signal_with_irqs_off_default2,
  signal_from_breakpoint_callback_default2,
  sleep_before_irqs_on_default2,
  fault_ignores_atomic_default2,
  irqs_on_in_kernel_fault_default2
];

// rules/selects.ts
var SELECT = /^(\s+)select\s+(\w+)/;
var isDefined2 = ({ kconfig }, symbol3) => kconfig.definition(symbol3) !== void 0;
var withOptions = (options = []) => options.length > 0 ? ` with ${options.join(" and ")}` : " in some configurations";
function selectingLines({ kconfig, arch }, symbol3, given = true) {
  const lines = kconfig.selects(symbol3).flatMap(({ at, when }) => kconfig.truth(when, given) === "never" ? [] : [at]);
  const isOwn = ({ file }) => file.startsWith(`arch/${arch}/`);
  return [...lines.filter(isOwn), ...lines.filter((line) => !isOwn(line))];
}
function evidenceFor(code, symbol3, given) {
  const lines = selectingLines(code, symbol3, given);
  return lines.length > 0 ? lines : [code.kconfig.definition(symbol3) ?? code.kconfig.entry];
}
function addSelect({ tree }, entry, symbol3) {
  const below = (tree.read(entry.file) ?? "").split("\n").slice(entry.line);
  const end = below.findIndex((text) => /^[a-z]|^\s+help\s*$/.test(text));
  const lines = (end < 0 ? below : below.slice(0, end)).map((text, at) => {
    const [, indent = "	", selected] = SELECT.exec(text) ?? [];
    return { text, indent, selected, line: entry.line + 1 + at };
  });
  const edit = (line, replacement) => ({ file: entry.file, line, endLine: line, replacement });
  const own = lines.find(({ selected }) => selected === symbol3);
  if (own) return own.text.endsWith("\\") ? void 0 : edit(own.line, `${own.indent}select ${symbol3}`);
  const selects = lines.filter(({ selected }) => selected !== void 0);
  const before = selects.filter(({ selected = "", text }) => selected < symbol3 && !text.endsWith("\\"));
  const previous = before.toSorted((a, b) => (a.selected ?? "").localeCompare(b.selected ?? "", "en")).at(-1);
  if (previous) return edit(previous.line, `${previous.text}
${previous.indent}select ${symbol3}`);
  const [first] = selects;
  if (first) return edit(first.line, `${first.indent}select ${symbol3}
${first.text}`);
  const last = lines.findLast(({ text }) => /^\s+\w/.test(text));
  return last && edit(last.line, `${last.text}
${last.indent}select ${symbol3}`);
}
function findGap(code, { symbol: symbol3, given = true, entry = code.kconfig.entry }) {
  const { kconfig, arch } = code;
  const missing = and(given, not({ symbol: symbol3 }));
  if (kconfig.truth(missing) === "never") return void 0;
  const written = kconfig.selects(symbol3).find(({ at: at2 }) => at2.file.startsWith(`arch/${arch}/`))?.at;
  const at = selectingLines(code, symbol3, given).find(({ file }) => file.startsWith("arch/")) ?? written ?? entry;
  if (!isDefined2(code, symbol3)) {
    return { at, key: symbol3, impact: "unmet", lacks: `cannot have ${symbol3}, which this tree does not define` };
  }
  const gap = { at, key: symbol3, patch: addSelect(code, entry, symbol3) };
  if (kconfig.truth({ symbol: symbol3 }, given) === "never") {
    const lacks = written ? `selects ${symbol3} in no configuration with PREEMPT_RT` : `does not select ${symbol3}`;
    return { ...gap, impact: "unmet", lacks };
  }
  const configuration = kconfig.witness(missing);
  return { ...gap, impact: "partial", configuration, lacks: `lacks ${symbol3}${withOptions(configuration)}` };
}

// rules/forced-irq-threading/missing-forced-threading.md
var missing_forced_threading_default = '# missing-forced-threading\n\nSome configuration with `PREEMPT_RT=y` lacks `IRQ_FORCED_THREADING`.\n\nWithout it, interrupt handlers stay in hard-IRQ context even on RT. Most of them take a `spinlock_t`, which sleeps there.\n\nSelect it wherever `ARCH_SUPPORTS_RT` is selected. First give `IRQF_NO_THREAD` to the interrupts that must not be\nthreaded: clock events, perf and cascaded controllers.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select IRQ_FORCED_THREADING if SMP\n\nconfig SMP\n	bool "More than one CPU"\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select IRQ_FORCED_THREADING\n\nconfig SMP\n	bool "More than one CPU"\n```\n\n## Limits\n\nIt does not matter which entry holds the select, or under what condition, so long as every RT configuration gets it.\nIf only some do, the finding names options that lose it and the item is `partial`.\n';

// rules/forced-irq-threading/missing-forced-threading.ts
var symbol = "IRQ_FORCED_THREADING";
var missing_forced_threading_default2 = defineRule({
  id: "missing-forced-threading",
  requirement: "forced-irq-threading",
  summary: "An RT configuration lacks IRQ_FORCED_THREADING",
  page: missing_forced_threading_default,
  check({ code, report, prove }) {
    const found = findGap(code, { symbol });
    if (!found) return prove({ status: "met", why: `${symbol} is selected.`, evidence: evidenceFor(code, symbol) });
    const { lacks, ...gap } = found;
    report({
      ...gap,
      message: `${code.arch} ${lacks}.`,
      why: "Interrupt handlers then stay in hard-IRQ context, where the spinlock_t locks that they take must not sleep.",
      fix: `Select ${symbol} wherever ARCH_SUPPORTS_RT is selected, and mark the interrupts that must stay unthreaded with IRQF_NO_THREAD.`,
      confidence: "certain"
    });
  }
});

// src/syntax/c/directives.ts
var stretchesOf = annotation((entity) => {
  if (isMacro(entity) || !entity.text.slice(entity.bodyStart, entity.end).includes("#")) return [];
  const guards = new GuardStack();
  return bodyTokens(entity).flatMap((token) => {
    if (token.kind !== "directive") return [];
    const { keyword, rest } = readDirective(token);
    return guards.apply(keyword, rest) ? { at: token.at, when: guards.current } : [];
  });
});
var directivesAround = (entity, offset) => stretchesOf(entity).findLast(({ at }) => at < offset)?.when ?? true;

// src/port/written-at.ts
function writtenAt({ program }, entity, at, word) {
  const first = new Lexer(program.build.file(entity.file).text, entity.generatedAt ?? at).next();
  const names = new Set(first.text !== word ? [first.text] : []);
  for (const name of names) {
    for (const macro of program.linker.inHeaders(name, entity.file).filter((one) => isMacro(one) && !isGeneric(one.file))) {
      const tokens = bodyTokens(macro);
      const own = tokens.find(({ text }) => text === word);
      if (own) return program.placeOf(macro, own.at);
      for (const { kind, text } of tokens) if (kind === "name") names.add(text);
    }
  }
  return program.placeOf(entity, at);
}

// src/port/stores.ts
var MAX_ALIASES = 3;
var storesIn = (body) => body.nodes.flatMap(
  (node) => node.target && node.value ? { body, node, target: node.target, value: node.value } : []
);
var memberOf = ({ target }) => target.kind === "member" ? target.name : void 0;
var operatorOf = ({ target, value }) => value.kind === "binary" && value.left === target ? value.operator : "=";
var isSetter = (store) => operatorOf(store) === "=";
var isInitialiser = ({ body }) => body.entity.kind !== "function" && !isMacro(body.entity);
function placeOfStore(code, store) {
  const { entity } = store.body;
  const isInMacro = entity.generatedAt !== void 0 && isInitialiser(store);
  return isInMacro ? writtenAt(code, entity, store.node.at, memberOf(store) ?? "") : code.program.placeOf(entity, store.node.at);
}
var builtWhen = ({ program: { build } }, entity, at) => and(build.conditionOf(entity), build.settle(directivesAround(entity, at), entity.file));
var conditionOfStore = (code, { body, node }) => builtWhen(code, body.entity, node.at);
var registers = ({ nodes }) => nodes.some(({ call: call2 }) => call2 && calledName(call2)?.includes("register"));
function bodiesNaming2({ program }, file, words2, hint) {
  const source = program.build.file(file);
  const naming = words2.flatMap((word) => source.mentioning(word));
  const found = new Set(hint ? naming.filter((entity) => hint.test(textOf(entity))) : naming);
  for (const macro of found) if (isMacro(macro)) for (const user of source.mentioning(macro.name)) found.add(user);
  const hasBody = (entity) => ["function", "variable", "invocation"].includes(entity.kind) || entity.kind === "macro" && isCalled(entity);
  const isCalled = (macro) => !program.isExpanded(macro) && source.mentioning(macro.name).every(({ kind }) => kind !== "invocation");
  return [...found].filter((entity) => hasBody(entity) && program.build.isLive(entity)).sort((one, other) => (one.generatedAt ?? one.start) - (other.generatedAt ?? other.start)).map((entity) => program.body(entity));
}
function storesTo(code, file, members) {
  const hint = new RegExp(`[.>]\\s*(?:${members.join("|")})\\s*[|&]?=`);
  return bodiesNaming2(code, file, members, hint).flatMap(storesIn).filter((store) => members.includes(memberOf(store) ?? "")).filter((store) => code.program.build.isPossible(conditionOfStore(code, store)));
}
var rows = /* @__PURE__ */ new WeakMap();
var rowCount = 0;
function pathOf(object, body, aliases = 0) {
  const plain2 = withoutCasts(object);
  if (plain2.kind === "unary") return pathOf(plain2.operand, body, aliases);
  if (plain2.kind === "member") return [...pathOf(plain2.object, body, aliases), plain2.name];
  if (plain2.kind === "index") {
    const row = plain2.index.kind === "opaque" ? remember(rows, plain2, () => rowCount++) : format(plain2.index);
    return [...pathOf(plain2.object, body, aliases), `#${row}`];
  }
  if (plain2.kind === "call" && body.entity.kind === "variable") return [body.entity.name];
  if (plain2.kind === "call" && accessed(plain2) !== plain2) return pathOf(accessed(plain2), body, aliases);
  const isAddress = (value) => value.kind !== "name" && value.kind !== "member" && accessed(value) !== value;
  const values = plain2.kind === "name" && aliases < MAX_ALIASES ? valuesGivenTo(plain2.name, body) : [];
  const [first, ...others] = values.map(withoutCasts).filter(isAddress);
  const isAlias = first && others.every((other) => format(other) === format(first));
  return isAlias ? pathOf(first, body, aliases + 1) : [format(plain2)];
}
function objectsIn(code, file, members) {
  const objects = /* @__PURE__ */ new Map();
  for (const store of storesTo(code, file, members)) {
    const { body, target } = store;
    if (target.kind !== "member") continue;
    const path2 = pathOf(target.object, body);
    const [root = ""] = path2;
    const isAnonymous = !isInitialiser(store) && (body.locals.has(root) || root.includes("("));
    remember(objects, `${isAnonymous ? body.entity.name : ""} ${path2.join()}`, () => ({
      name: path2.map((part, depth) => part.startsWith("#") ? "[]" : depth > 0 ? `.${part}` : part).join(""),
      type: code.program.types.typeNameOf(target.object, body) || void 0,
      isAnonymous,
      stores: []
    })).stores.push(store);
  }
  return [...objects.values()];
}
var storesOf = ({ stores }, member) => stores.filter((store) => memberOf(store) === member);
function likelyStoresOf(object, member, others) {
  const canBeSame = (other) => (other.isAnonymous || object.isAnonymous) && (other.type === object.type || other.type === void 0 || object.type === void 0) && ![other, object].every((one) => storesOf(one, member).some(isSetter));
  return others.filter((other) => other === object || canBeSame(other)).flatMap((other) => storesOf(other, member));
}
function byBody(stores) {
  const groups = /* @__PURE__ */ new Map();
  for (const store of stores) addTo(groups, store.body, store);
  return groups;
}
function functionsBehind(code, value, body, depth = 0) {
  const { program, uses } = code;
  const object = accessed(value);
  const { file } = body.entity;
  const among = (stores) => [
    ...new Set(
      stores.flatMap(({ node, body: own }) => node.value ? functionsBehind(code, node.value, own, depth + 1) : [])
    )
  ];
  if (depth > MAX_ALIASES + 1) return [];
  if (object.kind === "member") {
    const slot = program.types.slotOf(object, body);
    return among(slot ? uses.slotStores(slot, neighbours(file)) : storesTo(code, file, [object.name]));
  }
  if (object.kind !== "name") return [];
  const isOurs = ({ target }) => rootOf2(target) === object.name;
  const position = body.parameters.findIndex(({ name }) => name === object.name);
  const passed = (position < 0 ? [] : uses.callers(body.entity, neighbours(file))).flatMap(
    ({ call: call2, body: caller }) => call2.values.slice(position, position + 1).flatMap((given) => functionsBehind(code, given, caller, depth + 1))
  );
  if (body.locals.has(object.name)) return [.../* @__PURE__ */ new Set([...passed, ...among(storesIn(body).filter(isOurs))])];
  const { targets, pointer } = program.named(object.name, file);
  if (!pointer) return targets.filter(({ kind }) => kind === "function");
  return among(bodiesNaming2(code, file, [object.name]).flatMap(storesIn).filter(isOurs));
}
function rootOf2(target) {
  const object = accessed(target);
  if (object.kind === "member" && object.name.startsWith("#")) return rootOf2(object.object);
  return object.kind === "name" ? object.name : void 0;
}
var MAX_NEIGHBOURS = 12;
var neighbours = (file) => (paths) => {
  const near2 = paths.filter((path2) => path2.startsWith("arch/") || folderOf(path2) === folderOf(file));
  return near2.length <= MAX_NEIGHBOURS ? near2 : near2.filter((path2) => path2 === file);
};

// rules/forced-irq-threading/duties.ts
var DISPATCHERS = [
  "generic_handle_{domain_irq,irq,irq_desc}",
  "handle_{irq_desc,domain_irq,{simple,level,edge,fasteoi,percpu}_irq}"
].flatMap(expandBraces);
var DUTIES = [
  {
    id: "clock-event",
    does: "runs a clock event",
    why: "The tick and the hrtimers expect hard-IRQ context, and the scheduler that would run the thread depends on them.",
    calls: ["legacy_timer_tick", "update_process_times", "tick_handle_periodic", "hrtimer_interrupt"],
    slot: "clock_event_device.event_handler"
  },
  {
    id: "perf",
    does: "takes perf samples",
    why: "A thread has no interrupted registers to sample, and perf relies on disabled interrupts to keep events in place.",
    calls: ["perf_event_overflow", "perf_sample_event_took", "perf_aux_output_end"]
  },
  {
    id: "ipi",
    does: "serves an inter-processor interrupt",
    why: "Cross-CPU calls and reschedules must run on the target CPU with interrupts off, while the sender may spin.",
    calls: [
      ...expandBraces("generic_smp_call_function{,_single}_interrupt"),
      "scheduler_ipi",
      "irq_work_run",
      "ipi_mux_process",
      "tick_receive_broadcast"
    ]
  },
  {
    id: "cascade",
    does: "dispatches the interrupts of a cascaded controller",
    why: "The flow handlers that it calls expect interrupts to be off, and in a thread on PREEMPT_RT they are on.",
    calls: DISPATCHERS,
    slot: "irq_desc.handle_irq"
  },
  {
    id: "registers",
    does: "reads the interrupted registers",
    why: "get_irq_regs() returns NULL in a thread.",
    calls: ["get_irq_regs"],
    isLikely: true
  },
  {
    id: "counter",
    does: "updates a PMU's counters",
    why: "perf relies on disabled interrupts to keep a PMU's handler and its callbacks apart, and a thread on PREEMPT_RT runs with them on.",
    calls: expandBraces("local64_{add,set,xchg,cmpxchg,try_cmpxchg}"),
    within: "perf_event",
    isLikely: true
  }
];
var MAX_DEPTH7 = 8;
var DECISIVE = ["clock-event", "perf"];
function readsOf({ program }, summary, label) {
  const { body } = summary;
  const member = label.slice(label.indexOf(".") + 1);
  if (!textOf(body.entity).includes(member)) return [];
  return body.nodes.toReversed().flatMap((node) => {
    let isRead = false;
    const expression3 = node.kind === "call" ? node.call : node.value;
    if (expression3)
      walk(expression3, (part) => {
        isRead ||= part.kind === "member" && part.name === member && program.types.slotOf(part, body)?.label === label;
      });
    return (isRead ? summary.sitesAt(node) : []).map(({ state }) => ({
      at: node.at,
      context: contextAt(ANY_CONTEXT, state)
    }));
  });
}
var isMeantForThreads = ({ primitive, callee: { name, targets } }) => primitive?.tests === "hardirq" || name === "handle_nested_irq" || targets.length === 0 && !!classOf(name)?.includes("irq");
function ownDuties(code, summary, way) {
  const { entity } = way;
  return DUTIES.filter(({ within }) => !within || entity.text.includes(within)).flatMap((duty) => {
    const calls = summary.calls.filter(({ callee }) => !callee.pointer && duty.calls.includes(callee.name)).map(({ call: call2, state }) => ({ at: call2.at, context: contextAt(ANY_CONTEXT, state) }));
    return [...calls, ...duty.slot ? readsOf(code, summary, duty.slot) : []].map(({ at, context }) => ({
      duty,
      trace: [...way.trace, code.program.placeOf(entity, at)],
      isGuess: way.isGuess,
      copesWithThread: duty.id === "cascade" && (way.copesWithThread || way.context.irqsOff || context.irqsOff)
    }));
  });
}
var isDutyCall = (name) => DUTIES.some(({ calls }) => calls.includes(name));
var DUTY_WORDS = DUTIES.flatMap(({ calls, slot }) => [...calls, ...slot?.split(".").slice(1) ?? []]);
var namesDuty = (entity) => DUTY_WORDS.some((word) => textOf(entity).includes(word));
function isHelper(target, handler) {
  const { file } = target;
  if (file === handler.file) return true;
  if (isGeneric(file) || isPublicHeader(file) && !namesDuty(target)) return false;
  return [handler.file, file].some((path2) => path2.startsWith("arch/")) || file.startsWith(`${folderOf(handler.file)}/`);
}
function targetsOf(code, { call: call2, body }, handler) {
  const { name, pointer, targets } = code.program.callee(call2, body);
  if (isDutyCall(name)) return [];
  return (pointer ? functionsBehind(code, pointer, body) : targets).filter(
    (one) => isHelper(one, handler) || isDutyCall(one.name)
  );
}
function promisingBelow(code, handler) {
  const depths = /* @__PURE__ */ new Map([[handler, 0]]);
  const callers = /* @__PURE__ */ new Map();
  for (const [entity, depth] of depths) {
    const steps = depth < MAX_DEPTH7 && !isDutyCall(entity.name) ? code.uses.callsIn(entity) : [];
    for (const target of steps.flatMap((step2) => targetsOf(code, step2, handler))) {
      addTo(callers, target, entity);
      if (!depths.has(target)) depths.set(target, depth + 1);
    }
  }
  const hasDuty = (entity) => namesDuty(entity) || code.program.body(entity).nodes.some(({ call: call2 }) => call2 && isDutyCall(calledName(call2) ?? ""));
  const promising = new Set([...depths.keys()].filter((entity) => isDutyCall(entity.name) || hasDuty(entity)));
  for (const entity of promising) for (const caller of callers.get(entity) ?? []) promising.add(caller);
  return promising;
}
function stepsFrom(code, summary, way, handler) {
  return summary.calls.flatMap(
    (site) => targetsOf(code, site, handler).map((entity, _position, targets) => ({
      ...way,
      entity,
      context: contextAt(way.context, site.state),
      trace: [...way.trace, code.program.placeOfStep(site)],
      isGuess: way.isGuess || site.callee.pointer !== void 0 && targets.length > 1
    }))
  );
}
function explore(code, handler) {
  const found = [];
  const promising = promisingBelow(code, handler);
  const ways = [{ entity: handler, context: ANY_CONTEXT, trace: [], isGuess: false, copesWithThread: false }];
  const seen = [/* @__PURE__ */ new Set([handler]), /* @__PURE__ */ new Set()];
  for (const entered of ways) {
    if (!promising.has(entered.entity)) continue;
    const named = DUTIES.find(({ calls }) => calls.includes(entered.entity.name));
    if (named) found.push({ ...entered, duty: named });
    if (named) continue;
    const summary = code.summaries.of(entered.entity);
    const way = { ...entered, copesWithThread: entered.copesWithThread || summary.calls.some(isMeantForThreads) };
    found.push(...ownDuties(code, summary, way));
    if (found.some(({ duty }) => DECISIVE.includes(duty.id))) break;
    for (const next of way.trace.length < MAX_DEPTH7 ? stepsFrom(code, summary, way, handler) : []) {
      const known11 = seen[Number(next.context.irqsOff)];
      if (!known11.has(next.entity)) ways.push(next);
      known11.add(next.entity);
    }
  }
  return DUTIES.flatMap((duty) => {
    const own = found.filter((one) => one.duty === duty);
    return own.find(({ copesWithThread }) => !copesWithThread) ?? own[0] ?? [];
  });
}
var known3 = /* @__PURE__ */ new WeakMap();
function dutiesOf(code, handler) {
  const ofCode = remember(known3, code, () => /* @__PURE__ */ new Map());
  return remember(ofCode, handler, () => explore(code, handler));
}

// rules/forced-irq-threading/exemption.ts
var EXEMPTING = ["IRQF_NO_THREAD", "IRQF_PERCPU", "IRQF_ONESHOT", "IRQF_TIMER"];
var isExempt = ({ names }) => names.some((name) => EXEMPTING.includes(name));
var isThreaded = (variant) => variant.isComplete && !isExempt(variant);
var staysHard = ({ isThreadFunction, flags = [] }) => !isThreadFunction && flags.every(isExempt);
var isUntraced = ({ flags = [] }) => flags.some((variant) => !variant.isComplete && !isExempt(variant));
function threading(code, { step: step2, flags = [], isThreadFunction }) {
  const built = builtWhen(code, step2.body.entity, step2.call.at);
  if (isThreadFunction) return { when: built, isSure: true };
  const threaded = flags.filter(isThreaded);
  const others = or(...flags.filter((variant) => !isThreaded(variant)).map(({ when }) => when));
  return {
    when: and(built, or(...threaded.map(({ when }) => when))),
    isSure: threaded.some(({ when }) => !code.program.build.isPossible(and(built, when, others)))
  };
}

// src/port/flags/variants.ts
var NO_FLAGS = { names: [], isComplete: true, when: true, via: [] };
var UNTRACED = { ...NO_FLAGS, isComplete: false };
var MAX_VARIANTS2 = 64;
var isZero = ({ names, isComplete: isComplete2 }) => isComplete2 && names.length === 0;
var viaKey = ({ via }) => via.map(({ body, call: call2 }) => `${body.entity.file}:${call2.at}`).join();
var termsOf = (condition) => typeof condition === "object" && "and" in condition ? condition.and.flatMap(termsOf) : [condition];
function either(one, other) {
  const [left, right] = [termsOf(one), termsOf(other)];
  const shared = left.filter((term) => right.includes(term));
  const [first = true, second = true] = [left, right].map(
    (terms) => and(...terms.filter((term) => !shared.includes(term)))
  );
  return and(...shared, not(first) === second || not(second) === first || or(first, second));
}
function union(...lists) {
  const distinct = /* @__PURE__ */ new Map();
  for (const variant of lists.flat()) {
    const key = `${variant.names.toSorted().join()} ${variant.isComplete} ${viaKey(variant)}`;
    const known11 = distinct.get(key);
    distinct.set(key, known11 && known11 !== variant ? { ...known11, when: either(known11.when, variant.when) } : variant);
  }
  return distinct.size > MAX_VARIANTS2 ? [UNTRACED] : [...distinct.values()];
}
function pairs(left, right, join) {
  const pair = (a, b) => ({
    ...join(a, b),
    when: and(a.when, b.when),
    via: a.via.length > 0 ? a.via : b.via
  });
  return union(left.flatMap((a) => right.map((b) => pair(a, b))));
}
var setFlags = (left, right) => pairs(left, right, (a, b) => ({
  names: [.../* @__PURE__ */ new Set([...a.names, ...b.names])],
  isComplete: a.isComplete && b.isComplete
}));
var clearFlags = (left, right) => pairs(left, right, (a, b) => ({
  names: a.names.filter((name) => !b.names.includes(name)),
  isComplete: a.isComplete
}));
var keepFlags = (left, right) => pairs(left, right, (a, b) => ({
  names: [.../* @__PURE__ */ new Set([...a.names, ...b.names])].filter(
    (name) => [a, b].every(({ names, isComplete: isComplete2 }) => !isComplete2 || names.includes(name))
  ),
  isComplete: a.isComplete || b.isComplete
}));
var onlyWhen = (build, variants, condition) => condition === true ? variants : variants.map((variant) => ({ ...variant, when: and(variant.when, condition) })).filter(({ when }) => build.isPossible(when));

// src/port/flags/flow.ts
var UNSET = { ...NO_FLAGS, names: ["<unset>"] };
var withoutUnset = (variants) => variants.filter(({ names }) => !names.includes("<unset>"));
function optionTested({ program }, { kind, value }, { entity }) {
  if (kind !== "branch") return void 0;
  if (value?.kind === "config") return program.build.settle(value.condition, entity.file);
  return value?.kind === "call" && calledName(value) === "force_irqthreads" ? true : void 0;
}
function flow(code, body, entry, end, transfer) {
  const nodes = body.nodes.slice(0, end);
  const states = [entry];
  const hasLoop = nodes.some(({ id, next }) => next.some((other) => other.id <= id));
  for (const node of hasLoop ? [...nodes, ...nodes] : nodes) {
    const before = states[node.id] ?? [];
    const option = before.length > 0 ? optionTested(code, node, body) : void 0;
    for (const [side, next] of before.length > 0 ? node.next.entries() : []) {
      const taken = option === void 0 || (side === 0 ? option : not(option));
      const after = onlyWhen(code.program.build, transfer(node, before, side), taken);
      const known11 = next && states[next.id];
      if (next && known11 !== after) states[next.id] = known11 ? union(known11, after) : after;
    }
  }
  return states;
}

// src/port/flags/reader.ts
var MAX_DEPTH8 = 24;
var MAX_STEPS = 2e3;
var isAddressOf = (value, spelling) => value.kind === "unary" && value.operator === "&" && format(value.operand) === spelling;
var FlagReader = class {
  constructor(code, family) {
    this.code = code;
    this.family = family;
  }
  code;
  family;
  depth = 0;
  steps = 0;
  /** The values of one of a call's arguments; none if RT never gets to the call. */
  argument({ body, call: call2 }, position, known11) {
    const node = body.nodes.find((one) => one.call === call2);
    return node ? this.whereReached(call2.values[position], { body, node, known: known11 }) : [];
  }
  /** The values that a member or a global has after these stores, which can lie in several functions. */
  outcome(stores) {
    const rank = ([, own]) => own.some(isInitialiser) ? 0 : own.some(isSetter) ? 1 : 2;
    let variants;
    let initial = [UNSET];
    for (const group of [...byBody(stores)].sort((one, other) => rank(one) - rank(other))) {
      const [body, own] = group;
      const after = this.after(body, own, rank(group) === 2 ? variants ?? [NO_FLAGS] : initial);
      const isSure = registers(body) || own.every((store) => operatorOf(store) === "|");
      const replaces = isSure && (rank(group) === 2 || variants === initial);
      variants = replaces ? after : union(variants ?? [], after);
      if (rank(group) === 0) initial = variants;
    }
    return variants ?? [NO_FLAGS];
  }
  /** Whether a store names a flag of the family. */
  namesFlag({ value }) {
    let isFound = false;
    walk(value, (part) => (isFound ||= part.kind === "name" && this.isFlag(part.name)) || void 0);
    return isFound;
  }
  isFlag(name) {
    return this.family.prefixes.some((prefix) => name.startsWith(prefix));
  }
  onlyAt(variants, { entity }, at) {
    const { build } = this.code.program;
    return onlyWhen(build, variants, build.settle(directivesAround(entity, at), entity.file));
  }
  whereReached(value, site) {
    const { body, node } = site;
    const reached = flow(this.code, body, [NO_FLAGS], node.id, (_node, before) => before)[node.id] ?? [];
    return reached.length > 0 ? setFlags(reached, value ? this.read(value, site) : [UNTRACED]) : [];
  }
  read(expression3, site) {
    if (this.depth === 0) this.steps = 0;
    if (this.depth > MAX_DEPTH8 || ++this.steps > MAX_STEPS) return [UNTRACED];
    this.depth++;
    const variants = this.evaluate(withoutCasts(expression3), site);
    this.depth--;
    return variants;
  }
  evaluate(value, site) {
    switch (value.kind) {
      case "number":
        return [value.value === 0 ? NO_FLAGS : UNTRACED];
      case "name":
        return site.known?.get(value.name) ?? this.onlyAt(this.name(value, site), site.body, value.at);
      case "member":
        return site.known?.get(format(value)) ?? this.member(value, site);
      case "call":
        return this.call(value, site);
      case "binary": {
        const { operator, left } = value;
        const right = withoutCasts(value.right);
        if (operator === "|" || operator === "+") return setFlags(this.read(left, site), this.read(right, site));
        if (operator !== "&") return [UNTRACED];
        return right.kind === "unary" && right.operator === "~" ? clearFlags(this.read(left, site), this.read(right.operand, site)) : keepFlags(this.read(left, site), this.read(right, site));
      }
      default:
        return [UNTRACED];
    }
  }
  name(value, site) {
    const { name } = value;
    const { body } = site;
    const { program } = this.code;
    if (body.locals.has(name)) {
      const position = body.parameters.findIndex((parameter) => parameter.name === name);
      const entry = position < 0 ? [UNSET] : site.argument?.(position) ?? this.fromCallers(body.entity, position);
      return this.local(name, site, entry);
    }
    const definitions = program.linker.link(name, body.entity.file);
    const isSum = (one) => one.kind === "constant" && (one.file.endsWith(".c") || bodyTokens(one).some(({ text }) => this.isFlag(text)));
    if (this.isFlag(name) && !definitions.some(isSum)) return [{ ...NO_FLAGS, names: [name] }];
    const variable = definitions.find(({ kind }) => kind === "variable");
    if (!variable) return this.results(definitions.filter(isMacro));
    const stores = bodiesNaming2(this.code, variable.file, [name]).filter((other) => other.entity === variable || !other.locals.has(name)).flatMap(storesIn).filter(({ target }) => format(target) === name);
    return stores.some(isSetter) ? this.outcome(stores) : setFlags(this.outcome(stores), [UNTRACED]);
  }
  call(call2, site) {
    const { name, targets } = this.code.program.callee(call2, site.body);
    if (this.family.neutralCalls?.includes(name)) return [NO_FLAGS];
    const argument2 = (position) => {
      const value = call2.values[position];
      return value ? this.read(value, site) : [UNTRACED];
    };
    return this.results(
      targets.filter(({ file }) => !isGeneric(file)),
      argument2
    );
  }
  /** What some functions or macros give, each in the configurations that define it. */
  results(definitions, argument2) {
    const { program } = this.code;
    const found = definitions.flatMap((entity) => {
      const body = program.body(entity);
      const values = body.nodes.flatMap(
        (node) => node.kind === "return" ? this.whereReached(node.value, { body, node, argument: argument2 }) : []
      );
      return onlyWhen(program.build, values, program.build.settle(entity.when, entity.file));
    });
    return found.length > 0 ? union(found) : [UNTRACED];
  }
  fromCallers(callee, position) {
    const steps = this.code.uses.callers(callee, (paths) => paths.filter((path2) => neighbours(callee.file)([path2]).length > 0)).filter(({ body }) => body.entity !== callee);
    if (steps.length === 0) return [UNTRACED];
    return union(
      steps.flatMap((step2) => this.argument(step2, position).map((one) => ({ ...one, via: [step2, ...one.via] })))
    );
  }
  member(value, site) {
    const { program, uses } = this.code;
    const { body, node } = site;
    const spelling = format(value);
    const isSetHere = storesIn(body).some(
      (store) => store.node.id < node.id && isSetter(store) && format(store.target) === spelling
    );
    if (isSetHere) return this.local(spelling, site, [UNSET]);
    const slot = program.types.slotOf(value, body);
    if (!slot) return [UNTRACED];
    const nodes = uses.slotStores(slot, (paths) => paths.filter((path2) => path2 === body.entity.file));
    const stores = nodes.flatMap((one) => storesIn(one.body).filter((store) => store.node === one.node));
    const omitting = this.initialisersWithout(slot, stores);
    const variants = this.outcome(stores);
    if (!stores.some(isSetter)) return omitting ? variants : setFlags(variants, [UNTRACED]);
    const inRows = stores.every(isInitialiser) ? stores.flatMap((store) => this.outcome([store])) : void 0;
    return inRows ? union(inRows, omitting?.length ? [NO_FLAGS] : []) : variants;
  }
  /**
   * The objects that leave a member at zero. Undefined if the member can be set in ways that are no store in its file:
   * by other files, or through its address.
   */
  initialisersWithout({ file, tag = "", name }, stores) {
    const isHandedOut = ({ nodes }) => nodes.some(
      ({ call: call2 }) => call2?.values.some((one) => one.kind === "unary" && one.operand.kind === "member" && one.operand.name === name)
    );
    if (!file.endsWith(".c") || bodiesNaming2(this.code, file, [name]).some(isHandedOut)) return void 0;
    return bodiesNaming2(this.code, file, [tag]).filter(
      (body) => body.entity.kind === "variable" && body.locals.get(body.entity.name)?.type.name === `struct ${tag}` && !stores.some((store) => store.body === body)
    );
  }
  /** The values that a variable or a member has at a site, from the assignments on the way there. */
  local(spelling, site, entry) {
    const { body, node: goal } = site;
    const stores = storesIn(body).filter(({ target }) => format(target) === spelling);
    const states = flow(this.code, body, entry, goal.id, (node, before, side) => {
      if (node.call?.values.some((value2) => isAddressOf(value2, spelling)))
        return [...withoutUnset(before), UNTRACED].map((one) => ({ ...one, isComplete: false }));
      if (node.kind === "branch" && node.value) {
        const test = node.value;
        if (format(test) === spelling) return before.filter((one) => !one.isComplete || isZero(one) === (side === 1));
        const isChoice = stores.some((store2) => store2.node === node.next[0] && format(store2.value) === format(test));
        const tested = isChoice && side === 1 ? this.read(test, { ...site, node }) : [UNTRACED];
        return tested.some(({ names }) => names.length === 0) ? before : [];
      }
      const store = stores.find((one) => one.node === node);
      if (!store) return before;
      const after = this.stored(store, before, site);
      const { kind, value, next } = body.nodes[node.id - 1];
      const isNonzero = kind === "branch" && next[0] === node && value && format(value) === format(store.value);
      return isNonzero ? after.filter((one) => !isZero(one)) : after;
    });
    return withoutUnset(states[goal.id] ?? []);
  }
  stored(store, before, outer) {
    const { body, node, target, value } = store;
    const known11 = new Map([...outer?.known ?? [], [format(target), before]]);
    const values = this.read(value, { ...outer, body, node, known: known11 });
    const reached = before.map(({ when }) => when).reduce(either);
    return this.onlyAt(isSetter(store) ? onlyWhen(this.code.program.build, values, reached) : values, body, node.at);
  }
  /** The values where a body is done with its last store. The paths that give up before do not count. */
  after(body, stores, entry) {
    const last = Math.max(...stores.map(({ node }) => node.id));
    const states = flow(this.code, body, entry, last + 1, (node, before, side) => {
      const store = stores.find((one) => one.node === node);
      const isGoto = node.kind === "jump" && node.id > 0 && (node.next[side]?.id ?? 0) > last;
      return isGoto ? [] : store ? this.stored(store, before) : before;
    });
    const ends = states.filter(
      (_state, id) => id > last || body.nodes[id]?.kind === "return" && body.entity.kind !== "function"
    );
    return withoutUnset(union(...ends.map((state) => state ?? [])));
  }
};

// rules/forced-irq-threading/requests.ts
var IRQ_FLAGS = {
  prefixes: ["IRQF_", "__IRQF_", "IRQ_TYPE_"],
  neutralCalls: ["irq_get_trigger_type", "irqd_get_trigger_type"]
};
var SET_UPS2 = ["setup_irq", "setup_percpu_irq"];
var LINE_MARKERS = ["irq_set_nothread", "irq_set_status_flags", "irq_modify_status"];
var REQUESTS = [
  ...[...REGISTRATIONS.keys()].filter((name) => /request_|_to_irqhandler$|^register_nmi/.test(name)),
  ...SET_UPS2
];
function lastName(expression3) {
  const object = expression3 && designated(expression3);
  return object && ("name" in object ? object.name : format(object));
}
function plain(code, step2, handler, body = step2.body) {
  return {
    step: step2,
    at: code.program.placeOfStep(step2),
    isThreadFunction: false,
    isPlaceholder: lastName(handler) === "no_action" && hasAttribute(body.entity, /\b__init\b/),
    handlers: () => handler ? functionsBehind(code, handler, body) : []
  };
}
function isMarked(code, { entity }, line) {
  return bodiesNaming2(code, entity.file, LINE_MARKERS).flatMap((body) => code.uses.callsIn(body.entity)).filter(({ call: call2 }) => LINE_MARKERS.includes(calledName(call2) ?? "") && lastName(call2.values[0]) === lastName(line)).some(
    ({ call: { values } }) => values.length === 1 || format(values.at(-1)).includes("IRQ_NOTHREAD")
  );
}
function byCaller(code, step2, handler, position) {
  const groups = /* @__PURE__ */ new Map();
  for (const variant of new FlagReader(code, IRQ_FLAGS).argument(step2, position))
    addTo(groups, viaKey(variant), variant);
  return [...groups.values()].map((flags) => {
    const via = flags[0]?.via ?? [];
    let [passed, { body }] = [handler, step2];
    for (const caller of via) {
      const index = body.parameters.findIndex(({ name }) => passed?.kind === "name" && name === passed.name);
      if (index >= 0 && calledName(caller.call) === body.entity.name)
        [passed, body] = [caller.call.values[index], caller.body];
    }
    return { ...plain(code, step2, passed, body), at: code.program.placeOfStep(via.at(-1) ?? step2), flags };
  });
}
function ofObjects(code, step2, files, { handlerMember, flagsMember, fits, read }) {
  return files.flatMap((file) => {
    const objects = objectsIn(code, file, [handlerMember, flagsMember]).filter(fits);
    return objects.flatMap((object) => {
      const stores = likelyStoresOf(object, flagsMember, objects);
      const flags = read(new FlagReader(code, IRQ_FLAGS).outcome(stores));
      return storesOf(object, handlerMember).map((store) => ({
        ...plain(code, step2, store.value, store.body),
        at: placeOfStore(code, stores.find(isSetter) ?? store),
        flags
      }));
    });
  });
}
var endsIn = ({ name }, last) => name.replaceAll("[]", "").split(".").at(-1) === last;
function carried(code, step2, handler, position, files) {
  if (handler?.kind !== "member") return [];
  const { body, call: call2 } = step2;
  const members = [];
  const collect = (value, isArgument) => value && walk(value, (part) => {
    if (part.kind === "member" && format(part.object) === format(handler.object)) members.push(part);
    if (part.kind !== "name" || !isArgument) return;
    for (const node of body.nodes) if (node.target && format(node.target) === part.name) collect(node.value, false);
  });
  collect(call2.values[position], true);
  const flags = members.find(({ name }) => name !== handler.name);
  if (!flags) return [];
  const type = code.program.types.typeNameOf(handler.object, body);
  const words2 = [lastName(handler.object) ?? "", type?.replace("struct ", "") ?? ""].filter(Boolean);
  const naming = files.filter((file) => words2.some((word) => code.program.build.file(file).text.includes(word)));
  return ofObjects(code, step2, naming, {
    handlerMember: handler.name,
    flagsMember: flags.name,
    fits: (object) => type && object.type ? object.type === type : endsIn(object, lastName(handler.object)),
    read: (own) => new FlagReader(code, IRQ_FLAGS).argument(step2, position, /* @__PURE__ */ new Map([[format(flags), own]]))
  });
}
function ofAction(code, step2, files) {
  const action = lastName(step2.call.values[1]) ?? "";
  return ofObjects(
    code,
    step2,
    files.filter((file) => code.program.build.file(file).text.includes(action)),
    {
      handlerMember: "handler",
      flagsMember: "flags",
      fits: (object) => object.type === "struct irqaction" && endsIn(object, action),
      read: (own) => calledName(step2.call) === "setup_irq" ? own : void 0
    }
  );
}
function ofCall(code, step2, { argument: argument2, flags, context }, files) {
  const { values } = step2.call;
  const handler = values[argument2];
  if (lastName(handler) === "NULL") return [];
  if (flags === void 0 || isMarked(code, step2.body, values[argument2 - 1]))
    return [{ ...plain(code, step2, handler), isThreadFunction: context === "thread" }];
  const ofObject = carried(code, step2, handler, flags, files);
  return ofObject.length > 0 ? ofObject : byCaller(code, step2, handler, flags);
}
function requestsIn(code, { entity }, files) {
  return code.uses.callsIn(entity).flatMap((step2) => {
    const name = calledName(step2.call) ?? "";
    if (SET_UPS2.includes(name)) return ofAction(code, step2, files);
    const forms = REQUESTS.includes(name) ? REGISTRATIONS.get(name) : void 0;
    return forms?.flatMap((form) => ofCall(code, step2, form, files)) ?? [];
  });
}

// rules/forced-irq-threading/threaded-low-level-irq.md
var threaded_low_level_irq_default = '# threaded-low-level-irq\n\nAn interrupt handler that has to stay in hard-IRQ context is requested in a way that lets PREEMPT_RT move it into a\nthread, where it runs with interrupts on.\n\nA handler is recognised by what it reaches, through helpers, tables and the driver\'s own operations:\n\n| It reaches                                              | It is                 | In a thread                                      |\n| ------------------------------------------------------- | --------------------- | ------------------------------------------------ |\n| `->event_handler`, `legacy_timer_tick()`                | a clock event         | the tick depends on the scheduler that it drives |\n| `scheduler_ipi()`, `generic_smp_call_function_*()`      | an IPI                | cross-CPU calls run late and with interrupts on  |\n| `perf_event_overflow()`, `get_irq_regs()`               | a sampling interrupt  | there are no interrupted registers               |\n| `generic_handle_irq()`, `generic_handle_domain_irq()`   | a cascaded controller | the flow handlers run with interrupts on         |\n| `local64_add()` and its relatives, beside `perf_event`s | a PMU that counts     | it races with the PMU\'s callbacks                |\n\nA line that boot code reserves with `no_action` is reported too. A use of `get_irq_regs()` alone is a warning. So is a\nPMU that only counts, which also leaves the checklist as it is.\n\nRequest the handler with `IRQF_NO_THREAD`, or with `IRQF_TIMER`, which contains it. `IRQF_PERCPU`, `IRQF_ONESHOT`,\n`request_percpu_irq()`, an NMI, a chained handler and `irq_set_nothread()` do as well. No flag helps a `thread_fn`. A\ndemultiplexer can instead stay threaded and use `generic_handle_domain_irq_safe()` or `handle_nested_irq()`, which is\nthe way out on a shared line.\n\n## Wrong\n\n```c arch/demo/kernel/irq.c +\nstatic irqreturn_t board_demux(int irq, void *domain)\n{\n	generic_handle_domain_irq(domain, board_pending());\n	return IRQ_HANDLED;\n}\n\nint board_irq_init(int parent, struct irq_domain *domain)\n{\n	return request_irq(parent, board_demux, 0, "board", domain);\n}\n```\n\n## Right\n\n```c arch/demo/kernel/irq.c +\nstatic irqreturn_t board_demux(int irq, void *domain)\n{\n	generic_handle_domain_irq(domain, board_pending());\n	return IRQ_HANDLED;\n}\n\nint board_irq_init(int parent, struct irq_domain *domain)\n{\n	return request_irq(parent, board_demux, IRQF_NO_THREAD, "board", domain);\n}\n```\n\n## Limits\n\nFlags are followed through variables, branches, `#if`, macros, helpers, callers and struct members such as those of\n`struct timer_of`. Flags that come from elsewhere, or are written as a number, make the item `unknown` and raise\nnothing. A flag that only some run-time paths set is a warning. A handler that another subsystem passes in is not seen.\n';

// rules/forced-irq-threading/threading-faults.ts
function remedy({ isThreadFunction }, { duty }) {
  const flag = duty.id === "clock-event" ? "IRQF_TIMER" : "IRQF_NO_THREAD";
  const safely = "dispatch with generic_handle_domain_irq_safe() or generic_handle_irq_safe()";
  if (!isThreadFunction)
    return `Request it with ${flag}.${duty.id === "cascade" ? ` To stay threaded, ${safely}.` : ""}`;
  const other = duty.id === "cascade" ? `, or ${safely} or handle_nested_irq()` : "";
  return `Make it the primary handler and request it with ${flag}${other}.`;
}
function weigh2(code, request, isSure) {
  const { when, isSure: isAlways } = threading(code, request);
  const impact = impactOf(code, request.at.file, when);
  return {
    at: request.at,
    confidence: isSure && isAlways ? "certain" : "likely",
    impact: impact === "unmet" && !(isSure && isAlways) ? "partial" : impact,
    configuration: configurationOf(code, and(when, code.kconfig.buildCondition(request.at.file)))
  };
}
function handlerFault(code, request, handler, reached) {
  const { duty, trace, isGuess } = reached;
  const how = request.isThreadFunction ? "is the thread function of its interrupt" : `is requested without IRQF_NO_THREAD${threading(code, request).isSure ? "" : " on some paths"}, so it is threaded`;
  const weight = weigh2(code, request, !isGuess && !duty.isLikely);
  return {
    ...weight,
    // Such a PMU only counts, and the architecture's own perf support does not rest on it.
    impact: duty.id === "counter" ? "none" : weight.impact,
    message: `${handler.name}() ${duty.does}, but ${how}.`,
    why: duty.why,
    key: duty.id,
    trace: [
      ...traceOf2(code, [request.step], `${calleeName(code, request.step)}() attaches ${handler.name}()`),
      ...trace.map((place, position) => position === trace.length - 1 ? { ...place, note: duty.does } : place)
    ],
    fix: remedy(request, reached)
  };
}
function placeholderFault(code, request) {
  const isThreaded2 = code.kconfig.isPossible({ symbol: "IRQ_FORCED_THREADING" });
  return {
    ...weigh2(code, request, true),
    ...isThreaded2 ? {} : { confidence: "advice" },
    message: "A line is reserved with no_action() and without IRQF_NO_THREAD, so it gets a thread.",
    why: "Lines such as a cascade's are reserved while the controllers are set up, before the kernel can start a thread.",
    fix: "Request it with IRQF_NO_THREAD.",
    key: "placeholder"
  };
}

// rules/forced-irq-threading/threaded-low-level-irq.ts
var PIN_FOLDERS = ["drivers/gpio", "drivers/pinctrl"];
var TIMER_OF = "drivers/clocksource/timer-of.c";
function requestsOfPort(code) {
  const timers = portFiles(code, CPU_DRIVER_FOLDERS, ["timer_of_init"]);
  const pins = portFiles(code, PIN_FOLDERS, DISPATCHERS).filter((file) => usesAny(code, file, REQUESTS));
  const files = [...portFiles(code, CPU_DRIVER_FOLDERS, REQUESTS), ...pins, ...timers];
  const all = [.../* @__PURE__ */ new Set([...files, ...timers.length > 0 ? [TIMER_OF] : []])];
  return all.flatMap((file) => bodiesNaming2(code, file, REQUESTS)).flatMap((body) => requestsIn(code, body, all));
}
var dutyInThread = (code, handler) => dutiesOf(code, handler).find(({ copesWithThread }) => !copesWithThread);
function faultsOf(code, request) {
  if (!code.program.build.isPossible(threading(code, request).when)) return [];
  if (request.isPlaceholder) return request.isThreadFunction ? [] : [placeholderFault(code, request)];
  const faults = request.handlers().flatMap((handler) => {
    const reached = dutyInThread(code, handler);
    return reached ? [handlerFault(code, request, handler, reached)] : [];
  });
  return faults.sort((a, b) => a.confidence.localeCompare(b.confidence)).slice(0, 1);
}
function narrowed(code, fault2, exempt) {
  const doesSameJob = (other) => other.at.file === fault2.at.file && other.handlers().some((handler) => dutiesOf(code, handler).some(({ duty }) => duty.id === fault2.key));
  return fault2.impact === "unmet" && exempt.some(doesSameJob) ? { ...fault2, impact: "partial" } : fault2;
}
function doubtsAbout(code, request) {
  return (isUntraced(request) && isOwned(code, request.at.file) ? request.handlers() : []).flatMap((handler) => {
    const duty = dutyInThread(code, handler)?.duty;
    if (!duty || duty.id === "counter") return [];
    const why6 = `${handler.name}() ${duty.does}, and the flags that it is requested with could not be traced.`;
    return [{ status: "unknown", why: why6, evidence: [request.at] }];
  });
}
var MAX_EXAMPLES = 4;
function proofFrom(code, exempt) {
  const evidence = [];
  for (const request of mainFirst(code, exempt).filter(({ at }) => isOwned(code, at.file))) {
    if (evidence.length >= MAX_EXAMPLES) break;
    if (evidence.some(({ file }) => file === request.at.file)) continue;
    const [reached] = request.handlers().flatMap((handler) => dutiesOf(code, handler));
    if (reached) evidence.push({ ...request.at, note: `stays in hard-IRQ context and ${reached.duty.does}` });
  }
  const why6 = "No clock-event, perf, cascade or IPI handler is requested in a way that moves it into a thread.";
  return { status: "met", why: why6, evidence: evidence.length > 0 ? evidence : [code.kconfig.entry] };
}
var threaded_low_level_irq_default2 = defineRule({
  id: "threaded-low-level-irq",
  requirement: "forced-irq-threading",
  summary: "A clock-event, perf, cascade or IPI handler is not exempt from forced threading",
  page: threaded_low_level_irq_default,
  check({ code, report, prove }) {
    const requests = requestsOfPort(code);
    const exempt = requests.filter(staysHard);
    for (const request of requests.filter((one) => !staysHard(one))) {
      for (const fault2 of faultsOf(code, request)) report(narrowed(code, fault2, exempt));
      doubtsAbout(code, request).forEach(prove);
    }
    prove(proofFrom(code, exempt));
  },
  checkFunction(entity, { code, report }) {
    const { file } = entity;
    if (!usesAny(code, file, REQUESTS) || isPortFile(code, [...CPU_DRIVER_FOLDERS, ...PIN_FOLDERS], file)) return;
    const threaded = requestsIn(code, code.program.body(entity), [file]).filter((request) => !staysHard(request));
    for (const fault2 of threaded.flatMap((request) => faultsOf(code, request))) report({ ...fault2, impact: "none" });
  }
});

// rules/forced-irq-threading/index.ts
var rules3 = [missing_forced_threading_default2, threaded_low_level_irq_default2];

// rules/kernel-fpu/names.ts
var BEGIN = /^_?kernel_[a-z\d]+_begin(_[a-z]+)?$/;
var END2 = /^_?kernel_[a-z\d]+_end(_[a-z]+)?$/;
var BARE_BEGIN = /^enable_kernel_(fpu?|altivec|vsx|spe|simd|vector)$/;
var BARE_END = /^disable_kernel_(fpu?|altivec|vsx|spe|simd|vector)$/;
var USUAL_NAMES = [
  "kernel_{fpu,neon,vector,simd}_{begin,end}",
  "{en,dis}able_kernel_{fp,fpu,altivec,vsx,spe,simd,vector}"
].flatMap(expandBraces);
var ASSEMBLY_BEGIN = /\bVISEntry\w*/;
var ASSEMBLY_END = /\bVISExit\w*|\bwr\s+%g0, *0, *%fprs/;
var ASSEMBLY_END_IN_C = "fprs_write";
var REGISTER_LOCKS = ["fpregs_lock", "get_cpu_fpsimd_context", "get_cpu_vector_context", "vfp_state_hold"];
var BH_DISABLE = ["local_bh_disable", "__local_bh_disable_ip"];
var FPU_WORD = /(^|[_/-])(k?fpu|fp|fpregs|fpstate|fpsimd|xstate|simd|neon|sve|sme|vfp(module)?|vstate|kernel_mode_vector|altivec|vsx|lsx|lasx|msa)($|[_/.-])/;
var SIMD_ROUTINE = /(^|_)(neon\d*|vpmsum|ce|s?sse\d*|avx\w*|aesni|v?pclmul\w*|simd|vx|vsx|vmx|p8|lsx|lasx|zv[a-z]{2,5})($|_)/;
var INSTRUCTION_WRAPPER = /^fpu_v[a-z]+$/;
var OPENER = /(^|_)(begin|enter|start|open|claim|acquire|hold|lock|get|enable)($|_)/i;
var SAVES_REGISTERS = /save|(?<!re)store|stash/i;
var CONTEXT_SWITCH = ["__switch_to", "switch_to"];
var isWorkerCode = (path2) => !path2.startsWith("arch/") || /^arch\/[^/]+\/((.*\/)?(crypto|lib|mm|net)\/|include\/asm\/xor)/.test(path2);

// rules/kernel-fpu/assembly-sections.ts
var ROUTINE = /^(?:ENTRY|SYM_FUNC_START)\((\w+)\)[^]*?^(?:ENDPROC|SYM_FUNC_END)/gm;
function workerAssembly({ tree, arch }) {
  const paths = ["arch", ...LIBRARY_FOLDERS].flatMap((folder) => tree.files(`${folder}/${arch}`)).filter((path2) => path2.endsWith(".S") && isWorkerCode(path2));
  tree.prefetch(paths);
  return paths;
}
function assemblySections(code) {
  return workerAssembly(code).flatMap((file) => {
    const source = code.program.build.file(file);
    const offset = source.text.search(ASSEMBLY_BEGIN);
    return offset === -1 ? [] : [{ file, line: source.lineAt(offset) }];
  });
}
function openingRoutines(code) {
  return assemblySections(code).filter(({ file }) => file.includes("crypto/")).flatMap(({ file }) => [...code.program.build.file(file).text.matchAll(ROUTINE)]).flatMap(([text, name = ""]) => ASSEMBLY_BEGIN.test(text) && !ASSEMBLY_END.test(text) ? [name] : []);
}

// rules/kernel-fpu/api.ts
var IN_TASK = { ...ANY_CONTEXT, isPreemptible: true };
var isAtomicAt = ({ state }) => atomicHolds(state).length > 0;
var exitsOf = (summary) => summary.body.nodes.flatMap((node) => node.kind === "return" ? summary.sitesAt(node) : []);
function givesUp({ body }, { node }) {
  return body.nodes.some(({ kind, next, hint, value, bailingSide }) => {
    if (kind !== "branch" || next[bailingSide] !== node || !value) return false;
    let asksForUnit = false;
    walk(value, (part) => void (asksForUnit ||= part.kind === "name" && /has|supports|available/.test(part.name)));
    return hint === "assertion" || asksForUnit && bailingSide === 1;
  });
}
var FpuApi = class {
  constructor(code) {
    this.code = code;
    const { primitives } = code.settings;
    const [begin = [], end = [], preemptOff = []] = [
      primitives["fpu-begin"],
      primitives["fpu-end"],
      primitives["preempt-off"]
    ];
    this.vendor = { begin: namePattern(begin), end: namePattern(end), preemptOff: namePattern(preemptOff) };
    this.summaries = code.summaries.assuming({
      primitive: (callee) => this.primitive(callee),
      follows: (target) => this.names.some((name) => textOf(target).includes(name))
    });
    const listed = [...begin, ...end].filter((name) => !name.includes("*"));
    const inUnitFiles = code.tree.files(`arch/${code.arch}`).filter((path2) => /\.[ch]$/.test(path2) && FPU_WORD.test(path2) && !/crypto|emu/.test(path2)).flatMap((path2) => code.program.entitiesIn(path2).map(({ name }) => name));
    const defined = [.../* @__PURE__ */ new Set([...USUAL_NAMES, ...inUnitFiles])].filter(
      (name) => this.sideOf(name) && this.definitionsOf(name).length > 0
    );
    const inC = [.../* @__PURE__ */ new Set([...defined, ...listed])].sort();
    if (inC.length === 0) this.addAssemblyBegins();
    this.names = this.assemblyBegins.size > 0 ? [...this.assemblyBegins, ASSEMBLY_END_IN_C] : inC;
  }
  code;
  /** Summaries in which the begin and end functions are primitives, so that a section is a hold of its own. */
  summaries;
  /** Every name that opens or closes a section. */
  names;
  /** Assembly routines that return with a section of their own open, and the members that point to them. */
  assemblyBegins = /* @__PURE__ */ new Set();
  effects = /* @__PURE__ */ new Map();
  readings = /* @__PURE__ */ new Map();
  vendor;
  /** Those that the architecture defines in C, and that see to preemption themselves. */
  get begins() {
    return this.names.filter((name) => !BARE_BEGIN.test(name)).flatMap((name) => this.beginsNamed(name));
  }
  /** Whether a name opens a section or closes one. */
  sideOf(name) {
    if (BEGIN.test(name) || BARE_BEGIN.test(name) || this.vendor.begin.test(name) || this.assemblyBegins.has(name))
      return "begin";
    const isAssemblyEnd = name === ASSEMBLY_END_IN_C && this.assemblyBegins.size > 0;
    return END2.test(name) || BARE_END.test(name) || this.vendor.end.test(name) || isAssemblyEnd ? "end" : void 0;
  }
  /** The name under which a callee is one of these, also through an alias. */
  nameOf({ name, targets }) {
    return [name, targets[0]?.name ?? name].find((one) => this.primitiveNamed(one));
  }
  primitive(callee) {
    return this.primitiveNamed(callee.name) ?? (callee.targets[0] && this.primitiveNamed(callee.targets[0].name));
  }
  disablesPreemption(name) {
    if (this.vendor.preemptOff.test(name) || this.assemblyBegins.has(name)) return "always";
    const all = BARE_BEGIN.test(name) ? [] : this.beginsNamed(name).map((begin) => begin.disablesPreemption);
    return all.every((one) => one === "never") ? "never" : all.every((one) => one === "always") ? "always" : "sometimes";
  }
  definitionsOf(name) {
    const { build } = this.code.program;
    const isVendors = this.vendor.begin.test(name) || this.vendor.end.test(name);
    const isStub = (entity) => {
      const first = isMacro(entity) ? bodyTokens(entity)[0]?.text : void 0;
      return first === name || first?.startsWith("BUILD_BUG") === true;
    };
    return build.filesWith(name, Role.definition).filter((path2) => isVendors || path2.startsWith("arch/")).flatMap((path2) => build.file(path2).named(name)).filter((entity) => (entity.kind === "function" || isMacro(entity)) && build.isLive(entity) && !isStub(entity));
  }
  /** The other begin functions that one calls. */
  wrappedBy(entity) {
    const { program, uses } = this.code;
    return uses.callsIn(entity).flatMap(({ call: call2, body }) => this.nameOf(program.callee(call2, body)) ?? []).filter((name) => name !== entity.name && this.sideOf(name) === "begin");
  }
  beginsNamed(name) {
    return (this.sideOf(name) === "begin" ? this.definitionsOf(name) : []).filter(({ kind }) => kind !== "constant").map((entity) => remember(this.readings, entity, () => this.read(entity)));
  }
  read(entity) {
    this.readings.set(entity, { entity, exits: [], disablesPreemption: "never" });
    const summary = this.summaries.of(entity, [], IN_TASK);
    const exits = exitsOf(summary).filter((exit) => isAtomicAt(exit) || !givesUp(summary, exit));
    const isSure = ({ state }) => atomicHolds(state).some(({ steps }) => {
      const name = steps.map(({ call: call2 }) => calledName(call2) ?? "").at(-1) ?? "";
      return this.sideOf(name) !== "begin" || this.disablesPreemption(name) === "always";
    });
    const some = exits.some(isAtomicAt) ? "sometimes" : "never";
    return { entity, exits, disablesPreemption: exits.length > 0 && exits.every(isSure) ? "always" : some };
  }
  primitiveNamed(name) {
    return remember(this.effects, name, () => {
      const side = this.sideOf(name);
      const isOurs = this.names.includes(name) || this.vendor.begin.test(name) || this.vendor.end.test(name);
      if (!side || !(isOurs || this.definitionsOf(name).length > 0)) return void 0;
      return { effects: side === "begin" ? this.beginEffects(name) : this.endEffects(name) };
    });
  }
  beginEffects(name) {
    const alias = this.definitionsOf(name).find(({ kind }) => kind === "constant");
    const real = alias ? this.code.program.named(name, alias.file).targets[0]?.name : void 0;
    return this.disablesPreemption(real ?? name) === "never" ? ["fpu-begin"] : ["preempt-off", "fpu-begin"];
  }
  endEffects(name) {
    const begins = this.names.filter((one) => this.sideOf(one) === "begin");
    const own = begins.filter((begin) => begin.startsWith(name.replace(/_end.*/, "_begin")));
    const enables = (own.length > 0 ? own : begins).some((begin) => this.beginEffects(begin).length > 1);
    return enables && !BARE_END.test(name) ? ["fpu-end", "preempt-on"] : ["fpu-end"];
  }
  /** The registers of such a section outlive an interrupt but not a sleep, just as if preemption were off. */
  addAssemblyBegins() {
    const names = openingRoutines(this.code);
    const members = filesUsing(this.code, names).flatMap((file) => bodiesNaming2(this.code, file, names)).flatMap(storesIn).flatMap((store) => names.includes(format(store.value)) ? memberOf(store) ?? [] : []);
    for (const name of [...names, ...members]) this.assemblyBegins.add(name);
  }
};
var apis = /* @__PURE__ */ new WeakMap();
var fpuApi = (code) => remember(apis, code, () => new FpuApi(code));

// rules/kernel-fpu/helpers.ts
function withHelpers({ program, uses }, roots, depth) {
  const found = new Set(roots);
  let level = roots;
  for (let round = 0; round < depth; round++) {
    const called = level.flatMap((caller) => uses.callsIn(caller)).flatMap(({ call: call2, body }) => program.callee(call2, body).targets);
    level = [...new Set(called)].filter((helper) => helper.file.startsWith("arch/") && !found.has(helper));
    for (const helper of level) found.add(helper);
  }
  return [...found];
}

// rules/kernel-fpu/bottom-halves.ts
var HELPER_DEPTH = 3;
var bottomHalvesOff = ({ state }) => state.holds.findLast(({ kind }) => kind === "bh");
function relianceIn(code, entity, isFpuCode) {
  const { program } = code;
  const api = fpuApi(code);
  const summary = api.summaries.of(entity, [], IN_TASK);
  if (summary.body.failure || api.wrappedBy(entity).some((name) => !BARE_BEGIN.test(name))) return void 0;
  const work = summary.calls.filter(({ callee, primitive }) => FPU_WORD.test(callee.name) || isFpuCode && !primitive).filter(({ node: { next } }) => !next.flatMap((node) => summary.sitesAt(node)).every(isAtomicAt));
  const exits = exitsOf(summary);
  const built = program.build.conditionOf(entity);
  const exposed = [...work, ...isFpuCode ? exits : []].find((site) => bottomHalvesOff(site) && !isAtomicAt(site));
  if (exposed) {
    const [step2, ...below] = bottomHalvesOff(exposed)?.steps ?? [];
    const isOwn = step2 && below.length === 0 && BH_DISABLE.includes(calledName(step2.call) ?? "");
    return isOwn ? { entity, at: program.placeOfStep(step2), when: and(built, exposed.when), disablesBh: true } : void 0;
  }
  const isBare = [...summary.calls, ...exits].every((site) => !isAtomicAt(site) && !bottomHalvesOff(site));
  return isFpuCode && isBare ? { entity, at: program.placeOf(entity), when: built, disablesBh: false } : void 0;
}
function candidates(code) {
  const files = portFiles(code, [], BH_DISABLE);
  const disabling = BH_DISABLE.flatMap((name) => code.uses.inFiles(files, name)).filter(
    (entity) => namesIn(entity).some((name) => BH_DISABLE.includes(name))
  );
  const locks = REGISTER_LOCKS.flatMap((name) => fpuApi(code).definitionsOf(name));
  return [.../* @__PURE__ */ new Set([...disabling, ...locks])].filter(({ kind }) => kind === "function" || kind === "macro");
}
function isCoveredByCallers({ uses, summaries }, helper) {
  const callers = helper.isStatic && helper.file.endsWith(".c") ? uses.callers(helper) : [];
  const disablesPreemption = (caller) => summaries.of(caller).calls.some(({ primitive }) => primitive?.effects?.includes("preempt-off"));
  return callers.length > 0 && callers.every(({ body }) => disablesPreemption(body.entity));
}
function find2(code) {
  const begins = fpuApi(code).begins.map(({ entity }) => ({
    entity,
    helpers: withHelpers(code, [entity], HELPER_DEPTH)
  }));
  return candidates(code).flatMap((entity) => {
    const above = begins.filter(({ helpers }) => helpers.includes(entity)).map((begin) => begin.entity);
    const reliance = relianceIn(
      code,
      entity,
      above.length > 0 || FPU_WORD.test(entity.file) || FPU_WORD.test(entity.name)
    );
    return reliance && !isCoveredByCallers(code, entity) ? { ...reliance, begins: above } : [];
  });
}
var known4 = /* @__PURE__ */ new WeakMap();
var reliancesOnBh = (code) => remember(known4, code, () => find2(code));

// rules/kernel-fpu/fpu-relies-on-bh.md
var fpu_relies_on_bh_default = "# fpu-relies-on-bh\n\nCode that handles the FPU or vector registers keeps other users away with `local_bh_disable()`, or skips that call on\nPREEMPT_RT and puts nothing in its place.\n\nOn other kernels, disabling bottom halves also disables preemption. On RT it does not, so another task can run between\nany two instructions and take over the registers.\n\nDisable preemption on RT. That also keeps softirqs away, because RT runs them in threads. The finding has a patch if\nthe `local_bh_enable()` calls are near and the function reaches nothing that sleeps.\n\n## Wrong\n\n```c arch/demo/kernel/fpu.c +\nvoid flush_fpu_state(struct task_struct *task)\n{\n	local_bh_disable();\n	save_user_fpu_state(task);\n	local_bh_enable();\n}\n```\n\n## Right\n\n```c arch/demo/kernel/fpu.c +\nvoid flush_fpu_state(struct task_struct *task)\n{\n	if (IS_ENABLED(CONFIG_PREEMPT_RT))\n		preempt_disable();\n	else\n		local_bh_disable();\n	save_user_fpu_state(task);\n	if (IS_ENABLED(CONFIG_PREEMPT_RT))\n		preempt_enable();\n	else\n		local_bh_enable();\n}\n```\n\n## Limits\n\nFPU code is a begin function with its helpers, and any function of the architecture whose name, file name or calls say\nso (`fpu`, `fpsimd`, `vfp`, `neon` and the like). A function that disables bottom halves around a proper section is not\nreported.\n";

// rules/kernel-fpu/weight.ts
function impactOf2(code, { file }) {
  if (fpuApi(code).begins.some(({ entity }) => entity.file === file)) return "unmet";
  return isPortFile(code, [], file) ? "partial" : "none";
}
function impactAndOptions(code, at, when) {
  return { impact: impactOf2(code, at), configuration: configurationOf(code, when) };
}
function onePerPlace(faults, othersOf = () => []) {
  const merged = /* @__PURE__ */ new Map();
  for (const fault2 of faults) {
    const key = `${fault2.at.file}:${fault2.at.line} ${fault2.key}`;
    const { trace = [], ...first } = merged.get(key) ?? fault2;
    const others = othersOf(fault2).filter(
      ({ file, line }) => !trace.some((one) => one.file === file && one.line === line)
    );
    merged.set(key, {
      ...first,
      trace: [...trace, ...others.map((place) => ({ ...place, note: "uses the same macro" }))]
    });
  }
  return [...merged.values()];
}

// rules/kernel-fpu/fpu-relies-on-bh.ts
var FIX = "Call preempt_disable() if IS_ENABLED(CONFIG_PREEMPT_RT) and local_bh_disable() otherwise, and undo it alike.";
var fpu_relies_on_bh_default2 = defineRule({
  id: "fpu-relies-on-bh",
  requirement: "kernel-fpu",
  summary: "FPU registers are guarded by disabling bottom halves, which leaves the task preemptible on RT",
  page: fpu_relies_on_bh_default,
  check({ code, report }) {
    for (const { entity, at, when, disablesBh, begins } of reliancesOnBh(code)) {
      const above = begins.filter((begin) => begin !== entity);
      report({
        at,
        message: disablesBh ? `${entity.name}() guards the FPU registers with local_bh_disable(), which does not disable preemption on RT.` : `${entity.name}() guards the FPU registers on other kernels, but does not disable preemption on RT.`,
        why: "On PREEMPT_RT a task stays preemptible with bottom halves off, so another task can take over the registers half-way.",
        fix: FIX,
        key: "bh",
        confidence: "certain",
        trace: [
          ...above.map((begin) => ({ ...code.program.placeOf(begin), note: "opens an FPU section through it" })),
          { ...at, note: "the task stays preemptible on RT" }
        ],
        ...impactAndOptions(code, at, when),
        ...begins.length > 0 && { impact: "unmet" }
      });
    }
  }
});

// rules/kernel-fpu/fpu-section-left-open.md
var fpu_section_left_open_default = "# fpu-section-left-open\n\nA function returns with its FPU section still open, usually on an error path. Or the end function does not enable the\npreemption that the begin function disables on PREEMPT_RT.\n\nPreemption then stays off: the CPU serves no real-time task, and the next `spinlock_t` sleeps in atomic context. Where\nsections are preemptible, the task stays marked as being in one.\n\nEnd the section on every path, or use a guard where the architecture has one. The finding has a patch for a plain\n`return`.\n\n## Wrong\n\n```c arch/demo/crypto/cipher-glue.c +\nint demo_cipher_block(u8 *dst, const u8 *src, unsigned int length)\n{\n	kernel_fpu_begin();\n	if (length != 16)\n		return -EINVAL;\n	demo_cipher_blocks(dst, src, length);\n	kernel_fpu_end();\n	return 0;\n}\n```\n\n## Right\n\n```c arch/demo/crypto/cipher-glue.c +\nint demo_cipher_block(u8 *dst, const u8 *src, unsigned int length)\n{\n	if (length != 16)\n		return -EINVAL;\n	kernel_fpu_begin();\n	demo_cipher_blocks(dst, src, length);\n	kernel_fpu_end();\n	return 0;\n}\n```\n\n## Limits\n\nA function that only opens a section is taken for a wrapper if a caller closes it, or if its name says so (`begin`,\n`enter`, `lock` and the like). Its callers are checked instead. The finding is a warning if both the begin and the end\ncall have an `if` of their own, since the two tests may agree in a way that the analysis cannot see.\n";

// rules/kernel-fpu/sections.ts
var SHARED_LIBRARY = "lib/raid6";
var sectionOf = ({ holds }) => holds.findLast(({ kind }) => kind === "fpu");
var wordFor2 = ({ name }) => classOf(name) ?? name;
var isPortCode = (code, file) => isPortFile(code, [], file) || file.startsWith(`${SHARED_LIBRARY}/`) && code.kconfig.ownership(file) !== "foreign";
var Sections = class {
  constructor(code) {
    this.code = code;
    this.api = fpuApi(code);
    this.sleeps = new Sleeps(this.api.summaries, code.objects, code.narrow);
    const words2 = new Set(this.api.names);
    for (const word of words2) {
      const headers = filesUsing(code, [word]).filter(
        (path2) => path2.endsWith(".h") && (isPortCode(code, path2) || isPublicHeader(path2))
      );
      for (const entity of code.uses.inFiles(headers, word))
        if (isMacro(entity) || classOf(entity.name) !== void 0) words2.add(wordFor2(entity));
    }
    this.words = words2;
    this.files = new Set(filesUsing(code, [...words2]));
  }
  code;
  api;
  /** The search for sleeps, over the summaries that know sections. */
  sleeps;
  /** The begin and end functions, and the guards and macros that the architecture's headers make of them. */
  words;
  files;
  usersByFile = /* @__PURE__ */ new Map();
  /** The port's files that have sections. */
  get portFiles() {
    return [...this.files].filter((file) => isPortCode(this.code, file) && this.code.program.build.isBuilt(file));
  }
  /** The port's functions that open or close one, apart from the begin and end functions themselves. */
  get users() {
    return this.portFiles.flatMap((file) => [...this.usersIn(file)]);
  }
  hasSections(file) {
    return this.files.has(file);
  }
  isUser(entity) {
    return this.files.has(entity.file) && this.usersIn(entity.file).has(entity);
  }
  /** The same, in a file that is no port's. */
  isOtherUser(entity) {
    return this.files.has(entity.file) && !isPortCode(this.code, entity.file) && this.isUser(entity);
  }
  summaryOf(entity) {
    return this.api.summaries.of(entity);
  }
  /** In the order of the text. A guard closes its own section, and is left out. */
  switches(entity) {
    const { program } = this.code;
    const body = program.body(entity);
    return body.nodes.flatMap((node) => {
      const { call: call2 } = node;
      if (node.kind !== "call" || !call2) return [];
      const callee = program.callee(call2, body);
      const name = this.api.nameOf(callee);
      const wrapper = callee.targets.find((target) => this.words.has(target.name) || target.file === entity.file);
      const side = name ? this.api.sideOf(name) : wrapper && classOf(wrapper.name) === void 0 && this.netEffect(wrapper);
      return side ? { body, call: call2, node, name: callee.name, opens: side === "begin" } : [];
    });
  }
  /** Whether it closes a section before it opens one, so that its callers must hold one. */
  expectsSection(entity) {
    return this.switches(entity)[0]?.opens === false;
  }
  /** Whether an `if` of its own decides about such a call, as in `if (simd) kernel_fpu_begin();`. */
  isConditional(entity, opens) {
    return this.switches(entity).some(({ node, body, opens: side }) => {
      const before = body.nodes[node.id - 1];
      const skipsTo = before?.kind === "branch" ? before.next.find((next) => next !== node) : void 0;
      const rejoins = [node.next[0], node.next[0]?.next[0]].includes(skipsTo);
      return side === opens && skipsTo !== void 0 && rejoins;
    });
  }
  callersOf(entity) {
    const isNear = (path2) => path2 === entity.file || isPortCode(this.code, path2);
    return this.code.uses.callers(entity, (paths) => paths.filter(isNear)).filter(({ body }) => body.entity !== entity);
  }
  /** Whether a function returns with a section that it opened, or without its caller's. */
  netEffect(entity) {
    const { outcomes } = this.summaryOf(entity);
    if (outcomes.some(({ state }) => sectionOf(state))) return "begin";
    return outcomes.some(({ state }) => state.released.includes("fpu")) ? "end" : void 0;
  }
  usersIn(file) {
    return remember(this.usersByFile, file, () => {
      const { build } = this.code.program;
      const [words2, users] = [new Set(this.words), /* @__PURE__ */ new Set()];
      for (const word of words2) {
        for (const entity of build.file(file).mentioning(word).filter((one) => build.isLive(one))) {
          const isPlain = entity.kind === "function" && classOf(entity.name) === void 0;
          if (isPlain && !this.api.sideOf(entity.name)) users.add(entity);
          if (isPlain ? this.netEffect(entity) : entity.kind === "function" || isMacro(entity))
            words2.add(wordFor2(entity));
        }
      }
      return users;
    });
  }
};
var known5 = /* @__PURE__ */ new WeakMap();
var sectionsOf = (code) => remember(known5, code, () => new Sections(code));

// rules/kernel-fpu/leaks.ts
function onlyOpens(sections, entity) {
  const switches = sections.switches(entity);
  return switches.length > 0 && switches.every(({ opens }) => opens);
}
function hasCounterpart(sections, { file, name }) {
  const stem = (text) => text.slice(0, text.lastIndexOf("_"));
  return [...sections.usersIn(file)].some(
    (other) => sections.netEffect(other) === "end" && (!isWorkerCode(file) || stem(other.name) === stem(name))
  );
}
function isWrapper(sections, opener, seen = /* @__PURE__ */ new Set()) {
  if (OPENER.test(opener.name) || opener.kind !== "function" || hasCounterpart(sections, opener)) return true;
  seen.add(opener);
  return sections.callersOf(opener).some(({ body: { entity: caller } }) => {
    const others = sections.switches(caller).filter(({ name }) => name !== opener.name);
    if (others.every(({ opens }) => opens)) return !seen.has(caller) && isWrapper(sections, caller, seen);
    return others.filter(({ opens }) => !opens).length > others.filter(({ opens }) => opens).length;
  });
}
var handsOver = (sections, user) => OPENER.test(user.name) && sections.callersOf(user).some(({ body }) => sections.switches(body.entity).some(({ opens }) => !opens));
function leaksOf(sections, user) {
  const open = exitsOf(sections.summaryOf(user)).flatMap((exit) => {
    const section = sectionOf(exit.state);
    const begin = section?.steps.map(({ call: call2 }) => calledName(call2) ?? "").at(-1) ?? "";
    return section && !(BARE_BEGIN.test(begin) && !isAtomicAt(exit)) ? { exit, section } : [];
  });
  if (open.length === 0 || sections.expectsSection(user)) return [];
  const isNeverClosed = onlyOpens(sections, user);
  if (isNeverClosed ? isWrapper(sections, user) : handsOver(sections, user)) return [];
  const leaks2 = open.filter(({ section }) => !isLeakedBelow(sections, section)).map((leak) => ({ ...leak, user, isNeverClosed }));
  return isNeverClosed ? leaks2.slice(-1) : leaks2;
}
var isLeakedBelow = (sections, { steps }) => steps.slice(1).some(
  ({ body: { entity } }) => entity !== steps[0]?.body.entity && sections.isUser(entity) && leaksOf(sections, entity).length > 0
);
function brokenEnds({ api }) {
  const byEnd = new Map(api.begins.map((begin) => [begin.entity.name.replace(/_begin.*/, "_end"), begin]));
  return [...byEnd].flatMap(([name, { entity: begin, exits }]) => {
    const hold = exits.flatMap(({ state }) => state.holds).find(({ kind }) => kind === "preempt");
    if (!hold || name === begin.name) return [];
    return api.definitionsOf(name).flatMap((end) => {
      const summary = api.summaries.of(end, [], { ...IN_TASK, preemptDepth: 1 });
      const enables = exitsOf(summary).some(({ state }) => state.released.includes("preempt"));
      return enables || summary.body.failure || end.kind === "constant" ? [] : { begin, end, hold };
    });
  });
}

// rules/kernel-fpu/patches.ts
var linesOf = ({ program }, file) => program.build.file(file).text.split("\n");
var indentOf = (text) => /^\s*/.exec(text)?.[0] ?? "";
function isSoleBody(lines, index) {
  return /(\)|\belse)\s*(\/[*/].*)?$|^\s*#/.test(lines[index - 1] ?? "");
}
function endEarlier(code, { file, line }, ends) {
  const lines = linesOf(code, file);
  const length = lines.slice(line - 1).findIndex((text) => text.includes(";")) + 1;
  const statement2 = lines.slice(line - 1, line - 1 + length);
  const [first = "", end = ""] = [statement2[0], lines[line - 1 + length]];
  const isPlain = /^\s*(\w+ = )?\w+\([^;]*\);$/.test(statement2.join(" ")) && !isSoleBody(lines, line - 1);
  const isEnd = ends.includes(/^\s*(\w+)\([^;]*\);$/.exec(end)?.[1] ?? "") && indentOf(end) === indentOf(first);
  return isPlain && isEnd ? { file, line, endLine: line + length, replacement: [end, ...statement2].join("\n") } : void 0;
}
function endBeforeReturn(code, { file, line }, end) {
  const lines = linesOf(code, file);
  const [test = "", text = ""] = [lines[line - 2], lines[line - 1]];
  if (!/^\s*return\b[^()]*;$/.test(text)) return void 0;
  const closed = `${indentOf(text)}${end}
${text}`;
  if (!isSoleBody(lines, line - 1)) return { file, line, endLine: line, replacement: closed };
  if (!/^\s*if \(.*\)$/.test(test) || /^\s*else\b/.test(lines[line] ?? "")) return void 0;
  return { file, line: line - 1, endLine: line, replacement: `${test} {
${closed}
${indentOf(test)}}` };
}

// rules/kernel-fpu/fpu-section-left-open.ts
var STAYS_ATOMIC = "Preemption stays off, so the CPU serves no real-time task, and the next sleeping lock is a bug.";
var STAYS_MARKED = "The task stays marked as being in a section, so its user registers are lost and the next section is a bug.";
function endStatement(code, user) {
  const ends = sectionsOf(code).switches(user).filter(({ opens }) => !opens);
  const [statement2, ...others] = new Set(ends.map(({ call: call2 }) => user.text.slice(call2.at, call2.end)));
  const isSelfContained = code.uses.callsIn(user).every(({ call: call2 }) => calledName(call2) !== "preempt_enable");
  const isWritten = statement2?.startsWith(`${ends[0]?.name}(`) && !statement2.includes("\n");
  return isWritten && isSelfContained && others.length === 0 ? `${statement2};` : void 0;
}
function toFault3(code, { user, exit, section, isNeverClosed }) {
  const sections = sectionsOf(code);
  const summary = sections.summaryOf(user);
  const at = writtenAt(code, user, exit.node.at, "return");
  const begin = spellCall(section.steps.map((step2) => calleeName(code, step2))[0] ?? "");
  const end = endStatement(code, user);
  const isGuessed = sections.isConditional(user, true) && sections.isConditional(user, false);
  const isAlwaysOpen = summary.sitesAt(exit.node).every(({ state }) => sectionOf(state));
  return {
    at,
    message: isNeverClosed ? `${user.name}() opens an FPU section with ${begin} and never ends it.` : `${at.function}() can return here with the FPU section from ${begin} still open.`,
    why: isAtomicAt(exit) ? STAYS_ATOMIC : STAYS_MARKED,
    fix: "End the section on this path too.",
    key: "return",
    confidence: isGuessed ? "likely" : "certain",
    trace: [...traceOf2(code, section.steps, "opens the section"), { ...at, note: "returns" }],
    patch: end && isAlwaysOpen && at.function === user.name ? endBeforeReturn(code, at, end) : void 0,
    ...impactAndOptions(code, at, and(code.program.build.conditionOf(user), exit.when))
  };
}
function endFault(code, { begin, end, hold }) {
  const at = code.program.placeOf(end);
  return {
    at,
    message: `${end.name}() does not enable the preemption that ${begin.name}() disables on RT.`,
    why: STAYS_ATOMIC,
    fix: `Make ${end.name}() take the same branch for PREEMPT_RT as ${begin.name}().`,
    key: "end",
    confidence: "certain",
    trace: [...traceOf2(code, hold.steps), { ...at, note: "returns with preemption off" }],
    ...impactAndOptions(code, at, code.program.build.conditionOf(end))
  };
}
function faultsIn(code, users) {
  const faults = users.flatMap((user) => leaksOf(sectionsOf(code), user)).map((leak) => toFault3(code, leak));
  return onePerPlace(faults, ({ trace = [] }) => trace.slice(0, 1));
}
var fpu_section_left_open_default2 = defineRule({
  id: "fpu-section-left-open",
  requirement: "kernel-fpu",
  summary: "A function returns without ending its FPU section",
  page: fpu_section_left_open_default,
  check({ code, report }) {
    const sections = sectionsOf(code);
    faultsIn(code, sections.users).forEach(report);
    for (const end of brokenEnds(sections)) report(endFault(code, end));
  },
  checkFunction(entity, { code, report }) {
    if (sectionsOf(code).isOtherUser(entity)) faultsIn(code, [entity]).forEach(report);
  }
});

// rules/kernel-fpu/fpu-use-outside-section.md
var fpu_use_outside_section_default = "# fpu-use-outside-section\n\nKernel code uses FPU or vector registers where no section is open. The registers then still hold a user task's values.\nOn PREEMPT_RT the code can also be preempted almost anywhere, and nothing saves what it has put there.\n\nPut the use between `kernel_fpu_begin()` and `kernel_fpu_end()`, or the architecture's equivalent.\n\nThese count as a use:\n\n- a call of an assembly routine that reaches such a register, also through a function argument, a pointer that the file\n  sets, or a static call\n- inline assembly that names one\n- a call into a file that its Makefile builds with FPU flags\n\n## Wrong\n\n```c arch/demo/crypto/cipher-glue.c +\nvoid demo_cipher_one(u8 *dst, const u8 *src)\n{\n	demo_cipher_blocks(dst, src, 16);\n}\n```\n\n## Right\n\n```c arch/demo/crypto/cipher-glue.c +\nvoid demo_cipher_one(u8 *dst, const u8 *src)\n{\n	kernel_fpu_begin();\n	demo_cipher_blocks(dst, src, 16);\n	kernel_fpu_end();\n}\n```\n\n## Limits\n\nThe rule reads the architecture's `crypto`, `lib`, `mm` and `net` folders, its folders under `lib/`, `lib/raid6`, and changed\nfiles outside `arch/`. The rest of an architecture saves, restores and emulates the registers, and is exempt. So is\nassembly that opens sections by itself.\n\nA helper is reported only if a path from an exported or registered function reaches it outside a section. Where\n`if (simd) kernel_fpu_begin();` decides, a call that both branches reach is taken to be covered. Instructions that are\nspelled as bytes are not seen. The finding is a warning if only its name says that a routine uses the registers, or if\nits callers may lie in files that were not read.\n";

// rules/kernel-fpu/simd-routines.ts
var COMPOUND_NAME = /\b[a-z\d]*_\w+/g;
var SHARED = "/";
var SimdRoutines = class {
  constructor(code) {
    this.code = code;
  }
  code;
  nearby = /* @__PURE__ */ new Map();
  words = /* @__PURE__ */ new Map();
  usages = /* @__PURE__ */ new Map();
  flagged = /* @__PURE__ */ new Map();
  /** Whether a name without a C entity could be such a routine. Expands no assembly. */
  mayBeAssembly(name, user) {
    return SIMD_ROUTINE.test(name) || this.filesNaming(name, user).length > 0;
  }
  inAssembly(name, user) {
    return remember(this.usages, `${name} ${folderOf(user)}`, () => {
      const named = this.filesNaming(name, user);
      const files = named.length > 0 ? named : this.assemblyNear(user).filter((file) => this.sharesStem(file, name));
      const suspects = this.withIncluders(files, user).filter(
        (file) => this.namesRegisters(this.code.program.build.file(file).text)
      );
      const defined = suspects.flatMap((file) => this.code.assembly.routines(file)).filter((routine) => routine.name === name);
      if (defined.length === 0) return named.length > 0 && suspects.length === 0 ? void 0 : this.unread(name, user);
      const at = defined.find(({ fpu, at: { file } }) => fpu && !this.opensOwnSections(file))?.fpu;
      const isLikely = SIMD_ROUTINE.test(name) && suspects.every(
        (file) => !this.opensOwnSections(file) && !this.code.assembly.routines(file).some(({ fpu }) => fpu)
      );
      return at ? { at, isCertain: true } : isLikely ? { isCertain: false } : void 0;
    });
  }
  /** For a C function that the compiler may vectorise, or that stands for one instruction. */
  inC(entity) {
    const { program, uses } = this.code;
    const isInstruction = INSTRUCTION_WRAPPER.test(entity.name);
    const isCompiled = entity.kind === "function" && this.hasFpuFlags(entity.file);
    return isInstruction || isCompiled && !sectionsOf(this.code).hasSections(entity.file) ? { at: program.placeOf(entity), isCertain: isInstruction || uses.callsIn(entity).length > 0 } : void 0;
  }
  /** A port's private header has them if all that includes it does. */
  hasFpuFlags(file) {
    const { kconfig, program } = this.code;
    return remember(this.flagged, file, () => {
      if (file.endsWith(".c")) return kconfig.hasFpuFlags(file);
      const isBeside = (path2) => file.startsWith(`${folderOf(path2)}/`);
      const includers = isPublicHeader(file) ? [] : program.build.filesWith(baseName(file), Role.include).filter(isBeside);
      return includers.length > 0 && includers.every((path2) => path2.endsWith(".c") && kconfig.hasFpuFlags(path2));
    });
  }
  /** Whether an `asm` statement names such a register. */
  isInline({ values: [template] }, { entity }) {
    const text = template?.kind === "literal" ? this.spelledOut(tokenize(template.text), entity.file, /* @__PURE__ */ new Set()) : "";
    return text.split(/\\[nt]|;/).some((instruction) => this.code.assembly.usesFpu(instruction.trim()));
  }
  /** A template with the macros of its own file filled in. What they paste in, such as a register's number, becomes 0. */
  spelledOut(tokens, file, seen) {
    const parts = tokens.map(({ kind, text }, position) => {
      if (kind === "literal") return text.slice(1, -1);
      if (tokens[position - 1]?.text === "#") return "0";
      if (kind !== "name" || seen.has(text)) return "";
      seen.add(text);
      const macros = this.code.program.build.file(file).named(text).filter(isMacro);
      return macros.map((macro) => this.spelledOut(bodyTokens(macro), file, seen)).join(";");
    });
    return parts.join("");
  }
  assemblyNear(user) {
    const { tree, program, kconfig } = this.code;
    const folder = folderOf(user);
    const isBuilt = (path2) => program.build.isPossible(kconfig.buildCondition(path2));
    return remember(this.nearby, folder, () => {
      const shared = remember(this.nearby, SHARED, () => workerAssembly(this.code).filter(isBuilt));
      const own = isWorkerCode(user) ? filesIn(tree, folder, ".S").filter((path2) => !shared.includes(path2) && isBuilt(path2)) : [];
      return own.length > 0 ? [...own, ...shared] : shared;
    });
  }
  filesNaming(name, user) {
    const near2 = this.assemblyNear(user);
    const index = remember(this.words, near2, () => {
      const filesByWord = /* @__PURE__ */ new Map();
      for (const path2 of near2) {
        for (const word of new Set(this.code.program.build.file(path2).text.match(COMPOUND_NAME)))
          addTo(filesByWord, word, path2);
      }
      return filesByWord;
    });
    return index.get(name) ?? [];
  }
  withIncluders(files, user) {
    const lines = files.map((file) => `#include "${file.slice(folderOf(file).length + 1)}"`);
    const includes = (path2) => lines.some((line) => this.code.program.build.file(path2).text.includes(line));
    return [.../* @__PURE__ */ new Set([...files, ...this.assemblyNear(user).filter(includes)])];
  }
  /** Whether the file holds the first or the last two words of a name. */
  sharesStem(file, name) {
    const words2 = name.split("_");
    const { text } = this.code.program.build.file(file);
    return [words2.slice(0, 2), words2.slice(-2)].some((part) => text.includes(part.join("_")));
  }
  namesRegisters(text) {
    return this.code.assembly.usesFpu(text.replace(/^[ \t]+/gm, "").replaceAll("	", " "));
  }
  /** For a routine that no assembly file seems to define: a Perl script writes it during the build, or a macro does. */
  unread(name, user) {
    const { program, tree } = this.code;
    const routine = new RegExp(`(?:^${name}:|declare_function\\("${name}")[^]*?(?:^\\.size|end_function)`, "m");
    for (const file of filesIn(tree, folderOf(user), ".pl")) {
      const source = program.build.file(file);
      const found = routine.exec(source.text);
      if (!found) continue;
      const at = { file, line: source.lineAt(found.index) };
      return this.namesRegisters(found[0]) ? { at, isCertain: true } : void 0;
    }
    const isPrototype = ({ text }, at, tokens) => text === name && tokens[at - 1]?.kind === "name" && !["return", "else"].includes(tokens[at - 1]?.text ?? "");
    const declares = (path2) => {
      const source = program.build.file(path2);
      const texts = /* @__PURE__ */ new Set([source.text, ...source.outline.entities.map(({ text }) => text)]);
      return [...texts].some((text) => text.includes(name) && tokenize(text).some(isPrototype));
    };
    return SIMD_ROUTINE.test(name) && [user, ...program.linker.localIncludes(user)].some(declares) ? { isCertain: false } : void 0;
  }
  /** For a file of assembly. */
  opensOwnSections(path2) {
    const sections = sectionsOf(this.code);
    const text = this.code.program.build.file(path2).text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    const wrappers = sections.users.filter((user) => text.includes(user.name) && sections.netEffect(user) === "begin");
    const begins = sections.api.names.filter((name) => sections.api.sideOf(name) === "begin");
    return ASSEMBLY_BEGIN.test(text) || wrappers.length > 0 || begins.some((name) => text.includes(name));
  }
};

// rules/kernel-fpu/uses.ts
var MAX_USES = 8;
var NOTHING_GIVEN = /* @__PURE__ */ new Map();
var RegisterUses = class {
  constructor(code) {
    this.code = code;
    this.routines = new SimdRoutines(code);
    this.sections = sectionsOf(code);
  }
  code;
  routines;
  sections;
  known = /* @__PURE__ */ new Map();
  running = /* @__PURE__ */ new Set();
  /** The uses that a call of the function makes outside any section, unless its caller holds one. */
  uncovered(entity) {
    if (!this.known.has(entity)) {
      this.known.set(entity, []);
      this.known.set(entity, this.search(entity, NOTHING_GIVEN));
    }
    return this.known.get(entity) ?? [];
  }
  search(entity, given) {
    if (this.sections.api.sideOf(entity.name)) return [];
    const body = this.code.program.body(entity);
    const uses = /* @__PURE__ */ new Map();
    for (const node of body.nodes) {
      const below = node.kind === "call" && node.call ? this.through(node.call, body, given) : [];
      const cover = below.length > 0 ? this.coverAt(entity, node) : "unreached";
      for (const use of cover === "unreached" ? [] : below) {
        const isBeyondCover = use.isBeyondCover === true || cover === "ended";
        if (uses.has(use.routine) || cover === "section" && !isBeyondCover) continue;
        uses.set(use.routine, {
          ...use,
          trace: [this.code.program.placeOf(entity, node.at), ...use.trace],
          isBeyondCover
        });
      }
    }
    return [...uses.values()].slice(0, MAX_USES);
  }
  /** Whether a node lies in a section of its function, in the caller's if that has one, or after the end of that too. */
  coverAt(entity, node) {
    const { sections } = this;
    const states = sections.summaryOf(entity).sitesAt(node).map(({ state }) => state);
    if (states.length === 0) return "unreached";
    const outside = states.filter((state) => !sectionOf(state));
    if (outside.length === 0 || outside.length < states.length && sections.isConditional(entity, true))
      return "section";
    return outside.every(({ released }) => released.includes("fpu")) ? "ended" : "caller";
  }
  through(call2, body, given) {
    const { file } = body.entity;
    if (calledName(call2) === "asm")
      return isWorkerCode(file) && this.routines.isInline(call2, body) ? [{ trace: [], confirm: () => ({ isCertain: true }) }] : [];
    if (call2.callee.kind === "call") return this.behindStaticCall(call2.callee.values[0], file);
    const { name, targets, pointer } = this.code.program.callee(call2, body);
    if (pointer) return this.behindValue(pointer, body, given);
    if (name.startsWith("static_call") || this.code.program.isPrimitive(name)) return [];
    const passed = call2.values.map(
      (value) => designated(value).kind === "name" ? this.behindValue(value, body, given) : []
    );
    const viaArguments = passed.some((uses) => uses.length > 0) ? targets : [];
    return [...this.behindName(name, file), ...viaArguments.flatMap((target) => this.withArguments(target, passed))];
  }
  withArguments(callee, passed) {
    const given = new Map(this.code.program.body(callee).parameters.map(({ name }, at) => [name, passed[at] ?? []]));
    const uses = this.once(`${callee.file} ${callee.name}()`, () => this.search(callee, given));
    return isGeneric(callee.file) ? uses.map((use) => ({ ...use, trace: use.trace.filter(({ file }) => !isGeneric(file)) })) : uses;
  }
  /** The uses of the functions that an expression can stand for. */
  behindValue(value, body, given) {
    const object = designated(value);
    const { file, name: owner } = body.entity;
    if (object.kind === "member")
      return this.once(`${file} ${format(object)}`, () => this.behindStores(this.storesToMember(object, body)));
    if (object.kind !== "name") return [];
    const { name } = object;
    if (!body.locals.has(name)) return /[a-z]/.test(name) ? this.behindName(name, file) : [];
    const stores = storesIn(body).filter(
      ({ target, value: stored }) => format(target) === name && designated(stored).kind === "name"
    );
    return [
      ...given.get(name) ?? [],
      ...this.once(`${file} ${owner} ${name}`, () => this.behindStores(stores, given))
    ];
  }
  /** A member of a table that has a name holds what that table's file stores there; any other, what the caller's file does. */
  storesToMember({ object, name }, body) {
    const { program } = this.code;
    const table = designated(object);
    const isGlobal = table.kind === "name" && !body.locals.has(table.name);
    const tables = isGlobal ? program.linker.link(table.name, body.entity.file).filter(({ kind }) => kind === "variable") : [];
    const own = tables.flatMap((one) => storesIn(program.body(one))).filter((store) => memberOf(store) === name);
    return own.length > 0 ? own : storesTo(this.code, body.entity.file, [name]);
  }
  behindStores(stores, given = NOTHING_GIVEN) {
    return stores.flatMap((store) => {
      const { value, body } = store;
      const isCompiled = isInitialiser(store) && value.kind === "name" && this.routines.hasFpuFlags(body.entity.file);
      const usage = isCompiled && !this.sections.hasSections(body.entity.file) && { at: placeOfStore(this.code, store), isCertain: true };
      return usage ? { routine: format(value), trace: [], confirm: () => usage } : this.behindValue(value, body, given);
    });
  }
  behindName(name, file) {
    const { code, routines } = this;
    const { targets, pointer } = code.program.named(name, file);
    if (pointer) {
      const stores = () => bodiesNaming2(code, file, [name]).flatMap(storesIn).filter(({ target }) => format(target) === name);
      return this.once(`${file} *${name}`, () => this.behindStores(stores()));
    }
    const alias = code.program.linker.link(name, file).find(({ kind }) => kind === "constant");
    const [real, more] = alias && targets.length === 0 ? bodyTokens(alias) : [];
    if (real?.kind === "name" && !more) return this.once(`${file} ${name}`, () => this.behindName(real.text, file));
    const generated = targets.length === 0 && !code.program.isPrimitive(name) ? this.behindGenerator(name, file) : [];
    if (generated.length > 0) return generated;
    if (targets.length === 0)
      return routines.mayBeAssembly(name, file) ? [{ routine: name, trace: [], confirm: () => routines.inAssembly(name, file) }] : [];
    return targets.flatMap((target) => {
      const usage = routines.inC(target);
      if (usage) return { routine: target.name, trace: [], confirm: () => usage };
      const isNear = target.file === file || isWorkerCode(target.file) && isPortCode(code, target.file);
      return isNear && !routines.hasFpuFlags(target.file) ? this.uncovered(target) : [];
    });
  }
  /**
   * A macro from a header can define a function, as `DO_XOR_BLOCKS(avx_inner, xor_avx_2, …)` does `xor_gen_avx_inner()`.
   * Its first argument then ends the name, and the function calls the others.
   */
  behindGenerator(name, file) {
    const { program, uses } = this.code;
    const endings = name.split("_").map((_word, start, words2) => words2.slice(start).join("_")).slice(1, -1);
    const isNear = (path2) => folderOf(path2) === folderOf(file) || folderOf(path2) === folderOf(folderOf(file));
    return endings.flatMap(
      (ending) => uses.inFiles(program.build.filesWith(ending, Role.reference).filter(isNear), ending).flatMap((invocation) => {
        const [, first, ...others] = namesIn(invocation).filter((word) => word !== "static");
        if (invocation.kind !== "invocation" || first !== ending) return [];
        const usage = this.routines.hasFpuFlags(invocation.file) && {
          at: program.placeOf(invocation),
          isCertain: true
        };
        if (usage) return { routine: name, trace: [], confirm: () => usage };
        const below = this.once(
          `${file} ${name}`,
          () => others.flatMap((other) => this.behindName(other, invocation.file))
        );
        return below.map((use) => use.trace.length > 0 ? use : { ...use, routine: name });
      })
    );
  }
  /** A static call leads to whatever its file defines or updates it with. */
  behindStaticCall(key, file) {
    if (key?.kind !== "name") return [];
    const names = bodiesNaming2(this.code, file, [key.name]).flatMap(
      ({ entity }) => bodyTokens(entity).flatMap(
        ({ text }, at, tokens) => ["DEFINE_STATIC_CALL", "static_call_update"].includes(text) && tokens[at + 2]?.text === key.name ? tokens[at + 4]?.text ?? [] : []
      )
    );
    return this.once(`${file} ${key.name}`, () => names.flatMap((name) => this.behindName(name, file)));
  }
  /** Cuts recursion. */
  once(key, find3) {
    if (this.running.has(key)) return [];
    this.running.add(key);
    const uses = find3();
    this.running.delete(key);
    return uses;
  }
};
var known6 = /* @__PURE__ */ new WeakMap();
var registerUses = (code) => remember(known6, code, () => new RegisterUses(code));

// rules/kernel-fpu/fpu-use-outside-section.ts
var ALGORITHMS = /(^|\/)(crypto|crc|raid6?)\/|xor/;
function includesUnit({ program }, file) {
  const isForUnit = (path2) => FPU_WORD.test(path2) || /^asm\/(vector|switch_to)\.h$/.test(path2);
  return program.build.file(file).includes.some(({ path: path2 }) => isForUnit(path2));
}
function filesToRead(code) {
  const sections = sectionsOf(code);
  const hasApi = sections.api.names.length > 0;
  const own = [...["arch", ...LIBRARY_FOLDERS].map((folder) => `${folder}/${code.arch}`), SHARED_LIBRARY].flatMap((folder) => code.tree.files(folder)).filter(
    (path2) => /\.[ch]$/.test(path2) && isWorkerCode(path2) && isPortCode(code, path2) && code.program.build.isBuilt(path2)
  );
  code.tree.prefetch(own);
  const suspects = own.filter(
    (path2) => hasApi ? ALGORITHMS.test(path2) || includesUnit(code, path2) : /(crypto|crc)\//.test(path2)
  );
  return [.../* @__PURE__ */ new Set([...suspects, ...sections.portFiles])];
}
function isEntryPoint({ uses, program }, entity, isRead) {
  const nearby = (paths) => paths.filter(isRead);
  const isRegistered = uses.addressTaken(entity, nearby).some(({ body, node: { target } }) => {
    if (!target || designated(target).kind !== "member") return false;
    const slot = program.types.slotOf(target, body);
    return !slot || slot.tag !== void 0 && folderOf(slot.file) !== folderOf(body.entity.file);
  });
  if (isRegistered) return true;
  const isOffered = !entity.isStatic || entity.generatedAt !== void 0 || /^lib\/.*\.h$/.test(entity.file);
  const users = uses.mentioning(entity, [Role.call, Role.reference], nearby);
  const isExport2 = ({ kind, name }) => kind === "invocation" && /^EXPORT_|_init(call)?$/.test(name);
  const names = (user) => namesIn(user).includes(entity.name);
  return (isOffered || users.some(isExport2)) && !users.some((user) => user.name !== entity.name && !isExport2(user) && names(user));
}
function toFault4(code, entry, { routine, trace }, usage) {
  const sections = sectionsOf(code);
  const { api } = sections;
  const at = trace.at(-1) ?? code.program.placeOf(entry);
  const begins = api.names.filter((name) => api.sideOf(name) === "begin");
  const inFile = [...sections.usersIn(at.file)].flatMap((user) => sections.switches(user));
  const begin = inFile.find(({ opens }) => opens)?.name ?? begins.findLast((name) => !BARE_BEGIN.test(name) && name.endsWith("_begin")) ?? begins[0];
  const what = routine ? `calls ${routine}(), which uses FPU or vector registers,` : "uses FPU or vector registers";
  const knowsCallers = entry.isStatic || isPortFile(code, [], entry.file);
  return {
    at,
    message: `${at.function}() ${what} outside any FPU section.`,
    why: "The registers still hold a user task's values, and nothing saves the kernel's when the task is preempted.",
    fix: begin ? `Open a section with ${begin}() before it, and end the section after it.` : "Give the architecture kernel_fpu_begin() and kernel_fpu_end(), and put the call between them.",
    key: routine ? "call" : "inline",
    confidence: usage.isCertain && knowsCallers ? "certain" : "likely",
    trace: [...trace, ...usage.at ? [{ ...usage.at, note: "uses the registers" }] : []],
    ...impactAndOptions(code, at, code.program.build.conditionOf(entry)),
    ...begin === void 0 && { impact: "unmet" }
  };
}
function faultsOf2(code, entity, isRead) {
  const uses = registerUses(code);
  const found = uses.routines.hasFpuFlags(entity.file) ? [] : uses.uncovered(entity);
  const use = found.length > 0 && isEntryPoint(code, entity, isRead) ? found.find((one) => one.confirm()) : void 0;
  const usage = use?.confirm();
  return use && usage ? [toFault4(code, entity, use, usage)] : [];
}
var fpu_use_outside_section_default2 = defineRule({
  id: "fpu-use-outside-section",
  requirement: "kernel-fpu",
  summary: "FPU or vector registers are used outside any FPU section",
  page: fpu_use_outside_section_default,
  check({ code, report }) {
    const files = new Set(filesToRead(code));
    const functions = [...files].flatMap((file) => code.program.entitiesIn(file)).filter(({ kind }) => kind === "function");
    onePerPlace(functions.flatMap((entity) => faultsOf2(code, entity, (file) => files.has(file)))).forEach(report);
  },
  checkFunction(entity, { code, report }) {
    const { file } = entity;
    const hasAssembly2 = code.program.body(entity).nodes.some(({ call: call2 }) => call2 && calledName(call2) === "asm");
    const isSuspect = hasAssembly2 || sectionsOf(code).hasSections(file) || includesUnit(code, file);
    if (isSuspect && !file.startsWith("arch/") && !isPortCode(code, file) && sectionsOf(code).api.names.length > 0)
      faultsOf2(code, entity, (other) => folderOf(other) === folderOf(file)).forEach(report);
  }
});

// rules/kernel-fpu/sleep-in-fpu-section.md
var sleep_in_fpu_section_default = "# sleep-in-fpu-section\n\nA crypto page walk, an allocation, a `spinlock_t` or anything else that sleeps on PREEMPT_RT is reached inside an FPU\nsection that disables preemption.\n\nA step of a walk can allocate and free memory. Passing `atomic = true` does not help on RT, where the allocators take\nsleeping locks even for `GFP_ATOMIC`.\n\nEnd the section before each step and begin a new one after it. That also bounds the time with preemption off to one\npage of work. The finding has a patch where the step stands right before the end call.\n\n## Wrong\n\n```c arch/demo/crypto/cipher-glue.c +\nint demo_cipher_decrypt(struct skcipher_request *req)\n{\n	struct skcipher_walk walk;\n	int err = skcipher_walk_virt(&walk, req, true);\n\n	kernel_fpu_begin();\n	while (walk.nbytes) {\n		demo_cipher_blocks(walk.dst.virt.addr, walk.src.virt.addr, walk.nbytes);\n		err = skcipher_walk_done(&walk, 0);\n	}\n	kernel_fpu_end();\n	return err;\n}\n```\n\n## Right\n\n```c arch/demo/crypto/cipher-glue.c +\nint demo_cipher_decrypt(struct skcipher_request *req)\n{\n	struct skcipher_walk walk;\n	int err = skcipher_walk_virt(&walk, req, false);\n\n	while (walk.nbytes) {\n		kernel_fpu_begin();\n		demo_cipher_blocks(walk.dst.virt.addr, walk.src.virt.addr, walk.nbytes);\n		kernel_fpu_end();\n		err = skcipher_walk_done(&walk, 0);\n	}\n	return err;\n}\n```\n\n## Limits\n\nWhether a section disables preemption is read from its begin function. Nothing is reported where it never does, as on\narm64 in 6.12. One that does so on some paths or in some configurations, as riscv's `kernel_vector_begin()`, counts.\nSo does one in which sparc's\nassembly keeps a key in the registers until `fprs_write()`: an interrupt saves them, but a sleep does not.\n`scatterwalk_map()` only maps a page and is allowed. `sleep-in-atomic-section` does not repeat these findings.\n";

// rules/kernel-fpu/sleep-in-fpu-section.ts
var COST_OF_PATH_DEPENDENCE4 = 2;
function describeSection(api, begin) {
  if (api.assemblyBegins.has(begin)) return "whose registers do not outlive a sleep";
  return `that ${api.disablesPreemption(begin) === "sometimes" ? "can have" : "has"} preemption off`;
}
function toFault5(code, site, section, sleep) {
  const sections = sectionsOf(code);
  const { build } = code.program;
  const { body, callee, call: call2 } = site;
  const when = and(build.conditionOf(body.entity), sleep.when);
  const isWalk = sleep.kind === "page-walk";
  const cost = isWalk ? 0 : sleep.cost + (site.isPathDependent ? COST_OF_PATH_DEPENDENCE4 : 0);
  if (cost > code.sleeps.maxCost || !build.isPossible(when)) return [];
  const at = writtenAt(code, body.entity, call2.at, callee.name);
  const begin = section.steps.map((step2) => calleeName(code, step2)).at(-1) ?? "";
  const ends = sections.switches(body.entity).flatMap(({ name, opens }) => opens ? [] : name);
  const isMovable = isWalk && site.primitive && !site.isPathDependent && at.function === body.entity.name;
  const { does, why: why6 } = SLEEPS[sleep.kind];
  const sleeper = (isWalk ? sleep.steps.at(-1) : void 0) ?? site;
  const fault2 = {
    at,
    message: `${at.function}() calls ${spellCall(callee.name)} in an FPU section ${describeSection(sections.api, begin)}, and that ${does}.`,
    why: why6 + describeDoubts(sleep.doubts),
    fix: `End the section before ${spellCall(sleeper.callee.name)}, and begin a new one after it if more work follows.`,
    key: sleep.kind,
    confidence: confidenceOf(cost),
    trace: [...traceOf2(code, section.steps, "opens an FPU section"), ...sleepTrace(code, sleep)],
    patch: isMovable && !sections.api.assemblyBegins.has(begin) ? endEarlier(code, at, ends) : void 0,
    ...impactAndOptions(code, at, when)
  };
  return [fault2];
}
function faultsOf3(code, user) {
  const sections = sectionsOf(code);
  const faults = sections.summaryOf(user).calls.flatMap((site) => {
    const section = sectionOf(site.state);
    if (!section || !isAtomicAt(site) || sections.api.primitive(site.callee)) return [];
    const sleeps = sections.sleeps.at(site, contextAt(ANY_CONTEXT, site.state));
    if (sleeps.length === 0 || isLeakedBelow(sections, section)) return [];
    return sleeps.flatMap((sleep) => toFault5(code, site, section, sleep));
  });
  const isExcused = () => code.unchecked.has(user) || leaksOf(sections, user).some(({ isNeverClosed }) => isNeverClosed);
  return faults.length === 0 || isExcused() ? [] : faults;
}
var faultsIn2 = (code, users) => onePerPlace(
  users.flatMap((user) => faultsOf3(code, user)),
  ({ trace = [] }) => trace.slice(trace.findIndex(({ note }) => note) + 1).slice(0, 1)
);
var sleep_in_fpu_section_default2 = defineRule({
  id: "sleep-in-fpu-section",
  requirement: "kernel-fpu",
  summary: "A crypto page walk, or anything else that sleeps on RT, lies in an FPU section that disables preemption",
  page: sleep_in_fpu_section_default,
  check({ code, report }) {
    faultsIn2(code, sectionsOf(code).users).forEach(report);
  },
  checkFunction(entity, { code, report }) {
    if (sectionsOf(code).isOtherUser(entity)) faultsIn2(code, [entity]).forEach(report);
  }
});

// rules/kernel-fpu/context-switch.ts
var HELPER_DEPTH2 = 4;
var MARKING_CALL = /(set|clear|update)_\w*thread_flag$|atomic|(set|clear)_bit$/;
var TASK = ["thread", "current", "current_thread_info"];
function markOf(expression3) {
  const object = designated(expression3);
  if (object.kind === "name") return object.name.startsWith("TIF_") ? [object.name] : [];
  if (object.kind !== "member") return [];
  const owner = object.object.kind === "call" ? object.object.callee : object.object;
  return "name" in owner && TASK.includes(owner.name) ? [object.name] : [];
}
function marksIn(code, roots) {
  return withHelpers(code, roots, HELPER_DEPTH2).flatMap((entity) => {
    const summary = code.summaries.of(entity);
    return summary.body.nodes.flatMap((node) => {
      const { target, call: call2 } = node;
      const written = target ? [target] : call2 && MARKING_CALL.test(calledName(call2) ?? "") ? call2.values : [];
      return summary.sitesAt(node).length > 0 ? written.flatMap(markOf) : [];
    });
  });
}
function dependsOn(code, value, body, mark, depth = 0) {
  let isFound = false;
  const anyOf2 = (nodes, where) => depth < 2 && nodes.some((node) => node.value && dependsOn(code, node.value, where, mark, depth + 1));
  walk(value, (part) => {
    isFound ||= "name" in part && part.name === mark;
    if (part.kind === "name")
      isFound ||= anyOf2(
        body.nodes.filter(({ target }) => target?.kind === "name" && target.name === part.name),
        body
      );
    for (const helper of part.kind === "call" ? code.program.callee(part, body).targets : []) {
      const inner = code.program.body(helper);
      isFound ||= helper.file.startsWith("arch/") && anyOf2(
        inner.nodes.filter(({ kind }) => kind === "return" || kind === "branch"),
        inner
      );
    }
  });
  return isFound;
}
function saves({ uses }, { callee }) {
  const isSaving = (name) => SAVES_REGISTERS.test(name) && !name.includes("user");
  const below = callee.targets.filter(({ file }) => file.startsWith("arch/")).flatMap((helper) => uses.callsIn(helper));
  return isSaving(callee.name) || !callee.name.includes("user") && below.some(({ call: call2 }) => isSaving(calledName(call2) ?? ""));
}
function saveAfter(code, entity, mark) {
  const summary = code.summaries.of(entity);
  const { body } = summary;
  const marked2 = new Set(
    body.nodes.flatMap((node) => {
      const { kind, value, next } = node;
      if (kind !== "branch" || !value || summary.sitesAt(node).length === 0 || !dependsOn(code, value, body, mark))
        return [];
      return value.kind === "binary" && value.operator === "==" ? next : next.slice(0, 1);
    })
  );
  for (const { next } of marked2) for (const node of next) marked2.add(node);
  const save = summary.calls.find((site) => marked2.has(site.node) && saves(code, site));
  return save && code.program.placeOfStep(save);
}
function savingOnSwitch(code, begin) {
  const api = fpuApi(code);
  const ends = api.names.filter((name) => api.sideOf(name) === "end").flatMap((name) => api.definitionsOf(name));
  const taken = marksIn(code, ends);
  const marks = marksIn(code, [begin]).filter((mark) => taken.includes(mark));
  if (marks.length === 0) return { outcome: "unsaved" };
  const switches = CONTEXT_SWITCH.flatMap((name) => api.definitionsOf(name));
  const [first] = switches;
  if (!first) return { outcome: "unknown" };
  for (const entity of withHelpers(code, switches, HELPER_DEPTH2).filter(({ name }) => !name.includes("user"))) {
    const at = marks.map((mark) => saveAfter(code, entity, mark)).find(Boolean);
    if (at) return { outcome: "saved", at };
  }
  return { outcome: "unsaved", mark: marks[0], at: code.program.placeOf(first) };
}

// rules/kernel-fpu/unprotected-fpu-section.md
var unprotected_fpu_section_default = "# unprotected-fpu-section\n\nA begin function returns with the task still preemptible on PREEMPT_RT, and no context switch saves the registers of\nthe section. Or a caller opens a section with preemption on, by a call that leaves preemption to it: powerpc's\n`enable_kernel_altivec()` and its relatives, or a begin function that is given `NULL` for its buffer.\n\nA task that is preempted in such a section resumes with the registers of another.\n\nThere are two sound designs, and the rule reads from the source which one a begin function has:\n\n| Design | What must hold | What may sleep inside |\n|---|---|---|\n| Preemption off | Every way out of the begin function has preemption or interrupts off. | Nothing |\n| Preemptible | Begin sets a thread flag or a member of `thread`, end takes it back, and `__switch_to()` tests it and saves the registers. | Anything |\n\n## Wrong\n\n```c arch/demo/kernel/fpu.c\nvoid kernel_fpu_begin(void)\n{\n	migrate_disable();\n	save_user_fpu_state(current);\n}\n\nvoid kernel_fpu_end(void)\n{\n	migrate_enable();\n}\n```\n\n## Right\n\n```c arch/demo/kernel/fpu.c\nvoid kernel_fpu_begin(void)\n{\n	preempt_disable();\n	save_user_fpu_state(current);\n	set_thread_flag(TIF_KERNEL_FPU);\n	preempt_enable();\n}\n\nvoid kernel_fpu_end(void)\n{\n	clear_thread_flag(TIF_KERNEL_FPU);\n}\n\nvoid __switch_to(struct task_struct *prev, struct task_struct *next)\n{\n	if (test_tsk_thread_flag(prev, TIF_KERNEL_FPU))\n		save_kernel_fpu_state(prev);\n	if (test_tsk_thread_flag(next, TIF_KERNEL_FPU))\n		load_kernel_fpu_state(next);\n}\n```\n\n## Limits\n\nBegin and end functions are the architecture's `kernel_NAME_begin()` and `kernel_NAME_end()`, and guards made of them.\nName others under `primitives` in the config file, as `fpu-begin` and `fpu-end`. If one is written in assembly and\ndisables preemption, list it under `preempt-off` too.\n\nThe rule does not check which registers the switch saves, nor that it restores them. The item is `unknown` if the begin\nfunction is an empty macro or the switch is not in C, and `not-applicable` if the architecture has no begin function\nand no crypto code that uses the registers.\n";

// rules/kernel-fpu/unprotected-fpu-section.ts
var WHY = "On PREEMPT_RT the task can be preempted anywhere in the section, and then resumes with the registers of another.";
var MAX_CALLER_DEPTH = 4;
function judgePreemptible({ code, report, prove }, { entity, disablesPreemption }) {
  const { name } = entity;
  const at = code.program.placeOf(entity);
  const saving = savingOnSwitch(code, entity);
  if (saving.outcome === "saved") {
    const why6 = `${name}() can leave the task preemptible, and a context switch saves the section's registers.`;
    return prove({ status: "met", why: why6, evidence: [at, saving.at] });
  }
  if (saving.outcome === "unknown") {
    const why6 = `${name}() leaves the task preemptible, and the context switch that must save its registers is not in C.`;
    return prove({ status: "unknown", why: why6, evidence: [at] });
  }
  const how = disablesPreemption === "never" ? "leaves" : "can leave";
  report({
    at,
    message: `${name}() ${how} the task preemptible on RT, and no context switch saves the section's registers.`,
    why: WHY,
    fix: saving.mark ? `Make the context switch save and restore the registers of a task with ${saving.mark} set, or disable preemption in ${name}().` : `Disable preemption in ${name}() and enable it in the end function, or mark the task there so that a context switch saves its registers.`,
    key: "begin",
    confidence: disablesPreemption === "never" ? "certain" : "likely",
    trace: saving.at && [
      { ...at, note: `sets ${saving.mark}` },
      { ...saving.at, note: "saves nothing for it" }
    ],
    ...impactAndOptions(code, at, code.program.build.conditionOf(entity))
  });
}
function judgeBegin(context, begin) {
  const { code, prove } = context;
  const { entity, exits, disablesPreemption } = begin;
  const at = code.program.placeOf(entity);
  if (disablesPreemption === "always") {
    const taken = exits.flatMap(({ state }) => atomicHolds(state)[0]?.steps.at(-1) ?? []).map((step2) => code.program.placeOfStep(step2));
    return prove({
      status: "met",
      why: `${entity.name}() disables preemption on RT.`,
      evidence: [...taken.slice(0, 1), at]
    });
  }
  if (fpuApi(code).wrappedBy(entity).length > 0 || reliancesOnBh(code).some(({ begins }) => begins.includes(entity)))
    return;
  const isUnread = code.program.body(entity).failure !== void 0;
  if (!isUnread && (entity.kind === "function" || code.uses.callsIn(entity).length > 0))
    return judgePreemptible(context, begin);
  const obstacle = isUnread ? "did not parse" : "is an empty macro";
  const why6 = `${entity.name}() ${obstacle}, so the source does not show what keeps the registers safe.`;
  prove({ status: "unknown", why: why6, evidence: [at] });
}
var needsAtomicCaller = (code, { callee, call: { values } }) => BARE_BEGIN.test(callee.name) || fpuApi(code).sideOf(callee.name) === "begin" && values.map(format).join() === "NULL";
function preemptibleWayTo2(code, entity, depth) {
  const sections = sectionsOf(code);
  const isOwnBusiness = code.uses.callsIn(entity).some(({ call: call2 }) => ["preempt_enable", "migrate_disable"].includes(calledName(call2) ?? ""));
  if (isOwnBusiness || sections.api.sideOf(entity.name) === "begin") return [];
  const callers = depth < MAX_CALLER_DEPTH ? sections.callersOf(entity) : [];
  if (callers.length === 0) return isWorkerCode(entity.file) && !entity.file.startsWith("drivers/") ? [] : void 0;
  for (const step2 of callers) {
    const { calls } = sections.summaryOf(step2.body.entity);
    const isPreemptible = calls.some((site) => site.call === step2.call && !isAtomicAt(site));
    const above = isPreemptible ? preemptibleWayTo2(code, step2.body.entity, depth + 1) : void 0;
    if (above) return [...above, code.program.placeOfStep(step2)];
  }
  return void 0;
}
function checkCallers({ code, report }) {
  const sections = sectionsOf(code);
  for (const user of [...sections.api.begins.map(({ entity }) => entity), ...sections.users]) {
    if (hasAttribute(user, /\b__init\b/) || reliancesOnBh(code).some(({ entity }) => entity === user)) continue;
    const call2 = sections.summaryOf(user).calls.find((site) => !isAtomicAt(site) && needsAtomicCaller(code, site));
    const way = call2 && preemptibleWayTo2(code, user, 0);
    if (!way) continue;
    const at = code.program.placeOfStep(call2);
    report({
      at,
      message: `${user.name}() calls ${call2.callee.name}() with preemption on, which that call leaves to its caller.`,
      why: WHY,
      fix: `Call preempt_disable() before ${call2.callee.name}(), and preempt_enable() after the section.`,
      key: "caller",
      confidence: "certain",
      trace: [...way, { ...at, note: "opens the section" }],
      ...impactAndOptions(code, at, and(code.program.build.conditionOf(user), call2.when))
    });
  }
}
function proveWithoutBegin({ code, prove }) {
  const sections = sectionsOf(code);
  const [name] = sections.api.names.filter(
    (one) => sections.api.sideOf(one) === "begin" && !sections.api.assemblyBegins.has(one)
  );
  const evidence = sections.users.filter((user) => sections.switches(user)[0]?.opens).slice(0, 2).map((user) => code.program.placeOf(user));
  const inAssembly = name === void 0 ? assemblySections(code).slice(0, 2) : [];
  if (name !== void 0 && evidence.length > 0) {
    const isVouchedFor = BARE_BEGIN.test(name) || sections.api.disablesPreemption(name) === "always";
    prove(
      isVouchedFor ? { status: "met", why: `The sections of ${name}() run with preemption off.`, evidence } : {
        status: "unknown",
        why: `${name}() is not defined in C. If it disables preemption, list it under primitives.preempt-off too.`,
        evidence
      }
    );
  } else if (inAssembly.length > 0) {
    prove({
      status: "met",
      why: "The assembly opens its own FPU sections, which never disable bottom halves.",
      evidence: inAssembly
    });
  } else {
    const why6 = `${code.arch} has no kernel_fpu_begin() or equivalent, and no crypto code that uses FPU or vector registers.`;
    prove({ status: "not-applicable", why: why6, evidence: [code.kconfig.entry] });
  }
}
var unprotected_fpu_section_default2 = defineRule({
  id: "unprotected-fpu-section",
  requirement: "kernel-fpu",
  summary: "An FPU section neither disables preemption nor has its registers saved on a context switch",
  page: unprotected_fpu_section_default,
  check(context) {
    const { begins } = sectionsOf(context.code).api;
    for (const begin of begins) judgeBegin(context, begin);
    if (begins.length === 0) proveWithoutBegin(context);
    checkCallers(context);
  }
});

// rules/kernel-fpu/index.ts
var rules4 = [
  unprotected_fpu_section_default2,
  fpu_relies_on_bh_default2,
  sleep_in_fpu_section_default2,
  fpu_use_outside_section_default2,
  fpu_section_left_open_default2
];

// rules/work-masks.ts
var ANCHOR = "_TIF_SIGPENDING";
function addToMask(code, mask, added) {
  const [anchor] = mentionsIn(code, mask, [ANCHOR]);
  if (!anchor) return void 0;
  const { file, line } = anchor.at;
  const text = code.tree.read(file)?.split("\n")[line - 1] ?? "";
  return { file, line, endLine: line, replacement: text.replace(ANCHOR, `${added} | ${ANCHOR}`) };
}

// src/port/thread-flags.ts
var GENERIC_FLAGS = "asm-generic/thread_info_tif.h";
var GENERIC_MASKS = ["entry-common.h", "irq-entry-common.h", "entry-kvm.h", "entry-virt.h"].map(
  (name) => `include/linux/${name}`
);
var GENERIC_ENTRY = or({ symbol: "GENERIC_ENTRY" }, { symbol: "GENERIC_IRQ_ENTRY" });
var MAX_ALIASES2 = 8;
var isFlag = (name) => name.startsWith("TIF_");
function namesSetIn(mask) {
  const tokens = bodyTokens(mask);
  const names = [];
  for (let position = 0; position < tokens.length; position++) {
    const { kind, text = "" } = tokens[position] ?? {};
    if (text === "~")
      position = tokens[position + 1]?.text === "(" ? closingBracket(tokens, position + 1) : position + 1;
    else if (kind === "name") names.push(text);
  }
  return names;
}
var ThreadFlags = class {
  constructor(code) {
    this.code = code;
    const { build } = code.program;
    const folder = `arch/${code.arch}/include/asm`;
    const own = code.tree.list(folder).flatMap(({ name }) => /^(?:thread_info\w*|entry-common)\.h$/.test(name) ? `${folder}/${name}` : []);
    const hasGeneric = own.some((path2) => build.file(path2).includes.some((one) => one.path === GENERIC_FLAGS));
    for (const path2 of [...own, ...hasGeneric ? [`include/${GENERIC_FLAGS}`] : [], ...GENERIC_MASKS]) {
      for (const entity of build.file(path2).outline.entities)
        if (entity.kind === "constant") addTo(this.macros, entity.name, entity);
    }
  }
  code;
  macros = /* @__PURE__ */ new Map();
  /** Whether kernel/entry does the work on the way back to user mode. */
  get usesGenericEntry() {
    return this.code.kconfig.truth(GENERIC_ENTRY) === "always";
  }
  /** Every `TIF_*` macro that some RT configuration has. */
  all() {
    return [...this.macros.keys()].filter(isFlag).flatMap((name) => this.named(name));
  }
  named(name) {
    return this.live(name).map((definition) => ({
      definition,
      bit: this.bitOf(definition, 0),
      when: this.conditionOf(definition)
    }));
  }
  /** The `TIF_*` flags that a mask holds, directly or through other masks. */
  flagsIn(mask) {
    const names = new Set(namesSetIn(mask));
    for (const name of names)
      for (const inner of isFlag(name) ? [] : this.live(name).flatMap(namesSetIn)) names.add(inner);
    return new Set([...names].filter(isFlag));
  }
  /** The masks that hold a flag. */
  masksWith(flag) {
    const masks = [...this.macros.keys()].filter((name) => !isFlag(name)).flatMap((name) => this.live(name));
    return masks.filter((mask) => this.flagsIn(mask).has(flag));
  }
  /** The masks that are tested before the return to user mode. Both signals and reschedules are such work. */
  userWorkMasks() {
    if (this.usesGenericEntry) return this.live("EXIT_TO_USER_MODE_WORK");
    const masks = this.masksWith("TIF_SIGPENDING").filter(({ file }) => file.startsWith("arch/"));
    const complete = masks.filter((mask) => this.flagsIn(mask).has("TIF_NEED_RESCHED"));
    return complete.filter(({ name }) => !complete.some((other) => namesIn(other).includes(name)));
  }
  /** The mask that is tested before a guest is entered. */
  guestWorkMasks() {
    return this.live("XFER_TO_GUEST_MODE_WORK");
  }
  live(name) {
    return (this.macros.get(name) ?? []).filter((macro) => this.code.program.build.isPossible(this.conditionOf(macro)));
  }
  bitOf(flag, aliases) {
    const [value, ...rest] = bodyTokens(flag).filter(({ text }) => text !== "(" && text !== ")");
    if (!value || rest.length > 0) return void 0;
    if (value.kind === "number") return Number.parseInt(value.text);
    const [alias] = aliases < MAX_ALIASES2 ? this.live(value.text) : [];
    return alias && this.bitOf(alias, aliases + 1);
  }
  /** An architecture asks for a generic flag by defining `HAVE_TIF_…`. */
  conditionOf({ when, file }) {
    const asked = mapAtoms(
      when,
      (atom) => "macro" in atom && atom.macro.startsWith("HAVE_TIF_") ? or(
        ...(this.macros.get(atom.macro) ?? []).map(
          (request) => this.code.program.build.settle(request.when, request.file)
        )
      ) : atom
    );
    return this.code.program.build.settle(asked, file);
  }
};
var known7 = /* @__PURE__ */ new WeakMap();
var threadFlags = (code) => remember(known7, code, () => new ThreadFlags(code));

// rules/lazy-preemption/common.ts
var SPELLINGS = [
  { symbol: "ARCH_HAS_PREEMPT_LAZY", flag: "TIF_NEED_RESCHED_LAZY" },
  { symbol: "HAVE_PREEMPT_AUTO", flag: "TIF_ARCH_RESCHED_LAZY" },
  { symbol: "HAVE_PREEMPT_LAZY", flag: "TIF_NEED_RESCHED_LAZY" }
];
var known8 = /* @__PURE__ */ new WeakMap();
function lazySupport(code) {
  return remember(known8, code, () => {
    const { kconfig } = code;
    const selected = (symbol4) => or(...kconfig.selects(symbol4).map(({ when }) => when));
    const available = SPELLINGS.find(({ symbol: symbol4 }) => isDefined2(code, symbol4));
    const { symbol: symbol3, flag } = available ?? SPELLINGS.find((one) => kconfig.truth(selected(one.symbol)) !== "never") ?? SPELLINGS[0];
    const flags = threadFlags(code);
    const claimed = available ? { symbol: symbol3 } : selected(symbol3);
    return { symbol: symbol3, flag, isAvailable: available !== void 0, claimed, definitions: flags.named(flag), flags };
  });
}

// rules/lazy-preemption/lazy-flag-ignored.md
var lazy_flag_ignored_default = "# lazy-flag-ignored\n\nThe architecture claims lazy preemption and defines the flag, but the work mask lacks it, or no code tests it.\n\nA lazy reschedule is due at the next return to user mode. If it is passed over there, the task runs on until the tick\nturns the request into an immediate one.\n\nAdd `_TIF_NEED_RESCHED_LAZY` to the mask, and call `schedule()` for it as for `_TIF_NEED_RESCHED`. The generic entry code\ndoes both.\n\n## Wrong\n\n```c include/linux/entry-common.h +\n#define EXIT_TO_USER_MODE_WORK \\\n	(_TIF_SIGPENDING | _TIF_NOTIFY_RESUME | _TIF_NEED_RESCHED)\n```\n\n## Right\n\n```c include/linux/entry-common.h +\n#define EXIT_TO_USER_MODE_WORK \\\n	(_TIF_SIGPENDING | _TIF_NOTIFY_RESUME | _TIF_NEED_RESCHED | _TIF_NEED_RESCHED_LAZY)\n```\n\n## Limits\n\nAny use of the flag in a function or in assembly counts as a test. The rule does not follow it to `schedule()`.\n";

// rules/lazy-preemption/lazy-flag-ignored.ts
var GENERIC_FLAG = "TIF_NEED_RESCHED_LAZY";
var HELPERS = ["need_resched_lazy", "tif_need_resched_lazy"];
var why = "A lazy reschedule is due at the next return to user mode. If nothing acts on it there, the task runs on until the next tick.";
var spellings = (flag) => [.../* @__PURE__ */ new Set([flag, GENERIC_FLAG])];
function holdsFlag(code, mask) {
  const { flag, flags } = lazySupport(code);
  return spellings(flag).some((name) => flags.flagsIn(mask).has(name) || namesIn(mask).includes(`_${name}`));
}
function testNames(code) {
  const { flag, flags } = lazySupport(code);
  const masks = flags.masksWith(flag).filter((mask) => !flags.flagsIn(mask).has("TIF_SIGPENDING"));
  return [
    .../* @__PURE__ */ new Set([
      ...spellings(flag).flatMap((name) => [name, `_${name}`]),
      ...masks.map(({ name }) => name),
      ...HELPERS
    ])
  ];
}
var isGenericEntry = (path2) => /^kernel\/entry\/(?!kvm\.|virt\.)/.test(path2);
function checkTested({ code, report, prove }, defined) {
  const { assembly: assembly2, arch } = code;
  const { flag, flags } = lazySupport(code);
  const scope = flags.usesGenericEntry ? isGenericEntry : isArchFile;
  const testsOf = (names2) => mentionsOf(code, names2, scope).flatMap(({ owner, at }) => owner.kind === "function" ? [at] : []);
  const names = testNames(code);
  const tested = testsOf(names)[0] ?? (flags.usesGenericEntry ? void 0 : names.flatMap((name) => assembly2.references(name))[0]?.at);
  if (tested) return prove({ status: "met", why: "The return to user mode acts on it.", evidence: [tested] });
  const eager = testsOf(["_TIF_NEED_RESCHED"]);
  if (flags.usesGenericEntry && eager.length === 0) return;
  report({
    at: eager[0] ?? defined,
    key: "untested",
    message: `${arch} defines ${flag}, but the return to user mode never schedules because of it.`,
    why,
    fix: `Call schedule() for _${flag} as for _TIF_NEED_RESCHED before the return to user mode.`,
    confidence: "certain",
    impact: "unmet",
    trace: [defined]
  });
}
var lazy_flag_ignored_default2 = defineRule({
  id: "lazy-flag-ignored",
  requirement: "lazy-preemption",
  summary: "The return to user mode does not act on the lazy reschedule flag",
  page: lazy_flag_ignored_default,
  check(context) {
    const { code, report } = context;
    const { flag, flags, claimed, definitions, isAvailable } = lazySupport(code);
    const [defined] = definitions;
    if (!defined || !code.program.build.isPossible(claimed) || flags.usesGenericEntry && !isAvailable) return;
    for (const mask of flags.userWorkMasks().filter((one) => !holdsFlag(code, one))) {
      report({
        at: code.program.placeOf(mask),
        key: "mask",
        message: `${mask.name} lacks _${flag}, so a lazy reschedule alone is passed over.`,
        why,
        fix: `Add _${flag} to ${mask.name}.`,
        confidence: "certain",
        impact: "unmet",
        patch: addToMask(code, mask, `_${flag}`)
      });
    }
    checkTested(context, code.program.placeOf(defined.definition));
  }
});

// rules/lazy-preemption/bad-lazy-flag.md
var bad_lazy_flag_default = "# bad-lazy-flag\n\nThe architecture claims lazy preemption, but `TIF_NEED_RESCHED_LAZY` is not defined, shares its bit with another flag,\nor has a mask that is made from another flag.\n\nThe scheduler asks for a lazy reschedule by setting that bit. On a shared bit, either request passes for the other.\n\nGive the flag a free bit, or define `HAVE_TIF_NEED_RESCHED_LAZY` where the generic flags are in use. A bit that is 8 or\nmore away from `TIF_NEED_RESCHED` gets a note, since one instruction may not be able to test both.\n\n## Wrong\n\n```c arch/demo/include/asm/thread_info.h\n#define TIF_SIGPENDING		0\n#define TIF_NEED_RESCHED	1\n#define TIF_NEED_RESCHED_LAZY	3\n#define TIF_NOTIFY_RESUME	3\n```\n\n## Right\n\n```c arch/demo/include/asm/thread_info.h\n#define TIF_SIGPENDING		0\n#define TIF_NEED_RESCHED	1\n#define TIF_NEED_RESCHED_LAZY	2\n#define TIF_NOTIFY_RESUME	3\n```\n\n## Limits\n\nA select counts as a claim even in a tree that lacks the feature. Bits are compared if they are plain numbers or\naliases.\n";

// rules/lazy-preemption/bad-lazy-flag.ts
var NEAR = 8;
function checkDefined({ code, report }) {
  const { kconfig, arch } = code;
  const { symbol: symbol3, flag, claimed, definitions, flags } = lazySupport(code);
  const missing = and(claimed, not(or(...definitions.map(({ when }) => when))));
  if (kconfig.truth(missing) === "never") return;
  const [selected = kconfig.entry] = evidenceFor(code, symbol3);
  const configuration = definitions.length > 0 ? kconfig.witness(missing) : void 0;
  const own = flags.all().filter(({ definition }) => definition.file.startsWith("arch/"));
  const neighbour = own.find(({ definition }) => definition.name.startsWith("TIF_NEED_RESCHED")) ?? own[0];
  report({
    at: selected,
    key: "undefined",
    message: `${arch} selects ${symbol3} but does not define ${flag}${configuration ? withOptions(configuration) : ""}.`,
    why: "The scheduler asks for a lazy reschedule by setting that flag, and generic code does not build without it.",
    fix: `Define ${flag} and _${flag} on a free bit (with the generic flags, define HAVE_${flag}), or drop the select.`,
    confidence: "certain",
    impact: definitions.length > 0 ? "partial" : "unmet",
    configuration,
    trace: neighbour && [{ ...code.program.placeOf(neighbour.definition), note: "the architecture's thread flags" }]
  });
}
function checkBit({ code, report, prove }, { definition, bit, when }) {
  const { flag, flags } = lazySupport(code);
  const at = code.program.placeOf(definition);
  const others = flags.all().filter((other) => other.definition.name !== flag && code.program.build.isPossible(and(when, other.when)));
  const clash = others.find(
    (other) => bit !== void 0 && other.bit === bit && !namesIn(other.definition).includes(flag)
  );
  if (clash) {
    return report({
      at,
      key: "clash",
      message: `${flag} shares bit ${bit} with ${clash.definition.name}.`,
      why: "Setting or clearing either flag then sets or clears the other.",
      fix: `Move ${flag} to a free bit near TIF_NEED_RESCHED.`,
      confidence: "certain",
      impact: "unmet",
      trace: [code.program.placeOf(clash.definition)]
    });
  }
  prove({ status: "met", why: `${flag} has a bit of its own.`, evidence: [at] });
  const eager = others.find((other) => other.definition.name === "TIF_NEED_RESCHED")?.bit;
  if (bit === void 0 || eager === void 0 || Math.abs(bit - eager) < NEAR) return;
  report({
    at,
    key: "distance",
    message: `${flag} is bit ${bit}, far from TIF_NEED_RESCHED at bit ${eager}.`,
    why: "Flags that lie close together can be tested with one instruction.",
    fix: `Move ${flag} next to TIF_NEED_RESCHED if a bit is free there.`,
    confidence: "advice",
    impact: "none"
  });
}
function checkMask({ code, report }) {
  const { flag, flags } = lazySupport(code);
  for (const { definition } of flags.named(`_${flag}`)) {
    const [other] = flags.flagsIn(definition);
    if (other === void 0 || flags.flagsIn(definition).has(flag)) continue;
    report({
      at: code.program.placeOf(definition),
      key: "mask",
      message: `_${flag} is made from ${other}.`,
      why: "The scheduler sets the bit and the entry code tests the mask, so a lazy reschedule goes unseen.",
      fix: `Make _${flag} from ${flag}.`,
      confidence: "certain",
      impact: "unmet"
    });
  }
}
var bad_lazy_flag_default2 = defineRule({
  id: "bad-lazy-flag",
  requirement: "lazy-preemption",
  summary: "The thread flag for lazy rescheduling is missing, or has no bit of its own",
  page: bad_lazy_flag_default,
  check(context) {
    const { claimed, definitions } = lazySupport(context.code);
    if (!context.code.program.build.isPossible(claimed)) return;
    checkDefined(context);
    for (const definition of definitions) checkBit(context, definition);
    checkMask(context);
  }
});

// rules/lazy-preemption/missing-lazy-preemption.md
var missing_lazy_preemption_default = "# missing-lazy-preemption\n\nThe kernel has lazy preemption, and the architecture does not select `ARCH_HAS_PREEMPT_LAZY`.\n\nRT works without it. Ordinary tasks then preempt each other at once, often while one holds a sleeping lock that the\nother needs next, and throughput drops.\n\nDefine `TIF_NEED_RESCHED_LAZY`, act on it before the return to user mode, and select the symbol.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_HAS_PREEMPT_LAZY\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n```\n\n## Limits\n\nThe RT patch queue's older names count where the tree defines them: `HAVE_PREEMPT_LAZY`, and `HAVE_PREEMPT_AUTO` with\n`TIF_ARCH_RESCHED_LAZY`. A tree that defines none lacks the feature, and the item is no remaining work.\n";

// rules/lazy-preemption/missing-lazy-preemption.ts
var missing_lazy_preemption_default2 = defineRule({
  id: "missing-lazy-preemption",
  requirement: "lazy-preemption",
  summary: "The kernel has lazy preemption and the architecture does not offer it",
  page: missing_lazy_preemption_default,
  check({ code, report, prove }) {
    const { symbol: symbol3, flag, isAvailable, definitions } = lazySupport(code);
    if (!isAvailable) {
      const evidence = [code.kconfig.definition("PREEMPT_RT") ?? code.kconfig.entry];
      return prove({
        status: "unavailable",
        why: `This kernel has no lazy preemption: it does not define ${symbol3}.`,
        evidence
      });
    }
    const found = findGap(code, { symbol: symbol3 });
    if (!found) return prove({ status: "met", why: `${symbol3} is selected.`, evidence: evidenceFor(code, symbol3) });
    const { lacks, patch, ...gap } = found;
    const hasFlag = definitions.length > 0;
    report({
      ...gap,
      key: "select",
      message: `${code.arch} ${lacks}.`,
      why: "Without lazy preemption, ordinary tasks preempt each other at once, often while they hold a sleeping lock. That costs throughput on PREEMPT_RT.",
      fix: hasFlag ? `Select ${symbol3}.` : `Define ${flag}, act on it before the return to user mode, and select ${symbol3}.`,
      confidence: "advice",
      patch: hasFlag ? patch : void 0
    });
  }
});

// rules/lazy-preemption/index.ts
var rules5 = [missing_lazy_preemption_default2, bad_lazy_flag_default2, lazy_flag_ignored_default2];

// src/port/flags/edit.ts
function valueTokens(store) {
  const { entity } = store.body;
  const tokens = entity.generatedAt === void 0 ? tokenize(entity.text, store.node.at, entity.end) : [];
  const equals = tokens.findIndex(({ text }) => text === "=");
  const isWritten = tokens[equals - 1]?.text === memberOf(store) && !tokens.slice(0, equals).some(({ text }) => text === ";" || text === ",");
  let depth = 0;
  const end = tokens.findIndex(({ text }, position) => {
    if (position <= equals) return false;
    depth += Number(opensBracket(text)) - Number(closesBracket(text));
    return depth < 0 || depth === 0 && (text === "," || text === ";");
  });
  return isWritten && end > 0 ? tokens.slice(equals + 1, end) : [];
}
function addFlag({ program }, store, flag) {
  const tokens = valueTokens(store);
  const last = tokens.at(-1);
  if (!last || tokens.some(({ kind, text }) => kind === "directive" || text === "?" || text === flag)) return void 0;
  const { entity } = store.body;
  const { file, line } = program.placeOf(entity, last.at);
  const end = last.at + last.text.length;
  const before = entity.text.slice(entity.text.lastIndexOf("\n", last.at) + 1, end);
  const [after = ""] = entity.text.slice(end).split("\n", 1);
  const changed = tokens.length === 1 && last.text === "0" ? before.slice(0, -1) + flag : `${before} | ${flag}`;
  return { file, line, endLine: line, replacement: changed + after };
}

// rules/nbcon/consoles.ts
var CONSOLE_HEADER = "include/linux/console.h";
var NBCON_CALLBACKS = ["write_atomic", "write_thread", "device_lock", "device_unlock"];
var FOLDERS = ["drivers/tty/serial"];
var SERIAL_FOLDERS = /^(arch|drivers\/(tty(?!\/vt)|usb\/serial))\//;
var MARKS = ["CON_PRINTBUFFER", "CON_NBCON", "register_console", "uart_console_device"];
var hasNbcon = ({ program }) => program.build.file(CONSOLE_HEADER).named("CON_NBCON").length > 0;
function consolesIn(code, file) {
  const reader = new FlagReader(code, { prefixes: ["CON_"] });
  const conditionOf = (store) => conditionOfStore(code, store);
  const setsCallback2 = (store) => NBCON_CALLBACKS.some((name) => name === memberOf(store));
  const objects = objectsIn(code, file, ["flags", "device", "write", ...NBCON_CALLBACKS]).filter(
    ({ type, stores }) => type === "struct console" || !type && stores.some((store) => reader.namesFlag(store) || setsCallback2(store))
  );
  const consoles = objects.flatMap((object) => {
    const setter = storesOf(object, "flags").find(isSetter);
    const first = setter ?? object.stores.find(isInitialiser);
    if (!first || object.stores.every((store) => memberOf(store) === "flags")) return [];
    const flags = reader.outcome(likelyStoresOf(object, "flags", objects));
    if (flags.every(({ names }) => names.includes("CON_BOOT"))) return [];
    const built = conditionOf(first);
    const whenHas = (callback) => or(
      ...likelyStoresOf(object, callback, objects).filter(({ value }) => format(value) !== "NULL").map(conditionOf)
    );
    const whenSet = or(...flags.filter(({ names }) => names.includes("CON_NBCON")).map(({ when }) => when));
    const whenUntraced = or(...flags.filter(({ isComplete: isComplete2 }) => !isComplete2).map(({ when }) => when));
    return {
      name: object.name,
      at: placeOfStore(code, first),
      setter,
      isSerial: SERIAL_FOLDERS.test(file) && (whenHas("device") !== false || whenSet !== false || whenHas("write_thread") !== false),
      whenNbcon: and(built, whenSet),
      whenLegacy: and(built, not(whenSet), not(whenUntraced)),
      whenHas
    };
  });
  return consoles.filter(({ at }, position) => consoles.findIndex((other) => other.at.line === at.line) === position);
}
var known9 = /* @__PURE__ */ new WeakMap();
var consolesOf = (code) => remember(known9, code, () => portFiles(code, FOLDERS, MARKS).flatMap((file) => consolesIn(code, file)));
function otherConsoles(code, entity) {
  const { file } = entity;
  const counts = isFirstInFile(code, entity) && usesAny(code, file, MARKS) && !isPortFile(code, FOLDERS, file);
  return counts && hasNbcon(code) ? consolesIn(code, file) : [];
}
var describeConsole = ({ name, at }) => `${name} in ${at.file.split("/").at(-1)}`;

// rules/nbcon/incomplete-nbcon-console.md
var incomplete_nbcon_console_default = '# incomplete-nbcon-console\n\nA console sets `CON_NBCON` and lacks one of its callbacks, or has the callbacks and lacks the flag.\n\nWithout `write_thread`, `device_lock` or `device_unlock` the console prints nothing. Without `write_atomic` it prints\nnothing in a panic. Without the flag, printk never calls any of them.\n\nSet the flag and all four callbacks, under the same conditions.\n\n## Wrong\n\n```c drivers/tty/serial/demo-uart.c +\nstatic struct console debug_console = {\n	.name		= "ttyDBG",\n	.write_thread	= debug_console_write_thread,\n	.device_lock	= debug_console_lock,\n	.device_unlock	= debug_console_unlock,\n	.flags		= CON_PRINTBUFFER | CON_NBCON,\n};\n```\n\n## Right\n\n```c drivers/tty/serial/demo-uart.c +\nstatic struct console debug_console = {\n	.name		= "ttyDBG",\n	.write_atomic	= debug_console_write_atomic,\n	.write_thread	= debug_console_write_thread,\n	.device_lock	= debug_console_lock,\n	.device_unlock	= debug_console_unlock,\n	.flags		= CON_PRINTBUFFER | CON_NBCON,\n};\n```\n\n## Limits\n\nOnly a serial console needs `write_atomic`: a network or graphics console often cannot have one. What the callbacks do\nis judged by `sleep-in-atomic-callback`.\n';

// rules/nbcon/incomplete-nbcon-console.ts
function weigh3(code, { at, isSerial }, when) {
  const impact = isSerial && isOwned(code, at.file) ? "partial" : "none";
  return { at, confidence: "certain", impact, configuration: configurationOf(code, when) };
}
function missingCallbacks(code, console) {
  const whenLacks = (callback) => and(console.whenNbcon, not(console.whenHas(callback)));
  const missing = NBCON_CALLBACKS.filter(
    (callback) => (console.isSerial || callback !== "write_atomic") && code.program.build.isPossible(whenLacks(callback))
  );
  if (missing.length === 0) return [];
  const isUsable = missing.every((callback) => callback === "write_atomic");
  const fault2 = {
    ...weigh3(code, console, or(...missing.map(whenLacks))),
    message: `The console ${describeConsole(console)} sets CON_NBCON but has no ${missing.join(", ")}.`,
    why: isUsable ? "Without write_atomic, nothing is printed in a panic or in any other context that cannot wait for the thread." : "The printing thread needs write_thread, device_lock and device_unlock; without them the console prints nothing.",
    fix: `Implement ${missing.join(", ")}.`,
    key: isUsable ? "not-atomic" : "unusable"
  };
  return [fault2];
}
function missingFlag(code, console) {
  const { whenHas, whenLegacy, whenNbcon, setter } = console;
  const isChoice = code.program.build.isPossible(whenNbcon) ? whenHas("write") : false;
  const when = and(whenLegacy, or(whenHas("write_atomic"), whenHas("write_thread")), not(isChoice));
  if (!code.program.build.isPossible(when)) return [];
  const isComplete2 = NBCON_CALLBACKS.every((callback) => whenHas(callback) !== false);
  const fault2 = {
    ...weigh3(code, console, when),
    message: `The console ${describeConsole(console)} has nbcon callbacks but does not set CON_NBCON.`,
    why: "Without the flag, printk calls only the legacy write callback.",
    fix: "Add CON_NBCON to its flags.",
    key: "no-flag",
    patch: setter && isComplete2 ? addFlag(code, setter, "CON_NBCON") : void 0
  };
  return [fault2];
}
var faultsOf4 = (code, consoles) => consoles.flatMap((console) => [...missingCallbacks(code, console), ...missingFlag(code, console)]);
var incomplete_nbcon_console_default2 = defineRule({
  id: "incomplete-nbcon-console",
  requirement: "nbcon",
  summary: "A console has only a part of what nbcon needs",
  page: incomplete_nbcon_console_default,
  check({ code, report }) {
    if (hasNbcon(code)) faultsOf4(code, consolesOf(code)).forEach(report);
  },
  checkFunction(entity, { code, report }) {
    faultsOf4(code, otherConsoles(code, entity)).forEach(report);
  }
});

// rules/nbcon/legacy-serial-console.md
var legacy_serial_console_default = '# legacy-serial-console\n\nA serial console that the architecture uses is not an nbcon console.\n\nOn PREEMPT_RT a legacy console prints only from a thread, because its lock sleeps. What the kernel says just before it\nhangs can be lost. An nbcon console can also print at once, from any context.\n\nSet `CON_NBCON` and implement `write_atomic`, `write_thread`, `device_lock` and `device_unlock`. The item is `unmet`\nwhile no serial console is converted, and `partial` until all are.\n\n## Wrong\n\n```c drivers/tty/serial/demo-uart.c +\nstatic struct console debug_console = {\n	.name	= "ttyDBG",\n	.write	= debug_console_write,\n	.device	= uart_console_device,\n	.flags	= CON_PRINTBUFFER,\n};\n```\n\n## Right\n\n```c drivers/tty/serial/demo-uart.c +\nstatic struct console debug_console = {\n	.name		= "ttyDBG",\n	.write_atomic	= debug_console_write_atomic,\n	.write_thread	= debug_console_write_thread,\n	.device_lock	= debug_console_lock,\n	.device_unlock	= debug_console_unlock,\n	.device		= uart_console_device,\n	.flags		= CON_PRINTBUFFER | CON_NBCON,\n};\n```\n\n## Limits\n\nThe consoles are those in `arch/NAME` and those in `drivers/tty/serial` that the architecture\'s Kconfig files or\ndefconfigs bring in. Boot consoles are left out. A kernel that does not define `CON_NBCON` cannot meet the item.\n';

// rules/nbcon/legacy-serial-console.ts
var ADVICE = {
  why: "On PREEMPT_RT a legacy console prints only from a thread, so the last words before a hang can be lost.",
  fix: `Set CON_NBCON and implement ${NBCON_CALLBACKS.join(", ")}.`
};
var isComplete = ({ program: { build } }, { whenNbcon, whenHas }) => build.isPossible(and(whenNbcon, ...NBCON_CALLBACKS.map(whenHas)));
var isLegacy = ({ program: { build } }, { whenLegacy, whenNbcon, whenHas }) => build.isPossible(
  and(whenLegacy, or(build.isPossible(whenNbcon), not(or(whenHas("write_atomic"), whenHas("write_thread")))))
);
var legacyFault = (console, confidence, impact) => ({
  ...ADVICE,
  at: console.at,
  message: `The serial console ${describeConsole(console)} is a legacy console.`,
  key: "legacy",
  confidence,
  impact
});
function noneFault({ kconfig }, main) {
  return {
    ...ADVICE,
    at: main?.at ?? kconfig.entry,
    message: main ? "None of the serial consoles that the architecture uses is a complete nbcon console." : "Neither the architecture's Kconfig files nor its defconfigs bring in a serial console, so it has no nbcon one.",
    key: "none",
    confidence: "advice",
    impact: "unmet"
  };
}
var legacy_serial_console_default2 = defineRule({
  id: "legacy-serial-console",
  requirement: "nbcon",
  summary: "A serial console is not an nbcon console",
  page: legacy_serial_console_default,
  check({ code, report, prove }) {
    if (!hasNbcon(code)) {
      const evidence = [code.tree.exists(CONSOLE_HEADER) ? { file: CONSOLE_HEADER, line: 1 } : code.kconfig.entry];
      return prove({
        status: "unavailable",
        why: "This kernel has no nbcon consoles: it does not define CON_NBCON.",
        evidence
      });
    }
    const serial = consolesOf(code).filter(({ isSerial }) => isSerial);
    const owned = mainFirst(
      code,
      serial.filter(({ at }) => isOwned(code, at.file))
    );
    const complete = owned.filter((console) => isComplete(code, console));
    const untraced = owned.filter(
      ({ whenLegacy, whenNbcon }) => !code.program.build.isPossible(or(whenLegacy, whenNbcon))
    );
    for (const console of [.../* @__PURE__ */ new Set([...owned, ...serial])].filter((one) => isLegacy(code, one))) {
      const isOwn = owned.includes(console);
      report(legacyFault(console, complete.length > 0 && isOwn ? "likely" : "advice", isOwn ? "partial" : "none"));
    }
    for (const console of untraced) {
      const why6 = `The flags of the console ${describeConsole(console)} could not be traced.`;
      prove({ status: "unknown", why: why6, evidence: [console.at] });
    }
    if (complete.length > 0) {
      const why6 = "Every serial console sets CON_NBCON and has the four callbacks.";
      prove({ status: "met", why: why6, evidence: complete.map(({ at }) => at) });
    } else if (untraced.length === 0) report(noneFault(code, owned[0]));
  },
  checkFunction(entity, { code, report }) {
    for (const console of otherConsoles(code, entity))
      if (console.isSerial && isLegacy(code, console)) report(legacyFault(console, "advice", "none"));
  }
});

// rules/nbcon/index.ts
var rules6 = [incomplete_nbcon_console_default2, legacy_serial_console_default2];

// rules/posix-cpu-timers/common.ts
var TASK_WORK = "HAVE_POSIX_CPU_TIMERS_TASK_WORK";
var GUEST_WORK = "KVM_XFER_TO_GUEST_WORK";
var GUEST_WORK_RENAMED = "VIRT_XFER_TO_GUEST_WORK";
var guestWorkSymbol = (code) => isDefined2(code, GUEST_WORK_RENAMED) ? GUEST_WORK_RENAMED : GUEST_WORK;
var guestRunners = (code) => archFunctions(code, "kvm_arch_vcpu_ioctl_run");
function hostsGuests(code) {
  const runners = guestRunners(code);
  return runners.length > 0 ? or(...runners.map((runner) => code.program.build.conditionOf(runner))) : { symbol: "KVM" };
}

// rules/posix-cpu-timers/task-work-never-runs.md
var task_work_never_runs_default = "# task-work-never-runs\n\nThe architecture selects `HAVE_POSIX_CPU_TIMERS_TASK_WORK`, but task work is not run on the way to user mode or into a\nguest: a work mask lacks `_TIF_NOTIFY_RESUME`, or nothing calls `resume_user_mode_work()`.\n\nThe timer interrupt only queues the expiry of a POSIX CPU timer and sets that flag. If nothing acts on it, the timer\nnever fires.\n\nKeep the flag in the mask, and call `resume_user_mode_work()` when it is set. The generic entry code does both.\n\n## Wrong\n\n```c include/linux/entry-common.h +\n#define EXIT_TO_USER_MODE_WORK \\\n	(_TIF_SIGPENDING | _TIF_NEED_RESCHED | _TIF_NEED_RESCHED_LAZY)\n```\n\n## Right\n\n```c include/linux/entry-common.h +\n#define EXIT_TO_USER_MODE_WORK \\\n	(_TIF_SIGPENDING | _TIF_NEED_RESCHED | _TIF_NEED_RESCHED_LAZY | _TIF_NOTIFY_RESUME)\n```\n\n## Limits\n\nWithout generic entry, a work mask is a macro in `asm/thread_info.h` that names both `_TIF_SIGPENDING` and\n`_TIF_NEED_RESCHED`. A mask that is written as a number is not read. Any call that RT builds counts.\n";

// rules/posix-cpu-timers/task-work-never-runs.ts
var FLAG = "TIF_NOTIFY_RESUME";
var RUNS_TASK_WORK = ["resume_user_mode_work", "tracehook_notify_resume", "task_work_run"];
var why2 = `An expired POSIX CPU timer queues task work and sets ${FLAG}. Until that work runs, the timer does not fire.`;
var task_work_never_runs_default2 = defineRule({
  id: "task-work-never-runs",
  requirement: "posix-cpu-timers",
  summary: "The way back to user mode or into a guest does not run task work",
  page: task_work_never_runs_default,
  check({ code, report }) {
    const { kconfig, arch } = code;
    if (kconfig.truth({ symbol: TASK_WORK }) === "never") return;
    const flags = threadFlags(code);
    const hostsGuests2 = kconfig.truth({ symbol: guestWorkSymbol(code) }) !== "never";
    const masks = [
      ...flags.userWorkMasks().map((mask) => ({ mask, impact: "unmet" })),
      ...(hostsGuests2 ? flags.guestWorkMasks() : []).map((mask) => ({ mask, impact: "partial" }))
    ];
    for (const { mask, impact } of masks.filter((one) => !flags.flagsIn(one.mask).has(FLAG))) {
      report({
        at: code.program.placeOf(mask),
        key: `mask ${impact}`,
        message: `${mask.name} lacks _${FLAG}, so pending task work alone is passed over.`,
        why: why2,
        fix: `Add _${FLAG} to ${mask.name}.`,
        confidence: "certain",
        impact,
        patch: addToMask(code, mask, `_${FLAG}`)
      });
    }
    if (flags.usesGenericEntry || mentionsOf(code, RUNS_TASK_WORK).length > 0) return;
    const [selected = kconfig.entry] = evidenceFor(code, TASK_WORK);
    const [signals] = mentionsOf(code, ["_TIF_SIGPENDING"]).filter(({ at }) => at.file.endsWith(".c"));
    report({
      at: signals?.at ?? selected,
      key: "call",
      message: `${arch} selects ${TASK_WORK}, but never calls resume_user_mode_work().`,
      why: why2,
      fix: `Call resume_user_mode_work() on the way back to user mode when ${FLAG} is set, or use the generic entry code.`,
      confidence: "certain",
      impact: "unmet",
      trace: [selected]
    });
  }
});

// rules/posix-cpu-timers/guest-entry-skips-work.md
var guest_entry_skips_work_default = "# guest-entry-skips-work\n\nKVM selects the generic guest-entry work, but `kvm_arch_vcpu_ioctl_run()` does not use it before each entry.\n\nExpired POSIX CPU timers wait as task work. A test for signals and `cond_resched()` do not run it, so the timers of a\nbusy vCPU thread never fire.\n\nCall `xfer_to_guest_mode_handle_work()`, or `kvm_xfer_to_guest_mode_handle_work()` where the tree has it, inside the run\nloop with interrupts on. Once they are off, ask `xfer_to_guest_mode_work_pending()` again. A loop without that second\ntest gets a warning.\n\n## Wrong\n\n```c arch/demo/kvm/vcpu.c\nint kvm_arch_vcpu_ioctl_run(struct kvm_vcpu *vcpu)\n{\n	int ret;\n\n	while (!(ret = signal_pending(current))) {\n		local_irq_disable();\n		if (!need_resched())\n			demo_enter_guest(vcpu);\n		local_irq_enable();\n	}\n	return ret;\n}\n```\n\n## Right\n\n```c arch/demo/kvm/vcpu.c\nint kvm_arch_vcpu_ioctl_run(struct kvm_vcpu *vcpu)\n{\n	int ret;\n\n	while (!(ret = xfer_to_guest_mode_handle_work(vcpu))) {\n		local_irq_disable();\n		if (!xfer_to_guest_mode_work_pending())\n			demo_enter_guest(vcpu);\n		local_irq_enable();\n	}\n	return ret;\n}\n```\n\n## Limits\n\nThe call can be any number of functions down, and `#if` and `IS_ENABLED()` on the way are evaluated. A test of run-time\nstate that skips it is not noticed. One call in a loop satisfies the rule, even if there is a second way into a guest.\n";

// rules/posix-cpu-timers/guest-entry-skips-work.ts
var HANDLES = ["xfer_to_guest_mode_handle_work", "kvm_xfer_to_guest_mode_handle_work"];
var RECHECKS = "xfer_to_guest_mode_work_pending";
var why3 = "Expired POSIX CPU timers wait as task work. A vCPU thread that enters its guest without running that work delays them.";
function reachedCalls(code, runner, names) {
  const routes = new Routes(code, names);
  const found = routes.from(runner);
  const isUnread = (entity) => code.program.body(entity).failure !== void 0;
  return found.length === 0 && [...routes.leading].some(isUnread) ? void 0 : found;
}
function isHoisted(routes) {
  const steps = routes.flatMap((route) => route.steps);
  const precedesLoop = ({ node }) => [...nodesAfter(node)].some(({ id, next }) => next.some((top) => top.id <= id));
  return !steps.some(({ node }) => isInLoop2(node)) && steps.some(precedesLoop);
}
function checkRecheck({ code, report }, runner, handled) {
  if (reachedCalls(code, runner, [RECHECKS])?.length !== 0) return;
  report({
    at: handled,
    key: "recheck",
    message: `${runner.name}() handles pending work, but never asks ${RECHECKS}() again before it enters the guest.`,
    why: "A timer that expires between the two is not noticed until the guest next exits.",
    fix: `Call ${RECHECKS}() once interrupts are off, and go round the loop again if it is true.`,
    confidence: "likely",
    impact: "none",
    trace: [code.program.placeOf(runner)]
  });
}
function checkRunner(context, runner, given) {
  const { code, report, prove } = context;
  const calls = reachedCalls(code, runner, HANDLES);
  const at = code.program.placeOf(runner);
  if (!calls) return prove({ status: "unknown", why: "The code that runs a guest did not parse.", evidence: [at] });
  const fix = "Call xfer_to_guest_mode_handle_work(), or its kvm_ wrapper where there is one, at the top of the run loop with interrupts on.";
  const fault2 = { why: why3, fix, confidence: "certain", impact: "partial" };
  const skipped2 = and(given, not(or(...calls.map(({ when }) => when))));
  const trace = traceOf2(code, calls[0]?.steps ?? []);
  const handled = trace.at(-1);
  if (!handled || code.kconfig.truth(skipped2) !== "never") {
    const configuration = code.kconfig.witness(skipped2);
    const message = `${runner.name}() enters the guest without handling pending work${handled ? withOptions(configuration) : ""}.`;
    return report({ ...fault2, at: handled ?? at, key: "unhandled", message, configuration });
  }
  if (isHoisted(calls)) {
    const message = `${runner.name}() handles pending work once, ahead of the loop that enters the guest.`;
    return report({ ...fault2, at: handled, key: "hoisted", message, trace });
  }
  prove({ status: "met", why: "Pending work is handled before guest entry.", evidence: [handled] });
  checkRecheck(context, runner, handled);
}
var guest_entry_skips_work_default2 = defineRule({
  id: "guest-entry-skips-work",
  requirement: "posix-cpu-timers",
  summary: "KVM's run loop enters the guest without handling pending task work",
  page: guest_entry_skips_work_default,
  check(context) {
    const { code } = context;
    const selected = { symbol: guestWorkSymbol(code) };
    if (code.kconfig.truth(and({ symbol: "KVM" }, selected)) === "never") return;
    const runners = guestRunners(code);
    if (runners.length === 0) {
      const evidence = [code.kconfig.definition("KVM") ?? code.kconfig.entry];
      return context.prove({
        status: "unknown",
        why: "KVM can be built, but kvm_arch_vcpu_ioctl_run() was not found.",
        evidence
      });
    }
    for (const runner of runners) {
      const given = and(code.program.build.conditionOf(runner), selected);
      if (code.program.build.isPossible(given)) checkRunner(context, runner, given);
    }
  }
});

// rules/posix-cpu-timers/kvm-without-guest-work.md
var kvm_without_guest_work_default = '# kvm-without-guest-work\n\nAn RT kernel can host KVM guests without `KVM_XFER_TO_GUEST_WORK`, which newer trees call `VIRT_XFER_TO_GUEST_WORK`.\n\nAn expired POSIX CPU timer waits as task work, which normally runs on the return to user mode. A vCPU thread can go from\nguest to kernel and back for as long as it likes without ever returning there.\n\nSelect the symbol from `KVM` and call `xfer_to_guest_mode_handle_work()` in the run loop. Until then, select\n`ARCH_SUPPORTS_RT` only `if KVM=n`; `if !KVM` still holds when KVM is a module.\n\n## Wrong\n\n```kconfig arch/demo/kvm/Kconfig\nsource "virt/kvm/Kconfig"\n\nconfig KVM\n	tristate "Virtual machines"\n```\n\n## Right\n\n```kconfig arch/demo/kvm/Kconfig\nsource "virt/kvm/Kconfig"\n\nconfig KVM\n	tristate "Virtual machines"\n	select KVM_XFER_TO_GUEST_WORK\n```\n\n## Limits\n\nOnly the name that the tree defines counts. A configuration hosts guests if it builds `kvm_arch_vcpu_ioctl_run()`. KVM\nis an option, so the item becomes `partial`.\n';

// rules/posix-cpu-timers/kvm-without-guest-work.ts
var kvm_without_guest_work_default2 = defineRule({
  id: "kvm-without-guest-work",
  requirement: "posix-cpu-timers",
  summary: "KVM can be built with RT but does not select the generic guest-entry work",
  page: kvm_without_guest_work_default,
  check({ code, report, prove }) {
    const { kconfig, arch } = code;
    const given = hostsGuests(code);
    if (kconfig.truth(given) === "never") {
      return prove({ status: "not-applicable", why: "No RT configuration hosts KVM guests.", evidence: [] });
    }
    const symbol3 = guestWorkSymbol(code);
    const found = findGap(code, { symbol: symbol3, given, entry: kconfig.definition("KVM") });
    if (!found)
      return prove({ status: "met", why: `KVM selects ${symbol3}.`, evidence: evidenceFor(code, symbol3, given) });
    const { lacks, at, configuration = kconfig.witness(given) } = found;
    report({
      at,
      key: "guest work",
      message: `KVM on ${arch} ${lacks}.`,
      why: "Expired POSIX CPU timers wait as task work. A vCPU thread that re-enters its guest without running that work delays them without bound.",
      fix: `Select ${symbol3} from KVM and handle pending work before each guest entry, or select ARCH_SUPPORTS_RT only if KVM=n.`,
      confidence: "certain",
      impact: "partial",
      configuration,
      trace: [{ ...kconfig.selectsRt ?? kconfig.entry, note: "nothing here keeps KVM and PREEMPT_RT apart" }]
    });
  }
});

// rules/posix-cpu-timers/missing-timer-task-work.md
var missing_timer_task_work_default = "# missing-timer-task-work\n\nSome configuration with `PREEMPT_RT=y` lacks `HAVE_POSIX_CPU_TIMERS_TASK_WORK`, or has it and still lacks\n`POSIX_CPU_TIMERS_TASK_WORK`.\n\nPOSIX CPU timers then expire in the timer interrupt. Expiry takes `siglock`, which sleeps on RT.\n\nSelect it wherever `ARCH_SUPPORTS_RT` is selected. An architecture with KVM also needs `kvm-without-guest-work` settled.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n	select HAVE_POSIX_CPU_TIMERS_TASK_WORK\n```\n\n## Limits\n\nConfigurations without `POSIX_TIMERS` need nothing.\n";

// rules/posix-cpu-timers/missing-timer-task-work.ts
var IN_USE = "POSIX_CPU_TIMERS_TASK_WORK";
var why4 = "POSIX CPU timers then expire in the timer interrupt and take siglock there, a sleeping lock on PREEMPT_RT.";
var missing_timer_task_work_default2 = defineRule({
  id: "missing-timer-task-work",
  requirement: "posix-cpu-timers",
  summary: "An RT configuration expires POSIX CPU timers in the timer interrupt",
  page: missing_timer_task_work_default,
  check({ code, report, prove }) {
    const { kconfig, arch } = code;
    const given = isDefined2(code, "POSIX_TIMERS") ? { symbol: "POSIX_TIMERS" } : true;
    const found = findGap(code, { symbol: TASK_WORK, given });
    if (found) {
      const { lacks, ...gap } = found;
      const fix = `Select ${TASK_WORK} wherever ARCH_SUPPORTS_RT is selected. With KVM, pending work must be handled before guest entry first.`;
      return report({ ...gap, message: `${arch} ${lacks}.`, why: why4, fix, confidence: "certain" });
    }
    const at = kconfig.definition(IN_USE);
    const unused = and(given, not({ symbol: IN_USE }));
    if (!at || kconfig.truth(unused) === "never") {
      return prove({ status: "met", why: `${TASK_WORK} is selected.`, evidence: evidenceFor(code, TASK_WORK) });
    }
    const isNever = kconfig.truth({ symbol: IN_USE }) === "never";
    const configuration = isNever ? void 0 : kconfig.witness(unused);
    report({
      at,
      key: IN_USE,
      message: `${IN_USE} is off${isNever ? "" : withOptions(configuration)}, although ${TASK_WORK} is selected.`,
      why: why4,
      fix: `Let ${IN_USE} follow ${TASK_WORK} whenever PREEMPT_RT is on.`,
      confidence: "certain",
      impact: isNever ? "unmet" : "partial",
      configuration
    });
  }
});

// rules/posix-cpu-timers/index.ts
var rules7 = [missing_timer_task_work_default2, kvm_without_guest_work_default2, guest_entry_skips_work_default2, task_work_never_runs_default2];

// rules/preemption/preemption-configured-out.md
var preemption_configured_out_default = '# preemption-configured-out\n\nSome configuration with `PREEMPT_RT=y` has `ARCH_NO_PREEMPT`, or lacks `PREEMPTION` or `PREEMPT_COUNT`.\n\n`ARCH_NO_PREEMPT` says that the entry code cannot preempt the kernel. It hides the other preemption models, but\n`PREEMPT_RT` does not depend on its absence, so Kconfig lets the two be combined.\n\nImplement kernel preemption and drop the select. If only some CPUs lack it, keep RT from them.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_NO_PREEMPT if !SMP\n	select ARCH_SUPPORTS_RT\n\nconfig SMP\n	bool "More than one CPU"\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_NO_PREEMPT if !SMP\n	select ARCH_SUPPORTS_RT if !ARCH_NO_PREEMPT\n\nconfig SMP\n	bool "More than one CPU"\n```\n\n## Limits\n\nThis rule reads only Kconfig. The item\'s other rules read the entry code.\n';

// rules/preemption/preemption-configured-out.ts
var NO_PREEMPT = { symbol: "ARCH_NO_PREEMPT" };
var BROUGHT_BY_RT = [
  { symbol: "PREEMPTION", by: "PREEMPT_RT" },
  { symbol: "PREEMPT_COUNT", by: "PREEMPTION" }
];
function checkOptOut({ code, report, prove }) {
  const { kconfig, arch } = code;
  const truth = kconfig.truth(NO_PREEMPT);
  if (truth === "never") return prove({ status: "met", why: "ARCH_NO_PREEMPT is not selected.", evidence: [] });
  const [at = kconfig.entry, ...trace] = evidenceFor(code, NO_PREEMPT.symbol);
  const configuration = truth === "sometimes" ? kconfig.witness(NO_PREEMPT) : void 0;
  report({
    at,
    key: NO_PREEMPT.symbol,
    message: `${arch} selects ARCH_NO_PREEMPT${truth === "always" ? "" : withOptions(configuration)}.`,
    why: "It says that kernel code cannot be preempted here, and PREEMPT_RT depends on preempting it almost everywhere.",
    fix: "Preempt on the return from interrupts to kernel code and drop the select, or select ARCH_SUPPORTS_RT only if !ARCH_NO_PREEMPT.",
    confidence: "certain",
    impact: truth === "always" ? "unmet" : "partial",
    configuration,
    trace
  });
}
function checkGenericSelects({ code, report }) {
  const { kconfig } = code;
  const lost = BROUGHT_BY_RT.find(
    ({ symbol: symbol4, by: by2 }) => isDefined2(code, symbol4) && isDefined2(code, by2) && kconfig.truth({ symbol: symbol4 }) !== "always"
  );
  if (!lost) return;
  const { symbol: symbol3, by } = lost;
  const isNever = kconfig.truth({ symbol: symbol3 }) === "never";
  const configuration = isNever ? void 0 : kconfig.witness(not({ symbol: symbol3 }));
  report({
    at: kconfig.definition(by) ?? kconfig.entry,
    key: symbol3,
    message: `A PREEMPT_RT kernel lacks ${symbol3}${isNever ? "" : withOptions(configuration)}.`,
    why: `The code that preempts the kernel is built only under CONFIG_${symbol3}.`,
    fix: `Let ${by} select ${symbol3}.`,
    confidence: "certain",
    impact: isNever ? "unmet" : "partial",
    configuration
  });
}
var preemption_configured_out_default2 = defineRule({
  id: "preemption-configured-out",
  requirement: "preemption",
  summary: "An RT configuration has ARCH_NO_PREEMPT, or lacks PREEMPTION",
  page: preemption_configured_out_default,
  check(context) {
    checkOptOut(context);
    checkGenericSelects(context);
  }
});

// rules/preemption/irqentry-exit-skipped.md
var irqentry_exit_skipped_default = "# irqentry-exit-skipped\n\nA handler calls `irqentry_enter()` and can return to kernel code without `irqentry_exit()`, or reaches it while the\npreemption count is still raised.\n\n`irqentry_exit()` is where the generic entry code preempts, and it does so only with a count of 0. A task that the\nhandler has woken otherwise waits for the next interrupt.\n\nEnd every path with `irqentry_exit()`, after `irq_exit_rcu()`.\n\n## Wrong\n\n```c arch/demo/kernel/irq.c +\nasmlinkage void noinstr do_ipi(struct pt_regs *regs)\n{\n	irqentry_state_t state = irqentry_enter(regs);\n\n	irq_enter_rcu();\n	scheduler_ipi();\n	irqentry_exit(regs, state);\n	irq_exit_rcu();\n}\n```\n\n## Right\n\n```c arch/demo/kernel/irq.c +\nasmlinkage void noinstr do_ipi(struct pt_regs *regs)\n{\n	irqentry_state_t state = irqentry_enter(regs);\n\n	irq_enter_rcu();\n	scheduler_ipi();\n	irq_exit_rcu();\n	irqentry_exit(regs, state);\n}\n```\n\n## Limits\n\nA macro that defines handlers, such as `DEFINE_IDTENTRY_IRQ`, is only checked for holding both calls.\n";

// rules/preemption/names.json
var names_default = {
  preempts: "preempt_schedule_irq",
  genericEnters: ["irqentry_enter", "irqentry_enter_from_kernel_mode"],
  genericExits: ["irqentry_exit", "irqentry_exit_to_kernel_mode", "irqentry_exit_to_kernel_mode_preempt"],
  genericChecks: ["irqentry_exit_cond_resched", "raw_irqentry_exit_cond_resched"],
  genericFiles: ["kernel/entry/common.c", "include/linux/irq-entry-common.h", "include/linux/entry-common.h"],
  hardirqEnters: ["irq_enter", "irq_enter_rcu"],
  interruptHandlers: ["generic_handle_arch_irq", "handle_arch_irq", "plat_irq_dispatch"]
};

// rules/preemption/kernel-return.ts
var PREEMPTIBLE_KERNEL = { mode: "kernel", irqs: "on" };
var raisingCount = ({ holds }) => holds.filter(({ kind }) => kind === "hardirq" || kind === "preempt" || kind === "raw-lock");
var usesGenericExit = (code) => callsOf2(code, names_default.genericExits).length > 0;
var isGenericEntry2 = (path2) => names_default.genericFiles.includes(path2);
var routesTo = (code, goals, interrupted, scope) => new Routes(code, goals, code.summaries.assuming(assuming(interrupted)), scope);
var interruptCode = /* @__PURE__ */ new WeakMap();
var takingInterrupts = (code) => remember(interruptCode, code, () => new Routes(code, [...names_default.hardirqEnters, ...names_default.interruptHandlers]).leading);
var interruptHandlers = (code) => [
  ...names_default.interruptHandlers,
  ...[...takingInterrupts(code)].map(({ name }) => name).filter((name) => /irq|intr|interrupt/i.test(name))
];
var preemptingFrom = (routes, roots) => roots.flatMap((root) => routes.from(root, enteredWith(true))).filter(({ state }) => raisingCount(state).length === 0);
function unlessMacroRefuses({ program, summaries }, { goal }) {
  const isRefusal = (macro) => macro.kind === "macro" && namesIn(macro).some((name) => name.startsWith("CONFIG_PREEMPT")) && summaries.of(macro).outcomes.every(({ value }) => value !== 1);
  const asked = summaries.of(goal.body.entity).calls.flatMap(({ callee }) => callee.targets);
  return not(or(...asked.filter(isRefusal).map((macro) => program.build.conditionOf(macro))));
}
function routesAfterInterrupt(code, goals, interrupted) {
  const { assembly: assembly2 } = code;
  const routes = routesTo(code, goals, interrupted);
  const outermost = routes.outermost();
  const isEntered = (entity) => entity.kind === "function" && !entity.isStatic && (outermost.includes(entity) || assembly2.references(entity.name).length > 0);
  const followsInterrupt = (entity) => takingInterrupts(code).has(entity) || assembly2.reached(entity.name, interruptHandlers(code)).length > 0;
  return preemptingFrom(routes, [...routes.leading].filter(isEntered).filter(followsInterrupt));
}
function routesInGenericEntry(code, goals, interrupted) {
  const callers = callsOf2(code, goals, isGenericEntry2).map(({ owner }) => owner).filter(({ kind, name }) => kind === "function" && !name.startsWith("dynamic_"));
  return preemptingFrom(routesTo(code, goals, interrupted, isGenericEntry2), [...new Set(callers)]);
}
function pointsInC(code) {
  const goals = [names_default.preempts, ...usesGenericExit(code) ? [] : names_default.genericChecks];
  return routesAfterInterrupt(code, goals, PREEMPTIBLE_KERNEL).map((route) => ({
    places: [code.program.placeOfStep(route.goal)],
    when: and(route.when, unlessMacroRefuses(code, route))
  }));
}
function genericCode(code) {
  const link = (goals) => routesInGenericEntry(code, goals, PREEMPTIBLE_KERNEL);
  const [checks, calls] = [link(names_default.genericChecks), link([names_default.preempts])];
  const anyOf2 = (routes) => or(...routes.map(({ when }) => when));
  return {
    places: [...checks, ...calls].map(({ goal }) => code.program.placeOfStep(goal)),
    when: and(anyOf2(checks), anyOf2(calls))
  };
}
function servesInterrupts(code, owner) {
  const interrupts = takingInterrupts(code);
  if (interrupts.has(owner) || interrupts.size === 0) return true;
  return [...interrupts].some((caller) => namesCalledIn(caller).includes(owner.name));
}
function pointsInGenericEntry(code) {
  const calls = callsOf2(code, names_default.genericExits).filter(({ owner }) => servesInterrupts(code, owner));
  const shown = calls.find(({ owner }) => takingInterrupts(code).has(owner)) ?? calls[0];
  if (!shown) return [];
  const generic = genericCode(code);
  return [{ places: [shown.at, ...generic.places], when: and(generic.when, or(...calls.map(({ when }) => when))) }];
}
function pointsInAssembly(code) {
  const { assembly: assembly2 } = code;
  if (assembly2.references(names_default.preempts).length === 0) return [];
  return assembly2.reached(names_default.preempts, interruptHandlers(code)).map(({ at, when }) => ({ places: [at], when }));
}

// rules/preemption/irqentry-exit-skipped.ts
var CLOSERS = [...names_default.genericExits, ...names_default.genericChecks];
function countingEntries({ summaries }) {
  const fromKernel = assuming(PREEMPTIBLE_KERNEL);
  return summaries.assuming({
    assume: fromKernel.assume,
    primitive(callee) {
      if (names_default.genericEnters.includes(callee.name)) return { effects: ["fpu-begin"] };
      return CLOSERS.includes(callee.name) ? { effects: ["fpu-end"] } : fromKernel.primitive?.(callee);
    }
  });
}
function fault(code, when, details) {
  return {
    ...details,
    why: "irqentry_exit() is where the generic entry code acts on a reschedule that the handler has asked for.",
    confidence: "certain",
    impact: "partial",
    configuration: configurationOf(code, when)
  };
}
function skipped(code, { name }, at, entered, when) {
  return fault(code, when, {
    at,
    message: `${name}() returns to kernel code without irqentry_exit().`,
    fix: "End every path from irqentry_enter() with irqentry_exit().",
    key: "skipped",
    trace: [...entered.map((place) => ({ ...place, note: "enters" })), at]
  });
}
function leaks(code, { summaries }, handler) {
  const { program } = code;
  const summary = summaries.of(handler, [], enteredWith(true));
  const exits = summary.body.nodes.flatMap((node) => node.kind === "return" ? summary.sitesAt(node) : []);
  return exits.flatMap((exit) => {
    const open = exit.state.holds.find(({ kind }) => kind === "fpu");
    const when = open && and(program.build.conditionOf(handler), exit.when, exit.options());
    if (!open || !when || !program.build.isPossible(when)) return [];
    return skipped(code, handler, program.placeOf(handler, exit.node.at), traceOf2(code, open.steps), when);
  });
}
function earlyExits(code, exits, handler) {
  const routes = exits.from(handler, enteredWith(true));
  const inOrder2 = routes.filter(({ state }) => raisingCount(state).length === 0).map(({ steps }) => steps[0]?.call);
  return routes.flatMap(({ steps, state, when }) => {
    const [first] = steps;
    const hold = raisingCount(state).at(-1);
    const raiser = hold?.steps.at(-1);
    if (!first || !hold || !raiser || inOrder2.includes(first.call)) return [];
    return fault(code, when, {
      at: code.program.placeOfStep(first),
      message: `${handler.name}() reaches irqentry_exit() before it has undone ${calleeName(code, raiser)}(), so it cannot preempt.`,
      fix: `Undo ${calleeName(code, raiser)}() first.`,
      key: "count raised",
      trace: [...traceOf2(code, hold.steps), ...traceOf2(code, steps)]
    });
  });
}
var irqentry_exit_skipped_default2 = defineRule({
  id: "irqentry-exit-skipped",
  requirement: "preemption",
  summary: "A handler that uses the generic entry code leaves without its check for a reschedule",
  page: irqentry_exit_skipped_default,
  check({ code, report }) {
    const calls = callsOf2(code, names_default.genericEnters);
    if (calls.length === 0) return;
    const { program } = code;
    const exits = new Routes(code, names_default.genericExits, countingEntries(code));
    const pending = new Set(calls.map(({ owner }) => owner));
    for (const owner of pending) {
      const definesHandlers = owner.kind === "macro" && namesIn(owner).includes("pt_regs");
      if (definesHandlers) {
        const entered = calls.filter((call2) => call2.owner === owner).map(({ at }) => at);
        if (!namesCalledIn(owner).some((name) => names_default.genericExits.includes(name)))
          report(skipped(code, owner, program.placeOf(owner), entered, program.build.conditionOf(owner)));
        continue;
      }
      const faults = [...leaks(code, exits, owner).slice(0, 1), ...earlyExits(code, exits, owner).slice(0, 1)];
      const sees = owner.isStatic && owner.file.endsWith(".c") ? (path2) => path2 === owner.file : isArchFile;
      const callers = faults.length > 0 && !exits.leading.has(owner) ? callsOf2(code, [owner.name], sees) : [];
      for (const caller of callers) pending.add(caller.owner);
      if (callers.length === 0) faults.forEach(report);
    }
  }
});

// rules/preemption/no-preempt-on-irq-return.md
var no_preempt_on_irq_return_default = "# no-preempt-on-irq-return\n\nThe return from an interrupt to kernel code never reaches `preempt_schedule_irq()`, or does so only in some RT\nconfigurations.\n\nAn interrupt that wakes a task only sets `TIF_NEED_RESCHED`. Unless the way out acts on it, that task waits until the\ninterrupted kernel code reschedules by itself, and latency has no bound. On RT nearly every interrupt handler is such a\ntask.\n\nUse the generic entry code, whose `irqentry_exit()` does this. Otherwise, on the return to kernel mode and with\ninterrupts off: if they were on before, the preemption count is 0 and `TIF_NEED_RESCHED` is set, call\n`preempt_schedule_irq()`. Guard that with `CONFIG_PREEMPTION`. RT does not imply `CONFIG_PREEMPT`.\n\n## Wrong\n\n```c kernel/entry/common.c\nvoid raw_irqentry_exit_cond_resched(void)\n{\n	if (preempt_count() == 0 && need_resched())\n		preempt_schedule_irq();\n}\n\nnoinstr void irqentry_exit(struct pt_regs *regs, irqentry_state_t state)\n{\n	if (user_mode(regs))\n		irqentry_exit_to_user_mode(regs);\n	else if (IS_ENABLED(CONFIG_PREEMPT))\n		raw_irqentry_exit_cond_resched();\n}\n```\n\n## Right\n\n```c kernel/entry/common.c\nvoid raw_irqentry_exit_cond_resched(void)\n{\n	if (preempt_count() == 0 && need_resched())\n		preempt_schedule_irq();\n}\n\nnoinstr void irqentry_exit(struct pt_regs *regs, irqentry_state_t state)\n{\n	if (user_mode(regs))\n		irqentry_exit_to_user_mode(regs);\n	else if (IS_ENABLED(CONFIG_PREEMPTION))\n		raw_irqentry_exit_cond_resched();\n}\n```\n\n## Limits\n\nThe call counts if control can get there from the interrupt handler, in C with the preemption count back at 0.\nAssembly is followed along both sides of every branch, so a test that is the wrong way round goes unnoticed; a boot\nfinds that. Configurations that select `ARCH_NO_PREEMPT` are left to the rule for that symbol.\n";

// rules/preemption/no-preempt-on-irq-return.ts
var PREEMPTIBLE2 = not({ symbol: "ARCH_NO_PREEMPT" });
var MAX_GUARD = 60;
var WHY2 = "A task that an interrupt wakes then waits until the interrupted kernel code reschedules by itself, which has no bound.";
var RECIPE = `On the return to kernel mode, with interrupts off: if they were on before, the preemption count is 0 and TIF_NEED_RESCHED is set, call ${names_default.preempts}()`;
var CALL = new RegExp(`^(?!\\s*(?:[;!@|*#]|/[/*]|\\.import))(?:(?!/[/*]).)*\\b${names_default.preempts}\\b`);
var PREEMPTION_GUARD = /^#\s*if.*\bCONFIG_PREEMPT(ION)?\b/;
var RETURN_LABEL = /^(?:\w*(?:ENTRY|EXPORT|START\w*)\()?(_*(?:ret_from_(?:intr|irq|interrupt|exception)|rtrap|restore_all))[):]/;
function findLines({ tree }, files, pattern, note) {
  return files.flatMap(
    (file) => (tree.read(file) ?? "").split("\n").flatMap((text, index) => {
      const match = pattern.exec(text);
      return match ? [{ file, line: index + 1, note, ...pattern === RETURN_LABEL && { function: match[1] } }] : [];
    })
  );
}
function whereItBelongs(code) {
  const generic = usesGenericExit(code) ? names_default.genericFiles : [];
  const written = (goals, scope, note) => writtenMentionsOf(code, goals, scope).filter(({ owner, isCall: isCall2 }) => isCall2 && owner.kind === "function").map(({ at }) => ({ ...at, note }));
  const isGeneric2 = (path2) => generic.includes(path2);
  const checks = written(names_default.genericChecks, isGeneric2, "the generic entry code has to get here").reverse();
  const unreached = "no interrupt of preemptible kernel code gets here on RT";
  const inAssembly = code.assembly.entryFiles();
  const interruptEnds = callsOf2(code, ["irq_exit", "irq_exit_rcu"]).map(({ at }) => ({
    ...at,
    note: "an interrupt ends"
  }));
  const inEntryCode = interruptEnds.filter(({ file }) => /entry|interrupt/.test(file));
  const labels = findLines(code, inAssembly, RETURN_LABEL, "the way back from an interrupt");
  return [
    checks,
    [
      ...written([names_default.preempts], (path2) => isArchFile(path2) || isGeneric2(path2), unreached),
      ...findLines(code, inAssembly, CALL, unreached)
    ],
    findLines(code, inAssembly, PREEMPTION_GUARD, "the code for a preemptible kernel").filter(
      ({ file }) => /entry|rtrap/.test(file)
    ),
    inEntryCode,
    [...labels.filter((label) => label.function?.includes("ret_from")), ...labels],
    inEntryCode.length > 0 ? [] : interruptEnds
  ].flatMap((places) => places.slice(0, 1));
}
function nowhere(code) {
  const trace = whereItBelongs(code);
  const { file, line } = trace[0] ?? code.kconfig.entry;
  return {
    at: { file, line },
    message: `The return from an interrupt to kernel code never reaches ${names_default.preempts}() on RT.`,
    why: WHY2,
    fix: `${RECIPE}. Guard that with CONFIG_PREEMPTION, which RT sets, not with CONFIG_PREEMPT. The generic entry code does it in irqentry_exit().`,
    key: "never",
    confidence: "certain",
    impact: "unmet",
    trace
  };
}
function notEverywhere({ kconfig }, points, missing) {
  const options = kconfig.witness(missing) ?? [];
  const { file, line } = points[0]?.places[0] ?? kconfig.entry;
  const guard = formatCondition(or(...points.map(({ when }) => when)));
  const because = guard.length <= MAX_GUARD ? `: that code needs ${guard}` : "";
  return {
    at: { file, line },
    message: `${options.length > 0 ? `With ${options.join(", ")}` : "In some builds"}, the return from an interrupt to kernel code never reaches ${names_default.preempts}()${because}.`,
    why: WHY2,
    fix: `${RECIPE}, in those configurations too. Or keep them from selecting ARCH_SUPPORTS_RT.`,
    key: `needs ${[...new Set(guard.match(/\w+/g))].filter((symbol3) => kconfig.truth({ symbol: symbol3 }) === "sometimes").sort().join()}`,
    confidence: options.length > 0 ? "certain" : "likely",
    impact: "partial",
    trace: points.flatMap(({ places }) => places.map((place) => ({ ...place, note: "preempts in the other configurations" }))).slice(0, 3),
    configuration: options.length > 0 ? options : void 0
  };
}
var no_preempt_on_irq_return_default2 = defineRule({
  id: "no-preempt-on-irq-return",
  requirement: "preemption",
  summary: "The return from an interrupt to kernel code does not act on a pending reschedule",
  page: no_preempt_on_irq_return_default,
  check({ code, report, prove }) {
    const { kconfig, assembly: assembly2 } = code;
    const points = [];
    for (const find3 of [pointsInGenericEntry, pointsInC, pointsInAssembly]) {
      points.push(...find3(code).filter(({ when }) => code.program.build.isPossible(when)));
      if (points.length === 0 || kconfig.truth(or(...points.map(({ when }) => when)), PREEMPTIBLE2) !== "always")
        continue;
      const how = find3 === pointsInGenericEntry ? "through the generic entry code" : `by calling ${names_default.preempts}()`;
      const evidence = points.flatMap(({ places }) => places);
      return prove({ status: "met", why: `The return from an interrupt to kernel code preempts, ${how}.`, evidence });
    }
    const unread = assembly2.unread();
    if (unread.length > 0)
      prove({ status: "unknown", why: "The entry code expands to more than can be read.", evidence: unread });
    else if (points.length === 0) report(nowhere(code));
    else report(notEverywhere(code, points, not(or(not(PREEMPTIBLE2), ...points.map(({ when }) => when)))));
  }
});

// rules/preemption/preempt-count-untested.md
var preempt_count_untested_default = "# preempt-count-untested\n\nThe return from an interrupt calls `preempt_schedule_irq()` without first testing the preemption count.\n\nCode that holds a raw spinlock or has called `preempt_disable()` must not be preempted. `preempt_schedule_irq()` does\nnot make that decision: it has a `BUG_ON()` for a count other than 0.\n\nIn C, the rule follows an interrupt of code whose count is not 0, and reports a call that is still reached. In\nassembly, every way from the interrupt handler to the call has to load the count (`TI_PREEMPT`, `TI_PRE_COUNT` or a\nname that ends in `PREEMPT_COUNT`) and branch on it. The sense of that branch is not checked.\n\n## Wrong\n\n```c arch/demo/kernel/irq.c +\nasmlinkage void do_ipi(struct pt_regs *regs)\n{\n	irq_enter_rcu();\n	handle_ipi();\n	irq_exit_rcu();\n	if (!user_mode(regs) && need_resched())\n		preempt_schedule_irq();\n}\n```\n\n## Right\n\n```c arch/demo/kernel/irq.c +\nasmlinkage void do_ipi(struct pt_regs *regs)\n{\n	irq_enter_rcu();\n	handle_ipi();\n	irq_exit_rcu();\n	if (!user_mode(regs) && !preempt_count() && need_resched())\n		preempt_schedule_irq();\n}\n```\n\n## When to mute it\n\nWhen the assembly reads the count under a name that the rule does not know.\n";

// rules/preemption/preempt-count-untested.ts
var ATOMIC_KERNEL = { mode: "kernel", irqs: "on", disabled: "preemption" };
function untestedCalls(code) {
  const { assembly: assembly2, program } = code;
  const goals = [names_default.preempts];
  const isGeneric2 = usesGenericExit(code);
  const routes = [
    ...routesAfterInterrupt(code, goals, ATOMIC_KERNEL),
    ...isGeneric2 ? routesInGenericEntry(code, goals, ATOMIC_KERNEL) : []
  ];
  const inC = routes.map(({ goal, when, steps }) => ({
    at: program.placeOfStep(goal),
    when,
    trace: traceOf2(code, steps)
  }));
  const isInAssembly = assembly2.entryFiles().some((file) => code.tree.read(file)?.includes(names_default.preempts));
  return [...inC, ...isInAssembly ? assembly2.reachedUntested(names_default.preempts, interruptHandlers(code)) : []];
}
var preempt_count_untested_default2 = defineRule({
  id: "preempt-count-untested",
  requirement: "preemption",
  summary: "The return from an interrupt preempts kernel code without a look at its preemption count",
  page: preempt_count_untested_default,
  check({ code, report }) {
    const { kconfig } = code;
    const calls = untestedCalls(code).filter(({ when }) => kconfig.isPossible(when));
    for (const { at, when, trace } of new Map(
      calls.map((call2) => [`${call2.at.file}:${call2.at.line}`, call2])
    ).values()) {
      report({
        at,
        message: `The return from an interrupt calls ${names_default.preempts}() also when the interrupted code has preemption off.`,
        why: `${names_default.preempts}() has a BUG_ON() for a preemption count other than 0, so the first interrupt that wakes a task under a raw spinlock crashes the kernel.`,
        fix: `Read the preemption count from thread_info first, and skip the call unless it is 0.`,
        key: "untested",
        confidence: "certain",
        impact: kconfig.truth(when) === "always" || kconfig.holdsByDefault(when) ? "unmet" : "partial",
        trace,
        configuration: configurationOf(code, when)
      });
    }
  }
});

// rules/preemption/resched-ignored-on-user-return.md
var resched_ignored_on_user_return_default = "# resched-ignored-on-user-return\n\nThe mask that decides whether there is work before the return to user mode lacks `_TIF_NEED_RESCHED`, or the code that\ndoes that work never calls `schedule()`.\n\nA task that an interrupt wakes then has to wait until the running task enters the kernel and blocks.\n\nPut the flag into the mask, and call `schedule()` when it is set.\n\n## Wrong\n\n```c arch/demo/include/asm/thread_info.h +\n#define _TIF_WORK_MASK	(_TIF_SIGPENDING | _TIF_NOTIFY_RESUME)\n```\n\n```c arch/demo/kernel/irq.c +\nasmlinkage void leave_kernel(struct pt_regs *regs)\n{\n	while (read_thread_flags() & _TIF_WORK_MASK)\n		do_pending_work(regs);\n}\n```\n\n## Right\n\n```c arch/demo/include/asm/thread_info.h +\n#define _TIF_WORK_MASK	(_TIF_NEED_RESCHED | _TIF_SIGPENDING | _TIF_NOTIFY_RESUME)\n```\n\n```c arch/demo/kernel/irq.c +\nasmlinkage void leave_kernel(struct pt_regs *regs)\n{\n	while (read_thread_flags() & _TIF_WORK_MASK)\n		do_pending_work(regs);\n}\n```\n\n## Limits\n\nA work mask is a constant that holds `_TIF_SIGPENDING` and is named `\u2026WORK_MASK` or `EXIT_TO_USER_MODE_WORK`.\nMasks written as numbers are not read.\n";

// rules/preemption/resched-ignored-on-user-return.ts
var RESCHED = "_TIF_NEED_RESCHED";
var SIGNAL = "_TIF_SIGPENDING";
var TESTS_RESCHED = [RESCHED, "TIF_NEED_RESCHED", "need_resched"];
var DELIVERS_SIGNALS = ["do_signal", "arch_do_signal_or_restart", "get_signal", "do_notify_resume"];
var WORK_MASK = /WORK_MASK$|^EXIT_TO_USER_MODE_WORK$/;
var SCHEDULES = ["schedule", "schedule_user"];
var WHY3 = "A task that an interrupt wakes then has to wait until the running one enters the kernel and blocks.";
function soleTests(code, { name }, scope) {
  const inC = mentionsOf(code, [name], scope).filter(({ owner }) => owner.kind === "function");
  if (inC.length > 0) {
    return inC.filter(({ owner, at }) => mentionsIn(code, owner, TESTS_RESCHED).every((test) => test.at.line > at.line)).map(({ at }) => at);
  }
  const placesOf = (symbol3) => code.assembly.references(symbol3).map(({ at }) => at);
  const others = TESTS_RESCHED.flatMap(placesOf);
  return placesOf(name).filter(({ file, line }) => !others.some((other) => other.file === file && other.line === line));
}
function masksWithoutResched(code, scope) {
  const flags = threadFlags(code);
  const lacking = flags.masksWith("TIF_SIGPENDING").filter(({ name, file }) => WORK_MASK.test(name) && scope(file)).filter((mask) => !flags.flagsIn(mask).has("TIF_NEED_RESCHED"));
  const holds = (outer, inner) => namesIn(outer).includes(inner.name);
  const innermost = lacking.filter((mask) => !lacking.some((other) => holds(mask, other)));
  return innermost.flatMap((mask) => {
    const users = lacking.filter((other) => other === mask || holds(other, mask));
    const tests = users.flatMap((user) => soleTests(code, user, scope));
    if (tests.length === 0) return [];
    return [
      {
        at: code.program.placeOf(mask),
        message: `${mask.name} lacks ${RESCHED}, so the return to user mode overlooks a reschedule unless other work is pending.`,
        why: WHY3,
        fix: `Add ${RESCHED} to ${mask.name}.`,
        key: "mask",
        confidence: "certain",
        impact: "unmet",
        trace: [
          code.program.placeOf(mask),
          ...tests.slice(0, 2).map((at) => ({ ...at, note: "decides whether there is work" }))
        ],
        patch: namesIn(mask).length > 1 ? addToMask(code, mask, RESCHED) : void 0
      }
    ];
  });
}
function loopWithoutSchedule(code, scope) {
  const { assembly: assembly2, summaries } = code;
  const loops = mentionsOf(code, [SIGNAL, "TIF_SIGPENDING"], scope).filter(
    ({ owner }) => owner.kind === "function" && namesCalledIn(owner).some((name) => DELIVERS_SIGNALS.includes(name))
  );
  const [first] = loops;
  if (!first) return [];
  const callsSchedule = (entity, helpers) => summaries.of(entity).calls.some(
    ({ callee: { name, targets } }) => SCHEDULES.includes(name) || helpers > 0 && targets.some((target) => scope(target.file) && callsSchedule(target, helpers - 1))
  );
  const callers = callsOf2(
    code,
    loops.map(({ owner }) => owner.name),
    scope
  );
  const schedules = [...loops, ...callers].some(({ owner }) => callsSchedule(owner, 1));
  if (schedules || SCHEDULES.some((name) => assembly2.references(name).length > 0)) return [];
  return [
    {
      at: first.at,
      message: `${first.owner.name}() handles signals on the return to user mode, but nothing on that way calls schedule().`,
      why: WHY3,
      fix: `Call schedule() there if ${RESCHED} is set.`,
      key: "loop",
      confidence: "certain",
      impact: "unmet"
    }
  ];
}
var resched_ignored_on_user_return_default2 = defineRule({
  id: "resched-ignored-on-user-return",
  requirement: "preemption",
  summary: "The return to user mode does not act on a pending reschedule",
  page: resched_ignored_on_user_return_default,
  check({ code, report }) {
    const generic = usesGenericExit(code) ? names_default.genericFiles : [];
    const scope = (path2) => isArchFile(path2) || generic.includes(path2);
    [...masksWithoutResched(code, scope), ...loopWithoutSchedule(code, scope)].forEach(report);
  }
});

// rules/preemption/index.ts
var rules8 = [
  preemption_configured_out_default2,
  no_preempt_on_irq_return_default2,
  preempt_count_untested_default2,
  irqentry_exit_skipped_default2,
  resched_ignored_on_user_return_default2
];

// rules/rt-selectable/rt-narrowed.md
var rt_narrowed_default = '# rt-narrowed\n\n`PREEMPT_RT` can be chosen, but not together with some other option.\n\n`make olddefconfig` drops `CONFIG_PREEMPT_RT=y` from a configuration that has that option, without a warning.\n\nThat is often intended, as in `select ARCH_SUPPORTS_RT if KVM=n`, so the finding is a note. It is a warning if RT excludes\n`SMP`, `64BIT` or `MMU`, and an error if a change takes RT from a defconfig that the config file lists under `ships`.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT if !SMP\n\nconfig SMP\n	bool "More than one CPU"\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n\nconfig SMP\n	bool "More than one CPU"\n```\n\n## Limits\n\nThe need for `EXPERT` is not reported. Nor is a feature that depends on `!PREEMPT_RT`, other than those three.\n';

// rules/rt-selectable/rt-narrowed.ts
var RT = { symbol: "PREEMPT_RT" };
var EXPERT = { symbol: "EXPERT" };
var BASICS = ["SMP=y", "64BIT=y", "MMU=y"];
function excludingSettings({ kconfig: { unrestricted } }, offered) {
  const symbols = unrestricted.optionsBehind(offered).filter((symbol3) => symbol3 !== EXPERT.symbol);
  const excludes = (setting) => unrestricted.truth(setting, RT) === "never" && unrestricted.truth(setting, EXPERT) !== "never";
  return symbols.flatMap((symbol3) => [
    ...excludes({ symbol: symbol3, is: "y" }) ? [`${symbol3}=y`] : [],
    ...excludes(not({ symbol: symbol3 })) ? [`${symbol3}=n`] : []
  ]);
}
function excludesBasics({ kconfig }) {
  return BASICS.filter((setting) => {
    const basic = { symbol: setting.slice(0, -"=y".length) };
    return kconfig.unrestricted.truth(basic, RT) === "never" && kconfig.unrestricted.truth(basic) !== "never";
  });
}
var rt_narrowed_default2 = defineRule({
  id: "rt-narrowed",
  requirement: "rt-selectable",
  summary: "Some configurations of the architecture cannot choose PREEMPT_RT",
  page: rt_narrowed_default,
  check({ code, report }) {
    const { kconfig, arch } = code;
    const { unrestricted } = kconfig;
    if (unrestricted.truth(RT) === "never") return;
    const offered = kconfig.dependencies(RT.symbol);
    const withheld = and(EXPERT, not(offered));
    const at = kconfig.selectsRt ?? kconfig.definition(RT.symbol) ?? kconfig.entry;
    const common2 = {
      at,
      why: "make olddefconfig drops CONFIG_PREEMPT_RT=y from such a configuration without a warning.",
      fix: "If that is not intended, remove the condition from the select of ARCH_SUPPORTS_RT or from what it depends on.",
      impact: "none"
    };
    const lose = (key, what, confidence, configuration) => report({ ...common2, key, message: `PREEMPT_RT cannot be chosen on ${arch} ${what}.`, confidence, configuration });
    for (const file of unrestricted.shippedWithout(offered, [EXPERT.symbol]))
      lose(file, `in ${file}, which ships it`, "certain");
    const basics = excludesBasics(code);
    for (const setting of basics) lose(setting, `with ${setting}`, "likely", [setting]);
    if (unrestricted.truth(withheld) === "never") return;
    const settings = excludingSettings(code, offered);
    for (const setting of settings.filter((one) => !basics.includes(one)))
      lose(setting, `with ${setting}`, "advice", [setting]);
    if (settings.length + basics.length > 0) return;
    const together = unrestricted.witness(withheld)?.filter((setting) => setting !== "EXPERT=y");
    lose("combination", withOptions(together).trim(), "advice", together);
  }
});

// rules/rt-selectable/rt-not-selectable.md
var rt_not_selectable_default = "# rt-not-selectable\n\nNo configuration of the architecture can have `PREEMPT_RT=y`. The finding says why: `ARCH_SUPPORTS_RT` is not selected,\nits condition cannot hold, or `PREEMPT_RT` depends on something that cannot.\n\n`make olddefconfig` then drops `CONFIG_PREEMPT_RT=y` without a warning, and the build gives an ordinary kernel.\n\nRestore the select, or correct the condition that the finding names.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT if HAVE_RT_ENTRY\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n```\n\n## Limits\n\nIt is an error when a change does this to an architecture that declares RT, and a note for one that never did.\nConfigurations with `COMPILE_TEST=y` do not count.\n";

// rules/rt-selectable/rt-not-selectable.ts
var RT2 = "PREEMPT_RT";
var SUPPORT = "ARCH_SUPPORTS_RT";
function conjuncts(condition) {
  return typeof condition === "object" && "and" in condition ? condition.and.flatMap(conjuncts) : [condition];
}
function impossiblePart({ kconfig }, condition) {
  return formatCondition(
    conjuncts(condition).find((part) => kconfig.unrestricted.truth(part) === "never") ?? condition
  );
}
function missingSupport(code) {
  const { kconfig, arch } = code;
  const select = kconfig.selects(SUPPORT).find(({ at }) => at.file.startsWith(`arch/${arch}/`));
  if (!select) {
    const fix = `Select ${SUPPORT} once the required items are met. If the RT patches are kept apart, name them with --rt-patch.`;
    return { at: kconfig.entry, reason: `it does not select ${SUPPORT}`, fix };
  }
  if (!kconfig.definition(SUPPORT)) {
    return { at: select.at, reason: `the tree does not define ${SUPPORT}`, fix: `Restore the entry of ${SUPPORT}.` };
  }
  const reason = `its select of ${SUPPORT} needs ${impossiblePart(code, select.when)}, which no configuration has`;
  return { at: select.at, reason, fix: "Make that condition possible, or correct it." };
}
function findObstacle(code) {
  const { kconfig } = code;
  const at = kconfig.definition(RT2);
  if (!at)
    return {
      at: kconfig.entry,
      reason: `the tree does not define ${RT2}`,
      fix: "Restore its entry in kernel/Kconfig.preempt."
    };
  const needs = kconfig.dependencies(RT2);
  const needsSupport = conjuncts(needs).some((part) => formatCondition(part) === SUPPORT);
  if (needsSupport && kconfig.unrestricted.truth({ symbol: SUPPORT }) === "never") return missingSupport(code);
  if (kconfig.unrestricted.truth(needs) !== "never") {
    return { at, reason: "its prompt is never shown", fix: `Give ${RT2} a prompt that can be shown.` };
  }
  const reason = `it depends on ${impossiblePart(code, needs)}, which no configuration has`;
  return { at, reason, fix: "Make that dependency possible, or correct it." };
}
var rt_not_selectable_default2 = defineRule({
  id: "rt-not-selectable",
  requirement: "rt-selectable",
  summary: "No configuration of the architecture can choose PREEMPT_RT",
  page: rt_not_selectable_default,
  check({ code, report }) {
    if (code.kconfig.unrestricted.truth({ symbol: RT2 }) !== "never") return;
    const { reason, ...obstacle } = findObstacle(code);
    report({
      ...obstacle,
      // One key for all obstacles: trading one for another loses nothing.
      key: RT2,
      message: `${RT2} cannot be chosen on ${code.arch}: ${reason}.`,
      why: `make olddefconfig drops CONFIG_${RT2}=y without a warning, and the kernel that gets built is not a real-time one.`,
      confidence: "certain",
      impact: "none"
    });
  }
});

// rules/rt-selectable/index.ts
var rules9 = [rt_not_selectable_default2, rt_narrowed_default2];

// rules/softirq-stack/common.ts
var HOOK = "do_softirq_own_stack";
var RUN = "__do_softirq";
var maySwitch = (name) => ![RUN, "IS_ENABLED", "likely", "unlikely"].includes(name);
var hasAssembly = (hook) => namesIn(hook).some((name) => ["asm", "__asm", "__asm__"].includes(name));
function isFallback(hook) {
  if (hook.kind === "constant") return namesIn(hook).every((name) => name === RUN || name === HOOK);
  return !hasAssembly(hook) && !namesCalledIn(hook).some(maySwitch);
}
function switchesOnRt({ program, summaries }, hook) {
  if (hook.kind === "constant" || hasAssembly(hook) || !program.build.isLive(hook) || program.body(hook).failure)
    return true;
  const summary = summaries.of(hook);
  return or(
    ...summary.calls.filter(({ callee }) => maySwitch(callee.name)).map(({ node }) => summary.reachedWhen(node))
  );
}
function inHook(code, hook) {
  const built = code.program.build.conditionOf(hook);
  const at = { ...code.program.placeOf(hook), function: HOOK };
  return { at, built, switches: and(built, switchesOnRt(code, hook)), hook };
}
function handovers(code, hooks) {
  const ofHook = /* @__PURE__ */ new Set([HOOK, ...hooks.flatMap(namesIn)]);
  return writtenMentionsOf(code, [RUN]).filter(({ owner, isCall: isCall2, when }) => !isCall2 && !ofHook.has(owner.name) && code.program.build.isPossible(when)).map(({ at, when }) => ({ at, built: when, switches: when }));
}
function assemblyHooks({ assembly: assembly2, tree }) {
  return assembly2.files().filter((path2) => tree.read(path2)?.includes(HOOK)).flatMap((path2) => assembly2.routines(path2)).filter(({ name }) => name === HOOK).map(({ at, when }) => ({ at: { ...at, function: HOOK }, built: when, switches: when }));
}
var known10 = /* @__PURE__ */ new WeakMap();
function stackSwitches(code) {
  return remember(known10, code, () => {
    const hooks = filesNaming(code, [HOOK]).flatMap((path2) => code.program.build.file(path2).named(HOOK));
    const switching = hooks.filter((hook) => !isFallback(hook)).map((hook) => inHook(code, hook));
    return [...switching, ...handovers(code, hooks), ...assemblyHooks(code)];
  });
}

// rules/softirq-stack/missing-softirq-stack-select.md
var missing_softirq_stack_select_default = "# missing-softirq-stack-select\n\nThe architecture defines `do_softirq_own_stack()`, and some configuration that builds it lacks\n`HAVE_SOFTIRQ_ON_OWN_STACK`.\n\nKconfig derives `SOFTIRQ_ON_OWN_STACK` from that symbol and turns it off for RT. Without it, the generic header defines\na `do_softirq_own_stack()` of its own, which collides with the architecture's.\n\nSelect it wherever the stack exists.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n	select HAVE_SOFTIRQ_ON_OWN_STACK\n```\n\n## Limits\n\nConfigurations without RT count too. If the missing select only leaves the switch unbuilt, nothing breaks on RT and the\nfinding is a warning.\n";

// rules/softirq-stack/missing-softirq-stack-select.ts
var symbol2 = "HAVE_SOFTIRQ_ON_OWN_STACK";
var missing_softirq_stack_select_default2 = defineRule({
  id: "missing-softirq-stack-select",
  requirement: "softirq-stack",
  summary: "An architecture has a softirq stack and does not select HAVE_SOFTIRQ_ON_OWN_STACK",
  page: missing_softirq_stack_select_default,
  check({ code, report, prove }) {
    const { kconfig, arch } = code;
    const { unrestricted } = kconfig;
    const switches = stackSwitches(code);
    if (switches.length === 0) return;
    const selects = kconfig.selects(symbol2).filter(({ at }) => at.file.startsWith(`arch/${arch}/`));
    const isNever = unrestricted.truth({ symbol: symbol2 }) === "never";
    const undeclared = and(or(...switches.map(({ built }) => built)), not({ symbol: symbol2 }));
    const isBuilt = unrestricted.truth(undeclared) !== "never";
    if (!isBuilt && (!isNever || selects.length > 0)) {
      return prove({
        status: "met",
        why: `${symbol2} is selected wherever the stack is built.`,
        evidence: selects.map(({ at }) => at)
      });
    }
    const configuration = isNever ? void 0 : unrestricted.witness(undeclared);
    report({
      at: selects[0]?.at ?? kconfig.entry,
      key: symbol2,
      message: `${arch} has a softirq stack but ${isNever ? `does not select ${symbol2}` : `lacks ${symbol2}${withOptions(configuration)}`}.`,
      why: "Generic code learns of the stack only through this symbol, and derives from it the SOFTIRQ_ON_OWN_STACK that PREEMPT_RT turns off.",
      fix: `Select ${symbol2} wherever the stack exists and build the switch under CONFIG_SOFTIRQ_ON_OWN_STACK, or remove the switch.`,
      // A switch that is merely never built loses the stack, and breaks nothing on RT.
      confidence: isBuilt ? "certain" : "likely",
      impact: isNever && isBuilt ? "unmet" : "partial",
      configuration,
      trace: switches.map(({ at }) => ({ ...at, note: "switches stacks" })),
      patch: isNever ? addSelect(code, kconfig.entry, symbol2) : void 0
    });
  }
});

// rules/softirq-stack/softirq-stack-on-rt.md
var softirq_stack_on_rt_default = "# softirq-stack-on-rt\n\nCode that runs softirqs on a separate stack is built into an RT kernel.\n\nSoftirqs run in preemptible task context on RT. A task that is preempted on a per-CPU stack finds it overwritten when it\nresumes.\n\nBuild `do_softirq_own_stack()` only under `CONFIG_SOFTIRQ_ON_OWN_STACK`, which RT turns off. The `HAVE_` symbol stays on,\nand `CONFIG_PREEMPT` is not set in every RT kernel, so neither will do.\n\n## Wrong\n\n```c arch/demo/kernel/irq.c\n#ifdef CONFIG_HAVE_SOFTIRQ_ON_OWN_STACK\nvoid do_softirq_own_stack(void)\n{\n	call_on_irq_stack(__do_softirq);\n}\n#endif\n```\n\n## Right\n\n```c arch/demo/kernel/irq.c\n#ifdef CONFIG_SOFTIRQ_ON_OWN_STACK\nvoid do_softirq_own_stack(void)\n{\n	call_on_irq_stack(__do_softirq);\n}\n#endif\n```\n\n## Limits\n\nAny guard that RT makes false is accepted, in the source or in a Makefile. The rule finds the hook as a function, a\nmacro or an assembly routine, and C code that passes `__do_softirq` to something else. A separate stack for hard\ninterrupts is fine on RT. A switch that only an option marked `BROKEN` keeps out of RT kernels gets a warning.\n";

// rules/softirq-stack/softirq-stack-on-rt.ts
var OWN_STACK = { symbol: "SOFTIRQ_ON_OWN_STACK" };
var why5 = "Softirqs are preemptible on PREEMPT_RT. A task that is preempted on a per-CPU stack has it overwritten by the next user.";
var GUARD = `#ifdef CONFIG_${OWN_STACK.symbol}`;
function addGuard({ program }, hook) {
  const { file, line } = program.placeOf(hook);
  if (program.placeOf(hook, hook.start).line !== line || hook.generatedAt !== void 0) return void 0;
  const endLine = program.placeOf(hook, hook.end - 1).line;
  const lines = hook.text.split("\n").slice(line - 1, endLine);
  return { file, line, endLine, replacement: [GUARD, ...lines, "#endif"].join("\n") };
}
function isDormant({ kconfig }, built) {
  const isUnsettable = (symbol3) => symbol3 !== OWN_STACK.symbol && kconfig.definition(symbol3) !== void 0 && kconfig.unrestricted.truth({ symbol: symbol3 }) === "never";
  if (kconfig.unrestricted.truth(built) !== "never") return false;
  return kconfig.isPossible(
    mapAtoms(built, (atom) => "symbol" in atom && isUnsettable(atom.symbol) ? { opaque: atom.symbol } : atom)
  );
}
var softirq_stack_on_rt_default2 = defineRule({
  id: "softirq-stack-on-rt",
  requirement: "softirq-stack",
  summary: "An RT kernel is built with code that runs softirqs on a separate stack",
  page: softirq_stack_on_rt_default,
  check({ code, report, prove }) {
    const { kconfig } = code;
    const all = stackSwitches(code);
    if (all.length === 0)
      return prove({ status: "not-applicable", why: "Softirqs get no stack of their own.", evidence: [] });
    for (const { at } of all.filter(({ built }) => isDormant(code, built))) {
      const message = "No configuration builds this switch to the softirq stack today, but its guard does not keep it from RT.";
      report({
        at,
        key: "dormant",
        message,
        why: why5,
        fix: `Build this code only under ${GUARD}.`,
        confidence: "likely",
        impact: "none"
      });
    }
    const live = all.filter(({ switches }) => kconfig.truth(switches) !== "never");
    if (live.length === 0) {
      return prove({
        status: "met",
        why: "No RT configuration switches to the softirq stack.",
        evidence: all.map(({ at }) => at)
      });
    }
    for (const { at, switches, hook } of live) {
      const isAlways = kconfig.truth(switches) === "always";
      const configuration = isAlways ? void 0 : kconfig.witness(switches);
      const isGuarded2 = kconfig.truth(OWN_STACK, switches) === "always";
      const causes = isGuarded2 ? evidenceFor(code, OWN_STACK.symbol) : [];
      report({
        at,
        key: "switch",
        message: `The switch to the softirq stack is built into an RT kernel${isAlways ? "" : withOptions(configuration)}.`,
        why: why5,
        fix: isGuarded2 ? `Keep ${OWN_STACK.symbol} off when PREEMPT_RT is on: nothing may select it.` : `Build this code only under ${GUARD}.`,
        confidence: "certain",
        impact: isAlways || kconfig.holdsByDefault(switches) ? "unmet" : "partial",
        configuration,
        trace: causes.map((cause) => ({ ...cause, note: `turns ${OWN_STACK.symbol} on` })),
        patch: isGuarded2 || !hook ? void 0 : addGuard(code, hook)
      });
    }
  }
});

// rules/softirq-stack/index.ts
var rules10 = [softirq_stack_on_rt_default2, missing_softirq_stack_select_default2];

// rules/timers/gaps.ts
var FOLDERS2 = ["drivers/clocksource"];
function configurationsWithout(code, devices, { device, flag, why: why6 }) {
  const without = and(not({ symbol: "LEGACY_TIMER_TICK" }), ...devices.map(({ when }) => not(when)));
  if (!code.program.build.isPossible(without)) return [];
  const isEverywhere = devices.length === 0;
  const fault2 = {
    at: code.kconfig.entry,
    message: `${code.arch} registers no ${device}${isEverywhere ? "" : " in some configurations"}.`,
    why: why6,
    fix: `Register one with ${flag}, or select its driver from the architecture's Kconfig entry.`,
    key: "none",
    confidence: "advice",
    impact: isEverywhere ? "unmet" : "partial",
    configuration: configurationOf(code, without)
  };
  return [fault2];
}

// rules/timers/no-continuous-clocksource.md
var no_continuous_clocksource_default = '# no-continuous-clocksource\n\nA clocksource lacks `CLOCK_SOURCE_IS_CONTINUOUS`, or some configuration registers none and keeps time in jiffies.\n\nThe kernel switches to high-resolution timers only while its clocksource runs freely. Until then a real-time task wakes\non the next tick.\n\nRegister a free-running counter with that flag, or with `clocksource_mmio_init()`, which sets it.\n\n## Wrong\n\n```c drivers/clocksource/timer-demo.c +\nstatic struct clocksource board_clocksource = {\n	.name	= "board",\n	.rating	= 450,\n	.read	= demo_counter_read,\n};\n```\n\n## Right\n\n```c drivers/clocksource/timer-demo.c +\nstatic struct clocksource board_clocksource = {\n	.name	= "board",\n	.rating	= 450,\n	.read	= demo_counter_read,\n	.flags	= CLOCK_SOURCE_IS_CONTINUOUS,\n};\n```\n\n## Limits\n\nThe counter\'s rate is known only at run time and is not judged. Where the common code has a continuous clocksource, a\nplatform\'s own is taken to be a fallback: it is reported only when a change touches its file.\n';

// rules/timers/no-continuous-clocksource.ts
var CONTINUOUS = "CLOCK_SOURCE_IS_CONTINUOUS";
var REGISTRATIONS2 = [
  "clocksource_register_hz",
  "clocksource_register_khz",
  "__clocksource_register",
  "__clocksource_register_scale"
];
var HELPER = "clocksource_mmio_init";
var WHY4 = "The kernel switches to high-resolution timers only on a clocksource that runs freely.";
function clocksourcesIn(code, file) {
  const { program, uses } = code;
  const { build } = program;
  const reader = new FlagReader(code, { prefixes: ["CLOCK_SOURCE_"] });
  const helped = bodiesNaming2(code, file, [HELPER]).flatMap(({ entity }) => uses.callsIn(entity)).filter(({ call: call2 }) => calledName(call2) === HELPER).map((step2) => ({
    name: HELPER,
    at: program.placeOfStep(step2),
    when: build.conditionOf(step2.body.entity),
    isContinuous: true
  }));
  if (!usesAny(code, file, REGISTRATIONS2)) return helped;
  const objects = objectsIn(code, file, ["flags", "rating"]).filter(
    ({ type, stores }) => type === "struct clocksource" || stores.some((store) => reader.namesFlag(store))
  );
  const own = objects.flatMap((object) => {
    const { name, isAnonymous, stores } = object;
    const setter = storesOf(object, "flags").find(isSetter);
    if (!setter && (isAnonymous ? objects.length > 1 : !stores.some(isInitialiser))) return [];
    const variants = reader.outcome(likelyStoresOf(object, "flags", objects));
    const isSet = variants.some(
      ({ names }) => names.includes(CONTINUOUS) || names.includes("CLOCK_SOURCE_VALID_FOR_HRES")
    );
    const isContinuous = isSet || (variants.every(({ isComplete: isComplete2 }) => isComplete2) ? false : void 0);
    const when = or(...stores.map(({ body }) => build.conditionOf(body.entity)));
    return { name, at: placeOfStore(code, setter ?? stores[0]), setter, when, isContinuous };
  });
  const isHelper2 = build.file(file).named(HELPER).length > 0;
  return [...own.filter(({ isContinuous }) => !isHelper2 || isContinuous === false), ...helped];
}
function sourceFault(code, { name, at, setter }, impact) {
  return {
    at,
    message: `The clocksource ${name} in ${at.file.split("/").at(-1)} lacks ${CONTINUOUS}.`,
    why: WHY4,
    fix: `If its counter keeps time without help from the tick, add ${CONTINUOUS} to its flags.`,
    key: "discontinuous",
    confidence: "likely",
    impact,
    patch: setter && addFlag(code, setter, CONTINUOUS)
  };
}
var no_continuous_clocksource_default2 = defineRule({
  id: "no-continuous-clocksource",
  requirement: "timers",
  summary: "No clocksource is fit for high-resolution timers",
  page: no_continuous_clocksource_default,
  check({ code, report, prove }) {
    const found = portFiles(code, FOLDERS2, [...REGISTRATIONS2, HELPER]).flatMap((file) => clocksourcesIn(code, file));
    const owned = found.filter(({ at }) => isOwned(code, at.file));
    const fit = mainFirst(
      code,
      owned.filter(({ isContinuous }) => isContinuous)
    );
    const untraced = owned.filter(({ isContinuous }) => isContinuous === void 0);
    const isCore2 = ({ at, when }) => isCommon(code, at.file, when);
    for (const source of found.filter(({ isContinuous }) => isContinuous === false)) {
      const isAlone = fit.length + untraced.length === 0 || isCore2(source) && !fit.some(isCore2);
      const isFallback2 = !isCore2(source) && fit.some(isCore2);
      const impact = !owned.includes(source) || isFallback2 ? "none" : isAlone ? "unmet" : "partial";
      const fault2 = sourceFault(code, source, impact);
      report(isFallback2 ? { ...fault2, confidence: "weak" } : fault2);
    }
    for (const { name, at } of fit.length === 0 ? untraced : []) {
      prove({ status: "unknown", why: `The flags of the clocksource ${name} could not be traced.`, evidence: [at] });
    }
    if (fit.length > 0) {
      const evidence = fit.slice(0, 2).map(({ at }) => at);
      prove({ status: "met", why: "A continuous clocksource is registered.", evidence });
    }
    configurationsWithout(code, owned, { device: "clocksource", flag: CONTINUOUS, why: WHY4 }).forEach(report);
  },
  checkFunction(entity, { code, report }) {
    const { file } = entity;
    if (!isFirstInFile(code, entity) || !usesAny(code, file, REGISTRATIONS2) || isPortFile(code, FOLDERS2, file)) return;
    for (const source of clocksourcesIn(code, file))
      if (source.isContinuous === false) report(sourceFault(code, source, "none"));
  }
});

// rules/timers/no-high-res-timers.md
var no_high_res_timers_default = '# no-high-res-timers\n\nKconfig keeps `HIGH_RES_TIMERS` from being turned on, usually because a platform selects `LEGACY_TIMER_TICK`.\n\nTimers then fire only on the periodic tick, so a real-time task can wake a whole tick late.\n\nTurn the timer interrupt into a one-shot clock-event device, and drop the select.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig +\nconfig DEMO_OLD_BOARD\n	bool "The first board"\n	select LEGACY_TIMER_TICK\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig +\nconfig DEMO_OLD_BOARD\n	bool "The first board"\n	select DEMO_TIMER\n```\n\n## Limits\n\n`HIGH_RES_TIMERS` itself is the user\'s choice, so a defconfig that leaves it off is not reported.\n';

// rules/timers/no-high-res-timers.ts
var LEGACY = "LEGACY_TIMER_TICK";
var HIGH_RES = "HIGH_RES_TIMERS";
var no_high_res_timers_default2 = defineRule({
  id: "no-high-res-timers",
  requirement: "timers",
  summary: "Kconfig rules out high-resolution timers",
  page: no_high_res_timers_default,
  check({ code, report }) {
    const {
      arch,
      kconfig,
      program: { build }
    } = code;
    const why6 = `Without ${HIGH_RES}, timers fire only on the periodic tick, so every wake-up can be a tick late.`;
    const selects = kconfig.selects(LEGACY).filter(({ when }) => build.isPossible(when));
    for (const { at, by, when } of selects) {
      report({
        at,
        message: `${by} selects ${LEGACY}, which rules out ${HIGH_RES}.`,
        why: why6,
        fix: "Turn the timer into a one-shot clock-event device, and drop the select.",
        key: by,
        confidence: "likely",
        impact: kconfig.truth(when) === "always" ? "unmet" : "partial",
        configuration: configurationOf(code, when)
      });
    }
    const definition = kconfig.definition(HIGH_RES);
    if (selects.length > 0 || !definition || build.isPossible({ symbol: HIGH_RES })) return;
    const isChoice = build.isPossible(kconfig.dependencies(HIGH_RES));
    report({
      at: definition,
      message: isChoice ? `${HIGH_RES} is off in this configuration.` : `${HIGH_RES} cannot be turned on together with PREEMPT_RT on ${arch}.`,
      why: why6,
      fix: isChoice ? `Set CONFIG_${HIGH_RES}=y.` : `Meet or relax the dependencies of ${HIGH_RES}.`,
      key: "unselectable",
      confidence: "certain",
      impact: "unmet"
    });
  }
});

// rules/timers/clock-events.ts
var ONESHOT = "CLOCK_EVT_FEAT_ONESHOT";
var DUMMY = "CLOCK_EVT_FEAT_DUMMY";
var REGISTRATIONS3 = ["clockevents_register_device", "clockevents_config_and_register"];
var MARKS2 = [...REGISTRATIONS3, ONESHOT, DUMMY, "CLOCK_EVT_FEAT_PERIODIC", "clock_event_device"];
var PROGRAMMERS = ["set_next_event", "set_next_ktime"];
var CALLBACKS = [...PROGRAMMERS, "set_state_periodic", "set_state_oneshot", "set_state_shutdown"];
var setsFeatures = (store) => memberOf(store) === "features" && isSetter(store);
var setsCallback = (store) => memberOf(store) !== "features" && format(store.value) !== "NULL";
function isFragment({ stores }, objects, isRegistered) {
  if (stores.some(setsFeatures)) return false;
  const others = objects.filter((other) => other.stores.some(setsFeatures));
  if (stores.every((store) => memberOf(store) === "set_state_shutdown")) return true;
  if (stores.some(isInitialiser)) return others.some(({ isAnonymous }) => isAnonymous);
  return others.length > 0 || !stores.some(setsCallback) || !isRegistered;
}
function setUps(stores) {
  const setters = new Set(stores.filter((store) => isSetter(store) && registers(store.body)).map(({ body }) => body));
  if (setters.size < 2) return [stores];
  return [...setters].map((setter) => stores.filter(({ body }) => body === setter || !setters.has(body)));
}
function onlyFails({ program }, callback) {
  const first = program.body(callback).nodes.find(({ kind }) => kind !== "jump");
  return first?.kind === "return" && first.value?.kind === "unary" && first.value.operator === "-";
}
function clockEventsIn(code, file) {
  const reader = new FlagReader(code, { prefixes: ["CLOCK_EVT_FEAT_"] });
  const objects = objectsIn(code, file, ["features", ...CALLBACKS]).filter(
    ({ type, stores }) => type === "struct clock_event_device" || type === void 0 && stores.some(setsCallback) || stores.some((store) => reader.namesFlag(store))
  );
  const isRegistered = bodiesNaming2(code, file, REGISTRATIONS3).some(
    ({ nodes }) => nodes.some(({ call: call2 }) => call2 && REGISTRATIONS3.includes(calledName(call2) ?? ""))
  );
  const clearsDummy = objects.flatMap(({ stores }) => stores).some((store) => operatorOf(store) === "&" && format(store.value).includes(DUMMY));
  const lacksCallback = !objects.some(
    (object) => PROGRAMMERS.some((name) => storesOf(object, name).some(setsCallback))
  );
  return objects.filter((object) => !isFragment(object, objects, isRegistered)).flatMap(
    (object) => setUps(likelyStoresOf(object, "features", objects)).flatMap((stores) => {
      const features = reader.outcome(stores);
      const isDummy = !clearsDummy && features.every(({ names }) => names.includes(DUMMY));
      if (isDummy && !object.stores.some(setsCallback)) return [];
      const setter = stores.findLast(isSetter);
      const canBeProgrammed = PROGRAMMERS.flatMap((name) => likelyStoresOf(object, name, objects)).filter(setsCallback).some(({ value, body }) => !functionsBehind(code, value, body).some((one) => onlyFails(code, one)));
      return {
        name: object.name,
        at: placeOfStore(code, setter ?? object.stores[0]),
        when: or(...(setter ? stores.filter(isSetter) : object.stores).map((store) => conditionOfStore(code, store))),
        setter,
        features,
        isDummy,
        isRegistered,
        lacksCallback,
        canBeProgrammed
      };
    })
  );
}

// rules/timers/no-oneshot-clock-event.md
var no_oneshot_clock_event_default = '# no-oneshot-clock-event\n\nA clock-event device lacks `CLOCK_EVT_FEAT_ONESHOT` or a `set_next_event` callback, or some configuration\nregisters no clock-event device.\n\nHigh-resolution timers need a device that fires at a chosen time. With a periodic one, a real-time task wakes on the\nnext tick, up to 10 ms late.\n\nImplement `set_next_event` and add the feature. The item is `partial` while other platforms have a one-shot device, and\n`unmet` when the common code has none.\n\n## Wrong\n\n```c drivers/clocksource/timer-demo.c +\nstatic struct clock_event_device board_clockevent = {\n	.name		= "board",\n	.features	= CLOCK_EVT_FEAT_PERIODIC,\n	.set_next_event	= demo_timer_next_event,\n};\n```\n\n## Right\n\n```c drivers/clocksource/timer-demo.c +\nstatic struct clock_event_device board_clockevent = {\n	.name		= "board",\n	.features	= CLOCK_EVT_FEAT_PERIODIC | CLOCK_EVT_FEAT_ONESHOT,\n	.set_next_event	= demo_timer_next_event,\n};\n```\n\n## Limits\n\nA device that becomes one-shot on some run-time path counts as one-shot. A dummy without callbacks is left out. Which device wins\nby its rating is not worked out, so a periodic fallback also makes the item `partial`.\n';

// rules/timers/no-oneshot-clock-event.ts
var WHY5 = "Without a one-shot device, timers fire only on the periodic tick, so every wake-up can be a tick late.";
var claimsOneShot = ({ names }) => names.includes(ONESHOT);
var ableVariants = ({ features, lacksCallback, isDummy }) => lacksCallback || isDummy ? [] : features.filter((variant) => !variant.isComplete || claimsOneShot(variant));
var isOneShot = (device) => ableVariants(device).some(claimsOneShot);
var isUntraced2 = (device) => !isOneShot(device) && ableVariants(device).length > 0;
var whenPeriodic = (device) => and(device.when, not(or(...ableVariants(device).map(({ when }) => when))));
function describe3(code, device) {
  const { setter, features, canBeProgrammed, lacksCallback, isDummy } = device;
  if (isDummy) return { flaw: "is marked as a dummy", fix: `Drop ${DUMMY}.`, confidence: "certain" };
  if (lacksCallback && features.some(claimsOneShot))
    return { flaw: "has no set_next_event callback", fix: "Implement set_next_event.", confidence: "certain" };
  const flaw = `lacks ${ONESHOT}`;
  if (!canBeProgrammed)
    return {
      flaw,
      fix: `If the hardware can count down once, implement set_next_event and add ${ONESHOT}.`,
      confidence: "advice"
    };
  const patch = setter && addFlag(code, setter, ONESHOT);
  return { flaw, fix: `Have ${ONESHOT} among its features when it is registered.`, confidence: "certain", patch };
}
function deviceFault(code, device, impact) {
  const { name, at } = device;
  const { flaw, ...advice } = describe3(code, device);
  return {
    ...advice,
    at,
    message: `The clock-event device ${name} in ${at.file.split("/").at(-1)} ${flaw}.`,
    why: WHY5,
    key: "periodic",
    impact,
    configuration: configurationOf(code, whenPeriodic(device))
  };
}
var no_oneshot_clock_event_default2 = defineRule({
  id: "no-oneshot-clock-event",
  requirement: "timers",
  summary: "A clock-event device cannot fire at a chosen time",
  page: no_oneshot_clock_event_default,
  check({ code, report, prove }) {
    const devices = portFiles(code, FOLDERS2, MARKS2).flatMap((file) => clockEventsIn(code, file));
    const owned = devices.filter(({ at }) => isOwned(code, at.file));
    const oneShot = mainFirst(code, owned.filter(isOneShot));
    const untraced = owned.filter(isUntraced2);
    const hasCommon = oneShot.some(({ at }) => isCommon(code, at.file, true));
    for (const device of devices) {
      const when = whenPeriodic(device);
      if (!code.program.build.isPossible(when)) continue;
      const isAlone = oneShot.length + untraced.length === 0 || !hasCommon && isCommon(code, device.at.file, when);
      report(deviceFault(code, device, owned.includes(device) ? isAlone ? "unmet" : "partial" : "none"));
    }
    const registered = owned.filter(({ isRegistered }) => isRegistered);
    configurationsWithout(code, registered, { device: "clock-event device", flag: ONESHOT, why: WHY5 }).forEach(report);
    for (const { name, at } of untraced) {
      prove({
        status: "unknown",
        why: `The features of the clock-event device ${name} could not be traced.`,
        evidence: [at]
      });
    }
    const evidence = oneShot.slice(0, 3).map(({ at }) => at);
    if (evidence.length > 0) prove({ status: "met", why: `Every clock-event device has ${ONESHOT}.`, evidence });
  },
  checkFunction(entity, { code, report }) {
    const { file } = entity;
    if (!isFirstInFile(code, entity) || !usesAny(code, file, MARKS2) || isPortFile(code, FOLDERS2, file)) return;
    for (const device of clockEventsIn(code, file))
      if (code.program.build.isPossible(whenPeriodic(device))) report(deviceFault(code, device, "none"));
  }
});

// rules/timers/index.ts
var rules11 = [no_oneshot_clock_event_default2, no_continuous_clocksource_default2, no_high_res_timers_default2];

// rules/index.ts
var RULES = [
  ...rules3,
  ...rules8,
  ...rules7,
  ...rules10,
  ...rules4,
  ...rules2,
  ...rules11,
  ...rules5,
  ...rules6,
  ...rules,
  ...rules9
];

export {
  tokenize,
  opensBracket,
  closesBracket,
  closingBracket,
  splitArguments,
  Cursor,
  isTypeWord,
  parseMembers,
  constructorOf,
  OPAQUE,
  designated,
  calledName,
  operandsOf,
  walk,
  format,
  LOOP_MACRO,
  isKeyword,
  expression2 as expression,
  isMacro,
  isExport,
  isMarker,
  bodyTokens,
  textOf,
  hasAttribute,
  signatureOf,
  valuesGivenTo,
  answersOf,
  spansOf,
  filesWith,
  digestOfLookups,
  indexedFiles,
  openNameIndex,
  withChanges,
  SourceFile,
  wordOffsets,
  atMost,
  transfersIn,
  lightestByKind,
  flagsIn,
  SlotMemory,
  createCode,
  SLEEPS,
  HOLDS,
  spellCall,
  writtenSteps,
  calleeName,
  traceOf2 as traceOf,
  holdTrace,
  sleepTrace,
  describeEntry,
  entryTrace,
  describeDoubts,
  searchFunctions,
  searchBlockers,
  damageIn,
  functionsIn,
  namesakesIn,
  isHardwareDebug,
  nodesAfter,
  isInLoop2 as isInLoop,
  addSelect,
  storesIn,
  memberOf,
  addFlag,
  guestWorkSymbol,
  guestRunners,
  RULES
};
