import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  takeShare
} from "./chunks/chunk-MR3KI4F4.js";
import "./chunks/chunk-BDH6ULOH.js";
import {
  GitBlob,
  commitTree
} from "./chunks/chunk-KKSATTNW.js";
import "./chunks/chunk-3KCV55MY.js";
import "./chunks/chunk-AS2NYJSZ.js";
import {
  emptyTree
} from "./chunks/chunk-KZ4W2RPN.js";
import "./chunks/chunk-A6JQGQCC.js";
import "./chunks/chunk-LX35RSUH.js";
import {
  SpilledFile
} from "./chunks/chunk-6F44LRNS.js";
import {
  editTree
} from "./chunks/chunk-ZCJCEEWE.js";
import "./chunks/chunk-HXUGR6JA.js";
import {
  DiskFile,
  folderTree
} from "./chunks/chunk-JGR3NO6O.js";
import "./chunks/chunk-I3DFQILB.js";
import "./chunks/chunk-ONLC6RZ3.js";
import "./chunks/chunk-K7ZG7SIW.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-QOQMKTSK.js";
import "./chunks/chunk-ESG77WBL.js";
import {
  remember
} from "./chunks/chunk-ZOXCOYKR.js";
import {
  memoryFile
} from "./chunks/chunk-VYZD55WV.js";
import {
  UserError
} from "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/run/analyse-worker.ts
import { on } from "node:events";
import { parentPort } from "node:worker_threads";

// src/tree/reopen.ts
function reopenFile(source) {
  if ("location" in source) return new DiskFile(source.kind, source.location);
  if ("objectId" in source) return new GitBlob(source, "", source.mode, source.objectId);
  if ("descriptor" in source) return new SpilledFile(source);
  return memoryFile(Buffer.from(source.base64, "base64"), source.kind, source.isExecutable);
}
function open(source, opened2) {
  switch (source.kind) {
    case "empty":
      return emptyTree();
    case "folder":
      return folderTree(source.dir);
    case "commit":
      return commitTree(source.repository, source.commit, source.prefix);
    case "edited":
      return editTree(
        reopenTree(source.base, opened2),
        new Map(source.edits.map(([path, file]) => [path, file ? reopenFile(file) : void 0]))
      );
  }
}
function reopenTree(source, opened2 = /* @__PURE__ */ new Map()) {
  if (source.kind === "edited") return open(source, opened2);
  return remember(opened2, JSON.stringify(source), () => open(source, opened2));
}

// src/run/analyse-worker.ts
var trees = /* @__PURE__ */ new Map();
var opened = /* @__PURE__ */ new Map();
async function work(input) {
  try {
    return await takeShare(
      input,
      input.trees.map(({ id, source }) => remember(trees, id, () => reopenTree(source, opened)))
    );
  } catch (error) {
    if (error instanceof UserError) return { refused: error.message };
    throw error;
  }
}
if (parentPort) {
  for await (const [input] of on(parentPort, "message")) parentPort.postMessage(await work(input));
}
