import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  analyseInPool,
  takeShare
} from "./chunk-XUJ4IX2X.js";
import "./chunk-26PAS5TJ.js";
import "./chunk-Z4RTVWVL.js";
import "./chunk-HXKKAX4X.js";
import "./chunk-LX35RSUH.js";
import "./chunk-QKY2LXK2.js";
import "./chunk-7K57GM4F.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-IUSY7XOX.js";
import "./chunk-YYK2TDDF.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  analyseInPool,
  takeShare
};
