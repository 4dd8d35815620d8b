import { LastingMap } from '../../common/memo.ts';

/** Twice a node's number, plus one if negated. */
export type Literal = number;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export const negate = (literal: Literal): Literal => literal ^ 1;
export const nodeOf = (literal: Literal): number => literal >> 1;
export const isNegated = (literal: Literal): boolean => (literal & 1) === 1;

/** Something that the source leaves open: a user's answer, or a fact about the toolchain. */
export interface Input {
  /** The option that answers it, whether that is a bool or tristate, and its values that make the input true. */
  option?: { symbol: string; isSwitch: boolean; holdsFor(value: string): boolean };
  /** Its value where nobody gives one. */
  fallback: Literal;
}

/** A gate's distinct terms, or the literal that it comes down to. */
function simplify(terms: readonly Literal[]): readonly Literal[] | Literal {
  let last = TRUE;
  let count = 0;
  for (const term of terms) {
    if (term === FALSE) return FALSE;
    if (term === TRUE || term === last) continue;
    last = term;
    count++;
  }
  if (count < 2) return last;
  return terms.length === 2 ? terms : [...new Set(terms)].filter((term) => term !== TRUE);
}

/**
 * A graph of AND gates over inputs. A deferred gate is built when somebody first looks inside it, so a question
 * touches only the part of Kconfig that decides it.
 */
export class Circuit {
  private readonly gates: (readonly Literal[] | (() => Literal) | undefined)[] = [[]];
  private readonly inputs = new Map<number, Input>();
  private readonly shared = new LastingMap<Literal>();

  input(input: Input): Literal {
    this.inputs.set(this.gates.length, input);
    return this.add(undefined);
  }

  /** One input for each name. */
  namedInput(name: string, fallback: Literal, option?: Input['option']): Literal {
    return this.share(`?${name}`, () => this.input({ option, fallback }));
  }

  defer(build: () => Literal): Literal {
    return this.add(build);
  }

  /** The order counts: the solver and the evaluator try earlier terms first, so cheap ones belong in front. */
  and(terms: readonly Literal[]): Literal {
    const open = simplify(terms);
    return typeof open === 'number' ? open : this.add(open);
  }

  or(terms: readonly Literal[]): Literal {
    return negate(this.and(terms.map(negate)));
  }

  /** The same terms give the same gate, so that a question that comes again is recognised. */
  sharedAnd(terms: readonly Literal[]): Literal {
    const open = simplify(terms);
    return typeof open === 'number' ? open : this.share(open.join(), () => this.add(open));
  }

  /** A gate's terms; undefined for an input. */
  termsOf(node: number): readonly Literal[] | undefined {
    const gate = this.gates[node];
    return typeof gate === 'function' ? (this.gates[node] = [gate()]) : gate;
  }

  inputAt(node: number): Input | undefined {
    return this.inputs.get(node);
  }

  get size(): number {
    return this.gates.length;
  }

  private add(gate: readonly Literal[] | (() => Literal) | undefined): Literal {
    return (this.gates.push(gate) - 1) * 2;
  }

  private share(key: string, create: () => Literal): Literal {
    let literal = this.shared.get(key);
    if (literal === undefined) this.shared.set(key, (literal = create()));
    return literal;
  }
}
