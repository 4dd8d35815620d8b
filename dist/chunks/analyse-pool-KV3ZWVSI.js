import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  analyseInPool,
  takeShare
} from "./chunk-AJJN5YOR.js";
import "./chunk-Z4GM73UB.js";
import "./chunk-Z4RTVWVL.js";
import "./chunk-HXKKAX4X.js";
import "./chunk-LX35RSUH.js";
import "./chunk-QKY2LXK2.js";
import "./chunk-7K57GM4F.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-7C6RWAKT.js";
import "./chunk-JXYPRHVV.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  analyseInPool,
  takeShare
};
