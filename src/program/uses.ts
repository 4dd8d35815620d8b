/** From a function or a slot to the code that uses it, anywhere in the tree. */
import { remember } from '../common/memo.ts';
import { classOf } from '../syntax/c/cleanup-classes.ts';
import { bodyTokens, isExport, isMacro, type Entity } from '../syntax/c/entities.ts';
import type { FlowNode } from '../syntax/c/flow-graph.ts';
import { Role } from '../syntax/c/name-scan.ts';
import { wordOffsets } from '../syntax/c/source-file.ts';
import { calledName, designated, type Call, type Expression } from '../syntax/c/tree.ts';
import type { Body } from './bodies.ts';
import { baseName, isPublicHeader, sharedFolders } from './layout.ts';
import type { Program, Step } from './program.ts';
import type { Slot } from './types.ts';

/** A node that stores or returns a value, or passes it as the argument at `position`. */
export interface Transfer {
  body: Body;
  node: FlowNode;
  position?: number;
}

/** Chooses the files to search among those that may have a use. */
export type FileFilter = (paths: readonly string[]) => readonly string[];

/** A filter that lets all files pass, or none if they are more than `limit`. It remembers whether that has happened. */
export function atMost(limit: number): FileFilter & { isExceeded: boolean } {
  const filter = Object.assign(
    (paths: readonly string[]): readonly string[] => {
      filter.isExceeded ||= paths.length > limit;
      return filter.isExceeded ? [] : paths;
    },
    { isExceeded: false },
  );
  return filter;
}

const ALL: FileFilter = (paths) => paths;

/** Up to this many files, all that name a member are read. Beyond, only those that can be seen to know its struct. */
const FEW_FILES = 12;

/** The word by which code refers to an entity. */
const wordFor = ({ name }: Entity): string => classOf(name) ?? name.replace(/^struct |^__free_(?=\w)/, '');

const hasCode = ({ kind }: Entity): boolean => kind !== 'struct' && kind !== 'typedef' && kind !== 'enumerator';

/** Whether a name stands in a body other than as a member. */
const usesFreely = (user: Entity, name: string): boolean =>
  bodyTokens(user).some(({ text }, at, tokens) => text === name && !/^(?:\.|->)$/.test(tokens[at - 1]?.text ?? ''));

/** Spares linking the other names that a body calls, and so reading the files that define them. */
const mayCall = (call: Call, name: string): boolean => (calledName(call) ?? name) === name;

/** The nodes of a body that store, return or pass on an expression which `matches`. */
export function transfersIn(body: Body, matches: (value: Expression) => boolean): Transfer[] {
  const found: Transfer[] = [];
  for (const node of body.nodes) {
    const handsOn = node.kind === 'assign' || (node.kind === 'return' && body.entity.kind === 'function');
    if (handsOn && node.value && matches(designated(node.value))) found.push({ body, node });
    if (node.kind !== 'call') continue;
    node.call?.values.forEach((value, position) => matches(designated(value)) && found.push({ body, node, position }));
  }
  return found;
}

export class Uses {
  private readonly stores = new Map<string, Transfer[]>();
  private readonly memberFiles = new Map<string, string[]>();

  constructor(readonly program: Program) {}

  /** The entities that name one in a role, if only in a comment or as a namesake. */
  mentioning(entity: Entity, roles: Role[], choose = ALL): Entity[] {
    const words = entity.name.startsWith('__free_') ? [wordFor(entity), entity.name] : [wordFor(entity)];
    const isWord = classOf(entity.name) !== undefined || words.length > 1;
    return words.flatMap((word) =>
      this.inFiles(choose(this.filesThatSee(entity, word, isWord ? [Role.call, Role.reference] : roles)), word),
    );
  }

  /** The entities in which a macro's, an enumerator's or a variable's name means that one, and no namesake. */
  naming(entity: Entity): Entity[] {
    const { program } = this;
    const { name, kind } = entity;
    const isHidden = (user: Entity): boolean =>
      kind === 'variable' &&
      (!usesFreely(user, name) || (user.kind === 'function' && program.body(user).locals.has(name)));
    // What a name in a macro means depends on where that is expanded.
    const isMeant = (user: Entity): boolean =>
      isMacro(user) || user.file === entity.file || program.linker.link(name, user.file).includes(entity);
    return this.mentioning(entity, [Role.call, Role.reference]).filter((user) => !isHidden(user) && isMeant(user));
  }

