import fs from 'node:fs';
import path from 'node:path';

export const readLabels = (name) =>
  JSON.parse(fs.readFileSync(path.join(import.meta.dirname, '../../test/accuracy', `${name}.json`), 'utf8'));

export const isLoud = ({ severity }) => severity !== 'note';

export const describe = ({ severity, rule, file, line, message }) => `${file}:${line}: ${severity}[${rule}] ${message}`;
