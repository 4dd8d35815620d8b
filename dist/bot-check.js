import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-4BX3ZS4D.js";
import {
  tuneEngine
} from "./chunks/chunk-WKKFTE4K.js";
import {
  check
} from "./chunks/chunk-3UGVQ3SG.js";
import "./chunks/chunk-2BDLGCWW.js";
import "./chunks/chunk-K6KVEGSH.js";
import "./chunks/chunk-327J3UVP.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-2OMRCLTU.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-ST76AMPC.js";
import "./chunks/chunk-HXUGR6JA.js";
import "./chunks/chunk-JGR3NO6O.js";
import "./chunks/chunk-I3DFQILB.js";
import "./chunks/chunk-EVOCB454.js";
import "./chunks/chunk-S33M67ZI.js";
import "./chunks/chunk-HJM2GKIF.js";
import "./chunks/chunk-L5ZK6A3Y.js";
import "./chunks/chunk-W7VI72M4.js";
import "./chunks/chunk-DHXISRNQ.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-O7MFEZAL.js";
import "./chunks/chunk-FXAX5FC4.js";
import "./chunks/chunk-QOQMKTSK.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-ZOXCOYKR.js";
import "./chunks/chunk-VYZD55WV.js";
import {
  UserError
} from "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/bot/check-child.ts
tuneEngine();
process.once("message", async (options) => {
  const outcome = await check(options).then(
    (report) => ({ report }),
    (error) => ({ failure: describeFailure(error), isProvisional: error instanceof UserError })
  );
  process.send?.(outcome, () => process.exit());
});
