import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderText
} from "./chunk-NAUXPVYP.js";
import "./chunk-2AR4QEKT.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-N5F7ZHP4.js";
import "./chunk-VNU2UC4P.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-LJGOZUCV.js";
import "./chunk-SHAUADE6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderText
};
