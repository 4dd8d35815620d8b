import type { PatchConflict } from './patch/file-patch.ts';
import type { FileChange, Tree } from './tree.ts';

export type { PatchConflict };

/** Two trees to compare. */
export interface Change {
  base: Tree;
  head: Tree;
  /** What the change itself touches, and the files on which the RT queue comes out differently. */
  changes: FileChange[];
  /** The merge base, where the trees came from git. */
  baseCommit?: string;
  /** Absent when the head is a patch or the working tree. */
  headCommit?: string;
  /** From the repository's top folder to the kernel's: empty, or ending in `/`. */
  prefix: string;
  /** Base and head without the RT queue, whose lines are those that the author sees. */
  plain: { base: Tree; head: Tree };
  /** The parts of the RT queue that apply to the base and no longer to the head. */
  queueConflicts: PatchConflict[];
  notes: string[];
}
