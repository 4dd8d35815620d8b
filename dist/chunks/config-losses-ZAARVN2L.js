import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  LOSS_RULE,
  configLosses,
  withoutRt
} from "./chunk-KQFVEQ4P.js";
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
  LOSS_RULE,
  configLosses,
  withoutRt
};
