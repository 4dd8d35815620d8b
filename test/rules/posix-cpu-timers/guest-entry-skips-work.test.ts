import rule from '../../../rules/posix-cpu-timers/guest-entry-skips-work.ts';
import { testRule } from '../../support/rule-tester.ts';

const HANDLE = 'xfer_to_guest_mode_handle_work(vcpu);';
const ENTER = 'if (!xfer_to_guest_mode_work_pending())\ndemo_enter_guest(vcpu);';
const run = (body, helpers = '') => ({
  'arch/demo/kvm/vcpu.c': `${helpers}\nint kvm_arch_vcpu_ioctl_run(struct kvm_vcpu *vcpu)\n{\n${body}\nreturn 0;\n}\n`,
});
const loop = (first) => `while (vcpu->runs) {\n${first}\n${ENTER}\n}`;

testRule(rule, {
  valid: {
    'the wrapper': run(loop(`kvm_${HANDLE}`)),
    'a helper that the loop calls': run(
      loop('prepare(vcpu);'),
      `static void prepare(struct kvm_vcpu *vcpu)\n{\n${HANDLE}\n}`,
    ),
    'a loop made of goto': run(`again:\n${HANDLE}\n${ENTER}\nif (vcpu->runs)\ngoto again;\nwhile (busy())\nrelax();`),
    'a call ahead of the loop and one in it': run(`${HANDLE}\n${loop(HANDLE)}`),
    'a call for RT only': run(loop(`if (IS_ENABLED(CONFIG_PREEMPT_RT))\n${HANDLE}`)),
    'KVM without a run function': { files: { 'arch/demo/kvm/vcpu.c': '' }, status: 'unknown' },
  },
  invalid: {
    'a loop that only polls for signals': {
      files: run(loop('signal_pending(current);')),
      status: 'partial',
      findings: [{ key: 'unhandled' }],
    },
    'a call in a function that nothing calls': {
      files: run(loop(''), `void unused(void)\n{\n${HANDLE}\n}`),
      findings: [{ key: 'unhandled' }],
    },
    'a call that RT does not build': {
      files: run(loop(`#ifndef CONFIG_PREEMPT_RT\n${HANDLE}\n#endif`)),
      findings: [{ key: 'unhandled' }],
    },
    'a call under an option': {
      files: run(loop(`if (IS_ENABLED(CONFIG_SMP))\n${HANDLE} /* FAULT */`)),
      findings: [{ message: /SMP=n/ }],
    },
    'a call ahead of the loop': { files: run(`${HANDLE} /* FAULT */\n${loop('')}`), findings: [{ key: 'hoisted' }] },
    'no second look with interrupts off': {
      files: run(`while (vcpu->runs) {\n${HANDLE} /* FAULT */\ndemo_enter_guest(vcpu);\n}`),
      findings: [{ confidence: 'likely', impact: 'none' }],
    },
  },
});
