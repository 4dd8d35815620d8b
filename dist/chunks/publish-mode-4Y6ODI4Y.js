import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  concludeIdle,
  writeAnnotations,
  writeResults
} from "./chunk-YFJK2DV2.js";
import {
  addReportedBoots,
  eventProposals,
  isDetached
} from "./chunk-HWOMALR7.js";
import "./chunk-Y6ODOCJ2.js";
import "./chunk-JZF7NHFX.js";
import {
  publish,
  reportOf
} from "./chunk-M2WFRJ6W.js";
import {
  fetchRevisions
} from "./chunk-7TTBV545.js";
import "./chunk-2MX5BXOX.js";
import {
  withPathPrefix
} from "./chunk-QWU2WHOU.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import {
  openClone
} from "./chunk-2KC4XLSS.js";
import {
  log,
  warn
} from "./chunk-2MQPGJPN.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-DN3HVGCL.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-3KCV55MY.js";
import {
  describeFailure,
  isRefusal
} from "./chunk-4BX3ZS4D.js";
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
import {
  UserError
} from "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";

// src/action/publish-mode.ts
async function analyse(job, proposal) {
  const { inputs, repository } = job;
  const clone = await openClone(job);
  const revisions = await fetchRevisions(repository, clone, proposal);
  try {
    const source = await check({ ...inputs.options, ...revisions, onProgress: log });
    return { report: withPathPrefix(await addReportedBoots(inputs, revisions, source), clone.pathPrefix) };
  } catch (error) {
    if (error instanceof UserError) return { failure: error.message };
    warn(describeFailure(error));
    return { failure: "rt-ready hit a bug of its own. The job's log has the details." };
  }
}
async function publishProposal(job, proposal) {
  const outcome = await analyse(job, proposal);
  const report = reportOf(outcome, proposal);
  writeResults(job.repository, report);
  try {
    const result = await publish(job.repository, proposal, outcome, { check: isDetached() && "once" });
    if (result === "outdated") log("Posted nothing: the pull request is closed or has moved on.");
    if (result === "unchecked" || !isDetached()) conclude(report);
  } catch (error) {
    if (!isRefusal(error, 403) || isDetached()) throw error;
    warn(
      `${describeFailure(error)} A fork's token cannot write: see fork-publish.yml. The job summary has the result.`
    );
    writeAnnotations(report);
    conclude(report);
  }
}
async function run(job) {
  const proposals = await eventProposals(job);
  if (proposals.length === 0) concludeIdle();
  for (const proposal of proposals) await publishProposal(job, proposal);
}
export {
  run
};
