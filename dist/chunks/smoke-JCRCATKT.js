import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  addBoots,
  openForBoots,
  smoke,
  withBoots
} from "./chunk-REP6H4X5.js";
import "./chunk-ICKH52TE.js";
import {
  bootChange,
  installTools,
  planBoards
} from "./chunk-3HF2XNKU.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-U3QLK2LI.js";
import "./chunk-R2V6KQV3.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-KZ4W2RPN.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-6F44LRNS.js";
import "./chunk-ZCJCEEWE.js";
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
import "./chunk-OFTCIXXA.js";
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
import "./chunk-PY5VAGIZ.js";
export {
  addBoots,
  bootChange,
  installTools,
  openForBoots,
  planBoards,
  smoke,
  withBoots
};
