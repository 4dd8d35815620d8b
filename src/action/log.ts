// The runner obeys commands that it finds in a step's output, so all text passes through here.
import * as core from '@actions/core';
import type { Annotation } from '../github/annotations.ts';
import { printable, printableLines } from '../render/text-style.ts';

const LEVELS = { error: core.error, warning: core.warning, note: core.notice };

export const log = (message: string): void => core.info(printableLines(message));
export const warn = (message: string): void => core.warning(printableLines(message));
export const logError = (message: string): void => core.error(printableLines(message));

export function annotate({ severity, file, line, title, message }: Annotation): void {
  const place = file === '' ? {} : { file: printable(file), startLine: line };
  LEVELS[severity](printableLines(message), { title: printable(title), ...place });
}
