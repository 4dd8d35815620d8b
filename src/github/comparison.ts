import type { Repository } from './repository.ts';

const PAGE_SIZE = 100;
/** Each merged parent costs a fetch and an analysis. */
export const MAX_MERGED_PARENTS = 4;
/** A merge of a whole kernel release has about 15,000 commits. */
const MAX_PAGES = 200;

export interface Comparison {
  mergeBase: string;
  /** The tips of the branches that the change merges and the base lacks, newest first. */
  mergedParents: string[];
}

/** Asks GitHub for what a shallow clone cannot tell. */
export async function compare({ api, at }: Repository, base: string, head: string): Promise<Comparison> {
  const parents = new Map<string, string[]>();
  const readPage = async (page: number): Promise<{ total_commits: number; merge_base_commit: { sha: string } }> => {
    const query = { ...at, basehead: `${base}...${head}`, per_page: PAGE_SIZE, page };
    const { data } = await api.repos.compareCommitsWithBasehead(query);
    for (const commit of data.commits)
      parents.set(
        commit.sha,
        commit.parents.map(({ sha }) => sha),
      );
    return data;
  };
  const first = await readPage(1);
  const mergeBase = first.merge_base_commit.sha;

  // Commits come oldest first, and the walk starts at the newest.
  let page = Math.ceil(first.total_commits / PAGE_SIZE);
  const oldestPage = Math.max(2, page - MAX_PAGES);
  const isAhead = async (commit: string): Promise<boolean> => {
    while (commit !== mergeBase && !parents.has(commit) && page >= oldestPage) await readPage(page--);
    return parents.has(commit);
  };

  const mergedParents: string[] = [];
  let commit: string | undefined = head;
  while (commit && mergedParents.length < MAX_MERGED_PARENTS && (await isAhead(commit))) {
    const [previous, ...merged]: string[] = parents.get(commit) ?? [];
    for (const parent of merged) if (await isAhead(parent)) mergedParents.push(parent);
    commit = previous;
  }
  return { mergeBase, mergedParents: mergedParents.slice(0, MAX_MERGED_PARENTS) };
}
