/** Turns a syntax tree into a control-flow graph. */
import { bailingSideOf, testAround } from './bail-outs.ts';
import { destructorOf } from './cleanup-classes.ts';
import { Unparsable } from './cursor.ts';
import { FlowNode, type BranchHint } from './flow-graph.ts';
import { calledName, OPAQUE, walk, type Call, type Expression, type Statement, type Variable } from './tree.ts';

/** Calls whose value is that of their first argument. */
const TRANSPARENT = new Set(
  'likely unlikely likely_notrace unlikely_notrace READ_ONCE data_race __builtin_expect'.split(' '),
);
const WARNING = /^(?:\w+_)?WARN(?:_ON)?(?:_ONCE|_RATELIMIT|_SMP)?$|^DEBUG_LOCKS_WARN_ON$/;
const FATAL_ASSERTION = /^(?:\w+_)?BUG_ON$/;

/** The open ends of the graph so far: the successors that the next node fills. */
type Ends = [node: FlowNode, side: number][];

interface Scope {
  /** What runs when the scope is left, in the order of its declarations. */
  cleanups: (() => void)[];
  labels: string[];
}

interface Target {
  ends: Ends;
  /** How many scopes stay open on a jump to it. */
  depth: number;
}

interface Switch {
  /** The `jump` nodes that stand for its labels. */
  cases: { value: Expression | undefined; node: FlowNode }[];
}

const number = (value: number): Expression => ({ kind: 'number', value });

export class Lowering {
  readonly nodes: FlowNode[] = [];
  private ends: Ends = [];
  private readonly scopes: Scope[] = [];
  private readonly breaks: Target[] = [];
  private readonly continues: Target[] = [];
  private readonly switches: Switch[] = [];
  private labels = new Map<string, FlowNode>();
  private gotos: { labels: string[]; node: FlowNode; scopes: Scope[] }[] = [];
  private temporaries = 0;
  /** The offset of the statement being lowered. */
  private at = 0;
  /** The `if` that holds the whole body, which is an early return turned round. */
  private outermostTest: Statement | undefined;

  constructor(readonly locals: Map<string, Variable>) {
    this.add('jump');
  }

  /** Adds one reading of the body, as a further successor of the entry. With `hasValue`, its last expression is returned. */
  addBody(body: readonly Statement[], end: number, hasValue: boolean): void {
    const entry = this.nodes[0] as FlowNode;
    [this.ends, this.labels, this.gotos] = [[[entry, entry.next.length]], new Map(), []];
    this.outermostTest = testAround(body);
    this.add('jump');
    const value = hasValue ? this.valueOfStatements(body) : (this.scoped(() => this.list(body)), undefined);
    this.add('return', end).value = value;
    this.ends = [];
    this.resolveGotos();
  }

  private add(kind: FlowNode['kind'], at = this.at): FlowNode {
    const node = new FlowNode(this.nodes.length, kind, at);
    this.nodes.push(node);
    this.connect(node);
    this.ends = [[node, 0]];
    return node;
  }

  private connect(node: FlowNode): void {
    for (const end of this.ends) end[0].leadTo(end[1], node);
    this.ends = [];
  }

  private declare(variable: Variable): void {
    if (!this.locals.has(variable.name)) this.locals.set(variable.name, variable);
  }

  private temporary(): Expression {
    const name = `$${this.temporaries++}`;
    this.declare({ name, type: { name: '' }, at: this.at });
    return { kind: 'name', name, at: this.at };
  }

  private scoped<T>(lower: () => T): T {
    const scope: Scope = { cleanups: [], labels: [] };
    this.scopes.push(scope);
    const result = lower();
    if (scope.cleanups.length > 0) this.leave([scope]);
    this.scopes.pop();
    return result;
  }

  private leave(scopes: readonly Scope[]): void {
    if (this.ends.length === 0 || scopes.every(({ cleanups }) => cleanups.length === 0)) return;
    for (const { cleanups } of scopes.toReversed()) for (const cleanup of cleanups.toReversed()) cleanup();
  }

  private resolveGotos(): void {
    // The computed ones go through a single node, or an interpreter's graph would have an edge for each pair of opcodes.
    const computed = this.gotos.filter(({ labels }) => labels.length === 0);
    this.ends = computed.map(({ node }) => [node, 0]);
    const dispatch =
      computed.length > 0 ? [{ labels: [...this.labels.keys()], node: this.add('jump'), scopes: [] as Scope[] }] : [];
    for (const { labels, node, scopes } of [...this.gotos, ...dispatch]) {
      for (const label of labels) {
        const target = this.labels.get(label);
        // A macro can jump to a label of its user.
        if (!target) continue;
        this.ends = [[node, node.next.length]];
        this.leave(scopes.filter((scope) => !scope.labels.includes(label)));
        this.connect(target);
      }
    }
  }

