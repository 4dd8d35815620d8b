import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  splats_default
} from "./chunk-DCYXTQLR.js";

// src/boot/boot-rules.ts
var BUILD_RULE = {
  rule: "boot-build",
  what: "The RT kernel does not build",
  why: "Code that only builds without PREEMPT_RT goes unnoticed in most other configurations.",
  fix: "Fix the error; the kept config reproduces it."
};
var HANG_RULE = {
  rule: "boot-hang",
  what: "The kernel or a probe hung",
  why: "A kernel that stops making progress meets no deadline.",
  fix: "Read the console's last lines, and repeat the boot with the kept command line."
};
var PROBE_RULE = {
  rule: "boot-probe",
  what: "A probe found that the running kernel does not meet its requirement",
  why: "Each probe exercises one item of the RT checklist.",
  fix: "Follow the finding's own advice; docs/boots.md describes each probe."
};
var LATENCY_RULE = {
  rule: "boot-latency",
  what: "The change keeps a real-time task waiting for longer",
  why: "The longest section with interrupts or preemption off bounds the latency of every real-time task.",
  fix: "Shorten the section, or do its work with interrupts and preemption on."
};
var FEATURE_RULE = {
  rule: "boot-feature-lost",
  what: "An optional feature that the base had is gone from the running kernel",
  why: "RT works without high-resolution timers, lazy preemption or an NBCON console, but worse.",
  fix: "Restore the feature, or mute this finding with the reason."
};
var LOST_LATENCY_RULE = {
  rule: "boot-lost-latency",
  what: "A real machine's log says that a real-time task may have been late",
  why: "It is no splat, but the kernel prints it only after a delay that can exceed a deadline, or when it falls back to a slower way.",
  fix: "Follow the finding's own advice."
};
var BOOT_RULES = [
  ...splats_default.kinds,
  BUILD_RULE,
  HANG_RULE,
  PROBE_RULE,
  LATENCY_RULE,
  FEATURE_RULE,
  LOST_LATENCY_RULE
].map(({ rule, what, why, fix }) => ({
  id: rule,
  requirement: "boot",
  summary: what,
  page: `# ${rule}

${what}. ${why}

${fix}

Only a boot reports this: see docs/boots.md.
`
}));

export {
  BUILD_RULE,
  HANG_RULE,
  PROBE_RULE,
  LATENCY_RULE,
  FEATURE_RULE,
  LOST_LATENCY_RULE,
  BOOT_RULES
};
