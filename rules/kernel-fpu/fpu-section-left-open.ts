import { atomicReasons } from '../../src/model/flow/state.ts';
import type { Definition, Model } from '../../src/model/model.ts';
import { defineRule, type RuleContext } from '../../src/model/rule.ts';
import { spellCall } from '../../src/model/sleeping.ts';
import { placeOf } from '../../src/model/sources.ts';
import type { Fault } from '../../src/schema/fault.ts';
import { fpuApi, type Begin } from './api.ts';
import page from './fpu-section-left-open.md';
import { leaksIn, type Leak } from './leaks.ts';
import { endBeforeReturn } from './patches.ts';
import { sectionsOf } from './sections.ts';
import { weigh } from './weight.ts';

const STAYS_ATOMIC = 'Preemption stays off, so the CPU serves no real-time task, and the next sleeping lock is a bug.';
const STAYS_MARKED =
  'The task stays marked as being in a section, so its user registers are lost and the next section is a bug.';

/** The statement with which the function closes its section elsewhere. */
function endStatement(model: Model, user: Definition): string | undefined {
  const ends = new Set(
    sectionsOf(model)
      .steps(user)
      .flatMap(({ name, opens }) => (opens ? [] : [name])),
  );
  const [name] = ends;
  const isSelfContained = ends.size === 1 && !/\bpreempt_enable\b/.test(user.body);
  return isSelfContained ? new RegExp(`\\b${name}\\([^;\\n]*\\);`).exec(user.body)?.[0] : undefined;
}

function toFault(model: Model, { user, exit, section, isNeverClosed }: Leak): Fault {
  const sections = sectionsOf(model);
  const { at } = exit;
  const begin = spellCall(section.trail[1]?.function ?? section.call ?? '');
  const end = endStatement(model, user);
  const isGuessed = sections.isConditional(user, true) && sections.isConditional(user, false);
  const isAlwaysOpen = sections
    .trace(user)
    .exits.every((other) => other.at.line !== at.line || other.state.holds.length > 0);
  return {
    at,
    message: isNeverClosed
      ? `${user.name}() opens an FPU section with ${begin} and never ends it.`
      : `${user.name}() can return here with the FPU section from ${begin} still open.`,
    why: atomicReasons(exit.state).length > 0 ? STAYS_ATOMIC : STAYS_MARKED,
    fix: 'End the section on this path too.',
    key: 'return',
    confidence: isGuessed ? 'likely' : 'certain',
    trace: [...section.trail.map((place) => ({ ...place, note: 'opens the section' })), { ...at, note: 'returns' }],
    patch: end && isAlwaysOpen ? endBeforeReturn(model, at, end) : undefined,
    ...weigh(model, at, exit.when),
  };
}

/** The end function has to undo what the begin function does on RT. */
function checkEnd({ model, report }: RuleContext, { definition: begin, exits }: Begin): void {
  const opened = exits.find(({ state }) => state.holds.length > 0);
  const tracer = model.tracer({ watches: () => false, reach: 'atomic' });
  for (const end of opened ? fpuApi(model).definitionsOf(begin.name.replace(/_begin.*/, '_end')) : []) {
    const summary = tracer.run(end, opened?.state);
    if (end === begin || summary.isUnparsed || summary.exits.some(({ state }) => state.holds.length === 0)) continue;
    const at = placeOf(end);
    report({
      at,
      message: `${end.name}() does not enable the preemption that ${begin.name}() disables on RT.`,
      why: STAYS_ATOMIC,
      fix: `Make ${end.name}() take the same branch for PREEMPT_RT as ${begin.name}().`,
      key: 'end',
      confidence: 'certain',
      trace: [...(opened?.state.holds[0]?.trail ?? []), { ...at, note: 'returns with preemption off' }],
      ...weigh(model, at, model.sources.condition(end)),
    });
  }
}

export default defineRule({
  id: 'fpu-section-left-open',
  requirement: 'kernel-fpu',
  summary: 'A function returns without ending its FPU section',
  page,
  check(context) {
    const { model, report } = context;
    const leaks = new Map(leaksIn(model).map((leak) => [`${leak.exit.at.file}:${leak.exit.at.line}`, leak]));
    for (const leak of leaks.values()) report(toFault(model, leak));
    const byEnd = new Map(fpuApi(model).begins.map((begin) => [begin.definition.name.replace(/_begin.*/, ''), begin]));
    for (const begin of byEnd.values()) checkEnd(context, begin);
  },
});
