import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  perContent
} from "./chunk-ESG77WBL.js";
import {
  LastingMap,
  remember
} from "./chunk-DJQIQ7D3.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/common/condition.ts
function not(condition) {
  if (typeof condition === "boolean") return !condition;
  return "not" in condition ? condition.not : { not: condition };
}
function and(...conditions) {
  if (conditions.includes(false)) return false;
  const terms = conditions.filter((term) => term !== true);
  return terms.length > 1 ? { and: terms } : terms[0] ?? true;
}
function or(...conditions) {
  if (conditions.includes(true)) return true;
  const terms = conditions.filter((term) => term !== false);
  return terms.length > 1 ? { or: terms } : terms[0] ?? false;
}
function mapAtoms(condition, replace) {
  if (typeof condition === "boolean") return condition;
  if ("not" in condition) return not(mapAtoms(condition.not, replace));
  if ("and" in condition) return and(...condition.and.map((term) => mapAtoms(term, replace)));
  return "or" in condition ? or(...condition.or.map((term) => mapAtoms(term, replace))) : replace(condition);
}
function formatCondition(condition) {
  if (typeof condition === "boolean") return condition ? "y" : "n";
  if ("symbol" in condition) return condition.is === "m" ? `${condition.symbol}=m` : condition.symbol;
  if ("macro" in condition) return `defined(${condition.macro})`;
  if ("opaque" in condition) return condition.opaque;
  if ("not" in condition) return `!${formatOperand(condition.not)}`;
  return "and" in condition ? condition.and.map(formatOperand).join(" && ") : condition.or.map(formatOperand).join(" || ");
}
function formatOperand(condition) {
  const isCompound = typeof condition !== "boolean" && ("and" in condition || "or" in condition);
  return isCompound ? `(${formatCondition(condition)})` : formatCondition(condition);
}

// src/kconfig/limits.ts
var LIMITS = {
  nesting: { most: 200, of: "levels of nesting" },
  operators: { most: 2e3, of: "operators in one expression" },
  sourcedFiles: { most: 2e4, of: "sourced files" },
  entries: { most: 5e5, of: "Kconfig entries" },
  values: { most: 1e3, of: "possible values of one option" },
  conflicts: { most: 4e3, of: "dead ends in the search for one configuration" },
  includedMakefiles: { most: 1e3, of: "included Makefiles" },
  makeWords: { most: 2e5, of: "words from expanding variables" },
  wordLength: { most: 1e4, of: "characters in one expanded word" }
};
function enforceLimit(limit, count, where) {
  const { most, of } = LIMITS[limit];
  if (count <= most) return;
  throw new UserError(`${where}: more than ${most} ${of}, which no kernel needs. Look for a loop or a generated file.`);
}

// src/kconfig/language/expression.ts
var RELATIONS = ["=", "!=", "<", "<=", ">", ">="];
var YES = { kind: "constant", text: "y" };
var NO = { kind: "constant", text: "n" };
function toOperand({ kind, text }) {
  if (text.includes("$(")) return { kind: "macro", text };
  return { kind: kind === "string" || text === "y" || text === "m" || text === "n" ? "constant" : "symbol", text };
}
var Parser = class {
  constructor(tokens, where) {
    this.tokens = tokens;
    this.where = where;
  }
  tokens;
  where;
  at = 0;
  failed = false;
  parse() {
    const expression = this.list("or", 0);
    return this.failed || this.at < this.tokens.length ? void 0 : expression;
  }
  take(operator) {
    const token = this.tokens[this.at];
    if (token?.kind !== "operator" || token.text !== operator) return false;
    this.at++;
    return true;
  }
  list(kind, depth) {
    const next = () => kind === "or" ? this.list("and", depth) : this.term(depth);
    const first = next();
    const terms = [first];
    while (this.take(kind === "or" ? "||" : "&&")) terms.push(next());
    enforceLimit("operators", terms.length, this.where);
    return terms.length === 1 ? first : { kind, terms };
  }
  term(depth) {
    enforceLimit("nesting", depth, this.where);
    if (this.take("!")) return { kind: "not", term: this.term(depth + 1) };
    if (this.take("(")) {
      const inner = this.list("or", depth + 1);
      if (!this.take(")")) this.failed = true;
      return inner;
    }
    const left = this.operand();
    const relation = RELATIONS.find((candidate) => this.take(candidate));
    return relation ? { kind: "compare", relation, left, right: this.operand() } : left;
  }
  operand() {
    const token = this.tokens[this.at++];
    if (token && token.kind !== "operator") return toOperand(token);
    this.failed = true;
    return NO;
  }
};
function parseExpression(tokens, where) {
  return new Parser(tokens, where).parse() ?? { kind: "macro", text: tokens.map(({ text }) => text).join(" ") };
}
function comparisonCondition({ relation, left, right }) {
  const isTristate = left.kind === "symbol" && right.kind === "constant" && /^[ymn]$/.test(right.text);
  if (!isTristate || relation !== "=" && relation !== "!=") return { opaque: left.text + relation + right.text };
  const symbol = left.text;
  const equal = right.text === "n" ? not({ symbol }) : { symbol, is: right.text };
  return relation === "=" ? equal : not(equal);
}
function toCondition(expression) {
  switch (expression.kind) {
    case "symbol":
      return { symbol: expression.text };
    case "constant":
      return expression.text === "y" || expression.text === "m";
    case "macro":
      return { opaque: expression.text };
    case "compare":
      return comparisonCondition(expression);
    case "not":
      return not(toCondition(expression.term));
    case "and":
      return and(...expression.terms.map(toCondition));
    case "or":
      return or(...expression.terms.map(toCondition));
  }
}

// src/kconfig/language/lines.ts
var [TAB, SPACE, HASH, BACKSLASH] = [9, 32, 35, 92];
var KEYWORD = /[\w-]*/y;
var HELP = /(help|---help---)(?![\w-])/y;
var TRAILING_COMMENT = /(^|\s)#[^"')]*$/;
var Lines = class {
  constructor(source, offset = 0, line = 1) {
    this.source = source;
    this.line = line - 1;
    this.end = offset - 1;
    this.advance();
  }
  source;
  /** The current line's number, and the offset of its first character that is not blank. */
  line;
  start = 0;
  column = 0;
  end;
  /** Moves to the next line that says something, unless the current one does. False at the end of the file. */
  seek() {
    while (this.start < this.source.length) {
      if (this.start === this.end || this.source.charCodeAt(this.start) === HASH) this.advance();
      else if (this.startsWith(HELP)) this.skipHelp();
      else return true;
    }
    return false;
  }
  /** `pattern` must be sticky. */
  startsWith(pattern) {
    pattern.lastIndex = this.start;
    return pattern.test(this.source);
  }
  /** The line's first word. */
  keyword() {
    this.startsWith(KEYWORD);
    return this.source.slice(this.start, KEYWORD.lastIndex);
  }
  /** Leaves the line, and returns what follows its keyword. */
  take(keyword) {
    let from = this.start + keyword.length;
    let rest = "";
    for (; this.isContinued(); from = this.start) {
      rest += `${this.source.slice(from, this.end - 1)} `;
      this.advance();
    }
    rest += this.source.slice(from, this.end);
    this.advance();
    return rest.trim();
  }
  skip() {
    while (this.isContinued()) this.advance();
    this.advance();
  }
  isContinued() {
    const { source, start, end } = this;
    if (source.charCodeAt(end - 1) !== BACKSLASH) return false;
    return !TRAILING_COMMENT.test(source.slice(Math.max(start, end - 200), end));
  }
  advance() {
    const { source } = this;
    let at = this.end + 1;
    let column = 0;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === TAB) column = (column & ~7) + 8;
      else if (code === SPACE) column++;
      else break;
    }
    const end = source.indexOf("\n", at);
    this.line++;
    this.start = at;
    this.column = column;
    this.end = end < 0 ? Math.max(at, source.length) : end;
  }
  /** Help ends at the first line that is indented less than its own first line (scripts/kconfig/lexer.l). */
  skipHelp() {
    let indent = 0;
    for (this.advance(); this.start < this.source.length; this.advance()) {
      if (this.start === this.end) continue;
      if (this.column === 0 || this.column < indent) return;
      indent ||= this.column;
    }
  }
};

