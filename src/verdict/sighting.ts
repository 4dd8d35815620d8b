import type { ArchAnalysis, Fault } from '../schema/fault.ts';
import type { RequirementId } from '../schema/requirements.ts';

/** A fault, with the rule that reported it. */
export interface Sighting extends Fault {
  rule: string;
  requirement: RequirementId;
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** One architecture's faults, in order of place. */
export function sightings({ results }: ArchAnalysis): Sighting[] {
  return results
    .flatMap(({ rule, requirement, faults }) => faults.map((fault) => ({ ...fault, rule, requirement })))
    .sort((a, b) => compareText(a.at.file, b.at.file) || a.at.line - b.at.line);
}
