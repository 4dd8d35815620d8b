import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/schema/requirements.ts
var PORTING_GUIDE = "https://docs.kernel.org/core-api/real-time/architecture-porting.html";
var REQUIREMENTS = [
  { id: "forced-irq-threading", title: "Forced threaded interrupts", required: true },
  { id: "preemption", title: "Kernel preemption", required: true },
  { id: "posix-cpu-timers", title: "POSIX CPU timers and KVM", required: true },
  { id: "softirq-stack", title: "Softirq stack", required: true },
  { id: "kernel-fpu", title: "Kernel-mode FPU and SIMD", required: true },
  { id: "exception-handlers", title: "Exception handlers", required: true },
  { id: "timers", title: "High-resolution timers", required: false },
  { id: "lazy-preemption", title: "Lazy preemption", required: false },
  { id: "nbcon", title: "NBCON serial console", required: false }
];
var REQUIREMENT_IDS = [
  ...REQUIREMENTS.map(({ id }) => id),
  "atomic-context",
  "rt-selectable",
  "boot"
];

export {
  PORTING_GUIDE,
  REQUIREMENTS,
  REQUIREMENT_IDS
};
