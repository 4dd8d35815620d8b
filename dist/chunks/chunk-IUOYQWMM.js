import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  loadArchConfig,
  openCache
} from "./chunk-OUBYRZ3H.js";
import {
  bundledFile
} from "./chunk-6LQRH6R6.js";
import {
  Cursor,
  LOOP_MACRO,
  OPAQUE,
  RULES,
  SLEEPS,
  SlotMemory,
  SourceFile,
  addFlag,
  addSelect,
  answersOf,
  atMost,
  bodyTokens,
  calledName,
  calleeName,
  closesBracket,
  closingBracket,
  constructorOf,
  createCode,
  damageIn,
  designated,
  digestOfLookups,
  expression,
  filesWith,
  flagsIn,
  format,
  functionsIn,
  guestRunners,
  guestWorkSymbol,
  hasAttribute,
  indexedFiles,
  isExport,
  isHardwareDebug,
  isInLoop,
  isKeyword,
  isMacro,
  isMarker,
  isTypeWord,
  memberOf,
  namesakesIn,
  nodesAfter,
  opensBracket,
  operandsOf,
  parseMembers,
  searchBlockers,
  searchFunctions,
  signatureOf,
  spansOf,
  spellCall,
  splitArguments,
  storesIn,
  textOf,
  tokenize,
  transfersIn,
  valuesGivenTo,
  walk,
  wordOffsets
} from "./chunk-ZOAHFEHX.js";
import {
  enteredFrom,
  isCompiled,
  liesIn,
  portSources
} from "./chunk-A3PM53MF.js";
import {
  ANY_CONTEXT,
  CONTEXTS,
  ENTRY_STATE,
  REGISTRATIONS,
  Role,
  atomicHolds,
  contextAt,
  expandBraces
} from "./chunk-Y5ZUS2EX.js";
import {
  collectGarbage,
  heapLimit
} from "./chunk-MQIUTVHI.js";
import {
  buildChecklist,
  isOpen
} from "./chunk-2E7YIGHQ.js";
import {
  compareText,
  sightings
} from "./chunk-7FXCEZQM.js";
import {
  forgetSpaces
} from "./chunk-IN6LDDCL.js";
import {
  baseName,
  folderOf,
  isCSource,
  isGeneric,
  isPublicHeader,
  kindOf,
  nameOf,
  sharedFolders
} from "./chunk-UFQ3V7ZX.js";
import {
  forgetContents,
  perContent
} from "./chunk-ESG77WBL.js";
import {
  addTo,
  detached,
  nodeTree,
  remember,
  resolvePath,
  textIn
} from "./chunk-DJQIQ7D3.js";

// src/program/files.ts
var BYTES_PER_BYTE = { text: 2, graph: 17 };
var FileCache = class {
  held = /* @__PURE__ */ new Map();
  /** By file, how many analyses have asked for it. It outlasts the file, so that one which keeps coming back stays. */
  demand = /* @__PURE__ */ new Map();
  /** An estimate of the memory that all of it takes. */
  bytes = 0;
  /** A missing file is empty. */
  read(tree, path) {
    const node = tree.exists(path) ? resolvePath(tree.root, path) : void 0;
    if (node?.kind !== "file") return new SourceFile(path, "");
    this.demand.set(path, (this.demand.get(path) ?? 0) + 1);
    const { versions } = remember(this.held, path, () => ({ versions: [], bytes: 0 }));
    const known3 = versions.find((version) => version.node === node);
    if (known3) return known3.file;
    const text = textIn(node);
    const file = versions.find((version) => version.file.text === text)?.file ?? new SourceFile(path, text);
    if (!versions.some((version) => version.file === file)) this.count(path, "text", text.length);
    versions.push({ node, file });
    return file;
  }
  /** Notes that so many bytes of a file are now held in one more form. */
  count(path, form, length) {
    const held = this.held.get(path);
    if (!held) return;
    held.bytes += length * BYTES_PER_BYTE[form];
    this.bytes += length * BYTES_PER_BYTE[form];
  }
  forget(isDone) {
    for (const path of this.held.keys()) if (isDone(path)) this.drop(path);
  }
  /** Drops the files that are least in demand, until the rest take no more than `bytes`. */
  shrinkTo(bytes) {
    const demandFor = (path) => this.demand.get(path) ?? 0;
    for (const path of [...this.held.keys()].sort((one, other) => demandFor(one) - demandFor(other)))
      if (this.bytes > bytes) this.drop(path);
    for (const [path, count] of this.demand) this.demand.set(path, count * 0.75);
  }
  drop(path) {
    this.bytes -= this.held.get(path)?.bytes ?? 0;
    this.held.delete(path);
  }
};

// src/fixes/edits.ts
var MAX_SUGGESTED_LINES = 30;
var sourceOf = perContent((text, path) => new SourceFile(path, text));
function byFile(edits) {
  const files = /* @__PURE__ */ new Map();
  for (const edit of edits.toSorted((one, other) => one.start - other.start || one.end - other.end))
    addTo(files, edit.file, edit);
  return new Map([...files].sort(([one], [other]) => one < other ? -1 : 1));
}
function splice(text, edits) {
  const parts = edits.map((edit, position) => text.slice(edits[position - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
var editedTexts = (tree, edits) => new Map([...byFile(edits)].map(([file, own]) => [file, splice(tree.read(file) ?? "", own)]));
var overlap = (some, others) => some.some((one) => others.some(({ file, start, end }) => file === one.file && start <= one.end && one.start <= end));
function asSuggestion(tree, edits) {
  const [only, ...others] = byFile(edits);
  const source = only && others.length === 0 ? sourceOf(tree, only[0]) : void 0;
  if (!only || !source) return void 0;
  const [file, own] = only;
  const first = Math.max(1, source.lineAt(own[0]?.start ?? 0) - 1);
  const from = source.offsetOf(first);
  const text = source.text.slice(from, source.offsetOf(source.lineAt(Math.max(...own.map(({ end }) => end))) + 2) - 1);
  const moved2 = own.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from }));
  const [before, after2] = [text.split("\n"), splice(text, moved2).split("\n")];
  const shorter = Math.min(before.length, after2.length);
  let [head, tail] = [0, 0];
  while (head < shorter - 1 && before[head] === after2[head]) head++;
  while (head + tail < shorter - 1 && before.at(-1 - tail) === after2.at(-1 - tail)) tail++;
  const endLine = before.length - tail;
  if (endLine - head > MAX_SUGGESTED_LINES) return void 0;
  const replacement = after2.slice(head, after2.length - tail).join("\n");
  return { file, line: first + head, endLine: first - 1 + endLine, replacement };
}
function fromSuggestion(tree, { file, line, endLine, replacement }) {
  const source = sourceOf(tree, file) ?? new SourceFile(file, "");
  return { file, start: source.offsetOf(line), end: source.offsetOf(endLine + 1) - 1, text: replacement };
}

// src/fixes/fix.ts
var Refusal = class {
  constructor(reason) {
    this.reason = reason;
  }
  reason;
};
function refuse(reason) {
  throw new Refusal(reason);
}
function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
function ruledOut(verdict, work) {
  const result = attempt(work);
  return result instanceof Refusal ? refuse(`${verdict}, since ${result.reason}.`) : result;
}

// src/fixes/source.ts
var TAB = 8;
var callNodes = (body, nodes = body.nodes) => [...nodes].flatMap(
  (node) => node.kind === "call" && node.call ? { body, node, call: node.call, name: calledName(node.call) ?? "" } : []
);
var entitiesAround = ({ program }, file, at) => program.build.file(file).outline.entities.filter(({ start, end, generatedAt }) => generatedAt === void 0 && start <= at && at < end);
function callsAt({ program }, { file, line, function: name }) {
  if (name === void 0) return [];
  const source = program.build.file(file);
  return source.named(name).filter(({ generatedAt }) => generatedAt === void 0).flatMap((entity) => callNodes(program.body(entity))).filter(({ call }) => source.lineAt(call.at) === line);
}
function describePlace({ program }, { entity }, at) {
  const { file, line } = program.placeOf(entity, at);
  return `${entity.name}() at ${file}:${line}`;
}
var tokensOf = (text) => tokenize(text).flatMap(
  (token) => token.kind !== "directive" ? token : /^#\s*define\b/.test(token.text) ? tokenize(text, token.at + 1, token.at + token.text.length, true) : []
);
var lineStart = (text, at) => at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
var indentAt = (text, at) => /^[ \t]*/.exec(text.slice(lineStart(text, at)))?.[0] ?? "";
var widthOf = (text) => [...text].reduce((column, character) => character === "	" ? column + TAB - column % TAB : column + 1, 0);
var indentTo = (column) => "	".repeat(Math.floor(column / TAB)) + " ".repeat(column % TAB);
var isWritten = ({ body: { entity }, call, name }) => name !== "" && entity.text.startsWith(name, call.at) && entity.text[call.end - 1] === ")";
function argumentRanges({ body: { entity }, call }) {
  const tokens = tokenize(entity.text, call.at, call.end);
  const ranges = [];
  for (let first = 2, position = 2; position < tokens.length; position++) {
    const { text } = tokens[position];
    if ("([{".includes(text)) position = closingBracket(tokens, position);
    if (text !== "," && text !== ")") continue;
    const last = tokens[position - 1];
    const [start, end] = [tokens[first].at, last.at + last.text.length];
    ranges.push({ start, end, text: entity.text.slice(start, end) });
    first = position + 1;
  }
  return ranges;
}
function statementOf(step) {
  const { file, text, bodyStart, name } = step.body.entity;
  const start = lineStart(text, step.call.at);
  const indent = text.slice(start, step.call.at);
  const [rest] = /^;[ \t]*(?:\/\*.*\*\/|\/\/.*)?\n/.exec(text.slice(step.call.end)) ?? [];
  const previous = tokenize(text, bodyStart, start).findLast(({ kind }) => kind !== "directive");
  if (!isWritten(step) || indent.trim() || !rest || !previous || !/^(?:[;{}:)]|else)$/.test(previous.text))
    refuse(`the call of ${step.name || "a pointer"}() in ${name}() is no statement of its own`);
  const end = step.call.end + rest.length;
  return { file, start, end, text: text.slice(start, end), indent, previous, isBare: /\)|else/.test(previous.text) };
}
function rename(file, text, at, [from, to], end = at) {
  const edits = [{ file, start: at, end: at + from.length, text: to }];
  const open = text.indexOf("(", at);
  const column = widthOf(text.slice(lineStart(text, at), open + 1));
  const wanted = column + to.length - from.length;
  for (const { 0: match, index } of text.slice(open, end).matchAll(/(?<=\n)[ \t]+/g)) {
    if (widthOf(match) === column)
      edits.push({ file, start: open + index, end: open + index + match.length, text: indentTo(wanted) });
  }
  return edits;
}
var renameCall = ({ body: { entity }, call, name }, to) => rename(entity.file, entity.text, call.at, [name, to], call.end);
var insertion = (file, at, text) => ({ file, start: at, end: at, text });

// src/fixes/layout.ts
var MAX_WIDTH = 100;
function freeName({ program: { build, linker } }, file, name) {
  const { text } = build.file(file);
  const isUsed = wordOffsets(text, name).length > 0 && tokenize(text).some((token) => token.text === name);
  const isSeen = linker.link(name, file).some((entity) => entity.file.endsWith(".h"));
  return isUsed || isSeen ? refuse(`the name ${name} is taken`) : name;
}
function above({ file, text, start }, definitions2) {
  const own = lineStart(text, start);
  const comment = text.slice(0, own).endsWith("*/\n") ? text.lastIndexOf("/*", own) : own;
  return insertion(file, lineStart(text, comment) === comment ? comment : own, `${definitions2}
`);
}
function firstPlace({ program }, users) {
  const start = Math.min(...users.map((user) => user.start));
  return program.build.file(users[0]?.file ?? "").outline.entities.findLast(
    (one) => one.kind === "function" && one.when === true && one.generatedAt === void 0 && one.start <= start
  );
}
function declareIn({ file, text, name, bodyStart }, declaration, hasLocals) {
  if (!text.startsWith("{\n", bodyStart)) refuse(`the body of ${name}() does not start on a line of its own`);
  return insertion(file, bodyStart + 2, `	${declaration}
${hasLocals ? "" : "\n"}`);
}
function appendTo({ file, text, end }, nameAt, item) {
  const tokens = tokenize(text, nameAt, end);
  const [open, close] = [tokens[1], closingBracket(tokens, 1)];
  const { at } = tokens[close];
  if (close === 2 || close === 3 && tokens[2]?.text === "void")
    return { file, start: open.at + 1, end: at, text: item };
  const fits = widthOf(`${text.slice(lineStart(text, at), text.indexOf("\n", at))}, ${item}`) <= MAX_WIDTH;
  const column = widthOf(text.slice(lineStart(text, open.at), open.at + 1));
  return insertion(file, at, fits ? `, ${item}` : `,
${indentTo(column)}${item}`);
}
function behind({ file, end, indent, isBare }, lines) {
  if (isBare) refuse("the section ends on a condition");
  return insertion(file, end, lines.map((line) => `${indent}${line}
`).join(""));
}
function includeHeader(file, text, header) {
  const lines = [...text.matchAll(/^#include <(linux\/[^>]+)>.*\n/gm)].filter(
    ({ index }) => !/^#\s*if/m.test(text.slice(0, index))
  );
  if (lines.some(([, path]) => path === header)) return [];
  const before = lines.findLast(([, path = ""]) => path < header);
  const at = before ? before.index + before[0].length : lines[0]?.index ?? refuse("the file includes no kernel header");
  return [insertion(file, at, `#include <${header}>
`)];
}

// src/fixes/conditions/entries.ts
var MAX_CALLER_FILES = 12;
var MAX_DEPTH = 6;
var statesAt = ({ summaries }, { body, call }, context) => summaries.of(body.entity, [], context).calls.filter((site) => site.call === call).map(({ state }) => state);
function callersOf({ uses }, entity) {
  const few = atMost(MAX_CALLER_FILES);
  const callers = uses.callers(entity, few);
  return few.isExceeded ? void 0 : callers;
}
function hasIrqsOff(code, step, depth = 0) {
  const { contexts } = code;
  const { entity } = step.body;
  const states = statesAt(code, step);
  if (states.length === 0 || states.some(({ irqs }) => irqs === "on")) return false;
  if (states.every(({ irqs }) => irqs !== "entry")) return true;
  const callers = depth < MAX_DEPTH ? callersOf(code, entity) : void 0;
  if (!callers?.every((caller) => hasIrqsOff(code, caller, depth + 1))) return false;
  if (!contexts.mayBeCallback(entity)) return callers.length > 0;
  const entry = contexts.asCallback(entity);
  const isOff = entry !== void 0 && (entry.context.irqsOff || entry.through?.slot.tag === "irq_chip");
  return isOff && contexts.rolesOf(entity).every(({ context }) => CONTEXTS[context].irqsOff);
}
function mayRunInIrq({ contexts }, entity) {
  const entry = contexts.of(entity);
  return entry !== void 0 && (entry.context.irqsOff || !("hold" in entry.root) || entry.root.hold.kind !== "preempt");
}

// src/fixes/kinds/atomic-fault.ts
var BARE_SWITCH = /^(?:local_irq_(?:save|disable)|preempt_disable|get_cpu\w*|guard\((?:irq|irqsave|preempt)\))$/;
var WAKES = /^wake_up(?:_all|_interruptible(?:_all)?)?$/;
function callsInSection(code, { rule, at }) {
  if (rule !== "sleep-in-atomic-section") return [];
  return callsAt(code, at).map((step) => ({ ...step, holds: statesAt(code, step).flatMap(atomicHolds) })).filter(({ holds }) => holds.length > 0);
}

// src/fixes/kinds/defer-call.ts
var RCU_MEMBER = "rcu";
var BUILT_IN = /^(?:arch\/[^/]+\/)?(?:kernel|mm)\//;
var LINKS = /^struct (?:list_head|hlist_node|llist_node|rb_node)$/;
function structOf({ program }, { call, body }) {
  const [value] = call.values;
  const name = value.kind === "name" || value.kind === "member" ? program.types.typeNameOf(value, body) : void 0;
  const [struct, other] = program.linker.link(name ?? "", body.entity.file).filter(({ kind }) => kind === "struct");
  if (!struct || other || struct.generatedAt !== void 0)
    refuse("what it frees is no struct that could hold an rcu_head");
  if (isPublicHeader(struct.file) && !struct.file.startsWith("arch/")) refuse(`${struct.name} is part of an interface`);
  const declared = value.kind === "name" ? body.locals.get(value.name) : void 0;
  if (!declared || !/\w\s*\*\s*$|,\s*\*\s*$/.test(body.entity.text.slice(body.entity.start, declared.at)))
    refuse("what it frees is not held in a plain local pointer");
  return struct;
}
function freeByRcu(code, step) {
  const { entity } = step.body;
  const struct = structOf(code, step);
  const frees = callNodes(step.body).filter(
    (one) => one.name === "kfree" && attempt(() => structOf(code, one)) === struct
  );
  frees.forEach(statementOf);
  const { file, text, name } = struct;
  const tokens = bodyTokens(struct);
  const members = parseMembers(tokens.slice(1, -1));
  const close = tokens.at(-1)?.at ?? 0;
  const last = members.at(-1);
  if (!last || !members.some(({ type: type2 }) => LINKS.test(type2.name)) || !/^\n};/.test(text.slice(close - 1, close + 2)))
    refuse(`the layout of ${name} may be fixed`);
  if (members.some(({ type: type2 }) => type2.isArray) || tokens.some(({ kind }) => kind === "directive"))
    refuse(`${name} has no safe place for an rcu_head`);
  if (/\b(?:rcu|rcu_head|callback_head)\b/.test(textOf(struct))) refuse(`the rcu_head of ${name} may be in use`);
  if (/\bkmem_cache_|\bKMEM_CACHE\b/.test(entity.text)) refuse("its cache may be destroyed first");
  const type = `${indentAt(text, last.at)}struct rcu_head`;
  const lead = text.slice(lineStart(text, last.at), last.at).replace(/\*+$/, "");
  const tabs = lead.endsWith("	") ? Math.ceil((widthOf(lead) - widthOf(type)) / 8) : 0;
  return {
    file: entity.file,
    subject: `Free through RCU in ${entity.name}()`,
    change: `Give ${name} an rcu_head, and free it with kfree_rcu(), which does not sleep.`,
    safety: "The same memory is freed on the same paths, a grace period later. Only the kernel sees the struct.",
    edits: [
      insertion(file, close, `${type}${tabs > 0 ? indentTo(tabs * 8) : " "}${RCU_MEMBER};
`),
      ...frees.flatMap((one) => [...renameCall(one, "kfree_rcu"), appendTo(entity, one.call.at, RCU_MEMBER)])
    ]
  };
}
function wakeByIrqWork(code, step) {
  const { program, kconfig } = code;
  const { entity, locals } = step.body;
  const { file, start, end, text, indent, isBare } = statementOf(step);
  const argument = format(step.call.values[0]);
  const name = format(designated(step.call.values[0]));
  const [queue] = argument === `&${name}` && !locals.has(name) ? program.linker.link(name, file) : [];
  if (queue?.kind !== "variable" || !file.endsWith(".c"))
    refuse("the wait queue may be freed while the work is pending");
  if (!BUILT_IN.test(file) || /\bMODULE_LICENSE\b|\bmodule_exit\b/.test(entity.text))
    refuse("its module may be unloaded while the work is pending");
  if (isBare) refuse("it is the whole body of a branch");
  if (kconfig.truth({ symbol: "IRQ_WORK" }) !== "always") refuse("some configurations have no irq_work");
  const [handler, work] = [freeName(code, file, `${name}_wake`), freeName(code, file, `${name}_work`)];
  const definitions2 = `static void ${handler}(struct irq_work *work)
{
	${step.name}(${argument});
}

static DEFINE_IRQ_WORK(${work}, ${handler});
`;
  return {
    file,
    subject: `Wake ${name} from an irq_work on PREEMPT_RT`,
    change: "On PREEMPT_RT, leave the wake-up to an irq_work, which runs in a thread there.",
    safety: "The queue and the work are never freed, and waiters test their condition again. Without PREEMPT_RT nothing changes.",
    edits: [
      ...includeHeader(file, entity.text, "linux/irq_work.h"),
      above(entity, definitions2),
      {
        file,
        start,
        end,
        text: `${indent}if (IS_ENABLED(CONFIG_PREEMPT_RT))
${indent}	irq_work_queue(&${work});
${indent}else
	${text}`
      }
    ]
  };
}
var deferCall = (code, { rule, key, at, trace = [] }) => {
  if (!rule.startsWith("sleep-in-atomic-") || key !== "free" && key !== "wait-queue") return void 0;
  const step = [at, ...trace].flatMap((place) => callsAt(code, place)).findLast(({ name }) => key === "free" ? name === "kfree" : WAKES.test(name));
  if (!step || sharedFolders(step.body.entity.file, at.file) < sharedFolders(at.file, at.file)) return void 0;
  return ruledOut(
    `${step.name}() cannot safely be deferred`,
    () => key === "free" ? freeByRcu(code, step) : wakeByIrqWork(code, step)
  );
};

