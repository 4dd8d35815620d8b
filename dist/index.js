import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  scan
} from "./chunks/chunk-SQURNKOO.js";
import "./chunks/chunk-REHHFAMO.js";
import {
  parseReport
} from "./chunks/chunk-VXHLOB4Y.js";
import "./chunks/chunk-LFKGABNZ.js";
import {
  smoke,
  withBoots
} from "./chunks/chunk-REPUM4QX.js";
import "./chunks/chunk-OP6FCYVP.js";
import "./chunks/chunk-F5IZMJEI.js";
import "./chunks/chunk-IALAWJ6A.js";
import "./chunks/chunk-ACPFTYWN.js";
import "./chunks/chunk-ICSZNWO4.js";
import "./chunks/chunk-7EY4Y3TJ.js";
import "./chunks/chunk-S3OMPDGD.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-DIZGEA4E.js";
import "./chunks/chunk-ZV2IRQQ3.js";
import "./chunks/chunk-BQSVS35Q.js";
import "./chunks/chunk-LX35RSUH.js";
import "./chunks/chunk-YQQ7NVH5.js";
import {
  check
} from "./chunks/chunk-ZGUKYEJC.js";
import "./chunks/chunk-MQLG6KUJ.js";
import {
  loadConfig
} from "./chunks/chunk-DASPUFXH.js";
import "./chunks/chunk-UUZFFGWV.js";
import "./chunks/chunk-ZVA22GH7.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-4HGDNPX7.js";
import "./chunks/chunk-HIZ4EASB.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-MMO6CTFR.js";
import "./chunks/chunk-YRVTRH3R.js";
import "./chunks/chunk-5KV6RHXW.js";
import "./chunks/chunk-B62OLRA2.js";
import "./chunks/chunk-PHZRSB3K.js";
import "./chunks/chunk-N4GGBSFD.js";
import "./chunks/chunk-CKN6H3MH.js";
import "./chunks/chunk-K72MYA7M.js";
import "./chunks/chunk-DWPJUUNU.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-4AKHVQZU.js";
import "./chunks/chunk-NVVYCJJH.js";
import "./chunks/chunk-OKV3443B.js";
import "./chunks/chunk-NT7W64IB.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-AOTNT4J3.js";
import "./chunks/chunk-M6ZO5O6L.js";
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
