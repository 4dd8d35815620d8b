import type { ArchConfig } from '../kconfig/arch-config.ts';
import type { Config } from '../schema/config.ts';
import type { Tree } from '../tree/tree.ts';

/** One architecture's view of one tree. Everything is computed when it is first asked for. */
export interface Model {
  readonly arch: string;
  readonly tree: Tree;
  readonly kconfig: ArchConfig;
  readonly settings: Config;
}