// src/fixes/conditions/pointers.ts
var MAX_FILES = 24;
var known = /* @__PURE__ */ new WeakMap();
function find({ uses, program }, slot) {
  const few = atMost(MAX_FILES);
  const tables = slot.tag === void 0 ? [] : uses.mentioning(slot.declaredIn, [Role.reference], few);
  const byPosition = tables.map((entity) => program.body(entity)).flatMap((body) => body.nodes.map((node) => ({ body, node }))).filter(({ body, node: { target } }) => target && program.types.slotOf(designated(target), body)?.key === slot.key);
  const stored = [...uses.slotStores(slot, few), ...byPosition].filter(({ node: { value } }) => !value || !/^(?:0|NULL)$/.test(format(value))).map((store) => uses.functionsStored(store));
  const isComplete = !few.isExceeded && stored.length > 0 && stored.every((some) => some.length > 0);
  return isComplete ? [...new Set(stored.flat())] : void 0;
}
function functionsHeldBy(code, slot) {
  if (slot.tag !== void 0 && isPublicHeader(slot.file)) return void 0;
  const ofCode = remember(known, code, () => /* @__PURE__ */ new Map());
  return remember(ofCode, slot.key, () => find(code, slot));
}

// src/fixes/conditions/graph.ts
var MAX_CALLEES = 250;
function after(start, stops = () => false) {
  const [seen, ends] = [new Set(start.next), /* @__PURE__ */ new Set()];
  for (const node of seen) {
    if (stops(node)) ends.add(node);
    else for (const next of node.next) seen.add(next);
  }
  return { nodes: [...seen].filter((node) => !ends.has(node)), ends: [...ends] };
}
function sectionFrom(code, opener, closes) {
  const { body, node, call } = opener;
  const { nodes, ends } = after(
    node,
    (next) => next.kind === "release" ? next.call === call : callNodes(body, [next]).some(closes)
  );
  const place = describePlace(code, body, call.at);
  if (nodes.some(({ kind }) => kind === "return") || nodes.includes(node))
    refuse(`the section that starts in ${place} may stay open`);
  const last = Math.max(call.at, ...[...nodes, ...ends].map(({ at }) => at));
  if (/^\s*#\s*(?:if|el|endif)/m.test(body.entity.text.slice(call.at, last)))
    refuse(`the section that starts in ${place} differs between configurations`);
  return { body, nodes, closers: callNodes(body, ends) };
}
var predecessors = ({ nodes }, node) => nodes.filter(({ next }) => next.includes(node));
function wholeOf({ summaries, program }, entity, context = ANY_CONTEXT) {
  const body = program.body(entity);
  if (body.failure) refuse(`${entity.name}() could not be read`);
  const summary = summaries.of(entity, [], context);
  return { body, nodes: body.nodes.filter((node) => summary.sitesAt(node).length > 0) };
}
function targetsOf(code, { call, body }) {
  const { program } = code;
  const callee = program.callee(call, body);
  const slot = program.slotCalled(callee, body);
  return callee.pointer ? slot && functionsHeldBy(code, slot) : callee.targets;
}
function* withCallees(code, first, enters, context) {
  const callees = /* @__PURE__ */ new Set();
  const note2 = ({ body, nodes }) => {
    for (const step of callNodes(body, nodes).filter(({ name }) => !LOOP_MACRO.test(name)))
      for (const target of (targetsOf(code, step) ?? []).filter(enters)) callees.add(target);
    if (callees.size > MAX_CALLEES) refuse(`${first.body.entity.name}() runs too much code to vouch for`);
  };
  yield first;
  note2(first);
  for (const entity of callees) {
    const stretch = wholeOf(code, entity, context);
    yield stretch;
    note2(stretch);
  }
}

// rules/fix-leaves.json
var fix_leaves_default = {
  shortHeaders: [
    "atomic",
    "barrier",
    "bitfield",
    "bitmap",
    "bitops",
    "bits",
    "build_bug",
    "byteorder",
    "cmpxchg",
    "compiler",
    "find",
    "jump_label",
    "lockdep",
    "log2",
    "math",
    "math64",
    "minmax",
    "rwonce",
    "swab"
  ],
  short: [
    {
      names: [
        "io{read,write}{8,16,32,64}{,be}",
        "{in,out}{b,w,l}{,_p}",
        "__raw_{read,write}{b,w,l,q}",
        "{in,out}_{8,be16,be32,le16,le32}"
      ],
      source: "include/asm-generic/io.h, lib/iomap.c"
    },
    {
      names: [
        "{,__}bitmap_{set,clear,weight,and,andnot,or}",
        "bitmap_find_next_zero_area{,_off}",
        "bitmap_{find_free,release,allocate}_region"
      ],
      source: "lib/bitmap.c"
    },
    {
      names: [
        "irq_find_mapping",
        "irq_resolve_mapping",
        "irq_get_irq_data",
        "irq_to_desc",
        "gpiochip_{en,dis}able_irq",
        "gpiochip_get_data",
        "irq_chip_{ack,eoi,mask,unmask,mask_ack,enable,disable,set_type}_parent"
      ],
      source: "kernel/irq/chip.c, kernel/irq/irqdomain.c, kernel/irq/irqdesc.c, drivers/gpio/gpiolib.c"
    },
    {
      names: [
        "complete",
        "swake_up_one",
        "irq_work_queue",
        "{queue,schedule}_{,delayed_}work{,_on}",
        "{add,mod}_timer",
        "tasklet_schedule",
        "ktime_get{,_ns}",
        "sched_clock",
        "perf_sw_event"
      ],
      source: "Documentation/core-api/real-time/differences.rst, kernel/events/core.c"
    },
    {
      names: [
        "list_{add,add_tail,del,del_init,move,move_tail}",
        "current_thread_info",
        "{cpu,mmu}_has_feature",
        "ARRAY_SIZE"
      ],
      source: "include/linux/list.h, asm/thread_info.h, arch/powerpc/include/asm/cpu_has_feature.h"
    }
  ],
  needsTask: [
    {
      names: [
        "mdelay",
        "{mutex,rt_mutex}_{unlock,trylock}",
        "up_{read,write}",
        "might_fault",
        "{,__}{get,put}_user",
        "{,__,raw_}copy_{from,to}_user",
        "clear_user",
        "local_trylock{,_irqsave}",
        "do_softirq"
      ],
      source: "Documentation/locking/locktypes.rst, include/linux/uaccess.h"
    }
  ],
  cpuBound: [
    {
      names: [
        "{this,raw,__this}_cpu_{read,write,add,sub,inc,dec,and,or,xchg,cmpxchg,try_cmpxchg,add_return,sub_return,inc_return,dec_return,ptr}",
        "per_cpu{,_ptr}",
        "{,raw_,hard_}smp_processor_id",
        "get_paca",
        "get_irq_regs"
      ],
      source: "include/linux/percpu-defs.h, include/linux/smp.h, arch/powerpc/include/asm/paca.h"
    }
  ],
  dispatchers: [{ names: ["generic_handle_irq", "generic_handle_domain_irq"], source: "kernel/irq/irqdesc.c" }],
  forHardirq: [
    {
      names: [
        "event_handler",
        "legacy_timer_tick",
        "perf_event_overflow",
        "generic_handle_{,domain_}irq_safe",
        "handle_bad_irq",
        "chained_irq_{enter,exit}"
      ],
      source: "include/linux/clockchips.h, kernel/events/core.c, include/linux/irqchip/chained_irq.h"
    }
  ]
};

// src/fixes/conditions/leaves.ts
var namesIn = (entries) => new Set(entries.flatMap(({ names }) => names.flatMap(expandBraces)));
var SHORT = namesIn(fix_leaves_default.short);
var SHORT_HEADERS = new RegExp(`/(?:${fix_leaves_default.shortHeaders.join("|")})(?:[-_/][\\w/-]*)?\\.h$`);
var isShort = ({ name, file }) => SHORT.has(name) || isPublicHeader(file) && SHORT_HEADERS.test(file);
var isShortName = (name) => SHORT.has(name) || name.startsWith("__builtin_") || name.startsWith("trace_");
var NEEDS_TASK = namesIn(fix_leaves_default.needsTask);
var CPU_BOUND = namesIn(fix_leaves_default.cpuBound);
var DISPATCHERS = namesIn(fix_leaves_default.dispatchers);
var FOR_HARDIRQ = namesIn([...fix_leaves_default.dispatchers, ...fix_leaves_default.forHardirq]);

// src/fixes/conditions/cpu-state.ts
var MAX_WRITING_FILES = 8;
function isWrittenAtRunTime({ uses, program }, variable) {
  if (/\b(?:const|__ro_after_init|__read_mostly)\b/.test(
    variable.text.slice(variable.start, variable.end).split("=")[0] ?? ""
  ))
    return false;
  const few = atMost(MAX_WRITING_FILES);
  const isWriter = (user) => user.kind === "function" && !hasAttribute(user, /\b__init\b/) && program.body(user).nodes.some(({ target }) => target && namesIn2(target).includes(variable.name));
  return uses.mentioning(variable, [Role.reference], few).some(isWriter) || few.isExceeded;
}
function namesIn2(expression2) {
  const names = [];
  walk(expression2, (part) => part.kind !== "name" || names.push(part.name));
  return names;
}
function requireNoGlobalIn(code, body, expression2, at) {
  for (const name of namesIn2(expression2)) {
    const local = body.locals.get(name);
    const isWritten2 = local ? local.isStatic && body.nodes.some(({ target, at: where }) => target && where > local.at && namesIn2(target)[0] === name) : name !== "current" && code.program.linker.link(name, body.entity.file).some((entity) => entity.kind === "variable" && isWrittenAtRunTime(code, entity));
    if (isWritten2) refuse(`${describePlace(code, body, at)} uses the global ${name} with no other protection`);
  }
}
function requireNoGlobal(code, { body, nodes }) {
  for (const { target, value, call, at } of nodes)
    for (const part of [target, value, ...call?.values ?? []]) if (part) requireNoGlobalIn(code, body, part, at);
}
function requireFreeCall(code, step) {
  const { body, call } = step;
  const callee = code.program.callee(call, body);
  const primitive = code.summaries.primitive(callee);
  const stop = (what) => refuse(`${describePlace(code, body, call.at)} ${what}`);
  if (CPU_BOUND.has(callee.name)) stop(`uses per-CPU state, in ${callee.name}()`);
  if (callee.name === "asm") stop("runs assembly, which may use a register of this CPU");
  if (primitive?.asserts || DISPATCHERS.has(callee.name)) stop(`calls ${callee.name}(), which needs interrupts off`);
  if (primitive?.effects?.join() === "raw-lock") stop("takes a raw lock without disabling interrupts itself");
  if (/seqcount_begin|^u64_stats_update_begin$/.test(callee.name)) stop("writes under a sequence count");
  const targets = targetsOf(code, step);
  if (!targets) stop(`calls through the pointer ${callee.name}`);
  else if (!primitive && targets.length === 0 && !isGeneric(body.entity.file) && !/^__builtin_|for_each|^trace_/.test(callee.name))
    stop(`calls ${callee.name}(), whose definition was not found`);
}
function requireNoAssertion(code, step) {
  for (const target of (targetsOf(code, step) ?? []).filter(({ file }) => isGeneric(file))) {
    const asserts = code.summaries.of(target).calls.some(
      ({ primitive, state }) => state.irqs === "entry" && (primitive?.asserts ?? primitive?.tests === "irqs-off")
    );
    if (asserts || /^__(?:napi_schedule|raise_softirq)|_irqoff$/.test(target.name))
      refuse(`${describePlace(code, step.body, step.call.at)} calls ${target.name}(), which needs interrupts off`);
  }
}
function requirePreemptible(code, first, { context, isLocked, excuses } = {}) {
  const enters = (target) => !isShort(target) && (!isGeneric(target.file) || target.file === first.body.entity.file);
  for (const { body, nodes } of withCallees(code, first, enters, context)) {
    for (const step of callNodes(body, nodes).filter((one) => !excuses?.(one))) {
      requireFreeCall(code, step);
      requireNoAssertion(code, step);
    }
    if (!isLocked) requireNoGlobal(code, { body, nodes });
  }
}

// src/fixes/kinds/enable-irqs.ts
var RULES2 = ["signal-with-irqs-off", "sleep-before-irqs-on"];
var FROM_USER = { ...ANY_CONTEXT, fromUser: true };
var DEBUG_EXCEPTION = /debug_?exception/;
var MAX_DEPTH2 = 5;
var MAX_CALLERS = 24;
var LASTING_ENABLE = "interrupt_cond_local_irq_enable";
var registersOf = ({ parameters, entity }) => signatureOf(entity).definer ? "regs" : parameters.find(({ type }) => type.name === "struct pt_regs")?.name;
function isUserOnly(code, { body, call }, depth = 0) {
  const reached = new Set(body.nodes.slice(0, 1));
  for (const node of reached) {
    const name = node.kind === "call" && node.call ? calledName(node.call) ?? "" : "";
    const isFatal = name !== "" && code.summaries.primitive(code.program.named(name, body.entity.file))?.fatal;
    const testsMode = node.kind === "branch" && node.value?.kind === "call" && calledName(node.value) === "user_mode";
    if (isFatal && !name.includes("die") || name.endsWith("enter_from_user_mode")) continue;
    for (const next of node.next.slice(testsMode ? 1 : 0)) reached.add(next);
  }
  if (![...reached].some((node) => node.call === call)) return true;
  const callers = depth < MAX_DEPTH2 && !code.contexts.mayBeCallback(body.entity) ? callersOf(code, body.entity) : [];
  return Boolean(callers?.length) && (callers ?? []).every((caller) => isUserOnly(code, caller, depth + 1));
}
function mayHaveIrqsOn(code, step, depth = 0) {
  const { entity } = step.body;
  if (statesAt(code, step).some(({ irqs }) => irqs === "on")) return true;
  const callers = depth < MAX_DEPTH2 ? callersOf(code, entity) : void 0;
  const isOrdinary = callers?.length === 0 && !code.contexts.mayBeCallback(entity) && depth > 0 && !registersOf(step.body);
  return isOrdinary || !callers || callers.some((caller) => mayHaveIrqsOn(code, caller, depth + 1));
}
function bracketFor(code, step) {
  const { build, linker } = code.program;
  const { body } = step;
  const { file, name } = body.entity;
  const regs = registersOf(body);
  const isUser = isUserOnly(code, step);
  if (build.filesWith("DAIF_PROCCTX", Role.definition).length > 0) {
    if (!callNodes(body).some((one) => one.name.endsWith("enter_from_user_mode")))
      refuse("only the entry code may unmask exceptions here");
    return { enable: ["local_daif_restore(DAIF_PROCCTX);"], disable: [] };
  }
  if (!isUser && regs === void 0) refuse(`${name}() cannot tell whether the interrupted context had them on`);
  const guarded = (line) => isUser ? [line] : [`if (user_mode(${regs}))`, `	${line}`];
  const enable = guarded("local_irq_enable();");
  if (linker.link(LASTING_ENABLE, file).length > 0) {
    const isInUse = isUser && regs !== void 0 && build.file(file).mentioning(LASTING_ENABLE).length > 0;
    return { enable: isInUse ? [`${LASTING_ENABLE}(${regs});`] : enable, disable: [] };
  }
  if (mayHaveIrqsOn(code, step))
    refuse(`${name}() may also be called with interrupts on, and could not tell how to leave them`);
  return { enable, disable: guarded("local_irq_disable();") };
}
function waysBack(code, entity, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(entity)) return [];
  const callers = callersOf(code, entity);
  if (!callers || seen.add(entity).size > MAX_CALLERS) refuse(`${entity.name}() has too many callers to vouch for`);
  const isMadeUp = ({ call, body }) => call.values.some(
    (value) => value.kind === "unary" && value.operator === "&" && body.locals.get(format(value.operand))?.type.name === "struct pt_regs"
  );
  const ways = callers.filter((step) => !isMadeUp(step)).filter((step) => statesAt(code, step, FROM_USER).some(({ irqs }) => irqs !== "on")).map((step) => ({ step, above: waysBack(code, step.body.entity, seen) })).flatMap(({ step, above: above2 }) => above2 ? [step, ...above2] : []);
  return ways.length > 0 || !entity.isStatic || signatureOf(entity).definer || code.contexts.mayBeCallback(entity) ? ways : void 0;
}
function requireNoState(code, step, { trace = [] }) {
  const isExit = ({ name }) => /exit_to_user_mode|(?:interrupt|irqentry)_exit/.test(name);
  const isOwn = ({ at }) => step.call.at <= at && at < step.call.end;
  const { entity } = step.body;
  const traced = trace.slice(
    0,
    Math.max(
      0,
      trace.findIndex((place) => place.function === entity.name)
    )
  );
  for (const { body, call } of [
    step,
    ...traced.flatMap((place) => callsAt(code, place).slice(-1)),
    ...waysBack(code, entity) ?? []
  ]) {
    if (/NMI|ASYNC|MCE/.test(signatureOf(body.entity).definer ?? ""))
      refuse(`${body.entity.name}() does not run in a task's context`);
    const later = callNodes(body).filter((one) => one.call === call).flatMap(({ node }) => after(node, (next) => callNodes(body, [next]).some(isExit)).nodes);
    const nodes = wholeOf(code, body.entity, FROM_USER).nodes.filter(
      (one) => later.includes(one) || call === step.call && isOwn(one)
    );
    requirePreemptible(code, { body, nodes }, { context: FROM_USER });
  }
}
function bracesAround(text, { file, end, indent, previous }) {
  const outer = indent.slice(0, -1);
  const arm = `${indent}(?!if\\b)[^;{}#]*;[^\\n]*\\n`;
  const opening = insertion(file, previous.at + previous.text.length, " {");
  if (previous.text === "else") {
    const [first] = new RegExp(`(?<=\\n${outer}if \\(.*\\))\\n${arm}${outer}$`).exec(text.slice(0, previous.at)) ?? [];
    if (first === void 0) refuse("the call is an arm of a long if-else without braces");
    return [
      insertion(file, previous.at - first.length, " {"),
      insertion(file, previous.at, "} "),
      opening,
      insertion(file, end, `${outer}}
`)
    ];
  }
  if (!/^\s*else\b/.test(text.slice(end))) return [opening, insertion(file, end, `${outer}}
`)];
  const [second] = new RegExp(`^${outer}else\\n${arm}`).exec(text.slice(end)) ?? refuse("the call is an arm of a long if-else without braces");
  const keyword = end + outer.length;
  return [
    opening,
    { file, start: keyword, end: keyword + "else".length, text: "} else {" },
    insertion(file, end + second.length, `${outer}}
`)
  ];
}
function editsAround(text, statement, { enable, disable }) {
  const { file, start, end, indent, isBare } = statement;
  const lines = (some) => some.map((line) => `${indent}${line}
`).join("");
  const edits = [insertion(file, start, lines(enable)), insertion(file, end, lines(disable))];
  return [...edits.filter((edit) => edit.text !== ""), ...isBare ? bracesAround(text, statement) : []];
}
function enableAround(code, step, fault) {
  const { entity } = step.body;
  const names = [entity.name, format(step.call.callee)].map((name) => name.toLowerCase());
  if (names.some((name) => isHardwareDebug(name) || DEBUG_EXCEPTION.test(name)))
    refuse("a hardware debug exception may run at a level of its own");
  const entry = code.contexts.of(entity);
  if (entry && (entry.context.inHardirq || entry.context.preemptDepth > 0))
    refuse(`${entity.name}() also runs in an interrupt or with preemption off`);
  const bracket = bracketFor(code, step);
  if (callNodes(step.body, step.node.next).some(({ name }) => name.endsWith("local_irq_disable"))) bracket.disable = [];
  requireNoState(code, step, fault);
  const called = `${format(step.call.callee)}()`;
  return {
    file: entity.file,
    subject: `Enable interrupts for ${called} in ${entity.name}()`,
    change: `Enable interrupts ${bracket.disable.length > 0 ? "around" : "before"} ${called} if the exception came from user mode.`,
    safety: "From there to the end of the handler, nothing uses a fault register, per-CPU data or an unprotected global.",
    edits: editsAround(entity.text, statementOf(step), bracket)
  };
}
function enableInHelper(code, fault, calls) {
  const below = calls.slice(calls.findLastIndex(({ body }) => body.entity.name === fault.at.function) + 1);
  for (const step of below) {
    const { entity } = step.body;
    if (!entity.isStatic || entity.file !== fault.at.file) break;
    const result = attempt(() => {
      requireNoGlobal(code, wholeOf(code, entity));
      return enableAround(code, step, fault);
    });
    if (!(result instanceof Refusal)) return result;
  }
  return void 0;
}
var enableIrqs = (code, fault) => {
  if (!RULES2.includes(fault.rule)) return void 0;
  const calls = [fault.at, ...fault.trace ?? []].flatMap((place) => callsAt(code, place).slice(-1));
  if (calls.some((step) => statesAt(code, step).some((state) => atomicHolds(state).length > 0))) return void 0;
  const [own] = callsAt(code, fault.at).slice(-1);
  return ruledOut("Interrupts cannot safely be enabled here", () => {
    const result = attempt(() => enableAround(code, own ?? refuse("a macro makes the call"), fault));
    return result instanceof Refusal ? enableInHelper(code, fault, calls) ?? refuse(result.reason) : result;
  });
};

