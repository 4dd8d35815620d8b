import { deservesComment, findingComment } from '../render/markdown-finding.ts';
import { commitLink, folded, paragraphs } from '../render/markdown-text.ts';
import type { Finding, Report } from '../schema/report.ts';
import { type Anchor, spansPatch } from './anchors.ts';
import { unlessRefused } from './failures.ts';
import { digest, isMarked, mark, unmark } from './marker.ts';
import { ownOnly, PAGE, type Repository } from './repository.ts';
import { listThreads, resolveThreads, type Thread } from './threads.ts';

interface CommentState {
  fingerprint: string;
  /** A digest of what the comment says, apart from line numbers. */
  wording: string;
  /** For a boot's finding: only a boot of these architectures can tell that it is gone. */
  booted?: string[];
  /** The change no longer answers for the finding. */
  closed?: true;
}

export interface FindingComment {
  id: number;
  state: CommentState;
  text: string;
  thread?: Thread;
}

function stateOf(finding: Finding): CommentState {
  const wording = digest([finding.severity, finding.message, finding.fix, finding.patch?.replacement]);
  return { fingerprint: finding.fingerprint, wording, ...(finding.origin === 'boot' && { booted: finding.arches }) };
}

export function commentBody({ url }: Repository, report: Report, finding: Finding, anchor?: Anchor): string {
  const asSuggestion = anchor !== undefined && spansPatch(anchor, finding);
  const text = findingComment(finding, { repositoryUrl: url, commit: report.head }, asSuggestion);
  return mark('finding', stateOf(finding), text);
}

export async function listFindingComments(repository: Repository, pull: number): Promise<FindingComment[]> {
  const { api, at } = repository;
  const all = await api.paginate(api.pulls.listReviewComments, { ...at, ...PAGE, pull_number: pull });
  const marked = all.filter((comment) => !comment.in_reply_to_id && isMarked('finding', comment.body));
  const own = await ownOnly(repository, marked);
  const threads = own.length > 0 ? await listThreads(repository, pull) : undefined;
  return own.flatMap(({ id, body }) => {
    const post = unmark<CommentState>('finding', body, (state) => typeof state.fingerprint === 'string');
    return post ? [{ id, ...post, thread: threads?.get(id) }] : [];
  });
}

/** Whether a person resolved the thread. rt-ready resolves only comments that it has closed. */
export function isDismissed({ thread, state }: FindingComment, login: string): boolean {
  return thread?.isResolved === true && (!state.closed || (thread.resolvedBy?.login ?? login) !== login);
}

function couldHaveSeen(report: Report, { booted = [] }: CommentState): boolean {
  return booted.every((arch) => {
    const boots = report.smoke.filter((boot) => boot.arch === arch);
    // A boot that failed in another way may never have come as far.
    return boots.length > 0 && boots.every((boot) => boot.status === 'passed');
  });
}

function closingLine(finding: Finding | undefined): string {
  if (finding?.muted) return '🔇 **Muted**';
  return finding && finding.change !== 'fixed' ? '➖ **No longer held against this change**' : '✅ **Fixed**';
}

function closedBody(repository: Repository, report: Report, comment: FindingComment, finding?: Finding): string {
  const since = report.head ? ` as of ${commitLink(report.head, repository.url)}` : '';
  const original = comment.text.replace(/^(`{3,})suggestion$/m, '$1text');
  const text = paragraphs(`${closingLine(finding)}${since}.`, folded('What was wrong', original));
  return mark('finding', { ...comment.state, closed: true }, text);
}

/** Closes the comments whose finding is gone, and rewords those whose finding reads differently now. */
export async function updateFindingComments(
  repository: Repository,
  report: Report,
  comments: readonly FindingComment[],
): Promise<void> {
  const { api, at } = repository;
  const edit = (id: number, body: string): Promise<unknown> =>
    unlessRefused(api.pulls.updateReviewComment({ ...at, comment_id: id, body }), 404);
  const live = report.findings.filter((finding) => finding.change !== 'fixed');
  const closed = comments.filter((comment) => comment.state.closed);

  for (const comment of comments.filter(({ state }) => !state.closed)) {
    const finding = live.find(({ fingerprint }) => fingerprint === comment.state.fingerprint);
    if (finding && deservesComment(finding)) {
      const isReworded = stateOf(finding).wording !== comment.state.wording;
      if (isReworded) await edit(comment.id, commentBody(repository, report, finding));
    } else if (finding || couldHaveSeen(report, comment.state)) {
      await edit(comment.id, closedBody(repository, report, comment, finding));
      closed.push(comment);
    }
  }
  await resolveThreads(
    repository,
    closed.flatMap(({ thread }) => (thread && !thread.isResolved ? [thread] : [])),
  );
}
