import type { Config } from '../schema/config.ts';
import { listArchitectures } from '../tree/kernel.ts';
import type { Tree } from '../tree/tree.ts';

const SELECTS_RT = /^[ \t]*select[ \t]+ARCH_SUPPORTS_RT\b/m;

export function mentionsSelect(tree: Tree, arch: string): boolean {
  return tree
    .list(`arch/${arch}`)
    .some(({ name }) => name.startsWith('Kconfig') && SELECTS_RT.test(tree.read(`arch/${arch}/${name}`) ?? ''));
}

/**
 * The architectures that look declared, without parsing each one's Kconfig. This only steers which of them are
 * analysed; whether one is declared in the report is the analysis's answer.
 */
export function likelyDeclared(trees: readonly Tree[], { ships }: Config): string[] {
  const selecting = trees.flatMap((tree) => listArchitectures(tree).filter((arch) => mentionsSelect(tree, arch)));
  return [...new Set([...Object.keys(ships), ...selecting])].sort();
}
