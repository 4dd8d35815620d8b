/** Slices are the parts of a sweeping change that lie outside the ports. */
import type { ArchAnalysis, Fault, RuleResult } from '../schema/fault.ts';

const identity = ({ at, key }: Fault): string => `${at.file}:${at.line} ${key}`;

function withFaults(own: RuleResult, others: readonly RuleResult[]): RuleResult {
  const faults = [...own.faults];
  // A helper's fault shows in each slice that holds one of its callers.
  for (const other of others) {
    const known = new Set(faults.map(identity));
    faults.push(...other.faults.filter((fault) => fault.impact === 'none' && !known.has(identity(fault))));
  }
  return { ...own, faults };
}

/** An architecture's analysis, with the faults found in slices. Those did not read the port, and cannot speak for it. */
export function withSlices(own: ArchAnalysis, slices: readonly ArchAnalysis[]): ArchAnalysis {
  const others = slices.flatMap(({ results }) => results);
  return {
    ...own,
    results: own.results.map((result) =>
      withFaults(
        result,
        others.filter(({ rule }) => rule === result.rule),
      ),
    ),
    unparsed: [own, ...slices].flatMap(({ unparsed }) => unparsed),
  };
}
