import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CATALOGUE,
  explain
} from "./chunk-V2BOODCS.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-KECXS4HX.js";
import "./chunk-XFN6D4FF.js";
import "./chunk-GH7QX54H.js";
import "./chunk-4H3SDW2X.js";
import "./chunk-RAFFZNSH.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-OPSUKFGR.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-Q55GLO6Z.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-ENATCRDI.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  CATALOGUE,
  explain
};