// src/fixes/conditions/bounded.ts
var MAX_ROUNDS = 64;
var MAX_DELAY_MICROSECONDS = 10;
var CHIP_CALLBACK = /^irq_chip\.irq_(?:ack|eoi|mask|mask_ack|unmask|set_type)$/;
var BIT_LOOP = /^for_each_(?:set|clear)_bit$/;
function constantOf({ summaries }, { body }, node, value) {
  const known3 = value && summaries.of(body.entity).sitesAt(node)[0]?.valueOf(value);
  return typeof known3 === "number" ? known3 : Infinity;
}
function isCounted(code, stretch, top, bottom) {
  const { nodes } = stretch.body;
  const head = nodes[top.id - 1];
  if (head?.call && BIT_LOOP.test(calledName(head.call) ?? "")) {
    const [, bitmap, size] = head.call.values;
    const isWord = bitmap?.kind === "unary" && bitmap.operand.kind === "name";
    return isWord || constantOf(code, stretch, head, size) <= MAX_ROUNDS;
  }
  const inside = nodes.slice(top.id, bottom.id + 1);
  const test = inside.find(({ kind }) => kind === "branch");
  if (test?.hint !== "loop" || test.value?.kind !== "binary" || !test.value.operator.startsWith("<")) return false;
  const { left, right } = test.value;
  const steps = inside.filter(({ target }) => target && format(target) === format(left));
  const countsUp = left.kind === "name" && steps.length === 1 && steps[0] === bottom && head?.target !== void 0;
  return countsUp && constantOf(code, stretch, test, right) <= MAX_ROUNDS;
}
function requireNoLoop(code, stretch) {
  const { body, nodes } = stretch;
  for (const bottom of nodes) {
    for (const top of bottom.next.filter((next) => next.id <= bottom.id && nodes.includes(next))) {
      const waits = callNodes(body, body.nodes.slice(top.id, bottom.id + 1)).some(({ name }) => name.endsWith("delay"));
      if (waits || !isCounted(code, stretch, top, bottom))
        refuse(`${describePlace(code, body, top.at)} runs a loop with no small bound`);
    }
  }
}
function requireNoSleepAt(code, step, { isHardirq, trustsAssembly }) {
  const { program, summaries } = code;
  const { call, body } = step;
  const callee = program.callee(call, body);
  const primitive = summaries.primitive(callee);
  const place = () => describePlace(code, body, call.at);
  if (primitive?.sleeps && (isHardirq || primitive.sleeps !== "wake-all"))
    refuse(
      `${place()} calls ${callee.name}(), which ${primitive.object ? "may sleep" : SLEEPS[primitive.sleeps].does}`
    );
  if (primitive && NEEDS_TASK.has(callee.name)) refuse(`${place()} calls ${callee.name}()`);
  if (primitive || LOOP_MACRO.test(step.name) || isShortName(callee.name)) return;
  const targets = targetsOf(code, step);
  if (!targets && CHIP_CALLBACK.test(program.slotCalled(callee, body)?.label ?? "")) return;
  if (!targets) refuse(`${place()} calls through the pointer ${callee.name}`);
  if (targets.length === 0 && !trustsAssembly && !isPublicHeader(body.entity.file) && !/^[A-Z_0-9]+$/.test(callee.name))
    refuse(`${place()} calls ${callee.name}(), whose definition was not found`);
}
function* codeRun(code, first, { excuses }) {
  const excused = /* @__PURE__ */ new Set();
  for (const stretch of withCallees(code, first, (target) => !isShort(target) && !excused.has(target))) {
    const own = callNodes(stretch.body, stretch.nodes).filter((step) => excuses?.(step));
    for (const target of own.flatMap((step) => targetsOf(code, step) ?? [])) excused.add(target);
    yield { ...stretch, nodes: stretch.nodes.filter((node) => !own.some((step) => step.node === node)) };
  }
}
function requireNoSleep(code, first, demands = {}) {
  for (const { body, nodes } of codeRun(code, first, demands))
    for (const step of callNodes(body, nodes)) requireNoSleepAt(code, step, demands);
}
function requireBounded(code, first) {
  requireNoSleep(code, first);
  for (const stretch of codeRun(code, first, {})) {
    requireNoLoop(code, stretch);
    for (const { name, node, call, body } of callNodes(stretch.body, stretch.nodes)) {
      const limit = MAX_DELAY_MICROSECONDS * (name === "ndelay" ? 1e3 : 1);
      if (/^[un]delay$/.test(name) && constantOf(code, stretch, node, call.values[0]) > limit)
        refuse(
          `${describePlace(code, body, call.at)} busy-waits for what may be more than ${MAX_DELAY_MICROSECONDS} microseconds`
        );
      if (code.summaries.primitive(code.program.callee(call, body))?.effects?.includes("irqs-on"))
        refuse(`${describePlace(code, body, call.at)} enables interrupts`);
    }
  }
}

// src/fixes/kinds/defer-signal.ts
var [TYPE, RECORDER, VARIABLE] = ["deferred_signal", "defer_signal", "deferred"];
var STANDARD_SIGNAL = /^SIG(?!RT)[A-Z]+$/;
var isHelperOf = ({ body }) => ({ kind, isStatic, file }) => kind === "function" && isStatic && file === body.entity.file;
var callsOf = (stretches) => [...stretches].flatMap(({ body, nodes }) => callNodes(body, nodes));
function headOf({ name, text, start, bodyStart }) {
  const tokens = tokenize(text, start, bodyStart);
  const open = tokens.findIndex((token, position) => token.text === "(" && tokens[position - 1]?.text === name);
  if (open < 0) refuse(`a macro defines ${name}()`);
  const parameters = splitArguments(tokens, open, closingBracket(tokens, open)).map((own) => {
    const last = own.at(-1);
    return text.slice(own[0]?.at, last.at + last.text.length).replace(/\s+/g, " ");
  });
  return { at: tokens[open - 1].at, parameters: parameters.filter((one) => one !== "void") };
}
function senderOf(code, section, sends) {
  const [{ body, name, call }] = sends;
  const signal = call.values[0] && format(call.values[0]);
  const isSame = (step) => step.name === name && format(step.call.values[0] ?? call) === signal;
  if (!STANDARD_SIGNAL.test(signal ?? "") || !sends.every(isSame))
    refuse(`${describePlace(code, body, call.at)} may send more than one kind of signal`);
  if (sends.length === 1 && body !== section.body && body.nodes.every(({ next }) => next.length < 2)) {
    requirePreemptible(code, wholeOf(code, body.entity));
    return body.entity;
  }
  const found = code.program.linker.link(name, body.entity.file).find(({ kind }) => kind === "function");
  return found ?? refuse(`the definition of ${name}() was not found`);
}
function requireNoOtherUse({ name, file, text }, calls) {
  const own = calls.filter((step) => step.name === name);
  if (!own.every(isWritten) || tokensOf(text).filter((token) => token.text === name).length !== own.length + 1)
    refuse(`${name}() in ${file} sends a signal, and has other users too`);
}
function requireSameArguments(code, section, sender, step) {
  const { body, call, node } = step;
  const isOnStack = call.values.some((value) => {
    const local = body.locals.get(format(designated(value)));
    return local && (local.type.isArray ?? format(value).startsWith("&"));
  });
  if (isOnStack) refuse(`${describePlace(code, body, call.at)} passes a local variable towards the signal`);
  const structs = sender.parameters.map(({ type }) => type.name).filter((name) => name.startsWith("struct "));
  const { nodes } = after(node, (next) => section.closers.some((closer) => closer.node === next));
  const enters = (target) => isHelperOf(section)(target) && target !== sender.entity;
  for (const later of withCallees(code, { body, nodes }, enters)) {
    const store = later.nodes.find(
      ({ target }) => target?.kind === "member" && structs.includes(code.program.types.typeNameOf(target.object, later.body) ?? "")
    );
    if (store) refuse(`${describePlace(code, later.body, store.at)} changes what the signal is made from`);
  }
}
function definitions(sender, names) {
  const { parameters } = headOf(sender);
  const head = `static void ${RECORDER}(`;
  return [
    `/* A call of ${sender.name}() that has to wait until the task may sleep. */`,
    `struct ${TYPE} {`,
    ...["bool pending", ...parameters].map((member) => `	${member};`),
    "};",
    "",
    `${head}${[...parameters, `struct ${TYPE} *${VARIABLE}`].join(",\n			 ")})`,
    "{",
    "	/* The same signal is never pending twice, so only the first counts. */",
    `	if (${VARIABLE}->pending)`,
    "		return;",
    "",
    `	${VARIABLE}->pending = true;`,
    ...names.map((name) => `	${VARIABLE}->${name} = ${name};`),
    "}",
    ""
  ].join("\n");
}
function deferSignal(code, section) {
  const { program, summaries } = code;
  const { entity: owner, locals, parameters } = section.body;
  const all = callsOf(withCallees(code, section, isHelperOf(section)));
  const sends = all.filter(({ call, body }) => summaries.primitive(program.callee(call, body))?.sleeps === "signal");
  if (sends.length === 0) return void 0;
  const sender = senderOf(code, section, sends);
  const calls = all.filter(({ name }) => name === sender.name);
  const way = new Set(calls);
  for (const { body } of way) for (const step of all) if (step.name === body.entity.name) way.add(step);
  const helpers = [...new Set([...way].map(({ body }) => body.entity))].filter((entity) => entity !== owner);
  for (const helper of helpers) requireNoOtherUse(helper, all);
  for (const step of way) requireSameArguments(code, section, program.body(sender), step);
  for (const name of [TYPE, RECORDER, VARIABLE]) freeName(code, owner.file, name);
  calls.forEach(statementOf);
  const names = program.body(sender).parameters.map(({ name }) => name);
  const send = `	${sender.name}(${names.map((name) => `${VARIABLE}.${name}`).join(", ")});`;
  const reached = [...way].filter(({ body }) => body === section.body).flatMap(({ node }) => after(node).nodes);
  const first = owner.when === true && firstPlace(code, [owner, ...helpers]) || refuse(`${owner.name}() is built on a condition`);
  const edits = [
    above(first, definitions(sender, names)),
    ...helpers.map((helper) => appendTo(helper, headOf(helper).at, `struct ${TYPE} *${VARIABLE}`)),
    ...calls.flatMap((step) => renameCall(step, RECORDER)),
    ...[...way].map(
      ({ body, call }) => appendTo(body.entity, call.at, `${body === section.body ? "&" : ""}${VARIABLE}`)
    ),
    declareIn(owner, `struct ${TYPE} ${VARIABLE} = {};`, locals.size > parameters.length),
    ...section.closers.filter(({ node }) => reached.includes(node)).map((closer) => behind(statementOf(closer), [`if (${VARIABLE}.pending)`, send]))
  ];
  return { sender, calls, edits };
}

// src/fixes/kinds/fpu-section.ts
var HELPERS = /* @__PURE__ */ new Map([
  ["local_bh_disable", "fpu_state_hold"],
  ["local_bh_enable", "fpu_state_release"]
]);
var choice = (name, indent) => `${indent}if (IS_ENABLED(CONFIG_PREEMPT_RT))
${indent}	${name.replace("local_bh", "preempt")}();
${indent}else
	`;
function inPlace(step) {
  const { file, start, end, text, indent, isBare } = statementOf(step);
  if (isBare) refuse(`${step.body.entity.name}() switches bottom halves on a condition`);
  return { file, start, end, text: choice(step.name, indent) + text };
}
function throughHelpers(code, first, switches) {
  const helpers = [...HELPERS].map(
    ([name, helper]) => `static inline void ${freeName(code, first.file, helper)}(void)
{
${choice(name, "	")}	${name}();
}
`
  );
  const comment = [
    "/*",
    " * Keep other tasks and softirqs away from the FPU. On PREEMPT_RT,",
    " * local_bh_disable() leaves the task preemptible, and softirqs run in",
    " * threads, so disabling preemption does both.",
    " */"
  ];
  switches.forEach(statementOf);
  return [
    above(first, [...comment, ...helpers].join("\n")),
    ...switches.flatMap((step) => renameCall(step, HELPERS.get(step.name)))
  ];
}
function vouchFor(code, switches) {
  switches.forEach(statementOf);
  return switches.filter(({ name }) => name === "local_bh_disable").flatMap(({ body, node }) => {
    const { nodes, ends } = after(node, (next) => switches.some((step) => step.node === next));
    const isClosed = nodes.every(({ kind }) => kind !== "return");
    const deferral = isClosed ? deferSignal(code, { body, nodes, closers: callNodes(body, ends) }) : void 0;
    const excuses = ({ call }) => deferral?.calls.some((step) => step.call === call) ?? false;
    requireNoSleep(code, { body, nodes }, { trustsAssembly: true, excuses });
    return deferral ?? [];
  });
}
function convertFile(code, file, faulty) {
  const [converted, deferrals, remains] = [[], [], []];
  for (const entity of functionsIn(code, file).filter(
    ({ text, start, end }) => text.slice(start, end).includes("local_bh_")
  )) {
    const { body, nodes } = wholeOf(code, entity);
    const switches = callNodes(body, nodes).filter(({ name }) => HELPERS.has(name));
    const result = attempt(() => {
      const own = vouchFor(code, switches);
      return deferrals.length + own.length > 1 ? refuse("a second section sends a signal") : own;
    });
    const isWhole = new Set(switches.map(({ name }) => name)).size === 2;
    if (!(result instanceof Refusal)) {
      converted.push(...switches);
      deferrals.push(...result);
    } else if (entity.name === faulty || !isWhole) refuse(result.reason);
    else remains.push(`${entity.name}() still relies on local_bh_disable(), since ${result.reason}.`);
  }
  if (converted.length === 0) return void 0;
  const users = converted.map(({ body }) => body.entity);
  const first = converted.length > HELPERS.size ? firstPlace(code, users) : void 0;
  const [deferral] = deferrals;
  return {
    file,
    subject: "Disable preemption in FPU sections on PREEMPT_RT",
    change: `Disable preemption on PREEMPT_RT, and bottom halves otherwise.${deferral ? ` ${deferral.sender.name}() can sleep there, so note its arguments and call it after the section.` : ""}`,
    safety: `On PREEMPT_RT softirqs run in threads, so that keeps them out too. ${deferral ? "The task gets the same signal before it returns to user mode." : "Without PREEMPT_RT nothing changes."}`,
    edits: [...first ? throughHelpers(code, first, converted) : converted.map(inPlace), ...deferral?.edits ?? []],
    remains
  };
}
var fpuSection = (code, { rule, at }) => rule === "fpu-relies-on-bh" ? ruledOut("Preemption cannot safely be disabled here", () => convertFile(code, at.file, at.function)) : void 0;

