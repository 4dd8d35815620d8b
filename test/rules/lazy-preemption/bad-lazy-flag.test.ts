import rule from '../../../rules/lazy-preemption/bad-lazy-flag.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const FLAGS = 'arch/demo/include/asm/thread_info.h';
const bit = (value) => ({ [FLAGS]: replace(/(#define TIF_NEED_RESCHED_LAZY)\s+2/, `$1 ${value}`) });
const noFlag = { [FLAGS]: replace(/.*LAZY.*\n/g, '') };
const generic = (request) => ({
  [FLAGS]: `${request}\n#include <asm-generic/thread_info_tif.h>\n`,
  'include/asm-generic/thread_info_tif.h':
    '#define TIF_NEED_RESCHED 4\n#ifdef HAVE_TIF_NEED_RESCHED_LAZY\n# define TIF_NEED_RESCHED_LAZY 5\n#endif\n',
});

testRule(rule, {
  valid: {
    'the generic flag': { files: generic('#define HAVE_TIF_NEED_RESCHED_LAZY'), status: 'met' },
    'a bit that another flag has only without RT': {
      [FLAGS]: append('#ifndef CONFIG_PREEMPT_RT\n#define TIF_OLD 2\n#endif'),
    },
    'a second name for the flag': { [FLAGS]: append('#define TIF_LAZY TIF_NEED_RESCHED_LAZY') },
    'no flag and no claim': { ...noFlag, 'arch/demo/Kconfig': without('PREEMPT_LAZY') },
  },
  invalid: {
    'no flag': { files: noFlag, status: 'unmet', findings: [{ file: 'arch/demo/Kconfig', trace: [{ file: FLAGS }] }] },
    'no flag, in a kernel without the feature': {
      files: { ...noFlag, 'kernel/Kconfig.preempt': replace('ARCH_HAS_PREEMPT_LAZY', 'UNUSED') },
      findings: [{ key: 'undefined' }],
    },
    'a generic flag that is not asked for': { files: generic(''), findings: [{ key: 'undefined' }] },
    'a generic flag under an option': {
      files: generic('#ifdef CONFIG_SMP\n#define HAVE_TIF_NEED_RESCHED_LAZY\n#endif'),
      findings: [{ impact: 'partial', configuration: ['SMP=n'] }],
    },
    'a shared bit': { files: bit('3 /* FAULT */'), findings: [{ message: /bit 3 with TIF_NOTIFY_RESUME/ }] },
    'an alias of the eager flag': bit('TIF_NEED_RESCHED /* FAULT */'),
    'a far bit': { files: bit('20 /* FAULT */'), status: 'met', findings: [{ confidence: 'advice' }] },
    'a mask of the wrong flag': {
      [FLAGS]: replace('(1 << TIF_NEED_RESCHED_LAZY)', '(1 << TIF_NEED_RESCHED) /* FAULT */'),
    },
  },
});
