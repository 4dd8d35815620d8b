/**
 * Finds the functions whose findings a change can alter. From each edit it goes up to the callers for as long as base
 * and head behave differently, and down into the slots that are newly called in atomic context.
 */
import { addTo } from '../common/memo.ts';
import { CONTEXTS } from '../effects/entry-points.ts';
import { ANY_CONTEXT, contextAt } from '../effects/state.ts';
import type { CallSite, Code, Entity, Slot, Step } from '../port/code.ts';
import { atMost, transfersIn } from '../program/uses.ts';
import { isExport, isMarker } from '../syntax/c/entities.ts';
import { calledName, type Expression } from '../syntax/c/tree.ts';
import type { FileChange } from '../tree/tree.ts';
import { behaviourOf, difference, waysInto } from './behaviour.ts';
import { editedEntities, type Sides } from './edits.ts';
import { isNeutralEdit } from './neutral-edits.ts';

/** By their files at head, the names of the functions to judge. */
export type Reach = Map<string, string[]>;

/**
 * Why something is looked at: its own text or a macro in it changed, a callee behaves differently, edited code takes its
 * address, or it may be entered in another context.
 */
type Reason = 'edited' | 'calls' | 'named' | 'entered';

/** A definition, by names that stay valid when the analyses are renewed to free their memory. */
interface Item {
  /** At head. */
  file: string;
  name: string;
  reason: Reason;
  /** Through how many calls in a row a minor difference has led to it. */
  minorCalls: number;
}

/** How far a minor difference is followed. It can only add to a fault that the base has too, or mend one. */
const MINOR = { calls: 4, files: 24 };

const SETS_UP_OBJECT = /^(?:hrtimer_(?:init|setup)|timer_setup|seqcount_\w*init$)/;
const MAKES_REGMAP = /regmap_init|_regmap_lookup|_to_regmap/;

function slotsOf({ program }: Code, sites: readonly CallSite[]): Map<string, Slot> {
  const slots = sites.flatMap(({ callee, body }) => program.slotCalled(callee, body) ?? []);
  return new Map(slots.map((slot) => [slot.key, slot]));
}

/** The slots that are called in a function's own sections. */
function slotsInSections(code: Code, entities: readonly Entity[]): Map<string, Slot> {
  const sites = entities.flatMap((entity) => code.summaries.sectionCalls(entity));
  return slotsOf(
    code,
    sites.flatMap((site) => code.sleeps.indirectCallsAt(site, contextAt(ANY_CONTEXT, site.state))),
  );
}

/** The slots that a function calls in its caller's context. */
const slotsBelow = (code: Code, entities: readonly Entity[]): Map<string, Slot> =>
  slotsOf(
    code,
    entities.flatMap((entity) => code.sleeps.indirectCallsIn(entity, CONTEXTS['irqs-off'])),
  );

/** The calls that answer for a function although they do not name it: those that are handed it, or go through its narrow slot. */
function indirectCallers({ destinations, narrow, uses }: Code, entity: Entity): Step[] {
  return destinations.of(entity).flatMap((destination) => {
    if (destination.kind === 'call') return destination.steps;
    return destination.kind === 'slot' && narrow.functionsIn(destination.slot)
      ? uses.slotCallers(destination.slot)
      : [];
  });
}

export class ReachFinder {
  private readonly queue: Item[] = [];
  private readonly queued = new Set<string>();
  private readonly followedUp = new Set<string>();
  private readonly openedSlots = new Set<string>();
  private readonly functions = new Map<string, Set<string>>();
  private readonly headPaths = new Map<string, string>();
  private readonly basePaths = new Map<string, string>();

  constructor(
    /** The analyses may be new ones at each call. */
    private readonly open: () => Sides,
    private readonly changes: readonly FileChange[],
  ) {
    for (const { from, to } of changes) {
      if (from === undefined || to === undefined) continue;
      this.headPaths.set(from, to);
      this.basePaths.set(to, from);
    }
  }

  /** `letIn` are the files that only one side builds. */
  find(letIn: readonly string[]): Reach {
    for (const change of [...this.changes, ...letIn.map((path) => ({ from: path, to: path }))]) {
      const { base, head } = editedEntities(this.open(), change);
      for (const entity of base) this.add(entity, 'edited', true);
      for (const entity of head) this.add(entity, 'edited');
    }
    for (const item of this.queue) this.visit(item);
    const reach: Reach = new Map();
    for (const [file, names] of this.functions) for (const name of names) addTo(reach, file, name);
    return reach;
  }

  private add(entity: Entity, reason: Reason, isAtBase = false, minorCalls = 0): void {
    const { file: path, name, kind } = entity;
    const file = isAtBase ? (this.headPaths.get(path) ?? path) : path;
    const key = `${reason} ${minorCalls > 0} ${file} ${name}`;
    if (kind === 'struct' || kind === 'typedef' || isExport(entity) || this.queued.has(key)) return;
    this.queued.add(key);
    this.queue.push({ file, name, reason, minorCalls });
  }

