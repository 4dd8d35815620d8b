/** Parses statements. Loop macros and the cleanup macros of include/linux/cleanup.h count as syntax. */
import { constructorOf } from './cleanup-classes.ts';
import { directiveCondition } from './cpp-condition.ts';
import type { Cursor } from './cursor.ts';
import { declaration, startsDeclaration } from './parse-declarations.ts';
import { assignment, call, expression } from './parse-expressions.ts';
import { readDirective } from './tokens.ts';
import { OPAQUE, type Call, type Expression, type Statement } from './tree.ts';

const EMPTY: Statement = { kind: 'block', body: [] };
const TRUE: Expression = { kind: 'number', value: 1 };

export const LOOP_MACRO = /for_?each|for_all|FOR_EACH/;

/** The macros that the parser reads itself, and that must therefore not be expanded. */
export const CLEANUP_MACROS = new Set(
  'guard CLASS ACQUIRE scoped_guard scoped_cond_guard scoped_class __free'.split(' '),
);

const evaluate = (value: Expression): Statement => ({ kind: 'expression', expression: value });

const endsList = ({ kind, text }: ReturnType<Cursor['peek']>): boolean =>
  kind === 'end' || text === '}' || (kind === 'directive' && !/^#\s*if/.test(text));

function list(cursor: Cursor): Statement[] {
  const body: Statement[] = [];
  while (!endsList(cursor.peek())) body.push(statement(cursor));
  return body;
}

export function block(cursor: Cursor): Statement[] {
  cursor.expect('{');
  const body = list(cursor);
  cursor.expect('}');
  return body;
}

/** All the tokens, as in a macro's replacement. The last statement needs no semicolon. */
export function statementsIn(cursor: Cursor): Statement[] {
  const body = list(cursor);
  return cursor.peek().kind === 'end' ? body : cursor.fail();
}

function terminated<T>(cursor: Cursor, result: T): T {
  if (cursor.peek().kind !== 'end') cursor.expect(';');
  return result;
}

function parenthesised(cursor: Cursor): Expression {
  // A macro may bring its own parentheses, as in `if unlikely(x)`.
  if (!cursor.accept('(')) return call(cursor, { kind: 'name', name: cursor.peek().text, at: cursor.take().at });
  const inner = expression(cursor);
  cursor.expect(')');
  return inner;
}

/** From an `#if` or `#elif` to its `#endif`. */
function conditional(cursor: Cursor): Statement {
  const { keyword, rest } = readDirective(cursor.take());
  const then = list(cursor);
  if (cursor.peek().kind !== 'directive') cursor.fail();
  const next = readDirective(cursor.peek()).keyword;
  let otherwise: Statement[] = [];
  if (next.startsWith('elif')) otherwise = [conditional(cursor)];
  else {
    cursor.take();
    if (next === 'else') {
      otherwise = list(cursor);
      if (cursor.take().kind !== 'directive') cursor.fail();
    }
  }
  return { kind: 'conditional', condition: directiveCondition(keyword, rest), then, otherwise };
}

/** `for (CLASS(name, object)(…), *done = NULL; !done; done = …)` runs once. It is a scoped guard made by hand. */
function scopedByHand(cursor: Cursor): Statement {
  const end = cursor.position + cursor.pastBrackets(0);
  cursor.expect('(');
  const { name, variable, callee } = cleanupHead(cursor);
  const enter = call(cursor, callee);
  cursor.position = end;
  return { kind: 'guard', name, variable, enter, body: statement(cursor) };
}

function forLoop(cursor: Cursor, at: number): Statement {
  if (cursor.is('CLASS', 1) && cursor.is('(', 2)) return scopedByHand(cursor);
  cursor.expect('(');
  const start = statement(cursor);
  const test = cursor.is(';') ? TRUE : expression(cursor);
  cursor.expect(';');
  const step = cursor.is(')') ? undefined : expression(cursor);
  cursor.expect(')');
  return { kind: 'block', body: [start, { kind: 'loop', test, step, body: statement(cursor), testsFirst: true, at }] };
}

/** Inline assembly is a call of `asm` with its text and the names among its operands. */
function assembly(cursor: Cursor, at: number): Statement {
  let jumps = cursor.peek(-1).text.includes('goto');
  while (cursor.peek().kind === 'name') jumps = cursor.take().text === 'goto' || jumps;
  if (!cursor.is('(')) cursor.fail();
  const tokens = cursor.skipBrackets();
  const firstColon = tokens.findIndex(({ text }) => text === ':' || text === '::');
  const template = tokens.slice(0, firstColon < 0 ? undefined : firstColon);
  const operands = tokens.slice(template.length).filter(({ kind }) => kind === 'name');
  const values: Expression[] = [
    { kind: 'literal', text: template.map(({ text }) => text).join(' ') },
    ...operands.map(({ text }): Expression => ({ kind: 'name', name: text, at })),
  ];
  const run = evaluate({ kind: 'call', callee: { kind: 'name', name: 'asm', at }, values, at, end: cursor.peek().at });
  if (!jumps) return terminated(cursor, run);
  const targets = tokens.slice(tokens.findLastIndex(({ text }) => text === ':') + 1);
  const labels = targets.flatMap(({ kind, text }) => (kind === 'name' ? text : []));
  return terminated(cursor, { kind: 'block', body: [run, { kind: 'goto', labels, fallsThrough: true }] });
}

/** Reads a cleanup macro up to the end of its own arguments. `callee` is the class's constructor. */
function cleanupHead(cursor: Cursor): { head: Call; name: string; variable?: string; callee: Expression } {
  const { text: macro, at } = cursor.take();
  const head = call(cursor, { kind: 'name', name: macro, at });
  const [name = '', variable] = head.values.map((value) => (value.kind === 'name' ? value.name : undefined));
  return { head, name, variable, callee: { kind: 'name', name: constructorOf(name), at } };
}

function cleanup(cursor: Cursor): Statement {
  const macro = cursor.peek().text;
  const { head, name, variable, callee } = cleanupHead(cursor);
  if (!macro.startsWith('scoped_'))
    return terminated(cursor, { kind: 'guard', name, variable, enter: call(cursor, callee) });
  const enter: Call = { ...head, callee, values: head.values.slice(macro === 'scoped_guard' ? 1 : 2) };
  const body = statement(cursor);
  if (macro === 'scoped_class') return { kind: 'guard', name, variable, enter, body };
  const otherwise = macro === 'scoped_guard' ? EMPTY : evaluate(head.values[1] ?? OPAQUE);
  return { kind: 'guard', name, enter, body, otherwise };
}

/** Whether a macro call ahead heads a statement, as `list_for_each_entry(…)` does. */
function headsStatement(cursor: Cursor): boolean {
  if (!cursor.is('(', 1)) return false;
  const { kind, text } = cursor.peek(cursor.pastBrackets(1));
  if (text === '{' || (kind === 'name' && text !== 'else')) return true;
  return LOOP_MACRO.test(cursor.peek().text) && /^(?:\*|\(|\+\+|--)$/.test(text);
}

function keywordStatement(cursor: Cursor): Statement | undefined {
  const { text, at } = cursor.take();
  switch (text) {
    case 'if': {
      const [test, then] = [parenthesised(cursor), statement(cursor)];
      return { kind: 'if', test, then, otherwise: cursor.accept('else') ? statement(cursor) : undefined, at };
    }
    case 'while':
      return { kind: 'loop', test: parenthesised(cursor), body: statement(cursor), testsFirst: true, at };
    case 'do': {
      const body = statement(cursor);
      // A loop macro can stand in place of the `while`.
      if (!LOOP_MACRO.test(cursor.peek().text)) cursor.expect('while');
      const test = parenthesised(cursor);
      cursor.accept(';');
      return { kind: 'loop', test, body, testsFirst: false, at };
    }
    case 'for':
      return forLoop(cursor, at);
    case 'switch':
      return { kind: 'switch', value: parenthesised(cursor), body: statement(cursor), at };
    case 'case': {
      const first = assignment(cursor);
      const value = cursor.accept('...') ? (assignment(cursor), OPAQUE) : first;
      cursor.expect(':');
      return { kind: 'case', value };
    }
    case 'default':
      cursor.expect(':');
      return { kind: 'case' };
    case 'return': {
      const isBare = cursor.is(';') || cursor.peek().kind === 'end';
      return terminated(cursor, { kind: 'return', value: isBare ? undefined : expression(cursor), at });
    }
    case 'goto':
      if (!cursor.accept('*')) return terminated(cursor, { kind: 'goto', labels: [cursor.take().text] });
      return terminated(cursor, { kind: 'block', body: [evaluate(expression(cursor)), { kind: 'goto', labels: [] }] });
    case 'break':
    case 'continue':
      return terminated(cursor, { kind: text });
    case 'asm':
    case '__asm':
    case '__asm__':
    case 'asm_inline':
    case 'asm_volatile_goto':
    case 'asm_goto_output':
      return assembly(cursor, at);
    default:
      cursor.position--;
      return undefined;
  }
}

function plainStatement(cursor: Cursor): Statement {
  const { kind, text, at } = cursor.peek();
  if (kind === 'directive') return conditional(cursor);
  if (text === '{') return { kind: 'block', body: block(cursor) };
  if (cursor.accept(';')) return EMPTY;
  if (kind === 'name') {
    const known = keywordStatement(cursor);
    if (known) return known;
    if (cursor.is(':', 1)) {
      cursor.position += 2;
      return { kind: 'label', label: text };
    }
    if (CLEANUP_MACROS.has(text) && cursor.is('(', 1)) return cleanup(cursor);
    if (text !== 'else' && startsDeclaration(cursor)) {
      return terminated(cursor, { kind: 'declaration', variables: declaration(cursor) });
    }
    if (headsStatement(cursor)) {
      const test = call(cursor, { kind: 'name', name: cursor.take().text, at });
      // Any other such macro brings its own semicolon, or runs the statement once.
      if (!LOOP_MACRO.test(text) && !cursor.is('{'))
        return { kind: 'block', body: [evaluate(test), statement(cursor)] };
      const loop: Statement = { kind: 'loop', test: OPAQUE, body: statement(cursor), testsFirst: true, at };
      return { kind: 'block', body: [evaluate(test), loop] };
    }
  }
  const value = expression(cursor);
  return value.kind === 'call' && endsList(cursor.peek()) ? evaluate(value) : terminated(cursor, evaluate(value));
}

function statement(cursor: Cursor): Statement {
  cursor.enter();
  const result = plainStatement(cursor);
  cursor.leave();
  return result;
}
