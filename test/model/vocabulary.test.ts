import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import callbacks from '../../rules/atomic-callbacks.json';
import vocabulary from '../../rules/vocabulary.json';
import schema from '../../rules/vocabulary.schema.json';
import { registersCallbackIn } from '../../src/model/callbacks.ts';
import { Vocabulary } from '../../src/model/vocabulary.ts';

test.each([vocabulary, callbacks])('the data fits its schema', (data) => {
  const validate = new Ajv({ allErrors: true }).compile(schema);
  validate(data);
  expect(validate.errors).toBeNull();
});

test('a name that is spelled out comes before a pattern, and the vendor before both', () => {
  expect(new Vocabulary({}).get('atomic_inc')).toMatchObject({ safe: true });
  expect(new Vocabulary({}).get('atomic_dec_and_lock')).toMatchObject({ sleeps: 'spinlock' });
  expect(new Vocabulary({ safe: ['kfree'] }).get('kfree')).toEqual({ safe: true });
});

test('text that names nothing atomic can be told from text that does', () => {
  const known = new Vocabulary({ 'irqs-off': ['acme_mask'] });
  const isAtomic = (text) => known.opensSectionIn(text) || registersCallbackIn(text);
  const atomic = [
    'raw_spin_lock_irqsave(l, f)',
    'scoped_guard(preempt) {',
    'acme_mask()',
    '.irq_ack = f',
    'IRQF_NO_THREAD',
  ];
  expect(atomic.filter(isAtomic)).toEqual(atomic);
  expect(isAtomic('spin_lock_irqsave(l, f); request_irq(1, f, IRQF_SHARED); .read = g')).toBe(false);
});
