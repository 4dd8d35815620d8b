import { callsIn } from '../../src/model/call-graph.ts';
import type { Sighting } from '../../src/model/flow/query.ts';
import { countLines, type Definition, type Model } from '../../src/model/model.ts';
import { defineRule } from '../../src/model/rule.ts';
import { describeSleep, sleepKind, sleepTrace, spellCall } from '../../src/model/sleeping.ts';
import { placeOf } from '../../src/model/sources.ts';
import type { Fault } from '../../src/schema/fault.ts';
import type { Place } from '../../src/schema/report.ts';
import { bestByKey, weigh as weighPath } from '../atomic-context/common.ts';
import { leaksIn } from './leaks.ts';
import { endEarlier } from './patches.ts';
import { sectionOf, sectionsOf } from './sections.ts';
import page from './sleep-in-fpu-section.md';
import { sleepsInSections } from './sleeps.ts';
import { weigh } from './weight.ts';

/** Where a call that the function's text does not hold is written: in a macro that all its users share. */
function placeInMacro(model: Model, user: Definition, name: string): Place | undefined {
  if (callsIn(user).some((call) => call.name === name)) return undefined;
  const macros = new Set([user]);
  for (const caller of macros) {
    const call = callsIn(caller).find((one) => one.name === name);
    if (call) return placeOf(caller, countLines(caller.body, 0, call.start));
    const used = model.graph.callees(model.graph.routine(caller)).flatMap(({ targets }) => targets);
    for (const { definition } of used) if (definition.kind === 'macro') macros.add(definition);
  }
  return undefined;
}

function toFault(model: Model, user: Definition, sighting: Sighting): Fault {
  const sections = sectionsOf(model);
  const section = sectionOf(sighting.state);
  const [first = placeOf(user), second] = sighting.trace;
  const called = second?.function ?? sighting.callee.name;
  const at = placeInMacro(model, user, called) ?? first;
  const { does, why } = describeSleep(sighting);
  const ends = sections.steps(user).flatMap(({ name, opens }) => (opens ? [] : [name]));
  const isWalk = sleepKind(sighting) === 'page-walk';
  const isSometimes = sections.api.begins.some(
    ({ definition, disablesPreemption }) => definition.name === section?.call && disablesPreemption === 'sometimes',
  );
  const isWhole = sections
    .trace(user)
    .sightings.every(({ trace, state }) => trace[0]?.line !== first.line || sectionOf(state));
  return {
    at,
    message: `${at.function}() calls ${spellCall(called)} in an FPU section that ${isSometimes ? 'can have' : 'has'} preemption off, and that ${does}.`,
    why,
    fix: `End the section before ${spellCall(isWalk ? sighting.callee.name : called)}, and begin a new one after it if more work follows.`,
    key: sleepKind(sighting),
    // A step of a walk is made for every request, whichever of them opened the section.
    confidence: isWalk ? 'certain' : weighPath(model, sighting).confidence,
    trace: sleepTrace(sighting, section),
    patch: isWalk && isWhole && !second && at === first ? endEarlier(model, at, ends) : undefined,
    ...weigh(model, at, sighting.when),
  };
}

export default defineRule({
  id: 'sleep-in-fpu-section',
  requirement: 'kernel-fpu',
  summary: 'A crypto page walk, or anything else that sleeps on RT, lies in an FPU section that disables preemption',
  page,
  check({ model, report }) {
    const faults = new Map<string, Fault>();
    const neverClosed = new Set(
      leaksIn(model).flatMap(({ section, isNeverClosed }) => (isNeverClosed ? [section.trail[0]?.function] : [])),
    );
    for (const [user, sightings] of sleepsInSections(model)) {
      const found = sightings
        .filter(({ state }) => !sectionOf(state)?.trail.some((place) => neverClosed.has(place.function)))
        .map((sighting) => ({ sighting }));
      for (const { sighting } of bestByKey(
        found,
        (one) => `${one.sighting.trace[0]?.line} ${sleepKind(one.sighting)}`,
      )) {
        const fault = toFault(model, user, sighting);
        const key = `${fault.at.file}:${fault.at.line} ${fault.key}`;
        if (!faults.has(key)) faults.set(key, fault);
      }
    }
    for (const fault of faults.values()) report(fault);
  },
});