  private list(body: readonly Statement[]): void {
    for (const statement of body) this.statement(statement);
  }

  private statement(statement: Statement): void {
    if ('at' in statement) this.at = statement.at;
    switch (statement.kind) {
      case 'block':
        return this.scoped(() => this.list(statement.body));
      case 'expression':
        return this.effectsOf(statement.expression);
      case 'declaration':
        return statement.variables.forEach((variable) => this.variable(variable));
      case 'if': {
        const { test, then, otherwise } = statement;
        return this.fork(
          test,
          () => this.statement(then),
          () => otherwise && this.statement(otherwise),
          statement === this.outermostTest ? 1 : bailingSideOf(statement),
        );
      }
      case 'conditional': {
        const { condition, then, otherwise } = statement;
        return this.fork(
          { kind: 'config', condition },
          () => this.list(then),
          () => this.list(otherwise),
        );
      }
      case 'loop':
        return this.loop(statement);
      case 'switch':
        return this.switch(statement);
      case 'case':
        this.switches.at(-1)?.cases.push({ value: statement.value, node: this.add('jump') });
        return;
      case 'guard':
        return this.guard(statement);
      case 'return': {
        const value = statement.value && this.value(statement.value);
        this.leave(this.scopes);
        this.add('return', statement.at).value = value;
        this.ends = [];
        return;
      }
      case 'goto': {
        const node = this.add('jump');
        const scopes = this.scopes.map((scope) => ({ ...scope, cleanups: [...scope.cleanups] }));
        this.gotos.push({ labels: statement.labels, node, scopes });
        if (statement.fallsThrough) this.add('jump');
        else this.ends = [];
        return;
      }
      case 'label':
        this.labels.set(statement.label, this.add('jump'));
        for (const { labels } of this.scopes) labels.push(statement.label);
        return;
      default: {
        const target = (statement.kind === 'break' ? this.breaks : this.continues).at(-1);
        this.leave(this.scopes.slice(target?.depth ?? 0));
        // A macro can leave a loop of its user.
        if (!target) this.add('return');
        target?.ends.push(...this.ends);
        this.ends = [];
      }
    }
  }

  private fork(test: Expression, then: () => unknown, otherwise: () => unknown, bailingSide = -1): void {
    const [yes, no] = this.test(test);
    const [bailing, onward] = bailingSide === 0 ? [yes, no] : bailingSide === 1 ? [no, yes] : [[], []];
    // Only the test that is evaluated last decides alone.
    for (const [node, side] of bailing) node.bailingSide = side;
    for (const [node, side] of onward) if (node.bailingSide < 0) node.onwardSide = side;
    this.ends = yes;
    then();
    const afterThen = this.ends;
    this.ends = no;
    otherwise();
    this.ends = afterThen.concat(this.ends);
  }

  private breakable(targets: Target[], lower: () => void): void {
    const target: Target = { ends: [], depth: this.scopes.length };
    targets.push(target);
    lower();
    targets.pop();
    this.ends = [...this.ends, ...target.ends];
  }

  private loop({ test, body, step, testsFirst }: Extract<Statement, { kind: 'loop' }>): void {
    const top = this.add('jump');
    this.breakable(this.breaks, () => {
      let done: Ends = [];
      if (testsFirst) [this.ends, done] = this.test(test, 'loop');
      this.breakable(this.continues, () => this.statement(body));
      if (step) this.effectsOf(step);
      if (!testsFirst) [this.ends, done] = this.test(test, 'loop');
      this.connect(top);
      this.ends = done;
    });
  }

  /** One branch for each case comes first. The body then tells what each tests, and where it leads. */
  private switch(statement: Extract<Statement, { kind: 'switch' }>): void {
    const value = this.value(statement.value);
    const tests = countCases(statement.body);
    const branches = Array.from({ length: tests }, () => {
      const branch = this.add('branch');
      this.ends = [[branch, 1]];
      return branch;
    });
    const unmatched = this.ends;
    const { cases } = this.switches[this.switches.push({ cases: [] }) - 1] as Switch;
    this.ends = [];
    this.breakable(this.breaks, () => this.statement(statement.body));
    this.switches.pop();
    const after = this.ends;
    const labelled = cases.filter((one) => one.value !== undefined);
    if (labelled.length !== tests) throw new Unparsable(statement.at, 'a case label stands inside an expression');
    branches.forEach((branch, position) => {
      const { value: right = OPAQUE, node } = labelled[position] as Switch['cases'][number];
      branch.value = { kind: 'binary', operator: '==', left: value, right };
      branch.hint = 'case';
      branch.leadTo(0, node);
    });
    const fallback = cases.find((one) => one.value === undefined);
    this.ends = unmatched;
    if (fallback) this.connect(fallback.node);
    this.ends = [...this.ends, ...after];
  }

