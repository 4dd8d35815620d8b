import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { standInsFor } from '../../src/boot/force-rt.ts';
import { tempFolder } from '../support/trees.ts';

const COMPILE = '\nmake[4]: *** [/w/scripts/Makefile.build:229: a/b-c.o] Error 1\nmake[3]: *** [Makefile:9: a] Error 2';

// As in Kbuild, a second make compiles, with the object's own flags and those for all built-in code.
const MAKEFILES = {
  Makefile: 'CFLAGS_KERNEL =\nexport CFLAGS_KERNEL\nall:\n\t@$(MAKE) -f objects a/b-c.o a/d.o\n',
  objects: 'CFLAGS_b-c.o = -DOWN\n%.o:\n\t@echo $@ $(CFLAGS_$(@F)) $(CFLAGS_KERNEL)\n',
};

test.each([
  [`a/b.h:30:1: error: invalid use of undefined type 'struct task_struct'${COMPILE}`, true],
  [`a/b.h:30:1: error: 'current' undeclared (first use in this function)${COMPILE}`, true],
  ["ld: a/b-c.o: in function `f':\na/b-c.c:7: undefined reference to `_local_bh_enable'", true],
  ['ld.lld: error: undefined symbol: _local_bh_enable\n>>> a/b-c.o:(f) in archive vmlinux.a', true],
  [`a/b.h:30:1: error: 'currently' undeclared (first use in this function)${COMPILE}`, false],
  ["ld: a/b-c.o: in function `f':\na/b-c.c:7: undefined reference to `g'", false],
])('a stand-in for %j: %s', (output, helps) => {
  const root = tempFolder(MAKEFILES);
  const flags = execFileSync('make', ['-s', '-C', root, ...standInsFor(output, { root })], { encoding: 'utf8' });
  expect(flags).toBe(`a/b-c.o -DOWN${helps ? ` -include ${root}/stand-ins.h` : ''}\na/d.o\n`);
});

test('a port that redefines the queued rwlock is told that it has one', () => {
  const root = tempFolder();
  const clash = (header) => `include/${header}:27:3: error: conflicting types for 'arch_rwlock_t'${COMPILE}`;
  expect(standInsFor(clash('asm-generic/qrwlock_types.h'), { root })).toEqual(['KCPPFLAGS=-DCONFIG_QUEUED_RWLOCKS']);
  expect(standInsFor(clash('linux/other.h'), { root })).toEqual([]);
});