// src/fixes/kinds/guest-work.ts
var HANDLERS = ["kvm_xfer_to_guest_mode_handle_work", "xfer_to_guest_mode_handle_work"];
var RECHECK = "xfer_to_guest_mode_work_pending";
var HEADER = "linux/entry-kvm.h";
var ENTRIES = ["guest_enter_irqoff", "guest_timing_enter_irqoff", "guest_state_enter_irqoff"];
function runLoop(code) {
  const [runner, other] = guestRunners(code);
  if (!runner || other) refuse("the architecture has no single kvm_arch_vcpu_ioctl_run()");
  const body = code.program.body(runner);
  for (const test of body.nodes.filter(({ hint }) => hint === "loop")) {
    const [, result = ""] = /^\((\w+) > 0\)$/.exec(test.value ? format(test.value) : "") ?? [];
    const [pause] = callNodes(body, test.next.slice(0, 1));
    const isReturned = [...nodesAfter(test)].every(
      ({ kind, value }) => kind !== "return" || value && format(value) === result
    );
    const nodes = [...nodesAfter(test)].filter((node) => nodesAfter(node).has(test));
    if (pause?.name === "cond_resched" && body.locals.has(result) && isReturned)
      return { body, test, nodes, pause, result };
  }
  return refuse(`${runner.name}() has no loop that starts with cond_resched() and runs while its result is positive`);
}
function entriesOf(code, { body, test, nodes }) {
  const files = ENTRIES.flatMap((name) => code.program.build.filesWith(name, Role.call));
  const own = [...new Set(files)].filter((file) => file.startsWith("arch/"));
  const users = new Set(ENTRIES.flatMap((name) => code.uses.inFiles(own, name)));
  const marks = [...users].flatMap((user) => callNodes(code.program.body(user)));
  const entries = marks.filter(({ name }) => ENTRIES.includes(name)).flatMap((mark) => {
    const isOwn = mark.body.entity === body.entity;
    const steps = callNodes(body, nodes).filter(
      (step) => isOwn ? step.call === mark.call : targetsOf(code, step)?.includes(mark.body.entity)
    );
    const repeats = ({ node }) => after(node, (next) => next === test).nodes.includes(node);
    if (steps.length === 0 || steps.some(repeats) || !isOwn && isInLoop(mark.node))
      refuse(`${describePlace(code, mark.body, mark.call.at)} enters the guest without going round that loop`);
    return steps;
  });
  return entries.length > 0 ? entries : refuse("it does not show where the guest is entered");
}
function recheck(code, loop) {
  const { body, nodes, test } = loop;
  const { file, text } = body.entity;
  const entries = entriesOf(code, loop).map(({ node }) => node);
  const isLast = (step) => {
    const [taken] = step.node.next[0]?.kind === "branch" ? step.node.next[0].next : [];
    const isAlternative = /(?:if \(|\|\|)\s*$/.test(text.slice(body.entity.bodyStart, step.call.at));
    const skips = taken && !after(taken, (node) => node === test).nodes.some((node) => entries.includes(node));
    const hasIrqsOff2 = statesAt(code, step).every(({ irqs }) => typeof irqs !== "string");
    return Boolean(skips) && isAlternative && hasIrqsOff2 && /^\s*(?:\)|\|\|)/.test(text.slice(step.call.end));
  };
  const { call } = callNodes(body, nodes).find((step) => step.name === "kvm_request_pending" && isLast(step)) ?? refuse("its loop does not start again on kvm_request_pending() once interrupts are off");
  const indent = indentAt(text, text.lastIndexOf("if (", call.at));
  return insertion(file, call.end, ` ||
${indent}    ${RECHECK}()`);
}
function teachLoop(code) {
  const loop = runLoop(code);
  const { body, pause, result } = loop;
  const { linker, build } = code.program;
  const { file, start, end, indent, isBare } = statementOf(pause);
  const handler = HANDLERS.find((name) => linker.link(name, file).length > 0) ?? refuse("this tree has no code for it");
  if (isBare || statesAt(code, pause).some(({ irqs, holds }) => typeof irqs !== "string" || holds.length > 0))
    refuse("a round of its loop starts with something held");
  const lines = [
    `${result} = ${handler}(${body.parameters[0]?.name});`,
    `if (${result})`,
    "	continue;",
    `${result} = 1;`
  ];
  return [
    ...build.tree.exists(`include/${HEADER}`) ? includeHeader(file, body.entity.text, HEADER) : [],
    { file, start, end, text: lines.map((line) => `${indent}${line}
`).join("") },
    recheck(code, loop)
  ];
}
function select(code) {
  const { build } = code.program;
  const entry = code.kconfig.definition("KVM");
  const edit = entry && addSelect(build, entry, guestWorkSymbol(code));
  return edit ? fromSuggestion(build.tree, edit) : refuse("its Kconfig entry has no place for the select");
}
function handleWork(code, isSelected) {
  const { build } = code.program;
  const symbol = guestWorkSymbol(code);
  const isCalled = HANDLERS.some((name) => build.filesWith(name, Role.call).some((file2) => file2.startsWith("arch/")));
  if (isCalled && isSelected) refuse("it handles the work in some configurations, or ahead of its loop");
  const edits = [...isCalled ? [] : teachLoop(code), ...isSelected ? [] : [select(code)]];
  const { file } = edits[0];
  return isCalled ? {
    file,
    subject: `Select ${symbol}`,
    change: `Select ${symbol} from KVM.`,
    safety: "The run loop handles pending work before each guest entry already.",
    edits
  } : {
    file,
    subject: "Handle pending work before entering the guest",
    change: `Handle pending work in place of cond_resched(), and look for more once interrupts are off.${isSelected ? "" : ` Select ${symbol} for that.`}`,
    safety: "Each entry of the guest goes round this loop, and a signal ends it with -EINTR as before.",
    edits
  };
}
var guestWork = (code, { rule, key }) => rule === "kvm-without-guest-work" || rule === "guest-entry-skips-work" && key === "unhandled" ? ruledOut(
  "KVM cannot be made to handle pending work by rule",
  () => handleWork(code, rule !== "kvm-without-guest-work")
) : void 0;

// src/fixes/conditions/lock-names.ts
function slotNamed(code, expression2, body) {
  const { types } = code.program;
  const own = types.slotOf(expression2, body);
  const member = designated(expression2);
  if (own || body.entity.kind !== "macro" || member.kind !== "member") return own;
  const { object } = member;
  const position = body.parameters.findIndex(({ name }) => object.kind === "name" && name === object.name);
  const slots = (position >= 0 && callersOf(code, body.entity) || []).map(({ call, body: caller }) => {
    const value = call.values[position];
    return value && types.memberSlot(value, member.name, caller);
  });
  return slots.every((slot) => slot?.key === slots[0]?.key) ? slots[0] : void 0;
}
var lockOf = (code, { call, body }) => call.values[0] && slotNamed(code, call.values[0], body);

// src/fixes/kinds/irq-request.ts
function isConstant(flags, body, seen = []) {
  if (flags.kind === "choice")
    return [flags.then ?? flags.test, flags.otherwise].every((one) => isConstant(one, body, seen));
  if (flags.kind === "binary") return operandsOf(flags).every((one) => isConstant(one, body, seen));
  if (flags.kind !== "name") return flags.kind === "number";
  const { name } = flags;
  if (!body.locals.has(name)) return /^_*[A-Z][A-Z_0-9]*$/.test(name);
  if (body.parameters.some((parameter) => parameter.name === name)) return false;
  return seen.includes(name) || valuesGivenTo(name, body).every((value) => isConstant(value, body, [...seen, name]));
}
function requireIrqSafeLocks(code, handler) {
  const own = [...withCallees(code, wholeOf(code, handler), ({ file }) => file === handler.file)];
  const steps = own.flatMap(({ body, nodes }) => callNodes(body, nodes));
  for (const lock of steps.filter(({ name }) => name.includes("raw_spin")).flatMap((step) => lockOf(code, step) ?? [])) {
    const exposed = code.uses.slotLoads(lock).flatMap(({ body, node }) => own.some((stretch) => stretch.body === body) ? [] : callNodes(body, [node])).find((step) => /^(?:raw_spin_lock|guard\(raw_spinlock\))$/.test(step.name) && !hasIrqsOff(code, step));
    if (exposed)
      refuse(`${describePlace(code, exposed.body, exposed.call.at)} may hold ${lock.label} with interrupts on`);
  }
}
function argumentSite(step, position) {
  const { body, call } = step;
  const flags = call.values[position];
  const range = isWritten(step) ? argumentRanges(step)[position] : void 0;
  if (!flags || !range) refuse("its flags come from elsewhere, so the line may be shared");
  const others = flags.kind === "choice" ? `(${range.text})` : range.text;
  const isZero = flags.kind === "number" && flags.value === 0;
  return {
    flags,
    body,
    add: (flag) => ({ ...range, file: body.entity.file, text: isZero ? flag : `${others} | ${flag}` })
  };
}
function flagSite(code, request, position, at) {
  const { program } = code;
  const calls = callsAt(code, at);
  if (calls.some(({ call }) => call === request.call)) return argumentSite(request, position);
  const wrapper = calls.find(({ call, body }) => program.callee(call, body).targets.includes(request.body.entity));
  const passed = format(request.call.values[position]);
  if (wrapper)
    return argumentSite(
      wrapper,
      request.body.parameters.findIndex(({ name }) => name === passed)
    );
  const file = program.build.file(at.file);
  for (const body of file.mentioning("flags").map((entity) => program.body(entity))) {
    const store = storesIn(body).find((one) => memberOf(one) === "flags" && file.lineAt(one.node.at) === at.line);
    if (!store) continue;
    const add = (flag) => fromSuggestion(program.build.tree, addFlag(code, store, flag) ?? refuse("a macro sets its flags"));
    return { flags: store.value, body, add };
  }
  return refuse("its flags come from elsewhere, so the line may be shared");
}
function keepHard(code, { key, at, trace = [] }) {
  const { program, uses } = code;
  const request = callsAt(code, trace[0] ?? at).find(({ name: name2 }) => REGISTRATIONS.has(name2)) ?? refuse("a helper requests its interrupt");
  const { argument = -1, flags: position = -1 } = REGISTRATIONS.get(request.name)?.find(({ needs }) => needs) ?? {};
  const [given, passed] = [request.call.values[argument], request.call.values[position]];
  const name = trace[1]?.function ?? (given && format(given)) ?? "";
  const [handler] = program.linker.link(name, trace[1]?.file ?? at.file);
  const isPrimary = (given && format(designated(given))) === name || !request.name.includes("threaded");
  if (!passed || handler?.kind !== "function" || !isPrimary)
    refuse("the request does not name it as its primary handler");
  const site = flagSite(code, request, position, at);
  if ([flagsIn(uses, site.flags, site.body), flagsIn(uses, passed, request.body)].some(
    (flags) => flags.has("IRQF_SHARED")
  ))
    refuse("the line is shared, and all its handlers have to agree");
  if (!isConstant(site.flags, site.body)) refuse("its flags come from elsewhere, so the line may be shared");
  const excuses = (step) => FOR_HARDIRQ.has(program.callee(step.call, step.body).name);
  requireNoSleep(code, wholeOf(code, handler, CONTEXTS.hardirq), { excuses, isHardirq: true });
  requireIrqSafeLocks(code, handler);
  const flag = key === "clock-event" ? "IRQF_TIMER" : "IRQF_NO_THREAD";
  return {
    file: at.file,
    subject: `Keep ${handler.name}() in hard-IRQ context`,
    change: `Request it with ${flag}.`,
    safety: "The line is not shared, and the handler never sleeps.",
    edits: [site.add(flag)]
  };
}
function dispatchSafely(code, { at, trace = [] }, why) {
  const dispatch = trace.flatMap((place) => callsAt(code, place)).find(({ name }) => DISPATCHERS.has(name));
  if (!dispatch || folderOf(dispatch.body.entity.file) !== folderOf(at.file)) return void 0;
  const { file, name: caller } = dispatch.body.entity;
  const calls = callNodes(dispatch.body).filter(({ name }) => DISPATCHERS.has(name));
  if (!calls.every((step) => isWritten(step) && code.program.linker.link(`${step.name}_safe`, file).length > 0))
    return void 0;
  return {
    file,
    subject: `Use ${dispatch.name}_safe() in ${caller}()`,
    change: `Dispatch with ${dispatch.name}_safe(), which disables interrupts for the child's handler.`,
    safety: `That is right in a thread and in hard-IRQ context alike. The handler has to stay threaded, since ${why}.`,
    edits: calls.flatMap((step) => renameCall(step, `${step.name}_safe`))
  };
}
var irqRequest = (code, fault) => {
  if (fault.rule !== "threaded-low-level-irq") return void 0;
  return ruledOut("The handler cannot safely be kept out of a thread", () => {
    const hard = attempt(() => keepHard(code, fault));
    return hard instanceof Refusal ? dispatchSafely(code, fault, hard.reason) ?? refuse(hard.reason) : hard;
  });
};

// src/fixes/kinds/join-lock.ts
var PAIRS = {
  local_irq_save: { closer: "local_irq_restore", lock: "_irqsave", unlock: "_irqrestore" },
  local_irq_disable: { closer: "local_irq_enable", lock: "_irq", unlock: "_irq" }
};
var subjectOf = ({ call }) => call.values[0] ? format(call.values[0]) : "";
function merge(lockCall, suffix, switchCall) {
  const [{ file, start, end, isBare }, own] = [statementOf(switchCall), statementOf(lockCall)];
  if (isBare || own.isBare) refuse("one of them is conditional");
  const flags = switchCall.call.values.length > 0 ? argumentRanges(switchCall)[0] : void 0;
  const gap = switchCall.body.entity.text.slice(Math.min(end, own.end), Math.max(start, own.start));
  const range = gap.trim() ? { start, end } : { start: Math.min(start, own.end), end: Math.max(end, own.start) };
  return [
    { file, ...range, text: "" },
    ...renameCall(lockCall, lockCall.name + suffix),
    ...flags ? [insertion(file, lockCall.call.end - 1, `, ${flags.text}`)] : []
  ];
}
function join(code, opener, lock) {
  const { body } = lock;
  const pair = PAIRS[opener.name];
  const isNext = (one, other) => other !== void 0 && predecessors(body, other.node).every((node) => node === one.node);
  if (!isNext(opener, lock)) refuse("other code runs between them");
  const unlock = lock.name.replace("lock", "unlock");
  const section = sectionFrom(code, lock, (step) => step.name === unlock && subjectOf(step) === subjectOf(lock));
  const ends = section.closers.flatMap((step) => {
    const [closer] = callNodes(body, step.node.next);
    if (!isNext(step, closer) || closer.name !== pair.closer || subjectOf(closer) !== subjectOf(opener))
      refuse(`interrupts stay off after ${unlock}()`);
    return merge(step, pair.unlock, closer);
  });
  requirePreemptible(code, section, { isLocked: true });
  return {
    file: body.entity.file,
    subject: `Use ${lock.name}${pair.lock}() in ${body.entity.name}()`,
    change: `Join ${opener.name}() and ${lock.name}() into ${lock.name}${pair.lock}().`,
    safety: "Interrupts are off for just as long as the lock is held, and nothing under it uses per-CPU state or needs them off. Without PREEMPT_RT both forms do the same.",
    edits: [...merge(lock, pair.lock, opener), ...ends],
    opensUp: true
  };
}
var joinLock = (code, fault) => {
  for (const { holds, body } of callsInSection(code, fault)) {
    const opener = callNodes(body).find(({ call }) => holds.every(({ steps }) => steps[0]?.call === call));
    const [lock] = opener && Object.hasOwn(PAIRS, opener.name) ? callNodes(body, opener.node.next) : [];
    if (opener && lock && /^(?:spin|read|write)_lock$/.test(lock.name))
      return ruledOut(`${opener.name}() and ${lock.name}() cannot safely be joined`, () => join(code, opener, lock));
  }
  return void 0;
};

