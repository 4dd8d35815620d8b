// Callbacks whose context comes from the list that they are registered with, from BPF, or through a mixed slot.
import { expect, test } from 'vitest';
import rule from '../../../rules/atomic-context/sleep-in-atomic-callback.ts';
import { testRule } from '../../support/rule-tester.ts';
import { added } from './support.ts';

const FILE = 'arch/demo/kernel/board.c';
const LOCKS = 'spin_lock(&lock);\nspin_unlock(&lock);';
const FAULTY = LOCKS.replace(';', '; /* FAULT */');

const chain = (name, open, close) => `static RAW_NOTIFIER_HEAD(${name}_chain);
int register_${name}_notifier(struct notifier_block *nb)
{
\treturn raw_notifier_chain_register(&${name}_chain, nb);
}
void ${name}(void)
{
\t${open}
\traw_notifier_call_chain(&${name}_chain, ENTER, NULL);
\t${close}
}
`;
const CHAINS = {
  'include/linux/notifier.h':
    'struct notifier_block { int (*notifier_call)(struct notifier_block *, unsigned long, void *); };\nenum { ENTER, ADD };',
  'kernel/chains.c': chain('idle', 'local_irq_disable();', 'local_irq_enable();') + chain('plug', '', ''),
};
const notifier = (name, text) => ({
  ...CHAINS,
  [FILE]: `static int notify(struct notifier_block *nb, unsigned long event, void *data)\n{\n${text}\nreturn 0;\n}
struct board { struct notifier_block nb; };
void probe(struct board *b)\n{\nb->nb.notifier_call = notify;\nregister_${name}_notifier(&b->nb);\n}`,
});

const probe = (event, text, header = 'guard(srcu_fast_notrace)(&srcu)') => ({
  'include/linux/tracepoint.h': `#define __DECLARE_TRACE(name) ${header}\n#define __DECLARE_TRACE_SYSCALL(name)\n`,
  'kernel/events.c':
    'void events(void)\n{\ntrace_open(1);\ntrace_sys_enter(1);\npreempt_disable();\ntrace_switch(1);\npreempt_enable();\n}',
  [FILE]: `static void hook(void *data, int n)\n{\n${text}\n}\nvoid start(void)\n{\nregister_trace_${event}(hook, NULL);\n}`,
});

const helper = (text) => `BPF_CALL_1(bpf_count, int, n)\n{\n${text}\nreturn 0;\n}`;
const map = (text) => `struct bpf_map_ops { long (*map_delete_elem)(void *); };
static long drop(void *map)\n{\n${text}\nreturn 0;\n}\nconst struct bpf_map_ops ops = { .map_delete_elem = drop };`;

testRule(rule, {
  valid: {
    'a notifier on a chain that only tasks call': notifier('plug', LOCKS),
    'an event for which the chain is not known to be called atomically': notifier(
      'idle',
      `if (event == ADD) {\n${LOCKS}\n}`,
    ),
    'a probe on a tracepoint in a task': probe('open', LOCKS),
    'a probe on a system call, which may fault': probe('sys_enter', LOCKS, 'guard(preempt_notrace)()'),
    'a BPF helper of the network stack': { files: { 'net/helper.c': helper(LOCKS) }, weak: true },
    'a BPF map of the network stack': { files: { 'net/map.c': map(LOCKS) }, weak: true },
    'a BPF helper that blocks': { files: { 'kernel/helper.c': helper('mutex_lock(&m);') }, weak: true },
  },
  invalid: {
    'a notifier on a chain that is called with interrupts off': {
      files: notifier('idle', `if (event == ENTER) {\n${FAULTY}\n}`),
      findings: [
        { confidence: 'certain', message: /an idle_chain callback, which idle\(\) reaches with interrupts off/ },
      ],
    },
    'a probe on a tracepoint in a section': probe('switch', FAULTY),
    'any probe where tracepoints disable preemption': probe('open', FAULTY, 'preempt_disable_notrace()'),
    'a BPF map, weakly': { files: { 'kernel/map.c': map(FAULTY) }, weak: true },
    'a BPF helper, weakly': {
      files: { 'kernel/helper.c': helper(FAULTY) },
      weak: true,
      findings: [{ confidence: 'weak', message: /BPF tracing program/ }],
    },
  },
});

const driver = (name, text) =>
  `static int ${name}(struct chip *c)\n{\n${text}\nreturn 0;\n}\nstruct chip ${name}_chip = { .direction = ${name} };\n`;
const mixed = (caller, text) => ({
  'include/linux/chip.h': 'struct chip { int (*direction)(struct chip *); };',
  [caller]:
    'void claim(struct chip *c)\n{\nraw_spin_lock(&l);\nif (!c->can_sleep)\nc->direction(c);\nraw_spin_unlock(&l);\n}',
  'drivers/misc/slow.c': ['a', 'b', 'c'].map((name) => driver(name, 'mutex_lock(&m);')).join(''),
  [FILE]: driver('direction', text),
});

test.each([
  ['generic code', 'kernel/claim.c', [{ severity: 'warning', function: 'direction' }]],
  ['a driver, which knows its chip', 'drivers/misc/claim.c', []],
])('a raw lock in a mixed slot comes to sleep, and the atomic caller is %s', async (_name, caller, findings) => {
  expect(await added(rule, mixed(caller, LOCKS.replaceAll('spin_', 'raw_spin_')), mixed(caller, LOCKS))).toMatchObject(
    findings,
  );
});