  /** The direct calls of a function or a macro. */
  callers(entity: Entity, choose = ALL): Step[] {
    const { program } = this;
    const isOurs = ({ call, body }: Step): boolean =>
      mayCall(call, entity.name) && program.callee(call, body).targets.includes(entity);
    return this.throughMacros(this.mentioning(entity, [Role.call], choose), choose).flatMap((user) =>
      this.callsIn(user).filter(isOurs),
    );
  }

  /** Where a function's address is stored or passed on. */
  addressTaken(entity: Entity, choose = ALL): Transfer[] {
    const { name, file, isStatic } = entity;
    const isCalledOnly = ({ text, start, end }: Entity): boolean => {
      const own = text.slice(start, end);
      return wordOffsets(own, name).every((at) => own[at + name.length] === '(');
    };
    return this.mentioning(entity, [Role.reference], choose)
      .filter((user) => !isExport(user) && !isCalledOnly(user))
      .filter((user) => (isStatic && user.file === file) || this.program.linker.link(name, user.file).includes(entity))
      .map((user) => this.program.body(user))
      .flatMap((body) =>
        body.locals.has(name) ? [] : transfersIn(body, (value) => value.kind === 'name' && value.name === name),
      );
  }

  /** The calls through a slot. */
  slotCallers(slot: Slot, choose = ALL): Step[] {
    if (slot.list) return this.listCallers(slot.list, choose);
    const { program } = this;
    const isOurs = ({ call, body }: Step): boolean => {
      if (!mayCall(call, slot.name) && !body.locals.has(calledName(call) ?? '')) return false;
      const callee = program.callee(call, body);
      if (!callee.pointer || (callee.name !== slot.name && !body.locals.has(callee.name))) return false;
      return program.slotCalled(callee, body)?.key === slot.key;
    };
    const users = [...this.slotUsers(slot, 'call', choose), ...this.staticCallers(slot, choose)];
    return this.throughMacros(users, choose).flatMap((user) => this.callsIn(user).filter(isOurs));
  }

  /** Where what a slot holds is copied or passed on. */
  slotLoads(slot: Slot, choose = ALL): Transfer[] {
    const { program } = this;
    return this.slotUsers(slot, 'load', choose).flatMap((user) => {
      const body = program.body(user);
      return transfersIn(
        body,
        (value) => 'name' in value && value.name === slot.name && program.types.slotOf(value, body)?.key === slot.key,
      );
    });
  }

  /** The assignments to a slot. */
  slotStores(slot: Slot, choose?: FileFilter): Transfer[] {
    const { program } = this;
    const find = (): Transfer[] =>
      this.slotUsers(slot, 'store', choose ?? ALL).flatMap((user) => {
        const body = program.body(user);
        const isOurs = ({ kind, target }: FlowNode): boolean => {
          const object = kind === 'assign' && target ? designated(target) : undefined;
          if (!object || !('name' in object) || (object.name !== slot.name && !object.name.startsWith('#')))
            return false;
          return program.types.slotOf(object, body)?.key === slot.key;
        };
        return body.nodes.filter(isOurs).map((node) => ({ body, node }));
      });
    return choose ? find() : remember(this.stores, slot.key, find);
  }

  /** The files that may assign to a slot. */
  filesStoringTo(slot: Slot): readonly string[] {
    let files: readonly string[] = [];
    this.slotUsers(slot, 'store', (paths) => ((files = paths), []));
    return files;
  }

  /** The functions that a transfer stores. */
  functionsStored({ body, node }: Transfer): readonly Entity[] {
    return this.functionsNamed(node.value, body);
  }

  /** The functions that an expression is the address of. */
  functionsNamed(expression: Expression | undefined, body: Body): readonly Entity[] {
    const value = expression && designated(expression);
    if (value?.kind !== 'name' || body.locals.has(value.name)) return [];
    return this.program.linker.link(value.name, body.entity.file).filter(({ kind }) => kind === 'function');
  }

  callsIn(entity: Entity): Step[] {
    const body = this.program.body(entity);
    return body.nodes.flatMap(({ kind, call }) => (kind === 'call' && call ? { body, call } : []));
  }

  /** The entities with code in these files that name a word. */
  inFiles(paths: readonly string[], word: string): Entity[] {
    const { build } = this.program;
    const built = paths.filter((path) => build.isBuilt(path));
    build.tree.prefetch(built);
    return built.flatMap((path) =>
      build
        .file(path)
        .mentioning(word)
        .filter((user) => hasCode(user) && build.isLive(user)),
    );
  }

