// A delivery only says where to look. What to do is read from GitHub, so order and repeats do not matter.
import { CHECK_NAME } from '../github/commit-check.ts';
import { listQueueEntries } from '../github/merge-queue.ts';
import { getOpenPull, listOpenPulls } from '../github/pull-request.ts';
import type { Bot } from './bot.ts';
import type { Job } from './job-queue.ts';
import { reviewChange, reviewIfDue } from './review-change.ts';
import { obeyCommands, reviewAll } from './sweep.ts';

const PULL_ACTIONS = ['opened', 'reopened', 'synchronize', 'edited'];

export interface Payload {
  action?: string;
  repository?: { full_name?: string };
  pull_request?: { number: number };
  comment?: { body?: string };
  check_run?: { name: string; head_sha: string };
  check_suite?: { head_sha: string };
}

async function reviewPull(bot: Bot, number: number): Promise<void> {
  const pull = await getOpenPull(bot.repository, number);
  if (pull) await reviewIfDue(bot, pull);
}

/** The payload names no pull request where it comes from a fork. */
async function rerun(bot: Bot, head: string): Promise<void> {
  const proposals = [...(await listQueueEntries(bot.repository)), ...(await listOpenPulls(bot.repository))];
  for (const proposal of proposals) if (proposal.head === head) await reviewChange(bot, proposal, 'again');
}

export function jobFor(bot: Bot, event: string, payload: Payload): Job | undefined {
  const { action = '', pull_request: pull, comment, check_run: run, check_suite: suite } = payload;
  const job = (what: string, work: Job['run']): Job => ({ key: `${bot.repository.name} ${what}`, run: work });
  const rerunHead = run?.name === CHECK_NAME ? run.head_sha : suite?.head_sha;

  if (event === 'pull_request' && pull && PULL_ACTIONS.includes(action)) {
    return job(`#${pull.number}`, () => reviewPull(bot, pull.number));
  }
  if (event === 'issue_comment' && action === 'created' && comment?.body?.includes('/rt-ready')) {
    return job('commands', () => obeyCommands(bot));
  }
  if (event === 'merge_group' && action === 'checks_requested') {
    return job('merge queue', async () => reviewAll(bot, await listQueueEntries(bot.repository)));
  }
  return action === 'rerequested' && rerunHead ? job(`re-run of ${rerunHead}`, () => rerun(bot, rerunHead)) : undefined;
}
