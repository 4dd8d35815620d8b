import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  check,
  openConfigured
} from "./chunk-3UGVQ3SG.js";
import "./chunk-2BDLGCWW.js";
import "./chunk-K6KVEGSH.js";
import "./chunk-327J3UVP.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-2OMRCLTU.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-ST76AMPC.js";
import "./chunk-HXUGR6JA.js";
import "./chunk-JGR3NO6O.js";
import "./chunk-I3DFQILB.js";
import "./chunk-EVOCB454.js";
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
import "./chunk-PY5VAGIZ.js";
export {
  check,
  openConfigured
};
