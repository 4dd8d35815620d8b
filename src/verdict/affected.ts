import path from 'node:path';
import type { Ownership } from '../kconfig/arch-config.ts';
import { folderOf } from '../model/layout.ts';
import type { Coverage } from '../schema/report.ts';
import type { FileChange, Tree } from '../tree/tree.ts';
import type { Diff, Side } from './diff.ts';
import { archOf, classify, isCommonGround, isPortCode, nameOf, type FileKind } from './file-kinds.ts';
import { linesOf } from './source-text.ts';

export interface Scope {
  /** The architectures that may be reported. */
  arches: readonly string[];
  /** Those of them to prefer, because a fault there is an error. */
  declared: readonly string[];
  ownership: Record<Side, (arch: string, file: string) => Ownership>;
  /** False for a text in which a sweeping change is not searched. */
  canBeAtomic?(text: string): boolean;
}

/** A scope, with what is known of the change as a whole. */
interface Reading extends Scope {
  diff: Diff;
  /** The architectures that are not analysed whole anyway. Only they need asking whether they use some port code. */
  partial: readonly string[];
}

export interface Impact {
  /** By architecture: the changed files that it has to read. */
  changes: Map<string, FileChange[]>;
  coverage: Coverage;
}

/**
 * Up to this many files, each affected architecture reads them all, so that code which moves among them is followed.
 * Beyond it, as in a merge of a release, code that is no port's is read once.
 */
const SMALL_CHANGE = 50;

/** From this many changed files on, as in the merge of a release, an architecture is analysed whole. */
export const SWEEPING_CHANGE = 400;

const isSweeping = ({ changes }: Diff): boolean => changes.length >= SWEEPING_CHANGE;

/** Who reads such a file makes no difference, and asking every architecture about it is slow. */
function isPassedOver(side: Side, file: string, { diff, declared, canBeAtomic }: Reading): boolean {
  return isSweeping(diff) && declared.length > 0 && canBeAtomic?.(diff[side].read(file) ?? '') === false;
}

/**
 * Port code is judged for every architecture that uses it, and other code for the declared ones that do. Failing a
 * declared user, one that can build the file stands in, so that no C file goes unread.
 */
function readersOfSource(side: Side, file: string, scope: Reading): string[] {
  const ownership = (arch: string): Ownership => scope.ownership[side](arch, file);
  const uses = (arch: string): boolean => ['core', 'platform'].includes(ownership(arch));
  const builds = (arch: string): boolean => ownership(arch) !== 'foreign';
  const anyReader = (): string | undefined =>
    isPassedOver(side, file, scope) ? scope.declared[0] : (scope.arches.find(uses) ?? scope.arches.find(builds));
  const portUsers = isPortCode(file) ? scope.partial.filter(uses) : [];
  const isLarge = scope.diff.changes.length > SMALL_CHANGE;
  const firstUser = isLarge ? scope.declared.find(isSweeping(scope.diff) ? builds : uses) : undefined;
  if (firstUser) return [...portUsers, firstUser];
  const users = [...portUsers, ...scope.declared.filter(uses)];
  if (users.some((arch) => scope.declared.includes(arch))) return users;
  const standIn = scope.declared.find(builds) ?? users[0] ?? anyReader();
  return standIn ? [...users, standIn] : [];
}

function sourcesIn(tree: Tree, folder: string): string[] {
  return tree
    .list(folder)
    .filter(({ name }) => /\.[cS]$/.test(name))
    .map(({ name }) => `${folder}/${name}`);
}

/** A driver's own header is included from its folder, or from the one above as in `lib/crypto`. */
const foldersNear = (file: string): string[] => [folderOf(file), folderOf(folderOf(file))];

function includers(tree: Tree, header: string): string[] {
  const name = path.posix.basename(header);
  return foldersNear(header)
    .flatMap((folder) => sourcesIn(tree, folder))
    .filter((file) => tree.read(file)?.includes(name));
}

function nearestSource(tree: Tree, file: string): string[] {
  const twin = file.replace(/\.h$/, '.c');
  if (twin !== file && tree.exists(twin)) return [twin];
  const near = foldersNear(file)
    .map((folder) => ({ folder, entry: tree.list(folder).find(({ name }) => name.endsWith('.c')) }))
    .find(({ entry }) => entry);
  return near ? [`${near.folder}/${near.entry?.name}`] : [];
}

function objectsNamed(tree: Tree, folder: string, lines: readonly string[]): string[] {
  const stems = lines.flatMap((text) => text.match(/[\w./-]+(?=\.o\b)/g) ?? []);
  return stems
    .flatMap((stem) => ['c', 'S'].map((suffix) => path.posix.join(folder, `${stem}.${suffix}`)))
    .filter(tree.exists);
}

