/** Applies edits, and turns them into what a review can suggest. */
import { addTo } from '../common/memo.ts';
import type { Edit } from '../schema/report.ts';
import { SourceFile } from '../syntax/c/source-file.ts';
import { perContent } from '../tree/per-content.ts';
import type { Tree } from '../tree/tree.ts';
import type { TextEdit } from './fix.ts';

/** A longer suggestion is no longer read. */
const MAX_SUGGESTED_LINES = 30;

/** A file may have thousands of suggestions, so its lines are counted once. */
const sourceOf = perContent((text, path) => new SourceFile(path, text));

export function byFile(edits: readonly TextEdit[]): Map<string, TextEdit[]> {
  const files = new Map<string, TextEdit[]>();
  for (const edit of edits.toSorted((one, other) => one.start - other.start || one.end - other.end))
    addTo(files, edit.file, edit);
  return new Map([...files].sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** `edits` are of one file, in order. */
function splice(text: string, edits: readonly TextEdit[]): string {
  const parts = edits.map((edit, position) => text.slice(edits[position - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

/** The new text of each file that is edited. */
export const editedTexts = (tree: Tree, edits: readonly TextEdit[]): Map<string, string> =>
  new Map([...byFile(edits)].map(([file, own]) => [file, splice(tree.read(file) ?? '', own)]));

/** Edits that merely touch count too, since their order would be a guess. */
export const overlap = (some: readonly TextEdit[], others: readonly TextEdit[]): boolean =>
  some.some((one) => others.some(({ file, start, end }) => file === one.file && start <= one.end && one.start <= end));

/** The edits as one replacement of whole lines, if they lie close together in one file. */
export function asSuggestion(tree: Tree, edits: readonly TextEdit[]): Edit | undefined {
  const [only, ...others] = byFile(edits);
  const source = only && others.length === 0 ? sourceOf(tree, only[0]) : undefined;
  if (!only || !source) return undefined;
  const [file, own] = only;
  // One line more on either side, since an insertion has to replace one.
  const first = Math.max(1, source.lineAt(own[0]?.start ?? 0) - 1);
  const from = source.offsetOf(first);
  const text = source.text.slice(from, source.offsetOf(source.lineAt(Math.max(...own.map(({ end }) => end))) + 2) - 1);
  const moved = own.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from }));
  const [before, after] = [text.split('\n'), splice(text, moved).split('\n')];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter - 1 && before[head] === after[head]) head++;
  // A suggestion replaces at least one line, and by at least one.
  while (head + tail < shorter - 1 && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const endLine = before.length - tail;
  if (endLine - head > MAX_SUGGESTED_LINES) return undefined;
  const replacement = after.slice(head, after.length - tail).join('\n');
  return { file, line: first + head, endLine: first - 1 + endLine, replacement };
}

export function fromSuggestion(tree: Tree, { file, line, endLine, replacement }: Edit): TextEdit {
  const source = sourceOf(tree, file) ?? new SourceFile(file, '');
  return { file, start: source.offsetOf(line), end: source.offsetOf(endLine + 1) - 1, text: replacement };
}
