import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  FILE_SYSTEM,
  treeSource,
  unpack
} from "./chunk-JVUQTM5H.js";
import "./chunk-6FM7ISAR.js";
import {
  architectureOf,
  parseOptions,
  tidyKernelConfig
} from "./chunk-NTCFPUPB.js";
import {
  listArchitectures,
  resolveArchitecture
} from "./chunk-MGLWJNJ6.js";
import "./chunk-ESG77WBL.js";
import {
  MAX_KERNEL_CONFIG_BYTES,
  checkSize
} from "./chunk-DJQIQ7D3.js";
import {
  decodeText
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/run/config/kernel-config.ts
import fs from "node:fs";
import path from "node:path";
async function readLayer(tree, source, file, place) {
  const stored = await source.read(file);
  if (!stored) return void 0;
  const bytes = unpack(stored, file, MAX_KERNEL_CONFIG_BYTES);
  checkSize(file, bytes.length, MAX_KERNEL_CONFIG_BYTES);
  const written = decodeText(bytes);
  const text = tidyKernelConfig(written, file);
  const isAsWritten = bytes === stored && tree.exists(place) && parseOptions(written).size === parseOptions(text).size;
  return { file, text, inTree: isAsWritten ? place : void 0 };
}
async function findLayer(tree, name, isInTree, { dir, arches = [] }) {
  const place = isInTree || !fs.existsSync(name) ? name : path.relative(dir, name);
  const direct = await readLayer(tree, isInTree ? treeSource(tree) : FILE_SYSTEM, name, place);
  if (direct) return direct;
  if (!isInTree && FILE_SYSTEM.list(name)) {
    throw new UserError(`${name} is a folder, not a kernel config. If it is the tree, name it before --kernel-config.`);
  }
  const among = arches.length > 0 ? arches.map((arch) => resolveArchitecture(tree, arch)) : listArchitectures(tree);
  const folders = ["", "kernel/configs", ...among.map((arch) => `arch/${arch}/configs`)];
  const [file, ...others] = folders.map((folder) => path.posix.join(folder, name)).filter((one) => tree.version(one));
  if (others.length > 0) throw new UserError(`Several architectures have a ${name}. Name one with --arch.`);
  const found = file === void 0 ? void 0 : await readLayer(tree, treeSource(tree), file, file);
  if (found) return found;
  throw new UserError(`There is no kernel config ${name}. Name a file, or a defconfig or fragment of the tree.`);
}
async function withKernelConfig(config, files, tree, options) {
  const isInTree = !options.kernelConfig?.length && options.config === void 0;
  const layers = [];
  for (const name of files) layers.push(await findLayer(tree, name, isInTree, options));
  const text = layers.map((layer) => layer.text).join("\n");
  const own = { files: layers.map(({ file }) => file), layers, text, options: Object.fromEntries(parseOptions(text)) };
  const arch = architectureOf(tree, own, options.arches ?? []);
  const isDeclared = own.options.PREEMPT_RT === "y" || Object.hasOwn(config.ships, arch);
  return { ...config, ships: isDeclared ? { [arch]: [] } : {}, kernelConfigs: { [arch]: own } };
}
export {
  withKernelConfig
};
