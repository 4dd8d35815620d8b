import rule from '../../../rules/kernel-fpu/fpu-section-left-open.ts';
import { without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';
import { BARE, glue, GLUE, pair, PREEMPTIBLE, WALK_MACROS, walkEnd, walkUser } from './support.ts';

const [BEGIN, END] = ['kernel_fpu_begin();', 'kernel_fpu_end();'];
const fn = (name, ...lines) => `int ${name}(bool simd)\n{\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;
const KEY_TEST = 'if (static_branch_likely(&have_simd) && simd)';

testRule(rule, {
  valid: {
    'an error path through a label': glue(fn('sum', BEGIN, 'if (bad())', '\tgoto out;', 'work();', 'out:', END)),
    'the same test twice': glue(fn('sum', KEY_TEST, `\t${BEGIN}`, 'work();', KEY_TEST, `\t${END}`)),
    'a wrapper that a caller closes': glue(fn('simd_on', BEGIN) + fn('sum', 'simd_on();', END)),
    'a pair for callers elsewhere': glue(fn('call_setup', BEGIN) + fn('call_teardown', END)),
    'a wrapper that backs out': glue(
      fn('try_begin', BEGIN, 'if (bad()) {', END, 'return 0;', '}', 'return 1;') + fn('sum', 'if (try_begin())', END),
    ),
    'a helper that pauses the section': glue(fn('pause', END, 'cond_resched();', BEGIN)),
    'a path that ends in a panic': glue(fn('sum', BEGIN, 'if (bad()) {', 'BUG();', 'return 1;', '}', END)),
    'a unit left on with preemption back': {
      ...BARE,
      [GLUE]: fn('sum', 'preempt_disable();', 'enable_kernel_fp();', 'preempt_enable();'),
    },
  },
  invalid: {
    'a return under an if': {
      files: { [GLUE]: fn('sum', BEGIN, 'if (bad())', '\treturn -EINVAL;', END) },
      status: 'partial',
      findings: [
        {
          confidence: 'certain',
          patch: { line: 4, endLine: 5, replacement: `\tif (bad()) {\n\t\t${END}\n\t\treturn -EINVAL;\n\t}` },
        },
      ],
    },
    'a return in a block': {
      files: { [GLUE]: fn('sum', BEGIN, 'if (bad()) {', '\treturn err;', '}', END) },
      findings: [{ patch: { line: 5, endLine: 5, replacement: `\t\t${END}\n\t\treturn err;` } }],
    },
    'a return that still computes, without a patch': {
      files: glue(fn('sum', BEGIN, 'if (bad())', '\treturn work();', END)),
      findings: [{ patch: undefined }],
    },
    'a jump past the end': glue(fn('sum', BEGIN, 'if (bad())', '\tgoto out;', END, 'out:', 'return 0; /* FAULT */')),
    'a break out of the loop': glue(
      fn('sum', 'while (more()) {', BEGIN, 'if (bad())', '\tbreak;', END, '}', 'return 0; /* FAULT */'),
    ),
    'a deleted end call': { files: { [GLUE]: without(END) }, findings: [{ message: /never ends it/ }] },
    'a helper, and not its caller too': glue(fn('part', BEGIN, 'return 0; /* FAULT */') + fn('sum', 'return part();')),
    'a wrapper whose caller does not close': glue(
      fn('simd_begin', BEGIN) + fn('sum', 'simd_begin();', 'return 0; /* FAULT */'),
    ),
    'a preemptible section': {
      files: { ...PREEMPTIBLE, ...glue(fn('sum', BEGIN, 'if (bad())', '\treturn 1;', END)) },
      findings: [{ why: /stays marked/ }],
    },
    'two different tests': {
      files: glue(fn('sum', 'if (simd)', `\t${BEGIN}`, 'if (wide())', `\t${END}`)),
      findings: [{ confidence: 'likely' }],
    },
    'a macro, once for all users': glue(
      [
        WALK_MACROS,
        walkEnd('skcipher_walk_done(&walk, 0);', '}', 'return err; /* FAULT */'),
        walkUser('one'),
        walkUser('two'),
      ].join('\n'),
    ),
    'an end function that takes the other branch': {
      files: pair('preempt_disable();', 'local_bh_enable();'),
      status: 'unmet',
      findings: [{ function: 'kernel_fpu_end' }],
    },
  },
});
