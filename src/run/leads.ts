import { anyWord } from '../code/any-word.ts';
import { sourceFile } from '../code/source-file.ts';
import type { Leads } from '../model/focus.ts';
import { folderOf, isCFile } from '../model/layout.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import { isOutlying } from '../verdict/file-kinds.ts';
import type { AnalysisRequest } from './analyse-model.ts';

/**
 * Where an earlier tree can show that head's faults are old: in the files on their paths, and in those from which
 * their functions may have moved. Searching all of it would double the cost of a sweeping change.
 */
export function leadsFrom(head: ArchAnalysis, { tree, changed = [], movedFrom = {} }: AnalysisRequest): Leads {
  const places = head.results
    .flatMap(({ faults }) => faults.flatMap(({ at, trace = [] }) => [at, ...trace]))
    .map((place) => ({ file: movedFrom[place.file] ?? place.file, name: place.function ?? '' }));
  const newcomers = places.filter(({ file, name }) => name !== '' && !sourceFile(tree, file)?.text.includes(name));
  const folders = new Set(newcomers.map(({ file }) => folderOf(file)));
  const namesOne = anyWord(newcomers.map(({ name }) => name));
  const isNear = (file: string): boolean => (isOutlying(file) ? folders.has(folderOf(file)) : folders.size > 0);
  const near = changed.filter((file) => isCFile(file) && isNear(file));
  tree.prefetch(near);
  // The analysis reads the ports' files next, and none of the others.
  const homes = near.filter((file) =>
    namesOne((isOutlying(file) ? tree.read(file) : sourceFile(tree, file)?.text) ?? ''),
  );
  return {
    files: new Set([...places.map(({ file }) => file), ...homes]),
    functions: new Set(places.map(({ name }) => name)),
  };
}
