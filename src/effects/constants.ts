/** The values of enumerators and of macros that stand for a number. */
import { remember } from '../common/memo.ts';
import type { Program } from '../program/program.ts';
import { Cursor } from '../syntax/c/cursor.ts';
import { bodyTokens, type Entity } from '../syntax/c/entities.ts';
import { readMacro } from '../syntax/c/macros.ts';
import { assignment } from '../syntax/c/parse-expressions.ts';
import { closingBracket, splitArguments, type Token } from '../syntax/c/tokens.ts';
import { calledName, type Expression } from '../syntax/c/tree.ts';
import { fold, valueOfTruth, type Value } from './values.ts';

const BUILT_IN = new Map<string, Value>([
  ['true', 1],
  ['false', 0],
  ['NULL', 0],
  // Code is judged in a running system. The kernel's own checks are silent during an oops, the early boot and shutdown.
  ['oops_in_progress', 0],
]);

/** These add a suffix to a number, by pasting. */
const SUFFIXING = /^_*(?:ULL|UL|AC|BITUL|BITULL)$/;

const MAX_DEPTH = 24;

function parse(tokens: readonly Token[]): Expression | undefined {
  const cursor = new Cursor(tokens);
  const expression = cursor.attempt(() => assignment(cursor));
  return cursor.peek().kind === 'end' ? expression : undefined;
}

export class Constants {
  private readonly values = new Map<Entity, Value>();
  private readonly enums = new Map<string, Map<string, Value>>();

  constructor(private readonly program: Program) {}

  /** The value of a name that is no local variable. A function's is the function. */
  named(name: string, from: string): Value {
    if (BUILT_IN.has(name)) return BUILT_IN.get(name);
    if (name === 'system_state') return this.named('SYSTEM_RUNNING', from);
    const { program } = this;
    const found = program.isPrimitive(name) ? undefined : program.linker.link(name, from);
    if (!found || found[0]?.kind === 'function' || found[0]?.kind === 'macro') return program.named(name, from);
    const values = found.map((entity) => this.valueOf(entity));
    return values.every((value) => value === values[0]) ? values[0] : undefined;
  }

  /** The value of an expression in which no variable has a known one. */
  of(expression: Expression, from: string, bound?: ReadonlyMap<string, Value>, depth = 0): Value {
    if (expression.kind === 'choice') {
      const test = this.of(expression.test, from, bound, depth);
      return test === undefined
        ? undefined
        : this.of(test === 0 ? expression.otherwise : (expression.then ?? expression.test), from, bound, depth);
    }
    return fold(expression, (leaf) => {
      if (leaf.kind === 'name') return bound?.has(leaf.name) ? bound.get(leaf.name) : this.named(leaf.name, from);
      if (leaf.kind === 'config')
        return valueOfTruth(
          { always: true, never: false, sometimes: undefined }[this.program.build.truth(leaf.condition, from)],
        );
      const name = leaf.kind === 'call' && depth < MAX_DEPTH ? calledName(leaf) : undefined;
      if (leaf.kind !== 'call' || name === undefined) return undefined;
      return this.applied(
        name,
        leaf.values.map((value) => this.of(value, from, bound, depth + 1)),
        from,
        depth + 1,
      );
    });
  }

  /** The value of a macro that only computes, such as `BIT(3)`. */
  applied(name: string, values: readonly Value[], from: string, depth = 0): Value {
    const [first] = values;
    if (typeof first !== 'number') return undefined;
    if (/^_?BIT(?:_?ULL|UL)?$/.test(name)) return first < 53 ? 2 ** first : 'nonzero';
    if (SUFFIXING.test(name)) return first;
    const [entity, ...others] = this.program.linker.link(name, from);
    if (entity?.kind !== 'macro' || others.length > 0) return undefined;
    const { parameters, replacement } = readMacro(entity);
    const expression = parse(replacement);
    return (
      expression &&
      this.of(
        expression,
        entity.file,
        new Map(parameters.map((parameter, position) => [parameter, values[position]])),
        depth,
      )
    );
  }

  private valueOf(entity: Entity): Value {
    if (entity.kind === 'enumerator') return this.enumerators(entity).get(entity.name);
    if (entity.kind !== 'constant' || this.values.has(entity)) return this.values.get(entity);
    // A macro that names itself has no value.
    this.values.set(entity, undefined);
    const expression = parse(bodyTokens(entity));
    const value = expression && this.of(expression, entity.file);
    this.values.set(entity, value);
    return value;
  }

  private enumerators(entity: Entity): ReadonlyMap<string, Value> {
    const key = `${entity.file}:${entity.generatedAt}:${entity.bodyStart}`;
    const known = this.enums.get(key);
    if (known) return known;
    const values = remember(this.enums, key, () => new Map<string, Value>());
    const tokens = bodyTokens(entity);
    let next: Value = 0;
    for (const part of splitArguments(tokens, 0, closingBracket(tokens, 0))) {
      const [name, equals, ...rest] = part.filter(({ kind }) => kind !== 'directive');
      // An `#if` inside the value makes it depend on the configuration.
      const isFixed = part.every(({ kind, at }) => kind !== 'directive' || at < (name?.at ?? 0));
      const expression = equals?.text === '=' && isFixed ? parse(rest) : undefined;
      // After an `#if` or a macro call, the count is lost.
      const isCounted = equals === undefined && part.length === 1;
      const value: Value = expression ? this.of(expression, entity.file) : isCounted ? next : undefined;
      // Each arm of an `#if` may give the name its own value.
      if (name) values.set(name.text, values.has(name.text) ? undefined : value);
      next = typeof value === 'number' ? value + 1 : undefined;
    }
    return values;
  }
}
