import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DEFAULT_CONFIG
} from "./chunk-HVCNYHJD.js";
import {
  readUserFile
} from "./chunk-V3CIDLHI.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/config/config.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
var CONFIG_FILES = [".rt-ready.yml", ".rt-ready.yaml"];
var configFileOf = (tree) => CONFIG_FILES.find((name) => tree.exists(name));
var sha256 = (text) => createHash("sha256").update(text).digest("hex");
function withPathsFrom(folder, config) {
  const resolve = (file) => file && path.resolve(folder, file);
  const kernelConfig = config.kernelConfig?.map((file) => {
    const beside = path.resolve(folder, file);
    return fs.existsSync(beside) ? beside : file;
  });
  return { ...config, rtPatch: resolve(config.rtPatch), baseline: resolve(config.baseline), kernelConfig };
}
async function loadConfig(tree, file, head = tree, rtPatch) {
  const name = file ?? configFileOf(tree);
  if (name === void 0) return DEFAULT_CONFIG;
  const text = file === void 0 ? tree.read(name) ?? "" : readUserFile(file, "config file");
  const { readConfig } = await import("./config-names-S2EIWKFI.js");
  const read = (trees) => {
    const config = { ...readConfig(text, name, trees), source: { file: name, sha256: sha256(text) } };
    return file === void 0 ? config : withPathsFrom(path.dirname(file), config);
  };
  try {
    return read([tree, head]);
  } catch (error) {
    const queue = error instanceof UserError && queueOf(read([]), { config: file, rtPatch });
    if (!queue) throw error;
    const { treeWithQueue } = await import("./rt-queue-7W7WBVZJ.js");
    return read([tree, head, await treeWithQueue(tree, queue)]);
  }
}
function queueOf(config, options) {
  if (options.rtPatch !== void 0) return { path: options.rtPatch };
  if (config.rtPatch === void 0) return void 0;
  return options.config === void 0 ? { inTree: config.rtPatch } : { path: config.rtPatch };
}
async function addKernelConfig(config, tree, options) {
  const files = options.kernelConfig?.length ? options.kernelConfig : config.kernelConfig;
  return files?.length ? (await import("./kernel-config-PSWFY4H7.js")).withKernelConfig(config, files, tree, options) : config;
}

export {
  CONFIG_FILES,
  configFileOf,
  sha256,
  loadConfig,
  queueOf,
  addKernelConfig
};
