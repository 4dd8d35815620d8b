import type { ArchReport, Finding, Item, Place } from '../schema/report.ts';
import { REQUIREMENTS } from '../schema/requirements.ts';
import { encodePath } from './markdown-text.ts';
import { cellStatus } from './page-history.ts';
import { chip, markup, sentence, type Markup } from './page-html.ts';

const MAX_FINDINGS = 50;

/** Turns a place into a link to the source, or into text. */
export type ShowPlace = (place: Place) => Markup;

/** `sourceUrl` is where the kernel's top folder can be browsed. */
export function placeLinker(sourceUrl: string | undefined): ShowPlace {
  const top = sourceUrl && /^https?:\/\//.test(sourceUrl) ? sourceUrl.replace(/\/$/, '') : undefined;
  return ({ file, line, function: name, note }) => {
    const label = markup`<code>${file}:${line}</code>`;
    const url = `${top}/${encodePath(file)}#L${line}`;
    const place = file && (top ? markup`<a href="${url}">${label}</a>` : label);
    return markup`${place}${name && markup` <code>${name}()</code>`}${note && markup` <span class="soft">${sentence(note)}</span>`}`;
  };
}

function findingCard(finding: Finding, show: ShowPlace): Markup {
  const { severity, rule, trace, configuration = [], muted, excerpt, console: log } = finding;
  return markup`<article>
<p><span class="chip ${severity}">${severity}</span> <code>${rule}</code></p>
<p>${sentence(finding.message)}</p>
<p>${show(finding)}</p>
${excerpt && markup`<pre>${excerpt.trim()}</pre>`}
${trace.length > 0 && markup`<ol>${trace.map((step) => markup`<li>${show(step)}</li>`)}</ol>`}
${configuration.length > 0 && markup`<p><b>With</b> <code>${configuration.join(', ')}</code></p>`}
${log && markup`<pre>${log}</pre>`}
<p><b>Why.</b> ${sentence(finding.why)}</p>
<p><b>Fix.</b> ${sentence(finding.fix)}</p>
${muted && markup`<p class="soft">Muted by ${muted.by}: ${muted.reason}</p>`}
</article>`;
}

export function findingCards(findings: readonly Finding[], show: ShowPlace): Markup {
  const more = findings.length - MAX_FINDINGS;
  return markup`${findings.slice(0, MAX_FINDINGS).map((finding) => findingCard(finding, show))}
${more > 0 && markup`<p class="soft">${more} more are in the output of <code>rt-ready scan</code>.</p>`}`;
}

/** A panel that shows while the address names it, so that it needs no script and can be linked to. */
function sheet(id: string, heading: Markup, body: Markup): Markup {
  return markup`<section class="sheet" id="${id}"><a class="close" href="#closed">Close</a><h2>${heading}</h2>${body}</section>\n`;
}

export function itemTitle(id: string): string {
  return REQUIREMENTS.find((requirement) => requirement.id === id)?.title ?? id;
}

export function itemSheet(arch: ArchReport, item: Item, findings: readonly Finding[], show: ShowPlace): Markup {
  const { id, why, evidence, example, boot } = item;
  const body = markup`<p>${sentence(why)}</p>
${evidence.length > 0 && markup`<h3>Evidence</h3><ul>${evidence.map((place) => markup`<li>${show(place)}</li>`)}</ul>`}
${example && markup`<h3>How ${example.arch} does it</h3><p>${show(example)}</p>`}
${boot && markup`<h3>Boot: ${boot.status.replace('-', ' ')}</h3><p>${sentence(boot.why)}</p>`}
${findingCards(
  findings.filter(({ requirement }) => requirement === id),
  show,
)}`;
  return sheet(`${arch.name}.${id}`, markup`${arch.name}: ${itemTitle(id)} ${chip(cellStatus(item))}`, body);
}
