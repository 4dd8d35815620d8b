import rule from '../../../rules/rt-selectable/rt-narrowed.ts';
import { replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KCONFIG = 'arch/demo/Kconfig';
const supportIf = (condition) => ({ [KCONFIG]: replace('select ARCH_SUPPORTS_RT', `$& if ${condition}`) });

testRule(rule, {
  valid: {
    'a condition that always holds': supportIf('MMU'),
    'an architecture without RT': { [KCONFIG]: without('ARCH_SUPPORTS_RT') },
    'a shipped defconfig that can have RT': { files: {}, config: { ships: { demo: ['defconfig'] } } },
  },
  invalid: {
    'each option that rules RT out': {
      files: supportIf('!KVM && DEMO_BOARD # FAULT'),
      findings: [
        { configuration: ['KVM=y'], confidence: 'advice' },
        { configuration: ['DEMO_BOARD=n'], confidence: 'advice' },
      ],
    },
    'options that do so together': {
      files: supportIf('SMP || DEMO_BOARD'),
      findings: [{ message: /with SMP=n and DEMO_BOARD=n/ }],
    },
    'the loss of SMP': { files: supportIf('!SMP'), findings: [{ key: 'SMP=y', confidence: 'likely' }] },
    'SMP that depends on !PREEMPT_RT': {
      files: { [KCONFIG]: replace('"More than one CPU"', '$&\n\tdepends on !PREEMPT_RT') },
      findings: [{ key: 'SMP=y' }],
    },
    'the loss of a shipped defconfig': {
      files: supportIf('DEMO_BOARD'),
      config: { ships: { demo: ['defconfig'] } },
      findings: [{ confidence: 'certain', message: /configs\/defconfig/ }, { confidence: 'advice' }],
    },
  },
});
