import rule from '../../../rules/lazy-preemption/lazy-flag-ignored.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const BOTH = '_TIF_NEED_RESCHED | _TIF_NEED_RESCHED_LAZY';
const work = (test) => append(`void work(unsigned long flags)\n{\nif (flags & (${test}\nschedule();\n}`);
const ownEntry = (mask, test) => ({
  'arch/demo/Kconfig': without('select GENERIC_ENTRY'),
  'arch/demo/include/asm/thread_info.h': append(
    `#define _TIF_RESCHED (${BOTH})\n#define _TIF_WORK_MASK (_TIF_SIGPENDING | ${mask}`,
  ),
  'arch/demo/kernel/traps.c': work(test),
});

testRule(rule, {
  valid: {
    'a mask and a test': { files: ownEntry(`${BOTH})`, `${BOTH}))`), status: 'met' },
    'both through a mask of the two flags': ownEntry('_TIF_RESCHED)', '_TIF_RESCHED))'),
    'a test in assembly': {
      ...ownEntry(`${BOTH})`, '0))'),
      'arch/demo/kernel/entry.S': append('\ttst r0, #_TIF_NEED_RESCHED_LAZY'),
    },
    'generic entry in a kernel without the feature': {
      'kernel/Kconfig.preempt': replace('ARCH_HAS_PREEMPT_LAZY', 'UNUSED'),
      'kernel/entry/common.c': work('_TIF_NEED_RESCHED))'),
    },
  },
  invalid: {
    'a mask without the flag': { files: ownEntry('_TIF_NEED_RESCHED) /* FAULT */', `${BOTH}))`), status: 'unmet' },
    'a flag that only the mask holds': ownEntry(`${BOTH})`, '_TIF_NEED_RESCHED)) /* FAULT */'),
    'a test in a comment': {
      ...ownEntry(`${BOTH})`, '_TIF_NEED_RESCHED)) /* FAULT */'),
      'arch/demo/kernel/entry.S': append('/* _TIF_NEED_RESCHED_LAZY */'),
    },
    'generic entry that forgets it': { 'kernel/entry/common.c': work('_TIF_NEED_RESCHED)) /* FAULT */') },
  },
});
