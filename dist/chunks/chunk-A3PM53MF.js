import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CONTEXTS,
  DRIVER_FOLDERS,
  LIBRARY_FOLDERS,
  Role
} from "./chunk-Y5ZUS2EX.js";
import {
  isCore,
  isPublicHeader
} from "./chunk-UFQ3V7ZX.js";

// src/port/scope.ts
var liesIn = (paths, file) => paths.some((path) => path === "." || file === path || file.startsWith(`${path}/`));
var isCompiled = ({ kconfig, program }, path) => program.build.isBuilt(path) && (path.endsWith(".c") || isPublicHeader(path) || kconfig.ownership(path) !== "foreign");
function portSources({ arch, kconfig, program: { build } }) {
  const own = ["arch", ...LIBRARY_FOLDERS].flatMap((folder) => build.tree.files(`${folder}/${arch}`));
  const controllers = ["irq_mask", "irq_eoi", "irq_disable"].flatMap((member) => build.filesWith(member, Role.memberStore)).filter((path) => path.startsWith("drivers/") && ["core", "platform"].includes(kconfig.ownership(path)));
  const drivers = kconfig.ownedFiles(DRIVER_FOLDERS).filter((path) => path.endsWith(".c"));
  return [.../* @__PURE__ */ new Set([...own, ...drivers, ...controllers])].filter((path) => /\.[ch]$/.test(path) && build.isBuilt(path)).sort();
}
function enteredFrom(code, entity, isInScope) {
  const { program, sleeps, contexts } = code;
  if (entity.isStatic) return [];
  const outside = program.build.filesWith(entity.name, Role.call).filter((path) => path.endsWith(".c") && isCore(path) && !isInScope(path));
  if (outside.length === 0 || sleeps.in(entity, CONTEXTS["irqs-off"]).every(({ blocksEverywhere }) => blocksEverywhere))
    return [];
  return (contexts.of(entity)?.steps ?? []).map(({ body }) => body.entity).filter(({ kind, file }) => kind === "function" && !isInScope(file));
}

export {
  liesIn,
  isCompiled,
  portSources,
  enteredFrom
};
