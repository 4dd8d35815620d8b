import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/schema/config.ts
var DEFAULT_CONFIG = { ships: {}, severities: {}, mutes: [], primitives: {}, ports: {} };

export {
  DEFAULT_CONFIG
};
