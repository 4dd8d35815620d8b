import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderText
} from "./chunk-QYDEHROB.js";
import "./chunk-FQ4S2WSI.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-H5GGHCKW.js";
import "./chunk-R3R23KJM.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-BON2JTQG.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderText
};
