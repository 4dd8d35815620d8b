import { expect, test } from 'vitest';
import rule from '../../../rules/atomic-context/unguarded-per-cpu-data.ts';
import { testRule } from '../../support/rule-tester.ts';
import { added, define, locked, work } from './support.ts';

const DATA = 'struct queue { int n; void *last; };\nstatic DEFINE_PER_CPU(struct queue, queues);';
const STORE = 'struct queue *q = this_cpu_ptr(&queues);\nq->last = b; /* FAULT */';
const BH_LOCK = { 'kernel/softirq.c': 'static DEFINE_PER_CPU(struct softirq_ctrl, softirq_ctrl);\n' };
const bhOff = (text) => `local_bh_disable();\n${text}\nlocal_bh_enable();`;
const localLocked = (text) => `local_lock_nested_bh(&queues.lock);\n${text}\nlocal_unlock_nested_bh(&queues.lock);`;
const weak = (text, ...before) => ({ files: work(text, DATA, ...before), weak: true });

testRule(rule, {
  valid: {
    'a local lock': weak(bhOff(localLocked(STORE))),
    'preemption off': weak(bhOff(`preempt_disable();\n${STORE}\npreempt_enable();`)),
    "the caller's local lock": weak(bhOff(localLocked('add(b);')), `static ${define('add', STORE)}`),
    'a global lock': weak(`spin_lock(&queues_lock);\n${STORE}\nspin_unlock(&queues_lock);`),
    "the data's own lock": weak('struct queue *q = this_cpu_ptr(&queues);\nspin_lock(&q->lock);\nq->last = b;'),
    "the lock of the data's owner": weak(locked('this_cpu_ptr(b->queues)->last = b;')),
    'a mutex': weak(`mutex_lock(&m);\nmigrate_disable();\n${STORE}`),
    statistics: weak(bhOff('this_cpu_ptr(&queues)->n++;\n__this_cpu_inc(queues.n);')),
    'an operation that protects itself': weak(bhOff('this_cpu_write(queues.last, b);')),
    'a status flag': weak(bhOff('this_cpu_ptr(&queues)->n = BUSY;\n__this_cpu_write(queues.n, 0);')),
    'a read': weak(bhOff('b->last = this_cpu_ptr(&queues)->last;')),
    'a function whose context is not known': weak(STORE),
    'bottom halves in a kernel where they take a lock': {
      files: { ...weak(bhOff(STORE)).files, ...BH_LOCK },
      weak: true,
    },
  },
  invalid: {
    'bottom halves off': weak(bhOff(STORE)),
    'migration off': weak('migrate_disable();\n__this_cpu_write(queues.last, b); /* FAULT */\nmigrate_enable();'),
    "some object's lock": weak(locked(STORE)),
    'a list': weak(bhOff('list_add(&b->node, this_cpu_ptr(&lists)); /* FAULT */')),
    'a helper': weak(bhOff('add(b);'), `static ${define('add', STORE)}`),
    'a tasklet': weak('tasklet_setup(&b->tasklet, run);', `static ${define('run', STORE)}`),
  },
});

test.each([
  ['a local lock', localLocked(STORE), STORE],
  [
    'preemption off, around a count',
    'preempt_disable();\n__this_cpu_inc(queues.n);\npreempt_enable();',
    'migrate_disable();\n__this_cpu_inc(queues.n);\nmigrate_enable();',
  ],
])('reports the loss of %s', async (_name, before, after) => {
  expect(await added(rule, work(before, DATA), work(after, DATA))).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(/no longer/) },
  ]);
});

test('accepts a guard that moves to the caller', async () => {
  const files = (outer, inner) => work(outer, DATA, `static ${define('add', inner)}`);
  expect(await added(rule, files('add(b);', localLocked(STORE)), files(localLocked('add(b);'), STORE))).toEqual([]);
});

test('where bottom halves take a lock, they stand in for preemption but not for a local lock', async () => {
  const addedTo = (before) =>
    added(rule, { ...work(before, DATA), ...BH_LOCK }, { ...work(bhOff(STORE), DATA), ...BH_LOCK });
  expect(await addedTo(`preempt_disable();\n${STORE}\npreempt_enable();`)).toEqual([]);
  expect(await addedTo(bhOff(localLocked(STORE)))).toHaveLength(1);
});
