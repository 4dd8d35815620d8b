import rule from '../../../rules/atomic-context/sleep-in-atomic-section.ts';
import { testRule } from '../../support/rule-tester.ts';

const FILE = 'arch/demo/kernel/board.c';
const file = (text) => ({ [FILE]: text });
const body = (text, before = '') =>
  file(`${before}\nint work(struct board *b, bool quick)\n{\n${text}\nreturn 0;\n}\n`);
const locked = (text, before) => body(`raw_spin_lock(&b->raw);\n${text}\nraw_spin_unlock(&b->raw);`, before);
const helper = (text, parameters = 'struct board *b') => `static int helper(${parameters})\n{\n${text}\nreturn 0;\n}`;
const timer = (mode) =>
  `struct board { struct hrtimer t, other; };\nvoid setup(struct board *b)\n{\nhrtimer_init(&b->t, 0, ${mode});\nhrtimer_init(&b->other, 0, HRTIMER_MODE_ABS_HARD);\n}`;

testRule(rule, {
  valid: {
    'a cross-CPU call that only a shutdown makes': file(
      'static void stop(void *p)\n{\nlocal_irq_disable();\nkfree(p);\n}\nvoid machine_halt(void) { on_each_cpu(stop, NULL, 0); }',
    ),
    'a recursion that counts its depth': locked(
      'helper(b, 0);',
      helper('if (depth == 1)\nb->n++;\nwhile (b->next)\nhelper(b->next, depth + 1);', 'struct board *b, int depth'),
    ),
    'helpers that lock and unlock a whole list, and switch interrupts': body(
      'lock_all();\nb->n++;\nunlock_all();\nkfree(b);',
      `void lock_all(void)\n{\nlocal_irq_disable();\nfor (i = 0; i < n; i++)\narch_lock(i);\n}
void unlock_all(void)\n{\nfor (i = 0; i < n; i++)\narch_unlock(i);\nlocal_irq_enable();\n}
static void arch_lock(int i) { migrate_disable(); }
static void arch_unlock(int i) { migrate_enable(); }`,
    ),
    'a default for a macro that an included header defines': {
      'arch/demo/kernel/board.h': '#define DROP(p) kfree_rcu(p, rcu)\n',
      ...locked('DROP(b);', '#include "board.h"\n#ifndef DROP\n#define DROP(p) kfree(p)\n#endif'),
    },
    'a mutex behind tests that may ask for the context': locked(
      'helper(b);',
      helper('if (b->nowait)\nreturn -EAGAIN;\nif (b->cached)\nreturn 0;\nmutex_lock(&b->m);'),
    ),
    'a source file that is included only without RT': {
      ...file('#ifndef CONFIG_PREEMPT_RT\n#include "board-test.c"\n#endif\n'),
      'arch/demo/kernel/board-test.c': 'static void test(void *p)\n{\nget_cpu();\nkfree(p);\n}\n',
    },
    'generated self-tests that only the early boot runs': {
      'lib/selftest.c': `#define CASE(name) static void name##_case(void) { get_cpu(); kfree(p); put_cpu(); }
#define RUN(name) run(name##_case)
CASE(one)
void selftest(void)\n{\nRUN(one);\n}`,
      'init/early.c': 'void __init trap_init(void)\n{\nselftest();\n}\n',
    },
    'an allocation that a long, commented predicate allows only during boot or with preemption on': {
      'include/linux/states.h': 'enum system_states { SYSTEM_BOOTING, SYSTEM_SCHEDULING, SYSTEM_RUNNING };\n',
      ...locked(
        'helper(b);',
        `static bool may_refill(struct board *b)\n{\n/* ${'Why. '.repeat(300)}*/\n${'if (b->is_waiting_for_something)\nreturn false;\n'.repeat(6)}
if (preemptible())\nreturn true;\nreturn system_state < SYSTEM_SCHEDULING;\n}
${helper('if (may_refill(b))\nb->p = kmalloc(8, GFP_ATOMIC);')}`,
      ),
    },
    'another device’s function in a table that the driver has too': {
      'drivers/bus/link.h': 'struct link_ops { int (*read)(void *); };\nstruct link { struct link_ops *ops; };',
      'drivers/bus/link.c': '#include "link.h"\nint link_read(struct link *l)\n{\nreturn l->ops->read(l);\n}',
      'drivers/bus/one.c': `#include "link.h"\nstatic int read(void *p) { kfree(p); }
static struct link_ops ops = { .read = read };\nstatic struct platform_driver driver = { .probe = bind };`,
      'drivers/bus/two.c': `#include "link.h"\nstatic void poll(struct link *l)\n{\nguard(preempt)();\nlink_read(l);\n}
static struct link_ops ops;\nstatic struct platform_driver driver = { .probe = bind };`,
    },
    'a lock that only an oops takes': locked('helper(b);', helper('if (oops_in_progress)\nspin_lock(&b->l);')),
    'a sleep after the section': body('local_irq_save(f);\nb->n++;\nlocal_irq_restore(f);\nkfree(b);'),
    'GFP_ATOMIC under spin_lock_irqsave()': body('spin_lock_irqsave(&b->l, f);\nb->p = kmalloc(8, GFP_ATOMIC);'),
    'sections that stay preemptible': body('migrate_disable();\nrcu_read_lock();\nlocal_bh_disable();\nkfree(b);'),
    'calls that are safe when atomic': locked('complete(&b->c);\nwake_up_process(b->t);\nspin_trylock(&b->l);'),
    'a section only without RT': body('if (!IS_ENABLED(CONFIG_PREEMPT_RT))\npreempt_disable();\nkfree(b);'),
    'a sleep only without RT': locked('#ifndef CONFIG_PREEMPT_RT\nkfree(b);\n#endif'),
    'exclusive #if arms': body('#ifdef CONFIG_KVM\npreempt_disable();\n#else\nkfree(b);\n#endif'),
    'a lock and an unlock under the same test': body(
      'if (quick)\npreempt_disable();\nb->n++;\nif (quick)\npreempt_enable();\nkfree(b);',
    ),
    'a flag that records the lock': body(
      'bool held = false;\nif (b->n) {\nraw_spin_lock(&b->r);\nheld = true;\n}\nif (held)\nraw_spin_unlock(&b->r);\nkfree(b);',
    ),
    'the failing side of a trylock': body(
      'if (!raw_spin_trylock(&b->r)) {\nkfree(b);\nreturn 1;\n}\nraw_spin_unlock(&b->r);',
    ),
    'the end of a scoped guard': body(
      'scoped_guard(raw_spinlock_irqsave, &b->r) {\nif (quick)\ngoto out;\nif (b->n)\nbreak;\n}\nout:\nkfree(b);',
    ),
    'the end of the block that holds a guard': body('{\nguard(preempt)();\nb->n++;\n}\nkfree(b);'),
    'a helper that drops the lock to sleep': locked(
      'helper(b);',
      helper('raw_spin_unlock(&b->raw);\nkfree(b->p);\nraw_spin_lock(&b->raw);'),
    ),
    'a helper that is told not to sleep': locked(
      'helper(false);',
      helper('if (may_sleep)\nmsleep(1);', 'bool may_sleep'),
    ),
    'a helper whose switch gets another constant': locked(
      'helper(OP_READ);',
      'enum op { OP_FREE, OP_READ };\n' +
        helper('switch (op) {\ncase OP_FREE:\nkfree(p);\nbreak;\ncase OP_READ:\nbreak;\n}', 'int op'),
    ),
    'a helper that asks whether it may sleep': locked('helper(b);', helper('if (preemptible())\nkfree(b);')),
    'a path that ends in a panic': body(
      'local_irq_disable();\nif (quick) {\nkfree(b);\npanic("lost");\n}\nlocal_irq_enable();',
    ),
    'cancelling a hard hrtimer': locked('hrtimer_cancel(&b->t);', timer('HRTIMER_MODE_REL_HARD')),
    'a helper that drops the lock, on one path through a pointer': body(
      'raw_spin_lock(&b->r);\nhelper(b);\nkfree(b);',
      helper('if (b->hook)\nreturn b->hook(b);\nraw_spin_unlock(&b->r);'),
    ),
    'set-up on first use, behind a mutex': locked(
      'outer(b);',
      `${helper('if (b->ready)\nreturn 0;\nmutex_lock(&b->m);\nb->p = kzalloc(8, GFP_KERNEL);')}\nvoid outer(void *b)\n{\nhelper(b);\n}`,
    ),
    'a helper of the crash path': file(
      'static void stop(void)\n{\nget_cpu();\nkfree(p);\n}\nvoid machine_crash_shutdown(void)\n{\nstop();\n}',
    ),
    'a helper that gets another flag': locked(
      'helper(USE_TICK);',
      '#define USE_TICK BIT(0)\n#define USE_CLOCK (1UL << 1)\n' + helper('if (use & USE_CLOCK)\nkfree(p);', 'int use'),
    ),
    'boot code': file('static int __init setup(void)\n{\nlocal_irq_disable();\nkfree(p);\nreturn 0;\n}'),
    'schedule() on the way to user mode': body('local_irq_disable();\nif (quick)\nschedule();'),
    'a function of its own with a primitive’s name': locked(
      'down(b);',
      'static void down(struct board *b)\n{\nb->n--;\n}',
    ),
    'a call in a comment or a string': locked('/* kfree(b); */\npr_info("kfree(b);");'),
    'a branch of generic code': {
      ...locked('put_thing(b);'),
      'include/linux/thing.h':
        'static inline void put_thing(struct board *b)\n{\n\tif (--b->users == 0)\n\t\tkfree(b);\n}\n',
    },
    'generic code that hands its lock to a helper, which drops it on each branch': {
      ...body('wake_thing(b);\nkfree(b);'),
      'include/linux/thing.h': [
        'static inline void finish(struct board *b)\n{',
        'if (b->idle) {\nraw_spin_unlock_irq(&b->raw);\nreturn;\n}\nb->n++;\nraw_spin_unlock_irq(&b->raw);\n}',
        'static inline void wake_thing(struct board *b)\n{\nraw_spin_lock_irq(&b->raw);\nfinish(b);\n}\n',
      ].join('\n'),
    },
    'a primitive that the vendor calls safe': {
      files: locked('helper(b);', helper('kfree(b);')),
      config: { primitives: { safe: ['helper'] } },
    },
  },
  invalid: {
    'a sleep whose shortest path the caller’s configuration lacks': locked(
      '#ifdef CONFIG_KVM\nhelper(b); /* FAULT */\n#endif',
      'static void drop(void *p) { kfree(p); }\n' + helper('#ifndef CONFIG_KVM\nkfree(b);\n#else\ndrop(b);\n#endif'),
    ),
    'a sleep behind a feature that only one platform’s header rules out': {
      'arch/demo/include/asm/mach-one/overrides.h': '#define cpu_has_guests 0\n',
      'arch/demo/include/asm/features.h': '#ifndef cpu_has_guests\n#define cpu_has_guests (cpu.options & 4)\n#endif\n',
      ...locked('if (cpu_has_guests)\nkfree(b); /* FAULT */'),
    },
    'a scoped guard that a driver makes by hand': body(
      'with_raw(b)\nkfree(b); /* FAULT */\nkfree(b);',
      '#define with_raw(b) for (CLASS(raw_spinlock, scope)(&b->raw), *done = NULL; !done; done = (void *)1)',
    ),
    'a lock behind compound checks that fail with an error': {
      files: locked(
        'helper(b); /* FAULT */',
        helper(`${'if (b->one && !is_open(b) && b->other)\nreturn -EINVAL;\n'.repeat(6)}spin_lock(&b->l);`),
      ),
      findings: [{ confidence: 'certain' }],
    },
    'a mutex behind checks that fail with an error': {
      files: locked(
        'helper(b); /* FAULT */',
        helper('if (b->dead)\nreturn -EIO;\nif (!b->map) {\nret = -EINVAL;\ngoto out;\n}\nmutex_lock(&b->m);\nout:'),
      ),
      findings: [{ confidence: 'certain' }],
    },
    'a table that a public struct points to and a private header defines': {
      'include/linux/job.h': 'struct job { const struct job_class *class; };',
      'kernel/job/job.h': 'struct job_class { void (*tick)(struct job *); };',
      'kernel/job/fair.c':
        '#include "job.h"\nstatic void fair(struct job *j) { kfree(j); }\nconst struct job_class fair_class = { .tick = fair };',
      'kernel/job/core.c':
        '#include "job.h"\nvoid tick(struct job *j)\n{\nget_cpu();\nj->class->tick(j); /* FAULT */\nput_cpu();\n}',
    },
    'a lock that die() takes before the kernel’s checks fall silent, weakly': {
      files: body(
        'local_irq_disable();\ndie(b); /* FAULT */',
        'void die(struct board *b)\n{\nspin_lock(&die_lock);\nbust_spinlocks(1);\nkfree(b);\n}',
      ),
      weak: true,
      findings: [{ confidence: 'weak', message: /takes a spinlock_t/ }],
    },
    'a helper that leaves the section if it finds itself in one, weakly': {
      files: body(
        'preempt_disable();\nhelper(b); /* FAULT */\npreempt_enable();',
        helper('bool held = b->depth;\nif (held)\npreempt_enable();\nkfree(b);\nif (held)\npreempt_disable();'),
      ),
      weak: true,
      findings: [{ confidence: 'weak' }],
    },
    'a sleep far down a recursion': locked(
      'helper(b, 0); /* FAULT */',
      helper('if (depth == 9)\nkfree(b);\nwhile (b->next)\nhelper(b->next, depth + 1);', 'struct board *b, int depth'),
    ),
    'a spinlock_t under a raw lock': {
      files: locked('spin_lock(&b->lock); /* FAULT */\nspin_unlock(&b->lock);', 'struct board {\nspinlock_t lock;\n};'),
      findings: [{ confidence: 'certain', message: /under a raw spinlock/, fix: /^Take the lock outside/ }],
    },
    'several sleeps in one section, naming the others at each': {
      files: locked('p = kmalloc(8, GFP_ATOMIC); /* FAULT */\nwake_up(&queue); /* FAULT */'),
      findings: [{ fix: /also sleeps in wake_up\(\)\.$/ }, { fix: /also sleeps in kmalloc\(\)\.$/ }],
    },
    'spin_unlock_irq(), which enables nothing on RT': body(
      'local_irq_disable();\nspin_unlock_irq(&b->l);\nkfree(b); /* FAULT */',
    ),
    'the outer of two nested saves': body(
      'local_irq_save(f);\nlocal_irq_save(g);\nlocal_irq_restore(g);\nkfree(b); /* FAULT */',
    ),
    'the rest of a guard’s block': body('guard(raw_spinlock)(&b->r);\nif (quick)\nwake_up(&b->q); /* FAULT */'),
    'a scoped guard': body('scoped_guard(irqsave)\nb->p = kzalloc(8, GFP_ATOMIC); /* FAULT */\nkfree(b);'),
    'a loop macro': locked('list_for_each_entry_safe(p, n, &b->list, node)\nkfree(p); /* FAULT */'),
    'the second test of double-checked locking': body(
      'if (b->p)\nreturn 0;\nraw_spin_lock(&b->r);\nif (b->p)\nkfree(b->p); /* FAULT */',
    ),
    'an error path that keeps the lock': {
      files: body('raw_spin_lock(&b->r);\nif (quick)\ngoto out;\nraw_spin_unlock(&b->r);\nout:\nkfree(b); /* FAULT */'),
      findings: [{ confidence: 'likely' }],
    },
    'cancelling an ordinary hrtimer': locked('hrtimer_cancel(&b->t); /* FAULT */', timer('HRTIMER_MODE_REL')),
    'a guard class that the tree defines': body(
      'scoped_guard(board, b)\nkfree(b); /* FAULT */\nkfree(b);',
      'DEFINE_GUARD(board, struct board *, raw_spin_lock(&_T->r), raw_spin_unlock(&_T->r))',
    ),
    'a helper that sleeps': locked('helper(b); /* FAULT */', helper('kfree(b);')),
    'a helper that returns with the lock': body('helper(b);\nkfree(b); /* FAULT */', helper('raw_spin_lock(&b->r);')),
    'a macro': locked('DROP(b); /* FAULT */', '#define DROP(x) do { \\\n\tkfree(x); \\\n} while (0)'),
    'an alias': locked('board_lock(&b->l); /* FAULT */', '#define board_lock spin_lock'),
    'a wrapper in a generic header': {
      ...locked('thing_lock(b); /* FAULT */'),
      'include/linux/thing.h': 'static inline void thing_lock(struct board *b)\n{\n\tspin_lock(&b->lock);\n}\n',
    },
    'a change in another file': {
      files: { ...locked('drop(b); /* FAULT */'), 'arch/demo/mm/drop.c': 'void drop(void *p)\n{\nkfree(p);\n}\n' },
      changed: ['arch/demo/mm/drop.c'],
    },
    'an ops structure': locked(
      'b->ops->drop(b); /* FAULT */',
      `struct board_ops {\nint (*drop)(struct board *b);\n};\nstruct board {\nconst struct board_ops *ops;\n};\n${helper('kfree(b);')}\nstatic const struct board_ops fast = { .drop = helper };`,
    ),
    'a handler table': locked(
      'steps[b->n](b); /* FAULT */',
      `${helper('kfree(b);')}\nstatic int (*const steps[])(struct board *) = { helper };`,
    ),
    'a function that a macro generates': file(
      '#define DROPPER(name) void name(void *p) { \\\npreempt_disable(); \\\nkfree(p); \\\n}\nDROPPER(drop_one); /* FAULT */',
    ),
    'an option that builds the call': {
      files: locked('#ifdef CONFIG_KVM\nkfree(b); /* FAULT */\n#endif'),
      findings: [{ configuration: ['KVM=y'] }],
    },
    'the vendor’s own primitives': {
      files: body('hw_lock();\nvendor_alloc(); /* FAULT */\nhw_unlock();\nvendor_alloc();'),
      config: { primitives: { 'raw-lock': ['hw_lock'], 'raw-unlock': ['hw_unlock'], sleeps: ['vendor_alloc'] } },
    },
    'a file outside the architecture': {
      'drivers/net/nic.c': 'void tx(void *p)\n{\nget_cpu();\nkfree(p); /* FAULT */\nput_cpu();\n}\n',
    },
  },
});
