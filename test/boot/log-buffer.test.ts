import { expect, test } from 'vitest';
import { logBufferText } from '../../src/boot/log-buffer.ts';

const MESSAGES = ['Internal error: Oops [#1] SMP ARM', ' culprit+0x30/0x70', ' caller+0x8/0x1010', 'x'.repeat(7) + 'y'];

/** As printk leaves it, with serial numbers that pass through zero. */
function dumpOf(wordSize, isBigEndian) {
  const blocks = MESSAGES.map((text, index) => {
    const hex = BigInt.asUintN(8 * wordSize - 2, BigInt(index - 2)).toString(16);
    const serial = Buffer.from(hex.padStart(2 * wordSize, '0'), 'hex');
    const body = Buffer.from(`${text}${text.slice(-2)}\n\0`);
    return Buffer.concat([
      isBigEndian ? serial : serial.reverse(),
      body,
      Buffer.alloc(-body.length & (wordSize - 1), 'old'),
    ]);
  });
  return Buffer.concat([...blocks, Buffer.alloc(256)]);
}

test.each([
  [4, false],
  [4, true],
  [8, false],
  [8, true],
])('words of %i bytes, big-endian %s: only the messages come out', (wordSize, isBigEndian) => {
  expect(logBufferText(dumpOf(wordSize, isBigEndian), wordSize)).toBe(MESSAGES.join('\n'));
});

test('a buffer that nothing was written to has no text', () => {
  expect(logBufferText(Buffer.alloc(256), 4)).toBe('');
  expect(logBufferText(Buffer.alloc(0), 8)).toBe('');
});

test('a line that pr_cont() has ended does not keep the level', () => {
  const block = Buffer.from('\x01\0\0\0illegal operation [#1]SMP \x01c\n\0\0\0', 'latin1');
  expect(logBufferText(block, 4)).toBe('illegal operation [#1]SMP ');
});
