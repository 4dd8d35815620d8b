import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConsole } from '../../src/boot/console.ts';
import { observe, unfinished } from '../../src/boot/observation.ts';
import { parseSystemMap } from '../../src/boot/system-map.ts';
import { decodeBytes } from '../../src/common/text.ts';
import { BANNER, fixture, probeLog, sleepSplat, trace } from './logs.ts';

const briefly = (fault) => [fault.rule, fault.requirement, fault.function];
const brief = (log) => readConsole(log).faults.map(briefly);

describe('real consoles', () => {
  test.each([
    ['arm64-undef', 'boot-sleep-in-atomic', 'exception-handlers', 'do_el0_undef'],
    ['riscv-misaligned', 'boot-preemptible-per-cpu', 'exception-handlers', 'handle_misaligned_load'],
    ['x86-warning', 'boot-warning', 'boot', 'lkdtm_WARNING'],
    ['arm-cpu-timers', 'boot-lockdep', 'posix-cpu-timers', 'run_posix_cpu_timers'],
  ])('%s', (name, ...expected) => {
    expect(observe([readConsole(fixture(name))]).faults.map(briefly)).toEqual([expected]);
  });

  test('of a flood, only the first splat of the fork and of the probe count', () => {
    expect(readConsole(fixture('arm-vfp-aftermath')).isSwamped).toBe(true);
    expect(brief(fixture('arm-vfp-aftermath'))).toEqual([
      ['boot-warning', 'kernel-fpu', 'vfp_sync_hwstate'],
      ['boot-preemptible-per-cpu', 'atomic-context', 'hrtimer_cancel_wait_running'],
    ]);
  });
});

