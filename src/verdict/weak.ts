/** A weak fault has a path, and a named reason to doubt it. It is shown where a change brings it, and otherwise counted. */
import type { Diff } from './diff.ts';
import { compareFaults } from './matching.ts';
import { count } from './outcome.ts';
import type { Sighting } from './sighting.ts';

export const isWeak = ({ confidence }: Sighting): boolean => confidence === 'weak';

type Comparison = ReturnType<typeof compareFaults>;

/** A weak fault at the base never excuses a surer one at head. */
function compareByConfidence(diff: Diff, base: readonly Sighting[], head: readonly Sighting[]): Comparison {
  const isSure = (sighting: Sighting): boolean => !isWeak(sighting);
  const sure = compareFaults(diff, base.filter(isSure), head.filter(isSure));
  if (!head.some(isWeak)) return sure;
  const weak = compareFaults(diff, [...base.filter(isWeak), ...sure.fixed], head.filter(isWeak));
  return { ...sure, new: [...sure.new, ...weak.new], fixed: weak.fixed.filter(isSure) };
}

/**
 * A change that calls a slot in a new context can make every callback in it suspect. One of the weak ones that it does
 * not touch shows that, and none is needed beside a surer one.
 */
function withOneForEachContext(diff: Diff, added: readonly Sighting[]): Sighting[] {
  const startOf = ({ trace: [first] = [] }: Sighting): string => `${first?.file}:${first?.line}`;
  const isBystander = (sighting: Sighting): boolean =>
    isWeak(sighting) &&
    sighting.unsureCallback !== undefined &&
    ![sighting.unsureCallback.file, sighting.at.file].some((file) => diff.touches('head', file)) &&
    diff.touches('head', sighting.trace?.[0]?.file ?? '');
  const shown = new Set(added.filter((sighting) => !isBystander(sighting)).map(startOf));
  return added.filter((sighting) => {
    if (isBystander(sighting) && shown.has(startOf(sighting))) return false;
    shown.add(startOf(sighting));
    return true;
  });
}

/**
 * Where a callback sleeps already and its context is unsure, one more sleep changes nothing: either the base is broken
 * in the same way, or neither is.
 */
export function compareWithWeak(diff: Diff, base: readonly Sighting[], head: readonly Sighting[]): Comparison {
  const compared = compareByConfidence(diff, base, head);
  const callbacksOf = (some: readonly Sighting[]): Set<string> =>
    new Set(some.flatMap(({ unsureCallback: one }) => (one ? `${diff.headPath(one.file)} ${one.name}` : [])));
  const [any, surely] = [callbacksOf(base), callbacksOf(base.filter((sighting) => !isWeak(sighting)))];
  const isKnown = (sighting: Sighting): boolean => {
    const { unsureCallback: one } = sighting;
    return one !== undefined && (isWeak(sighting) ? any : surely).has(`${one.file} ${one.name}`);
  };
  return {
    ...compared,
    new: withOneForEachContext(
      diff,
      compared.new.filter((sighting) => !isKnown(sighting)),
    ),
    existing: [...compared.existing, ...compared.new.filter((sighting) => isKnown(sighting) && !isWeak(sighting))],
  };
}

export function weakNote(hidden: readonly Sighting[]): string[] {
  const places = new Set(hidden.map(({ rule, at, key }) => `${rule} ${at.file}:${at.line} ${key}`));
  if (places.size === 0) return [];
  return [
    `Not listed: ${count(places.size, 'weak finding')}, on paths that few runs take or none. "--weak" lists them.`,
  ];
}
