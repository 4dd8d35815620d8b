import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-ZR3KKGFI.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  parseReport
} from "./chunks/chunk-VXHLOB4Y.js";
import "./chunks/chunk-B7MEWC62.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-ZUYOVZCZ.js";
import "./chunks/chunk-ICKH52TE.js";
import "./chunks/chunk-GW4U2YD3.js";
import "./chunks/chunk-IALAWJ6A.js";
import "./chunks/chunk-6OQTZN5E.js";
import "./chunks/chunk-C6VVF2FN.js";
import "./chunks/chunk-7EY4Y3TJ.js";
import "./chunks/chunk-S3OMPDGD.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-2WYKSHZ2.js";
import "./chunks/chunk-WY2QHRGD.js";
import "./chunks/chunk-A6JQGQCC.js";
import "./chunks/chunk-LX35RSUH.js";
import "./chunks/chunk-ACLFPCLA.js";
import {
  check
} from "./chunks/chunk-6KHE6KEB.js";
import "./chunks/chunk-O6NCIJW2.js";
import {
  loadConfig
} from "./chunks/chunk-BTWQLHZZ.js";
import "./chunks/chunk-354NXMVQ.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-KAXWJNXV.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-XH3REYXM.js";
import "./chunks/chunk-HXUGR6JA.js";
import "./chunks/chunk-GFBKCQCB.js";
import "./chunks/chunk-73COBJNM.js";
import "./chunks/chunk-B62OLRA2.js";
import "./chunks/chunk-N4GGBSFD.js";
import "./chunks/chunk-OFTCIXXA.js";
import "./chunks/chunk-K72MYA7M.js";
import "./chunks/chunk-DWPJUUNU.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-U2EVWPNJ.js";
import "./chunks/chunk-HJM2GKIF.js";
import "./chunks/chunk-2ICWCYFU.js";
import "./chunks/chunk-W7VI72M4.js";
import "./chunks/chunk-DHXISRNQ.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-HIZ4EASB.js";
import "./chunks/chunk-FXAX5FC4.js";
import "./chunks/chunk-QOQMKTSK.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-ZOXCOYKR.js";
import "./chunks/chunk-PHZRSB3K.js";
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
