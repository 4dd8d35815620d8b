import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  absorbedNotes,
  changeWithQueue,
  layQueue,
  treeWithQueue
} from "./chunk-7T4KU5EX.js";
import "./chunk-LKX6CJB6.js";
import "./chunk-JVUQTM5H.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  absorbedNotes,
  changeWithQueue,
  layQueue,
  treeWithQueue
};