// src/kconfig/language/scan.ts
var STATEMENTS = /* @__PURE__ */ new Map([
  ["config", "config"],
  ["menuconfig", "config"],
  ["choice", "choice"],
  ["menu", "menu"],
  ["if", "if"],
  ["endchoice", "end"],
  ["endmenu", "end"],
  ["endif", "end"],
  ["source", "source"],
  ["comment", "comment"],
  ["mainmenu", "comment"]
]);
var ATTRIBUTE = /(depends|(def_)?(tristate|bool)|default|int|hex|string|prompt|range|visible|optional|option|modules|transitional)(?![\w-])/y;
var MACRO_LINE = /^(\$\(|[:+]?=)/;
var NONE = [];
var MOST_NOTES = 5;
var leadingName = (text) => /[^\w-]/.test(text) ? text.slice(0, text.search(/[^\w-]/)) : text;
function scanKconfig(source, file) {
  const statements = [];
  const notes = [];
  let reverse = [];
  for (const lines = new Lines(source); lines.seek(); ) {
    if (lines.startsWith(ATTRIBUTE)) {
      lines.skip();
      continue;
    }
    const { line, start: offset } = lines;
    const word = lines.keyword();
    const text = lines.take(word);
    const keyword = STATEMENTS.get(word);
    const entry = statements.at(-1);
    if (keyword) {
      const subject = keyword === "config" ? leadingName(text) : text;
      statements.push({ keyword, text: subject, file, line, source, offset, reverse: NONE });
    } else if (entry && (word === "select" || word === "imply")) {
      if (entry.reverse === NONE) entry.reverse = reverse = [];
      reverse.push({ keyword: word, target: leadingName(text), text, line });
    } else if (!MACRO_LINE.test(text) && notes.length < MOST_NOTES) {
      notes.push(`${file}:${line}: skipped the unknown Kconfig keyword "${(word || text).slice(0, 40)}".`);
    }
  }
  return { statements, notes };
}
function attributesOf(statement) {
  const attributes = [];
  const lines = new Lines(statement.source, statement.offset, statement.line);
  for (lines.skip(); lines.seek(); ) {
    const { line } = lines;
    const keyword = lines.keyword();
    if (STATEMENTS.has(keyword)) break;
    if (lines.startsWith(ATTRIBUTE)) attributes.push({ keyword, text: lines.take(keyword), line });
    else lines.skip();
  }
  return attributes;
}

// src/kconfig/language/tokens.ts
var OPERATOR = /&&|\|\||[!<>]=|[()!=<>]/y;
var WORD = /[\w./-]+/y;
function matchAt(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
function macroEnd(text, start) {
  let depth = 0;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && --depth === 0) return at + 1;
  }
  return text.length;
}
function stringEnd(text, start) {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) {
    if (text.startsWith("$(", at)) at = macroEnd(text, at);
    else at += text[at] === "\\" ? 2 : 1;
  }
  return at;
}
function wordEnd(text, start) {
  for (let at = start; ; ) {
    const next = text.startsWith("$(", at) ? macroEnd(text, at) : at + (matchAt(WORD, text, at)?.length ?? 0);
    if (next === at) return at;
    at = next;
  }
}
function tokenize(text) {
  const tokens = [];
  let at = 0;
  while (at < text.length && text[at] !== "#") {
    if (text[at] === " " || text[at] === "	") {
      at++;
    } else if (text[at] === '"' || text[at] === "'") {
      const end = stringEnd(text, at);
      tokens.push({ kind: "string", text: text.slice(at + 1, end) });
      at = end + 1;
    } else {
      const word = text.slice(at, wordEnd(text, at));
      const found = word || matchAt(OPERATOR, text, at);
      if (found) tokens.push({ kind: word ? "word" : "operator", text: found });
      at += found?.length ?? 1;
    }
  }
  return tokens;
}

// src/kconfig/language/properties.ts
var TYPE = /^(?:def_)?(bool|tristate|int|hex|string)$/;
function splitAtIf(text, where) {
  const tokens = tokenize(text);
  const at = tokens.findIndex((token) => token.kind === "word" && token.text === "if");
  if (at < 0) return { head: tokens, when: YES };
  return { head: tokens.slice(0, at), when: parseExpression(tokens.slice(at + 1), where) };
}
function conditionalDependency(needed, when) {
  if (when === YES) return needed;
  const isOff = (term) => {
    if (term.kind === "symbol") return { kind: "compare", relation: "=", left: term, right: NO };
    if (term.kind !== "and" && term.kind !== "or") return { kind: "not", term };
    return { kind: term.kind === "and" ? "or" : "and", terms: term.terms.map(isOff) };
  };
  return { kind: "or", terms: [needed, isOff(when)] };
}
function addAttribute(properties, { keyword, text, line }, file) {
  const where = `${file}:${line}`;
  const { head, when } = splitAtIf(text, where);
  const type = TYPE.exec(keyword)?.[1];
  properties.type ??= type;
  if (keyword.startsWith("def")) properties.defaults.push({ value: parseExpression(head, where), when });
  else if (keyword === "prompt" || type && head.length > 0) properties.prompts.push(when);
  else if (keyword === "visible") properties.visible.push(when);
  else if (keyword === "optional") properties.optional = true;
  else if (keyword === "depends") {
    properties.depends.push(conditionalDependency(parseExpression(head.slice(1), where), when));
  }
}
var parsed = /* @__PURE__ */ new WeakMap();
function propertiesOf(statement) {
  let properties = parsed.get(statement);
  if (properties) return properties;
  const { keyword, text, file, line } = statement;
  properties = { prompts: [], defaults: [], depends: [], visible: [], optional: false };
  if (keyword === "if") properties.depends.push(parseExpression(tokenize(text), `${file}:${line}`));
  else for (const attribute of attributesOf(statement)) addAttribute(properties, attribute, file);
  parsed.set(statement, properties);
  return properties;
}
function reverseDependencies({ reverse, file }, target, keyword) {
  return reverse.filter((one) => one.target === target && one.keyword === keyword).map(({ text, line }) => ({ line, when: text === target ? YES : splitAtIf(text, `${file}:${line}`).when }));
}

