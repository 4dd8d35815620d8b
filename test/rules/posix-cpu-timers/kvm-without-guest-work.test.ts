import rule from '../../../rules/posix-cpu-timers/kvm-without-guest-work.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KVM = 'arch/demo/kvm/Kconfig';
const SELECT = 'select KVM_XFER_TO_GUEST_WORK';
const renamed = replace('KVM_XFER', 'VIRT_XFER');

testRule(rule, {
  valid: {
    'the newer name': { files: { [KVM]: renamed, 'virt/kvm/Kconfig': renamed }, status: 'met' },
    'KVM that excludes RT': { [KVM]: replace(SELECT, 'depends on !PREEMPT_RT') },
    'a select by the symbol that builds the code': {
      [KVM]: [without(SELECT), append(`config KVM_VENDOR\n\tbool "v"\n\tdepends on KVM\n\t${SELECT}`)],
      'arch/demo/kvm/Makefile': replace('CONFIG_KVM', 'CONFIG_KVM_VENDOR'),
    },
  },
  invalid: {
    'no select': {
      files: { [KVM]: without(SELECT) },
      status: 'partial',
      findings: [{ file: KVM, configuration: ['KVM=y'] }],
    },
    'a conditional select': {
      files: { [KVM]: replace(SELECT, '$& if SMP # FAULT') },
      findings: [{ message: /KVM=y and SMP=n/ }],
    },
    'the older name in a newer tree': {
      files: { 'virt/kvm/Kconfig': renamed },
      findings: [{ message: /VIRT_XFER_TO_GUEST_WORK/ }],
    },
  },
});
