/** Enables interrupts in an exception handler, around the call that sleeps. */
import { isHardwareDebug } from '../../../rules/exception-handlers/handlers.ts';
import {
  ANY_CONTEXT,
  atomicHolds,
  format,
  type Body,
  type Code,
  type Context,
  type Entity,
  type Step,
} from '../../port/code.ts';
import { Role } from '../../syntax/c/name-scan.ts';
import type { FlowNode } from '../../syntax/c/flow-graph.ts';
import { signatureOf } from '../../syntax/c/read-body.ts';
import { calledName } from '../../syntax/c/tree.ts';
import type { Sighting } from '../../verdict/sighting.ts';
import { requireNoGlobal, requirePreemptible } from '../conditions/cpu-state.ts';
import { callersOf, statesAt } from '../conditions/entries.ts';
import { after, wholeOf } from '../conditions/graph.ts';
import { attempt, Refusal, refuse, ruledOut, type Fix, type Fixer, type TextEdit } from '../fix.ts';
import { callNodes, callsAt, insertion, statementOf, type CallNode, type CallStatement } from '../source.ts';

const RULES = ['signal-with-irqs-off', 'sleep-before-irqs-on'];
const FROM_USER: Context = { ...ANY_CONTEXT, fromUser: true };
/** Such a handler may serve a breakpoint instruction too, but is entered for the debug registers all the same. */
const DEBUG_EXCEPTION = /debug_?exception/;
const MAX_DEPTH = 5;
const MAX_CALLERS = 24;

/** A port that has this helper, and none to undo it, disables interrupts in its exit code. */
const LASTING_ENABLE = 'interrupt_cond_local_irq_enable';

/** The lines to put around the call. */
interface Bracket {
  enable: string[];
  disable: string[];
}

/** A macro that defines a handler gives it `regs`. */
const registersOf = ({ parameters, entity }: Body): string | undefined =>
  signatureOf(entity).definer ? 'regs' : parameters.find(({ type }) => type.name === 'struct pt_regs')?.name;

/** Whether a call is made only for an exception from user mode. */
function isUserOnly(code: Code, { body, call }: Step, depth = 0): boolean {
  const reached = new Set(body.nodes.slice(0, 1));
  for (const node of reached) {
    const name = node.kind === 'call' && node.call ? (calledName(node.call) ?? '') : '';
    const isFatal = name !== '' && code.summaries.primitive(code.program.named(name, body.entity.file))?.fatal;
    const testsMode = node.kind === 'branch' && node.value?.kind === 'call' && calledName(node.value) === 'user_mode';
    // die() returns on some architectures, if a notifier asks for it.
    if ((isFatal && !name.includes('die')) || name.endsWith('enter_from_user_mode')) continue;
    for (const next of node.next.slice(testsMode ? 1 : 0)) reached.add(next);
  }
  if (![...reached].some((node) => node.call === call)) return true;
  const callers = depth < MAX_DEPTH && !code.contexts.mayBeCallback(body.entity) ? callersOf(code, body.entity) : [];
  return Boolean(callers?.length) && (callers ?? []).every((caller) => isUserOnly(code, caller, depth + 1));
}

/** Whether some caller has interrupts on, so that disabling them after the call would take them from it. */
function mayHaveIrqsOn(code: Code, step: Step, depth = 0): boolean {
  const { entity } = step.body;
  if (statesAt(code, step).some(({ irqs }) => irqs === 'on')) return true;
  const callers = depth < MAX_DEPTH ? callersOf(code, entity) : undefined;
  const isOrdinary =
    callers?.length === 0 && !code.contexts.mayBeCallback(entity) && depth > 0 && !registersOf(step.body);
  return isOrdinary || !callers || callers.some((caller) => mayHaveIrqsOn(code, caller, depth + 1));
}

