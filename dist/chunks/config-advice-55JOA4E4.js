import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  configAdvice
} from "./chunk-MJ6GV6YI.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-C2K2EEF6.js";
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
  configAdvice
};
