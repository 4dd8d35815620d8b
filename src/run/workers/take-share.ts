/** One thread's part of a job: it takes tasks until none is left. */
import { detached } from '../../common/memo.ts';
import type { Tree } from '../../tree/tree.ts';
import { analysePort } from './port-task.ts';
import { scanFiles, searchChange } from './search-tasks.ts';
import { COUNTER, type Part, type Share, type SharedJob, type Task } from './tasks.ts';
import { Workspace } from './workspace.ts';

function runTask(workspace: Workspace, task: Task): Part[] {
  workspace.turnTo(task);
  if (task.kind === 'scan') return [scanFiles(workspace, task)];
  if (task.kind === 'change') return searchChange(workspace, task);
  const parts: Part[] = [];
  // The base comes first, so that its result is the one that is kept longest.
  for (const side of task.sides.toReversed()) parts.unshift(analysePort(workspace, side));
  return parts;
}

export function takeShare(job: SharedJob, trees: readonly Tree[], onDone?: () => void): Share {
  const share: Share = new Map();
  const workspace = new Workspace(job, trees);
  for (let position, task; (task = job.tasks[(position = Atomics.add(job.counters, COUNTER.taken, 1))]);) {
    if (task.staysInThread) continue;
    do {
      share.set(position, detached(runTask(workspace, task)));
      Atomics.add(job.counters, COUNTER.done, 1);
      onDone?.();
    } while ((task = job.tasks[++position])?.staysInThread);
  }
  return share;
}
