import { inflateSync } from 'node:zlib';
import { MAX_FILE_BYTES } from '../limits.ts';
import type { BinaryPart } from './file-patch.ts';

// The formats are git's: base85.c, and "Deltified representation" in gitformat-pack(5).
const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';

/** A line's first letter gives its length in bytes: A to Z, then a to z. */
function decodeLine(line: string): Buffer {
  const bytes = Buffer.alloc(Math.ceil((line.length - 1) / 5) * 4);
  for (let group = 0; group * 4 < bytes.length; group++) {
    const digits = [...line.slice(1 + group * 5, 6 + group * 5)];
    bytes.writeUInt32BE(
      digits.reduce((value, digit) => value * 85 + BASE85.indexOf(digit), 0),
      group * 4,
    );
  }
  return bytes.subarray(0, BASE85.indexOf(line.charAt(0)) - BASE85.indexOf('9'));
}

function applyDelta(old: Buffer, delta: Buffer): Buffer | undefined {
  let offset = 0;

  function readSize(): number {
    let size = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 0x80) {
      byte = delta.readUInt8(offset++);
      size += (byte & 0x7f) * scale;
    }
    return size;
  }

  /** A little-endian number of which only the bytes named in `present` are stored. */
  function readSparse(present: number): number {
    let value = 0;
    for (let byte = 0; byte < 4; byte++) if (present & (1 << byte)) value += delta.readUInt8(offset++) * 256 ** byte;
    return value;
  }

  const [oldSize, newSize] = [readSize(), readSize()];
  if (oldSize !== old.length || newSize > MAX_FILE_BYTES) return undefined;
  const result = Buffer.alloc(newSize);
  let filled = 0;
  while (offset < delta.length) {
    const command = delta.readUInt8(offset++);
    if (command & 0x80) {
      const start = readSparse(command & 0x0f);
      filled += old.copy(result, filled, start, start + (readSparse((command >> 4) & 0x07) || 0x10000));
    } else {
      filled += delta.copy(result, filled, offset, (offset += command));
    }
  }
  return filled === newSize ? result : undefined;
}

/** The file after a `GIT binary patch`; undefined if that is damaged, too large or made for other content. */
export function applyBinary(old: Buffer, { method, base85 }: BinaryPart): Buffer | undefined {
  try {
    const data = inflateSync(Buffer.concat(base85.map(decodeLine)), { maxOutputLength: MAX_FILE_BYTES });
    return method === 'literal' ? data : applyDelta(old, data);
  } catch {
    // Buffer and zlib throw on every read or write out of range.
    return undefined;
  }
}
