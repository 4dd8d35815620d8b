import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  sweepOnce
} from "./chunk-VAWXYEYO.js";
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
import "./chunk-KAXWJNXV.js";
import "./chunk-XH3REYXM.js";
import "./chunk-73COBJNM.js";
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-U725QA7P.js";
import "./chunk-KV3VP65A.js";
import "./chunk-AFRIX75O.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-U2EVWPNJ.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-2ICWCYFU.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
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
