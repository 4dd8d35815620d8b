import type { Finding, Report, Verdict } from '../schema/report.ts';
import { count } from '../verdict/outcome.ts';
import { bootText } from './text-boots.ts';
import { checklistTable, checklistText } from './text-checklist.ts';
import { findingText, headline } from './text-finding.ts';
import { painter, printableCopy, type Colour, type Paint } from './text-style.ts';

export interface TextOptions {
  colour?: boolean;
  /** Also show what is left out as not the reader's concern: old and muted findings, notes, files not read. */
  verbose?: boolean;
}

/** A scan of more architectures than this is an overview: a table, and only the errors in full. */
const MAX_DETAILED_ARCHES = 3;
const MAX_SKIPPED_SHOWN = 10;
const VERDICTS: Record<Verdict, [string, Colour]> = {
  passed: ['passed', 'green'],
  failed: ['failed', 'red'],
  error: ['could not run', 'red'],
};

type Group = 'shown' | 'mute added' | 'fixed' | 'muted' | 'inherited' | 'existing' | 'warning' | 'note';

function groupOf(finding: Finding, { command, arches }: Report): Group {
  const { change, muted, inherited, severity, origin } = finding;
  if (change === 'fixed') return 'fixed';
  if (muted) return muted.added ? 'mute added' : 'muted';
  if (inherited) return 'inherited';
  if (command === 'check') return change === 'new' ? 'shown' : 'existing';
  if (origin === 'boot' || severity === 'error') return 'shown';
  return severity === 'warning' && arches.length <= MAX_DETAILED_ARCHES ? 'shown' : severity;
}

function findingSections(report: Report, paint: Paint, verbose: boolean): { sections: string[]; hidden: string[] } {
  const of = (group: Group): Finding[] => report.findings.filter((finding) => groupOf(finding, report) === group);
  const line = (finding: Finding): string =>
    `  ${headline(finding, paint)}${finding.muted ? ` [${finding.muted.by}: ${finding.muted.reason}]` : ''}`;
  const list = (title: string, group: Group): string =>
    of(group).length > 0 ? [paint('bold', `${title}:`), ...of(group).map(line)].join('\n') : '';
  const inFull = verbose ? [...of('shown'), ...of('warning'), ...of('note')] : of('shown');
  const sections = [
    ...inFull.map((finding, index) => findingText(finding, paint, inFull[index - 1])),
    list('Muted by a comment that this change adds', 'mute added'),
    list('Inherited from a merged branch', 'inherited'),
    list('Fixed by this change', 'fixed'),
    ...(verbose ? [list('There before this change', 'existing'), list('Muted', 'muted')] : []),
  ];
  const nouns = { warning: 'warning', note: 'note', existing: 'existing finding', muted: 'muted finding' };
  const hidden = Object.entries(nouns).flatMap(([group, noun]) => {
    const number = of(group as Group).length;
    return number > 0 && !verbose ? [count(number, noun)] : [];
  });
  return { sections, hidden };
}

function checklistSections({ command, arches, findings }: Report, paint: Paint, verbose: boolean): string[] {
  if (command !== 'scan' && !verbose) {
    const isRaised = (arch: string, id: string): boolean =>
      findings.some(
        (f) => f.change === 'new' && f.origin === 'boot' && f.requirement === id && f.arches.includes(arch),
      );
    return arches.map((arch) => checklistText(arch, paint, (item) => !!item.before || isRaised(arch.name, item.id)));
  }
  const isOverview = arches.length > MAX_DETAILED_ARCHES;
  return [
    ...(isOverview && !verbose ? [] : arches.map((arch) => checklistText(arch, paint, () => true))),
    isOverview ? checklistTable(arches, paint) : '',
  ];
}

/** The report for a terminal. The verdict comes last, where the eye lands. */
export function renderText(untrusted: Report, { colour = false, verbose = false }: TextOptions = {}): string {
  const report = printableCopy(untrusted, ['console', 'replacement']);
  const paint = painter(colour);
  const { sections, hidden } = findingSections(report, paint, verbose);
  const { skipped } = report.coverage;
  const listsSkipped = verbose || (report.command === 'check' && skipped.length <= MAX_SKIPPED_SHOWN);
  if (!listsSkipped && skipped.length > 0) hidden.push(`${count(skipped.length, 'file')} not read in full`);
  const [verdict, verdictColour] = VERDICTS[report.verdict];
  const footer = [
    ...report.notes.map((note) => `${paint('cyan', 'note:')} ${note}`),
    ...(listsSkipped ? skipped.map(({ file, why }) => paint('dim', `skipped ${file}: ${why}`)) : []),
    ...(hidden.length > 0 ? [paint('dim', `Not shown without --verbose: ${hidden.join(', ')}.`)] : []),
    `${paint(verdictColour, `${verdict}:`)} ${report.summary}`,
  ];
  const boots = report.smoke.map((boot) => bootText(boot, paint));
  const all = [...sections, ...checklistSections(report, paint, verbose), ...boots, footer.join('\n')];
  return `${all.filter(Boolean).join('\n\n')}\n`;
}
