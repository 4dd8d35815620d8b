import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readInputs,
  startJob
} from "./chunks/chunk-J7DFWYQK.js";
import {
  logError,
  setOutput
} from "./chunks/chunk-2MQPGJPN.js";
import "./chunks/chunk-KMZ2FRPA.js";
import "./chunks/chunk-EJ7QJFAK.js";
import {
  EXIT_STATUS
} from "./chunks/chunk-NMWYUPDK.js";
import "./chunks/chunk-LTOYJJJG.js";
import {
  describeFailure
} from "./chunks/chunk-O3KXIASI.js";
import "./chunks/chunk-SBIXNYIX.js";
import "./chunks/chunk-V3CIDLHI.js";
import {
  tuneEngine
} from "./chunks/chunk-MQIUTVHI.js";
import "./chunks/chunk-YKCTZYDE.js";
import "./chunks/chunk-SCBD4K46.js";
import "./chunks/chunk-Z2ISVSHO.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/action/main.ts
tuneEngine();
var MODES = {
  check: () => import("./chunks/check-mode-CPEWL5NT.js"),
  publish: () => import("./chunks/publish-mode-JDE4CBS7.js"),
  plan: () => import("./chunks/plan-mode-GQENYZF5.js"),
  boot: () => import("./chunks/boot-mode-YDNZU6AF.js"),
  scan: () => import("./chunks/scan-mode-4FSRG4KA.js"),
  bot: () => import("./chunks/bot-mode-ROTPRQVE.js")
};
try {
  const inputs = readInputs();
  await (await MODES[inputs.mode]()).run(startJob(inputs));
} catch (error) {
  logError(describeFailure(error));
  setOutput("verdict", "error");
  process.exitCode = EXIT_STATUS.error;
}
