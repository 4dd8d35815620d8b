import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-LCATO2GY.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-R4BIEPNL.js";
import "./chunks/chunk-X7RGSURW.js";
import "./chunks/chunk-RQO5TRHO.js";
import "./chunks/chunk-6CNABLVB.js";
import {
  parseReport
} from "./chunks/chunk-VIRR6NC7.js";
import "./chunks/chunk-ARXIEOBH.js";
import "./chunks/chunk-5WOAX6UA.js";
import "./chunks/chunk-G5PVTK47.js";
import "./chunks/chunk-WJR7O3DC.js";
import "./chunks/chunk-G3GZ7ZSS.js";
import "./chunks/chunk-RD5NN3EQ.js";
import "./chunks/chunk-S67PDIRJ.js";
import "./chunks/chunk-ADHBGZ7B.js";
import "./chunks/chunk-6UFYNL2V.js";
import "./chunks/chunk-D3M3EJG2.js";
import "./chunks/chunk-NHWILFG6.js";
import "./chunks/chunk-GIDGS5ES.js";
import "./chunks/chunk-DCYXTQLR.js";
import "./chunks/chunk-SBIXNYIX.js";
import "./chunks/chunk-EOBPJUK6.js";
import "./chunks/chunk-KGLPVKXN.js";
import "./chunks/chunk-6GE7R2FB.js";
import "./chunks/chunk-WPNMOJI6.js";
import "./chunks/chunk-R77V2MGF.js";
import "./chunks/chunk-6LQRH6R6.js";
import "./chunks/chunk-OKPTORO6.js";
import {
  check
} from "./chunks/chunk-FEUW5UJ7.js";
import "./chunks/chunk-EQFFYI5M.js";
import "./chunks/chunk-QZ626CCP.js";
import "./chunks/chunk-ADXL7D3W.js";
import "./chunks/chunk-E3HUMWBY.js";
import "./chunks/chunk-W45EQVOT.js";
import {
  loadConfig
} from "./chunks/chunk-ZC4JYNNV.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-N54HJWDB.js";
import "./chunks/chunk-HW2MO4NP.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-4XYMN3DJ.js";
import "./chunks/chunk-T4MVLCVR.js";
import "./chunks/chunk-AE4SI4XG.js";
import "./chunks/chunk-ZIULOP4P.js";
import "./chunks/chunk-Q2UTUA6Z.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-V3CIDLHI.js";
import "./chunks/chunk-FDKYW6KS.js";
import "./chunks/chunk-RTHRYF3X.js";
import "./chunks/chunk-V2NBI3QE.js";
import "./chunks/chunk-4JZO2CHE.js";
import "./chunks/chunk-PUDAO44U.js";
import "./chunks/chunk-2E7YIGHQ.js";
import "./chunks/chunk-SHAUADE6.js";
import "./chunks/chunk-NB23JNHR.js";
import "./chunks/chunk-IPWOSNHE.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-KQFVEQ4P.js";
import "./chunks/chunk-C2K2EEF6.js";
import "./chunks/chunk-RSHQGBHI.js";
import "./chunks/chunk-B565C7Y4.js";
import "./chunks/chunk-PTNSWKG4.js";
import "./chunks/chunk-GLONROB5.js";
import "./chunks/chunk-NKKRDM6N.js";
import "./chunks/chunk-UFQ3V7ZX.js";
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
