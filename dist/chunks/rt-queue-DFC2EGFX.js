import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changeWithQueue,
  treeWithQueue
} from "./chunk-U3QLK2LI.js";
import "./chunk-R2V6KQV3.js";
import "./chunk-6F44LRNS.js";
import "./chunk-ZCJCEEWE.js";
import "./chunk-JGR3NO6O.js";
import "./chunk-I3DFQILB.js";
import "./chunk-O7MFEZAL.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-VYZD55WV.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  changeWithQueue,
  treeWithQueue
};
