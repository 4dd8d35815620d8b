// What the model derives from code that lies outside any port.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rules } from '../../rules/atomic-context/index.ts';
import { append } from '../support/demo-kernel.ts';
import { runRules } from '../support/rule-tester.ts';

const SLEEP_RULES = rules.filter(({ id }) => id.startsWith('sleep-in-atomic'));

async function faultsIn(files) {
  const results = runRules(SLEEP_RULES, { files });
  return results
    .flatMap(({ faults }) => faults.map(({ at, key, confidence }) => `${at.function} ${key} ${confidence}`))
    .sort();
}

const locked = (text, name = 'top') =>
  `void ${name}(struct dev *d)\n{\nraw_spin_lock(&l);\n${text}\nraw_spin_unlock(&l);\n}\n`;
const helper = (text, parameters = 'struct dev *d') => `int helper(${parameters})\n{\n${text}\nreturn 0;\n}\n`;
const inDriver = (text) => faultsIn({ 'drivers/net/nic.c': text });

test.each([
  [
    'after error checks',
    'if (!d)\nreturn -EINVAL;\nif (d->dead)\nreturn 0;\nspin_lock(&d->l);',
    ['top spinlock certain'],
  ],
  ['for one kind of object', 'if (d->kind == KIND_SLOW)\nspin_lock(&d->l);', ['top spinlock likely']],
  ['in one state of the object', 'if (d->state == STATE_IDLE)\nspin_lock(&d->l);', ['top spinlock certain']],
  ['for the kind that a predicate asks for', 'if (dev_is_slow(d))\nspin_lock(&d->l);', ['top spinlock likely']],
  ['at the last reference', 'if (refcount_dec_and_test(&d->users))\nkfree(d);', ['top free weak']],
  ['after a failed assertion', 'if (WARN_ON(d->dead))\nkfree(d);', []],
  ['a mutex at once', 'mutex_lock(&d->m);\nkfree(d);', ['top blocking certain']],
  ['a mutex behind tests', 'if (d->slow && d->awake)\nmutex_lock(&d->m);', []],
  [
    'in a section of its own, which is its own fault',
    'local_irq_disable();\nkfree(d);\nlocal_irq_enable();',
    ['helper free certain'],
  ],
])('a callee in another subsystem that sleeps %s', async (_name, text, expected) => {
  expect(await faultsIn({ 'drivers/net/nic.c': locked('helper(d);'), 'fs/helper.c': helper(text) })).toEqual(expected);
});

test.each([
  ['an early return', 'if (!is_wanted(d))\nreturn;\nif (d->slow)\nreturn;\nkfree(d);', 'certain'],
  ['a test around the whole body', 'int n;\nif (is_wanted(d))\nkfree(d);', 'certain'],
  ['a test whose other side only logs an error', 'if (is_wanted(d))\nkfree(d);\nelse\npr_err("no");', 'certain'],
  ['a test whose other side works', 'if (is_wanted(d))\nkfree(d);\nelse\nd->idle = 1;', 'likely'],
  ['a test beside other work', 'd->seen = 1;\nif (is_wanted(d))\nkfree(d);', 'likely'],
])('a sleep behind %s', async (_name, text, confidence) => {
  const files = {
    'drivers/net/nic.c': locked('helper(d);'),
    'fs/helper.c': `void helper(struct dev *d)\n{\n${text}\n}\n`,
  };
  expect(await faultsIn(files)).toEqual([`top free ${confidence}`]);
});

test.each([
  ['another source file defines for itself', 'drivers/usb/hub.c', '#define VERBOSE 1', []],
  [
    'another source file has a default for',
    'drivers/usb/hub.c',
    '#ifndef VERBOSE\n#define VERBOSE 0\n#endif',
    ['top free certain'],
  ],
  ['the includer defines', 'drivers/net/big.c', '#define VERBOSE 1\n#include "nic.c"', ['top free certain']],
  ['a header defines', 'drivers/net/nic.h', '#define VERBOSE 1', ['top free certain']],
])('code under a switch that %s', async (_name, path, text, expected) => {
  const files = {
    'drivers/net/nic.c': locked('#ifdef VERBOSE\nkfree(d);\n#endif'),
    [path]: `${text}\n#ifdef VERBOSE\nint level = VERBOSE;\n#endif\n`,
  };
  expect(await faultsIn(files)).toEqual(expected);
});

