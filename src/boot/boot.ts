import fs from 'node:fs';
import path from 'node:path';
import { CUT_LINE, readConsole, type Reading } from './console.ts';
import type { BootFault } from './faults.ts';
import { withHang } from './hang.ts';
import { observe, unfinished, type Observation } from './observation.ts';
import { PROBES } from './probes.ts';
import { shellLine } from './process.ts';
import { qemuCommand, runQemu, type Machine } from './qemu.ts';
import { runningSymbols, type SystemMap } from './system-map.ts';
import { probesBeyondEmulator, type Progress } from './tools.ts';

/** `kept` is the folder that holds its System.map and config, if it has them, and gets its logs and command lines. */
export type Kernel = Pick<Machine, 'board' | 'image' | 'parameters'> & { initramfs: Buffer; kept: string };

type Boot = Reading & { command: string };

/** Lockdep reports once and a hung task stays, so the probes after either get a fresh boot. */
const spoilsBoot = ({ splatted, outcome }: Reading['probes'][number]): boolean => splatted || outcome === 'hung';

/** The log up to the end of the first probe that spoils the boot, however much more came before QEMU stopped. */
function usablePart(output: string, symbols?: SystemMap): { log: string; reading: Reading; isSpoilt: boolean } {
  const whole = readConsole(output);
  const spoiler = whole.probes.find(spoilsBoot);
  const end = spoiler ? output.indexOf(`rt-ready: end ${spoiler.name} `) : output.indexOf('rt-ready: done');
  const lineEnd = end < 0 ? -1 : output.indexOf('\n', end);
  const log = lineEnd < 0 ? output : output.slice(0, lineEnd + 1);
  return { log, reading: readConsole(log, symbols), isSpoilt: spoiler !== undefined };
}

/** A probe whose end has not been printed in full reads as hung, and is not. */
export function hasEnough(output: string): boolean {
  const whole = output.slice(0, output.lastIndexOf('\n') + 1);
  const { probes, done, isSwamped } = readConsole(whole);
  return (
    done || isSwamped || probes.some((probe) => spoilsBoot(probe) && whole.includes(`rt-ready: end ${probe.name} `))
  );
}

const indexOf = (probe: string | undefined): number => PROBES.findIndex(({ name }) => name === probe);

/** Boots as often as it takes to run the probes from `first` to `last`. */
async function runProbes(
  machine: Machine,
  kept: string,
  progress: Progress,
  { first = 0, last = PROBES.length - 1, label = '' } = {},
): Promise<Boot[]> {
  const { cpus } = machine;
  const boots: Boot[] = [];
  const lastEnd = new RegExp(`rt-ready: end ${PROBES[last]?.name} .*\\r?\\n`);
  const isOver = (output: string): boolean => (machine.isRepeat === true && lastEnd.test(output)) || hasEnough(output);
  for (let next = first; next <= last;) {
    const from = next > 0 ? PROBES[next]?.name : undefined;
    const spoilers = boots.flatMap(({ probes }) => probes.filter(spoilsBoot).map(({ name }) => name));
    const attempt = {
      ...machine,
      spoilers,
      parameters: [...machine.parameters, ...(from ? [`rt_ready_from=${from}`] : [])],
    };
    const logName = `console-${cpus}cpu-${label}${boots.length + 1}.log`;
    progress(`booting on ${cpus} CPU${cpus > 1 ? 's' : ''}${from ? `, from ${from}` : ''}`);
    const { output, hang } = await runQemu(attempt, path.join(kept, logName), isOver);
    const end = machine.isRepeat ? lastEnd.exec(output) : null;
    const wanted = end ? output.slice(0, end.index + end[0].length) : output;
    const { log, reading, isSpoilt } = usablePart(wanted, machine.symbols);
    const isCut = isSpoilt && log.endsWith('\n');
    fs.writeFileSync(path.join(kept, logName), isCut ? log + CUT_LINE : log);
    const command = shellLine(qemuCommand(attempt));
    fs.appendFileSync(path.join(kept, 'commands.txt'), `# ${logName}\n${command}\n`);
    const faults = [...reading.faults, ...(isSpoilt || end ? [] : unfinished(reading))];
    const shownOn = machine.isRepeat ? [] : [cpus];
    const explained = hang && log === output ? withHang(faults, hang) : faults;
    boots.push({ ...reading, command, faults: explained.map((fault) => ({ ...fault, shownOn })) });
    const reached = indexOf(reading.probes.at(-1)?.name);
    if (reading.done || reached < next) break;
    next = reached + 1;
  }
  return boots;
}

async function machineOf({ initramfs, kept, ...kernel }: Kernel): Promise<Omit<Machine, 'cpus'>> {
  const file = path.join(kept, 'initramfs.cpio');
  fs.writeFileSync(file, initramfs);
  const [map, config] = ['System.map', 'config']
    .map((name) => path.join(kept, name))
    .map((built) => (fs.existsSync(built) ? fs.readFileSync(built, 'utf8') : undefined));
  return {
    ...kernel,
    initramfs: file,
    symbols: map === undefined ? undefined : runningSymbols(map, config ?? ''),
    unrunnable: await probesBeyondEmulator(kernel.board),
  };
}

/** No emulator may still be running when another's error is reported. */
export async function allEnded<T>(runs: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(runs);
  return Promise.all(runs);
}

/** Why the boots never got to the last probe. */
function cutShort(boots: readonly Boot[]): string | undefined {
  const ran = boots.flatMap(({ probes }) => probes).map(({ name }) => indexOf(name));
  if (ran.includes(PROBES.length - 1)) return undefined;
  const what = ran.length > 0 ? `The probes after ${PROBES[Math.max(...ran)]?.name} never ran` : 'No probe ran';
  return `${what}. Fix this first: ${boots.flatMap(({ faults }) => faults).at(-1)?.message ?? 'the probe program ended early.'}`;
}

/** Runs every probe on one CPU and on several. */
export async function bootKernel(
  kernel: Kernel,
  progress: Progress,
): Promise<{ seen: Observation; reproduce: string | undefined }> {
  const machine = await machineOf(kernel);
  const counts = [...new Set([1, kernel.board.cpus ?? 2])];
  const boots = (await allEnded(counts.map((cpus) => runProbes({ ...machine, cpus }, kernel.kept, progress)))).flat();
  const seen = observe(boots);
  const probes = seen.probes.map((run) => ({ ...run, detail: machine.unrunnable?.get(run.name) ?? run.detail }));
  return {
    seen: { ...seen, probes, shortfall: seen.shortfall ?? cutShort(boots) },
    reproduce: (boots.find(({ faults }) => faults.length > 0) ?? boots[0])?.command,
  };
}

/** Boots once more on the host's clock, with the probes and the CPUs that showed these faults, and gives what it shows. */
export async function bootAgain(kernel: Kernel, faults: readonly BootFault[], round: number): Promise<BootFault[]> {
  const cpus = Math.max(1, ...faults.flatMap(({ shownOn = [] }) => shownOn));
  const probes = faults.map(({ probe }) => indexOf(probe));
  // A fault outside any probe can come at any time.
  const range = probes.includes(-1) ? {} : { first: Math.min(...probes), last: Math.max(...probes) };
  const machine = { ...(await machineOf(kernel)), cpus, isRepeat: true };
  return observe(await runProbes(machine, kernel.kept, () => undefined, { ...range, label: `again${round}-` })).faults;
}
