/** Analyses architectures, or takes the results of an earlier run that read the same files. */
import fs from 'node:fs';
import { bundledFile } from '../schema/bundle.ts';
import type { Config } from '../schema/config.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import { openCache } from '../tree/cache.ts';
import { matchesFootprint } from '../tree/footprint.ts';
import type { Tree } from '../tree/tree.ts';
import type { AnalysisRequest } from './analyse-model.ts';
import type { PlainRequest } from './analyse-batches.ts';
import type { Analysed } from './analyse-pool.ts';

/** The bundle names its chunks after their content, so this text changes whenever the analysis does. */
function programVersion(): string | undefined {
  const worker = bundledFile('analyse-worker.js');
  return worker && fs.readFileSync(worker, 'utf8');
}

function keyOf(requests: readonly PlainRequest[], trees: readonly Tree[], settings: Config, program: string): string {
  const edits = requests.map(({ tree, changed = [] }) => changed.map((file) => trees[tree]?.version(file)));
  const kernels = trees.map((tree) => tree.version('Makefile'));
  return JSON.stringify(['analyses', program, settings, requests, kernels, edits]);
}

export async function analyse(
  requests: readonly AnalysisRequest[],
  { settings, cacheDir }: { settings: Config; cacheDir?: string },
): Promise<ArchAnalysis[]> {
  if (requests.length === 0) return [];
  const trees = [...new Set(requests.map(({ tree }) => tree))];
  const plain = requests.map((request) => ({ ...request, tree: trees.indexOf(request.tree) }));
  const program = cacheDir === undefined ? undefined : programVersion();
  const key = program === undefined ? undefined : keyOf(plain, trees, settings, program);
  const cache = openCache(cacheDir);

  const entry = key === undefined ? undefined : cache.get<Analysed>(key);
  if (entry?.footprints.every((footprint, position) => matchesFootprint(trees[position] as Tree, footprint)))
    return entry.analyses;

  const { analyseInPool } = await import('./analyse-pool.ts');
  const analysed = await analyseInPool({ requests: plain, settings, wantsFootprints: key !== undefined }, trees);
  if (key !== undefined) cache.set(key, analysed);
  return analysed.analyses;
}
