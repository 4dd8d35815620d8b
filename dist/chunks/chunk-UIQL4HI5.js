import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  listQueueEntries,
  pullsOfRun,
  queuedPullOf,
  toPullRequest
} from "./chunk-W5Z3CMIL.js";
import {
  context
} from "./chunk-J7DFWYQK.js";
import {
  log,
  warn
} from "./chunk-2MQPGJPN.js";
import {
  branchTip,
  fetchCommits
} from "./chunk-KMZ2FRPA.js";
import {
  openForBoots,
  smoke,
  withBoots
} from "./chunk-EUUDOLNR.js";
import {
  installTools,
  planBoards
} from "./chunk-YVHX7UYN.js";
import {
  findBoard
} from "./chunk-XCQVRAUW.js";
import {
  parseReport
} from "./chunk-VIRR6NC7.js";
import {
  chosenArches
} from "./chunk-IR6CB3WG.js";
import {
  readUserFile
} from "./chunk-V3CIDLHI.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/action/boot-reports.ts
import fs from "node:fs";
import path from "node:path";
var MAX_FILES = 200;
var MAX_TOTAL_BYTES = 64 * 1024 * 1024;
function reportFiles(where, depth = 2) {
  const stat = fs.lstatSync(where, { throwIfNoEntry: false });
  if (stat?.isFile()) return [{ file: where, size: stat.size }];
  if (!stat?.isDirectory() || depth === 0) return [];
  return fs.readdirSync(where, { withFileTypes: true }).filter((entry) => entry.isDirectory() || entry.name.endsWith(".json")).map((entry) => entry.name).sort().flatMap((name) => reportFiles(path.join(where, name), depth - 1));
}
function readReports(where) {
  let budget = MAX_TOTAL_BYTES;
  return reportFiles(where).flatMap(({ file, size }, index) => {
    try {
      if (index >= MAX_FILES || (budget -= size) < 0) throw new UserError(`${file} is beyond the limit for reports.`);
      return [parseReport(readUserFile(file, "report"), file)];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      warn(`Ignoring a report. ${error.message}`);
      return [];
    }
  });
}
function readBoots(where, source) {
  const reports = readReports(where).filter(({ head, base }) => head === source.head && base === source.base);
  if (reports.length === 0) return void 0;
  const taken = new Set(source.findings.map(({ fingerprint }) => fingerprint));
  const findings = reports.flatMap((report) => report.findings).filter(({ origin, fingerprint }) => origin === "boot" && !taken.has(fingerprint)).map((finding) => ({ ...finding, patch: void 0 }));
  return { smoke: reports.flatMap((report) => report.smoke), findings };
}

// src/action/boots.ts
var ADVISORY = "The boots were reported by the job that built this commit, and cannot be verified.";
async function planBoots(inputs, revisions) {
  if (inputs.options.kernel !== void 0) {
    throw new UserError(
      "A boot neither builds nor loads an out-of-tree module. Use mode check or publish, without smoke."
    );
  }
  const [trees, settings] = await openForBoots({ ...inputs.options, ...revisions });
  const { arches } = inputs.options;
  const ships = arches && Object.fromEntries(chosenArches(trees.head, settings, arches).map((arch) => [arch, []]));
  return { boards: planBoards(trees, { settings: { ...settings, ships: ships ?? settings.ships } }), settings };
}
async function boot(inputs, revisions, { boards, settings }) {
  if (inputs.installTools)
    await installTools(boards, { settings, progress: log }).catch((error) => warn(error.message));
  return smoke({ ...inputs.options, ...revisions, planned: boards, onProgress: log });
}
function notRun(names, settings, why) {
  return names.map((name) => {
    const board = findBoard(name, settings);
    return board ? { arch: board.arch, board: name, status: "error", why } : { arch: name, board: "", status: "skipped" };
  });
}
async function addOwnBoots(inputs, revisions, source) {
  const plan = await planBoots(inputs, revisions);
  if (plan.boards.length === 0) return source;
  const boots = await boot(inputs, revisions, plan).catch((error) => {
    if (!(error instanceof UserError)) throw error;
    return { smoke: notRun(plan.boards, plan.settings, error.message), findings: [] };
  });
  return withBoots(source, boots, source.failOn);
}
async function addReportedBoots(inputs, revisions, source) {
  if (inputs.report === void 0) return source;
  const reported = readBoots(inputs.report, source);
  const { smoke: booted = [], findings = [] } = reported ?? {};
  const expectsBoots = inputs.smoke ?? (!reported && inputs.options.kernel === void 0);
  const plan = expectsBoots ? await planBoots(inputs, revisions) : void 0;
  const absent = plan?.boards.filter((name) => !booted.some(({ board, arch }) => (board || arch) === name)) ?? [];
  const missing = plan ? notRun(absent, plan.settings, "Its report is missing. See that board's job, or re-run it.") : [];
  const notes = [...source.notes];
  if (booted.length > 0) notes.push(ADVISORY);
  if (!reported && !plan) notes.push("Nothing was booted: no report of this commit arrived.");
  return withBoots({ ...source, notes }, { smoke: [...booted, ...missing], findings }, source.failOn);
}

