import { and } from '../../src/common/condition.ts';
import { ANY_CONTEXT, atomicHolds, contextAt, lightestByKind, type Hold } from '../../src/port/code.ts';
import { defineRule } from '../../src/port/rule.ts';
import {
  describeDoubts,
  HOLDS,
  holdTrace,
  SLEEPS,
  sleepTrace,
  spellCall,
  weigh,
  writtenSteps,
} from '../../src/port/wording.ts';
import { advise } from './advice.ts';
import page from './sleep-in-atomic-section.md';

/** The section is open on some paths to the call only, and those may be impossible. */
const COST_OF_PATH_DEPENDENCE = 2;

/** Whether a hold comes up through so many functions that a release on the way may have been misread. */
const isRemote = ({ steps }: Hold): boolean =>
  writtenSteps(steps).filter(({ body }) => body.entity.kind === 'function').length > 4;

export default defineRule({
  id: 'sleep-in-atomic-section',
  requirement: 'atomic-context',
  summary: 'Something that sleeps on RT is reached with interrupts or preemption off, or under a raw lock',
  page,
  checkFunction(entity, { code, report }) {
    const { program, summaries, sleeps, unchecked } = code;
    for (const site of summaries.sectionCalls(entity)) {
      const [hold] = atomicHolds(site.state);
      if (!hold) continue;
      const built = program.build.conditionOf(entity);
      for (const sleep of lightestByKind(sleeps.at(site, contextAt(ANY_CONTEXT, site.state)))) {
        const cost = sleep.cost + (site.isPathDependent || isRemote(hold) ? COST_OF_PATH_DEPENDENCE : 0);
        const when = and(built, sleep.when);
        if (cost > sleeps.maxCost || unchecked.has(entity)) continue;
        const { does, why } = SLEEPS[sleep.kind];
        const { fix, related, cause } = advise(code, sleep, hold);
        report({
          at: program.placeOfStep(site),
          message: `${entity.name}() calls ${spellCall(site.callee.name)} ${HOLDS[hold.kind].during}, and that ${does}.`,
          why: why + describeDoubts(sleep.doubts),
          fix,
          key: sleep.kind,
          cause,
          trace: [...holdTrace(code, hold), ...sleepTrace(code, sleep), ...related],
          ...weigh(code, cost, when),
        });
      }
    }
  },
});
