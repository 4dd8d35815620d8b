import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fetchSubject
} from "./chunk-THONFT2M.js";
import {
  conclude,
  concludeIdle,
  writeResults
} from "./chunk-Z4T2FWTA.js";
import {
  boot,
  planBoots,
  refuseUnsafeBuild
} from "./chunk-PGUDKQCZ.js";
import "./chunk-N2FDXZLS.js";
import "./chunk-JZF7NHFX.js";
import "./chunk-7TTBV545.js";
import "./chunk-ARWXCBKF.js";
import "./chunk-SLZ6ASFO.js";
import "./chunk-2KC4XLSS.js";
import "./chunk-2MQPGJPN.js";
import "./chunk-E7FEWNKV.js";
import "./chunk-5LMGOKU5.js";
import "./chunk-CO3KRYNC.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-3KCV55MY.js";
import "./chunk-4BX3ZS4D.js";
import "./chunk-VXHLOB4Y.js";
import "./chunk-ZUYOVZCZ.js";
import "./chunk-ICKH52TE.js";
import "./chunk-GW4U2YD3.js";
import "./chunk-IALAWJ6A.js";
import "./chunk-6OQTZN5E.js";
import "./chunk-C6VVF2FN.js";
import "./chunk-7EY4Y3TJ.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-WY2QHRGD.js";
import "./chunk-A6JQGQCC.js";
import "./chunk-ACLFPCLA.js";
import "./chunk-O6NCIJW2.js";
import "./chunk-BTWQLHZZ.js";
import "./chunk-354NXMVQ.js";
import "./chunk-TEK7RPET.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-KAXWJNXV.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-XH3REYXM.js";
import "./chunk-HXUGR6JA.js";
import "./chunk-GFBKCQCB.js";
import "./chunk-73COBJNM.js";
import "./chunk-B62OLRA2.js";
import "./chunk-2T5NTIMA.js";
import "./chunk-UO62J7PV.js";
import "./chunk-U725QA7P.js";
import "./chunk-KV3VP65A.js";
import "./chunk-AFRIX75O.js";
import "./chunk-N4GGBSFD.js";
import "./chunk-OFTCIXXA.js";
import "./chunk-K72MYA7M.js";
import "./chunk-DWPJUUNU.js";
import "./chunk-5BB7SW3P.js";
import "./chunk-U2EVWPNJ.js";
import "./chunk-HJM2GKIF.js";
import "./chunk-2ICWCYFU.js";
import "./chunk-W7VI72M4.js";
import "./chunk-DHXISRNQ.js";
import "./chunk-JLXET5MX.js";
import "./chunk-HIZ4EASB.js";
import "./chunk-FXAX5FC4.js";
import "./chunk-QOQMKTSK.js";
import "./chunk-ESG77WBL.js";
import "./chunk-ZOXCOYKR.js";
import "./chunk-PHZRSB3K.js";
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