// src/kconfig/language/symbol-table.ts
import path from "node:path";
var scanned = perContent(scanKconfig);
var hidesChoices = perContent((text) => text.includes("sym_calc_choice(struct symbol"));
var CONF_SOURCE = "scripts/kconfig/symbol.c";
function append(map, key, value) {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}
function hostArchitecture(tree) {
  return tree.list("arch").find(({ name, isFolder }) => isFolder && tree.exists(`arch/${name}/um/Kconfig`))?.name;
}
var SymbolTable = class {
  constructor(tree, arch) {
    this.arch = arch;
    const host = hostArchitecture(tree) ?? arch;
    this.variables = new Map(
      Object.entries({ ARCH: arch, SRCARCH: arch, SUBARCH: host, HEADER_ARCH: host, srctree: "." })
    );
    this.hidesChoices = hidesChoices(tree, CONF_SOURCE) ?? false;
    const own = `arch/${arch}/Kconfig`;
    if (this.scan(tree, "Kconfig")) this.source(tree, "Kconfig", void 0, []);
    if (!this.files.has(own)) this.source(tree, own, void 0, []);
  }
  arch;
  notes = [];
  /** A sourced file is missing, as in a sparse checkout. */
  isPartial = false;
  /** The `config` entries in the architecture's own folder. */
  ownEntries = [];
  hidesChoices;
  files = /* @__PURE__ */ new Map();
  variables;
  bySymbol = /* @__PURE__ */ new Map();
  byTarget = { select: /* @__PURE__ */ new Map(), imply: /* @__PURE__ */ new Map() };
  byChoice = /* @__PURE__ */ new Map();
  counts = { files: 0, entries: 0 };
  /** Whether another tree would give the same table. */
  describes(tree) {
    if (this.hidesChoices !== (hidesChoices(tree, CONF_SOURCE) ?? false)) return false;
    if (this.variables.get("SUBARCH") !== (hostArchitecture(tree) ?? this.arch)) return false;
    return [...this.files].every(([file, content]) => scanned(tree, file) === content);
  }
  symbols() {
    return [...this.bySymbol.keys()];
  }
  definitions(symbol) {
    return this.bySymbol.get(symbol) ?? [];
  }
  /** The entries that select or imply a symbol. */
  selectors(symbol, keyword) {
    return this.byTarget[keyword].get(symbol) ?? [];
  }
  entriesOf(choice) {
    return this.byChoice.get(choice) ?? [];
  }
  typeOf(symbol) {
    for (const { statement, choice } of this.definitions(symbol)) {
      const type = propertiesOf(statement).type ?? (choice && (propertiesOf(choice.statement).type ?? "bool"));
      if (type) return type;
    }
    return void 0;
  }
  /** Fills in the variables that make hands to `conf`, and leaves every other `$(…)`. */
  expand(text) {
    return text.replace(/\$\((\w+)\)/g, (reference, name) => this.variables.get(name) ?? reference);
  }
  scan(tree, file) {
    const content = scanned(tree, file);
    this.files.set(file, content);
    return content;
  }
  sourcedPath({ text }) {
    return path.posix.normalize(this.expand(tokenize(text)[0]?.text ?? ""));
  }
  source(tree, file, outer, chain) {
    enforceLimit("sourcedFiles", ++this.counts.files, file);
    enforceLimit("nesting", chain.length, file);
    const content = this.scan(tree, file);
    if (!content || chain.includes(file)) {
      const problem = content ? "would source itself" : "is missing, so the options that it defines count as off";
      this.notes.push(`${file} ${problem}.`);
      this.isPartial ||= !content;
      return;
    }
    this.notes.push(...content.notes);
    enforceLimit("entries", this.counts.entries += content.statements.length, file);
    const isOwn = file.startsWith(`arch/${this.arch}/`);
    let parent = outer;
    for (const statement of content.statements) {
      const { keyword } = statement;
      if (keyword === "source") this.source(tree, this.sourcedPath(statement), parent, [...chain, file]);
      else if (keyword === "end") parent = parent === outer ? outer : parent?.parent;
      else if (keyword === "config") this.define(nest(statement, parent), isOwn);
      else if (keyword !== "comment") parent = nest(statement, parent);
    }
  }
  define(entry, isOwn) {
    append(this.bySymbol, entry.statement.text, entry);
    for (const { keyword, target } of entry.statement.reverse) append(this.byTarget[keyword], target, entry);
    if (entry.choice) append(this.byChoice, entry.choice, entry);
    if (isOwn) this.ownEntries.push(entry);
  }
};
function nest(statement, parent) {
  const depth = (parent?.depth ?? 0) + 1;
  enforceLimit("nesting", depth, statement.file);
  return { statement, parent, depth, choice: parent?.statement.keyword === "choice" ? parent : parent?.choice };
}
function dependenciesOf(entry) {
  return entry ? [...propertiesOf(entry.statement).depends, ...dependenciesOf(entry.parent)] : [];
}

// src/kconfig/logic/circuit.ts
var TRUE = 0;
var FALSE = 1;
var negate = (literal) => literal ^ 1;
var nodeOf = (literal) => literal >> 1;
var isNegated = (literal) => (literal & 1) === 1;
function simplify(terms) {
  let last = TRUE;
  let count = 0;
  for (const term of terms) {
    if (term === FALSE) return FALSE;
    if (term === TRUE || term === last) continue;
    last = term;
    count++;
  }
  if (count < 2) return last;
  return terms.length === 2 ? terms : [...new Set(terms)].filter((term) => term !== TRUE);
}
var Circuit = class {
  gates = [[]];
  inputs = /* @__PURE__ */ new Map();
  shared = new LastingMap();
  input(input) {
    this.inputs.set(this.gates.length, input);
    return this.add(void 0);
  }
  /** One input for each name. */
  namedInput(name, fallback, option) {
    return this.share(`?${name}`, () => this.input({ option, fallback }));
  }
  defer(build) {
    return this.add(build);
  }
  /** The order counts: the solver and the evaluator try earlier terms first, so cheap ones belong in front. */
  and(terms) {
    const open = simplify(terms);
    return typeof open === "number" ? open : this.add(open);
  }
  or(terms) {
    return negate(this.and(terms.map(negate)));
  }
  /** The same terms give the same gate, so that a question that comes again is recognised. */
  sharedAnd(terms) {
    const open = simplify(terms);
    return typeof open === "number" ? open : this.share(open.join(), () => this.add(open));
  }
  /** A gate's terms; undefined for an input. */
  termsOf(node) {
    const gate = this.gates[node];
    return typeof gate === "function" ? this.gates[node] = [gate()] : gate;
  }
  inputAt(node) {
    return this.inputs.get(node);
  }
  get size() {
    return this.gates.length;
  }
  add(gate) {
    return (this.gates.push(gate) - 1) * 2;
  }
  share(key, create) {
    let literal = this.shared.get(key);
    if (literal === void 0) this.shared.set(key, literal = create());
    return literal;
  }
};

// src/kconfig/logic/choices.ts
function needsOneOf(expression, symbols) {
  if (expression.kind === "and") return expression.terms.some((term) => needsOneOf(term, symbols));
  return expression.kind === "symbol" && symbols.has(expression.text);
}
function membersOf(table, choice) {
  const members = /* @__PURE__ */ new Set();
  for (const entry of table.entriesOf(choice)) {
    const name = entry.statement.text;
    const isNested = dependenciesOf(entry).some((term) => needsOneOf(term, members));
    if (!isNested && table.typeOf(name) === "bool") members.add(name);
  }
  return members;
}
function firstOf(circuit, candidates) {
  let none = TRUE;
  return candidates.map((candidate) => {
    const wins = circuit.and([candidate, none]);
    none = circuit.and([negate(candidate), none]);
    return wins;
  });
}
function encodeChoice(table, circuit, expressions, choice) {
  const members = [...membersOf(table, choice)];
  const { defaults, optional } = propertiesOf(choice.statement);
  const shown = table.hidesChoices ? expressions.visibility([choice]).on : TRUE;
  const visible = new Map(
    members.map((name) => [name, circuit.and([expressions.visibility(table.definitions(name)).on, shown])])
  );
  const candidate = (name, when) => ({
    name,
    holds: circuit.and([when, visible.get(name) ?? FALSE])
  });
  const picked = members.map(
    (symbol) => candidate(
      symbol,
      circuit.input({ option: { symbol, isSwitch: true, holdsFor: (value) => value === "y" }, fallback: FALSE })
    )
  );
  const unpicked = [
    ...defaults.map(({ value, when }) => candidate("text" in value ? value.text : "", expressions.condition(when).on)),
    ...members.map((name) => candidate(name, TRUE))
  ];
  const candidates = optional ? picked : [...picked, ...unpicked];
  const first = firstOf(
    circuit,
    candidates.map(({ holds }) => holds)
  );
  const wins = new Map(members.map((name) => [name, []]));
  candidates.forEach(({ name }, at) => wins.get(name)?.push(first[at]));
  return new Map([...wins].map(([name, ways]) => [name, circuit.or(ways)]));
}

