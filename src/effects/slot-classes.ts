/**
 * Tells the slots that are atomic by contract from the mixed ones, by a sample of their functions. If hardly any of
 * them sleeps, the odd one with a `spinlock_t` is at fault. If several block on every kernel, as in `gpio_chip.get`, the
 * caller chooses an object that suits its context. If most take sleeping locks, as in `ndo_start_xmit`, it is the odd
 * atomic caller that is at fault. In both cases a call in atomic context says nothing about any one function.
 */
import { detached, LastingMap, remember } from '../common/memo.ts';
import type { Body } from '../program/bodies.ts';
import type { Slot } from '../program/types.ts';
import type { Uses } from '../program/uses.ts';
import type { Entity } from '../syntax/c/entities.ts';
import { isPortsOwn } from './narrow-slots.ts';
import type { Expression } from '../syntax/c/tree.ts';
import { isBlocking, type Evidence, type Sleeps } from './sleeps.ts';

const SAMPLE_FILES = 24;
const FUNCTIONS_PER_FILE = 3;
/** A slot such as `napi_struct.poll` has one store, in a function that every driver calls, maybe through wrappers. */
const FILES_PER_SETTER = 12;
const MAX_WRAPPERS = 3;

/** So many that block, or this share of a smaller sample, make a slot mixed. */
const BLOCKING = { count: 3, share: 0.12 };
/** The same for those that sleep on RT only. A few drivers of one subsystem may well all have the same fault. */
const SLEEPING = { count: 10, share: 0.4, leastSample: 8 };

/** A stable order that has nothing to do with folders, so that a new file hardly changes the sample. */
const scatter = (path: string): number =>
  [...path].reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 0x01000193), 7) >>> 0;

const scattered = (paths: readonly string[]): string[] =>
  paths
    .map((path) => ({ path, rank: scatter(path) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ path }) => path);

/** The functions of a slot that have been looked at so far, and the files that are still to come. */
interface Sample {
  members: { name: string; evidence: Evidence }[];
  files: string[];
  filesLeft: number;
}

/** What is known of slots, by their keys. It took much reading and is small, so it outlives the analysis that found it. */
export class SlotMemory {
  readonly samples = new LastingMap<Sample>();
  readonly isCalled = new LastingMap<boolean>();
  readonly neverAtomic = new Set<string>();
}

const nameOf = ({ file, name }: Entity): string => `${file}:${name}`;

export class SlotClasses {
  constructor(
    private readonly uses: Uses,
    private readonly sleeps: Sleeps,
    readonly memory: SlotMemory,
  ) {}

  /** Judged by the functions other than `member`. No more of them are read than it takes to tell. */
  isMixed(slot: Slot, member?: Entity): boolean {
    // A machine has one platform, so no caller can choose.
    if (isPortsOwn(this.uses, slot)) return false;
    const sample = remember(this.memory.samples, slot.key, () => this.start(slot));
    for (;;) {
      const { all, blocking, sleeping } = tally(sample, member);
      if (blocking >= BLOCKING.count || sleeping >= SLEEPING.count) return true;
      if (blocking + 1 >= BLOCKING.count && member && isBlocking(this.sleeps.evidenceOf(member))) return true;
      if (this.extend(sample, slot)) continue;
      return (
        (blocking > 0 && blocking >= all * BLOCKING.share) ||
        (all >= SLEEPING.leastSample && sleeping >= all * SLEEPING.share)
      );
    }
  }

  /** Whether a function that sleeps on RT alone is an odd one in the slot. It reads the whole sample. */
  hasFewLocks(slot: Slot): boolean {
    const sample = remember(this.memory.samples, slot.key, () => this.start(slot));
    while (this.extend(sample, slot));
    const { all, sleeping } = tally(sample, undefined);
    return sleeping < all * SLEEPING.share;
  }

  /** Whether the sample so far shows the slot to be mixed. It reads nothing. */
  isKnownAsMixed(slot: Slot, member: Entity): boolean {
    const sample = this.memory.samples.get(slot.key);
    const { blocking = 0, sleeping = 0 } = sample ? tally(sample, member) : {};
    return blocking >= BLOCKING.count || sleeping >= SLEEPING.count;
  }

  /** Whether a file puts functions of its own into a slot. */
  isFilledIn(slot: Slot, path: string): boolean {
    return this.uses.slotStores(slot, () => [path]).some((store) => this.uses.functionsStored(store).length > 0);
  }

  private start(slot: Slot): Sample {
    const files = scattered(this.uses.filesStoringTo(slot)).slice(0, SAMPLE_FILES * 3);
    return { members: [], files, filesLeft: SAMPLE_FILES };
  }

  /** Reads one more file. False if the sample is complete. */
  private extend(sample: Sample, slot: Slot): boolean {
    const { uses } = this;
    const path = sample.filesLeft > 0 ? sample.files.shift() : undefined;
    if (path === undefined) return false;
    const stores = uses.slotStores(slot, () => [path]);
    const stored = new Set(stores.flatMap((store) => uses.functionsStored(store)));
    const handedIn = stores.flatMap((store) => this.handedTo(store.body, store.node.value, MAX_WRAPPERS));
    for (const entity of [...[...stored].slice(0, FUNCTIONS_PER_FILE), ...handedIn.slice(0, SAMPLE_FILES)]) {
      const name = nameOf(entity);
      if (sample.members.every((known) => known.name !== name))
        sample.members.push({ name: detached(name), evidence: this.sleeps.evidenceOf(entity) });
    }
    if (stored.size > 0) sample.filesLeft--;
    return true;
  }

  /** Some of the functions that a setter's callers give it as `value`, if that is a parameter. */
  private handedTo(setter: Body, value: Expression | undefined, wrappers: number): Entity[] {
    const position = setter.parameters.findIndex(({ name }) => value?.kind === 'name' && name === value.name);
    if (position < 0 || wrappers < 0) return [];
    const { uses } = this;
    return uses
      .callers(setter.entity, (paths) => scattered(paths).slice(0, FILES_PER_SETTER))
      .flatMap(({ body, call }) => {
        const given = call.values[position];
        return [...uses.functionsNamed(given, body), ...this.handedTo(body, given, wrappers - 1)];
      });
  }
}

function tally({ members }: Sample, leftOut: Entity | undefined): { all: number; blocking: number; sleeping: number } {
  const others = members.filter(({ name }) => !leftOut || name !== nameOf(leftOut));
  // In a port that has never run RT, all interrupt controllers may take sleeping locks. That makes none of them right.
  const sleeping = others.filter(({ name, evidence }) => evidence === 'sleeps' && !name.startsWith('arch/'));
  return {
    all: others.length,
    blocking: others.filter(({ evidence }) => isBlocking(evidence)).length,
    sleeping: sleeping.length,
  };
}
