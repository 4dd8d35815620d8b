import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changeWithQueue,
  treeWithQueue
} from "./chunk-ACPFTYWN.js";
import "./chunk-ICSZNWO4.js";
import "./chunk-YQQ7NVH5.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-YRVTRH3R.js";
import "./chunk-5KV6RHXW.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  changeWithQueue,
  treeWithQueue
};