// src/kconfig/resolve.ts
var Resolved = class {
  constructor(space, valuation) {
    this.space = space;
    this.valuation = valuation;
  }
  space;
  valuation;
  has(symbol, is) {
    return this.valuation.holds(this.space.symbols.literal({ symbol, is }));
  }
  valueOf(symbol) {
    if (!this.has(symbol)) return "n";
    return this.has(symbol, "m") ? "m" : "y";
  }
  /** The condition with every option filled in. What is left depends on macros. */
  decide(condition) {
    return mapAtoms(condition, (atom) => "symbol" in atom ? this.has(atom.symbol, atom.is) : atom);
  }
};
var isSwitch = (table, symbol) => ["bool", "tristate"].includes(table.typeOf(symbol) ?? "");
var hasPrompt = (table, symbol) => table.definitions(symbol).some(({ statement }) => propertiesOf(statement).prompts.length > 0);
function isValid(table, [symbol, value]) {
  const type = table.typeOf(symbol);
  return type === "bool" ? /^[yn]$/.test(value) : type !== "tristate" || /^[ymn]$/.test(value);
}
function withLastPicks(table, options) {
  const picked = /* @__PURE__ */ new Map();
  const result = new Map(options);
  for (const [symbol, value] of options) {
    const choice = value === "y" ? table.definitions(symbol).find((entry) => entry.choice)?.choice : void 0;
    if (!choice || !membersOf(table, choice).has(symbol)) continue;
    const earlier = picked.get(choice);
    if (earlier !== void 0) result.set(earlier, "n");
    picked.set(choice, symbol);
  }
  return result;
}
function testsIn(expression, favours = true) {
  if (expression.kind === "macro") return [{ macro: expression, favours }];
  if (expression.kind === "not") return testsIn(expression.term, !favours);
  return "terms" in expression ? expression.terms.flatMap((term) => testsIn(term, favours)) : [];
}
function withToolchain(space, options, isOtherRelease) {
  const { table } = space.symbols;
  const facts = /* @__PURE__ */ new Map();
  const hasMacros = /* @__PURE__ */ new Map();
  for (const symbol of table.symbols()) {
    const value = options.get(symbol);
    for (const { statement } of table.definitions(symbol)) {
      if (!remember(hasMacros, statement.file, () => statement.source.includes("$("))) continue;
      const { depends, defaults, prompts } = propertiesOf(statement);
      const computed = prompts.length > 0 ? [] : defaults;
      if (!isSwitch(table, symbol)) {
        for (const { value: given } of computed) {
          if (given.kind === "macro" && value && (value !== "0" || !options.has(given.text)))
            options.set(given.text, value);
        }
        continue;
      }
      const terms = [...depends, ...computed.flatMap(({ value: given, when }) => [given, when])];
      for (const { macro, favours } of terms.flatMap((term) => testsIn(term))) {
        const node = nodeOf(space.symbols.valueOf(macro));
        if (value !== void 0) facts.set(node, favours);
        else if (!facts.has(node) && !isOtherRelease) facts.set(node, !favours);
      }
    }
  }
  return { options, facts };
}
var Resolutions = class {
  constructor(space, answers) {
    this.space = space;
    this.answers = answers;
    const { table } = space.symbols;
    const options = withLastPicks(table, new Map([...answers.options].filter((answer) => isValid(table, answer))));
    this.settings = answers.isComplete ? withToolchain(space, options, answers.isOtherRelease) : { options, facts: /* @__PURE__ */ new Map() };
    this.asGiven = new Resolved(space, space.evaluate(this.settings));
  }
  space;
  answers;
  asGiven;
  settings;
  known;
  /** Changed as little as RT needs. */
  get withRt() {
    if (this.asGiven.has("PREEMPT_RT")) return this.asGiven;
    const start = this.settingsWith("y");
    return this.known ??= new Resolved(
      this.space,
      this.space.reach([], start)?.valuation ?? this.space.evaluate(start)
    );
  }
  /** The same as `withRt` in all but RT. */
  withoutRt() {
    const { settings } = this.withRt.valuation;
    const options = new Map([...settings.options, ["PREEMPT_RT", "n"]]);
    return new Resolved(this.space, this.space.evaluate({ ...settings, options }));
  }
  /** The other answers that RT needs, such as `EXPERT=y`. */
  needs() {
    const before = this.settingsWith("y").options;
    const changed = [...this.withRt.valuation.settings.options].filter(
      ([symbol, value]) => before.get(symbol) !== value && this.asGiven.valueOf(symbol) !== value
    );
    return changed.map(([symbol, value]) => `${symbol}=${value}`);
  }
  settingsWith(rt) {
    const others = [...this.settings.options].filter(([symbol]) => symbol !== "PREEMPT_RT");
    return {
      ...this.settings,
      options: withLastPicks(this.space.symbols.table, new Map([...others, ["PREEMPT_RT", rt]]))
    };
  }
};

// src/kconfig/logic/descent.ts
var MOST_STEPS = 200;
var Descent = class {
  /** `example` makes the premise hold, and is kept for every goal. */
  constructor(circuit, premise, example) {
    this.circuit = circuit;
    for (const literal of example) this.taken.add(literal);
    const implied = /* @__PURE__ */ new Set([premise]);
    for (const literal of implied) {
      this.dead.add(negate(literal));
      const terms = circuit.termsOf(nodeOf(literal)) ?? [];
      if (!isNegated(literal)) for (const term of terms) implied.add(term);
      else if (terms.length === 1) implied.add(negate(terms[0]));
    }
  }
  circuit;
  taken = /* @__PURE__ */ new Set();
  trail = [];
  /** False in every configuration in which the premise holds. */
  dead = /* @__PURE__ */ new Set([FALSE]);
  steps = 0;
  attempt(goal) {
    this.steps = 0;
    const outcome = this.justify(goal);
    this.undo(0);
    return outcome;
  }
  /** Passes on what the solver has proved. */
  ruleOut(literal) {
    this.dead.add(literal);
  }
  undo(length) {
    while (this.trail.length > length) this.taken.delete(this.trail.pop());
  }
  justify(literal) {
    if (this.dead.has(literal)) return "impossible";
    if (this.taken.has(literal) || this.dead.has(negate(literal))) return "possible";
    if (this.taken.has(negate(literal)) || ++this.steps > MOST_STEPS) return "undecided";
    const mark = this.trail.length;
    this.taken.add(literal);
    this.trail.push(literal);
    const terms = this.circuit.termsOf(nodeOf(literal));
    if (!terms) return "possible";
    const outcome = isNegated(literal) ? this.falsifyOne(terms) : this.justifyAll(terms);
    if (outcome !== "possible") this.undo(mark);
    if (outcome === "impossible") this.dead.add(literal);
    return outcome;
  }
  /** It goes on after a clash, because a later term may be impossible outright. */
  justifyAll(terms) {
    let outcome = "possible";
    for (const term of terms) {
      const own = this.justify(term);
      if (own === "impossible") return own;
      if (own === "undecided") outcome = own;
    }
    return outcome;
  }
  falsifyOne(terms) {
    for (const term of terms) if (this.taken.has(negate(term)) || this.dead.has(term)) return "possible";
    let outcome = "impossible";
    for (const term of terms) {
      const own = this.justify(negate(term));
      if (own === "possible") return own;
      if (own === "undecided") outcome = own;
    }
    return outcome;
  }
};

