/** Follows a function's address to where it is called from. */
import { remember } from '../common/memo.ts';
import type { Body } from '../program/bodies.ts';
import { sharedFolders } from '../program/layout.ts';
import type { Step } from '../program/program.ts';
import { valuesGivenTo, type Slot } from '../program/types.ts';
import { transfersIn, type Transfer, type Uses } from '../program/uses.ts';
import type { Entity } from '../syntax/c/entities.ts';
import { designated, format, type Expression } from '../syntax/c/tree.ts';
import { chainsOf, NOTIFIER_SLOT, roleOfProbes, tracepointOf } from './callback-lists.ts';
import { isConfiguredOut, runsAfter } from './dead-code.ts';
import { REGISTRATIONS, roleWith, SLOT_ROLES, type Role, type SlotRole } from './entry-points.ts';
import { flagsIn } from './flags.ts';
import type { Objects } from './objects.ts';
import { expandBraces } from './primitives.ts';
import type { Summaries } from './summaries.ts';

export type Destination = {
  /** Where the address is taken. */
  origin: Transfer;
} & (
  | ({ kind: 'role' } & Role)
  | { kind: 'slot'; slot: Slot }
  /** It is handed down through `steps`, the last of which calls it. */
  | { kind: 'call'; steps: Step[] }
);

/** How often an address may be handed on or copied. */
const MAX_HOPS = 5;

/** A function that more files pass on is a library's, and all of them use it alike. */
const MAX_FILES = 12;

/** An object on the stack, such as a walker, is used by the function that made it, whoever else uses its type. */
function isOnStack(target: Expression, body: Body): boolean {
  if (target.kind === 'member') return isOnStack(designated(target.object), body);
  const local = target.kind === 'name' && body.entity.kind === 'function' ? body.locals.get(target.name) : undefined;
  return (
    local !== undefined &&
    !local.isStatic &&
    !body.parameters.includes(local) &&
    valuesGivenTo(local.name, body).length === 0
  );
}

export class Destinations {
  private readonly known = new Map<Entity, Destination[]>();
  private readonly loads = new Map<string, Transfer[]>();

  constructor(
    private readonly uses: Uses,
    private readonly objects: Objects,
    private readonly summaries: Summaries,
  ) {}

  of(entity: Entity): readonly Destination[] {
    const nearest = (paths: readonly string[]): string[] =>
      paths
        .toSorted((one, other) => sharedFolders(other, entity.file) - sharedFolders(one, entity.file))
        .slice(0, MAX_FILES);
    return remember(this.known, entity, () =>
      entity.kind === 'function'
        ? this.uses.addressTaken(entity, nearest).flatMap((origin) => this.follow(origin, origin, [], 0))
        : [],
    );
  }

  /** Where a slot's content goes if nothing calls it there, as when it only describes what to register. */
  beyond(slot: Slot, origin: Transfer): Destination[] {
    const loads = remember(this.loads, slot.key, () =>
      this.uses.slotLoads(slot, (paths) => (paths.length <= MAX_FILES ? paths : [])),
    );
    // The flags that go with the function are set where it is stored.
    const outer = origin.node.call
      ? []
      : [
          {
            body: origin.body,
            call: {
              kind: 'call' as const,
              callee: origin.node.value as Expression,
              values: [],
              at: origin.node.at,
              end: origin.node.at,
            },
          },
        ];
    return loads
      .flatMap((load) => this.follow(load, origin, outer, MAX_HOPS - 3))
      .filter((next) => next.kind === 'role' || (next.kind === 'slot' && next.slot.key !== slot.key));
  }

