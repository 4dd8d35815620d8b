import rule from '../../../rules/kernel-fpu/unprotected-fpu-section.ts';
import { append } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';
import { BARE, FPU, GLUE, pair, PREEMPTIBLE, SWITCH } from './support.ts';

const [SET, CLEAR] = ['set_thread_flag(TIF_IN_FPU);', 'clear_thread_flag(TIF_IN_FPU);'];
const inBegin = (more = {}) => [{ function: 'kernel_fpu_begin', impact: 'unmet', confidence: 'certain', ...more }];
const VENDOR = { [FPU]: '', [GLUE]: 'void sum(void)\n{\n\tdsp_on();\n\tdsp_off();\n}\n' };
const primitives = { 'fpu-begin': ['dsp_on'], 'fpu-end': ['dsp_off'] };

testRule(rule, {
  valid: {
    'preemption off': { files: {}, status: 'met', why: /disables preemption on RT/ },
    'a begin function that gives up without a unit': {
      files: pair('if (WARN_ON(!has_fpu()))\n\treturn;\npreempt_disable();', 'preempt_enable();'),
      why: /disables preemption on RT/,
    },
    'preemption off unless interrupts are': pair('if (!irqs_disabled())\n\tpreempt_disable();', 'preempt_enable();'),
    'a flag that the switch tests': { files: PREEMPTIBLE, status: 'met', why: /context switch saves/ },
    'a member that a helper of the switch tests': {
      files: pair(
        'current->thread.in_fpu = 1;',
        'current->thread.in_fpu = 0;',
        'static bool in_fpu(struct task_struct *t)\n{\n\treturn t->thread.in_fpu;\n}\nvoid __switch_to(struct task_struct *prev)\n{\nif (in_fpu(prev))\n\tsave_vectors(prev);\n}',
      ),
      status: 'met',
    },
    'a switch in assembly': { files: pair(SET, CLEAR), status: 'unknown', why: /not in C/ },
    'an empty macro': {
      files: {
        [FPU]: '',
        'arch/demo/include/asm/fpu.h': '#define kernel_fpu_begin() (void)0\n#define kernel_fpu_end() (void)0\n',
      },
      status: 'unknown',
    },
    'no use of the unit': { files: { [FPU]: '', [GLUE]: '' }, status: 'not-applicable' },
    'a bare begin with preemption off in its caller': {
      files: {
        ...BARE,
        [GLUE]:
          'static void on(void)\n{\nenable_kernel_fp();\n}\nvoid sum(void)\n{\npreempt_disable();\non();\ndisable_kernel_fp();\npreempt_enable();\n}\n',
      },
      status: 'met',
    },
    "a vendor's pair in assembly": {
      files: VENDOR,
      config: { primitives },
      status: 'unknown',
      why: /primitives.preempt-off/,
    },
    "a vendor's pair that is said to disable preemption": {
      files: VENDOR,
      config: { primitives: { ...primitives, 'preempt-off': ['dsp_on'] } },
      status: 'met',
    },
  },
  invalid: {
    'migration off': { files: pair('migrate_disable();', 'migrate_enable();'), status: 'unmet', findings: inBegin() },
    'preemption off except on RT': {
      files: pair('if (!IS_ENABLED(CONFIG_PREEMPT_RT))\n\tpreempt_disable();', ''),
      findings: inBegin(),
    },
    'preemption off on some paths': {
      files: pair('if (wide)\n\tpreempt_disable();', ''),
      findings: inBegin({ confidence: 'likely' }),
    },
    'a flag that RT never sets': {
      files: pair(`if (!IS_ENABLED(CONFIG_PREEMPT_RT))\n\t${SET}`, CLEAR, SWITCH),
      findings: inBegin(),
    },
    'a flag that outlasts the section': { files: pair(SET, '', SWITCH), findings: inBegin() },
    "a switch that saves only the user's registers": {
      files: pair(SET, CLEAR, SWITCH.replace('kernel', 'user')),
      findings: inBegin({ fix: /TIF_IN_FPU/ }),
    },
    'a switch that saves except on RT': {
      files: pair(SET, CLEAR, SWITCH.replace('if (', 'if (!IS_ENABLED(CONFIG_PREEMPT_RT) && ')),
      findings: inBegin(),
    },
    'a switch that saves only for unmarked tasks': {
      files: pair(SET, CLEAR, SWITCH.replace('\t\tsave', '\t\tcount();\n\telse\n\t\tsave')),
      findings: inBegin(),
    },
    "a vendor's begin function": {
      files: { ...VENDOR, [FPU]: 'void dsp_on(void) /* FAULT */\n{\n\tmigrate_disable();\n}\n' },
      config: { primitives },
    },
    'a bare begin with preemption on': {
      files: { ...BARE, [GLUE]: 'void sum(void)\n{\nenable_kernel_fp(); /* FAULT */\ndisable_kernel_fp();\n}\n' },
      status: 'partial',
    },
    'a preemptible section without a buffer': {
      ...PREEMPTIBLE,
      [GLUE]: append('void sum(void)\n{\nkernel_fpu_begin(NULL); /* FAULT */\nkernel_fpu_end(NULL);\n}'),
    },
  },
});
