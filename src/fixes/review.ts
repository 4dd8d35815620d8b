/** The advice on a change: first on the side that it touched, and with no suggestion that a new analysis has not passed. */
import { addTo } from '../common/memo.ts';
import { HOLDS } from '../port/wording.ts';
import type { ArchAnalysis, Fault } from '../schema/fault.ts';
import type { Finding, Place } from '../schema/report.ts';
import type { Tree } from '../tree/tree.ts';
import type { Diff } from '../verdict/diff.ts';
import { sightings, type Sighting } from '../verdict/sighting.ts';
import { fromSuggestion, overlap } from './edits.ts';
import { prove, type Analyse, type Candidate } from './series/proof.ts';

const OPENS = [HOLDS.irqs.note, HOLDS.preempt.note, HOLDS['raw-lock'].note];

/** The line that the change adds to open a fault's section, with what it does. */
function addedOpener(diff: Diff, { trace = [] }: Fault): Place | undefined {
  const last = trace.findIndex(({ note }) => note !== undefined);
  const { note = '' } = trace[last] ?? {};
  const added = OPENS.includes(note) ? trace.slice(0, last + 1).find(diff.adds) : undefined;
  return added && { ...added, note };
}

function onChangedSide(diff: Diff, fault: Fault): Fault {
  const { fix, sectionFix, cause, trace = [] } = fault;
  const opener = addedOpener(diff, fault);
  // Any other suggestion is on the section's side already.
  if (opener && (sectionFix !== undefined || fault.patch === undefined)) {
    const first = `This change ${opener.note} at ${opener.file}:${opener.line}: drop that, or end the section before the call.`;
    return { ...fault, fix: `${first} ${sectionFix ?? fix}`, patch: undefined };
  }
  const touchesLock = [cause?.at, trace.findLast((place) => place.function !== undefined)].some(
    (place) => place && diff.adds(place),
  );
  const addsCall = trace.some(diff.adds);
  return sectionFix !== undefined && addsCall && !touchesLock
    ? { ...fault, fix: `${sectionFix} If it has to stay there: ${fix}`, patch: undefined }
    : fault;
}

export const withChangedSideFirst = (diff: Diff, head: ArchAnalysis): ArchAnalysis => ({
  ...head,
  results: head.results.map((result) =>
    result.requirement === 'atomic-context'
      ? { ...result, faults: result.faults.map((fault) => onChangedSide(diff, fault)) }
      : result,
  ),
});

/** Takes its suggestion from each of these findings if, with that applied, the fault stays or another comes. */
export async function dropUnproved(
  tree: Tree,
  findings: readonly Finding[],
  head: ArchAnalysis,
  analyse: Analyse,
): Promise<void> {
  const keyOf = (rule: string, { file, line }: Place): string => `${rule} ${file}:${line}`;
  const byPlace = new Map<string, Sighting[]>();
  for (const sighting of sightings(head)) addTo(byPlace, keyOf(sighting.rule, sighting.at), sighting);
  const batches: Map<Candidate, Finding[]>[] = [];
  const bySuggestion = new Map<string, Finding[]>();
  for (const finding of findings) addTo(bySuggestion, JSON.stringify(finding.patch), finding);
  for (const sharers of bySuggestion.values()) {
    const [{ patch, fix: change }] = sharers as [Finding];
    const faults = [...new Set(sharers.flatMap((one) => byPlace.get(keyOf(one.rule, one)) ?? []))];
    if (!patch) continue;
    const fix = { file: patch.file, subject: '', change, safety: '', edits: [fromSuggestion(tree, patch)] };
    const batch = batches.find((one) => ![...one.keys()].some((other) => overlap(other.fix.edits, fix.edits)));
    if (batch) batch.set({ fix, faults }, sharers);
    else batches.push(new Map([[{ fix, faults }, sharers]]));
  }
  for (const batch of batches) {
    await prove(tree, [...batch.keys()], analyse, (candidate) => {
      for (const finding of batch.get(candidate) ?? []) finding.patch = undefined;
    });
  }
}
