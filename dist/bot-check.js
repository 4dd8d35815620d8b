import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeFailure
} from "./chunks/chunk-4BX3ZS4D.js";
import {
  tuneEngine
} from "./chunks/chunk-CTFNRKX7.js";
import {
  check
} from "./chunks/chunk-GQWF6GTB.js";
import "./chunks/chunk-IHZ4PS6P.js";
import "./chunks/chunk-2WBZLFRK.js";
import "./chunks/chunk-VRTNZ6FL.js";
import "./chunks/chunk-TEK7RPET.js";
import "./chunks/chunk-BRQ77OMC.js";
import "./chunks/chunk-3K5RZ5YT.js";
import "./chunks/chunk-HIZ4EASB.js";
import "./chunks/chunk-HVCNYHJD.js";
import "./chunks/chunk-HAOX6O5Z.js";
import "./chunks/chunk-QKY2LXK2.js";
import "./chunks/chunk-SXTHOOMW.js";
import "./chunks/chunk-7K57GM4F.js";
import "./chunks/chunk-B62OLRA2.js";
import "./chunks/chunk-PHZRSB3K.js";
import "./chunks/chunk-OBTWXAG6.js";
import "./chunks/chunk-NXU7FTUC.js";
import "./chunks/chunk-JBNVA47H.js";
import "./chunks/chunk-WSMPBKCT.js";
import "./chunks/chunk-JLXET5MX.js";
import "./chunks/chunk-AOTNT4J3.js";
import "./chunks/chunk-SJE4ZTS7.js";
import "./chunks/chunk-ZOXCOYKR.js";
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
