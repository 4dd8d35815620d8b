// Turns a case's edits into a patch against the distribution's kernel, so that no kernel file is stored here.
import fs from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch } from 'diff';

function replaced(text, { file, after = '', find, replace, all }) {
  const start = text.includes(after) ? text.indexOf(find, text.indexOf(after) + after.length) : -1;
  if (start === -1) throw new Error(`${file} no longer holds ${JSON.stringify(find)}`);
  return all ? text.replaceAll(find, () => replace) : text.slice(0, start) + replace + text.slice(start + find.length);
}

export function patchOf(dir, edits) {
  const original = (file) =>
    fs.existsSync(path.join(dir, file)) ? fs.readFileSync(path.join(dir, file), 'utf8') : undefined;
  const edited = new Map();
  for (const edit of edits) {
    const text = edited.get(edit.file) ?? original(edit.file) ?? '';
    if (edit.moveTo) edited.set(edit.moveTo, text).set(edit.file, undefined);
    else edited.set(edit.file, edit.create ?? replaced(text, edit));
  }
  return [...edited]
    .map(([file, after]) => {
      const before = original(file);
      const names = [before === undefined ? '/dev/null' : `a/${file}`, after === undefined ? '/dev/null' : `b/${file}`];
      return createTwoFilesPatch(...names, before ?? '', after ?? '');
    })
    .join('');
}
