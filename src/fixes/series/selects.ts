/** A `select` is a promise about code. These hold it back until the code keeps it. */
import { addSelect } from '../../../rules/selects.ts';
import type { Code } from '../../port/code.ts';
import type { ArchAnalysis } from '../../schema/fault.ts';
import { buildChecklist, isOpen } from '../../verdict/checklist.ts';
import { sightings, type Sighting } from '../../verdict/sighting.ts';
import { fromSuggestion } from '../edits.ts';
import { Refusal, type Fix } from '../fix.ts';

const TASK_WORK = 'HAVE_POSIX_CPU_TIMERS_TASK_WORK';
const SUPPORT = 'ARCH_SUPPORTS_RT';

/** By the rule that asks for a select, the rules whose faults belie it. */
const PROMISES: Record<string, string[]> = {
  'missing-forced-threading': ['threaded-low-level-irq'],
  'missing-timer-task-work': ['task-work-never-runs'],
  'kvm-without-guest-work': ['guest-entry-skips-work'],
};

const KVM_RULES = ['kvm-without-guest-work', 'guest-entry-skips-work'];

const withCondition = (fix: Fix, symbol: string, condition: string): Fix['edits'] =>
  fix.edits.map((edit) => ({
    ...edit,
    text: edit.text.replace(new RegExp(`select ${symbol}$`, 'm'), `$& if ${condition}`),
  }));

/** A fix as far as the other faults of the tree allow it. */
export function asPromised(fix: Fix, fault: Sighting, faults: readonly Sighting[]): Fix | Refusal {
  const promised = PROMISES[fault.rule];
  const against =
    promised &&
    faults.find(
      ({ rule, confidence, impact, at }) =>
        promised.includes(rule) && confidence === 'certain' && (impact === 'unmet' || at.file.startsWith('arch/')),
    );
  if (against)
    return new Refusal(
      `The select has to wait until ${against.rule} at ${against.at.file}:${against.at.line} is fixed.`,
    );
  if (fault.rule !== 'missing-timer-task-work' || !faults.some(({ rule }) => KVM_RULES.includes(rule))) return fix;
  if (fault.impact !== 'unmet') return new Refusal('KVM has to handle pending work before it enters a guest first.');
  return {
    ...fix,
    subject: `${fix.subject} without KVM`,
    change: `Select ${TASK_WORK} where KVM is off.`,
    safety:
      'Task work runs on the return to user mode. KVM does not run it before entering a guest, so it keeps the old way.',
    edits: withCondition(fix, TASK_WORK, 'KVM=n'),
    confines: true,
  };
}

/** The last patch of a port. `unfinished` is what earlier patches have left open. */
export function supportsRt(code: Code, analysis: ArchAnalysis, unfinished: readonly string[]): Fix | Refusal {
  const { tree } = code.program.build;
  const faults = sightings(analysis);
  const open = buildChecklist(analysis).filter((item) => item.required && isOpen(item) && item.status !== 'partial');
  const obstacles = [
    ...open.map(({ id, status }) => `${id} is ${status}.`),
    ...faults.filter(({ blocker }) => blocker).map(({ message }) => message),
    ...unfinished,
  ];
  if (obstacles.length > 0) return new Refusal(`${SUPPORT} is not selected. ${obstacles.join(' ')}`);
  const edit = code.kconfig.definition(SUPPORT) && addSelect({ tree }, code.kconfig.entry, SUPPORT);
  if (!edit) return new Refusal(`${SUPPORT} is not selected, since this tree has no place for it.`);
  const fix: Fix = {
    file: edit.file,
    subject: 'Allow PREEMPT_RT',
    change: `Select ${SUPPORT}.`,
    safety: 'It only offers PREEMPT_RT as a choice, and changes no other configuration.',
    edits: [fromSuggestion(tree, edit)],
  };
  if (!faults.some(({ rule }) => rule === 'missing-timer-task-work')) return fix;
  return {
    ...fix,
    change: `Select ${SUPPORT} where POSIX CPU timers expire in task context.`,
    edits: withCondition(fix, SUPPORT, TASK_WORK),
  };
}
