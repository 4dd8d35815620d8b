/** What a C file defines. Only ranges are kept: a body is parsed when it is first needed. */
import type { Condition } from '../../common/condition.ts';
import { annotation, type Annotated } from '../../common/memo.ts';
import { isKeyword } from './parse-expressions.ts';
import { tokenize, type Token } from './tokens.ts';

export type EntityKind =
  | 'function'
  /** A macro with parameters. */
  | 'macro'
  /** A macro without parameters. */
  | 'constant'
  | 'enumerator'
  | 'variable'
  /** A macro call at file level, such as `module_init(f)` or `DEFINE_TIMER(t, f)`. */
  | 'invocation'
  | 'struct'
  | 'typedef';

export interface Entity extends Annotated {
  kind: EntityKind;
  /** A struct's is `struct NAME`. The constructor of a cleanup class is `guard(NAME)`, its destructor `release(NAME)`. */
  name: string;
  file: string;
  /** The `#if` lines around it. */
  when: Condition;
  isStatic: boolean;
  /** The text in which the offsets lie: the file's, or what a macro expands to. */
  text: string;
  start: number;
  /** Where a function's or a struct's `{`, a macro's replacement or an enumerator's list starts. Otherwise `start`. */
  bodyStart: number;
  end: number;
  /** The offset in the file of the macro call that generated the entity, if one did. */
  generatedAt: number | undefined;
}

export interface Include {
  path: string;
  when: Condition;
}

/** A stretch of a file that cannot be split into definitions. */
export interface Damage {
  at: number;
  function?: string;
  why: string;
}

export interface Outline {
  /** In the order in which they end. */
  entities: Entity[];
  includes: Include[];
  damage: Damage[];
}

const COMMENT = /\/\*[^]*?(?:\*\/|$)\s*|\/\/.*\s*/g;

export const isMacro = ({ kind }: Entity): boolean => kind === 'macro' || kind === 'constant';

/** `EXPORT_SYMBOL()` and its kin name a function without using it. */
export const isExport = ({ name }: Entity): boolean => name.startsWith('EXPORT_');

/** `#define name name` only says that the name exists. */
export const isMarker = ({ kind, name, text, bodyStart, end }: Entity): boolean =>
  kind === 'constant' && text.slice(bodyStart, end).trim() === name;

export const headTokens = (entity: Entity): Token[] => tokenize(entity.text, entity.start, entity.bodyStart, true);

export const bodyTokens = (entity: Entity): Token[] =>
  tokenize(entity.text, entity.bodyStart, entity.end, isMacro(entity));

/** The names in a body that are followed by arguments. */
export const namesCalledIn = (entity: Entity): string[] =>
  bodyTokens(entity)
    .filter(
      ({ kind, text }, position, tokens) => kind === 'name' && tokens[position + 1]?.text === '(' && !isKeyword(text),
    )
    .map(({ text }) => text);

export const textOf = ({ text, start, end }: Entity): string => text.slice(start, end);

/** Without comments, so that writing one changes no result. */
export const bodySize = annotation(({ text, bodyStart, end }: Entity): number => {
  const body = text.slice(bodyStart, end);
  return body.includes('/') ? body.replace(COMMENT, '').length : body.length;
});

/** Whether a function's declaration carries an attribute, such as `__init`. */
export const hasAttribute = (entity: Entity, attribute: RegExp): boolean =>
  entity.kind === 'function' && attribute.test(entity.text.slice(entity.start, entity.bodyStart));
