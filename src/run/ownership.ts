import type { ArchConfig, Ownership } from '../kconfig/arch-config.ts';
import { loadArchConfig } from '../kconfig/load.ts';
import type { Config } from '../schema/config.ts';
import type { Tree } from '../tree/tree.ts';

export type OwnershipOf = (arch: string, file: string) => Ownership;

export const hasArch = (tree: Tree, arch: string): boolean => tree.exists(`arch/${arch}/Kconfig`);

/** How closely a file belongs to an architecture, whose Kconfig is read when it is first asked about. */
export function ownershipIn(tree: Tree, config: Config): OwnershipOf {
  const loaded = new Map<string, ArchConfig>();
  return (arch, file) => {
    if (!hasArch(tree, arch)) return 'foreign';
    const kconfig = loaded.get(arch) ?? loadArchConfig(tree, arch, config);
    loaded.set(arch, kconfig);
    return kconfig.ownership(file);
  };
}

/** Whether `ships` names defconfigs for an architecture, and none of them builds a source file. */
export function unshipped(ownership: OwnershipOf, { ships }: Config): (arch: string, file: string) => boolean {
  return (arch, file) => Boolean(ships[arch]?.length) && /\.[cS]$/.test(file) && ownership(arch, file) === 'buildable';
}
