import { REQUIREMENTS } from '../../../src/schema/requirements.ts';

export const finding = (fields = {}) => ({
  rule: 'some-rule',
  requirement: 'exception-handlers',
  severity: 'error',
  origin: 'source',
  change: 'new',
  arches: ['demo'],
  file: 'a.c',
  line: 1,
  message: 'trap() signals with interrupts masked.',
  why: 'Signals sleep.',
  fix: 'Unmask them.',
  trace: [],
  fingerprint: `v1:${fields.file ?? 'a.c'}:${fields.line ?? 1}`,
  ...fields,
});

/** `items` overrides fields by item id; the rest are met. */
export const arch = (name, items = {}, declared = true) => ({
  name,
  declared,
  items: REQUIREMENTS.map(({ id, required }) => ({
    id,
    required,
    status: 'met',
    why: 'It holds.',
    evidence: [],
    ...items[id],
  })),
});

export const report = (findings = [], fields = {}) => ({
  schemaVersion: 1,
  command: 'check',
  verdict: findings.some((f) => f.change === 'new' && f.severity === 'error' && !f.muted && !f.inherited)
    ? 'failed'
    : 'passed',
  summary: 'A summary.',
  arches: [arch('demo')],
  findings,
  coverage: { analysed: 1, skipped: [] },
  smoke: [],
  notes: [],
  ...fields,
});

export const numberedLines = (count, changes = {}) =>
  Array.from({ length: count }, (_, index) => (index + 1 in changes ? changes[index + 1] : `line ${index + 1}`))
    .filter((line) => line !== undefined)
    .map((line) => `${line}\n`)
    .join('');