  private listCallers(list: NonNullable<Slot['list']>, choose: FileFilter): Step[] {
    if ('hook' in list) {
      const users = this.inFiles(choose(this.program.build.filesWith(list.hook, Role.call)), list.hook);
      return users.flatMap((user) => this.callsIn(user).filter(({ call }) => calledName(call) === list.hook));
    }
    return this.slotLoads(list.head, choose).flatMap(({ body, node: { call } }) =>
      call && calledName(call)?.includes('notifier_call_chain') ? { body, call } : [],
    );
  }

  /** A source file, and the source files that it includes. */
  private withIncludedCode(file: string): string[] {
    const { build, linker } = this.program;
    const included = build.includesSource(file) ? [...linker.localIncludes(file)] : [];
    return [file, ...included.filter((path) => path.endsWith('.c'))];
  }

  private filesThatSee(entity: Entity, word: string, roles: Role[]): string[] {
    const { build } = this.program;
    const { file, kind, isStatic } = entity;
    const isLinked = !isStatic && (kind === 'function' || kind === 'variable');
    if (file.endsWith('.c') && !isLinked) {
      // The index spares searching a large file for each of its functions. It does not list what a macro pastes together.
      const paths = [...this.withIncludedCode(file), ...build.includers(file)];
      return entity.generatedAt === undefined ? paths.filter((path) => build.fileHas(path, word, roles)) : paths;
    }
    const isShared = isLinked || isPublicHeader(file);
    return build.filesWith(word, ...roles).filter((path) => isShared || sharedFolders(path, file) > 0);
  }

  private slotUsers(slot: Slot, access: 'call' | 'load' | 'store', choose: FileFilter): Entity[] {
    const { name, tag, declaredIn, list } = slot;
    if (list) return [];
    if (tag === undefined)
      return declaredIn.kind === 'variable'
        ? this.mentioning(declaredIn, [Role.call, Role.reference], choose)
        : [declaredIn];
    const named = (role: Role): string[] => this.filesWithMember(slot, role);
    // A pointer that is never called by its name is called through a local copy.
    const called = access === 'call' ? named(Role.memberCall) : [];
    const loaded = access === 'store' ? [] : named(Role.memberLoad);
    const paths =
      access === 'store'
        ? named(Role.memberStore)
        : [...called, ...(called.length === 0 || loaded.length <= FEW_FILES ? loaded : [])];
    const pattern = new RegExp(`(?:\\.|->)\\s*${name}\\b`);
    return this.inFiles(choose([...new Set(paths)].sort()), name).filter(({ text, start, end }) =>
      pattern.test(text.slice(start, end)),
    );
  }

  private filesWithMember(slot: Slot, role: Role): string[] {
    return remember(this.memberFiles, `${role} ${slot.key}`, () => this.findFilesWithMember(slot, role));
  }

  private findFilesWithMember({ name, tag = '', file }: Slot, role: Role): string[] {
    const { build } = this.program;
    if (file.endsWith('.c')) return this.withIncludedCode(file);
    const isShared = isPublicHeader(file);
    const paths = build
      .filesWith(name, role)
      .filter((path) => isShared || sharedFolders(path, file) >= Math.min(2, sharedFolders(file, file)));
    if (paths.length <= FEW_FILES) return paths;
    const informed = new Set([
      file,
      ...build.filesWith(tag.replace(/\..*/, ''), Role.reference),
      ...build.filesWith(baseName(file), Role.include),
    ]);
    return paths.filter((path) => informed.has(path));
  }

  /** Those that may call a member as `static_call(PREFIX_MEMBER)`, or through a macro that pastes the prefix on. */
  private staticCallers({ name, tag, file }: Slot, choose: FileFilter): Entity[] {
    const { build } = this.program;
    if (tag === undefined || build.file(file).mentioning('DECLARE_STATIC_CALL').length === 0) return [];
    const informed = new Set([file, ...build.filesWith('static_call', Role.call), ...this.pastingUsers(file)]);
    return [name, `${tag.replace(/_ops$/, '')}_${name}`].flatMap((word) =>
      this.inFiles(choose(build.filesWith(word, Role.reference).filter((path) => informed.has(path))), word),
    );
  }

  private pastingUsers(file: string): string[] {
    const { build } = this.program;
    return build
      .file(file)
      .mentioning('static_call')
      .filter(isMacro)
      .flatMap(({ name }) => build.filesWith(name, Role.call));
  }

  /** A macro that is expanded leaves its calls in the bodies of its users. */
  private throughMacros(users: readonly Entity[], choose: FileFilter): Entity[] {
    const all = new Set(users);
    for (const user of all) {
      if (user.kind !== 'macro' || !this.program.isExpanded(user)) continue;
      for (const next of this.mentioning(user, [Role.call], choose)) all.add(next);
    }
    return [...all];
  }
}
