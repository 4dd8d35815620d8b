import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  concludeIdle,
  writeAnnotations,
  writeResults
} from "./chunk-MSNDP7I4.js";
import {
  addOwnBoots,
  eventProposals,
  refuseUnsafeBuild
} from "./chunk-KHE2GALQ.js";
import "./chunk-PI666B3I.js";
import {
  fetchRevisions
} from "./chunk-B2FZFEUJ.js";
import {
  withRepositoryPaths
} from "./chunk-5J4V4TW5.js";
import "./chunk-JFSKM4IP.js";
import "./chunk-W5Z3CMIL.js";
import "./chunk-Q5BKGMJT.js";
import {
  openClone
} from "./chunk-J7DFWYQK.js";
import {
  log
} from "./chunk-2MQPGJPN.js";
import "./chunk-KMZ2FRPA.js";
import "./chunk-EJ7QJFAK.js";
import "./chunk-6WF3R3XT.js";
import "./chunk-LTOYJJJG.js";
import "./chunk-O3KXIASI.js";
import "./chunk-R4BIEPNL.js";
import "./chunk-X7RGSURW.js";
import "./chunk-6CNABLVB.js";
import "./chunk-VIRR6NC7.js";
import "./chunk-ARXIEOBH.js";
import "./chunk-5WOAX6UA.js";
import "./chunk-G5PVTK47.js";
import "./chunk-G3GZ7ZSS.js";
import "./chunk-RD5NN3EQ.js";
import "./chunk-S67PDIRJ.js";
import "./chunk-6UFYNL2V.js";
import "./chunk-D3M3EJG2.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-EOBPJUK6.js";
import "./chunk-KGLPVKXN.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-R77V2MGF.js";
import "./chunk-OKPTORO6.js";
import {
  check
} from "./chunk-FEUW5UJ7.js";
import "./chunk-EQFFYI5M.js";
import "./chunk-QZ626CCP.js";
import "./chunk-ADXL7D3W.js";
import "./chunk-E3HUMWBY.js";
import "./chunk-W45EQVOT.js";
import "./chunk-ZC4JYNNV.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-N54HJWDB.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-4XYMN3DJ.js";
import "./chunk-T4MVLCVR.js";
import "./chunk-AE4SI4XG.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-FDKYW6KS.js";
import "./chunk-RTHRYF3X.js";
import "./chunk-V2NBI3QE.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-QYDEHROB.js";
import "./chunk-FQ4S2WSI.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-UHBNWEIY.js";
import "./chunk-UO62J7PV.js";
import "./chunk-H5GGHCKW.js";
import "./chunk-R3R23KJM.js";
import "./chunk-YLHQY7DN.js";
import "./chunk-BON2JTQG.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-KQFVEQ4P.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/action/check-mode.ts
async function run(job) {
  const { inputs, repository } = job;
  const boots = inputs.smoke ?? inputs.options.kernel === void 0;
  if (boots) refuseUnsafeBuild();
  const [proposal] = await eventProposals(job);
  if (!proposal) return concludeIdle();
  const clone = await openClone(job);
  const revisions = await fetchRevisions(repository, clone, proposal, inputs.upstream);
  const source = await check({ ...inputs.options, ...revisions, onProgress: log });
  const report = await withRepositoryPaths(
    boots ? await addOwnBoots(inputs, revisions, source) : source,
    clone,
    inputs.options
  );
  writeResults(repository, report, { file: inputs.report });
  writeAnnotations(report);
  conclude(report);
}
export {
  run
};
