/** Finds the names in file-level declarations, from their tokens alone. */
import { isTypeWord } from './parse-declarations.ts';
import { closingBracket, opensBracket, splitArguments, type Token } from './tokens.ts';

/** Attributes that take arguments, and would otherwise pass for a function's name. */
const ATTRIBUTE_CALL =
  /^(?:__(?:attribute(?:__)?|(?:cond_)?(?:acquires|releases)(?:_\w+)?|must_(?:not_)?hold\w*|no_\w+|aligned|section|printf|scanf|(?:re)?alloc_size|diagnose_as|counted_by\w*|copy|alias|assume_aligned|context_unsafe|guarded_by|pt_guarded_by|nonnull|returns_\w+|typeof(?:__)?|asm(?:__)?|free|cleanup)|typeof|asm|_Alignas)$/;
const PLACES_DATA = /^__(?:\w*(?:init|ref)_?(?:data|const)|\w*aligned\w*|read_mostly|ro_after_init|used|visible)$/;
const SYSCALL = /^(\w*?)SYSCALL\w*_DEFINE\d$/;

export const isAttributeCall = (name: string): boolean => ATTRIBUTE_CALL.test(name);

/** Macros that define something are written in capitals. */
export const isCapitals = (name: string): boolean => /^_*[A-Z][A-Z\d_]+$/.test(name);

export interface FunctionHead {
  name: string;
  /** The position of the name. What stands before it is the result's type. */
  nameAt: number;
  /** The position of the parameter list's `(`. Undefined where a macro supplies the parameters. */
  open?: number;
  /** The macro that stands for the declaration, such as `DEFINE_IDTENTRY`. */
  definer?: string;
}

/** Reads the tokens before a function's `{`. */
export function readFunctionHead(tokens: readonly Token[]): FunctionHead | undefined {
  let head: FunctionHead | undefined;
  let endOfHead = -1;
  for (let position = 0; position < tokens.length; position++) {
    if (tokens[position]?.text !== '(') continue;
    const before = tokens[position - 1];
    // In `void (*choose(int))(void)` the name stands inside the parentheses.
    if (!head && tokens[position + 1]?.text === '*') continue;
    const close = closingBracket(tokens, position);
    if (head?.open !== undefined && position === endOfHead + 1 && isCapitals(head.name)) {
      // `FNAME(walk)(…)`: a macro makes the name.
      const parts = tokens.slice(head.open, position).map(({ text }) => text);
      head = { name: head.name + parts.join(''), nameAt: head.nameAt, open: position };
    } else if (before?.kind === 'name' && !isAttributeCall(before.text) && (!head || position > endOfHead + 2)) {
      head = { name: before.text, nameAt: position - 1, open: position };
    }
    if (head?.open === position) endOfHead = close;
    position = close;
  }
  return head?.open !== undefined && isCapitals(head.name) ? definedByMacro(tokens, head, head.open) : head;
}

function definedByMacro(tokens: readonly Token[], head: FunctionHead, open: number): FunctionHead {
  const [[first, ...more] = []] = splitArguments(tokens, open, closingBracket(tokens, open));
  if (first?.kind !== 'name' || more.length > 0 || first.text === 'void') return head;
  const prefix = SYSCALL.exec(head.name)?.[1]?.toLowerCase();
  const name = prefix === undefined ? first.text : `${prefix}sys_${first.text}`;
  return { name, nameAt: head.nameAt, definer: head.name };
}

/** Whether a declaration defines a struct, and neither an array of it nor a value. */
function isBareStruct(tokens: readonly Token[]): boolean {
  return tokens.some(({ text }) => text === '}') && !tokens.some(({ text }) => text === '=' || text === '[');
}

/** The variables or types that a declaration without a body names. A function's prototype names none. */
export function declaredNames(tokens: readonly Token[], isTypedef: boolean): string[] {
  const names: string[] = [];
  let words: string[] = [];
  let isDone = false;
  const finish = (): void => {
    // Attributes stand on either side of the name, and the name itself may start like one.
    const candidates = words
      .filter((word) => !PLACES_DATA.test(word))
      .slice(1)
      .filter((word) => isTypedef || !isTypeWord(word));
    const name = candidates.findLast((word) => !word.startsWith('__')) ?? candidates[0];
    // `struct NAME { … } __packed;` declares nothing.
    const isAttribute = !isTypedef && name?.startsWith('__') && isBareStruct(tokens);
    if (name !== undefined && !isDone && !isAttribute) names.push(name);
    isDone = true;
  };
  for (let position = 0; position < tokens.length; position++) {
    const { kind, text } = tokens[position] as Token;
    if (text === ',') {
      finish();
      [words, isDone] = [[''], false];
    } else if (text === '=') finish();
    else if (/^(?:struct|union|enum)$/.test(text)) {
      words = [text];
      if (tokens[position + 1]?.kind === 'name') position++;
    } else if (kind === 'name' && tokens[position + 1]?.text === '(' && isAttributeCall(text)) {
      if (text.includes('typeof')) words.push(text);
      position = closingBracket(tokens, position + 1);
    } else if (kind === 'name' && !/^(?:static|const|volatile|typedef)$/.test(text)) words.push(text);
    else if (opensBracket(text)) {
      const close = closingBracket(tokens, position);
      if (text === '(' && !isDone) {
        const isPointer = tokens[position + 1]?.text === '*' || tokens[close + 1]?.text === '(';
        const inside = tokens.slice(position, close);
        const size = inside.findIndex((token) => token.text === '[');
        const inner = inside.slice(0, size < 0 ? undefined : size).findLast((token) => token.kind === 'name');
        if (isPointer && inner) names.push(inner.text);
        else if (isTypedef) finish();
        isDone = true;
      }
      position = close;
    }
  }
  finish();
  return names;
}

/** The variable that a call such as `DEFINE_SPINLOCK(lock)` or `DEFINE_PER_CPU(struct x, name)` defines. */
export function variableOfInvocation(macro: string, values: readonly Token[][]): string | undefined {
  if (!/^_*(?:DEFINE_|\w+_HEAD$|DECLARE_(?:WAIT|WORK|DELAYED|COMPLETION|TASKLET|RWSEM))/.test(macro)) return undefined;
  const name = values[macro.includes('PER_CPU') ? 1 : 0]?.[0];
  return name?.kind === 'name' && !isTypeWord(name.text) ? name.text : undefined;
}
