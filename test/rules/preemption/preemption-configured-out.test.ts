import rule from '../../../rules/preemption/preemption-configured-out.ts';
import { replace } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KCONFIG = 'arch/demo/Kconfig';
const select = (line) => replace('\tselect ARCH_SUPPORTS_RT', `\t${line}\n$&`);

testRule(rule, {
  valid: {
    'a comment': { [KCONFIG]: select('# select ARCH_NO_PREEMPT') },
    'CPUs without preemption that get no RT': {
      [KCONFIG]: [
        select('select ARCH_NO_PREEMPT if !SMP'),
        replace('select ARCH_SUPPORTS_RT', '$& if !ARCH_NO_PREEMPT'),
      ],
    },
  },
  invalid: {
    'the select': { files: { [KCONFIG]: select('select ARCH_NO_PREEMPT # FAULT') }, status: 'unmet' },
    "a board's select": {
      files: { [KCONFIG]: replace('"The evaluation board"', '$&\n\tselect ARCH_NO_PREEMPT # FAULT') },
      findings: [{ impact: 'partial', configuration: ['DEMO_BOARD=y'] }],
    },
    'PREEMPT_RT without PREEMPTION': {
      files: { 'kernel/Kconfig.preempt': replace(/(ARCH_SUPPORTS_RT\n)\tselect PREEMPTION\n/, '$1') },
      findings: [{ file: 'kernel/Kconfig.preempt', impact: 'unmet', message: /lacks PREEMPTION/ }],
    },
  },
});
