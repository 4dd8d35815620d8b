import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changeWithQueue,
  treeWithQueue
} from "./chunk-6OQTZN5E.js";
import "./chunk-C6VVF2FN.js";
import "./chunk-ACLFPCLA.js";
import "./chunk-GFBKCQCB.js";
import "./chunk-73COBJNM.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  changeWithQueue,
  treeWithQueue
};
