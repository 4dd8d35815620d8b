import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkInProcess,
  sweepOnce
} from "./chunk-GFIUW2DA.js";
import "./chunk-YIGCCCBT.js";
import "./chunk-B2FZFEUJ.js";
import "./chunk-VO77LSME.js";
import "./chunk-WOEFX24W.js";
import "./chunk-5J4V4TW5.js";
import "./chunk-A4IJ4WTR.js";
import "./chunk-W5Z3CMIL.js";
import "./chunk-EIGTECM2.js";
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
import "./chunk-ZOAHFEHX.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-IR6CB3WG.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-SMYUP54D.js";
import "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-6AQG23NE.js";
import "./chunk-UO62J7PV.js";
import "./chunk-N5F7ZHP4.js";
import "./chunk-VNU2UC4P.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-LJGOZUCV.js";
import "./chunk-SHAUADE6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-22PJT3XH.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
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
