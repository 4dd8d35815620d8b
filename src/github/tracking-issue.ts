import { MAX_BYTES, renderChecklist } from '../render/markdown-checklist.ts';
import { paragraphs } from '../render/markdown-text.ts';
import type { Report } from '../schema/report.ts';
import type { FailOn } from '../verdict/outcome.ts';
import { digest, isMarked, mark, unmark } from './marker.ts';
import { commentOnce } from './comment-once.ts';
import { PAGE, type Repository } from './repository.ts';
import { compareScans, hasChanges, judgeScan, renderChanges, type Snapshot, takeSnapshot } from './scan-changes.ts';

interface TrackingIssue {
  number: number;
  /** Undefined where an edit has damaged it. */
  last?: Snapshot;
}

export interface TrackedScan {
  /** With the verdict on what is new. */
  report: Report;
  /** Markdown; empty for a first scan. */
  changes: string;
  newErrors: number;
}

const titleOf = (branch: string): string => `PREEMPT_RT readiness of ${branch}`.slice(0, 256);

function snapshotIn(body: string | null | undefined): Snapshot | undefined {
  const isWhole = ({ branch, findings, declared, items }: Partial<Snapshot>): boolean =>
    typeof branch === 'string' && typeof findings === 'string' && Array.isArray(declared) && !!items;
  return unmark<Snapshot>('scan', body, isWhole)?.state;
}

async function findIssue(repository: Repository, branch: string): Promise<TrackingIssue | undefined> {
  const { api, at } = repository;
  const creator = await repository.login();
  const issues = await api.paginate(api.issues.listForRepo, {
    ...at,
    ...PAGE,
    state: 'all',
    direction: 'asc',
    creator,
  });
  return issues
    .filter((issue) => !issue.pull_request && issue.user?.login === creator && isMarked('scan', issue.body))
    .map(({ number, title, body }) => ({ number, title, last: snapshotIn(body) }))
    .find(({ title, last }) => (last ? last.branch === branch : title === titleOf(branch)));
}

/** Keeps one issue for each branch. Its body holds the last scan, and each scan that differs adds a comment. */
export async function syncTrackingIssue(
  repository: Repository,
  branch: string,
  scanned: Report,
  failOn?: FailOn,
): Promise<TrackedScan> {
  const { api, at, url, createOnce } = repository;
  const issue = await findIssue(repository, branch);
  const snapshot = takeSnapshot(scanned, branch);
  const delta = issue?.last && compareScans(issue.last, scanned);
  const report = judgeScan(scanned, delta, failOn);
  const changes = delta ? renderChanges(delta, report, url) : '';
  const maxBytes = MAX_BYTES - Buffer.byteLength(mark('scan', snapshot, changes));
  const body = mark('scan', snapshot, paragraphs(changes, renderChecklist(report, { repositoryUrl: url, maxBytes })));

  if (!issue) {
    await createOnce<unknown>(
      () => api.issues.create({ ...at, title: titleOf(branch), body }),
      () => findIssue(repository, branch),
    );
    return { report, changes, newErrors: 0 };
  }
  // An edit notifies nobody. The comment goes first because the edit forgets the last scan.
  if (delta && hasChanges(delta)) await commentOnce(repository, issue.number, digest([issue.last, snapshot]), changes);
  if (digest(issue.last ?? null) !== digest(snapshot)) {
    const reopen = report.verdict === 'failed' && { state: 'open' as const };
    await api.issues.update({ ...at, issue_number: issue.number, body, ...reopen });
  }
  return { report, changes, newErrors: delta?.fresh.filter(({ severity }) => severity === 'error').length ?? 0 };
}
