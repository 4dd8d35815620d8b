import rule from '../../../rules/preemption/irqentry-exit-skipped.ts';
import { append } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const code = (text) => ({ 'arch/demo/kernel/irq.c': append(text) });
const handler = (body) => code(`void do_ipi(struct pt_regs *regs)\n{\nirqentry_enter(regs);\n${body}\n}`);
const definer = (body, mark = '') =>
  code(`#define DEFINE_VECTOR(name) ${mark} void name(struct pt_regs *regs) { irqentry_enter(regs); ${body} }`);
const BEGIN =
  'static void begin(struct pt_regs *regs) { irqentry_enter(regs); }\nvoid do_ipi(struct pt_regs *regs)\n{\nbegin(regs);';

testRule(rule, {
  valid: {
    'an exit behind a label': handler('if (spurious())\ngoto out;\nwork();\nout:\nirqentry_exit(regs, state);'),
    'a path that ends in a panic': handler('panic("stray");'),
    'the check alone': handler('irqentry_exit_cond_resched();'),
    'a helper that only enters': code(`${BEGIN}\nirqentry_exit(regs, state);\n}`),
    'a macro that defines handlers with both': definer('irqentry_exit(regs, state);'),
  },
  invalid: {
    'an early return': {
      files: handler('if (spurious())\nreturn; /* FAULT */\nirqentry_exit(regs, state);'),
      status: 'partial',
    },
    'an exit for user mode only': {
      files: handler('if (user_mode(regs))\nirqentry_exit(regs, state);'),
      findings: [{ function: 'do_ipi' }],
    },
    'the caller of a helper that only enters': code(`${BEGIN}\n} /* FAULT */`),
    'an exit in hard-IRQ context': handler(
      'irq_enter_rcu();\nirqentry_exit(regs, state); /* FAULT */\nirq_exit_rcu();',
    ),
    'a macro that defines handlers without it': definer('', '/* FAULT */'),
  },
});
