/** The entry point of an analysis thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { UserError } from '../schema/errors.ts';
import { reopenTree } from '../tree/reopen.ts';
import { takeShare, type WorkerInput, type WorkerOutput } from './analyse-pool.ts';

async function work(input: WorkerInput): Promise<WorkerOutput> {
  try {
    return await takeShare(input, input.trees.map(reopenTree));
  } catch (error) {
    if (error instanceof UserError) return { refused: error.message };
    throw error;
  }
}

parentPort?.postMessage(await work(workerData as WorkerInput));
