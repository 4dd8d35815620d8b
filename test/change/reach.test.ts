import { expect, test } from 'vitest';
import { append, applyEdits, demoFiles, replace } from '../support/demo-kernel.ts';
import { QUIET_KERNEL, REACHING_CHANGES } from '../support/reaching-changes.ts';
import { compareFiles } from '../verdict/support.ts';

const functionsOf = (findings) =>
  findings.filter(({ rule }) => rule.startsWith('sleep-')).map((finding) => finding.function);

test.each(Object.entries(REACHING_CHANGES))('a check follows an edit of %s', async (_name, [edits, name]) => {
  const head = applyEdits(QUIET_KERNEL, edits);
  expect(functionsOf((await compareFiles(QUIET_KERNEL, head)).added)).toEqual([name]);
  expect(functionsOf((await compareFiles(head, QUIET_KERNEL)).added)).toEqual([]);
});

test('callers in other files are followed in a change to many files too', async () => {
  const others = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`drivers/net/n${n}.c`, `int n${n};\n`]));
  const head = applyEdits(QUIET_KERNEL, { ...others, ...REACHING_CHANGES['a shared helper'][0] });
  expect(functionsOf((await compareFiles(QUIET_KERNEL, head)).added)).toEqual(['tx']);
});

test('a shipped defconfig that turns a driver on brings its faults', async () => {
  const base = demoFiles({
    'drivers/misc/Kconfig': append('config NIC\n\tbool "NIC"'),
    'drivers/misc/Makefile': append('obj-$(CONFIG_NIC) += nic.o'),
    'drivers/misc/nic.c': 'void tx(void *p)\n{\n\tget_cpu();\n\tkfree(p);\n\tput_cpu();\n}\n',
  });
  const head = applyEdits(base, { 'arch/demo/configs/defconfig': append('CONFIG_NIC=y') });
  const { added } = await compareFiles(base, head, { config: { ships: { demo: ['defconfig'] } } });
  expect(added).toMatchObject([{ function: 'tx', severity: 'error' }]);
});

test('a weak fault is a warning when it is new, and no finding when it is old', async () => {
  const file = 'drivers/net/nic.c';
  const put = 'static void put(struct s *p)\n{\n\tif (atomic_dec_and_test(&p->users))\n\t\tkfree(p);\n}\n';
  const faulty = demoFiles({ [file]: `${put}void tx(void *p)\n{\n\tguard(preempt)();\n\tput(p);\n}\n` });
  const { added } = await compareFiles(demoFiles({ [file]: put }), faulty);
  expect(added).toMatchObject([
    { severity: 'warning', why: expect.stringMatching(/only if it drops the last reference/) },
  ]);
  expect((await compareFiles(faulty, applyEdits(faulty, { [file]: append('int n;') }))).findings).toEqual([]);
});

// An old fault is listed only if the change reaches its function.
const HEADER = 'include/linux/nic.h';
const BYSTANDER = demoFiles({
  [HEADER]: `enum { IDLE, RX, TX };
#define __packed __attribute__((packed))
struct frame { int kind; } __packed;
#define wait_idle wait_idle
static inline void wait_idle(void)\n{\n\tmight_sleep();\n\tmsleep(1);\n}\n`,
  'drivers/net/nic.c': `void tx(void *p)
{\n\tstruct { int n; } __packed own;\n\tguard(preempt)();\n\tif (TX)\n\t\twait_idle();\n}\n`,
});

test.each([
  ['a new enumerator', replace('RX,', 'RX, DROP,'), []],
  ['an edit of an attribute', replace('((packed))', '((packed, aligned(2)))'), []],
  ['an edit of a function with a macro of its name', replace('msleep(1);', 'msleep(2);'), []],
  ['a new member of a packed struct', replace('int kind;', 'int kind, size;'), []],
  [
    'one more lock in a function that always blocks',
    replace('msleep(1);', 'msleep(1);\n\tspin_lock(&l);\n\tspin_unlock(&l);'),
    [],
  ],
  ['an enumerator that becomes zero', replace('IDLE, RX, TX', 'TX, IDLE, RX'), ['tx']],
])('%s leads on to the users only if it can matter to them', async (_name, edit, reached) => {
  const { findings } = await compareFiles(BYSTANDER, applyEdits(BYSTANDER, { [HEADER]: edit }));
  expect(functionsOf(findings)).toEqual(reached);
});

test('a likely fault at a call does not hide a certain one that the change adds below it', async () => {
  const file = 'drivers/net/nic.c';
  const base = demoFiles({
    [file]: `static void slow(struct s *p)\n{\n\tp->calls++;\n\tif (p->kind == KIND_SLOW)\n\t\tspin_lock(&p->a);\n}
static void send(struct s *p)\n{\n\tslow(p);\n}\nvoid tx(void *p)\n{\n\tguard(preempt)();\n\tsend(p);\n}\n`,
  });
  const changesWith = async (edit) =>
    (await compareFiles(base, applyEdits(base, { [file]: edit }))).findings.map(
      (one) => `${one.change} ${one.severity}`,
    );
  expect(await changesWith(replace('\tslow(p);', '\tspin_lock(&p->b);\n$&'))).toEqual(['new error']);
  expect(await changesWith(replace('p->kind == KIND_SLOW', '1'))).toEqual(['existing error']);
});

test('an edit of a global variable does not lead to locals and members of its name', async () => {
  const table = 'drivers/misc/table.c';
  const userOf = (name, text) => `void ${name}(struct s *p)\n{\n\t${text}\n\tguard(preempt)();\n\tkfree(p);\n}\n`;
  const base = demoFiles({
    [table]: 'int rates[] = { 1, 2 };\n',
    'drivers/net/nic.c':
      userOf('by_local', 'int rates = 1;') +
      userOf('by_member', 'p->rates = 1;') +
      userOf('by_name', 'p->n = rates[0];'),
  });
  const { findings } = await compareFiles(base, applyEdits(base, { [table]: replace('1, 2', '1, 3') }));
  expect(functionsOf(findings)).toEqual(['by_name']);
});

test('a weak fault is old if the base has it behind one more test', async () => {
  const file = 'drivers/net/nic.c';
  const kernel = (drop) =>
    demoFiles({
      [file]: `static void put(struct s *p)\n{\n\tif (p->a && atomic_dec_and_test(&p->users))\n\t\t${drop}\n}
void tx(void *p)\n{\n\tguard(preempt)();\n\tput(p);\n}\n`,
    });
  const addedTo = async (drop) => functionsOf((await compareFiles(kernel(drop), kernel('kfree(p);'))).added);
  expect(await addedTo('if (p->small) kmem_cache_free(cache, p); else kfree(p);')).toEqual([]);
  expect(await addedTo('kfree_rcu(p, rcu);')).toEqual(['tx']);
});
