import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/schema/baseline.ts
var BASELINE_VERSION = 1;

export {
  BASELINE_VERSION
};
