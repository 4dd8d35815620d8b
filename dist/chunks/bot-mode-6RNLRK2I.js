import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkInProcess,
  sweepOnce
} from "./chunk-PQ53COGD.js";
import "./chunk-KZQ24QMA.js";
import "./chunk-B2FZFEUJ.js";
import "./chunk-VO77LSME.js";
import "./chunk-WOEFX24W.js";
import "./chunk-5J4V4TW5.js";
import "./chunk-JFSKM4IP.js";
import "./chunk-W5Z3CMIL.js";
import "./chunk-Q5BKGMJT.js";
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
import "./chunk-OKPTORO6.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-N54HJWDB.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-4XYMN3DJ.js";
import "./chunk-T4MVLCVR.js";
import "./chunk-AE4SI4XG.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-UHBNWEIY.js";
import "./chunk-UO62J7PV.js";
import "./chunk-H5GGHCKW.js";
import "./chunk-R3R23KJM.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-BON2JTQG.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-KQFVEQ4P.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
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
