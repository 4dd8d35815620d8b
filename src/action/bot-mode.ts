import { sweep } from '../bot/sweep.ts';
import { UserError } from '../schema/errors.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';

export async function run({ inputs: { options, path }, repository }: Job): Promise<void> {
  const failed = await sweep({ repository, options, path, log });
  if (failed > 0) throw new UserError(`${failed} of the sweep's tasks failed. The next sweep tries them again.`);
}
