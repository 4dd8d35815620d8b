import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-Y6ODOCJ2.js";
import "./chunk-UO62J7PV.js";
import "./chunk-5X54TGAW.js";
import "./chunk-IUSY7XOX.js";
import "./chunk-YYK2TDDF.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-OBTWXAG6.js";
import "./chunk-NXU7FTUC.js";
import "./chunk-JBNVA47H.js";
import "./chunk-WSMPBKCT.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderSarif
};
