import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  absorbedNotes,
  changeWithQueue,
  layQueue,
  treeWithQueue
} from "./chunk-ARXIEOBH.js";
import "./chunk-5WOAX6UA.js";
import "./chunk-G5PVTK47.js";
import "./chunk-KGLPVKXN.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-FDKYW6KS.js";
import "./chunk-RTHRYF3X.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-GLONROB5.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  absorbedNotes,
  changeWithQueue,
  layQueue,
  treeWithQueue
};
