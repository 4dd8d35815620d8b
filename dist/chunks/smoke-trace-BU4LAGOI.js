import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  frameIn,
  isInterruptVector,
  isReporting
} from "./chunk-S67PDIRJ.js";
import {
  indexOf
} from "./chunk-X3AJLTSP.js";
import "./chunk-DCYXTQLR.js";
import {
  FileCache
} from "./chunk-IUOYQWMM.js";
import {
  loadArchConfig
} from "./chunk-OUBYRZ3H.js";
import "./chunk-6LQRH6R6.js";
import {
  HOLDS,
  SLEEPS,
  bodyTokens,
  createCode,
  filesWith,
  format,
  holdTrace,
  isMacro,
  spellCall,
  writtenSteps
} from "./chunk-ZOAHFEHX.js";
import {
  cacheDirOf,
  chosenArches
} from "./chunk-IR6CB3WG.js";
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import "./chunk-A3PM53MF.js";
import {
  CONTEXTS,
  ENTRY_STATE,
  Role,
  applyExit,
  atomicHolds,
  expandBraces,
  isAtomic,
  kindOf
} from "./chunk-Y5ZUS2EX.js";
import "./chunk-MQIUTVHI.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-7FXCEZQM.js";
import {
  listSome
} from "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import {
  kernelVersion
} from "./chunk-MGLWJNJ6.js";
import {
  archOf,
  isPublicHeader
} from "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import {
  remember
} from "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/port/stack/links.ts
var COSTS = {
  macro: 1,
  inlined: 2,
  /** A function of another file leaves no frame if it ends in a jump to its callee. */
  tailCall: 3,
  /** Otherwise it takes link-time optimisation, or a trimmed log. */
  missingFrame: 7,
  /** A call through a pointer that is not known to hold the function. */
  anyPointer: 5
};
var MAX_COST = 16;
var SLACK = 5;
var MAX_VISITS = 300;
var MAX_NAMESAKES = 60;
var GENERATED = /^_+(?:[a-z\d]+_)?(?=(?:compat_)?sys_)|^_+/;
var SYSCALL_DEFINERS = expandBraces("{,COMPAT_}SYSCALL_DEFINE{0,1,2,3,4,5,6}");
var CHECKS = [
  [
    /^(?:debug_smp_processor_id|__this_cpu_preempt_check|check_preemption_disabled)$/,
    ({ callee }) => /^(?:smp_processor_id|this_cpu_ptr|__this_cpu_\w+)$/.test(callee.name)
  ],
  [/^(?:__warn(?:_printk)?|warn_slowpath_\w+)$/, ({ callee }) => callee.name.includes("WARN")],
  [/^_+might_(?:resched|sleep)$/, ({ callee }) => callee.name === "might_sleep" || callee.name === "cond_resched"]
];
var firstFew = (paths) => paths.slice(0, 24);
var endsBody = ({ next: [only, other] }, jumps = 0) => !only || !other && (only.kind === "return" || only.kind === "jump" && jumps < 8 && endsBody(only, jumps + 1));
var Links = class {
  constructor(code) {
    this.code = code;
  }
  code;
  definitions = /* @__PURE__ */ new Map();
  sites = /* @__PURE__ */ new Map();
  links = /* @__PURE__ */ new Map();
  stored = /* @__PURE__ */ new Map();
  assemblyWords;
  /** The C functions that a frame's name can stand for. */
  functionsCalled(name) {
    return remember(this.definitions, name, () => {
      const own = this.defined(name);
      const written = name.replace(GENERATED, "");
      if (own.length > 0 || written === name) return own;
      return this.defined(written).filter(
        ({ text, start, bodyStart }) => /[A-Z]{3}\w*\(/.test(text.slice(start, bodyStart))
      );
    });
  }
  /** A function as it is entered by a call, with that call's constant arguments. */
  entered(entity, by) {
    const { summaries } = this.code;
    return summaries.of(entity, by ? summaries.argumentsFor(entity, by.call, by.valueOf) : []);
  }
  /** Unlike a summary's own list, this has the calls on the way to a panic too. */
  callsIn(summary) {
    const { program, summaries } = this.code;
    const { body } = summary;
    return remember(
      this.sites,
      summary,
      () => body.nodes.flatMap((node) => {
        const { kind, call } = node;
        if (kind !== "call" || !call) return [];
        const callee = program.callee(call, body);
        return summary.sitesAt(node).map((site) => Object.assign(site, { body, call, callee, primitive: summaries.primitive(callee) }));
      })
    );
  }
  /** The ways from a function to a call of `name`. */
  from(summary, name) {
    const known = remember(this.links, summary, () => /* @__PURE__ */ new Map());
    return remember(known, name, () => this.search(summary, name));
  }
  /** Whether the architecture's entry code has a name. */
  isInAssembly(name) {
    const { assembly, tree } = this.code;
    this.assemblyWords ??= new Set(assembly.entryFiles().flatMap((file) => tree.read(file)?.match(/\w+/g) ?? []));
    return this.assemblyWords.has(name);
  }
  defined(name) {
    const { build, linker } = this.code.program;
    const isFunction = (entity) => entity.kind === "function" && build.isLive(entity);
    const shared = linker.link(name, "").filter(isFunction);
    if (shared.length > 0) return shared;
    const naming = (word) => build.filesWith(word, Role.definition, Role.call, Role.reference);
    const [, call] = /^(?:compat_)?sys_(\w+)/.exec(name) ?? [];
    const definers = new Set(call === void 0 ? [] : SYSCALL_DEFINERS.flatMap(naming));
    const paths = [...naming(name), ...call === void 0 ? [] : naming(call).filter((path) => definers.has(path))];
    const isRoutine = this.isInAssembly(name) && call === void 0;
    return [...new Set(paths)].filter((path) => (!isRoutine || archOf(path) !== void 0) && build.isBuilt(path)).slice(0, MAX_NAMESAKES).flatMap((path) => build.file(path).named(name).filter(isFunction));
  }
  search(root, name) {
    const queues = Array.from({ length: MAX_COST + 1 }, () => []);
    queues[0]?.push({ open: () => root, steps: [], needsTailCall: false });
    const links = [];
    let [visits, limit] = [0, MAX_COST];
    for (const [reached, queue] of queues.entries()) {
      for (const { open, steps: outer, needsTailCall } of queue) {
        if (reached > limit || visits++ > MAX_VISITS) return links;
        for (const site of this.callsIn(open())) {
          const steps = [...outer, site];
          const isFrameMissing = needsTailCall && !endsBody(site.node);
          const cost = reached + (isFrameMissing ? COSTS.missingFrame : 0);
          const arrivals = this.arrivals(site, name).map((link) => ({ ...link, steps, cost: cost + link.cost }));
          links.push(...arrivals);
          limit = Math.min(limit, ...arrivals.map((link) => link.cost + SLACK));
          for (const target of arrivals.length > 0 || site.primitive?.fatal ? [] : this.targetsOf(site)) {
            if (steps.some(({ body }) => body.entity === target)) continue;
            const isInlined = isMacro(target) || target.isStatic || target.file === root.body.entity.file;
            const own = isMacro(target) ? COSTS.macro : isInlined ? COSTS.inlined : COSTS.tailCall;
            queues[cost + own]?.push({
              open: () => this.entered(target, site),
              steps,
              needsTailCall: !isInlined || needsTailCall && !isFrameMissing
            });
          }
        }
      }
    }
    return links;
  }
  /** A stack goes on inside the primitives, so their definitions are read too. */
  targetsOf({ callee, primitive, body }) {
    if (!primitive) return callee.targets;
    const definitions = (name, aliases) => this.code.program.linker.link(name, body.entity.file).flatMap((entity) => {
      if (entity.kind === "function" || entity.kind === "macro") return entity;
      const [alias, more] = entity.kind === "constant" && aliases < 4 ? bodyTokens(entity) : [];
      return alias && !more ? definitions(alias.text, aliases + 1) : [];
    });
    return definitions(callee.name, 0);
  }
  /** How a call can itself enter the function `name`. */
  arrivals(site, name) {
    const { callee, primitive } = site;
    if (callee.pointer) return this.throughPointer(site, name);
    const named = this.targetsOf(site).filter((target) => target.kind === "function" && target.name === name);
    if (named.length > 0) return named.map((target) => ({ target, cost: 0 }));
    const isChecked = primitive !== void 0 && CHECKS.some(([check, reaches]) => check.test(name) && reaches(site));
    return callee.name === name || isChecked ? [{ target: this.functionsCalled(name)[0], cost: 0 }] : [];
  }
  throughPointer({ callee, body, call }, name) {
    const { program, destinations, uses } = this.code;
    if (isMacro(body.entity) && callee.pointer?.kind === "name") return [];
    const candidates = this.functionsCalled(name);
    if (candidates.length === 0) return [{ cost: COSTS.anyPointer }];
    const slot = program.slotCalled(callee, body);
    return candidates.flatMap((target) => {
      if (/^(?:compat_)?sys_/.test(target.name)) return { target, cost: COSTS.anyPointer };
      if (program.body(target).parameters.filter((one) => one.name).length !== call.values.length) return [];
      const isHeld = destinations.of(target).some(
        (to) => to.kind === "slot" ? to.slot.key === slot?.key : to.kind === "call" && to.steps.at(-1)?.call === call
      );
      if (isHeld) return { target, cost: 0 };
      const mayBeStored = remember(
        this.stored,
        target,
        () => uses.addressTaken(target, firstFew).length > 0 || uses.callers(target, firstFew).length === 0
      );
      return mayBeStored ? { target, cost: COSTS.anyPointer } : [];
    });
  }
};

// src/port/stack/match.ts
var COSTS2 = { gap: 30, staleFrame: 12, wrongContext: 4.5, clue: -10 };
var MAX_CHAINS = 64;
var after = (state, steps) => steps.reduce((outer, site) => applyExit(outer, site.state, site), state);
var isAtomic2 = (state) => atomicHolds(state).length > 0;
function unlikeliness({ steps }, progress) {
  const [first] = steps;
  const tests = steps.reduce((sum, { weight }) => sum + weight.cost, 0);
  const distance = first && progress !== void 0 ? Math.abs(first.node.id / first.body.nodes.length - progress) : 0;
  return 0.15 * Math.min(tests, 3) + 0.5 * Math.min(distance, 1);
}
var Matcher = class {
  constructor(links, frames, clues) {
    this.links = links;
    this.frames = frames;
    this.clues = clues;
    this.chains = frames.map(() => /* @__PURE__ */ new Map());
  }
  links;
  frames;
  clues;
  /** By frame, the chains that end there: the cheapest for each function and state. */
  chains;
  best() {
    this.jump({ frames: [], cost: 0 }, 0, 0);
    for (let position = 0; position < this.frames.length - 1; position++)
      for (const chain of this.endingAt(position).slice(0, MAX_CHAINS)) this.extend(chain, position);
    const total = ({ frames, cost }) => {
      const isWrong = this.clues.isAtomic === !isAtomic2(frames.at(-1)?.state ?? ENTRY_STATE);
      return cost + (isWrong ? COSTS2.wrongContext : 0);
    };
    return this.endingAt(this.frames.length - 1).sort((one, other) => total(one) - total(other))[0]?.frames ?? [];
  }
  endingAt(position) {
    const all = [...this.chains[position]?.values() ?? []].flatMap((byState) => [...byState.values()]);
    return all.sort((one, other) => one.cost - other.cost);
  }
  add({ frames, cost }, position, frame, more) {
    const byEntity = this.chains[position];
    const byState = remember(byEntity, frame.entity, () => /* @__PURE__ */ new Map());
    const known = byState.get(frame.state.key);
    if (!known || cost + more < known.cost)
      byState.set(frame.state.key, { frames: [...frames, frame], cost: cost + more });
  }
  /** Goes on at a frame to which no call is known. */
  jump(chain, position, cost) {
    const name = this.frames[position]?.function ?? "";
    const state = chain.frames.at(-1)?.state ?? ENTRY_STATE;
    const entities = this.links.functionsCalled(name);
    for (const entity of entities.length > 0 ? entities : [void 0])
      this.add(chain, position, { name, entity, rivals: [], state }, cost);
  }
  extend(chain, position) {
    const next = position + 1;
    if (this.follow(chain, position, next)) return;
    this.jump(chain, next, COSTS2.gap);
    const cost = chain.cost + COSTS2.staleFrame;
    const { entity, steps } = chain.frames.at(-1);
    if (entity && steps) this.follow({ frames: chain.frames.slice(0, -1), cost }, position - 1, next);
    const isC = this.links.functionsCalled(this.frames[next]?.function ?? "").length > 0;
    if (isC && next + 1 < this.frames.length) this.follow({ ...chain, cost }, position, next + 1);
  }
  /** Adds the chains that go on by calls to the frame at `to`, and tells whether there are any. */
  follow(chain, from, to) {
    const { entity, steps, state } = chain.frames.at(-1);
    const name = this.frames[to]?.function ?? "";
    if (!entity) return false;
    if (this.links.functionsCalled(name).includes(entity)) {
      this.add(chain, to, { name, entity, steps: [], rivals: [], state }, 0);
      return true;
    }
    const found = this.links.from(this.links.entered(entity, steps?.at(-1)), name).map((link) => ({
      ...link,
      cost: link.cost + (link.steps.some(this.clues.names) ? COSTS2.clue : 0),
      state: after(state, link.steps)
    }));
    for (const link of found) {
      const fits = (other) => other.target === link.target && other.cost <= link.cost && (this.clues.isAtomic === void 0 || isAtomic2(other.state) === isAtomic2(link.state));
      const rivals = found.filter(fits).flatMap((other) => {
        const fork = link.steps.findIndex(({ call }, depth) => other.steps[depth]?.call !== call);
        const [of, site] = [link.steps[fork], other.steps[fork]];
        return of && site ? { of, site } : [];
      });
      const frame = { name, entity: link.target, steps: link.steps, rivals, state: link.state };
      this.add(chain, to, frame, link.cost + unlikeliness(link, this.frames[from]?.progress));
    }
    return found.length > 0;
  }
};
var matchStack = (links, frames, clues) => frames.length > 0 ? new Matcher(links, frames, clues).best() : [];

// src/boot/trace/atomic-cause.ts
var TASK_START = /ret_from_(?:fork|kernel_thread)|^kthread$|syscall|(?:^|_)sys_|^el0_svc/i;
function fromHolds(code, frames, holds) {
  const written = holds.filter(
    ({ steps }, position) => holds.findIndex((other) => other.steps[1]?.call === steps[1]?.call) === position
  );
  return written.map(({ kind, steps: [before, ...steps] }) => ({
    frame: frames.findIndex((frame) => frame.steps?.some((step) => step === before)) - 1,
    trace: holdTrace(code, { kind, steps }),
    before,
    does: HOLDS[kind].note
  }));
}
function fromRole({ contexts, program }, frames) {
  for (const [frame, { entity }] of frames.entries()) {
    const roles = entity ? contexts.rolesOf(entity) : [];
    const role = roles.find(({ context }) => isAtomic(CONTEXTS[context]));
    if (!entity || !role) continue;
    const at = role.origin ? program.placeOf(role.origin.body.entity, role.origin.node.at) : program.placeOf(entity);
    const does = role.origin ? `makes ${entity.name}() ${role.role}` : `is ${role.role}`;
    return [{ frame, trace: [{ ...at, note: does }], does }];
  }
  return [];
}
function fromRecord(code, links, name, kinds) {
  const [entity, namesake] = name === void 0 ? [] : links.functionsCalled(name);
  if (!entity || namesake || code.program.isPrimitive(entity.name) || /^preempt_count_/.test(entity.name)) return [];
  const switches = links.callsIn(code.summaries.of(entity)).flatMap(
    (site) => (site.primitive?.effects ?? []).map(kindOf).filter(({ kind, takes }) => takes && kinds.includes(kind)).map(({ kind }) => ({ site, kind }))
  );
  const [first] = switches;
  if (!first || switches.some(({ site }) => site.call !== first.site.call)) return [];
  const does = `${HOLDS[first.kind].note}, as the kernel recorded`;
  return [{ frame: -1, trace: [{ ...code.program.placeOfStep(first.site), note: does }], does }];
}
function fromEntry({ program }, frames, foreign) {
  const frame = frames.findLastIndex(({ entity, steps }) => entity && !steps);
  const [caller, handler] = [frames[frame - 1], frames[frame]?.entity];
  const onward = frames.slice(Math.max(0, frame - 1));
  const enables = ({ steps = [] }) => steps.some(({ state }) => state.irqs === "on");
  const isInDoubt = (one) => enables(one) || TASK_START.test(one.name) || foreign.includes(one.name);
  if (!handler || !caller || caller.entity || onward.some(isInDoubt)) return [];
  const does = `is entered from ${caller.name} with interrupts off, and nothing on the way enables them`;
  return [{ frame, trace: [{ ...program.placeOf(handler), note: does }], does }];
}
function atomicCauses(code, links, frames, { irqsOff, preemptOff, irqsOffBy, preemptOffBy }, foreign) {
  const state = frames.at(-1)?.state;
  const holds = (state ? atomicHolds(state) : []).filter(
    ({ kind }) => (kind === "irqs" ? irqsOff : preemptOff) ?? true
  );
  const held = fromHolds(code, frames, holds).sort((one, other) => one.frame - other.frame);
  const interrupt = held.findLastIndex(({ does }) => does === HOLDS.hardirq.note);
  if (interrupt >= 0) return held.slice(interrupt);
  const lacksIrqs = irqsOff === true && holds.every(({ kind }) => kind !== "irqs");
  const lacksPreempt = preemptOff === true && holds.every(({ kind }) => kind === "irqs");
  const role = held.length === 0 || lacksIrqs || lacksPreempt ? fromRole(code, frames) : [];
  if (role.length > 0) return [...role, ...held];
  const entry = (irqsOff === false ? [] : fromEntry(code, frames, foreign)).filter(
    ({ frame }) => lacksIrqs || held.length === 0 || frames.slice(frame - 1, frame + 1).some(({ name }) => name === irqsOffBy)
  );
  const masked = [...lacksIrqs ? fromRecord(code, links, irqsOffBy, ["irqs"]) : [], ...entry];
  const leaked = lacksPreempt ? fromRecord(code, links, preemptOffBy, ["preempt", "raw-lock"]) : [];
  return [...masked.slice(0, 1), ...leaked, ...held];
}

// src/boot/trace/clues.ts
var PLACE = /(?<![\w./+-])(?:\.\/)?([\w./+-]+\.[chS]):(\d+)/g;
var WRONG_WAIT = /Invalid wait context|inconsistent lock state/i;
function cluesOf({ rule, console: text = "" }) {
  const flag = (name) => {
    const value = new RegExp(`${name}\\(\\): ?(\\d+)`).exec(text)?.[1];
    return value === void 0 ? void 0 : value !== "0";
  };
  const recorded = (pattern) => frameIn(pattern.exec(text)?.[1] ?? "")?.function;
  const [first = ""] = text.split("\n");
  const [[, file, line] = []] = first.matchAll(PLACE);
  const isScheduling = /scheduling while atomic/i.test(first);
  const isPreemptible = rule === "boot-preemptible-per-cpu" ? false : void 0;
  return {
    isSleep: rule === "boot-sleep-in-atomic" || isScheduling || WRONG_WAIT.test(first),
    irqsOff: flag("irqs_disabled") ?? isPreemptible,
    preemptOff: isScheduling || (flag("in_atomic") ?? isPreemptible),
    irqsOffBy: recorded(/hardirqs last disabled at(.*)/),
    preemptOffBy: recorded(/Preemption disabled at:\s*(.*)/),
    header: file === void 0 ? void 0 : { file, line: Number(line) },
    places: new Set([...text.matchAll(PLACE)].map(([, path, number]) => `${path}:${number}`)),
    locks: new Set([...text.matchAll(/(\w+)\)?(?:#\d+|\/\d+)*\)\{[.+?-]{4}\}/g)].map(([, name = ""]) => name))
  };
}
var isSame = (one, other) => one.symbol === other?.symbol && one.offset === other.offset;
function framesToTrace({ frames }) {
  const isSuspect = (frame) => !isReporting(frame.function);
  const suspects = frames.filter(isSuspect);
  const culprit = suspects.find((frame, position) => !isSame(frame, suspects[position + 1]));
  let inner = culprit ? frames.indexOf(culprit) : frames.length;
  while (inner > 0 && frames[--inner]?.function.includes("sig")) ;
  return culprit ? frames.slice(inner).reverse() : [];
}

// src/boot/trace/trace-splat.ts
var MAX_FRAMES = 64;
var where = ({ file, line }) => `${file}:${line}`;
var isLockOrHeader = ({ file }) => file.startsWith("kernel/locking/") || isPublicHeader(file);
var spell = (names) => listSome([...new Set(names)].map(spellCall));
function unexplained(frames, causes, { isSleep, irqsOff, preemptOff }) {
  if (!isSleep || causes.length > 0 || frames.every(({ entity, name }) => !entity || isReporting(name)))
    return void 0;
  return irqsOff === false && preemptOff === false ? "Interrupts and preemption were on, so the cause is a read-side section of RCU, or a section that may not block." : "No call on the stack is seen to make the code atomic: a frame is missing, a function that has returned left a section open, or the kernel was built from other source.";
}
var SplatTracer = class {
  constructor(code) {
    this.code = code;
    this.links = new Links(code);
  }
  code;
  links;
  /** The same fault with its places. The path's notes tell what was found, and the message what the stack does not explain. */
  trace(fault) {
    const printed = framesToTrace(fault).slice(-MAX_FRAMES);
    const clues = cluesOf(fault);
    if (printed.length === 0) return fault;
    const foreign = this.foreignNames(printed);
    const frames = this.match(printed, clues, foreign);
    const causes = clues.isSleep ? atomicCauses(this.code, this.links, frames, clues, foreign) : [];
    const entry = frames.findLastIndex(
      ({ entity, steps, name }) => !entity && !steps && !foreign.includes(name) && !isReporting(name)
    );
    const start = causes.length > 0 ? Math.min(...causes.map(({ frame }) => frame)) : entry;
    const shown = frames.slice(Math.max(0, start));
    const trace = this.path(shown, causes, clues);
    const shortfall = this.missing(shown, foreign) ?? unexplained(frames, causes, clues);
    return {
      ...fault,
      message: shortfall ? `${fault.message}. ${shortfall}` : fault.message,
      places: this.placeOf(frames, trace, causes),
      trace
    };
  }
  /** Where the finding stands. It has a line only if no other fits the log. */
  placeOf(frames, trace, causes) {
    const position = frames.findLastIndex(({ name: name2 }) => !isReporting(name2));
    const { entity: culprit } = frames[position] ?? {};
    if (!culprit) return [];
    const isSuspect = (place2) => !isReporting(place2.function ?? "") && !causes.some((cause) => cause.trace.includes(place2));
    const places = trace.filter(isSuspect);
    const place = places.findLast(({ file: file2 }) => !isPublicHeader(file2)) ?? places.at(-1);
    if (!place) return [];
    const onward = frames[position + 1];
    const steps = onward?.steps ?? [];
    const placeOfStep = (site) => this.code.program.placeOfStep(site);
    const depth = steps.findIndex((site) => where(placeOfStep(site)) === where(place));
    const isInDoubt = (site, level) => site.callee.pointer !== void 0 || this.rivalsOf(site, onward).some(({ callee }) => level === depth || callee.name !== site.callee.name);
    const doubtful = steps.slice(0, depth + 1).find(isInDoubt);
    const { file, function: name } = doubtful ? placeOfStep(doubtful) : place;
    return [doubtful ? { file, line: 0, function: name } : place];
  }
  /** The calls on other lines that fit the log as well. */
  rivalsOf(site, frame) {
    const lineOf = (one) => this.code.program.placeOfStep(one).line;
    return (frame?.rivals ?? []).flatMap(
      (rival) => rival.of === site && lineOf(rival.site) !== lineOf(site) ? rival.site : []
    );
  }
  match(printed, { isSleep, irqsOff, preemptOff, places, locks }, foreign) {
    const names = (site) => {
      const [lock] = site.primitive?.sleeps ? site.call.values : [];
      const isNamedLock = lock !== void 0 && locks.has(/\w*$/.exec(format(lock))?.[0] ?? "");
      return isNamedLock || places.size > 0 && places.has(where(this.code.program.placeOfStep(site)));
    };
    const isOpen = foreign.length > 0;
    const isAtomic3 = isOpen ? void 0 : irqsOff === false && preemptOff === false ? false : isSleep || void 0;
    const frames = printed.map(({ function: name, symbol, offset, size }) => ({
      function: name,
      // A part of a function that the compiler has split off has offsets of its own.
      progress: size > 0 && !/\.(?:part|cold)\b/.test(symbol) ? offset / size : void 0
    }));
    const matched = matchStack(this.links, frames, { isAtomic: isAtomic3, names });
    const position = frames.findLastIndex((frame) => !isReporting(frame.function));
    const [culprit, callee] = frames.slice(position);
    if (!culprit || !callee || matched.some(({ name }) => name === culprit.function)) return matched;
    const callsOn = (entity) => this.links.from(this.links.entered(entity, void 0), callee.function).length > 0;
    return this.links.functionsCalled(culprit.function).some(callsOn) ? matchStack(this.links, frames.toSpliced(position, 0, culprit), { isAtomic: isAtomic3, names }) : matched;
  }
  /** The calls into a frame. Into the last, which notices the fault, only as far as someone wrote them. */
  stepsInto(frame, isLast) {
    const steps = writtenSteps(frame.steps ?? []);
    const primitive = steps.findIndex((site) => site.primitive && site.primitive.sleeps !== "signal");
    if (isLast && primitive >= 0) return steps.slice(0, primitive + 1);
    return steps.filter(({ body: { entity } }, depth) => depth === 0 || !isPublicHeader(entity.file));
  }
  path(frames, causes, clues) {
    const { program } = this.code;
    const trace = causes.filter(({ before }) => !before).flatMap((cause) => cause.trace);
    const culprit = frames.findLast(({ name }) => !isReporting(name));
    for (const [position, frame] of frames.entries()) {
      const isLast = position === frames.length - 1;
      const kept = this.stepsInto(frame, isLast);
      for (const site of position > 0 ? frame.steps ?? [] : []) {
        trace.push(...causes.filter(({ before }) => before === site).flatMap((cause) => cause.trace));
        if (!kept.includes(site)) continue;
        const isEnd = isLast && site === kept.at(-1) && isReporting(frame.name);
        const doubt = site === frame.steps?.[0] && this.namesakeNote(frames[position - 1], frame);
        const notes = [this.noteOn(site, frame, isEnd, clues), doubt].filter(Boolean);
        trace.push({ ...program.placeOfStep(site), note: notes.join("; ") || void 0 });
      }
      const next = frames[position + 1];
      if (frame.entity && !next?.steps && !(isLast && isReporting(frame.name)))
        trace.push(this.somewhereIn(frame.entity, frame === culprit ? clues.header : void 0, next));
    }
    return trace;
  }
  noteOn(site, frame, isEnd, clues) {
    const lines = [
      ...new Set(this.rivalsOf(site, frame).map((rival) => `${this.code.program.placeOfStep(rival).line}`))
    ];
    const sleeps = site.primitive?.sleeps;
    const does = !clues.isSleep ? "sets off the kernel's check" : sleeps ? SLEEPS[sleeps].does : "can sleep";
    const notes = [
      isEnd && `${spellCall(site.callee.name)} ${does}`,
      lines.length > 0 && `or the like call at line ${listSome(lines, " or ")}; the log does not tell`
    ];
    return notes.filter(Boolean).join("; ") || void 0;
  }
  /** Each platform of a port can have its own function of one name. Where no call leads to it, only its callee chooses. */
  namesakeNote(caller, { name }) {
    if (!caller?.entity || caller.steps) return void 0;
    const files = this.links.functionsCalled(caller.name).filter((other) => other.file !== caller.entity?.file).filter((other) => this.links.from(this.links.entered(other, void 0), name).length > 0).map(({ file }) => file);
    return files.length > 0 ? `or its namesake in ${listSome([...new Set(files)])}; the log does not tell` : void 0;
  }
  /** For a frame whose call is not known: the line that a `WARN()` or `BUG()` gives, or else none. */
  somewhereIn(entity, header, next) {
    const { program, tree } = this.code;
    const note = next?.entity ? `the tree shows no call to ${next.name}()` : "the log does not tell the line";
    if (!header || isLockOrHeader(header) || !tree.exists(header.file))
      return { ...program.placeOf(entity), line: 0, note };
    const owner = program.entitiesIn(header.file).findLast((other) => other.kind === "function" && program.placeOf(other).line <= header.line);
    return { ...header, function: owner?.name, note: "the kernel names this line" };
  }
  missing(frames, foreign) {
    const names = foreign.filter((name) => frames.some((one) => one.name === name && !one.entity));
    return names.length > 0 ? `Not found in the tree, for ${this.code.arch}: ${spell(names)}.` : void 0;
  }
  /** The frames that are neither C nor assembly of this tree. Macros make up the names of many entry points. */
  foreignNames(frames) {
    const isKnown = (frame, position) => isReporting(frame.function) || isInterruptVector(frame) || frame.function.startsWith("asm_") || this.links.functionsCalled(frame.function).length > 0 || this.links.isInAssembly(frame.function) || this.code.assembly.references(frames[position + 1]?.function ?? "").length > 0;
    return frames.filter((frame, position) => !isKnown(frame, position)).map((frame) => frame.function);
  }
};

// src/run/commands/smoke-trace.ts
var MAX_TRACED = 50;
function likeliestArches(index, arches, faults) {
  const names = new Set(faults.flatMap(({ frames }) => frames.map((frame) => frame.function)));
  const votes = new Map(arches.map((arch) => [arch, 0]));
  for (const name of names) {
    const paths = filesWith(index, name, Role.definition, Role.call, Role.reference);
    const isGeneric = filesWith(index, name, Role.definition).some((path) => !archOf(path) && path.endsWith(".c"));
    const homes = new Set(isGeneric ? [] : paths.flatMap((path) => archOf(path) ?? []));
    for (const arch of homes) if (votes.has(arch)) votes.set(arch, (votes.get(arch) ?? 0) + 1 / homes.size);
  }
  const most = Math.max(...votes.values());
  return arches.filter((arch) => votes.get(arch) === most);
}
function versionNotes(tree, faults) {
  const own = kernelVersion(tree)?.replace(/[^\d.].*/, "");
  const [booted] = faults.flatMap(({ console = "" }) => /tainted.*? (\d+\.\d+\.\d+)/i.exec(console)?.[1] ?? []);
  return own && booted && own !== booted ? [`The log is from Linux ${booted} and the tree is ${own}, so the lines may not be those that ran.`] : [];
}
function traceFaults(faults, tree, settings, options) {
  const all = faults.filter(({ frames }) => frames.length > 0);
  const chosen = all.slice(0, MAX_TRACED);
  const allowed = chosenArches(tree, settings, options.arches);
  if (chosen.length === 0) return { faults: [...faults], notes: [] };
  options.onProgress?.("Tracing the splats to their lines");
  const index = indexOf(tree, cacheDirOf(options));
  const likeliest = likeliestArches(index, allowed, chosen);
  const arch = likelyDeclared([tree], settings).find((name) => likeliest.includes(name)) ?? likeliest[0];
  const kconfig = loadArchConfig(tree, arch, settings);
  const tracer = new SplatTracer(createCode({ tree, kconfig, index, files: new FileCache(), settings }));
  const notes = [
    ...versionNotes(tree, chosen),
    likeliest.length > 1 && `The frames do not tell the architecture, so ${arch}'s code was read. Choose with --arch.`,
    all.length > chosen.length && `Only the first ${MAX_TRACED} of ${all.length} splats were traced to their lines.`
  ];
  return {
    faults: faults.map((fault) => chosen.includes(fault) ? tracer.trace(fault) : fault),
    arch: likeliest.length === 1 ? arch : void 0,
    notes: notes.filter((note) => note !== false)
  };
}
export {
  traceFaults
};
