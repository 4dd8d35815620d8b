import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readInputs,
  startJob
} from "./chunks/chunk-2KC4XLSS.js";
import {
  logError,
  setOutput
} from "./chunks/chunk-2MQPGJPN.js";
import "./chunks/chunk-E7FEWNKV.js";
import "./chunks/chunk-5LMGOKU5.js";
import {
  EXIT_STATUS
} from "./chunks/chunk-OHGLWTF4.js";
import "./chunks/chunk-YKCTZYDE.js";
import "./chunks/chunk-3KCV55MY.js";
import {
  describeFailure
} from "./chunks/chunk-4BX3ZS4D.js";
import {
  tuneEngine
} from "./chunks/chunk-WKKFTE4K.js";
import "./chunks/chunk-EVOCB454.js";
import "./chunks/chunk-DWPJUUNU.js";
import "./chunks/chunk-VYZD55WV.js";
import "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/action/main.ts
tuneEngine();
var MODES = {
  check: () => import("./chunks/check-mode-4UUGYG37.js"),
  publish: () => import("./chunks/publish-mode-ESA4JMSB.js"),
  plan: () => import("./chunks/plan-mode-LHOTY5NW.js"),
  boot: () => import("./chunks/boot-mode-6ITMU52M.js"),
  scan: () => import("./chunks/scan-mode-V4PJANUS.js"),
  bot: () => import("./chunks/bot-mode-DIAOPX5N.js")
};
try {
  const inputs = readInputs();
  await (await MODES[inputs.mode]()).run(startJob(inputs));
} catch (error) {
  logError(describeFailure(error));
  setOutput("verdict", "error");
  process.exitCode = EXIT_STATUS.error;
}
