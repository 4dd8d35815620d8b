import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GitBlob,
  commitTree
} from "./chunks/chunk-PXHCUWUS.js";
import "./chunks/chunk-LTOYJJJG.js";
import {
  emptyTree
} from "./chunks/chunk-24AUTYMX.js";
import {
  SpilledFile
} from "./chunks/chunk-VY3Z5LBM.js";
import "./chunks/chunk-6GE7R2FB.js";
import {
  takeShare
} from "./chunks/chunk-IUOYQWMM.js";
import "./chunks/chunk-OUBYRZ3H.js";
import "./chunks/chunk-6LQRH6R6.js";
import "./chunks/chunk-ZOAHFEHX.js";
import {
  DiskFile,
  folderTree
} from "./chunks/chunk-6FM7ISAR.js";
import {
  editTree
} from "./chunks/chunk-TDLB6ZZ6.js";
import "./chunks/chunk-A3PM53MF.js";
import "./chunks/chunk-Y5ZUS2EX.js";
import "./chunks/chunk-MQIUTVHI.js";
import "./chunks/chunk-2E7YIGHQ.js";
import "./chunks/chunk-SHAUADE6.js";
import "./chunks/chunk-7FXCEZQM.js";
import "./chunks/chunk-DS6CIZL3.js";
import "./chunks/chunk-IN6LDDCL.js";
import "./chunks/chunk-NTCFPUPB.js";
import "./chunks/chunk-MGLWJNJ6.js";
import "./chunks/chunk-UFQ3V7ZX.js";
import "./chunks/chunk-ESG77WBL.js";
import {
  memoryFile,
  remember
} from "./chunks/chunk-DJQIQ7D3.js";
import "./chunks/chunk-SCBD4K46.js";
import {
  UserError
} from "./chunks/chunk-Z2ISVSHO.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/run/workers/analyse-worker.ts
import { once } from "node:events";
import { parentPort } from "node:worker_threads";

// src/tree/reopen.ts
function reopenFile(source) {
  if ("location" in source) return new DiskFile(source.kind, source.location);
  if ("objectId" in source) return new GitBlob(source, "", source.mode, source.objectId);
  if ("descriptor" in source) return new SpilledFile(source);
  return memoryFile(Buffer.from(source.base64, "base64"), source.kind, source.isExecutable);
}
function open(source, opened) {
  switch (source.kind) {
    case "empty":
      return emptyTree();
    case "folder":
      return folderTree(source.dir);
    case "commit":
      return commitTree(source.repository, source.commit, source.prefix);
    case "edited":
      return editTree(
        reopenTree(source.base, opened),
        new Map(source.edits.map(([path, file]) => [path, file ? reopenFile(file) : void 0]))
      );
  }
}
function reopenTree(source, opened = /* @__PURE__ */ new Map()) {
  if (source.kind === "edited") return open(source, opened);
  return remember(opened, JSON.stringify(source), () => open(source, opened));
}

// src/run/workers/analyse-worker.ts
function work({ job, trees }) {
  const opened = /* @__PURE__ */ new Map();
  try {
    return takeShare(
      job,
      trees.map((source) => reopenTree(source, opened))
    );
  } catch (error) {
    if (error instanceof UserError) return { refused: error.message };
    throw error;
  }
}
if (parentPort) {
  const [input] = await once(parentPort, "message");
  parentPort.postMessage(work(input));
}
