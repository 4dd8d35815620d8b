import { expect, test } from 'vitest';
import rule from '../../../rules/atomic-context/sleep-in-atomic-callback.ts';
import { testRule } from '../../support/rule-tester.ts';
import { added } from './support.ts';

const FILE = 'arch/demo/kernel/board.c';
// The code that calls the slots. Nothing else says which of them are atomic.
const CORE = {
  'include/linux/board.h': `struct hrtimer { int (*function)(void *); };
struct pmu { int (*start)(void *); int (*event_init)(void *); };
struct board { struct irq_chip chip; struct pmu pmu; struct hrtimer t; };`,
  'kernel/tick.c': `void program(struct clock_event_device *dev)
{
\tlockdep_assert_irqs_disabled();
\tdev->set_next_event(1, dev);
}
static void enable(struct pmu *pmu)
{
\tpmu->start(pmu);
}
void install(struct pmu *pmu)
{
\tpmu->event_init(pmu);
\traw_spin_lock_irq(&lock);
\tenable(pmu);
\traw_spin_unlock_irq(&lock);
}`,
};
const callback = (mark) =>
  `static int cb(void *data)\n{\n\tspin_lock(&lock); ${mark}\n\tspin_unlock(&lock);\n\treturn 0;\n}\n`;
const probe = (text) => `static int __init probe(struct board *b)\n{\n${text}\nreturn 0;\n}\n`;
const cases = (mark, registrations) =>
  Object.fromEntries(
    Object.entries(registrations).map(([name, text]) => [name, { ...CORE, [FILE]: callback(mark) + text }]),
  );

testRule(rule, {
  valid: cases('', {
    'a handler that RT threads': probe('request_irq(1, cb, IRQF_SHARED | IRQF_NOBALANCING, "b", b);'),
    'the thread function of a one-shot interrupt': probe('request_threaded_irq(1, NULL, cb, IRQF_ONESHOT, "b", b);'),
    'flags that cannot be traced': probe('request_irq(1, cb, flags_of(b), "b", b);'),
    'a flag that is masked out': probe('request_irq(1, cb, b->flags & ~IRQF_NO_THREAD, "b", b);'),
    'the lock of an nbcon console, which only its thread takes': `struct console { int (*device_lock)(void *); };
static struct console con = { .device_lock = cb };
void emit(struct console *c, bool atomic)\n{\nget_cpu();\nif (!atomic)\nc->device_lock(c);\nput_cpu();\n}`,
    'the bus lock of an irq_chip': 'static struct irq_chip chip = { .irq_bus_lock = cb };',
    'a member of the same name in another struct': 'static struct file_operations fops = { .read = cb };',
    'an ordinary hrtimer': probe('hrtimer_init(&b->t, CLOCK_MONOTONIC, HRTIMER_MODE_REL);\nb->t.function = cb;'),
    'a hotplug callback that runs in a thread': probe('cpuhp_setup_state(CPUHP_AP_ONLINE_DYN, "b", cb, NULL);'),
    'a store that RT does not make': probe('if (!IS_ENABLED(CONFIG_PREEMPT_RT))\nb->chip.irq_ack = cb;'),
    'a flag that a wrapper adds only without a handler': `static void get(irq_handler_t h, irq_handler_t t)
{\nint flags = IRQF_SHARED;\nif (!h)\nflags |= IRQF_ONESHOT;\nrequest_threaded_irq(1, h, t, flags, "b", 0);\n}\n${probe('get(cb, NULL);')}`,
    'a slot that a setter fills with many that block': `struct bus { int (*poll)(void *); };
void set(struct bus *b, int (*poll)(void *))\n{\nb->poll = poll;\n}
void run(struct bus *b)\n{\nget_cpu();\nb->poll(b);\nput_cpu();\n}
${[...'xyz'].map((name) => `static int ${name}(void *p)\n{\nmsleep(1);\n}\n`).join('')}${probe('set(b, x); set(b, y); set(b, z); set(b, cb);')}`,
    'a registration that RT does not build': `#ifndef CONFIG_PREEMPT_RT\n${probe('set_handle_irq(cb);')}#endif`,
  }),
  invalid: {
    ...cases('/* FAULT */', {
      IRQF_NO_THREAD: probe('devm_request_irq(b->dev, 1, cb, IRQF_NO_THREAD, "b", b);'),
      'the primary handler of a one-shot interrupt': probe('request_threaded_irq(1, cb, slow, IRQF_ONESHOT, "b", b);'),
      'flags in a variable': probe(
        'unsigned long flags = 0;\nflags |= IRQF_PERCPU;\nrequest_irq(1, cb, flags, "b", b);',
      ),
      'flags in a macro': `#define FLAGS (IRQF_SHARED | IRQF_TIMER)\n${probe('request_irq(1, cb, FLAGS, "b", b);')}`,
      'a handler and flags from the caller': `static void get(irq_handler_t h, int f)\n{\nrequest_irq(1, h, f, "b", 0);\n}\n${probe('get(cb, IRQF_TIMER);')}`,
      'a chained handler': probe('irq_set_chained_handler_and_data(1, cb, b);'),
      'an irq_chip initialiser': 'static const struct irq_chip chip = { .name = "b", .irq_set_type = cb };',
      'an irq_chip that is filled in at run time': probe('b->chip.irq_ack = cb;'),
      'a per-CPU clock-event device':
        'static DEFINE_PER_CPU(struct clock_event_device, tick) = { .set_next_event = cb };',
      'a PMU in a compound literal': probe('b->pmu = (struct pmu) { .start = cb };'),
      'a hard hrtimer': probe('hrtimer_init(&b->t, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);\nb->t.function = cb;'),
      'a cross-CPU call': probe('smp_call_function_single(1, cb, b, 1);'),
      'a starting CPU’s hotplug callback': probe('cpuhp_setup_state(CPUHP_AP_DEMO_TIMER_STARTING, "b", cb, NULL);'),
      'the context switch': 'void switch_mm_irqs_off(struct mm_struct *mm)\n{\ncb(mm);\n}',
      'a secondary CPU’s start-up':
        'void second_cpu(void)\n{\ncb(0);\nnotify_cpu_starting(1);\nlocal_irq_enable();\nkfree(p);\n}',
    }),
    'each driver that calls into another subsystem': {
      'drivers/clk/clk.c': callback('').replace('static ', ''),
      [FILE]: 'static void a(void *d)\n{\ncb(d); /* FAULT */\n}\nstruct irq_chip chip = { .irq_mask = a };',
    },
    'a shared helper once': {
      files: {
        [FILE]: `${callback('')}static void a(void *d) { cb(d); }\nstatic void b(void *d) { cb(d); }\nstruct irq_chip chip = { .irq_mask = a, .irq_unmask = b };`,
      },
      findings: [
        {
          function: 'cb',
          message:
            /called from [ab]\(\), an irq_chip.irq_(un)?mask callback, which handle_level_irq\(\) reaches under a raw spinlock/,
        },
      ],
    },
  },
});