test('no chain is too long, and no function has too many sleeps', async () => {
  const chain = Array.from({ length: 200 }, (_, n) => `void f${n}(void *p) { ${n < 199 ? `f${n + 1}` : 'kfree'}(p); }`);
  expect(await inDriver(`${chain.join('\n')}\n${locked('f0(d);')}`)).toEqual(['top free certain']);
  const many = `static void mask(void *d)\n{\n${'kfree(d);\n'.repeat(60)}}\nstruct irq_chip chip = { .irq_mask = mask };`;
  expect(await inDriver(many)).toHaveLength(60);
});

test.each(['board_power_off', 'log_panic_reason', 'crash_counter'])('the name %s excuses nothing', async (name) => {
  expect(await faultsIn({ 'samples/reboot.c': locked('kfree(d);', name) })).toEqual([`${name} free certain`]);
});

test('code is excused if only a restart or the early boot reaches it, but not for an initcall', async () => {
  const stop = `static ${locked('kfree(d);', 'stop')}`;
  expect(await inDriver(`${stop}void machine_restart(char *c) { stop(0); }`)).toEqual([]);
  expect(await inDriver(`${stop}static int __init early(void) { stop(0); }\nIRQCHIP_DECLARE(x, "x", early);`)).toEqual(
    [],
  );
  expect(await inDriver(`${stop}static int __init late(void) { stop(0); }\nmodule_init(late);`)).toEqual([
    'stop free certain',
  ]);
});

test('a function that is handed down is called in the section of the one that handed it', async () => {
  const walk = 'void walk(void (*visit)(void *), void *p) { visit(p); }';
  const text = `static void drop(void *p) { kfree(p); }\nstatic void count(void *p) { n++; }\n${locked('walk(drop, d);')}${locked('walk(count, d);', 'other')}`;
  expect(await faultsIn({ 'lib/walk.c': walk, 'drivers/net/nic.c': text })).toEqual(['top free certain']);
});

test('a lock that a function returns with is held only if it succeeded', async () => {
  const take =
    'static int take(struct dev *d)\n{\nraw_spin_lock(&l);\nif (d->ok)\nreturn 0;\nraw_spin_unlock(&l);\nreturn -EBUSY;\n}\n';
  const user = (name, test) => `void ${name}(struct dev *d)\n{\nint ret = take(d);\nif (${test})\nkfree(d);\n}\n`;
  expect(await inDriver(take + user('failed', 'ret') + user('held', '!ret'))).toEqual(['held free certain']);
});

test("a helper's own guard does not hide that it drops its caller's lock", async () => {
  const drop = 'static void drop(void)\n{\nguard(preempt)();\nraw_spin_unlock(&l);\n}\n';
  expect(await inDriver(`${drop}void f(void *p)\n{\nraw_spin_lock(&l);\ndrop();\nkfree(p);\n}`)).toEqual([]);
});

test('code for 32-bit machines is not judged for a 64-bit one', async () => {
  const files = { 'drivers/net/nic.c': locked('#if BITS_PER_LONG == 32\nkfree(d);\n#endif') };
  expect(await faultsIn(files)).toHaveLength(1);
  expect(await faultsIn({ ...files, 'arch/demo/Kconfig': append('config 64BIT\n\tdef_bool y') })).toEqual([]);
});

test('an enumerator that an #if decides is no constant', async () => {
  const features = 'enum { POSSIBLE = 0\n#ifdef CONFIG_KVM\n& 0\n#endif\n};\n';
  expect(await inDriver(features + locked('if (POSSIBLE)\nkfree(d);'))).toEqual(['top free certain']);
});

test('a conditional guard opens a section in its body alone', async () => {
  const text = 'void f(void *p)\n{\nscoped_cond_guard(raw_spinlock_irqsave_try, kfree(p), &l)\nspin_lock(p);\n}';
  expect(await inDriver(text)).toEqual(['f spinlock certain']);
});

test.each([
  ['spin_trylock(p)', 'trylock', undefined],
  ['local_bh_enable()', 'bottom-half', undefined],
  ['complete_all(p)', 'wake-all', undefined],
  ['vfree(p)', undefined, 'free'],
  ['read_seqbegin(p)', 'spinlock', 'spinlock'],
])('%s in a hard handler and under a raw lock', async (call, inHandler, underLock) => {
  const handler = `static int isr(int n, void *p) { ${call}; }\nvoid probe(void) { request_irq(1, isr, IRQF_NO_THREAD, 0, 0); }`;
  const kinds = async (text) => (await inDriver(text)).map((fault) => fault.split(' ')[1])[0];
  expect([await kinds(handler), await kinds(locked(`${call};`))]).toEqual([inHandler, underLock]);
});

