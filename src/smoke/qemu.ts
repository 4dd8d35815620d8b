import fs from 'node:fs';
import type { Board } from '../schema/board.ts';
import { UserError } from '../schema/errors.ts';
import { lastLines, start } from './process.ts';

export interface Machine {
  board: Board;
  image: string;
  initramfs: string;
  cpus: number;
  /** More kernel parameters. */
  parameters: string[];
}

/** One instruction takes one nanosecond, and nothing of the host reaches the guest: every run prints the same log. */
const COUNTED_TIME = ['-icount', 'shift=0,sleep=off', '-rtc', 'base=2020-01-01,clock=vm', '-seed', '1'];
const HEADLESS = ['-m', '512', '-nographic', '-vga', 'none', '-no-reboot', '-nic', 'none'];

/** A guest that prints nothing while QEMU works this long has hung. Unlike wall time, a busy host does not stretch it. */
const SILENT_CPU_SECONDS = 30;
const SILENT_WALL_MS = 180_000;
const POLL_MS = 250;
const BOOT_TIMEOUT_MS = 15 * 60_000;
const TICKS_PER_SECOND = 100;

/** Counted time makes QEMU take turns between CPUs, so several run on the host's clock and really race. */
export const countsInstructions = ({ board, cpus }: Machine): boolean =>
  cpus === 1 && board.countInstructions !== false;

export function qemuCommand(machine: Machine): string[] {
  const { board, image, initramfs, cpus, parameters } = machine;
  const counted = countsInstructions(machine);
  const probe = counted ? ['rt_ready_watchdog=3'] : ['rt_ready_watchdog=90', 'rt_ready_omit=latency'];
  const cmdline = [`console=${board.console}`, 'panic=-1', 'nokaslr', ...probe, ...parameters, board.cmdline ?? ''];
  return [
    ...[board.emulator, ...HEADLESS, ...(board.emulatorArgs ?? []), '-smp', String(cpus)],
    ...(counted ? COUNTED_TIME : []),
    ...['-kernel', image, '-initrd', initramfs, '-append', cmdline.join(' ').trim()],
  ];
}

function cpuSeconds(pid: number | undefined): number {
  try {
    const [user, system] = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /s, '').split(' ').slice(11, 13);
    return (Number(user) + Number(system)) / TICKS_PER_SECOND;
  } catch {
    return 0;
  }
}

/** Boots until the guest ends or hangs, or its output is enough. Returns the console's output. */
export async function runQemu(machine: Machine, hasEnough: (output: string) => boolean): Promise<string> {
  let seen = '';
  let isStopped = false;
  let lastOutput = { length: 0, cpu: 0, wall: Date.now() };
  const qemu = start(qemuCommand(machine), { timeoutMs: BOOT_TIMEOUT_MS, onOutput: (text) => (seen += text) });
  const watchdog = setInterval(() => {
    const now = { length: seen.length, cpu: cpuSeconds(qemu.pid), wall: Date.now() };
    if (now.length > lastOutput.length) {
      lastOutput = now;
      isStopped ||= hasEnough(seen);
    }
    isStopped ||= now.cpu - lastOutput.cpu > SILENT_CPU_SECONDS || now.wall - lastOutput.wall > SILENT_WALL_MS;
    if (isStopped) qemu.stop();
  }, POLL_MS);
  const { ok, timedOut, output } = await qemu.ended.finally(() => clearInterval(watchdog));
  if (!ok && !isStopped && !timedOut && !output.includes('Linux version')) {
    throw new UserError(`${machine.board.emulator} did not start the kernel: ${lastLines(output, 3)}`);
  }
  return output;
}
