import rule from '../../../rules/posix-cpu-timers/missing-timer-task-work.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KCONFIG = 'arch/demo/Kconfig';
const TIME = 'kernel/time/Kconfig';
const SELECT = 'select HAVE_POSIX_CPU_TIMERS_TASK_WORK';

testRule(rule, {
  valid: {
    'RT only where the select applies': {
      files: {
        [KCONFIG]: [
          replace(SELECT, '$& if !KVM'),
          replace('select ARCH_SUPPORTS_RT', '$& if HAVE_POSIX_CPU_TIMERS_TASK_WORK'),
        ],
      },
      status: 'met',
    },
    'a select only with POSIX timers': {
      [KCONFIG]: replace(SELECT, '$& if POSIX_TIMERS'),
      [TIME]: append('config POSIX_TIMERS\n\tbool "Timers"'),
    },
  },
  invalid: {
    'no select': {
      files: { [KCONFIG]: without(SELECT) },
      status: 'unmet',
      findings: [{ confidence: 'certain', patch: { file: KCONFIG } }],
    },
    'a select only without KVM': {
      files: { [KCONFIG]: replace(SELECT, '$& if !KVM # FAULT') },
      status: 'partial',
      findings: [{ configuration: ['KVM=y'] }],
    },
    'generic code that no longer follows the select': {
      files: { [TIME]: replace('def_bool HAVE_POSIX_CPU_TIMERS_TASK_WORK', '$& && SMP') },
      findings: [{ file: TIME, configuration: ['SMP=n'] }],
    },
  },
});
