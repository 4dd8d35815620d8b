import { and } from '../../src/common/condition.ts';
import {
  ANY_CONTEXT,
  contextAt,
  type CallSite,
  type Code,
  type Entity,
  type Hold,
  type Sleep,
} from '../../src/port/code.ts';
import { defineRule } from '../../src/port/rule.ts';
import {
  calleeName,
  confidenceOf,
  describeDoubts,
  SLEEPS,
  sleepTrace,
  spellCall,
  traceOf,
} from '../../src/port/wording.ts';
import { writtenAt } from '../../src/port/written-at.ts';
import type { Fault } from '../../src/schema/fault.ts';
import { isAtomicAt, type FpuApi } from './api.ts';
import { isLeakedBelow, leaksOf } from './leaks.ts';
import { endEarlier } from './patches.ts';
import { sectionOf, sectionsOf } from './sections.ts';
import page from './sleep-in-fpu-section.md';
import { impactAndOptions, onePerPlace } from './weight.ts';

/** The section is open on some paths to the call only, and those may be impossible. */
const COST_OF_PATH_DEPENDENCE = 2;

function describeSection(api: FpuApi, begin: string): string {
  if (api.assemblyBegins.has(begin)) return 'whose registers do not outlive a sleep';
  return `that ${api.disablesPreemption(begin) === 'sometimes' ? 'can have' : 'has'} preemption off`;
}

function toFault(code: Code, site: CallSite, section: Hold, sleep: Sleep): Fault[] {
  const sections = sectionsOf(code);
  const { build } = code.program;
  const { body, callee, call } = site;
  const when = and(build.conditionOf(body.entity), sleep.when);
  // A step of a walk is made for every request, whichever of them opened the section.
  const isWalk = sleep.kind === 'page-walk';
  const cost = isWalk ? 0 : sleep.cost + (site.isPathDependent ? COST_OF_PATH_DEPENDENCE : 0);
  if (cost > code.sleeps.maxCost || !build.isPossible(when)) return [];
  const at = writtenAt(code, body.entity, call.at, callee.name);
  const begin = section.steps.map((step) => calleeName(code, step)).at(-1) ?? '';
  const ends = sections.switches(body.entity).flatMap(({ name, opens }) => (opens ? [] : name));
  const isMovable = isWalk && site.primitive && !site.isPathDependent && at.function === body.entity.name;
  const { does, why } = SLEEPS[sleep.kind];
  const sleeper = (isWalk ? sleep.steps.at(-1) : undefined) ?? site;
  const fault = {
    at,
    message: `${at.function}() calls ${spellCall(callee.name)} in an FPU section ${describeSection(sections.api, begin)}, and that ${does}.`,
    why: why + describeDoubts(sleep.doubts),
    fix: `End the section before ${spellCall(sleeper.callee.name)}, and begin a new one after it if more work follows.`,
    key: sleep.kind,
    confidence: confidenceOf(cost),
    trace: [...traceOf(code, section.steps, 'opens an FPU section'), ...sleepTrace(code, sleep)],
    patch: isMovable && !sections.api.assemblyBegins.has(begin) ? endEarlier(code, at, ends) : undefined,
    ...impactAndOptions(code, at, when),
  };
  return [fault];
}

/** A section that is never closed is another rule's. */
function faultsOf(code: Code, user: Entity): Fault[] {
  const sections = sectionsOf(code);
  const faults = sections.summaryOf(user).calls.flatMap((site) => {
    const section = sectionOf(site.state);
    if (!section || !isAtomicAt(site) || sections.api.primitive(site.callee)) return [];
    const sleeps = sections.sleeps.at(site, contextAt(ANY_CONTEXT, site.state));
    if (sleeps.length === 0 || isLeakedBelow(sections, section)) return [];
    return sleeps.flatMap((sleep) => toFault(code, site, section, sleep));
  });
  const isExcused = (): boolean =>
    code.unchecked.has(user) || leaksOf(sections, user).some(({ isNeverClosed }) => isNeverClosed);
  return faults.length === 0 || isExcused() ? [] : faults;
}

const faultsIn = (code: Code, users: readonly Entity[]): Fault[] =>
  onePerPlace(
    users.flatMap((user) => faultsOf(code, user)),
    ({ trace = [] }) => trace.slice(trace.findIndex(({ note }) => note) + 1).slice(0, 1),
  );

export default defineRule({
  id: 'sleep-in-fpu-section',
  requirement: 'kernel-fpu',
  summary: 'A crypto page walk, or anything else that sleeps on RT, lies in an FPU section that disables preemption',
  page,
  check({ code, report }) {
    faultsIn(code, sectionsOf(code).users).forEach(report);
  },
  checkFunction(entity, { code, report }) {
    if (sectionsOf(code).isOtherUser(entity)) faultsIn(code, [entity]).forEach(report);
  },
});
