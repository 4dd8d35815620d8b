/** Summarises functions on demand, each once for every combination of the arguments and the context that it tests. */
import { remember } from '../common/memo.ts';
import type { Callee, Program } from '../program/program.ts';
import { classOf } from '../syntax/c/cleanup-classes.ts';
import { bodySize, hasAttribute, isMacro, namesCalledIn, type Entity } from '../syntax/c/entities.ts';
import { calledName, type Call, type Expression } from '../syntax/c/tree.ts';
import { Constants } from './constants.ts';
import { Evaluation, type Environment, type Outcome, type Path } from './evaluation.ts';
import type { Primitive, Primitives } from './primitives.ts';
import { ANY_CONTEXT, atomicHolds, contextAt, contextKey, ENTRY_STATE, kindOf, type Context } from './state.ts';
import { leastHolding, Summary, type CallSite } from './summary.ts';
import type { Value } from './values.ts';
import { variablesOf } from './variables.ts';

/** How many wrappers may lie between a call and the primitive or constant that gives it its effect or its value. */
const MAX_WRAPPERS = 8;

/** A body up to this size may be a mere wrapper. A larger one returns with a lock only if something says so. */
const WRAPPER_BYTES = 450;
const PREDICATE_BYTES = 250;
/** The same for a `bool` function that asks in which context it runs. */
const CONTEXT_TEST_BYTES = 1000;

const BYTES = { summary: 2000, node: 250 };

const ABOUT_STATE = /lock|irq|preempt|_cpu|_bh_|migrate|daif/;

const ANNOTATION = /__(?:cond_)?(?:acquires|releases)/;

interface Entry {
  summary: Summary;
  /** How many levels of callees it rests on. Infinite if the limit cut some off. */
  height: number;
  usesContext: boolean;
}

/** What a question takes for granted beyond the code, such as the state of the code that an exception interrupts. */
export interface Assumptions extends Pick<Environment, 'assume'> {
  /** Comes before the tree and the usual primitives. */
  primitive?(callee: Callee): Primitive | undefined;
  /** Further functions whose ways to return are worked out, however large they are. */
  follows?(target: Entity): boolean;
}

export class Summaries {
  private readonly entries = new Map<Entity, Map<string, Entry>>();
  /** By entity, the least number of wrappers to something that changes the state, and up to which there is none. */
  private readonly reach = new Map<Entity, { changesWithin: number; isCleanWithin: number }>();
  /** Several rules in a row ask whether the same function may hold anything. */
  private lastAsked: { entity: Entity; mayHold: boolean } | undefined;
  private readonly calleeIds = new Map<Callee, number>();
  /** An estimate of the memory that the summaries take, with all that was linked for them and found in them. */
  bytes = 0;

  constructor(
    readonly program: Program,
    private readonly primitives: Primitives,
    readonly constants = new Constants(program),
    private readonly assumptions: Assumptions = {},
  ) {}

  assuming(assumptions: Assumptions): Summaries {
    return new Summaries(this.program, this.primitives, this.constants, assumptions);
  }

  /** A file's own function hides a primitive of the same name. */
  readonly primitive = (callee: Callee): Primitive | undefined =>
    this.assumptions.primitive?.(callee) ??
    (callee.pointer || callee.targets.length > 0 ? undefined : this.primitives.get(callee.name));

  of(entity: Entity, values: readonly Value[] = [], context = ANY_CONTEXT): Summary {
    return this.entry(entity, values, context, MAX_WRAPPERS).summary;
  }

  /** The values of those arguments that can make a difference in a callee. */
  argumentsFor(target: Entity, call: Call, valueOf: (expression: Expression) => Value): Value[] {
    const body = this.program.body(target);
    const { deciding, followed } = variablesOf(body);
    const values: Value[] = [];
    body.parameters.forEach(({ name, type }, position) => {
      const argument = call.values[position];
      const value = argument && followed.has(name) ? valueOf(argument) : undefined;
      if (value === undefined) return;
      // Register offsets and sizes would make a summary for each call.
      const isChoice =
        typeof value === 'object' ||
        value === 0 ||
        value === 1 ||
        type.name === 'gfp_t' ||
        /flag|mode|gfp|type|us/.test(name);
      if (deciding.has(name) || isChoice) values[position] = value;
    });
    return values;
  }

