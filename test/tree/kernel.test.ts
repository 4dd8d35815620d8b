import { describe, expect, it } from 'vitest';
import { folderTree } from '../../src/tree/folder-tree.ts';
import { kernelVersion, listArchitectures, resolveArchitecture } from '../../src/tree/kernel.ts';
import { memoryTree } from '../../src/tree/memory-tree.ts';
import { openTree } from '../../src/tree/open.ts';
import { BARE_KERNEL, tempFolder } from '../support/trees.ts';

const NAMES = ['arm', 'arm64', 'loongarch', 'mips', 'powerpc', 'riscv', 's390', 'sw_64', 'x86'];
const tree = memoryTree(Object.fromEntries(NAMES.map((name) => [`arch/${name}/Kconfig`, ''])));

describe('architectures', () => {
  it('are the folders with a Kconfig file; a link counts unless it repeats one', () => {
    const links = { 'arch/alias': { link: 'demo' }, 'arch/port': { link: '../vendor' }, 'vendor/Kconfig': '' };
    const dir = tempFolder({ ...BARE_KERNEL, ...links, 'arch/Kconfig': '', 'arch/x86_64/boot/x': '' });
    expect(listArchitectures(folderTree(dir))).toEqual(['demo', 'port']);
  });

  it.each(
    Object.entries({
      aarch64: 'arm64',
      ' ARM64 ': 'arm64',
      'arch/arm/': 'arm',
      armv7l: 'arm',
      armhf: 'arm',
      x86_64: 'x86',
      i686: 'x86',
      ppc64le: 'powerpc',
      riscv64: 'riscv',
      mips64el: 'mips',
      loong64: 'loongarch',
      s390x: 's390',
      sw_64: 'sw_64',
    }),
  )('"%s" is %s', (alias, name) => {
    expect(resolveArchitecture(tree, alias)).toBe(name);
  });

  it('an unknown one gets the list', () => {
    expect(() => resolveArchitecture(tree, 'sparc64')).toThrow(
      `no architecture "sparc64". Choose one of: ${NAMES.join(', ')}.`,
    );
  });
});

it.each([
  [BARE_KERNEL.Makefile, '6.12.3'],
  ['VERSION = 7\r\nPATCHLEVEL = 1\r\nSUBLEVEL = 0\r\nEXTRAVERSION = -rc2\r\n', '7.1.0-rc2'],
  ['all:\n', undefined],
])('the version of %j is %s', (Makefile, version) => {
  expect(kernelVersion(memoryTree({ Makefile }))).toBe(version);
});

describe('what is no kernel', () => {
  it('is told so', async () => {
    await expect(openTree({ dir: tempFolder({ Makefile: '' }) })).rejects.toThrow(/is not a Linux kernel tree/);
    await expect(openTree({ dir: `${tempFolder()}/missing` })).rejects.toThrow(/missing is not a folder/);
    await expect(openTree({ dir: `${tempFolder({ 'l.tar': '' })}/l.tar` })).rejects.toThrow(/is not a folder/);
  });

  it('is pointed to a kernel in a subfolder', async () => {
    const dir = tempFolder({ 'bsp/linux/Kconfig': '', 'bsp/linux/arch/demo/Kconfig': '' });
    await expect(openTree({ dir })).rejects.toThrow('Name the subfolder that holds one: bsp/linux.');
  });
});
