/** Finds where an architecture's code uses a name. It goes by tokens, so it also sees macros that are no statement. */
import { and, type Condition } from '../common/condition.ts';
import { archOf, isLinkedApart, isOutsideKernel } from '../program/layout.ts';
import type { Place } from '../schema/report.ts';
import { GuardStack } from '../syntax/c/cpp-condition.ts';
import { bodyTokens } from '../syntax/c/entities.ts';
import { Role } from '../syntax/c/name-scan.ts';
import { readDirective } from '../syntax/c/tokens.ts';
import type { Code, Entity } from './code.ts';

export { namesCalledIn } from '../syntax/c/entities.ts';

export interface Mention {
  name: string;
  /** The function, macro or initialiser that holds it. */
  owner: Entity;
  /** In the owner's text. */
  offset: number;
  isCall: boolean;
  at: Place;
  /** What Kbuild and the preprocessor need to compile it. */
  when: Condition;
}

export type FileTest = (path: string) => boolean;

/** Without boot loaders, tools and the programs that the kernel carries along. */
export const isArchFile: FileTest = (path) =>
  archOf(path) !== undefined && !isOutsideKernel(path) && !isLinkedApart(path);

/** The names in a body, in order, without those in comments and strings. */
export const namesIn = (entity: Entity): string[] =>
  bodyTokens(entity).flatMap(({ kind, text }) => (kind === 'name' ? text : []));

/** The uses of some names in one body. */
export function mentionsIn({ program }: Code, owner: Entity, names: readonly string[]): Mention[] {
  const { build } = program;
  const guards = new GuardStack();
  return bodyTokens(owner).flatMap((token, position, tokens) => {
    if (token.kind === 'directive') {
      const { keyword, rest } = readDirective(token);
      guards.apply(keyword, rest);
    }
    if (token.kind !== 'name' || !names.includes(token.text)) return [];
    const isCall = tokens[position + 1]?.text === '(';
    const when = and(build.conditionOf(owner), build.settle(guards.current, owner.file));
    return { name: token.text, owner, offset: token.at, isCall, at: program.placeOf(owner, token.at), when };
  });
}

/** The files that use or define one of the names, sorted. */
export function filesNaming({ program: { build } }: Code, names: readonly string[], isInScope = isArchFile): string[] {
  const all = names.flatMap((name) => build.filesWith(name, Role.definition, Role.call, Role.reference));
  const paths = [...new Set(all)].filter(isInScope).sort();
  build.tree.prefetch(paths);
  return paths;
}

/** The uses of some names in the order of the source, also those that no RT configuration compiles. */
export function writtenMentionsOf(code: Code, names: readonly string[], isInScope = isArchFile): Mention[] {
  return filesNaming(code, names, isInScope).flatMap((path) => {
    const owners = new Set(names.flatMap((name) => code.program.build.file(path).mentioning(name)));
    return [...owners].sort((one, other) => one.start - other.start).flatMap((owner) => mentionsIn(code, owner, names));
  });
}

/** The uses that some RT configuration compiles. */
export function mentionsOf(code: Code, names: readonly string[], isInScope = isArchFile): Mention[] {
  const { build } = code.program;
  return writtenMentionsOf(code, names, (path) => isInScope(path) && build.isBuilt(path)).filter(({ when }) =>
    build.isPossible(when),
  );
}

export const callsOf = (code: Code, names: readonly string[], isInScope = isArchFile): Mention[] =>
  mentionsOf(code, names, isInScope).filter(({ isCall }) => isCall);

/** The architecture's functions of a name that some RT configuration compiles. */
export function archFunctions({ program: { build } }: Code, name: string, includesStatic = false): Entity[] {
  return build
    .filesWith(name, Role.definition, ...(includesStatic ? [Role.call, Role.reference] : []))
    .filter((path) => isArchFile(path) && build.isBuilt(path))
    .flatMap((path) => build.file(path).named(name))
    .filter((entity) => entity.kind === 'function' && (includesStatic || !entity.isStatic) && build.isLive(entity));
}
