import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  concludeIdle,
  writeAnnotations,
  writeResults
} from "./chunk-REAHTLPZ.js";
import {
  addReportedBoots,
  eventProposals,
  isDetached
} from "./chunk-UIQL4HI5.js";
import "./chunk-KPCI6UCF.js";
import {
  publish,
  reportOf
} from "./chunk-YIGCCCBT.js";
import {
  fetchRevisions
} from "./chunk-B2FZFEUJ.js";
import "./chunk-WOEFX24W.js";
import {
  withRepositoryPaths
} from "./chunk-5J4V4TW5.js";
import "./chunk-A4IJ4WTR.js";
import "./chunk-W5Z3CMIL.js";
import "./chunk-EIGTECM2.js";
import {
  openClone
} from "./chunk-J7DFWYQK.js";
import {
  log,
  warn
} from "./chunk-2MQPGJPN.js";
import "./chunk-KMZ2FRPA.js";
import "./chunk-EJ7QJFAK.js";
import "./chunk-NMWYUPDK.js";
import "./chunk-LTOYJJJG.js";
import {
  describeFailure,
  isRefusal
} from "./chunk-O3KXIASI.js";
import "./chunk-EUUDOLNR.js";
import "./chunk-YVHX7UYN.js";
import "./chunk-XCQVRAUW.js";
import "./chunk-VIRR6NC7.js";
import "./chunk-7T4KU5EX.js";
import "./chunk-LKX6CJB6.js";
import "./chunk-JVUQTM5H.js";
import "./chunk-G3GZ7ZSS.js";
import "./chunk-MJ6GV6YI.js";
import "./chunk-S67PDIRJ.js";
import "./chunk-6UFYNL2V.js";
import "./chunk-D3M3EJG2.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-24AUTYMX.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-OUBYRZ3H.js";
import "./chunk-ZOAHFEHX.js";
import {
  check
} from "./chunk-6ER5IG33.js";
import "./chunk-L7YK6Q6N.js";
import "./chunk-WXAUKDES.js";
import "./chunk-QG4AL4GU.js";
import "./chunk-RWEWFVXO.js";
import "./chunk-JC6C5WZJ.js";
import "./chunk-G5HET4CD.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-IR6CB3WG.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-SMYUP54D.js";
import "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-A3PM53MF.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-NAUXPVYP.js";
import "./chunk-2AR4QEKT.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-6AQG23NE.js";
import "./chunk-UO62J7PV.js";
import "./chunk-N5F7ZHP4.js";
import "./chunk-VNU2UC4P.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-LJGOZUCV.js";
import "./chunk-SHAUADE6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-22PJT3XH.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/action/publish-mode.ts
async function analyse(job, proposal) {
  const { inputs, repository } = job;
  const clone = await openClone(job);
  const revisions = await fetchRevisions(repository, clone, proposal, inputs.upstream);
  try {
    const source = await check({ ...inputs.options, ...revisions, onProgress: log });
    return {
      report: await withRepositoryPaths(await addReportedBoots(inputs, revisions, source), clone, inputs.options)
    };
  } catch (error) {
    if (error instanceof UserError) return { failure: error.message };
    warn(describeFailure(error));
    return { failure: "rt-ready hit a bug of its own. The job's log has the details." };
  }
}
async function publishProposal(job, proposal) {
  const attempt = await analyse(job, proposal);
  const report = reportOf(attempt, proposal);
  writeResults(job.repository, report);
  try {
    const result = await publish(job.repository, proposal, attempt, { check: isDetached() && "once" });
    if (!result) log("Stopped posting: the pull request is closed or has moved on, or a later run has posted.");
    else if (!result.isReviewed && !isDetached()) writeAnnotations(report);
    if (!isDetached() || result && !result.isChecked) conclude(report);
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
