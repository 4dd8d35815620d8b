import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  frameAt,
  frameIn,
  interruptedCode,
  isInterruptVector,
  isReporting,
  ownContext,
  suspects
} from "./chunk-S67PDIRJ.js";
import {
  BUILD_RULE,
  FEATURE_RULE,
  HANG_RULE,
  LATENCY_RULE,
  LOST_LATENCY_RULE,
  PROBE_RULE
} from "./chunk-NHWILFG6.js";
import {
  splats_default
} from "./chunk-DCYXTQLR.js";
import {
  makeTempFolder
} from "./chunk-6GE7R2FB.js";
import {
  loadArchConfig,
  openCache
} from "./chunk-OUBYRZ3H.js";
import {
  workDirOf
} from "./chunk-IR6CB3WG.js";
import {
  mentionsSelect
} from "./chunk-XAWPWF3G.js";
import {
  createDiff,
  findCause
} from "./chunk-NHKTE56O.js";
import {
  version
} from "./chunk-HCYPI5OW.js";
import {
  count
} from "./chunk-3IUI333M.js";
import {
  pairUp
} from "./chunk-F6GWKUFA.js";
import {
  parseOptions
} from "./chunk-NTCFPUPB.js";
import {
  listArchitectures
} from "./chunk-MGLWJNJ6.js";
import {
  excerptAt
} from "./chunk-NKKRDM6N.js";
import {
  childPath,
  filesBelow,
  nodeAt,
  resolvePath
} from "./chunk-DJQIQ7D3.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// rules/boards.json
var boards_default = {
  options: {
    rt: ["EXPERT", "PREEMPT_RT", "PREEMPT_LAZY", "SMP", "HIGH_RES_TIMERS", "POSIX_TIMERS"],
    guest: ["PRINTK", "TTY", "BLK_DEV_INITRD", "BINFMT_ELF", "PROC_FS", "SYSFS", "DEVTMPFS"],
    splats: ["BUG", "KALLSYMS", "DEBUG_KERNEL", "DEBUG_ATOMIC_SLEEP"],
    probes: [
      "PRINTK_TIME",
      "DEBUG_BUGVERBOSE",
      "PROC_SYSCTL",
      "MULTIUSER",
      "FUTEX",
      "DEBUG_PREEMPT",
      "PROVE_LOCKING",
      "DEBUG_FS",
      "RUNTIME_TESTING_MENU",
      "LKDTM",
      "FTRACE",
      "IRQSOFF_TRACER",
      "PREEMPT_TRACER"
    ],
    small: ["CC_OPTIMIZE_FOR_SIZE"],
    full: [
      "CMDLINE_FORCE=n",
      "CMDLINE_OVERRIDE=n",
      'INITRAMFS_SOURCE=""',
      'EXTRA_FIRMWARE=""',
      'SYSTEM_TRUSTED_KEYS=""',
      'SYSTEM_REVOCATION_KEYS=""',
      'MODULE_SIG_KEY="certs/signing_key.pem"',
      "DEBUG_INFO_BTF=n",
      "WERROR=n"
    ],
    crypto: [
      "NET",
      "INET",
      "CRYPTO",
      "CRYPTO_MANAGER_DISABLE_TESTS",
      "CRYPTO_USER_API_SKCIPHER",
      "CRYPTO_USER_API_HASH"
    ]
  },
  boards: {
    x86_64: {
      arch: "x86",
      crossCompile: "x86_64-linux-gnu-",
      options: ["64BIT", "ACPI", "PCI", "SERIAL_8250", "SERIAL_8250_CONSOLE", "VIRTUALIZATION", "KVM", "KVM_AMD"],
      crypto: ["CRYPTO_AES_NI_INTEL", "CRYPTO_SHA256_SSSE3"],
      image: "arch/x86/boot/bzImage",
      emulator: "qemu-system-x86_64",
      emulatorArgs: ["-M", "q35", "-cpu", "Westmere,vendor=AuthenticAMD,+svm,+npt"],
      console: "ttyS0",
      traps: { illegal: "ud2", breakpoint: "int3" },
      packages: {
        compiler: "gcc-x86-64-linux-gnu",
        libc: "libc6-dev-amd64-cross",
        emulator: "qemu-system-x86"
      },
      cmdline: "no_timer_check setcpuid=constant_tsc"
    },
    arm64: {
      arch: "arm64",
      crossCompile: "aarch64-linux-gnu-",
      options: [
        "SERIAL_AMBA_PL011",
        "SERIAL_AMBA_PL011_CONSOLE",
        "VIRTUALIZATION",
        "KVM",
        "PERF_EVENTS",
        "ARM_PMU",
        "ARM_PMUV3",
        "HW_PERF_EVENTS",
        "GPIOLIB",
        "GPIO_CDEV",
        "GPIO_PL061"
      ],
      crypto: ["CRYPTO_AES_ARM64_CE_BLK", "CRYPTO_SHA2_ARM64_CE"],
      image: "arch/arm64/boot/Image",
      emulator: "qemu-system-aarch64",
      emulatorArgs: ["-M", "virt,virtualization=on,gic-version=3", "-cpu", "cortex-a57"],
      console: "ttyAMA0",
      cascade: "pl061",
      traps: { illegal: ".inst 0", breakpoint: "brk #0" },
      packages: {
        compiler: "gcc-aarch64-linux-gnu",
        libc: "libc6-dev-arm64-cross",
        emulator: "qemu-system-arm"
      }
    },
    riscv64: {
      arch: "riscv",
      crossCompile: "riscv64-linux-gnu-",
      options: [
        "MMU",
        "FPU",
        "ARCH_VIRT",
        "SOC_VIRT",
        "RISCV_ISA_C",
        "RISCV_ISA_FALLBACK",
        "SERIAL_8250",
        "SERIAL_8250_CONSOLE",
        "SERIAL_OF_PLATFORM",
        "VIRTUALIZATION",
        "KVM",
        "PERF_EVENTS",
        "RISCV_PMU",
        "RISCV_PMU_SBI"
      ],
      image: "arch/riscv/boot/Image",
      emulator: "qemu-system-riscv64",
      emulatorArgs: ["-M", "virt", "-cpu", "rv64,sscofpmf=true"],
      console: "ttyS0",
      cascade: "PLIC",
      traps: { illegal: "unimp", breakpoint: "ebreak" },
      packages: {
        compiler: "gcc-riscv64-linux-gnu",
        libc: "libc6-dev-riscv64-cross",
        emulator: "qemu-system-riscv | qemu-system-misc"
      }
    },
    arm: {
      arch: "arm",
      crossCompile: "arm-linux-gnueabihf-",
      options: [
        "MMU",
        "ARCH_MULTIPLATFORM",
        "ARCH_MULTI_V7",
        "ARCH_VIRT",
        "AEABI",
        "ARM_THUMB",
        "VFP",
        "NEON",
        "KERNEL_MODE_NEON",
        "KUSER_HELPERS",
        "COMPAT_32BIT_TIME",
        "SERIAL_AMBA_PL011",
        "SERIAL_AMBA_PL011_CONSOLE",
        "PERF_EVENTS",
        "ARM_PMU",
        "ARM_PMUV3",
        "HW_PERF_EVENTS",
        "GPIOLIB",
        "GPIO_CDEV",
        "GPIO_PL061"
      ],
      crypto: ["CRYPTO_AES_ARM_BS", "CRYPTO_SHA256_ARM"],
      image: "arch/arm/boot/zImage",
      emulator: "qemu-system-arm",
      emulatorArgs: ["-M", "virt", "-cpu", "max"],
      console: "ttyAMA0",
      cascade: "pl061",
      traps: { illegal: "udf #0x7f", breakpoint: "udf #1" },
      packages: {
        compiler: "gcc-arm-linux-gnueabihf",
        libc: "libc6-dev-armhf-cross",
        emulator: "qemu-system-arm"
      }
    },
    powerpc64: {
      arch: "powerpc",
      crossCompile: "powerpc64le-linux-gnu-",
      options: [
        "PPC64",
        "PPC_BOOK3S_64",
        "CPU_LITTLE_ENDIAN",
        "PPC_PSERIES",
        "PPC_64S_HASH_MMU",
        "PPC_RADIX_MMU",
        "PPC_RADIX_MMU_DEFAULT",
        "ALTIVEC",
        "VSX",
        "HVC_CONSOLE",
        "PPC_DISABLE_WERROR",
        "PPC_OF_BOOT_TRAMPOLINE",
        "PERF_EVENTS"
      ],
      image: "vmlinux",
      emulator: "qemu-system-ppc64",
      emulatorArgs: ["-M", "pseries,x-vof=on", "-cpu", "power9"],
      minEmulatorFor: { "perf-sampling": "10.0" },
      console: "hvc0",
      traps: { illegal: ".long 0", breakpoint: "trap" },
      packages: {
        compiler: "gcc-powerpc64le-linux-gnu",
        libc: "libc6-dev-ppc64el-cross",
        emulator: "qemu-system-ppc"
      }
    },
    s390: {
      arch: "s390",
      crossCompile: "s390x-linux-gnu-",
      options: ["SCLP_VT220_TTY", "SCLP_VT220_CONSOLE", "MARCH_Z196"],
      image: "arch/s390/boot/bzImage",
      emulator: "qemu-system-s390x",
      emulatorArgs: ["-M", "s390-ccw-virtio"],
      console: "ttysclp0",
      traps: { illegal: ".short 0", breakpoint: ".short 1" },
      packages: {
        compiler: "gcc-s390x-linux-gnu",
        libc: "libc6-dev-s390x-cross",
        emulator: "qemu-system-s390x | qemu-system-misc"
      }
    },
    mips: {
      arch: "mips",
      crossCompile: "mipsel-linux-gnu-",
      options: [
        "MIPS_MALTA",
        "CPU_LITTLE_ENDIAN",
        "CPU_MIPS32_R2",
        "32BIT",
        "PAGE_SIZE_4KB",
        "MIPS_MT_SMP",
        "MIPS_CPS",
        "MIPS_FP_SUPPORT",
        "MIPS_O32_FP64_SUPPORT",
        "COMPAT_32BIT_TIME",
        "PCI",
        "SERIAL_8250",
        "SERIAL_8250_CONSOLE"
      ],
      image: "vmlinux",
      emulator: "qemu-system-mipsel",
      emulatorArgs: ["-M", "malta", "-cpu", "34Kf"],
      countInstructions: false,
      console: "ttyS0",
      traps: { illegal: ".word 0x0000003f", breakpoint: "break" },
      packages: {
        compiler: "gcc-mipsel-linux-gnu",
        libc: "libc6-dev-mipsel-cross",
        emulator: "qemu-system-mips"
      }
    },
    loongarch: {
      arch: "loongarch",
      crossCompile: "loongarch64-linux-gnu-",
      options: ["64BIT", "CPU_HAS_LSX", "CPU_HAS_LASX", "SERIAL_8250", "SERIAL_8250_CONSOLE", "SERIAL_OF_PLATFORM"],
      image: "vmlinux",
      emulator: "qemu-system-loongarch64",
      emulatorArgs: ["-M", "virt", "-m", "2G"],
      countInstructions: false,
      console: "ttyS0",
      traps: { illegal: ".word 0", breakpoint: "break 0" },
      packages: {
        compiler: "gcc-loongarch64-linux-gnu",
        libc: "libc6-dev-loong64-cross",
        emulator: "qemu-system-misc"
      },
      llvm: "fallback",
      minEmulatorVersion: "9.1"
    },
    openrisc: {
      arch: "openrisc",
      crossCompile: "or1k-elf-",
      probeCompiler: "or1k-linux-musl-gcc",
      options: [
        "OPENRISC_HAVE_INST_FF1",
        "OPENRISC_HAVE_INST_FL1",
        "OPENRISC_HAVE_INST_MUL",
        "OPENRISC_HAVE_INST_DIV",
        "FRAME_POINTER",
        "COMPAT_32BIT_TIME",
        "SERIAL_8250",
        "SERIAL_8250_CONSOLE",
        "SERIAL_OF_PLATFORM",
        "POWER_RESET",
        "POWER_RESET_SYSCON"
      ],
      image: "vmlinux",
      emulator: "qemu-system-or1k",
      emulatorArgs: ["-M", "virt"],
      console: "ttyS0",
      traps: { illegal: "l.cust1", breakpoint: "l.trap 1" },
      packages: { compiler: "gcc-or1k-elf", emulator: "qemu-system-misc" }
    },
    parisc: {
      arch: "parisc",
      crossCompile: "hppa-linux-gnu-",
      options: ["PA7100LC", "COMPAT_32BIT_TIME", "GSC", "GSC_LASI", "SERIAL_8250", "SERIAL_8250_CONSOLE"],
      image: "vmlinux",
      emulator: "qemu-system-hppa",
      minEmulatorVersion: "10.0",
      console: "ttyS0",
      traps: { illegal: "iitlbp %%r0,(%%sr0,%%r0)", breakpoint: "break 4,8" },
      packages: { compiler: "gcc-hppa-linux-gnu", libc: "libc6-dev-hppa-cross", emulator: "qemu-system-misc" },
      cascade: "GSC-ASIC"
    },
    sparc64: {
      arch: "sparc",
      crossCompile: "sparc64-linux-gnu-",
      options: ["64BIT", "PCI", "SERIAL_SUNSU", "SERIAL_SUNSU_CONSOLE"],
      image: "vmlinux",
      emulator: "qemu-system-sparc64",
      emulatorArgs: ["-M", "sun4u"],
      countInstructions: false,
      console: "ttyS0",
      cpus: 1,
      traps: { illegal: "illtrap 0", breakpoint: "ta 1" },
      packages: {
        compiler: "gcc-sparc64-linux-gnu",
        libc: "libc6-dev-sparc64-cross",
        emulator: "qemu-system-sparc"
      }
    }
  }
};

// src/boot/boards.ts
var isFullKernel = (board) => (board.ownConfig ?? board.defconfig) !== void 0;
var BUILT_IN = new Map(Object.entries(boards_default.boards));
var NEEDED = ["arch", "crossCompile", "image", "emulator", "console"];
function customBoard(name, { extends: parentName, ...own }) {
  const parent = BUILT_IN.get(parentName ?? name);
  if (parentName !== void 0 && !parent) {
    const known = [...BUILT_IN.keys()].join(", ");
    throw new UserError(`The board "${name}" extends "${parentName}", which is not built in. Choose one of: ${known}.`);
  }
  const board = {
    ...parent,
    // Another toolchain links the probe itself, unless the board says otherwise.
    ...own.crossCompile !== void 0 && { probeCompiler: void 0 },
    ...own,
    options: [...parent?.options ?? [], ...own.options ?? []],
    traps: { ...parent?.traps, ...own.traps }
  };
  const missing = NEEDED.filter((field) => board[field] === void 0);
  if (missing.length > 0) {
    throw new UserError(`The board "${name}" lacks ${missing.join(", ")}. Set them, or name a board under "extends".`);
  }
  return { ...board, name };
}
function listBoards({ boards = {}, kernelConfigs }) {
  const builtIn = [...BUILT_IN].filter(([name]) => !Object.hasOwn(boards, name));
  return [
    ...Object.entries(boards).map(([name, board]) => customBoard(name, board)),
    ...builtIn.map(([name, board]) => ({ ...board, name }))
  ].map((board) => ({ ...board, ownConfig: kernelConfigs?.[board.arch]?.layers }));
}
function boardsOf(arch, settings) {
  const all = listBoards(settings).filter((board) => board.arch === arch);
  const own = all.filter(({ name }) => Object.hasOwn(settings.boards ?? {}, name));
  return own.length > 0 ? own : all;
}
function findBoard(name, settings) {
  return listBoards(settings).find((board) => board.name === name);
}
var ESSENTIAL_OPTIONS = ["PREEMPT_RT", ...boards_default.options.guest, ...boards_default.options.splats];
function optionsOf(board) {
  const { rt, guest, splats, probes, small, full, crypto } = boards_default.options;
  return [
    ...rt,
    ...guest,
    ...splats,
    ...probes,
    // A real configuration can name files and tools that only its owner has, or force its own command line.
    ...isFullKernel(board) ? full : [...small, `NR_CPUS=${Math.max(board.cpus ?? 2, 2)}`],
    ...board.crypto?.length ? [...crypto, ...board.crypto] : [],
    ...board.options ?? []
  ];
}

