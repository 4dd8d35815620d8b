/** Resolves a name as the kernel's include paths and its linker would. */
import { posix } from 'node:path';
import { remember } from '../common/memo.ts';
import { classOf } from '../syntax/c/cleanup-classes.ts';
import { hasAttribute, isMacro, isMarker, type Entity } from '../syntax/c/entities.ts';
import { Role } from '../syntax/c/name-scan.ts';
import { isKeyword } from '../syntax/c/parse-expressions.ts';
import { isDefault, type Build } from './build.ts';
import { archOf, folderOf, isHostCode, isPublicHeader, sharedFolders } from './layout.ts';

/** The definitions of a name that more than one file can see. */
interface Exported {
  inPublicHeaders: Entity[];
  /** The source files that may define it, and the definitions in them once they are read. */
  sources: string[];
  globals?: Entity[];
  /** The drivers' own headers that define it. */
  privateHeaders: string[];
}

const NONE: readonly Entity[] = [];

const isWeak = (entity: Entity): boolean => hasAttribute(entity, /\b__weak\b|\(\(weak\)\)/);

/** The words of the source under which the index lists what a name stands for. */
export function spellingsOf(name: string): string[] {
  const own = classOf(name);
  if (own === undefined) return [name.startsWith('__free_') ? name.slice('__free_'.length) : name, name];
  // A conditional class, such as `mutex_try`, is defined as `mutex` with the suffix `_try`.
  const stems = own.split('_').map((_part, position, parts) => parts.slice(0, position + 1).join('_'));
  return [own, `class_${own}_constructor`, ...stems.slice(-3, -1)];
}

function nearest<T>(candidates: readonly T[], closeness: (candidate: T) => number): T[] {
  const best = Math.max(...candidates.map(closeness));
  return candidates.filter((candidate) => closeness(candidate) === best);
}

export class Linker {
  private readonly links = new Map<string, Map<string, readonly Entity[]>>();
  private readonly headerLinks = new Map<string, Map<string, readonly Entity[]>>();
  private readonly exported = new Map<string, Exported>();
  private readonly hosts = new Map<string, readonly string[]>();
  private readonly included = new Map<string, ReadonlySet<string>>();

  constructor(private readonly build: Build) {}

  /** What a name means in a file. There are several definitions where the configuration chooses among them. */
  link(name: string, from: string): readonly Entity[] {
    let known = this.links.get(from);
    if (!known) this.links.set(from, (known = new Map<string, readonly Entity[]>()));
    let found = known.get(name);
    if (found) return found;
    found = this.resolve(name, from, true);
    if (isHostCode(from)) found = found.filter(({ file }) => archOf(file) !== undefined);
    known.set(name, found);
    return found;
  }

  /** The same among a file's own definitions and those of headers, where any macro is. It reads no other source file. */
  inHeaders(name: string, from: string): readonly Entity[] {
    return remember(
      remember(this.headerLinks, from, () => new Map<string, readonly Entity[]>()),
      name,
      () => this.resolve(name, from, false),
    );
  }

  /** The files that a file includes by a quoted path, directly or not. */
  localIncludes(path: string): ReadonlySet<string> {
    return remember(this.included, path, () => {
      const found = new Set([path]);
      for (const file of found) {
        const source = this.build.file(file);
        // A generated list of registers includes nothing that matters.
        if (file !== path && source.isGenerated) continue;
        for (const included of source.quotedIncludes) {
          const target = posix.join(folderOf(file), included);
          if (this.build.tree.exists(target)) found.add(target);
        }
      }
      found.delete(path);
      return found;
    });
  }

  private definedIn(path: string, name: string, isIncluded = false): Entity[] {
    const { build } = this;
    // A source file that another includes is built with that one.
    const isLive = (entity: Entity): boolean =>
      isIncluded ? build.isPossible(build.settle(entity.when, path)) : build.isLive(entity);
    return build
      .file(path)
      .named(name)
      .filter((entity) => !isMarker(entity) && isLive(entity));
  }

  private resolve(name: string, from: string, linksGlobals: boolean): readonly Entity[] {
    if (isKeyword(name)) return NONE;
    const own = this.build.file(from).named(name).length > 0 ? this.definedIn(from, name, true) : NONE;
    const earlier =
      own.length > 0 && from.endsWith('.c') && own.every(isDefault) ? this.includedMacros(name, from) : NONE;
    if (earlier.length > 0) return earlier;
    const isPrivate = (entity: Entity): boolean =>
      from.endsWith('.c') && (entity.isStatic || entity.kind !== 'function');
    if (own.some(isPrivate) || (own.length > 0 && from.endsWith('.c') && !own.some(isWeak))) return own;
    const inHost = own.length > 0 ? [] : this.hostsOf(from).flatMap((host) => this.definedIn(host, name));
    if (inHost.length > 0) return inHost;

    const exported = this.exportsOf(name);
    const { inPublicHeaders, privateHeaders } = exported;
    const local =
      own.length > 0 && !isPublicHeader(from) && !from.endsWith('.c')
        ? own
        : this.inLocalFiles(name, from, privateHeaders);
    const headers = local.length > 0 ? local : this.amongPublic(inPublicHeaders, from);
    // A header's stub and the function itself stand under opposite conditions. Anything else in a header hides it.
    const hidesGlobals = headers.some((entity) => this.build.truth(entity.when, entity.file) === 'always');
    if (hidesGlobals) return headers;
    if (!linksGlobals && exported.sources.length > 0) return NONE;
    const globals = (exported.globals ??= this.globalsIn(exported.sources, name));
    const found = [
      ...(globals.length > 1 ? nearest(globals, ({ file }) => sharedFolders(file, from)) : globals),
      ...headers,
    ];
    return found.length > 0 ? found : this.inNeighbours(name, from, privateHeaders);
  }

