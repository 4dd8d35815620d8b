import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  analyseInPool,
  takeShare
} from "./chunk-6543SKCN.js";
import "./chunk-CF42W4SH.js";
import "./chunk-DIZGEA4E.js";
import "./chunk-BQSVS35Q.js";
import "./chunk-LX35RSUH.js";
import "./chunk-5KV6RHXW.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-KVVIUIZE.js";
import "./chunk-TZLOSTKN.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-M6ZO5O6L.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  analyseInPool,
  takeShare
};
