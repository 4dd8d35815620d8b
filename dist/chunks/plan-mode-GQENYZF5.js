import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-AK2MUMUA.js";
import {
  planBoots
} from "./chunk-UIQL4HI5.js";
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
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-24AUTYMX.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-OUBYRZ3H.js";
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
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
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
