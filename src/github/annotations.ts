import { isBlamed, mostSevereFirst } from '../render/markdown-finding.ts';
import type { Finding, Report, Severity } from '../schema/report.ts';

/** The runner cuts a message at 4,096 characters. */
const MAX_MESSAGE = 4000;
const MAX_TITLE = 255;

export interface Annotation {
  severity: Severity;
  /** Empty for a finding that has no place. */
  file: string;
  line: number;
  title: string;
  /** Plain text. */
  message: string;
}

function annotate(finding: Finding): Annotation {
  const path = finding.trace.map((place) => place.function ?? `${place.file}:${place.line}`).join(' -> ');
  const lines = [
    finding.message,
    `Why: ${finding.why}`,
    `Fix: ${finding.fix}`,
    finding.configuration?.length && `Shows with: ${finding.configuration.join(' ')}`,
    path && `Path: ${path}`,
  ];
  const { file, line } = finding.cause?.side === 'head' ? finding.cause : finding;
  return {
    severity: finding.severity,
    file,
    line: Math.max(line, 1),
    title: `rt-ready: ${finding.rule}`.slice(0, MAX_TITLE),
    message: lines.filter(Boolean).join('\n').slice(0, MAX_MESSAGE),
  };
}

/** What the change answers for, most severe first. */
export function annotationsOf(report: Report): Annotation[] {
  return mostSevereFirst(report.findings.filter(isBlamed)).map(annotate);
}
