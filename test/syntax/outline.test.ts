import { expect, test } from 'vitest';
import { SourceFile } from '../../src/syntax/c/source-file.ts';

const entitiesOf = (text) => new SourceFile('a.c', text).outline.entities.map(({ kind, name }) => `${kind} ${name}`);

test('an attribute after a struct is no variable', () => {
  expect(entitiesOf('struct a { int x; } __packed __aligned(8);\nstruct b { int x; } __b[2];')).toEqual([
    'struct struct a',
    'struct struct b',
    'variable __b',
  ]);
});

test.each([
  ['attributes around the name', 'static void __printf(1, 2) say(char *f, ...) __acquires(l)\n{\n}', ['function say']],
  ['a function that returns a function', 'void (*choose(int n))(void)\n{\n}', ['function choose']],
  ['a head in each arm of an #if', '#ifdef A\nint f(int a)\n#else\nint f(void)\n#endif\n{\n}', ['function f']],
  [
    'a brace in each arm',
    'int f(void)\n{\n#ifdef A\nif (a) {\n#else\nif (b) {\n#endif\n}\n}\nint g(void) {}',
    ['function f', 'function g'],
  ],
  ['a body in each arm', 'int f(void)\n#ifdef A\n{ a(); }\n#else\n{}\n#endif', ['function f', 'function f']],
  ['a system call', 'SYSCALL_DEFINE1(close, int, fd)\n{\n}', ['function sys_close']],
  [
    'a macro call without a semicolon',
    'BUILD_TABLE(x)\nstatic int f(void)\n{\n}',
    ['invocation BUILD_TABLE', 'function f'],
  ],
  [
    'variables',
    'static int a = 1, *b[2] __read_mostly;\nint (*hook)(void);\nint proto(void);\nextern int c;',
    ['variable a', 'variable b', 'variable hook'],
  ],
  [
    'variables whose names start like attributes',
    'bool __read_mostly __a;\nunsigned long __b __initdata;\n__visible u32 __c;\nDEFINE_HANDLE(struct x);',
    ['variable __a', 'variable __b', 'variable __c', 'invocation DEFINE_HANDLE'],
  ],
  [
    'variables that a macro defines',
    'static DEFINE_SPINLOCK(l);\nDEFINE_PER_CPU(struct x, y) = { .a = 1 };',
    ['variable l', 'variable y'],
  ],
  [
    'types',
    'struct s { int a; };\ntypedef struct { int b; } t;\nenum { A, B = 2 };',
    ['struct struct s', 'typedef t', 'enumerator A', 'enumerator B'],
  ],
  ['prose under #if 0', "#if 0\nit's { not code\n#endif\nint f(void) {}", ['function f']],
  [
    'braces in comments and literals',
    'int f(void) { /* } */ g("}", \'}\'); // }\n}\nint h(void) {}',
    ['function f', 'function h'],
  ],
  [
    'a cleanup class',
    'DEFINE_GUARD(big, struct x *, take(_T), give(_T))',
    ['function guard(big)', 'invocation DEFINE_GUARD'],
  ],
  [
    'a function from a macro',
    '#define GET(n) int get_##n(void) { return n; }\nGET(one)',
    ['macro GET', 'function get_one', 'invocation GET'],
  ],
  [
    'a machine description',
    'MACHINE_START(X, "x")\n.init = f,\nMACHINE_END\nint g(void) {}',
    ['invocation MACHINE_START', 'function g'],
  ],
])('finds the definitions with %s', (_name, text, entities) => {
  expect(entitiesOf(text)).toEqual(entities);
  expect(new SourceFile('a.c', text).outline.damage).toEqual([]);
});

test.each([
  ['int f(void)\n{\nif (a) {\n}\n\nint g(void)\n{\n}\n', /brace is never closed/],
  ['int f(void)\n{\n}\n}\n', /no opening one/],
  ['/* open\nint f(void)\n{\n}\n', /comment is never closed/],
  ['CALL(a,\nint f(void)\n{\n}\n', /parenthesis is never closed/],
])('names the damage in %j', (text, why) => {
  expect(new SourceFile('a.c', text).outline.damage).toMatchObject([{ why: expect.stringMatching(why) }]);
});

test('the functions after a missing brace are still found', () => {
  expect(entitiesOf('int f(void)\n{\n\tif (a) {\n}\n\nint g(void)\n{\n}\n')).toEqual(['function f', 'function g']);
});

test('a function with a head in each arm of an #if is built under all of them', () => {
  const text = '#ifdef CONFIG_A\nint f(int a)\n#else\nint f(void)\n#endif\n{\n}';
  expect(new SourceFile('a.c', text).outline.entities).toMatchObject([{ name: 'f', when: true }]);
});

test('the operands of an assembler macro in a header are no variables', () => {
  const text = `static const int real[] = { 1 };
#define SLOT 8
\t.macro save reg, offset=0
\tst.d \\reg, sp, \\offset
\t.endm
`;
  expect(new SourceFile('frame.h', text).outline.entities.map(({ name }) => name)).toEqual(['real', 'SLOT']);
});

test('a header of table rows has no function', () => {
  const { entities, damage } = new SourceFile('ids.h', 'DEVICE(1, "a"),\n{\n\tID(2),\n\t.name = "b"\n},\n').outline;
  expect([entities.filter(({ kind }) => kind === 'function'), damage]).toEqual([[], []]);
});
