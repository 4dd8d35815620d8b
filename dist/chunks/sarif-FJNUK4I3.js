import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-NKJYO7EE.js";
import "./chunk-UO62J7PV.js";
import "./chunk-T7DQVWS5.js";
import "./chunk-KVVIUIZE.js";
import "./chunk-TZLOSTKN.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-CKN6H3MH.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-4AKHVQZU.js";
import "./chunk-NVVYCJJH.js";
import "./chunk-OKV3443B.js";
import "./chunk-NT7W64IB.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-M6ZO5O6L.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderSarif
};
