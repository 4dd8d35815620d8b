/** One attempt at pairing: two values pair when their keys are equal and `accepts` agrees. */
export interface Pass<Old, New> {
  oldKey(value: Old): unknown[];
  newKey(value: New): unknown[];
  accepts?(old: Old, value: New): boolean;
}

export function groupBy<T>(values: Iterable<T>, keyOf: (value: T) => unknown[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = JSON.stringify(keyOf(value));
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

/** Pairs values one to one, from new to old. Each pass sees only what the stricter ones before it left over. */
export function pairUp<Old, New>(olds: readonly Old[], news: readonly New[], passes: Pass<Old, New>[]): Map<New, Old> {
  const pairs = new Map<New, Old>();
  const free = new Set(olds);
  for (const { oldKey, newKey, accepts } of passes) {
    const groups = groupBy(free, oldKey);
    for (const value of news) {
      if (pairs.has(value)) continue;
      const old = groups
        .get(JSON.stringify(newKey(value)))
        ?.find((candidate) => free.has(candidate) && (accepts?.(candidate, value) ?? true));
      if (old === undefined) continue;
      pairs.set(value, old);
      free.delete(old);
    }
  }
  return pairs;
}
