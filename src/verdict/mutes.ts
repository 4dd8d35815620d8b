import picomatch from 'picomatch';
import type { Mute } from '../schema/config.ts';
import type { Finding, Place } from '../schema/report.ts';
import type { Tree } from '../tree/tree.ts';
import type { Diff } from './diff.ts';
import { lineAt, linesOf } from './source-text.ts';

const MUTE_COMMENT = /rt-ready:\s*ignore\s+(?<rules>[\w-]+(?:\s*,\s*[\w-]+)*)(?<rest>.*)/;
const COMMENT_LINE = /^\s*(?:\/[/*]|\*(?:\s|\/|$)|[#;@!](?:\s|$))/;

interface MuteComment {
  at: Place;
  rules: string[];
  reason: string;
}

function muteCommentAt(tree: Tree, at: Place): MuteComment[] {
  const { rules, rest = '' } = MUTE_COMMENT.exec(lineAt(tree, at) ?? '')?.groups ?? {};
  const reason = rest.replace(/\*\/.*/, '').replace(/^[\s:-]+/, '');
  return rules ? [{ at, rules: rules.split(/\s*,\s*/), reason: reason.trim() }] : [];
}

/** A mute stands on the finding's line, or in the comment lines right above it. */
function findMuteComment(tree: Tree, { file, line, rule }: Finding): MuteComment | undefined {
  const lines = linesOf(tree, file);
  const candidates = [line];
  for (let above = line - 1; COMMENT_LINE.test(lines[above - 1] ?? ''); above--) candidates.push(above);
  return candidates
    .flatMap((number) => muteCommentAt(tree, { file, line: number }))
    .find(({ rules }) => rules.includes(rule));
}

/** A comment that was only moved or reflowed is no new mute, but one more copy of it is. */
function isAdded(diff: Diff, { at, rules, reason }: MuteComment): boolean {
  const copies = (tree: Tree, file: string): number =>
    linesOf(tree, file)
      .flatMap((_, index) => muteCommentAt(tree, { file, line: index + 1 }))
      .filter((other) => other.reason === reason && other.rules.join() === rules.join()).length;
  return diff.adds(at) && copies(diff.head, at.file) > copies(diff.base, diff.basePath(at.file));
}

function covers({ rule, path }: Mute, finding: Finding, file: string): boolean {
  const folder = `${path.replace(/\/+$/, '')}/**`;
  return (
    [finding.rule, finding.requirement, '*'].includes(rule) && picomatch.isMatch(file, [path, folder], { dot: true })
  );
}

/** Marks the findings that a comment or the config file mutes, and returns notes on comments that do not count. */
export function applyMutes(findings: readonly Finding[], head: Tree, mutes: readonly Mute[], diff?: Diff): string[] {
  const notes: string[] = [];
  for (const finding of findings) {
    // The config file is the base's, so it knows a moved file by its old name.
    const names = [finding.file, diff?.basePath(finding.file) ?? finding.file];
    const entry = mutes.find((mute) => names.some((file) => covers(mute, finding, file)));
    const comment = finding.change === 'fixed' ? undefined : findMuteComment(head, finding);
    if (entry) {
      finding.muted = { by: 'config', reason: entry.reason };
    } else if (comment?.reason) {
      finding.muted = { by: 'comment', reason: comment.reason, added: (diff && isAdded(diff, comment)) || undefined };
    } else if (comment) {
      const { file, line } = comment.at;
      notes.push(`${file}:${line}: this mute is ignored. Give a reason: "rt-ready: ignore ${finding.rule} -- REASON".`);
    }
  }
  return notes;
}
