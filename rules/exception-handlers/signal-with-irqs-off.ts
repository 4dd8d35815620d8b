import { walk, type Code } from '../../src/port/code.ts';
import { callsOf, namesIn } from '../../src/port/mentions.ts';
import { configurationOf } from '../../src/port/port-files.ts';
import { defineRule } from '../../src/port/rule.ts';
import { HOLDS, SLEEPS, spellCall, traceOf } from '../../src/port/wording.ts';
import type { Fault, Proof } from '../../src/schema/fault.ts';
import type { Place } from '../../src/schema/report.ts';
import { handlersOf, isHardwareDebug, type Handler } from './handlers.ts';
import { atomicGroups, keepsEntryMask, pathsFrom, userRoutes, type AtomicPath, type HandlerPath } from './paths.ts';
import { remedyFor } from './remedy.ts';
import page from './signal-with-irqs-off.md';

const SIGNALS = ['SIGILL', 'SIGTRAP', 'SIGSEGV', 'SIGBUS', 'SIGFPE', 'SIGSYS', 'SIGEMT'];
const EXAMPLES = 4;
const CONFIG_HINT =
  "Name the handlers and their state under `ports` in the config file, or the assembly's mask and unmask.";

/** The signal that the outermost call on the path spells out. */
function signalOf({ steps }: HandlerPath): string | undefined {
  const names: string[] = [];
  for (const { call } of steps) walk(call, (part) => part.kind !== 'name' || names.push(part.name));
  return names.find((name) => SIGNALS.includes(name));
}

/** A page fault, an illegal instruction, a software breakpoint or a single step, in the usual configuration. */
function isCommon({ kconfig }: Code, path: AtomicPath, faultHandlers: ReadonlySet<Handler>): boolean {
  const { handler, kind, steps, when } = path;
  if (!path.isCertain || !(kconfig.truth(when) === 'always' || kconfig.holdsByDefault(when))) return false;
  if (kind === 'page-fault') return true;
  if (steps.some(({ body }) => isHardwareDebug(body.entity.name))) return false;
  const spelled = signalOf(path);
  return (spelled ? [spelled] : namesIn(handler.entity)).some(
    (name) => name === 'SIGILL' || name === 'SIGTRAP' || (name === 'SIGSEGV' && faultHandlers.has(handler)),
  );
}

function toFault(code: Code, path: AtomicPath, impact: Fault['impact']): Fault {
  const { at, calls, goal, handler, hold, kind, trace } = path;
  const does = kind === 'signal' ? `sends ${signalOf(path) ?? 'a signal'}` : 'handles a page fault';
  const through = calls === goal.callee.name ? '' : ` through ${spellCall(calls)}`;
  const configuration = configurationOf(code, path.when);
  const enabled = configuration?.filter((option) => !option.endsWith('=n')) ?? [];
  const shown = enabled.length > 0 ? enabled : configuration;
  const only = shown && impact === 'partial' ? ` (with ${shown.join(', ')})` : '';
  return {
    at,
    message: `${at.function}() ${does}${through} ${HOLDS[hold?.kind ?? 'irqs'].during}${only}.`,
    why: SLEEPS[kind].why,
    fix: remedyFor(code, handler, calls, hold),
    key: 'atomic',
    confidence: path.isCertain ? 'certain' : 'likely',
    impact,
    trace,
    configuration,
  };
}

/** One path for each handler: those of page faults first, then the shortest. */
function examples(paths: readonly HandlerPath[]): HandlerPath[] {
  const rank = ({ kind, steps }: HandlerPath): number => (kind === 'page-fault' ? 0 : steps.length);
  const sorted = paths.toSorted((one, other) => rank(one) - rank(other));
  return sorted.filter((path, index) => sorted.findIndex(({ handler }) => handler === path.handler) === index);
}

function doubts(code: Code, paths: readonly HandlerPath[]): Proof[] {
  const { program } = code;
  const unknown = (why: string, evidence: Place[]): Proof[] =>
    evidence.length > 0 ? [{ status: 'unknown', why, evidence }] : [];
  const undecided = examples(paths.filter((path) => path.handler.irqs === 'unknown' && keepsEntryMask(path)));
  const unparsed = handlersOf(code).filter(
    ({ entity }) => userRoutes(code).leading.has(entity) && program.body(entity).failure,
  );
  const resolving = callsOf(code, ['handle_mm_fault']).map(({ at }) => at);
  const seesFaults = paths.some(({ kind }) => kind === 'page-fault');
  return [
    ...unknown(
      `The entry code does not show whether ${undecided[0]?.handler.entity.name}() is entered with interrupts on. ${CONFIG_HINT}`,
      undecided.flatMap(({ handler }) => handler.origin),
    ),
    ...unknown(
      'A handler could not be parsed.',
      unparsed.flatMap(({ origin }) => origin),
    ),
    ...unknown(
      `No way from an exception vector to the page fault handler was found. ${CONFIG_HINT}`,
      seesFaults ? [] : resolving,
    ),
    ...unknown(
      `No exception handler that sends a signal was found. ${CONFIG_HINT}`,
      paths.length + resolving.length > 0 ? [] : [code.kconfig.entry],
    ),
  ];
}

function inOrder(code: Code, paths: readonly HandlerPath[]): Proof[] {
  const hasIrqsOn = ({ handler, state }: HandlerPath): boolean =>
    (state.irqs === 'entry' ? handler.irqs : state.irqs) === 'on';
  const good = examples(paths.filter(hasIrqsOn));
  const evidence = good.slice(0, EXAMPLES).flatMap(({ handler, kind, steps }) => {
    const note = `${kind === 'signal' ? 'sends its signal' : 'handles the fault'} with interrupts on`;
    return [...(handler.irqs === 'on' ? handler.origin.slice(0, 1) : []), ...traceOf(code, steps.slice(0, 1), note)];
  });
  const subject =
    good.length === 1
      ? 'The handler that sends a signal or handles a page fault does'
      : `All ${good.length} handlers that send a signal or handle a page fault do`;
  return good.length > 0
    ? [{ status: 'met', why: `${subject} so with interrupts and preemption enabled.`, evidence }]
    : [];
}

export default defineRule({
  id: 'signal-with-irqs-off',
  requirement: 'exception-handlers',
  summary: 'An exception handler sends a signal or handles a page fault with interrupts or preemption off',
  page,
  check({ code, report, prove }) {
    const paths = handlersOf(code).flatMap((handler) => pathsFrom(code, handler));
    const faultHandlers = new Set(paths.filter(({ kind }) => kind === 'page-fault').map(({ handler }) => handler));
    for (const group of atomicGroups(code, paths)) {
      const common = group.find((path) => isCommon(code, path, faultHandlers));
      const path = common ?? group[0];
      if (path) report(toFault(code, path, common ? 'unmet' : 'partial'));
    }
    for (const proof of [...doubts(code, paths), ...inOrder(code, paths)]) prove(proof);
  },
});
