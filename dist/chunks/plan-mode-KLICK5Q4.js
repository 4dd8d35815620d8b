import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-GJJVA5UD.js";
import {
  planBoots
} from "./chunk-HDH5GWJK.js";
import "./chunk-7TTBV545.js";
import "./chunk-SLZ6ASFO.js";
import "./chunk-VYEIV4I7.js";
import {
  log,
  setOutput
} from "./chunk-MEGNA75U.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-3JICVDJE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-VXHLOB4Y.js";
import "./chunk-REPUM4QX.js";
import "./chunk-OP6FCYVP.js";
import "./chunk-F5IZMJEI.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-ACPFTYWN.js";
import "./chunk-ICSZNWO4.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-ZV2IRQQ3.js";
import "./chunk-BQSVS35Q.js";
import "./chunk-YQQ7NVH5.js";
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
import "./chunk-CKN6H3MH.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-4AKHVQZU.js";
import "./chunk-NVVYCJJH.js";
import "./chunk-OKV3443B.js";
import "./chunk-NT7W64IB.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-M6ZO5O6L.js";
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
