/** Whether a function is entered in atomic context, and by which way. */
import { and } from '../common/condition.ts';
import { detached, remember } from '../common/memo.ts';
import type { Build } from '../program/build.ts';
import { folderOf, isCore } from '../program/layout.ts';
import type { Step } from '../program/program.ts';
import type { Slot } from '../program/types.ts';
import type { Transfer } from '../program/uses.ts';
import type { Entity } from '../syntax/c/entities.ts';
import {
  COST_OF_DOUBT,
  COST_OF_OTHER_SUBSYSTEM,
  inGenericCode,
  MAX_VISITS,
  type Admit,
  type Ascent,
  type AtomicEntry,
} from './ascent.ts';
import type { Callers } from './callers.ts';
import type { Destination, Destinations } from './destinations.ts';
import { isStranger } from './drivers.ts';
import { CONTEXTS, type Role } from './entry-points.ts';
import type { NarrowSlots } from './narrow-slots.ts';
import type { SlotClasses } from './slot-classes.ts';
import { isAtomic } from './state.ts';

export class Contexts {
  private readonly entries = new Map<Entity | string, AtomicEntry | undefined>();

  constructor(
    private readonly build: Build,
    private readonly callers: Callers,
    private readonly destinations: Destinations,
    private readonly ascent: Ascent,
    private readonly classes: SlotClasses,
    private readonly narrow: NarrowSlots,
  ) {}

  /** The surest way in which a function is entered in atomic context, by a call of any kind. */
  of(entity: Entity): AtomicEntry | undefined {
    return remember(this.entries, entity, () => this.ascent.search(entity));
  }

  /** The same, but only as a callback or an entry point. Whoever calls it by name or through a narrow slot answers for that call. */
  asCallback(entity: Entity): AtomicEntry | undefined {
    const role = this.callers.ownRole(entity);
    if (role) return this.ascent.inRole(entity, role, [], 0);
    const entries = this.callers
      .destinationsOf(entity)
      .flatMap((destination) => this.entryThrough(destination, entity) ?? []);
    return entries.reduce<AtomicEntry | undefined>(
      (best, entry) => (best && best.cost <= entry.cost ? best : entry),
      undefined,
    );
  }

  /**
   * A way through generic code alone into a function in a mixed slot. Such code calls there only what does not block without
   * RT, and takes a function with a `spinlock_t` for such a one.
   */
  throughMixedSlot(entity: Entity): AtomicEntry | undefined {
    for (const destination of this.callers.destinationsOf(entity)) {
      if (destination.kind !== 'slot' || this.narrow.functionsIn(destination.slot)) continue;
      const { slot, origin } = destination;
      if (!this.classes.isMixed(slot, entity) || !this.classes.hasFewLocks(slot)) continue;
      const entry = this.ascent.search(slot, inGenericCode, MAX_VISITS * 3);
      if (entry) return { ...entry, cost: COST_OF_DOUBT, through: { slot, origin } };
    }
    return undefined;
  }

  /** The roles that a function has by its name or its registrations, atomic or not. */
  rolesOf(entity: Entity): (Role & { origin?: Transfer })[] {
    const own = this.callers.ownRole(entity);
    return [
      ...(own ? [own] : []),
      ...this.callers.destinationsOf(entity).filter((destination) => destination.kind === 'role'),
    ];
  }

  /** Whether anything but a call by name can enter a function. */
  mayBeCallback(entity: Entity): boolean {
    return this.callers.ownRole(entity) !== undefined || this.destinations.of(entity).length > 0;
  }

  /** False only if `asCallback` has no answer. It costs far less, since it goes by what is known of slots already. */
  mayBeAtomicCallback(entity: Entity): boolean {
    const { memory } = this.classes;
    const mayBeAtomic = (destination: Destination): boolean => {
      if (destination.kind !== 'slot') return destination.kind === 'role' && isAtomic(CONTEXTS[destination.context]);
      const { slot } = destination;
      return !memory.isCalled.get(slot.key) || !(this.isNeverAtomic(slot) || this.classes.isKnownAsMixed(slot, entity));
    };
    return this.callers.ownRole(entity) !== undefined || this.destinations.of(entity).some(mayBeAtomic);
  }

  /** Whether a slot is called in atomic context more surely than it is in another tree, and is atomic by contract. */
  isNewlyAtomic(slot: Slot, earlier: Contexts | undefined): boolean {
    const entry = this.narrow.functionsIn(slot) || this.classes.isMixed(slot) ? undefined : this.ofSlot(slot);
    return entry !== undefined && entry.cost < (earlier?.ofSlot(slot)?.cost ?? Infinity);
  }

  /** The calls that enter a function by name, or go through a slot. Of very many, the nearest. */
  callersOf(subject: Entity | Slot): readonly Step[] {
    return this.callers.of(subject);
  }

  private ofSlot(slot: Slot): AtomicEntry | undefined {
    if (this.isNeverAtomic(slot)) return undefined;
    const entry = remember(this.entries, slot.key, () => this.ascent.search(slot));
    if (!entry) this.classes.memory.neverAtomic.add(detached(slot.key));
    return entry;
  }

  private isNeverAtomic({ key }: Slot): boolean {
    return this.classes.memory.neverAtomic.has(key);
  }

  /** Whether another driver makes the call, from a file that fills the slot too. It then means its own functions. */
  private isPeersCall({ steps }: AtomicEntry, slot: Slot, entity: Entity): boolean {
    const caller = steps.at(-1)?.body.entity.file ?? '';
    if (isCore(caller) || isCore(entity.file) || entity.file.startsWith(`${folderOf(caller)}/`)) return false;
    return this.classes.isFilledIn(slot, caller);
  }

  private entryThrough(destination: Destination, entity: Entity): AtomicEntry | undefined {
    const { origin } = destination;
    if (destination.kind === 'role') return this.ascent.inRole(entity, destination, [], 0, origin);
    if (destination.kind === 'call' || this.narrow.functionsIn(destination.slot)) return undefined;
    const { slot } = destination;
    // Most slots with a function that sleeps are mixed, and a few of their functions tell that sooner than their callers.
    const surest = this.isNeverAtomic(slot) || this.classes.isMixed(slot, entity) ? undefined : this.ofSlot(slot);
    if (!surest) return undefined;
    const { build } = this;
    // The surest caller may need an option that this function's platform lacks, or call only its own driver's objects.
    const built = build.conditionOf(entity);
    const suits = (one: AtomicEntry): boolean =>
      build.isPossible(and(one.when, built)) && !this.isPeersCall(one, slot, entity);
    const ifSuits: Admit = (next) => ('root' in next && !suits(next) ? undefined : next);
    const entry = suits(surest)
      ? surest
      : remember(this.entries, `${slot.key} ${folderOf(entity.file)} ${JSON.stringify(built)}`, () =>
          this.ascent.search(slot, ifSuits),
        );
    if (!entry) return undefined;
    // The contract is set by core code, or where the slot is called. Any other driver may know which objects it is given.
    const [first, last] = [entry.steps[0]?.body.entity.file ?? '', entry.steps.at(-1)?.body.entity.file];
    const isUsersChoice = !isCore(first) && first !== last && first !== entity.file;
    const isRemote = isUsersChoice && isStranger(build, first, entity.file);
    const cost = entry.cost + (isRemote ? COST_OF_DOUBT : isUsersChoice ? COST_OF_OTHER_SUBSYSTEM : 0);
    return { ...entry, cost, through: { slot, origin }, when: and(entry.when, build.conditionOf(origin.body.entity)) };
  }
}
