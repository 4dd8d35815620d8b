import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkInProcess,
  sweepOnce
} from "./chunk-2HL2R63K.js";
import "./chunk-XDHSWMXL.js";
import "./chunk-B2FZFEUJ.js";
import "./chunk-VO77LSME.js";
import "./chunk-WOEFX24W.js";
import "./chunk-5J4V4TW5.js";
import "./chunk-36QN63NF.js";
import "./chunk-W5Z3CMIL.js";
import "./chunk-V2BOODCS.js";
import {
  log
} from "./chunk-2MQPGJPN.js";
import "./chunk-KMZ2FRPA.js";
import "./chunk-EJ7QJFAK.js";
import "./chunk-LTOYJJJG.js";
import "./chunk-O3KXIASI.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-6LQRH6R6.js";
import "./chunk-KECXS4HX.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-N54HJWDB.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-XFN6D4FF.js";
import "./chunk-GH7QX54H.js";
import "./chunk-4H3SDW2X.js";
import "./chunk-RAFFZNSH.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-BIYJAJZG.js";
import "./chunk-UO62J7PV.js";
import "./chunk-BBB3J5VP.js";
import "./chunk-3ZUTW56S.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-QSC23X2R.js";
import "./chunk-SHAUADE6.js";
import "./chunk-HCVYYINY.js";
import "./chunk-OPSUKFGR.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-Q55GLO6Z.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-ENATCRDI.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/action/bot-mode.ts
function run({ inputs: { options, path, upstream }, repository }) {
  return sweepOnce([{ repository, options, path, upstream, log, analyse: checkInProcess }]);
}
export {
  run
};
