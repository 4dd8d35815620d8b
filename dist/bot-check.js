import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-O3KXIASI.js";
import {
  check
} from "./chunks/chunk-VKMSVJ4P.js";
import "./chunks/chunk-DWHEKVVE.js";
import "./chunks/chunk-AOCXQHMP.js";
import "./chunks/chunk-HIZ377F6.js";
import "./chunks/chunk-E3HUMWBY.js";
import "./chunks/chunk-YDFHQSHQ.js";
import "./chunks/chunk-YSC7ZWQI.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-N54HJWDB.js";
import "./chunks/chunk-HW2MO4NP.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-XFN6D4FF.js";
import "./chunks/chunk-GH7QX54H.js";
import "./chunks/chunk-4H3SDW2X.js";
import "./chunks/chunk-RAFFZNSH.js";
import "./chunks/chunk-Q2UTUA6Z.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-V3CIDLHI.js";
import "./chunks/chunk-FDKYW6KS.js";
import "./chunks/chunk-RTHRYF3X.js";
import "./chunks/chunk-WS4AJEE2.js";
import "./chunks/chunk-4JZO2CHE.js";
import {
  tuneEngine
} from "./chunks/chunk-PUDAO44U.js";
import "./chunks/chunk-HCVYYINY.js";
import "./chunks/chunk-OPSUKFGR.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-GLONROB5.js";
import "./chunks/chunk-NKKRDM6N.js";
import "./chunks/chunk-ENATCRDI.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-F4A7FPRI.js";
import "./chunks/chunk-SCBD4K46.js";
import {
  UserError
} from "./chunks/chunk-Z2ISVSHO.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/bot/check-child.ts
tuneEngine();
process.once("message", async (options) => {
  const attempt = await check(options).then(
    (report) => ({ report }),
    (error) => ({ failure: describeFailure(error), isProvisional: error instanceof UserError })
  );
  process.send?.(attempt, () => process.exit());
});
