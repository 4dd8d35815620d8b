import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadArchConfig } from '../../src/kconfig/load.ts';
import { loadRtSpace } from '../../src/kconfig/rt-space.ts';
import { DEFAULT_CONFIG } from '../../src/schema/config.ts';
import { append, demoKernel, replace, without } from '../support/demo-kernel.ts';
import { entry, off, on, options, RANDOM_SYMBOLS, randomKconfig, toy } from '../support/kconfig.ts';

const KCONFIG = 'arch/demo/Kconfig';
const demo = (edits = {}) => loadArchConfig(demoKernel(edits), 'demo', DEFAULT_CONFIG);
const supportIf = (condition) => ({ [KCONFIG]: replace('select ARCH_SUPPORTS_RT', `$& if ${condition}`) });

describe('the configurations with RT', () => {
  test('have what RT needs and selects, and neither its rivals nor COMPILE_TEST', () => {
    const truths = ['PREEMPT_RT', 'EXPERT', 'PREEMPTION', 'PREEMPT', 'COMPILE_TEST', 'SMP'].map((name) =>
      demo().truth(on(name)),
    );
    expect(truths).toEqual(['always', 'always', 'always', 'never', 'never', 'sometimes']);
  });

  test('follow the condition of the select', () => {
    expect(demo(supportIf('KVM=n')).truth(on('KVM'))).toBe('never');
    expect(demo(supportIf('!KVM')).truth(on('KVM', 'm'), on('KVM'))).toBe('always');
    expect(demo(supportIf('KVM=n')).unrestricted.truth(on('KVM'))).toBe('sometimes');
  });

  test.each([
    ['nothing selects ARCH_SUPPORTS_RT', { [KCONFIG]: without('ARCH_SUPPORTS_RT') }],
    ['the select cannot apply', supportIf('NOTHING')],
    ['PREEMPT_RT depends on the impossible', { 'kernel/Kconfig.preempt': replace('EXPERT &&', 'BROKEN &&') }],
  ])('exist even if %s', (_name, edits) => {
    const config = demo(edits);
    expect(['PREEMPT_RT', 'PREEMPTION', 'PREEMPT_NONE'].map((name) => config.truth(on(name)))).toEqual([
      'always',
      'always',
      'never',
    ]);
    expect(config.unrestricted.truth(on('PREEMPT_RT'))).toBe('never');
  });

  test('leave macros and opaque tests free, but consistent', () => {
    expect(demo().truth({ macro: 'DEBUG' })).toBe('sometimes');
    expect(demo().truth({ opaque: 'N > 1' }, { opaque: 'N > 1' })).toBe('always');
    expect(demo().holdsByDefault({ or: [{ macro: 'DEBUG' }, { opaque: 'N > 1' }] })).toBe(false);
  });
});

test("the architecture's entry is found by its value", () => {
  const text = entry('BOARD', 'bool "b"', 'select A', 'select B') + entry('CHIP', 'bool', 'default y', 'select A');
  expect(toy(text).entry).toEqual({ file: 'arch/toy/Kconfig', line: 5 });
});

test("a select for another architecture's sake declares nothing", () => {
  const edits = {
    [KCONFIG]: without('ARCH_SUPPORTS_RT'),
    'arch/Kconfig': append(entry('HELPER', 'bool', 'select ARCH_SUPPORTS_RT')),
  };
  expect(demo(edits).selectsRt).toBeUndefined();
  expect(demo({ ...edits, [KCONFIG]: replace('ARCH_SUPPORTS_RT', 'HELPER') }).selectsRt.file).toBe('arch/Kconfig');
});

