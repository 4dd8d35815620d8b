/**
 * The messages in a dump of `__log_buf`. Each is a block of whole words: a serial number, then the text
 * (kernel/printk/printk_ringbuffer.h). The lengths are kept elsewhere, so a block ends where the next number stands.
 */

type ReadWord = (offset: number) => bigint;

/** After the buffer has wrapped, the last block runs on into older ones. */
function blockStarts(length: number, wordSize: number, read: ReadWord): number[] {
  const starts = [0];
  let serial = read(0);
  for (let offset = wordSize; offset + wordSize <= length; offset += wordSize) {
    // The top two bits of a serial number are never set.
    const next = BigInt.asUintN(8 * wordSize - 2, serial + 1n);
    if (read(offset) !== next) continue;
    starts.push(offset);
    serial = next;
  }
  return starts;
}

/** The byte before a level's letter (include/linux/kern_levels.h). */
const LEVEL_START = '\x01';

/**
 * printk_sprint() moves a text over its level's two bytes, which leaves its last two characters there twice. Where
 * `pr_cont("\n")` has no text to move, the level stays.
 */
function messageIn(block: string): string {
  const [text = ''] = block.split('\0', 1);
  const level = text.indexOf(LEVEL_START);
  return level < 0 ? text.replace(/(..)\1\n?$/, '$1') : text.slice(0, level);
}

export function logBufferText(dump: Buffer, wordSize: 4 | 8): string {
  if (dump.length < wordSize) return '';
  const byteOrders: ReadWord[] =
    wordSize === 8
      ? [(offset) => dump.readBigUInt64LE(offset), (offset) => dump.readBigUInt64BE(offset)]
      : [(offset) => BigInt(dump.readUInt32LE(offset)), (offset) => BigInt(dump.readUInt32BE(offset))];
  const [starts = []] = byteOrders
    .map((read) => blockStarts(dump.length, wordSize, read))
    .sort((one, other) => other.length - one.length);
  return starts
    .map((start, index) => messageIn(dump.toString('latin1', start + wordSize, starts[index + 1])))
    .join('\n');
}
