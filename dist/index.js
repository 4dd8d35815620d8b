import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-SAUHSBVC.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-EUUDOLNR.js";
import "./chunks/chunk-YVHX7UYN.js";
import "./chunks/chunk-RP6Q5T6O.js";
import "./chunks/chunk-XCQVRAUW.js";
import {
  parseReport
} from "./chunks/chunk-VIRR6NC7.js";
import "./chunks/chunk-7T4KU5EX.js";
import "./chunks/chunk-LKX6CJB6.js";
import "./chunks/chunk-JVUQTM5H.js";
import "./chunks/chunk-34UZS3NO.js";
import "./chunks/chunk-G3GZ7ZSS.js";
import "./chunks/chunk-MJ6GV6YI.js";
import "./chunks/chunk-S67PDIRJ.js";
import "./chunks/chunk-X3AJLTSP.js";
import "./chunks/chunk-6UFYNL2V.js";
import "./chunks/chunk-D3M3EJG2.js";
import "./chunks/chunk-NHWILFG6.js";
import "./chunks/chunk-GIDGS5ES.js";
import "./chunks/chunk-DCYXTQLR.js";
import "./chunks/chunk-SBIXNYIX.js";
import "./chunks/chunk-24AUTYMX.js";
import "./chunks/chunk-VY3Z5LBM.js";
import "./chunks/chunk-6GE7R2FB.js";
import "./chunks/chunk-IUOYQWMM.js";
import "./chunks/chunk-OUBYRZ3H.js";
import "./chunks/chunk-6LQRH6R6.js";
import "./chunks/chunk-ZOAHFEHX.js";
import {
  check
} from "./chunks/chunk-6ER5IG33.js";
import "./chunks/chunk-L7YK6Q6N.js";
import "./chunks/chunk-WXAUKDES.js";
import "./chunks/chunk-QG4AL4GU.js";
import "./chunks/chunk-RWEWFVXO.js";
import "./chunks/chunk-JC6C5WZJ.js";
import {
  loadConfig
} from "./chunks/chunk-G5HET4CD.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-IR6CB3WG.js";
import "./chunks/chunk-XAWPWF3G.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-SMYUP54D.js";
import "./chunks/chunk-N5QDF657.js";
import "./chunks/chunk-NHKTE56O.js";
import "./chunks/chunk-ZIULOP4P.js";
import "./chunks/chunk-MPGMTOOQ.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-V3CIDLHI.js";
import "./chunks/chunk-6FM7ISAR.js";
import "./chunks/chunk-TDLB6ZZ6.js";
import "./chunks/chunk-A3PM53MF.js";
import "./chunks/chunk-Y5ZUS2EX.js";
import "./chunks/chunk-MQIUTVHI.js";
import "./chunks/chunk-2E7YIGHQ.js";
import "./chunks/chunk-SHAUADE6.js";
import "./chunks/chunk-3IUI333M.js";
import "./chunks/chunk-F6GWKUFA.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-22PJT3XH.js";
import "./chunks/chunk-C2K2EEF6.js";
import "./chunks/chunk-DS6CIZL3.js";
import "./chunks/chunk-IN6LDDCL.js";
import "./chunks/chunk-NTCFPUPB.js";
import "./chunks/chunk-MGLWJNJ6.js";
import "./chunks/chunk-NKKRDM6N.js";
import "./chunks/chunk-UFQ3V7ZX.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-DJQIQ7D3.js";
import "./chunks/chunk-SCBD4K46.js";
import {
  UserError
} from "./chunks/chunk-Z2ISVSHO.js";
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
