import { describe, expect, test } from 'vitest';
import { replace } from '../support/demo-kernel.ts';
import { DRIVER, fn, proposal } from './support.ts';

describe('a threaded demultiplexer', () => {
  const propose = (flags, ...lines) =>
    proposal(
      {
        'kernel/irq/chip.c': (text) =>
          text + fn('int generic_handle_domain_irq_safe(struct irq_domain *domain, int irq)', 'return 0;'),
        [DRIVER]: (text) =>
          text +
          fn(
            'static irqreturn_t demux(int irq, void *data)',
            ...lines,
            'generic_handle_domain_irq(intc_domain, 1);',
            'return IRQ_HANDLED;',
          ) +
          fn('int probe(struct board *board)', `return request_irq(1, demux, ${flags}, "demux", NULL);`),
      },
      'threaded-low-level-irq',
    );

  test.each([
    ['0', 'IRQF_NO_THREAD'],
    ['IRQF_TRIGGER_HIGH', 'IRQF_TRIGGER_HIGH | IRQF_NO_THREAD'],
  ])('on a line of its own stays in hard-IRQ context: %s', async (flags, wanted) => {
    expect((await propose(flags)).texts[DRIVER]).toContain(`request_irq(1, demux, ${wanted}, "demux"`);
  });

  test.each([
    ['its line is shared', ['IRQF_SHARED']],
    ['it sleeps', ['0', 'wake_up(&queue);']],
  ])('dispatches safely where %s', async (_name, spec) => {
    const { texts, change, safety } = await propose(...spec);
    expect(texts[DRIVER]).toContain('generic_handle_domain_irq_safe(intc_domain, 1);');
    expect(texts[DRIVER] + change + safety).not.toContain('IRQF_NO_THREAD');
  });
});

test("a shared line's handler does not change the helper of its subsystem", async () => {
  const { reason } = await proposal(
    {
      'kernel/irq/chip.c': (text) =>
        text + fn('int generic_handle_domain_irq_safe(struct irq_domain *domain, int irq)', 'return 0;'),
      'drivers/misc/sensor.c': fn(
        'irqreturn_t sensor_poll(int irq, void *data)',
        'generic_handle_domain_irq(sensor_domain, 1);',
      ),
      [DRIVER]: (text) =>
        text + fn('int probe(void)', 'return request_irq(1, sensor_poll, IRQF_SHARED, "sensor", NULL);'),
    },
    'threaded-low-level-irq',
  );
  expect(reason).toMatch(/line is shared/);
});

test('a flag is added where the caller of a wrapper chooses them', async () => {
  const more =
    fn('static irqreturn_t demux(int irq, void *data)', 'generic_handle_domain_irq(intc_domain, 1);') +
    fn('static int attach(irq_handler_t handler, int flags)', 'return request_irq(1, handler, flags, "demux", NULL);') +
    fn('int probe(void)', 'return attach(demux, 0);');
  const { texts } = await proposal({ [DRIVER]: (text) => text + more }, 'threaded-low-level-irq');
  expect(texts[DRIVER]).toContain('attach(demux, IRQF_NO_THREAD)');
});

describe('an exception handler', () => {
  const TRAPS = 'arch/demo/kernel/traps.c';
  const masked = replace(
    '\t\tlocal_irq_enable();\n\t\ttrap_signal(regs, SIGTRAP, TRAP_BRKPT);\n\t\tlocal_irq_disable();\n',
    '\t\ttrap_signal(regs, SIGTRAP, TRAP_BRKPT);\n',
  );
  const propose = (...edits) => proposal({ [TRAPS]: [masked, ...edits] }, 'signal-with-irqs-off');
  const inHelper = (line) => replace('\tforce_sig_fault', `\t${line}\n\tforce_sig_fault`);

  test('gets interrupts on around the signal', async () => {
    expect((await propose()).texts[TRAPS]).toContain(
      '\t\tlocal_irq_enable();\n\t\ttrap_signal(regs, SIGTRAP, TRAP_BRKPT);\n\t\tlocal_irq_disable();\n',
    );
  });

  test('keeps them off for the kernel, where the call serves both modes', async () => {
    const { texts } = await propose(
      replace(
        /\tif \(user_mode\(regs\)\) \{[^]*?\t\}\n(?=\tirqentry_exit)/,
        '\ttrap_signal(regs, SIGTRAP, TRAP_BRKPT);\n',
      ),
    );
    expect(texts[TRAPS]).toContain('\tif (user_mode(regs))\n\t\tlocal_irq_enable();\n\ttrap_signal(regs, SIGTRAP');
  });

  test.each([
    [
      'if (regs->pc)\n\t\t\tCALL;\n\t\telse\n\t\t\tcount();',
      'if (regs->pc) {\nON\n\t\t} else {\n\t\t\tcount();\n\t\t}',
    ],
    [
      'if (regs->pc)\n\t\t\tcount();\n\t\telse\n\t\t\tCALL;',
      'if (regs->pc) {\n\t\t\tcount();\n\t\t} else {\nON\n\t\t}',
    ],
  ])('gets braces on both arms of %j', async (before, after) => {
    const call = 'trap_signal(regs, SIGTRAP, TRAP_BRKPT)';
    const { texts } = await propose(replace(`${call};`, before.replace('CALL', call)));
    const lines = ['local_irq_enable()', call, 'local_irq_disable()'].map((line) => `\t\t\t${line};`);
    expect(texts[TRAPS]).toContain(after.replace('ON', lines.join('\n')));
  });

  test.each([
    [
      'emulates an atomic operation in a global',
      [inHelper('reserved = 0;'), replace('static void', 'static int reserved;\n\nstatic void')],
      /global reserved/,
    ],
    [
      'hands on a hardware debug exception',
      [(text) => text.replaceAll('trap_signal', 'do_hw_breakpoint')],
      /hardware debug exception/,
    ],
    [
      'hands on any debug exception',
      [(text) => text.replaceAll('trap_signal', 'do_debug_exception')],
      /hardware debug exception/,
    ],
    ['reads a fault register', [inHelper('asm("mfsr %0" : "=r"(code));')], /assembly/],
    [
      'uses per-CPU data afterwards',
      [replace('TRAP_BRKPT);\n', 'TRAP_BRKPT);\n\t\t__this_cpu_inc(traps);\n')],
      /per-CPU/,
    ],
  ])('keeps them off where it %s', async (_name, edits, reason) => {
    expect((await propose(...edits)).reason).toMatch(reason);
  });
});

