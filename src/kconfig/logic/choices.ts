import type { Expression } from '../language/expression.ts';
import { propertiesOf } from '../language/properties.ts';
import { dependenciesOf, type Entry, type SymbolTable } from '../language/symbol-table.ts';
import { type Circuit, FALSE, type Literal, negate, TRUE } from './circuit.ts';
import type { Expressions } from './expressions.ts';

function needsOneOf(expression: Expression, symbols: ReadonlySet<string>): boolean {
  if (expression.kind === 'and') return expression.terms.some((term) => needsOneOf(term, symbols));
  return expression.kind === 'symbol' && symbols.has(expression.text);
}

/**
 * The symbols of which a choice picks one. Older kernels also put a member's own options inside the block, and have
 * tristate choices, whose members can all be modules: both kinds count as plain symbols.
 */
export function membersOf(table: SymbolTable, choice: Entry): Set<string> {
  const members = new Set<string>();
  for (const entry of table.entriesOf(choice)) {
    const name = entry.statement.text;
    const isNested = dependenciesOf(entry).some((term) => needsOneOf(term, members));
    if (!isNested && table.typeOf(name) === 'bool') members.add(name);
  }
  return members;
}

/** For each candidate, that it holds and no earlier one does. */
function firstOf(circuit: Circuit, candidates: readonly Literal[]): Literal[] {
  let none = TRUE;
  return candidates.map((candidate) => {
    const wins = circuit.and([candidate, none]);
    none = circuit.and([negate(candidate), none]);
    return wins;
  });
}

/** The user's pick wins, then the first default that is visible, then the first visible member (sym_calc_choice()). */
export function encodeChoice(
  table: SymbolTable,
  circuit: Circuit,
  expressions: Expressions,
  choice: Entry,
): Map<string, Literal> {
  const members = [...membersOf(table, choice)];
  const { defaults, optional } = propertiesOf(choice.statement);
  const shown = table.hidesChoices ? expressions.visibility([choice]).on : TRUE;
  const visible = new Map(
    members.map((name) => [name, circuit.and([expressions.visibility(table.definitions(name)).on, shown])]),
  );
  const candidate = (name: string, when: Literal): { name: string; holds: Literal } => ({
    name,
    holds: circuit.and([when, visible.get(name) ?? FALSE]),
  });
  const picked = members.map((symbol) =>
    candidate(
      symbol,
      circuit.input({ option: { symbol, isSwitch: true, holdsFor: (value) => value === 'y' }, fallback: FALSE }),
    ),
  );
  const unpicked = [
    ...defaults.map(({ value, when }) => candidate('text' in value ? value.text : '', expressions.condition(when).on)),
    ...members.map((name) => candidate(name, TRUE)),
  ];
  const candidates = optional ? picked : [...picked, ...unpicked];
  const first = firstOf(
    circuit,
    candidates.map(({ holds }) => holds),
  );
  const wins = new Map(members.map((name) => [name, [] as Literal[]]));
  candidates.forEach(({ name }, at) => wins.get(name)?.push(first[at] as Literal));
  return new Map([...wins].map(([name, ways]) => [name, circuit.or(ways)]));
}
