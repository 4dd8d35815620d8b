import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-HSNS34JU.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  parseReport
} from "./chunks/chunk-VXHLOB4Y.js";
import "./chunks/chunk-Z7HDRBNG.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-CQ5A7M4Y.js";
import "./chunks/chunk-HE46AJA3.js";
import "./chunks/chunk-HFWCYO5D.js";
import "./chunks/chunk-IALAWJ6A.js";
import "./chunks/chunk-Y56IPPGU.js";
import "./chunks/chunk-H3ZJJ5US.js";
import "./chunks/chunk-7EY4Y3TJ.js";
import "./chunks/chunk-S3OMPDGD.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-Z4RTVWVL.js";
import "./chunks/chunk-P6PADJEC.js";
import "./chunks/chunk-HXKKAX4X.js";
import "./chunks/chunk-LX35RSUH.js";
import "./chunks/chunk-IXBXRXQV.js";
import {
  check
} from "./chunks/chunk-GQWF6GTB.js";
import "./chunks/chunk-IHZ4PS6P.js";
import {
  loadConfig
} from "./chunks/chunk-2WBZLFRK.js";
import "./chunks/chunk-VRTNZ6FL.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-3K5RZ5YT.js";
import "./chunks/chunk-HIZ4EASB.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-HAOX6O5Z.js";
import "./chunks/chunk-QKY2LXK2.js";
import "./chunks/chunk-SXTHOOMW.js";
import "./chunks/chunk-7K57GM4F.js";
import "./chunks/chunk-B62OLRA2.js";
import "./chunks/chunk-PHZRSB3K.js";
import "./chunks/chunk-N4GGBSFD.js";
import "./chunks/chunk-OFTCIXXA.js";
import "./chunks/chunk-K72MYA7M.js";
import "./chunks/chunk-DWPJUUNU.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-OBTWXAG6.js";
import "./chunks/chunk-NXU7FTUC.js";
import "./chunks/chunk-JBNVA47H.js";
import "./chunks/chunk-WSMPBKCT.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-AOTNT4J3.js";
import "./chunks/chunk-SJE4ZTS7.js";
import "./chunks/chunk-ZOXCOYKR.js";
import {
  UserError
} from "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-SHAUADE6.js";
import "./chunks/chunk-PY5VAGIZ.js";
export {
  UserError,
  check,
  loadConfig,
  parseReport,
  scan,
  smoke,
  withBoots
};