test('an FPU section disables preemption on RT, at both its ends', async () => {
  const FPU = 'arch/demo/kernel/fpu.c';
  const plain = replace(/\tif \(IS_ENABLED.*\n.*\n\telse\n\t/g, '');
  const { texts } = await proposal({ [FPU]: plain }, 'fpu-relies-on-bh');
  expect(texts[FPU].match(/PREEMPT_RT\)\)\n\t\tpreempt_\w+\(\);\n\telse\n\t\tlocal_bh_\w+/g)).toHaveLength(2);
});

describe('a signal in an FPU section', () => {
  const FPU = 'arch/demo/kernel/fpu.c';
  const propose = (lines = [], more = '') =>
    proposal(
      {
        [FPU]: (text) =>
          text +
          fn('static void fpu_signal(int code, struct pt_regs *regs)', 'force_sig_fault(SIGFPE, code, regs->pc);') +
          fn(
            'static void fpu_bounce(struct pt_regs *regs)',
            'if (fpu_status())',
            '\tfpu_signal(FPE_FLTINV, regs);',
            ...lines,
          ) +
          fn('void fpu_trap(struct pt_regs *regs)', 'local_bh_disable();', 'fpu_bounce(regs);', 'local_bh_enable();') +
          more,
      },
      'fpu-relies-on-bh',
    );

  test('is noted by the helpers, and sent after the section', async () => {
    const text = (await propose()).texts[FPU];
    expect(text).toContain('static void fpu_bounce(struct pt_regs *regs, struct deferred_signal *deferred)');
    expect(text).toContain('\t\tdefer_signal(FPE_FLTINV, regs, deferred);');
    expect(text).toMatch(
      /fpu_bounce\(regs, &deferred\);[^]*local_bh_enable\(\);\n\tif \(deferred.pending\)\n\t\tfpu_signal\(deferred.code, deferred.regs\);/,
    );
  });

  test.each([
    ['the registers change afterwards', [['regs->pc += 4;']], /changes what the signal/],
    ['the helper has another caller', [[], fn('void other(struct pt_regs *regs)', 'fpu_bounce(regs);')], /other users/],
    ['there is a second kind', [['force_sig_fault(SIGILL, 0, 0);']], /more than one kind/],
  ])('stays where %s', async (_name, spec, reason) => {
    expect((await propose(...spec)).reason).toMatch(reason);
  });
});

describe('a KVM run loop', () => {
  const VCPU = 'arch/demo/kvm/vcpu.c';
  const ENTER = ['guest_enter_irqoff();', 'ret = demo_enter_guest(vcpu);'];
  const propose = ({ enter = ENTER, test = 'kvm_request_pending(vcpu)', more = '' } = {}) => {
    const round = [
      'cond_resched();',
      'local_irq_disable();',
      `if (${test}) {`,
      '\tlocal_irq_enable();',
      '\tcontinue;',
      '}',
      ...enter,
      'local_irq_enable();',
    ];
    const lines = ['int ret = 1;', 'while (ret > 0) {', ...round.map((line) => `\t${line}`), '}', 'return ret;'];
    return proposal(
      {
        'arch/demo/kvm/Kconfig': replace('\tselect KVM_XFER_TO_GUEST_WORK\n', ''),
        'kernel/entry/common.c': (text) =>
          text + fn('int xfer_to_guest_mode_handle_work(struct kvm_vcpu *vcpu)', 'return 0;'),
        [VCPU]: fn('int kvm_arch_vcpu_ioctl_run(struct kvm_vcpu *vcpu)', ...lines) + more,
      },
      'kvm-without-guest-work',
    );
  };

  test('learns to handle pending work, and gets the select with that', async () => {
    const { texts, reason } = await propose();
    expect(reason).toBeUndefined();
    expect(texts[VCPU]).toContain(
      '{\n\t\tret = xfer_to_guest_mode_handle_work(vcpu);\n\t\tif (ret)\n\t\t\tcontinue;\n\t\tret = 1;\n',
    );
    expect(texts[VCPU]).toContain('if (kvm_request_pending(vcpu) ||\n\t\t    xfer_to_guest_mode_work_pending()) {');
    expect(texts['arch/demo/kvm/Kconfig']).toContain('select KVM_XFER_TO_GUEST_WORK');
  });

  test.each([
    ['an inner loop', { enter: ['do {', ...ENTER, '} while (ret > 1);'] }, /without going round/],
    ['a second way into the guest', { more: fn('void other(struct kvm_vcpu *vcpu)', ...ENTER) }, /without going round/],
    ['no last test', { test: 'vcpu->stop' }, /does not start again/],
  ])('is left to a person if it has %s', async (_name, spec, reason) => {
    expect((await propose(spec)).reason).toMatch(reason);
  });
});
