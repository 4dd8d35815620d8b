import { expect } from 'vitest';
import rule from '../../../rules/nbcon/incomplete-nbcon-console.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const UART = 'drivers/tty/serial/demo-uart.c';
const broken = (edits, finding, status = 'unmet') => ({ files: { [UART]: edits }, findings: [finding], status });
const elsewhere = (members) => ({
  'drivers/misc/sensor.c': append(`static struct console net = {\n${members}\n.flags = CON_NBCON,\n};`),
});
const LOCKS = '.device_lock = lock,\n.device_unlock = unlock,';

testRule(rule, {
  valid: {
    'a callback that is set at boot': {
      [UART]: [
        without('.write_atomic'),
        replace('\tregister_console', 'demo_console.write_atomic = demo_console_write;\n$&'),
      ],
    },
    'a console that is filled in under an #if': {
      files: {
        [UART]:
          append(`void fill(struct port *p)\n{\n#ifdef CONFIG_SMP\np->con.write_atomic = a;\np->con.write_thread = b;
p->con.device_lock = c;\np->con.device_unlock = d;\np->con.flags = CON_NBCON;\n#endif\n}`),
      },
      status: 'met',
    },
    'a callback in a macro of designators': {
      [UART]: [
        replace(/\.write_atomic.*/, 'ATOMIC,'),
        replace('static', '#define ATOMIC .write_atomic = demo_console_write\n$&'),
      ],
    },
    'a network console without write_atomic': elsewhere(`.write_thread = send,\n${LOCKS}`),
  },
  invalid: {
    ...Object.fromEntries(
      ['write_atomic', 'write_thread', 'device_lock', 'device_unlock'].map((callback) => [
        `no ${callback}`,
        broken(without(`.${callback}`), { message: new RegExp(`has no ${callback}\\.$`) }),
      ]),
    ),
    'a callback that is NULL': broken(replace('= demo_console_write', '= NULL'), { key: 'not-atomic' }),
    'a callback on SMP only': broken(
      replace(/\t\.write_atomic.*\n/, '#ifdef CONFIG_SMP\n$&#endif\n'),
      { configuration: expect.arrayContaining(['SMP=n']) },
      'partial',
    ),
    'no flag, with a patch': broken(replace(' | CON_NBCON', ''), {
      patch: { replacement: '\t.flags\t\t= CON_PRINTBUFFER | CON_NBCON,' },
    }),
    "a changed driver that is nobody's": { files: elsewhere(LOCKS), findings: [{ impact: 'none' }], status: 'met' },
  },
});
