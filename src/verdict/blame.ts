/** Which patch of a series brought a finding, told from the lines that each one changes. */
import { remember } from '../common/memo.ts';
import type { Finding } from '../schema/report.ts';
import type { Step } from '../tree/change.ts';
import { compareTrees } from '../tree/changes.ts';
import type { Tree } from '../tree/tree.ts';
import { createDiff, type Diff, type Side } from './diff.ts';
import { lineAt } from './source-text.ts';

type Cause = NonNullable<Finding['cause']>;
export type BroughtBy = NonNullable<Finding['broughtBy']>;

const OTHER_SIDE = { base: 'head', head: 'base' } as const;

/** Gives a line's place on the other side of a step, or undefined if the step adds or deletes it. */
function follower(from: Tree, to: Tree): (place: Cause) => Cause | undefined {
  const diffs = new Map<string, Diff>();
  return (place) => {
    const { file } = place;
    if (from.version(file) === to.version(file)) return place;
    const diff = remember(diffs, file, () =>
      createDiff(from, to, to.exists(file) ? [{ from: file, to: file }] : compareTrees(from, to)),
    );
    const line = diff.headLine(place);
    return line === undefined ? undefined : { ...place, file: diff.headPath(file), line };
  };
}

/** Prepares to look up the step behind each of a change's new findings. */
export function blamer(
  steps: readonly Step[],
): (finding: Pick<Finding, 'file' | 'trace' | 'cause'>) => BroughtBy | undefined {
  const known = new Map<Step, Record<Side, Tree>>();
  const followers = new Map<string, ReturnType<typeof follower>>();
  const sidesOf = (step: Step): Record<Side, Tree> => remember(known, step, () => step.sides());

  /** An added line is followed back from the head, and a deleted one forward from the base. */
  function byLine(cause: Cause): BroughtBy | undefined {
    const { side } = cause;
    let place = cause;
    for (const [patch, step] of side === 'head' ? [...steps.entries()].reverse() : steps.entries()) {
      const sides = sidesOf(step);
      const follow = remember(followers, `${patch} ${side}`, () => follower(sides[side], sides[OTHER_SIDE[side]]));
      const next = follow(place);
      if (!next) {
        const text = lineAt(sides[side], place) ?? '';
        return { patch, quote: step.quote?.({ ...place, mark: side === 'head' ? '+' : '-', text }) };
      }
      place = next;
    }
    return undefined;
  }

  function byFiles(files: readonly string[]): BroughtBy | undefined {
    const touches = (step: Step): boolean =>
      files.some((file) => sidesOf(step).base.version(file) !== sidesOf(step).head.version(file));
    const patch = steps.length === 1 ? 0 : steps.findLastIndex(touches);
    return patch < 0 ? undefined : { patch };
  }

  return ({ file, trace, cause }) => (cause && byLine(cause)) ?? byFiles([file, ...trace.map((place) => place.file)]);
}
