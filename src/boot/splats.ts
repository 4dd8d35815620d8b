import data from '../../rules/splats.json';
import type { RequirementId } from '../schema/requirements.ts';
import { readTrace, TRACE_START } from './call-trace.ts';
import type { ConsoleLine } from './console-text.ts';
import type { BootFault } from './faults.ts';
import { interruptedCode, isReporting, ownContext, suspects, type Frame } from './frames.ts';
import { PROBES } from './probes.ts';
import type { SystemMap } from './system-map.ts';

const KINDS = data.kinds.map((kind) => ({ ...kind, header: new RegExp(kind.patterns.join('|'), 'i') }));
const ANY_HEADER = new RegExp(data.kinds.flatMap(({ patterns }) => patterns).join('|'), 'i');
const FILING = data.filing.map(({ requirement, functions }) => ({
  requirement: requirement as RequirementId,
  functions: new RegExp(functions, 'i'),
}));

/** A splat ends this many lines after its header, other CPUs' lines included. */
const MAX_SPLAT_LINES = 600;
const MAX_QUOTED_LINES = 60;
const KEY_FRAMES = 5;

type Kind = (typeof KINDS)[number];

interface Block {
  kind: Kind;
  caller: string;
  lines: string[];
  /** The number of its header's line. */
  start: number;
  hasTrace: boolean;
  isClosed: boolean;
}

export function requirementOf(functions: readonly string[]): RequirementId | undefined {
  return FILING.find((entry) => functions.some((name) => entry.functions.test(name)))?.requirement;
}

function quote(lines: readonly string[]): string {
  const half = MAX_QUOTED_LINES / 2;
  return (lines.length > MAX_QUOTED_LINES ? [...lines.slice(0, half), '...', ...lines.slice(-half)] : lines).join('\n');
}

/** What the culprit called tells what can be done: a lock of the core kernel's cannot become a raw one. */
function fixFor({ fix, fixes = [] }: Kind, frames: readonly Frame[]): string {
  const culprit = frames.findIndex((frame) => !isReporting(frame.function));
  const called = frames.slice(0, culprit < 0 ? undefined : culprit).map((frame) => frame.function);
  return fixes.find(({ functions }) => called.some((name) => new RegExp(functions, 'i').test(name)))?.fix ?? fix;
}

function splatFault({ kind, lines }: Block, probe: string | undefined, symbols: SystemMap | undefined): BootFault {
  const { frames: printed, length } = readTrace(lines, symbols);
  const frames = kind.rule === 'boot-stall' ? interruptedCode(printed) : printed;
  const [header = ''] = lines;
  const culprits = suspects(frames).map((frame) => frame.function);
  const exercised = PROBES.find(({ name, ownsSplats }) => name === probe && ownsSplats)?.requirement;
  const where = culprits[0] ? ` in ${culprits[0]}()` : '';
  const reason = header.replace(/\b(?:0x)?[0-9a-f]*\d[0-9a-f]*\b/gi, '').toLowerCase();
  const key = culprits.length > 0 ? culprits.slice(0, KEY_FRAMES).map((name) => name.toLowerCase()) : [reason];
  return {
    rule: kind.rule,
    requirement:
      requirementOf(ownContext(frames).map((frame) => frame.function)) ??
      exercised ??
      (kind.requirement as RequirementId),
    message: `${kind.what}${where}${probe ? `, during the probe ${probe}` : ''}: "${header.slice(0, 200)}"`,
    why: kind.why,
    fix: fixFor(kind, frames),
    key,
    function: culprits[0],
    frames,
    places: [],
    probe,
    console: quote(lines.slice(0, length)),
  };
}

/** One mistake sets off several checks in a row, and a crash ends in the task's exit or a panic. */
function isFollowUp(fault: BootFault, previous: BootFault | undefined, hasCrashed: boolean): boolean {
  if (hasCrashed && (fault.rule === 'boot-panic' || /^note: /i.test(fault.console ?? ''))) return true;
  // Without the oops, its panic would be reported, and has no trace.
  if (fault.rule === 'boot-oops') return false;
  return previous !== undefined && previous.rule !== fault.rule && previous.key.join() === fault.key.join();
}

function headerIn({ text, whole }: ConsoleLine): { kind: Kind; text: string } | undefined {
  const found = ANY_HEADER.test(text) ? text : whole.length > text.length && ANY_HEADER.test(whole) ? whole : undefined;
  const kind = found === undefined ? undefined : KINDS.find(({ header }) => header.test(found));
  return kind && { kind, text: found ?? text };
}

export interface SplatReader {
  add(line: ConsoleLine): void;
  /** No more lines follow. */
  end(): void;
}

/**
 * Reports the splats in a stretch of the console, which was printed while `probe` ran, in the order of their headers.
 * Two CPUs can print at once: where the lines name their caller, each splat takes only its own.
 */
export function splatReader(report: (fault: BootFault) => void, probe?: string, symbols?: SystemMap): SplatReader {
  const waiting: Block[] = [];
  const open = new Map<string, Block>();
  let lineNumber = 0;
  let previous: BootFault | undefined;
  let hasCrashed = false;

  function release(isDue: (block: Block) => boolean): void {
    for (let block = waiting[0]; block && isDue(block); block = waiting[0]) {
      waiting.shift();
      if (open.get(block.caller) === block) open.delete(block.caller);
      const fault = splatFault(block, probe, symbols);
      if (isFollowUp(fault, previous, hasCrashed)) continue;
      hasCrashed ||= fault.rule === 'boot-oops';
      previous = fault;
      report(fault);
    }
  }

  function add(line: ConsoleLine): void {
    const { text, caller } = line;
    const header = headerIn(line);
    const block = open.get(caller);
    lineNumber++;
    // An oops announces itself two or three times before its trace, and a panic repeats itself after it.
    const continues =
      block?.kind === header?.kind &&
      (/---\[ end /i.test(text) || (block?.kind.rule === 'boot-oops' && !block.hasTrace));
    if (header && !continues) {
      if (block) block.isClosed = true;
      const next = {
        kind: header.kind,
        caller,
        lines: [header.text],
        start: lineNumber,
        hasTrace: false,
        isClosed: false,
      };
      open.set(caller, next);
      waiting.push(next);
    } else if (block) {
      block.lines.push(text);
      block.hasTrace ||= TRACE_START.test(text);
    }
    release(({ isClosed, start }) => isClosed || lineNumber - start >= MAX_SPLAT_LINES);
  }

  return { add, end: () => release(() => true) };
}
