import type { Place } from '../schema/report.ts';
import { MAX_FAULTS, type ProbeRun, type Reading, type Section } from './console.ts';
import { identityOf, isCrash, probeFault, type BootFault } from './faults.ts';
import { PROBES, SLEEP_CHECKS, type Outcome } from './probes.ts';

/** All that the boots of one kernel showed. */
export interface Observation {
  probes: ProbeRun[];
  faults: BootFault[];
  sections: (Section & { places: Place[] })[];
  /** Why the boots cannot pass even without a fault. */
  shortfall?: string;
}

/** Of several runs of a probe, the first of these speaks. */
const PRECEDENCE: readonly Outcome[] = ['hung', 'failed', 'passed', 'absent', 'skipped'];

/** A boot that ends outside any probe, and without splats to explain it. */
export function unfinished(reading: Reading): BootFault[] {
  const isExplained = reading.probes.at(-1)?.outcome === 'hung' || reading.faults.some(isCrash);
  if (reading.done || reading.isCut || isExplained) return [];
  const detail = reading.started ? 'it stopped between two probes' : 'it never started the probe program';
  return [{ ...probeFault(undefined, 'hung', detail), console: reading.tail }];
}

function mergeRuns(name: string, all: readonly ProbeRun[]): ProbeRun {
  const runs = all.filter((run) => run.name === name);
  const [gravest] = runs.toSorted((a, b) => PRECEDENCE.indexOf(a.outcome) - PRECEDENCE.indexOf(b.outcome));
  const splatted = runs.some((run) => run.splatted);
  return gravest ? { ...gravest, splatted } : { name, outcome: 'skipped', detail: 'it did not run', splatted };
}

function shortfallOf(readings: readonly Reading[], runs: readonly ProbeRun[]): string | undefined {
  if (readings.some(({ isOverfull }) => isOverfull)) return `Only the first ${MAX_FAULTS} different splats were read.`;
  const blind = runs.find(({ name, outcome }) => name === SLEEP_CHECKS.name && outcome === 'absent');
  return blind && `The kernel cannot report a sleep in atomic context: ${blind.detail}. ${SLEEP_CHECKS.fix}`;
}

export function observe(readings: readonly Reading[]): Observation {
  const faults = new Map<string, BootFault>();
  for (const fault of readings.flatMap((reading) => reading.faults)) {
    const first = faults.get(identityOf(fault)) ?? fault;
    const shownOn = first.shownOn && [...new Set([...first.shownOn, ...(fault.shownOn ?? [])])];
    faults.set(identityOf(fault), { ...first, shownOn });
  }
  const runs = readings.flatMap(({ probes }) => probes);
  const sections = readings.flatMap((reading) => reading.sections);
  return {
    probes: runs.length > 0 ? PROBES.map(({ name }) => mergeRuns(name, runs)) : [],
    faults: [...faults.values()],
    shortfall: shortfallOf(readings, runs),
    sections: sections.map((section) => ({ ...section, places: [] })),
  };
}
