/** Searches the call graph downwards for what sleeps, the lightest paths first. */
import { and, type Condition } from '../common/condition.ts';
import { remember } from '../common/memo.ts';
import { archOf, isKeptWith } from '../program/layout.ts';
import { isGeneratedGuard } from '../syntax/c/cleanup-classes.ts';
import type { Entity } from '../syntax/c/entities.ts';
import { withoutCasts, type Call, type Expression } from '../syntax/c/tree.ts';
import { addWeights, COSTS, FREE, type Weight } from './branches.ts';
import { entersPeer } from './drivers.ts';
import { Inert, isBuiltIn } from './inert.ts';
import type { NarrowSlots } from './narrow-slots.ts';
import type { Objects, ObjectSleep } from './objects.ts';
import type { SleepKind } from './primitives.ts';
import { ANY_CONTEXT, atomicHolds, contextAt, contextKey, inherited, isAtomic, type Context } from './state.ts';
import type { Summaries } from './summaries.ts';
import type { CallSite, Summary } from './summary.ts';

/** A path to a call that sleeps. */
export interface Sleep extends ObjectSleep {
  /** From the first call down to the primitive. */
  steps: readonly CallSite[];
  /** It would sleep on any kernel, as a mutex or an allocation with `GFP_KERNEL` does. */
  blocksEverywhere: boolean;
  /** The sum of the reasons against the path. */
  cost: number;
  doubts: Weight['doubts'];
  when: Condition;
}

/** It `blocks` on every kernel on some path, or `must-block` on its main one, or `sleeps` on RT only. */
export type Evidence = 'must-block' | 'blocks' | 'sleeps' | 'neither';

export const isBlocking = (evidence: Evidence): boolean => evidence === 'blocks' || evidence === 'must-block';

/** Beyond this, a path is taken to be impossible. */
const MAX_COST = 5;

/**
 * Blocking in atomic context is a bug on every kernel, and debug kernels have long shown it. So a test on the way to
 * it most likely rules the path out. Nobody had a reason to keep atomic code from a `spinlock_t`.
 */
const COST_OF_TEST_BEFORE_BLOCKING = 4;

/** Once one sleep is found, this many more functions are searched for sleeps of other kinds. */
const VISITS_AFTER_FIRST = 40;

/** So many functions are searched to tell what sort of function one is, as opposed to finding its faults. */
const VISITS_FOR_EVIDENCE = 12;

/** A recursion that counts its depth has other arguments at each level. Below this many they are taken as unknown. */
const MAX_RECURSION = 3;

interface Visit {
  /** A function is summarised only when its turn comes, and the search may end before. */
  open(): Summary;
  entity: Entity;
  context: Context;
  weight: Weight;
  /** The call that led here. */
  from?: { visit: Visit | undefined; site: CallSite };
}

interface Edge {
  site: CallSite;
  /** The context in which the call is made. */
  inner: Context;
  /** Of the way to it within the function. */
  weight: Weight;
  callees: Pick<Visit, 'open' | 'entity' | 'weight'>[];
}

interface Found {
  sleeps: Sleep[];
  /** The calls through pointers that are made in atomic context on the way. */
  indirect: CallSite[];
  /** Those, and the calls of functions that have no definition or do not parse. */
  unfollowed: CallSite[];
}

const OOPS: Weight = { cost: COSTS.oops, stateTests: 0, doubts: ['oops'] };

const ONE_OF_SEVERAL: Weight = { cost: COSTS.kind, stateTests: 1, doubts: ['kind-of-object'] };

/** As in `if (held) unlock(); allocate(); if (held) lock();`. The test most likely asks for the caller's section. */
const LEAVES_SECTION_IF_IN_ONE: Weight = { cost: 4, stateTests: 0, doubts: [] };

/** Whether a path enters one of several definitions, among which the configuration chooses. */
const dependsOnOption = ({ steps }: Sleep): boolean => steps.some(({ callee }) => callee.targets.length > 1);

/** Whether that definition is a header's stub, for kernels that lack the real one. */
const isInStub = ({ steps }: Sleep): boolean =>
  steps.some(({ callee: { targets } }, position) => {
    const entered = steps[position + 1]?.body.entity;
    return entered?.file.endsWith('.h') === true && targets.some(({ file }) => file.endsWith('.c'));
  });