  /** What the headers that a file includes by name define a macro as. */
  private includedMacros(name: string, from: string): Entity[] {
    const { inPublicHeaders, privateHeaders } = this.exportsOf(name);
    const isIncluded = (path: string): boolean => this.build.includesOf(path, from).length > 0;
    const headers = nearest(privateHeaders.filter(isIncluded), (path) => sharedFolders(path, from));
    return [
      ...headers.flatMap((path) => this.definedIn(path, name, true)),
      ...inPublicHeaders.filter(({ file }) => isIncluded(file)),
    ].filter(isMacro);
  }

  /** The source file that includes another, if only one does. The included one sees its static names. */
  private hostsOf(path: string): readonly string[] {
    return remember(this.hosts, path, () => {
      const hosts = path.endsWith('.c') ? this.build.includers(path).filter((host) => host.endsWith('.c')) : [];
      return hosts.length === 1 && this.localIncludes(hosts[0] as string).has(path) ? hosts : [];
    });
  }

  private inLocalFiles(name: string, from: string, privateHeaders: readonly string[]): Entity[] {
    const includesCode = this.build.file(from).includes.some(({ path }) => !path.endsWith('.h'));
    if (!includesCode && !privateHeaders.some((path) => sharedFolders(path, from) > 0)) return [];
    return [...this.localIncludes(from)]
      .filter((path) => !path.endsWith('.h') || privateHeaders.includes(path))
      .flatMap((path) => this.definedIn(path, name, true));
  }

  /** Stands in for the folders that Makefiles add with `-I`, and for what a header's includer has included before. */
  private inNeighbours(name: string, from: string, privateHeaders: readonly string[]): readonly Entity[] {
    const needed = from.startsWith('drivers/') || from.startsWith('arch/') ? 2 : 1;
    const near = privateHeaders.filter((path) => sharedFolders(path, from) >= needed);
    const closest = nearest(near, (path) => sharedFolders(path, from));
    return closest.length === 1 ? this.definedIn(closest[0] as string, name) : NONE;
  }

  /** The architecture's header comes before the generic one. Among unrelated namesakes, the includes choose. */
  private amongPublic(candidates: Entity[], from: string): Entity[] {
    if (candidates.every(({ file }) => file === candidates[0]?.file)) return candidates;
    const { includes } = this.build.file(from);
    const rank = ({ file }: Entity): number => {
      if (file === from || includes.some(({ path }) => file.endsWith(`/${path}`))) return 1;
      return file.includes('/asm-generic/') || file.includes('/vdso/') ? -1 : 0;
    };
    const best = nearest(candidates, rank);
    // A header may take a definition from another under one configuration, and have its own under the rest.
    const isComplete = best.some((entity) => this.build.truth(entity.when, entity.file) === 'always');
    return isComplete ? best : [...best, ...candidates.filter((entity) => rank(entity) >= 0 && !best.includes(entity))];
  }

  private globalsIn(sources: readonly string[], name: string): Entity[] {
    const isLinkable = ({ kind, isStatic }: Entity): boolean =>
      !isStatic && (kind === 'function' || kind === 'variable');
    const all = sources
      .filter((path) => this.build.isBuilt(path))
      .flatMap((path) => this.definedIn(path, name).filter(isLinkable));
    const strong = all.filter((entity) => !isWeak(entity));
    return strong.length > 0 ? strong : all;
  }

  private exportsOf(name: string): Exported {
    return remember(this.exported, name, () => {
      const words = spellingsOf(name.replace(/^struct /, ''));
      const defining = (spellings: readonly string[]): string[] => [
        ...new Set(spellings.flatMap((word) => this.build.filesWith(word, Role.definition))),
      ];
      const named = defining(words);
      // A macro may have pasted it together, as in `get_random_##type`.
      const paths =
        named.length > 0 || !/^[a-z_]+_[a-z\d]+$/.test(name)
          ? named
          : defining([name.slice(0, name.lastIndexOf('_') + 1)]);
      return {
        inPublicHeaders: paths
          .filter((path) => !path.endsWith('.c') && isPublicHeader(path))
          .flatMap((path) => this.definedIn(path, name)),
        sources: name.startsWith('struct ') ? [] : paths.filter((path) => path.endsWith('.c')),
        privateHeaders: paths.filter((path) => !path.endsWith('.c') && !isPublicHeader(path)),
      };
    });
  }
}
