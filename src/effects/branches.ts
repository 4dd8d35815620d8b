/**
 * How much a branch speaks against a path. Nearly half of all functions can sleep if every branch is taken, so a path is
 * weighed: each undecided branch that it depends on adds a cost, and the sum sets a finding's confidence.
 */
import type { Body } from '../program/bodies.ts';
import type { FlowNode } from '../syntax/c/flow-graph.ts';
import { calledName, format, walk, withoutCasts, type Expression } from '../syntax/c/tree.ts';

/** A named reason to think that few runs, or none, take a path. */
export type Doubt = 'last-reference' | 'oops' | 'unlikely' | 'kind-of-object' | 'failed-assertion';

export interface Weight {
  cost: number;
  /** How many of the branches test the state of the system, as opposed to an argument or an error code. */
  stateTests: number;
  doubts: readonly Doubt[];
}

export const FREE: Weight = { cost: 0, stateTests: 0, doubts: [] };

export const COSTS = {
  /** Any test of data. */
  test: 1,
  /** A comparison with a named constant: which kind of object this is, or which command. */
  kind: 2,
  unlikely: 2,
  lastReference: 4,
  oops: 4,
  failedAssertion: 6,
};

export function addWeights(one: Weight, other: Weight): Weight {
  if (one === FREE || other === FREE) return one === FREE ? other : one;
  const doubts = other.doubts.length > 0 ? [...new Set([...one.doubts, ...other.doubts])] : one.doubts;
  return { cost: one.cost + other.cost, stateTests: one.stateTests + other.stateTests, doubts };
}

export const isLighter = (one: Weight, other: Weight): boolean =>
  one.cost < other.cost || (one.cost === other.cost && one.stateTests < other.stateTests);

const DROPS_LAST_REFERENCE = /(?:dec|sub)_and_test|put_testzero|dec_and_(?:raw_)?lock|^rcuref_put$|^kref_put$/;
const ASKS_KIND = /(?:^|_)is_/;
const COUNTS_REFERENCES = /ref|us(?:e|age)|c(?:ou)?nt/;
const COUNTS_DOWN = /(?:dec|sub)_return|fetch_sub/;

const isConstantName = (expression: Expression): boolean => {
  const plain = withoutCasts(expression);
  return plain.kind === 'name' && plain.name !== 'NULL' && /^_*[A-Z][A-Z\d_]+$/.test(plain.name);
};

/** Every object passes through its states, while it has one kind for life. */
const isStatus = (expression: Expression): boolean =>
  expression.kind === 'member' && /(?:^|_)stat(?:e|us)$/.test(expression.name);

function readsState(test: Expression, { locals }: Body): boolean {
  let reads = false;
  walk(test, (part) => {
    const isGlobal =
      part.kind === 'name' &&
      !locals.has(part.name) &&
      /^[a-z_]/.test(part.name) &&
      !/^(?:true|false)$/.test(part.name);
    if (part.kind === 'call' && /^(?:IS_ERR|PTR_ERR)/.test(calledName(part) ?? '')) return false;
    reads ||= isGlobal || part.kind === 'member' || part.kind === 'call' || part.kind === 'index';
    return !reads;
  });
  return reads;
}

/** The side on which a reference count has reached zero. */
function lastReferenceSide(test: Expression, before: FlowNode | undefined): number | undefined {
  const named = (part: Expression, pattern: RegExp): boolean =>
    part.kind === 'call' && pattern.test(calledName(part) ?? '');
  if (named(test, DROPS_LAST_REFERENCE)) return 0;
  const isDecremented = (part: Expression): boolean =>
    named(part, COUNTS_DOWN) ||
    (part.kind === 'member' &&
      COUNTS_REFERENCES.test(part.name) &&
      before?.target === part &&
      before.value?.kind === 'binary' &&
      before.value.operator === '-');
  if (isDecremented(test)) return 1;
  return test.kind === 'binary' && isDecremented(test.left) ? Number(test.operator !== '==') : undefined;
}

/** Whether a mutex is free, or already ours, says nothing about the context of whoever goes on to wait for it. */
function testsLockOwner(test: Expression): boolean {
  if (test.kind === 'call') return calledName(test) === 'mutex_trylock';
  return test.kind === 'binary' && format(test.right) === 'current' && format(test.left).endsWith('owner');
}

