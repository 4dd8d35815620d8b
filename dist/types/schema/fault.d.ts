import type { Edit, ItemStatus, Place, RootCause } from './report.js';
import type { RequirementId } from './requirements.js';
/** What a rule reports about one tree and one architecture, before base and head are compared. */
export interface Fault {
    at: Place;
    /** What is wrong, why it matters on RT, and what to change: a plain sentence or two each. */
    message: string;
    why: string;
    fix: string;
    /**
     * Tells this fault from the rule's others in the same function, such as the sleeping primitive's name. It holds no
     * line, no file and no name of a function of the tree, so that it survives moves and renames.
     */
    key: string;
    /**
     * `certain` can become an error, and `likely` at most a warning. `weak` is a warning if a change brings it, and is
     * otherwise only counted. `advice` stays a note.
     */
    confidence: 'certain' | 'likely' | 'weak' | 'advice';
    /** What the fault does to its checklist item. */
    impact: 'unmet' | 'partial' | 'none';
    /** An `atomic-context` fault that every RT kernel of the architecture runs into. It keeps it from being ready. */
    blocker?: boolean;
    /** No option decides whether its path is built. */
    isUnconditional?: boolean;
    /** The callback from which its path starts, if it is unsure whether that runs in atomic context at all. */
    unsureCallback?: {
        file: string;
        name: string;
    };
    trace?: Place[];
    configuration?: string[];
    patch?: Edit;
    /** Where `fix` is to make a lock raw: the advice that leaves the lock alone. */
    sectionFix?: string;
    cause?: RootCause;
}
/** What a rule found in order, or could not decide. With the faults, it makes up the checklist item. */
export interface Proof {
    status: Extract<ItemStatus, 'met' | 'not-applicable' | 'unknown'> | 'unavailable';
    why: string;
    evidence: Place[];
}
export interface RuleResult {
    rule: string;
    requirement: RequirementId;
    faults: Fault[];
    proofs: Proof[];
}
/** Every rule's result for one architecture in one tree. Plain data. */
export interface ArchAnalysis {
    arch: string;
    /** Where the architecture selects ARCH_SUPPORTS_RT, if it does. */
    selectsRt?: Place;
    results: RuleResult[];
    /** The code that was to be searched and did not parse, with the reason as its note. */
    unparsed: Place[];
    /** How much a scan searched for faults. */
    searched?: {
        files: number;
        functions: number;
    };
    notes: string[];
}
