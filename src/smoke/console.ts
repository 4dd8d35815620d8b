import { UserError } from '../schema/errors.ts';
import { consoleLines } from './console-text.ts';
import { probeFault, type BootFault } from './faults.ts';
import { frameIn, type Frame } from './frames.ts';
import type { Outcome } from './probes.ts';
import { findSplats } from './splats.ts';

/** The version of the lines that guest/init.c prints. */
const PROTOCOL = '1';
const MARKER = /\brt-ready: (start|launch|begin|end|latency|done)\b ?(.*)/i;
const OUTCOMES: readonly Outcome[] = ['passed', 'failed', 'hung', 'skipped', 'absent'];
const LAST_WORDS = 8;

export interface ProbeRun {
  name: string;
  outcome: Outcome;
  detail: string;
  /** The kernel splatted while the probe itself ran, which can hide the next splat of this boot. */
  splatted: boolean;
}

export interface Section {
  workload: string;
  microseconds: number;
  /** Where it started, then the stack at its end. */
  frames: Frame[];
}

/** What one console log says. */
export interface Reading {
  /** The `Linux version` line. */
  banner?: string;
  looksLikeKernel: boolean;
  started: boolean;
  done: boolean;
  probes: ProbeRun[];
  faults: BootFault[];
  sections: Section[];
  /** The last lines of the log. */
  tail: string;
}

interface State extends Reading {
  /** Lines since the last marker. */
  pending: string[];
  current?: ProbeRun & { hasBegun: boolean };
}

/** A splat between `launch` and `begin` comes from the fork, and is none of the probe's doing. */
function flush(state: State): void {
  const probe = state.current?.hasBegun ? state.current : undefined;
  const splats = findSplats(state.pending, probe?.name);
  for (const splat of splats) state.faults.push(splat);
  if (probe && splats.length > 0) probe.splatted = true;
  state.pending = [];
}

function endProbe(state: State, name: string, outcome: Outcome, detail: string): void {
  const splatted = state.current?.splatted ?? false;
  state.probes.push({ name, outcome, detail, splatted });
  state.current = undefined;
  if (outcome !== 'hung' && outcome !== 'failed') return;
  // A stall report only shows where the CPU happened to be, and a crash explains a probe's death better than its exit.
  state.faults = state.faults.filter(({ rule, probe }) => !(rule === 'boot-stall' && probe === name));
  if (!state.faults.some((fault) => isCrash(fault) && fault.probe === name)) {
    state.faults.push(probeFault(name, outcome, detail));
  }
}

export const isCrash = ({ rule }: BootFault): boolean => rule === 'boot-oops' || rule === 'boot-panic';

function abandonProbe(state: State): void {
  if (state.current) endProbe(state, state.current.name, 'hung', 'it never ended');
}

function readMarker(state: State, verb: string, [first = '', second = '', ...rest]: string[]): void {
  const name = first.toLowerCase();
  if (verb === 'start') {
    if (/^\d+$/.test(first) && first !== PROTOCOL) {
      throw new UserError(
        `The log comes from probe version ${first}. Write the initramfs again with "rt-ready probe".`,
      );
    }
    abandonProbe(state);
    Object.assign(state, { started: true, done: false });
  } else if (verb === 'launch' || verb === 'begin') {
    state.current = { name, outcome: 'hung', detail: '', splatted: false, hasBegun: verb === 'begin' };
  } else if (verb === 'end') {
    endProbe(state, name, OUTCOMES.find((outcome) => outcome === second.toLowerCase()) ?? 'hung', rest.join(' '));
  } else if (verb === 'latency') {
    const frames = rest.flatMap((word) => frameIn(word) ?? []);
    if (/^\d{1,12}$/.test(second)) state.sections.push({ workload: name, microseconds: Number(second), frames });
  } else {
    state.done = true;
  }
}

export function readConsole(log: string): Reading {
  const lines = consoleLines(log);
  const state: State = {
    banner: lines.findLast(({ text }) => /^Linux version \d/i.test(text))?.text,
    looksLikeKernel: lines.some(({ hadPrefix }) => hadPrefix),
    started: false,
    done: false,
    probes: [],
    faults: [],
    sections: [],
    tail: lines
      .slice(-LAST_WORDS)
      .map(({ text }) => text)
      .join('\n'),
    pending: [],
  };
  for (const { text } of lines) {
    const [, verb, words = ''] = MARKER.exec(text) ?? [];
    if (verb) {
      flush(state);
      readMarker(state, verb.toLowerCase(), words.split(' '));
    } else {
      state.pending.push(text);
    }
  }
  flush(state);
  abandonProbe(state);
  state.looksLikeKernel ||= state.banner !== undefined || state.started || state.faults.length > 0;
  return state;
}
