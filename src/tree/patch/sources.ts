import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { UserError } from '../../schema/errors.ts';
import { orExplain } from '../folder-tree.ts';
import { checkSize, MAX_PATCH_BYTES } from '../limits.ts';
import { resolvePath } from '../node-tree.ts';
import type { Tree } from '../tree.ts';

/** Where patches are read from: the file system, or a tree that carries its own RT queue. */
export interface PatchSource {
  /** The names in a folder; undefined for anything else. */
  list(path: string): string[] | undefined;
  /** Undefined if there is no such file. */
  read(path: string): Promise<Buffer | undefined>;
}

async function readStream(stream: AsyncIterable<Buffer>, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize(name, (size += chunk.length), MAX_PATCH_BYTES);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function statOf(path: string): fs.Stats | undefined {
  return orExplain(path, () => fs.statSync(path, { throwIfNoEntry: false }));
}

/** `-` is standard input. */
export const FILE_SYSTEM: PatchSource = {
  list: (path) =>
    path !== '-' && statOf(path)?.isDirectory() ? orExplain(path, () => fs.readdirSync(path)) : undefined,
  async read(path) {
    if (path === '-' || path === '/dev/stdin') return readStream(process.stdin, 'The patch');
    const stats = statOf(path);
    if (!stats || stats.isDirectory()) return undefined;
    if (!stats.isFile())
      return readStream(fs.createReadStream('', { fd: orExplain(path, () => fs.openSync(path, 'r')) }), path);
    checkSize(path, stats.size, MAX_PATCH_BYTES);
    return orExplain(path, () => fs.readFileSync(path));
  },
};

export function treeSource(tree: Tree): PatchSource {
  return {
    list: (path) =>
      resolvePath(tree.root, path)?.kind === 'folder' ? tree.list(path).map(({ name }) => name) : undefined,
    async read(path) {
      const node = resolvePath(tree.root, path);
      return node?.kind === 'file' ? node.bytes() : undefined;
    },
  };
}

/** By the first bytes, in hexadecimal. */
const UNPACKERS = { fd377a585a00: 'xz -dc', '425a68': 'bzip2 -dc', '28b52ffd': 'zstd -dc', '504b0304': 'unzip' };

function gunzip(bytes: Buffer, name: string): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_PATCH_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') checkSize(name, Infinity, MAX_PATCH_BYTES);
    throw new UserError(`${name} is a damaged gzip file (${(error as Error).message}). Fetch it again.`);
  }
}

/** Windows PowerShell writes redirected output as UTF-16. */
function withoutByteOrderMark(bytes: Buffer): Buffer {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return bytes.subarray(3);
  if (!start.startsWith('fffe') && !start.startsWith('feff')) return bytes;
  const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
  return Buffer.from((start.startsWith('feff') ? units.swap16() : units).toString('utf16le'));
}

const ESCAPE = '\x1b';
const COLOURED_DIFF = new RegExp(`^${ESCAPE}\\[[\\d;]*m(?:diff |--- )`, 'm');
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*m`, 'g');

/** A patch file's text, one character for each byte, free of compression, a byte order mark and terminal colours. */
export function unwrap(stored: Buffer, name: string): string {
  const bytes = stored.toString('hex', 0, 2) === '1f8b' ? gunzip(stored, name) : stored;
  const start = bytes.toString('hex', 0, 6);
  const isTar = bytes.toString('latin1', 257, 262) === 'ustar' && bytes[99] === 0;
  const unpacker = isTar ? 'tar -xf' : Object.entries(UNPACKERS).find(([magic]) => start.startsWith(magic))?.[1];
  if (unpacker) throw new UserError(`${name} is packed. Unpack it first, with \`${unpacker}\`.`);
  const text = withoutByteOrderMark(bytes).toString('latin1');
  return text.includes(ESCAPE) && COLOURED_DIFF.test(text) ? text.replace(COLOUR, '') : text;
}
