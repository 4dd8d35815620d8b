import schema from './baseline.schema.json';
import { BASELINE_VERSION, type Baseline } from './baseline.ts';
import { parseStored, validator, type StoredFormat } from './validate.ts';

const FORMAT: StoredFormat = {
  noun: 'baseline',
  versionField: 'baselineVersion',
  version: BASELINE_VERSION,
  check: validator(schema),
  remedy: 'Write one to a new file with "rt-ready scan --write-baseline FILE".',
};

export const parseBaseline = (text: string, name: string): Baseline => parseStored(text, name, FORMAT) as Baseline;
