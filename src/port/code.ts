/** The kernel's C code, as rules see it: all that they may ask about functions, calls, states and contexts. */
import { createAnalysis, type Analysis, type Subject } from '../effects/analysis.ts';
import type { ArchConfig } from '../kconfig/arch-config.ts';
import type { Config } from '../schema/config.ts';
import type { Tree } from '../tree/tree.ts';
import { Assembly } from './assembly/assembly.ts';

export type { AtomicEntry } from '../effects/ascent.ts';
export type { Point, Reached } from '../effects/descent.ts';
export type { Need } from '../effects/needs.ts';
export type { Wait } from '../effects/waits.ts';
export { CONTEXTS, REGISTRATIONS, type ContextName, type Registration } from '../effects/entry-points.ts';
export { blamedStep, isBlocking, lightestByKind, Sleeps, type Sleep } from '../effects/sleeps.ts';
export { ANY_CONTEXT, atomicHolds, contextAt, type Context, type Hold, type State } from '../effects/state.ts';
export type { CallSite, Site, Summary } from '../effects/summary.ts';
export type { Body } from '../program/bodies.ts';
export { baseName, folderOf, isGeneric, isPublicHeader } from '../program/layout.ts';
export type { Callee, Step } from '../program/program.ts';
export type { Slot } from '../program/types.ts';
export { classOf } from '../syntax/c/cleanup-classes.ts';
export { bodyTokens, hasAttribute, isMacro, textOf, type Entity } from '../syntax/c/entities.ts';
export {
  expandBraces,
  namePattern,
  primitiveNames,
  type Effect,
  type Primitive,
  type SleepKind,
} from '../effects/primitives.ts';
export type { Summaries } from '../effects/summaries.ts';
export type { FlowNode } from '../syntax/c/flow-graph.ts';
export { Role } from '../syntax/c/name-scan.ts';
export { tokenize, type Token } from '../syntax/c/tokens.ts';
export { calledName, designated, format, walk, type Call, type Expression } from '../syntax/c/tree.ts';

/** One architecture's view of one tree. Everything is worked out when it is first asked for. */
export interface Code extends Analysis {
  readonly arch: string;
  readonly kconfig: ArchConfig;
  readonly settings: Config;
  readonly tree: Tree;
  readonly assembly: Assembly;
}

export const createCode = (subject: Subject): Code => ({
  ...createAnalysis(subject),
  arch: subject.kconfig.arch,
  kconfig: subject.kconfig,
  settings: subject.settings,
  tree: subject.tree,
  assembly: new Assembly(subject.tree, subject.kconfig, subject.settings),
});
