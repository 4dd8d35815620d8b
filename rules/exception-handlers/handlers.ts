/** Finds the C functions in which exceptions from user mode arrive, and the interrupt state that they arrive in. */
import type { Condition } from '../../src/common/condition.ts';
import { remember } from '../../src/common/memo.ts';
import { expandBraces, namePattern, type Code, type Entity } from '../../src/port/code.ts';
import { definerOf, functionsPassed, isInit, pointersSetTo } from '../../src/port/functions.ts';
import { takesRegisters } from '../../src/port/interrupted.ts';
import { archFunctions, callsOf, filesNaming, namesIn } from '../../src/port/mentions.ts';
import type { Place } from '../../src/schema/report.ts';
import data from './entries.json';

export interface Handler {
  entity: Entity;
  irqs: 'on' | 'off' | 'unknown';
  /** False where the state is a guess. */
  isCertain: boolean;
  when: Condition;
  /** What shows the state, and how the handler is reached from there. */
  origin: Place[];
}

const DEFINERS = data.definers.flatMap(expandBraces);
const NOT_USER_EXCEPTION = namePattern(data.notUserExceptions);

/** Whether a function's name says that it serves the debug registers, and not a breakpoint instruction too. */
export const isHardwareDebug = (name: string): boolean =>
  /watch|hw_?break|breakpt|jtag|^(?:do_break|DebugException)$/.test(name);

const masked = (entity: Entity, origin: Place): Handler => ({
  entity,
  irqs: 'off',
  isCertain: true,
  when: true,
  origin: [origin],
});

/** The functions that a name means to the linker. `NAME_trap_handler` can be defined as `BUILD_TRAP_HANDLER(NAME)`. */
function linkedAs(code: Code, name: string): Entity[] {
  const named = archFunctions(code, name);
  const [, stem, suffix = ''] = /^(\w+)(_[a-z]+_handler)$/.exec(name) ?? [];
  if (named.length > 0 || stem === undefined) return named;
  return archFunctions(code, stem, true).filter((entity) => definerOf(entity)?.endsWith(suffix.toUpperCase()));
}

function configured(code: Code): Handler[] {
  return Object.entries(code.settings.ports[code.arch]?.entries ?? {}).flatMap(([name, state]) =>
    archFunctions(code, name, true).map((entity): Handler => {
      const irqs = state === 'irqs-on' ? 'on' : 'off';
      const note = `entered with interrupts ${irqs}, says the config file`;
      return { ...masked(entity, { ...code.program.placeOf(entity), note }), irqs };
    }),
  );
}

function definedByMacro(code: Code): Handler[] {
  const { program } = code;
  return filesNaming(code, DEFINERS)
    .filter((path) => path.endsWith('.c'))
    .flatMap((path) => program.entitiesIn(path))
    .flatMap((entity) => {
      const definer = definerOf(entity) ?? '';
      const note = `${definer}() is entered with interrupts off`;
      return DEFINERS.includes(definer) ? masked(entity, { ...program.placeOf(entity), note }) : [];
    });
}

/** The generic entry code, and arm64's copy of it, must be called with interrupts off. */
function marked(code: Code): Handler[] {
  return callsOf(code, data.markers).flatMap(({ owner, at, name }) =>
    owner.kind === 'function' ? masked(owner, { ...at, note: `${name}() runs with interrupts off` }) : [],
  );
}

/** A kernel that is itself a process runs user code with ptrace(), and handles its exceptions where that returns. */
function runLoops(code: Code): Handler[] {
  return data.runLoops
    .flatMap((name) => archFunctions(code, name))
    .map((entity) => ({
      ...masked(entity, { ...code.program.placeOf(entity), note: 'runs user code, with interrupts on' }),
      irqs: 'on',
    }));
}

/** Tells a handler from the other functions that assembly calls, such as the one that starts a CPU. */
const getsFrame = (entity: Entity): boolean =>
  takesRegisters(entity) || namesIn(entity).some((name) => /regs$|(?:^|_)frame$/.test(name));

function enteredFromAssembly(code: Code): Handler[] {
  const { assembly } = code;
  const found = new Map<string, Entity[]>();
  const functionsNamed = (name: string): Entity[] =>
    remember(found, name, () => (/[a-z].*_|_.*[a-z]/.test(name) ? linkedAs(code, name).filter(getsFrame) : []));
  // A routine that C stores in a pointer for other assembly to call is no vector, though nothing seems to lead to it.
  const isHook = (label: string): boolean =>
    pointersSetTo(code, label).some((pointer) => assembly.references(pointer).length > 0);
  return assembly
    .entries((name) => functionsNamed(name).length > 0)
    .filter(({ irqs, cause }) => irqs !== 'off' || cause.function === undefined || !isHook(cause.function))
    .flatMap(({ function: name, trace, ...entry }) =>
      functionsNamed(name).map((entity) => ({ ...entry, entity, origin: trace })),
    );
}

/** Handlers that C puts into a table, through which the entry code calls with the mask as the CPU left it. */
function installed(code: Code): Handler[] {
  const { assembly, program } = code;
  const tables = filesNaming(code, data.tables)
    .flatMap((path) => program.entitiesIn(path))
    .filter(({ kind, name }) => kind === 'variable' && data.tables.includes(name))
    .map((table) => ({ names: namesIn(table), at: program.placeOf(table) }));
  return [...functionsPassed(code, data.installers, 1), ...tables].flatMap(({ names, at }) =>
    [...new Set(names)]
      .filter((name) => /[a-z]/.test(name))
      .flatMap((name) => [...program.linker.link(name, at.file), ...linkedAs(code, name)])
      .filter(({ kind }) => kind === 'function')
      .map((entity): Handler => {
        const irqs = assembly.irqsAfterTrap;
        const note = `installs a handler that the exception enters with interrupts ${irqs}`;
        return { entity, irqs, isCertain: false, when: true, origin: [{ ...at, note }] };
      }),
  );
}

const isUserException = ({ entity }: Handler): boolean => !isInit(entity) && !NOT_USER_EXCEPTION.test(entity.name);

/** Each function as the first source that knows it has it, once for each state. */
function firstKnown(sources: readonly Handler[][]): Handler[] {
  const known = new Map<Entity, { source: Handler[]; byState: Map<string, Handler> }>();
  for (const source of sources) {
    for (const handler of source) {
      const first = remember(known, handler.entity, () => ({ source, byState: new Map<string, Handler>() }));
      if (first.source === source) remember(first.byState, handler.irqs, () => handler);
    }
  }
  return [...known.values()].flatMap(({ byState }) => [...byState.values()]);
}

function findHandlers(code: Code): Handler[] {
  const byMacro = definedByMacro(code);
  // Where a macro defines the handlers, it defines all of them, and the assembly has nothing to add.
  const found = [
    byMacro,
    marked(code),
    byMacro.length > 0 ? [] : enteredFromAssembly(code),
    installed(code),
    runLoops(code),
  ];
  return firstKnown([configured(code), ...found.map((handlers) => handlers.filter(isUserException))]);
}

const known = new WeakMap<Code, Handler[]>();

/** A function can be listed twice, where configurations enter it in different states. */
export const handlersOf = (code: Code): readonly Handler[] => remember(known, code, () => findHandlers(code));
