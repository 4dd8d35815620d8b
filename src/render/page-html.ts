import type { CellStatus } from './page-history.ts';
import { printableLines } from './text-style.ts';

/** Markup that is safe to include. `markup` escapes every other value. */
export class Markup {
  constructor(readonly source: string) {}
}

type Value = Markup | string | number | false | undefined | readonly Value[];

function serialise(value: Value): string {
  if (value instanceof Markup) return value.source;
  if (value === false || value === undefined) return '';
  if (typeof value === 'object') return value.map(serialise).join('');
  const text = printableLines(String(value));
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(literals: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(literals.map((literal, index) => literal + serialise(values[index])).join(''));
}

/** A sentence in which backticks mark code. */
export function sentence(text: string): Markup {
  return markup`${text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
}

const STATUS_WORDS: Record<CellStatus, string> = {
  met: 'met',
  partial: 'partial',
  unmet: 'unmet',
  unknown: 'unknown',
  'not-applicable': 'n/a',
  unavailable: 'absent',
};

export function chip(status: CellStatus): Markup {
  return markup`<span class="chip ${status}">${STATUS_WORDS[status]}</span>`;
}
