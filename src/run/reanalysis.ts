/** The analysis of a tree's patched versions, as fixes need it. */
import type { Planning } from '../fixes/series/plan.ts';
import type { NameIndex } from '../program/name-index.ts';
import type { Tree } from '../tree/tree.ts';
import { reanalyse, type CompareOptions } from './compare.ts';
import { teamOf } from './workers/tasks.ts';
import { Workspace } from './workers/workspace.ts';

export function reanalysis(
  tree: Tree,
  arch: string,
  options: Pick<CompareOptions, 'config' | 'cacheDir'>,
  index: NameIndex,
): Pick<Planning, 'analyse' | 'codeOf'> {
  const indexes = new WeakMap<Tree, NameIndex>([[tree, index]]);
  let workspace: Workspace | undefined;
  return {
    analyse: reanalyse(indexes, arch, options),
    codeOf(version) {
      if (workspace?.trees[0] !== version)
        workspace = new Workspace(
          { ...teamOf(1), tasks: [], settings: options.config, indexes: [indexes.get(version) as NameIndex] },
          [version],
        );
      workspace.trim();
      return workspace.code({ tree: 0, arch });
    },
  };
}
