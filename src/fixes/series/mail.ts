/** A patch as `git format-patch` would write it. */
import { isUtf8 } from 'node:buffer';
import { structuredPatch } from 'diff';
import { wrap } from '../../common/wrap.ts';
import { count } from '../../verdict/outcome.ts';
import { byFile } from '../edits.ts';
import { rawText } from './bytes.ts';
import type { Patch } from './plan.ts';
import { subjectOf } from './subject.ts';

const MAX_NAME = 52;

/** git looks for this date to tell a mailbox of its own. */
const MAILBOX_LINE = `From ${'0'.repeat(40)} Mon Sep 17 00:00:00 2001`;

export interface Mailing {
  /** `Name <address>` */
  author: string;
  /** A file's path as the patch names it. */
  pathOf(file: string): string;
}

export function fileNameOf(patch: Patch, series: readonly Patch[]): string {
  const words = subjectOf(patch, series)
    .replace(/[^\w]+/g, '-')
    .slice(0, MAX_NAME)
    .replace(/^-|-$/g, '');
  return `${String(series.indexOf(patch) + 1).padStart(4, '0')}-${words}.patch`;
}

function messageOf({ fix, faults }: Patch): string {
  const [first] = faults;
  const others = faults.length > 1 ? ` The same goes wrong in ${count(faults.length - 1, 'more place')}.` : '';
  const problem = first
    ? `${first.message} ${first.why}${others}`
    : 'The architecture meets what PREEMPT_RT requires of its common code.';
  return [problem, `${fix.change} ${fix.safety}`, ...(fix.remains ?? [])].map((text) => wrap(text)).join('\n\n');
}

/** As git's default: the last line above a hunk that starts with a letter. */
const headingOf = (lines: readonly string[], start: number): string =>
  (lines.slice(0, start - 1).findLast((line) => /^[A-Za-z_$]/.test(line)) ?? '')
    .replace(/[^ -~].*/s, '')
    .slice(0, 80)
    .trimEnd();

function diffOf({ before, after }: Patch, file: string, path: string): string {
  const old = rawText(before, file);
  const { hunks } = structuredPatch('', '', old, rawText(after, file), '', '', { context: 3 });
  const name = Buffer.from(path).toString('latin1');
  const end = name.includes(' ') ? '\t' : '';
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: own }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@ ${headingOf(old.split('\n'), oldStart)}`.trimEnd(),
    ...own,
  ]);
  return [`diff --git a/${name} b/${name}`, `--- a/${name}${end}`, `+++ b/${name}${end}`, ...lines, ''].join('\n');
}

export function mailOf(patch: Patch, series: readonly Patch[], { author, pathOf }: Mailing): Buffer {
  const diffs = [...byFile(patch.fix.edits).keys()].map((file) => diffOf(patch, file, pathOf(file)));
  const body = Buffer.concat([Buffer.from(`${messageOf(patch)}\n---\n`), Buffer.from(diffs.join(''), 'latin1')]);
  // `git am` would drop a carriage return.
  const isPlain = isUtf8(body) && !body.includes('\r');
  const head = [
    MAILBOX_LINE,
    `From: ${author}`,
    `Subject: [PATCH ${series.indexOf(patch) + 1}/${series.length}] ${subjectOf(patch, series)}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    `Content-Transfer-Encoding: ${isPlain ? '8bit' : 'base64'}`,
  ];
  const encoded = isPlain ? body : Buffer.from(body.toString('base64').replace(/.{1,76}/g, '$&\n'));
  return Buffer.concat([Buffer.from(`${head.join('\n')}\n\n`), encoded]);
}
