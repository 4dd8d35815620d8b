import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/run/workers/engine.ts
import v8 from "node:v8";
import vm from "node:vm";
var OPTIMISE_LATE = process.versions.node.startsWith("20.") ? ["--interrupt-budget=700000"] : ["--invocation-count-for-maglev=2000", "--invocation-count-for-turbofan=30000"];
var HEAP_GROWTH = 200;
function collectGarbage() {
  const collect = vm.runInNewContext("globalThis.gc");
  if (!collect) return;
  v8.setFlagsFromString("--compact-on-every-full-gc");
  collect();
  v8.setFlagsFromString("--no-compact-on-every-full-gc");
}
var heapLimit = () => v8.getHeapStatistics().heap_size_limit;
function tuneEngine() {
  for (const flag of [...OPTIMISE_LATE, `--heap-growing-percent=${HEAP_GROWTH}`, "--expose-gc"])
    v8.setFlagsFromString(flag);
}

export {
  collectGarbage,
  heapLimit,
  tuneEngine
};
