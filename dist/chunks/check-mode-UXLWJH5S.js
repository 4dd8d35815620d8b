import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  concludeIdle,
  writeAnnotations,
  writeResults
} from "./chunk-FLSTGLRG.js";
import {
  addOwnBoots,
  eventProposals,
  refuseUnsafeBuild
} from "./chunk-HDH5GWJK.js";
import "./chunk-NKJYO7EE.js";
import "./chunk-SYG7REWF.js";
import {
  fetchRevisions
} from "./chunk-7TTBV545.js";
import {
  withPathPrefix
} from "./chunk-QWU2WHOU.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import {
  openClone
} from "./chunk-VYEIV4I7.js";
import {
  log
} from "./chunk-MEGNA75U.js";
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
import {
  check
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
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";

// src/action/check-mode.ts
async function run(job) {
  const { inputs, repository } = job;
  const boots = inputs.smoke ?? true;
  if (boots) refuseUnsafeBuild();
  const [proposal] = await eventProposals(job);
  if (!proposal) return concludeIdle();
  const clone = await openClone(job);
  const revisions = await fetchRevisions(repository, clone, proposal);
  const source = await check({ ...inputs.options, ...revisions, onProgress: log });
  const report = withPathPrefix(boots ? await addOwnBoots(inputs, revisions, source) : source, clone.pathPrefix);
  writeResults(repository, report, { file: inputs.report });
  writeAnnotations(report);
  conclude(report);
}
export {
  run
};
