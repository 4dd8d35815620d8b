import rule from '../../../rules/exception-handlers/sleep-before-irqs-on.ts';
import { append } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const handler = (body, before = '') => ({
  'arch/demo/kernel/traps.c': append(
    `${before}\nvoid do_new(struct pt_regs *regs)\n{\nirqentry_enter(regs);\n${body}\n}`,
  ),
});

testRule(rule, {
  valid: {
    'a lock behind the enable': handler('local_irq_enable();\nspin_lock(&lock);'),
    'a raw lock': handler('raw_spin_lock(&lock);\nraw_spin_unlock(&lock);'),
    'an interrupt handler': handler('irq_enter_rcu();\nspin_lock(&lock);\nirq_exit_rcu();'),
    'what follows a fixup, which user mode has none of': handler('if (fixup_exception(regs))\nkfree(regs);'),
  },
  invalid: {
    'only a note where the handler is reported for its signal': {
      files: handler('spin_lock(&lock);\nforce_sig(SIGILL);'),
      findings: [{ confidence: 'advice' }],
    },
    'a lock ahead of the enable': {
      files: handler('spin_lock(&lock); /* FAULT */\nspin_unlock(&lock);\nlocal_irq_enable();'),
      status: 'partial',
    },
    'an allocation, once however often it is reached': handler(
      'note(); /* FAULT */\nnote();',
      'static void note(void) { kmalloc(8, GFP_ATOMIC); }',
    ),
  },
});
