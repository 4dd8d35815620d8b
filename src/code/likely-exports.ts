import { perContent } from '../tree/per-content.ts';

const GLOBAL_FUNCTION = /\n(?!static\b)[A-Za-z_][^\n;(]*\([^\n;]*(?=[\n{])/g;
const INLINE_OR_MACRO = /\n(?:[A-Za-z_][^\n;(]*\([^\n;]*(?=[\n{])|#[ \t]*define[ \t]+(\w+)(?:\(|[ \t]+[A-Za-z_(\\]))/g;

/** The names that a file seems to define for others. Far cheaper than its index, as it trusts the kernel's layout. */
export const likelyExports = perContent((text, path): readonly string[] => {
  const names: string[] = [];
  for (const [line, macro] of `\n${text}`.matchAll(path.endsWith('.h') ? INLINE_OR_MACRO : GLOBAL_FUNCTION)) {
    names.push(...(macro ? [macro] : (line.match(/\b\w+(?= ?\()/g) ?? [])));
  }
  // A slice of a string keeps the whole of it in memory.
  return names.join(' ').split(' ');
});
