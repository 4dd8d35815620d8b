import type { ArchReport, Finding, Report } from '../schema/report.ts';
import { PORTING_GUIDE, REQUIREMENTS } from '../schema/requirements.ts';
import { isOpen } from '../verdict/checklist.ts';
import { findingCards, itemSheet, itemTitle, placeLinker, type ShowPlace } from './page-evidence.ts';
import { cellStatus, type History } from './page-history.ts';
import { chip, Markup, markup, sentence } from './page-html.ts';
import { progressSection } from './page-progress.ts';
import { STYLE } from './page-style.ts';

export interface PageOptions {
  title?: string;
  /** With this report already recorded. */
  history?: History;
  /** Where the kernel's top folder can be browsed, such as `https://github.com/OWNER/REPO/blob/COMMIT`. */
  sourceUrl?: string;
}

/** The page quotes a tree that anyone may have written to, so it may neither run nor load anything. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

function row({ name, declared, items }: ArchReport): Markup {
  const required = items.filter((item) => item.required);
  const cells = REQUIREMENTS.map(({ id }) => {
    const item = items.find((candidate) => candidate.id === id);
    const link =
      item && markup`<a href="#${name}.${id}" title="${name}: ${itemTitle(id)}">${chip(cellStatus(item))}</a>`;
    return markup`<td>${link}</td>`;
  });
  const done = required.filter((item) => !isOpen(item)).length;
  return markup`<tr><th scope="row">${name}</th><td>${declared ? 'yes' : markup`<span class="soft">no</span>`}</td><td>${done}/${required.length}</td>${cells}</tr>\n`;
}

function table(arches: readonly ArchReport[]): Markup {
  const required = REQUIREMENTS.filter((requirement) => requirement.required).length;
  return markup`<div class="scroll"><table><col class="names">
<thead><tr><td colspan="3"></td><th scope="colgroup" colspan="${required}">Required</th><th scope="colgroup" colspan="${REQUIREMENTS.length - required}">Optional</th></tr>
<tr><td></td>${['Declares RT', 'Done', ...REQUIREMENTS.map(({ title }) => title)].map((title) => markup`<th scope="col">${title}</th>`)}</tr></thead>
<tbody>${arches.toSorted((a, b) => Number(b.declared) - Number(a.declared)).map(row)}</tbody></table></div>
<p class="soft">Choose a cell for its evidence. ${chip('partial')} the common code holds, some platform or option does not.
${chip('unknown')} the source does not decide it. ${chip('not-applicable')} nothing to do. ${chip('unavailable')} not in this kernel version.</p>`;
}

/** Findings that no cell shows, such as those of atomic-context. */
function otherFindings(findings: readonly Finding[], arches: readonly ArchReport[], show: ShowPlace): Markup | false {
  const hasCell = (finding: Finding): boolean =>
    arches.some(
      ({ name, items }) => finding.arches.includes(name) && items.some(({ id }) => id === finding.requirement),
    );
  const others = findings.filter((finding) => !hasCell(finding));
  return (
    others.length > 0 &&
    markup`<details><summary>Findings outside the checklist (${others.length})</summary>${findingCards(others, show)}</details>`
  );
}

function list(heading: string, lines: readonly string[]): Markup | false {
  return (
    lines.length > 0 && markup`<h2>${heading}</h2><ul>${lines.map((line) => markup`<li>${sentence(line)}</li>`)}</ul>`
  );
}

/** One HTML file with no script and no outside resource. */
export function renderPage(
  report: Report,
  { title = 'PREEMPT_RT readiness', history, sourceUrl }: PageOptions = {},
): string {
  const show = placeLinker(sourceUrl);
  const findings = report.findings.filter(({ change }) => change !== 'fixed');
  const sheets = report.arches.map((arch) => {
    const own = findings.filter(({ arches }) => arches.includes(arch.name));
    return arch.items.map((item) => itemSheet(arch, item, own, show));
  });
  const subject = [report.kernel && `Linux ${report.kernel}`, report.head?.slice(0, 12)].filter(Boolean).join(' at ');
  const boots = report.smoke.map(({ arch, board, status, why }) =>
    [status === 'skipped' ? `${arch}: not booted.` : `${arch} on ${board}: ${status}.`, why].filter(Boolean).join(' '),
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><h1>${title}</h1>
<p class="soft">${subject && `${subject}, checked`}${!subject && 'Checked'} by rt-ready against the kernel's <a href="${PORTING_GUIDE}">porting guide</a>.</p>
<p>${sentence(report.summary)}</p>
${table(report.arches)}
${otherFindings(findings, report.arches, show)}
${list('Boots', boots)}
${history && history.scans.length > 0 && progressSection(history)}
${list('Notes', report.notes)}
${sheets}</body></html>
`.source;
}