test.each([
  ['devm_regmap_init_mmio(dev, base, &config)', '.reg_bits = 32', ['top spinlock certain']],
  ['devm_regmap_init_mmio(dev, base, &config)', '.use_raw_spinlock = true', []],
  ['devm_regmap_init_mmio(dev, base, &config)', '.disable_locking = true', []],
  ['devm_regmap_init_i2c(client, &config)', '.reg_bits = 8', ['top blocking certain']],
  ['syscon_node_to_regmap(np)', '.use_raw_spinlock = true', ['top spinlock certain']],
])('a regmap from %s with %s', async (origin, setting, expected) => {
  const probe = `struct dev { struct regmap *map; };\nstatic const struct regmap_config config = { ${setting} };\nvoid probe(struct dev *d) { d->map = ${origin}; }\n`;
  expect(await inDriver(probe + locked('regmap_write(d->map, 0, 1);'))).toEqual(expected);
});

test.each([
  ['atomic by contract', 'n++;', ['odd spinlock certain']],
  ['mixed, since others block', 'mutex_lock(&m);', []],
  ['for tasks, since all take sleeping locks', 'spin_lock(&l);', []],
])('a slot that is %s', async (_name, others, expected) => {
  const member = (name, text) =>
    `static void ${name}(void) { ${text} }\nstatic struct bus_ops ops = { .get = ${name} };`;
  const files = {
    'include/linux/bus.h': 'struct bus_ops { void (*get)(void); };\nstruct dev { struct bus_ops *ops; };',
    'kernel/bus.c': locked('d->ops->get();'),
    'drivers/net/odd.c': member('odd', 'spin_lock(&l);'),
    ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`drivers/net/n${n}.c`, member(`get${n}`, others)])),
  };
  expect(await faultsIn(files)).toEqual(expected);
});

test("a port's interrupt controllers are at fault even if all of them take sleeping locks", async () => {
  const chip = 'static void mask(void *d) { spin_lock(&l); }\nstatic struct irq_chip chip = { .irq_mask = mask };';
  const files = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`arch/demo/kernel/intc${n}.c`, chip]));
  expect(await faultsIn(files)).toHaveLength(12);
});

test.each([
  ['raw_spinlock_t', ['get spinlock certain']],
  ['spinlock_t', []],
])('a slot that is called where a %s is asserted to be held', async (type, expected) => {
  const files = {
    'include/linux/bus.h': `struct bus_ops { void (*get)(void); };\nstruct dev { ${type} lock; struct bus_ops *ops; };`,
    'kernel/bus.c': 'void bus_get(struct dev *d) { lockdep_assert_held(&d->lock); d->ops->get(); }',
    'drivers/net/nic.c': 'static void get(void) { spin_lock(&l); }\nstatic struct bus_ops ops = { .get = get };',
  };
  expect(await faultsIn(files)).toEqual(expected);
});

test("a callback is judged by core code's call, not by that of a platform which is never built with it", async () => {
  const files = {
    'arch/demo/kernel/a.c': `#ifdef CONFIG_KVM\nvoid cascade(struct irq_chip *c) { guard(preempt)(); c->irq_mask(0); }\n#endif`,
    'arch/demo/kernel/b.c':
      '#ifndef CONFIG_KVM\nstatic void mask(void *d) { spin_lock(&l); }\nstatic struct irq_chip chip = { .irq_mask = mask };\n#endif',
  };
  expect(await faultsIn(files)).toEqual(['mask spinlock certain']);
});

test('a static call goes to the functions of the table that fills it', async () => {
  const files = {
    'arch/demo/include/asm/virt.h':
      'struct virt_ops { void (*put)(void); };\nDECLARE_STATIC_CALL(virt_put, f);\n#define virt_call(f) static_call(virt_##f)',
    'arch/demo/kernel/virt.c': `struct virt_ops virt_ops;\n${locked('virt_call(put)();')}`,
    'arch/demo/kernel/fpu.c': append(
      'static void put(void) { kfree(p); }\nstatic struct virt_ops ours = { .put = put };',
    ),
  };
  expect(await faultsIn(files)).toEqual(['put free certain']);
});

