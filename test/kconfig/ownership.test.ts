import { expect, test } from 'vitest';
import { entry, options, toy } from '../support/kconfig.ts';

const DRIVERS = {
  FORCED: ['bool'],
  DEFAULT: ['bool "d"', 'depends on TOY || OTHER', 'default y'],
  SELECTED: ['bool "s" if COMPILE_TEST', 'select LIBRARY'],
  LIBRARY: ['bool'],
  ON_BOARD: ['bool "b"', 'depends on BOARD || COMPILE_TEST', 'default y'],
  IN_DEFCONFIG: ['tristate "d"'],
  ANYWHERE: ['bool "a"', 'depends on SMP && (TOY || PCI)'],
  ELSEWHERE: ['bool "e"', 'depends on OTHER || COMPILE_TEST'],
  NOT_RT: ['bool "n"', 'depends on !PREEMPT_RT'],
};
const driver = (symbol) => `drivers/${symbol.toLowerCase()}.c`;

const FILES = {
  Kconfig: `${options('COMPILE_TEST', 'PCI', 'PREEMPT_RT')}source "arch/toy/Kconfig"\nsource "drivers/Kconfig"\n`,
  Kbuild: 'obj-y += drivers/',
  'arch/toy/Kconfig':
    entry('TOY', 'def_bool y', 'select FORCED') + entry('BOARD', 'bool "b"', 'select SELECTED') + options('SMP'),
  'arch/toy/Kbuild': 'obj-y += setup.o\nobj-$(CONFIG_BOARD) += board/',
  'arch/toy/configs/defconfig': 'CONFIG_SMP=y\n',
  'arch/toy/configs/small_defconfig': 'CONFIG_IN_DEFCONFIG=m\n',
  'arch/other/Kconfig': entry('OTHER', 'def_bool y'),
  'drivers/Kconfig': Object.entries(DRIVERS)
    .map(([symbol, lines]) => entry(symbol, ...lines))
    .join(''),
  'drivers/Makefile': Object.keys(DRIVERS)
    .map((symbol) => `obj-$(CONFIG_${symbol}) += ${symbol.toLowerCase()}.o\n`)
    .join(''),
  ...Object.fromEntries(Object.keys(DRIVERS).map((symbol) => [driver(symbol), ''])),
};

test.each([
  ['arch/toy/setup.c', 'core'],
  ['arch/toy/include/asm/irq.h', 'core'],
  ['arch/toy/board/irq.c', 'platform'],
  ['arch/other/setup.c', 'foreign'],
  ['arch/other/include/asm/irq.h', 'foreign'],
  ['lib/crypto/toy/sha.h', 'core'],
  ['lib/crypto/other/sha.h', 'foreign'],
  ['drivers/forced.c', 'core'],
  ['drivers/forced.h', 'core'],
  ['drivers/default.c', 'core'],
  ['drivers/selected.c', 'platform'],
  ['drivers/library.c', 'platform'],
  ['drivers/on_board.c', 'platform'],
  ['drivers/in_defconfig.c', 'platform'],
  ['drivers/anywhere.c', 'buildable'],
  ['drivers/unnamed.c', 'buildable'],
  ['drivers/elsewhere.c', 'foreign'],
  ['drivers/not_rt.c', 'foreign'],
])('%s is %s', (file, expected) => expect(toy(FILES).ownership(file)).toBe(expected));

test('an architecture owns its core and platform files', () => {
  expect(toy(FILES).ownedFiles(['drivers', 'missing'])).toEqual(
    ['DEFAULT', 'FORCED', 'IN_DEFCONFIG', 'LIBRARY', 'ON_BOARD', 'SELECTED'].map(driver),
  );
});

test('with shipped defconfigs, it owns only what they build', () => {
  const config = toy(FILES, { ships: { toy: ['small_defconfig'] } });
  expect(config.ownedFiles(['drivers'])).toEqual(['DEFAULT', 'FORCED', 'IN_DEFCONFIG'].map(driver));
  expect(config.ownership('arch/toy/board/irq.c')).toBe('buildable');
});
