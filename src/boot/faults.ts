import type { Place } from '../schema/report.ts';
import type { RequirementId } from '../schema/requirements.ts';
import { HANG_RULE, PROBE_RULE } from './boot-rules.ts';
import type { Frame } from './frames.ts';
import { PROBES, type Outcome } from './probes.ts';

/** What one kernel did wrong, before base and head are compared. */
export interface BootFault {
  rule: string;
  requirement: RequirementId;
  message: string;
  why: string;
  fix: string;
  /** Tells the fault from others of its rule; it holds no address or line. */
  key: string[];
  /** Innermost first. */
  frames: Frame[];
  /** The frames' places in the tree, where there was a vmlinux or a tree to ask. */
  places: Place[];
  /** Where the frames were matched to the source: from what made the code atomic to the call that goes wrong. */
  trace?: Place[];
  /** The innermost function that can be the cause. */
  function?: string;
  probe?: string;
  console?: string;
  /** The CPU counts of the first boots that showed it. Empty if only a repeated boot did. */
  shownOn?: number[];
  /** It showed too seldom to tell whether the change brought it. */
  isUnconfirmed?: boolean;
}

export const identityOf = ({ rule, key }: BootFault): string => JSON.stringify([rule, key]);

export const isCrash = ({ rule }: BootFault): boolean => rule === 'boot-oops' || rule === 'boot-panic';

/** A probe that failed or never ended. Without a name, the kernel hung outside any probe. */
export function probeFault(name: string | undefined, outcome: Outcome, detail: string): BootFault {
  const probe = PROBES.find((candidate) => candidate.name === name);
  const subject = name ? `The probe ${name}` : 'The kernel';
  return {
    rule: outcome === 'hung' ? HANG_RULE.rule : PROBE_RULE.rule,
    requirement: probe?.requirement ?? 'boot',
    message: `${subject} ${outcome}: ${detail}.`,
    why: probe?.why ?? HANG_RULE.why,
    fix: probe?.fix ?? HANG_RULE.fix,
    key: [name ?? ''],
    frames: [],
    places: [],
    probe: name,
  };
}
