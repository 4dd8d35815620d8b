import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  check
} from "./chunk-FEUW5UJ7.js";
import "./chunk-EQFFYI5M.js";
import "./chunk-QZ626CCP.js";
import "./chunk-ADXL7D3W.js";
import "./chunk-E3HUMWBY.js";
import "./chunk-W45EQVOT.js";
import "./chunk-ZC4JYNNV.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-N54HJWDB.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-4XYMN3DJ.js";
import "./chunk-T4MVLCVR.js";
import "./chunk-AE4SI4XG.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-FDKYW6KS.js";
import "./chunk-RTHRYF3X.js";
import "./chunk-V2NBI3QE.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  check
};
