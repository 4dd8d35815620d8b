import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  count
} from "./chunk-3IUI333M.js";
import {
  listSome
} from "./chunk-C2K2EEF6.js";
import {
  Resolutions,
  hasPrompt,
  isSwitch,
  loadRtSpace
} from "./chunk-IN6LDDCL.js";
import {
  answersOf,
  headerOf
} from "./chunk-NTCFPUPB.js";
import {
  kernelVersion
} from "./chunk-MGLWJNJ6.js";

// rules/latency-options.json
var latency_options_default = [
  {
    off: ["HIGH_RES_TIMERS"],
    source: "kernel/time/Kconfig",
    why: "timers expire only at the tick, up to 1/HZ late"
  },
  {
    on: ["KASAN", "KMSAN", "KCSAN", "KCOV", "GCOV_PROFILE_ALL"],
    source: "lib/Kconfig.debug",
    why: "the compiler instruments all kernel code"
  },
  {
    on: ["PROVE_LOCKING", "LOCK_STAT", "DEBUG_LOCK_ALLOC"],
    source: "lib/Kconfig.debug",
    why: "lockdep runs at every lock operation, with interrupts off"
  },
  {
    on: ["DEBUG_PREEMPT", "DEBUG_OBJECTS"],
    source: "lib/Kconfig.debug",
    why: "checks run in the hottest paths of the scheduler and the timers"
  },
  {
    on: ["DEBUG_KMEMLEAK", "SLUB_DEBUG_ON", "DEBUG_PAGEALLOC_ENABLE_DEFAULT"],
    source: "mm/Kconfig.debug",
    why: "every allocation is tracked or checked"
  },
  {
    on: ["IRQSOFF_TRACER", "PREEMPT_TRACER"],
    source: "kernel/trace/Kconfig",
    why: "a hook runs whenever interrupts or preemption are switched, even while nothing is traced"
  },
  {
    on: [
      "CPU_FREQ_DEFAULT_GOV_ONDEMAND",
      "CPU_FREQ_DEFAULT_GOV_CONSERVATIVE",
      "CPU_FREQ_DEFAULT_GOV_POWERSAVE",
      "CPU_FREQ_DEFAULT_GOV_SCHEDUTIL"
    ],
    source: "drivers/cpufreq/Kconfig",
    why: "a task can wake on a slowed CPU, unless the performance governor is chosen at run time"
  }
];

// src/verdict/config-advice.ts
var MAX_NAMED = 20;
function mismatches({ table }, { answers, asGiven }, origin) {
  const set = [...answers.options].filter(([, value]) => value !== "n").map(([symbol]) => symbol);
  const unknown = set.filter((symbol) => table.definitions(symbol).length === 0);
  const dropped = set.filter(
    (symbol) => symbol !== "PREEMPT_RT" && isSwitch(table, symbol) && !asGiven.has(symbol) && hasPrompt(table, symbol)
  );
  const list = (symbols, fate) => symbols.length > 0 ? [`${origin} sets ${count(symbols.length, "option")} that ${fate}: ${listSome(symbols, ", ", MAX_NAMED)}.`] : [];
  return [...list(unknown, "this tree does not define"), ...list(dropped, "Kconfig turns off again")];
}
function turningRtOn({ table, selectsRt }, resolutions, name) {
  const { asGiven, withRt, answers } = resolutions;
  if (asGiven === withRt) return [];
  const needs = [
    ...selectsRt ? [] : ["a tree that selects ARCH_SUPPORTS_RT"],
    "PREEMPT_RT=y",
    ...resolutions.needs()
  ];
  const drops = table.symbols().filter(
    (symbol) => isSwitch(table, symbol) && asGiven.has(symbol) && !withRt.has(symbol) && hasPrompt(table, symbol)
  );
  const state = answers.options.get("PREEMPT_RT") === "y" ? `${name} sets PREEMPT_RT, but Kconfig drops it` : `PREEMPT_RT is off in ${name}`;
  return [
    `${state}. It is judged with RT on, which needs ${needs.join(", ")} and drops ${listSome(drops, ", ", MAX_NAMED) || "no option"}.`
  ];
}
function latencyAdvice({ table }, { withRt }) {
  return latency_options_default.flatMap(({ on = [], off = [], why }) => {
    const harmful = [
      ...on.filter((symbol) => withRt.has(symbol)).map((symbol) => `${symbol}=y`),
      ...off.filter((symbol) => isSwitch(table, symbol) && !withRt.has(symbol)).map((symbol) => `${symbol}=n`)
    ];
    return harmful.length > 0 ? [`Latency suffers from ${harmful.join(", ")}: ${why}.`] : [];
  });
}
function configAdvice(tree, configs = {}, isScan = false) {
  return Object.entries(configs).flatMap(([arch, config]) => {
    const space = loadRtSpace(tree, arch);
    const resolutions = new Resolutions(space.rt, answersOf(tree, config));
    const name = config.files.join(" + ");
    const version = headerOf(config.text)?.version;
    const origin = version && version !== kernelVersion(tree) ? `${name}, made for Linux ${version},` : name;
    return [
      ...mismatches(space, resolutions, origin),
      ...turningRtOn(space, resolutions, name),
      ...isScan ? latencyAdvice(space, resolutions) : []
    ];
  });
}

export {
  configAdvice
};
