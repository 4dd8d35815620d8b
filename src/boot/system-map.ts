import fs from 'node:fs';

export interface KernelSymbol {
  name: string;
  address: bigint;
  /** Up to the next symbol. */
  size: number;
  isCode: boolean;
}

/** A kernel's symbols, as its build lists them in System.map. */
export interface SystemMap {
  /** Static functions can share a name; the size tells them apart. */
  named(name: string, size?: number): KernelSymbol | undefined;
  /** The function that holds an address. */
  functionAt(address: bigint): KernelSymbol | undefined;
}

/** `offset` is what the kernel adds to each address when it starts. */
export function parseSystemMap(text: string, offset = 0n): SystemMap {
  const listed = [...text.matchAll(/^([0-9a-f]+) (\w) ([^$\s]\S*)$/gm)].map(([, hex, type = '', name = '']) => ({
    name,
    address: BigInt(`0x${hex}`) + offset,
    isCode: /[tw]/i.test(type),
  }));
  // The linker's mark for a section would hide the section's first function.
  const rows = listed.filter(
    ({ name, address }, index) => !/^_+\w*text_start$/.test(name) || address !== listed[index - 1]?.address,
  );
  const symbols = rows.map((row, index) => ({
    ...row,
    size: Number((rows[index + 1]?.address ?? row.address) - row.address),
  }));
  const byName = new Map<string, KernelSymbol[]>();
  for (const symbol of symbols) byName.set(symbol.name, [...(byName.get(symbol.name) ?? []), symbol]);
  return {
    named(name, size) {
      const candidates = byName.get(name) ?? [];
      return candidates.length > 1 ? candidates.find((symbol) => symbol.size === size) : candidates[0];
    },
    functionAt(address) {
      let [low, high] = [0, symbols.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if ((symbols[middle]?.address ?? 0n) <= address) low = middle;
        else high = middle;
      }
      const found = symbols[low];
      const holds = found?.isCode && address >= found.address && address - found.address < found.size;
      // The linker's marks for the end of the code are listed as code.
      return holds && !/^_+(?:e(?:init|exit)?text|\w+_text_end|init_(?:begin|end))$/.test(found.name)
        ? found
        : undefined;
    },
  };
}

/** With the addresses at which the kernel runs under `nokaslr`. s390 is linked at 0, and moves to the base in its config. */
export function runningSymbols(map: string, config: string): SystemMap {
  const base = BigInt(/^CONFIG_KERNEL_IMAGE_BASE=(0x[0-9a-f]+)$/im.exec(config)?.[1] ?? 0);
  const start = BigInt(`0x${/^([0-9a-f]+) \w _stext$/m.exec(map)?.[1] ?? 0}`);
  return parseSystemMap(map, start < base ? base : 0n);
}

export const readSystemMap = (file: string): SystemMap | undefined =>
  fs.existsSync(file) ? parseSystemMap(fs.readFileSync(file, 'utf8')) : undefined;