// src/boot/process.ts
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
var INHERITED = ["PATH", "HOME", "TMPDIR", "LD_LIBRARY_PATH"];
var STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var MAX_OUTPUT = 16 * 1024 * 1024;
var running = /* @__PURE__ */ new Set();
function stopAll() {
  for (const stop of running) stop();
}
function passOn(signal) {
  stopAll();
  watchSignals("off");
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
function watchSignals(action) {
  process[action]("exit", stopAll);
  for (const signal of STOP_SIGNALS) process[action](signal, passOn);
}
function killGroup(pid) {
  try {
    if (pid !== void 0) process.kill(-pid, "SIGKILL");
  } catch {
  }
}
function environment(extra) {
  return { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), LC_ALL: "C", ...extra };
}
function start([program = "", ...args], options = {}) {
  if (running.size === 0) watchSignals("on");
  const child = spawn(program, args, {
    cwd: options.cwd,
    env: environment(options.env),
    detached: true,
    stdio: ["pipe", options.stdout ?? "pipe", "pipe"]
  });
  const stop = () => killGroup(child.pid);
  let output = "";
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, options.timeoutMs ?? 6e5);
  running.add(stop);
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text) => {
      if (output.length > MAX_OUTPUT) return stop();
      output += text;
      options.onOutput?.(text);
    });
  }
  child.stdin?.on("error", () => void 0).end(options.input);
  child.on("exit", stop);
  const ended = new Promise((resolve, reject) => {
    child.on("error", ({ message }) => reject(new UserError(`Cannot run ${program}: ${message}.`)));
    child.on("close", (code) => resolve({ ok: code === 0, timedOut, output }));
  }).finally(() => {
    clearTimeout(timer);
    running.delete(stop);
    if (running.size === 0) watchSignals("off");
  });
  return { pid: child.pid, stop, ended };
}
function run(command, options) {
  return start(command, options).ended;
}
function searchPath() {
  return (process.env.PATH ?? "").split(path.delimiter).filter((folder) => folder && fs.existsSync(folder));
}
function isInstalled(program) {
  const candidates = program.includes("/") ? [program] : searchPath().map((folder) => path.join(folder, program));
  return candidates.some((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
function shellLine(command) {
  return command.map((word) => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}
function lastLines(text, count2) {
  return text.trimEnd().split("\n").slice(-count2).join("\n");
}
function processStatus(pid) {
  try {
    return fs.readFileSync(`/proc/${pid}/stat`, "utf8").replace(/.*\) /s, "").split(" ");
  } catch {
    return [];
  }
}

// src/boot/apt.ts
var APT_INSTALL = ["apt-get", "install", "-y", "--no-install-recommends"];
var APT_TIMEOUT_MS = 30 * 6e4;
async function offersOf(packages) {
  if (!isInstalled("apt-cache")) return void 0;
  if (!/ Packages$/m.test((await run(["apt-cache", "policy"])).output)) return void 0;
  const { output } = await run(["apt-cache", "policy", ...packages]);
  const entries = output.matchAll(/^(\S+):\n.*\n\s*Candidate: (?:\d+:)?(\d[\d.]*)/gm);
  return new Map([...entries].map(([, name = "", version2 = ""]) => [name, version2]));
}
async function apt(command) {
  const proxies = Object.entries(process.env).filter(([name]) => /^(?:https?|no)_proxy$/.test(name));
  const variables = ["DEBIAN_FRONTEND=noninteractive", ...proxies.map(([name, value]) => `${name}=${value}`)];
  const asRoot = [...process.getuid?.() === 0 ? [] : ["sudo", "-n"], "env", ...variables, ...command];
  const { ok, output } = await run(asRoot, { timeoutMs: APT_TIMEOUT_MS });
  if (!ok) throw new UserError(`Run "sudo ${shellLine(command)}" yourself; it failed here:
${lastLines(output, 5)}`);
}

// src/boot/toolchain.ts
import fs2 from "node:fs";
import os from "node:os";
import path2 from "node:path";
function llvmSuffix() {
  const versions = searchPath().flatMap((folder) => fs2.readdirSync(folder)).flatMap((name) => /^clang-(\d+)$/.exec(name)?.[1] ?? []).filter((version2) => isInstalled(`ld.lld-${version2}`)).map(Number);
  return versions.length > 0 ? `-${Math.max(...versions)}` : "";
}
function llvm({ crossCompile }) {
  const suffix = llvmSuffix();
  const target = crossCompile ? [`--target=${path2.basename(crossCompile).replace(/-$/, "")}`] : [];
  return {
    programs: [
      { program: `clang${suffix}`, package: `clang${suffix}` },
      { program: `ld.lld${suffix}`, package: `lld${suffix}` },
      { program: `llvm-objcopy${suffix}`, package: `llvm${suffix}` }
    ],
    compiler: `clang${suffix}`,
    hostCompiler: `clang${suffix}`,
    makeVariables: [`LLVM=${suffix || 1}`],
    // A static glibc that LLD 19 has linked for loongarch crashes at its start.
    probeCompiler: isInstalled(`${crossCompile}gcc`) ? [`${crossCompile}gcc`] : [`clang${suffix}`, ...target, "-fuse-ld=lld"],
    addr2line: `llvm-addr2line${suffix}`
  };
}
function gcc(prefix, { packages }) {
  return {
    programs: [{ program: `${prefix}gcc`, package: packages?.compiler }],
    compiler: `${prefix}gcc`,
    hostCompiler: "gcc",
    makeVariables: [`CROSS_COMPILE=${prefix}`],
    probeCompiler: [`${prefix}gcc`],
    addr2line: `${prefix}addr2line`
  };
}
function isNative({ crossCompile }) {
  return crossCompile === "" || crossCompile === `${os.machine()}-linux-gnu-`;
}
function kernelToolchain(board) {
  if (board.llvm === "always") return llvm(board);
  if (isInstalled(`${board.crossCompile}gcc`)) return gcc(board.crossCompile, board);
  if (isNative(board)) return gcc("", { ...board, packages: { compiler: "gcc" } });
  return board.llvm === "fallback" ? llvm(board) : gcc(board.crossCompile, board);
}
function toolchainOf(board) {
  const toolchain = kernelToolchain(board);
  return board.probeCompiler ? { ...toolchain, probeCompiler: [board.probeCompiler] } : toolchain;
}

// src/boot/tools.ts
var HOST_PROGRAMS = ["make", "gcc", "flex", "bison", "bc", "perl"];
var programLack = (program, supplier) => isInstalled(program) ? [] : [{ what: program, package: supplier }];
async function links(compiler, header, flags = []) {
  if (!isInstalled(compiler[0] ?? "")) return false;
  const input = `#include <${header}>
int main(void) { return 0; }
`;
  return (await run([...compiler, ...flags, "-x", "c", "-", "-o", "/dev/null"], { input })).ok;
}
async function buildLacks(board) {
  const headers = [
    { what: "errno.h", package: "libc6-dev" },
    ...board.arch === "x86" || board.arch === "loongarch" ? [{ what: "gelf.h", package: "libelf-dev" }] : [],
    ...isFullKernel(board) ? [{ what: "openssl/bio.h", package: "libssl-dev" }] : []
  ];
  const found = await Promise.all(headers.map(({ what }) => links(["gcc"], what)));
  return [
    ...HOST_PROGRAMS.flatMap((program) => programLack(program, program)),
    ...toolchainOf(board).programs.flatMap((tool) => programLack(tool.program, tool.package)),
    ...headers.filter((_, index) => !found[index])
  ];
}
async function probeLacks(board) {
  const { probeCompiler, programs } = toolchainOf(board);
  if (await links(probeCompiler, "stdio.h", ["-static"])) return [];
  const [compiler = ""] = probeCompiler;
  if (board.packages && !board.packages.libc && !isNative(board))
    return [{ what: `C library for the probe (a working ${compiler})`, isUnobtainable: true }];
  const needsGcc = compiler.startsWith("clang") && !isNative(board);
  return [
    ...programLack(compiler, programs.find(({ program }) => program === compiler)?.package),
    ...needsGcc ? programLack(`${board.crossCompile}gcc`, board.packages?.compiler) : [],
    { what: `a static C library for ${compiler}`, package: isNative(board) ? "libc6-dev" : board.packages?.libc }
  ];
}
var isOlder = (version2, wanted = "0") => version2.localeCompare(wanted, "en", { numeric: true }) < 0;
var versionOf = async (emulator) => /version (\d[\d.]*)/.exec((await run([emulator, "--version"])).output)?.[1] ?? "0";
async function probesBeyondEmulator({ emulator, minEmulatorFor }) {
  if (!minEmulatorFor) return /* @__PURE__ */ new Map();
  const found = await versionOf(emulator);
  return new Map(
    Object.entries(minEmulatorFor).filter(([, wanted]) => isOlder(found, wanted)).map(([probe, wanted]) => [probe, `it needs QEMU ${wanted} or later on this board (${found} is installed)`])
  );
}
async function bootLacks({ emulator, minEmulatorVersion: minVersion, packages }) {
  const what = minVersion ? `${emulator} ${minVersion} or later` : emulator;
  const lack = { what, package: packages?.emulator, minVersion };
  if (!isInstalled(emulator)) return [lack];
  if (!minVersion) return [];
  const found = await versionOf(emulator);
  return isOlder(found, minVersion) ? [{ ...lack, what: `${what} (${found} is installed)`, isUnobtainable: true }] : [];
}
var CHECKS = { build: buildLacks, probe: probeLacks, boot: bootLacks };
var choicesOf = (lack) => lack.package?.split(" | ") ?? [];
function supplied(lack, offers) {
  const choices = choicesOf(lack);
  if (!offers || choices.length === 0) return { ...lack, package: lack.isUnobtainable ? void 0 : choices[0] };
  const offered = choices.find((name) => offers.has(name) && !isOlder(offers.get(name) ?? "", lack.minVersion));
  return { ...lack, package: offered, isUnobtainable: offered === void 0 };
}
async function findLacks(board, steps = ["build", "probe", "boot"]) {
  const lacks = (await Promise.all(steps.map((step) => CHECKS[step](board)))).flat();
  if (lacks.length === 0) return [];
  const offers = await offersOf(lacks.flatMap(choicesOf));
  return [...new Map(lacks.map((lack) => [lack.what, supplied(lack, offers)])).values()];
}
var isBeyondDistribution = (lacks) => lacks.some((lack) => lack.isUnobtainable);
var packagesOf = (lacks) => [...new Set(lacks.flatMap((lack) => lack.package ?? []))];
var namesOf = (lacks) => lacks.map(({ what }) => what).join(", ");
var OWN_TOOLS = 'Install it yourself, or point the board at another under "boards" in .rt-ready.yml.';
function describeLacks(lacks) {
  const unobtainable = lacks.filter((lack) => lack.isUnobtainable);
  if (unobtainable.length > 0) return `This distribution has no ${namesOf(unobtainable)}. ${OWN_TOOLS}`;
  const packages = packagesOf(lacks);
  const remedy = packages.length > 0 ? `On Debian or Ubuntu: sudo ${shellLine([...APT_INSTALL, ...packages])}` : OWN_TOOLS;
  return `Missing: ${namesOf(lacks)}. ${remedy}`;
}
async function requireTools(board, steps) {
  const lacks = await findLacks(board, steps);
  if (lacks.length > 0) throw new UserError(describeLacks(lacks));
}
async function installLacks(boards, progress) {
  const survey = () => Promise.all(boards.map((board) => findLacks(board)));
  const cache = boards.length > 0 ? programLack("ccache", "ccache") : [];
  const lacks = [...(await survey()).flat(), ...cache];
  if (lacks.length === 0) return;
  if (!isInstalled("apt-get")) throw new UserError(`There is no apt-get to install with. ${describeLacks(lacks)}`);
  await apt(["apt-get", "update"]);
  const wanted = packagesOf([...(await survey()).filter((own) => !isBeyondDistribution(own)).flat(), ...cache]);
  if (wanted.length === 0) return;
  progress?.(`Installing ${wanted.join(" ")}`);
  await apt([...APT_INSTALL, ...wanted]);
}

// src/boot/initramfs.ts
import fs3 from "node:fs";
import path3 from "node:path";

// src/boot/guest/breakpoints.c
var breakpoints_default = `/* Sets a hardware breakpoint and a watchpoint through ptrace, as a debugger does. */
#include "probe.h"
#include <elf.h>
#include <stddef.h>
#include <sys/ptrace.h>
#include <sys/uio.h>
#include <sys/user.h>

#if defined(__aarch64__) || defined(__arm__)
/*
 * The control register: the bytes to match, loads and stores, user mode, enabled. QEMU reports a 32-bit CPU's store as
 * a load, so the kernel would pass over a watchpoint for stores only, and the task would trap for ever.
 */
#define CONTROL(bytes, is_watch) ((bytes) << 5 | ((is_watch) ? 3 << 3 : 0) | 2 << 1 | 1)
#endif

/* Each returns 0 once the task's first debug register is set. */
#if defined(__aarch64__)
static long set_debug_register(pid_t task, uintptr_t address, bool is_watch)
{
	struct {
		uint32_t info, padding;
		uint64_t address;
		uint32_t control, more_padding;
	} state = { .address = address, .control = CONTROL(0xf, is_watch) };
	struct iovec vector = { &state, sizeof(state) };

	return ptrace(PTRACE_SETREGSET, task, is_watch ? NT_ARM_HW_WATCH : NT_ARM_HW_BREAK, &vector);
}
#elif defined(__arm__)
static long set_debug_register(pid_t task, uintptr_t address, bool is_watch)
{
	/* Bit 0 of a function's address marks Thumb code. Watchpoints have the negative register numbers. */
	uint32_t control = CONTROL(address & 1 ? 0x3 : 0xf, is_watch), place = address & ~1;
	long first = is_watch ? -1 : 1;

	return ptrace(PTRACE_SETHBPREGS, task, first, &place) || ptrace(PTRACE_SETHBPREGS, task, 2 * first, &control);
}
#elif defined(__x86_64__) || defined(__i386__)
static long set_debug_register(pid_t task, uintptr_t address, bool is_watch)
{
	/* DR7: enable DR0, for execution or for a store of four bytes. */
	unsigned long control = 1 | (is_watch ? 0xd << 16 : 0);

	return ptrace(PTRACE_POKEUSER, task, offsetof(struct user, u_debugreg[0]), address) ||
	       ptrace(PTRACE_POKEUSER, task, offsetof(struct user, u_debugreg[7]), control);
}
#else
static long set_debug_register(pid_t task, uintptr_t address, bool is_watch)
{
	(void)task, (void)address, (void)is_watch;
	skip("the probe knows no debug registers of this architecture");
}
#endif

static volatile _Alignas(8) uint32_t watched;

static __attribute__((noinline, aligned(8))) void store_to_watched(void)
{
	watched = 1;
}

static void be_traced(void)
{
	if (ptrace(PTRACE_TRACEME, 0, NULL, NULL))
		return;
	raise(SIGSTOP);
	store_to_watched();
}

static void expect_hit(uintptr_t address, bool is_watch)
{
	pid_t child = spawn(be_traced);
	int status;

	waitpid(child, &status, 0);
	if (set_debug_register(child, address, is_watch))
		skip("the kernel offers no such debug register (%m)");
	ptrace(PTRACE_CONT, child, NULL, NULL);
	waitpid(child, &status, 0);
	if (!WIFSTOPPED(status) || WSTOPSIG(status) != SIGTRAP)
		fail("the traced task got no SIGTRAP");
	pass("SIGTRAP stopped the traced task");
}

void probe_hw_breakpoint(void)
{
	expect_hit((uintptr_t)store_to_watched, false);
}

void probe_hw_watchpoint(void)
{
	expect_hit((uintptr_t)&watched, true);
}
`;

// src/boot/guest/features.c
var features_default = `/* Probes that ask the kernel how it is set up. */
#include "probe.h"
#include <sys/utsname.h>

void probe_rt_kernel(void)
{
	struct utsname system;

	uname(&system);
	if (!strstr(system.version, "PREEMPT_RT"))
		fail("uname -v says \\"%s\\", without PREEMPT_RT", system.version);
	pass("%s is a PREEMPT_RT kernel", system.release);
}

/* might_sleep() only calls a function under CONFIG_DEBUG_ATOMIC_SLEEP. */
void probe_sleep_checks(void)
{
	FILE *symbols = fopen("/proc/kallsyms", "r");
	char line[640];

	if (!symbols)
		absent("there is no /proc/kallsyms");
	while (fgets(line, sizeof(line), symbols))
		if (strstr(line, " __might_sleep\\n"))
			pass("might_sleep() checks its context");
	absent("it has no __might_sleep()");
}

void probe_nbcon(void)
{
	char consoles[1024], name[32], flags[32];

	if (!read_file("/proc/consoles", consoles, sizeof(consoles)))
		skip("there is no /proc/consoles");
	for (char *line = strtok(consoles, "\\n"); line; line = strtok(NULL, "\\n")) {
		/* "ttyS0  -W- (EC Np a)  4:64", where C marks the console behind /dev/console. */
		if (sscanf(line, "%31s %*s (%31[^)]", name, flags) != 2 || !strchr(flags, 'C'))
			continue;
		if (strchr(flags, 'N'))
			pass("%s is an NBCON console", name);
		absent("%s is a legacy console", name);
	}
	skip("/proc/consoles lists no preferred console");
}
`;

// src/boot/guest/init.c
var init_default = `/* The guest's /init: runs each probe in a process of its own under a watchdog, then powers off. */
#include "probe.h"
#include <stdarg.h>
#include <sys/klog.h>
#include <sys/mount.h>
#include <sys/reboot.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>

#define PROTOCOL 1
#define DEFAULT_WATCHDOG_SECONDS 30
/* The x86 board's setcpuid= sets it, without a splat. */
#define TAINT_CPU_OUT_OF_SPEC 4
#define SYSLOG_ACTION_CONSOLE_LEVEL 8

static const struct probe {
	const char *name;
	void (*run)(void);
	bool is_long;
} probes[] = {
	{ "rt-kernel", probe_rt_kernel },
	{ "sleep-checks", probe_sleep_checks, .is_long = true },
	{ "irq-threads", probe_irq_threads },
	{ "cascaded-irq", probe_cascaded_irq },
	{ "perf-sampling", probe_perf_sampling },
	{ "timer-resolution", probe_timer_resolution },
	{ "nbcon", probe_nbcon },
	{ "lazy-preemption", probe_lazy_preemption },
	{ "cpu-timers", probe_cpu_timers },
	{ "kvm-guest", probe_kvm_guest },
	{ "softirq-load", probe_softirq_load },
	{ "illegal-instruction", probe_illegal_instruction },
	{ "breakpoint", probe_breakpoint },
	{ "single-step", probe_single_step },
	{ "bad-address", probe_bad_address },
	{ "kernel-address", probe_kernel_address },
	{ "misaligned-access", probe_misaligned_access },
	{ "fp-trap", probe_fp_trap },
	{ "hw-breakpoint", probe_hw_breakpoint },
	{ "hw-watchpoint", probe_hw_watchpoint },
	{ "kernel-simd", probe_kernel_simd, .is_long = true },
	{ "latency", probe_latency, .is_long = true },
	/* Last, because its spinning task cannot be killed. */
	{ "kernel-preemption", probe_kernel_preemption },
};

/* Shared with the probe's process. */
#define RESULT_SIZE 256
static char *result;

void finish(const char *status, const char *format, ...)
{
	int length = sprintf(result, "%s ", status);
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(result + length, RESULT_SIZE - length, format, arguments);
	va_end(arguments);
	_exit(0);
}

static void mount_at(const char *type, const char *path)
{
	mkdir(path, 0755);
	mount(type, path, type, 0, NULL);
}

static void set_up(void)
{
	mount_at("devtmpfs", "/dev");
	mount_at("proc", "/proc");
	mount_at("sysfs", "/sys");
	mount_at("debugfs", "/sys/kernel/debug");
	mount_at("tracefs", "/sys/kernel/tracing");
	write_file("/proc/sys/kernel/printk_devkmsg", "on\\n");
	/* \`quiet\` would keep call traces off the console. */
	klogctl(SYSLOG_ACTION_CONSOLE_LEVEL, NULL, 7);
	result = mmap(NULL, RESULT_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	run_as_fifo(90);
}

/* might_sleep() reports once a second, so a splat of the last second would hide the probe's own. */
static void outwait_rate_limit(void)
{
	char taint[32];

	if (!read_file("/proc/sys/kernel/tainted", taint, sizeof(taint)) || atol(taint) & ~TAINT_CPU_OUT_OF_SPEC)
		sleep_for(1100 * MS);
}

static void enter(const struct probe *probe)
{
	setpgid(0, 0);
	outwait_rate_limit();
	say("begin %s", probe->name);
	/* A thread prints the console on RT. It has to get the line out before the probe can hang the CPU. */
	sleep_for(20 * MS);
	probe->run();
}

static bool ended_in_time(pid_t child, int seconds, int *status)
{
	int64_t deadline = now(CLOCK_MONOTONIC) + seconds * SECOND;

	while (waitpid(child, status, WNOHANG) != child) {
		if (now(CLOCK_MONOTONIC) > deadline)
			return false;
		sleep_for(50 * MS);
	}
	return true;
}

static void report_hang(pid_t child, int seconds)
{
	int length = sprintf(result, "hung its watchdog expired after %d s", seconds);
	char path[32], function[128];

	/* It holds 0 while the task runs. */
	sprintf(path, "/proc/%d/wchan", child);
	if (read_file(path, function, sizeof(function)) && strlen(function) > 1)
		sprintf(result + length, ", while it waited in %s()", function);
}

static void supervise(const struct probe *probe, int seconds)
{
	int status;
	pid_t child;

	if (probe->is_long)
		seconds *= 10;
	result[0] = '\\0';
	say("launch %s", probe->name);
	child = fork();
	if (child < 0) {
		say("end %s failed fork failed: %m", probe->name);
		return;
	}
	if (!child)
		enter(probe);
	if (!ended_in_time(child, seconds, &status))
		report_hang(child, seconds);
	else if (!result[0])
		sprintf(result, "failed the probe was killed by signal %d", WTERMSIG(status));
	kill(-child, SIGKILL);
	sleep_for(20 * MS);
	while (waitpid(-1, NULL, WNOHANG) > 0)
		;
	say("end %s %s", probe->name, result);
}

bool is_omitted(const char *name)
{
	const char *list = getenv("rt_ready_omit");
	char padded_list[1024], padded_name[64];

	snprintf(padded_list, sizeof(padded_list), ",%s,", list ? list : "");
	snprintf(padded_name, sizeof(padded_name), ",%s,", name);
	return strstr(padded_list, padded_name);
}

/* The kernel hands parameters that it does not know to init as environment variables. */
int main(int count, char **arguments)
{
	const char *from = getenv("rt_ready_from");
	const char *watchdog = getenv("rt_ready_watchdog");

	/* The latency probe's exec workload. */
	if (count == 2 && !strcmp(arguments[1], "--exit"))
		return 0;
	if (getpid() != 1) {
		fputs("This program hangs a CPU and powers the machine off. It only runs as init.\\n", stderr);
		return 2;
	}
	set_up();
	say("start %d cpus=%d", PROTOCOL, get_nprocs());
	for (const struct probe *probe = probes; probe < probes + COUNT(probes); probe++) {
		if (from && strcmp(from, probe->name))
			continue;
		from = NULL;
		if (!is_omitted(probe->name))
			supervise(probe, watchdog ? atoi(watchdog) : DEFAULT_WATCHDOG_SECONDS);
	}
	say("done");
	sleep_for(SECOND);
	return reboot(RB_POWER_OFF);
}
`;

// src/boot/guest/interrupts.c
var interrupts_default = `/* Probes of which interrupts run in threads, and of those that must not. */
#include "probe.h"
#include <glob.h>
#include <linux/gpio.h>
#include <linux/perf_event.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>

/* Nothing is wired to it on QEMU's virt machines. */
#define SPARE_GPIO 7
#define SAMPLES 8

/* A numbered line of /proc/interrupts. */
struct interrupt {
	int number;
	long count;
	const char *line, *name;
};

/* The list ends with an entry that has no line. */
static const struct interrupt *read_interrupts(void)
{
	static char table[1 << 18];
	static struct interrupt list[2048];
	struct interrupt *irq = list;

	if (!read_file("/proc/interrupts", table, sizeof(table)))
		skip("there is no /proc/interrupts");
	for (char *line = strtok(table, "\\n"); line && irq < list + COUNT(list) - 1; line = strtok(NULL, "\\n")) {
		const char *name = strrchr(line, ' ');
		int length;

		if (sscanf(line, " %d:%n", &irq->number, &length) != 1 || !name || !name[1])
			continue;
		irq->line = line;
		irq->name = name + 1;
		irq->count = 0;
		for (long count, at = length; sscanf(line + at, "%ld%n", &count, &length) == 1 && line[at + length] == ' '; at += length)
			irq->count += count;
		irq++;
	}
	irq->line = NULL;
	return list;
}

static bool has_thread(int irq)
{
	static glob_t tasks;
	char name[64];
	int number;

	if (!tasks.gl_pathc)
		glob("/proc/[0-9]*/comm", 0, NULL, &tasks);
	for (size_t task = 0; task < tasks.gl_pathc; task++) {
		read_file(tasks.gl_pathv[task], name, sizeof(name));
		if (sscanf(name, "irq/%d-", &number) == 1 && number == irq)
			return true;
	}
	return false;
}

static bool is_serial_port(const char *name)
{
	return strcasestr(name, "tty") || strcasestr(name, "uart") || strcasestr(name, "serial") || strstr(name, "hvc");
}

/* A driver seldom gives its interrupt and its clock-event device quite the same name. */
static bool is_tick(const char *name, const char *clock_event)
{
	return clock_event[0] && (strstr(name, clock_event) || !strcmp(name, "timer") || !strcmp(name, "arch_timer"));
}

/* Other devices may opt out of threading for good reasons, so the serial port stands for them. */
void probe_irq_threads(void)
{
	char clock_event[64];
	const char *threaded = NULL;

	read_file("/sys/devices/system/clockevents/clockevent0/current_device", clock_event, sizeof(clock_event));
	clock_event[strcspn(clock_event, "\\n")] = '\\0';
	for (const struct interrupt *irq = read_interrupts(); irq->line; irq++) {
		if (is_tick(irq->name, clock_event) && has_thread(irq->number))
			fail("the tick's interrupt (%s) runs in a thread", irq->name);
		if (is_serial_port(irq->name) && !has_thread(irq->number))
			fail("the serial port's interrupt (%s) has no thread", irq->name);
		if (has_thread(irq->number))
			threaded = irq->name;
	}
	if (!threaded)
		skip("no device of this board has an interrupt that would be threaded");
	pass("%s is threaded and the tick is not", threaded);
}

/* How many interrupts a controller has handed on, or -1 if none of its lines is in use. */
static long count_of(const char *controller)
{
	long total = -1;

	for (const struct interrupt *irq = read_interrupts(); irq->line; irq++)
		if (strstr(irq->line, controller))
			total = (total < 0 ? 0 : total) + irq->count;
	return total;
}

/* Takes a line of the GPIO chip with this label as an input that interrupts on both edges. */
static int request_gpio(const char *label)
{
	struct gpio_v2_line_request request = { .offsets = { SPARE_GPIO }, .consumer = "rt-ready", .num_lines = 1 };
	struct gpiochip_info info;
	glob_t chips = { 0 };

	request.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (size_t index = 0; index < chips.gl_pathc; index++) {
		int chip = open(chips.gl_pathv[index], O_RDWR);

		if (!ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info) && strstr(info.label, label))
			return ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? -1 : request.fd;
	}
	return -1;
}

/* QEMU's PL061 keeps the level of an output that is turned into an input, and takes it for an edge. */
static void raise_edge(int line)
{
	struct gpio_v2_line_config high = {
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 1,
		.attrs = { { .attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1 }, .mask = 1 } },
	};
	struct gpio_v2_line_config input = {
		.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING,
	};

	if (ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &high) || ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &input))
		skip("the GPIO line cannot be reconfigured: %m");
}

/* Only the host names a controller: driving a GPIO line at random could harm a real board. */
void probe_cascaded_irq(void)
{
	const char *controller = getenv("rt_ready_cascade");
	long before;
	int line;

	if (!controller)
		skip("the board names no cascaded controller");
	line = request_gpio(controller);
	before = count_of(controller);
	if (before < 0)
		skip("no interrupt goes through %s", controller);
	/* If it is no GPIO chip, the serial port is behind it. */
	if (line >= 0)
		raise_edge(line);
	else if (!write_file("/dev/console", "\\n"))
		skip("there is no console to write to");
	for (int attempt = 0; attempt < 200; attempt++) {
		sleep_for(5 * MS);
		if (count_of(controller) > before)
			pass("an interrupt came through %s", controller);
	}
	fail("no interrupt came through %s", controller);
}

static void expect_pmu_unthreaded(void)
{
	for (const struct interrupt *irq = read_interrupts(); irq->line; irq++)
		if ((strcasestr(irq->name, "pmu") || strstr(irq->name, "perf")) && has_thread(irq->number))
			fail("the counters' interrupt (%s) runs in a thread", irq->name);
}

/* arm's driver writes the cycle counter as 64 bits, which is an undefined instruction to QEMU's 32-bit CPU. */
#ifdef __arm__
#define COUNTER PERF_COUNT_HW_INSTRUCTIONS
#define COUNTER_NAME "instruction counter"
#else
#define COUNTER PERF_COUNT_HW_CPU_CYCLES
#define COUNTER_NAME "cycle counter"
#endif

void probe_perf_sampling(void)
{
	struct perf_event_attr counter = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(counter),
		.config = COUNTER,
		.sample_period = 2000000,
		.sample_type = PERF_SAMPLE_IP,
	};
	const size_t sample_size = sizeof(struct perf_event_header) + sizeof(uint64_t);
	volatile struct perf_event_mmap_page *ring;
	int event = syscall(SYS_perf_event_open, &counter, 0, -1, -1, 0);
	uint64_t counted = 0;

	if (event < 0 && errno == ENOSYS)
		skip("it needs CONFIG_PERF_EVENTS");
	if (event < 0)
		skip("the CPU has no " COUNTER_NAME " that interrupts (%m)");
	ring = mmap(NULL, 2 * getpagesize(), PROT_READ | PROT_WRITE, MAP_SHARED, event, 0);
	if (ring == MAP_FAILED)
		fail("the ring buffer cannot be mapped: %m");
	expect_pmu_unthreaded();
	for (int64_t start = now(CLOCK_THREAD_CPUTIME_ID); now(CLOCK_THREAD_CPUTIME_ID) - start < SECOND;) {
		if (ring->data_head >= SAMPLES * sample_size)
			pass("overflow interrupts bring samples, and have no thread");
		for (volatile int turn = 0; turn < 100000; turn++)
			;
	}
	if (ring->data_head)
		pass("an overflow interrupt brought a sample, and has no thread");
	if (read(event, &counted, sizeof(counted)) < 0 || counted < counter.sample_period)
		skip("the " COUNTER_NAME " does not count");
	fail("the " COUNTER_NAME " overflowed, and no sample came");
}
`;

// src/boot/guest/kvm.c
var kvm_default = '/* Runs a KVM guest that spins, and expects a CPU timer to get the task out of it. */\n#include "probe.h"\n\n/* Where the CPU starts after a reset, and an instruction that branches to itself. */\n#if defined(__aarch64__)\n#define RESET_ADDRESS 0UL\n#define SPIN { 0x00, 0x00, 0x00, 0x14 }\n#elif defined(__x86_64__)\n#define RESET_ADDRESS 0xfffffff0UL\n#define SPIN { 0xeb, 0xfe }\n#elif defined(__riscv)\n#define RESET_ADDRESS 0UL\n#define SPIN { 0x6f, 0x00, 0x00, 0x00 }\n#endif\n\n#ifdef SPIN\n#include <linux/kvm.h>\n#include <sys/ioctl.h>\n#include <sys/time.h>\n\n#define ATTEMPTS 3\n#define CPU_TIMER_US 20000\n#define PATIENCE_US 500000\n\nstatic volatile sig_atomic_t has_run_out_of_patience, has_expired;\n\nstatic void note_signal(int number)\n{\n	if (number == SIGALRM)\n		has_run_out_of_patience = true;\n	else\n		has_expired = true;\n}\n\nstatic int create_vcpu(int kvm)\n{\n	static const unsigned char spin[] = SPIN;\n	size_t size = getpagesize();\n	char *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);\n	struct kvm_userspace_memory_region region = {\n		.guest_phys_addr = RESET_ADDRESS - RESET_ADDRESS % size,\n		.memory_size = size,\n		.userspace_addr = (uintptr_t)memory,\n	};\n	int machine = ioctl(kvm, KVM_CREATE_VM, 0), vcpu;\n\n	memcpy(memory + RESET_ADDRESS % size, spin, sizeof(spin));\n	if (machine < 0 || ioctl(machine, KVM_SET_USER_MEMORY_REGION, &region))\n		return -1;\n	vcpu = ioctl(machine, KVM_CREATE_VCPU, 0);\n#ifdef __aarch64__\n	struct kvm_vcpu_init target;\n\n	if (ioctl(machine, KVM_ARM_PREFERRED_TARGET, &target) || ioctl(vcpu, KVM_ARM_VCPU_INIT, &target))\n		return -1;\n#endif\n	return vcpu;\n}\n\nvoid probe_kvm_guest(void)\n{\n	struct itimerval cpu_time = { .it_value = { 0, CPU_TIMER_US } }, patience = { .it_value = { 0, PATIENCE_US } };\n	int kvm = open("/dev/kvm", O_RDWR), vcpu;\n\n	if (kvm < 0)\n		skip("there is no /dev/kvm; it needs CONFIG_KVM=y and a CPU that can run guests");\n	vcpu = create_vcpu(kvm);\n	if (vcpu < 0)\n		skip("KVM creates no guest here: %m");\n	signal(SIGPROF, note_signal);\n	signal(SIGALRM, note_signal);\n	/* A busy host can hold up any one attempt. */\n	for (int attempt = 0; attempt < ATTEMPTS; attempt++) {\n		has_run_out_of_patience = has_expired = false;\n		setitimer(ITIMER_REAL, &patience, NULL);\n		setitimer(ITIMER_PROF, &cpu_time, NULL);\n		while (!has_expired && !has_run_out_of_patience)\n			if (ioctl(vcpu, KVM_RUN, 0) == 0 || errno != EINTR)\n				skip("the guest does not run on this CPU");\n		if (!has_run_out_of_patience)\n			pass("a CPU timer gets its task out of a guest that spins");\n	}\n	fail("a CPU timer of %d ms had not expired after %d ms in a guest", CPU_TIMER_US / 1000, PATIENCE_US / 1000);\n}\n#else\nvoid probe_kvm_guest(void)\n{\n	skip("the probe has no guest for this architecture");\n}\n#endif\n';

// src/boot/guest/latency.c
var latency_default = `/* Measures the longest non-preemptible section of each workload, and the worst wake-up. */
#include "probe.h"
#include <limits.h>
#include <sys/time.h>

#define TRACING "/sys/kernel/tracing/"
#define ROUNDS 4
#define WAKE_UP_ROUNDS 12
#define WAKE_UPS 20
#define FRAMES 12

static void do_nothing(void)
{
}

static void ignore(int number)
{
	(void)number;
}

static void exec_self(void)
{
	execl("/init", "init", "--exit", NULL);
}

static int work_fork(void)
{
	return waitpid(spawn(do_nothing), NULL, 0) < 0;
}

static int work_exec(void)
{
	return waitpid(spawn(exec_self), NULL, 0) < 0;
}

static int work_signal(void)
{
	signal(SIGUSR1, ignore);
	return raise(SIGUSR1);
}

static int work_page_faults(void)
{
	size_t size = 8 * getpagesize();
	char *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	for (size_t offset = 0; offset < size; offset += getpagesize())
		pages[offset] = 1;
	return munmap(pages, size);
}

static int work_timers(void)
{
	struct itimerval once = { .it_value = { 0, 200 } };

	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &once, NULL);
	sleep_for(600 * US);
	return 0;
}

static const struct workload {
	const char *name;
	int (*run)(void);
} workloads[] = {
	{ "fork", work_fork },
	{ "exec", work_exec },
	{ "signal", work_signal },
	{ "page-faults", work_page_faults },
	{ "timers", work_timers },
	{ "illegal-instruction", trap_illegal },
	{ "breakpoint", trap_breakpoint },
	{ "bad-address", trap_bad_address },
	{ "kernel-address", trap_kernel_address },
	{ "misaligned-access", trap_misaligned },
	{ "fp-trap", trap_fp },
};

static long longest_section_of(const struct workload *workload)
{
	char microseconds[32];

	/* The kernel's threads catch up. */
	sleep_for(2 * MS);
	write_file(TRACING "tracing_max_latency", "0");
	write_file(TRACING "tracing_on", "1");
	workload->run();
	write_file(TRACING "tracing_on", "0");
	read_file(TRACING "tracing_max_latency", microseconds, sizeof(microseconds));
	return atol(microseconds);
}

/* Where the recorded section started, then the stack at its end. */
static void read_frames(char *frames, size_t size)
{
	static char trace[1 << 16];
	const char *start, *line;
	char frame[128] = "";

	read_file(TRACING "trace", trace, sizeof(trace));
	start = strstr(trace, "started at: ");
	if (start)
		sscanf(start, "started at: %127s", frame);
	snprintf(frames, size, "%s", frame);
	line = trace;
	for (int count = 0; count < FRAMES && (line = strstr(line + 1, "\\n => ")); count++) {
		sscanf(line, " => %127s", frame);
		snprintf(frames + strlen(frames), size - strlen(frames), " %s", frame);
	}
}

/* A tick lengthens whichever section it lands in. What every round shows is the workload's own. */
static void measure_sections(const struct workload *workload)
{
	char frames[700];
	long least = LONG_MAX;

	if (is_omitted(workload->name) || workload->run() == NO_TRAP)
		return;
	for (int round = 0; round < ROUNDS; round++) {
		long longest = longest_section_of(workload);

		if (longest < least) {
			least = longest;
			read_frames(frames, sizeof(frames));
		}
	}
	say("latency %s %ld %s", workload->name, least, frames);
}

static void fork_for_ever(void)
{
	for (;;)
		work_fork();
}

static int64_t worst_wake_up(void)
{
	int64_t worst = 0;

	for (int count = 0; count < WAKE_UPS; count++) {
		int64_t due = now(CLOCK_MONOTONIC) + MS, late;
		struct timespec time = { due / SECOND, due % SECOND };

		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
		late = now(CLOCK_MONOTONIC) - due;
		if (late > worst)
			worst = late;
	}
	return worst;
}

/* Now and then a wake-up meets both a tick and a long section, and any change to the image decides when. */
static void measure_wake_up(void)
{
	pid_t load = spawn(fork_for_ever);
	int64_t least = INT64_MAX;

	run_as_fifo(95);
	for (int round = 0; round < WAKE_UP_ROUNDS; round++) {
		int64_t worst = worst_wake_up();

		if (worst < least)
			least = worst;
	}
	kill(load, SIGKILL);
	say("latency wake-up %ld", (long)(least / US));
}

void probe_latency(void)
{
	bool has_tracer;

	/* Reading the trace walks the whole buffer, and a section takes four entries. */
	write_file(TRACING "buffer_size_kb", "8");
	has_tracer = write_file(TRACING "current_tracer", "preemptirqsoff");
	write_file(TRACING "tracing_on", "0");
	write_file(TRACING "trace_options", "sym-offset");
	/* Above the kernel's threads, children included: a tick that ends in a switch to one is twice as long. */
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 60 });
	for (size_t index = 0; has_tracer && index < COUNT(workloads); index++)
		measure_sections(&workloads[index]);
	write_file(TRACING "current_tracer", "nop");
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 });
	measure_wake_up();
	if (!has_tracer)
		skip("only the wake-up was measured; sections need CONFIG_IRQSOFF_TRACER and CONFIG_PREEMPT_TRACER");
	pass("measured");
}
`;

// src/boot/guest/preemption.c
var preemption_default = `/* Probes that a sleeping task gets the CPU back from one that spins. */
#include "probe.h"

#define CRASH_TRIGGER "/sys/kernel/debug/provoke-crash/DIRECT"

static void spin_in_user_space(void)
{
	for (;;)
		;
}

/* Ordinary load shows nothing, because every unlock is a preemption point. LKDTM's LOOP has none. */
static void spin_in_kernel(void)
{
	write_file(CRASH_TRIGGER, "LOOP");
}

/* Sleeps 1 ms at a time until the spinner has had the CPU for a while. */
static void compete_with(pid_t spinner)
{
	clockid_t spun;

	clock_getcpuclockid(spinner, &spun);
	for (int wake_ups = 0; wake_ups < 10 || now(spun) < 40 * MS; wake_ups++) {
		sleep_for(MS);
		if (waitpid(spinner, NULL, WNOHANG))
			skip("the spinning task ended at once");
	}
}

static bool is_lazy(void)
{
	char modes[128];

	if (read_file("/sys/kernel/debug/sched/preempt", modes, sizeof(modes)))
		return strstr(modes, "(lazy)");
	/* Without PREEMPT_DYNAMIC only the configuration tells, and the host has read it. */
	return getenv("rt_ready_lazy");
}

void probe_lazy_preemption(void)
{
	if (!is_lazy())
		absent("the kernel does not preempt lazily");
	pin_to_last_cpu();
	compete_with(spawn(spin_in_user_space));
	pass("a normal task preempts another in lazy mode");
}

void probe_kernel_preemption(void)
{
	if (access(CRASH_TRIGGER, W_OK))
		skip("it needs CONFIG_LKDTM=y and debugfs");
	pin_to_last_cpu();
	run_as_fifo(80);
	compete_with(spawn(spin_in_kernel));
	pass("a SCHED_FIFO task preempts a task that spins in the kernel");
}
`;

// src/boot/guest/probe.h
var probe_default = `/* Shared by the files of the guest's init program. docs/boots.md describes what it prints. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define US 1000LL
#define MS (1000 * US)
#define SECOND (1000 * MS)

/* A probe runs in a process of its own, and ends by calling one of these. */
#define pass(...) finish("passed", __VA_ARGS__)
#define fail(...) finish("failed", __VA_ARGS__)
#define skip(...) finish("skipped", __VA_ARGS__)
/* The kernel lacks an optional feature. */
#define absent(...) finish("absent", __VA_ARGS__)
_Noreturn void finish(const char *status, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool is_omitted(const char *name);

/* system.c */
void say(const char *format, ...) __attribute__((format(printf, 1, 2)));
bool read_file(const char *path, char *text, size_t size);
bool write_file(const char *path, const char *text);
int64_t now(clockid_t clock);
void sleep_for(int64_t nanoseconds);
void run_as_fifo(int priority);
void pin_to_last_cpu(void);
pid_t spawn(void (*work)(void));

/* traps.c: each returns the signal that it met, 0 for none, or NO_TRAP if it cannot be tried here. */
#define NO_TRAP (-1)
int trap_illegal(void);
int trap_breakpoint(void);
int trap_bad_address(void);
int trap_kernel_address(void);
int trap_misaligned(void);
int trap_fp(void);

void probe_rt_kernel(void);
void probe_sleep_checks(void);
void probe_irq_threads(void);
void probe_cascaded_irq(void);
void probe_perf_sampling(void);
void probe_nbcon(void);
void probe_timer_resolution(void);
void probe_cpu_timers(void);
void probe_kvm_guest(void);
void probe_softirq_load(void);
void probe_lazy_preemption(void);
void probe_kernel_preemption(void);
void probe_illegal_instruction(void);
void probe_breakpoint(void);
void probe_single_step(void);
void probe_bad_address(void);
void probe_kernel_address(void);
void probe_misaligned_access(void);
void probe_fp_trap(void);
void probe_hw_breakpoint(void);
void probe_hw_watchpoint(void);
void probe_kernel_simd(void);
void probe_latency(void);
`;

// src/boot/guest/simd.c
var simd_default = `/* Runs the architecture's crypto drivers, which use SIMD registers in the kernel, from several tasks at once. */
#include "probe.h"
#include <linux/if_alg.h>
#include <sys/socket.h>

#define TASKS 2
#define ROUNDS 2
/* Several pages and a bit, so that the driver has to walk from one page to the next. */
#define DATA_SIZE (3 * 4096 + 64)

static struct driver {
	char name[64], type[14];
	unsigned key_size;
} drivers[64];
static size_t driver_count;
static unsigned char data[DATA_SIZE], output[DATA_SIZE];

static const char *field(const char *entry, const char *name)
{
	const char *found = strstr(entry, name);

	return found ? strchr(found, ':') + 2 : "0";
}

static void add_driver(const char *entry)
{
	struct driver *driver = &drivers[driver_count];
	bool is_cipher = !strncmp(field(entry, "\\ntype "), "skcipher", 8);
	bool is_hash = !strncmp(field(entry, "\\ntype ") + 1, "hash", 4);

	sscanf(field(entry, "\\ndriver "), "%63s", driver->name);
	if (!(is_cipher || is_hash) || !strncmp(field(entry, "\\ninternal "), "yes", 3))
		return;
	if (strstr(driver->name, "generic") || strstr(driver->name, "null"))
		return;
	strcpy(driver->type, is_cipher ? "skcipher" : "hash");
	driver->key_size = is_cipher ? atoi(field(entry, "\\nmin keysize ")) : 16;
	driver_count++;
}

static void find_drivers(void)
{
	static char list[1 << 18];
	char *entry = list, *end;

	read_file("/proc/crypto", list, sizeof(list));
	for (; driver_count < COUNT(drivers) && (end = strstr(entry, "\\n\\n")); entry = end + 2) {
		*end = '\\0';
		add_driver(entry);
	}
}

static int open_driver(const struct driver *driver)
{
	struct sockaddr_alg name = { .salg_family = AF_ALG };
	int algorithm = socket(AF_ALG, SOCK_SEQPACKET, 0), operation = -1;

	strcpy((char *)name.salg_type, driver->type);
	strcpy((char *)name.salg_name, driver->name);
	if (!bind(algorithm, (struct sockaddr *)&name, sizeof(name))) {
		/* A plain hash refuses the key, and works without it. */
		setsockopt(algorithm, SOL_ALG, ALG_SET_KEY, data, driver->key_size);
		operation = accept(algorithm, NULL, NULL);
	}
	close(algorithm);
	return operation;
}

/* Encrypts or hashes the data. Returns a checksum of the output, or 0 if the driver refuses. */
static uint32_t transform(const struct driver *driver, uint32_t direction)
{
	_Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(direction))] = { 0 };
	struct iovec input = { data, sizeof(data) };
	struct msghdr message = { .msg_iov = &input, .msg_iovlen = 1 };
	struct cmsghdr *header = (struct cmsghdr *)control;
	int operation = open_driver(driver);
	ssize_t length = 0;
	uint32_t sum = 0;

	*header = (struct cmsghdr){ .cmsg_len = CMSG_LEN(sizeof(direction)), .cmsg_level = SOL_ALG, .cmsg_type = ALG_SET_OP };
	memcpy(CMSG_DATA(header), &direction, sizeof(direction));
	message.msg_control = control;
	message.msg_controllen = sizeof(control);
	if (sendmsg(operation, &message, 0) == sizeof(data))
		length = read(operation, output, sizeof(output));
	close(operation);
	for (ssize_t index = 0; index < length; index++)
		sum = sum * 31 + output[index] + 1;
	return sum;
}

static uint32_t expected[COUNT(drivers)];

static uint32_t both_directions(const struct driver *driver)
{
	return transform(driver, ALG_OP_ENCRYPT) + 3 * transform(driver, ALG_OP_DECRYPT);
}

/* Exits with the number of a driver whose output changed: its registers were lost on a context switch. */
static void repeat_all(void)
{
	for (int round = 0; round < ROUNDS; round++)
		for (size_t index = 0; index < driver_count; index++)
			if (both_directions(&drivers[index]) != expected[index])
				_exit(index + 1);
}

/* Preempts the others in the middle of their work, and uses the same registers. */
static void interfere(void)
{
	run_as_fifo(70);
	for (size_t index = 0;; index++) {
		sleep_for(5 * MS);
		transform(&drivers[index % driver_count], ALG_OP_ENCRYPT);
	}
}

void probe_kernel_simd(void)
{
	int working = 0, status;

	if (socket(AF_ALG, SOCK_SEQPACKET, 0) < 0)
		skip("it needs CONFIG_CRYPTO_USER_API_SKCIPHER or _HASH, and a SIMD crypto driver");
	for (size_t index = 0; index < sizeof(data); index++)
		data[index] = index * 7 + index / 256;
	find_drivers();
	for (size_t index = 0; index < driver_count; index++)
		working += (expected[index] = both_directions(&drivers[index])) != 0;
	if (!working)
		skip("the kernel has only generic crypto drivers for this CPU");
	spawn(interfere);
	for (int task = 0; task < TASKS; task++)
		spawn(repeat_all);
	for (int task = 0; task < TASKS; task++) {
		wait(&status);
		if (WIFSIGNALED(status))
			fail("a task that used the crypto drivers was killed by signal %d", WTERMSIG(status));
		if (WEXITSTATUS(status))
			fail("%s gave another result under load", drivers[WEXITSTATUS(status) - 1].name);
	}
	pass("%d crypto drivers gave the same results under load", working);
}
`;

// src/boot/guest/system.c
var system_default = `/* Small wrappers around system calls. */
#include "probe.h"
#include <stdarg.h>

/* Through the kernel's log, so that our lines and its splats reach the console whole and in order. */
void say(const char *format, ...)
{
	char line[900] = "<2>rt-ready: ";
	size_t length = strlen(line);
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(line + length, sizeof(line) - length - 1, format, arguments);
	va_end(arguments);
	strcat(line, "\\n");
	if (!write_file("/dev/kmsg", line))
		write_file("/dev/console", line);
}

bool read_file(const char *path, char *text, size_t size)
{
	int file = open(path, O_RDONLY);
	size_t length = 0;
	ssize_t got;

	text[0] = '\\0';
	if (file < 0)
		return false;
	while (length < size - 1 && (got = read(file, text + length, size - 1 - length)) > 0)
		length += got;
	text[length] = '\\0';
	close(file);
	return true;
}

bool write_file(const char *path, const char *text)
{
	int file = open(path, O_WRONLY);
	bool written = file >= 0 && write(file, text, strlen(text)) >= 0;

	close(file);
	return written;
}

int64_t now(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);
	return time.tv_sec * SECOND + time.tv_nsec;
}

void sleep_for(int64_t nanoseconds)
{
	struct timespec left = { nanoseconds / SECOND, nanoseconds % SECOND };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

/* Children go back to the normal policy. */
void run_as_fifo(int priority)
{
	struct sched_param parameter = { .sched_priority = priority };

	sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameter);
}

void pin_to_last_cpu(void)
{
	cpu_set_t cpus;
	int last = CPU_SETSIZE - 1;

	if (sched_getaffinity(0, sizeof(cpus), &cpus))
		return;
	while (!CPU_ISSET(last, &cpus))
		last--;
	CPU_ZERO(&cpus);
	CPU_SET(last, &cpus);
	sched_setaffinity(0, sizeof(cpus), &cpus);
}

pid_t spawn(void (*work)(void))
{
	pid_t child = fork();

	if (child < 0)
		fail("fork failed: %m");
	if (!child) {
		work();
		_exit(0);
	}
	return child;
}
`;

// src/boot/guest/timers.c
var timers_default = `/* Probes of timers, and of the softirqs that they raise. */
#include "probe.h"
#include <sys/time.h>

static volatile sig_atomic_t expiries;

static void count_expiry(int number)
{
	(void)number;
	expiries++;
}

void probe_timer_resolution(void)
{
	struct timespec resolution;

	clock_getres(CLOCK_MONOTONIC, &resolution);
	if (resolution.tv_sec || resolution.tv_nsec > US)
		absent("timers have a resolution of %ld us", (long)(resolution.tv_nsec / US));
	run_as_fifo(80);
	/* The best of many tries, since a busy host stretches any single sleep. No tick is shorter than 1 ms. */
	for (int attempt = 0; attempt < 1000; attempt++) {
		int64_t start = now(CLOCK_MONOTONIC);

		sleep_for(100 * US);
		if (now(CLOCK_MONOTONIC) - start < 900 * US)
			pass("a sleep of 100 us ends before the next tick");
	}
	absent("no sleep of 100 us took less than 900 us");
}

static timer_t arm_timer(clockid_t clock, int64_t period)
{
	struct itimerspec times = { { 0, period }, { 0, period } };
	timer_t timer;

	signal(SIGALRM, count_expiry);
	if (timer_create(clock, NULL, &timer))
		skip("timer_create failed (%m); it needs CONFIG_POSIX_TIMERS");
	timer_settime(timer, 0, &times, NULL);
	return timer;
}

static void burn_until_expiries(int wanted)
{
	expiries = 0;
	while (expiries < wanted)
		;
}

void probe_cpu_timers(void)
{
	static const clockid_t clocks[] = { CLOCK_PROCESS_CPUTIME_ID, CLOCK_THREAD_CPUTIME_ID };
	struct itimerval profile = { .it_value = { 0, 2000 } };

	for (size_t clock = 0; clock < COUNT(clocks); clock++) {
		timer_t timer = arm_timer(clocks[clock], 2 * MS);

		burn_until_expiries(2);
		timer_delete(timer);
	}
	signal(SIGPROF, count_expiry);
	expiries = 0;
	setitimer(ITIMER_PROF, &profile, NULL);
	while (!expiries)
		;
	pass("process, thread and profiling timers expire");
}

static long softirqs_so_far(void)
{
	static char statistics[1 << 16];
	const char *line = read_file("/proc/stat", statistics, sizeof(statistics)) ? strstr(statistics, "softirq ") : NULL;

	if (!line)
		skip("there is no /proc/stat");
	return atol(line + strlen("softirq "));
}

/* On RT a normal task's timer expires in HRTIMER_SOFTIRQ. Closed files and ended tasks keep RCU busy. */
static void raise_softirqs(void)
{
	arm_timer(CLOCK_MONOTONIC, MS);
	while (expiries < 30) {
		close(open("/proc/self/stat", O_RDONLY));
		sleep_for(200 * US);
	}
}

void probe_softirq_load(void)
{
	long before = softirqs_so_far();

	for (int task = 0; task < 3; task++)
		spawn(raise_softirqs);
	while (wait(NULL) > 0)
		;
	if (softirqs_so_far() == before)
		fail("no softirq ran while three tasks waited for timers");
	pass("softirqs ran under the load of three tasks");
}
`;

// src/boot/guest/traps.c
var traps_default = `/* Probes that make the kernel send a signal from an exception handler. board.h holds the board's instructions. */
#include "probe.h"
#include "board.h"
#include <fenv.h>
#include <setjmp.h>
#include <sys/ptrace.h>

/* feenableexcept() is glibc's own. */
#if defined(FE_OVERFLOW) && defined(__GLIBC__)
#define CAN_TRAP_FP
#endif

static sigjmp_buf recovery;

static void recover(int number)
{
	siglongjmp(recovery, number);
}

static int signal_from(void (*provoke)(void))
{
	static const int signals[] = { SIGILL, SIGTRAP, SIGSEGV, SIGBUS, SIGFPE };
	int number;

	for (size_t index = 0; index < COUNT(signals); index++)
		signal(signals[index], recover);
	number = sigsetjmp(recovery, true);
	if (!number)
		provoke();
	return number;
}

static void run_illegal(void)
{
	__asm__ volatile(TRAP_ILLEGAL ::: "memory");
}

static void run_breakpoint(void)
{
	__asm__ volatile(TRAP_BREAKPOINT ::: "memory");
}

/* Volatile, or the compiler would put a trap of its own in place of the access. */
static volatile uintptr_t address;

static void store(void)
{
	*(volatile int *)address = 1;
}

/* Most CPUs allow a misaligned store, and far fewer an atomic one. */
static void store_misaligned(void)
{
	store();
	__atomic_fetch_add((int *)address, 1, __ATOMIC_SEQ_CST);
}

#ifdef CAN_TRAP_FP
/* QEMU's x86 only traps in the x87 unit, and only at the fwait with which the C library raises an overflow. */
static void raise_fp_exceptions(void)
{
	static volatile long double zero, quotient = 1;

	quotient /= zero;
	feraiseexcept(FE_OVERFLOW);
}
#endif

int trap_illegal(void)
{
	return TRAP_ILLEGAL[0] ? signal_from(run_illegal) : NO_TRAP;
}

int trap_breakpoint(void)
{
	return TRAP_BREAKPOINT[0] ? signal_from(run_breakpoint) : NO_TRAP;
}

int trap_bad_address(void)
{
	address = 16;
	return signal_from(store);
}

int trap_kernel_address(void)
{
	address = -(uintptr_t)(32 << 20);
	return signal_from(store);
}

int trap_misaligned(void)
{
	static _Alignas(64) char line[64];
	int number;

	address = (uintptr_t)line + 15;
	number = signal_from(store_misaligned);
	return number ? number : NO_TRAP;
}

int trap_fp(void)
{
	int number = NO_TRAP;

#ifdef CAN_TRAP_FP
	feclearexcept(FE_ALL_EXCEPT);
	if (feenableexcept(FE_DIVBYZERO | FE_OVERFLOW) != -1)
		number = signal_from(raise_fp_exceptions);
	fedisableexcept(FE_ALL_EXCEPT);
#endif
	return number ? number : NO_TRAP;
}

/* Which signal a trap raises is the architecture's own business. */
static void expect_signal(int number, const char *why_not)
{
	if (number == NO_TRAP)
		skip("%s", why_not);
	if (!number)
		fail("no signal arrived");
	pass("signal %d reached its handler", number);
}

void probe_illegal_instruction(void)
{
	expect_signal(trap_illegal(), "the board sets no traps.illegal");
}

void probe_breakpoint(void)
{
	expect_signal(trap_breakpoint(), "the board sets no traps.breakpoint");
}

void probe_bad_address(void)
{
	expect_signal(trap_bad_address(), "");
}

void probe_kernel_address(void)
{
	expect_signal(trap_kernel_address(), "");
}

void probe_misaligned_access(void)
{
	expect_signal(trap_misaligned(), "a misaligned access raises no signal on this CPU");
}

void probe_fp_trap(void)
{
	expect_signal(trap_fp(), "this CPU does not trap floating-point exceptions");
}

static void be_traced(void)
{
	if (!ptrace(PTRACE_TRACEME, 0, NULL, NULL))
		raise(SIGSTOP);
}

void probe_single_step(void)
{
	pid_t child = spawn(be_traced);
	int status;

	waitpid(child, &status, 0);
	if (ptrace(PTRACE_SINGLESTEP, child, NULL, NULL))
		skip("the kernel has no PTRACE_SINGLESTEP");
	waitpid(child, &status, 0);
	if (!WIFSTOPPED(status))
		skip("the emulated CPU does not single-step");
	pass("signal %d stopped the traced task", WSTOPSIG(status));
}
`;

// src/boot/initramfs.ts
var SOURCES = { breakpoints: breakpoints_default, features: features_default, init: init_default, interrupts: interrupts_default, kvm: kvm_default, latency: latency_default, preemption: preemption_default, simd: simd_default, system: system_default, timers: timers_default, traps: traps_default };
var padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
function cpioEntry({ name, mode, data = Buffer.alloc(0), device = [0, 0] }, index) {
  const fields = [index + 1, mode, 0, 0, 1, 0, data.length, 0, 0, ...device, name.length + 1, 0];
  const head = `070701${fields.map((field) => field.toString(16).padStart(8, "0")).join("")}${name}\0`;
  return Buffer.concat([padded(Buffer.from(head)), padded(data)]);
}
async function compileProbe(board, folder) {
  const { illegal = "", breakpoint = "" } = board.traps ?? {};
  const files = {
    ...Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [`${name}.c`, text])),
    "probe.h": probe_default,
    "board.h": `#define TRAP_ILLEGAL ${JSON.stringify(illegal)}
#define TRAP_BREAKPOINT ${JSON.stringify(breakpoint)}
`
  };
  for (const [name, text] of Object.entries(files)) fs3.writeFileSync(path3.join(folder, name), text);
  const sources = Object.keys(files).filter((name) => name.endsWith(".c"));
  const command = [
    ...toolchainOf(board).probeCompiler,
    "-O1",
    "-static",
    "-s",
    "-o",
    "init",
    ...sources,
    "-lm",
    "-lrt"
  ];
  const { ok, output } = await run(command, { cwd: folder });
  if (!ok) throw new UserError(`The probe does not compile; check the board's "traps":
${lastLines(output, 6)}`);
  return fs3.readFileSync(path3.join(folder, "init"));
}
async function buildInitramfs(board) {
  const folder = makeTempFolder("probe");
  try {
    const entries = [
      { name: "dev", mode: fs3.constants.S_IFDIR | 493 },
      { name: "dev/console", mode: fs3.constants.S_IFCHR | 384, device: [5, 1] },
      { name: "init", mode: fs3.constants.S_IFREG | 493, data: await compileProbe(board, folder) },
      { name: "TRAILER!!!", mode: 0 }
    ];
    return Buffer.concat(entries.map(cpioEntry));
  } finally {
    fs3.rmSync(folder, { recursive: true, force: true });
  }
}

// src/run/commands/smoke-board.ts
import fs14 from "node:fs";
import path15 from "node:path";

// src/boot/boot.ts
import fs7 from "node:fs";
import path7 from "node:path";

// src/boot/console-text.ts
import { stripVTControlCharacters } from "node:util";
var MAX_LINE = 1600;
var MAX_RAW_LINE = 1 << 16;
var PIECE_OVERLAP = 400;
var anyOf = (patterns) => patterns.map(({ source }) => source).join("|");
var KERNEL_PREFIXES = [
  /.{0,200}?\[ ?\d+[.,]\d{6}(?: ?< ?[\d.]+>)? ?\]/,
  // printk's time, dmesg -d
  /(?:.{0,80}?\d\d:\d\d\S* (?:\S+ ){0,4}?|\S+ )?kernel:/,
  // syslog and the journal, in any language
  /\d{1,3},\d+,\d+,[^;]{1,40};/,
  // /dev/kmsg
  /kern ?:[a-z]+ ?: /,
  // dmesg -x
  /\[ ?[TC]\d+\]/
  // PRINTK_CALLER
];
var OTHER_PREFIXES = [
  />+/,
  // a quotation in a mail
  /<\d{1,3}>/,
  // dmesg -r
  /[a-z]+ ?:[a-z]+ ?: /,
  // dmesg -x
  /\[ ?\+? ?\d+[.,]\d+ ?\]/,
  // dmesg -e, terminal programs
  /\[[^\]]{0,24}\d\d:\d\d[^\]]{0,20}\]/,
  // dmesg -T, minicom, tio
  /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d\S*/
  // ISO 8601: dmesg, CI logs
];
var PREFIX = new RegExp(`^ ?(?:(?<kernel>${anyOf(KERNEL_PREFIXES)})|${anyOf(OTHER_PREFIXES)})`, "i");
var CALLER = /\[ ?([TC]\d+)\]/i;
var PROGRAM_TAG = /^(?:\S+ )?\S+\[\d+\]: /;
var COMMON_MESSAGE = /^(?:Linux version \d|Kernel command line: |Freeing unused |(?:rcu|clocksource|audit|smp|printk|random|sched): |NET: Registered |(?:usb|pci|sd|ata)\d* ?\d[\d:.a-f-]*: |EXT4-fs \(|IPv6: ADDRCONF|\S+ \S+ \S+: Link is (?:Up|Down))/i;
function readLine(whole) {
  let text = whole;
  let isStamped = false;
  for (let prefix = PREFIX.exec(text); prefix; prefix = PREFIX.exec(text)) {
    isStamped ||= prefix.groups?.kernel !== void 0;
    text = text.slice(prefix[0].length);
  }
  const caller = CALLER.exec(whole.slice(0, whole.length - text.length))?.[1] ?? "";
  text = text.trim();
  return { text, whole, caller, isFromKernel: isStamped ? !PROGRAM_TAG.test(text) : COMMON_MESSAGE.test(text) };
}
function tidy(raw) {
  const plain = raw.includes("\x1B") ? stripVTControlCharacters(raw) : raw;
  return plain.replace(/[^\P{Cc}\s]+/gu, "").replace(/\s+/g, " ").trim();
}
function piecesOf(line, size) {
  const step = size - PIECE_OVERLAP;
  if (line.length <= size) return line === "" ? [] : [line];
  const count2 = Math.ceil((line.length - PIECE_OVERLAP) / step);
  return Array.from({ length: count2 }, (_, index) => line.slice(index * step, index * step + size));
}
function* consoleLines(log) {
  for (const [raw] of log.matchAll(/[^\r\n]{3}[^\r\n]+/g)) {
    for (const part of piecesOf(raw, MAX_RAW_LINE)) {
      for (const whole of piecesOf(tidy(part), MAX_LINE)) yield readLine(whole);
    }
  }
}

// src/boot/probes.ts
var trap = (name) => ({
  name,
  requirement: "exception-handlers",
  ownsSplats: true,
  why: "A trap in user space has to end in a signal, which on RT can only be sent with interrupts on.",
  fix: "Follow the architecture's handler for this trap."
});
var SLEEP_CHECKS = {
  name: "sleep-checks",
  why: "A kernel without these checks boots in silence whatever it does wrong.",
  fix: "Build it with CONFIG_DEBUG_ATOMIC_SLEEP=y and CONFIG_KALLSYMS=y."
};
var PROBES = [
  {
    name: "rt-kernel",
    why: "Nothing that a boot shows holds for RT unless the kernel has PREEMPT_RT=y and its checks.",
    fix: "Build the kernel with CONFIG_EXPERT=y and CONFIG_PREEMPT_RT=y."
  },
  SLEEP_CHECKS,
  {
    name: "irq-threads",
    requirement: "forced-irq-threading",
    why: "Device handlers take locks that sleep on RT, so they need threads; the tick drives the scheduler and cannot wait for one.",
    fix: "Select IRQ_FORCED_THREADING, and keep IRQF_NO_THREAD or IRQF_TIMER for the tick and off the devices' interrupts."
  },
  {
    name: "cascaded-irq",
    requirement: "forced-irq-threading",
    ownsSplats: true,
    why: "A cascaded controller hands its interrupts on in hard-IRQ context, where only raw locks may be taken.",
    fix: "Chain the controller's handler or request it with IRQF_NO_THREAD, and give its irq_chip a raw_spinlock_t."
  },
  {
    name: "perf-sampling",
    requirement: "forced-irq-threading",
    ownsSplats: true,
    why: "A sample is taken from the interrupted code's registers, so the overflow interrupt cannot run in a thread.",
    fix: "Request the PMU's interrupt with IRQF_NO_THREAD, and take only raw locks in its handler."
  },
  {
    name: "timer-resolution",
    requirement: "timers",
    why: "Without high-resolution timers a real-time task wakes only on a tick.",
    fix: "Register a continuous clocksource and a clock-event device with CLOCK_EVT_FEAT_ONESHOT."
  },
  {
    name: "nbcon",
    requirement: "nbcon",
    why: "On RT a legacy console is printed by a thread, so its last messages before a crash can be lost.",
    fix: "Set CON_NBCON, and give the console write_atomic, write_thread, device_lock and device_unlock."
  },
  {
    name: "lazy-preemption",
    requirement: "lazy-preemption",
    why: "Lazy preemption keeps normal tasks from preempting each other while they hold sleeping locks.",
    fix: "Define TIF_NEED_RESCHED_LAZY, act on it on the return to user space, and select ARCH_HAS_PREEMPT_LAZY."
  },
  {
    name: "cpu-timers",
    requirement: "posix-cpu-timers",
    ownsSplats: true,
    why: "On RT, CPU timers expire in task work, which runs on the return to user space.",
    fix: "Select HAVE_POSIX_CPU_TIMERS_TASK_WORK, and call resume_user_mode_work() for TIF_NOTIFY_RESUME."
  },
  {
    name: "kvm-guest",
    requirement: "posix-cpu-timers",
    ownsSplats: true,
    why: "A task that runs a guest may never return to user space, so its CPU timers only expire if guest entry runs task work.",
    fix: "Handle pending work before each guest entry, with xfer_to_guest_mode_handle_work() or its KVM wrapper."
  },
  {
    name: "softirq-load",
    requirement: "softirq-stack",
    why: "On RT softirqs run in tasks and can be preempted, so they cannot share a per-CPU stack.",
    fix: "Build the switch to the softirq stack only under CONFIG_SOFTIRQ_ON_OWN_STACK."
  },
  ...["illegal-instruction", "breakpoint", "single-step", "bad-address"].map(trap),
  ...["kernel-address", "misaligned-access", "fp-trap"].map(trap),
  ...["hw-breakpoint", "hw-watchpoint"].map((name) => ({ ...trap(name), isRare: true })),
  {
    name: "kernel-simd",
    requirement: "kernel-fpu",
    ownsSplats: true,
    why: "On RT local_bh_disable() leaves preemption on, so another task can overwrite the SIMD registers.",
    fix: "Disable preemption for the section, or save its registers on a context switch."
  },
  {
    name: "latency",
    why: "Its workloads are ordinary forks, signals, page faults and timers.",
    fix: "Read the console log for the last workload that was measured."
  },
  {
    name: "kernel-preemption",
    requirement: "preemption",
    why: "A real-time task has to get the CPU as soon as an interrupt wakes it, even from a task that is in the kernel.",
    fix: "Call preempt_schedule_irq() on the return from an interrupt to preemptible kernel code."
  }
];

// src/boot/faults.ts
var identityOf = ({ rule, key }) => JSON.stringify([rule, key]);
var isCrash = ({ rule }) => rule === "boot-oops" || rule === "boot-panic";
function probeFault(name, outcome, detail) {
  const probe = PROBES.find((candidate) => candidate.name === name);
  const subject = name ? `The probe ${name}` : "The kernel";
  return {
    rule: outcome === "hung" ? HANG_RULE.rule : PROBE_RULE.rule,
    requirement: probe?.requirement ?? "boot",
    message: `${subject} ${outcome}: ${detail}.`,
    why: probe?.why ?? HANG_RULE.why,
    fix: probe?.fix ?? HANG_RULE.fix,
    key: [name ?? ""],
    frames: [],
    places: [],
    probe: name
  };
}

// src/boot/lost-latency.ts
var SIGNS = splats_default.lostLatency.map((sign) => ({ ...sign, message: new RegExp(sign.pattern, "i") }));
var ANY_SIGN = new RegExp(SIGNS.map(({ pattern }) => pattern).join("|"), "i");
function noteLostLatency(line, seen) {
  const sign = ANY_SIGN.test(line) ? SIGNS.find(({ message }) => message.test(line)) : void 0;
  if (!sign) return;
  const { first = line, count: count2 = 0 } = seen.get(sign) ?? {};
  seen.set(sign, { first, count: count2 + 1 });
}
function lostLatencyFaults(seen) {
  return [...seen].map(([{ what, fix }, { first, count: count2 }]) => ({
    rule: LOST_LATENCY_RULE.rule,
    requirement: "boot",
    message: `${what}${count2 > 1 ? `, ${count2} times` : ""}: "${first.slice(0, 200)}"`,
    why: LOST_LATENCY_RULE.why,
    fix,
    key: [what],
    frames: [],
    places: []
  }));
}

// src/boot/call-trace.ts
var TRACE_START = /\b(?:(?:call|stack) trace|backtrace):|^trace:$/i;
var ARM_FRAME = / from (?:\[<\w+>\] \()?[\w.]+(?:\+0x| \()/i;
var TRACE_END = /---\[ end |-\[ cut here|<\/task>|(?:^|\W )code: |\b\d+ locks? held|last breaking|irq event stamp|\bhandlers:$/i;
var PROGRAM_COUNTER = /\b(?:[re]ip: |(?:e?pc|era) ?: |pc is at |nip \[|krnl psw|tpc: <|iaoq\[0\]: )/i;
var NO_FRAME = /(?:^|[ \]])\? |\(unreliable\)|\b(?:lr|ra|pr|rp|rpc|i7)(?: ?[:([]| is at)|iaoq\[1\]/i;
var PROSE = /\b(?:at|is)\b|initcall/i;
var NEVER_RETURNS = /^_*(?:v?panic|die|do_exit|make_task_dead|stack_chk_fail)$/;
var MAX_GAP = 20;
function startOf(lines) {
  const headed = lines.findIndex((line) => TRACE_START.test(line) || ARM_FRAME.test(line) && frameIn(line));
  if (headed >= 0) return headed;
  const names = lines.map(
    (line, index) => index === 0 || PROSE.test(line) || PROGRAM_COUNTER.test(line) || NO_FRAME.test(line) ? void 0 : frameIn(line)?.function
  );
  const reporting = names.findIndex((name) => name !== void 0 && isReporting(name));
  return reporting >= 0 ? reporting : names.findIndex((name) => name !== void 0);
}
function trueCaller(frame, callee, symbols) {
  if (frame.offset !== 0 || frame.size === 0 || frame.isExact || !callee || isInterruptVector(callee)) return frame;
  const address = symbols?.named(frame.symbol, frame.size)?.address;
  if (symbols && address !== void 0) return frameAt(address, symbols) ?? frame;
  return NEVER_RETURNS.test(callee.function) ? void 0 : frame;
}
function readTrace(lines, symbols) {
  const start2 = startOf(lines);
  const counter = lines.slice(0, start2 < 0 ? void 0 : start2).find((line) => PROGRAM_COUNTER.test(line));
  const first = frameIn(counter ?? "") ?? frameIn(lines[0] ?? "");
  const frames = first ? [{ ...first, isExact: counter !== void 0 }] : [];
  let last = start2;
  for (let index = start2; start2 >= 0 && index < lines.length && index - last <= MAX_GAP; index++) {
    const line = lines[index] ?? "";
    if (TRACE_END.test(line)) break;
    const printed = NO_FRAME.test(line) ? void 0 : frameIn(line);
    if (!printed) continue;
    last = index;
    if (printed.symbol === frames.at(-1)?.symbol) continue;
    const isExact = PROGRAM_COUNTER.test(line) || /\(P\)/.test(line);
    const frame = trueCaller(isExact ? { ...printed, isExact } : printed, frames.at(-1), symbols);
    if (frame) frames.push(frame);
  }
  return { frames, length: start2 < 0 ? Math.min(lines.length, 3) : last + 1 };
}

// src/boot/splats.ts
var KINDS = splats_default.kinds.map((kind) => ({ ...kind, header: new RegExp(kind.patterns.join("|"), "i") }));
var ANY_HEADER = new RegExp(splats_default.kinds.flatMap(({ patterns }) => patterns).join("|"), "i");
var FILING = splats_default.filing.map(({ requirement, functions }) => ({
  requirement,
  functions: new RegExp(functions, "i")
}));
var MAX_SPLAT_LINES = 600;
var MAX_QUOTED_LINES = 60;
var KEY_FRAMES = 5;
function requirementOf(functions) {
  return FILING.find((entry) => functions.some((name) => entry.functions.test(name)))?.requirement;
}
function quote(lines) {
  const half = MAX_QUOTED_LINES / 2;
  return (lines.length > MAX_QUOTED_LINES ? [...lines.slice(0, half), "...", ...lines.slice(-half)] : lines).join("\n");
}
function fixFor({ fix, fixes = [] }, frames) {
  const culprit = frames.findIndex((frame) => !isReporting(frame.function));
  const called = frames.slice(0, culprit < 0 ? void 0 : culprit).map((frame) => frame.function);
  return fixes.find(({ functions }) => called.some((name) => new RegExp(functions, "i").test(name)))?.fix ?? fix;
}
function splatFault({ kind, lines }, probe, symbols) {
  const { frames: printed, length } = readTrace(lines, symbols);
  const frames = kind.rule === "boot-stall" ? interruptedCode(printed) : printed;
  const [header = ""] = lines;
  const culprits = suspects(frames).map((frame) => frame.function);
  const exercised = PROBES.find(({ name, ownsSplats }) => name === probe && ownsSplats)?.requirement;
  const where = culprits[0] ? ` in ${culprits[0]}()` : "";
  const reason = header.replace(/\b(?:0x)?[0-9a-f]*\d[0-9a-f]*\b/gi, "").toLowerCase();
  const key = culprits.length > 0 ? culprits.slice(0, KEY_FRAMES).map((name) => name.toLowerCase()) : [reason];
  return {
    rule: kind.rule,
    requirement: requirementOf(ownContext(frames).map((frame) => frame.function)) ?? exercised ?? kind.requirement,
    message: `${kind.what}${where}${probe ? `, during the probe ${probe}` : ""}: "${header.slice(0, 200)}"`,
    why: kind.why,
    fix: fixFor(kind, frames),
    key,
    function: culprits[0],
    frames,
    places: [],
    probe,
    console: quote(lines.slice(0, length))
  };
}
function isFollowUp(fault, previous, hasCrashed) {
  if (hasCrashed && (fault.rule === "boot-panic" || /^note: /i.test(fault.console ?? ""))) return true;
  if (fault.rule === "boot-oops") return false;
  return previous !== void 0 && previous.rule !== fault.rule && previous.key.join() === fault.key.join();
}
function headerIn({ text, whole }) {
  const found = ANY_HEADER.test(text) ? text : whole.length > text.length && ANY_HEADER.test(whole) ? whole : void 0;
  const kind = found === void 0 ? void 0 : KINDS.find(({ header }) => header.test(found));
  return kind && { kind, text: found ?? text };
}
function splatReader(report, probe, symbols) {
  const waiting = [];
  const open = /* @__PURE__ */ new Map();
  let lineNumber = 0;
  let previous;
  let hasCrashed = false;
  function release(isDue) {
    for (let block = waiting[0]; block && isDue(block); block = waiting[0]) {
      waiting.shift();
      if (open.get(block.caller) === block) open.delete(block.caller);
      const fault = splatFault(block, probe, symbols);
      if (isFollowUp(fault, previous, hasCrashed)) continue;
      hasCrashed ||= fault.rule === "boot-oops";
      previous = fault;
      report(fault);
    }
  }
  function add(line) {
    const { text, caller } = line;
    const header = headerIn(line);
    const block = open.get(caller);
    lineNumber++;
    const continues = block?.kind === header?.kind && (/---\[ end /i.test(text) || block?.kind.rule === "boot-oops" && !block.hasTrace);
    if (header && !continues) {
      if (block) block.isClosed = true;
      const next = {
        kind: header.kind,
        caller,
        lines: [header.text],
        start: lineNumber,
        hasTrace: false,
        isClosed: false
      };
      open.set(caller, next);
      waiting.push(next);
    } else if (block) {
      block.lines.push(text);
      block.hasTrace ||= TRACE_START.test(text);
    }
    release(({ isClosed, start: start2 }) => isClosed || lineNumber - start2 >= MAX_SPLAT_LINES);
  }
  return { add, end: () => release(() => true) };
}

// src/boot/console.ts
var PROTOCOL = "1";
var MARKER = /\brt-ready: (start|launch|begin|end|latency|done|cut)\b ?(.*)/i;
var CUT_LINE = "rt-ready: cut here; any further probe gets a fresh boot\n";
var OUTCOMES = ["passed", "failed", "hung", "skipped", "absent"];
var LAST_WORDS = 8;
var MAX_FAULTS = 1e3;
function addFault(state, fault) {
  const identity = identityOf(fault);
  if (state.known.has(identity)) return;
  state.isOverfull ||= state.faults.length >= MAX_FAULTS;
  if (state.isOverfull) return;
  state.known.add(identity);
  state.faults.push(fault);
}
function nextStretch(state, symbols) {
  const probe = state.current?.hasBegun ? state.current : void 0;
  const report = (fault) => {
    if (probe?.splatted) state.isSwamped = true;
    else addFault(state, fault);
    if (probe) probe.splatted = true;
  };
  return splatReader(report, probe?.name, symbols);
}
function endProbe(state, name, outcome, detail) {
  const last = state.faults.at(-1);
  const stall = outcome === "hung" && last?.rule === "boot-stall" && last.probe === name ? state.faults.pop() : void 0;
  const splatted = !stall && (state.current?.splatted ?? false);
  state.probes.push({ name, outcome, detail, splatted });
  state.current = void 0;
  if (outcome !== "hung" && outcome !== "failed" || splatted) return;
  const where = stall && { frames: stall.frames, function: stall.function, console: stall.console };
  addFault(state, { ...probeFault(name, outcome, detail), ...where });
}
function abandonProbe(state) {
  if (state.current) endProbe(state, state.current.name, "hung", "it never ended");
}
function readMarker(state, verb, [first = "", second = "", ...rest]) {
  const name = first.toLowerCase();
  if (verb === "start") {
    if (/^\d+$/.test(first) && first !== PROTOCOL) {
      throw new UserError(
        `The log comes from probe version ${first}. Write the initramfs again with "rt-ready probe".`
      );
    }
    if (state.started && !state.done && !state.isCut && !state.current) {
      addFault(state, probeFault(void 0, "hung", "it started again between two probes"));
    }
    abandonProbe(state);
    Object.assign(state, { started: true, done: false, isCut: false });
  } else if (verb === "launch" || verb === "begin") {
    state.current = { name, outcome: "hung", detail: "", splatted: false, hasBegun: verb === "begin" };
  } else if (verb === "end") {
    endProbe(state, name, OUTCOMES.find((outcome) => outcome === second.toLowerCase()) ?? "hung", rest.join(" "));
  } else if (verb === "latency") {
    const frames = rest.flatMap((word) => frameIn(word) ?? []);
    const isValid = /^\d{1,12}$/.test(second) && !state.current?.splatted;
    if (isValid) state.sections.push({ workload: name, microseconds: Number(second), frames });
  } else if (verb === "cut") {
    state.isCut = true;
  } else {
    state.done = true;
  }
}
function readConsole(log, symbols) {
  const state = {
    looksLikeKernel: false,
    started: false,
    done: false,
    isCut: false,
    isSwamped: false,
    isOverfull: false,
    probes: [],
    faults: [],
    sections: [],
    signs: /* @__PURE__ */ new Map(),
    tail: "",
    known: /* @__PURE__ */ new Set()
  };
  const tail = [];
  let splats = nextStretch(state, symbols);
  for (const line of consoleLines(log)) {
    const { text, whole } = line;
    if (tail.push(text) > LAST_WORDS) tail.shift();
    state.looksLikeKernel ||= line.isFromKernel;
    const [, verb, words = ""] = MARKER.exec(whole) ?? [];
    if (verb) {
      splats.end();
      readMarker(state, verb.toLowerCase(), words.split(" "));
      splats = nextStretch(state, symbols);
    } else {
      state.banner = /\bLinux version \d.*/i.exec(text)?.[0] ?? state.banner;
      noteLostLatency(text, state.signs);
      splats.add(line);
    }
  }
  splats.end();
  abandonProbe(state);
  state.tail = tail.join("\n");
  state.looksLikeKernel ||= state.banner !== void 0 || state.started;
  state.looksLikeKernel ||= state.probes.length + state.faults.length + state.signs.size > 0;
  return state;
}

// src/boot/hang.ts
import path5 from "node:path";

// src/boot/guest-memory.ts
import fs4 from "node:fs";
import path4 from "node:path";
var PAGE = 4096n;
var LINEAR_MAP_ALIGNMENT = 1n << 28n;
var S390 = { segmentShift: 20n, indexBits: 11n, invalid: 0x20n, large: 0x400n, pageInvalid: 0x400n };
var hex = (address) => `0x${address.toString(16)}`;
var wordsIn = (answer) => (answer.match(/(?<= )0x[0-9a-f]+/g) ?? []).map(BigInt);
async function translate(monitor, root, address) {
  const entryAt = async (table2, index) => wordsIn(await monitor.ask(`xp /1xg ${hex(table2 + 8n * index)}`))[0];
  const within = (entry2, span) => (entry2 & -span) + address % span;
  let table = root & -PAGE;
  for (let level = root >> 2n & 3n; level >= 0n; level--) {
    const shift = S390.segmentShift + S390.indexBits * level;
    const entry2 = await entryAt(table, BigInt.asUintN(Number(S390.indexBits), address >> shift));
    if (entry2 === void 0 || entry2 & S390.invalid) return void 0;
    if (level < 2n && entry2 & S390.large) return within(entry2, 1n << shift);
    table = entry2 & -(level > 0n ? PAGE : PAGE / 2n);
  }
  const entry = await entryAt(table, BigInt.asUintN(8, address / PAGE));
  return entry === void 0 || entry & S390.pageInvalid ? void 0 : within(entry, PAGE);
}
async function readWords(monitor, cpu, registers, start2, count2) {
  const { wordSize, unusedTables } = registers;
  const unit = wordSize === 8 ? "g" : "w";
  if (unusedTables === void 0) return wordsIn(await monitor.ask(`x /${count2}x${unit} ${hex(start2)}`, cpu));
  const physical = await translate(monitor, unusedTables, start2);
  if (physical === void 0) return [];
  const inPage = Math.min(count2, Math.ceil(Number(PAGE - start2 % PAGE) / wordSize));
  const words = wordsIn(await monitor.ask(`xp /${inPage}x${unit} ${hex(physical)}`));
  if (inPage === count2) return words;
  const next = start2 + BigInt(inPage * wordSize);
  return [...words, ...await readWords(monitor, cpu, registers, next, count2 - inPage)];
}
async function* dumpsOf(monitor, { unusedTables }, { address, size }, folder) {
  const ways = unusedTables === void 0 ? { memsave: address, pmemsave: address % LINEAR_MAP_ALIGNMENT } : { pmemsave: await translate(monitor, unusedTables, address) };
  for (const [command, from] of Object.entries(ways)) {
    if (from === void 0) continue;
    const file = path4.join(folder, command);
    await monitor.ask(`${command} ${hex(from)} ${size} ${JSON.stringify(file)}`);
    const dump = fs4.existsSync(file) ? fs4.readFileSync(file) : void 0;
    if (dump?.length === size) yield dump;
  }
}

// src/boot/log-buffer.ts
function blockStarts(length, wordSize, read) {
  const starts = [0];
  let serial = read(0);
  for (let offset = wordSize; offset + wordSize <= length; offset += wordSize) {
    const next = BigInt.asUintN(8 * wordSize - 2, serial + 1n);
    if (read(offset) !== next) continue;
    starts.push(offset);
    serial = next;
  }
  return starts;
}
var LEVEL_START = "";
function messageIn(block) {
  const [text = ""] = block.split("\0", 1);
  const level = text.indexOf(LEVEL_START);
  return level < 0 ? text.replace(/(..)\1\n?$/, "$1") : text.slice(0, level);
}
function logBufferText(dump, wordSize) {
  if (dump.length < wordSize) return "";
  const byteOrders = wordSize === 8 ? [(offset) => dump.readBigUInt64LE(offset), (offset) => dump.readBigUInt64BE(offset)] : [(offset) => BigInt(dump.readUInt32LE(offset)), (offset) => BigInt(dump.readUInt32BE(offset))];
  const [starts = []] = byteOrders.map((read) => blockStarts(dump.length, wordSize, read)).sort((one, other) => other.length - one.length);
  return starts.map((start2, index) => messageIn(dump.toString("latin1", start2 + wordSize, starts[index + 1]))).join("\n");
}

// src/boot/monitor.ts
import net from "node:net";
import readline from "node:readline";
var PATIENCE_MS = 6e4;
async function connected(socket, use) {
  const connection = net.connect(socket);
  const reader = readline.createInterface({ input: connection });
  const lines = reader[Symbol.asyncIterator]();
  connection.setTimeout(PATIENCE_MS, () => connection.destroy()).on("close", () => reader.close());
  async function execute(command, args = {}) {
    connection.write(`${JSON.stringify({ execute: command, arguments: args })}
`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const message = JSON.parse(line.value);
      if ("return" in message || "error" in message) return message.return ?? "";
    }
    throw new Error("QEMU closed its monitor.");
  }
  try {
    await execute("qmp_capabilities");
    return await use(execute);
  } catch {
    return void 0;
  } finally {
    connection.destroy();
  }
}
async function hasStopped(socket) {
  const answer = await connected(socket, (execute) => execute("query-status"));
  return answer?.status === "shutdown" || answer?.status === "guest-panicked";
}
function withPausedGuest(socket, use) {
  return connected(socket, async (execute) => {
    await execute("stop");
    const result = await use({
      ask: async (command, cpu = 0) => String(await execute("human-monitor-command", { "command-line": command, "cpu-index": cpu }))
    });
    await execute("cont");
    return result;
  });
}

// src/boot/registers.ts
var LAYOUTS = {
  x86: { counter: /^[RE]IP=(\w+)/m, stack: /\b[RE]SP=(\w+)/ },
  arm64: { counter: /\bPC=(\w+) X00/, link: /\bX30=(\w+)/, stack: /\bSP=(\w+)/ },
  s390: {
    counter: /^PSW=mask \w+ addr (\w+)/m,
    link: /\bR14=(\w+)/,
    stack: /\bR15=(\w+)/,
    // Bit 5 of the mask is DAT, which the disabled wait after a panic lacks.
    unusedTables: /^PSW=mask \w[0-38-9ab].*\bC13=(\w+)/ms
  },
  arm: { counter: /\bR15=(\w{8})\s+X?PSR=/, link: /\bR14=(\w+)/, stack: /\bR13=(\w+)/ },
  riscv: { counter: /^ pc +(\w+)/m, link: /\bx1\/ra +(\w+)/, stack: /\bx2\/sp +(\w+)/ },
  powerpc: { counter: /^NIP (\w+)/m, link: /\bLR (\w+)/, stack: /^GPR00 \w+ (\w+)/m },
  mips: { counter: /^pc=0x(\w+) HI/m, link: /\bra (\w+)/, stack: /\bsp (\w+)/ },
  loongarch: { counter: /\bPC=(\w+) +FCSR0/, link: /\br1 (\w+)/, stack: /\br3 (\w+)/ },
  parisc: { counter: /^IA_F (?:\w+:)?(\w+)/m, link: /\bGR02 (\w+)/, stack: /\bGR30 (\w+)/, growsUp: true },
  sparc64: {
    counter: /^pc: (\w{16})/m,
    link: /^%o4-7:(?: \w+){3} (\w+)/m,
    stack: /^%o4-7: \w+ \w+ (\w+)/m,
    bias: 2047n
  },
  sh: { counter: /^pc=0x(\w+) sr/m, link: /\bpr=0x(\w+)/, stack: /\br15=0x(\w+)/ },
  openrisc: { counter: /^PC=(\w{8})\s+R00/m, link: /\bR09=(\w+)/, stack: /\bR01=(\w+)/ }
};
function readRegisters(dump) {
  const layout = Object.values(LAYOUTS).find(({ counter: counter2 }) => counter2.test(dump));
  const hex2 = (pattern) => pattern?.exec(dump)?.[1];
  const value = (text) => text ? BigInt(`0x${text}`) : void 0;
  const [counter, stack] = [value(hex2(layout?.counter)), hex2(layout?.stack)];
  if (!layout || counter === void 0) return void 0;
  return {
    counter,
    link: value(hex2(layout.link)),
    stack: stack ? BigInt(`0x${stack}`) + (layout.bias ?? 0n) : void 0,
    growsUp: layout.growsUp ?? false,
    wordSize: stack?.length === 16 ? 8 : 4,
    unusedTables: value(hex2(layout.unusedTables))
  };
}

// src/boot/hang.ts
var STACK_WORDS = 256;
var MAX_STACK_FRAMES = 12;
var IDLE = /^_*(?:\w*_idle\w*|idle_\w+|\w*safe_halt|r4k_wait\w*|enabled_wait)$/;
async function stackWords(monitor, cpu, registers) {
  const { stack, wordSize, growsUp } = registers;
  if (stack === void 0) return [];
  const start2 = growsUp ? stack - BigInt(STACK_WORDS * wordSize) : stack;
  const words = await readWords(monitor, cpu, registers, start2, STACK_WORDS);
  return growsUp ? words.reverse() : words;
}
async function readCpu(monitor, cpu, symbols) {
  const registers = readRegisters(await monitor.ask("info registers", cpu));
  if (!registers) return void 0;
  const { counter, link } = registers;
  const current = symbols && frameAt(counter, symbols, true);
  if (!symbols || !current) return { counter, frames: [] };
  const returns = [...link === void 0 ? [] : [link], ...await stackWords(monitor, cpu, registers)].filter((word) => symbols.functionAt(word)?.address !== word || word === link).flatMap((word) => frameAt(word, symbols) ?? []);
  const frames = [current, ...returns].filter(
    (frame, index, all) => all.findIndex(({ symbol }) => symbol === frame.symbol) === index
  );
  return { counter, frames: frames.slice(0, MAX_STACK_FRAMES) };
}
async function unprintedSplats(monitor, folder, symbols) {
  const buffer = symbols?.named("__log_buf");
  const registers = readRegisters(await monitor.ask("info registers"));
  if (!buffer || !registers) return [];
  let text = "";
  for await (const dump of dumpsOf(monitor, registers, buffer, folder)) {
    text = logBufferText(dump, registers.wordSize);
    if (text) break;
  }
  return readConsole(text, symbols).faults.filter(
    ({ rule, frames }) => rule !== HANG_RULE.rule && (frames.length > 0 || rule === "boot-panic")
  );
}
function inspectHang(socket, symbols) {
  return withPausedGuest(socket, async (monitor) => {
    const count2 = (await monitor.ask("info cpus")).match(/CPU #/g)?.length ?? 1;
    const cpus = [];
    for (let cpu = 0; cpu < count2; cpu++) {
      const state = await readCpu(monitor, cpu, symbols);
      if (state) cpus.push(state);
    }
    return { cpus, splats: await unprintedSplats(monitor, path5.dirname(socket), symbols) };
  });
}
var isBusy = ({ frames: [current] }) => current !== void 0 && !IDLE.test(current.function);
var isPanic = (frame) => /^v?panic$/.test(frame.function);
function whereabouts({ counter, frames: [current] }, cpu) {
  return `CPU ${cpu} is ${current ? `in ${current.function}()` : `at 0x${counter.toString(16)}`}`;
}
function stackText(state, cpu) {
  const line = ({ symbol, offset, size, isExact }) => ` ${isExact ? "" : "? "}${symbol}+0x${offset.toString(16)}/0x${size.toString(16)}`;
  return [`${whereabouts(state, cpu)}, as read from QEMU:`, ...state.frames.map(line)];
}
function withHang(faults, { cpus, splats }) {
  const known = new Set(faults.map(identityOf));
  const crash = splats.find(isCrash);
  const unprinted = splats.filter((splat) => !known.has(identityOf(splat))).filter((splat, position) => position === 0 || splat === crash);
  const frames = cpus.find(isBusy)?.frames ?? [];
  const placed = (fault) => ({
    ...fault,
    message: `${fault.message} ${cpus.map(whereabouts).join("; ")}.`,
    // A stall report's trace is the kernel's own, and has no stale frames.
    ...fault.frames.length === 0 && { frames, function: suspects(frames)[0]?.function },
    console: [fault.console ?? [], ...cpus.map(stackText)].flat().join("\n").trim()
  });
  const hung = cpus.length > 0 ? faults.findLast(({ rule }) => rule === HANG_RULE.rule) : void 0;
  const isExplained = crash !== void 0 && hung?.probe === void 0 && frames.some(isPanic);
  return [...unprinted, ...faults.flatMap((fault) => fault !== hung ? fault : isExplained ? [] : placed(fault))];
}

// src/boot/observation.ts
var PRECEDENCE = ["hung", "failed", "passed", "absent", "skipped"];
function unfinished(reading) {
  const isExplained = reading.probes.at(-1)?.outcome === "hung" || reading.faults.some(isCrash);
  if (reading.done || reading.isCut || isExplained) return [];
  const detail = reading.started ? "it stopped between two probes" : "it never started the probe program";
  return [{ ...probeFault(void 0, "hung", detail), console: reading.tail }];
}
function mergeRuns(name, all) {
  const runs = all.filter((run2) => run2.name === name);
  const [gravest] = runs.toSorted((a, b) => PRECEDENCE.indexOf(a.outcome) - PRECEDENCE.indexOf(b.outcome));
  const splatted = runs.some((run2) => run2.splatted);
  return gravest ? { ...gravest, splatted } : { name, outcome: "skipped", detail: "it did not run", splatted };
}
function shortfallOf(readings, runs) {
  if (readings.some(({ isOverfull }) => isOverfull)) return `Only the first ${MAX_FAULTS} different splats were read.`;
  const blind = runs.find(({ name, outcome }) => name === SLEEP_CHECKS.name && outcome === "absent");
  return blind && `The kernel cannot report a sleep in atomic context: ${blind.detail}. ${SLEEP_CHECKS.fix}`;
}
function observe(readings) {
  const faults = /* @__PURE__ */ new Map();
  for (const fault of readings.flatMap((reading) => reading.faults)) {
    const first = faults.get(identityOf(fault)) ?? fault;
    const shownOn = first.shownOn && [.../* @__PURE__ */ new Set([...first.shownOn, ...fault.shownOn ?? []])];
    faults.set(identityOf(fault), { ...first, shownOn });
  }
  const runs = readings.flatMap(({ probes }) => probes);
  const sections = readings.flatMap((reading) => reading.sections);
  return {
    probes: runs.length > 0 ? PROBES.map(({ name }) => mergeRuns(name, runs)) : [],
    faults: [...faults.values()],
    shortfall: shortfallOf(readings, runs),
    sections: sections.map((section) => ({ ...section, places: [] }))
  };
}

// src/boot/qemu.ts
import fs5 from "node:fs";
import path6 from "node:path";
import { setTimeout as setTimeout2 } from "node:timers/promises";
var COUNTED_TIME = ["-icount", "shift=0,sleep=off", "-rtc", "base=2020-01-01,clock=vm", "-seed", "1"];
var HEADLESS = ["-m", "512", "-nographic", "-vga", "none", "-no-reboot", "-nic", "none"];
var SILENT_CPU_SECONDS = 30;
var SILENT_WALL_MS = 18e4;
var POLL_MS = 500;
var MAX_LOG_BYTES = 4 * 1024 * 1024;
var BOOT_TIMEOUT_MS = 15 * 6e4;
var TICKS_PER_SECOND = 100;
var countsInstructions = ({ board, cpus, isRepeat }) => cpus === 1 && !isRepeat && board.countInstructions !== false;
function qemuCommand(machine) {
  const { board, image, initramfs, cpus, parameters } = machine;
  const counted = countsInstructions(machine);
  const omitted = [
    ...counted || machine.isRepeat ? [] : ["latency"],
    ...machine.spoilers ?? [],
    ...machine.unrunnable?.keys() ?? []
  ];
  const probe = [
    `rt_ready_watchdog=${counted ? 3 : 90}`,
    ...omitted.length > 0 ? [`rt_ready_omit=${omitted.join()}`] : [],
    ...board.cascade ? [`rt_ready_cascade=${board.cascade}`] : []
  ];
  const cmdline = [`console=${board.console}`, "panic=-1", "nokaslr", ...probe, ...parameters, board.cmdline ?? ""];
  return [
    ...[board.emulator, ...HEADLESS, ...board.emulatorArgs ?? [], "-smp", String(cpus)],
    ...counted ? COUNTED_TIME : [],
    ...["-kernel", image, "-initrd", initramfs, "-append", cmdline.join(" ").trim()]
  ];
}
function cpuSeconds(pid) {
  const [user = 0, system = 0] = processStatus(pid).slice(11, 13).map(Number);
  return (user + system) / TICKS_PER_SECOND;
}
async function watch(pid, log, socket, hasEnough2, signal) {
  let last = { size: 0, cpu: 0, wall: Date.now() };
  for (; ; ) {
    await setTimeout2(POLL_MS, void 0, { signal }).catch(() => void 0);
    if (signal.aborted) return "ended";
    const isStopped = await hasStopped(socket);
    const now = { size: fs5.statSync(log).size, cpu: cpuSeconds(pid), wall: Date.now() };
    if (now.size > last.size) {
      last = now;
      if (now.size > MAX_LOG_BYTES || hasEnough2(fs5.readFileSync(log, "utf8"))) return "enough";
    }
    if (isStopped || now.cpu - last.cpu > SILENT_CPU_SECONDS || now.wall - last.wall > SILENT_WALL_MS) return "silent";
  }
}
async function runQemu(machine, log, hasEnough2) {
  const scratch = makeTempFolder("qemu");
  const socket = path6.join(scratch, "qmp");
  const stdout = fs5.openSync(log, "w");
  const monitor = ["-no-shutdown", "-qmp", `unix:${socket.replaceAll(",", ",,")},server=on,wait=off`];
  const qemu = start([...qemuCommand(machine), ...monitor], { timeoutMs: BOOT_TIMEOUT_MS, stdout });
  const ending = new AbortController();
  const stopped = watch(qemu.pid, log, socket, hasEnough2, ending.signal).then(async (reason) => ({
    reason,
    hang: reason === "silent" ? await inspectHang(socket, machine.symbols) : void 0
  })).finally(qemu.stop);
  try {
    const [{ ok, timedOut, output }, { reason, hang }] = await Promise.all([
      qemu.ended.finally(() => ending.abort()),
      stopped
    ]);
    if (!ok && reason === "ended" && !timedOut) {
      const cause = /^qemu\S*: fatal: .*/m.exec(output)?.[0] ?? lastLines(output, 3);
      throw new UserError(`${machine.board.emulator} failed: ${cause || "it was killed"}`);
    }
    return { output: fs5.readFileSync(log, "utf8"), hang };
  } finally {
    fs5.closeSync(stdout);
    fs5.rmSync(scratch, { recursive: true, force: true });
  }
}

// src/boot/system-map.ts
import fs6 from "node:fs";
function parseSystemMap(text, offset = 0n) {
  const listed = [...text.matchAll(/^([0-9a-f]+) (\w) ([^$\s]\S*)$/gm)].map(([, hex2, type = "", name = ""]) => ({
    name,
    address: BigInt(`0x${hex2}`) + offset,
    isCode: /[tw]/i.test(type)
  }));
  const rows = listed.filter(
    ({ name, address }, index) => !/^_+\w*text_start$/.test(name) || address !== listed[index - 1]?.address
  );
  const symbols = rows.map((row, index) => ({
    ...row,
    size: Number((rows[index + 1]?.address ?? row.address) - row.address)
  }));
  const byName = /* @__PURE__ */ new Map();
  for (const symbol of symbols) byName.set(symbol.name, [...byName.get(symbol.name) ?? [], symbol]);
  return {
    named(name, size) {
      const candidates = byName.get(name) ?? [];
      return candidates.length > 1 ? candidates.find((symbol) => symbol.size === size) : candidates[0];
    },
    functionAt(address) {
      let [low, high] = [0, symbols.length];
      while (high - low > 1) {
        const middle = low + high >> 1;
        if ((symbols[middle]?.address ?? 0n) <= address) low = middle;
        else high = middle;
      }
      const found = symbols[low];
      const holds = found?.isCode && address >= found.address && address - found.address < found.size;
      return holds && !/^_+(?:e(?:init|exit)?text|\w+_text_end|init_(?:begin|end))$/.test(found.name) ? found : void 0;
    }
  };
}
function runningSymbols(map, config) {
  const base = BigInt(/^CONFIG_KERNEL_IMAGE_BASE=(0x[0-9a-f]+)$/im.exec(config)?.[1] ?? 0);
  const start2 = BigInt(`0x${/^([0-9a-f]+) \w _stext$/m.exec(map)?.[1] ?? 0}`);
  return parseSystemMap(map, start2 < base ? base : 0n);
}
var readSystemMap = (file) => fs6.existsSync(file) ? parseSystemMap(fs6.readFileSync(file, "utf8")) : void 0;

// src/boot/boot.ts
var spoilsBoot = ({ splatted, outcome }) => splatted || outcome === "hung";
function usablePart(output, symbols) {
  const whole = readConsole(output);
  const spoiler = whole.probes.find(spoilsBoot);
  const end = spoiler ? output.indexOf(`rt-ready: end ${spoiler.name} `) : output.indexOf("rt-ready: done");
  const lineEnd = end < 0 ? -1 : output.indexOf("\n", end);
  const log = lineEnd < 0 ? output : output.slice(0, lineEnd + 1);
  return { log, reading: readConsole(log, symbols), isSpoilt: spoiler !== void 0 };
}
function hasEnough(output) {
  const whole = output.slice(0, output.lastIndexOf("\n") + 1);
  const { probes, done, isSwamped } = readConsole(whole);
  return done || isSwamped || probes.some((probe) => spoilsBoot(probe) && whole.includes(`rt-ready: end ${probe.name} `));
}
var indexOf = (probe) => PROBES.findIndex(({ name }) => name === probe);
async function runProbes(machine, kept, progress, { first = 0, last = PROBES.length - 1, label = "" } = {}) {
  const { cpus } = machine;
  const boots = [];
  const lastEnd = new RegExp(`rt-ready: end ${PROBES[last]?.name} .*\\r?\\n`);
  const isOver = (output) => machine.isRepeat === true && lastEnd.test(output) || hasEnough(output);
  for (let next = first; next <= last; ) {
    const from = next > 0 ? PROBES[next]?.name : void 0;
    const spoilers = boots.flatMap(({ probes }) => probes.filter(spoilsBoot).map(({ name }) => name));
    const attempt = {
      ...machine,
      spoilers,
      parameters: [...machine.parameters, ...from ? [`rt_ready_from=${from}`] : []]
    };
    const logName = `console-${cpus}cpu-${label}${boots.length + 1}.log`;
    progress(`booting on ${cpus} CPU${cpus > 1 ? "s" : ""}${from ? `, from ${from}` : ""}`);
    const { output, hang } = await runQemu(attempt, path7.join(kept, logName), isOver);
    const end = machine.isRepeat ? lastEnd.exec(output) : null;
    const wanted = end ? output.slice(0, end.index + end[0].length) : output;
    const { log, reading, isSpoilt } = usablePart(wanted, machine.symbols);
    const isCut = isSpoilt && log.endsWith("\n");
    fs7.writeFileSync(path7.join(kept, logName), isCut ? log + CUT_LINE : log);
    const command = shellLine(qemuCommand(attempt));
    fs7.appendFileSync(path7.join(kept, "commands.txt"), `# ${logName}
${command}
`);
    const faults = [...reading.faults, ...isSpoilt || end ? [] : unfinished(reading)];
    const shownOn = machine.isRepeat ? [] : [cpus];
    const explained = hang && log === output ? withHang(faults, hang) : faults;
    boots.push({ ...reading, command, faults: explained.map((fault) => ({ ...fault, shownOn })) });
    const reached = indexOf(reading.probes.at(-1)?.name);
    if (reading.done || reached < next) break;
    next = reached + 1;
  }
  return boots;
}
async function machineOf({ initramfs, kept, ...kernel }) {
  const file = path7.join(kept, "initramfs.cpio");
  fs7.writeFileSync(file, initramfs);
  const [map, config] = ["System.map", "config"].map((name) => path7.join(kept, name)).map((built) => fs7.existsSync(built) ? fs7.readFileSync(built, "utf8") : void 0);
  return {
    ...kernel,
    initramfs: file,
    symbols: map === void 0 ? void 0 : runningSymbols(map, config ?? ""),
    unrunnable: await probesBeyondEmulator(kernel.board)
  };
}
async function allEnded(runs) {
  await Promise.allSettled(runs);
  return Promise.all(runs);
}
function cutShort(boots) {
  const ran = boots.flatMap(({ probes }) => probes).map(({ name }) => indexOf(name));
  if (ran.includes(PROBES.length - 1)) return void 0;
  const what = ran.length > 0 ? `The probes after ${PROBES[Math.max(...ran)]?.name} never ran` : "No probe ran";
  return `${what}. Fix this first: ${boots.flatMap(({ faults }) => faults).at(-1)?.message ?? "the probe program ended early."}`;
}
async function bootKernel(kernel, progress) {
  const machine = await machineOf(kernel);
  const counts = [.../* @__PURE__ */ new Set([1, kernel.board.cpus ?? 2])];
  const boots = (await allEnded(counts.map((cpus) => runProbes({ ...machine, cpus }, kernel.kept, progress)))).flat();
  const seen = observe(boots);
  const probes = seen.probes.map((run2) => ({ ...run2, detail: machine.unrunnable?.get(run2.name) ?? run2.detail }));
  return {
    seen: { ...seen, probes, shortfall: seen.shortfall ?? cutShort(boots) },
    reproduce: (boots.find(({ faults }) => faults.length > 0) ?? boots[0])?.command
  };
}
async function bootAgain(kernel, faults, round) {
  const cpus = Math.max(1, ...faults.flatMap(({ shownOn = [] }) => shownOn));
  const probes = faults.map(({ probe }) => indexOf(probe));
  const range = probes.includes(-1) ? {} : { first: Math.min(...probes), last: Math.max(...probes) };
  const machine = { ...await machineOf(kernel), cpus, isRepeat: true };
  return observe(await runProbes(machine, kernel.kept, () => void 0, { ...range, label: `again${round}-` })).faults;
}

// src/boot/build.ts
import fs10 from "node:fs";
import path10 from "node:path";

// src/tree/snapshot.ts
import fs8 from "node:fs";
import path8 from "node:path";
var MANIFEST = ".rt-ready-snapshot";
var MANIFEST_VERSION = 1;
function claim(dir) {
  fs8.mkdirSync(dir, { recursive: true });
  const names = fs8.readdirSync(dir);
  if (names.length > 0 && !names.includes(MANIFEST)) {
    throw new UserError(`${dir} holds files that rt-ready did not put there. Move them, or choose another --work-dir.`);
  }
  fs8.appendFileSync(path8.join(dir, MANIFEST), "");
  try {
    const { version: version2, stamps } = JSON.parse(fs8.readFileSync(path8.join(dir, MANIFEST), "utf8"));
    return new Map(version2 === MANIFEST_VERSION ? stamps : []);
  } catch {
    return /* @__PURE__ */ new Map();
  }
}
function removeStrays(tree, files, dir, folder) {
  let removed = 0;
  for (const entry of fs8.readdirSync(`${dir}/${folder}`, { withFileTypes: true })) {
    const child = childPath(folder, entry.name);
    const kind = entry.isFile() ? "file" : entry.isSymbolicLink() && "link";
    if (entry.isDirectory() && nodeAt(tree.root, child)?.kind === "folder") {
      removed += removeStrays(tree, files, dir, child);
    } else if (child !== MANIFEST && files.get(child)?.kind !== kind) {
      fs8.rmSync(`${dir}/${child}`, { recursive: true });
      removed++;
    }
  }
  return removed;
}
function stampOf(source, target) {
  const copy = source === void 0 ? void 0 : fs8.lstatSync(target, { throwIfNoEntry: false });
  return copy && `${source} ${copy.size}:${copy.mode}:${copy.mtimeMs}`;
}
function syncFile(file, target) {
  const bytes = file.bytes();
  const mode = file.isExecutable() ? 493 : 420;
  const copy = fs8.lstatSync(target, { throwIfNoEntry: false });
  if (copy?.size === bytes.length) {
    const content = file.kind === "link" ? fs8.readlinkSync(target, "buffer") : fs8.readFileSync(target);
    if (content.equals(bytes)) {
      if (file.kind === "file" && (copy.mode & 64) !== (mode & 64)) fs8.chmodSync(target, mode);
      return false;
    }
  }
  if (copy) fs8.unlinkSync(target);
  if (file.kind === "link") fs8.symlinkSync(bytes, target);
  else fs8.writeFileSync(target, bytes, { mode, flag: "wx" });
  return true;
}
function sync(tree, dir) {
  const known = claim(dir);
  const files = new Map(
    filesBelow(tree.root, "").filter(
      ([name, file]) => name !== MANIFEST && (file.kind === "file" || resolvePath(tree.root, name))
    )
  );
  const removed = removeStrays(tree, files, dir, "");
  const stamps = /* @__PURE__ */ new Map();
  const doubtful = [];
  for (const [name, file] of files) {
    const source = file.stamp();
    const stamp = known.get(name);
    if (stamp !== void 0 && stamp === stampOf(source, `${dir}/${name}`)) stamps.set(name, stamp);
    else doubtful.push({ name, file, source });
  }
  const names = doubtful.map(({ name }) => name);
  for (const folder of new Set(names.map((name) => path8.dirname(name))))
    fs8.mkdirSync(`${dir}/${folder}`, { recursive: true });
  tree.prefetch(names);
  let written = 0;
  for (const { name, file, source } of doubtful) {
    if (syncFile(file, `${dir}/${name}`)) written++;
    const stamp = stampOf(source, `${dir}/${name}`);
    if (stamp) stamps.set(name, stamp);
  }
  if (doubtful.length + removed > 0) {
    const manifest = path8.join(dir, MANIFEST);
    fs8.writeFileSync(manifest, JSON.stringify({ version: MANIFEST_VERSION, stamps: [...stamps] }));
  }
  return { written, removed };
}
function syncSnapshot(tree, dir) {
  try {
    return sync(tree, path8.resolve(dir));
  } catch (error) {
    const { code, message } = error;
    if (!code) throw error;
    throw new UserError(`Cannot copy the kernel to ${dir}: ${message}. Free some space, or choose another --work-dir.`);
  }
}

// src/boot/build-errors.ts
var LOCATED_ERROR = /^(?:\S+: )?(?<file>[^\s:]+):(?<line>\d+):(?:\d+:|\(\S+\):)? ?(?:(?:fatal )?[Ee]rror: |(?=undefined reference|multiple definition|syntax error|can't open file))(?<text>.*)/;
var EXPANSION = /^(?<file>[^\s:]+):(?<line>\d+):\d+: note: in expansion of macro/;
var OTHER_ERROR = /\berror:|undefined reference|\*\*\*/i;
var MACHINE_TROUBLE = /No space left on device|Killed signal terminated|virtual memory exhausted|: (?:command )?not found$/m;
function macroUse(following) {
  const end = following.findIndex((line) => /^\S/.test(line) && !EXPANSION.test(line));
  return following.slice(0, end < 0 ? void 0 : end).findLast((line) => EXPANSION.test(line))?.match(EXPANSION)?.groups;
}
function buildFault(output, source, tree) {
  const lines = output.replaceAll(`${source}/`, "").split("\n");
  const trouble = lines.find((line2) => MACHINE_TROUBLE.test(line2));
  if (trouble) throw new UserError(`This machine could not finish the build: ${trouble.trim()}`);
  const located = lines.findIndex((line2) => LOCATED_ERROR.test(line2));
  const index = located >= 0 ? located : lines.findIndex((line2) => OTHER_ERROR.test(line2));
  const first = lines[index] ?? "make failed";
  const {
    file = "",
    line = "0",
    text = first
  } = { ...LOCATED_ERROR.exec(first)?.groups, ...macroUse(lines.slice(index + 1)) };
  const named = text.match(/(?<=['`])\w+(?=')/g) ?? [];
  return {
    rule: BUILD_RULE.rule,
    requirement: requirementOf(named) ?? "boot",
    message: `${BUILD_RULE.what}: ${text.trim().slice(0, 300)}`,
    why: BUILD_RULE.why,
    fix: BUILD_RULE.fix,
    key: [file, text.replace(/\d+/g, "")],
    frames: [],
    places: file && tree.exists(file) ? [{ file, line: Number(line) }] : [],
    console: index >= 0 ? lines.slice(index, index + 12).join("\n") : lastLines(lines.join("\n"), 12)
  };
}

// src/boot/force-rt.ts
import fs9 from "node:fs";
import path9 from "node:path";
var FORCE_RT = "\nconfig RT_READY_FORCE_RT\n	def_bool y\n	select ARCH_SUPPORTS_RT\n";
var STAND_INS = `#include <linux/sched.h>
#include <linux/bottom_half.h>
#define _local_bh_enable() local_bh_enable()
`;
var NEEDS_STAND_IN = /error: .*(?:type .struct task_struct|\Wcurrent\W undeclared|identifier .current\W)|undefined (?:reference to|symbol:) ._?local_bh_enable\b/;
var CLASHES_WITH_QRWLOCK = /qrwlock_types\.h:\d+:\d+: error: (?:conflicting types|typedef redefinition)/;
var FAILED_OBJECT = /[\w-]+\.o(?=\] Error|: in function|:\(\w+\))/g;
function forceRt(tree, { root }) {
  const file = path9.join(root, "Kconfig.forced");
  fs9.writeFileSync(file, (tree.read("Kconfig") ?? "") + FORCE_RT);
  return `KBUILD_KCONFIG=${file}`;
}
function standInsFor(output, { root }) {
  if (CLASHES_WITH_QRWLOCK.test(output)) return ["KCPPFLAGS=-DCONFIG_QUEUED_RWLOCKS"];
  if (!NEEDS_STAND_IN.test(output)) return [];
  const file = path9.join(root, "stand-ins.h");
  if (!fs9.existsSync(file) || fs9.readFileSync(file, "utf8") !== STAND_INS) fs9.writeFileSync(file, STAND_INS);
  const flags = [...new Set(output.match(FAILED_OBJECT))].map((object) => `RT_READY_FLAGS_${object}=-include ${file}`);
  return flags.length > 0 ? ["CFLAGS_KERNEL=$(RT_READY_FLAGS_$(@F))", ...flags] : [];
}

// src/boot/make.ts
import os2 from "node:os";
var REPRODUCIBLE = {
  KBUILD_BUILD_TIMESTAMP: "2020-01-01",
  KBUILD_BUILD_USER: "rt-ready",
  KBUILD_BUILD_HOST: "rt-ready",
  KBUILD_BUILD_VERSION: "1"
};
var LINE_TABLES = ["KCFLAGS=-g1", "KAFLAGS=-g"];
var BUILD_TIMEOUT_MS = 3 * 60 * 6e4;
var PROGRESS_INTERVAL_MS = 2e4;
function makeCommand({ board, workspace, useCache }) {
  const { compiler, hostCompiler, makeVariables } = toolchainOf(board);
  const cached = useCache && isInstalled("ccache");
  return [
    ...["make", "-C", workspace.source, `O=${workspace.build}`, `ARCH=${board.arch}`],
    `-j${os2.availableParallelism()}`,
    ...makeVariables,
    ...LINE_TABLES,
    ...cached ? [`CC=ccache ${compiler}`, `HOSTCC=ccache ${hostCompiler}`] : []
  ];
}
async function make(context, args) {
  let compiled = 0;
  const ticker = setInterval(() => context.progress(`${compiled} files compiled`), PROGRESS_INTERVAL_MS);
  try {
    return await run([...makeCommand(context), ...args], {
      env: { ...REPRODUCIBLE, CCACHE_DIR: context.workspace.ccache },
      timeoutMs: BUILD_TIMEOUT_MS,
      onOutput: (text) => compiled += text.match(/^ {2}(?:CC|AS) /gm)?.length ?? 0
    });
  } finally {
    clearInterval(ticker);
  }
}

// src/boot/build.ts
function configLine(option) {
  const [name, value = "y"] = option.replace(/^CONFIG_/, "").split(/=(.*)/);
  return value === "n" ? `# CONFIG_${name} is not set
` : `CONFIG_${name}=${value}
`;
}
function fragmentOf(tree, { board }, extra) {
  const files = (board.fragments ?? []).map((file) => {
    const text = tree.read(file);
    if (text === void 0) throw new UserError(`The tree has no ${file}, which the board lists under "fragments".`);
    return `${text}
`;
  });
  const own = (board.ownConfig ?? []).map(({ text, inTree }) => `${(inTree && tree.read(inTree)) ?? text}
`);
  return [...own, ...extra.map(configLine), ...files, ...optionsOf(board).map(configLine)].join("");
}
async function configure(context, variables, fragment) {
  const { board, workspace } = context;
  const dotConfig = path10.join(workspace.build, ".config");
  if (board.ownConfig) {
    fs10.mkdirSync(workspace.build, { recursive: true });
    fs10.writeFileSync(dotConfig, fragment);
    return make(context, [...variables, "olddefconfig"]);
  }
  if (!board.defconfig) {
    const file = path10.join(workspace.root, "fragment.config");
    fs10.writeFileSync(file, fragment);
    return make(context, [...variables, `KCONFIG_ALLCONFIG=${file}`, "allnoconfig"]);
  }
  const started = await make(context, [...variables, board.defconfig]);
  if (!started.ok) return started;
  fs10.appendFileSync(dotConfig, fragment);
  return make(context, [...variables, "olddefconfig"]);
}
function droppedOption(options) {
  const dropped = ESSENTIAL_OPTIONS.filter((name) => !options.has(`${name}=y`));
  if (dropped.length === 0) return void 0;
  const names = dropped.map((name) => `CONFIG_${name}=y`).join(", ");
  return {
    ...probeFault("rt-kernel", "failed", ""),
    message: `Kconfig dropped ${names} from the board's configuration.`,
    fix: "Look up what the option depends on; ARCH_NO_PREEMPT and a condition on ARCH_SUPPORTS_RT are the usual causes."
  };
}
async function buildKernel({ tree, forced, kept, extra }, context) {
  const { board, workspace, progress } = context;
  const variables = forced ? [forceRt(tree, workspace)] : [];
  const failure = ({ ok, output, timedOut }) => {
    fs10.appendFileSync(path10.join(kept, "build.log"), output);
    if (timedOut) throw new UserError(`The build did not end in time. See ${kept}/build.log.`);
    return ok ? void 0 : buildFault(output, workspace.source, tree);
  };
  progress("copying the tree");
  syncSnapshot(tree, workspace.source);
  progress(forced ? "configuring, with RT forced on" : "configuring");
  const unconfigured = failure(await configure(context, variables, fragmentOf(tree, context, extra)));
  if (unconfigured) return { faults: [unconfigured] };
  const config = fs10.readFileSync(path10.join(workspace.build, ".config"), "utf8");
  fs10.writeFileSync(path10.join(kept, "config"), config);
  const options = new Set(config.match(/(?<=^CONFIG_).*/gm));
  const dropped = droppedOption(options);
  if (dropped) return { faults: [dropped] };
  progress("building");
  const target = path10.basename(board.image);
  const faults = [];
  for (; ; ) {
    const ended = await make(context, [...variables, target]);
    const fault = failure(ended);
    if (!fault) break;
    if (!faults.some(({ key }) => key.join() === fault.key.join())) faults.push(fault);
    const remedies = forced ? standInsFor(ended.output, workspace).filter((remedy) => !variables.includes(remedy)) : [];
    if (remedies.length === 0) return { faults };
    progress("building on, with a stand-in for what RT lacks");
    variables.push(...remedies);
  }
  const built = path10.join(workspace.build, board.image);
  if (!fs10.existsSync(built))
    throw new UserError(`"make ${target}" left no ${board.image}. Correct the board's "image".`);
  const image = path10.join(kept, target);
  fs10.copyFileSync(built, image);
  const symbols = path10.join(workspace.build, "System.map");
  if (fs10.existsSync(symbols)) fs10.copyFileSync(symbols, path10.join(kept, "System.map"));
  return { kernel: { image, options }, faults };
}

// src/boot/changed-options.ts
import fs11 from "node:fs";
import path11 from "node:path";
function changedOptions(board, { options }, kept) {
  const built = parseOptions(fs11.readFileSync(path11.join(kept, "config"), "utf8"));
  const names = new Set(optionsOf(board).map((option) => option.replace(/^CONFIG_|=.*/g, "")));
  return [...names].flatMap((name) => {
    const [given, value = "n"] = [options[name], built.get(name)];
    const isChanged = given === void 0 ? value === "y" : given !== value;
    return isChanged ? `${name}=${value}` : [];
  });
}

// src/boot/coverage.ts
import fs12 from "node:fs";
import path12 from "node:path";
var MAX_FILES_TO_ENABLE = 50;
function changedCode(changes) {
  return changes.flatMap(({ to }) => to && /\.(?:[chS]|rs)$/.test(to) ? [to] : []);
}
function optionsToBuild(files, tree, board, settings) {
  const sources = files.filter((file) => !file.endsWith(".h"));
  if (sources.length === 0 || sources.length > MAX_FILES_TO_ENABLE) return [];
  const config = loadArchConfig(tree, board.arch, settings);
  const added = [];
  for (const file of sources) {
    const options = config.optionsToEnable(config.buildCondition(file), [...optionsOf(board), ...added]) ?? [];
    if (!options.some((option) => option.endsWith("=m"))) added.push(...options);
  }
  return added;
}
function notCompiled(files, { source, build }) {
  const modified = (file) => fs12.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
  const unread = new Map(files.map((file) => [file, modified(path12.join(source, file))]));
  const oldest = [...unread.values()].reduce((a, b) => Math.min(a, b), Infinity);
  for (const name of fs12.readdirSync(build, { recursive: true, encoding: "utf8" })) {
    const written = name.endsWith(".cmd") ? modified(path12.join(build, name)) : -Infinity;
    if (written < oldest) continue;
    for (const word of fs12.readFileSync(path12.join(build, name), "utf8").split(/\s+/)) {
      const file = word.startsWith(source) ? path12.normalize(word.slice(source.length + 1)) : "";
      if ((unread.get(file) ?? Infinity) <= written) unread.delete(file);
    }
  }
  return [...unread.keys()];
}

// src/boot/identity.ts
import { createHash } from "node:crypto";
async function bootIdentity(tree, board, more) {
  const hash = createHash("sha256").update(JSON.stringify([version, splats_default, board, optionsOf(board)]));
  for (const program of [toolchainOf(board).compiler, board.emulator]) {
    hash.update((await run([program, "--version"])).output);
  }
  for (const part of more) hash.update(part).update("\0");
  for (const [name, file] of filesBelow(tree.root, "")) hash.update(`${name}\0${file.id()}\0`);
  return hash.digest("hex");
}

// src/boot/symbols.ts
import path13 from "node:path";
function addressOf({ symbol, offset, size, isExact }, symbols) {
  const found = symbols.named(symbol, size);
  return found && (found.address + BigInt(isExact ? offset : Math.max(offset - 1, 0))).toString(16);
}
function placesIn(answer, source) {
  return [...answer.matchAll(/^(\S+)\n(\S+):(\d+)/gm)].flatMap(([, name = "", file = "", line]) => {
    const relative = path13.relative(source, file);
    const isOwn = !relative.startsWith("..") && Number(line) > 0 && !/(?:^|\/)include\//.test(relative);
    return isOwn && !isReporting(name) ? [{ file: relative, line: Number(line), function: name.replace(/\..*/, "") }] : [];
  });
}
var distinct = (places) => [...new Map(places.map((at) => [`${at.file}:${at.line}`, at])).values()];
async function resolvePlaces(seen, table, workspace, addr2line) {
  const frames = [...seen.faults, ...seen.sections].flatMap((owner) => suspects(owner.frames));
  if (frames.length === 0 || !isInstalled(addr2line) || !table) return seen;
  const addresses = [...new Set(frames.flatMap((frame) => addressOf(frame, table) ?? []))];
  const { output } = await run([addr2line, "-a", "-f", "-i", "-e", path13.join(workspace.build, "vmlinux")], {
    input: addresses.map((address) => `0x${address}
`).join("")
  });
  const answers = output.split(/^0x[0-9a-f]+\n/m).slice(1);
  const places = new Map(
    addresses.map((address, index) => [address, placesIn(answers[index] ?? "", workspace.source)])
  );
  const placed = (owner) => ({
    ...owner,
    places: distinct(suspects(owner.frames).flatMap((frame) => places.get(addressOf(frame, table) ?? "") ?? []))
  });
  return { ...seen, faults: seen.faults.map(placed), sections: seen.sections.map(placed) };
}

// src/boot/workspace.ts
import fs13 from "node:fs";
import path14 from "node:path";
import { setTimeout as setTimeout3 } from "node:timers/promises";
var MARK = ".rt-ready-board";
var SIGNS_OF_OURS = [MARK, "src/.rt-ready-snapshot", "image/commands.txt"];
var KEPT_FILE = /^(?:config|build\.log|System\.map|initramfs\.cpio|commands\.txt|console-\d+cpu-[\w-]+\.log)$/;
function writableFolder(folder) {
  try {
    fs13.mkdirSync(folder, { recursive: true });
    fs13.accessSync(folder, fs13.constants.W_OK);
    return fs13.realpathSync(folder);
  } catch (error) {
    const { code } = error;
    throw new UserError(`Cannot write to ${folder} (${code}). Choose another --work-dir.`);
  }
}
function claim2(root) {
  if (fs13.readdirSync(root).length > 0 && !SIGNS_OF_OURS.some((file) => fs13.existsSync(path14.join(root, file)))) {
    throw new UserError(
      `${root} holds files that rt-ready did not put there. Move them, or choose another --work-dir.`
    );
  }
  fs13.writeFileSync(path14.join(root, MARK), "");
}
function openWorkspace(workDir, board) {
  const root = writableFolder(path14.resolve(workDir, "boards", board));
  if (/[^\w./+@-]/.test(root)) {
    throw new UserError(`make cannot build in "${root}". Choose a --work-dir without spaces or special characters.`);
  }
  claim2(root);
  const ccache = path14.resolve(workDir, "ccache");
  return { root, source: path14.join(root, "src"), build: path14.join(root, "build"), ccache };
}
function keptFolder({ root }, name) {
  const folder = path14.join(root, name);
  fs13.mkdirSync(folder, { recursive: true });
  for (const file of fs13.readdirSync(folder)) if (KEPT_FILE.test(file)) fs13.rmSync(path14.join(folder, file));
  return folder;
}
function identityOf2(pid) {
  const startTime = processStatus(pid)[19];
  return startTime && `${pid}:${startTime}`;
}
function tryLock(lock) {
  try {
    fs13.symlinkSync(identityOf2(String(process.pid)) ?? String(process.pid), lock);
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
  try {
    const holder = fs13.readlinkSync(lock);
    if (identityOf2(holder.split(":")[0] ?? "") === holder) return false;
    fs13.rmSync(lock);
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
  }
  return tryLock(lock);
}
async function exclusively({ root }, progress, work) {
  const lock = path14.join(root, "lock");
  if (!tryLock(lock)) {
    progress(`waiting for another run that uses ${root}`);
    while (!tryLock(lock)) await setTimeout3(500);
  }
  try {
    return await work();
  } finally {
    fs13.rmSync(lock, { force: true });
  }
}

// src/verdict/boot-findings.ts
import { createHash as createHash2 } from "node:crypto";

// src/verdict/boot-latency.ts
var MARGIN = { microseconds: 50, ratio: 1.25 };
var WAKE_UP = "wake-up";
var functionOf = ({ places, frames }) => places[0]?.function ?? suspects(frames)[0]?.function;
function figureAt(observation, workload) {
  return observation?.sections.find((section) => section.workload === workload)?.microseconds;
}
function latencyFigures(head, base) {
  return head.sections.map((section) => ({
    workload: section.workload,
    microseconds: section.microseconds,
    baseMicroseconds: figureAt(base, section.workload),
    function: functionOf(section)
  }));
}
function regression(section, before) {
  const { workload, microseconds, frames, places } = section;
  const name = functionOf(section);
  const what = workload === WAKE_UP ? "The worst wake-up of a real-time task" : `The longest non-preemptible section under the ${workload} workload${name ? `, now in ${name}(),` : ""}`;
  return {
    rule: LATENCY_RULE.rule,
    requirement: "preemption",
    message: `${what} grew from ${before} to ${microseconds} \xB5s (simulated: 1 ns an instruction, in a debug kernel).`,
    why: LATENCY_RULE.why,
    fix: LATENCY_RULE.fix,
    key: [name ?? workload],
    function: name,
    frames,
    places
  };
}
function latencyRegressions(head, base) {
  const faults = /* @__PURE__ */ new Map();
  for (const section of head.sections) {
    const before = figureAt(base, section.workload) ?? Infinity;
    const hasGrown = section.microseconds > Math.max(before + MARGIN.microseconds, before * MARGIN.ratio);
    const cause = functionOf(section) ?? section.workload;
    if (hasGrown && !faults.has(cause)) faults.set(cause, regression(section, before));
  }
  if (faults.size > 1) faults.delete(WAKE_UP);
  return [...faults.values()];
}

// src/verdict/boot-findings.ts
var FINGERPRINT_VERSION = "v1";
var MAX_TRACE = 12;
var DEFAULT_SEVERITY = { [FEATURE_RULE.rule]: "warning", [LOST_LATENCY_RULE.rule]: "note" };
function mainPlace({ places }, side, diff) {
  const changed = places.find(({ file }) => diff?.touches(side, file));
  return changed ?? places.slice(0, 3).find(({ file }) => file.startsWith("arch/")) ?? places[0];
}
function toFinding([fault, change], { arch, severities, diff }) {
  const { rule, requirement, message, why, fix, key, places } = fault;
  const chosen = severities[rule] ?? DEFAULT_SEVERITY[rule] ?? "error";
  if (chosen === "off") return [];
  const severity = fault.isUnconfirmed && chosen === "error" ? "warning" : chosen;
  const side = change === "fixed" ? "base" : "head";
  const at = mainPlace(fault, side, diff);
  const hash = createHash2("sha256").update(JSON.stringify([rule, key]));
  const finding = {
    rule,
    requirement,
    severity,
    origin: "boot",
    change,
    arches: arch ? [arch] : [],
    file: at?.file ?? "",
    line: at?.line ?? 0,
    function: at ? at.function : fault.function,
    message,
    why,
    fix,
    trace: fault.trace ?? places.slice(0, MAX_TRACE).reverse(),
    fingerprint: `${FINGERPRINT_VERSION}:${hash.digest("hex").slice(0, 20)}`,
    excerpt: at && diff && excerptAt(diff[side], at),
    console: fault.console
  };
  return [change === "new" && diff ? { ...finding, cause: findCause(diff, finding, []) } : finding];
}
function lostFeatures(head, base) {
  const had = (name) => base.probes.some((run2) => run2.name === name && run2.outcome === "passed");
  return head.probes.filter(({ name, outcome }) => outcome === "absent" && had(name)).map(({ name, detail }) => ({
    ...probeFault(name, "absent", detail),
    rule: FEATURE_RULE.rule,
    message: `The probe ${name} passed at base, but now ${detail}.`
  }));
}
function matchFaults(base, head) {
  const exact = ({ rule, key }) => [rule, key];
  const circumstances = ({ rule, requirement, probe }) => [rule, requirement, probe];
  const isAlike = (old, fault) => fault.frames.length > 0 && fault.key.filter((name) => old.key.includes(name)).length > fault.key.length / 2;
  return pairUp(base, head, [
    { oldKey: exact, newKey: exact },
    { oldKey: circumstances, newKey: circumstances, accepts: isAlike }
  ]);
}
function wasRetried({ probe, shownOn }, head) {
  if (shownOn && !shownOn.includes(1)) return false;
  if (probe === void 0) return head.probes.length > 0;
  return head.probes.some(({ name, outcome, splatted }) => name === probe && outcome === "passed" && !splatted);
}
function judge(head, base) {
  if (!base) return head.faults.map((fault) => [fault, "existing"]);
  const pairs = matchFaults(base.faults, head.faults);
  const kept = new Set(pairs.values());
  return [
    ...head.faults.map((fault) => [fault, pairs.has(fault) ? "existing" : "new"]),
    ...[...latencyRegressions(head, base), ...lostFeatures(head, base)].map((fault) => [fault, "new"]),
    ...base.faults.filter((fault) => !kept.has(fault) && wasRetried(fault, head)).map((fault) => [fault, "fixed"])
  ];
}
function bootFindings(head, base, setting) {
  return judge(head, base).flatMap((judged) => toFinding(judged, setting));
}

// src/verdict/boot-result.ts
function probeResult({ name, outcome, detail, splatted }) {
  const requirement = PROBES.find((probe) => probe.name === name)?.requirement;
  if (splatted) return { name, requirement, status: "failed", detail: "the kernel splatted while it ran" };
  if (outcome === "hung" || outcome === "failed") return { name, requirement, status: "failed", detail };
  return { name, requirement, status: outcome === "passed" ? "passed" : "skipped", detail };
}
function statusOf(head, hasBase, findings) {
  const errors = findings.filter(({ severity, change }) => severity === "error" && change !== "fixed");
  const blamed = errors.filter(({ change }) => !hasBase || change === "new");
  if (blamed.length > 0) {
    const requirements = [...new Set(blamed.map(({ requirement }) => requirement))].join(", ");
    return {
      status: "failed",
      why: `${count(blamed.length, hasBase ? "new fault" : "fault")}, under ${requirements}. ${head.shortfall ?? ""}`.trim()
    };
  }
  if (head.shortfall) return { status: "error", why: head.shortfall };
  if (errors.length > 0)
    return { status: "passed", why: `Nothing new; the base has ${count(errors.length, "fault")} too.` };
  if (head.probes.length === 0) return { status: "passed", why: "No splat. The log holds no run of the probes." };
  return { status: "passed" };
}
function judgeBoot({ head, base }, setting, facts) {
  const findings = bootFindings(head, base, setting);
  const result = {
    arch: setting.arch,
    ...facts,
    ...statusOf(head, base !== void 0, findings),
    probes: head.probes.map(probeResult),
    latency: latencyFigures(head, base)
  };
  return { smoke: [result], findings };
}

// src/run/commands/smoke-confirm.ts
var SIGHTINGS = 5;
var MAX_ROUNDS = 12;
async function confirmFaults(base, head, progress) {
  const old = [...base.faults];
  const sightings = new Map(head.faults.map((fault) => [fault, fault.shownOn?.length ?? SIGHTINGS]));
  const inDoubt = () => {
    const pairs = matchFaults(old, head.faults);
    return head.faults.filter((fault) => !pairs.has(fault) && (sightings.get(fault) ?? 0) < SIGHTINGS);
  };
  for (let round = 1, open = inDoubt(); round <= MAX_ROUNDS && open.length > 0; round++, open = inDoubt()) {
    const steady = open.filter(({ shownOn = [] }) => shownOn.length > 1);
    const fickle = open.filter((fault) => !steady.includes(fault));
    progress(`booting again, to see whether the fault is new (round ${round})`);
    const [before = [], after = []] = await allEnded([
      bootAgain(base.kernel, open, round),
      ...fickle.length > 0 ? [bootAgain(head.kernel, fickle, round)] : []
    ]);
    const known = new Set(old.map(identityOf));
    old.push(...before.filter((fault) => !known.has(identityOf(fault))));
    for (const fault of [...steady, ...matchFaults(after, fickle).keys()])
      sightings.set(fault, (sightings.get(fault) ?? 0) + 1);
  }
  const isRepeatable = ({ shownOn }) => shownOn?.includes(1) === true && head.kernel.board.countInstructions !== false;
  const rare = inDoubt().filter((fault) => !isRepeatable(fault));
  const marked = (fault) => ({
    ...fault,
    isUnconfirmed: true,
    message: `${fault.message} (It showed in ${sightings.get(fault)} of ${MAX_ROUNDS + 1} runs: too few to tell whether the base has it too.)`
  });
  return { base: old, head: head.faults.map((fault) => rare.includes(fault) ? marked(fault) : fault) };
}

// src/run/commands/smoke-board.ts
var NOTHING = { probes: [], faults: [], sections: [] };
async function buildAndBoot(name, tree, extra, job) {
  const { board, workspace, initramfs } = job;
  const progress = (line) => job.progress(`${name}: ${line}`);
  const kept = keptFolder(workspace, name);
  const forced = !mentionsSelect(tree, board.arch);
  const { kernel, faults } = await buildKernel({ tree, forced, extra, kept }, { ...job, progress });
  if (!kernel)
    return { ...NOTHING, faults, shortfall: `No probe ran. Fix this first: ${faults.at(-1)?.message}`, forced, kept };
  const parameters = kernel.options.has("PREEMPT_LAZY=y") ? ["rt_ready_lazy=1"] : [];
  const built = { image: kernel.image, parameters };
  const { seen, reproduce } = await bootKernel({ ...built, board, initramfs, kept }, progress);
  const placed = await resolvePlaces(
    seen,
    readSystemMap(path15.join(kept, "System.map")),
    workspace,
    toolchainOf(board).addr2line
  );
  return { ...placed, faults: [...faults, ...placed.faults], built, forced, kept, reproduce };
}
async function baseSide(tree, extra, job) {
  const results = path15.join(job.workspace.root, "base", "result");
  const cache = openCache(job.useCache ? results : void 0);
  const key = await bootIdentity(tree, job.board, [job.workspace.root, ...extra, job.initramfs]);
  const known = cache.get(key);
  if (known?.built && fs14.existsSync(known.built.image)) {
    job.progress("base: booted before");
    return known;
  }
  fs14.rmSync(results, { recursive: true, force: true });
  const side = await buildAndBoot("base", tree, extra, job);
  if (side.probes.length > 0) cache.set(key, side);
  return side;
}
async function bothSides({ base, head }, wanted, job) {
  if (!base || !listArchitectures(base).includes(job.board.arch)) {
    return { head: await buildAndBoot("head", head, wanted, job) };
  }
  const before = await baseSide(base, wanted, job);
  if (before.probes.length === 0 && wanted.length > 0) return bothSides({ base, head }, [], job);
  const after = await buildAndBoot("head", head, wanted, job);
  if (!before.built || !after.built) return { base: before, head: after };
  const { board, initramfs, progress } = job;
  const faults = await confirmFaults(
    { faults: before.faults, kernel: { ...before.built, kept: before.kept, board, initramfs } },
    { faults: after.faults, kernel: { ...after.built, kept: after.kept, board, initramfs } },
    progress
  );
  return { base: { ...before, faults: faults.base }, head: { ...after, faults: faults.head } };
}
async function compareBoots(trees, job, settings) {
  const { board, workspace } = job;
  if (!job.useCache) fs14.rmSync(workspace.build, { recursive: true, force: true });
  const files = changedCode(trees.changes ?? []);
  const { base, head } = await bothSides(
    trees,
    board.ownConfig ? [] : optionsToBuild(files, trees.head, board, settings),
    job
  );
  const own = settings.kernelConfigs?.[board.arch];
  const diff = trees.base && createDiff(trees.base, trees.head, trees.changes ?? []);
  const boots = judgeBoot(
    { head, base: trees.base && (base ?? NOTHING) },
    { arch: board.arch, severities: settings.severities, diff },
    {
      board: board.name,
      forced: head.forced,
      changedOptions: own && head.built ? changedOptions(board, own, head.kept) : void 0,
      notCompiled: trees.changes && head.built ? notCompiled(files, workspace) : void 0,
      artifacts: head.kept,
      reproduce: head.reproduce
    }
  );
  if (head.built || base?.built) return boots;
  const why = `${head.faults.at(-1)?.message.replace(/\.$/, "")}. See ${head.kept}.`;
  return { ...boots, smoke: boots.smoke.map((boot) => ({ ...boot, status: "error", why })) };
}
var notBooted = (result) => ({ smoke: [result], findings: [] });
async function orError({ arch, name }, boot) {
  try {
    return await boot();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return notBooted({ arch, board: name, status: "error", why: error.message });
  }
}
async function bootBoard(trees, name, options) {
  const board = findBoard(name, options.settings);
  if (!board) {
    const why = `There is no board for ${name}. Add one under "boards" in .rt-ready.yml.`;
    return notBooted({ arch: name, board: "", status: "skipped", why });
  }
  return orError(board, async () => {
    if (!listArchitectures(trees.head).includes(board.arch)) {
      throw new UserError(`The tree has no arch/${board.arch}. Correct the board's "arch".`);
    }
    const lacks = await findLacks(board);
    if (lacks.length > 0) {
      const isExcused = isBeyondDistribution(lacks) && !options.named?.includes(name);
      return notBooted({
        arch: board.arch,
        board: name,
        status: isExcused ? "skipped" : "error",
        why: describeLacks(lacks)
      });
    }
    const workspace = openWorkspace(workDirOf(options), name);
    const progress = (line) => options.progress?.(`${name}: ${line}`);
    const job = {
      board,
      workspace,
      progress,
      useCache: options.cache !== false,
      initramfs: await buildInitramfs(board)
    };
    return exclusively(workspace, progress, () => compareBoots(trees, job, options.settings));
  });
}
async function bootChange(trees, boards, options) {
  const all = [];
  for (const name of boards) all.push(await bootBoard(trees, name, options));
  return { smoke: all.flatMap(({ smoke }) => smoke), findings: all.flatMap(({ findings }) => findings) };
}

export {
  listBoards,
  boardsOf,
  findBoard,
  PROBES,
  lostLatencyFaults,
  readConsole,
  unfinished,
  observe,
  findLacks,
  describeLacks,
  requireTools,
  installLacks,
  bootKernel,
  syncSnapshot,
  forceRt,
  make,
  buildInitramfs,
  openWorkspace,
  keptFolder,
  exclusively,
  judgeBoot,
  orError,
  bootChange
};
