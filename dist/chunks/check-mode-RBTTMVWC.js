import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  concludeIdle,
  writeAnnotations,
  writeResults
} from "./chunk-YFJK2DV2.js";
import {
  addOwnBoots,
  eventProposals,
  refuseUnsafeBuild
} from "./chunk-HWOMALR7.js";
import "./chunk-Y6ODOCJ2.js";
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
import "./chunk-DN3HVGCL.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-VXHLOB4Y.js";
import "./chunk-CQ5A7M4Y.js";
import "./chunk-HE46AJA3.js";
import "./chunk-HFWCYO5D.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-Y56IPPGU.js";
import "./chunk-H3ZJJ5US.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-P6PADJEC.js";
import "./chunk-HXKKAX4X.js";
import "./chunk-IXBXRXQV.js";
import {
  check
} from "./chunk-GQWF6GTB.js";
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
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-5X54TGAW.js";
import "./chunk-IUSY7XOX.js";
import "./chunk-YYK2TDDF.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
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
