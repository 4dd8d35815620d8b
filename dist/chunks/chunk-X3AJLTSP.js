import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  COUNTER,
  joinParts,
  programVersion,
  takeShare,
  teamOf,
  withSearch
} from "./chunk-IUOYQWMM.js";
import {
  openCache
} from "./chunk-OUBYRZ3H.js";
import {
  bundledFile
} from "./chunk-6LQRH6R6.js";
import {
  indexedFiles,
  openNameIndex
} from "./chunk-ZOAHFEHX.js";
import {
  liesIn
} from "./chunk-A3PM53MF.js";
import {
  collectGarbage
} from "./chunk-MQIUTVHI.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/workers/threads.ts
import os from "node:os";
import { Worker } from "node:worker_threads";
var MAX_THREADS = 3;
var SMALL_JOB = 16;
var YOUNG_GENERATION_MB = 96;
var PROGRESS_MS = 250;
function answerOf(worker) {
  return new Promise((resolve, reject) => {
    worker.on(
      "message",
      (output) => "refused" in output ? reject(new UserError(output.refused)) : resolve(output)
    ).on("error", reject).on("exit", (status) => reject(new Error(`An analysis thread ended with status ${status} and no result.`)));
  });
}
async function runJob(job, trees, onAdvance) {
  const { tasks } = job;
  const script = bundledFile("analyse-worker.js");
  const shares = tasks.filter(({ staysInThread }) => !staysInThread).length;
  const cores = Math.min(os.availableParallelism(), MAX_THREADS, shares);
  const isSmall = shares <= SMALL_JOB || script === void 0;
  const workers = Array.from(
    { length: script === void 0 ? 0 : cores - Number(isSmall) },
    () => new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB } })
  );
  const shared = { ...job, ...teamOf(cores) };
  const advance = () => onAdvance?.(Atomics.load(shared.counters, COUNTER.done), tasks.length);
  const progress = setInterval(advance, PROGRESS_MS);
  try {
    const theirs = Promise.all(workers.map(answerOf));
    theirs.catch(() => void 0);
    for (const worker of workers)
      worker.postMessage({ job: shared, trees: trees.map((tree) => tree.describe()) });
    if (!isSmall) collectGarbage();
    const own = isSmall ? takeShare(shared, trees, advance) : /* @__PURE__ */ new Map();
    const done = new Map([own, ...own.size === tasks.length ? [] : await theirs].flatMap((share) => [...share]));
    onAdvance?.(tasks.length, tasks.length);
    return tasks.map((_task, position) => done.get(position) ?? []);
  } finally {
    clearInterval(progress);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

// src/run/analyse.ts
var FILES_PER_TASK = 150;
var FEW_ARCHES = 16;
function indexOf(tree, cacheDir) {
  const program = programVersion();
  const version = tree.read("Makefile")?.match(/^(?:VERSION|PATCHLEVEL) *=.*/gm);
  let source = tree.describe();
  while (source.kind === "edited") source = source.base;
  return openNameIndex(
    tree,
    openCache(program && cacheDir),
    JSON.stringify(["names", program, version, source.kind === "folder" && source.dir])
  );
}
function scanTasks(side, index, scope) {
  const files = indexedFiles(index).filter((path) => liesIn(scope, path));
  return Array.from({ length: Math.ceil(files.length / FILES_PER_TASK) }, (_unused, position) => ({
    kind: "scan",
    sides: [side],
    files: files.slice(position * FILES_PER_TASK, (position + 1) * FILES_PER_TASK),
    scope: [...scope]
  }));
}
function collect(tasks, parts, { tree, arch }) {
  const of = (isPort) => tasks.flatMap(
    ({ kind, sides }, position) => kind === "port" === isPort ? (parts[position] ?? []).filter((_part, at) => sides[at]?.tree === tree && sides[at]?.arch === arch) : []
  );
  return withSearch(of(true)[0], joinParts(of(false)));
}
function bySize(tree, arches) {
  const sizes = new Map(
    arches.map((arch) => [
      arch,
      arches.length > 2 ? tree.files(`arch/${arch}`).filter((file) => file.endsWith(".c")).length : 0
    ])
  );
  return arches.toSorted((one, other) => (sizes.get(other) ?? 0) - (sizes.get(one) ?? 0));
}
async function analyseTree(tree, { arches, references = [], scope }, options) {
  const { settings, cacheDir, onAdvance } = options;
  const all = [...arches, ...references];
  if (all.length === 0) return [];
  const index = options.index ?? indexOf(tree, cacheDir);
  const tasks = bySize(tree, all).flatMap((arch) => {
    const side = { tree: 0, arch };
    const search = scope ? scanTasks(side, index, scope) : [{ kind: "scan", sides: [side], staysInThread: all.length > FEW_ARCHES }];
    const withBlockers = arches.includes(arch) && scope !== void 0 && !liesIn(scope, `arch/${arch}`);
    return [{ kind: "port", sides: [{ ...side, withBlockers }] }, ...arches.includes(arch) ? search : []];
  });
  const parts = await runJob({ tasks, settings, cacheDir, indexes: [index] }, [tree], onAdvance);
  return all.map((arch) => collect(tasks, parts, { tree: 0, arch }));
}

export {
  runJob,
  indexOf,
  scanTasks,
  collect,
  analyseTree
};