  private guard({ name, variable, enter, body, otherwise }: Extract<Statement, { kind: 'guard' }>): void {
    const open = (): Expression => {
      const call = this.value(enter) as Call;
      const object: Expression = variable === undefined ? call : { kind: 'name', name: variable, at: call.at };
      if (variable !== undefined) this.variable({ name: variable, type: { name: '', of: call }, at: call.at });
      if (variable !== undefined) this.store(object, call, call.at);
      this.scopes.at(-1)?.cleanups.push(() => {
        if (variable !== undefined) this.call(destructorOf(name), object, call.at);
        this.add('release', call.at).call = call;
      });
      return call;
    };
    if (!body) return void open();
    const run = (): void =>
      this.breakable(this.breaks, () => this.breakable(this.continues, () => this.statement(body)));
    this.scoped(() => {
      const result = open();
      if (!otherwise) return run();
      const branch = this.add('branch');
      [branch.value, branch.bailingSide] = [result, 1];
      run();
      const afterBody = this.ends;
      this.ends = [[branch, 1]];
      this.statement(otherwise);
      this.ends = [...afterBody, ...this.ends];
    });
  }

  private call(name: string, value: Expression, at: number): void {
    this.add('call', at).call = { kind: 'call', callee: { kind: 'name', name, at }, values: [value], at, end: at };
  }

  private variable(variable: Variable): void {
    const { name, value, freedBy, at, isPrototype } = variable;
    if (isPrototype && !value) return;
    const object: Expression = { kind: 'name', name, at };
    this.declare(variable);
    if (value) this.assign(object, value, at);
    if (freedBy !== undefined) this.scopes.at(-1)?.cleanups.push(() => this.call(`__free_${freedBy}`, object, at));
  }

  /** An initialiser becomes one assignment for each of its fields. */
  private assign(target: Expression, value: Expression, at: number): void {
    if (value.kind === 'cast' && value.operand.kind === 'initialiser') return this.assign(target, value.operand, at);
    if (value.kind !== 'initialiser') return this.store(target, this.value(value), at);
    value.fields.forEach((field, position) => {
      if (field.value.kind === 'literal' || (field.value.kind === 'number' && field.path.length === 0)) return;
      const path = field.path.length > 0 ? field.path : [`#${position}`];
      const part = path.reduce<Expression>(
        (object, name) => (name === '' ? { kind: 'index', object, index: OPAQUE } : { kind: 'member', object, name }),
        target,
      );
      this.assign(part, field.value, field.at);
    });
  }

  private store(target: Expression, value: Expression, at: number): void {
    const node = this.add('assign', at);
    node.target = target;
    node.value = value;
  }

  /** Adds the branches of a test, and returns the ends for true and for false. */
  private test(test: Expression, hint?: BranchHint, isHintInverted = false): [Ends, Ends] {
    if (test.kind === 'number') return test.value === 0 ? [[], this.ends] : [this.ends, []];
    if (test.kind === 'unary' && test.operator === '!') {
      return this.test(test.operand, hint, !isHintInverted).reverse() as [Ends, Ends];
    }
    if (test.kind === 'binary' && (test.operator === '&&' || test.operator === '||')) {
      const goesOn = test.operator === '&&' ? 0 : 1;
      const left = this.test(test.left, hint, isHintInverted);
      this.ends = left[goesOn];
      const [yes, no] = this.test(test.right, hint, isHintInverted);
      return goesOn === 0 ? [yes, [...left[1], ...no]] : [[...left[0], ...yes], no];
    }
    const name = test.kind === 'call' ? (calledName(test) ?? '') : '';
    const operand = test.kind === 'call' ? test.values[0] : undefined;
    if (operand && isAssertion(name)) return this.test(operand, 'assertion');
    if (operand && hint !== 'assertion' && (name === 'likely' || name === 'unlikely')) return this.test(operand, name);
    const value = this.value(test);
    const branch = this.add('branch');
    branch.value = value;
    branch.hint = hint;
    branch.hintedSide = Number(isHintInverted);
    return [[[branch, 0]], [[branch, 1]]];
  }

  private effectsOf(expression: Expression): void {
    const name = expression.kind === 'call' ? (calledName(expression) ?? '') : '';
    if (expression.kind !== 'call' || !isAssertion(name)) return void this.value(expression);
    this.at = expression.at;
    const [fails, holds] = this.test(expression);
    this.ends = fails;
    this.add('call').call = { ...expression, values: [] };
    if (FATAL_ASSERTION.test(name)) this.ends = [];
    this.ends = [...this.ends, ...holds];
  }

