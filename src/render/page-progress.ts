import { REQUIREMENTS } from '../schema/requirements.ts';
import { itemTitle } from './page-evidence.ts';
import type { CellStatus, History, PastScan } from './page-history.ts';
import { chip, markup, type Markup } from './page-html.ts';

const PLOT = { left: 40, right: 748, top: 12, bottom: 172 };
const MAX_LISTED_SCANS = 30;
const REQUIRED = REQUIREMENTS.filter(({ required }) => required);
const DONE: readonly (CellStatus | undefined)[] = ['met', 'not-applicable', 'unavailable'];

function tally({ arches }: PastScan): { done: number; total: number } {
  const statuses = arches.flatMap(({ items }) => REQUIRED.map(({ id }) => items[id]));
  return { done: statuses.filter((status) => DONE.includes(status)).length, total: statuses.length };
}

/** A step line: the count holds from one scan until the next. */
function chart(scans: readonly PastScan[]): Markup {
  const days = scans.map(({ date }) => date).sort();
  const [first = '', last = ''] = [days[0], days.at(-1)];
  const span = Date.parse(last) - Date.parse(first);
  const highest = Math.max(1, ...scans.map((scan) => tally(scan).total));
  const { left, right, top, bottom } = PLOT;
  const heightOf = (count: number): number => Math.round(bottom - (count / highest) * (bottom - top));
  const points = scans.map((scan, index) => {
    const share = span > 0 ? (Date.parse(scan.date) - Date.parse(first)) / span : index / (scans.length - 1);
    const { done, total } = tally(scan);
    return {
      x: Math.round(left + share * (right - left)),
      y: heightOf(done),
      label: `${scan.date}: ${done} of ${total}`,
    };
  });
  const gridLine = (count: number): Markup =>
    markup`<line x1="${left}" x2="${right}" y1="${heightOf(count)}" y2="${heightOf(count)}"/><text x="${left - 8}" y="${heightOf(count) + 4}" text-anchor="end">${count}</text>`;
  return markup`<svg viewBox="0 0 760 200" role="img" aria-label="Required items that are done, over time">
${[0, Math.round(highest / 2), highest].map(gridLine)}
<path d="${points.map(({ x, y }, index) => (index === 0 ? `M${x} ${y}` : `H${x}V${y}`))}"/>
${points.map(({ x, y, label }) => markup`<circle cx="${x}" cy="${y}" r="4"><title>${label}</title></circle>`)}
<text x="${left}" y="${bottom + 20}">${first}</text><text x="${right}" y="${bottom + 20}" text-anchor="end">${last}</text>
</svg>`;
}

function differences(before: PastScan, after: PastScan): Markup[] {
  const gone = before.arches.filter(({ name }) => !after.arches.some((arch) => arch.name === name));
  const moves = after.arches.flatMap(({ name, declared, items }) => {
    const old = before.arches.find((arch) => arch.name === name);
    if (!old) return markup`${name} is new`;
    const steps = REQUIREMENTS.flatMap(({ id }) => {
      const [from, to] = [old.items[id], items[id]];
      return from && to && from !== to ? markup`${name}: ${itemTitle(id)} ${chip(from)} → ${chip(to)}` : [];
    });
    return old.declared === declared
      ? steps
      : [markup`${name} ${declared ? 'now' : 'no longer'} declares RT`, ...steps];
  });
  return [...moves, ...gone.map(({ name }) => markup`${name} is gone`)];
}

function entry(scan: PastScan, before: PastScan | undefined): Markup {
  const { done, total } = tally(scan);
  const facts = [scan.kernel, scan.commit?.slice(0, 12), `${done} of ${total} done`].filter(Boolean).join(' · ');
  const lines = before ? differences(before, scan) : [markup`The first scan on record`];
  return markup`<h3>${scan.date} <span class="soft">${facts}</span></h3><ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>\n`;
}

export function progressSection({ scans }: History): Markup {
  const entries = scans.map((scan, index) => entry(scan, scans[index - 1]));
  return markup`<h2>Progress</h2>
<p class="soft">Required items that are done, over all architectures. Only scans that changed the table are listed.</p>
${scans.length > 1 && chart(scans)}
${entries.reverse().slice(0, MAX_LISTED_SCANS)}`;
}