  /** Whether a function may take or switch off anything. It costs far less than its summary. */
  mayHold(entity: Entity): boolean {
    if (this.lastAsked?.entity !== entity) {
      const mayHold = this.callsAny(entity, (callee) => this.changesState(callee, MAX_WRAPPERS));
      this.lastAsked = { entity, mayHold };
    }
    return this.lastAsked.mayHold;
  }

  /** The calls that a function makes in atomic sections of its own. */
  sectionCalls(entity: Entity): CallSite[] {
    if (!this.mayHold(entity)) return [];
    const summary = this.of(entity);
    return summary.opensSection ? summary.calls.filter(({ state }) => atomicHolds(state).length > 0) : [];
  }

  /** Whether what a function does can depend on the value of an argument. */
  testsArguments(entity: Entity): boolean {
    const body = this.program.body(entity);
    return body.parameters.some(
      ({ name, type }) => variablesOf(body).followed.has(name) && !type.name.startsWith('struct '),
    );
  }

  private entry(entity: Entity, values: readonly Value[], context: Context, depth: number): Entry {
    const known = this.entries.get(entity) ?? remember(this.entries, entity, () => new Map<string, Entry>());
    const plain =
      values.length === 0
        ? ''
        : values
            .map((value) =>
              typeof value === 'object' ? `f${remember(this.calleeIds, value, () => this.calleeIds.size)}` : value,
            )
            .join();
    const shared = known.get(plain);
    if (shared && shared.height <= depth) return shared;
    const inContext = `${plain}@${contextKey(context)}`;
    const own = known.get(inContext);
    if (own && own.height <= depth) return own;
    // The depth is part of the key wherever it mattered, so a result never depends on which question came first.
    return (
      known.get(`${inContext}/${depth}`) ??
      this.evaluate(entity, values, context, depth, (entry) => {
        known.set(entry.height > depth ? `${inContext}/${depth}` : entry.usesContext ? inContext : plain, entry);
      })
    );
  }

  private evaluate(
    entity: Entity,
    values: readonly Value[],
    context: Context,
    depth: number,
    keep: (entry: Entry) => void,
  ): Entry {
    const { program, constants, primitive } = this;
    const { assume, follows } = this.assumptions;
    let height = 0;
    const outcomes = (
      callee: Callee,
      call: Call,
      path: Path,
      evaluation: Evaluation,
    ): readonly Outcome[] | undefined => {
      const isStateful = (target: Entity): boolean => follows?.(target) || this.mayLeaveState(target, MAX_WRAPPERS);
      const stateful = callee.targets.find(isStateful);
      const isPredicate =
        evaluation.isDeciding(call) &&
        callee.targets.length > 0 &&
        callee.targets.every((target) => this.isPredicate(target));
      const targets = stateful ? [stateful] : isPredicate ? callee.targets : [];
      if (targets.length === 0) return undefined;
      if (depth === 0) return void (height = Infinity);
      const results = targets.map((target) => {
        const given = this.argumentsFor(target, call, (value) => evaluation.valueOf(value, path.facts));
        const entry = this.entry(target, given, contextAt(context, path.state), depth - 1);
        height = Math.max(height, entry.height + 1);
        evaluation.usesContext ||= entry.usesContext;
        return entry.summary.outcomes;
      });
      // Where the configuration chooses among definitions, a value is known only if they agree.
      const [all = []] = results;
      // A caller that ignores the result cannot have the outcome depend on it.
      const first =
        all.length > 1 && !evaluation.isDeciding(call) && classOf(entity.name) === undefined
          ? [leastHolding(all)]
          : all;
      const agrees = results.every((other) => other.length === first.length && other[0]?.value === first[0]?.value);
      if (callee.targets.length === 1) return first;
      if (first.length !== 1) return first.length > 1 ? first : undefined;
      return agrees && !stateful ? first : [{ state: first[0]?.state ?? ENTRY_STATE, value: undefined }];
    };
    const environment: Environment = { program, constants, primitive, assume, outcomes };
    const evaluation = new Evaluation(program.body(entity), context, environment).run(values);
    const entry = { summary: new Summary(evaluation, this), height, usesContext: evaluation.usesContext };
    keep(entry);
    this.bytes += BYTES.summary + BYTES.node * evaluation.body.nodes.length;
    return entry;
  }

