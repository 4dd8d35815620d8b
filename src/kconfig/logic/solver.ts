import { enforceLimit } from '../limits.ts';
import { type Circuit, isNegated, type Literal, negate, nodeOf, TRUE } from './circuit.ts';

/** At least one of these holds. The first two are watched. */
type Clause = Literal[];

/** The literals that make the goals true, whatever values the inputs outside it take. */
export type Solution = ReadonlySet<Literal>;

/**
 * Clause learning (CDCL) that works from the goals down: it decides only what justifies a gate that has a value, and
 * stops once each is justified. A general solver would need the goals' whole cone as clauses, and through `select`
 * that is most of the kernel's 18,000 symbols. What one question teaches stays for the next.
 */
export class Solver {
  /** By literal. */
  private holds = new Uint8Array(0);
  private readonly watchers: (Clause[] | undefined)[] = [];
  /** By node. */
  private levels = new Int32Array(0);
  private hasClause = new Uint8Array(0);
  private readonly reasons: (Clause | undefined)[] = [];

  private readonly trail: Literal[] = [];
  /** For each decision: where it stands on the trail, and how much of the trail was justified before it. */
  private readonly decisions: { start: number; justified: number }[] = [];
  private propagated = 0;
  private justified = 0;

  constructor(private readonly circuit: Circuit) {
    this.assign(TRUE, undefined);
  }

  isSatisfiable(goals: readonly Literal[]): boolean {
    return this.search(goals, undefined);
  }

  /** `prefers` picks among the ways to justify a gate. */
  solve(goals: readonly Literal[], prefers: (literal: Literal) => boolean): Solution | undefined {
    return this.search(goals, prefers) ? new Set(this.trail) : undefined;
  }

  private search(goals: readonly Literal[], prefers: ((literal: Literal) => boolean) | undefined): boolean {
    // Questions in a row mostly start with the same goals, so what follows from those stays.
    const kept = this.decisions.findIndex(({ start }) => !goals.includes(this.trail[start] as Literal));
    this.backtrack(kept < 0 ? this.decisions.length : kept);
    for (let conflicts = 0; ;) {
      const conflict = this.propagate();
      if (conflict) {
        // Only a circular definition, which conf refuses, can contradict itself.
        if (this.decisions.length === 0) return false;
        enforceLimit('conflicts', ++conflicts, 'Kconfig');
        this.learn(conflict);
        continue;
      }
      // What holds before any decision holds in every configuration, and needs no justifying.
      if (this.decisions.length === 0) this.justified = this.trail.length;
      const next = goals.find((goal) => !this.holds[goal]) ?? this.nextJustification(prefers);
      if (next === undefined) return true;
      if (this.holds[negate(next)]) return false;
      this.decisions.push({ start: this.trail.length, justified: this.justified });
      this.assign(next, undefined);
    }
  }

  private nextJustification(prefers: ((literal: Literal) => boolean) | undefined): Literal | undefined {
    for (; this.justified < this.trail.length; this.justified++) {
      const literal = this.trail[this.justified] as Literal;
      const terms = isNegated(literal) ? this.circuit.termsOf(nodeOf(literal)) : undefined;
      if (!terms || terms.some((term) => this.holds[negate(term)])) continue;
      const isOpen = (term: Literal): boolean => !this.holds[term];
      const preferred = prefers && terms.find((term) => isOpen(term) && prefers(negate(term)));
      return negate(preferred ?? (terms.find(isOpen) as Literal));
    }
    return undefined;
  }

  private assign(literal: Literal, reason: Clause | undefined): void {
    if (literal >= this.holds.length) this.grow();
    this.holds[literal] = 1;
    this.levels[nodeOf(literal)] = this.decisions.length;
    this.reasons[nodeOf(literal)] = reason;
    this.trail.push(literal);
  }

  private grow(): void {
    const { holds, levels, hasClause } = this;
    const nodes = this.circuit.size * 2;
    (this.holds = new Uint8Array(nodes * 2)).set(holds);
    (this.levels = new Int32Array(nodes)).set(levels);
    (this.hasClause = new Uint8Array(nodes)).set(hasClause);
    while (this.reasons.length < nodes) {
      this.reasons.push(undefined);
      this.watchers.push(undefined, undefined);
    }
  }

