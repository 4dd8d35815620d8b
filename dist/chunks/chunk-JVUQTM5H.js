import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  orExplain
} from "./chunk-6FM7ISAR.js";
import {
  MAX_PATCH_BYTES,
  checkSize,
  resolvePath
} from "./chunk-DJQIQ7D3.js";
import {
  withoutByteOrderMark
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/tree/patch/sources.ts
import { spawnSync } from "node:child_process";
import fs from "node:fs";
async function readStream(stream, name) {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize(name, size += chunk.length, MAX_PATCH_BYTES);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function statOf(path) {
  return orExplain(path, () => fs.statSync(path, { throwIfNoEntry: false }));
}
var FILE_SYSTEM = {
  list: (path) => path !== "-" && statOf(path)?.isDirectory() ? orExplain(path, () => fs.readdirSync(path)) : void 0,
  async read(path) {
    if (path === "-" || path === "/dev/stdin") return readStream(process.stdin, "The patch");
    const stats = statOf(path);
    if (!stats || stats.isDirectory()) return void 0;
    if (!stats.isFile())
      return readStream(fs.createReadStream("", { fd: orExplain(path, () => fs.openSync(path, "r")) }), path);
    checkSize(path, stats.size, MAX_PATCH_BYTES);
    return orExplain(path, () => fs.readFileSync(path));
  }
};
function treeSource(tree) {
  return {
    list: (path) => resolvePath(tree.root, path)?.kind === "folder" ? tree.list(path).map(({ name }) => name) : void 0,
    async read(path) {
      const node = resolvePath(tree.root, path);
      return node?.kind === "file" ? node.bytes() : void 0;
    }
  };
}
var PACKERS = [
  { magic: "1f8b", program: "gzip", debianPackage: "gzip" },
  { magic: "fd377a585a00", program: "xz", debianPackage: "xz-utils" },
  { magic: "425a68", program: "bzip2", debianPackage: "bzip2" },
  { magic: "28b52ffd", program: "zstd", debianPackage: "zstd" }
];
function unpack(stored, name, limit = MAX_PATCH_BYTES) {
  const packer = PACKERS.find(({ magic }) => stored.toString("hex", 0, 6).startsWith(magic));
  if (!packer) return stored;
  const { program, debianPackage } = packer;
  const { status, stdout, error } = spawnSync(program, ["-dc"], { input: stored, maxBuffer: limit });
  if (error?.code === "ENOENT") {
    throw new UserError(`${name} is packed with ${program}. Run \`apt-get install ${debianPackage}\`.`);
  }
  checkSize(name, stdout.length, limit);
  if (status !== 0) throw new UserError(`${name} is a damaged ${program} file. Fetch it again.`);
  return stdout;
}
var ESCAPE = "\x1B";
var COLOURED_DIFF = new RegExp(`^${ESCAPE}\\[[\\d;]*m(?:diff |--- |@@ )`, "m");
var COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*m`, "g");
function unwrap(stored, name) {
  const bytes = unpack(stored, name);
  const isTar = bytes.toString("latin1", 257, 262) === "ustar" && bytes[99] === 0;
  if (isTar || bytes.toString("hex", 0, 4) === "504b0304") {
    throw new UserError(`${name} is an archive. Unpack it, and name the folder with the patches.`);
  }
  const written = withoutByteOrderMark(bytes).toString("latin1");
  const text = written.includes("\n") ? written : written.replaceAll("\r", "\n");
  return text.includes(ESCAPE) && COLOURED_DIFF.test(text) ? text.replace(COLOUR, "") : text;
}

export {
  FILE_SYSTEM,
  treeSource,
  unpack,
  unwrap
};
