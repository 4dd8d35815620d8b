import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Board } from '../schema/board.ts';
import { UserError } from '../common/errors.ts';
import { makeTempFolder } from '../common/temp-folder.ts';
import { inspectHang, type Hang } from './hang.ts';
import { hasStopped } from './monitor.ts';
import { processStatus, lastLines, start } from './process.ts';
import type { SystemMap } from './system-map.ts';

export interface Machine {
  board: Board;
  image: string;
  initramfs: string;
  cpus: number;
  /** More kernel parameters. */
  parameters: string[];
  /** Run on the host's clock even with one CPU, so that each boot goes differently. */
  isRepeat?: boolean;
  /** Probes that spoilt an earlier boot. The latency probe leaves out its workloads of the same name. */
  spoilers?: string[];
  /** The probes that this emulator cannot run, each with the reason. */
  unrunnable?: ReadonlyMap<string, string>;
  symbols?: SystemMap;
}

/** One instruction takes one nanosecond, and nothing of the host reaches the guest: every run prints the same log. */
const COUNTED_TIME = ['-icount', 'shift=0,sleep=off', '-rtc', 'base=2020-01-01,clock=vm', '-seed', '1'];
const HEADLESS = ['-m', '512', '-nographic', '-vga', 'none', '-no-reboot', '-nic', 'none'];

/** A guest that prints nothing while QEMU works this long has hung. Unlike wall time, a busy host does not stretch it. */
const SILENT_CPU_SECONDS = 30;
const SILENT_WALL_MS = 180_000;
const POLL_MS = 500;
const MAX_LOG_BYTES = 4 * 1024 * 1024;
const BOOT_TIMEOUT_MS = 15 * 60_000;
const TICKS_PER_SECOND = 100;

/** Counted time makes QEMU take turns between CPUs, so several run on the host's clock and really race. */
export const countsInstructions = ({ board, cpus, isRepeat }: Machine): boolean =>
  cpus === 1 && !isRepeat && board.countInstructions !== false;

export function qemuCommand(machine: Machine): string[] {
  const { board, image, initramfs, cpus, parameters } = machine;
  const counted = countsInstructions(machine);
  const omitted = [
    ...(counted || machine.isRepeat ? [] : ['latency']),
    ...(machine.spoilers ?? []),
    ...(machine.unrunnable?.keys() ?? []),
  ];
  const probe = [
    `rt_ready_watchdog=${counted ? 3 : 90}`,
    ...(omitted.length > 0 ? [`rt_ready_omit=${omitted.join()}`] : []),
    ...(board.cascade ? [`rt_ready_cascade=${board.cascade}`] : []),
  ];
  const cmdline = [`console=${board.console}`, 'panic=-1', 'nokaslr', ...probe, ...parameters, board.cmdline ?? ''];
  return [
    ...[board.emulator, ...HEADLESS, ...(board.emulatorArgs ?? []), '-smp', String(cpus)],
    ...(counted ? COUNTED_TIME : []),
    ...['-kernel', image, '-initrd', initramfs, '-append', cmdline.join(' ').trim()],
  ];
}

function cpuSeconds(pid: number | undefined): number {
  const [user = 0, system = 0] = processStatus(pid).slice(11, 13).map(Number);
  return (user + system) / TICKS_PER_SECOND;
}

/** Resolves once the guest has printed enough, or has hung or stopped; or when `signal` says that QEMU has ended. */
async function watch(
  pid: number | undefined,
  log: string,
  socket: string,
  hasEnough: (output: string) => boolean,
  signal: AbortSignal,
): Promise<'enough' | 'silent' | 'ended'> {
  let last = { size: 0, cpu: 0, wall: Date.now() };
  for (;;) {
    await setTimeout(POLL_MS, undefined, { signal }).catch(() => undefined);
    if (signal.aborted) return 'ended';
    // Asked before the log is read, so that a guest's last words count.
    const isStopped = await hasStopped(socket);
    const now = { size: fs.statSync(log).size, cpu: cpuSeconds(pid), wall: Date.now() };
    if (now.size > last.size) {
      last = now;
      if (now.size > MAX_LOG_BYTES || hasEnough(fs.readFileSync(log, 'utf8'))) return 'enough';
    }
    if (isStopped || now.cpu - last.cpu > SILENT_CPU_SECONDS || now.wall - last.wall > SILENT_WALL_MS) return 'silent';
  }
}

/**
 * Boots until the guest ends or hangs, or its output is enough, and returns that output. The console goes to a file:
 * QEMU's UARTs drop characters when a pipe is full.
 */
export async function runQemu(
  machine: Machine,
  log: string,
  hasEnough: (output: string) => boolean,
): Promise<{ output: string; hang?: Hang }> {
  // Not in the work folder, because a socket's path has to be short.
  const scratch = makeTempFolder('qemu');
  const socket = path.join(scratch, 'qmp');
  const stdout = fs.openSync(log, 'w');
  // A kernel can panic and end the machine before its console prints.
  const monitor = ['-no-shutdown', '-qmp', `unix:${socket.replaceAll(',', ',,')},server=on,wait=off`];
  const qemu = start([...qemuCommand(machine), ...monitor], { timeoutMs: BOOT_TIMEOUT_MS, stdout });
  const ending = new AbortController();
  const stopped = watch(qemu.pid, log, socket, hasEnough, ending.signal)
    .then(async (reason) => ({
      reason,
      hang: reason === 'silent' ? await inspectHang(socket, machine.symbols) : undefined,
    }))
    .finally(qemu.stop);
  try {
    const [{ ok, timedOut, output }, { reason, hang }] = await Promise.all([
      qemu.ended.finally(() => ending.abort()),
      stopped,
    ]);
    if (!ok && reason === 'ended' && !timedOut) {
      // A fatal error is followed by a dump of the registers.
      const cause = /^qemu\S*: fatal: .*/m.exec(output)?.[0] ?? lastLines(output, 3);
      throw new UserError(`${machine.board.emulator} failed: ${cause || 'it was killed'}`);
    }
    return { output: fs.readFileSync(log, 'utf8'), hang };
  } finally {
    fs.closeSync(stdout);
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
