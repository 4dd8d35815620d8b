import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CONFIG_FILES,
  sha256
} from "./chunk-G5HET4CD.js";
import {
  readUserFile
} from "./chunk-V3CIDLHI.js";

// src/verdict/module-paths.ts
function isInModules(finding, { modules }) {
  const folders = modules?.folders ?? [];
  return [finding, ...finding.trace].some(({ file }) => folders.some((folder) => file.startsWith(`${folder}/`)));
}
function withModulePaths(report, names) {
  if (names.size === 0) return report;
  const shown = (_key, value) => typeof value === "string" ? [...names].reduce((text, [folder, name]) => text.replaceAll(`${folder}/`, () => name), value) : value;
  return JSON.parse(JSON.stringify(report), shown);
}

// src/run/config/unused-config.ts
import fs from "node:fs";
import path from "node:path";
function unusedConfigNotes(options, prefix, { source }, used) {
  const kernel = path.resolve(options.dir, options.prefix ?? "");
  if (!fs.existsSync(path.join(kernel, "Kconfig"))) return [];
  const top = path.resolve(kernel, prefix.replace(/[^/]+/g, ".."));
  const why = options.config === void 0 ? `the config is read from ${used}${source ? "" : ", which has none"}. To use it, add --config` : `${options.config} stands in its place`;
  return [.../* @__PURE__ */ new Set([kernel, top, process.cwd()])].flatMap((folder) => CONFIG_FILES.map((name) => path.join(folder, name))).filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile()).filter((file) => sha256(readUserFile(file, "config file")) !== source?.sha256).map((file) => path.relative(".", file)).map((file) => `${file} was not used: ${why}${options.config === void 0 ? ` ${file}` : ""}.`);
}

export {
  isInModules,
  withModulePaths,
  unusedConfigNotes
};
