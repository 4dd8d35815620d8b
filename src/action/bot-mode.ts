import { sweepOnce } from '../bot/sweep.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';

export function run({ inputs: { options, path }, repository }: Job): Promise<void> {
  return sweepOnce([{ repository, options, path, log }]);
}