// src/kconfig/logic/solver.ts
var Solver = class {
  constructor(circuit) {
    this.circuit = circuit;
    this.assign(TRUE, void 0);
  }
  circuit;
  /** By literal. */
  holds = new Uint8Array(0);
  watchers = [];
  /** By node. */
  levels = new Int32Array(0);
  hasClause = new Uint8Array(0);
  reasons = [];
  isNeeded = new Uint8Array(0);
  trail = [];
  /** The part of the trail on which the goals rest. Only these gates are opened and justified. */
  needed = [];
  progress = { propagated: 0, entered: 0, justified: 0 };
  decisions = [];
  /** Undefined if `patience` dead ends do not settle it. */
  isSatisfiable(goals, patience = Infinity) {
    return this.search(goals, void 0, patience);
  }
  /** `prefers` picks among the ways to justify a gate. */
  solve(goals, prefers) {
    return this.search(goals, prefers) ? new Set(this.needed) : void 0;
  }
  search(goals, prefers, patience = Infinity) {
    this.backtrack(this.trail[this.decisions[0]?.start ?? 0] === goals[0] ? 1 : 0);
    for (let conflicts = 0; ; ) {
      const conflict = this.propagate();
      if (conflict) {
        if (this.decisions.length === 0) return false;
        enforceLimit("conflicts", ++conflicts, "Kconfig");
        this.learn(conflict);
        if (conflicts >= patience) return void 0;
        continue;
      }
      const next = goals.find((goal) => !this.isSettled(goal)) ?? this.nextJustification(prefers);
      if (next === void 0) return true;
      if (this.holds[negate(next)]) return false;
      if (!this.holds[next]) this.decide(next);
      this.need(next);
    }
  }
  decide(literal) {
    this.decisions.push({ start: this.trail.length, needed: this.needed.length, justified: this.progress.justified });
    this.assign(literal, void 0);
  }
  /** It holds, and is or will be justified. What holds before any decision does so in every configuration. */
  isSettled(literal) {
    const node = nodeOf(literal);
    return this.holds[literal] === 1 && (this.isNeeded[node] === 1 || this.levels[node] === 0);
  }
  need(literal) {
    if (this.isSettled(literal)) return;
    this.isNeeded[nodeOf(literal)] = 1;
    this.needed.push(literal);
  }
  nextJustification(prefers) {
    const { progress, needed, holds } = this;
    for (; progress.justified < needed.length; progress.justified++) {
      const literal = needed[progress.justified];
      const terms = isNegated(literal) ? this.circuit.termsOf(nodeOf(literal)) : void 0;
      if (!terms || terms.some((term2) => this.isSettled(negate(term2)))) continue;
      const term = terms.find((one) => holds[negate(one)]) ?? (prefers && terms.find((one) => !holds[one] && prefers(negate(one)))) ?? terms.find((one) => !holds[one]);
      return negate(term);
    }
    return void 0;
  }
  assign(literal, reason) {
    if (literal >= this.holds.length) this.grow();
    this.holds[literal] = 1;
    this.levels[nodeOf(literal)] = this.decisions.length;
    this.reasons[nodeOf(literal)] = reason;
    this.trail.push(literal);
  }
  grow() {
    const { holds, levels, hasClause, isNeeded } = this;
    const nodes = Math.max(1024, this.circuit.size * 2);
    (this.holds = new Uint8Array(nodes * 2)).set(holds);
    (this.levels = new Int32Array(nodes)).set(levels);
    (this.hasClause = new Uint8Array(nodes)).set(hasClause);
    (this.isNeeded = new Uint8Array(nodes)).set(isNeeded);
    this.reasons = this.reasons.concat(new Array(nodes - this.reasons.length));
    this.watchers = this.watchers.concat(new Array(nodes * 2 - this.watchers.length));
  }
  backtrack(level) {
    const decision = this.decisions[level];
    if (!decision) return;
    while (this.trail.length > decision.start) this.holds[this.trail.pop()] = 0;
    while (this.needed.length > decision.needed) this.isNeeded[nodeOf(this.needed.pop())] = 0;
    this.decisions.length = level;
    this.progress = { propagated: decision.start, entered: decision.needed, justified: decision.justified };
  }
  /** Returns a clause that has become false, if any. */
  propagate() {
    const { progress, trail, needed } = this;
    let conflict;
    while (!conflict && (progress.propagated < trail.length || progress.entered < needed.length)) {
      conflict = progress.propagated < trail.length ? this.visitWatchers(negate(trail[progress.propagated++])) : this.enterGate(needed[progress.entered++]);
    }
    return conflict;
  }
  enterGate(literal) {
    const node = nodeOf(literal);
    const terms = this.circuit.termsOf(node);
    if (!terms) return void 0;
    if (this.circuit.size > this.levels.length) this.grow();
    if (!isNegated(literal)) {
      for (const term of terms) {
        if (this.holds[negate(term)]) return [term, negate(literal)];
        if (!this.holds[term]) this.assign(term, [term, negate(literal)]);
        this.need(term);
      }
      return void 0;
    }
    const conflict = this.hasClause[node] ? void 0 : this.addClause([negate(literal), ...terms.map(negate)]);
    this.hasClause[node] = 1;
    if (!conflict) this.needOnlyWay(terms);
    return conflict;
  }
  /** Where one term is left to make a gate false, following it at once finds a contradiction before any guess. */
  needOnlyWay(terms) {
    let only;
    for (const term of terms) {
      if (this.holds[term]) continue;
      if (only !== void 0) return;
      only = negate(term);
    }
    if (only !== void 0 && this.holds[only]) this.need(only);
  }
  /** Adds a clause in mid-search. It watches the literals that are not false, or else those that became false last. */
  addClause(clause) {
    const rank = (literal) => this.holds[negate(literal)] ? this.levels[nodeOf(literal)] : this.decisions.length + 1;
    clause.sort((a, b) => rank(b) - rank(a));
    const [first, second] = clause;
    if (second !== void 0) {
      (this.watchers[first] ??= []).push(clause);
      (this.watchers[second] ??= []).push(clause);
    }
    if (this.holds[negate(first)]) return clause;
    if (!this.holds[first] && (second === void 0 || this.holds[negate(second)])) this.assign(first, clause);
    return void 0;
  }
  visitWatchers(falsified) {
    const clauses = this.watchers[falsified];
    if (!clauses) return void 0;
    for (let at = clauses.length - 1; at >= 0; at--) {
      const clause = clauses[at];
      const other = clause[0] === falsified ? clause[1] : clause[0];
      if (this.holds[other]) continue;
      clause[0] = other;
      clause[1] = falsified;
      if (this.moveWatch(clause)) {
        clauses[at] = clauses.at(-1);
        clauses.pop();
      } else if (this.holds[negate(other)]) return clause;
      else this.assign(other, clause);
    }
    return void 0;
  }
  moveWatch(clause) {
    for (let at = 2; at < clause.length; at++) {
      const candidate = clause[at];
      if (this.holds[negate(candidate)]) continue;
      clause[at] = clause[1];
      clause[1] = candidate;
      (this.watchers[candidate] ??= []).push(clause);
      return true;
    }
    return false;
  }
  /** Resolves the conflict back to its first unique implication point, and jumps to where that clause is unit. */
  learn(conflict) {
    const levelOf = (literal) => this.levels[nodeOf(literal)];
    const level = conflict.reduce((most, literal) => Math.max(most, levelOf(literal)), 0);
    const seen = /* @__PURE__ */ new Set();
    const earlier = [];
    let pending = 0;
    let at = this.trail.length;
    let clause = conflict;
    if (level === 0) return this.backtrack(0);
    do {
      for (const literal of clause) {
        if (seen.has(nodeOf(literal)) || levelOf(literal) === 0) continue;
        seen.add(nodeOf(literal));
        if (levelOf(literal) === level) pending++;
        else earlier.push(literal);
      }
      while (!seen.has(nodeOf(this.trail[--at]))) ;
      clause = this.reasons[nodeOf(this.trail[at])] ?? [];
    } while (--pending > 0);
    const asserted = negate(this.trail[at]);
    this.backtrack(earlier.reduce((most, literal) => Math.max(most, levelOf(literal)), 0));
    this.addClause([asserted, ...earlier]);
  }
};

