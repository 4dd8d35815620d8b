/** Gives a splat its lines from the source alone, where there is no vmlinux to ask. */
import { format, isPublicHeader, type CallSite, type Code, type Entity } from '../../port/code.ts';
import { Links } from '../../port/stack/links.ts';
import { matchStack, type MatchedFrame } from '../../port/stack/match.ts';
import { SLEEPS, spellCall, writtenSteps } from '../../port/wording.ts';
import type { Place } from '../../schema/report.ts';
import { listSome } from '../../tree/patch/list-some.ts';
import type { BootFault } from '../faults.ts';
import { isInterruptVector, isReporting, type Frame } from '../frames.ts';
import { atomicCauses, type AtomicCause } from './atomic-cause.ts';
import { cluesOf, framesToTrace, type SplatClues } from './clues.ts';

/** A deeper stack is a recursion that has run away, and its inner end tells as much. */
const MAX_FRAMES = 64;

const where = ({ file, line }: Place): string => `${file}:${line}`;

/** A sleep's first line names the check in the lock or the allocator, which is the same for every caller. */
const isLockOrHeader = ({ file }: Place): boolean => file.startsWith('kernel/locking/') || isPublicHeader(file);

const spell = (names: readonly string[]): string => listSome([...new Set(names)].map(spellCall));

/** Why a sleep's path starts without a cause. */
function unexplained(
  frames: readonly MatchedFrame[],
  causes: readonly AtomicCause[],
  { isSleep, irqsOff, preemptOff }: SplatClues,
): string | undefined {
  if (!isSleep || causes.length > 0 || frames.every(({ entity, name }) => !entity || isReporting(name)))
    return undefined;
  return irqsOff === false && preemptOff === false
    ? 'Interrupts and preemption were on, so the cause is a read-side section of RCU, or a section that may not block.'
    : 'No call on the stack is seen to make the code atomic: a frame is missing, a function that has returned left a section open, or the kernel was built from other source.';
}

export class SplatTracer {
  private readonly links: Links;

  constructor(private readonly code: Code) {
    this.links = new Links(code);
  }

  /** The same fault with its places. The path's notes tell what was found, and the message what the stack does not explain. */
  trace(fault: BootFault): BootFault {
    const printed = framesToTrace(fault).slice(-MAX_FRAMES);
    const clues = cluesOf(fault);
    if (printed.length === 0) return fault;
    const foreign = this.foreignNames(printed);
    const frames = this.match(printed, clues, foreign);
    const causes = clues.isSleep ? atomicCauses(this.code, this.links, frames, clues, foreign) : [];
    // What an exception happened to interrupt is of no interest, unless it made the code atomic.
    const entry = frames.findLastIndex(
      ({ entity, steps, name }) => !entity && !steps && !foreign.includes(name) && !isReporting(name),
    );
    const start = causes.length > 0 ? Math.min(...causes.map(({ frame }) => frame)) : entry;
    const shown = frames.slice(Math.max(0, start));
    const trace = this.path(shown, causes, clues);
    const shortfall = this.missing(shown, foreign) ?? unexplained(frames, causes, clues);
    return {
      ...fault,
      message: shortfall ? `${fault.message}. ${shortfall}` : fault.message,
      places: this.placeOf(frames, trace, causes),
      trace,
    };
  }

