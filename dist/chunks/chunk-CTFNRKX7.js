import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/run/engine.ts
import v8 from "node:v8";
var FLAGS = ["--no-wasm-dynamic-tiering", "--no-wasm-tier-up", "--no-turbo-inlining", "--heap-growing-percent=40"];
function tuneEngine() {
  for (const flag of FLAGS) v8.setFlagsFromString(flag);
}

export {
  tuneEngine
};
