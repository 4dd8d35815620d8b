import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/schema/report.ts
var SCHEMA_VERSION = 1;

export {
  SCHEMA_VERSION
};