/** As in `if (ops->start) ops->start()`, or `if (!ops->start) return`. */
function guardsCallOf(test: Expression, { nodes }: Body): boolean {
  return (
    test.kind === 'member' && nodes.some(({ call }) => call?.callee.kind === 'member' && call.callee.name === test.name)
  );
}

/** The side on which a test of an error code or of a pointer finds all well. */
function successSide(test: Expression, { locals }: Body): number | undefined {
  if (test.kind === 'call') return calledName(test)?.startsWith('IS_ERR') ? 1 : undefined;
  const subject = test.kind === 'binary' && test.right.kind === 'number' && test.right.value === 0 ? test.left : test;
  if (subject.kind !== 'name' || !locals.has(subject.name)) return undefined;
  if (/^(?:r|rc|rv|ret|retval|err|error)$/.test(subject.name))
    return Number(test.kind !== 'binary' || !/^(?:==|>=)$/.test(test.operator));
  return locals.get(subject.name)?.type.name.startsWith('struct ') && subject === test ? 0 : undefined;
}

/** The errors that say that a call was wrong or has failed. Others, such as `-EAGAIN`, may mean "not in this context". */
const FAILURE = /^(?:ERR_PTR\()?\(?-\s*E(?:INVAL|IO|PERM|ACCES|FAULT|NOMEM|NODEV|NXIO|BADF|RANGE|2BIG|OVERFLOW)\)*$/;

/** Whether a few steps without a branch lead to returning such an error. */
function fails(start: FlowNode | undefined): boolean {
  for (let [node, steps] = [start, 0]; node && node.kind !== 'branch' && steps < 6; [node] = node.next, steps++)
    if (node.kind === 'return' || node.kind === 'assign') return FAILURE.test(node.value ? format(node.value) : '');
  return false;
}

/** Where the tests of a compound condition lead if they all agree to bail out. */
function bailOutAfter(branch: FlowNode): FlowNode | undefined {
  let node: FlowNode | undefined = branch;
  while (node && node.bailingSide < 0) {
    const next: FlowNode | undefined = node.next[node.onwardSide === 0 ? 1 : 0];
    node = next && next.id > node.id ? next : undefined;
  }
  return node?.next[node.bailingSide];
}

/** The weight of taking one side of a branch whose test is not decided. */
export function weighBranch(branch: FlowNode, side: number, body: Body): Weight {
  const { value, hint, hintedSide, bailingSide } = branch;
  if (!value || hint === 'loop' || value.kind === 'config') return FREE;
  const test = withoutCasts(value);
  const stateTests = Number(readsState(test, body));
  const weight = (cost: number, ...doubts: Doubt[]): Weight => ({ cost, stateTests, doubts });

  if (hint === 'assertion') return side === hintedSide ? weight(COSTS.failedAssertion, 'failed-assertion') : FREE;
  if (side === lastReferenceSide(test, body.nodes[branch.id - 1])) return weight(COSTS.lastReference, 'last-reference');
  if (hint === 'likely' || hint === 'unlikely') {
    return (side === hintedSide) === (hint === 'unlikely') ? weight(COSTS.unlikely, 'unlikely') : FREE;
  }
  // Atomic code is mostly entered from the kernel, and what a handler does for user mode is another rule's.
  if (side === 0 && test.kind === 'call' && calledName(test) === 'user_mode')
    return weight(COSTS.kind, 'kind-of-object');
  if (hint === 'case') return side === 0 ? weight(COSTS.kind, 'kind-of-object') : FREE;
  if (testsLockOwner(test)) return FREE;
  if (side === successSide(test, body) || (side === 0 && guardsCallOf(test, body))) return FREE;
  const isKindTest =
    test.kind === 'binary'
      ? stateTests > 0 && isConstantName(test.right) && !isStatus(test.left)
      : test.kind === 'call' && test.values.length > 0 && ASKS_KIND.test(calledName(test) ?? '');
  if (bailingSide === 1 - side) {
    if (isKindTest) return weight(COSTS.test, 'kind-of-object');
    // No caller counts on failing, so such a test does not keep atomic code from what follows.
    return stateTests > 0 && !fails(branch.next[bailingSide]) ? weight(0) : FREE;
  }
  // A compound test of state mostly says "done already", but one that fails the call only checks what it was given.
  if (side === branch.onwardSide && fails(bailOutAfter(branch))) return FREE;
  const isMatch = isKindTest && side === (test.kind === 'binary' && test.operator === '!=' ? 1 : 0);
  return isMatch ? weight(COSTS.kind, 'kind-of-object') : weight(COSTS.test);
}
