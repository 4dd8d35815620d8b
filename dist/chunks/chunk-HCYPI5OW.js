import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// package.json
var version = "1.0.0";
var description = "Tells a Linux change whether it breaks PREEMPT_RT, and an architecture what it still lacks";

export {
  version,
  description
};
