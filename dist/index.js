import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-4EU5ZDIK.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-5AULBFBY.js";
import "./chunks/chunk-SPHNYXWG.js";
import "./chunks/chunk-PZPLBINP.js";
import "./chunks/chunk-K4SBOXH5.js";
import {
  parseReport
} from "./chunks/chunk-VIRR6NC7.js";
import "./chunks/chunk-G7ZGHMIS.js";
import "./chunks/chunk-54PABIOW.js";
import "./chunks/chunk-G5PVTK47.js";
import "./chunks/chunk-UHDVY2F5.js";
import "./chunks/chunk-4IHNM73H.js";
import "./chunks/chunk-3VPOGDPY.js";
import "./chunks/chunk-S67PDIRJ.js";
import "./chunks/chunk-YRW5BE7B.js";
import "./chunks/chunk-6UFYNL2V.js";
import "./chunks/chunk-D3M3EJG2.js";
import "./chunks/chunk-NHWILFG6.js";
import "./chunks/chunk-GIDGS5ES.js";
import "./chunks/chunk-DCYXTQLR.js";
import "./chunks/chunk-SBIXNYIX.js";
import "./chunks/chunk-EOBPJUK6.js";
import "./chunks/chunk-KGLPVKXN.js";
import "./chunks/chunk-6GE7R2FB.js";
import "./chunks/chunk-QTW4E2FI.js";
import "./chunks/chunk-R77V2MGF.js";
import "./chunks/chunk-6LQRH6R6.js";
import "./chunks/chunk-KECXS4HX.js";
import {
  check
} from "./chunks/chunk-VKMSVJ4P.js";
import "./chunks/chunk-DWHEKVVE.js";
import "./chunks/chunk-AOCXQHMP.js";
import "./chunks/chunk-HIZ377F6.js";
import "./chunks/chunk-E3HUMWBY.js";
import "./chunks/chunk-YDFHQSHQ.js";
import {
  loadConfig
} from "./chunks/chunk-YSC7ZWQI.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-N54HJWDB.js";
import "./chunks/chunk-HW2MO4NP.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-XFN6D4FF.js";
import "./chunks/chunk-GH7QX54H.js";
import "./chunks/chunk-4H3SDW2X.js";
import "./chunks/chunk-RAFFZNSH.js";
import "./chunks/chunk-Q2UTUA6Z.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-V3CIDLHI.js";
import "./chunks/chunk-FDKYW6KS.js";
import "./chunks/chunk-RTHRYF3X.js";
import "./chunks/chunk-WS4AJEE2.js";
import "./chunks/chunk-4JZO2CHE.js";
import "./chunks/chunk-PUDAO44U.js";
import "./chunks/chunk-2E7YIGHQ.js";
import "./chunks/chunk-SHAUADE6.js";
import "./chunks/chunk-HCVYYINY.js";
import "./chunks/chunk-OPSUKFGR.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-Q55GLO6Z.js";
import "./chunks/chunk-C2K2EEF6.js";
import "./chunks/chunk-RSHQGBHI.js";
import "./chunks/chunk-B565C7Y4.js";
import "./chunks/chunk-PTNSWKG4.js";
import "./chunks/chunk-GLONROB5.js";
import "./chunks/chunk-NKKRDM6N.js";
import "./chunks/chunk-ENATCRDI.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-F4A7FPRI.js";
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
