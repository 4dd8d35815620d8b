import rule from '../../../rules/timers/no-high-res-timers.ts';
import { replace } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const selecting = (tail) => ({
  'arch/demo/Kconfig': replace('\tselect DEMO_TIMER\n', `$&\tselect LEGACY_TIMER_TICK${tail}\n`),
});

testRule(rule, {
  valid: { 'a legacy tick without RT': selecting(' if !PREEMPT_RT') },
  invalid: {
    'a legacy tick everywhere': { files: selecting(''), findings: [{ at: 'arch/demo/Kconfig:7' }], status: 'unmet' },
    'a legacy tick on one board': {
      files: selecting(' if DEMO_BOARD'),
      findings: [{ configuration: ['DEMO_BOARD=y'] }],
      status: 'partial',
    },
    'a dependency that RT cannot meet': {
      files: { 'kernel/time/Kconfig': replace('depends on GENERIC_CLOCKEVENTS', '$& && UNDEFINED') },
      findings: [{ key: 'unselectable' }],
      status: 'unmet',
    },
  },
});
