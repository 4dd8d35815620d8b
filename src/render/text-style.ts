const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

export const painter =
  (enabled: boolean): Paint =>
  (colour, text) =>
    enabled ? `\u001B[${CODES[colour]}m${text}\u001B[0m` : text;

/** Controls, and the marks that reorder or break lines. Text from a tree must not drive the terminal or forge a line. */
const UNSAFE = /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Also defuses the old form of a workflow command, which a GitHub runner obeys anywhere in a line. */
export function printable(text: string): string {
  return text
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*):(?=:)/, '$1\\:');
}

export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

/** A copy in which every string is printable, so that no renderer can miss one. The keys named keep their line breaks. */
export function printableCopy<T>(value: T, multiline: readonly string[]): T {
  return JSON.parse(JSON.stringify(value), (key, member) => {
    if (typeof member !== 'string') return member;
    return multiline.includes(key) ? printableLines(member.replaceAll('\r\n', '\n')) : printable(member);
  });
}
