import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  CATALOGUE,
  explain
} from "./chunk-U725QA7P.js";
import "./chunk-KV3VP65A.js";
import "./chunk-AFRIX75O.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-U2EVWPNJ.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-2ICWCYFU.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  CATALOGUE,
  explain
};
