import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  LOSS_RULE,
  configLosses,
  withoutRt
} from "./chunk-22PJT3XH.js";
import "./chunk-C2K2EEF6.js";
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
  LOSS_RULE,
  configLosses,
  withoutRt
};
