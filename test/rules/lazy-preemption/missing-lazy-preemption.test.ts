import rule from '../../../rules/lazy-preemption/missing-lazy-preemption.ts';
import { replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KCONFIG = 'arch/demo/Kconfig';
const PREEMPT = 'kernel/Kconfig.preempt';
const FLAGS = 'arch/demo/include/asm/thread_info.h';
const spelled = (name) => ({
  [KCONFIG]: replace('ARCH_HAS_PREEMPT_LAZY', name),
  [PREEMPT]: replace('ARCH_HAS_PREEMPT_LAZY', name),
});

testRule(rule, {
  valid: {
    'the older queue': { files: spelled('HAVE_PREEMPT_LAZY'), status: 'met' },
    'the PREEMPT_AUTO queue': {
      files: { ...spelled('HAVE_PREEMPT_AUTO'), [FLAGS]: replace(/TIF_NEED_RESCHED_LAZY/g, 'TIF_ARCH_RESCHED_LAZY') },
      status: 'met',
    },
    'a kernel without the feature': {
      files: { [PREEMPT]: replace('ARCH_HAS_PREEMPT_LAZY', 'UNUSED') },
      status: 'unmet',
      why: /has no lazy preemption/,
    },
  },
  invalid: {
    'a flag without the select': {
      files: { [KCONFIG]: without('PREEMPT_LAZY') },
      status: 'unmet',
      findings: [{ confidence: 'advice', patch: { file: KCONFIG } }],
    },
    'neither flag nor select': {
      files: { [KCONFIG]: without('PREEMPT_LAZY'), [FLAGS]: replace(/.*LAZY.*\n/g, '') },
      findings: [{ fix: /^Define TIF_NEED_RESCHED_LAZY/, patch: undefined }],
    },
    'a conditional select': {
      files: { [KCONFIG]: replace('ARCH_HAS_PREEMPT_LAZY', '$& if SMP # FAULT') },
      status: 'partial',
    },
  },
});