// src/kconfig/logic/expressions.ts
var asBool = (literal) => ({ on: literal, yes: literal });
var OTHER_TOOLCHAIN = /clang|llvm|lld|rust|bindgen/i;
var ENVIRONMENT = /^\$\([A-Z_]+\)$/;
var RECENT_VERSION = "99999999";
var TRISTATE_ORDER = ["n", "m", "y"];
function numeric(text) {
  if (TRISTATE_ORDER.includes(text)) return TRISTATE_ORDER.indexOf(text);
  return /^(-?\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
}
function compareTexts(left, relation, right) {
  const difference = numeric(left) - numeric(right);
  const order = Number.isNaN(difference) ? Number(left > right) - Number(left < right) : difference;
  return relation === "!=" ? order !== 0 : relation.includes(order === 0 ? "=" : order < 0 ? "<" : ">");
}
var Expressions = class {
  constructor(table, circuit, symbol) {
    this.table = table;
    this.circuit = circuit;
    this.symbol = symbol;
  }
  table;
  circuit;
  symbol;
  dependencies = /* @__PURE__ */ new Map();
  scalars = /* @__PURE__ */ new Map();
  all(terms) {
    return this.combine("and", terms);
  }
  any(terms) {
    return this.combine("or", terms);
  }
  /** In a condition, unlike in a default's value, `m` needs module support. */
  condition(expression) {
    return this.encode(expression, this.symbol("MODULES").on);
  }
  value(expression) {
    return this.encode(expression, TRUE);
  }
  /** What an entry and the blocks around it depend on. */
  dependency(entry) {
    if (!entry) return asBool(TRUE);
    let found = this.dependencies.get(entry);
    if (!found) {
      const own = propertiesOf(entry.statement).depends.map((term) => this.condition(term));
      this.dependencies.set(entry, found = this.all([...own, this.dependency(entry.parent)]));
    }
    return found;
  }
  /** Whether one of the entries shows a prompt. */
  visibility(entries) {
    const shown = entries.flatMap(
      (entry) => propertiesOf(entry.statement).prompts.map((prompt) => {
        const conditions = [prompt];
        for (let menu = entry.parent; menu; menu = menu.parent)
          conditions.push(...propertiesOf(menu.statement).visible);
        return this.all([...conditions.map((term) => this.condition(term)), this.dependency(entry)]);
      })
    );
    return this.any(shown);
  }
  /** Each default, and when it is the first one that applies. */
  defaults(entries) {
    let noneYet = TRUE;
    return entries.flatMap(
      (entry) => propertiesOf(entry.statement).defaults.map(({ value, when }) => {
        const applies = this.all([this.condition(when), this.dependency(entry)]);
        const first = this.all([applies, asBool(noneYet)]);
        noneYet = this.circuit.and([negate(applies.on), noneYet]);
        return { value, when: first };
      })
    );
  }
  combine(gate, terms) {
    const on = this.circuit[gate](terms.map((term) => term.on));
    if (terms.every((term) => term.on === term.yes)) return asBool(on);
    return { on, yes: this.circuit[gate](terms.map((term) => term.yes)) };
  }
  encode(expression, modules) {
    switch (expression.kind) {
      case "symbol":
        return this.symbol(expression.text);
      case "constant":
        return expression.text === "m" ? { on: modules, yes: FALSE } : asBool(expression.text === "y" ? TRUE : FALSE);
      case "macro":
        return asBool(this.circuit.namedInput(expression.text, OTHER_TOOLCHAIN.test(expression.text) ? FALSE : TRUE));
      case "compare":
        return asBool(this.circuit.defer(() => this.compare(expression)));
      case "not": {
        const { on, yes } = this.encode(expression.term, modules);
        return { on: negate(yes), yes: negate(on) };
      }
      default:
        return this.combine(
          expression.kind,
          expression.terms.map((term) => this.encode(term, modules))
        );
    }
  }
  compare({ left, relation, right }) {
    const [lefts, rights] = [this.cases(left, 0), this.cases(right, 0)];
    enforceLimit("values", lefts.length * rights.length, left.text);
    const pairs = lefts.flatMap(
      (a) => rights.map((b) => this.circuit.and([this.compareCases(a, relation, b), a.when, b.when]))
    );
    return this.circuit.or(pairs);
  }
  compareCases(left, relation, right) {
    const usual = compareTexts(left.text, relation, right.text) ? TRUE : FALSE;
    if (left.open === void 0 && right.open === void 0) return usual;
    const opposite = { "!=": "=", ">=": "<", "<=": ">" }[relation];
    if (opposite) return negate(this.compareCases(left, opposite, right));
    const name = [left.open, left.text, relation, right.open, right.text].join(" ");
    const holdsFor = (value) => compareTexts(value, relation, right.text);
    return this.circuit.namedInput(
      name,
      usual,
      left.open === void 0 ? void 0 : { symbol: left.open, isSwitch: false, holdsFor }
    );
  }
  cases({ kind, text }, depth) {
    if (kind === "macro") {
      const expanded = this.table.expand(text);
      if (!expanded.includes("$(")) return [{ when: TRUE, text: expanded }];
      if (ENVIRONMENT.test(text)) return [{ when: TRUE, text: "", open: text }];
      return [{ when: TRUE, text: OTHER_TOOLCHAIN.test(text) ? "0" : RECENT_VERSION, open: text }];
    }
    const type = kind === "symbol" ? this.table.typeOf(text) : void 0;
    if (!type) return [{ when: TRUE, text }];
    if (type !== "bool" && type !== "tristate") return this.scalar(text, depth);
    const { on, yes } = this.symbol(text);
    const asModule = on === yes ? [] : [{ when: this.circuit.and([on, negate(yes)]), text: "m" }];
    return [{ when: negate(on), text: "n" }, { when: yes, text: "y" }, ...asModule];
  }
  /** The values of an int, hex or string option. While its prompt shows, the default is only the usual value. */
  scalar(name, depth) {
    const known = this.scalars.get(name);
    if (known) return known;
    enforceLimit("nesting", depth, name);
    const { circuit } = this;
    const unset = { when: TRUE, text: this.table.typeOf(name) === "string" ? "" : "0" };
    this.scalars.set(name, [unset]);
    const entries = this.table.definitions(name);
    const defaults = this.defaults(entries);
    const usual = defaults.flatMap(
      ({ value, when }) => ("text" in value ? this.cases(value, depth + 1) : [unset]).map((one) => ({
        ...one,
        when: circuit.and([when.on, one.when])
      }))
    );
    usual.push({ ...unset, when: circuit.and(defaults.map(({ when }) => negate(when.on))) });
    const visible = this.visibility(entries).on;
    const cases = usual.flatMap((one) => [
      { ...one, when: circuit.and([one.when, negate(visible)]) },
      { ...one, when: circuit.and([one.when, visible]), open: name }
    ]).filter(({ when }) => when !== FALSE);
    enforceLimit("values", cases.length, name);
    this.scalars.set(name, cases);
    return cases;
  }
};

// src/kconfig/logic/symbols.ts
var Symbols = class {
  /** `assumed` symbols have their value whatever Kconfig says. */
  constructor(table, assumed) {
    this.table = table;
    this.assumed = assumed;
    this.expressions = new Expressions(table, this.circuit, (name) => this.value(name));
  }
  table;
  assumed;
  circuit = new Circuit();
  expressions;
  values = /* @__PURE__ */ new Map();
  tests = /* @__PURE__ */ new Map();
  names = /* @__PURE__ */ new Map();
  choices = /* @__PURE__ */ new Map();
  conditions = /* @__PURE__ */ new WeakMap();
  /** The symbol whose value a node is. */
  nameOf(node) {
    return this.names.get(node);
  }
  literal(condition) {
    if (typeof condition === "boolean") return condition ? TRUE : FALSE;
    let literal = this.conditions.get(condition);
    if (literal === void 0) this.conditions.set(condition, literal = this.encodeCondition(condition));
    return literal;
  }
  /** When a Kconfig expression is not `n`. */
  valueOf(expression) {
    return this.expressions.value(expression).on;
  }
  encodeCondition(condition) {
    const { circuit } = this;
    if ("macro" in condition) return circuit.namedInput(`defined ${condition.macro}`, FALSE);
    if ("opaque" in condition) return circuit.namedInput(condition.opaque, FALSE);
    if ("not" in condition) return negate(this.literal(condition.not));
    if ("and" in condition) return circuit.sharedAnd(condition.and.map((term) => this.literal(term)));
    if ("or" in condition) return negate(circuit.sharedAnd(condition.or.map((term) => negate(this.literal(term)))));
    const { on, yes } = this.tested(condition.symbol);
    if (condition.is === "m") return on === yes ? FALSE : circuit.sharedAnd([on, negate(yes)]);
    return condition.is === "y" ? yes : on;
  }
  tested(name) {
    let value = this.tests.get(name);
    if (!value) {
      const type = this.table.typeOf(name);
      const isScalar = type === "int" || type === "hex" || type === "string";
      this.tests.set(name, value = isScalar ? this.scalarIsSet(name) : this.value(name));
    }
    return value;
  }
  /** For the preprocessor and for make, an int, hex or string option is there whenever `.config` has it. */
  scalarIsSet(name) {
    const { expressions } = this;
    const entries = this.table.definitions(name);
    return asBool(
      expressions.any([expressions.visibility(entries), ...expressions.defaults(entries).map(({ when }) => when)]).on
    );
  }
  value(name) {
    let value = this.values.get(name);
    if (!value) this.values.set(name, value = this.declare(name));
    return value;
  }
  declare(name) {
    const assumed = this.assumed.get(name);
    if (assumed !== void 0) return asBool(assumed ? TRUE : FALSE);
    const type = this.table.typeOf(name);
    if (type !== "bool" && type !== "tristate") return asBool(FALSE);
    const value = type === "bool" ? asBool(this.circuit.defer(() => this.define(name, type).on)) : this.deferred(() => this.define(name, type));
    this.names.set(nodeOf(value.on), name).set(nodeOf(value.yes), name);
    return value;
  }
  define(name, type) {
    const { circuit, expressions } = this;
    const entries = this.table.definitions(name);
    const choice = entries.find((entry) => entry.choice)?.choice;
    const member = choice && this.choice(choice).get(name);
    if (member !== void 0) return asBool(member);
    const [select, imply] = [this.reverse(name, "select"), this.reverse(name, "imply")];
    const implied = imply.on === FALSE ? [] : [expressions.all([imply, this.dependency(entries)])];
    const defaults = expressions.defaults(entries).map(({ value, when }) => expressions.all([expressions.value(value), when]));
    const byDefault = expressions.any([...defaults, ...implied]);
    const visible = expressions.visibility(entries);
    const answered = expressions.all([this.answer(name, type, byDefault), visible]);
    const { on, yes } = expressions.any([
      answered,
      expressions.all([byDefault, asBool(negate(visible.on))]),
      select,
      asBool(type === "tristate" ? this.abovePrompt(name, byDefault, visible) : FALSE)
    ]);
    if (type === "bool") return asBool(on);
    return { on, yes: circuit.or([yes, circuit.and([negate(this.value("MODULES").on), on])]) };
  }
  /** A prompt whose own `if` is `m` limits the answers to `m`, but not the default that stands without an answer. */
  abovePrompt(symbol, byDefault, visible) {
    const isPlain = ({ statement }) => propertiesOf(statement).prompts.every((when) => when === YES);
    if (visible.on === visible.yes || this.table.definitions(symbol).every(isPlain)) return FALSE;
    const unanswered = this.circuit.input({
      option: { symbol, isSwitch: true, holdsFor: () => false },
      fallback: TRUE
    });
    return this.circuit.and([byDefault.yes, negate(visible.yes), unanswered]);
  }
  dependency(entries) {
    return this.expressions.any(entries.map((entry) => this.expressions.dependency(entry)));
  }
  answer(symbol, type, byDefault) {
    const { circuit } = this;
    const on = circuit.input({
      option: { symbol, isSwitch: true, holdsFor: (value) => value !== "n" },
      fallback: byDefault.on
    });
    if (type === "bool") return asBool(on);
    const yes = circuit.input({
      option: { symbol, isSwitch: true, holdsFor: (value) => value === "y" },
      fallback: byDefault.yes
    });
    return { on, yes: circuit.and([on, yes]) };
  }
  /** What the `select` or the `imply` lines give a symbol. Some have hundreds, and most questions need none of them. */
  reverse(name, keyword) {
    const { expressions } = this;
    const entries = this.table.selectors(name, keyword);
    if (entries.length === 0) return asBool(FALSE);
    const given = (entry) => reverseDependencies(entry.statement, name, keyword).map(({ when }) => {
      const by = entry.statement.text;
      const applies = () => expressions.all([
        expressions.condition(when),
        expressions.dependency(this.assumed.has(by) ? void 0 : entry)
      ]);
      return expressions.all([this.value(by), this.deferred(applies)]);
    });
    return this.deferred(() => expressions.any(entries.flatMap(given)));
  }
  deferred(build) {
    let built;
    return {
      on: this.circuit.defer(() => (built ??= build()).on),
      yes: this.circuit.defer(() => (built ??= build()).yes)
    };
  }
  choice(choice) {
    let members = this.choices.get(choice);
    if (members) return members;
    const names = [...membersOf(this.table, choice)];
    members = names.some((name) => this.assumed.get(name)) ? new Map(names.map((name) => [name, FALSE])) : encodeChoice(this.table, this.circuit, this.expressions, choice);
    this.choices.set(choice, members);
    return members;
  }
};

// src/kconfig/logic/valuation.ts
var [UNSEEN, ENTERED, OFF, ON] = [0, 1, 2, 3];
var Valuation = class {
  constructor(circuit, settings) {
    this.circuit = circuit;
    this.settings = settings;
  }
  circuit;
  settings;
  states = new Uint8Array(0);
  holds(literal) {
    const stack = this.stateOf(literal) === UNSEEN ? [{ node: nodeOf(literal), next: 0 }] : [];
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const terms = this.termsOf(frame.node);
      if (this.circuit.size > this.states.length) this.grow();
      this.states[frame.node] = ENTERED;
      while (frame.next < terms.length && this.isTrue(terms[frame.next])) frame.next++;
      const term = terms[frame.next];
      if (term !== void 0 && this.stateOf(term) === UNSEEN) {
        stack.push({ node: nodeOf(term), next: 0 });
      } else {
        this.states[frame.node] = term === void 0 ? ON : OFF;
        stack.pop();
      }
    }
    return this.isTrue(literal);
  }
  stateOf(literal) {
    return this.states[nodeOf(literal)] ?? UNSEEN;
  }
  /** A node that is met again on the way down counts as off, as a circular symbol does in conf. */
  isTrue(literal) {
    const state = this.stateOf(literal);
    return state !== UNSEEN && state === ON !== isNegated(literal);
  }
  termsOf(node) {
    const terms = this.circuit.termsOf(node);
    if (terms) return terms;
    const { options, facts, otherwise } = this.settings;
    const { option, fallback } = this.circuit.inputAt(node);
    const value = option && (options.get(option.symbol) ?? (option.isSwitch ? otherwise : void 0));
    const given = facts.get(node) ?? (value === void 0 ? void 0 : option?.holdsFor(value));
    if (given === void 0) return [fallback];
    return [given ? TRUE : FALSE];
  }
  grow() {
    const { states } = this;
    (this.states = new Uint8Array(this.circuit.size * 2)).set(states);
  }
};

