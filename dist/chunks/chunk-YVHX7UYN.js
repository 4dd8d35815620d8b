import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  boardsOf,
  bootKernel,
  buildInitramfs,
  exclusively,
  findBoard,
  installLacks,
  judgeBoot,
  keptFolder,
  listBoards,
  lostLatencyFaults,
  observe,
  openWorkspace,
  orError,
  readConsole,
  requireTools,
  unfinished
} from "./chunk-XCQVRAUW.js";
import {
  parseConfig
} from "./chunk-6UFYNL2V.js";
import {
  memoryTree
} from "./chunk-24AUTYMX.js";
import {
  CONFIG_FILES
} from "./chunk-G5HET4CD.js";
import {
  workDirOf
} from "./chunk-IR6CB3WG.js";
import {
  likelyDeclared
} from "./chunk-XAWPWF3G.js";
import {
  DEFAULT_CONFIG
} from "./chunk-HVCNYHJD.js";
import {
  fileError,
  readUserFile
} from "./chunk-V3CIDLHI.js";
import {
  listArchitectures,
  resolveArchitecture
} from "./chunk-MGLWJNJ6.js";
import {
  archOf,
  classify
} from "./chunk-UFQ3V7ZX.js";
import {
  decodeBytes
} from "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/commands/smoke-own.ts
import fs from "node:fs";
import path from "node:path";
var MAX_LOG_MIB = 64;
function loadBoardConfig(dir, file) {
  const name = file ?? CONFIG_FILES.map((entry) => path.join(dir, entry)).find((entry) => fs.existsSync(entry));
  return name === void 0 ? DEFAULT_CONFIG : parseConfig(readUserFile(name, "config file"), name).config;
}
async function readLog(file) {
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : fs.createReadStream(file)) {
      size += chunk.length;
      if (size > MAX_LOG_MIB << 20) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError("read the console log", file, error);
  }
  if (size > MAX_LOG_MIB << 20) throw new UserError(`${file} is over ${MAX_LOG_MIB} MiB. Cut it down to one boot.`);
  return decodeBytes(Buffer.concat(chunks));
}
function shortfallOf({ banner = "", started, done, isCut, probes }) {
  if (/#\d/.test(banner) && !/PREEMPT[_ ]RT/i.test(banner)) {
    return "The log is not that of a PREEMPT_RT kernel, so it shows nothing about RT. Boot one with CONFIG_PREEMPT_RT=y.";
  }
  if (isCut) return "The log ends before the probes do. Join the logs of the boots that followed to it.";
  const lacksStart = !started && (done || probes.length > 0);
  return lacksStart ? "The log begins in the middle of the probes. Capture the console from the start of the boot." : void 0;
}
async function judgeLog(file, named, { severities }, trace) {
  const reading = readConsole(await readLog(file));
  if (!reading.looksLikeKernel) {
    throw new UserError(
      `${file} holds no kernel messages. Give a serial console's capture, or the output of dmesg, in UTF-8, or in UTF-16 with a byte order mark.`
    );
  }
  const stopped = reading.started ? unfinished(reading) : [];
  const seen = observe([{ ...reading, faults: [...reading.faults, ...stopped, ...lostLatencyFaults(reading.signs)] }]);
  const { faults, arch = named } = trace(seen.faults);
  const head = { ...seen, faults, shortfall: seen.shortfall ?? shortfallOf(reading) };
  return judgeBoot({ head }, { arch, severities }, { board: "console log" });
}
function bootImage(file, board, options, trace) {
  const image = path.resolve(file);
  if (!fs.statSync(image, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`There is no kernel image at ${file}. Name the ${path.basename(board.image)} of your build.`);
  }
  return orError(board, async () => {
    await requireTools(board, ["probe", "boot"]);
    const workspace = openWorkspace(workDirOf(options), board.name);
    const progress = (line) => options.progress?.(`${board.name}: ${line}`);
    const initramfs = await buildInitramfs(board);
    return exclusively(workspace, progress, async () => {
      const artifacts = keptFolder(workspace, "image");
      const { seen, reproduce } = await bootKernel(
        { board, image, initramfs, parameters: [], kept: artifacts },
        progress
      );
      const setting = { arch: board.arch, severities: options.settings.severities };
      const head = { ...seen, faults: trace(seen.faults).faults };
      return judgeBoot({ head }, setting, { board: board.name, artifacts, reproduce });
    });
  });
}

// src/run/commands/smoke-plan.ts
function affectedArches({ base, head, changes }, settings) {
  const shipped = Object.keys(settings.kernelConfigs ?? settings.ships);
  const declared = shipped.length > 0 ? shipped : likelyDeclared(base ? [base, head] : [head], settings);
  const present = declared.filter((arch) => listArchitectures(head).includes(arch));
  if (!changes) return present;
  const code = changes.filter((change) => "kind" in classify(change)).flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  if (declared.length === 0)
    return listArchitectures(head).filter((arch) => code.some((file) => archOf(file) === arch));
  return present.filter((arch) => code.some((file) => (archOf(file) ?? arch) === arch));
}
function planBoards(trees, { arch, settings }) {
  const arches = arch?.length ? arch.map((name) => resolveArchitecture(trees.head, name)) : affectedArches(trees, settings);
  return [...new Set(arches)].flatMap((name) => {
    const boards = boardsOf(name, settings);
    return boards.length > 0 ? boards.map((board) => board.name) : [name];
  });
}
function boardCalled(name, settings) {
  const boards = listBoards(settings);
  const arches = memoryTree(Object.fromEntries(boards.map(({ arch }) => [`arch/${arch}/Kconfig`, ""])));
  try {
    const board = findBoard(name, settings) ?? boardsOf(resolveArchitecture(arches, name), settings)[0];
    if (board) return board;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  const known = boards.map((board) => board.name).join(", ");
  throw new UserError(
    `There is no board for "${name}". Choose one of ${known}, or add one under "boards" in .rt-ready.yml.`
  );
}
async function installTools(names, { settings, progress }) {
  await installLacks(
    names.flatMap((name) => findBoard(name, settings) ?? []),
    progress
  );
}

export {
  loadBoardConfig,
  judgeLog,
  bootImage,
  planBoards,
  boardCalled,
  installTools
};