/** Whether the function returns with all that makes a site atomic. That is then part of its caller's section. */
const outlasts = ({ state }: CallSite, { leftOpen }: Summary): boolean =>
  leftOpen.size > 0 && atomicHolds(state).every(({ steps }) => leftOpen.has(steps[0]?.call));

function stepsTo(visit: Visit | undefined, last: CallSite): CallSite[] {
  const steps = [last];
  for (let from = visit?.from; from; from = from.visit?.from) steps.push(from.site);
  return steps.reverse();
}

/** How often the path to a visit has entered its function before. */
function recursionOf({ entity, from }: Visit): number {
  let count = 0;
  for (let caller = from?.visit; caller; caller = caller.from?.visit) if (caller.entity === entity) count++;
  return count;
}

export class Sleeps {
  private readonly found = new Map<Summary, Map<number, Found>>();
  private readonly evidence = new Map<Entity, Evidence>();
  private readonly knownEdges = new Map<Summary, Map<number, Edge[]>>();
  private readonly inert: Inert;
  private wider: Sleeps | undefined;

  constructor(
    private readonly summaries: Summaries,
    private readonly objects: Objects,
    private readonly narrow: NarrowSlots,
    readonly maxCost = MAX_COST,
  ) {
    this.inert = new Inert(summaries);
  }

  /** The same search on summaries that were made under assumptions. */
  with(summaries: Summaries): Sleeps {
    return new Sleeps(summaries, this.objects, this.narrow, this.maxCost);
  }

  /** The same search, but it also finds the paths that just miss the limit. */
  get withMargin(): Sleeps {
    return (this.wider ??= new Sleeps(this.summaries, this.objects, this.narrow, MAX_COST + COSTS.test));
  }

  /** The lightest sleeps that a call reaches in a context. The branches before the call do not count. */
  at(site: CallSite, context: Context): Sleep[] {
    const own = this.direct(site, context, FREE, undefined);
    const below = this.enteredToSleep(site, context).flatMap(({ open, weight }) =>
      this.below(open(), context).sleeps.map((sleep) => ({
        ...sleep,
        steps: [site, ...sleep.steps],
        cost:
          sleep.cost + weight.cost + (sleep.blocksEverywhere ? weight.stateTests * COST_OF_TEST_BEFORE_BLOCKING : 0),
        doubts: [...weight.doubts, ...sleep.doubts],
        when: and(site.when, sleep.when),
      })),
    );
    // A path that needs another platform than the caller's must not take the place of a longer one.
    const { program } = this.summaries;
    const { build } = program;
    const isBuilt = ({ when }: Sleep): boolean => build.isPossible(and(build.conditionOf(site.body.entity), when));
    return lightest(
      [...own, ...below].filter(
        (sleep) => sleep.cost <= this.maxCost && isBuilt(sleep) && !entersPeer(program, sleep.steps),
      ),
    );
  }

  /** The same for a whole function. */
  in(entity: Entity, context: Context): readonly Sleep[] {
    return this.below(this.summaries.of(entity, [], context), context).sleeps;
  }

  /** Whether any call of a function can sleep. As for `at()`, the branches before the call do not count. */
  isReachedFrom(entity: Entity, context: Context): boolean {
    return this.search(this.summaries.of(entity, [], context), context, Infinity, true).sleeps.length > 0;
  }

  /** What a function, or one close below it, does on a path that is likely to be taken. */
  evidenceOf(entity: Entity): Evidence {
    return remember(this.evidence, entity, () => {
      const context = { ...ANY_CONTEXT, preemptDepth: 1 };
      const { sleeps } = this.search(this.summaries.of(entity, [], context), context, VISITS_FOR_EVIDENCE);
      const blocking = Math.min(...sleeps.filter(({ blocksEverywhere }) => blocksEverywhere).map(({ cost }) => cost));
      if (blocking <= MAX_COST) return blocking <= COSTS.test ? 'must-block' : 'blocks';
      // That a port's clear_bit() takes a spinlock_t says nothing about a driver that calls it.
      const isOwn = ({ steps }: Sleep): boolean =>
        [undefined, archOf(entity.file)].includes(archOf(steps.at(-1)?.body.entity.file ?? ''));
      return sleeps.some((sleep) => sleep.cost <= COSTS.unlikely && isOwn(sleep)) ? 'sleeps' : 'neither';
    });
  }

