import { printable } from '../render/text-style.ts';
import { writeUserFile } from '../run/files.ts';
import type { Report, Verdict } from '../schema/report.ts';

export const FORMATS = ['text', 'json', 'markdown', 'sarif'] as const;

export const EXIT_STATUS: Record<Verdict, number> = { passed: 0, failed: 1, error: 2 };

export interface OutputFlags {
  format: (typeof FORMATS)[number];
  output?: string;
  verbose?: boolean;
}

/** Progress goes to standard error, and only where somebody is watching or has asked. */
export function showProgress({ verbose }: Pick<OutputFlags, 'verbose'>): (message: string) => void {
  return (message) => {
    if (process.stderr.isTTY || verbose) process.stderr.write(`${printable(message)}\n`);
  };
}

function wantsColour({ output }: OutputFlags): boolean {
  return output === undefined && process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

async function render(report: Report, flags: OutputFlags): Promise<string> {
  switch (flags.format) {
    case 'json':
      return `${JSON.stringify(report, undefined, 2)}\n`;
    case 'markdown':
      return (await import('../render/markdown.ts')).renderMarkdown(report);
    case 'sarif':
      return (await import('../render/sarif.ts')).renderSarif(report, { prefix: report.prefix });
    case 'text':
      return (await import('../render/text.ts')).renderText(report, {
        colour: wantsColour(flags),
        verbose: flags.verbose,
      });
  }
}

/** Writes the report where the flags say, and sets the exit status. */
export async function deliver(report: Report, flags: OutputFlags): Promise<void> {
  const text = await render(report, flags);
  process.exitCode = EXIT_STATUS[report.verdict];
  if (flags.output === undefined || flags.output === '-') {
    process.stdout.write(text);
  } else {
    writeUserFile(flags.output, text);
    process.stderr.write(`${report.verdict}: ${printable(report.summary)}\n`);
  }
}
