import type { Finding, Report } from '../schema/report.ts';
import { renderChecklist } from './markdown-checklist.ts';
import { deservesComment, findingComment, mostSevereFirst } from './markdown-finding.ts';
import { paragraphs, placeLink } from './markdown-text.ts';

function commentPreview(finding: Finding): string {
  const { cause } = finding;
  const where = `${cause?.side === 'base' ? 'the deleted line ' : ''}${placeLink(cause ?? finding, {})}`;
  return paragraphs('---', `#### Review comment on ${where}`, findingComment(finding, {}));
}

/** The checklist comment, then the review comments, as a pull request would get them. */
export function renderMarkdown(report: Report): string {
  const comments = mostSevereFirst(report.findings.filter(deservesComment));
  const commented = new Set(comments.map((finding) => finding.fingerprint));
  return `${paragraphs(renderChecklist(report, { commented, maxBytes: Infinity }), ...comments.map(commentPreview))}\n`;
}
