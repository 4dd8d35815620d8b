import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-O3KXIASI.js";
import {
  check
} from "./chunks/chunk-FEUW5UJ7.js";
import "./chunks/chunk-EQFFYI5M.js";
import "./chunks/chunk-QZ626CCP.js";
import "./chunks/chunk-ADXL7D3W.js";
import "./chunks/chunk-E3HUMWBY.js";
import "./chunks/chunk-W45EQVOT.js";
import "./chunks/chunk-ZC4JYNNV.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-N54HJWDB.js";
import "./chunks/chunk-HW2MO4NP.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-4XYMN3DJ.js";
import "./chunks/chunk-T4MVLCVR.js";
import "./chunks/chunk-AE4SI4XG.js";
import "./chunks/chunk-ZIULOP4P.js";
import "./chunks/chunk-Q2UTUA6Z.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-V3CIDLHI.js";
import "./chunks/chunk-FDKYW6KS.js";
import "./chunks/chunk-RTHRYF3X.js";
import "./chunks/chunk-V2NBI3QE.js";
import "./chunks/chunk-4JZO2CHE.js";
import {
  tuneEngine
} from "./chunks/chunk-PUDAO44U.js";
import "./chunks/chunk-NB23JNHR.js";
import "./chunks/chunk-IPWOSNHE.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-GLONROB5.js";
import "./chunks/chunk-NKKRDM6N.js";
import "./chunks/chunk-UFQ3V7ZX.js";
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
