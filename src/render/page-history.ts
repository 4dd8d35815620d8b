import { isDeepStrictEqual } from 'node:util';
import schema from '../schema/history.schema.json' with { type: 'json' };
import type { Item, ItemStatus, Report } from '../schema/report.ts';
import type { ItemId } from '../schema/requirements.ts';
import { parseStored, validator } from '../schema/validate.ts';

export type CellStatus = ItemStatus | 'unavailable';

export interface PastScan {
  /** The day, in UTC, on which the checklists first looked like this. */
  date: string;
  commit?: string;
  kernel?: string;
  arches: { name: string; declared: boolean; items: Partial<Record<ItemId, CellStatus>> }[];
}

/** The checklists of a branch over time, oldest first. */
export interface History {
  historyVersion: 1;
  scans: PastScan[];
}

/** With Linux's 21 architectures this stays under the 1 MB that GitHub's contents API returns. */
const MAX_SCANS = 100;

const FORMAT = {
  noun: 'history',
  versionField: 'historyVersion',
  version: 1,
  check: validator(schema),
  remedy: 'Restore it, or delete it to start a new history.',
};

export const cellStatus = (item: Item): CellStatus => (item.unavailable ? 'unavailable' : item.status);

/** Without a text, a new history. A damaged one is refused, so that it is not overwritten. */
export function parseHistory(text: string | undefined, name = 'history.json'): History {
  return text === undefined ? { historyVersion: 1, scans: [] } : (parseStored(text, name, FORMAT) as History);
}

/** The history with this scan at its end, unless the checklists are as they were. */
export function recordScan(history: History, report: Report, date: Date | string): History {
  const arches = report.arches.map(({ name, declared, items }) => ({
    name,
    declared,
    items: Object.fromEntries(items.map((item) => [item.id, cellStatus(item)])),
  }));
  if (isDeepStrictEqual(history.scans.at(-1)?.arches, arches)) return history;
  const day = new Date(date).toISOString().slice(0, 10);
  const scan: PastScan = { date: day, commit: report.head, kernel: report.kernel, arches };
  return { ...history, scans: [...history.scans, scan].slice(-MAX_SCANS) };
}
