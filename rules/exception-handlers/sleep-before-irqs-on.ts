import { defineRule } from '../../src/model/rule.ts';
import { describeSleep, sleepKind, SLEEPS_WHILE_ATOMIC, spellCall } from '../../src/model/sleeping.ts';
import { doubts } from '../atomic-context/common.ts';
import { FROM_USER, MASKED_ON_ENTRY } from './handlers.ts';
import { atomicGroups, configurationOf, pathsOf } from './paths.ts';
import { remedyFor } from './remedy.ts';
import { isSignalOrFault } from './signal-with-irqs-off.ts';
import page from './sleep-before-irqs-on.md';

export default defineRule({
  id: 'sleep-before-irqs-on',
  requirement: 'exception-handlers',
  summary: 'An exception handler takes a sleeping lock or allocates before it has enabled interrupts',
  page,
  check({ model, report }) {
    const tracer = model.tracer({ ...SLEEPS_WHILE_ATOMIC, ...FROM_USER });
    const groups = atomicGroups(model, tracer, pathsOf(model, tracer)).map((group) =>
      group.filter(({ hold }) => hold === MASKED_ON_ENTRY),
    );
    // A handler that is reported for its signal needs the same fix for all else that it does.
    const reported = new Set(
      groups.flat().flatMap(({ handler, sighting }) => (isSignalOrFault(sighting.callee) ? [handler] : [])),
    );
    const sleeps = new Set<string>();
    for (const group of groups) {
      const path =
        group.find(({ sighting }) => doubts(sighting) === 0) ?? group.find(({ sighting }) => doubts(sighting) === 1);
      if (!path || reported.has(path.handler)) continue;
      // One finding for each handler and sleeping call, however many of its lines lead there.
      const sleep = JSON.stringify([path.handler.origin[0], path.sighting.trace.at(-1)]);
      if (sleeps.has(sleep)) continue;
      sleeps.add(sleep);
      const { does, why } = describeSleep(path.sighting);
      const isCertain = path.isCertain && doubts(path.sighting) === 0;
      report({
        at: path.at,
        message: `${path.at.function}() calls ${spellCall(path.calls)} before it has enabled interrupts, and that ${does}.`,
        why,
        fix: remedyFor(model, path).fix,
        key: sleepKind(path.sighting),
        confidence: isCertain ? 'certain' : 'likely',
        impact: isCertain ? 'partial' : 'none',
        trace: path.trace,
        configuration: configurationOf(model, path),
      });
    }
  },
});
