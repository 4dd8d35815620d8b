/** Decides which analyses a change needs for each architecture. */
import type { ChangeScope } from '../model/focus.ts';
import { isCFile } from '../model/layout.ts';
import type { FileChange } from '../tree/tree.ts';
import { SWEEPING_CHANGE } from '../verdict/affected.ts';
import type { Diff } from '../verdict/diff.ts';
import { archOf, isPortCode, nameOf } from '../verdict/file-kinds.ts';
import type { AnalysisRequest } from './analyse-model.ts';
import { alteredNames } from './changed-names.ts';
import { hasArch } from './ownership.ts';

/** One architecture in one tree: its own analysis, then those of the slices that it reads. Empty if it is not there. */
type Requests = AnalysisRequest[];

/** A changed file's name in one tree. */
type PathOf = (change: FileChange) => string | undefined;

export interface Plan {
  head: Requests;
  base: Requests;
  merged: { requests: Requests; diff: Diff }[];
}

interface Part extends Omit<ChangeScope, 'changed'> {
  changes: readonly FileChange[];
}

/** A thread holds one slice at a time. Each costs a model of the architecture, so they are not made smaller. */
const SLICE_FILES = 3000;

const isOutlying = (file: string): boolean => isCFile(file) && archOf(file) === undefined && !isPortCode(file);

/** Files in `taken` are in another architecture's slices. */
function partsOf(diff: Diff, changes: readonly FileChange[], taken: Set<FileChange>): Part[] {
  if (changes.length < SWEEPING_CHANGE) return [{ changes, ...alteredNames(diff.base, diff.head, changes) }];
  const outlying = changes.filter((change) => isOutlying(nameOf(change)) && !taken.has(change));
  for (const change of outlying) taken.add(change);
  const own = changes.filter((change) => !isOutlying(nameOf(change)));
  if (outlying.length < SWEEPING_CHANGE) return [{ changes: [...own, ...outlying], isSweeping: true }];
  const slices = Array.from({ length: Math.ceil(outlying.length / SLICE_FILES) }, (_, slice) => ({
    changes: outlying.slice(slice * SLICE_FILES, (slice + 1) * SLICE_FILES),
    slice,
  }));
  return [{ changes: own, isSweeping: true }, ...slices];
}

function requestsFor(side: Pick<AnalysisRequest, 'tree' | 'arch'>, parts: readonly Part[], pathOf: PathOf): Requests {
  return parts.map(({ changes, ...scope }) => ({
    ...side,
    ...scope,
    changed: changes.flatMap((change) => pathOf(change) ?? []).filter(side.tree.exists),
  }));
}

/** For the older side of `diff`, under the name that the architecture had there. */
function earlier(diff: Diff, arch: string, parts: readonly Part[], pathOf: PathOf): Requests {
  const name = hasArch(diff.base, arch) ? arch : archOf(diff.basePath(`arch/${arch}/Kconfig`));
  if (name === undefined || !hasArch(diff.base, name)) return [];
  return requestsFor({ tree: diff.base, arch: name }, parts, pathOf).map((request, position) => {
    if (request.slice === undefined && !request.isSweeping) return request;
    const moves = (parts[position]?.changes ?? []).map((change) => [change.to, pathOf(change)]);
    const movedFrom = Object.fromEntries(moves.filter(([now, then]) => now && then && now !== then));
    return { ...request, movedFrom };
  });
}

/**
 * A plan for each architecture of `changesByArch`, in its order. In a sweeping change, a file that is no port's is read
 * once, by a declared architecture if one has it.
 */
export function planAnalyses(
  diff: Diff,
  changesByArch: ReadonlyMap<string, readonly FileChange[]>,
  { declared, parents }: { declared: readonly string[]; parents: readonly Diff[] },
): Plan[] {
  const taken = new Set<FileChange>();
  const arches = [...changesByArch.keys()];
  const declaredFirst = arches.toSorted((a, b) => Number(declared.includes(b)) - Number(declared.includes(a)));
  const partsByArch = new Map(declaredFirst.map((arch) => [arch, partsOf(diff, changesByArch.get(arch) ?? [], taken)]));
  return arches.map((arch) => {
    const parts = partsByArch.get(arch) ?? [];
    return {
      head: requestsFor({ tree: diff.head, arch }, parts, ({ to }) => to),
      base: earlier(diff, arch, parts, ({ from }) => from),
      merged: parents.map((parent) => ({
        requests: earlier(parent, arch, parts, ({ to }) => to && parent.basePath(to)),
        diff: parent,
      })),
    };
  });
}
