import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  blamer,
  compareAll
} from "./chunk-QG4AL4GU.js";
import {
  NO_MODULE_BOOT,
  mountChange,
  mountPoint,
  requireSources,
  withModules
} from "./chunk-RWEWFVXO.js";
import {
  openChange,
  openTree
} from "./chunk-JC6C5WZJ.js";
import {
  addKernelConfig,
  configFileOf,
  loadConfig,
  queueOf
} from "./chunk-G5HET4CD.js";
import {
  createDiff
} from "./chunk-NHKTE56O.js";
import {
  changeBetween,
  compareTrees
} from "./chunk-MPGMTOOQ.js";
import {
  pairUp
} from "./chunk-F6GWKUFA.js";
import {
  MAX_COMMITS
} from "./chunk-DJQIQ7D3.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/run/commands/check-open.ts
async function treeWithConfig(change, { dir, prefix, base, config, kernel }) {
  if (change.baseDir !== void 0) return configFileOf(change.base) ? change.base : change.head;
  if (config !== void 0 || change.baseCommit === void 0) return change.base;
  return (await openTree({ dir, prefix, rev: base, isModule: kernel !== void 0 })).tree;
}
async function withQueue(change, config, options) {
  const queue = queueOf(config, options);
  return queue ? (await import("./rt-queue-7W7WBVZJ.js")).changeWithQueue(change, queue) : change;
}
function withQueueIfItFits(change, config, options) {
  return withQueue(change, config, options).catch((error) => {
    if (error instanceof UserError) return change;
    throw error;
  });
}
async function diffFromMerged(parent, config, options) {
  const { dir, prefix, kernel } = options;
  const opened = await openChange({
    dir,
    prefix,
    mergeBase: parent,
    head: options.head,
    isModule: kernel !== void 0
  });
  const plain = kernel === void 0 ? opened : mountChange((await openTree({ dir: kernel })).tree, mountPoint(0), opened);
  const { base, head, changes } = await withQueueIfItFits(plain, config, options);
  return createDiff(base, head, changes);
}
async function checkRevisions(change, options) {
  const { dir, base, head = "HEAD", mergeBase, mergedParents = [] } = options;
  if (base === void 0 || mergeBase !== void 0 || change.baseDir !== void 0) return;
  const { relation } = await import("./history-K3SU37FN.js");
  if (change.changes.length === 0 && await relation(dir, head, base) === "ancestor") {
    throw new UserError(
      `${base} already holds all of ${head}, so there is no change to check. If they are swapped, use --base ${head} --head ${base}.`
    );
  }
  for (const merged of mergedParents) {
    if (await relation(dir, head, merged) === "other") continue;
    throw new UserError(
      `--merged ${merged} holds all of ${head}, so every fault would count as inherited. Name the branch that was merged in.`
    );
  }
}
async function openModuleChange(plain, own, kernel, options) {
  if (options.smoke) throw new UserError(NO_MODULE_BOOT);
  requireSources(plain.head, options.dir);
  const opened = await openTree({ dir: kernel });
  const settings = await loadConfig(own, options.config, opened.tree, options.rtPatch);
  const module = { folder: mountPoint(0), shownAs: "", tree: plain.head };
  const inModule = (file) => options.config === void 0 && own.exists(file) ? `${module.folder}/${file}` : file;
  const { rtPatch, kernelConfig } = settings;
  const config = withModules(
    { ...settings, rtPatch: rtPatch && inModule(rtPatch), kernelConfig: kernelConfig?.map(inModule) },
    [module]
  );
  const change = await withQueue(mountChange(opened.tree, module.folder, plain), config, options);
  return { change, config: await addKernelConfig(config, change.base, options), modules: [module] };
}
async function openConfigured(options) {
  const { dir, prefix, base, head, mergeBase, patch, baseCommit, kernel, mergedParents = [] } = options;
  const opened = await openChange({
    dir,
    prefix,
    base,
    head,
    mergeBase,
    patch,
    baseCommit,
    isModule: kernel !== void 0
  });
  if (mergedParents.length > 0 && (patch ?? opened.baseDir) !== void 0) {
    throw new UserError("A patch or a folder merges nothing. Use --merged together with --base REV.");
  }
  await checkRevisions(opened, options);
  const tree = await treeWithConfig(opened, { ...options, base: base ?? mergeBase });
  if (kernel !== void 0) return openModuleChange(opened, tree, kernel, options);
  const config = await loadConfig(tree, options.config, opened.head, options.rtPatch);
  try {
    const change = await withQueue(opened, config, options);
    return { change, config: await addKernelConfig(config, change.base, options) };
  } catch (error) {
    if (!(error instanceof UserError) || patch === void 0 || opened.baseCommit === void 0) throw error;
    throw new UserError(
      `${error.message}
The base is the series' base-commit. For the tree as it stands, add --no-base-commit.`
    );
  }
}

