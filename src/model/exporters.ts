/** Name to the files that seem to define it, so that only those need a full index. */
import { sourceFile, type SourceFile } from '../code/source-file.ts';
import type { Tree } from '../tree/tree.ts';
import { filesIn } from './layout.ts';
import { addTo, remember } from './memo.ts';

export type Exporters = ReadonlyMap<string, readonly string[]>;

const byTree = new WeakMap<Tree, Map<string, Exporters>>();
const latest = new Map<string, { files: (SourceFile | undefined)[]; exporters: Exporters }>();

export function exportersAmong(files: readonly (SourceFile | undefined)[]): Exporters {
  const exporters = new Map<string, string[]>();
  for (const file of files) {
    for (const name of file?.likelyExports ?? []) {
      if (file && exporters.get(name)?.at(-1) !== file.path) addTo(exporters, name, file.path);
    }
  }
  return exporters;
}

/** For the files directly in a folder. Trees that agree on them share the map. */
export function exportersIn(tree: Tree, folder: string, suffix: '.c' | '.h'): Exporters {
  const key = folder + suffix;
  return remember(
    remember(byTree, tree, () => new Map<string, Exporters>()),
    key,
    () => {
      const paths = filesIn(tree, folder, suffix);
      tree.prefetch(paths);
      const files = paths.map((path) => sourceFile(tree, path));
      const last = latest.get(key);
      const isSame = last?.files.length === files.length && last.files.every((file, at) => file === files[at]);
      const exporters = isSame ? last.exporters : exportersAmong(files);
      latest.set(key, { files, exporters });
      return exporters;
    },
  );
}
