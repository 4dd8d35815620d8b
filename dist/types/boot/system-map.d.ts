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
export declare function parseSystemMap(text: string, offset?: bigint): SystemMap;
/** With the addresses at which the kernel runs under `nokaslr`. s390 is linked at 0, and moves to the base in its config. */
export declare function runningSymbols(map: string, config: string): SystemMap;
export declare const readSystemMap: (file: string) => SystemMap | undefined;
