/** Which definitions a change alters, and which files it lets into an RT kernel. */
import type { Code, Entity } from '../port/code.ts';
import { folderOf, isCSource } from '../program/layout.ts';
import { indexedFiles } from '../program/name-index.ts';
import { Role } from '../syntax/c/name-scan.ts';
import { isExport, textOf } from '../syntax/c/entities.ts';
import type { FileChange } from '../tree/tree.ts';
import { kindOf, nameOf } from './file-kinds.ts';

export interface Sides {
  /** Undefined if the change adds the architecture. */
  base: Code | undefined;
  head: Code;
}

const signature = (entity: Entity): string =>
  `${entity.name} ${textOf(entity).replace(/\s+/g, ' ')} ${JSON.stringify(entity.when)}`;

const entitiesOf = (code: Code | undefined, path: string | undefined): Entity[] =>
  code && path !== undefined && isCSource(path) ? code.program.entitiesIn(path) : [];

/** The entities of a changed file that the other side does not have in the same form. */
export function editedEntities({ base, head }: Sides, { from, to }: FileChange): Record<keyof Sides, Entity[]> {
  const [before, after] = [entitiesOf(base, from), entitiesOf(head, to)];
  const without = (list: Entity[], others: Entity[]): Entity[] => {
    const known = new Set(others.map(signature));
    return list.filter((entity) => !known.has(signature(entity)));
  };
  return { base: without(before, after), head: without(after, before) };
}

/** Whether a change edits functions of a file and nothing else. A type or a table can bear on any function beside it. */
export function editsOnlyBodies(sides: Sides, change: FileChange): boolean {
  const edited = Object.values(editedEntities(sides, change)).flat();
  const hasMute = sides.head.program.build.file(change.to ?? '').text.includes('rt-ready:');
  return !hasMute && edited.length > 0 && edited.every((entity) => entity.kind === 'function' || isExport(entity));
}

/** Whether a file is part of the kernel in question: any that RT can build, or one that a defconfig under `ships` builds. */
export function isPartOfKernel({ arch, kconfig, settings, program }: Code, path: string): boolean {
  if (!program.build.isBuilt(path)) return false;
  return !settings.ships[arch]?.length || !path.endsWith('.c') || kconfig.ownership(path) !== 'buildable';
}

/** Every release and stable update changes these lines of the top Makefile. */
const withoutVersion = (code: Code | undefined): string | undefined =>
  code?.tree.read('Makefile')?.replace(/^(?:VERSION|PATCHLEVEL|SUBLEVEL|EXTRAVERSION|NAME) *=.*/gm, '');

/** The folder within which a change to a Kconfig file, a Makefile or a defconfig can let files in; `` for all. */
function folderAffectedBy({ base, head }: Sides, path: string): string | undefined {
  const isShipping = Boolean(head.settings.ships[head.arch]?.length);
  const kind = kindOf(path);
  if (kind === 'defconfig') return isShipping && path.startsWith(`arch/${head.arch}/`) ? '' : undefined;
  if ((kind !== 'kconfig' && kind !== 'kbuild') || !head.program.build.isOurs(path)) return undefined;
  if (path === 'Makefile' && withoutVersion(base) === withoutVersion(head)) return undefined;
  // An option that RT rules out can be depended on from anywhere.
  const lines = (code: Code | undefined): string =>
    (code?.program.build.tree.read(path) ?? '').match(/^.*\b(?:PREEMPT_RT|BROKEN)\b.*$/gm)?.join() ?? '';
  return kind === 'kconfig' && lines(base) !== lines(head) ? '' : folderOf(path);
}

/** The files that test an option which RT allows on one side only. */
function filesTestingAltered({ base, head }: Sides, path: string): string[] {
  const text = kindOf(path) === 'kconfig' ? (head.program.build.tree.read(path) ?? '') : '';
  const tested = Array.from(text.matchAll(/^\s*(?:menu)?config\s+(\w+)/gm), ([, symbol = '']) => ({
    symbol,
    files: head.program.build.filesWith(`CONFIG_${symbol}`, Role.reference),
  }));
  return tested.flatMap(({ symbol, files }) =>
    files.length > 0 && base?.kconfig.isPossible({ symbol }) !== head.kconfig.isPossible({ symbol }) ? files : [],
  );
}

/** The unchanged files of which only one side builds all, or some `#ifdef` block, with RT. */
export function filesLetInOrOut(sides: Sides, changes: readonly FileChange[]): string[] {
  const { base, head } = sides;
  const folders = [...new Set(changes.flatMap((change) => folderAffectedBy(sides, nameOf(change)) ?? []))];
  if (!base || folders.length === 0) return [];
  const changed = new Set(changes.map(({ to }) => to));
  const differs = (path: string): boolean =>
    base.program.build.isBuilt(path) !== head.program.build.isBuilt(path) ||
    isPartOfKernel(base, path) !== isPartOfKernel(head, path);
  const testing = changes
    .flatMap(({ to }) => (to === undefined ? [] : filesTestingAltered(sides, to)))
    .filter((path) => !changed.has(path));
  const whole = indexedFiles(head.program.build.index)
    .filter(
      (path) =>
        path.endsWith('.c') &&
        !changed.has(path) &&
        folders.some((folder) => folder === '' || path.startsWith(`${folder}/`)),
    )
    .filter(differs);
  return [...new Set([...whole, ...testing])];
}