  /** Whether a function's result is worth working out. */
  private isPredicate(entity: Entity): boolean {
    const size = bodySize(entity);
    if (size <= PREDICATE_BYTES || size > CONTEXT_TEST_BYTES) return size <= PREDICATE_BYTES;
    return hasAttribute(entity, /\bbool\b/) && namesCalledIn(entity).some((name) => this.primitives.get(name)?.tests);
  }

  private callsAny(entity: Entity, test: (callee: Callee) => boolean): boolean {
    const body = this.program.body(entity);
    return body.nodes.some(({ kind, call }) => kind === 'call' && call && test(this.program.callee(call, body)));
  }

  private changesState(callee: Callee, wrappers: number): boolean {
    const primitive = this.primitive(callee);
    if (primitive) return primitive.effects !== undefined;
    return wrappers > 0 && callee.targets.some((target) => this.mayLeaveState(target, wrappers - 1));
  }

  /** Whether a function may return in another state than it was entered in. Reading every callee to tell would read the whole kernel. */
  private mayLeaveState(entity: Entity, wrappers: number): boolean {
    const known =
      this.reach.get(entity) ?? remember(this.reach, entity, () => ({ changesWithin: Infinity, isCleanWithin: -1 }));
    if (wrappers >= known.changesWithin || wrappers <= known.isCleanWithin) return wrappers >= known.changesWithin;
    const isWrapper =
      isMacro(entity) ||
      bodySize(entity) <= WRAPPER_BYTES ||
      /lock/.test(entity.name) ||
      hasAttribute(entity, ANNOTATION);
    const leaves = isWrapper
      ? this.callsAny(entity, (callee) => this.outlivesScope(callee, entity) && this.changesState(callee, wrappers))
      : this.isOneSided(entity);
    if (leaves) known.changesWithin = isWrapper ? Math.min(known.changesWithin, wrappers) : 0;
    else known.isCleanWithin = isWrapper ? Math.max(known.isCleanWithin, wrappers) : Infinity;
    return leaves;
  }

  /** What a guard takes is given back at the end of its scope. */
  private outlivesScope({ name }: Callee, caller: Entity): boolean {
    return classOf(name) === undefined || classOf(caller.name) !== undefined;
  }

  /** Whether a body itself takes something that it nowhere gives back, or the reverse. */
  private isOneSided(entity: Entity): boolean {
    const { program } = this;
    const { file, text, bodyStart, end } = entity;
    const areUneven = (names: readonly string[]): boolean => {
      // Any other name is no primitive, and linking it would read the file that defines it.
      const effects = names
        .filter((name) => program.isPrimitive(name) || this.assumptions.primitive || ABOUT_STATE.test(name))
        .flatMap((name) => this.primitive(program.named(name, file))?.effects ?? []);
      const sides = effects.map(kindOf);
      return sides.some(({ kind, takes }) => !sides.some((other) => other.kind === kind && other.takes !== takes));
    };
    // The text tells for nearly all, and the graph leaves out what is not compiled.
    return (
      ABOUT_STATE.test(text.slice(bodyStart, end)) &&
      areUneven(namesCalledIn(entity)) &&
      areUneven(
        program.body(entity).nodes.flatMap(({ kind, call }) => (kind === 'call' && call && calledName(call)) || []),
      )
    );
  }
}