/** The sources that the neighbouring Makefile builds for the Kconfig entries around these lines. */
function objectsOfEntries(tree: Tree, file: string, lines: readonly number[]): string[] {
  const entryOf = (text: string): string | undefined => /^\s*(?:menu)?config\s+(\w+)/.exec(text)?.[1];
  const text = linesOf(tree, file);
  const symbols = new Set(lines.map((line) => entryOf(text.slice(0, line).findLast(entryOf) ?? '')));
  const rules = linesOf(tree, `${folderOf(file)}/Makefile`).filter((rule) =>
    symbols.has(/\(CONFIG_(\w+)\)/.exec(rule)?.[1] ?? ''),
  );
  return objectsNamed(tree, folderOf(file), rules);
}

/** The source files through which a changed header, Makefile or Kconfig file takes effect. */
function sourcesBehind(diff: Diff, change: FileChange, side: Side, kind: FileKind): string[] {
  const [tree, file] = [diff[side], side === 'base' ? change.from : change.to];
  if (file === undefined) return [];
  if (kind === 'source') return [file];
  if (file.startsWith('include/')) return [];
  // Telling which of its neighbours a file affects would take a read of the whole kernel.
  if (isSweeping(diff) && !isPortCode(file)) return nearestSource(tree, file);
  if (kind === 'header') return includers(tree, file);
  const lines = diff.lines(change).filter((line) => line.side === side);
  return kind === 'kconfig'
    ? objectsOfEntries(
        tree,
        file,
        lines.map(({ line }) => line),
      )
    : objectsNamed(
        tree,
        folderOf(file),
        lines.map(({ text }) => text),
      );
}

/** Those of an architecture's own file or of one that all share. Kconfig has to tell those of any other. */
function evidentReaders({ from, to }: FileChange, arches: readonly string[]): readonly string[] | undefined {
  const files = [to, from].filter((file) => file !== undefined);
  const homes = files.flatMap((file) => archOf(file) ?? []);
  // A folder such as arch/x86/um holds another architecture's code.
  const isGuest = (arch: string): boolean => files.some((file) => file.split('/')[2] === arch);
  if (homes.length === files.length) return arches.filter((arch) => homes.includes(arch) || isGuest(arch));
  return files.some(isCommonGround) ? arches : undefined;
}

function readers(diff: Diff, change: FileChange, kind: FileKind, scope: Reading): readonly string[] {
  const evident = evidentReaders(change, scope.arches);
  if (evident) return evident;
  // The base says nothing new of a source file that stays in place, and asking it costs a second configuration.
  const sides = kind === 'source' && change.from === change.to ? (['head'] as const) : (['head', 'base'] as const);
  const found = sides.flatMap((side) =>
    sourcesBehind(diff, change, side, kind).flatMap((file) => readersOfSource(side, file, scope)),
  );
  if (found.length > 0 || kind === 'source') return found;
  return scope.declared.length > 0 ? scope.declared : scope.arches.slice(0, 1);
}

/** In a sweeping change. Generated register tables lie in such folders, and are a quarter of a release's bytes. */
function isRemoteHeader(diff: Diff, file: string): boolean {
  const isCandidate = isSweeping(diff) && /^drivers\/.*\.h$/.test(file) && !isPortCode(file);
  return isCandidate && nearestSource(diff.head, file).length === 0;
}

function whyUnread(file: string): string {
  const home = archOf(file);
  return home ? `${home} is not among the architectures checked` : 'no architecture checked builds it with PREEMPT_RT';
}

/** Which architectures a change bears on, and which of its files nobody reads. */
export function findImpact(diff: Diff, scope: Scope): Impact {
  const evident = diff.changes.flatMap(
    (change) => ('kind' in classify(change) && evidentReaders(change, scope.arches)) || [],
  );
  const partial = scope.arches.filter((arch) => evident.filter((reader) => reader === arch).length < SWEEPING_CHANGE);
  const reading = { ...scope, partial, diff };
  const read = new Map<FileChange, readonly string[]>();
  const skipped: Coverage['skipped'] = [];
  for (const change of diff.changes) {
    const sorted = classify(change);
    if (isRemoteHeader(diff, nameOf(change))) {
      skipped.push({ file: nameOf(change), why: 'a header far from any source file, read only where it is included' });
      continue;
    }
    const arches = 'kind' in sorted ? readers(diff, change, sorted.kind, reading) : [];
    if (arches.length > 0) read.set(change, arches);
    else skipped.push({ file: nameOf(change), why: 'why' in sorted ? sorted.why : whyUnread(nameOf(change)) });
  }
  const changesFor = (arch: string): FileChange[] =>
    [...read].filter(([, arches]) => read.size <= SMALL_CHANGE || arches.includes(arch)).map(([change]) => change);
  const affected = [...new Set([...read.values()].flat())].sort();
  return {
    changes: new Map(affected.map((arch) => [arch, changesFor(arch)])),
    coverage: { analysed: read.size, skipped },
  };
}
