/** What the series does, which proofs ran, and what is left for a person. */
import { wrap } from '../../common/wrap.ts';
import { addTo } from '../../common/memo.ts';
import { count } from '../../verdict/outcome.ts';
import type { Mailing } from './mail.ts';
import type { Series } from './plan.ts';
import { subjectOf } from './subject.ts';

export const patchCount = (number: number): string => `${number} ${number === 1 ? 'patch' : 'patches'}`;

const item = (text: string): string => wrap(text, '- ', '  ');

/** Faults that are left for the same reason stand together. */
export function describeLeft({ left, notes }: Series, { pathOf }: Pick<Mailing, 'pathOf'>): string {
  const byReason = new Map<string, string[]>();
  for (const { fault, reason } of left) {
    const { file, line, function: name } = fault.at;
    addTo(byReason, reason, `  ${pathOf(file)}:${line}: ${fault.rule}${name ? ` in ${name}()` : ''}`);
  }
  const groups = [...byReason].map(([reason, places]) => [item(reason), ...new Set(places)].join('\n'));
  return [...notes.map(item), ...groups].join('\n\n');
}

export const fixedCount = ({ patches }: Series): number => patches.reduce((sum, { faults }) => sum + faults.length, 0);

/** `proofs` has a sentence or two on the build, and on the boot. */
export function coverLetter(series: Series, about: string, proofs: readonly string[], mailing: Mailing): string {
  const { patches } = series;
  const later = patches.findIndex(({ round }) => round > 0);
  const order =
    later < 0
      ? 'Each can be used alone.'
      : `Those before number ${later + 1} can each be used alone. The others may need earlier ones.`;
  const left = describeLeft(series, mailing);
  const parts = [
    `From: ${mailing.author}\nSubject: [PATCH 0/${patches.length}] PREEMPT_RT fixes for ${about}`,
    wrap(`This series removes ${count(fixedCount(series), 'fault')} in ${patchCount(patches.length)}. ${order}`),
    wrap('It was written by rt-ready, and carries no sign-off. Read each patch before you add yours.'),
    patches.map((patch, position) => `  ${String(position + 1).padStart(3)}. ${subjectOf(patch, patches)}`).join('\n'),
    'Proofs\n------',
    [
      'Conditions: each patch meets those that its message states.',
      'Analysis: the patched tree was analysed again. The faults of each patch are gone, and no new one has come.',
      ...proofs,
    ]
      .map(item)
      .join('\n'),
    'Needs a person\n--------------',
    ...(left ? ['Lines are those of the tree with this series applied.', left] : ['Nothing.']),
  ];
  return `${parts.join('\n\n')}\n`;
}
