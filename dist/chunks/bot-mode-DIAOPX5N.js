import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  sweepOnce
} from "./chunk-W7ZQLTGZ.js";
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
import "./chunk-2OMRCLTU.js";
import "./chunk-ST76AMPC.js";
import "./chunk-I3DFQILB.js";
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-YQ3QPKTO.js";
import "./chunk-ONLC6RZ3.js";
import "./chunk-K7ZG7SIW.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-S33M67ZI.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-L5ZK6A3Y.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-O7MFEZAL.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-VYZD55WV.js";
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
