import { mark, unmark } from './marker.ts';
import { ownOnly, PAGE, type Repository } from './repository.ts';

interface Comment {
  body?: string;
  user: { login: string } | null;
}

/** The keys that `commentOnce` has used among these comments. */
export async function keysAnswered(repository: Repository, comments: readonly Comment[]): Promise<Set<string>> {
  const own = await ownOnly(repository, comments);
  return new Set(
    own.flatMap(({ body }) => unmark<{ key: string }>('reply', body, ({ key }) => !!key)?.state.key ?? []),
  );
}

/** Comments on an issue or a pull request, unless a comment with this key is already there. */
export async function commentOnce(repository: Repository, number: number, key: string, text: string): Promise<void> {
  const { api, createOnce } = repository;
  const at = { ...repository.at, issue_number: number };
  const find = async (): Promise<true | undefined> => {
    const comments = await api.paginate(api.issues.listComments, { ...at, ...PAGE });
    return (await keysAnswered(repository, comments)).has(key) || undefined;
  };
  if (await find()) return;
  await createOnce<unknown>(() => api.issues.createComment({ ...at, body: mark('reply', { key }, text) }), find);
}