// src/fixes/kinds/local-lock.ts
var LOCAL_FORMS = /* @__PURE__ */ new Map([
  ["preempt_disable", { closer: "preempt_enable", lock: "local_lock", unlock: "local_unlock" }],
  ["local_irq_disable", { closer: "local_irq_enable", lock: "local_lock_irq", unlock: "local_unlock_irq" }],
  ["local_irq_save", { closer: "local_irq_restore", lock: "local_lock_irqsave", unlock: "local_unlock_irqrestore" }]
]);
var HEADER2 = "linux/local_lock.h";
var rootName = (expression2) => {
  const object = expression2 && designated(expression2);
  return object?.kind === "member" ? rootName(object.object) : object?.kind === "name" ? object.name : void 0;
};
var variableOf = ({ name, call }) => CPU_BOUND.has(name) && name.includes("this_cpu") ? rootName(call.values[0]) : void 0;
function sectionOf(code, opener) {
  return sectionFrom(code, opener, ({ name }) => name === LOCAL_FORMS.get(opener.name)?.closer);
}
function asLock(step, name, lock) {
  if (!isWritten(step)) refuse("a macro opens or closes a section");
  const flags = step.call.values.length > 0 ? argumentRanges(step).map(({ text }) => text) : [];
  return {
    file: step.body.entity.file,
    start: step.call.at,
    end: step.call.end,
    text: `${name}(${[`&${lock}`, ...flags].join(", ")})`
  };
}
function convertUser(code, user, variable, lock) {
  const body = code.program.body(user);
  if (code.contexts.of(user)) refuse(`${user.name}() uses it in atomic context`);
  const uses = callNodes(body).filter((step) => variableOf(step) === variable);
  const openers = callNodes(body).filter(({ name }) => LOCAL_FORMS.has(name));
  const sections = openers.map((opener) => ({ opener, ...sectionOf(code, opener) }));
  const isCovered = ({ node }) => sections.some(({ nodes }) => nodes.includes(node));
  if (uses.length !== wordOffsets(textOf(user), variable).length || !uses.every(isCovered))
    refuse(`${user.name}() uses it outside such a section`);
  return sections.flatMap((section) => {
    const { opener, closers, nodes } = section;
    const { lock: takes = "", unlock = "" } = LOCAL_FORMS.get(opener.name) ?? {};
    if (openers.some(({ node }) => nodes.includes(node)) || !uses.some(({ node }) => nodes.includes(node)))
      refuse(`${describePlace(code, body, opener.call.at)} has a section for something else`);
    const isExcused = (step) => step.body === body && variableOf(step) === variable;
    requirePreemptible(code, section, { excuses: isExcused });
    return [asLock(opener, takes, lock), ...closers.map((closer) => asLock(closer, unlock, lock))];
  });
}
function protect(code, variable) {
  const { file, text, name, end } = variable;
  const lock = `${name}_lock`;
  if (!variable.isStatic || !file.endsWith(".c")) refuse("other files can use it");
  if (wordOffsets(text, lock).length > 0) refuse(`the name ${lock} is taken`);
  if (!code.program.build.tree.exists(`include/${HEADER2}`)) refuse("this tree has no local locks");
  const users = code.program.build.file(file).mentioning(name).filter((user) => user !== variable);
  const declaration = `static DEFINE_PER_CPU(local_lock_t, ${lock}) = INIT_LOCAL_LOCK(${lock});
`;
  return {
    file,
    subject: `Protect ${name} with a local_lock_t`,
    change: `Protect the per-CPU variable ${name} with a local_lock_t, which leaves the task preemptible on PREEMPT_RT.`,
    safety: "Every use of the variable lies in one of these sections, none of which is reached in atomic context or protects anything else. Without PREEMPT_RT the lock does just what they did.",
    edits: [
      ...includeHeader(file, text, HEADER2),
      insertion(file, text.indexOf("\n", end - 1) + 1, declaration),
      ...users.flatMap((user) => convertUser(code, user, name, lock))
    ],
    opensUp: true
  };
}
var localLock = (code, fault) => {
  for (const { holds, body } of fault.key === "blocking" ? [] : callsInSection(code, fault)) {
    const opener = callNodes(body).find(({ call }) => holds.every(({ steps }) => steps[0]?.call === call));
    const names = new Set(callNodes(body).flatMap((step) => variableOf(step) ?? []));
    const [variable] = names.size === 1 ? code.program.linker.link([...names].join(), body.entity.file) : [];
    if (opener && LOCAL_FORMS.has(opener.name) && variable?.kind === "variable")
      return ruledOut(`A local_lock_t cannot safely protect ${variable.name}`, () => protect(code, variable));
  }
  return void 0;
};

