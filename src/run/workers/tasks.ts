/** The pieces into which a run's analysis is cut. They are plain data, so that any thread can take one. */
import type { NameIndex } from '../../program/name-index.ts';
import type { Config } from '../../schema/config.ts';
import type { ArchAnalysis } from '../../schema/fault.ts';
import type { FileChange } from '../../tree/tree.ts';

/** An architecture in one of the job's trees, under the name that it has there. */
export interface Side {
  tree: number;
  arch: string;
  /** For the checklist's rules: also search for blockers, since no other task covers all of the port's code. */
  withBlockers?: boolean;
}

type Work =
  /** The checklist's rules. One thread takes all sides, since they share most of their files. */
  | { kind: 'port'; sides: Side[] }
  /** The rules for functions, on some files of a scope. Without those, on the port's own code. */
  | { kind: 'scan'; sides: [Side]; files?: string[]; scope?: string[] }
  /** The same on what a change reaches. Head comes first, and each other side has the changes from there to head. */
  | {
      kind: 'change';
      sides: (Side & { changes?: readonly FileChange[] })[];
      changes: readonly FileChange[];
      hasBase: boolean;
    };

export type Task = Work & {
  /** It goes to the thread that took the task before it. */
  staysInThread?: boolean;
};

/** What a task adds to the analysis of one side. */
export type Part = Pick<ArchAnalysis, 'results' | 'unparsed'> & Partial<ArchAnalysis>;

export interface Job {
  tasks: Task[];
  settings: Config;
  cacheDir?: string;
  /** By tree. */
  indexes: NameIndex[];
}

/** The places in a team's `counters`: how many tasks are taken and done, and whether a thread is collecting its garbage. */
export const COUNTER = { taken: 0, done: 1, collecting: 2 } as const;

/** The threads that work on a job. */
export interface Team {
  threads: number;
  /** In memory that they all share. */
  counters: Int32Array;
}

export const teamOf = (threads: number): Team => ({
  threads,
  counters: new Int32Array(new SharedArrayBuffer(Object.keys(COUNTER).length * Int32Array.BYTES_PER_ELEMENT)),
});

export type SharedJob = Job & Team;

/** The tasks that one thread did, by their positions, with a part for each side. */
export type Share = Map<number, Part[]>;
