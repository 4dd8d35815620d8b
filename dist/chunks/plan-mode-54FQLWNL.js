import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-HNYFAFSA.js";
import {
  planBoots
} from "./chunk-KHE2GALQ.js";
import "./chunk-B2FZFEUJ.js";
import "./chunk-W5Z3CMIL.js";
import "./chunk-J7DFWYQK.js";
import {
  log,
  setOutput
} from "./chunk-2MQPGJPN.js";
import "./chunk-KMZ2FRPA.js";
import "./chunk-EJ7QJFAK.js";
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
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-EOBPJUK6.js";
import "./chunk-KGLPVKXN.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-R77V2MGF.js";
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
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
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
