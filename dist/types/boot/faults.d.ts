import type { Place } from '../schema/report.js';
import type { RequirementId } from '../schema/requirements.js';
import type { Frame } from './frames.js';
import { type Outcome } from './probes.js';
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
export declare const identityOf: ({ rule, key }: BootFault) => string;
export declare const isCrash: ({ rule }: BootFault) => boolean;
/** A probe that failed or never ended. Without a name, the kernel hung outside any probe. */
export declare function probeFault(name: string | undefined, outcome: Outcome, detail: string): BootFault;