function bracketFor(code: Code, step: CallNode): Bracket {
  const { build, linker } = code.program;
  const { body } = step;
  const { file, name } = body.entity;
  const regs = registersOf(body);
  const isUser = isUserOnly(code, step);
  // arm64 has more to unmask than interrupts, and masks again on its way out.
  if (build.filesWith('DAIF_PROCCTX', Role.definition).length > 0) {
    if (!callNodes(body).some((one) => one.name.endsWith('enter_from_user_mode')))
      refuse('only the entry code may unmask exceptions here');
    return { enable: ['local_daif_restore(DAIF_PROCCTX);'], disable: [] };
  }
  if (!isUser && regs === undefined) refuse(`${name}() cannot tell whether the interrupted context had them on`);
  // An exception in the kernel keeps them off: it may run on a stack of its own, and mostly ends in an oops.
  const guarded = (line: string): string[] => (isUser ? [line] : [`if (user_mode(${regs}))`, `\t${line}`]);
  const enable = guarded('local_irq_enable();');
  if (linker.link(LASTING_ENABLE, file).length > 0) {
    const isInUse = isUser && regs !== undefined && build.file(file).mentioning(LASTING_ENABLE).length > 0;
    return { enable: isInUse ? [`${LASTING_ENABLE}(${regs});`] : enable, disable: [] };
  }
  if (mayHaveIrqsOn(code, step))
    refuse(`${name}() may also be called with interrupts on, and could not tell how to leave them`);
  return { enable, disable: guarded('local_irq_disable();') };
}

/**
 * The calls through which control returns from a function with interrupts off, after an exception from user mode.
 * Undefined if no such exception leads to it.
 */
function waysBack(code: Code, entity: Entity, seen = new Set<Entity>()): Step[] | undefined {
  if (seen.has(entity)) return [];
  const callers = callersOf(code, entity);
  if (!callers || seen.add(entity).size > MAX_CALLERS) refuse(`${entity.name}() has too many callers to vouch for`);
  // Registers that a caller makes up on its stack are the kernel's.
  const isMadeUp = ({ call, body }: Step): boolean =>
    call.values.some(
      (value) =>
        value.kind === 'unary' &&
        value.operator === '&' &&
        body.locals.get(format(value.operand))?.type.name === 'struct pt_regs',
    );
  const ways = callers
    .filter((step) => !isMadeUp(step))
    .filter((step) => statesAt(code, step, FROM_USER).some(({ irqs }) => irqs !== 'on'))
    .map((step) => ({ step, above: waysBack(code, step.body.entity, seen) }))
    .flatMap(({ step, above }) => (above ? [step, ...above] : []));
  // Assembly may call any function that is not static.
  return ways.length > 0 || !entity.isStatic || signatureOf(entity).definer || code.contexts.mayBeCallback(entity)
    ? ways
    : undefined;
}

/** A task that is preempted in the call goes on later, perhaps on another CPU. So all up to the handler's end counts. */
function requireNoState(code: Code, step: CallNode, { trace = [] }: Sighting): void {
  const isExit = ({ name }: CallNode): boolean => /exit_to_user_mode|(?:interrupt|irqentry)_exit/.test(name);
  const isOwn = ({ at }: FlowNode): boolean => step.call.at <= at && at < step.call.end;
  const { entity } = step.body;
  // The trace also has the calls through a table.
  const traced = trace.slice(
    0,
    Math.max(
      0,
      trace.findIndex((place) => place.function === entity.name),
    ),
  );
  for (const { body, call } of [
    step,
    ...traced.flatMap((place) => callsAt(code, place).slice(-1)),
    ...(waysBack(code, entity) ?? []),
  ]) {
    if (/NMI|ASYNC|MCE/.test(signatureOf(body.entity).definer ?? ''))
      refuse(`${body.entity.name}() does not run in a task's context`);
    const later = callNodes(body)
      .filter((one) => one.call === call)
      .flatMap(({ node }) => after(node, (next) => callNodes(body, [next]).some(isExit)).nodes);
    const nodes = wholeOf(code, body.entity, FROM_USER).nodes.filter(
      (one) => later.includes(one) || (call === step.call && isOwn(one)),
    );
    requirePreemptible(code, { body, nodes }, { context: FROM_USER });
  }
}

