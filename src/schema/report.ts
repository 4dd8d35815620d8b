import type { ItemId, RequirementId } from './requirements.ts';
import type { BootResult } from './boot.ts';

export const SCHEMA_VERSION = 1;

export type Severity = 'error' | 'warning' | 'note';
export type ItemStatus = 'met' | 'partial' | 'unmet' | 'not-applicable' | 'unknown';
export type Verdict = 'passed' | 'failed' | 'error';

/** A line in the tree. Paths are relative to the kernel's top folder; lines count from 1. */
export interface Place {
  file: string;
  line: number;
  function?: string;
  /** What happens here, such as "disables interrupts". */
  note?: string;
}

/** Replaces lines `line` to `endLine` of `file` with `replacement`, which has no final newline. */
export interface Edit {
  file: string;
  line: number;
  endLine: number;
  replacement: string;
}

export interface Finding {
  rule: string;
  requirement: RequirementId;
  severity: Severity;
  origin: 'source' | 'boot';
  change: 'new' | 'existing' | 'fixed';
  arches: string[];
  /** At head; a fixed finding's place is at base. Empty, with line 0, when a boot's finding has no known place. */
  file: string;
  line: number;
  function?: string;
  /** What is wrong. Plain text, like every string here, and untrusted: it quotes the tree. */
  message: string;
  /** Why it matters on RT. */
  why: string;
  /** What to change. */
  fix: string;
  /** From the cause to the call that goes wrong. */
  trace: Place[];
  fingerprint: string;
  /** The source line at `file` and `line`. */
  excerpt?: string;
  /** Options that expose the fault, such as `KVM=y`. */
  configuration?: string[];
  /** A mechanical fix. */
  patch?: Edit;
  /** The changed line that brought a new finding. On side `base` it is a deleted line, in the base's numbering. */
  cause?: { file: string; line: number; side: 'base' | 'head' };
  /** The console lines behind a boot's finding. */
  console?: string;
  /** `added` marks a mute that the change under review brings. */
  muted?: { by: 'comment' | 'config' | 'baseline'; reason: string; added?: boolean };
  /** New to the base branch, but already present in a branch that the change merges. */
  inherited?: boolean;
}

export interface Item {
  id: ItemId;
  required: boolean;
  status: ItemStatus;
  why: string;
  evidence: Place[];
  /** In a check, the status at base, where it differs. */
  before?: ItemStatus;
  /** This kernel lacks the feature altogether, so the item is no remaining work. */
  unavailable?: boolean;
  /** How a ported architecture in the same tree meets an item that this one does not. */
  example?: Place & { arch: string };
  /** What the boots showed. `source` keeps the source's status where a boot overruled it. */
  boot?: { status: 'passed' | 'failed' | 'not-probed'; why: string; source?: ItemStatus };
}

export interface ArchReport {
  name: string;
  declared: boolean;
  items: Item[];
}

export interface Coverage {
  analysed: number;
  skipped: { file: string; why: string }[];
}

export interface Report {
  schemaVersion: typeof SCHEMA_VERSION;
  command: 'scan' | 'check' | 'smoke';
  verdict: Verdict;
  /** The verdict in one sentence. */
  summary: string;
  /** From the top-level Makefile, such as `6.12.122`. */
  kernel?: string;
  /** For a kernel in a subfolder of its repository: that folder, ending in `/`. */
  prefix?: string;
  /** Commit ids, where the trees came from git. `base` is the merge base. */
  base?: string;
  head?: string;
  arches: ArchReport[];
  findings: Finding[];
  coverage: Coverage;
  smoke: BootResult[];
  /** What the reader should know and is no finding: an unknown Kconfig keyword, a check that cannot fail. */
  notes: string[];
}
