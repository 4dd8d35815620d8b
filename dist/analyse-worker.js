import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  takeShare
} from "./chunks/chunk-T5PIFUO3.js";
import "./chunks/chunk-G6YDFJPZ.js";
import {
  commitTree
} from "./chunks/chunk-X5LBX6CV.js";
import "./chunks/chunk-3KCV55MY.js";
import "./chunks/chunk-2WYKSHZ2.js";
import {
  emptyTree
} from "./chunks/chunk-WY2QHRGD.js";
import "./chunks/chunk-A6JQGQCC.js";
import "./chunks/chunk-LX35RSUH.js";
import {
  editTree
} from "./chunks/chunk-ACLFPCLA.js";
import "./chunks/chunk-HXUGR6JA.js";
import {
  DiskFile,
  folderTree
} from "./chunks/chunk-GFBKCQCB.js";
import "./chunks/chunk-73COBJNM.js";
import "./chunks/chunk-KV3VP65A.js";
import "./chunks/chunk-AFRIX75O.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-QOQMKTSK.js";
import "./chunks/chunk-ESG77WBL.js";
import {
  remember
} from "./chunks/chunk-ZOXCOYKR.js";
import {
  memoryFile
} from "./chunks/chunk-PHZRSB3K.js";
import {
  UserError
} from "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/run/analyse-worker.ts
import { on } from "node:events";
import { parentPort } from "node:worker_threads";

// src/tree/reopen.ts
function reopenFile(source) {
  return "location" in source ? new DiskFile(source.kind, source.location) : memoryFile(Buffer.from(source.base64, "base64"), source.kind, source.isExecutable);
}
function reopenTree(source) {
  switch (source.kind) {
    case "empty":
      return emptyTree();
    case "folder":
      return folderTree(source.dir);
    case "commit":
      return commitTree(source.repository, source.commit, source.prefix);
    case "edited":
      return editTree(
        reopenTree(source.base),
        new Map(source.edits.map(([path, file]) => [path, file ? reopenFile(file) : void 0]))
      );
  }
}

// src/run/analyse-worker.ts
var trees = /* @__PURE__ */ new Map();
var treeOf = (source) => remember(trees, JSON.stringify(source), () => reopenTree(source));
async function work(input) {
  try {
    return await takeShare(input, input.trees.map(treeOf));
  } catch (error) {
    if (error instanceof UserError) return { refused: error.message };
    throw error;
  }
}
if (parentPort) {
  for await (const [input] of on(parentPort, "message")) parentPort.postMessage(await work(input));
}
