import { remember } from '../../common/memo.ts';
import { decodeText } from '../../common/text.ts';
import type { FilePatch, PatchHunk } from './file-patch.ts';

/** A line that a patch adds (`+`, numbered as after it) or deletes (`-`, numbered as before it). */
export interface PatchedLine {
  file: string;
  line: number;
  mark: '+' | '-';
  text: string;
}

const asText = (latin1: string): string => decodeText(Buffer.from(latin1, 'latin1'));

/** Every finding carries its quote, so a new file with many of them must not be there whole each time. */
const MAX_ROWS = 200;

const piecesByHunk = new WeakMap<PatchHunk, Piece[]>();

/** Some rows of a hunk, and the lines of the old (`-`) and the new (`+`) file that they cover. */
interface Piece {
  text: string;
  spans: Record<PatchedLine['mark'], { start: number; length: number }>;
}

function piecesOf({ header, heading, body }: PatchHunk): Piece[] {
  const rows = asText(body).replace(/\n$/, '').split('\n');
  const [, old, current] = /-(\d+)\S* \+(\d+)/.exec(header) ?? [];
  const next = { '-': Number(old), '+': Number(current) };
  return Array.from({ length: Math.ceil(rows.length / MAX_ROWS) }, (_unused, position) => {
    const own = rows.slice(position * MAX_ROWS, (position + 1) * MAX_ROWS);
    const spanOf = (mark: PatchedLine['mark']): Piece['spans']['+'] => {
      const { length } = own.filter((row) => ` ${mark}`.includes(row.charAt(0)));
      return { start: (next[mark] += length) - length, length };
    };
    const [was, is] = [spanOf('-'), spanOf('+')];
    const top = position === 0 ? asText(heading) : `@@ -${was.start},${was.length} +${is.start},${is.length} @@`;
    return { text: [top, ...own].join('\n'), spans: { '-': was, '+': is } };
  });
}

/** A file's header and the hunk with a line, as the author wrote them. The patch may have applied at an offset. */
export function quoteHunk(files: readonly FilePatch[], { file, line, mark, text }: PatchedLine): string | undefined {
  const part = files.find(({ from, to }) => (mark === '+' ? to : from) === file);
  const distance = ({ spans: { [mark]: span } }: Piece): number =>
    Math.max(0, span.start - line, line - span.start - span.length + 1);
  const nearest = (part?.hunks ?? [])
    .flatMap((hunk) => remember(piecesByHunk, hunk, () => piecesOf(hunk)))
    .sort((a, b) => distance(a) - distance(b));
  const piece = nearest.find((one) => `${one.text}\n`.includes(`\n${mark}${text}\n`)) ?? nearest[0];
  return part && piece && asText(part.heading ?? '') + piece.text;
}
