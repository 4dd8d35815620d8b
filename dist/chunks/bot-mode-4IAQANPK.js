import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  sweepOnce
} from "./chunk-44OXJE7E.js";
import "./chunk-M2WFRJ6W.js";
import "./chunk-7TTBV545.js";
import "./chunk-OJJC6QHB.js";
import "./chunk-2MX5BXOX.js";
import "./chunk-QWU2WHOU.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import {
  log
} from "./chunk-2MQPGJPN.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-LX35RSUH.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-3K5RZ5YT.js";
import "./chunk-HAOX6O5Z.js";
import "./chunk-7K57GM4F.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-5X54TGAW.js";
import "./chunk-IUSY7XOX.js";
import "./chunk-YYK2TDDF.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-OBTWXAG6.js";
import "./chunk-NXU7FTUC.js";
import "./chunk-JBNVA47H.js";
import "./chunk-WSMPBKCT.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";

// src/action/bot-mode.ts
function run({ inputs: { options, path }, repository }) {
  return sweepOnce([{ repository, options, path, log }]);
}
export {
  run
};
