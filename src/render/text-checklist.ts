import type { ArchReport, Item, ItemStatus } from '../schema/report.ts';
import { REQUIREMENTS, type ItemId } from '../schema/requirements.ts';
import { where } from './text-finding.ts';
import type { Colour, Paint } from './text-style.ts';

const STATUS: Record<ItemStatus, [string, Colour]> = {
  met: ['met', 'green'],
  partial: ['partial', 'yellow'],
  unmet: ['unmet', 'red'],
  'not-applicable': ['n/a', 'dim'],
  unknown: ['unknown', 'cyan'],
};
const STATUS_WIDTH = 8;
const ID_WIDTH = Math.max(...REQUIREMENTS.map(({ id }) => id.length));
const EVIDENCE_SHOWN = 3;

const COLUMNS: Record<ItemId, string> = {
  'forced-irq-threading': 'threads',
  preemption: 'preempt',
  'posix-cpu-timers': 'posix',
  'softirq-stack': 'softirq',
  'kernel-fpu': 'fpu',
  'exception-handlers': 'traps',
  timers: 'timers',
  'lazy-preemption': 'lazy',
  nbcon: 'nbcon',
};

function status(item: Item, paint: Paint): string {
  const [text, colour] = item.unavailable ? (['-', 'dim'] as const) : STATUS[item.status];
  return paint(colour, text) + ' '.repeat(STATUS_WIDTH - text.length);
}

const isDone = (item: Item): boolean => item.status === 'met' || item.status === 'not-applicable';

/** One row for each architecture. */
export function checklistTable(arches: readonly ArchReport[], paint: Paint): string {
  const width = Math.max(...arches.map(({ name }) => name.length)) + 3;
  const row = (first: string, cells: string[]): string => {
    const required = REQUIREMENTS.filter((requirement) => requirement.required).length;
    return (first.padEnd(width) + cells.toSpliced(required, 0, '| ').join('')).trimEnd();
  };
  const heading = row(
    '',
    REQUIREMENTS.map(({ id }) => COLUMNS[id].padEnd(STATUS_WIDTH)),
  );
  const rows = arches.map(({ name, declared, items }) =>
    row(
      declared ? `${name}*` : name,
      items.map((item) => status(item, paint)),
    ),
  );
  const legend = '* declares RT   - not in this kernel   | optional items follow   --arch NAME gives the reasons';
  return [paint('bold', heading), ...rows, paint('dim', legend)].join('\n');
}

function itemLines(item: Item, paint: Paint): string[] {
  const { id, required, why, evidence, before, example, boot } = item;
  const remarks = [!required && 'optional', before && `was ${STATUS[before][0]}`].filter(Boolean).join(', ');
  const details = [
    evidence
      .slice(0, isDone(item) ? 1 : EVIDENCE_SHOWN)
      .map(where)
      .join(', '),
    example && `as ${example.arch} does it: ${where(example)}`,
    boot && `boot: ${boot.why}`,
  ];
  return [
    `  ${status(item, paint)}${id.padEnd(ID_WIDTH)}  ${remarks && `(${remarks}) `}${why}`,
    ...details.flatMap((text) => (text ? [' '.repeat(STATUS_WIDTH + ID_WIDTH + 4) + paint('dim', text)] : [])),
  ];
}

/** One architecture's items with their reasons; `shows` picks them. Empty if it picks none. */
export function checklistText(
  { name, declared, items }: ArchReport,
  paint: Paint,
  shows: (item: Item) => boolean,
): string {
  const lines = items.filter(shows).flatMap((item) => itemLines(item, paint));
  const required = items.filter((item) => item.required);
  const progress = `${required.filter(isDone).length} of ${required.length} required items done`;
  const title = `${paint('bold', name)}: ${declared ? 'declares RT' : 'does not declare RT'}; ${progress}`;
  return lines.length > 0 ? [title, ...lines].join('\n') : '';
}
