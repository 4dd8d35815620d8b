import { identifiers, type Definition, type Model } from '../../src/model/model.ts';
import { defineRule } from '../../src/model/rule.ts';
import { placeOf } from '../../src/model/sources.ts';
import type { Fault } from '../../src/schema/fault.ts';
import type { Edit, Place } from '../../src/schema/report.ts';
import names from './names.json';
import page from './resched-ignored-on-user-return.md';

const RESCHED = '_TIF_NEED_RESCHED';
const SIGNAL = '_TIF_SIGPENDING';
const TESTS_RESCHED = /TIF_NEED_RESCHED\b|\bneed_resched\(/;
const SCHEDULES = ['schedule', 'schedule_user'];
const CLEARED = /&\s*~\s*(\w+|\([^()]*\))/g;
const WHY = 'A task that an interrupt wakes then has to wait until the running one enters the kernel and blocks.';

/** The flags that a mask names, through other masks. */
function flagsIn(mask: Definition, constants: readonly Definition[], seen = new Set<Definition>()): string[] {
  if (seen.has(mask)) return [];
  seen.add(mask);
  const cleared = (mask.body.match(CLEARED) ?? []).flatMap(identifiers);
  return identifiers(mask.body.replace(CLEARED, ''))
    .flatMap((name) => [
      name,
      ...constants.filter((inner) => inner.name === name).flatMap((inner) => flagsIn(inner, constants, seen)),
    ])
    .filter((name) => !cleared.includes(name));
}

const lineAt = ({ tree }: Model, { file, line }: Place): string => tree.read(file)?.split('\n')[line - 1] ?? '';

/** The tests of a mask that do not ask about a reschedule beside it. */
function soleTests(model: Model, { name }: Definition, files: readonly string[]): Place[] {
  const inC = model.search.mentions([name], files).filter(({ owner }) => owner.kind === 'function');
  const uses = [
    ...inC.map(({ at }) => at),
    ...(inC.length > 0 ? [] : model.assembly.references(name).map(({ at }) => at)),
  ];
  return uses.filter((at) => !TESTS_RESCHED.test(lineAt(model, at)));
}

function addFlag(model: Model, mask: Definition): Edit | undefined {
  const row = mask.body.split('\n').findIndex((text) => text.includes(SIGNAL));
  const at = placeOf(mask, row);
  const replacement = lineAt(model, at).replace(SIGNAL, `${RESCHED} | ${SIGNAL}`);
  return row < 0 || !mask.body.includes('|')
    ? undefined
    : { file: at.file, line: at.line, endLine: at.line, replacement };
}

function masksWithoutResched(model: Model, usesGeneric: boolean): Fault[] {
  const { sources } = model;
  const generic = usesGeneric ? names.genericFiles : [];
  const headers = [...sources.archFiles.filter((file) => /thread_info\w*\.h$/.test(file)), ...generic];
  const constants = headers
    .flatMap((file) => sources.file(file).index.definitions)
    .filter((definition) => definition.kind === 'constant' && sources.isLive(definition));
  const lacking = constants
    .filter(({ name }) => /WORK/.test(name))
    .map((mask) => ({ mask, flags: flagsIn(mask, constants) }))
    .filter(({ flags }) => flags.includes(SIGNAL) && !flags.includes(RESCHED));
  const innermost = lacking.filter(({ flags }) => !lacking.some(({ mask }) => flags.includes(mask.name)));
  return innermost.flatMap(({ mask }): Fault[] => {
    const users = lacking.filter((other) => other.mask === mask || other.flags.includes(mask.name));
    const tests = users.flatMap((user) => soleTests(model, user.mask, [...sources.archFiles, ...generic]));
    if (tests.length === 0) return [];
    return [
      {
        at: placeOf(mask),
        message: `${mask.name} lacks ${RESCHED}, so the return to user mode overlooks a reschedule unless other work is pending.`,
        why: WHY,
        fix: `Add ${RESCHED} to ${mask.name}.`,
        key: 'mask',
        confidence: 'certain',
        impact: 'unmet',
        trace: [placeOf(mask), ...tests.slice(0, 2).map((at) => ({ ...at, note: 'decides whether there is work' }))],
        patch: addFlag(model, mask),
      },
    ];
  });
}

/** The work loop in C handles signals. It, or the assembly around it, has to reschedule too. */
function loopWithoutSchedule(model: Model): Fault[] {
  const { assembly, search, sources } = model;
  const loops = search
    .mentions([SIGNAL, 'TIF_SIGPENDING'], sources.archFiles)
    .filter(({ owner }) => owner.kind === 'function' && /\b(do_signal|get_signal|do_notify_resume)\(/.test(owner.body));
  const [first] = loops;
  if (!first) return [];
  const tracer = model.tracer({ watches: ({ name }) => SCHEDULES.includes(name), reach: 'everywhere' });
  const callers = search.calls(
    loops.map(({ owner }) => owner.name),
    sources.archFiles,
  );
  const schedules = [...loops, ...callers].some(
    ({ owner }) => owner.kind === 'function' && tracer.run(owner).sightings.some(({ trace }) => trace.length <= 2),
  );
  if (schedules || SCHEDULES.some((name) => assembly.references(name).length > 0)) return [];
  return [
    {
      at: first.at,
      message: `${first.owner.name}() handles signals on the return to user mode, but nothing on that way calls schedule().`,
      why: WHY,
      fix: `Call schedule() there if ${RESCHED} is set.`,
      key: 'loop',
      confidence: 'certain',
      impact: 'unmet',
    },
  ];
}

export default defineRule({
  id: 'resched-ignored-on-user-return',
  requirement: 'preemption',
  summary: 'The return to user mode does not act on a pending reschedule',
  page,
  check({ model, report }) {
    const usesGeneric = model.search.calls(names.genericExits, model.sources.archFiles).length > 0;
    [...masksWithoutResched(model, usesGeneric), ...loopWithoutSchedule(model)].forEach(report);
  },
});
