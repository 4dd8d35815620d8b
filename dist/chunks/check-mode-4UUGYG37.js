import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  concludeIdle,
  writeAnnotations,
  writeResults
} from "./chunk-JJCXHYHL.js";
import {
  addOwnBoots,
  eventProposals,
  refuseUnsafeBuild
} from "./chunk-HP6GAXW2.js";
import "./chunk-MHF6MZS3.js";
import "./chunk-JZF7NHFX.js";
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
} from "./chunk-2KC4XLSS.js";
import {
  log
} from "./chunk-2MQPGJPN.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-OHGLWTF4.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-VXHLOB4Y.js";
import "./chunk-REP6H4X5.js";
import "./chunk-ICKH52TE.js";
import "./chunk-3HF2XNKU.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-U3QLK2LI.js";
import "./chunk-R2V6KQV3.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-KZ4W2RPN.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-6F44LRNS.js";
import "./chunk-ZCJCEEWE.js";
import {
  check
} from "./chunk-3UGVQ3SG.js";
import "./chunk-2BDLGCWW.js";
import "./chunk-K6KVEGSH.js";
import "./chunk-327J3UVP.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-2OMRCLTU.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-ST76AMPC.js";
import "./chunk-HXUGR6JA.js";
import "./chunk-JGR3NO6O.js";
import "./chunk-I3DFQILB.js";
import "./chunk-EVOCB454.js";
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-YQ3QPKTO.js";
import "./chunk-ONLC6RZ3.js";
import "./chunk-K7ZG7SIW.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-S33M67ZI.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-L5ZK6A3Y.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-O7MFEZAL.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-VYZD55WV.js";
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