const GPU = {
  'include/linux/gpu.h': 'struct gpu_ops { int (*count)(void *); };\nint gpu_count(struct gpu_ops *ops);',
  'drivers/gpu/core.c': 'int gpu_count(struct gpu_ops *ops)\n{\nreturn ops->count(ops);\n}\n',
};
const gpuDriver = (text, more = '') =>
  `static int count(void *p)\n{\n${text}\nreturn 0;\n}\nstatic struct gpu_ops ops = { .count = count };\n${more}`;
const section = (call) => `void update(struct gpu_ops *o)\n{\nlocal_irq_disable();\n${call};\nlocal_irq_enable();\n}\n`;

testRule(rule, {
  valid: {},
  invalid: {
    'only its own callback, where a driver calls a slot that it fills': {
      ...GPU,
      'drivers/gpu/one/crtc.c': gpuDriver('kfree(p); /* FAULT */', section('o->count(o)')),
      'drivers/gpu/two/crtc.c': gpuDriver('kfree(p);'),
    },
  },
});

test('a change is blamed for the first sleep in a callback whose context is unsure, and for no further one', async () => {
  const kernel = (text) => ({
    ...GPU,
    'drivers/gpu/one/update.c': section('gpu_count(o)'),
    'drivers/gpu/two/crtc.c': gpuDriver(text),
  });
  expect(await added(rule, kernel(''), kernel('kfree(p);'))).toMatchObject([{ severity: 'warning' }]);
  expect(await added(rule, kernel('kfree(p);'), kernel('kfree(p);\nspin_lock(&lock);'))).toEqual([]);
});

test("a namesake's sleep in another file excuses none", async () => {
  const kernel = (text) => ({
    ...GPU,
    'drivers/gpu/one/update.c': section('gpu_count(o)'),
    'drivers/gpu/two/crtc.c': gpuDriver(text),
    'drivers/gpu/three/crtc.c': gpuDriver('kfree(p);'),
  });
  expect(await added(rule, kernel(''), kernel('spin_lock(&lock);'))).toMatchObject([
    { file: 'drivers/gpu/two/crtc.c' },
  ]);
});

const DEVICE = 'static struct platform_driver driver = { .probe = bind };\n';

test.each([
  ['one warning stands for all that may be its clients', '', ['a']],
  ['the clients that call it get the warnings', 'void use(void) { host_attach(); }', ['b']],
])('where a change has a device driver call a slot in atomic context, %s', async (_name, inB, flagged) => {
  const kernel = (text) => ({
    ...GPU,
    'drivers/gpu/host/host.c': `${DEVICE}void host_attach(void) { }\n${text}`,
    'drivers/gpu/a/crtc.c': gpuDriver('kfree(p);'),
    'drivers/gpu/b/crtc.c': gpuDriver('kfree(p);', inB),
    'drivers/gpu/c/crtc.c': gpuDriver('kfree(p);'),
  });
  expect(await added(rule, kernel(''), kernel(section('gpu_count(o)')))).toMatchObject(
    flagged.map((folder) => ({ file: `drivers/gpu/${folder}/crtc.c`, severity: 'warning' })),
  );
});
