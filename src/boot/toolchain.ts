import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Board } from '../schema/board.ts';
import { isInstalled, searchPath } from './process.ts';

export interface Toolchain {
  /** The programs that a build needs, by the Debian package that holds each. */
  programs: { program: string; package: string | undefined }[];
  compiler: string;
  /** What Kbuild picks for its own programs. Under LLVM it tells that to link with LLD, which only Clang is sure to find. */
  hostCompiler: string;
  /** What selects it on make's command line. */
  makeVariables: string[];
  probeCompiler: string[];
  addr2line: string;
}

/** Distributions install LLVM as `clang-19`, and only sometimes as `clang`. */
function llvmSuffix(): string {
  const versions = searchPath()
    .flatMap((folder) => fs.readdirSync(folder))
    .flatMap((name) => /^clang-(\d+)$/.exec(name)?.[1] ?? [])
    .filter((version) => isInstalled(`ld.lld-${version}`))
    .map(Number);
  return versions.length > 0 ? `-${Math.max(...versions)}` : '';
}

function llvm({ crossCompile }: Board): Toolchain {
  const suffix = llvmSuffix();
  const target = crossCompile ? [`--target=${path.basename(crossCompile).replace(/-$/, '')}`] : [];
  return {
    programs: [
      { program: `clang${suffix}`, package: `clang${suffix}` },
      { program: `ld.lld${suffix}`, package: `lld${suffix}` },
      { program: `llvm-objcopy${suffix}`, package: `llvm${suffix}` },
    ],
    compiler: `clang${suffix}`,
    hostCompiler: `clang${suffix}`,
    makeVariables: [`LLVM=${suffix || 1}`],
    // A static glibc that LLD 19 has linked for loongarch crashes at its start.
    probeCompiler: isInstalled(`${crossCompile}gcc`)
      ? [`${crossCompile}gcc`]
      : [`clang${suffix}`, ...target, '-fuse-ld=lld'],
    addr2line: `llvm-addr2line${suffix}`,
  };
}

function gcc(prefix: string, { packages }: Board): Toolchain {
  return {
    programs: [{ program: `${prefix}gcc`, package: packages?.compiler }],
    compiler: `${prefix}gcc`,
    hostCompiler: 'gcc',
    makeVariables: [`CROSS_COMPILE=${prefix}`],
    probeCompiler: [`${prefix}gcc`],
    addr2line: `${prefix}addr2line`,
  };
}

/** The host's own compiler and C library serve a board of the host's architecture. */
export function isNative({ crossCompile }: Board): boolean {
  return crossCompile === '' || crossCompile === `${os.machine()}-linux-gnu-`;
}

function kernelToolchain(board: Board): Toolchain {
  if (board.llvm === 'always') return llvm(board);
  if (isInstalled(`${board.crossCompile}gcc`)) return gcc(board.crossCompile, board);
  if (isNative(board)) return gcc('', { ...board, packages: { compiler: 'gcc' } });
  return board.llvm === 'fallback' ? llvm(board) : gcc(board.crossCompile, board);
}

export function toolchainOf(board: Board): Toolchain {
  const toolchain = kernelToolchain(board);
  return board.probeCompiler ? { ...toolchain, probeCompiler: [board.probeCompiler] } : toolchain;
}
