import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  kernelVersion,
  listArchitectures,
  resolveArchitecture
} from "./chunk-MGLWJNJ6.js";
import {
  perContent
} from "./chunk-ESG77WBL.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/kconfig/defconfigs.ts
var SETTING = /^[ \t]*(?:CONFIG_(\w+)=(.*)|# CONFIG_(\w+) is not set)/gm;
function parseOptions(text) {
  const options = /* @__PURE__ */ new Map();
  for (const [, symbol, value, unset] of text.matchAll(SETTING)) {
    options.delete(symbol ?? unset ?? "");
    options.set(symbol ?? unset ?? "", value?.trim().replace(/^"(.*)"$/, "$1") ?? "n");
  }
  return options;
}
var readOptions = perContent(parseOptions);
function namedIn(text) {
  const names = text.match(/(?<![\w.-])[\w.-]+_defconfig\b/g) ?? [];
  return [...names.filter((name) => name.includes("64")), ...names];
}
function defconfigFiles(tree, arch, shipped) {
  const folder = `arch/${arch}/configs`;
  const files = tree.files(folder);
  const find = (name) => [`${folder}/${name}`, `${folder}/${name}_defconfig`].find((file) => files.includes(file)) ?? files.find((file) => file === name || file.endsWith(`/${name}`));
  const found = shipped.flatMap((name) => find(name) ?? []);
  if (found.length > 0) return found;
  const makefile = tree.read(`arch/${arch}/Makefile`) ?? "";
  const declared = makefile.match(/^.*KBUILD_DEFCONFIG.*$/gm)?.join(" ") ?? "";
  const main = [...namedIn(declared), "defconfig", ...namedIn(makefile)].map(find).find(Boolean);
  return [.../* @__PURE__ */ new Set([...main ? [main] : [], ...files.filter((file) => file.endsWith("defconfig"))])];
}
function readDefconfig(tree, file) {
  return { file, options: readOptions(tree, file) ?? /* @__PURE__ */ new Map() };
}

// src/kconfig/kernel-config.ts
var HEADER = /^# Linux\/(\S+) (\S+) Kernel Configuration/m;
var SETTING2 = /^CONFIG_(\w+)\s*=\s*("(?:[^"\\]|\\.)*"|[^\s#"]*)\s*(?:#.*)?$/i;
var UNSET = /^#\s*CONFIG_(\w+)\s+is\s+not\s+set$/i;
function tidyKernelConfig(text, name) {
  const lines = text.split("\n").map((written, index) => {
    const line = written.trim();
    const unset = UNSET.exec(line)?.[1];
    if (unset) return `# CONFIG_${unset} is not set`;
    if (line === "" || line.startsWith("#")) return line;
    const [, symbol, value = ""] = SETTING2.exec(line) ?? [];
    if (symbol) return `CONFIG_${symbol}=${/^[YMN]$/.test(value) ? value.toLowerCase() : value}`;
    throw new UserError(
      `${name}:${index + 1}: "${line.slice(0, 60)}" is no line of a kernel config. Write CONFIG_NAME=VALUE, or "# CONFIG_NAME is not set".`
    );
  });
  const tidied = lines.join("\n");
  if (parseOptions(tidied).size > 0) return tidied;
  throw new UserError(`${name} sets no option. Name a .config, a defconfig or a fragment.`);
}
function headerOf(text) {
  const [, arch, version] = HEADER.exec(text) ?? [];
  return arch && version ? { arch, version } : void 0;
}
var releaseOf = (version) => /^\d+\.\d+/.exec(version ?? "")?.[0];
function answersIn(tree, text) {
  const options = parseOptions(text);
  const isComplete = headerOf(text) !== void 0 || options.has("CC_VERSION_TEXT");
  if (isComplete && !options.has("64BIT")) options.set("64BIT", "n");
  const release = releaseOf(headerOf(text)?.version);
  return { options, isComplete, isOtherRelease: release !== void 0 && release !== releaseOf(kernelVersion(tree)) };
}
var answersOf = (tree, { layers }) => answersIn(
  tree,
  layers.map(({ inTree, text }) => inTree === void 0 ? text : tree.read(inTree) ?? text).join("\n")
);
function byOwnOptions(tree, options) {
  const scores = listArchitectures(tree).map((arch) => {
    const files = tree.files(`arch/${arch}`).filter((file) => /\/Kconfig[^/]*$/.test(file));
    tree.prefetch(files);
    const defined = files.flatMap((file) => tree.read(file)?.match(/(?<=^(?:menu)?config[ \t]+)\w+/gm) ?? []);
    return { arch, score: new Set(defined.filter((symbol) => options.has(symbol))).size };
  });
  const best = Math.max(...scores.map(({ score }) => score));
  return scores.filter(({ score }) => score * 1.5 >= best).map(({ arch }) => arch);
}
function architectureOf(tree, { layers, text }, asked) {
  const name = layers[0]?.file;
  const stated = layers.flatMap(
    ({ file, text: own }) => headerOf(own)?.arch ?? /(?:^|\/)arch\/([^/]+)\/configs\//.exec(file)?.[1] ?? []
  );
  const named = [...new Set([...stated, ...asked].map((arch2) => resolveArchitecture(tree, arch2)))];
  const [arch, ...others] = named.length > 0 ? named : byOwnOptions(tree, parseOptions(text));
  if (arch !== void 0 && others.length === 0) return arch;
  throw new UserError(
    named.length > 0 ? `A kernel config is for one architecture, but its files and --arch name ${named.join(" and ")}. Leave one out.` : `${name} does not say which architecture it is for. Name it with --arch.`
  );
}

export {
  parseOptions,
  defconfigFiles,
  readDefconfig,
  tidyKernelConfig,
  headerOf,
  answersIn,
  answersOf,
  architectureOf
};
