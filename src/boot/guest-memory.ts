/** Reads a paused kernel's memory by its virtual addresses, also where QEMU cannot translate them. */
import fs from 'node:fs';
import path from 'node:path';
import type { Monitor } from './monitor.ts';
import type { Registers } from './registers.ts';

const PAGE = 4096n;
/**
 * Where software fills the TLB, QEMU translates only the pages that happen to be in it. Such ports (openrisc, parisc, sh)
 * map physical memory at a multiple of this.
 */
const LINEAR_MAP_ALIGNMENT = 1n << 28n;

/** From arch/s390/include/asm/pgtable.h. A table's entries each span `1 << shift` bytes. */
const S390 = { segmentShift: 20n, indexBits: 11n, invalid: 0x20n, large: 0x400n, pageInvalid: 0x400n };

const hex = (address: bigint): string => `0x${address.toString(16)}`;
const wordsIn = (answer: string): bigint[] => (answer.match(/(?<= )0x[0-9a-f]+/g) ?? []).map(BigInt);

/** Walks s390's tables, from the control register that names the top one. */
async function translate(monitor: Monitor, root: bigint, address: bigint): Promise<bigint | undefined> {
  const entryAt = async (table: bigint, index: bigint): Promise<bigint | undefined> =>
    wordsIn(await monitor.ask(`xp /1xg ${hex(table + 8n * index)}`))[0];
  const within = (entry: bigint, span: bigint): bigint => (entry & -span) + (address % span);
  let table = root & -PAGE;
  for (let level = (root >> 2n) & 3n; level >= 0n; level--) {
    const shift = S390.segmentShift + S390.indexBits * level;
    const entry = await entryAt(table, BigInt.asUintN(Number(S390.indexBits), address >> shift));
    if (entry === undefined || entry & S390.invalid) return undefined;
    if (level < 2n && entry & S390.large) return within(entry, 1n << shift);
    table = entry & -(level > 0n ? PAGE : PAGE / 2n);
  }
  const entry = await entryAt(table, BigInt.asUintN(8, address / PAGE));
  return entry === undefined || entry & S390.pageInvalid ? undefined : within(entry, PAGE);
}

/** As many of the words from `start` on as are mapped. */
export async function readWords(
  monitor: Monitor,
  cpu: number,
  registers: Registers,
  start: bigint,
  count: number,
): Promise<bigint[]> {
  const { wordSize, unusedTables } = registers;
  const unit = wordSize === 8 ? 'g' : 'w';
  if (unusedTables === undefined) return wordsIn(await monitor.ask(`x /${count}x${unit} ${hex(start)}`, cpu));
  const physical = await translate(monitor, unusedTables, start);
  if (physical === undefined) return [];
  const inPage = Math.min(count, Math.ceil(Number(PAGE - (start % PAGE)) / wordSize));
  const words = wordsIn(await monitor.ask(`xp /${inPage}x${unit} ${hex(physical)}`));
  if (inPage === count) return words;
  const next = start + BigInt(inPage * wordSize);
  return [...words, ...(await readWords(monitor, cpu, registers, next, count - inPage))];
}

/** Dumps a part of the kernel's image into `folder`, in each way that may reach it. */
export async function* dumpsOf(
  monitor: Monitor,
  { unusedTables }: Registers,
  { address, size }: { address: bigint; size: number },
  folder: string,
): AsyncGenerator<Buffer> {
  const ways =
    unusedTables === undefined
      ? { memsave: address, pmemsave: address % LINEAR_MAP_ALIGNMENT }
      : { pmemsave: await translate(monitor, unusedTables, address) };
  for (const [command, from] of Object.entries(ways)) {
    if (from === undefined) continue;
    const file = path.join(folder, command);
    await monitor.ask(`${command} ${hex(from)} ${size} ${JSON.stringify(file)}`);
    const dump = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
    if (dump?.length === size) yield dump;
  }
}