// src/action/events.ts
var BUILDING_EVENTS = ["pull_request", "merge_group", "push", "schedule", "workflow_dispatch"];
var CHANGE_EVENTS = ["pull_request", "pull_request_target", "merge_group", "push", "workflow_run"];
var branchOf = (ref) => ref.replace(/^refs\/heads\//, "");
function refuseUnsafeBuild() {
  if (BUILDING_EVENTS.includes(context.eventName)) return;
  throw new UserError(
    `rt-ready does not build under ${context.eventName}, where the job holds the repository's secrets. Build under pull_request, or set smoke: false.`
  );
}
var isAboutChange = () => CHANGE_EVENTS.includes(context.eventName);
var isDetached = () => context.eventName === "workflow_run";
async function requireTip(repository, branch) {
  const tip = await branchTip(repository, branch);
  if (tip) return tip;
  throw new UserError(`${repository.name} has no branch "${branch}", or the token cannot read it.`);
}
async function defaultBranch({ api, at }) {
  return (await api.repos.get(at)).data.default_branch;
}
async function pushProposals(repository) {
  const { before, after: head, ref } = context.payload;
  if (/^0+$/.test(head)) return [];
  const commit = ref.startsWith("refs/tags/") ? context.sha : head;
  const isNew = /^0+$/.test(before) || ref.startsWith("refs/tags/");
  const baseBranch = isNew ? await defaultBranch(repository) : branchOf(ref);
  const isGuarded = process.env.GITHUB_REF_PROTECTED === "true" || baseBranch === context.payload.repository?.default_branch;
  const base = isNew ? await requireTip(repository, baseBranch) : before;
  return [{ head: commit, base, baseBranch, hasLanded: !isNew && isGuarded }];
}
async function runProposals(repository, run) {
  if (run.conclusion === "cancelled" || run.conclusion === "action_required") return [];
  if (run.event === "pull_request") return pullsOfRun(repository, run);
  if (run.event !== "merge_group") return [];
  return (await listQueueEntries(repository)).filter(({ head }) => head === run.head_sha);
}
async function eventProposals({ repository, isHome, inputs }) {
  const { eventName, payload } = context;
  if (!isAboutChange()) {
    throw new UserError(`Mode ${inputs.mode} needs a change, and ${eventName} brings none. Use mode: scan.`);
  }
  if (!isHome) throw new UserError(`Mode ${inputs.mode} works on the workflow's own repository. Use mode: bot.`);
  if (eventName === "push") return pushProposals(repository);
  if (eventName === "workflow_run") return runProposals(repository, payload.workflow_run);
  if (eventName !== "merge_group") return [toPullRequest(payload.pull_request)];
  const group = payload.merge_group;
  const queuedPull = queuedPullOf(group.head_ref);
  return [{ head: group.head_sha, base: group.base_sha, baseBranch: branchOf(group.base_ref), queuedPull }];
}
async function fetchBranch(job, clone) {
  const { repository, inputs, isHome } = job;
  const isEventsOwn = isHome && inputs.branch === void 0;
  const branch = inputs.branch ?? (isEventsOwn ? branchOf(context.ref) : await defaultBranch(repository));
  const rev = isEventsOwn ? context.sha : await requireTip(repository, branch);
  await fetchCommits(repository, clone, [rev]);
  return { branch, rev };
}

export {
  planBoots,
  boot,
  addOwnBoots,
  addReportedBoots,
  refuseUnsafeBuild,
  isAboutChange,
  isDetached,
  eventProposals,
  fetchBranch
};
