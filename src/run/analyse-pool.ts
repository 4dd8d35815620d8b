/** Spreads analyses over the machine's cores. The calling thread takes its share. */
import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { bundledFile } from '../schema/bundle.ts';
import type { Config } from '../schema/config.ts';
import { UserError } from '../schema/errors.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import { footprintOf, type Footprint } from '../tree/footprint.ts';
import type { Tree, TreeSource } from '../tree/tree.ts';
import { analyseRequest, type AnalysisRequest } from './analyse-model.ts';

/** A request that names its tree by position, and so can cross threads. */
export type PlainRequest = Omit<AnalysisRequest, 'tree'> & { tree: number };

export interface Work {
  requests: PlainRequest[];
  /** Positions in `requests`. One thread takes a whole batch, since base and head share most of their files. */
  batches: number[][];
  /** Shared among the threads: the next batch to take. */
  next: Int32Array;
  settings: Config;
}

export interface Share {
  analyses: [position: number, ArchAnalysis][];
  /** For each tree, what the thread has read of it. */
  footprints: Footprint[];
}

export type WorkerInput = Work & { trees: TreeSource[]; wantsFootprints: boolean };
export type WorkerOutput = Share | { refused: string };

/** Each thread reads the generic headers and Kconfig files anew, so more threads mostly cost memory. */
const MAX_THREADS = 4;
const MIN_BATCHES_TO_SHARE = 2;

export async function takeShare(work: Work, trees: readonly Tree[], wantsFootprints: boolean): Promise<Share> {
  const analyses: Share['analyses'] = [];
  for (let batch; (batch = work.batches[Atomics.add(work.next, 0, 1)]);) {
    for (const position of batch) {
      const request = work.requests[position] as PlainRequest;
      analyses.push([position, await analyseRequest({ ...request, tree: trees[request.tree] as Tree }, work.settings)]);
    }
  }
  return { analyses, footprints: wantsFootprints ? trees.map(footprintOf) : [] };
}

function shareOf(worker: Worker): Promise<Share> {
  return new Promise((resolve, reject) => {
    worker.once('message', (output: WorkerOutput) =>
      'refused' in output ? reject(new UserError(output.refused)) : resolve(output),
    );
    worker.once('error', reject);
    worker.once('exit', (status) => reject(new Error(`An analysis thread ended with status ${status} and no result.`)));
  });
}

/** One batch for each architecture, the largest first. */
function batchesOf(requests: readonly PlainRequest[], trees: readonly Tree[]): number[][] {
  const arches = [...new Set(requests.map(({ arch }) => arch))];
  const batches = arches.map((arch) => {
    const positions = [...requests.keys()].filter((position) => requests[position]?.arch === arch);
    const size = requests
      .flatMap((request) => (request.arch === arch ? [request] : []))
      .reduce(
        (sum, { tree, changed }) =>
          sum +
          (changed?.length ?? 0) +
          (trees[tree]?.files(`arch/${arch}`).filter((file) => file.endsWith('.c')).length ?? 0),
        0,
      );
    return { positions, size };
  });
  return batches.sort((one, other) => other.size - one.size).map(({ positions }) => positions);
}

export async function analyseInPool(
  requests: PlainRequest[],
  trees: readonly Tree[],
  settings: Config,
  wantsFootprints: boolean,
): Promise<Share[]> {
  const work: Work = {
    requests,
    batches: batchesOf(requests, trees),
    next: new Int32Array(new SharedArrayBuffer(4)),
    settings,
  };
  const script = work.batches.length >= MIN_BATCHES_TO_SHARE ? bundledFile('analyse-worker.js') : undefined;
  if (script === undefined) return [await takeShare(work, trees, wantsFootprints)];
  const workerData: WorkerInput = { ...work, trees: trees.map((tree) => tree.describe()), wantsFootprints };
  const count = Math.min(os.availableParallelism(), MAX_THREADS, work.batches.length) - 1;
  const workers = Array.from({ length: count }, () => new Worker(script, { workerData }));
  try {
    return await Promise.all([...workers.map(shareOf), takeShare(work, trees, wantsFootprints)]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
