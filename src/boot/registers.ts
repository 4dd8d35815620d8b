/** The registers that say where a CPU is, from QEMU's `info registers`. Every target prints it in a layout of its own. */

interface Layout {
  counter: RegExp;
  /** The register that holds a return address. */
  link?: RegExp;
  stack: RegExp;
  /** How far the stack lies from its pointer. */
  bias?: bigint;
  growsUp?: boolean;
  /** Matches while address translation is off, and gives the root of the kernel's page tables. */
  unusedTables?: RegExp;
}

const LAYOUTS: Record<string, Layout> = {
  x86: { counter: /^[RE]IP=(\w+)/m, stack: /\b[RE]SP=(\w+)/ },
  arm64: { counter: /\bPC=(\w+) X00/, link: /\bX30=(\w+)/, stack: /\bSP=(\w+)/ },
  s390: {
    counter: /^PSW=mask \w+ addr (\w+)/m,
    link: /\bR14=(\w+)/,
    stack: /\bR15=(\w+)/,
    // Bit 5 of the mask is DAT, which the disabled wait after a panic lacks.
    unusedTables: /^PSW=mask \w[0-38-9ab].*\bC13=(\w+)/ms,
  },
  arm: { counter: /\bR15=(\w{8})\s+X?PSR=/, link: /\bR14=(\w+)/, stack: /\bR13=(\w+)/ },
  riscv: { counter: /^ pc +(\w+)/m, link: /\bx1\/ra +(\w+)/, stack: /\bx2\/sp +(\w+)/ },
  powerpc: { counter: /^NIP (\w+)/m, link: /\bLR (\w+)/, stack: /^GPR00 \w+ (\w+)/m },
  mips: { counter: /^pc=0x(\w+) HI/m, link: /\bra (\w+)/, stack: /\bsp (\w+)/ },
  loongarch: { counter: /\bPC=(\w+) +FCSR0/, link: /\br1 (\w+)/, stack: /\br3 (\w+)/ },
  parisc: { counter: /^IA_F (?:\w+:)?(\w+)/m, link: /\bGR02 (\w+)/, stack: /\bGR30 (\w+)/, growsUp: true },
  sparc64: {
    counter: /^pc: (\w{16})/m,
    link: /^%o4-7:(?: \w+){3} (\w+)/m,
    stack: /^%o4-7: \w+ \w+ (\w+)/m,
    bias: 2047n,
  },
  sh: { counter: /^pc=0x(\w+) sr/m, link: /\bpr=0x(\w+)/, stack: /\br15=0x(\w+)/ },
  openrisc: { counter: /^PC=(\w{8})\s+R00/m, link: /\bR09=(\w+)/, stack: /\bR01=(\w+)/ },
};

export interface Registers {
  counter: bigint;
  link?: bigint;
  stack?: bigint;
  growsUp: boolean;
  wordSize: 4 | 8;
  /** The root of the kernel's page tables, if the CPU has stopped translating addresses. */
  unusedTables?: bigint;
}

/** Undefined for a target that is not known here. */
export function readRegisters(dump: string): Registers | undefined {
  const layout = Object.values(LAYOUTS).find(({ counter }) => counter.test(dump));
  const hex = (pattern: RegExp | undefined): string | undefined => pattern?.exec(dump)?.[1];
  const value = (text: string | undefined): bigint | undefined => (text ? BigInt(`0x${text}`) : undefined);
  const [counter, stack] = [value(hex(layout?.counter)), hex(layout?.stack)];
  if (!layout || counter === undefined) return undefined;
  return {
    counter,
    link: value(hex(layout.link)),
    stack: stack ? BigInt(`0x${stack}`) + (layout.bias ?? 0n) : undefined,
    growsUp: layout.growsUp ?? false,
    wordSize: stack?.length === 16 ? 8 : 4,
    unusedTables: value(hex(layout.unusedTables)),
  };
}
