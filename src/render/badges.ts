import { makeBadge } from 'badge-maker';
import type { ArchReport, ItemStatus, Report } from '../schema/report.ts';
import { isOpen } from '../verdict/checklist.ts';
import { printable } from './text-style.ts';

interface Badge {
  label: string;
  message: string;
  color: string;
}

const TREE_BADGE = 'rt-ready';

/** Files beside the badges, which no architecture may replace. */
const RESERVED = [TREE_BADGE, 'history', 'report'];

/** The status of the worst required item that is still open. */
function worst({ items }: ArchReport): ItemStatus | undefined {
  const open = items.filter((item) => item.required && isOpen(item));
  return (['unmet', 'unknown', 'partial'] as const).find((status) => open.some((item) => item.status === status));
}

/** Red is for what is broken. An architecture that has not been ported yet is merely orange. */
function colour(status: ItemStatus | undefined, isDeclared: boolean): string {
  if (status === 'unmet') return isDeclared ? 'red' : 'orange';
  if (status === 'unknown') return 'lightgrey';
  return status === 'partial' ? 'yellow' : 'brightgreen';
}

function archBadge(arch: ArchReport): Badge {
  const required = arch.items.filter((item) => item.required);
  const open = required.filter(isOpen);
  const status = worst(arch);
  const label = `PREEMPT_RT ${printable(arch.name)}`;
  if (required.length === 0) return { label, message: 'not scanned', color: 'lightgrey' };
  const done = `${required.length - open.length}/${required.length}`;
  const message = status ? `${done}, ${open.filter((item) => item.status === status).length} ${status}` : 'ready';
  return { label, message, color: colour(status, arch.declared) };
}

function treeBadge({ arches, verdict }: Report): Badge {
  const label = 'PREEMPT_RT';
  const declared = arches.filter((arch) => arch.declared).map(worst);
  if (verdict === 'error') return { label, message: 'could not run', color: 'lightgrey' };
  if (declared.length === 0) return { label, message: 'not declared', color: 'lightgrey' };
  const status = (['unmet', 'unknown', 'partial'] as const).find((candidate) => declared.includes(candidate));
  const count = declared.filter((other) => other === status).length;
  return { label, message: `${declared.length} declared, ${count} ${status ?? 'ready'}`, color: colour(status, true) };
}

/** A folder under arch/ can have any name; a badge's must be safe in a path and a URL, and stay distinct. */
function fileName(arch: string): string {
  const safe = arch.replace(/^\.|[^\w.-]/gu, (character) => `~${Buffer.from(character).toString('hex')}`);
  return RESERVED.includes(safe) ? `~${safe}` : safe;
}

/** By file name: an SVG and a shields.io endpoint for each architecture and for the tree. */
export function renderBadges(report: Report): Record<string, string> {
  const badges = new Map([
    [TREE_BADGE, treeBadge(report)],
    ...report.arches.map((arch) => [fileName(arch.name), archBadge(arch)] as const),
  ]);
  return Object.fromEntries(
    [...badges].flatMap(([name, badge]) => [
      [`${name}.svg`, `${makeBadge(badge)}\n`],
      [`${name}.json`, `${JSON.stringify({ schemaVersion: 1, ...badge })}\n`],
    ]),
  );
}