describe('a witness', () => {
  const config = toy(
    options('MENU', 'ACPI') +
      entry('KVM', 'tristate "k"', 'depends on MENU') +
      entry('MODULES', 'bool "m"') +
      entry('SMP', 'bool "s"', 'default y') +
      entry('TOY', 'def_bool y', 'select A if !KVM', 'select B if ACPI', 'select C if SMP') +
      ['A', 'B', 'C'].map((name) => entry(name, 'bool')).join(''),
  );

  test.each([
    ['names what an option depends on', off('A'), ['KVM=y', 'MENU=y']],
    ['names the deciding option even at its default', off('B'), ['ACPI=n']],
    ['turns a default off', off('C'), ['SMP=n']],
    ['can ask for a module', on('KVM', 'm'), ['KVM=m', 'MENU=y', 'MODULES=y']],
    ['is empty for what always holds', on('TOY'), []],
    ['is missing for what never does', off('TOY'), undefined],
  ])('%s', (_name, condition, expected) => {
    expect(config.witness(condition)?.sort()).toEqual(expected);
  });

  test('makes its condition hold when it is used as a defconfig', () => {
    const literal = fc
      .tuple(fc.constantFrom(...RANDOM_SYMBOLS), fc.constantFrom(on, off))
      .map(([name, sign]) => sign(name));
    const property = fc.property(randomKconfig, fc.array(literal, { minLength: 1, maxLength: 3 }), (text, and) => {
      const found = toy(text).witness({ and });
      expect(found !== undefined).toBe(toy(text).isPossible({ and }));
      const defconfig = (found ?? []).map((option) => `CONFIG_${option}\n`).join('');
      const files = { 'arch/toy/Kconfig': text, 'arch/toy/configs/defconfig': defconfig };
      expect(toy(files).holdsByDefault({ and })).toBe(found !== undefined);
    });
    fc.assert(property, { seed: 4, numRuns: 80 });
  });
});

test('optionsToEnable opens the menus that allnoconfig closes, and keeps the board', () => {
  const config = toy(
    `${entry('MENU', 'bool "m"', 'default y')}${entry('DRIVER', 'bool "d"', 'depends on MENU && !OLD')}${options('OLD')}`,
  );
  expect(config.optionsToEnable(on('DRIVER'), ['UNKNOWN']).sort()).toEqual(['DRIVER=y', 'MENU=y']);
  expect(config.optionsToEnable(on('DRIVER'), ['MENU=y'])).toEqual(['DRIVER=y']);
  expect(config.optionsToEnable(on('DRIVER'), ['OLD'])).toBeUndefined();
});

describe('the main defconfig', () => {
  const files = {
    'arch/toy/Kconfig': options('A', 'B') + entry('C', 'bool "c"', 'default y'),
    'arch/toy/Makefile':
      'ifeq ($(ARCH),toy32)\nKBUILD_DEFCONFIG := toy32_defconfig\nelse\nKBUILD_DEFCONFIG := toy64_defconfig\nendif\n',
    'arch/toy/configs/toy32_defconfig': 'CONFIG_A=y\n',
    'arch/toy/configs/toy64_defconfig': 'CONFIG_B=y\n# CONFIG_C is not set\n',
  };
  const values = (config) => ['A', 'B', 'C'].map((name) => config.holdsByDefault(on(name)));

  test('is the one that the Makefile names', () => expect(values(toy(files))).toEqual([false, true, false]));
  test('is the first shipped one', () =>
    expect(values(toy(files, { ships: { toy: ['toy32_defconfig'] } }))).toEqual([true, false, true]));
  test('gives up what stands in the way of RT', () => {
    const config = demo({
      ...supportIf('KVM=n'),
      'arch/demo/configs/defconfig': append('CONFIG_KVM=y\nCONFIG_PREEMPT=y'),
    });
    expect(['PREEMPT_RT', 'KVM', 'SMP'].map((name) => config.holdsByDefault(on(name)))).toEqual([true, false, true]);
  });
});

test('trees share their solved Kconfig only while its files are the same', () => {
  const space = (edits) => loadRtSpace(demoKernel(edits), 'demo');
  expect(space({ 'arch/demo/kernel/Makefile': append('obj-y += new.o') })).toBe(space({}));
  expect(space({ 'kernel/irq/Kconfig': append('# x') })).not.toBe(space({}));
  const sourcing = { [KCONFIG]: append('source "late"') };
  expect(space(sourcing)).not.toBe(space({ ...sourcing, late: options('LATE') }));
});