test('the order of definitions changes no result, in cycles too', async () => {
  const NAMES = ['a', 'b', 'c', 'd', 'e'];
  const statement = fc.constantFrom(
    ...NAMES.flatMap((name) => [`${name}(p);`, `if (p->x) ${name}(p);`]),
    ...[
      'kfree(p);',
      'if (p->y) return;',
      'preempt_disable();',
      'preempt_enable();',
      'local_irq_disable();',
      'local_irq_enable();',
    ],
  );
  const bodies = fc.tuple(...NAMES.map(() => fc.array(statement, { maxLength: 4 })));
  let faulty = 0;
  await fc.assert(
    fc.asyncProperty(bodies, fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }), async (lines, order) => {
      const write = (positions) =>
        positions.map((n) => `void ${NAMES[n]}(struct s *p)\n{\n${lines[n].join('\n')}\n}\n`).join('');
      const expected = await inDriver(write([0, 1, 2, 3, 4]));
      faulty += Number(expected.length > 0);
      expect(await inDriver(write(order))).toEqual(expected);
    }),
    { seed: 7, numRuns: 60 },
  );
  expect(faulty).toBeGreaterThan(3);
});

test.each([
  ['at the end of a count that is no reference count', 'if (!--d->nr_queues)\nkfree(d);', ['top free certain']],
  ['behind a predicate that asks about no object', 'if (slab_is_available())\nkfree(d);', ['top free certain']],
  [
    'on a mutex that it may own already',
    'if (!mutex_trylock(&m)) {\nif (owner == current)\nreturn 0;\nmutex_lock(&m);\n}',
    ['top blocking certain'],
  ],
  [
    'in a section that it leaves open for its caller',
    'preempt_disable();\nspin_lock(&d->l);',
    ['helper spinlock certain', 'top spinlock certain'],
  ],
])('a callee sleeps %s', async (_name, text, expected) => {
  expect(await inDriver(helper(text) + locked('helper(d);'))).toEqual(expected);
});

test('a function that may unlock undoes the one that may have locked, and no other lock', async () => {
  const maybe = (name, call) => `static void ${name}(struct dev *d)\n{\nif (d->shared)\n${call}(&d->raw);\n}\n`;
  const pair = maybe('take', 'raw_spin_lock') + maybe('drop', 'raw_spin_unlock');
  expect(await inDriver(pair + locked('take(d);\ndrop(d);\nkfree(d);'))).toEqual(['top free certain']);
  const own = 'void top(struct dev *d)\n{\nraw_spin_lock(&d->raw);\ndrop(d);\nkfree(d);\n}';
  expect(await inDriver(pair + own)).toEqual([]);
});

test('a prototype in a body names the function, and a pointer there may have any result type', async () => {
  const declared = { 'drivers/net/nic.c': locked('extern int helper(struct dev *d);\nhelper(d);') };
  expect(await faultsIn({ ...declared, 'fs/helper.c': helper('kfree(d);') })).toEqual(['top free certain']);
  const request = 'irqreturn_t (*isr)(int irq, void *d);\nisr = helper;\nrequest_irq(1, isr, IRQF_PERCPU, "x", 0);';
  expect(await inDriver(`${helper('kfree(d);')}void probe(void)\n{\n${request}\n}`)).toEqual(['helper free certain']);
});

test("a call through a port's own table is followed, also if a macro heads the table", async () => {
  const files = {
    'arch/demo/include/asm/machdep.h':
      'struct machdep {\nint (*log)(struct dev *d);\n};\n#define define_machine(name) struct machdep mach_##name =\n',
    'arch/demo/kernel/board.c': `${helper('kfree(d);')}define_machine(board) {\n.log = helper,\n};\n`,
    'arch/demo/kernel/log.c': `struct machdep md;\n${locked('md.log(d);')}`,
  };
  expect(await faultsIn(files)).toEqual(['top free certain']);
});

test("a callback's own branches do not hide what it calls", async () => {
  const tests = ['A', 'B', 'C'].map((kind) => `if (d->kind${kind} == KIND_${kind})\n`).join('');
  const mask = `static void mask(struct dev *d)\n{\n${tests}kfree(d);\n}\nstruct irq_chip chip = { .irq_mask = mask };`;
  expect(await inDriver(mask)).toEqual(['mask free certain']);
});
