import { expect, test } from 'vitest';
import { subjectOf } from '../../src/fixes/series/subject.ts';

test.each([
  [
    ['arch/arm/mm/a.c', 'arch/arm/kernel/a.c'],
    ['ARM: mm: Mend', 'ARM: Mend'],
  ],
  [
    ['arch/arm/mm/a.c', 'arch/arm/mm/b.c'],
    ['ARM: mm: Mend (a.c)', 'ARM: mm: Mend (b.c)'],
  ],
  [
    ['arch/arm/mm/a.c', 'lib/c.c', 'arch/arm/mm/a.c'],
    ['ARM: mm: Mend, part 1', 'lib/c: Mend', 'ARM: mm: Mend, part 2'],
  ],
])('the same fix in %j gets subjects that differ', (files, subjects) => {
  const series = files.map((file) => ({ fix: { file, subject: 'Mend' }, faults: [] }));
  expect(series.map((patch) => subjectOf(patch, series))).toEqual(subjects);
});
