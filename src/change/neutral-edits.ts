/** Edits of a definition that alter nothing in the code that names it. Such a name may stand in every file. */
import type { Code, Entity } from '../port/code.ts';
import { bodyTokens, isMacro, textOf } from '../syntax/c/entities.ts';
import { isTypeWord } from '../syntax/c/parse-declarations.ts';
import { closingBracket } from '../syntax/c/tokens.ts';
import type { Sides } from './edits.ts';

const MAX_MACRO_DEPTH = 6;

/** A new enumerator shifts those after it. Code tells them apart by name, so only which one is zero matters. */
function isMerelyRenumbered({ base, head }: Sides, [was]: readonly Entity[], [is]: readonly Entity[]): boolean {
  const isZero = (code: Code | undefined, { name, file }: Entity): boolean =>
    code?.summaries.constants.named(name, file) === 0;
  if (was?.kind !== 'enumerator' || is?.kind !== 'enumerator') return false;
  const own = (entity: Entity): string => textOf(entity).split(/[,}]/, 1).join().trim();
  return own(was) === own(is) && isZero(base, was) === isZero(head, is);
}

/** Whether a macro stands for nothing but attributes and words such as `inline`. */
function onlyAnnotates(code: Code, macro: Entity, depth = 0): boolean {
  if (!isMacro(macro) || depth > MAX_MACRO_DEPTH) return false;
  const tokens = bodyTokens(macro);
  for (let position = 0, token; (token = tokens[position]); position++) {
    if (token.text !== '__attribute__' && !isTypeWord(token.text)) {
      const inner = token.kind === 'name' ? code.program.linker.inHeaders(token.text, macro.file) : [];
      if (inner.length === 0 || !inner.every((other) => onlyAnnotates(code, other, depth + 1))) return false;
    }
    if (tokens[position + 1]?.text === '(') position = closingBracket(tokens, position + 1);
  }
  return true;
}

/** A macro that is always empty is more likely a switch for `#ifdef`. */
const isAttribute = (code: Code | undefined, definitions: readonly Entity[]): boolean =>
  definitions.some((macro) => bodyTokens(macro).length > 0) &&
  definitions.every((macro) => code && onlyAnnotates(code, macro));

export const isNeutralEdit = (sides: Sides, before: readonly Entity[], after: readonly Entity[]): boolean =>
  isMerelyRenumbered(sides, before, after) || (isAttribute(sides.base, before) && isAttribute(sides.head, after));
