import rule from '../../../rules/exception-handlers/signal-from-breakpoint-callback.ts';
import { append } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const callback = (body, passed = 'hit') => ({
  'arch/demo/kernel/traps.c': append(
    `static void hit(struct perf_event *bp)\n{\n${body}\n}\nvoid set(void) { register_user_hw_breakpoint(&attr, ${passed}, NULL, current); }`,
  ),
});

testRule(rule, {
  valid: {
    'a callback that only records the hit': callback('current->thread.hit = 1;'),
    'a function that is not the callback': callback('force_sig(SIGTRAP);', 'NULL'),
  },
  invalid: {
    'a signal through a helper': { files: callback('trap_signal(0, SIGTRAP, 0); /* FAULT */'), status: 'partial' },
  },
});
