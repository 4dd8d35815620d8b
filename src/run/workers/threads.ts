/** Spreads a job over the machine's cores. Of a small job, the calling thread takes its share. */
import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { bundledFile } from '../../common/bundle.ts';
import { UserError } from '../../common/errors.ts';
import type { Tree, TreeSource } from '../../tree/tree.ts';
import { collectGarbage } from './engine.ts';
import { takeShare } from './take-share.ts';
import { COUNTER, teamOf, type Job, type Part, type Share, type SharedJob } from './tasks.ts';

export interface WorkerInput {
  job: SharedJob;
  trees: TreeSource[];
}

export type WorkerOutput = Share | { refused: string };

/** Each thread reads the generic headers and Kconfig files anew, so more threads mostly cost memory. */
const MAX_THREADS = 3;

/** Up to this many tasks, a job ends before its garbage matters. */
const SMALL_JOB = 16;

/** Most of what a search allocates is soon garbage. Only a worker can be given the room in which that dies young. */
const YOUNG_GENERATION_MB = 96;

const PROGRESS_MS = 250;

function answerOf(worker: Worker): Promise<Share> {
  return new Promise((resolve, reject) => {
    worker
      .on('message', (output: WorkerOutput) =>
        'refused' in output ? reject(new UserError(output.refused)) : resolve(output),
      )
      .on('error', reject)
      .on('exit', (status) => reject(new Error(`An analysis thread ended with status ${status} and no result.`)));
  });
}

/** By task, a part for each of its sides. */
export async function runJob(
  job: Job,
  trees: readonly Tree[],
  onAdvance?: (done: number, total: number) => void,
): Promise<Part[][]> {
  const { tasks } = job;
  const script = bundledFile('analyse-worker.js');
  const shares = tasks.filter(({ staysInThread }) => !staysInThread).length;
  const cores = Math.min(os.availableParallelism(), MAX_THREADS, shares);
  const isSmall = shares <= SMALL_JOB || script === undefined;
  const workers = Array.from(
    { length: script === undefined ? 0 : cores - Number(isSmall) },
    () => new Worker(script as string, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB } }),
  );
  const shared: SharedJob = { ...job, ...teamOf(cores) };
  const advance = (): void => onAdvance?.(Atomics.load(shared.counters, COUNTER.done), tasks.length);
  const progress = setInterval(advance, PROGRESS_MS);
  try {
    const theirs = Promise.all(workers.map(answerOf));
    theirs.catch(() => undefined);
    for (const worker of workers)
      worker.postMessage({ job: shared, trees: trees.map((tree) => tree.describe()) } satisfies WorkerInput);
    // A thread that only waits would keep its garbage to the end.
    if (!isSmall) collectGarbage();
    const own: Share = isSmall ? takeShare(shared, trees, advance) : new Map();
    // A small job is over before a thread has started.
    const done = new Map([own, ...(own.size === tasks.length ? [] : await theirs)].flatMap((share) => [...share]));
    onAdvance?.(tasks.length, tasks.length);
    return tasks.map((_task, position) => done.get(position) ?? []);
  } finally {
    clearInterval(progress);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
