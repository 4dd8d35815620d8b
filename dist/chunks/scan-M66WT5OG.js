import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunk-ZR3KKGFI.js";
import "./chunk-REHHFAMO.js";
import "./chunk-B7MEWC62.js";
import "./chunk-ICKH52TE.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-6OQTZN5E.js";
import "./chunk-C6VVF2FN.js";
import "./chunk-2WYKSHZ2.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-LX35RSUH.js";
import "./chunk-ACLFPCLA.js";
import "./chunk-O6NCIJW2.js";
import "./chunk-BTWQLHZZ.js";
import "./chunk-354NXMVQ.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-KAXWJNXV.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-XH3REYXM.js";
import "./chunk-GFBKCQCB.js";
import "./chunk-73COBJNM.js";
import "./chunk-B62OLRA2.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-K72MYA7M.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-U2EVWPNJ.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-2ICWCYFU.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  scan
};
