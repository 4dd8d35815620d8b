/** Builds an architecture with RT on although it does not select ARCH_SUPPORTS_RT. Nothing is written to the tree. */
import fs from 'node:fs';
import path from 'node:path';
import type { Tree } from '../tree/tree.ts';
import type { Workspace } from './workspace.ts';

const FORCE_RT = '\nconfig RT_READY_FORCE_RT\n\tdef_bool y\n\tselect ARCH_SUPPORTS_RT\n';

/**
 * What code can rely on only without RT. With it, `in_task()` and its kin read `current` (include/linux/preempt.h),
 * and kernel/softirq.c does not define `_local_bh_enable()`.
 */
const STAND_INS = `#include <linux/sched.h>
#include <linux/bottom_half.h>
#define _local_bh_enable() local_bh_enable()
`;
const NEEDS_STAND_IN =
  /error: .*(?:type .struct task_struct|\Wcurrent\W undeclared|identifier .current\W)|undefined (?:reference to|symbol:) ._?local_bh_enable\b/;
/** RT turns QUEUED_RWLOCKS off (kernel/Kconfig.locks), and a port can include its header all the same. */
const CLASHES_WITH_QRWLOCK = /qrwlock_types\.h:\d+:\d+: error: (?:conflicting types|typedef redefinition)/;
/** As make, GNU ld and LLD name them. */
const FAILED_OBJECT = /[\w-]+\.o(?=\] Error|: in function|:\(\w+\))/g;

/** A make variable that names a copy of Kconfig, because a file that sources the original fails on its `mainmenu`. */
export function forceRt(tree: Tree, { root }: Workspace): string {
  const file = path.join(root, 'Kconfig.forced');
  fs.writeFileSync(file, (tree.read('Kconfig') ?? '') + FORCE_RT);
  return `KBUILD_KCONFIG=${file}`;
}

/** Make variables that give the stand-ins to the objects of a build that failed for want of one. */
export function standInsFor(output: string, { root }: Workspace): string[] {
  if (CLASHES_WITH_QRWLOCK.test(output)) return ['KCPPFLAGS=-DCONFIG_QUEUED_RWLOCKS'];
  if (!NEEDS_STAND_IN.test(output)) return [];
  const file = path.join(root, 'stand-ins.h');
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== STAND_INS) fs.writeFileSync(file, STAND_INS);
  const flags = [...new Set(output.match(FAILED_OBJECT))].map((object) => `RT_READY_FLAGS_${object}=-include ${file}`);
  // `CFLAGS_x.o` on the command line would replace the flags that a Makefile gives the object.
  return flags.length > 0 ? ['CFLAGS_KERNEL=$(RT_READY_FLAGS_$(@F))', ...flags] : [];
}
