import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  layQueue
} from "./chunk-7T4KU5EX.js";
import {
  didYouMean
} from "./chunk-SBIXNYIX.js";
import {
  NO_MODULE_BOOT,
  mountAll,
  openModules,
  withModules
} from "./chunk-RWEWFVXO.js";
import {
  openTree
} from "./chunk-JC6C5WZJ.js";
import {
  addKernelConfig,
  loadConfig,
  queueOf
} from "./chunk-G5HET4CD.js";
import {
  chosenArches
} from "./chunk-IR6CB3WG.js";
import {
  count
} from "./chunk-3IUI333M.js";
import {
  isCSource,
  isOutsideKernel
} from "./chunk-UFQ3V7ZX.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/commands/scan-scope.ts
import path from "node:path";
function inTree(given, tree, dir) {
  const candidates = [path.posix.normalize(given), path.relative(dir, given) || "."].map(
    (one) => one.replace(/(?<=.)\/+$/, "")
  );
  const found = candidates.find((one) => one === "." || !one.startsWith("..") && tree.exists(one));
  if (found === void 0) {
    const { dir: parent, base } = path.posix.parse(candidates[0]);
    const hint = didYouMean(
      base,
      tree.list(parent).map(({ name }) => name)
    );
    throw new UserError(
      `--scope ${given} is not in the tree.${hint} Give a path from the kernel's top folder, or "." for all of it.`
    );
  }
  const isKernelCode = (file) => isCSource(file) && !isOutsideKernel(file);
  if (found !== "." && !isKernelCode(found) && !tree.files(found).some(isKernelCode)) {
    throw new UserError(`--scope ${given} holds no C code of the running kernel. Name a folder or a file that does.`);
  }
  return found;
}
function resolveScope(given, tree, dir = ".") {
  return given?.length ? [...new Set(given.map((one) => inTree(one, tree, dir)))].sort() : void 0;
}
function scopeOf(given, { modules, kernelConfigs }) {
  if (modules) return [...given ?? [], ...modules.folders];
  return given ?? (kernelConfigs ? ["."] : void 0);
}
var searchedFiles = (analyses) => Math.max(0, ...analyses.map(({ searched }) => searched?.files ?? 0));
function describeSearch(analyses, scope) {
  const sizes = analyses.map(
    ({ arch, searched }) => `${count(searched?.functions ?? 0, "function")} in ${count(searched?.files ?? 0, "file")} for ${arch}`
  );
  const total = analyses.reduce((sum, { searched }) => sum + (searched?.functions ?? 0), 0);
  const size = sizes.length <= 3 ? sizes.join(", ") : `${count(total, "function")} in all`;
  if (!scope)
    return `Searched each port's own code and drivers for faults (${size}). "--scope ." searches the whole kernel.`;
  return `Searched ${scope.includes(".") ? "the whole kernel" : scope.join(", ")} for faults, as far as RT can build it (${size}).`;
}

// src/run/commands/scan-open.ts
async function openForScan(options) {
  const { dir, rev, prefix } = options;
  if (options.smoke && options.modules?.length) throw new UserError(NO_MODULE_BOOT);
  const opened = await openTree({ dir, rev, prefix });
  const plain = opened.tree;
  const settings = await loadConfig(plain, options.config, plain, options.rtPatch);
  const queue = queueOf(settings, options);
  const queued = queue && await layQueue(plain, queue);
  const modules = openModules(options.modules);
  const tree = mountAll(queued?.tree ?? plain, modules);
  const config = withModules(await addKernelConfig(settings, tree, options), modules);
  const names = chosenArches(tree, config, options.arches);
  const given = resolveScope(options.scope, tree, dir);
  const scope = scopeOf(given, config);
  return { opened, queued, modules, tree, config, names, given, scope };
}

export {
  searchedFiles,
  describeSearch,
  openForScan
};