describe('a log as people bring it', () => {
  const clean = fixture('arm-cpu-timers').replaceAll('\r', '');
  const essence = (log) => {
    const { faults, probes } = readConsole(log);
    return [faults.map(({ rule, key, requirement }) => [rule, key, requirement]), probes.map((run) => run.outcome)];
  };
  const restamp = (prefix) => clean.replace(/^\[[ \d.]+\]/gm, prefix);

  test.each(
    Object.entries({
      'CRLF and a BOM': `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
      'CR alone': clean.replaceAll('\n', '\r'),
      'doubled line ends': clean.replaceAll('\n', '\r\r\n\n'),
      colours: clean.replace(/^(\[[ \d.]+\])(.*)/gm, '\x1b[32m$1\x1b[0m\x1b[1;31m$2\x1b[0m'),
      'no timestamps': restamp(''),
      'caller ids': restamp('$&[   T40]'),
      'dmesg -r': restamp('<4>$&'),
      'dmesg -x': restamp('kern  :warn  : $&'),
      'dmesg -T': restamp('[Wed Jan  1 00:00:01 2020]'),
      'dmesg -e': restamp('[  +0.000012]'),
      '/dev/kmsg': restamp('4,312,1400213,-;'),
      journalctl: restamp('Jan 01 00:00:01 board kernel:'),
      'journalctl -o short-iso': restamp('2020-01-01T00:00:01+0000 board kernel:'),
      'journalctl -o short-monotonic': restamp('$& board kernel:'),
      syslog: restamp('Jan  1 00:00:01 board kern.warn kernel: $&'),
      minicom: restamp('[2020-01-01 00:00:01.123] $&'),
      'a quotation in a mail': clean.replace(/^/gm, '> > '),
      'a journal in French': restamp('déc. 27 14:08:03 board kernel:'),
      'a journal in Japanese': restamp('12月 27 14:08:03 board kernel:'),
      'journalctl -o short-full': restamp('Thu 2026-01-01 14:08:03 UTC board kernel:'),
      logread: restamp('Thu Jan  1 14:08:03 2026 kern.err kernel: $&'),
      'grep -n': clean.replace(/^/gm, 'logs/board.txt:123:'),
      'a prefix that nobody knows': restamp('lab-7 | uart0 |'),
      'a shell prompt before each header': clean.replace(/^(?=.*BUG)/gm, 'root@board:~# '),
      'a run of NUL bytes': clean.replace(/^(?=.*BUG)/gm, '\0'.repeat(5000)),
      'a long line before each header': clean.replace(/^(?=.*BUG)/gm, 'x'.repeat(5000)),
      'upper case': clean.toUpperCase(),
      'stray spaces': clean.replaceAll(' ', ' \u00A0').replaceAll('\n', ' \t\n'),
      'UTF-16LE': decodeBytes(Buffer.from(`\uFEFF${clean}`, 'utf16le')),
      'UTF-16BE': decodeBytes(Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16()),
      'line noise': decodeBytes(Buffer.concat([Buffer.from([0, 0xff, 0, 0xfe, 10]), Buffer.from(clean)])),
    }),
  )('%s', (_, log) => {
    expect(essence(log)).toEqual(essence(clean));
  });

  test('a line of megabytes hides nothing', () => {
    expect(brief(`${'a'.repeat(12 << 20)} ${sleepSplat('culprit')}`)[0][2]).toBe('culprit');
  });

  test('no text makes the reader throw', () => {
    const line = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...clean.split('\n')));
    const property = fc.property(fc.array(line, { size: 'medium' }), (lines) => {
      expect(readConsole(lines.join('\n')).faults.length).toBeLessThanOrEqual(lines.length);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe('splats', () => {
  test.each([
    ['BUG: scheduling while atomic: sh/1/0x00000002', 'boot-scheduling-while-atomic'],
    ['[ BUG: Invalid wait context ]', 'boot-lockdep'],
    ['WARNING: possible circular locking dependency detected', 'boot-lockdep'],
    ['WARNING: HARDIRQ-safe -> HARDIRQ-unsafe lock order detected', 'boot-lockdep'],
    ['WARNING: suspicious RCU usage', 'boot-lockdep'],
    ['BUG: using smp_processor_id() in preemptible [00000000] code: sh/1', 'boot-preemptible-per-cpu'],
    ['rcu: INFO: rcu_preempt self-detected stall on CPU', 'boot-stall'],
    ['rcu: INFO: rcu_preempt detected stalls on CPUs/tasks:', 'boot-stall'],
    ['watchdog: BUG: soft lockup - CPU#0 stuck for 22s! [sh:1]', 'boot-stall'],
    ['WARNING: drivers/a.c:12 at culprit+0x1/0x2, CPU#0: sh/1', 'boot-warning'],
    ['BUG: KASAN: slab-use-after-free in culprit+0x1/0x2', 'boot-bug'],
    ['BUG: Bad page state in process sh  pfn:1234', 'boot-bug'],
    ['Oops: general protection fault, maybe for address 0x1: 0000 [#1]', 'boot-oops'],
    ['illegal operation: 0001 ilc:1 [#1]SMP ', 'boot-oops'],
    ['do_fpu invoked from kernel context![#1]:', 'boot-oops'],
    ['watchdog: CPU 3 self-detected hard LOCKUP @ 0x1234', 'boot-stall'],
    ['INFO: task sh:84 blocked in I/O wait for more than 120 seconds.', 'boot-stall'],
    ['WARNING: Nested lock was not taken', 'boot-lockdep'],
    ['INFO: trying to register non-static key.', 'boot-lockdep'],
    ['WARNING: [!irqs_disabled()] drivers/a.c:12 at culprit+0x1/0x2, CPU#0: sh/1', 'boot-warning'],
    ['irq 45: nobody cared (try booting with the "irqpoll" option)', 'boot-warning'],
    ['Kernel panic - not syncing: Fatal exception', 'boot-panic'],
  ])('%s', (header, rule) => {
    expect(readConsole(`${header}\n${trace(['dump_stack', 'culprit.isra.0'])}`).faults).toMatchObject([
      { rule, function: 'culprit' },
    ]);
  });

  test.each([
    'DEBUG: nothing wrong',
    'Jan 01 00:00:01 board app[12]: BUG: the cache is cold',
    '[Firmware Bug]: TSC_DEADLINE disabled',
    'Spectre V2 : WARNING: Unprivileged eBPF is enabled',
    'WARNING: at least one regulator is missing',
    'traps: init[40] general protection fault ip:401000 sp:7ffc error:0',
    'ramoops: using 0x100000@0x8000000',
    'pstore: Registered ramoops as persistent store backend',
  ])('"%s" is none', (line) => {
    expect(brief(`${BANNER}${line}\n`)).toEqual([]);
  });

  const SLEEP = 'BUG: sleeping function called from invalid context at a.c:1\n';

  test.each(
    Object.entries({
      'decode_stacktrace.sh':
        'Call Trace:\n__might_resched (kernel/a.c:8)\n? stale (b.c:9)\nculprit (b.c:337 (discriminator 1)) acme',
      syzbot: 'Call Trace:\n __might_resched+0x1/0x2 a.c:8\n culprit drivers/b.c:3 [inline]\n outer+0x1/0x2 b.c:9',
      'arm before 5.18':
        '[<c0061afd>] (dump_stack) from [<c005f683>] (rt_spin_lock+0xb/0x4c)\n[<c0061afd>] (rt_spin_lock) from [<c005f683>] (culprit+0xb/0x4c)',
      'no heading': '...\n dump_stack_lvl+0x2c/0x90\n culprit+0x2c/0x90',
      'a wait': trace(['__schedule', 'schedule', 'schedule_timeout', 'wait_for_completion', 'culprit']),
    }),
  )('a trace as in: %s', (_, text) => {
    expect(readConsole(SLEEP + text).faults).toMatchObject([{ function: 'culprit' }]);
  });

  test('a stall lies in the code that the tick interrupted', () => {
    const tick = ['rcu_sched_clock_irq', 'hrtimer_interrupt', 'call_on_irq_stack', 'do_interrupt_handler'];
    const frames = trace([...tick, 'el1_interrupt', 'el1h_64_irq_handler', 'el1h_64_irq', 'spinner', 'kthread']);
    expect(brief(`rcu: INFO: rcu_preempt self-detected stall on CPU\n${frames}`)[0][2]).toBe('spinner');
  });

  test('two CPUs that print at once each keep their own trace', () => {
    const [one, two] = [sleepSplat('one'), sleepSplat('two')].map((text) => text.split('\n'));
    const log = one.map((line, index) => `[1.000000][T1] ${line}\n[1.000000][C2] ${two[index]}\n`).join('');
    expect(brief(log).map((fault) => fault[2])).toEqual(['one', 'two']);
  });

  test('repeats hide no later splat, and the limit on different ones is reported', () => {
    expect(brief(sleepSplat('old').repeat(2000) + sleepSplat('other')).map((fault) => fault[2])).toEqual([
      'old',
      'other',
    ]);
    const many = (count) =>
      observe([readConsole(Array.from({ length: count }, (_, n) => sleepSplat(`f${n}`)).join(''))]);
    expect([many(1000).faults.length, many(1000).shortfall]).toEqual([1000, undefined]);
    expect(many(1001).shortfall).toMatch(/first 1000 different splats/);
  });

  test('a return address just past panic() belongs to the function before it', () => {
    const log = 'Kernel panic - not syncing: no\nCall trace:\n panic+0x10/0x40\n bystander+0x0/0x20\n outer+0x8/0x20\n';
    const symbols = parseSystemMap('1000 T culprit\n1040 T bystander\n1060 T outer\n1080 T _etext\n');
    expect(readConsole(log, symbols).faults[0].frames[1]).toMatchObject({ function: 'culprit', offset: 0x40 });
    expect(readConsole(log).faults[0].key).toEqual(['outer']);
  });

  test('an oops keeps its place after a check that failed there too', () => {
    const log = `BUG: scheduling while atomic: a/1/0x2\n${trace(['culprit'])}\nInternal error: Oops: 96 [#1]\n${trace(['culprit'])}`;
    expect(brief(`${log}\nKernel panic - not syncing: Oops\n`).slice(1)).toEqual([['boot-oops', 'boot', 'culprit']]);
  });

  test('an oops is one fault, with its preamble and its panic', () => {
    const oops = `Unable to handle kernel NULL pointer dereference\nInternal error: Oops: 96 [#1]\n${trace(['culprit'])}`;
    const panic = 'Kernel panic - not syncing: Oops: Fatal exception\n';
    expect(brief(`${oops}${panic}---[ end ${panic}`)).toEqual([['boot-oops', 'boot', 'culprit']]);
  });

  test('the key ignores offsets and the interrupted task, and tells handlers apart', () => {
    const key = (...functions) => readConsole(sleepSplat(...functions)).faults[0].key;
    expect(key('callback', 'hrtimer_interrupt', 'idle')).toEqual(key('callback.cold', 'hrtimer_interrupt', 'read'));
    expect(key('force_sig_fault', 'notify', 'undef')).not.toEqual(key('force_sig_fault', 'notify', 'brk'));
  });

  test('an allocation is blamed on its caller, whichever way the allocator went', () => {
    const key = (...functions) => readConsole(sleepSplat(...functions)).faults[0].key;
    const slow = ['get_page_from_freelist', '__alloc_pages_noprof', 'alloc_slab_page', 'new_slab', '___slab_alloc'];
    expect(key(...slow, '__kmalloc_noprof', 'tlb_init')).toEqual(key('__kmalloc_noprof', 'tlb_init'));
    expect(key(...slow, '__kmalloc_noprof', 'tlb_init')).not.toEqual(key(...slow, '__kmalloc_noprof', 'fpu_init'));
  });

  test('a handler in hard-IRQ context is filed under forced threading, but not a timer callback', () => {
    expect(brief(sleepSplat('uart_irq', '__handle_irq_event_percpu'))[0][1]).toBe('forced-irq-threading');
    expect(brief(sleepSplat('callback', 'hrtimer_interrupt', 'handle_irq_event'))[0][1]).toBe('atomic-context');
  });
});

describe('probes', () => {
  test('a hang names its probe, and its stall report is no second fault', () => {
    const text = `rcu: INFO: rcu_preempt self-detected stall on CPU\n${trace(['lkdtm_LOOP'])}`;
    expect(readConsole(probeLog({ 'kernel-preemption': { text, end: null } })).faults).toMatchObject([
      { rule: 'boot-hang', requirement: 'preemption', probe: 'kernel-preemption' },
    ]);
  });

  test("a splat of the fork is not the probe's", () => {
    const log = probeLog().replace('rt-ready: begin breakpoint', `${sleepSplat('copy_thread')}$&`);
    const { faults, probes } = readConsole(log);
    expect(faults).toMatchObject([{ requirement: 'atomic-context', probe: undefined }]);
    expect(probes.filter(({ splatted }) => splatted)).toEqual([]);
  });

  test('a boot that never reaches init has hung, and its last words are kept', () => {
    expect(unfinished(readConsole(`${BANNER}clocksource: Switched\n`))).toMatchObject([
      { rule: 'boot-hang', console: expect.stringContaining('Switched') },
    ]);
  });

  test('a run that stops is not made good by a later one', () => {
    const half = probeLog().split('rt-ready: launch nbcon')[0];
    expect(readConsole(half + probeLog()).faults).toMatchObject([{ rule: 'boot-hang' }]);
  });

  test('the log of a later probe program is refused', () => {
    expect(() => readConsole('rt-ready: start 2 cpus=1\n')).toThrow(/probe version 2/);
  });
});

test("parisc's unwinder takes a sleeping lock, and is then the culprit, not the reporter", () => {
  const { faults } = readConsole(sleepSplat('unwind_once', 'walk_stackframe', 'stack_trace_save', 'save_trace'));
  expect(faults).toMatchObject([{ function: 'unwind_once' }]);
});

test("the slab's sheaves are the allocator's own frames", () => {
  const inner = ['get_from_partial_node', '___slab_alloc', '__kmalloc_noprof', '__alloc_empty_sheaf'];
  const { faults } = readConsole(sleepSplat(...inner, '__pcs_replace_empty_main', '__kmalloc_noprof', 'culprit'));
  expect(faults).toMatchObject([{ function: 'culprit' }]);
});

test("a splat in powerpc's timer interrupt is one fault, whatever the interrupt hit", () => {
  const hit = (name) => sleepSplat('irqentry_exit', 'timer_interrupt', '__replay_soft_interrupts', name);
  expect(readConsole(hit('one') + hit('other')).faults).toHaveLength(1);
});