  private backtrack(level: number): void {
    const decision = this.decisions[level];
    if (!decision) return;
    while (this.trail.length > decision.start) this.holds[this.trail.pop() as Literal] = 0;
    this.decisions.length = level;
    this.propagated = decision.start;
    this.justified = decision.justified;
  }

  /** Returns a clause that has become false, if any. */
  private propagate(): Clause | undefined {
    while (this.propagated < this.trail.length) {
      const literal = this.trail[this.propagated++] as Literal;
      const conflict = this.visitWatchers(negate(literal)) ?? this.enterGate(literal);
      if (conflict) return conflict;
    }
    return undefined;
  }

  private enterGate(literal: Literal): Clause | undefined {
    const node = nodeOf(literal);
    const terms = this.circuit.termsOf(node);
    if (!terms) return undefined;
    if (this.circuit.size > this.levels.length) this.grow();
    if (!isNegated(literal)) {
      for (const term of terms) {
        if (this.holds[negate(term)]) return [term, negate(literal)];
        if (!this.holds[term]) this.assign(term, [term, negate(literal)]);
      }
      return undefined;
    }
    if (this.hasClause[node]) return undefined;
    this.hasClause[node] = 1;
    return this.addClause([negate(literal), ...terms.map(negate)]);
  }

  /** Adds a clause in mid-search. It watches the literals that are not false, or else those that became false last. */
  private addClause(clause: Clause): Clause | undefined {
    const rank = (literal: Literal): number =>
      this.holds[negate(literal)] ? (this.levels[nodeOf(literal)] as number) : this.decisions.length + 1;
    clause.sort((a, b) => rank(b) - rank(a));
    const [first, second] = clause as [Literal, Literal?];
    if (second !== undefined) {
      (this.watchers[first] ??= []).push(clause);
      (this.watchers[second] ??= []).push(clause);
    }
    if (this.holds[negate(first)]) return clause;
    if (!this.holds[first] && (second === undefined || this.holds[negate(second)])) this.assign(first, clause);
    return undefined;
  }

  private visitWatchers(falsified: Literal): Clause | undefined {
    const clauses = this.watchers[falsified];
    if (!clauses) return undefined;
    for (let at = clauses.length - 1; at >= 0; at--) {
      const clause = clauses[at] as Clause;
      const other = (clause[0] === falsified ? clause[1] : clause[0]) as Literal;
      if (this.holds[other]) continue;
      clause[0] = other;
      clause[1] = falsified;
      if (this.moveWatch(clause)) {
        clauses[at] = clauses.at(-1) as Clause;
        clauses.pop();
      } else if (this.holds[negate(other)]) return clause;
      else this.assign(other, clause);
    }
    return undefined;
  }

  private moveWatch(clause: Clause): boolean {
    for (let at = 2; at < clause.length; at++) {
      const candidate = clause[at] as Literal;
      if (this.holds[negate(candidate)]) continue;
      clause[at] = clause[1] as Literal;
      clause[1] = candidate;
      (this.watchers[candidate] ??= []).push(clause);
      return true;
    }
    return false;
  }

  /** Resolves the conflict back to its first unique implication point, and jumps to where that clause is unit. */
  private learn(conflict: Clause): void {
    const levelOf = (literal: Literal): number => this.levels[nodeOf(literal)] as number;
    const level = conflict.reduce((most, literal) => Math.max(most, levelOf(literal)), 0);
    const seen = new Set<number>();
    const earlier: Clause = [];
    let pending = 0;
    let at = this.trail.length;
    let clause = conflict;
    if (level === 0) return this.backtrack(0);
    do {
      for (const literal of clause) {
        if (seen.has(nodeOf(literal)) || levelOf(literal) === 0) continue;
        seen.add(nodeOf(literal));
        if (levelOf(literal) === level) pending++;
        else earlier.push(literal);
      }
      while (!seen.has(nodeOf(this.trail[--at] as Literal)));
      clause = this.reasons[nodeOf(this.trail[at] as Literal)] ?? [];
    } while (--pending > 0);
    const asserted = negate(this.trail[at] as Literal);
    this.backtrack(earlier.reduce((most, literal) => Math.max(most, levelOf(literal)), 0));
    this.addClause([asserted, ...earlier]);
  }
}
