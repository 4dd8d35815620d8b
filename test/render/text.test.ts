import fs from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { renderText } from '../../src/render/text.ts';
import { REQUIREMENTS } from '../../src/schema/requirements.ts';
import { ROOT } from '../support/paths.ts';

const REPORT = JSON.parse(fs.readFileSync(`${ROOT}/test/schema/fixtures/report-1.0.json`, 'utf8'));

test('a check shows what the change brings, and the verdict last', () => {
  expect(renderText(REPORT)).toMatchInlineSnapshot(`
    "arch/demo/kernel/traps.c:28: error[signal-with-irqs-off]: do_breakpoint() sends a signal with interrupts off.
        28 | trap_signal(regs, SIGTRAP, TRAP_BRKPT);
      path:  arch/demo/kernel/traps.c:28: do_breakpoint()
             arch/demo/kernel/traps.c:7: trap_signal() calls force_sig_fault()
      cause: arch/demo/kernel/traps.c:28, which this change deletes
      on:    demo with SMP=y
      why:   Sending a signal takes a spinlock_t.
      fix:   Enable interrupts first.
             replace arch/demo/kernel/traps.c:28 with
             | 		local_irq_enable();
             | 		trap_signal(regs, SIGTRAP, TRAP_BRKPT);

    Muted by a comment that this change adds:
      drivers/misc/sensor.c:9: error[sleep-in-atomic-section]: A lock is taken with preemption off. [comment: early boot]

    demo: declares RT; 0 of 1 required items done
      unmet   exception-handlers    (was met) do_breakpoint() sends a signal with interrupts off.
                                    arch/demo/kernel/traps.c:28
                                    as twin does it: arch/twin/kernel/traps.c:28
                                    boot: The breakpoint probe raised a splat.

    boot demo on demo-virt: failed. One new splat.
      probes passed: timer
      probe breakpoint failed: no SIGTRAP
      longest non-preemptible section, idle: 12 simulated µs (base 11) from do_idle()
      changed, but not in this kernel: drivers/misc/sensor.c
      logs: work/demo-virt
      repeat: qemu-system-demo -kernel Image

    note: An unknown Kconfig keyword was skipped.
    skipped README: not C, assembly, Kconfig, Kbuild or a defconfig
    Not shown without --verbose: 1 existing finding.
    failed: 1 new error; read 2 changed files for demo.
    "
  `);
});

test('--verbose adds what was there before', () => {
  expect(renderText(REPORT, { verbose: true })).toContain('There before this change:\n  demo: error[boot-splat]:');
});

test('a scan of many architectures is a table', () => {
  const statuses = ['met', 'partial', 'unmet', 'not-applicable', 'unknown'];
  const arches = ['a', 'loongarch', 'c', 'd'].map((name, row) => ({
    name,
    declared: row === 1,
    items: REQUIREMENTS.map(({ id, required }, column) => {
      return { id, required, status: statuses[(row + column) % 5], unavailable: id === 'nbcon', why: '', evidence: [] };
    }),
  }));
  const findings = [{ ...REPORT.findings[0], severity: 'warning', change: 'existing' }];
  const coverage = { analysed: 0, skipped: [] };
  const scan = { ...REPORT, command: 'scan', summary: 'Scanned.', arches, findings, coverage, smoke: [], notes: [] };
  expect(renderText(scan)).toMatchInlineSnapshot(`
    "            threads preempt posix   softirq fpu     traps   | timers  lazy    nbcon
    a           met     partial unmet   n/a     unknown met     | partial unmet   -
    loongarch*  partial unmet   n/a     unknown met     partial | unmet   n/a     -
    c           unmet   n/a     unknown met     partial unmet   | n/a     unknown -
    d           n/a     unknown met     partial unmet   n/a     | unknown met     -
    * declares RT   - not in this kernel   | optional items follow   --arch NAME gives the reasons

    Not shown without --verbose: 1 warning.
    failed: Scanned.
    "
  `);
});

test('a run of like findings gives its advice once', () => {
  const [finding] = REPORT.findings;
  const text = renderText({ ...REPORT, findings: [finding, { ...finding, line: 40 }] });
  expect(text.match(/(?<=^ {2}(why|fix): +)\S.*/gm)).toEqual([finding.why, finding.fix, 'As above.']);
});

test('colour changes nothing but colour', () => {
  const coloured = renderText(REPORT, { colour: true });
  expect(coloured).toContain('\u001B[31merror[');
  expect(stripVTControlCharacters(coloured)).toBe(renderText(REPORT));
});

test('text from the tree cannot drive the terminal or the runner', () => {
  const hostile = '::error::\u001B]0;title\u0007\r\n::stop-commands::x\u202E\u009B##[error]';
  const finding = { ...REPORT.findings[0], file: hostile, message: hostile, excerpt: hostile, console: hostile };
  const text = renderText({ ...REPORT, findings: [finding], notes: [hostile], summary: hostile });
  expect(text).toContain('\\u001b]0;title\\u0007');
  expect(text.replace(/[\n\t]/g, '')).not.toMatch(/[\p{Cc}\u202E]|##\[/u);
  expect(text).not.toMatch(/^\s*::/m);
});
