import { type Report, SCHEMA_VERSION } from '../schema/report.ts';
import { syncCheck } from './commit-check.ts';
import { isPullRequest, type Proposal } from './pull-request.ts';
import type { Repository } from './repository.ts';
import { syncFailedReview, syncReview } from './review.ts';

/** A report, or why the analysis could not run. A provisional failure, such as a bad config, can pass without a push. */
export type Outcome = { report: Report } | { failure: string; isProvisional?: boolean };

export function reportOf(outcome: Outcome, proposal: Proposal): Report {
  if ('report' in outcome) return outcome.report;
  return {
    schemaVersion: SCHEMA_VERSION,
    command: 'check',
    verdict: 'error',
    summary: outcome.failure,
    head: proposal.head,
    arches: [],
    findings: [],
    coverage: { analysed: 0, skipped: [] },
    smoke: [],
    notes: [],
  };
}

export interface PublishOptions {
  /** Whether the commit needs a check of its own; `again` repeats an unchanged one. */
  check: false | 'once' | 'again';
}

/** Posts the review, then the check. `outdated` means that the pull request has moved on, and nothing was posted. */
export async function publish(
  repository: Repository,
  proposal: Proposal,
  outcome: Outcome,
  { check }: PublishOptions,
): Promise<'checked' | 'unchecked' | 'outdated'> {
  const report = reportOf(outcome, proposal);
  const review = 'report' in outcome ? syncReview : syncFailedReview;
  if (isPullRequest(proposal) && !(await review(repository, proposal, report))) return 'outdated';
  if (!check) return 'unchecked';
  const isProvisional = 'failure' in outcome && outcome.isProvisional;
  if (await syncCheck(repository, proposal, report, { again: check === 'again', isProvisional })) return 'checked';
  repository.warn('The verdict is not on the commit. Grant the token checks: write or statuses: write.');
  return 'unchecked';
}
