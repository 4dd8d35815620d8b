import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/render/text-style.ts
var CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
var painter = (enabled) => (colour, text) => enabled ? `\x1B[${CODES[colour]}m${text}\x1B[0m` : text;
var UNSAFE = /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
function printable(text) {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`).replaceAll("##[", "##\\[").replace(/^(\s*):(?=:)/, "$1\\:");
}
var printableLines = (text) => text.split("\n").map(printable).join("\n");
function printableCopy(value, multiline) {
  return JSON.parse(JSON.stringify(value), (key, member) => {
    if (typeof member !== "string") return member;
    return multiline.includes(key) ? printableLines(member.replaceAll("\r\n", "\n")) : printable(member);
  });
}

export {
  painter,
  printable,
  printableLines,
  printableCopy
};
