/** Spreads analyses over the machine's cores. The calling thread takes its share. */
import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { RULES } from '../../rules/index.ts';
import { forgetBodies } from '../code/body.ts';
import { forgetSpaces } from '../kconfig/rt-space.ts';
import { createModel } from '../model/create.ts';
import { isCFile } from '../model/layout.ts';
import { bundledFile } from '../schema/bundle.ts';
import type { Config } from '../schema/config.ts';
import { UserError } from '../schema/errors.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import { footprintOf, mergeFootprints, type Footprint } from '../tree/footprint.ts';
import { forgetContents } from '../tree/per-content.ts';
import type { Tree, TreeSource } from '../tree/tree.ts';
import { isPortCode } from '../verdict/file-kinds.ts';
import { batchesOf, joinParts, type Batch, type PlainRequest } from './analyse-batches.ts';
import { analyseModel } from './analyse-model.ts';
import { leadsFrom } from './leads.ts';

export interface Job {
  requests: PlainRequest[];
  settings: Config;
  wantsFootprints: boolean;
}

export interface Analysed {
  analyses: ArchAnalysis[];
  /** For each tree, what was read of it. */
  footprints: Footprint[];
}

interface Work extends Job {
  batches: Batch[];
  /** Shared among the threads: the next batch to take. */
  next: Int32Array;
}

interface Share {
  parts: { position: number; analysis: ArchAnalysis }[];
  footprints: Footprint[];
}

export type WorkerInput = Work & { trees: TreeSource[] };
export type WorkerOutput = Share | { refused: string };

/** Each thread reads the generic headers and Kconfig files anew, so more threads mostly cost memory. */
const MAX_THREADS = 4;
/** A job of more batches frees each architecture's files when it is done with them. */
const KEPT_BATCHES = 3;

/** Tells the files that other batches are unlikely to read again. */
function servesOnly({ arch, slice }: PlainRequest): (path: string) => boolean {
  if (slice === undefined) return (path) => path.startsWith(`arch/${arch}/`);
  return (path) => isCFile(path) && !/^(arch|include|kernel|mm)\//.test(path) && !isPortCode(path);
}

async function runBatch({ positions, rules: ids }: Batch, work: Work, trees: readonly Tree[]): Promise<Share['parts']> {
  const rules = RULES.filter(({ id }) => ids.includes(id));
  const parts: Share['parts'] = [];
  for (const position of positions) {
    const plain = work.requests[position] as PlainRequest;
    const request = { ...plain, tree: trees[plain.tree] as Tree };
    const head = request.movedFrom && parts[0]?.analysis;
    const { tree, arch, ...scope } = { ...request, leads: head && leadsFrom(head, request) };
    parts.push({ position, analysis: analyseModel(await createModel(tree, arch, work.settings, scope), rules) });
  }
  return parts;
}

export async function takeShare(work: Work, trees: readonly Tree[]): Promise<Share> {
  const parts: Share['parts'] = [];
  for (let batch; (batch = work.batches[Atomics.add(work.next, 0, 1)]);) {
    parts.push(...(await runBatch(batch, work, trees)));
    if (work.batches.length <= KEPT_BATCHES) continue;
    forgetBodies();
    const done = work.requests[batch.positions[0] ?? 0] as PlainRequest;
    forgetContents(servesOnly(done));
    if (done.slice === undefined) forgetSpaces(done.arch);
  }
  return { parts, footprints: work.wantsFootprints ? trees.map(footprintOf) : [] };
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

async function shareOut(job: Job, trees: readonly Tree[]): Promise<Share[]> {
  const script = bundledFile('analyse-worker.js');
  const threads = script === undefined ? 1 : Math.min(os.availableParallelism(), MAX_THREADS);
  const batches = batchesOf(job.requests, trees, threads);
  const work: Work = { ...job, batches, next: new Int32Array(new SharedArrayBuffer(4)) };
  if (script === undefined || threads === 1) return [await takeShare(work, trees)];
  const workerData: WorkerInput = { ...work, trees: trees.map((tree) => tree.describe()) };
  const workers = Array.from(
    { length: Math.min(threads, batches.length) - 1 },
    () => new Worker(script, { workerData }),
  );
  try {
    const theirs = Promise.all(workers.map(shareOf));
    theirs.catch(() => undefined);
    const own = await takeShare(work, trees);
    // A small job is over before a thread has started.
    const isDone = own.parts.length === batches.flatMap(({ positions }) => positions).length;
    return isDone ? [own] : [own, ...(await theirs)];
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

export async function analyseInPool(job: Job, trees: readonly Tree[]): Promise<Analysed> {
  const shares = await shareOut(job, trees);
  const parts = shares.flatMap((share) => share.parts);
  return {
    analyses: job.requests.map((_request, wanted) =>
      joinParts(parts.filter(({ position }) => position === wanted).map(({ analysis }) => analysis)),
    ),
    footprints: trees.map((_tree, position) =>
      mergeFootprints(shares.flatMap((share) => share.footprints[position] ?? [])),
    ),
  };
}