  /** Where the finding stands. It has a line only if no other fits the log. */
  private placeOf(frames: readonly MatchedFrame[], trace: readonly Place[], causes: readonly AtomicCause[]): Place[] {
    const position = frames.findLastIndex(({ name }) => !isReporting(name));
    const { entity: culprit } = frames[position] ?? {};
    // A place further out would take the blame for a function that the tree does not have.
    if (!culprit) return [];
    const isSuspect = (place: Place): boolean =>
      !isReporting(place.function ?? '') && !causes.some((cause) => cause.trace.includes(place));
    const places = trace.filter(isSuspect);
    const place = places.findLast(({ file }) => !isPublicHeader(file)) ?? places.at(-1);
    if (!place) return [];
    const onward = frames[position + 1];
    const steps = onward?.steps ?? [];
    const placeOfStep = (site: CallSite): Place => this.code.program.placeOfStep(site);
    const depth = steps.findIndex((site) => where(placeOfStep(site)) === where(place));
    // Two calls of one helper still end at the same line in it. Any pointer may hold a lock function.
    const isInDoubt = (site: CallSite, level: number): boolean =>
      site.callee.pointer !== undefined ||
      this.rivalsOf(site, onward).some(({ callee }) => level === depth || callee.name !== site.callee.name);
    const doubtful = steps.slice(0, depth + 1).find(isInDoubt);
    const { file, function: name } = doubtful ? placeOfStep(doubtful) : place;
    return [doubtful ? { file, line: 0, function: name } : place];
  }

  /** The calls on other lines that fit the log as well. */
  private rivalsOf(site: CallSite, frame: MatchedFrame | undefined): CallSite[] {
    const lineOf = (one: CallSite): number => this.code.program.placeOfStep(one).line;
    return (frame?.rivals ?? []).flatMap((rival) =>
      rival.of === site && lineOf(rival.site) !== lineOf(site) ? rival.site : [],
    );
  }

  private match(
    printed: readonly Frame[],
    { isSleep, irqsOff, preemptOff, places, locks }: SplatClues,
    foreign: readonly string[],
  ): readonly MatchedFrame[] {
    const names = (site: CallSite): boolean => {
      const [lock] = site.primitive?.sleeps ? site.call.values : [];
      const isNamedLock = lock !== undefined && locks.has(/\w*$/.exec(format(lock))?.[0] ?? '');
      return isNamedLock || (places.size > 0 && places.has(where(this.code.program.placeOfStep(site))));
    };
    // A function that the tree lacks may have done anything to the context.
    const isOpen = foreign.length > 0;
    const isAtomic = isOpen ? undefined : irqsOff === false && preemptOff === false ? false : isSleep || undefined;
    const frames = printed.map(({ function: name, symbol, offset, size }) => ({
      function: name,
      // A part of a function that the compiler has split off has offsets of its own.
      progress: size > 0 && !/\.(?:part|cold)\b/.test(symbol) ? offset / size : undefined,
    }));
    const matched = matchStack(this.links, frames, { isAtomic, names });
    const position = frames.findLastIndex((frame) => !isReporting(frame.function));
    const [culprit, callee] = frames.slice(position);
    if (!culprit || !callee || matched.some(({ name }) => name === culprit.function)) return matched;
    // A culprit that makes the next call is not left over, even if no call leads to it. A frame that stands twice is kept.
    const callsOn = (entity: Entity): boolean =>
      this.links.from(this.links.entered(entity, undefined), callee.function).length > 0;
    return this.links.functionsCalled(culprit.function).some(callsOn)
      ? matchStack(this.links, frames.toSpliced(position, 0, culprit), { isAtomic, names })
      : matched;
  }

  /** The calls into a frame. Into the last, which notices the fault, only as far as someone wrote them. */
  private stepsInto(frame: MatchedFrame, isLast: boolean): CallSite[] {
    const steps = writtenSteps(frame.steps ?? []);
    const primitive = steps.findIndex((site) => site.primitive && site.primitive.sleeps !== 'signal');
    if (isLast && primitive >= 0) return steps.slice(0, primitive + 1);
    return steps.filter(({ body: { entity } }, depth) => depth === 0 || !isPublicHeader(entity.file));
  }

