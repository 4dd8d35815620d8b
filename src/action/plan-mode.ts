import { setOutput } from '@actions/core';
import { planBoots } from './boots.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';
import { fetchSubject } from './subject.ts';

export async function run(job: Job): Promise<void> {
  const revisions = await fetchSubject(job);
  const boards = revisions ? (await planBoots(job.inputs, revisions)).boards : [];
  log(boards.length > 0 ? `Boards to boot: ${boards.join(', ')}.` : 'Nothing needs a boot.');
  setOutput('boards', JSON.stringify(boards));
  setOutput('commit', revisions?.head ?? '');
}
