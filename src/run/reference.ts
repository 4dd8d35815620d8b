import type { Config } from '../schema/config.ts';
import type { Tree } from '../tree/tree.ts';
import { likelyDeclared } from '../verdict/declared.ts';

/** A ported architecture to show the `reported` ones how an item is met, unless one is among them: the smallest, which reads quickest. */
export function referenceFor(tree: Tree, config: Config, reported: readonly string[]): string[] {
  const ported = likelyDeclared([tree], { ...config, ships: {} });
  if (ported.some((arch) => reported.includes(arch))) return [];
  const size = (arch: string): number => tree.list(`arch/${arch}/kernel`).length;
  return ported.sort((a, b) => size(a) - size(b)).slice(0, 1);
}