// src/kconfig/logic/space.ts
var MOST_REPAIRS = 50;
var PATIENCE = 1e3;
var NO_FACTS = /* @__PURE__ */ new Map();
var ConfigSpace = class {
  symbols;
  premise;
  /** What `make olddefconfig` makes of just the options that the premise needs. */
  plain;
  /** The same from `make allnoconfig`. It shows that a library with hundreds of selectors can be off. */
  minimal;
  solver;
  descent;
  possible = /* @__PURE__ */ new Map();
  tooHard = /* @__PURE__ */ new Set();
  valuations = /* @__PURE__ */ new WeakMap();
  constructor(table, assumed, premise = true) {
    this.symbols = new Symbols(table, new Map(Object.entries(assumed)));
    this.solver = new Solver(this.symbols.circuit);
    this.premise = this.symbols.literal(premise);
    const start = { options: /* @__PURE__ */ new Map(), facts: NO_FACTS };
    const example = this.reach([], start);
    this.plain = example?.valuation ?? this.evaluate(start);
    this.minimal = this.reach([], { ...start, otherwise: "n" })?.valuation ?? this.plain;
    this.descent = example && new Descent(this.symbols.circuit, this.premise, example.solution);
  }
  /** What is too hard to rule out counts as possible, such as a MIPS kernel that is neither `32BIT` nor `64BIT`. */
  isPossible(condition) {
    const goal = this.symbols.literal(condition);
    const answer = this.possible.get(goal) ?? (this.tooHard.has(goal) ? void 0 : this.decide(goal, PATIENCE));
    if (answer === void 0) this.tooHard.add(goal);
    else this.possible.set(goal, answer);
    return answer ?? true;
  }
  isCertain(condition) {
    const literal = this.symbols.literal(condition);
    return this.plain.holds(literal) && !this.allows(negate(literal));
  }
  truth(condition, given = true) {
    const { circuit } = this.symbols;
    const [literal, context] = [this.symbols.literal(condition), this.symbols.literal(given)];
    if (!this.allows(circuit.sharedAnd([context, literal]))) return "never";
    return this.allows(circuit.sharedAnd([context, negate(literal)])) ? "sometimes" : "always";
  }
  /** Whether a condition holds once a defconfig has been changed as little as the premise needs. */
  holdsWith(defconfig, condition) {
    return this.valuationOf(defconfig).holds(this.symbols.literal(condition));
  }
  evaluate(settings) {
    return new Valuation(this.symbols.circuit, settings);
  }
  /** Changes `start` until the premise and the goals hold. One change can move other defaults, hence the rounds. */
  reach(goals, start) {
    const [options, facts] = [new Map(start.options), new Map(start.facts)];
    let valuation = this.evaluate({ ...start, options, facts });
    const solution = this.solver.solve([this.premise, ...goals], (literal) => valuation.holds(literal));
    if (!solution) return void 0;
    const inputs = [...solution].filter((literal) => this.symbols.circuit.inputAt(nodeOf(literal)));
    for (let round = 0; round < MOST_REPAIRS; round++) {
      const wrong = inputs.filter((literal) => !valuation.holds(literal));
      if (wrong.length === 0) break;
      for (const literal of wrong) {
        const answer = this.answerFor(literal, inputs);
        if (answer) options.set(...answer);
        else facts.set(nodeOf(literal), !isNegated(literal));
      }
      valuation = this.evaluate({ ...start, options, facts });
    }
    return { valuation, solution };
  }
  allows(goal) {
    let answer = this.possible.get(goal);
    if (answer === void 0) this.possible.set(goal, answer = this.decide(goal, Infinity) === true);
    return answer;
  }
  decide(goal, patience) {
    const outcome = this.descent?.attempt(goal) ?? "impossible";
    if (outcome !== "undecided") return outcome === "possible";
    const isPossible = this.minimal.holds(goal) || this.solver.isSatisfiable([this.premise, goal], patience);
    if (isPossible === false) this.descent?.ruleOut(goal);
    return isPossible;
  }
  valuationOf(options) {
    let valuation = this.valuations.get(options);
    if (!valuation) {
      const start = { options, facts: NO_FACTS };
      this.valuations.set(options, valuation = this.reach([], start)?.valuation ?? this.evaluate(start));
    }
    return valuation;
  }
  /** The value of an input's option that suits all of that option's inputs. */
  answerFor(literal, inputs) {
    const { circuit } = this.symbols;
    const own = circuit.inputAt(nodeOf(literal))?.option;
    if (!own?.isSwitch) return void 0;
    const suits = (value2) => inputs.every((input) => {
      const option = circuit.inputAt(nodeOf(input))?.option;
      return option?.symbol !== own.symbol || option.holdsFor(value2) !== isNegated(input);
    });
    const value = ["n", "y", "m"].find(suits);
    return value === void 0 ? void 0 : [own.symbol, value];
  }
};

