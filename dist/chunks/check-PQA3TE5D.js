import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  check,
  openConfigured
} from "./chunk-GQWF6GTB.js";
import "./chunk-IHZ4PS6P.js";
import "./chunk-2WBZLFRK.js";
import "./chunk-VRTNZ6FL.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-3K5RZ5YT.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-HAOX6O5Z.js";
import "./chunk-QKY2LXK2.js";
import "./chunk-SXTHOOMW.js";
import "./chunk-7K57GM4F.js";
import "./chunk-B62OLRA2.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-OBTWXAG6.js";
import "./chunk-NXU7FTUC.js";
import "./chunk-JBNVA47H.js";
import "./chunk-WSMPBKCT.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-SJE4ZTS7.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  check,
  openConfigured
};
