import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-GJJVA5UD.js";
import {
  conclude,
  concludeIdle,
  writeResults
} from "./chunk-FLSTGLRG.js";
import {
  boot,
  planBoots,
  refuseUnsafeBuild
} from "./chunk-HDH5GWJK.js";
import "./chunk-NKJYO7EE.js";
import "./chunk-SYG7REWF.js";
import "./chunk-7TTBV545.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import "./chunk-VYEIV4I7.js";
import "./chunk-MEGNA75U.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-5TOUCQKS.js";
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
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-T7DQVWS5.js";
import "./chunk-KVVIUIZE.js";
import "./chunk-TZLOSTKN.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-CKN6H3MH.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-4AKHVQZU.js";
import "./chunk-NVVYCJJH.js";
import "./chunk-OKV3443B.js";
import "./chunk-NT7W64IB.js";
import "./chunk-JLXET5MX.js";
import "./chunk-AOTNT4J3.js";
import "./chunk-M6ZO5O6L.js";
import {
  UserError
} from "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";

// src/action/boot-mode.ts
async function run(job) {
  const { inputs, repository } = job;
  refuseUnsafeBuild();
  if (!inputs.board) throw new UserError("Mode boot needs the input board: one entry of the output of mode plan.");
  const revisions = await fetchSubject(job);
  if (!revisions) return concludeIdle();
  const { settings } = await planBoots(inputs, revisions);
  const report = await boot(inputs, revisions, { boards: [inputs.board], settings });
  writeResults(repository, report, { file: inputs.report });
  if (report.smoke.some(({ status }) => status !== "skipped")) conclude(report);
}
export {
  run
};
