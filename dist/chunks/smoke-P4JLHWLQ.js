import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  addBoots,
  openForBoots,
  smoke,
  withBoots
} from "./chunk-CQ5A7M4Y.js";
import "./chunk-HE46AJA3.js";
import {
  bootChange,
  installTools,
  planBoards
} from "./chunk-HFWCYO5D.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-Y56IPPGU.js";
import "./chunk-H3ZJJ5US.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-P6PADJEC.js";
import "./chunk-HXKKAX4X.js";
import "./chunk-IXBXRXQV.js";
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
import "./chunk-OFTCIXXA.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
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
  addBoots,
  bootChange,
  installTools,
  openForBoots,
  planBoards,
  smoke,
  withBoots
};