// src/fixes/kinds/move-call.ts
var TAKES_NULL = /^(?:kfree|kvfree|kfree_sensitive|kfree_const)$/;
var rootOf = (expression2) => {
  const object = designated(expression2);
  return object.kind === "member" ? rootOf(object.object) : object;
};
function wayOut({ summaries }, { body, node: start }) {
  const summary = summaries.of(body.entity);
  const way = [];
  for (let node = start; ; ) {
    const [next] = node.next;
    if (!next || node.next.length > 1) refuse("the section has no single end after it");
    if (summary.sitesAt(next).every(({ state }) => atomicHolds(state).length === 0)) return way;
    if (predecessors(body, next).length > 1) refuse("it is not made on every path to the end of the section");
    way.push(node = next);
  }
}
function isStable(value, body, way) {
  if (value.kind === "cast") return isStable(value.operand, body, way);
  if (value.kind === "unary" && value.operator === "&") {
    const { operand } = value;
    return operand.kind === "name" || operand.kind === "member" && isStable(operand.object, body, way);
  }
  if (value.kind !== "name") return value.kind === "number";
  const local = body.locals.get(value.name);
  const changes = ({ target, call }) => (target && format(target)) === value.name || (call?.values ?? []).some((one) => format(one) === `&${value.name}`);
  return local !== void 0 && !local.isStatic && !way.some(changes);
}
function isDeviceManaged({ program, uses }, queue, body) {
  const slot = program.types.slotOf(queue, body);
  const setUps = (slot ? uses.slotLoads(slot) : []).flatMap((load) => callNodes(load.body, [load.node])).filter(({ name }) => name === "init_waitqueue_head");
  const origins = setUps.map(
    ({ call, body: where }) => valuesGivenTo(format(rootOf(call.values[0])), where)
  );
  const isManaged = (value) => value.kind === "call" && /^devm_k\w*alloc/.test(calledName(value) ?? "");
  return origins.length > 0 && origins.every((values) => values.length > 0 && values.every(isManaged));
}
function outlivesSection(queue, body, last) {
  const root = rootOf(queue);
  if (root.kind !== "name") return false;
  if (!body.locals.has(root.name)) return true;
  let isUsed = false;
  const [next] = last.next;
  const line = next ? [next, ...after(next, (node) => node.next.length > 1).nodes] : [];
  for (const { target, value, call } of line)
    for (const part of [target, value, ...call?.values ?? []])
      if (part) walk(part, (one) => (isUsed ||= one.kind === "member" && format(one.object) === root.name) || true);
  return isUsed;
}
function requireLastingQueue(code, { body, call }, closers) {
  const queue = call.values[0];
  if (!closers.every(({ node }) => outlivesSection(queue, body, node)) && !isDeviceManaged(code, queue, body))
    refuse("a waiter might free the wait queue first");
}
function move(code, step, isWakeUp) {
  const { body, call, name } = step;
  const own = statementOf(step);
  const way = wayOut(code, step);
  const [closer] = callNodes(body, way.slice(-1));
  if (!closer) refuse("a guard ends the section");
  const end = statementOf(closer);
  if (own.isBare || end.isBare || end.start < own.end || end.indent !== own.indent)
    refuse("it lies in another block than the end of the section");
  if (!call.values.every((value) => isStable(value, body, way))) refuse("its argument may change before then");
  if (isWakeUp) requireLastingQueue(code, step, [closer]);
  const edits = [{ file: own.file, start: own.start, end: own.end, text: "" }, insertion(own.file, end.end, own.text)];
  return [`Move ${name}() behind ${closer.name}().`, edits];
}
function note(code, step, isWakeUp) {
  const { body, call, name, node } = step;
  const { entity, locals, parameters } = body;
  const summary = code.summaries.of(entity);
  const isOutside = (one) => summary.sitesAt(one).every(({ state }) => atomicHolds(state).length === 0);
  const { nodes, ends } = after(node, (one) => one.next.length > 0 && one.next.every(isOutside));
  const closers = callNodes(body, ends);
  if (closers.length < ends.length) refuse("a guard ends the section");
  if (closers.length === 0 || nodes.some(({ kind }) => kind === "return")) refuse("the section may stay open");
  if (isInLoop(node) || ends.some((end) => ends.some((other) => nodesAfter(end).has(other))))
    refuse("it may be made more than once");
  if (/^\s*#/m.test(entity.text.slice(entity.bodyStart, entity.end)))
    refuse("the function differs between configurations");
  if (!isWakeUp && !TAKES_NULL.test(name)) refuse("it is not made on every path to the end of the section");
  statementOf(step);
  const { text: argument = "" } = argumentRanges(step)[0] ?? {};
  const root = locals.get(format(rootOf(call.values[0])));
  const isInner = root && root.at > entity.bodyStart && indentAt(entity.text, root.at) !== "	";
  if (isWakeUp && (isInner || !call.values.every((value2) => isStable(value2, body, nodes))))
    refuse("its argument may change before then");
  if (isWakeUp) requireLastingQueue(code, step, closers);
  const variable = freeName(code, entity.file, isWakeUp ? "needs_wake" : "to_free");
  const [declaration, value, later] = isWakeUp ? [`bool ${variable} = false;`, "true", [`if (${variable})`, `	${name}(${argument});`]] : [`const void *${variable} = NULL;`, argument, [`${name}(${variable});`]];
  const edits = [
    declareIn(entity, declaration, locals.size > parameters.length),
    { file: entity.file, start: call.at, end: call.end, text: `${variable} = ${value}` },
    ...closers.map((closer) => behind(statementOf(closer), later))
  ];
  return [`Note the call of ${name}() in a local variable, and make it behind ${closers[0]?.name}().`, edits];
}
function postpone(code, step, isWakeUp) {
  const { file, name } = step.body.entity;
  const moved2 = attempt(() => move(code, step, isWakeUp));
  const [change, edits] = moved2 instanceof Refusal ? note(code, step, isWakeUp) : moved2;
  return {
    file,
    subject: `${isWakeUp ? "Wake up" : "Free"} outside the atomic section of ${name}()`,
    change,
    safety: isWakeUp ? "The condition is still set before the wake-up, and the wait queue outlives the section." : "The same memory is freed on the same paths, only a little later.",
    edits
  };
}
var moveCall = (code, fault) => {
  const isFree = ({ call, body }) => code.summaries.primitive(code.program.callee(call, body))?.sleeps === "free";
  const step = callsInSection(code, fault).find(
    (one) => fault.key === "free" ? isFree(one) : fault.key === "wait-queue" && WAKES.test(one.name)
  );
  return step && ruledOut(
    `${step.name}() cannot safely be moved behind the section`,
    () => postpone(code, step, fault.key !== "free")
  );
};

// src/fixes/conditions/lock-sections.ts
var RELEASES = /^spin_unlock(?:_irq|_irqrestore)?$/;
var MAX_WRAPPERS = 3;
var isStraight = ({ program }, entity) => program.body(entity).nodes.every(({ next }) => next.length < 2);
function everyCall(code, wrapper) {
  const { build } = code.program;
  const { name, file, isStatic, kind } = wrapper;
  const steps = callersOf(code, wrapper) ?? refuse(`${name}() takes it for too many callers`);
  const isLocal = file.endsWith(".c") && (isStatic || kind === "macro");
  const files = isLocal ? [file] : filesWith(build.index, name, Role.call, Role.reference);
  const mentions = files.flatMap(
    (path) => tokensOf(build.file(path).text).filter(
      ({ text, at }) => text === name && entitiesAround(code, path, at).some(({ bodyStart }) => bodyStart <= at)
    )
  );
  const calls = steps.flatMap(({ body, call }) => callNodes(body).filter((step) => step.call === call));
  if (calls.length === 0 || mentions.length !== calls.filter(isWritten).length)
    refuse(`${name}() takes it, and has users that this configuration does not show`);
  return calls;
}
function untilRelease(code, lock, step, depth = 0) {
  if (RELEASES.test(step.name)) return lockOf(code, step)?.key === lock.key ? [] : void 0;
  const [target, other] = depth < MAX_WRAPPERS && targetsOf(code, step) || [];
  if (!target || other || !isStraight(code, target)) return void 0;
  const body = code.program.body(target);
  for (const inner of callNodes(body)) {
    if (/^spin_(?:try)?lock/.test(inner.name)) break;
    const below = untilRelease(code, lock, inner, depth + 1);
    if (below) return [{ body, nodes: body.nodes.slice(0, inner.node.id) }, ...below];
  }
  return void 0;
}
function stretchesUnder(code, lock, step, depth = 0) {
  const { body, node } = step;
  const releases = (one) => untilRelease(code, lock, one) !== void 0;
  const { nodes } = after(node);
  const isWrapper = depth < MAX_WRAPPERS && isStraight(code, body.entity) && !step.name.includes("trylock") && !nodes.some(({ kind }) => kind === "release") && !callNodes(body, nodes).some(releases);
  if (isWrapper)
    return [
      { body, nodes },
      ...everyCall(code, body.entity).flatMap((caller) => stretchesUnder(code, lock, caller, depth + 1))
    ];
  const section = sectionFrom(code, step, releases);
  return [section, ...section.closers.flatMap((closer) => untilRelease(code, lock, closer) ?? [])];
}

// src/fixes/conditions/lock-uses.ts
var MAX_FILES2 = 150;
var MAX_NAMESAKES = 40;
var OTHER_LOCK = /^(?:_*(?:devm_)?mutex|_*raw_|_*RAW_|__MUTEX|__RW|(?:down|up|read|write|rwlock|rwsem|local)_|init_rwsem)/;
var PER_CPU_DECLARER = /^(?:DEFINE|DECLARE)_PER_CPU/;
var PER_CPU_POINTER = /^(?:this|raw|per)_cpu_ptr$/;
var ANNOTATION = /^(?:lockdep_\w+|__(?:must_hold|must_not_hold|acquires?|releases?|guarded_by))$/;
function includersOf({ program: { build } }, lock) {
  const found = /* @__PURE__ */ new Set([lock.file]);
  for (const header of found) {
    for (const path of filesWith(build.index, baseName(header), Role.include)) {
      const isNear = isPublicHeader(header) || sharedFolders(path, header) >= Math.min(2, sharedFolders(header, header));
      const includes = () => build.file(path).includes.some((one) => `/${header}`.endsWith(`/${one.path.replace(/^(\.\.?\/)+/, "")}`));
      if (isNear && includes()) found.add(path);
      if (found.size > MAX_FILES2) refuse(`more than ${MAX_FILES2} files can see it`);
    }
  }
  return found;
}
function filesThatMayName(code, lock) {
  const { index } = code.program.build;
  const isPublicMember = lock.tag !== void 0 && isPublicHeader(lock.file);
  const namesakes = isPublicMember ? filesWith(index, lock.name, Role.memberLoad, Role.memberStore, Role.memberCall) : void 0;
  if (namesakes && namesakes.length <= MAX_NAMESAKES) return /* @__PURE__ */ new Set([lock.file, ...namesakes]);
  const isLinked = lock.tag === void 0 && !lock.declaredIn.isStatic && lock.declaredIn.kind === "variable";
  const named = isLinked ? filesWith(index, lock.name, Role.reference, Role.definition) : [];
  if (named.length > MAX_FILES2) refuse(`more than ${MAX_FILES2} files name it`);
  const files = [...includersOf(code, lock), ...named];
  const included = files.flatMap((path) => [...code.program.linker.localIncludes(path)]);
  return /* @__PURE__ */ new Set([...files, ...included.filter((path) => !path.endsWith(".h"))]);
}
function enclosingBracket(tokens, from) {
  let position = from - 1;
  for (let depth = 0; position >= 0; position--) {
    if (closesBracket(tokens[position]?.text)) depth++;
    else if (opensBracket(tokens[position]?.text) && depth-- === 0) break;
  }
  return position;
}
function startOfObject(tokens, last) {
  const { text = "" } = tokens[last] ?? {};
  if (text === "]") return startOfObject(tokens, enclosingBracket(tokens, last) - 1);
  if (text === ")") {
    const open = enclosingBracket(tokens, last);
    const callee = tokens[open - 1];
    return callee?.kind === "name" && !isKeyword(callee.text) ? startOfObject(tokens, open - 1) : open;
  }
  return /^(?:\.|->)$/.test(tokens[last - 1]?.text ?? "") ? startOfObject(tokens, last - 2) : last;
}
function callAround(tokens, position) {
  const open = enclosingBracket(tokens, position);
  if (tokens[open]?.text !== "(") return void 0;
  const end = (tokens[closingBracket(tokens, open)]?.at ?? 0) + 1;
  const isGuard = tokens[open - 1]?.text === ")" && tokens[open - 4]?.text === "guard";
  const head = tokens[isGuard ? open - 4 : open - 1];
  const isScoped = /^scoped_(?:cond_)?guard$/.test(head?.text ?? "");
  const word = isGuard ? tokens[open - 2] : isScoped ? tokens[open + 1] : head;
  return head && word && { word, start: head.at, end, isGuard: isGuard || isScoped };
}
function slotAt(code, entity, tokens, position) {
  if (!entity) return void 0;
  const { program } = code;
  const body = program.body(entity);
  if (tokens[position - 1]?.text === "." && /^[{,]$/.test(tokens[position - 2]?.text ?? "")) {
    const { target } = body.nodes.find(({ kind, at }) => kind === "assign" && at === tokens[position - 1]?.at) ?? {};
    return target && program.types.slotOf(target, body);
  }
  const cursor = new Cursor(tokens.slice(Math.max(0, startOfObject(tokens, position)), position + 1));
  const object = cursor.attempt(() => expression(cursor));
  return object && slotNamed(code, object, body);
}
function startOfAddress(tokens, last) {
  const start = startOfObject(tokens, last);
  const first = tokens[start - 1]?.text === "&" ? start - 1 : start;
  const accessor = tokens[first - 1]?.text === "(" ? tokens[first - 2]?.text ?? "" : "";
  if (first === start) return accessor === "per_cpu" && tokens[first - 3]?.text === "&" ? first - 3 : void 0;
  return PER_CPU_POINTER.test(accessor) ? first - 2 : first;
}
function usesOfAlias(code, lock, entity, name) {
  const { file, text, bodyStart, end } = entity;
  const body = code.program.body(entity);
  const local = body.locals.get(name);
  if (!local || local.at < bodyStart || slotNamed(code, { kind: "name", name, at: local.at }, body)?.key !== lock.key)
    return void 0;
  const tokens = tokenize(text, bodyStart, end);
  const found = tokens.flatMap(({ text: own, at }, position) => {
    const [word, previous, next] = [
      tokens[position - 2],
      tokens[position - 1]?.text,
      tokens[position + 1]?.text
    ];
    if (own !== name || previous === "." || previous === "->") return [];
    if (at === local.at) {
      const isAlone = word.text === "spinlock_t" && !/^[^;(]*,|\)\s*,[^)]*;$/.test(text.slice(at, text.indexOf(";", at) + 1));
      return [isAlone ? { file, entity, word, start: word.at, end: tokens[position - 1].at } : void 0];
    }
    const call = /^[(,]$/.test(previous ?? "") ? callAround(tokens, position) : void 0;
    return next === "=" || call && ANNOTATION.test(call.word.text) ? [] : [call && { file, entity, ...call }];
  });
  return found.every((use) => use !== void 0) ? found : void 0;
}
function usesAt(code, lock, file, tokens, position) {
  const [{ at }, previous, next] = [tokens[position], tokens[position - 1], tokens[position + 1]];
  const entity = entitiesAround(code, file, at).find(({ kind }) => kind !== "struct");
  const isMember = previous?.text === "." || previous?.text === "->";
  const stop = (why) => refuse(`${file}:${code.program.build.file(file).lineAt(at)} ${why}`);
  const isDeclaration = file === lock.declaredIn.file && at === lock.at || lock.tag === void 0 && file === lock.file && tokens[position - 2]?.text === "DEFINE_SPINLOCK" || lock.tag === void 0 && tokens[position - 2]?.text === "extern";
  const call = callAround(tokens, position);
  if (call && PER_CPU_DECLARER.test(call.word.text) && lock.tag === void 0) {
    const type = tokens[position - 2];
    if (type.text !== "spinlock_t") stop("declares it in an unusual way");
    const initialiser2 = tokens[position + 2]?.text === "=" ? callAround(tokens, position + 5) : void 0;
    const declared = { word: type, start: type.at, end: type.at + type.text.length };
    return [declared, ...initialiser2 ? [initialiser2] : []].map((use) => ({ file, entity, ...use }));
  }
  if (isDeclaration) {
    if (call?.word.text === "DEFINE_SPINLOCK") return [{ file, entity, ...call }];
    if (previous?.text !== "spinlock_t" || next?.text === ",") stop("declares it in an unusual way");
    return [{ file, entity, word: previous, start: previous.at, end: at }];
  }
  if (!isMember && lock.tag !== void 0 && previous?.text === "," && tokens[position - 2]?.text === lock.tag)
    stop("takes its offset");
  if (isMember !== (lock.tag !== void 0)) return [];
  if (call && (ANNOTATION.test(call.word.text) || OTHER_LOCK.test(call.word.text) || call.word.text === "__SPIN_LOCK_UNLOCKED"))
    return [];
  const local = !isMember && entity?.kind === "function" ? code.program.body(entity).locals.get(lock.name) : void 0;
  if (local && !local.isStatic) return [];
  const slot = slotAt(code, entity, tokens, position);
  if (slot && slot.key !== lock.key) return [];
  const initialiser = next?.text === "=" ? callAround(tokens, position + 4) : void 0;
  const isInitialised = initialiser?.word.text === "__SPIN_LOCK_UNLOCKED";
  if (!slot && !isInitialised && (next?.text === "=" || next?.text === "(")) return [];
  if (!slot) stop(`names a ${lock.name} that may be this one`);
  if (isInitialised) return [{ file, entity, ...initialiser }];
  const start = startOfAddress(tokens, position) ?? stop("hands it on");
  const before = tokens[start - 1]?.text ?? "";
  if (before === "=")
    return (entity && usesOfAlias(code, lock, entity, tokens[start - 2]?.text ?? "")) ?? stop("hands it on");
  const user = /^[(,]$/.test(before) && callAround(tokens, start) || stop("hands it on");
  return ANNOTATION.test(user.word.text) ? [] : [{ file, entity, ...user }];
}
function usesOfLock(code, lock) {
  return [...filesThatMayName(code, lock)].sort().flatMap((file) => {
    const { text } = code.program.build.file(file);
    const tokens = text.includes(lock.name) ? tokensOf(text) : [];
    const uses = tokens.flatMap(
      (token, position) => token.text === lock.name ? usesAt(code, lock, file, tokens, position) : []
    );
    return [...new Map(uses.map((use) => [use.word.at, use])).values()];
  });
}

// src/fixes/kinds/raw-lock.ts
var TAKES = /^spin_(?:try)?lock(?:_irq|_irqsave)?(?:_nested)?$/;
var GUARD = /^spinlock(?:_irq|_irqsave|_init)?(?:_try)?$/;
var RAW_NAMES = {
  spinlock_t: "raw_spinlock_t",
  DEFINE_SPINLOCK: "DEFINE_RAW_SPINLOCK",
  __SPIN_LOCK_UNLOCKED: "__RAW_SPIN_LOCK_UNLOCKED",
  spin_lock_init: "raw_spin_lock_init",
  spin_is_locked: "raw_spin_is_locked",
  assert_spin_locked: "assert_raw_spin_locked"
};
var known2 = /* @__PURE__ */ new WeakMap();
function lockTaken(code, { trace = [] }) {
  const steps = trace.flatMap((place) => callsAt(code, place));
  const last = steps.findLast(({ name }) => /^(?:spin_(?:try)?lock|guard\(spinlock)/.test(name));
  return last && lockOf(code, last);
}
function rawName({ program }, { word: { text, at }, file, isGuard }) {
  const hasRawTwin = isGuard ? GUARD.test(text) && program.named(constructorOf(`raw_${text}`), file).targets.length > 0 : TAKES.test(text) || RELEASES.test(text);
  if (hasRawTwin) return `raw_${text}`;
  if (Object.hasOwn(RAW_NAMES, text)) return RAW_NAMES[text];
  return refuse(`${file}:${program.build.file(file).lineAt(at)} gives it to ${text}(), which has no safe raw form`);
}
function editsFor(code, use) {
  const { file, word, start, end } = use;
  const { text } = code.program.build.file(file);
  const name = rawName(code, use);
  if (word.text !== "spinlock_t") return rename(file, text, word.at, [word.text, name], use.isGuard ? word.at : end);
  if (end === start + word.text.length) return [{ file, start, end, text: name }];
  const [before, gap] = [text.slice(lineStart(text, start), start), text.slice(start + word.text.length, end)];
  const column = widthOf(before + word.text + gap);
  const fitting = [gap, gap.slice(1), gap.slice(4)].find((one) => one && widthOf(before + name + one) === column);
  return [{ file, start, end, text: name + (fitting ?? (gap.startsWith("	") ? " " : gap)) }];
}
function acquisitionAt(code, { entity, file, word, start, isGuard }) {
  if (isGuard ? word.text.endsWith("_init") : !TAKES.test(word.text)) return [];
  const name = isGuard ? constructorOf(word.text) : word.text;
  const steps = entity ? callNodes(code.program.body(entity)).filter((step) => step.call.at === start && step.name === name) : [];
  if (steps.length > 0) return steps;
  return refuse(
    `${file}:${code.program.build.file(file).lineAt(start)} takes it in code that this configuration does not build`
  );
}
function requireIrqSafe(code, acquisitions) {
  const disablesIrqs = ({ name }) => name.includes("_irq");
  const meetsIrqs = (step) => disablesIrqs(step) || statesAt(code, step).some(({ irqs }) => typeof irqs !== "string") || mayRunInIrq(code, step.body.entity);
  const exposed = acquisitions.find((step) => !disablesIrqs(step) && !hasIrqsOff(code, step));
  if (exposed && acquisitions.some(meetsIrqs)) {
    const place = describePlace(code, exposed.body, exposed.call.at);
    refuse(`${place} may take it with interrupts on, which could deadlock until that becomes an _irqsave lock`);
  }
}
function convert(code, lock) {
  const uses = usesOfLock(code, lock);
  if (!uses.some(({ word }) => word.text === "spinlock_t" || word.text === "DEFINE_SPINLOCK"))
    refuse("a macro declares it");
  const edits = uses.flatMap((use) => editsFor(code, use));
  const acquisitions = uses.flatMap((use) => acquisitionAt(code, use));
  for (const step of acquisitions)
    for (const stretch of stretchesUnder(code, lock, step)) requireBounded(code, stretch);
  requireIrqSafe(code, acquisitions);
  return {
    file: acquisitions.find(({ body }) => body.entity.file.endsWith(".c"))?.body.entity.file ?? lock.file,
    subject: `Make ${lock.name === "lock" ? "the lock" : lock.name} a raw_spinlock_t`,
    change: `Make ${lock.label} a raw_spinlock_t.`,
    safety: "All that runs under it is bounded, and nothing there sleeps. Without PREEMPT_RT the two types are the same.",
    edits,
    makesRaw: true
  };
}
function requireRightSide(code, fault, lock) {
  const { file } = fault.at;
  const opener = callsInSection(code, fault).flatMap(({ holds }) => holds.flatMap(({ steps }) => steps.slice(0, 1))).map((step) => calleeName(code, step)).find((name) => BARE_SWITCH.test(name));
  if (opener && !isGeneric(file) && !file.startsWith("arch/"))
    refuse(`it is ${spellCall(opener)} in ${fault.at.function}() that makes this code atomic`);
  const isNear = sharedFolders(file, lock.file) >= Math.min(2, sharedFolders(file, file));
  if (isGeneric(lock.file) && lock.file.endsWith(".c") && !isNear) refuse(`it belongs to ${lock.file}`);
}
var rawLock = (code, fault) => {
  const isOurs = fault.rule.startsWith("sleep-in-atomic-") && ["spinlock", "trylock"].includes(fault.key);
  const lock = isOurs && !fault.cause?.key.startsWith("regmap ") ? lockTaken(code, fault) : void 0;
  if (!lock) return void 0;
  return ruledOut(`${lock.label} cannot safely be made raw`, () => {
    requireRightSide(code, fault, lock);
    const ofCode = remember(known2, code, () => /* @__PURE__ */ new Map());
    const result = remember(ofCode, lock.key, () => attempt(() => convert(code, lock)));
    return result instanceof Refusal ? refuse(result.reason) : result;
  });
};

// src/fixes/kinds/raw-regmap.ts
var MEMBER = "use_raw_spinlock";
var MMIO_INIT = /^(?:devm_)?regmap_init_mmio$/;
var LONG_ACCESS = /^(?:regmap_(?:bulk|raw|noinc|multi_reg)_|regmap_register_patch|regcache_sync|regmap_mmio_attach_clk)/;
var SHARES = /mfd_add_devices$|of_platform_populate$|^of_syscon_register_regmap$/;
function requireShortSettings(code, body, settings, variable) {
  for (const node of settings) {
    const [member, value] = [node.target.name, format(node.value)];
    if (member === MEMBER) refuse(`${variable} sets it already`);
    if (member === "cache_type" && !/^REGCACHE_(?:NONE|FLAT)$/.test(value))
      refuse(`its ${value} cache allocates under the lock`);
    for (const callback of code.uses.functionsStored({ body, node })) requireBounded(code, wholeOf(code, callback));
  }
}
function callsNear(code, { body, call }, faulty) {
  const { program, uses } = code;
  const { target } = body.nodes.find(({ kind, value }) => kind === "assign" && value === call) ?? {};
  const slot = target && program.types.slotOf(target, body);
  const functions = [.../* @__PURE__ */ new Set([body.entity.file, faulty])].flatMap((file) => functionsIn(code, file));
  return [
    ...functions.flatMap((entity) => callNodes(program.body(entity))),
    ...(slot ? uses.slotLoads(slot) : []).flatMap((load) => callNodes(load.body, [load.node]))
  ];
}
function requireSingleAccesses(code, calls, variable) {
  const isOtherBus = ({ name, call }) => name.includes("regmap_init") && !MMIO_INIT.test(name) && call.values.some((value) => format(designated(value)) === variable);
  const obstacle = calls.find((step) => LONG_ACCESS.test(step.name) || SHARES.test(step.name) || isOtherBus(step));
  if (!obstacle) return;
  const sharing = SHARES.test(obstacle.name) ? ", so other drivers may use it in any way" : "";
  refuse(`${describePlace(code, obstacle.body, obstacle.call.at)} calls ${obstacle.name}()${sharing}`);
}
function addField({ entity: { file, text, end } }, declaredAt) {
  const tokens = tokenize(text, declaredAt, end);
  const close = tokens[1]?.text === "=" && tokens[2]?.text === "{" ? closingBracket(tokens, 2) : 0;
  const [brace, last] = [tokens[close], tokens[close - 1]];
  const field = tokens.slice(0, close).findLast(({ text: own, at }) => own === "." && !text.slice(lineStart(text, at), at).trim());
  if (!last || !field || last.kind === "directive" || text.slice(lineStart(text, brace.at), brace.at).trim())
    refuse("its configuration is not written one field to a line");
  const head = `${indentAt(text, field.at)}.${MEMBER}`;
  const model = text.slice(lineStart(text, field.at), text.indexOf("=", field.at));
  const tabs = model.endsWith("	") ? Math.ceil((widthOf(model) - widthOf(head)) / 8) : 0;
  return [
    ...last.text === "," ? [] : [insertion(file, last.at + last.text.length, ",")],
    insertion(file, lineStart(text, brace.at), `${head}${tabs > 0 ? "	".repeat(tabs) : " "}= true,
`)
  ];
}
function setFlag(code, setUp, faulty) {
  const { name, call, body } = setUp;
  const { program } = code;
  if (!MMIO_INIT.test(name)) refuse(`${name}() puts more than a register access under its lock`);
  const config = designated(call.values.at(-1));
  if (!program.types.memberSlot(config, MEMBER, body)) refuse(`this tree's regmap_config has no ${MEMBER}`);
  const local = config.kind === "name" ? body.locals.get(config.name) : void 0;
  const global = local ? void 0 : program.types.slotOf(config, body);
  const declared = local ?? global;
  if (!declared || global?.tag !== void 0 || global && global.file !== body.entity.file)
    refuse("its configuration is chosen elsewhere");
  const home = global ? program.body(global.declaredIn) : body;
  const isSetting = ({ target }) => target?.kind === "member" && format(designated(target.object)) === declared.name;
  for (const where of /* @__PURE__ */ new Set([home, body]))
    requireShortSettings(code, where, where.nodes.filter(isSetting), declared.name);
  requireSingleAccesses(code, callsNear(code, setUp, faulty), declared.name);
  return {
    file: body.entity.file,
    subject: "Use a raw spinlock for the regmap",
    change: `Set ${MEMBER} in ${declared.name}.`,
    safety: "The regmap is memory-mapped, has no clock and no cache that allocates, and the driver accesses one register at a time. Without PREEMPT_RT nothing changes.",
    edits: addField(home, declared.at),
    makesRaw: true
  };
}
var rawRegmap = (code, { at, cause, key }) => {
  const calls = cause?.key.startsWith("regmap ") && key === "spinlock" ? callsAt(code, cause.at) : [];
  const setUp = calls.findLast(({ name }) => name.includes("regmap_init"));
  return setUp && ruledOut(`${MEMBER} cannot safely be set`, () => setFlag(code, setUp, at.file));
};

// src/fixes/kinds/rule-edit.ts
var WORDS = {
  "missing-forced-threading": {
    subject: "Select IRQ_FORCED_THREADING",
    safety: "The interrupts that have to stay in hard-IRQ context are marked so. Without PREEMPT_RT, handlers are threaded only with the threadirqs option."
  },
  "missing-timer-task-work": {
    subject: "Select HAVE_POSIX_CPU_TIMERS_TASK_WORK",
    safety: "Task work runs on the return to user mode, and no guest can keep it from running."
  },
  "missing-softirq-stack-select": {
    subject: "Select HAVE_SOFTIRQ_ON_OWN_STACK",
    safety: "The architecture has do_softirq_own_stack(), and builds it only where that option allows."
  },
  "softirq-stack-on-rt": {
    subject: "Build the softirq stack only under SOFTIRQ_ON_OWN_STACK",
    safety: "Where the option is off, the generic do_softirq_own_stack() runs softirqs on the current stack."
  },
  "task-work-never-runs": {
    subject: "Run task work on the return to user mode",
    safety: "The flag only makes the exit path call code that it has already."
  },
  "resched-ignored-on-user-return": {
    subject: "Reschedule on the return to user mode",
    safety: "The flag only makes the exit path call code that it has already."
  },
  "lazy-flag-ignored": {
    subject: "Act on a lazy reschedule",
    safety: "The flag only makes the exit path call code that it has already."
  }
};
var ruleEdit = ({ program: { build } }, { rule, patch, fix }) => {
  const words = WORDS[rule];
  return words && patch && { ...words, file: patch.file, change: fix, edits: [fromSuggestion(build.tree, patch)] };
};

// src/fixes/propose.ts
var FIXERS = [
  joinLock,
  moveCall,
  localLock,
  deferCall,
  rawRegmap,
  rawLock,
  irqRequest,
  enableIrqs,
  fpuSection,
  guestWork,
  ruleEdit
];
function propose(code, fault) {
  const reasons = [];
  for (const fixer of FIXERS) {
    const result = attempt(() => fixer(code, fault));
    if (result instanceof Refusal) reasons.push(result.reason);
    else if (result) return result;
  }
  return reasons.length > 0 ? new Refusal(reasons.join(" ")) : void 0;
}

// src/fixes/series/selects.ts
var TASK_WORK = "HAVE_POSIX_CPU_TIMERS_TASK_WORK";
var SUPPORT = "ARCH_SUPPORTS_RT";
var PROMISES = {
  "missing-forced-threading": ["threaded-low-level-irq"],
  "missing-timer-task-work": ["task-work-never-runs"],
  "kvm-without-guest-work": ["guest-entry-skips-work"]
};
var KVM_RULES = ["kvm-without-guest-work", "guest-entry-skips-work"];
var withCondition = (fix, symbol, condition) => fix.edits.map((edit) => ({
  ...edit,
  text: edit.text.replace(new RegExp(`select ${symbol}$`, "m"), `$& if ${condition}`)
}));
function asPromised(fix, fault, faults) {
  const promised = PROMISES[fault.rule];
  const against = promised && faults.find(
    ({ rule, confidence, impact, at }) => promised.includes(rule) && confidence === "certain" && (impact === "unmet" || at.file.startsWith("arch/"))
  );
  if (against)
    return new Refusal(
      `The select has to wait until ${against.rule} at ${against.at.file}:${against.at.line} is fixed.`
    );
  if (fault.rule !== "missing-timer-task-work" || !faults.some(({ rule }) => KVM_RULES.includes(rule))) return fix;
  if (fault.impact !== "unmet") return new Refusal("KVM has to handle pending work before it enters a guest first.");
  return {
    ...fix,
    subject: `${fix.subject} without KVM`,
    change: `Select ${TASK_WORK} where KVM is off.`,
    safety: "Task work runs on the return to user mode. KVM does not run it before entering a guest, so it keeps the old way.",
    edits: withCondition(fix, TASK_WORK, "KVM=n"),
    confines: true
  };
}
function supportsRt(code, analysis, unfinished) {
  const { tree } = code.program.build;
  const faults = sightings(analysis);
  const open = buildChecklist(analysis).filter((item) => item.required && isOpen(item) && item.status !== "partial");
  const obstacles = [
    ...open.map(({ id, status }) => `${id} is ${status}.`),
    ...faults.filter(({ blocker }) => blocker).map(({ message }) => message),
    ...unfinished
  ];
  if (obstacles.length > 0) return new Refusal(`${SUPPORT} is not selected. ${obstacles.join(" ")}`);
  const edit = code.kconfig.definition(SUPPORT) && addSelect({ tree }, code.kconfig.entry, SUPPORT);
  if (!edit) return new Refusal(`${SUPPORT} is not selected, since this tree has no place for it.`);
  const fix = {
    file: edit.file,
    subject: "Allow PREEMPT_RT",
    change: `Select ${SUPPORT}.`,
    safety: "It only offers PREEMPT_RT as a choice, and changes no other configuration.",
    edits: [fromSuggestion(tree, edit)]
  };
  if (!faults.some(({ rule }) => rule === "missing-timer-task-work")) return fix;
  return {
    ...fix,
    change: `Select ${SUPPORT} where POSIX CPU timers expire in task context.`,
    edits: withCondition(fix, SUPPORT, TASK_WORK)
  };
}

// src/fixes/advise.ts
var WAYS_OUT = {
  "exception-handlers": "Have the handler note what is to be done, and do it once that code is over.",
  "forced-irq-threading": "Remove that obstacle first.",
  "kernel-fpu": "Move that out of the section first."
};
function advised(code, fault, faults) {
  const proposed = propose(code, fault);
  if (!proposed) return fault;
  const fix = proposed instanceof Refusal ? proposed : asPromised(proposed, fault, faults);
  if (fix instanceof Refusal) {
    const wayOut2 = proposed instanceof Refusal ? WAYS_OUT[fault.requirement] : void 0;
    return { fix: wayOut2 ? `${fix.reason} ${wayOut2}` : `${fault.fix} ${fix.reason}` };
  }
  const patch = asSuggestion(code.program.build.tree, fix.edits);
  if (fix.change === fault.fix) return fault;
  const command = patch ? "" : ' "rt-ready fix" writes the patch.';
  return { fix: `${fix.change} ${fix.safety}${command}`, patch, sectionFix: fix.makesRaw ? fault.fix : void 0 };
}
function withFixes(code, results) {
  const all = results.map(({ rule, requirement, faults: faults2 }) => faults2.map((fault) => ({ ...fault, rule, requirement })));
  const faults = all.flat();
  return results.map((result, position) => ({
    ...result,
    faults: result.faults.map((fault, index) => {
      if (fault.confidence === "weak") return fault;
      const { fix, patch, sectionFix } = advised(code, all[position]?.[index], faults);
      return { ...fault, fix, patch, sectionFix };
    })
  }));
}

// src/port/check-port.ts
function runRule(rule, code) {
  const result = { rule: rule.id, requirement: rule.requirement, faults: [], proofs: [] };
  rule.check?.({
    code,
    report: (fault) => result.faults.push(fault),
    prove: (proof) => result.proofs.push(proof)
  });
  return result;
}
function checkPort(code, rules) {
  const results = rules.map((rule) => runRule(rule, code));
  const { selectsRt, notes } = code.kconfig;
  return { arch: code.arch, selectsRt, results, unparsed: [], notes: [...notes] };
}

// src/run/echoes.ts
var lineOf = ({ file, line }) => `${file}:${line}`;
var faultsOf = (results, wanted) => results.filter(wanted).flatMap(({ faults }) => faults);
function echoTest(results) {
  const explained = /* @__PURE__ */ new Map();
  for (const { at, trace = [], confidence } of faultsOf(
    results,
    ({ requirement }) => requirement === "exception-handlers"
  )) {
    for (const place of [at, ...trace]) addTo(explained, lineOf(place), confidence);
  }
  for (const { at, trace = [] } of faultsOf(results, ({ rule }) => rule === "sleep-in-fpu-section"))
    for (const place of [at, ...trace]) addTo(explained, lineOf(place), "certain");
  const leaks = faultsOf(results, ({ rule }) => rule === "fpu-section-left-open");
  const leaked = new Set(leaks.flatMap(({ at, trace = [] }) => [at, ...trace]).map(lineOf));
  const cascades = new Set(
    faultsOf(results, ({ requirement }) => requirement === "forced-irq-threading").flatMap(({ at, trace = [] }) => [at, ...trace]).map(lineOf)
  );
  return ({ at, key, confidence, trace = [] }) => key === "flow-handler" && trace.slice(0, 2).some((place) => cascades.has(lineOf(place))) || (explained.get(lineOf(at)) ?? []).some((other) => other === "certain" || confidence !== "certain") || trace.slice(0, trace.findIndex(({ note: note2 }) => note2 !== void 0) + 1).some((place) => leaked.has(lineOf(place)));
}
function withSearch(port, search) {
  const isEcho = echoTest([...port.results, ...search.results]);
  const results = port.results.map((own) => {
    const known3 = new Set(own.faults.map(({ at, key }) => `${lineOf(at)} ${key}`));
    const found = faultsOf(search.results, ({ rule }) => rule === own.rule).filter(
      (fault) => !known3.has(`${lineOf(fault.at)} ${fault.key}`) && !(own.requirement === "atomic-context" && isEcho(fault))
    );
    return { ...own, faults: [...own.faults, ...found] };
  });
  return { ...port, results, unparsed: [...port.unparsed, ...search.unparsed], searched: search.searched };
}

// src/run/program-version.ts
import fs from "node:fs";
function programVersion() {
  const worker = bundledFile("analyse-worker.js");
  return worker && fs.readFileSync(worker, "utf8");
}

// src/run/workers/join.ts
var RANK = { certain: 0, likely: 1, weak: 2, advice: 3 };
var comparePlaces = (one, other) => compareText(one.file, other.file) || one.line - other.line;
var compareProof = (one, other) => RANK[one.confidence] - RANK[other.confidence] || Number(other.blocker ?? false) - Number(one.blocker ?? false) || (one.trace?.length ?? 0) - (other.trace?.length ?? 0) || compareText(JSON.stringify(one), JSON.stringify(other));
function surest(faults) {
  const best = /* @__PURE__ */ new Map();
  for (const fault of faults) {
    const key = `${fault.at.file}:${fault.at.line} ${fault.at.function} ${fault.key}`;
    const known3 = best.get(key);
    if (!known3 || compareProof(fault, known3) < 0) best.set(key, fault);
  }
  return [...best.values()].sort(
    (one, other) => comparePlaces(one.at, other.at) || compareText(one.key, other.key) || compareProof(one, other)
  );
}
function joinParts(parts) {
  const byRule = /* @__PURE__ */ new Map();
  for (const result of parts.flatMap(({ results }) => results)) addTo(byRule, result.rule, result);
  const unparsed = new Map(parts.flatMap((part) => part.unparsed).map((at) => [`${at.file}:${at.line}`, at]));
  const sum = (what) => parts.reduce((total, { searched }) => total + (searched?.[what] ?? 0), 0);
  return {
    results: [...byRule.values()].map((all) => ({
      ...all[0],
      faults: surest(all.flatMap(({ faults }) => faults))
    })),
    unparsed: [...unparsed.values()].sort(comparePlaces),
    searched: { files: sum("files"), functions: sum("functions") }
  };
}

// src/tree/footprint.ts
import { createHash } from "node:crypto";
var digest = (names) => createHash("sha1").update(names.join("\0")).digest("base64");
var listing = (tree, folder) => digest(tree.list(folder).map(({ name, isFolder }) => isFolder ? `${name}/` : name));
function stateOf(tree, path) {
  const node = resolvePath(tree.root, path);
  if (!node) return "missing";
  return node.kind === "folder" ? "folder" : `${node.id()} ${node.stamp() ?? ""}`;
}
function isUnchanged(tree, path, recorded) {
  const node = resolvePath(tree.root, path);
  if (!node || node.kind === "folder") return recorded === (node ? "folder" : "missing");
  const [version, stamp] = recorded.split(" ");
  return Boolean(stamp) && node.stamp() === stamp || node.id() === version;
}
function footprintOf(tree) {
  const { paths, listed, walked } = tree.asked();
  const record = (keys, describe) => Object.fromEntries(keys.map((key) => [key, describe(key)]));
  return {
    paths: record(paths, (path) => stateOf(tree, path)),
    listed: record(listed, (folder) => listing(tree, folder)),
    walked: record(walked, (folder) => digest(tree.files(folder)))
  };
}
function pathsThatDiffer(tree, { paths, listed, walked }) {
  const hasSameFolders = Object.entries(listed).every(([folder, names]) => listing(tree, folder) === names) && Object.entries(walked).every(([folder, names]) => digest(tree.files(folder)) === names);
  return hasSameFolders ? Object.keys(paths).filter((path) => !isUnchanged(tree, path, paths[path] ?? "")) : void 0;
}

// src/run/workers/port-result.ts
var MAX_EXCERPTS = 200;
function portResult(analysis, { tree, consulted, index, lookups }) {
  const readAsText = new Set(tree.asked().read);
  const json = JSON.stringify(analysis);
  const pointedAt = new Set(Array.from(json.matchAll(/"file":("[^"]*")/g), ([, file]) => file));
  const excerpts = {};
  for (const [path, { file, questions }] of consulted ?? []) {
    if (!questions || readAsText.has(path)) continue;
    const { digest: digest2, entities } = answersOf(file, questions);
    const spans = pointedAt.has(JSON.stringify(path)) ? spansOf(file, entities) : void 0;
    excerpts[path] = { ...questions, digest: digest2, spans };
  }
  return { analysis, footprint: footprintOf(tree), excerpts, lookups, answers: digestOfLookups(index, lookups) };
}
function moved(analysis, path, before, after2) {
  if (before.every(([first], position) => first === after2[position]?.[0])) return analysis;
  let isLost = false;
  const json = JSON.stringify(analysis, (_key, value) => {
    if (typeof value === "string") isLost ||= value.includes(`${path}:`);
    if (typeof value !== "object" || value === null || !("file" in value) || value.file !== path) return value;
    const { line, ...rest } = value;
    const position = before.findIndex(([first, last]) => line !== void 0 && first <= line && line <= last);
    const [was, is] = [before[position], after2[position]];
    isLost ||= !was || Object.values(rest).some((other) => typeof other === "number");
    return was && is && line !== void 0 ? { ...value, line: line + is[0] - was[0] } : value;
  });
  return isLost ? void 0 : JSON.parse(json);
}
function reuse({ analysis, footprint, excerpts, lookups, answers }, tree, index, read) {
  const changed = pathsThatDiffer(tree, footprint);
  if (!changed || changed.length > MAX_EXCERPTS) return void 0;
  if (!changed.every((path) => Object.hasOwn(excerpts, path) && tree.version(path) !== void 0)) return void 0;
  let result = analysis;
  for (const path of changed) {
    const [file, excerpt] = [read(path), excerpts[path]];
    const { digest: digest2, entities } = answersOf(file, excerpt);
    if (digest2 !== excerpt.digest) return void 0;
    if (excerpt.spans) result &&= moved(result, path, excerpt.spans, spansOf(file, entities));
  }
  return result && digestOfLookups(index, lookups) === answers ? result : void 0;
}

// src/run/workers/port-task.ts
var KEPT_RESULTS = 3;
function recordingCode(workspace, { tree, arch }) {
  const { root, describe, prefetch } = workspace.trees[tree];
  const view = nodeTree(root, describe, prefetch);
  return workspace.codeIn(view, loadArchConfig(view, arch, workspace.job.settings), tree, { consulted: /* @__PURE__ */ new Map() });
}
function analysePort(workspace, side) {
  const { settings, cacheDir, indexes } = workspace.job;
  const [tree, index] = [workspace.trees[side.tree], indexes[side.tree]];
  const { ships, primitives, ports, kernelConfigs, modules } = settings;
  const program = programVersion();
  const cache = openCache(program && cacheDir);
  const key = JSON.stringify([
    "port",
    program,
    { ships, primitives, ports, kernelConfigs, modules },
    side.arch,
    side.withBlockers,
    tree.version("Makefile")
  ]);
  const stored = cache.get(key) ?? [];
  for (const result of stored) {
    const valid = reuse(result, tree, index, (path) => workspace.files.read(tree, path));
    if (valid) return valid;
  }
  const isStored = program !== void 0 && cacheDir !== void 0;
  const code = isStored ? recordingCode(workspace, side) : workspace.code(side);
  const port = checkPort(code, RULES);
  const checked = side.withBlockers ? withSearch(port, joinParts([searchBlockers(code, RULES)])) : port;
  const analysis = { ...checked, results: withFixes(code, checked.results) };
  if (isStored) {
    const fresh = portResult(analysis, code.program.build);
    cache.set(key, [...stored.slice(0, 1), ...stored.slice(1).slice(2 - KEPT_RESULTS), fresh]);
  }
  return analysis;
}

// src/change/edits.ts
var signature = (entity) => `${entity.name} ${textOf(entity).replace(/\s+/g, " ")} ${JSON.stringify(entity.when)}`;
var entitiesOf = (code, path) => code && path !== void 0 && isCSource(path) ? code.program.entitiesIn(path) : [];
function editedEntities({ base, head }, { from, to }) {
  const [before, after2] = [entitiesOf(base, from), entitiesOf(head, to)];
  const without = (list, others) => {
    const known3 = new Set(others.map(signature));
    return list.filter((entity) => !known3.has(signature(entity)));
  };
  return { base: without(before, after2), head: without(after2, before) };
}
function editsOnlyBodies(sides, change) {
  const edited = Object.values(editedEntities(sides, change)).flat();
  const hasMute = sides.head.program.build.file(change.to ?? "").text.includes("rt-ready:");
  return !hasMute && edited.length > 0 && edited.every((entity) => entity.kind === "function" || isExport(entity));
}
function isPartOfKernel({ arch, kconfig, settings, program }, path) {
  if (!program.build.isBuilt(path)) return false;
  return !settings.ships[arch]?.length || !path.endsWith(".c") || kconfig.ownership(path) !== "buildable";
}
var withoutVersion = (code) => code?.tree.read("Makefile")?.replace(/^(?:VERSION|PATCHLEVEL|SUBLEVEL|EXTRAVERSION|NAME) *=.*/gm, "");
function folderAffectedBy({ base, head }, path) {
  const isShipping = Boolean(head.settings.ships[head.arch]?.length);
  const kind = kindOf(path);
  if (kind === "defconfig") return isShipping && path.startsWith(`arch/${head.arch}/`) ? "" : void 0;
  if (kind !== "kconfig" && kind !== "kbuild" || !head.program.build.isOurs(path)) return void 0;
  if (path === "Makefile" && withoutVersion(base) === withoutVersion(head)) return void 0;
  const lines = (code) => (code?.program.build.tree.read(path) ?? "").match(/^.*\b(?:PREEMPT_RT|BROKEN)\b.*$/gm)?.join() ?? "";
  return kind === "kconfig" && lines(base) !== lines(head) ? "" : folderOf(path);
}
function filesTestingAltered({ base, head }, path) {
  const text = kindOf(path) === "kconfig" ? head.program.build.tree.read(path) ?? "" : "";
  const tested = Array.from(text.matchAll(/^\s*(?:menu)?config\s+(\w+)/gm), ([, symbol = ""]) => ({
    symbol,
    files: head.program.build.filesWith(`CONFIG_${symbol}`, Role.reference)
  }));
  return tested.flatMap(
    ({ symbol, files }) => files.length > 0 && base?.kconfig.isPossible({ symbol }) !== head.kconfig.isPossible({ symbol }) ? files : []
  );
}
function filesLetInOrOut(sides, changes) {
  const { base, head } = sides;
  const folders = [...new Set(changes.flatMap((change) => folderAffectedBy(sides, nameOf(change)) ?? []))];
  if (!base || folders.length === 0) return [];
  const changed = new Set(changes.map(({ to }) => to));
  const differs = (path) => base.program.build.isBuilt(path) !== head.program.build.isBuilt(path) || isPartOfKernel(base, path) !== isPartOfKernel(head, path);
  const testing = changes.flatMap(({ to }) => to === void 0 ? [] : filesTestingAltered(sides, to)).filter((path) => !changed.has(path));
  const whole = indexedFiles(head.program.build.index).filter(
    (path) => path.endsWith(".c") && !changed.has(path) && folders.some((folder) => folder === "" || path.startsWith(`${folder}/`))
  ).filter(differs);
  return [.../* @__PURE__ */ new Set([...whole, ...testing])];
}

// src/change/behaviour.ts
function behaviourOf(code, entities) {
  if (!code) return { outcomes: "", effects: [], alwaysBlocks: false };
  const { summaries, sleeps, waits, needs } = code;
  const outcomes = entities.flatMap((entity) => summaries.of(entity).outcomes).flatMap(
    ({ state, value }) => state === ENTRY_STATE && typeof value !== "number" ? [] : `${state.key}=${String(value)}`
  );
  const effects = entities.flatMap((entity) => [
    ...["hardirq", "preempt-off"].flatMap(
      (context) => sleeps.in(entity, CONTEXTS[context]).map(({ kind, cost }) => ({ what: `${context} ${kind}`, cost }))
    ),
    ...waits.in(entity).map(({ what, cost }) => ({ what: `${what.kind} ${what.microseconds}`, cost })),
    ...needs.in(entity).map(({ what, cost }) => ({ what: what.kind, cost }))
  ]);
  const alwaysBlocks = (entity) => !summaries.testsArguments(entity) && sleeps.in(entity, CONTEXTS["preempt-off"]).some(
    ({ blocksEverywhere, cost, when }) => blocksEverywhere && cost === 0 && code.kconfig.truth(when, code.program.build.conditionOf(entity)) === "always"
  );
  return {
    outcomes: outcomes.sort().join(),
    effects,
    alwaysBlocks: entities.length > 0 && entities.every(alwaysBlocks)
  };
}
var spell = ({ effects }) => effects.map(({ what, cost }) => `${what}:${cost}`).sort().join();
function difference(was, is, mayDependOnCaller) {
  if (was.outcomes !== is.outcomes) return "major";
  if (was.alwaysBlocks && is.alwaysBlocks) return "none";
  const isNew = ({ what, cost }) => !was.effects.some((old) => old.what === what && old.cost <= cost);
  if (is.effects.some(isNew) || mayDependOnCaller && (is.effects.length > 0 || is.outcomes !== "")) return "major";
  return spell(was) === spell(is) ? "none" : "minor";
}
function waysInto(code, entities) {
  const ways = entities.flatMap(
    (entity) => (code?.destinations.of(entity) ?? []).map((way) => {
      const { body, node } = way.origin;
      const to = way.kind === "role" ? way.role : way.kind === "slot" ? way.slot.key : format(node.call ?? OPAQUE);
      const flags = way.kind === "slot" ? textOf(body.entity).match(/\b(?:IRQF|(?:HR)?TIMER|CPUHP)_\w+/g) ?? [] : [];
      return `${body.entity.name} ${JSON.stringify(code?.program.build.conditionOf(body.entity))} ${to} ${flags.join()}`;
    })
  );
  return ways.sort().join();
}

// src/change/neutral-edits.ts
var MAX_MACRO_DEPTH = 6;
function isMerelyRenumbered({ base, head }, [was], [is]) {
  const isZero = (code, { name, file }) => code?.summaries.constants.named(name, file) === 0;
  if (was?.kind !== "enumerator" || is?.kind !== "enumerator") return false;
  const own = (entity) => textOf(entity).split(/[,}]/, 1).join().trim();
  return own(was) === own(is) && isZero(base, was) === isZero(head, is);
}
function onlyAnnotates(code, macro, depth = 0) {
  if (!isMacro(macro) || depth > MAX_MACRO_DEPTH) return false;
  const tokens = bodyTokens(macro);
  for (let position = 0, token; token = tokens[position]; position++) {
    if (token.text !== "__attribute__" && !isTypeWord(token.text)) {
      const inner = token.kind === "name" ? code.program.linker.inHeaders(token.text, macro.file) : [];
      if (inner.length === 0 || !inner.every((other) => onlyAnnotates(code, other, depth + 1))) return false;
    }
    if (tokens[position + 1]?.text === "(") position = closingBracket(tokens, position + 1);
  }
  return true;
}
var isAttribute = (code, definitions2) => definitions2.some((macro) => bodyTokens(macro).length > 0) && definitions2.every((macro) => code && onlyAnnotates(code, macro));
var isNeutralEdit = (sides, before, after2) => isMerelyRenumbered(sides, before, after2) || isAttribute(sides.base, before) && isAttribute(sides.head, after2);

// src/change/reach.ts
var MINOR = { calls: 4, files: 24 };
var SETS_UP_OBJECT = /^(?:hrtimer_(?:init|setup)|timer_setup|seqcount_\w*init$)/;
var MAKES_REGMAP = /regmap_init|_regmap_lookup|_to_regmap/;
function slotsOf({ program }, sites) {
  const slots = sites.flatMap(({ callee, body }) => program.slotCalled(callee, body) ?? []);
  return new Map(slots.map((slot) => [slot.key, slot]));
}
function slotsInSections(code, entities) {
  const sites = entities.flatMap((entity) => code.summaries.sectionCalls(entity));
  return slotsOf(
    code,
    sites.flatMap((site) => code.sleeps.indirectCallsAt(site, contextAt(ANY_CONTEXT, site.state)))
  );
}
var slotsBelow = (code, entities) => slotsOf(
  code,
  entities.flatMap((entity) => code.sleeps.indirectCallsIn(entity, CONTEXTS["irqs-off"]))
);
function indirectCallers({ destinations, narrow, uses }, entity) {
  return destinations.of(entity).flatMap((destination) => {
    if (destination.kind === "call") return destination.steps;
    return destination.kind === "slot" && narrow.functionsIn(destination.slot) ? uses.slotCallers(destination.slot) : [];
  });
}
var ReachFinder = class {
  constructor(open, changes) {
    this.open = open;
    this.changes = changes;
    for (const { from, to } of changes) {
      if (from === void 0 || to === void 0) continue;
      this.headPaths.set(from, to);
      this.basePaths.set(to, from);
    }
  }
  open;
  changes;
  queue = [];
  queued = /* @__PURE__ */ new Set();
  followedUp = /* @__PURE__ */ new Set();
  openedSlots = /* @__PURE__ */ new Set();
  functions = /* @__PURE__ */ new Map();
  headPaths = /* @__PURE__ */ new Map();
  basePaths = /* @__PURE__ */ new Map();
  /** `letIn` are the files that only one side builds. */
  find(letIn) {
    for (const change of [...this.changes, ...letIn.map((path) => ({ from: path, to: path }))]) {
      const { base, head } = editedEntities(this.open(), change);
      for (const entity of base) this.add(entity, "edited", true);
      for (const entity of head) this.add(entity, "edited");
    }
    for (const item of this.queue) this.visit(item);
    const reach = /* @__PURE__ */ new Map();
    for (const [file, names] of this.functions) for (const name of names) addTo(reach, file, name);
    return reach;
  }
  add(entity, reason, isAtBase = false, minorCalls = 0) {
    const { file: path, name, kind } = entity;
    const file = isAtBase ? this.headPaths.get(path) ?? path : path;
    const key = `${reason} ${minorCalls > 0} ${file} ${name}`;
    if (kind === "struct" || kind === "typedef" || isExport(entity) || this.queued.has(key)) return;
    this.queued.add(key);
    this.queue.push({ file, name, reason, minorCalls });
  }
  visit(item) {
    const { file, name, reason, minorCalls } = item;
    const sides = this.open();
    const named = (code, path) => {
      const { outline } = code?.program.build.file(path) ?? {};
      const all2 = code?.program.build.file(path).named(name) ?? [];
      const found = all2.length > 0 ? all2 : outline?.entities.filter((entity) => entity.name === name) ?? [];
      return found.filter((entity) => code?.program.build.isLive(entity) && (found.length === 1 || !isMarker(entity)));
    };
    const [before, after2] = [named(sides.base, this.basePaths.get(file) ?? file), named(sides.head, file)];
    const versions = [
      { code: sides.head, entities: after2, isAtBase: false },
      ...sides.base ? [{ code: sides.base, entities: before, isAtBase: true }] : []
    ];
    if (reason === "named") {
      const isAsBefore = before.length > 0 && waysInto(sides.base, before) === waysInto(sides.head, after2);
      for (const entity of isAsBefore ? [] : after2) this.add(entity, "entered");
      return;
    }
    const all = [...before, ...after2];
    if (all.some(({ kind }) => kind === "function"))
      (this.functions.get(file) ?? this.functions.set(file, /* @__PURE__ */ new Set()).get(file))?.add(name);
    const isCalled = ({ code, entities }) => entities.every(
      (entity) => entity.kind === "function" || entity.kind === "macro" && !code.program.isExpanded(entity)
    );
    if (reason === "edited")
      for (const { code, entities, isAtBase } of versions) this.addWhatItSetsUp(code, entities, isAtBase);
    if (!versions.every(isCalled)) {
      if (reason !== "edited" || isNeutralEdit(sides, before, after2)) return;
      for (const { code, entities, isAtBase } of versions) {
        for (const entity of entities.filter(({ kind }) => kind !== "invocation")) {
          for (const user of code.uses.naming(entity)) this.add(user, "edited", isAtBase);
        }
      }
      return;
    }
    this.addNewlyAtomicSlots(sides, before, after2, reason);
    if (reason === "entered")
      for (const { body } of after2.flatMap((entity) => indirectCallers(sides.head, entity)))
        this.add(body.entity, "calls");
    if (reason === "entered" || this.followedUp.has(`${file} ${name}`)) return;
    const mayDependOnCaller = reason === "edited" && after2.some((entity) => sides.head.summaries.testsArguments(entity));
    const degree = difference(behaviourOf(sides.base, before), behaviourOf(sides.head, after2), mayDependOnCaller);
    if (degree === "none" || degree === "minor" && minorCalls >= MINOR.calls) return;
    if (degree !== "minor") this.followedUp.add(`${file} ${name}`);
    for (const { code, entities, isAtBase } of versions) {
      if (isAtBase && after2.length > 0) continue;
      for (const entity of entities) {
        const callers = code.uses.callers(entity, degree === "minor" ? atMost(MINOR.files) : void 0);
        for (const { body } of [...callers, ...indirectCallers(code, entity)])
          this.add(body.entity, "calls", isAtBase, degree === "minor" ? minorCalls + 1 : 0);
      }
    }
  }
  /** The functions whose addresses some code takes, and the users of the timers, sequence counters and regmaps that it sets up. */
  addWhatItSetsUp({ program, uses }, entities, isAtBase) {
    for (const body of entities.filter(({ kind }) => kind !== "enumerator" && kind !== "constant").map((entity) => program.body(entity))) {
      const functionsNamed = (value) => value.kind === "name" && /^[a-z_]/.test(value.name) && !body.locals.has(value.name) ? program.linker.link(value.name, body.entity.file).filter(({ kind }) => kind === "function") : [];
      transfersIn(
        body,
        (value) => functionsNamed(value).map((entity) => this.add(entity, "named", isAtBase)).length > 0
      );
      const objects = body.nodes.flatMap(({ kind, call, target, value }) => {
        if (kind === "call" && call && SETS_UP_OBJECT.test(calledName(call) ?? "")) return call.values[0] ?? [];
        return value?.kind === "call" && MAKES_REGMAP.test(calledName(value) ?? "") ? target ?? [] : [];
      });
      for (const slot of objects.flatMap((object) => program.types.slotOf(object, body) ?? [])) {
        for (const load of uses.slotLoads(slot)) this.add(load.body.entity, "calls", isAtBase);
      }
    }
  }
  addNewlyAtomicSlots({ base, head }, before, after2, reason) {
    const onlyAtHead = (find2) => {
      const now = find2(head, after2);
      const was = base && now.size > 0 ? find2(base, before) : void 0;
      return [...now.values()].filter(({ key }) => !was?.has(key));
    };
    const isAtomic = (code, entities) => entities.some((entity) => reason === "entered" ? code?.contexts.asCallback(entity) : code?.contexts.of(entity));
    const slots = reason === "entered" ? [] : onlyAtHead(slotsInSections);
    const below = reason === "entered" ? [...slotsBelow(head, after2).values()] : reason === "edited" ? onlyAtHead(slotsBelow) : [];
    if (below.length > 0 && isAtomic(head, after2) && (reason !== "entered" || !isAtomic(base, before)))
      slots.push(...below);
    for (const slot of slots.filter(({ key }) => !this.openedSlots.has(key))) {
      this.openedSlots.add(slot.key);
      if (!head.contexts.isNewlyAtomic(slot, base?.contexts)) continue;
      for (const store of head.uses.slotStores(slot))
        for (const member of head.uses.functionsStored(store)) this.add(member, "entered");
    }
  }
};

// src/run/workers/search-tasks.ts
var advised2 = (code, found) => ({ ...found, results: withFixes(code, found.results) });
function scanFiles(workspace, { sides: [side], files, scope }) {
  const paths = files?.filter((path) => isCompiled(workspace.code(side), path)) ?? portSources(workspace.code(side));
  const own = new Set(paths);
  const isInScope = (file) => scope ? liesIn(scope, file) : own.has(file);
  const passesScope = ({ at, trace = [] }) => [at, ...trace].some(({ file }) => isInScope(file));
  workspace.code(side).program.build.tree.prefetch(paths);
  const parts = paths.flatMap((path) => {
    workspace.trim();
    const code = workspace.code(side);
    const functions = functionsIn(code, path);
    const callers = scope?.includes(".") ? [] : functions.flatMap((entity) => enteredFrom(code, entity, isInScope));
    const outside = advised2(code, searchFunctions(code, new Set(callers), RULES)).results;
    return [
      advised2(code, searchFunctions(code, functions, RULES)),
      {
        results: outside.map((result) => ({ ...result, faults: result.faults.filter(passesScope) })),
        unparsed: damageIn(code, path),
        searched: { files: 1, functions: functions.length }
      }
    ];
  });
  return joinParts(parts);
}
function searchChange(workspace, { sides, changes, hasBase }) {
  const sidesNow = () => ({
    head: workspace.code(sides[0]),
    base: hasBase ? workspace.code(sides[1]) : void 0
  });
  const open = () => (workspace.trim(), sidesNow());
  const letIn = new Set(filesLetInOrOut(open(), changes));
  const reach = new ReachFinder(open, changes).find([...letIn]);
  const changed = new Map(
    changes.map((change) => [nameOf(change), change]).filter(([path]) => isCSource(path))
  );
  const earlierPaths = sides.map((side) => new Map(side.changes?.map(({ from, to }) => [to, from])));
  const parts = sides.map(() => []);
  for (const file of [.../* @__PURE__ */ new Set([...changed.keys(), ...letIn, ...reach.keys()])].sort()) {
    workspace.trim();
    const searchSide = (position, isWanted, withMargin = false) => {
      const own = workspace.code(sides[position]);
      const code = withMargin ? { ...own, sleeps: own.sleeps.withMargin } : own;
      const path = earlierPaths[position]?.get(file) ?? file;
      const isLeftOut = letIn.has(file) && !isPartOfKernel(code, path);
      const atBase = hasBase && position === 0 ? namesakesIn(workspace.code(sides[1]), earlierPaths[1]?.get(file) ?? file) : void 0;
      const found = searchFunctions(code, isLeftOut ? [] : functionsIn(code, path).filter(isWanted), RULES, atBase);
      const unparsed = changed.has(file) ? damageIn(code, path) : [];
      return joinParts([position === 0 ? advised2(code, found) : found, { results: [], unparsed }]);
    };
    const search = (isWanted) => {
      const head = searchSide(0, isWanted);
      const hasWeak = head.results.some(({ faults }) => faults.some(({ confidence }) => confidence === "weak"));
      return sides.map((_side, position) => position === 0 ? head : searchSide(position, isWanted, hasWeak));
    };
    const names = new Set(reach.get(file));
    const reached = search(({ name }) => names.has(name));
    const hasFault = reached.some(({ results }) => results.some(({ faults }) => faults.length > 0));
    const change = changed.get(file);
    const isWhole = letIn.has(file) || change !== void 0 && (hasFault || !editsOnlyBodies(sidesNow(), change));
    const rest = isWhole ? search(({ name }) => !names.has(name)) : [];
    parts.forEach(
      (own, position) => own.push(...[reached[position], rest[position]].filter((part) => part !== void 0))
    );
  }
  return parts.map(joinParts);
}

// src/run/workers/tasks.ts
var COUNTER = { taken: 0, done: 1, collecting: 2 };
var teamOf = (threads) => ({
  threads,
  counters: new Int32Array(new SharedArrayBuffer(Object.keys(COUNTER).length * Int32Array.BYTES_PER_ELEMENT))
});

// src/run/workers/workspace.ts
var MAX_BYTES = 22e8;
var BYTES_PER_THREAD = 28e7;
var HEAP_SHARE = 0.4;
var KEPT_SHARE = 0.4;
var FULL_SHARE = 0.8;
var keyOf = ({ tree, arch }) => `${tree} ${arch}`;
var Workspace = class {
  constructor(job, trees) {
    this.job = job;
    this.trees = trees;
    this.limit = Math.min(MAX_BYTES / job.threads - BYTES_PER_THREAD, heapLimit() * HEAP_SHARE);
  }
  job;
  trees;
  files = new FileCache();
  configs = /* @__PURE__ */ new Map();
  codes = /* @__PURE__ */ new Map();
  slots = /* @__PURE__ */ new Map();
  /** The bytes that have been let go since the last collection. */
  freed = 0;
  /** Of the latest task. */
  sides = [];
  limit;
  /** An estimate of the memory in use. */
  get bytes() {
    return [...this.codes.values()].reduce((sum, { summaries }) => sum + summaries.bytes, this.files.bytes);
  }
  /** Lets go of the architectures and trees that a new task does not need. */
  turnTo({ kind, sides }) {
    const before = this.bytes;
    for (const { tree, arch } of this.sides) {
      if (kind === "scan" && sides[0].tree !== tree) this.leave(arch, () => true);
      else if (sides.every((side) => side.arch !== arch)) this.leave(arch, (path) => path.startsWith(`arch/${arch}/`));
    }
    this.sides = sides;
    const needed = sides.map(keyOf);
    for (const key of [...this.codes.keys()].slice(2).filter((other) => !needed.includes(other)))
      for (const known3 of [this.codes, this.configs, this.slots]) known3.delete(key);
    this.freed += before - this.bytes;
  }
  /** Entities from earlier calls of `code` must not be used after this. */
  trim() {
    const { limit, bytes, job } = this;
    if (bytes + this.freed < limit) return;
    if (bytes > limit * FULL_SHARE) {
      this.files.shrinkTo(limit * KEPT_SHARE);
      this.codes.clear();
      this.freed += bytes - this.bytes;
    }
    if (Atomics.exchange(job.counters, COUNTER.collecting, 1) === 1) return;
    collectGarbage();
    Atomics.store(job.counters, COUNTER.collecting, 0);
    this.freed = 0;
  }
  code({ tree, arch }) {
    const key = keyOf({ tree, arch });
    const view = this.trees[tree];
    const kconfig = remember(this.configs, key, () => loadArchConfig(view, arch, this.job.settings));
    return remember(
      this.codes,
      key,
      () => this.codeIn(view, kconfig, tree, { slots: remember(this.slots, key, () => new SlotMemory()) })
    );
  }
  /** A new analysis of another view of one of the trees. */
  codeIn(view, kconfig, tree, records = {}) {
    const { settings, indexes } = this.job;
    return createCode({
      tree: view,
      kconfig,
      index: indexes[tree],
      files: this.files,
      settings,
      ...records
    });
  }
  leave(arch, isDone) {
    for (const known3 of [this.codes, this.configs, this.slots]) known3.clear();
    this.files.forget(isDone);
    forgetContents(isDone);
    forgetSpaces(arch);
  }
};

// src/run/workers/take-share.ts
function runTask(workspace, task) {
  workspace.turnTo(task);
  if (task.kind === "scan") return [scanFiles(workspace, task)];
  if (task.kind === "change") return searchChange(workspace, task);
  const parts = [];
  for (const side of task.sides.toReversed()) parts.unshift(analysePort(workspace, side));
  return parts;
}
function takeShare(job, trees, onDone) {
  const share = /* @__PURE__ */ new Map();
  const workspace = new Workspace(job, trees);
  for (let position, task; task = job.tasks[position = Atomics.add(job.counters, COUNTER.taken, 1)]; ) {
    if (task.staysInThread) continue;
    do {
      share.set(position, detached(runTask(workspace, task)));
      Atomics.add(job.counters, COUNTER.done, 1);
      onDone?.();
    } while ((task = job.tasks[++position])?.staysInThread);
  }
  return share;
}

export {
  byFile,
  editedTexts,
  overlap,
  fromSuggestion,
  withSearch,
  programVersion,
  joinParts,
  Refusal,
  propose,
  asPromised,
  supportsRt,
  COUNTER,
  teamOf,
  FileCache,
  Workspace,
  takeShare
};
