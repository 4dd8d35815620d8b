import fs from 'node:fs';
import path from 'node:path';
import { memoryTree } from '../../src/tree/memory-tree.ts';
import { ROOT } from './paths.ts';

export const DEMO_DIR = path.join(ROOT, 'examples/port');

const DEMO_FILES = Object.fromEntries(
  fs
    .readdirSync(DEMO_DIR, { recursive: true })
    .filter((file) => fs.statSync(path.join(DEMO_DIR, file)).isFile())
    .map((file) => [file, fs.readFileSync(path.join(DEMO_DIR, file), 'utf8')]),
);

/**
 * Lays edits over files. An edit is the file's new text, `undefined` to delete it, a function of the old text (see
 * `append`, `replace` and `without`), or a list of such functions.
 */
export function applyEdits(files, edits) {
  const edited = new Map(Object.entries(files));
  for (const [file, edit] of Object.entries(edits)) {
    const step = (text, next) => (typeof next === 'function' ? next(text) : next);
    const text = [edit].flat().reduce(step, files[file] ?? '');
    if (text === undefined) edited.delete(file);
    else edited.set(file, text);
  }
  return Object.fromEntries(edited);
}

/** The files of `examples/port`, whose architecture `demo` meets every requirement, after each set of edits in turn. */
export const demoFiles = (...edits) => edits.reduce(applyEdits, DEMO_FILES);

/** The same as a tree. */
export const demoKernel = (...edits) => memoryTree(demoFiles(...edits));

export const append = (more) => (text) => `${text}${more}\n`;

/** Replaces the first match, and throws without one so that a case cannot quietly test nothing. */
export const replace = (find, replacement) => (text) => {
  const edited = text.replace(find, replacement);
  if (edited === text) throw new Error(`Replacing ${find} changes nothing.`);
  return edited;
};

/** Deletes the first line that holds `part`. */
export const without = (part) => (text) => {
  const lines = text.split('\n');
  const at = lines.findIndex((line) => line.includes(part));
  if (at < 0) throw new Error(`No line holds ${part}.`);
  return lines.toSpliced(at, 1).join('\n');
};

/** Edits that add a copy of `arch/demo` under another name. */
export function secondArch(name) {
  const own = Object.entries(DEMO_FILES).filter(([file]) => file.startsWith('arch/demo/'));
  const rename = (text) => text.replaceAll('arch/demo/', `arch/${name}/`);
  return Object.fromEntries(own.map(([file, text]) => [rename(file), rename(text)]));
}
