import type { Finding, Item, Severity } from '../schema/report.ts';
import type { Sighting } from './sighting.ts';

const RANK: Record<Severity, number> = { note: 0, warning: 1, error: 2 };

export const compareSeverity = (a: Severity, b: Severity): number => RANK[a] - RANK[b];

export interface Circumstances {
  declared: boolean;
  change: Finding['change'];
  /** The checklist item that the fault is filed under, if it is one. */
  item: Item | undefined;
}

function optionalSeverity({ confidence, impact }: Sighting, change: Finding['change'], item: Item): Severity {
  const isLost = item.before === 'met' || (item.before === 'partial' && item.status === 'unmet');
  if (change === 'new' && isLost && impact !== 'none') return 'warning';
  if (confidence === 'advice') return 'note';
  return change === 'new' || impact === 'none' ? 'warning' : 'note';
}

/** A fault's severity on one architecture, before the config file has its say. */
export function severityOf(sighting: Sighting, { declared, change, item }: Circumstances): Severity {
  if (item && !item.required) return optionalSeverity(sighting, change, item);
  if (sighting.confidence === 'advice') return 'note';
  // That RT cannot be chosen is the normal state of a port in progress, and of a vendor tree without its RT patches.
  if (sighting.requirement === 'rt-selectable' && change !== 'new') return declared ? 'warning' : 'note';
  return sighting.confidence === 'certain' && declared ? 'error' : 'warning';
}
