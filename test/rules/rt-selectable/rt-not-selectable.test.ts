import rule from '../../../rules/rt-selectable/rt-not-selectable.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KCONFIG = 'arch/demo/Kconfig';
const PREEMPT = 'kernel/Kconfig.preempt';
const supportIf = (condition) => ({ [KCONFIG]: replace('select ARCH_SUPPORTS_RT', `$& if ${condition}`) });
const because = (files, message) => ({ files, findings: [{ message, confidence: 'certain' }] });

testRule(rule, {
  valid: {
    'a condition that can hold': supportIf('SMP && !KVM'),
    'a default in place of the select': {
      [KCONFIG]: [without('ARCH_SUPPORTS_RT'), append('config ARCH_SUPPORTS_RT\n\tdef_bool y')],
    },
  },
  invalid: {
    'no select': because({ [KCONFIG]: without('ARCH_SUPPORTS_RT') }, /does not select ARCH_SUPPORTS_RT/),
    'a misspelt condition': because(supportIf('SMP && MMUU # FAULT'), /needs MMUU, which/),
    'conditions that exclude each other': because(
      supportIf('KVM && !KVM_XFER_TO_GUEST_WORK # FAULT'),
      /KVM && !KVM_XFER/,
    ),
    'RT only for compile tests': because(supportIf('COMPILE_TEST # FAULT'), /needs COMPILE_TEST/),
    'a new dependency': because({ [PREEMPT]: replace('EXPERT &&', 'EXPERT && BROKEN &&') }, /depends on BROKEN/),
    'a hidden prompt': because({ [PREEMPT]: replace('"Real-time"', '$& if BROKEN') }, /prompt is never shown/),
    'a tree without PREEMPT_RT': because(
      { [PREEMPT]: replace('config PREEMPT_RT', 'config OTHER') },
      /does not define PREEMPT_RT/,
    ),
  },
});
