import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-THONFT2M.js";
import {
  planBoots
} from "./chunk-PGUDKQCZ.js";
import "./chunk-7TTBV545.js";
import "./chunk-SLZ6ASFO.js";
import "./chunk-2KC4XLSS.js";
import {
  log,
  setOutput
} from "./chunk-2MQPGJPN.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-VXHLOB4Y.js";
import "./chunk-ZUYOVZCZ.js";
import "./chunk-ICKH52TE.js";
import "./chunk-GW4U2YD3.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-6OQTZN5E.js";
import "./chunk-C6VVF2FN.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-WY2QHRGD.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-ACLFPCLA.js";
import "./chunk-O6NCIJW2.js";
import "./chunk-BTWQLHZZ.js";
import "./chunk-354NXMVQ.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-KAXWJNXV.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-XH3REYXM.js";
import "./chunk-HXUGR6JA.js";
import "./chunk-GFBKCQCB.js";
import "./chunk-73COBJNM.js";
import "./chunk-B62OLRA2.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-U2EVWPNJ.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-2ICWCYFU.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";

// src/action/plan-mode.ts
async function run(job) {
  const revisions = await fetchSubject(job);
  const boards = revisions ? (await planBoots(job.inputs, revisions)).boards : [];
  log(boards.length > 0 ? `Boards to boot: ${boards.join(", ")}.` : "Nothing needs a boot.");
  setOutput("boards", JSON.stringify(boards));
  setOutput("commit", revisions?.head ?? "");
}
export {
  run
};
