import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  sweepOnce
} from "./chunk-6KNJQXQY.js";
import "./chunk-M2WFRJ6W.js";
import "./chunk-7TTBV545.js";
import "./chunk-OJJC6QHB.js";
import "./chunk-2MX5BXOX.js";
import "./chunk-QWU2WHOU.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import {
  log
} from "./chunk-MEGNA75U.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-3JICVDJE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-LX35RSUH.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-4HGDNPX7.js";
import "./chunk-MMO6CTFR.js";
import "./chunk-5KV6RHXW.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-2T5NTIMA.js";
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

// src/action/bot-mode.ts
function run({ inputs: { options, path }, repository }) {
  return sweepOnce([{ repository, options, path, log }]);
}
export {
  run
};
