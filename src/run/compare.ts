import { atomicHint } from '../model/atomic-hint.ts';
import type { Config } from '../schema/config.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import type { Coverage } from '../schema/report.ts';
import { findImpact, type Impact } from '../verdict/affected.ts';
import { unparsedFiles } from '../verdict/coverage.ts';
import { likelyDeclared } from '../verdict/declared.ts';
import type { Diff } from '../verdict/diff.ts';
import { judgeChange, newlySelectsRt, type ArchChange, type Judgement } from '../verdict/judge.ts';
import { nameArches } from '../verdict/outcome.ts';
import type { AnalysisRequest } from './analyse-model.ts';
import { analyse } from './analyse.ts';
import { hasArch, ownershipIn, unshipped } from './ownership.ts';
import { planAnalyses, type Plan } from './plan.ts';
import { referenceFor } from './reference.ts';
import { withSlices } from './slices.ts';

export interface CompareOptions {
  /** Those that may be reported. */
  arches: readonly string[];
  /** From each merged branch to head. */
  parents?: readonly Diff[];
  config: Config;
  cacheDir?: string;
  onProgress?(message: string): void;
}

async function runPlans(plans: readonly Plan[], { config, cacheDir }: CompareOptions): Promise<ArchChange[]> {
  const all = plans.flatMap(({ base, head, merged }) => [
    ...head,
    ...base,
    ...merged.flatMap(({ requests }) => requests),
  ]);
  const analyses = await analyse(all, { settings: config, cacheDir });
  const resultOf = (requests: readonly AnalysisRequest[]): ArchAnalysis | undefined => {
    const [own, ...slices] = requests.map((request) => analyses[all.indexOf(request)] as ArchAnalysis);
    return own && withSlices(own, slices);
  };
  return plans.map(({ base, head, merged }) => ({
    base: resultOf(base),
    head: resultOf(head) as ArchAnalysis,
    merged: merged.flatMap(({ requests, diff }) => {
      const analysis = resultOf(requests);
      return analysis ? [{ analysis, diff }] : [];
    }),
  }));
}

/** The configurations that this loads are let go when it returns: those of all architectures take 600 MB. */
function impactOf(diff: Diff, declared: readonly string[], { arches, config }: CompareOptions): Impact {
  const ownership = { base: ownershipIn(diff.base, config), head: ownershipIn(diff.head, config) };
  return findImpact(diff, { arches, declared, ownership, canBeAtomic: atomicHint(config) });
}

/** Analyses base and head alike, for each architecture that the change bears on, and compares them. */
export async function analyseChange(diff: Diff, options: CompareOptions): Promise<Judgement & { coverage: Coverage }> {
  const { arches, config, cacheDir, parents = [] } = options;
  const declared = likelyDeclared([diff.base, diff.head], config).filter((arch) => arches.includes(arch));
  const impact = impactOf(diff, declared, options);
  const names = [...impact.changes.keys()];
  if (names.length > 0) options.onProgress?.(`Comparing base and head for ${nameArches(names)}`);
  const changes = await runPlans(planAnalyses(diff, impact.changes, { declared, parents }), options);

  // Only the gate is worth the time that a further architecture takes, to show how its items are met.
  const examples = changes.some(newlySelectsRt) ? referenceFor(diff.base, config, names) : [];
  const references = await analyse(
    examples.filter((arch) => hasArch(diff.head, arch)).map((arch) => ({ tree: diff.head, arch })),
    { settings: config, cacheDir },
  );
  const unparsed = unparsedFiles(
    changes.map(({ head }) => head),
    (file) => diff.touches('head', file),
  );
  return {
    ...judgeChange(diff, changes, {
      config,
      references,
      isUnshipped: unshipped(ownershipIn(diff.head, config), config),
    }),
    coverage: { ...impact.coverage, skipped: [...unparsed, ...impact.coverage.skipped] },
  };
}
