import { describe, expect, test } from 'vitest';
import { readConsole } from '../../src/boot/console.ts';
import { SplatTracer } from '../../src/boot/trace/trace-splat.ts';
import { codeOf } from '../support/code.ts';
import { append, demoKernel } from '../support/demo-kernel.ts';

const FILE = 'arch/demo/kernel/acme.c';
const SLEEP = 'BUG: sleeping function called from invalid context at kernel/locking/spinlock_rt.c:48';
const LOCK = ['dump_stack_lvl', '__might_resched', 'rt_spin_lock'];
const state = (preempt, irqs) => `in_atomic(): ${preempt}, irqs_disabled(): ${irqs}, non_block: 0, pid: 7, name: a`;

/** Traces a splat with these frames, innermost first. `lines` has the marks in the comments along the path. */
function trace(source, frames, { head = [SLEEP, state(1, 0)], files = {} } = {}) {
  const tree = demoKernel({
    [FILE]: source,
    'arch/demo/kernel/Makefile': append('obj-y += acme.o'),
    'include/linux/acme-lock.h': 'static inline void spin_lock(spinlock_t *lock)\n{\n\trt_spin_lock(lock);\n}\n',
    ...files,
  });
  const calls = frames.map((frame) => (/[+(]/.test(frame) ? frame : `${frame}+0x20/0x40`));
  const log = [...head, 'Call trace:', ...calls].map((line) => `[    1.000000] ${line}\n`).join('');
  const fault = new SplatTracer(codeOf(tree)).trace(readConsole(log).faults[0]);
  const markOf = ({ file, line, function: name }) =>
    line === 0 ? `${name}()` : (/\/\* (\w+) \*\//.exec(tree.read(file).split('\n')[line - 1])?.[1] ?? '?');
  const notes = Object.fromEntries(fault.trace.map((place) => [markOf(place), place.note]));
  return { ...fault, notes, lines: fault.trace.map(markOf).join(' '), at: fault.places.map(markOf).join() };
}

const fn = (name, ...lines) => `static void ${name}(struct acme *a)\n{\n${lines.join('\n')}\n}\n`;
const INNER = fn('inner', 'spin_lock(&a->lock); /* SLEEP */');
const section = (...lines) => ['raw_spin_lock(&a->raw); /* ATOMIC */', ...lines, 'raw_spin_unlock(&a->raw);'];

describe('a splat is traced', () => {
  test('to the line that made the code atomic, and the one that sleeps', () => {
    const found = trace(INNER + fn('outer', ...section('inner(a); /* CALL */')), [...LOCK, 'inner', 'outer']);
    expect([found.lines, found.at]).toEqual(['ATOMIC CALL SLEEP', 'SLEEP']);
    expect(found.notes).toMatchObject({
      ATOMIC: 'takes a raw spinlock',
      SLEEP: expect.stringContaining('spin_lock()'),
    });
    expect(found.message).toMatch(/^[^.]* in inner\(\): "[^"]*"$/);
  });

  test('through inlined functions, and the suffixes and parts that a compiler makes', () => {
    const source = INNER + fn('middle', 'inner(a); /* B */') + fn('outer', ...section('middle(a); /* A */'));
    expect(trace(source, [...LOCK, 'outer.constprop.0']).lines).toBe('ATOMIC A B SLEEP');
    expect(trace(source, [...LOCK, 'middle.part.0.isra.0', 'middle', 'outer.llvm.123']).lines).toBe('ATOMIC A B SLEEP');
  });

  test('to the call in the section, of several', () => {
    const source = INNER + fn('outer', 'inner(a);', ...section('inner(a); /* IN */'), 'inner(a);');
    const found = trace(source, [...LOCK, 'inner', 'outer+0x4/0x400']);
    expect([found.lines, found.notes.IN]).toEqual(['ATOMIC IN SLEEP', undefined]);
  });

  const twoLocks = fn('outer', ...section('spin_lock(&a->rx); /* RX */', 'spin_lock(&a->tx); /* TX */'));

  test('to the lock that lockdep names, or the line of a decoded frame', () => {
    const head = [SLEEP, state(1, 0), '#1: ffff0000015ae618 (&a->tx){+.+.}-{3:3}, at: outer+0x4/0x400'];
    expect(trace(twoLocks, [...LOCK, 'outer+0x4/0x400'], { head }).lines).toBe('ATOMIC TX');
    expect(trace(twoLocks, [...LOCK, `outer (${FILE}:5)`]).lines).toBe('ATOMIC TX');
  });

  test('with the other line, where the log fits two', () => {
    const found = trace(twoLocks, [...LOCK, 'outer+0x4/0x400']);
    expect(found.notes.RX).toContain('or the like call at line 5');
    expect(found.at).toBe('outer()');
  });

  test('to the line in an inlined helper, if all the calls that fit go through it', () => {
    const source = INNER + fn('other', 'spin_lock(&a->tx);');
    const at = (second) => trace(source + fn('outer', ...section('inner(a);', second)), [...LOCK, 'outer']).at;
    expect([at('inner(a);'), at('other(a);')]).toEqual(['SLEEP', 'outer()']);
  });

  test('to a culprit that no known call leads to, and not to a pointer in its caller', () => {
    const source = INNER + fn('outer', 'a->poll(a);', 'spin_lock(&a->tx);') + fn('user', 'outer(a);', 'inner(a);');
    const found = trace(source, [...LOCK, 'inner', 'outer']);
    expect([found.at, found.lines]).toEqual(['SLEEP', 'outer() SLEEP']);
  });

  test('with the other file, where the outermost frame has a namesake that fits too', () => {
    const outer = fn('outer', ...section('inner(a); /* CALL */'));
    const files = {
      'arch/demo/kernel/Makefile': append('obj-y += acme.o other.o idle.o'),
      'arch/demo/kernel/other.c': outer,
      'arch/demo/kernel/idle.c': fn('outer', 'cpu_relax();'),
    };
    const { notes } = trace(INNER.replace('static ', '') + outer, [...LOCK, 'inner', 'outer'], { files });
    expect(notes.CALL).toBe('or its namesake in arch/demo/kernel/other.c; the log does not tell');
  });

  test('through a pointer, to the namesake that is stored in it', () => {
    const source = `struct ops { void (*poll)(struct acme *); };\n${INNER}static struct ops ops = { .poll = inner };
void outer(struct ops *o, struct acme *a)\n{\n${section('o->poll(a); /* CALL */').join('\n')}\n}\n`;
    const files = { 'arch/demo/kernel/aaa.c': fn('inner', 'spin_lock(&a->lock);') + fn('other', 'inner(a);') };
    expect(trace(source, [...LOCK, 'inner', 'outer'], { files }).lines).toBe('ATOMIC CALL SLEEP');
  });

  test('into a wrapper that opens the section', () => {
    const wrapped = fn('enter', 'preempt_disable(); /* OFF */') + fn('outer', 'enter(a); /* A */', 'inner(a); /* B */');
    expect(trace(INNER + wrapped, [...LOCK, 'inner', 'outer']).lines).toBe('A OFF B SLEEP');
  });

  test('past a section that an inner function has ended', () => {
    const middle = fn('middle', 'raw_spin_unlock(&a->raw);', 'preempt_disable(); /* OFF */', 'inner(a); /* B */');
    const found = trace(INNER + middle + fn('outer', ...section('middle(a);')), [...LOCK, 'inner', 'middle', 'outer']);
    expect(found.lines).toBe('OFF B SLEEP');
  });

  test('to the registration of a handler that stays in hard-IRQ context', () => {
    const source = `static irqreturn_t handler(int irq, void *a)\n{\nspin_lock(&lock); /* SLEEP */\n}\n${fn('probe', 'request_irq(1, handler, IRQF_NO_THREAD, "a", a); /* REQUEST */')}`;
    expect(trace(source, [...LOCK, 'handler'], { head: [SLEEP, state(1, 1)] }).lines).toBe('REQUEST SLEEP');
  });

  test('to a function that has returned with preemption off', () => {
    const head = [SLEEP, state(1, 0), 'Preemption disabled at:', '[<ffff8000800ab800>] leak+0x8/0x40'];
    const source = INNER + fn('leak', 'preempt_disable(); /* OFF */') + fn('other', 'leak(a);') + fn('b', 'inner(a);');
    expect(trace(source, [...LOCK, 'inner'], { head }).lines).toBe('OFF SLEEP');
  });

  test('past a frame that is left over on the stack', () => {
    const source = INNER + fn('stale', '') + fn('outer', 'stale(a);', ...section('inner(a); /* CALL */'));
    expect(trace(source, [...LOCK, 'inner', 'stale', 'outer']).lines).toBe('ATOMIC CALL SLEEP');
  });

  test("from a system call's wrapper", () => {
    const source = `${INNER}SYSCALL_DEFINE1(acme, int, a)\n{\n${section('inner(a); /* CALL */').join('\n')}\n}\n`;
    expect(trace(source, [...LOCK, '__do_sys_acme', '__demo_sys_acme']).lines).toBe('ATOMIC CALL SLEEP');
  });

  test('to a per-CPU access', () => {
    const head = ['BUG: using smp_processor_id() in preemptible [00000000] code: a/7'];
    const source =
      fn('outer', ...section('this_cpu_ptr(&one);'), 'this_cpu_ptr(&two); /* BARE */') + fn('b', 'outer(a);');
    expect(trace(source, ['check_preemption_disabled', 'debug_smp_processor_id', 'outer'], { head }).at).toBe('BARE');
  });
});

test.each([
  [[], /make that a raw_spinlock_t/],
  [['force_sig_info_to_task', 'force_sig_fault'], /^[^_]*siglock has to stay a sleeping lock\.$/],
  [['lock_task_sighand'], /siglock/],
  [['___slab_alloc', '__kmalloc_noprof'], /^Allocate before/],
  [['__local_bh_disable_ip'], /atomic section\.$/],
])('the advice for a sleep by way of %j', (called, advice) => {
  expect(trace(INNER, [...LOCK, ...called, 'inner', 'kfree']).fix).toMatch(advice);
});

describe('what cannot be traced says why', () => {
  const source = INNER + fn('outer', 'inner(a);') + fn('apart', '') + fn('user', 'outer(a);', 'apart(a);');

  test('functions that the tree lacks get no place and no cause', () => {
    const found = trace(source, [...LOCK, 'vendor_poll', 'vendor_work'], { head: [SLEEP, state(0, 1)] });
    expect([found.at, found.lines]).toEqual(['', '']);
    expect(found.message).toMatch(/48"\. Not found in the tree, for demo: vendor_work\(\), vendor_poll\(\)\.$/);
  });

  test('a call that the tree lacks', () => {
    expect(trace(source, [...LOCK, 'inner', 'apart']).notes['apart()']).toBe('the tree shows no call to inner()');
  });

  test('an oops has its function, and no line', () => {
    const found = trace(source, ['inner', 'outer'], { head: ['Internal error: Oops: 96 [#1]', 'pc : inner+0x8/0x40'] });
    expect([found.at, found.notes['inner()']]).toEqual(['inner()', 'the log does not tell the line']);
  });

  test('a stack without a section', () => {
    const found = trace(source, [...LOCK, 'inner', 'outer']);
    expect([found.at, found.message]).toEqual([
      'SLEEP',
      expect.stringContaining('No call on the stack is seen to make'),
    ]);
  });
});
