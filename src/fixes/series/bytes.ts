/** Edits are made on decoded text. A patch has to match the file's bytes, whatever its line ends and its encoding. */
import { diffLines } from '../../tree/hunks.ts';
import { fileAt, memoryFile, type FileNode } from '../../tree/node.ts';
import type { Tree } from '../../tree/tree.ts';
import { editedTexts } from '../edits.ts';
import type { TextEdit } from '../fix.ts';

const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

/** One character for each byte. */
export const rawText = (tree: Tree, file: string): string => fileAt(tree.root, file)?.bytes().toString('latin1') ?? '';

/** Whether a file is no link, and has the same lines as bytes and as text. */
export function isPatchable(tree: Tree, file: string): boolean {
  const raw = rawText(tree, file);
  return fileAt(tree.root, file)?.kind === 'file' && !raw.includes('\0') && !/\r(?!\n)/.test(raw);
}

function editedBytes(tree: Tree, file: string, text: string): Buffer {
  const [raw, old] = [linesOf(rawText(tree, file)), linesOf(tree.read(file) ?? '')];
  const lineEnd = raw[0]?.endsWith('\r\n') ? '\r\n' : '\n';
  const edited = linesOf(text);
  let position = 0;
  const keptUpTo = (end: number): Buffer => Buffer.from(raw.slice(position, end).join(''), 'latin1');
  const parts = diffLines(old, edited).flatMap(({ baseStart, baseCount, headStart, headCount }) => {
    const kept = keptUpTo(baseStart - 1);
    position = baseStart - 1 + baseCount;
    // Among very many edits, a hunk can take in lines that stay as they are.
    const bytesOf = new Map(
      old.slice(baseStart - 1, position).map((line, offset) => [line, raw[baseStart - 1 + offset]]),
    );
    const added = edited.slice(headStart - 1, headStart - 1 + headCount).map((line) => {
      const bytes = bytesOf.get(line);
      return bytes === undefined ? Buffer.from(line.replace('\n', lineEnd)) : Buffer.from(bytes, 'latin1');
    });
    return [kept, ...added];
  });
  return Buffer.concat([...parts, keptUpTo(raw.length)]);
}

export const editedFiles = (tree: Tree, edits: readonly TextEdit[]): Map<string, FileNode> =>
  new Map(
    [...editedTexts(tree, edits)].map(([file, text]) => [
      file,
      memoryFile(editedBytes(tree, file, text), 'file', fileAt(tree.root, file)?.isExecutable()),
    ]),
  );
