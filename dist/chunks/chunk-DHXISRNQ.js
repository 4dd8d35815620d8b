import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/verdict/pairing.ts
function groupBy(values, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values) {
    const key = JSON.stringify(keyOf(value));
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}
function pairUp(olds, news, passes) {
  const pairs = /* @__PURE__ */ new Map();
  const free = new Set(olds);
  for (const { oldKey, newKey, accepts } of passes) {
    const groups = groupBy(free, oldKey);
    for (const value of news) {
      if (pairs.has(value)) continue;
      const old = groups.get(JSON.stringify(newKey(value)))?.find((candidate) => free.has(candidate) && (accepts?.(candidate, value) ?? true));
      if (old === void 0) continue;
      pairs.set(value, old);
      free.delete(old);
    }
  }
  return pairs;
}

export {
  groupBy,
  pairUp
};
