import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-4BX3ZS4D.js";
import {
  tuneEngine
} from "./chunks/chunk-CTFNRKX7.js";
import {
  check
} from "./chunks/chunk-6KHE6KEB.js";
import "./chunks/chunk-O6NCIJW2.js";
import "./chunks/chunk-BTWQLHZZ.js";
import "./chunks/chunk-354NXMVQ.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-KAXWJNXV.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-XH3REYXM.js";
import "./chunks/chunk-HXUGR6JA.js";
import "./chunks/chunk-GFBKCQCB.js";
import "./chunks/chunk-73COBJNM.js";
import "./chunks/chunk-B62OLRA2.js";
import "./chunks/chunk-U2EVWPNJ.js";
import "./chunks/chunk-HJM2GKIF.js";
import "./chunks/chunk-2ICWCYFU.js";
import "./chunks/chunk-W7VI72M4.js";
import "./chunks/chunk-DHXISRNQ.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-HIZ4EASB.js";
import "./chunks/chunk-FXAX5FC4.js";
import "./chunks/chunk-QOQMKTSK.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-ZOXCOYKR.js";
import "./chunks/chunk-PHZRSB3K.js";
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
