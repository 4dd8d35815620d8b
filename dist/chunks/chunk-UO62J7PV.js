import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/render/markdown-text.ts
var MAX_PROSE = 1200;
var MAX_CODE = 300;
var MAX_BLOCK = 6e3;
var INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
var PLAIN_WORD = /^([\p{L}\p{N}]+([-'’/][\p{L}\p{N}]+)*|\d+(\.\d+)*%?|)$/u;
var AUTOLINKED = /\bgh-\d|\b[\da-f]{7,40}\b/i;
function clip(text, length) {
  return text.length > length ? `${text.slice(0, length)}\u2026` : text;
}
function backticksAround(text, least) {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}
function code(text) {
  const content = clip(text.replace(/\s+/g, " ").trim(), MAX_CODE).replace(INVISIBLE, "\uFFFD") || " ";
  const ticks = backticksAround(content, 1);
  const padding = ticks.length > 1 ? " " : "";
  return `${ticks}${padding}${content}${padding}${ticks}`;
}
function fence(text, language) {
  const ticks = backticksAround(text, 3);
  return `${ticks}${language}
${text}${text === "" ? "" : "\n"}${ticks}`;
}
function codeBlock(text, language = "text") {
  const visible = clip(text.replace(/\r\n?/g, "\n").trimEnd(), MAX_BLOCK).replace(
    INVISIBLE,
    (character) => "\n	".includes(character) ? character : "\uFFFD"
  );
  return fence(visible, language);
}
function word(token) {
  const [, before = "", core = "", after = ""] = /^([("']*)(.*?)([)"'.,;:!?]*)$/s.exec(token) ?? [];
  const unclosed = core.split("(").length - core.split(")").length;
  const closers = /^\)*/.exec(after)?.[0].slice(0, Math.max(0, unclosed)) ?? "";
  const whole = core + closers;
  const isQuoted = /^`[^`]+`$/.test(whole);
  const isPlain = PLAIN_WORD.test(whole) && !AUTOLINKED.test(whole);
  return before + (isPlain ? whole : code(isQuoted ? whole.slice(1, -1) : whole)) + after.slice(closers.length);
}
function prose(text) {
  const tokens = clip(text, MAX_PROSE).match(/(?:`[^`]+`|\S)+/g) ?? [];
  return tokens.map(word).join(" ").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`).join("\n");
}
function folded(title, body) {
  return body === "" ? "" : `<details><summary>${title}</summary>

${body}

</details>`;
}
function paragraphs(...parts) {
  return parts.filter(Boolean).join("\n\n");
}
function bullets(entries, limit, render) {
  const lines = entries.slice(0, limit).map(render);
  if (entries.length > limit) lines.push(`${entries.length - limit} more in the full report`);
  return lines.map((line) => `- ${line.replaceAll("\n", "\n  ")}`).join("\n");
}
function encodePath(file) {
  return [...Buffer.from(file)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w./-]/.test(character) ? character : `%${byte.toString(16).padStart(2, "0")}`;
  }).join("");
}
function placeLink({ file, line }, { repositoryUrl, commit }) {
  const label = code(line > 0 ? `${file}:${line}` : file);
  const staysInside = file.length <= MAX_CODE && !file.split("/").includes("..");
  if (!repositoryUrl || !commit || !staysInside) return label;
  return `[${label}](${repositoryUrl}/blob/${encodePath(commit)}/${encodePath(file)}${line > 0 ? `#L${line}` : ""})`;
}
function commitLink(commit, repositoryUrl) {
  const label = code(commit.slice(0, 12));
  return repositoryUrl ? `[${label}](${repositoryUrl}/commit/${encodePath(commit)})` : label;
}

export {
  code,
  fence,
  codeBlock,
  prose,
  table,
  folded,
  paragraphs,
  bullets,
  encodePath,
  placeLink,
  commitLink
};
