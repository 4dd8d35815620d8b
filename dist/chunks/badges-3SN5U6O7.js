import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderBadges
} from "./chunk-KV5KK5W3.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-R3R23KJM.js";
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
  renderBadges
};
