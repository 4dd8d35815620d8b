import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-CWXKSFX2.js";
import {
  conclude,
  concludeIdle,
  writeResults
} from "./chunk-JJCXHYHL.js";
import {
  boot,
  planBoots,
  refuseUnsafeBuild
} from "./chunk-HP6GAXW2.js";
import "./chunk-MHF6MZS3.js";
import "./chunk-JZF7NHFX.js";
import "./chunk-7TTBV545.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import "./chunk-2KC4XLSS.js";
import "./chunk-2MQPGJPN.js";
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