// src/kconfig/rt-space.ts
var RT = { symbol: "PREEMPT_RT" };
var SUPPORT = "ARCH_SUPPORTS_RT";
var placeOf = ({ statement: { file, line } }) => ({ file, line });
var RtSpace = class {
  constructor(table) {
    this.table = table;
    this.all = new ConfigSpace(table, { COMPILE_TEST: false });
    const bySelects = table.ownEntries.toSorted((a, b) => b.statement.reverse.length - a.statement.reverse.length);
    this.entry = bySelects.find(({ statement }) => this.all.truth({ symbol: statement.text }) === "always");
    this.selectsRt = this.findSupport();
    this.rt = this.withRt();
  }
  table;
  /** Every configuration, with RT or without, as Kconfig has it. */
  all;
  /** The configurations with RT. */
  rt;
  entry;
  selectsRt;
  selects(symbol) {
    return this.table.selectors(symbol, "select").flatMap((entry) => {
      const { file, text: by } = entry.statement;
      return reverseDependencies(entry.statement, symbol, "select").map(({ line, when }) => ({
        at: { file, line },
        by,
        when: and({ symbol: by }, ...[...dependenciesOf(entry), when].map(toCondition))
      }));
    });
  }
  dependencies(symbol) {
    return or(...this.table.definitions(symbol).map((entry) => and(...dependenciesOf(entry).map(toCondition))));
  }
  /** A line that can turn the symbol on; failing that, one by which the architecture meant to. */
  findSupport() {
    const selects = this.selects(SUPPORT);
    const working = selects.find(({ when }) => this.all.isPossible(when));
    if (working) return working.at;
    const byDefault = this.table.definitions(SUPPORT).find(({ statement }) => propertiesOf(statement).defaults.length > 0);
    if (byDefault && this.all.isPossible({ symbol: SUPPORT })) return placeOf(byDefault);
    return selects.find(({ at }) => at.file.startsWith(`arch/${this.table.arch}/`))?.at;
  }
  withRt() {
    const supported = { COMPILE_TEST: false, ...this.all.isPossible({ symbol: SUPPORT }) ? {} : { [SUPPORT]: true } };
    const space = new ConfigSpace(this.table, supported, RT);
    return space.isPossible(true) ? space : new ConfigSpace(this.table, { ...supported, PREEMPT_RT: true });
  }
};
var MOST_KEPT = 8;
var recent = [];
function forgetSpaces(arch) {
  recent = recent.filter(({ table }) => table.arch !== arch);
}
function loadRtSpace(tree, arch) {
  const same = recent.find(({ table }) => table.arch === arch && table.describes(tree));
  const space = same ?? new RtSpace(new SymbolTable(tree, arch));
  recent = [space, ...recent.filter((other) => other !== space)].slice(0, MOST_KEPT);
  return space;
}

export {
  not,
  and,
  or,
  mapAtoms,
  formatCondition,
  enforceLimit,
  toCondition,
  propertiesOf,
  hostArchitecture,
  dependenciesOf,
  negate,
  nodeOf,
  isNegated,
  isSwitch,
  hasPrompt,
  Resolutions,
  placeOf,
  forgetSpaces,
  loadRtSpace
};
