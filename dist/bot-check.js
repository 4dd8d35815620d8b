import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-O3KXIASI.js";
import {
  check
} from "./chunks/chunk-6ER5IG33.js";
import "./chunks/chunk-L7YK6Q6N.js";
import "./chunks/chunk-WXAUKDES.js";
import "./chunks/chunk-QG4AL4GU.js";
import "./chunks/chunk-RWEWFVXO.js";
import "./chunks/chunk-JC6C5WZJ.js";
import "./chunks/chunk-G5HET4CD.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-IR6CB3WG.js";
import "./chunks/chunk-XAWPWF3G.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-SMYUP54D.js";
import "./chunks/chunk-N5QDF657.js";
import "./chunks/chunk-NHKTE56O.js";
import "./chunks/chunk-ZIULOP4P.js";
import "./chunks/chunk-MPGMTOOQ.js";
import "./chunks/chunk-HCYPI5OW.js";
import "./chunks/chunk-V3CIDLHI.js";
import "./chunks/chunk-6FM7ISAR.js";
import "./chunks/chunk-TDLB6ZZ6.js";
import "./chunks/chunk-A3PM53MF.js";
import "./chunks/chunk-Y5ZUS2EX.js";
import {
  tuneEngine
} from "./chunks/chunk-MQIUTVHI.js";
import "./chunks/chunk-3IUI333M.js";
import "./chunks/chunk-F6GWKUFA.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-MGLWJNJ6.js";
import "./chunks/chunk-NKKRDM6N.js";
import "./chunks/chunk-UFQ3V7ZX.js";
import "./chunks/chunk-ESG77WBL.js";
import "./chunks/chunk-DJQIQ7D3.js";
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
