import rule from '../../../rules/softirq-stack/missing-softirq-stack-select.ts';
import { replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const KCONFIG = 'arch/demo/Kconfig';
const IRQ = 'arch/demo/kernel/irq.c';
const SELECT = 'select HAVE_SOFTIRQ_ON_OWN_STACK';
const NOT_RT = { [IRQ]: replace('#ifdef CONFIG_SOFTIRQ_ON_OWN_STACK', '#ifndef CONFIG_PREEMPT_RT') };

testRule(rule, {
  valid: {
    'an optional stack': { [KCONFIG]: replace(SELECT, '$& if SMP') },
    'a stack that is marked broken': { [KCONFIG]: replace(SELECT, '$& if BROKEN') },
    'neither stack nor select': { [KCONFIG]: without(SELECT), [IRQ]: replace(/#ifdef[^]*/, '') },
  },
  invalid: {
    'a switch that is built without the select': {
      files: { ...NOT_RT, [KCONFIG]: without(SELECT) },
      status: 'unmet',
      findings: [{ confidence: 'certain', trace: [{ file: IRQ }], patch: { file: KCONFIG } }],
    },
    'a select that is narrower than the switch': {
      files: { ...NOT_RT, [KCONFIG]: replace(SELECT, '$& if SMP # FAULT') },
      findings: [{ impact: 'partial', message: /SMP=n/ }],
    },
    'a switch that is left unbuilt': { files: { [KCONFIG]: without(SELECT) }, findings: [{ confidence: 'likely' }] },
  },
});