  private valueOfStatements(body: readonly Statement[]): Expression {
    return this.scoped(() => {
      const last = body.at(-1);
      this.list(last?.kind === 'expression' ? body.slice(0, -1) : body);
      return last?.kind === 'expression' ? this.value(last.expression) : OPAQUE;
    });
  }

  private chosen(test: Expression, then: Expression, otherwise: Expression): Expression {
    const result = this.temporary();
    this.fork(
      test,
      () => this.assign(result, then, this.at),
      () => this.assign(result, otherwise, this.at),
    );
    return result;
  }

  /** Adds the nodes that an expression needs, and returns what is left of it. */
  private value(expression: Expression): Expression {
    switch (expression.kind) {
      case 'call':
        return this.valueOfCall(expression);
      case 'member': {
        const object = this.value(expression.object);
        return object === expression.object ? expression : { kind: 'member', object, name: expression.name };
      }
      case 'index':
        return { kind: 'index', object: this.value(expression.object), index: this.value(expression.index) };
      case 'unary':
        return { kind: 'unary', operator: expression.operator, operand: this.value(expression.operand) };
      case 'cast':
        if (expression.operand.kind !== 'initialiser')
          return { kind: 'cast', type: expression.type, operand: this.value(expression.operand) };
        this.assign({ ...expression, operand: OPAQUE }, expression.operand, this.at);
        return { ...expression, operand: OPAQUE };
      case 'binary': {
        const { operator, left, right } = expression;
        if (operator === '&&' || operator === '||') return this.chosen(expression, number(1), number(0));
        const first = this.value(left);
        return operator === ','
          ? this.value(right)
          : { kind: 'binary', operator, left: first, right: this.value(right) };
      }
      case 'assign': {
        const { operator, at } = expression;
        const target = this.value(expression.target);
        if (operator === '=') this.assign(target, expression.value, at);
        else
          this.store(
            target,
            { kind: 'binary', operator: operator.slice(0, -1), left: target, right: this.value(expression.value) },
            at,
          );
        return target;
      }
      case 'choice': {
        const { test, then, otherwise } = expression;
        const first = then ? test : this.value(test);
        if (!then) walk(first, (part) => (part.kind === 'call' && this.lowered.push(part) ? false : undefined));
        return this.chosen(first, then ?? first, otherwise);
      }
      case 'statements':
        return this.valueOfStatements(expression.body);
      case 'initialiser':
        this.assign(OPAQUE, expression, this.at);
        return OPAQUE;
      default:
        return expression;
    }
  }

  /** The calls that have a node already and are met again, since `a ?: b` uses its test's value twice. */
  private readonly lowered: Call[] = [];

  private valueOfCall(plain: Call): Expression {
    if (this.lowered.includes(plain)) return plain;
    const name = calledName(plain) ?? '';
    const argument = (position: number): Expression => plain.values[position] ?? OPAQUE;
    if (TRANSPARENT.has(name)) return this.value(argument(0));
    if (isAssertion(name) && plain.values.length > 0) return this.chosen(plain, number(1), number(0));
    if (name === 'WRITE_ONCE')
      return this.value({ kind: 'assign', operator: '=', target: argument(0), value: argument(1), at: plain.at });
    if (name === '__builtin_choose_expr') return this.chosen(argument(0), argument(1), argument(2));
    // The path for a value that is not known at compile time does all that the other does.
    if (name === '__builtin_constant_p') return number(0);
    const callee = this.value(plain.callee);
    const values = plain.values.map((value) => this.value(value));
    const call: Call = { kind: 'call', callee, values, at: plain.at, end: plain.end };
    this.at = call.at;
    this.add('call').call = call;
    return call;
  }
}

const isAssertion = (name: string): boolean =>
  (name.includes('WARN') || name.includes('BUG')) && (WARNING.test(name) || FATAL_ASSERTION.test(name));

/** The `case` labels of one switch, without `default`. */
function countCases(statement: Statement | undefined): number {
  const sum = (...all: (Statement | undefined)[]): number => all.reduce((total, one) => total + countCases(one), 0);
  switch (statement?.kind) {
    case 'case':
      return statement.value ? 1 : 0;
    case 'block':
      return statement.body.reduce((total, one) => total + countCases(one), 0);
    case 'conditional':
      return sum({ kind: 'block', body: statement.then }, { kind: 'block', body: statement.otherwise });
    case 'if':
      return sum(statement.then, statement.otherwise);
    case 'loop':
    case 'guard':
      return sum(statement.body);
    default:
      return 0;
  }
}
