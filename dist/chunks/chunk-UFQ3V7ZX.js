import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/program/layout.ts
var NOT_THE_KERNEL = /^(?:Documentation|LICENSES|tools|scripts|usr|rust)\/|^arch\/[^/]+\/(?:.*\/)?(?:boot|tools)\//;
var LINKED_APART = /^arch\/[^/]+\/(?:.*\/)?(?:purgatory|realmode\/rm|nvhe|pi)\/|\/libstub\//;
var GENERIC = /^(?:include|kernel|mm|fs|block|net|crypto|security|drivers\/base)\/|^lib\/[^/]+$|^drivers\/(?:clk\/clk|pinctrl\/(?:core|pinmux|pinconf)|gpio\/gpiolib[^/]*|tty\/serial\/serial_core)\.c$/;
var isCSource = (path) => /\.(?:[ch]|inc)$/.test(path);
var isOutsideKernel = (path) => NOT_THE_KERNEL.test(path);
var isLinkedApart = (path) => LINKED_APART.test(path);
var isHostCode = (path) => path.includes("/os-Linux/");
var isInVdsoFolder = (path) => /(?:^|\/)vdso\w*\//.test(path);
var isGeneric = (path) => GENERIC.test(path);
var isCore = (path) => /^(?:arch|include|init|kernel|lib|mm|virt)\//.test(path);
var isPublicHeader = (path) => /^(?:arch\/[^/]+\/(?:.*\/)?)?include\//.test(path);
var isOnePlatformsHeader = (path) => /\/mach-(?!generic\/)/.test(path);
var archOf = (path) => /^arch\/([^/]+)\//.exec(path)?.[1];
var folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
function sharedFolders(one, other) {
  let shared = 0;
  for (let position = 0; position < one.length && one[position] === other[position]; position++) {
    if (one[position] === "/") shared++;
  }
  return shared;
}
var PLATFORM = /^(?:arch|drivers\/(?:clocksource|irqchip|perf|pinctrl|gpio))\//;
function isKeptWith(home, other) {
  if (other === home || isGeneric(other)) return other === home;
  const isNested = home.startsWith(`${folderOf(other)}/`) || other.startsWith(`${folderOf(home)}/`);
  return isNested || isGeneric(home) || PLATFORM.test(home) && PLATFORM.test(other);
}

// src/change/file-kinds.ts
var KINDS = [
  [/^arch\/[^/]+\/configs\//, "defconfig"],
  [/\.[cS]$/, "source"],
  [/\.(?:h|inc)$/, "header"],
  [/(?:^|\/)Kconfig[^/]*$/, "kconfig"],
  [/(?:^|\/)(?:Makefile[^/]*|Kbuild[^/]*|Platform)$/, "kbuild"]
];
var INERT = /^(?:include\/dt-bindings|arch\/[^/]+\/purgatory)\//;
var RUST = "Rust is not checked";
var isRust = (file) => file.startsWith("rust/") ? /\.(?:rs|[ch])$/.test(file) : file.endsWith(".rs") && !isOutsideKernel(file);
var kindOf = (file) => KINDS.find(([pattern]) => pattern.test(file))?.[1];
function classifyFile(file) {
  if (isRust(file)) return { why: RUST };
  const kind = kindOf(file);
  if (!kind) return { why: "not C, assembly, Kconfig, Kbuild or a defconfig" };
  const isOutside = INERT.test(file) || isOutsideKernel(file) && !file.startsWith("rust/");
  return isOutside ? { why: "not code of the running kernel" } : { kind };
}
var nameOf = ({ from, to }) => to ?? from ?? "";
function classify(change) {
  const [now, before] = [classifyFile(nameOf(change)), classifyFile(change.from ?? "")];
  return "why" in now && "kind" in before ? before : now;
}
var PORT_CODE = [
  /^drivers\/(?:clocksource|irqchip|perf|pinctrl|gpio|tty\/serial)\//,
  /^lib\/(?:crypto|crc|raid)\//,
  /^kernel\/entry\//,
  /^virt\/kvm\//
];
var mayBearOnChecklist = (file) => PORT_CODE.some((pattern) => pattern.test(file));
var COMMON_GROUND = [
  /^include\/(?:linux|asm-generic|clocksource|linux\/(?:irqchip|sched|perf))\/[^/]+$/,
  /^(?:(?:arch|init|kernel|kernel\/(?:irq|time|entry|printk)|virt\/kvm)\/)?Kconfig[^/]*$/
];
var isCommonGround = (file) => COMMON_GROUND.some((pattern) => pattern.test(file));

export {
  isCSource,
  isOutsideKernel,
  isLinkedApart,
  isHostCode,
  isInVdsoFolder,
  isGeneric,
  isCore,
  isPublicHeader,
  isOnePlatformsHeader,
  archOf,
  folderOf,
  baseName,
  sharedFolders,
  isKeptWith,
  RUST,
  kindOf,
  nameOf,
  classify,
  mayBearOnChecklist,
  isCommonGround
};
