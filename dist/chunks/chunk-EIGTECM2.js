import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BOOT_RULES
} from "./chunk-NHWILFG6.js";
import {
  GATE_RULE
} from "./chunk-GIDGS5ES.js";
import {
  didYouMean
} from "./chunk-SBIXNYIX.js";
import {
  RULES
} from "./chunk-ZOAHFEHX.js";
import {
  QUEUE_RULE
} from "./chunk-SMYUP54D.js";
import {
  UNREADABLE_RULE
} from "./chunk-F6GWKUFA.js";
import {
  LOSS_RULE
} from "./chunk-22PJT3XH.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/verdict/rt-config-loss.md
var rt_config_loss_default = "# rt-config-loss\n\nA configuration that runs RT loses an option, or RT itself. Kconfig drops what it does not allow without a warning.\n\nEach such configuration is resolved at base and at head, as `make olddefconfig` would. They are the one given with\n`--kernel-config`; or else the defconfigs under `ships`, and any defconfig that sets `CONFIG_PREEMPT_RT=y`.\n\n| What | Severity |\n| --- | --- |\n| An option is lost with RT and kept without, as after `depends on !PREEMPT_RT` | Error |\n| The file sets `PREEMPT_RT` and does not get it, as without `EXPERT`; a scan reports this too | Error |\n| The file no longer sets `PREEMPT_RT` | Error |\n| The file sets an option that Kconfig now drops, with or without RT | Warning |\n| A Makefile now leaves out objects with RT | Warning |\n\nMake the code work on RT. If the product can do without the option, take it out of the configuration.\n\n## Limits\n\nOptions without a prompt are not compared: turning such a helper off is how code adapts to RT. With an empty list under\n`ships`, only the architecture's main defconfig counts. A fragment is resolved only when `--kernel-config` names it.\n";

// src/verdict/rt-gate.md
var rt_gate_default = "# rt-gate\n\nA change makes an architecture select `ARCH_SUPPORTS_RT` while a required item of the checklist is still open.\n\nThat select lets users choose `PREEMPT_RT`, and the kernel then relies on all six required items. Each one that is\n`unmet` is an error, and each one that is `partial` or `unknown` is a warning, filed under the item's id. Each\n`atomic-context` fault that [blocks](../../docs/reports.md#readiness) the architecture is an error too.\n\nComplete the items first. `rt-ready scan --arch NAME` lists them, and shows where a ported architecture meets each.\n\n## Wrong\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n	select HAVE_SOFTIRQ_ON_OWN_STACK\n	select IRQ_FORCED_THREADING\n```\n\n## Right\n\n```kconfig arch/demo/Kconfig\nconfig DEMO\n	def_bool y\n	select ARCH_SUPPORTS_RT\n	select GENERIC_ENTRY\n	select HAVE_POSIX_CPU_TIMERS_TASK_WORK\n	select HAVE_SOFTIRQ_ON_OWN_STACK\n	select IRQ_FORCED_THREADING\n```\n\n## Limits\n\nOnly `check` applies the gate, and only to the change that adds the select. From then on the architecture declares RT,\nand its faults are errors under their own rules.\n";

// src/verdict/rt-patch-conflict.md
var rt_patch_conflict_default = "# rt-patch-conflict\n\nA change stops the RT queue from applying. The queue is the patch or quilt series named by `--rt-patch`, or by\n`rt-patch` in the config file.\n\nThe RT kernel is the tree with that queue on top, so after the change it cannot be built. The finding names the patch\nand the hunk. Refresh that patch along with the change.\n\n## Limits\n\nA queue that does not apply to the base either is no fault of the change: the run stops with exit status 2.\n";

// src/verdict/unreadable-code.md
var unreadable_code_default = "# unreadable-code\n\nKernel code could not be read, so a fault in it would go unseen. The run ends with exit status 2, unless another finding\nfails it.\n\n| What | Severity |\n| --- | --- |\n| A changed function that does not parse | Error |\n| The same, if it did not parse at the base either | Warning |\n| An unchanged function that stops parsing in a changed file | Warning |\n| A changed file that holds NUL bytes, such as UTF-16 without a byte order mark | Error |\n| A source file or folder that is a link to outside the tree: changed, or met by a scan | Error |\n| A submodule that the build enters, and that the change adds or moves to another commit | Error |\n\nMostly the compiler would refuse the code too: look for a missing brace or an unclosed comment. Put a linked file into\nthe tree. If the code is right, check it by hand and [mute](../../docs/configuration.md#mutes) this rule for it.\n\n## Limits\n\nA scan lists the functions that it could not parse under `coverage`, counts them in its verdict line, and does not fail\non them. Rust is not read at all: a check lists the changed Rust files as not checked.\n";

// src/run/commands/catalogue.ts
var CATALOGUE = [
  ...RULES,
  {
    id: GATE_RULE,
    requirement: "each required item",
    summary: "An architecture begins to select ARCH_SUPPORTS_RT while a required item is open",
    page: rt_gate_default
  },
  {
    id: QUEUE_RULE,
    requirement: "rt-selectable",
    summary: "A change stops the RT queue from applying",
    page: rt_patch_conflict_default
  },
  {
    id: LOSS_RULE,
    requirement: "rt-selectable",
    summary: "A configuration that runs RT loses an option, or RT itself",
    page: rt_config_loss_default
  },
  {
    id: UNREADABLE_RULE,
    requirement: "atomic-context",
    summary: "Kernel code could not be read, so it was not checked",
    page: unreadable_code_default
  },
  ...BOOT_RULES
];
function explain(name) {
  const wanted = name.trim().toLowerCase();
  const named = CATALOGUE.filter(({ id }) => id === wanted);
  const rules = named.length > 0 ? named : CATALOGUE.filter(({ requirement }) => requirement === wanted);
  if (rules.length > 0) return rules.map(({ page }) => page).join("\n");
  const hint = didYouMean(
    wanted,
    CATALOGUE.map(({ id }) => id)
  );
  throw new UserError(`There is no rule "${name}".${hint} "rt-ready explain" lists them all.`);
}

export {
  CATALOGUE,
  explain
};