  /** The calls through pointers that a call makes, itself or below, while the context lasts. */
  indirectCallsAt(site: CallSite, context: Context): CallSite[] {
    const below = this.enteredToSleep(site, context).flatMap(({ open }) => this.below(open(), context).indirect);
    return site.callee.pointer ? [site, ...below] : below;
  }

  /** The same for a whole function. */
  indirectCallsIn(entity: Entity, context: Context): readonly CallSite[] {
    return this.below(this.summaries.of(entity, [], context), context).indirect;
  }

  /** The calls below a function of which nothing is known. */
  unfollowedCallsIn(entity: Entity, context: Context): readonly CallSite[] {
    return this.below(this.summaries.of(entity, [], context), context).unfollowed;
  }

  /** Whether a call in a function is still made in the caller's atomic context, and in no section of the function's own. */
  isExposed(site: CallSite, context: Context): boolean {
    return !site.hasBlocked && isAtomic(inherited(context, site.state)) && atomicHolds(site.state).length === 0;
  }

  /** The calls of a function that can lead to a sleep in its caller's context. */
  private edges(summary: Summary, context: Context): readonly Edge[] {
    const known = remember(this.knownEdges, summary, () => new Map<number, Edge[]>());
    return remember(known, contextKey(context), () =>
      summary.calls.flatMap((site) => {
        const isLeftOpen = !site.hasBlocked && isAtomic(inherited(context, site.state)) && outlasts(site, summary);
        if (!isLeftOpen && !this.isExposed(site, context)) return [];
        const { callee, primitive } = site;
        const inner = contextAt(context, site.state);
        const callees = this.enteredToSleep(site, inner);
        const isUnknown = !primitive && callee.targets.length === 0 && !isBuiltIn(callee);
        if (callees.length === 0 && !primitive?.sleeps && !isUnknown) return [];
        const mayHaveLeft = summary
          .statesAt(site.node)
          .some((state) => state.released.length > 0 && !isAtomic(contextAt(context, state)));
        return { site, inner, callees, weight: addWeights(site.weight, mayHaveLeft ? LEAVES_SECTION_IF_IN_ONE : FREE) };
      }),
    );
  }

  private enteredToSleep(site: CallSite, context: Context): Edge['callees'] {
    return this.entered(site, context).filter(({ entity }) => !this.inert.has(entity));
  }

  /** The functions that a call enters, by name or through a narrow slot. */
  entered(site: CallSite, context: Context): Edge['callees'] {
    const { summaries } = this;
    const { callee, primitive, call, body } = site;
    const isOops = primitive?.isOops === true;
    const slot = summaries.program.slotCalled(callee, body);
    const stored = slot && this.narrow.functionsIn(slot);
    const targets = stored ?? (isOops ? summaries.program.linker.link(callee.name, body.entity.file) : callee.targets);
    const weight = isOops ? OOPS : stored && stored.length > 1 ? ONE_OF_SEVERAL : FREE;
    return targets.map((entity) => {
      let summary: Summary | undefined;
      const open = (): Summary =>
        (summary ??= summaries.of(entity, summaries.argumentsFor(entity, call, site.valueOf), context));
      return { open, entity, weight };
    });
  }

  private below(summary: Summary, context: Context): Found {
    const known = remember(this.found, summary, () => new Map<number, Found>());
    return remember(known, contextKey(context), () => this.search(summary, context));
  }

