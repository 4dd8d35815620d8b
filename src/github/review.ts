import { isNoteworthy, renderChecklist } from '../render/markdown-checklist.ts';
import { deservesComment, mostSevereFirst } from '../render/markdown-finding.ts';
import type { Finding, Report } from '../schema/report.ts';
import { anchorOf, diffsFor } from './anchors.ts';
import { syncChecklist } from './checklist-comment.ts';
import { isDismissed, listFindingComments, updateFindingComments } from './finding-comments.ts';
import { type Draft, postReview } from './post-review.ts';
import { isCurrent, type PullRequest } from './pull-request.ts';
import type { Repository } from './repository.ts';

/** Open comments on one pull request. More would bury the discussion, and run into GitHub's secondary rate limit. */
export const MAX_COMMENTS = 30;

async function draft(repository: Repository, pull: PullRequest, findings: Finding[], room: number): Promise<Draft[]> {
  if (findings.length === 0 || room <= 0) return [];
  const files = await diffsFor(repository, pull.number, findings);
  const drafts: Draft[] = [];
  for (const finding of findings) {
    const anchor = anchorOf(finding, files);
    if (anchor && drafts.push({ finding, anchor }) === room) break;
  }
  return drafts;
}

/**
 * Brings a pull request in line with a report of its head. Every step starts from what GitHub holds, so this may run
 * twice or die at any point. Returns false, having posted nothing new, once the pull request has moved on.
 */
export async function syncReview(repository: Repository, pull: PullRequest, report: Report): Promise<boolean> {
  const comments = await listFindingComments(repository, pull.number);
  const login = await repository.login();
  const raised = new Set(
    comments.filter((comment) => !comment.state.closed || isDismissed(comment, login)).map((c) => c.state.fingerprint),
  );
  const wanted = mostSevereFirst(report.findings.filter(deservesComment));
  const fresh = wanted.filter(({ fingerprint }) => !raised.has(fingerprint));
  const drafts = await draft(repository, pull, fresh, MAX_COMMENTS - (wanted.length - fresh.length));

  // Asked last, so that the diff just read is known to be this head's.
  if (!(await isCurrent(repository, pull))) return false;
  const posted = drafts.length > 0 ? await postReview(repository, pull, report, drafts) : [];
  await updateFindingComments(repository, report, comments);

  const text = renderChecklist(report, { repositoryUrl: repository.url, commented: new Set([...raised, ...posted]) });
  await syncChecklist(repository, pull, text, { mayCreate: isNoteworthy(report) });
  return true;
}

/** An analysis that could not run says nothing about the findings, but an old checklist must not go on passing. */
export async function syncFailedReview(repository: Repository, pull: PullRequest, report: Report): Promise<boolean> {
  if (!(await isCurrent(repository, pull))) return false;
  await syncChecklist(repository, pull, renderChecklist(report, { repositoryUrl: repository.url }), {
    mayCreate: false,
  });
  return true;
}
