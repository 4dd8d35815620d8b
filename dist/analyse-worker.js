import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  takeShare
} from "./chunks/chunk-XUJ4IX2X.js";
import "./chunks/chunk-26PAS5TJ.js";
import {
  commitTree
} from "./chunks/chunk-WP34RC7T.js";
import "./chunks/chunk-3KCV55MY.js";
import "./chunks/chunk-Z4RTVWVL.js";
import {
  emptyTree
} from "./chunks/chunk-P6PADJEC.js";
import "./chunks/chunk-HXKKAX4X.js";
import "./chunks/chunk-LX35RSUH.js";
import {
  editTree
} from "./chunks/chunk-IXBXRXQV.js";
import "./chunks/chunk-QKY2LXK2.js";
import {
  DiskFile,
  folderTree
} from "./chunks/chunk-SXTHOOMW.js";
import "./chunks/chunk-7K57GM4F.js";
import {
  memoryFile
} from "./chunks/chunk-PHZRSB3K.js";
import "./chunks/chunk-IUSY7XOX.js";
import "./chunks/chunk-YYK2TDDF.js";
import "./chunks/chunk-5BB7SW3P.js";
import "./chunks/chunk-SJE4ZTS7.js";
import "./chunks/chunk-ZOXCOYKR.js";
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
