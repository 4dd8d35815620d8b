/** Divides analyses into batches for threads, and puts the results back together. */
import type { ArchAnalysis } from '../schema/fault.ts';
import type { RequirementId } from '../schema/requirements.ts';
import type { Tree } from '../tree/tree.ts';
import { RULES } from '../../rules/index.ts';
import type { AnalysisRequest } from './analyse-model.ts';

/** A request that names its tree by position, and so can cross threads. */
export type PlainRequest = Omit<AnalysisRequest, 'tree'> & { tree: number };

/** One thread takes a whole batch, since base and head share most of their files. */
export interface Batch {
  /** Positions among the requests. */
  positions: number[];
  /** Rule ids. */
  rules: string[];
}

/** These follow control flow through the architecture. The others mostly read drivers and Kconfig, and take as long. */
const FOLLOW_FLOW: RequirementId[] = ['preemption', 'exception-handlers', 'kernel-fpu', 'atomic-context'];

const ruleIds = (isWanted: (requirement: RequirementId) => boolean): string[] =>
  RULES.filter(({ requirement }) => isWanted(requirement)).map(({ id }) => id);

/** A batch for each architecture, the largest first. A single architecture is split by rules. */
export function batchesOf(requests: readonly PlainRequest[], trees: readonly Tree[], threads: number): Batch[] {
  const arches = [...new Set(requests.map(({ arch }) => arch))];
  if (arches.length === 1 && threads > 1) {
    const halves = [true, false].map((follows) => ruleIds((id) => FOLLOW_FLOW.includes(id) === follows));
    return halves.map((rules) => ({ positions: [...requests.keys()], rules }));
  }
  const sizeOf = ({ tree, arch, changed = [] }: PlainRequest): number =>
    changed.length + (trees[tree]?.files(`arch/${arch}`).filter((file) => file.endsWith('.c')).length ?? 0);
  return arches
    .map((arch) => {
      const own = [...requests.entries()].filter(([, request]) => request.arch === arch);
      return { positions: own.map(([position]) => position), size: Math.max(...own.map(([, one]) => sizeOf(one))) };
    })
    .sort((one, other) => other.size - one.size)
    .map(({ positions }) => ({ positions, rules: ruleIds(() => true) }));
}

/** The same analysis, however its rules were divided. */
export function joinParts(parts: readonly ArchAnalysis[]): ArchAnalysis {
  const results = parts.flatMap((part) => part.results);
  const unparsed = new Map(parts.flatMap((part) => part.unparsed).map((at) => [`${at.file}:${at.line}`, at]));
  return {
    ...(parts[0] as ArchAnalysis),
    results: RULES.flatMap(({ id }) => results.filter(({ rule }) => rule === id)),
    unparsed: [...unparsed.keys()].sort().flatMap((key) => unparsed.get(key) ?? []),
  };
}
