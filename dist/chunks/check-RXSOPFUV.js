import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  check,
  openConfigured
} from "./chunk-ZGUKYEJC.js";
import "./chunk-MQLG6KUJ.js";
import "./chunk-DASPUFXH.js";
import "./chunk-UUZFFGWV.js";
import "./chunk-ZVA22GH7.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-4HGDNPX7.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-MMO6CTFR.js";
import "./chunk-YRVTRH3R.js";
import "./chunk-5KV6RHXW.js";
import "./chunk-B62OLRA2.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-4AKHVQZU.js";
import "./chunk-NVVYCJJH.js";
import "./chunk-OKV3443B.js";
import "./chunk-NT7W64IB.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-M6ZO5O6L.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  check,
  openConfigured
};
