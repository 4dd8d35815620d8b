import { type Circuit, FALSE, type Input, isNegated, type Literal, nodeOf, TRUE } from './circuit.ts';

/** Values by symbol, as in a `.config` file: `y`, `m`, `n`, a number or a string. */
export type Options = ReadonlyMap<string, string>;

/** All that it takes to fix one configuration. */
export interface Settings {
  options: Options;
  /** Inputs that no answer can set, by node: facts about the toolchain or the preprocessor. */
  facts: ReadonlyMap<number, boolean>;
  /** Answers the remaining prompts, as `allnoconfig` does. Without it they take their defaults. */
  otherwise?: 'n';
}

const [UNSEEN, ENTERED, OFF, ON] = [0, 1, 2, 3];

/** The one configuration that `conf` makes of some settings, worked out as far as it is asked about. */
export class Valuation {
  private states = new Uint8Array(0);

  constructor(
    private readonly circuit: Circuit,
    readonly settings: Settings,
  ) {}

  holds(literal: Literal): boolean {
    // A stack of its own: chains of dependencies can be longer than the call stack is deep.
    const stack = this.stateOf(literal) === UNSEEN ? [{ node: nodeOf(literal), next: 0 }] : [];
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const terms = this.termsOf(frame.node);
      if (this.circuit.size > this.states.length) this.grow();
      this.states[frame.node] = ENTERED;
      while (frame.next < terms.length && this.isTrue(terms[frame.next] as Literal)) frame.next++;
      const term = terms[frame.next];
      if (term !== undefined && this.stateOf(term) === UNSEEN) {
        stack.push({ node: nodeOf(term), next: 0 });
      } else {
        this.states[frame.node] = term === undefined ? ON : OFF;
        stack.pop();
      }
    }
    return this.isTrue(literal);
  }

  private stateOf(literal: Literal): number {
    return this.states[nodeOf(literal)] ?? UNSEEN;
  }

  /** A node that is met again on the way down counts as off, as a circular symbol does in conf. */
  private isTrue(literal: Literal): boolean {
    const state = this.stateOf(literal);
    return state !== UNSEEN && (state === ON) !== isNegated(literal);
  }

  private termsOf(node: number): readonly Literal[] {
    const terms = this.circuit.termsOf(node);
    if (terms) return terms;
    const { options, facts, otherwise } = this.settings;
    const { option, fallback } = this.circuit.inputAt(node) as Input;
    const value = option && (options.get(option.symbol) ?? (option.isSwitch ? otherwise : undefined));
    const given = facts.get(node) ?? (value === undefined ? undefined : option?.holdsFor(value));
    if (given === undefined) return [fallback];
    return [given ? TRUE : FALSE];
  }

  private grow(): void {
    const { states } = this;
    (this.states = new Uint8Array(this.circuit.size * 2)).set(states);
  }
}
