import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changeWithQueue,
  treeWithQueue
} from "./chunk-Y56IPPGU.js";
import "./chunk-H3ZJJ5US.js";
import "./chunk-IXBXRXQV.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-SXTHOOMW.js";
import "./chunk-7K57GM4F.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  changeWithQueue,
  treeWithQueue
};
