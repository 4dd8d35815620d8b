import rule from '../../../rules/softirq-stack/softirq-stack-on-rt.ts';
import { append, replace } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const IRQ = 'arch/demo/kernel/irq.c';
const GUARD = '#ifdef CONFIG_SOFTIRQ_ON_OWN_STACK';
const guarded = (guard) => ({ [IRQ]: replace(GUARD, guard) });
const hook = (body) => `void do_softirq_own_stack(void)\n{\n${body}\n}`;
const instead = (code) => ({ [IRQ]: replace(/#ifdef CONFIG_SOFTIRQ_ON_OWN_STACK[^]*/, `${code}\n`) });
const SWITCH = 'call_on_irq_stack(__do_softirq);';
const inHook = (findings) => [{ function: 'do_softirq_own_stack', ...findings }];

testRule(rule, {
  valid: {
    'a test for RT itself': guarded('#ifndef CONFIG_PREEMPT_RT'),
    'a guard in the Makefile': {
      files: {
        ...instead(''),
        'arch/demo/kernel/softirq.c': hook(SWITCH),
        'arch/demo/kernel/Makefile': append('obj-$(CONFIG_SOFTIRQ_ON_OWN_STACK) += softirq.o'),
      },
      status: 'met',
    },
    'a fallback that stays on its stack': instead(
      `${GUARD}\n${hook(SWITCH)}\n#else\n${hook('__do_softirq();')}\n#endif`,
    ),
    'a test in the hook': instead(hook(`if (IS_ENABLED(CONFIG_PREEMPT_RT))\n__do_softirq();\nelse\n${SWITCH}`)),
    'a helper that only the guarded hook uses': instead(
      `static inline void go(void)\n{\n${SWITCH}\n}\n${GUARD}\n${hook('go();')}\n#endif`,
    ),
    'no softirq stack': { files: instead(''), status: 'not-applicable' },
  },
  invalid: {
    'no guard': {
      files: instead(hook(SWITCH)),
      status: 'unmet',
      findings: inHook({ patch: { replacement: `${GUARD}\n${hook(SWITCH)}\n#endif` } }),
    },
    'the HAVE_ symbol': {
      files: guarded('#ifdef CONFIG_HAVE_SOFTIRQ_ON_OWN_STACK'),
      findings: inHook({ impact: 'unmet' }),
    },
    'a test for PREEMPT': { files: guarded('#ifndef CONFIG_PREEMPT'), findings: inHook({ impact: 'unmet' }) },
    'a guard that a board widens': {
      files: guarded('#if defined(CONFIG_SOFTIRQ_ON_OWN_STACK) || defined(CONFIG_DEMO_BOARD)'),
      findings: inHook({ impact: 'partial', configuration: ['DEMO_BOARD=y'] }),
    },
    'a guard that only a broken option keeps false': {
      files: {
        ...guarded('#ifdef CONFIG_STACKS'),
        'arch/demo/Kconfig': append('config STACKS\n\tbool "s"\n\tdepends on BROKEN'),
      },
      findings: inHook({ confidence: 'likely', impact: 'none' }),
    },
    'a macro': { 'arch/demo/include/asm/softirq_stack.h': `#define do_softirq_own_stack() ${SWITCH} /* FAULT */\n` },
    'inline assembly': {
      files: instead(hook('asm volatile("mov sp, %0" : : "r" (stack));\n__do_softirq();')),
      findings: inHook({}),
    },
    'an assembly routine': {
      files: {
        'arch/demo/kernel/entry.S': append(
          'SYM_FUNC_START(do_softirq_own_stack)\n\tret\nSYM_FUNC_END(do_softirq_own_stack)',
        ),
      },
      findings: inHook({}),
    },
    'a switch under another name': instead(`void leave_irq(void)\n{\n${SWITCH} /* FAULT */\n}`),
    'a select of the symbol that RT turns off': {
      files: { 'arch/demo/Kconfig': replace('select HAVE_SOFTIRQ_ON_OWN_STACK', '$&\n\tselect SOFTIRQ_ON_OWN_STACK') },
      findings: inHook({ fix: /nothing may select it/, trace: [{ file: 'arch/demo/Kconfig' }] }),
    },
  },
});
