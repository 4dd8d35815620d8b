// s390 after a panic: the kernel has moved from where it was linked, and the CPU no longer translates addresses.
import { expect, test } from 'vitest';
import { readWords } from '../../src/boot/guest-memory.ts';
import { readRegisters } from '../../src/boot/registers.ts';
import { runningSymbols } from '../../src/boot/system-map.ts';

const registers = (mask) =>
  readRegisters(`PSW=mask ${mask} addr 000003ffe010f218 cc 00\r\nR15=000000001fcfb520\r\nC13=000000000069c007\r\n`);

/** A third-level region table, a segment table with one large page, and a page table whose pages lie apart. */
const MEMORY = new Map([
  [0x69c000 + 8 * 0x7ff, 0x6a0007],
  [0x6a0000 + 8 * 0x601, 0x200400],
  [0x6a0000 + 8 * 0x602, 0x6b0800],
  [0x6a0000 + 8 * 0x603, 0x20],
  [0x6b0800, 0x900000],
  [0x6b0808, 0x700000],
  [0x6b0810, 0x400],
  [0x212340, 1],
  [0x900ff8, 2],
  [0x700000, 3],
  [0x700ff8, 4],
]);

const monitor = {
  async ask(command) {
    const [, count, start] = /^xp \/(\d+)xg (\w+)$/.exec(command).map(Number);
    const word = (_, index) => ` 0x${(MEMORY.get(start + 8 * index) ?? 0).toString(16)}`;
    return `${start.toString(16)}:${Array.from({ length: count }, word).join('')}`;
  },
};

test.each([
  ['in a large page', 0x3ffe0112340n, [1n, 0n]],
  ['across two pages', 0x3ffe0200ff8n, [2n, 3n]],
  ['up to an unmapped page', 0x3ffe0201ff8n, [4n]],
  ['in an unmapped segment', 0x3ffe0300000n, []],
])('memory is read through the page tables, %s', async (_, address, words) => {
  expect(await readWords(monitor, 0, registers('0002000180000000'), address, 2)).toEqual(words);
});

test('QEMU translates while the CPU does', () => {
  expect(registers('0704c00180000000').unusedTables).toBeUndefined();
});

test.each([
  ['linked at 0', '0000000000100000', 'CONFIG_KERNEL_IMAGE_BASE=0x3FFE0000000\n'],
  ['linked at its base', '000003ffe0100000', 'CONFIG_KERNEL_IMAGE_BASE=0x3FFE0000000\n'],
  ['without a base', '000003ffe0100000', ''],
])('a program counter has its function in a kernel %s', (_, start, config) => {
  const map = `${start} T _stext\n${start} T stop_run\n${start} T __noinstr_text_start\n${start.slice(0, -2)}40 T _etext\n`;
  expect(runningSymbols(map, config).functionAt(0x3ffe0100010n).name).toBe('stop_run');
});
