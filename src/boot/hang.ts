/** Asks QEMU where a silent kernel is: each CPU's registers and stack, and what the log buffer still holds. */
import path from 'node:path';
import { HANG_RULE } from './boot-rules.ts';
import { readConsole } from './console.ts';
import { identityOf, isCrash, type BootFault } from './faults.ts';
import { frameAt, suspects, type Frame } from './frames.ts';
import { dumpsOf, readWords } from './guest-memory.ts';
import { logBufferText } from './log-buffer.ts';
import { withPausedGuest, type Monitor } from './monitor.ts';
import { readRegisters, type Registers } from './registers.ts';
import type { SystemMap } from './system-map.ts';

const STACK_WORDS = 256;
const MAX_STACK_FRAMES = 12;
const IDLE = /^_*(?:\w*_idle\w*|idle_\w+|\w*safe_halt|r4k_wait\w*|enabled_wait)$/;

export interface CpuState {
  counter: bigint;
  /** The counter's frame, if it is in the kernel, then the return addresses at hand. Some of those can be stale. */
  frames: Frame[];
}

export interface Hang {
  cpus: CpuState[];
  /** The splats in the kernel's log buffer. On RT a thread prints the console, so the last ones may never get out. */
  splats: BootFault[];
}

/** From the top of the stack. */
async function stackWords(monitor: Monitor, cpu: number, registers: Registers): Promise<bigint[]> {
  const { stack, wordSize, growsUp } = registers;
  if (stack === undefined) return [];
  const start = growsUp ? stack - BigInt(STACK_WORDS * wordSize) : stack;
  const words = await readWords(monitor, cpu, registers, start, STACK_WORDS);
  return growsUp ? words.reverse() : words;
}

async function readCpu(monitor: Monitor, cpu: number, symbols: SystemMap | undefined): Promise<CpuState | undefined> {
  const registers = readRegisters(await monitor.ask('info registers', cpu));
  if (!registers) return undefined;
  const { counter, link } = registers;
  const current = symbols && frameAt(counter, symbols, true);
  if (!symbols || !current) return { counter, frames: [] };
  // A word that points at a function's start is a pointer to it, and no return address.
  const returns = [...(link === undefined ? [] : [link]), ...(await stackWords(monitor, cpu, registers))]
    .filter((word) => symbols.functionAt(word)?.address !== word || word === link)
    .flatMap((word) => frameAt(word, symbols) ?? []);
  const frames = [current, ...returns].filter(
    (frame, index, all) => all.findIndex(({ symbol }) => symbol === frame.symbol) === index,
  );
  return { counter, frames: frames.slice(0, MAX_STACK_FRAMES) };
}

async function unprintedSplats(monitor: Monitor, folder: string, symbols: SystemMap | undefined): Promise<BootFault[]> {
  const buffer = symbols?.named('__log_buf');
  const registers = readRegisters(await monitor.ask('info registers'));
  if (!buffer || !registers) return [];
  let text = '';
  for await (const dump of dumpsOf(monitor, registers, buffer, folder)) {
    text = logBufferText(dump, registers.wordSize);
    if (text) break;
  }
  return readConsole(text, symbols).faults.filter(
    ({ rule, frames }) => rule !== HANG_RULE.rule && (frames.length > 0 || rule === 'boot-panic'),
  );
}

export function inspectHang(socket: string, symbols: SystemMap | undefined): Promise<Hang | undefined> {
  return withPausedGuest(socket, async (monitor) => {
    const count = (await monitor.ask('info cpus')).match(/CPU #/g)?.length ?? 1;
    const cpus: CpuState[] = [];
    for (let cpu = 0; cpu < count; cpu++) {
      const state = await readCpu(monitor, cpu, symbols);
      if (state) cpus.push(state);
    }
    return { cpus, splats: await unprintedSplats(monitor, path.dirname(socket), symbols) };
  });
}

const isBusy = ({ frames: [current] }: CpuState): boolean => current !== undefined && !IDLE.test(current.function);

const isPanic = (frame: Frame): boolean => /^v?panic$/.test(frame.function);

function whereabouts({ counter, frames: [current] }: CpuState, cpu: number): string {
  return `CPU ${cpu} is ${current ? `in ${current.function}()` : `at 0x${counter.toString(16)}`}`;
}

function stackText(state: CpuState, cpu: number): string[] {
  const line = ({ symbol, offset, size, isExact }: Frame): string =>
    ` ${isExact ? '' : '? '}${symbol}+0x${offset.toString(16)}/0x${size.toString(16)}`;
  return [`${whereabouts(state, cpu)}, as read from QEMU:`, ...state.frames.map(line)];
}

/** A boot's faults, with the place of its hang, and with the first splat and the crash that its console kept back. */
export function withHang(faults: readonly BootFault[], { cpus, splats }: Hang): BootFault[] {
  const known = new Set(faults.map(identityOf));
  const crash = splats.find(isCrash);
  const unprinted = splats
    .filter((splat) => !known.has(identityOf(splat)))
    .filter((splat, position) => position === 0 || splat === crash);
  const frames = cpus.find(isBusy)?.frames ?? [];
  const placed = (fault: BootFault): BootFault => ({
    ...fault,
    message: `${fault.message} ${cpus.map(whereabouts).join('; ')}.`,
    // A stall report's trace is the kernel's own, and has no stale frames.
    ...(fault.frames.length === 0 && { frames, function: suspects(frames)[0]?.function }),
    console: [fault.console ?? [], ...cpus.map(stackText)].flat().join('\n').trim(),
  });
  const hung = cpus.length > 0 ? faults.findLast(({ rule }) => rule === HANG_RULE.rule) : undefined;
  // After a panic the CPU stands where every panic ends.
  const isExplained = crash !== undefined && hung?.probe === undefined && frames.some(isPanic);
  return [...unprinted, ...faults.flatMap((fault) => (fault !== hung ? fault : isExplained ? [] : placed(fault)))];
}
