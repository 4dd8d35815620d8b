/** The analyses that one thread holds. They grow with what they read, so they are dropped and made anew from time to time. */
import { remember } from '../../common/memo.ts';
import type { Subject } from '../../effects/analysis.ts';
import { SlotMemory } from '../../effects/slot-classes.ts';
import type { ArchConfig } from '../../kconfig/arch-config.ts';
import { loadArchConfig } from '../../kconfig/load.ts';
import { forgetSpaces } from '../../kconfig/rt-space.ts';
import { createCode, type Code } from '../../port/code.ts';
import { FileCache } from '../../program/files.ts';
import type { NameIndex } from '../../program/name-index.ts';
import { forgetContents } from '../../tree/per-content.ts';
import type { Tree } from '../../tree/tree.ts';
import { collectGarbage, heapLimit } from './engine.ts';
import { COUNTER, type SharedJob, type Side, type Task } from './tasks.ts';

/** For all threads together. With their garbage, the copy that a collection makes, and the main thread, that stays under 4 GiB. */
const MAX_BYTES = 2_200_000_000;

/** What a thread holds besides files and summaries: folders, Kconfig and the slots' classes. */
const BYTES_PER_THREAD = 280_000_000;

/** Of the heap that Node allows a thread. The rest is for garbage, and for what the estimate leaves out. */
const HEAP_SHARE = 0.4;

/** How much of a thread's memory stays filled with the files that are most in demand, when it has run full. */
const KEPT_SHARE = 0.4;

/** With less in use than this, collecting the garbage makes room enough. */
const FULL_SHARE = 0.8;

const keyOf = ({ tree, arch }: Side): string => `${tree} ${arch}`;

export class Workspace {
  readonly files = new FileCache();
  private readonly configs = new Map<string, ArchConfig>();
  private readonly codes = new Map<string, Code>();
  private readonly slots = new Map<string, SlotMemory>();
  /** The bytes that have been let go since the last collection. */
  private freed = 0;
  /** Of the latest task. */
  private sides: readonly Side[] = [];
  private readonly limit: number;

  constructor(
    readonly job: SharedJob,
    readonly trees: readonly Tree[],
  ) {
    this.limit = Math.min(MAX_BYTES / job.threads - BYTES_PER_THREAD, heapLimit() * HEAP_SHARE);
  }

  /** An estimate of the memory in use. */
  private get bytes(): number {
    return [...this.codes.values()].reduce((sum, { summaries }) => sum + summaries.bytes, this.files.bytes);
  }

  /** Lets go of the architectures and trees that a new task does not need. */
  turnTo({ kind, sides }: Task): void {
    const before = this.bytes;
    for (const { tree, arch } of this.sides) {
      // Trees are scanned one after the other only if they differ too much to share files.
      if (kind === 'scan' && sides[0].tree !== tree) this.leave(arch, () => true);
      else if (sides.every((side) => side.arch !== arch)) this.leave(arch, (path) => path.startsWith(`arch/${arch}/`));
    }
    this.sides = sides;
    const needed = sides.map(keyOf);
    // Going through a series, a thread keeps the base, and the head for the last commit.
    for (const key of [...this.codes.keys()].slice(2).filter((other) => !needed.includes(other)))
      for (const known of [this.codes, this.configs, this.slots]) known.delete(key);
    this.freed += before - this.bytes;
  }

  /** Entities from earlier calls of `code` must not be used after this. */
  trim(): void {
    const { limit, bytes, job } = this;
    if (bytes + this.freed < limit) return;
    if (bytes > limit * FULL_SHARE) {
      this.files.shrinkTo(limit * KEPT_SHARE);
      this.codes.clear();
      this.freed += bytes - this.bytes;
    }
    // A collection copies all that is in use, so only one thread at a time has room for it. The others work on meanwhile.
    if (Atomics.exchange(job.counters, COUNTER.collecting, 1) === 1) return;
    collectGarbage();
    Atomics.store(job.counters, COUNTER.collecting, 0);
    this.freed = 0;
  }

  code({ tree, arch }: Side): Code {
    const key = keyOf({ tree, arch });
    const view = this.trees[tree] as Tree;
    const kconfig = remember(this.configs, key, () => loadArchConfig(view, arch, this.job.settings));
    return remember(this.codes, key, () =>
      this.codeIn(view, kconfig, tree, { slots: remember(this.slots, key, () => new SlotMemory()) }),
    );
  }

  /** A new analysis of another view of one of the trees. */
  codeIn(view: Tree, kconfig: ArchConfig, tree: number, records: Pick<Subject, 'slots' | 'consulted'> = {}): Code {
    const { settings, indexes } = this.job;
    return createCode({
      tree: view,
      kconfig,
      index: indexes[tree] as NameIndex,
      files: this.files,
      settings,
      ...records,
    });
  }

  private leave(arch: string, isDone: (path: string) => boolean): void {
    for (const known of [this.codes, this.configs, this.slots]) known.clear();
    this.files.forget(isDone);
    forgetContents(isDone);
    forgetSpaces(arch);
  }
}
