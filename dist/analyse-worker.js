import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  takeShare
} from "./chunks/chunk-6543SKCN.js";
import "./chunks/chunk-CF42W4SH.js";
import {
  commitTree
} from "./chunks/chunk-3AOF2Q3D.js";
import "./chunks/chunk-3KCV55MY.js";
import "./chunks/chunk-DIZGEA4E.js";
import {
  emptyTree
} from "./chunks/chunk-ZV2IRQQ3.js";
import "./chunks/chunk-BQSVS35Q.js";
import "./chunks/chunk-LX35RSUH.js";
import {
  editTree
} from "./chunks/chunk-YQQ7NVH5.js";
import {
  DiskFile,
  folderTree
} from "./chunks/chunk-YRVTRH3R.js";
import "./chunks/chunk-5KV6RHXW.js";
import {
  memoryFile
} from "./chunks/chunk-PHZRSB3K.js";
import "./chunks/chunk-KVVIUIZE.js";
import "./chunks/chunk-TZLOSTKN.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-M6ZO5O6L.js";
import {
  UserError
} from "./chunks/chunk-S33SJQE5.js";
import "./chunks/chunk-PY5VAGIZ.js";

// src/run/analyse-worker.ts
import { parentPort, workerData } from "node:worker_threads";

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
async function work(input) {
  try {
    return await takeShare(input, input.trees.map(reopenTree));
  } catch (error) {
    if (error instanceof UserError) return { refused: error.message };
    throw error;
  }
}
parentPort?.postMessage(await work(workerData));
