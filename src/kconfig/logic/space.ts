import type { Condition, Truth } from '../../schema/condition.ts';
import { propertiesOf } from '../language/properties.ts';
import type { SymbolTable } from '../language/symbol-table.ts';
import { isNegated, type Literal, negate, nodeOf } from './circuit.ts';
import { type Solution, Solver } from './solver.ts';
import { Symbols } from './symbols.ts';
import { type Options, Valuation } from './valuation.ts';

/** Answers that differ from the defaults, and facts about the toolchain or the preprocessor that they rely on. */
interface Settings {
  options: Map<string, string>;
  facts: Map<number, boolean>;
}

/** A witness names options that are at their default only if they are this few. */
const MOST_DEFAULTS_SHOWN = 3;
const MOST_REPAIRS = 50;

/** A set of configurations of one architecture: all those in which a premise holds. */
export class ConfigSpace {
  private readonly symbols: Symbols;
  private readonly solver: Solver;
  private readonly premise: Literal;
  private readonly possible = new Map<string, boolean>();
  private readonly valuations = new WeakMap<Options, Valuation>();
  private plain: Valuation | undefined;

  constructor(table: SymbolTable, assumed: Readonly<Record<string, boolean>>, premise: Condition = true) {
    this.symbols = new Symbols(table, new Map(Object.entries(assumed)));
    this.solver = new Solver(this.symbols.circuit);
    this.premise = this.symbols.literal(premise);
  }

  isPossible(condition: Condition): boolean {
    return this.allows(this.symbols.literal(condition));
  }

  truth(condition: Condition, given: Condition = true): Truth {
    const [literal, context] = [this.symbols.literal(condition), this.symbols.literal(given)];
    if (!this.allows(context, literal)) return 'never';
    return this.allows(context, negate(literal)) ? 'sometimes' : 'always';
  }

  /** Whether a condition holds once a defconfig has been changed as little as the premise needs. */
  holdsWith(defconfig: Options, condition: Condition): boolean {
    return this.valuationOf(defconfig).holds(this.symbols.literal(condition));
  }

  /** Options that make a condition hold when `make olddefconfig` gets them and those that the premise needs. */
  witness(condition: Condition): string[] | undefined {
    const goal = this.symbols.literal(condition);
    const plain = (this.plain ??= this.valuationOf(new Map()));
    const found = this.reach([this.premise, goal], plain.options);
    if (!found) return undefined;
    const { options, facts } = found.settings;
    const changed = [...options.keys()].filter((symbol) => options.get(symbol) !== plain.options.get(symbol));
    const needed = changed.filter((symbol) => {
      const others = new Map(options);
      others.delete(symbol);
      const isSpare = this.evaluate({ options: others, facts }).holds(this.symbols.circuit.and([this.premise, goal]));
      if (isSpare) options.delete(symbol);
      return !isSpare;
    });
    const deciding = this.decidingOptions(goal, found.solution).filter((symbol) => !needed.includes(symbol));
    const result = this.evaluate({ options, facts });
    return [...(deciding.length <= MOST_DEFAULTS_SHOWN ? deciding : []), ...needed].map(
      (symbol) => `${symbol}=${this.valueIn(result, symbol)}`,
    );
  }

  /** The options nearest to a condition that have a say in it, found by looking through symbols without a prompt. */
  optionsBehind(condition: Condition): string[] {
    return this.nearestOptions(
      this.symbols.literal(condition),
      (literal) => this.symbols.circuit.termsOf(nodeOf(literal)) ?? [],
    );
  }

  private allows(...goals: Literal[]): boolean {
    const key = goals.join();
    let answer = this.possible.get(key);
    if (answer === undefined) this.possible.set(key, (answer = this.solver.isSatisfiable([this.premise, ...goals])));
    return answer;
  }

  private evaluate({ options, facts }: Settings): Valuation {
    return new Valuation(this.symbols.circuit, options, facts);
  }

  private valuationOf(defconfig: Options): Valuation {
    let valuation = this.valuations.get(defconfig);
    if (!valuation) {
      const settings = this.reach([this.premise], defconfig)?.settings;
      valuation = this.evaluate(settings ?? { options: new Map(defconfig), facts: new Map() });
      this.valuations.set(defconfig, valuation);
    }
    return valuation;
  }

  private valueIn(valuation: Valuation, symbol: string): string {
    if (valuation.holds(this.symbols.literal({ symbol, is: 'y' }))) return 'y';
    return valuation.holds(this.symbols.literal({ symbol })) ? 'm' : 'n';
  }

  /** Changes `start` until the goals hold. One change can move other options' defaults, hence the rounds. */
  private reach(goals: readonly Literal[], start: Options): { settings: Settings; solution: Solution } | undefined {
    const settings: Settings = { options: new Map(start), facts: new Map() };
    let valuation = this.evaluate(settings);
    const solution = this.solver.solve(goals, (literal) => valuation.holds(literal));
    if (!solution) return undefined;
    const inputs = [...solution].filter((literal) => this.symbols.circuit.inputAt(nodeOf(literal)));
    for (let round = 0; round < MOST_REPAIRS; round++) {
      const wrong = inputs.filter((literal) => !valuation.holds(literal));
      if (wrong.length === 0) break;
      for (const literal of wrong) this.set(settings, literal, inputs);
      valuation = this.evaluate(settings);
    }
    return { settings, solution };
  }

  /** Gives an input its value: by an answer that suits all of the option's inputs, or else as a fact. */
  private set({ options, facts }: Settings, literal: Literal, inputs: readonly Literal[]): void {
    const { circuit, table } = this.symbols;
    const symbol = circuit.inputAt(nodeOf(literal))?.option?.symbol ?? '';
    const suits = (value: string): boolean =>
      inputs.every((input) => {
        const option = circuit.inputAt(nodeOf(input))?.option;
        return option?.symbol !== symbol || option.holdsFor(value) !== isNegated(input);
      });
    const type = table.typeOf(symbol);
    const value = type === 'bool' || type === 'tristate' ? ['n', 'y', 'm'].find(suits) : undefined;
    if (value) options.set(symbol, value);
    else facts.set(nodeOf(literal), !isNegated(literal));
  }

  /** The nearest options on which the solution rests, so that `ACPI=n` is named even where it is the default. */
  private decidingOptions(goal: Literal, solution: Solution): string[] {
    const reasons = (literal: Literal): readonly Literal[] => {
      const terms = this.symbols.circuit.termsOf(nodeOf(literal)) ?? [];
      return isNegated(literal)
        ? terms
            .map(negate)
            .filter((term) => solution.has(term))
            .slice(0, 1)
        : terms;
    };
    return this.nearestOptions(goal, reasons).filter(
      (symbol) => this.truth({ symbol, is: 'y' }) === 'sometimes' || this.truth({ symbol }) === 'sometimes',
    );
  }

  private nearestOptions(start: Literal, next: (literal: Literal) => readonly Literal[]): string[] {
    const options = new Set<string>();
    const reached = new Set([start]);
    for (const literal of reached) {
      const symbol = this.symbols.nameOf(nodeOf(literal));
      if (symbol !== undefined && this.isOption(symbol)) options.add(symbol);
      else for (const term of next(literal)) reached.add(term);
    }
    return [...options];
  }

  /** Whether the user or the toolchain sets a symbol. */
  private isOption(symbol: string): boolean {
    return this.symbols.table.definitions(symbol).some(({ statement }) => {
      const { prompts, defaults } = propertiesOf(statement);
      return prompts.length > 0 || defaults.some(({ value }) => value.kind === 'macro');
    });
  }
}