/** Braces for a statement that is the body of an `if` or an `else`. The kernel's style wants them on both arms. */
function bracesAround(text: string, { file, end, indent, previous }: CallStatement): TextEdit[] {
  const outer = indent.slice(0, -1);
  const arm = `${indent}(?!if\\b)[^;{}#]*;[^\\n]*\\n`;
  const opening = insertion(file, previous.at + previous.text.length, ' {');
  if (previous.text === 'else') {
    const [first] = new RegExp(`(?<=\\n${outer}if \\(.*\\))\\n${arm}${outer}$`).exec(text.slice(0, previous.at)) ?? [];
    if (first === undefined) refuse('the call is an arm of a long if-else without braces');
    return [
      insertion(file, previous.at - first.length, ' {'),
      insertion(file, previous.at, '} '),
      opening,
      insertion(file, end, `${outer}}\n`),
    ];
  }
  if (!/^\s*else\b/.test(text.slice(end))) return [opening, insertion(file, end, `${outer}}\n`)];
  const [second] =
    new RegExp(`^${outer}else\\n${arm}`).exec(text.slice(end)) ??
    refuse('the call is an arm of a long if-else without braces');
  const keyword = end + outer.length;
  return [
    opening,
    { file, start: keyword, end: keyword + 'else'.length, text: '} else {' },
    insertion(file, end + second.length, `${outer}}\n`),
  ];
}

function editsAround(text: string, statement: CallStatement, { enable, disable }: Bracket): TextEdit[] {
  const { file, start, end, indent, isBare } = statement;
  const lines = (some: readonly string[]): string => some.map((line) => `${indent}${line}\n`).join('');
  const edits = [insertion(file, start, lines(enable)), insertion(file, end, lines(disable))];
  return [...edits.filter((edit) => edit.text !== ''), ...(isBare ? bracesAround(text, statement) : [])];
}

function enableAround(code: Code, step: CallNode, fault: Sighting): Fix {
  const { entity } = step.body;
  const names = [entity.name, format(step.call.callee)].map((name) => name.toLowerCase());
  if (names.some((name) => isHardwareDebug(name) || DEBUG_EXCEPTION.test(name)))
    refuse('a hardware debug exception may run at a level of its own');
  const entry = code.contexts.of(entity);
  if (entry && (entry.context.inHardirq || entry.context.preemptDepth > 0))
    refuse(`${entity.name}() also runs in an interrupt or with preemption off`);
  const bracket = bracketFor(code, step);
  if (callNodes(step.body, step.node.next).some(({ name }) => name.endsWith('local_irq_disable'))) bracket.disable = [];
  requireNoState(code, step, fault);
  const called = `${format(step.call.callee)}()`;
  return {
    file: entity.file,
    subject: `Enable interrupts for ${called} in ${entity.name}()`,
    change: `Enable interrupts ${bracket.disable.length > 0 ? 'around' : 'before'} ${called} if the exception came from user mode.`,
    safety:
      'From there to the end of the handler, nothing uses a fault register, per-CPU data or an unprotected global.',
    edits: editsAround(entity.text, statementOf(step), bracket),
  };
}

/** What a helper of the handler does before the call may need interrupts off, and the call itself not. */
function enableInHelper(code: Code, fault: Sighting, calls: readonly CallNode[]): Fix | undefined {
  const below = calls.slice(calls.findLastIndex(({ body }) => body.entity.name === fault.at.function) + 1);
  for (const step of below) {
    const { entity } = step.body;
    if (!entity.isStatic || entity.file !== fault.at.file) break;
    const result = attempt(() => {
      // One that emulates an atomic operation in a global is for a person to change.
      requireNoGlobal(code, wholeOf(code, entity));
      return enableAround(code, step, fault);
    });
    if (!(result instanceof Refusal)) return result;
  }
  return undefined;
}

export const enableIrqs: Fixer = (code, fault) => {
  if (!RULES.includes(fault.rule)) return undefined;
  // A section that the C code opens has to be closed, which is another fix.
  const calls = [fault.at, ...(fault.trace ?? [])].flatMap((place) => callsAt(code, place).slice(-1));
  if (calls.some((step) => statesAt(code, step).some((state) => atomicHolds(state).length > 0))) return undefined;
  const [own] = callsAt(code, fault.at).slice(-1);
  return ruledOut('Interrupts cannot safely be enabled here', () => {
    const result = attempt(() => enableAround(code, own ?? refuse('a macro makes the call'), fault));
    return result instanceof Refusal ? (enableInHelper(code, fault, calls) ?? refuse(result.reason)) : result;
  });
};