// src/verdict/each-commit.ts
var by = (key) => ({ oldKey: key, newKey: key });
var SAME_FAULT = [
  by(({ fingerprint }) => [fingerprint]),
  by(({ rule, file, function: name }) => [rule, name ?? file]),
  by(({ rule, excerpt }) => [rule, excerpt?.trim()])
];
function asPassing(finding, mendedBy) {
  return { ...finding, mendedBy, fingerprint: `${finding.fingerprint}:${finding.broughtBy?.patch}`, patch: void 0 };
}
var withChange = (findings, change) => findings.filter((finding) => finding.change === change);
function joinCommits(whole, steps) {
  let open = [];
  const passing = [];
  for (const [index, findings] of steps.entries()) {
    const mended = new Set(pairUp(open, withChange(findings, "fixed"), SAME_FAULT).values());
    passing.push(...[...mended].map((finding) => asPassing(finding, index)));
    open = [...open.filter((finding) => !mended.has(finding)), ...withChange(findings, "new")];
  }
  const lasting = withChange(whole, "new");
  const origins = pairUp(open, [...lasting, ...withChange(whole, "existing")], SAME_FAULT);
  const atHead = new Set(origins.values());
  const gone = open.filter((finding) => !atHead.has(finding)).map((finding) => {
    const mends = ({ change, requirement }) => change === "fixed" && requirement === finding.requirement;
    const last = steps.findLastIndex((findings) => findings.some(mends));
    return asPassing(finding, last > (finding.broughtBy?.patch ?? 0) ? last : void 0);
  });
  return [
    ...lasting.map((finding) => ({ ...finding, broughtBy: origins.get(finding)?.broughtBy ?? finding.broughtBy })),
    ...passing,
    ...gone,
    ...whole.filter(({ change }) => change !== "new")
  ];
}
function joinCommitBoots(whole, steps) {
  const smoke = whole.smoke.map((atHead) => {
    const worse = steps.flatMap(
      ({ smoke: boots }, index) => boots.filter(({ board, status }) => board === atHead.board && (status === "failed" || status === "error")).map(({ status, why = "" }) => ({
        ...atHead,
        status,
        why: `After commit ${index + 1} of ${steps.length}: ${why}`
      }))
    );
    return atHead.status === "passed" && worse[0] || atHead;
  });
  return {
    smoke,
    findings: joinCommits(
      whole.findings,
      steps.map(({ findings }) => findings)
    )
  };
}

// src/run/commands/each-step.ts
var STEPS_PER_JOB = 16;
function requireSteps(steps, { changes }) {
  if (steps.length > 0 || changes.length === 0) return;
  throw new UserError(
    `--each-commit needs patches, or at most ${MAX_COMMITS} commits with their history. Deepen a shallow clone, or choose a later --base.`
  );
}
var unified = (tree, known) => tree.describe().kind === "commit" === (known.describe().kind === "commit") && compareTrees(known, tree).length === 0 ? known : tree;
async function openStep(step, config, options) {
  const { base, head } = step.sides();
  return withQueueIfItFits(changeBetween(base, head), config, options);
}
function attributed(result, step, patch) {
  const blame = blamer([step]);
  const named = (finding) => finding.change === "new" ? { ...finding, broughtBy: { ...blame(finding), patch } } : finding;
  return { ...result, findings: result.findings.map(named) };
}
async function judgeEach(steps, config, options, judge) {
  const results = [];
  for (const [patch, step] of steps.entries()) {
    options.onProgress?.(`${patch + 1}/${steps.length}: ${step.entry.subject}`);
    results.push(attributed(await judge(await openStep(step, config, options)), step, patch));
  }
  return results;
}
async function compareEach(whole, steps, config, options) {
  const results = [];
  let previous = whole.base;
  for (let first = 0; first < steps.length; first += STEPS_PER_JOB) {
    const changes = first === 0 ? [whole] : [];
    for (const step of steps.slice(first, first + STEPS_PER_JOB)) {
      const change = await openStep(step, config, options);
      const head = step === steps.at(-1) ? unified(change.head, whole.head) : change.head;
      changes.push({ ...change, base: unified(change.base, previous), head });
      previous = head;
    }
    options.onProgress?.(`${first + 1} to ${Math.min(first + STEPS_PER_JOB, steps.length)} of ${steps.length} commits`);
    results.push(...await compareAll(changes, whole, config, options));
  }
  const [comparison, ...each] = results;
  const found = each.map((result, patch) => attributed(result, steps[patch], patch).findings);
  return { ...comparison, findings: joinCommits(comparison.findings, found) };
}

export {
  diffFromMerged,
  openConfigured,
  joinCommitBoots,
  requireSteps,
  judgeEach,
  compareEach
};
