import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  nodeAt,
  resolvePath
} from "./chunk-DJQIQ7D3.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/kernel.ts
var ALIASES = [
  [/^(?:x86[-_]?(?:64|32)|amd64|x64|i[3-6]86|ia32)$/, "x86"],
  [/^(?:aarch64(?:_be)?|armv[89](?:-?a)?)$/, "arm64"],
  [/^(?:arm(?:32|hf|el|eb|v[4-7]\w*|v8l)|aarch32)$/, "arm"],
  [/^(?:ppc|powerpc)(?:32|64)?(?:le|el|be)?$/, "powerpc"],
  [/^(?:risc-?v|rv)(?:32|64)?$/, "riscv"],
  [/^mips(?:32|64)?(?:r6)?(?:el|le)?$/, "mips"],
  [/^loong(?:arch)?(?:32|64)$/, "loongarch"],
  [/^s390x$/, "s390"],
  [/^(?:sparc(?:32|64)|sun4[uv])$/, "sparc"],
  [/^(?:hppa(?:64)?|parisc64)$/, "parisc"],
  [/^(?:sh[234]a?(?:eb)?|superh)$/, "sh"],
  [/^or1k$/, "openrisc"],
  [/^microblazeel$/, "microblaze"],
  [/^uml$/, "um"]
];
var isSourceFile = (path) => /\.(?:[chS]|inc)$|(?:^|\/)(?:Kconfig|Makefile|Kbuild)[^/]*$|defconfig$/.test(path) && !/(?:\.orig|\.rej|~)$/.test(path);
function listArchitectures(tree) {
  const names = tree.list("arch").filter(({ name, isFolder }) => isFolder && tree.exists(`arch/${name}/Kconfig`)).map(({ name }) => name);
  const nodeOf = (name) => resolvePath(tree.root, `arch/${name}`);
  const real = new Set(names.map((name) => nodeAt(tree.root, `arch/${name}`)));
  return names.filter((name) => nodeAt(tree.root, `arch/${name}`)?.kind !== "link" || !real.has(nodeOf(name)));
}
function resolveArchitecture(tree, name) {
  const known = listArchitectures(tree);
  if (known.includes(name)) return name;
  const wanted = name.trim().toLowerCase().replace(/^arch\/|\/$/g, "");
  const alias = ALIASES.find(([pattern]) => pattern.test(wanted))?.[1];
  const found = known.find((arch) => arch.toLowerCase() === wanted) ?? known.find((arch) => arch === alias);
  if (found) return found;
  throw new UserError(`This tree has no architecture "${name}". Choose one of: ${known.join(", ")}.`);
}
function kernelVersion(tree) {
  const makefile = tree.read("Makefile") ?? "";
  const field = (name) => new RegExp(`^${name}[ \\t]*:?=[ \\t]*([\\w.+~-]*)`, "m").exec(makefile)?.[1] ?? "";
  const numbers = ["VERSION", "PATCHLEVEL", "SUBLEVEL"].map(field).filter(Boolean);
  return numbers.length < 2 ? void 0 : numbers.join(".") + field("EXTRAVERSION");
}
function isKernel(tree, prefix = "") {
  return tree.exists(`${prefix}Kconfig`) && tree.list(`${prefix}arch`).some(({ isFolder }) => isFolder);
}
function kernelsBelow(tree, prefix, depth) {
  try {
    if (isKernel(tree, prefix)) return [prefix.slice(0, -1)];
    if (depth === 0) return [];
    return tree.list(prefix).flatMap(({ name, isFolder }) => isFolder ? kernelsBelow(tree, `${prefix}${name}/`, depth - 1) : []);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
function requireKernel(tree, label) {
  if (isKernel(tree)) return;
  const inside = kernelsBelow(tree, "", 2);
  const remedy = inside.length > 0 ? `Name the subfolder that holds one: ${inside.join(", ")}.` : "Name the kernel's top folder. For an out-of-tree module, see scan --module and check --kernel.";
  throw new UserError(
    `${label} is not a Linux kernel tree: it needs a top-level Kconfig file and folders under arch/. ${remedy}`
  );
}

export {
  isSourceFile,
  listArchitectures,
  resolveArchitecture,
  kernelVersion,
  isKernel,
  requireKernel
};
