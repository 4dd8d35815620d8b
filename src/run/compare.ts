import type { ChangeScope } from '../model/focus.ts';
import type { Config } from '../schema/config.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import type { Coverage } from '../schema/report.ts';
import type { FileChange } from '../tree/tree.ts';
import { findImpact } from '../verdict/affected.ts';
import { unparsedFiles } from '../verdict/coverage.ts';
import { likelyDeclared } from '../verdict/declared.ts';
import type { Diff } from '../verdict/diff.ts';
import { archOf } from '../verdict/file-kinds.ts';
import { judgeChange, newlySelectsRt, type ArchChange, type Judgement } from '../verdict/judge.ts';
import { nameArches } from '../verdict/outcome.ts';
import type { AnalysisRequest as Request } from './analyse-model.ts';
import { analyse } from './analyse.ts';
import { alteredNames } from './changed-names.ts';
import { hasArch, ownershipIn, unshipped } from './ownership.ts';
import { referenceFor } from './reference.ts';

export interface CompareOptions {
  /** Those that may be reported. */
  arches: readonly string[];
  /** From each merged branch to head. */
  parents?: readonly Diff[];
  config: Config;
  cacheDir?: string;
  onProgress?(message: string): void;
}

/** The request for the older side of `diff`, under the names that the architecture and the files had there. */
function earlier(diff: Diff, arch: string, changed: readonly string[], names: ChangeScope): Request | undefined {
  const name = hasArch(diff.base, arch) ? arch : archOf(diff.basePath(`arch/${arch}/Kconfig`));
  if (name === undefined || !hasArch(diff.base, name)) return undefined;
  return { tree: diff.base, arch: name, ...names, changed: changed.filter((file) => diff.base.exists(file)) };
}

interface Plan {
  head: Request;
  base: Request | undefined;
  merged: { request: Request; diff: Diff }[];
}

function plan(diff: Diff, arch: string, changes: readonly FileChange[], parents: readonly Diff[]): Plan {
  const changed = changes.flatMap(({ to }) => to ?? []);
  const names = alteredNames(diff.base, diff.head, changes);
  return {
    head: { tree: diff.head, arch, ...names, changed },
    base: earlier(
      diff,
      arch,
      changes.flatMap(({ from }) => from ?? []),
      names,
    ),
    merged: parents.flatMap((parent) => {
      const request = earlier(parent, arch, changed.map(parent.basePath), names);
      return request ? [{ request, diff: parent }] : [];
    }),
  };
}

async function runPlans(plans: readonly Plan[], { config, cacheDir }: CompareOptions): Promise<ArchChange[]> {
  const requests = plans.flatMap(({ base, head, merged }) =>
    [base ?? [], head, merged.map(({ request }) => request)].flat(),
  );
  const analyses = await analyse(requests, { settings: config, cacheDir });
  const resultOf = (request: Request): ArchAnalysis => analyses[requests.indexOf(request)] as ArchAnalysis;
  return plans.map(({ base, head, merged }) => ({
    base: base && resultOf(base),
    head: resultOf(head),
    merged: merged.map(({ request, diff }) => ({ analysis: resultOf(request), diff })),
  }));
}

/** Analyses base and head alike, for each architecture that the change bears on, and compares them. */
export async function analyseChange(diff: Diff, options: CompareOptions): Promise<Judgement & { coverage: Coverage }> {
  const { arches, config, cacheDir, parents = [] } = options;
  const ownership = { base: ownershipIn(diff.base, config), head: ownershipIn(diff.head, config) };
  const declared = likelyDeclared([diff.base, diff.head], config).filter((arch) => arches.includes(arch));
  const impact = findImpact(diff, { arches, declared, ownership });
  const names = [...impact.changes.keys()];
  if (names.length > 0) options.onProgress?.(`Comparing base and head for ${nameArches(names)}`);
  const plans = names.map((arch) => plan(diff, arch, impact.changes.get(arch) ?? [], parents));
  const changes = await runPlans(plans, options);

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
    ...judgeChange(diff, changes, { config, references, isUnshipped: unshipped(ownership.head, config) }),
    coverage: { ...impact.coverage, skipped: [...unparsed, ...impact.coverage.skipped] },
  };
}
