import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-4BX3ZS4D.js";
import {
  tuneEngine
} from "./chunks/chunk-CTFNRKX7.js";
import {
  check
} from "./chunks/chunk-ZGUKYEJC.js";
import "./chunks/chunk-MQLG6KUJ.js";
import "./chunks/chunk-DASPUFXH.js";
import "./chunks/chunk-UUZFFGWV.js";
import "./chunks/chunk-ZVA22GH7.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-4HGDNPX7.js";
import "./chunks/chunk-HIZ4EASB.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-MMO6CTFR.js";
import "./chunks/chunk-YRVTRH3R.js";
import "./chunks/chunk-5KV6RHXW.js";
import "./chunks/chunk-B62OLRA2.js";
import "./chunks/chunk-PHZRSB3K.js";
import "./chunks/chunk-4AKHVQZU.js";
import "./chunks/chunk-NVVYCJJH.js";
import "./chunks/chunk-OKV3443B.js";
import "./chunks/chunk-NT7W64IB.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-AOTNT4J3.js";
import "./chunks/chunk-M6ZO5O6L.js";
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
