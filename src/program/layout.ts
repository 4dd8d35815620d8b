/** Where things lie in a kernel tree. */

const NOT_THE_KERNEL = /^(?:Documentation|LICENSES|tools|scripts|usr|rust)\/|^arch\/[^/]+\/(?:.*\/)?(?:boot|tools)\//;

/** Programs that the kernel carries along or that run before it. Its locks do not exist in them. */
const LINKED_APART = /^arch\/[^/]+\/(?:.*\/)?(?:purgatory|realmode\/rm|nvhe|pi)\/|\/libstub\//;

const GENERIC =
  /^(?:include|kernel|mm|fs|block|net|crypto|security|drivers\/base)\/|^lib\/[^/]+$|^drivers\/(?:clk\/clk|pinctrl\/(?:core|pinmux|pinconf)|gpio\/gpiolib[^/]*|tty\/serial\/serial_core)\.c$/;

/** Besides sources and headers, the files that are there to be included. */
export const isCSource = (path: string): boolean => /\.(?:[ch]|inc)$/.test(path);

export const isOutsideKernel = (path: string): boolean => NOT_THE_KERNEL.test(path);

export const isLinkedApart = (path: string): boolean => LINKED_APART.test(path);

/** UML's code that is compiled against the host's C library, whose names hide the kernel's. */
export const isHostCode = (path: string): boolean => path.includes('/os-Linux/');

/** Such a folder holds code for user space beside the kernel's code that maps it. */
export const isInVdsoFolder = (path: string): boolean => /(?:^|\/)vdso\w*\//.test(path);

/** Code that serves callers of all kinds. */
export const isGeneric = (path: string): boolean => GENERIC.test(path);

/** The code that every driver and subsystem builds on. */
export const isCore = (path: string): boolean => /^(?:arch|include|init|kernel|lib|mm|virt)\//.test(path);

/** A header that every file can include. */
export const isPublicHeader = (path: string): boolean => /^(?:arch\/[^/]+\/(?:.*\/)?)?include\//.test(path);

/** Such a header is on the include path only where the kernel is built for its platform. */
export const isOnePlatformsHeader = (path: string): boolean => /\/mach-(?!generic\/)/.test(path);

/** The folder under `arch/` that holds a file. */
export const archOf = (path: string): string | undefined => /^arch\/([^/]+)\//.exec(path)?.[1];

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** How many folders from the top two files have in common. */
export function sharedFolders(one: string, other: string): number {
  let shared = 0;
  for (let position = 0; position < one.length && one[position] === other[position]; position++) {
    if (one[position] === '/') shared++;
  }
  return shared;
}

/** The code of ports: theirs, and the drivers of their timers, interrupt controllers and counters. */
const PLATFORM = /^(?:arch|drivers\/(?:clocksource|irqchip|perf|pinctrl|gpio))\//;

/** Whether the people who keep one file also keep another that it calls into. */
export function isKeptWith(home: string, other: string): boolean {
  if (other === home || isGeneric(other)) return other === home;
  const isNested = home.startsWith(`${folderOf(other)}/`) || other.startsWith(`${folderOf(home)}/`);
  return isNested || isGeneric(home) || (PLATFORM.test(home) && PLATFORM.test(other));
}
