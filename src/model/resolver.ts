import { isStatic, type Definition } from '../code/facts.ts';
import { sourceFile, type SourceFile } from '../code/source-file.ts';
import { and } from '../schema/condition.ts';
import type { Tree } from '../tree/tree.ts';
import { CORE_FOLDERS, filesIn, folderOf, isGeneric, SHARED_HEADER_FOLDERS } from './layout.ts';
import { addTo, remember } from './memo.ts';
import type { Sources } from './sources.ts';

type Exporters = Map<string, string[]>;

const exportersByTree = new WeakMap<Tree, Map<string, Exporters>>();
const lastExporters = new Map<string, { files: (SourceFile | undefined)[]; exporters: Exporters }>();

/** Name to the files that seem to define it. Trees that agree on a folder share its map. */
function exportersIn(tree: Tree, folder: string, suffix: '.c' | '.h'): Exporters {
  const key = folder + suffix;
  return remember(
    remember(exportersByTree, tree, () => new Map<string, Exporters>()),
    key,
    () => {
      const paths = filesIn(tree, folder, suffix);
      tree.prefetch(paths);
      const files = paths.map((path) => sourceFile(tree, path));
      const last = lastExporters.get(key);
      if (last?.files.length === files.length && last.files.every((file, at) => file === files[at]))
        return last.exporters;
      const exporters: Exporters = new Map();
      for (const file of files) {
        for (const name of file?.likelyExports ?? []) {
          if (file && exporters.get(name)?.at(-1) !== file.path) addTo(exporters, name, file.path);
        }
      }
      lastExporters.set(key, { files, exporters });
      return exporters;
    },
  );
}

const isGlobalFunction = (definition: Definition): boolean => definition.kind === 'function' && !isStatic(definition);
const isPublicHeader = (path: string): boolean => path.endsWith('.h') && path.includes('/include/');

/** Finds what a name means in a file, nearest first, as the compiler and the linker would. */
export class Resolver {
  private readonly resolved = new Map<string, Map<string, readonly Definition[]>>();
  private readonly anywhere = new Map<string, readonly Definition[]>();
  private archExporters?: Exporters;

  constructor(private readonly sources: Sources) {}

  /** The definitions that can be built together with `file`. There are several where configurations differ. */
  resolve(name: string, file: string): readonly Definition[] {
    const known = remember(this.resolved, file, () => new Map<string, readonly Definition[]>());
    return remember(known, name, () => {
      const built = this.sources.kconfig.buildCondition(file);
      const fits = (definition: Definition): boolean =>
        definition.file === file
          ? this.sources.isLive(definition)
          : this.sources.canHold(and(built, this.sources.condition(definition)));
      for (const candidates of this.candidates(name, file)) {
        // `#define f f` only says that there is an f.
        const live = candidates.filter((definition) => definition.body.trim() !== name && fits(definition));
        const isStub = live.every(({ guard, file: home }) => guard !== true && home.endsWith('.h'));
        if (live.length > 0) return isStub ? [...new Set([...live, ...this.linked(name, file).filter(fits)])] : live;
      }
      return [];
    });
  }

  isDefinedIn(name: string, file: string): boolean {
    return this.sources.file(file).definitionsOf(name).length > 0;
  }

  /** Every definition under `arch/NAME`, static or not, whether RT builds it or not. */
  inArchitecture(name: string): Definition[] {
    const { sources } = this;
    return sources.archFiles.flatMap((path) =>
      sources.file(path).mayMention(name) ? sources.file(path).definitionsOf(name) : [],
    );
  }

  private *candidates(name: string, file: string): Generator<readonly Definition[]> {
    const { sources } = this;
    yield sources.file(file).definitionsOf(name);
    yield this.definitionsIn(sources.localIncludes(file), name);
    yield this.exportedByArchitecture(name).filter((definition) => isPublicHeader(definition.file));
    yield remember(this.anywhere, `h ${name}`, () => this.exportedBy(SHARED_HEADER_FOLDERS, '.h', name));
    yield this.definitionsIn(this.otherHeaders(file), name);
    yield this.linked(name, file);
  }

  private otherHeaders(file: string): string[] {
    return [file, ...this.sources.localIncludes(file)]
      .flatMap((path) => this.sources.file(path).index.includes)
      .map(({ path }) => `include/${path}`)
      .filter((path) => !path.startsWith('include/asm/') && !SHARED_HEADER_FOLDERS.includes(folderOf(path)));
  }

  /** The global functions of a name: in the caller's folder, the architecture, the folder above, or the core. */
  private linked(name: string, file: string): readonly Definition[] {
    const folder = folderOf(file);
    const inArchitecture = this.exportedByArchitecture(name).filter(isGlobalFunction);
    const places = [
      (): readonly Definition[] => inArchitecture.filter((definition) => folderOf(definition.file) === folder),
      (): readonly Definition[] => inArchitecture,
      (): readonly Definition[] => (file.startsWith('arch/') ? [] : this.exportedBy([folder], '.c', name)),
      (): readonly Definition[] =>
        /^drivers\/.+\//.test(folder) ? this.exportedBy([folderOf(folder)], '.c', name) : [],
      (): readonly Definition[] => (isGeneric(file) ? [] : this.exportedByDrivers(name)),
      (): readonly Definition[] =>
        remember(this.anywhere, `c ${name}`, () => this.exportedBy(CORE_FOLDERS, '.c', name)),
    ];
    for (const place of places) {
      const found = place().filter((definition) => isGlobalFunction(definition) && this.sources.isLive(definition));
      const strong = found.filter(({ header }) => !/\b__weak\b/.test(header));
      if (found.length > 0) return strong.length > 0 ? strong : found;
    }
    return [];
  }

  private exportedByDrivers(name: string): readonly Definition[] {
    return remember(this.anywhere, `d ${name}`, () =>
      this.exportedBy(['drivers/irqchip', 'drivers/clocksource'], '.c', name),
    );
  }

  private exportedByArchitecture(name: string): readonly Definition[] {
    if (!this.archExporters) {
      this.archExporters = new Map();
      for (const path of this.sources.archFiles) {
        for (const exported of this.sources.file(path).likelyExports) {
          if (this.archExporters.get(exported)?.at(-1) !== path) addTo(this.archExporters, exported, path);
        }
      }
    }
    return this.definitionsIn(this.archExporters.get(name) ?? [], name);
  }

  private exportedBy(folders: readonly string[], suffix: '.c' | '.h', name: string): Definition[] {
    return this.definitionsIn(
      folders.flatMap((folder) => exportersIn(this.sources.tree, folder, suffix).get(name) ?? []),
      name,
    );
  }

  private definitionsIn(paths: readonly string[], name: string): Definition[] {
    return paths.flatMap((path) => this.sources.file(path).definitionsOf(name));
  }
}
