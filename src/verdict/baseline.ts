import { BASELINE_VERSION, type Baseline, type BaselineEntry } from '../schema/baseline.ts';
import type { Tree } from '../tree/tree.ts';
import type { Judged } from './findings.ts';
import { pairUp, type Pass } from './pairing.ts';
import { compareText } from './sighting.ts';
import { findFunction } from './source-text.ts';

function toEntry({ finding, key }: Judged): BaselineEntry {
  return { rule: finding.rule, file: finding.file, function: finding.function, key, arches: finding.arches };
}

/** Today's faults. Those of `previous` are kept for the architectures that were not scanned this time. */
export function buildBaseline(judged: readonly Judged[], scanned: readonly string[], previous?: Baseline): Baseline {
  const kept = (previous?.findings ?? [])
    .map((entry) => ({ ...entry, arches: entry.arches.filter((arch) => !scanned.includes(arch)) }))
    .filter(({ arches }) => arches.length > 0);
  const entries = judged.filter(({ finding }) => finding.severity !== 'note' && !finding.muted).map(toEntry);
  const pairs = pairUp(kept, entries, [pass(inPlace)]);
  const merged = entries.map((entry) => ({
    ...entry,
    arches: [...entry.arches, ...(pairs.get(entry)?.arches ?? [])].sort(),
  }));
  const paired = new Set(pairs.values());
  const findings = [...merged, ...kept.filter((entry) => !paired.has(entry))];
  const order = (entry: BaselineEntry): string => inPlace(entry).join('\0');
  return { baselineVersion: BASELINE_VERSION, findings: findings.sort((a, b) => compareText(order(a), order(b))) };
}

type EntryPass = Pass<BaselineEntry, BaselineEntry>;

const inPlace = ({ file, function: name, rule, key }: BaselineEntry): unknown[] => [file, name, rule, key];

const pass = (key: EntryPass['oldKey'], accepts?: EntryPass['accepts']): EntryPass => ({
  oldKey: key,
  newKey: key,
  accepts,
});

/** Mutes one finding for each entry, following a function that has since been moved or renamed. */
export function applyBaseline(judged: readonly Judged[], baseline: Baseline, tree: Tree): void {
  const isGone = ({ file, function: name }: BaselineEntry): boolean =>
    name === undefined ? !tree.exists(file) : !findFunction(tree, file, name);
  const entries = new Map(judged.filter(({ finding }) => !finding.muted).map((one) => [toEntry(one), one.finding]));
  const pairs = pairUp(
    baseline.findings,
    [...entries.keys()],
    [
      pass(inPlace),
      pass(({ rule, key, function: name, arches }) => [rule, key, name ?? arches], isGone),
      pass(({ rule, key, file }) => [rule, key, file], isGone),
    ],
  );
  for (const [entry, finding] of entries) {
    if (pairs.has(entry)) finding.muted = { by: 'baseline', reason: 'Recorded in the baseline.' };
  }
}
