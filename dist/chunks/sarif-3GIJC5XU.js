import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-PI666B3I.js";
import "./chunk-Q5BKGMJT.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-OKPTORO6.js";
import "./chunk-4XYMN3DJ.js";
import "./chunk-T4MVLCVR.js";
import "./chunk-AE4SI4XG.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-UO62J7PV.js";
import "./chunk-BON2JTQG.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-KQFVEQ4P.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderSarif
};
