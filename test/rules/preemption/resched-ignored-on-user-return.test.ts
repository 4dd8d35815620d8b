import rule from '../../../rules/preemption/resched-ignored-on-user-return.ts';
import { append } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const HEADER = 'arch/demo/include/asm/thread_info.h';
const WITHOUT = '#define _TIF_WORK_MASK (_TIF_SIGPENDING | _TIF_NOTIFY_RESUME)';
const inC = (body) => ({ 'arch/demo/kernel/irq.c': append(`void leave(unsigned long flags)\n{\n${body}\n}`) });
const masked = (mask, body = 'if (flags & _TIF_WORK_MASK) work();') => ({ [HEADER]: append(mask), ...inC(body) });
const SIGNALS = 'if (flags & _TIF_SIGPENDING) do_signal();';

testRule(rule, {
  valid: {
    'the flag through another mask': masked(
      '#define _TIF_SCHED _TIF_NEED_RESCHED\n#define _TIF_WORK_MASK (_TIF_SCHED | _TIF_SIGPENDING)',
    ),
    'a flag that is tested beside the mask': masked(
      WITHOUT,
      'if (flags & (_TIF_WORK_MASK | _TIF_NEED_RESCHED)) work();',
    ),
    'a flag that is tested first': masked(
      WITHOUT,
      'if (flags & _TIF_NEED_RESCHED) schedule();\nif (flags & _TIF_WORK_MASK) work();',
    ),
    'a mask that nothing tests': masked(WITHOUT, ''),
    'a loop that schedules': inC(`if (flags & _TIF_NEED_RESCHED) schedule();\n${SIGNALS}`),
    'assembly that schedules': { ...inC(SIGNALS), 'arch/demo/kernel/entry.S': append('resched: call schedule') },
  },
  invalid: {
    'a mask that C tests': {
      files: masked(WITHOUT),
      findings: [{ file: HEADER, patch: { replacement: WITHOUT.replace('(', '(_TIF_NEED_RESCHED | ') } }],
      status: 'unmet',
    },
    'a mask that assembly tests': {
      [HEADER]: append(`${WITHOUT} /* FAULT */`),
      'arch/demo/kernel/entry.S': append('leave: andi t0, t0, _TIF_WORK_MASK'),
    },
    'a loop that never schedules': inC(`${SIGNALS} /* FAULT */`),
  },
});