  private visit(item: Item): void {
    const { file, name, reason, minorCalls } = item;
    const sides = this.open();
    const named = (code: Code | undefined, path: string): Entity[] => {
      const { outline } = code?.program.build.file(path) ?? {};
      const all = code?.program.build.file(path).named(name) ?? [];
      const found = all.length > 0 ? all : (outline?.entities.filter((entity) => entity.name === name) ?? []);
      return found.filter((entity) => code?.program.build.isLive(entity) && (found.length === 1 || !isMarker(entity)));
    };
    const [before, after] = [named(sides.base, this.basePaths.get(file) ?? file), named(sides.head, file)];
    const versions = [
      { code: sides.head, entities: after, isAtBase: false },
      ...(sides.base ? [{ code: sides.base, entities: before, isAtBase: true }] : []),
    ];
    if (reason === 'named') {
      const isAsBefore = before.length > 0 && waysInto(sides.base, before) === waysInto(sides.head, after);
      for (const entity of isAsBefore ? [] : after) this.add(entity, 'entered');
      return;
    }
    const all = [...before, ...after];
    if (all.some(({ kind }) => kind === 'function'))
      (this.functions.get(file) ?? this.functions.set(file, new Set()).get(file))?.add(name);

    const isCalled = ({ code, entities }: (typeof versions)[number]): boolean =>
      entities.every(
        (entity) => entity.kind === 'function' || (entity.kind === 'macro' && !code.program.isExpanded(entity)),
      );
    if (reason === 'edited')
      for (const { code, entities, isAtBase } of versions) this.addWhatItSetsUp(code, entities, isAtBase);
    if (!versions.every(isCalled)) {
      // A constant, a table or an expanded macro is part of the text of its users.
      if (reason !== 'edited' || isNeutralEdit(sides, before, after)) return;
      for (const { code, entities, isAtBase } of versions) {
        for (const entity of entities.filter(({ kind }) => kind !== 'invocation')) {
          for (const user of code.uses.naming(entity)) this.add(user, 'edited', isAtBase);
        }
      }
      return;
    }
    this.addNewlyAtomicSlots(sides, before, after, reason);
    // A function that is newly stored in a narrow slot is newly called through it.
    if (reason === 'entered')
      for (const { body } of after.flatMap((entity) => indirectCallers(sides.head, entity)))
        this.add(body.entity, 'calls');
    if (reason === 'entered' || this.followedUp.has(`${file} ${name}`)) return;
    // An edit can also change for which arguments a function sleeps, and only its callers show that.
    const mayDependOnCaller =
      reason === 'edited' && after.some((entity) => sides.head.summaries.testsArguments(entity));
    const degree = difference(behaviourOf(sides.base, before), behaviourOf(sides.head, after), mayDependOnCaller);
    if (degree === 'none' || (degree === 'minor' && minorCalls >= MINOR.calls)) return;
    if (degree !== 'minor') this.followedUp.add(`${file} ${name}`);
    for (const { code, entities, isAtBase } of versions) {
      // The callers that only the base has were edited, unless the function is gone.
      if (isAtBase && after.length > 0) continue;
      for (const entity of entities) {
        const callers = code.uses.callers(entity, degree === 'minor' ? atMost(MINOR.files) : undefined);
        for (const { body } of [...callers, ...indirectCallers(code, entity)])
          this.add(body.entity, 'calls', isAtBase, degree === 'minor' ? minorCalls + 1 : 0);
      }
    }
  }

  /** The functions whose addresses some code takes, and the users of the timers, sequence counters and regmaps that it sets up. */
  private addWhatItSetsUp({ program, uses }: Code, entities: readonly Entity[], isAtBase: boolean): void {
    for (const body of entities
      .filter(({ kind }) => kind !== 'enumerator' && kind !== 'constant')
      .map((entity) => program.body(entity))) {
      const functionsNamed = (value: Expression): Entity[] =>
        value.kind === 'name' && /^[a-z_]/.test(value.name) && !body.locals.has(value.name)
          ? program.linker.link(value.name, body.entity.file).filter(({ kind }) => kind === 'function')
          : [];
      transfersIn(
        body,
        (value) => functionsNamed(value).map((entity) => this.add(entity, 'named', isAtBase)).length > 0,
      );
      const objects = body.nodes.flatMap(({ kind, call, target, value }) => {
        if (kind === 'call' && call && SETS_UP_OBJECT.test(calledName(call) ?? '')) return call.values[0] ?? [];
        return value?.kind === 'call' && MAKES_REGMAP.test(calledName(value) ?? '') ? (target ?? []) : [];
      });
      for (const slot of objects.flatMap((object) => program.types.slotOf(object, body) ?? [])) {
        for (const load of uses.slotLoads(slot)) this.add(load.body.entity, 'calls', isAtBase);
      }
    }
  }

  private addNewlyAtomicSlots(
    { base, head }: Sides,
    before: readonly Entity[],
    after: readonly Entity[],
    reason: Reason,
  ): void {
    const onlyAtHead = (find: typeof slotsBelow): Slot[] => {
      const now = find(head, after);
      const was = base && now.size > 0 ? find(base, before) : undefined;
      return [...now.values()].filter(({ key }) => !was?.has(key));
    };
    const isAtomic = (code: Code | undefined, entities: readonly Entity[]): boolean =>
      entities.some((entity) => (reason === 'entered' ? code?.contexts.asCallback(entity) : code?.contexts.of(entity)));
    const slots = reason === 'entered' ? [] : onlyAtHead(slotsInSections);
    const below =
      reason === 'entered' ? [...slotsBelow(head, after).values()] : reason === 'edited' ? onlyAtHead(slotsBelow) : [];
    if (below.length > 0 && isAtomic(head, after) && (reason !== 'entered' || !isAtomic(base, before)))
      slots.push(...below);
    for (const slot of slots.filter(({ key }) => !this.openedSlots.has(key))) {
      this.openedSlots.add(slot.key);
      if (!head.contexts.isNewlyAtomic(slot, base?.contexts)) continue;
      for (const store of head.uses.slotStores(slot))
        for (const member of head.uses.functionsStored(store)) this.add(member, 'entered');
    }
  }
}
