import { format, type Code, type Entity, type Hold, type Site } from '../../src/port/code.ts';
import { bottomHalvesExclude, guardOf, perCpuWrites, type PerCpuWrite } from '../../src/port/per-cpu.ts';
import { coverTrace, describeCover, isCalledIn, preemptibleWayTo } from '../../src/port/preemptible.ts';
import { defineRule } from '../../src/port/rule.ts';
import { HOLDS, pathTrace } from '../../src/port/wording.ts';
import type { Fault } from '../../src/schema/fault.ts';
import page from './unguarded-per-cpu-data.md';

const nameOf = ({ data }: PerCpuWrite): string => format(data).replace(/^&/, '');

const sitesOf = ({ summaries }: Code, { body, node }: PerCpuWrite): Site[] => summaries.of(body.entity).sitesAt(node);

/** A call that has blocked may have taken a mutex. */
const isGuarded = (code: Code, write: PerCpuWrite, { state, hasBlocked }: Site): boolean =>
  hasBlocked ||
  guardOf(write, state) !== undefined ||
  (state.holds.some(({ kind }) => kind === 'bh') && bottomHalvesExclude(code));

const faultAt = (code: Code, entity: Entity, write: PerCpuWrite): Omit<Fault, 'message' | 'confidence'> => ({
  at: code.program.placeOf(entity, write.node.at),
  why:
    'On PREEMPT_RT another task can preempt this one and change the same data. Neither migrate_disable() nor a lock of some ' +
    `other object prevents that, nor do softirq context and local_bh_disable()${bottomHalvesExclude(code) ? ' in later kernels' : ''}.`,
  fix: 'Add a local_lock_t to the data. Take it with local_lock(), or with local_lock_nested_bh() where bottom halves are off.',
  key: 'per-cpu',
  impact: 'none',
});

/** The first write to each variable stands for all. */
const firstOfEach = <T extends { write: PerCpuWrite }>(all: readonly T[]): T[] =>
  all.filter((one) => all.find((other) => nameOf(other.write) === nameOf(one.write)) === one);

/** The guard that every write to a variable had in a function. */
function formerGuard(code: Code, entity: Entity, name: string): Hold | undefined {
  const guards = perCpuWrites(code, entity)
    .filter((write) => nameOf(write) === name)
    .flatMap((write) => sitesOf(code, write).map(({ state }) => guardOf(write, state)));
  return guards.every(Boolean) ? guards[0] : undefined;
}

export default defineRule({
  id: 'unguarded-per-cpu-data',
  requirement: 'atomic-context',
  summary: 'Per-CPU data is changed where RT lets another task of the same CPU change it too',
  page,
  checkFunction(entity, { code, report }) {
    // Statistics and status flags are kept like this all over the kernel, and losing one does no harm.
    const stores = perCpuWrites(code, entity).filter(({ kind }) => kind === 'store');
    const isBhSafe = stores.length > 0 && bottomHalvesExclude(code);
    const found = stores.flatMap((write) => {
      const way = preemptibleWayTo(code, write, {
        coverOf: ({ state }) => state.holds.find(({ kind }) => kind === 'bh' || kind === 'migrate' || kind === 'lock'),
        isSafe: (site) => isGuarded(code, write, site),
        follows: ({ file }) => file === entity.file,
        takesRoles: !isBhSafe,
      });
      return way ? { write, ...way } : [];
    });
    for (const { write, cover, path } of firstOfEach(found)) {
      if (code.unchecked.has(entity)) return;
      report({
        ...faultAt(code, entity, write),
        message: `${entity.name}() changes the per-CPU data ${nameOf(write)} ${describeCover(cover)}, with no other guard.`,
        // Only one task may ever come here, as with the data of a per-CPU thread.
        confidence: 'weak',
        trace: [...coverTrace(code, cover), ...pathTrace(code, path, `changes ${nameOf(write)}`)],
      });
    }
  },
  compareFunction(entity, { code, base, report }) {
    const bare = perCpuWrites(code, entity).filter((write) =>
      sitesOf(code, write).some(({ state, hasBlocked }) => !hasBlocked && !guardOf(write, state)),
    );
    for (const { write } of firstOfEach(bare.map((one) => ({ write: one })))) {
      const lost = formerGuard(base.code, base.entity, nameOf(write));
      // A local lock is there for the day when bottom halves take none.
      if (lost?.kind !== 'local-lock' && sitesOf(code, write).every((site) => isGuarded(code, write, site))) continue;
      // The guard may have moved to the callers, or been needless. Code that took a sleeping lock has no atomic callers.
      if (!lost || isCalledIn(code, entity, (state) => guardOf(write, state) !== undefined)) continue;
      if (lost.kind !== 'local-lock' && lost.kind !== 'lock' && code.contexts.of(entity)) continue;
      report({
        ...faultAt(code, entity, write),
        message: `${entity.name}() changes the per-CPU data ${nameOf(write)}, and no longer does so ${HOLDS[lost.kind].during}.`,
        confidence: 'likely',
        trace: pathTrace(code, [write], `changes ${nameOf(write)}`),
      });
    }
  },
});
