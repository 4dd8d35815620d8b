/** The control-flow graph of a body. Every call and every assignment has a node of its own, in the order of evaluation. */
import type { Call, Expression, Type, Variable } from './tree.ts';

/** What the source says about a branch besides its test. */
export type BranchHint =
  | 'likely'
  | 'unlikely'
  /** The test of a `WARN_ON()`, a `BUG_ON()` or one of their relatives. */
  | 'assertion'
  | 'loop'
  | 'case';

const NO_NODES: readonly FlowNode[] = [];

export class FlowNode {
  /** A branch has two successors, the first for a true test. A `jump` may have any number. */
  next: readonly FlowNode[] = NO_NODES;
  /** Of a `call`. For a `release`, the constructor's call whose effects end here. */
  call: Call | undefined = undefined;
  /** Of an `assign`. */
  target: Expression | undefined = undefined;
  /** What is assigned, tested or returned. A call in it stands for the result of its own node. */
  value: Expression | undefined = undefined;
  hint: BranchHint | undefined = undefined;
  /** Of a branch with a hint: the successor that the hinted expression leads to when it is true. */
  hintedSide = 0;
  /** Of a branch: the successor, if any, that only bails out of the function or the loop. */
  bailingSide = -1;
  /** Of a test that bails out only together with later ones, as `a` in `if (a && b) return`: the side that goes on. */
  onwardSide = -1;

  constructor(
    readonly id: number,
    readonly kind: 'call' | 'assign' | 'branch' | 'jump' | 'release' | 'return',
    readonly at: number,
  ) {}

  /** The list is made anew each time, since one that has grown has room for 17, and there are millions. */
  leadTo(side: number, node: FlowNode): void {
    const next = new Array<FlowNode>(Math.max(this.next.length, side + 1));
    this.next.forEach((other, position) => (next[position] = other));
    next[side] = node;
    this.next = next;
  }
}

export interface FlowGraph {
  /** The first is the entry. They are in the order of the source, so only loops and `goto` lead backwards. */
  nodes: FlowNode[];
  parameters: Variable[];
  /** The parameters and the local variables. Of two with one name, the first. */
  locals: Map<string, Variable>;
  resultType: Type | undefined;
}

/** One way to a node: by this successor of this branch. */
export interface Dependence {
  branch: FlowNode;
  side: number;
}

/** By node, its immediate post-dominator: the first node that every path from it to the function's end passes. */
function postDominators(nodes: readonly FlowNode[]): number[] {
  const exit = nodes.length;
  const filled = (): number[] => new Array<number>(exit + 1).fill(-1);
  /** A node without a successor, or with an open side, leads to the exit. */
  const after = (id: number, side: number): number => (nodes[id] as FlowNode).next[side]?.id ?? exit;
  const sidesOf = (id: number): number => (nodes[id] as FlowNode).next.length || 1;
  // By node, the last edge into it. By edge, its source and the edge before it into the same node.
  const lastEdge = filled();
  const sources: number[] = [];
  const earlierEdges: number[] = [];
  for (let id = 0; id < exit; id++) {
    for (let side = 0; side < sidesOf(id); side++) {
      earlierEdges.push(lastEdge[after(id, side)] as number);
      lastEdge[after(id, side)] = sources.push(id) - 1;
    }
  }

  const rank = filled();
  const order: number[] = [];
  rank[exit] = 0;
  for (const stack = [exit]; stack.length > 0;) {
    const id = stack[stack.length - 1] as number;
    const edge = lastEdge[id] as number;
    if (edge < 0) {
      rank[id] = order.push(stack.pop() as number);
      continue;
    }
    lastEdge[id] = earlierEdges[edge] as number;
    const earlier = sources[edge] as number;
    if (rank[earlier] !== -1) continue;
    rank[earlier] = 0;
    stack.push(earlier);
  }

  // The iteration of Cooper, Harvey and Kennedy. A node in an endless loop keeps -1.
  const parent = filled();
  parent[exit] = exit;
  const meet = (one: number, other: number): number => {
    while (one !== other) {
      if ((rank[one] as number) < (rank[other] as number)) one = parent[one] as number;
      else other = parent[other] as number;
    }
    return one;
  };
  order.pop();
  order.reverse();
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const id of order) {
      let found = -1;
      for (let side = 0; side < sidesOf(id); side++) {
        const target = after(id, side);
        if (parent[target] !== -1) found = found < 0 ? target : meet(found, target);
      }
      if (found !== parent[id]) isChanged = true;
      parent[id] = found;
    }
  }
  return parent;
}

/** By node, the branches that decide directly whether it runs. A node that always runs has none. */
export function controlDependences({ nodes }: FlowGraph): (Dependence[] | undefined)[] {
  const dependences = new Array<Dependence[] | undefined>(nodes.length);
  if (nodes.every(({ next }) => next.length < 2)) return dependences;
  const parent = postDominators(nodes);
  for (const branch of nodes) {
    if (branch.next.length < 2) continue;
    branch.next.forEach((first, side) => {
      const own = [{ branch, side }];
      for (let { id } = first; id >= 0 && id < nodes.length && id !== parent[branch.id]; id = parent[id] as number) {
        // A loop's test does not decide whether what precedes it runs for the first time.
        if (id > branch.id) dependences[id] = dependences[id]?.concat(own) ?? own;
      }
    });
  }
  return dependences;
}