  private follow(transfer: Transfer, origin: Transfer, callers: readonly Step[], hops: number): Destination[] {
    const { body, node, position } = transfer;
    const { program } = this.uses;
    if (hops > MAX_HOPS || isConfiguredOut(this.summaries, body, node)) return [];
    if (node.kind === 'return') {
      return this.uses
        .callers(body.entity, (paths) => paths.filter((path) => path === body.entity.file))
        .flatMap((caller) => transfersIn(caller.body, (value) => value === caller.call))
        .flatMap((next) => this.follow(next, origin, [], hops + 1));
    }
    if (node.call && position !== undefined) {
      const step = { body, call: node.call };
      const { name, targets } = program.callee(node.call, body);
      const tracepoint = position === 0 && targets.length === 0 ? tracepointOf(step, name) : undefined;
      if (tracepoint) {
        const role = roleOfProbes(this.uses, tracepoint);
        return [role ? { kind: 'role', ...role, origin } : { kind: 'slot', slot: tracepoint, origin }];
      }
      const registrations = REGISTRATIONS.get(name);
      if (registrations) {
        return registrations.flatMap((entry) => {
          const flags =
            entry.argument === position && entry.flags !== undefined ? node.call?.values[entry.flags] : undefined;
          const role =
            entry.argument === position
              ? roleWith(entry, flags ? this.flagsIn(flags, body, callers) : new Set())
              : undefined;
          return role ? { kind: 'role' as const, context: role.context, role: role.role, origin } : [];
        });
      }
      return targets.flatMap((target) => {
        const inner = program.body(target);
        return this.followLocal(inner.parameters[position]?.name ?? '', inner, origin, [...callers, step], hops + 1);
      });
    }
    const target = designated(node.target as Expression);
    const local = target.kind === 'name' && body.entity.kind !== 'variable' ? body.locals.get(target.name) : undefined;
    if (local && !local.isStatic) return this.followLocal(local.name, body, origin, callers, hops + 1);
    const slot = program.types.slotOf(target, body);
    const chains =
      slot?.label === NOTIFIER_SLOT && target.kind === 'member' ? chainsOf(this.uses, target.object, body) : [];
    if (chains.length > 0) return chains.map((chain) => ({ kind: 'slot', slot: chain, origin }));
    const entry = slot && SLOT_ROLES.get(slot.label);
    if (!entry && isOnStack(target, body)) return [];
    if (entry?.within && !origin.body.entity.file.startsWith(entry.within)) return [];
    if (!entry) return slot ? [{ kind: 'slot', slot, origin }] : [];
    const role = roleWith(
      entry,
      target.kind === 'member' ? this.flagsOfObject(entry, target.object, body, callers) : new Set(),
    );
    return role ? [{ kind: 'role', context: role.context, role: role.role, isDoubtful: role.isDoubtful, origin }] : [];
  }

  private followLocal(
    name: string,
    body: Body,
    origin: Transfer,
    callers: readonly Step[],
    hops: number,
  ): Destination[] {
    const isOurs = (value: Expression): boolean => value.kind === 'name' && value.name === name;
    const calls = this.uses.callsIn(body.entity).filter(({ call }) => isOurs(designated(call.callee)));
    return [
      ...calls.map((step): Destination => ({ kind: 'call', steps: [...callers, step], origin })),
      ...transfersIn(body, isOurs).flatMap((transfer) => this.follow(transfer, origin, callers, hops)),
    ];
  }

  private flagsIn(flags: Expression, body: Body, callers: readonly Step[]): Set<string> {
    return flagsIn(this.uses, flags, body, callers, (...place) => runsAfter(this.summaries, ...place));
  }

  private flagsOfObject(
    { setUpBy, flags = 0, flagsMember }: SlotRole,
    object: Expression,
    body: Body,
    callers: readonly Step[],
  ): Set<string> {
    if (setUpBy !== undefined) {
      const setUps = Object.fromEntries(expandBraces(setUpBy).map((name) => [name, flags]));
      return new Set(this.objects.timerSetUps(object, body, setUps).flatMap((setUp) => [...setUp.flags]));
    }
    const stores = body.nodes.filter(
      ({ target }) =>
        target?.kind === 'member' && target.name === flagsMember && format(target.object) === format(object),
    );
    return new Set(stores.flatMap(({ value }) => (value ? [...this.flagsIn(value, body, callers)] : [])));
  }
}
