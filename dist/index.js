import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-YIS5OL4C.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  parseReport
} from "./chunks/chunk-VXHLOB4Y.js";
import "./chunks/chunk-NFEO627B.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-REP6H4X5.js";
import "./chunks/chunk-ICKH52TE.js";
import "./chunks/chunk-3HF2XNKU.js";
import "./chunks/chunk-IALAWJ6A.js";
import "./chunks/chunk-U3QLK2LI.js";
import "./chunks/chunk-R2V6KQV3.js";
import "./chunks/chunk-7EY4Y3TJ.js";
import "./chunks/chunk-S3OMPDGD.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-AS2NYJSZ.js";
import "./chunks/chunk-KZ4W2RPN.js";
import "./chunks/chunk-A6JQGQCC.js";
import "./chunks/chunk-LX35RSUH.js";
import "./chunks/chunk-6F44LRNS.js";
import "./chunks/chunk-ZCJCEEWE.js";
import {
  check
} from "./chunks/chunk-3UGVQ3SG.js";
import "./chunks/chunk-2BDLGCWW.js";
import {
  loadConfig
} from "./chunks/chunk-K6KVEGSH.js";
import "./chunks/chunk-327J3UVP.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-2OMRCLTU.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-ST76AMPC.js";
import "./chunks/chunk-HXUGR6JA.js";
import "./chunks/chunk-JGR3NO6O.js";
import "./chunks/chunk-I3DFQILB.js";
import "./chunks/chunk-EVOCB454.js";
import "./chunks/chunk-N4GGBSFD.js";
import "./chunks/chunk-OFTCIXXA.js";
import "./chunks/chunk-K72MYA7M.js";
import "./chunks/chunk-DWPJUUNU.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-S33M67ZI.js";
import "./chunks/chunk-HJM2GKIF.js";
import "./chunks/chunk-L5ZK6A3Y.js";
import "./chunks/chunk-W7VI72M4.js";
import "./chunks/chunk-DHXISRNQ.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-O7MFEZAL.js";
import "./chunks/chunk-FXAX5FC4.js";
import "./chunks/chunk-QOQMKTSK.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-ZOXCOYKR.js";
import "./chunks/chunk-VYZD55WV.js";
import {
  UserError
} from "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-SHAUADE6.js";
import "./chunks/chunk-PY5VAGIZ.js";
export {
  UserError,
  check,
  loadConfig,
  parseReport,
  scan,
  smoke,
  withBoots
};
