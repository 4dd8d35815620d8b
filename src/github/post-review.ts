import { prose } from '../render/markdown-text.ts';
import type { Finding, Report } from '../schema/report.ts';
import type { Anchor } from './anchors.ts';
import { unlessRefused } from './failures.ts';
import { commentBody, listFindingComments } from './finding-comments.ts';
import { isMarked, mark } from './marker.ts';
import type { PullRequest } from './pull-request.ts';
import { ownOnly, PAGE, type Repository } from './repository.ts';

export interface Draft {
  finding: Finding;
  anchor: Anchor;
}

/**
 * Posts the drafts as one review, and returns the fingerprints that now have a comment. GitHub refuses a whole review
 * for one comment without saying which, and may keep its body even so; the comments then go one by one.
 */
export async function postReview(
  repository: Repository,
  pull: PullRequest,
  report: Report,
  drafts: readonly Draft[],
): Promise<Set<string>> {
  const { api, createOnce } = repository;
  const at = { ...repository.at, pull_number: pull.number };
  const toComment = ({ finding, anchor }: Draft): Anchor & { body: string } => ({
    ...anchor,
    body: commentBody(repository, report, finding, anchor),
  });
  const body = mark('review', { head: pull.head }, `**rt-ready:** ${prose(report.summary)}`);
  const review = { ...at, commit_id: pull.head, event: 'COMMENT' as const, body, comments: drafts.map(toComment) };

  const findReview = async (): Promise<unknown> => {
    const reviews = await api.paginate(api.pulls.listReviews, { ...at, ...PAGE });
    return (await ownOnly(repository, reviews)).find(
      (other) => other.commit_id === pull.head && isMarked('review', other.body),
    );
  };
  const commented = async (): Promise<Set<string>> => {
    const open = (await listFindingComments(repository, pull.number)).filter(({ state }) => !state.closed);
    return new Set(open.map(({ state }) => state.fingerprint));
  };

  // A commit gets one review. The second attempt is for a refusal that had nothing to do with the comments.
  for (let attempt = 0; attempt < 2 && !(await findReview()); attempt++) {
    const created = createOnce<unknown>(() => api.pulls.createReview(review), findReview);
    if (await unlessRefused(created, 422)) break;
  }

  const posted = await commented();
  for (const draft of drafts.filter(({ finding }) => !posted.has(finding.fingerprint))) {
    const { fingerprint } = draft.finding;
    const created = createOnce<unknown>(
      () => api.pulls.createReviewComment({ ...at, commit_id: pull.head, ...toComment(draft) }),
      async () => (await commented()).has(fingerprint) || undefined,
    );
    if (await unlessRefused(created, 422)) posted.add(fingerprint);
  }
  return posted;
}
