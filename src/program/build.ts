/** Which files and definitions some RT configuration of one architecture compiles into the running kernel. */
import { and, mapAtoms, or, type Condition, type Truth } from '../common/condition.ts';
import { remember } from '../common/memo.ts';
import type { ArchConfig } from '../kconfig/arch-config.ts';
import { isMacro, type Entity, type Include } from '../syntax/c/entities.ts';
import { Role } from '../syntax/c/name-scan.ts';
import type { Source } from '../syntax/c/source-file.ts';
import type { Tree } from '../tree/tree.ts';
import { ConsultedFile } from './consulted.ts';
import type { FileCache } from './files.ts';
import {
  archOf,
  baseName,
  folderOf,
  isInVdsoFolder,
  isLinkedApart,
  isOnePlatformsHeader,
  isOutsideKernel,
  isPublicHeader,
} from './layout.ts';
import { fileHas, filesWith, type Lookup, type NameIndex } from './name-index.ts';

/** What the compiler's command line defines, or surely does not, for C code of the kernel proper. */
const PREDEFINED = new Map([
  ...['__KERNEL__', '__GNUC__', '__linux__'].map((name) => [name, true] as const),
  ...'__ASSEMBLY__ __ASSEMBLER__ __cplusplus __CHECKER__ __GENKSYMS__ __BINDGEN__ BUILD_VDSO __KVM_NVHE_HYPERVISOR__ __DISABLE_EXPORTS'
    .split(' ')
    .map((name) => [name, false] as const),
]);

const MAX_USERS_OF_SWITCH = 12;

/** Whether a macro is defined under a test of its own name, as by `#ifndef NAME`. */
export const isDefault = ({ when, name }: Entity): boolean =>
  when !== true && JSON.stringify(when).includes(`"${name}"`);

export class Build {
  /** All that has been asked of the index. */
  readonly lookups: Lookup[] = [];
  private readonly answers = new Map<string, readonly string[]>();
  private readonly opened = new Map<string, Source>();
  private readonly built = new Map<string, boolean>();
  private readonly fileConditions = new Map<string, Condition>();
  /** By file, then by the condition as it is written there. */
  private readonly settled = new Map<string, Map<Condition, Condition>>();
  private readonly liveness = new Map<string, Map<Condition, boolean>>();
  private readonly truths = new Map<Condition, Truth>();
  private readonly archMacros = new Map<string, Entity[]>();

  constructor(
    readonly tree: Tree,
    readonly kconfig: ArchConfig,
    readonly index: NameIndex,
    readonly files: FileCache,
    /** Gets what is asked of each file, where the result is to be stored. */
    readonly consulted?: Map<string, ConsultedFile>,
  ) {}

  file(path: string): Source {
    return this.opened.get(path) ?? remember(this.opened, path, () => this.open(path));
  }

  /** The files in which a name stands in one of these roles, without those of other architectures. */
  filesWith(name: string, ...roles: Role[]): readonly string[] {
    return remember(this.answers, `${name} ${roles.join()}`, () => {
      this.lookups.push([name, ...roles]);
      return filesWith(this.index, name, ...roles).filter((path) => this.isOurs(path));
    });
  }

  /** Whether a name may stand in a file in one of these roles. Only the definitions that mention it decide that. */
  fileHas(path: string, name: string, roles: readonly Role[]): boolean {
    if (this.consulted) this.file(path).mentioning(name);
    return fileHas(this.index, path, name, roles);
  }

  /** um builds a part of x86, in `arch/x86/um`. */
  isOurs(path: string): boolean {
    const [home, { arch }] = [archOf(path), this.kconfig];
    if (home === undefined) return true;
    const guest = path.split('/')[2] ?? '';
    return guest === arch || (home === arch && !this.tree.exists(`arch/${guest}/Kconfig`));
  }

  isBuilt(path: string): boolean {
    return remember(this.built, path, () => {
      if (!this.isOurs(path) || isOutsideKernel(path) || isLinkedApart(path)) return false;
      if (path.endsWith('.c') && isInVdsoFolder(path) && !this.kconfig.isLinked(path)) return false;
      return this.isPossible(this.fileCondition(path));
    });
  }

  /** What Kbuild needs to compile a file. One that no Makefile names is compiled with the files that include it. */
  fileCondition(path: string): Condition {
    return remember(this.fileConditions, path, () => {
      if (!path.endsWith('.c')) return true;
      const own = this.kconfig.buildCondition(path);
      const hosts = own === false || this.kconfig.isLinked(path) ? [] : this.includers(path);
      // It ends the search where two files include each other.
      this.fileConditions.set(path, own);
      const ways = hosts.flatMap((host) =>
        this.includesOf(path, host).map(({ when }) => and(this.fileCondition(host), this.settle(when, host))),
      );
      return ways.length > 0 ? or(...ways) : own;
    });
  }

  /** The files that include one by its name. */
  includers(path: string): string[] {
    const name = baseName(path);
    return this.filesWith(name, Role.include).filter((other) => this.includesOf(path, other).length > 0);
  }

  /** Whether a file includes a `.c` file. */
  includesSource(file: string): boolean {
    return this.file(file).includes.some(({ path }) => path.endsWith('.c'));
  }

