import { and } from '../../src/common/condition.ts';
import {
  blamedStep,
  contextAt,
  CONTEXTS,
  isBlocking,
  type AtomicEntry,
  type CallSite,
  type Code,
  type Entity,
  type Sleep,
} from '../../src/port/code.ts';
import { defineRule, type ChangeContext } from '../../src/port/rule.ts';
import { namesakesIn } from '../../src/port/search-functions.ts';
import {
  confidenceOf,
  describeDoubts,
  describeEntry,
  entryTrace,
  SLEEPS,
  sleepTrace,
  spellCall,
  weigh,
} from '../../src/port/wording.ts';
import { advise } from './advice.ts';
import page from './sleep-in-atomic-callback.md';

/** A callback that blocks on every kernel, but only after a test, probably tests for its context. */
const COST_OF_GUARDED_BLOCKING = 2;

/** A notifier chain may be called for its other events in another context. */
const COST_OF_OTHER_EVENT = 4;

function isForOtherEvent(
  { summaries }: Code,
  { body, call }: CallSite,
  { through, last, context }: AtomicEntry,
): boolean {
  if (!last || !through?.slot.list || !('head' in through.slot.list)) return false;
  // The chain's arguments after its head are those of the notifier after itself.
  const values = summaries.argumentsFor(body.entity, last.call, last.valueOf);
  return summaries.of(body.entity, values, context).calls.every((site) => site.call !== call);
}

function reportSleeps(
  entity: Entity,
  entry: AtomicEntry,
  { code, report }: Pick<ChangeContext, 'code' | 'report'>,
): void {
  const { program, summaries, sleeps, unchecked } = code;
  // In a function that blocks on every kernel, that is the fault, and no lock that it takes on the way.
  const blocks = entry.through !== undefined && isBlocking(sleeps.evidenceOf(entity));
  for (const site of summaries.of(entity, [], entry.context).calls) {
    if (!sleeps.isExposed(site, entry.context)) continue;
    for (const sleep of sleeps.at(site, contextAt(entry.context, site.state))) {
      if (blocks && !sleep.blocksEverywhere && sleep.steps.length > 1) continue;
      const isGuarded = sleep.blocksEverywhere && site.weight.stateTests > 0 && entry.through !== undefined;
      const cost =
        entry.cost +
        sleep.cost +
        (isGuarded ? COST_OF_GUARDED_BLOCKING : 0) +
        (isForOtherEvent(code, site, entry) ? COST_OF_OTHER_EVENT : 0);
      const when = and(entry.when, program.build.conditionOf(entity), sleep.when);
      if (cost > sleeps.maxCost || !program.build.isPossible(when) || unchecked.has(entity)) continue;
      // Callbacks that share a helper share its finding.
      const step = blamedStep(sleep.steps);
      const { name } = step.body.entity;
      const { does, why } = SLEEPS[sleep.kind];
      const { fix, related, cause } = advise(code, sleep, entry);
      const role =
        name === entity.name
          ? `is ${describeEntry(entry)}`
          : `is called from ${entity.name}(), ${describeEntry(entry)}`;
      report({
        at: program.placeOfStep(step),
        message: `${spellCall(name)} ${does} in ${spellCall(step.callee.name)}, but ${role}.`,
        why: `${why} This code is not moved into a thread.${describeDoubts(sleep.doubts)}`,
        fix,
        key: sleep.kind,
        cause,
        unsureCallback: confidenceOf(entry.cost) === 'certain' ? undefined : { file: entity.file, name: entity.name },
        trace: [...entryTrace(code, entry, entity.name), ...sleepTrace(code, sleep), ...related],
        ...weigh(code, cost, when),
      });
    }
  }
}

export default defineRule({
  id: 'sleep-in-atomic-callback',
  requirement: 'atomic-context',
  summary: 'Something that sleeps on RT is reached from a callback that stays in atomic context',
  page,
  checkFunction(entity, context) {
    const { sleeps, contexts } = context.code;
    if (!contexts.mayBeAtomicCallback(entity)) return;
    // Finding a function's context takes more reading than finding that it cannot sleep.
    const contextsToTry = [CONTEXTS.hardirq, CONTEXTS['preempt-off']];
    if (sleeps.evidenceOf(entity) === 'neither' && !contextsToTry.some((one) => sleeps.isReachedFrom(entity, one)))
      return;
    const entry = contexts.asCallback(entity);
    if (entry) reportSleeps(entity, entry, context);
  },
  // All functions in a mixed slot would be too many to suspect, but not one that gives up a section to sleep.
  compareFunction(entity, context) {
    const { code, base } = context;
    if (!code.contexts.mayBeCallback(entity) || code.sleeps.evidenceOf(entity) !== 'sleeps') return;
    if (base.code.sleeps.evidenceOf(base.entity) !== 'neither' || code.contexts.asCallback(entity)) return;
    const wasInSection = ({ steps }: Sleep): boolean => {
      const locker = blamedStep(steps).body.entity;
      const before = namesakesIn(base.code, locker.file)(locker);
      return before !== undefined && base.code.summaries.of(before.entity).opensSection;
    };
    const entry =
      code.sleeps.in(entity, CONTEXTS['irqs-off']).some(wasInSection) && code.contexts.throughMixedSlot(entity);
    if (entry) reportSleeps(entity, entry, context);
  },
});
