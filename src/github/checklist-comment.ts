import { unlessRefused } from './failures.ts';
import { isMarked, mark, unmark } from './marker.ts';
import type { PullRequest } from './pull-request.ts';
import { ownOnly, PAGE, type Repository } from './repository.ts';

interface Comment {
  id: number;
  body?: string;
}

async function listChecklists(repository: Repository, pull: number): Promise<Comment[]> {
  const { api, at } = repository;
  const comments = await api.paginate(api.issues.listComments, { ...at, ...PAGE, issue_number: pull });
  return ownOnly(
    repository,
    comments.filter((comment) => isMarked('checklist', comment.body)),
  );
}

type State = Pick<PullRequest, 'head' | 'baseBranch'>;

const stateOf = ({ head, baseBranch }: State): State => ({ head, baseBranch });

/** Whether there is a checklist, and it describes another head or base, as after a force push back to an old commit. */
export async function hasStaleChecklist(repository: Repository, pull: PullRequest): Promise<boolean> {
  const [checklist] = await listChecklists(repository, pull.number);
  const isCurrent = ({ head, baseBranch }: Partial<State>): boolean =>
    head === pull.head && baseBranch === pull.baseBranch;
  return checklist !== undefined && !unmark<State>('checklist', checklist.body, isCurrent);
}

/** Keeps one checklist comment, edited in place. Without `mayCreate`, a pull request that has none gets none. */
export async function syncChecklist(
  repository: Repository,
  pull: PullRequest,
  text: string,
  { mayCreate }: { mayCreate: boolean },
): Promise<void> {
  const { api, at, createOnce } = repository;
  const body = mark('checklist', stateOf(pull), text);
  const [oldest, ...doubles] = await listChecklists(repository, pull.number);
  // Two publishers that ran at once have each created one.
  for (const { id } of doubles) await unlessRefused(api.issues.deleteComment({ ...at, comment_id: id }), 404);

  if (oldest?.body === body) return;
  if (oldest && (await unlessRefused(api.issues.updateComment({ ...at, comment_id: oldest.id, body }), 404))) return;
  if (!mayCreate) return;
  await createOnce<unknown>(
    () => api.issues.createComment({ ...at, issue_number: pull.number, body }),
    async () => (await listChecklists(repository, pull.number))[0],
  );
}