  /** The lines of one file that include another. */
  includesOf(path: string, includer: string): Include[] {
    return this.file(includer).includes.filter((one) => `/${path}`.endsWith(`/${one.path.replace(/^(\.\.?\/)+/, '')}`));
  }

  /** What Kbuild and the preprocessor need to compile an entity. */
  conditionOf({ file, when }: Entity): Condition {
    return and(this.fileCondition(file), this.settle(when, file));
  }

  isLive(entity: Entity): boolean {
    const known = remember(this.liveness, entity.file, () => new Map<Condition, boolean>());
    return remember(known, entity.when, () => this.isBuilt(entity.file) && this.isPossible(this.conditionOf(entity)));
  }

  isPossible(condition: Condition): boolean {
    return typeof condition === 'boolean' ? condition : this.kconfig.isPossible(condition);
  }

  /** Whether a condition that is written in `file` holds in all, none or some of the RT configurations. */
  truth(written: Condition, file: string): Truth {
    const condition = this.settle(written, file);
    return remember(this.truths, condition, () => {
      if (!this.isPossible(condition)) return 'never';
      return condition === true || !this.isPossible({ not: condition }) ? 'always' : 'sometimes';
    });
  }

  /** A condition with each `defined(MACRO)` replaced by what it takes to define that macro, where the tree tells. */
  settle(condition: Condition, file: string): Condition {
    if (typeof condition === 'boolean') return condition;
    const known = remember(this.settled, file, () => new Map<Condition, Condition>());
    return remember(known, condition, () =>
      mapAtoms(condition, (atom) => ('macro' in atom ? (this.whenDefined(atom.macro, file) ?? atom) : atom)),
    );
  }

  private open(path: string): Source {
    const file = this.files.read(this.tree, path);
    return this.consulted ? remember(this.consulted, path, () => new ConsultedFile(file)) : file;
  }

  private whenDefined(name: string, file: string): Condition | undefined {
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return predefined;
    const own = this.file(file).named(name).filter(isMacro);
    // An include guard, or a default for what the architecture does not define.
    const hasDefault = own.some(isDefault);
    const others = this.definedByArch(name).filter((macro) => macro.file !== file);
    const definitions = [...(hasDefault ? [] : own), ...others];
    const optionsOf = ({ when, file: header }: Entity): Condition =>
      and(
        header === file || !isOnePlatformsHeader(header) || { opaque: `the platform of ${header}` },
        mapAtoms(when, (atom) =>
          'macro' in atom ? (PREDEFINED.get(atom.macro) ?? this.isGuardOf(atom.macro, when)) : atom,
        ),
      );
    if (definitions.length > 0 || hasDefault) return or(...definitions.map(optionsOf));
    return this.isUnusedSwitch(name, file) ? false : undefined;
  }

  /** A macro that a driver tests and nothing defines for it. Its author turns it on by hand, to debug. */
  private isUnusedSwitch(name: string, file: string): boolean {
    if (!file.startsWith('drivers/') || name.startsWith('_')) return false;
    const folder = folderOf(file);
    const paths = this.filesWith(name, Role.definition, Role.reference);
    const isUndefined = paths.every((path) => folderOf(path) === folder && this.file(path).named(name).length === 0);
    if (!isUndefined && !this.isPerFileSwitch(name, file, paths)) return false;
    const above = folder.split('/').map((_part, position, parts) => parts.slice(0, position + 1).join('/'));
    const makefiles = above.flatMap((one) => [`${one}/Makefile`, `${one}/Kbuild`]);
    return !['Makefile', ...makefiles].some((path) => this.tree.read(path)?.includes(name));
  }

  /** Whether only source files name a macro, and some define it for themselves. It then comes from nowhere else. */
  private isPerFileSwitch(name: string, file: string, users: readonly string[]): boolean {
    return (
      users.length <= MAX_USERS_OF_SWITCH &&
      users.every((path) => path.endsWith('.c')) &&
      users.some((path) =>
        this.file(path)
          .named(name)
          .some((entity) => isMacro(entity) && !isDefault(entity)),
      ) &&
      this.includers(file).length === 0 &&
      !this.includesSource(file)
    );
  }

  /** Inside `#ifndef GUARD` the guard is not defined yet. Nothing is known of any other macro. */
  private isGuardOf(macro: string, when: Condition): Condition {
    return JSON.stringify(when).includes(`{"not":{"macro":"${macro}"}}`) ? false : { macro };
  }

  /** Besides the architecture's own, a name that one header in `include/linux` derives from the options. */
  private definedByArch(name: string): Entity[] {
    return remember(this.archMacros, name, () => {
      const paths = this.filesWith(name, Role.definition);
      const macrosIn = (path: string): Entity[] => this.file(path).named(name).filter(isMacro);
      const derived = paths.length === 1 && paths[0]?.startsWith('include/linux/') ? paths.flatMap(macrosIn) : [];
      if (derived.length > 0 && derived.every(({ when }) => JSON.stringify(when).includes('"symbol"'))) return derived;
      return paths.filter((path) => path.startsWith('arch/') && isPublicHeader(path)).flatMap(macrosIn);
    });
  }
}
