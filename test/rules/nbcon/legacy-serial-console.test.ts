import rule from '../../../rules/nbcon/legacy-serial-console.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const UART = 'drivers/tty/serial/demo-uart.c';
const legacy = (members) => `static struct console old = {\n.write = old_write,\n${members}\n};`;
const LEGACY = legacy('.device = uart_console_device,\n.flags = CON_PRINTBUFFER,');

testRule(rule, {
  valid: {
    'the example port': { files: {}, status: 'met' },
    'a boot console': {
      [UART]: append(legacy('.device = uart_console_device,\n.flags = CON_PRINTBUFFER | CON_BOOT,')),
    },
    'an early console without a tty': { [UART]: append(legacy('.flags = CON_PRINTBUFFER,')) },
    'a console that RT does not build': { [UART]: append(`#ifndef CONFIG_PREEMPT_RT\n${LEGACY}\n#endif`) },
    'flags that cannot be traced': { files: { [UART]: replace('CON_NBCON', 'probe()') }, status: 'unknown' },
    'a kernel without nbcon': {
      files: { 'include/linux/console.h': without('CON_NBCON') },
      status: 'unmet',
      why: /does not define CON_NBCON/,
    },
  },
  invalid: {
    'a legacy console beside a converted one': {
      files: { [UART]: append(LEGACY) },
      findings: [{ confidence: 'likely', message: /old in demo-uart\.c/ }],
      status: 'partial',
    },
    'only legacy consoles': {
      files: { [UART]: LEGACY },
      findings: [{ key: 'legacy', confidence: 'advice' }, { key: 'none' }],
      status: 'unmet',
    },
    'no console': { files: { [UART]: '' }, findings: [{ at: 'arch/demo/Kconfig:1' }], status: 'unmet' },
  },
});
