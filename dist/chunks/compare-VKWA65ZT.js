import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  analyseChanges,
  reanalyse
} from "./chunk-DQRLI2DX.js";
import "./chunk-34UZS3NO.js";
import "./chunk-G3GZ7ZSS.js";
import "./chunk-X3AJLTSP.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-IUOYQWMM.js";
import "./chunk-OUBYRZ3H.js";
import "./chunk-6LQRH6R6.js";
import "./chunk-ZOAHFEHX.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-A3PM53MF.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-MQIUTVHI.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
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
export {
  analyseChanges,
  reanalyse
};
