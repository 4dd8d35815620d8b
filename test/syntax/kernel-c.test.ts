import { expect, test } from 'vitest';
import { Unparsable } from '../../src/syntax/c/cursor.ts';
import { readBody } from '../../src/syntax/c/read-body.ts';
import { SourceFile } from '../../src/syntax/c/source-file.ts';

function read(statements) {
  const [entity] = new SourceFile('a.c', `void f(void)\n{\n${statements}\n}`).named('f');
  return readBody(entity, { macro: () => undefined, isPossible: () => true });
}

test.each([
  'char __user *p = (char __user *)q;',
  'for_each_cpu(cpu, mask)\n\tkick(cpu);',
  'asm volatile(ALT("nop", "isb", X) : "=r"(a) : : "memory");',
  'register long r0 asm("r0") = 1;',
  'asm goto("b %l[out]" : : : : out);\nout:',
  'n = min_t(unsigned long, a, container_of(p, struct b, c)->d);',
  'typeof(*p) copy = *p;',
  'pr_info(PREFIX "%" PRIx64 __stringify(N) "\\n", a);',
  'switch (a) {\ncase 1 ... 3:\n\tfallthrough;\ndefault:\n}',
  'static DEFINE_RAW_SPINLOCK(lock);\nDECLARE_BITMAP(map, 8) = { 0 };',
  'struct b *p __free(kfree) = NULL;',
  'bits = alternative_atomic64(xchg, "=&A" (o), "S" (v) : "memory");',
  'struct {\n\tu32 low : 8,\n\t    : 4,\n\t    high : 20;\n} leaf;',
  '#ifdef CONFIG_A\nif (a) {\n#else\nif (b) {\n#endif\n}',
  '#if WAYS == 2\nfor (;;) {\n#else\nonce();\n#endif\nstep();\n#if WAYS == 2\n}\n#endif',
  'volts = 3000*.8;',
  'read(KEY(#ONE), &count);',
  'if (read(KEY(bank, #ONE))) {\nreset();\n}',
  '/* rare */ #ifdef CONFIG_A\nif (a) {\n\t#else\nif (b) {\n#endif\n}',
  'for (CLASS(wake, ref)(dev), *(done) = NULL; !(done); (done) = (void *)1)\n\treset(dev);',
])('parses %j', (statements) => {
  expect(read(statements)).not.toBeInstanceOf(Unparsable);
});
