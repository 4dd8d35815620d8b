import { isDefinition, isStatic, type Definition, type TopLevel } from '../code/facts.ts';
import { filesIn, folderOf, isCFile, isGeneric, runsInKernel } from './layout.ts';
import type { Search } from './search.ts';
import type { Sources } from './sources.ts';

/** What differs between base and head. */
export interface ChangeScope {
  changed?: readonly string[];
  /** The functions, macros and variables in those files whose text differs. Without it, all of them count. */
  changedNames?: readonly string[];
}

interface Extent {
  files: readonly string[];
  functions: ReadonlySet<Definition>;
}

/** The functions whose behaviour a change can affect: those in its files, and all that lead to what it altered. */
export class Focus {
  private cached?: Extent;

  constructor(
    private readonly sources: Sources,
    private readonly search: Search,
    private readonly scope: ChangeScope,
  ) {}

  /** The files that define those functions or take their addresses. */
  get files(): readonly string[] {
    return this.extent.files;
  }

  get functions(): ReadonlySet<Definition> {
    return this.extent.functions;
  }

  /** Whether every line of the file is in focus. */
  covers(file: string): boolean {
    return this.scope.changed?.includes(file) ?? true;
  }

  private get extent(): Extent {
    const { changed } = this.scope;
    return (this.cached ??= changed ? this.around(changed) : this.wholly(this.sources.files));
  }

  private wholly(files: readonly string[]): Extent {
    const definitions = files.flatMap((path) => this.sources.file(path).index.definitions);
    const functions = definitions.filter(
      (definition) => definition.kind === 'function' && this.sources.isLive(definition),
    );
    return { files, functions: new Set(functions) };
  }

  private around(changed: readonly string[]): Extent {
    const isOurs = (path: string): boolean =>
      !path.startsWith('arch/') || path.startsWith(`arch/${this.sources.arch}/`);
    const own = this.wholly(changed.filter((path) => isCFile(path) && runsInKernel(path) && isOurs(path)));
    const names = this.scope.changedNames && new Set(this.scope.changedNames);
    const entities = own.files.flatMap((path) => this.sources.file(path).entities);
    const reached = new Set(entities.filter(({ name }) => names?.has(name) ?? true));
    for (const entity of reached) for (const user of this.usersOf(entity)) reached.add(user);
    const functions = [...reached]
      .filter(isDefinition)
      .filter((user) => user.kind === 'function' && this.sources.isLive(user));
    const files = new Set([...own.files, ...[...reached].map(({ file }) => file)]);
    return { files: [...files].sort(), functions: new Set([...own.functions, ...functions]) };
  }

  private usersOf(entity: TopLevel): TopLevel[] {
    if (entity.kind === 'struct' || entity.kind === 'declaration' || entity.name === '') return [];
    const isPrivate = entity.file.endsWith('.c') && (isStatic(entity) || /macro|constant/.test(entity.kind));
    const files = isPrivate
      ? [entity.file]
      : [...new Set([entity.file, ...this.neighbours(entity.file), ...this.sources.files])];
    const users = this.search.mentions([entity.name], files).map(({ owner }) => owner);
    if (entity.kind !== 'variable') return users;
    // A table is called through its members, by code that need not name it.
    return [
      ...users,
      ...this.sources.file(entity.file).index.definitions.filter(({ body }) => /(->|\.)\w+\s*\(/.test(body)),
    ];
  }

  private neighbours(file: string): string[] {
    return file.startsWith('arch/') || isGeneric(file) ? [] : filesIn(this.sources.tree, folderOf(file), '.c');
  }
}