  private search(root: Summary, context: Context, maxVisits = Infinity, asksIfAny = false): Found {
    const queues: Visit[][] = Array.from({ length: this.maxCost + 1 }, () => []);
    const seen = new Map<Summary, number[]>();
    const found: Found = { sleeps: [], indirect: [], unfollowed: [] };
    const home = root.body.entity.file;
    let visitsLeft = maxVisits;
    queues[0]?.push({ open: () => root, entity: root.body.entity, context, weight: FREE });
    for (const queue of queues) {
      for (const visit of queue) {
        // Each fault in the root's own file is wanted. Of a sample's function, or further away, the first few will do.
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
            // What else a function does hardly matters if it always blocks.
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
  private direct(site: CallSite, context: Context, weight: Weight, visit: Visit | undefined): Sleep[] {
    const { primitive } = site;
    if (!primitive?.sleeps || (primitive.onlyIn && !context.inHardirq) || (primitive.exceptIn && context.inHardirq))
      return [];
    // The scheduler may be entered with interrupts off, as on the return to user mode.
    if (site.callee.name === 'schedule' && context.preemptDepth === 0 && !context.inHardirq) return [];
    const steps = stepsTo(visit, site);
    const sleep = primitive.object ? this.objects.sleepOf(steps, primitive.object) : { kind: primitive.sleeps };
    if (!sleep) return [];
    const blocksEverywhere =
      sleep.kind === 'blocking' ||
      sleep.kind === 'page-fault' ||
      (sleep.kind === 'allocation' && this.mayReclaim(site));
    const isRare = primitive.isRare === true || sleep.kind === 'timer-wait';
    const cost =
      weight.cost +
      (blocksEverywhere ? weight.stateTests * COST_OF_TEST_BEFORE_BLOCKING : 0) +
      (isRare ? COSTS.unlikely : 0);
    if (cost > this.maxCost) return [];
    const { build } = this.summaries.program;
    const when = and(...steps.flatMap((step) => [build.conditionOf(step.body.entity), step.when]));
    return build.isPossible(when) ? [{ ...sleep, steps, blocksEverywhere, cost, doubts: weight.doubts, when }] : [];
  }

  /** Whether an allocation's flags let it wait for memory. */
  private mayReclaim({ call, body, valueOf }: CallSite): boolean {
    const isFlags = (value: Expression): boolean => {
      const plain = withoutCasts(value);
      if (plain.kind === 'binary') return isFlags(plain.left);
      return plain.kind === 'name' && (/gfp/i.test(plain.name) || body.locals.get(plain.name)?.type.name === 'gfp_t');
    };
    const argument = call.values.find(isFlags);
    const flags = argument && valueOf(argument);
    const reclaim = this.summaries.constants.named('__GFP_DIRECT_RECLAIM', body.entity.file);
    return typeof flags === 'number' && typeof reclaim === 'number' && (flags & reclaim) !== 0;
  }
}

/**
 * The last step in code that the first step's author keeps. What generic code or another subsystem does below it is
 * that code's nature.
 */
export function blamedStep(steps: readonly CallSite[]): CallSite {
  const home = steps[0]?.body.entity.file ?? '';
  const isOwn = ({ body: { entity } }: CallSite): boolean => isKeptWith(home, entity.file) && !isGeneratedGuard(entity);
  return (steps.findLast(isOwn) ?? steps[0]) as CallSite;
}

/** The callers of a function are mostly built with its real definition, and never with its stub. */
const compareSleeps = (one: Sleep, other: Sleep): number =>
  one.cost - other.cost || Number(isInStub(one)) - Number(isInStub(other)) || one.steps.length - other.steps.length;

/** One for each kind and each step to blame. */
function lightest(sleeps: readonly Sleep[]): Sleep[] {
  const best = new Map<Call, Map<SleepKind, Sleep>>();
  for (const sleep of sleeps) {
    const byKind = remember(best, blamedStep(sleep.steps).call, () => new Map<SleepKind, Sleep>());
    const known = byKind.get(sleep.kind);
    if (!known || compareSleeps(sleep, known) < 0) byKind.set(sleep.kind, sleep);
  }
  return [...best.values()].flatMap((byKind) => [...byKind.values()]);
}

export function lightestByKind(sleeps: readonly Sleep[]): Sleep[] {
  const sorted = sleeps.toSorted(compareSleeps);
  return sorted.filter((sleep) => sorted.find(({ kind }) => kind === sleep.kind) === sleep);
}