  private path(frames: readonly MatchedFrame[], causes: readonly AtomicCause[], clues: SplatClues): Place[] {
    const { program } = this.code;
    const trace = causes.filter(({ before }) => !before).flatMap((cause) => cause.trace);
    const culprit = frames.findLast(({ name }) => !isReporting(name));
    for (const [position, frame] of frames.entries()) {
      const isLast = position === frames.length - 1;
      const kept = this.stepsInto(frame, isLast);
      for (const site of position > 0 ? (frame.steps ?? []) : []) {
        trace.push(...causes.filter(({ before }) => before === site).flatMap((cause) => cause.trace));
        if (!kept.includes(site)) continue;
        const isEnd = isLast && site === kept.at(-1) && isReporting(frame.name);
        const doubt = site === frame.steps?.[0] && this.namesakeNote(frames[position - 1], frame);
        const notes = [this.noteOn(site, frame, isEnd, clues), doubt].filter(Boolean);
        trace.push({ ...program.placeOfStep(site), note: notes.join('; ') || undefined });
      }
      const next = frames[position + 1];
      if (frame.entity && !next?.steps && !(isLast && isReporting(frame.name)))
        trace.push(this.somewhereIn(frame.entity, frame === culprit ? clues.header : undefined, next));
    }
    return trace;
  }

  private noteOn(site: CallSite, frame: MatchedFrame, isEnd: boolean, clues: SplatClues): string | undefined {
    const lines = [
      ...new Set(this.rivalsOf(site, frame).map((rival) => `${this.code.program.placeOfStep(rival).line}`)),
    ];
    const sleeps = site.primitive?.sleeps;
    const does = !clues.isSleep ? "sets off the kernel's check" : sleeps ? SLEEPS[sleeps].does : 'can sleep';
    const notes = [
      isEnd && `${spellCall(site.callee.name)} ${does}`,
      lines.length > 0 && `or the like call at line ${listSome(lines, ' or ')}; the log does not tell`,
    ];
    return notes.filter(Boolean).join('; ') || undefined;
  }

  /** Each platform of a port can have its own function of one name. Where no call leads to it, only its callee chooses. */
  private namesakeNote(caller: MatchedFrame | undefined, { name }: MatchedFrame): string | undefined {
    if (!caller?.entity || caller.steps) return undefined;
    const files = this.links
      .functionsCalled(caller.name)
      .filter((other) => other.file !== caller.entity?.file)
      .filter((other) => this.links.from(this.links.entered(other, undefined), name).length > 0)
      .map(({ file }) => file);
    return files.length > 0 ? `or its namesake in ${listSome([...new Set(files)])}; the log does not tell` : undefined;
  }

  /** For a frame whose call is not known: the line that a `WARN()` or `BUG()` gives, or else none. */
  private somewhereIn(entity: Entity, header: Place | undefined, next: MatchedFrame | undefined): Place {
    const { program, tree } = this.code;
    const note = next?.entity ? `the tree shows no call to ${next.name}()` : 'the log does not tell the line';
    if (!header || isLockOrHeader(header) || !tree.exists(header.file))
      return { ...program.placeOf(entity), line: 0, note };
    const owner = program
      .entitiesIn(header.file)
      .findLast((other) => other.kind === 'function' && program.placeOf(other).line <= header.line);
    return { ...header, function: owner?.name, note: 'the kernel names this line' };
  }

  private missing(frames: readonly MatchedFrame[], foreign: readonly string[]): string | undefined {
    const names = foreign.filter((name) => frames.some((one) => one.name === name && !one.entity));
    return names.length > 0 ? `Not found in the tree, for ${this.code.arch}: ${spell(names)}.` : undefined;
  }

  /** The frames that are neither C nor assembly of this tree. Macros make up the names of many entry points. */
  private foreignNames(frames: readonly Frame[]): string[] {
    const isKnown = (frame: Frame, position: number): boolean =>
      isReporting(frame.function) ||
      isInterruptVector(frame) ||
      frame.function.startsWith('asm_') ||
      this.links.functionsCalled(frame.function).length > 0 ||
      this.links.isInAssembly(frame.function) ||
      this.code.assembly.references(frames[position + 1]?.function ?? '').length > 0;
    return frames.filter((frame, position) => !isKnown(frame, position)).map((frame) => frame.function);
  }
}
