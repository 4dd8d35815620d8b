import { anyWord } from '../code/any-word.ts';
import type { Leads } from '../model/focus.ts';
import { folderOf, isCFile } from '../model/layout.ts';
import type { ArchAnalysis } from '../schema/fault.ts';
import type { AnalysisRequest } from './analyse-model.ts';

/**
 * Where an earlier tree can show that head's faults are old: in the files on their paths, and in those from which
 * their functions may have moved. Searching all of it would double the cost of a sweeping change.
 */
export function leadsFrom(head: ArchAnalysis, { tree, slice, changed = [], movedFrom = {} }: AnalysisRequest): Leads {
  const places = head.results
    .flatMap(({ faults }) => faults.flatMap(({ at, trace = [] }) => [at, ...trace]))
    .map((place) => ({ file: movedFrom[place.file] ?? place.file, name: place.function ?? '' }));
  const newcomers = places.filter(({ file, name }) => name !== '' && !tree.read(file)?.includes(name));
  const folders = new Set(newcomers.map(({ file }) => folderOf(file)));
  const namesOne = anyWord(newcomers.map(({ name }) => name));
  const isNear = (file: string): boolean => (slice === undefined ? folders.size > 0 : folders.has(folderOf(file)));
  const homes = changed.filter((file) => isCFile(file) && isNear(file) && namesOne(tree.read(file) ?? ''));
  return {
    files: new Set([...places.map(({ file }) => file), ...homes]),
    functions: new Set(places.map(({ name }) => name)),
  };
}
