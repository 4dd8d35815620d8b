import type { ItemId, RequirementId } from './requirements.ts';
import type { BootResult } from './boot.ts';

export const SCHEMA_VERSION = 1;

export type Severity = 'error' | 'warning' | 'note';
export type ItemStatus = 'met' | 'partial' | 'unmet' | 'not-applicable' | 'unknown';
export type Verdict = 'passed' | 'failed' | 'error';

/** The least severity that fails a run. */
export type FailOn = 'error' | 'warning' | 'never';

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

/** What several faults have in common, such as the lock that all of them take. */
export interface RootCause {
  /** The same for all of them. It holds no line number. */
  key: string;
  at: Place;
  /** One sentence. */
  text: string;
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
  /** Every RT kernel of an architecture runs into this fault in atomic context, so that it is not ready. */
  blocker?: boolean;
  /** A mechanical fix. */
  patch?: Edit;
  /** The changed line that brought a new finding. On side `base` it is a deleted line, in the base's numbering. */
  cause?: { file: string; line: number; side: 'base' | 'head' };
  /** Readers are shown the findings that share it as one. */
  rootCause?: RootCause;
  /** The console lines behind a boot's finding, or behind a source finding that a boot confirms. */
  console?: string;
  /** On a boot's finding: the fingerprint of the source finding for the same fault. */
  confirms?: string;
  /** `added` marks a mute that the change under review brings. */
  muted?: { by: 'comment' | 'config' | 'baseline'; reason: string; added?: boolean };
  /** New to the base branch, but already present in a branch that the change merges. */
  inherited?: boolean;
  /** The change mutes this new finding in a comment, which does not count until a maintainer accepts it. */
  proposedMute?: { reason: string };
  /** The entry of the report's `series` that brought a new finding, with the file's header and up to 200 rows of the hunk. */
  broughtBy?: { patch: number; quote?: string };
  /** With `--each-commit`: the later entry of `series` that mends it. */
  mendedBy?: number;
  /** Where the head differs at a fixed finding. Its `note` is a command that finds the commit to backport. */
  fixedAt?: Place;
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

/** The headline of a checklist. */
export interface Readiness {
  status: 'ready' | 'blocked' | 'unknown';
  /** Required items that are unmet, and certain faults in code that every RT kernel of the architecture runs. */
  blockers: number;
  /** Faults that are confined to a platform, an option, a driver or a rare handler. */
  exceptions: number;
}

export interface ArchReport {
  name: string;
  declared: boolean;
  readiness?: Readiness;
  items: Item[];
}

export interface Coverage {
  analysed: number;
  skipped: { file: string; why: string }[];
}

/** What made a report, so that it can stand as evidence. */
export interface Provenance {
  /** That of rt-ready. */
  version: string;
  /** Absent where the defaults applied. */
  config?: { file: string; sha256: string };
  /** The commit that was checked out, where a working tree was read. Edits or a patch may lie on top. */
  checkout?: string;
  /** Where two folders were compared: the older one, and its kernel's version. */
  baseDir?: string;
  baseKernel?: string;
}

/** A mail's headers, unfolded and decoded. */
export type MailHeaders = Partial<
  Record<'from' | 'to' | 'cc' | 'replyTo' | 'date' | 'messageId' | 'references', string>
>;

/** A patch or commit of the change. */
export interface SeriesEntry {
  /** For a bare diff, the name of its file. */
  subject: string;
  commit?: string;
  mail?: MailHeaders;
}

/** A patch of the RT queue. */
export interface QueueEntry {
  patch: string;
  /** The tree already has it. */
  absorbed?: boolean;
  /** The faults that the tree has without it. */
  fixes: Pick<Finding, 'rule' | 'file' | 'line' | 'function' | 'message'>[];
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
  provenance?: Provenance;
  /** The threshold that an option or the config file set. */
  failOn?: FailOn;
  /** In a check: the patches or commits, in order. */
  series?: SeriesEntry[];
  /** In a scan of out-of-tree modules: their folders, as given. */
  modules?: string[];
  /** In a scan with an RT queue. */
  queue?: QueueEntry[];
  arches: ArchReport[];
  findings: Finding[];
  coverage: Coverage;
  smoke: BootResult[];
  /** What the reader should know and is no finding: an unknown Kconfig keyword, a check that cannot fail. */
  notes: string[];
}
