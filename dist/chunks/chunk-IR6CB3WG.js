import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import {
  listArchitectures,
  resolveArchitecture
} from "./chunk-MGLWJNJ6.js";

// src/run/config/options.ts
import os from "node:os";
import path from "node:path";
var acceptedMutes = (options, config) => config.acceptMutes ? "all" : options.acceptedMutes ?? [];
function workDirOf({ workDir }) {
  return path.resolve(
    workDir ?? path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "rt-ready")
  );
}
function cacheDirOf(options) {
  return options.cache === false ? void 0 : path.join(workDirOf(options), "cache");
}
function chosenArches(tree, config, asked = []) {
  if (config.kernelConfigs) return Object.keys(config.kernelConfigs);
  if (asked.length > 0) return [...new Set(asked.map((name) => resolveArchitecture(tree, name)))].sort();
  const shipped = Object.keys(config.ships);
  const wanted = shipped.length === 0 && config.modules ? likelyDeclared([tree], config) : shipped;
  return listArchitectures(tree).filter((arch) => wanted.length === 0 || wanted.includes(arch));
}

export {
  acceptedMutes,
  workDirOf,
  cacheDirOf,
  chosenArches
};
