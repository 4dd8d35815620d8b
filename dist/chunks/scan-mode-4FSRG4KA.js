import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  conclude,
  writeResults
} from "./chunk-REAHTLPZ.js";
import {
  addReportedBoots,
  fetchBranch
} from "./chunk-UIQL4HI5.js";
import {
  renderBadges
} from "./chunk-JSFJ55L4.js";
import "./chunk-KPCI6UCF.js";
import {
  parseHistory,
  recordScan,
  renderPage
} from "./chunk-LXVQ42YQ.js";
import {
  commentOnce
} from "./chunk-VO77LSME.js";
import {
  Superseded,
  digest,
  isMarked,
  mark,
  requireKnownFormat,
  unmark
} from "./chunk-WOEFX24W.js";
import {
  withRepositoryPaths
} from "./chunk-5J4V4TW5.js";
import "./chunk-A4IJ4WTR.js";
import {
  isOlderScan
} from "./chunk-W5Z3CMIL.js";
import "./chunk-EIGTECM2.js";
import {
  context,
  inWorkspace,
  openClone
} from "./chunk-J7DFWYQK.js";
import {
  log
} from "./chunk-2MQPGJPN.js";
import {
  PAGE,
  branchTip,
  fetchCommits
} from "./chunk-KMZ2FRPA.js";
import "./chunk-EJ7QJFAK.js";
import "./chunk-NMWYUPDK.js";
import "./chunk-LTOYJJJG.js";
import {
  describeFailure,
  isRefusal,
  unlessRefused
} from "./chunk-O3KXIASI.js";
import {
  scan
} from "./chunk-SAUHSBVC.js";
import "./chunk-REHHFAMO.js";
import "./chunk-EUUDOLNR.js";
import "./chunk-YVHX7UYN.js";
import "./chunk-RP6Q5T6O.js";
import "./chunk-XCQVRAUW.js";
import "./chunk-VIRR6NC7.js";
import "./chunk-7T4KU5EX.js";
import "./chunk-LKX6CJB6.js";
import "./chunk-JVUQTM5H.js";
import "./chunk-34UZS3NO.js";
import "./chunk-G3GZ7ZSS.js";
import "./chunk-MJ6GV6YI.js";
import "./chunk-S67PDIRJ.js";
import "./chunk-X3AJLTSP.js";
import "./chunk-6UFYNL2V.js";
import "./chunk-D3M3EJG2.js";
import "./chunk-NHWILFG6.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-DCYXTQLR.js";
import "./chunk-SBIXNYIX.js";
import "./chunk-24AUTYMX.js";
import "./chunk-VY3Z5LBM.js";
import "./chunk-6GE7R2FB.js";
import "./chunk-IUOYQWMM.js";
import "./chunk-OUBYRZ3H.js";
import "./chunk-6LQRH6R6.js";
import "./chunk-ZOAHFEHX.js";
import {
  check
} from "./chunk-6ER5IG33.js";
import "./chunk-L7YK6Q6N.js";
import "./chunk-WXAUKDES.js";
import "./chunk-QG4AL4GU.js";
import "./chunk-RWEWFVXO.js";
import "./chunk-JC6C5WZJ.js";
import {
  CONFIG_FILES
} from "./chunk-G5HET4CD.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-IR6CB3WG.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-SMYUP54D.js";
import "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-A3PM53MF.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-MQIUTVHI.js";
import "./chunk-NAUXPVYP.js";
import "./chunk-2AR4QEKT.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-2E7YIGHQ.js";
import {
  MAX_BYTES,
  findingLine,
  renderChecklist
} from "./chunk-6AQG23NE.js";
import {
  bullets,
  code,
  commitLink,
  paragraphs
} from "./chunk-UO62J7PV.js";
import "./chunk-N5F7ZHP4.js";
import {
  readinessOf
} from "./chunk-VNU2UC4P.js";
import "./chunk-YLHQY7DN.js";
import {
  mostSevereFirst
} from "./chunk-LJGOZUCV.js";
import "./chunk-SHAUADE6.js";
import {
  count
} from "./chunk-3IUI333M.js";
import {
  compareSeverity
} from "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-22PJT3XH.js";
import "./chunk-C2K2EEF6.js";
import "./chunk-DS6CIZL3.js";
import "./chunk-IN6LDDCL.js";
import "./chunk-NTCFPUPB.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";

// src/action/scan-mode.ts
import fs from "node:fs";

// src/github/badge-branch.ts
var FORMAT_FILE = ".rt-ready-badges";
var FORMAT = 1;
var ATTEMPTS = 5;
var blob = (path, content) => ({ path, mode: "100644", type: "blob", content });
async function readFile({ api, at }, ref, path) {
  const reply = await unlessRefused(api.repos.getContent({ ...at, ref, path, mediaType: { format: "raw" } }), 404);
  return reply?.data;
}
async function requireBadgeBranch(repository, branch, tip) {
  const format = await readFile(repository, tip, FORMAT_FILE);
  if (format === void 0) {
    throw new UserError(
      `The branch "${branch}" holds something other than badges. Name a branch that does not exist yet.`
    );
  }
  requireKnownFormat(Number(format), FORMAT, `The branch "${branch}"`);
}
async function commitFolder(repository, branch, folder, content) {
  const { api, at } = repository;
  const tip = await branchTip(repository, branch);
  if (tip) await requireBadgeBranch(repository, branch, tip);
  const files = await content(async (name) => tip && readFile(repository, tip, `${folder}/${name}`));
  if (!files) return;
  const entries = Object.entries(files).map(([name, text]) => blob(name, text));
  const subtree = (await api.git.createTree({ ...at, tree: entries })).data.sha;
  const base = tip && (await api.git.getCommit({ ...at, commit_sha: tip })).data.tree.sha;
  const top = [blob(FORMAT_FILE, `${FORMAT}
`), { path: folder, mode: "040000", type: "tree", sha: subtree }];
  const tree = (await api.git.createTree({ ...at, base_tree: base, tree: top })).data.sha;
  if (tree === base) return;
  const message = `Update the badges of ${folder}`;
  const { sha } = (await api.git.createCommit({ ...at, message, tree, parents: tip ? [tip] : [] })).data;
  if (tip) await api.git.updateRef({ ...at, ref: `heads/${branch}`, sha });
  else {
    await repository.createOnce(
      () => api.git.createRef({ ...at, ref: `refs/heads/${branch}`, sha }),
      async () => await branchTip(repository, branch) === sha || void 0
    );
  }
}
async function publishFolder(repository, branch, folder, content) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await commitFolder(repository, branch, folder, content);
    } catch (error) {
      if (attempt === ATTEMPTS || !isRefusal(error, 409, 422)) throw error;
    }
  }
}

// src/github/scan-changes.ts
var MAX_REMEMBERED = 2e3;
var ID_LENGTH = 8;
var MAX_LISTED = 10;
var MAX_MOVES = 40;
var idOf = (finding) => digest(finding.fingerprint, ID_LENGTH);
function takeSnapshot(report, branch) {
  const isBooted = (finding) => Number(finding.origin === "boot");
  const findings = mostSevereFirst(report.findings).sort((a, b) => isBooted(b) - isBooted(a));
  return {
    branch,
    commit: report.head,
    declared: report.arches.filter((arch) => arch.declared).map((arch) => arch.name),
    items: Object.fromEntries(
      report.arches.map(({ name, items }) => [name, Object.fromEntries(items.map(({ id, status }) => [id, status]))])
    ),
    findings: findings.slice(0, MAX_REMEMBERED).map(idOf).join(""),
    overflow: findings[MAX_REMEMBERED]?.severity
  };
}
function rememberedPast(last, report) {
  const known = new Set(last.findings.match(new RegExp(`.{${ID_LENGTH}}`, "g")));
  const present = new Set(report.findings.map(idOf));
  const wouldBeKnown = ({ origin, severity }) => origin === "boot" || !last.overflow || compareSeverity(severity, last.overflow) > 0;
  return {
    isNew: (finding) => !known.has(idOf(finding)) && wouldBeKnown(finding),
    status: (arch, item) => last.items[arch.name]?.[item.id] ?? item.status,
    gone: [...known].filter((id) => !present.has(id)).length,
    gap: last.overflow === "error" ? "The last scan had too many errors to remember, so new ones cannot be told." : void 0
  };
}
function checkedPast(remembered, checked) {
  const having = (wanted) => checked.findings.filter(({ change }) => change === wanted);
  const added = new Set(having("new").map(({ fingerprint }) => fingerprint));
  const before = (arch, { id }) => checked.arches.find(({ name }) => name === arch.name)?.items.find((item) => item.id === id)?.before;
  return {
    isNew: (finding) => finding.origin === "boot" ? remembered.isNew(finding) : added.has(finding.fingerprint),
    status: (arch, item) => item.boot?.source ? remembered.status(arch, item) : before(arch, item) ?? item.status,
    gone: having("fixed").length,
    gap: checked.verdict === "error" ? checked.summary : void 0
  };
}
function compareScans(last, report, checked) {
  const remembered = rememberedPast(last, report);
  const past = checked ? checkedPast(remembered, checked) : remembered;
  const wasScanned = (arch) => Object.hasOwn(last.items, arch);
  const isFresh = (finding) => !finding.muted && past.isNew(finding) && finding.arches.some(wasScanned);
  const cells = report.arches.filter(({ name }) => wasScanned(name)).flatMap((arch) => arch.items.map((item) => ({ arch, item, from: past.status(arch, item) })));
  const lost = cells.filter(
    ({ arch, item, from }) => arch.declared && item.required && item.status === "unmet" && from !== "unmet"
  );
  const premature = report.arches.filter(
    (arch) => arch.declared && wasScanned(arch.name) && !last.declared.includes(arch.name) && readinessOf(arch).status === "blocked"
  );
  return {
    since: last.commit,
    moves: cells.filter(({ item, from }) => from !== item.status).map(({ arch, item, from }) => ({ arch: arch.name, item: item.id, from, to: item.status })),
    fresh: mostSevereFirst(report.findings.filter(isFresh)),
    gone: past.gone,
    lost: lost.length + premature.length,
    gap: past.gap
  };
}
var hasChanges = ({ moves, fresh, gone, lost }) => moves.length + fresh.length + gone + lost > 0;
function judgeScan(report, changes, failOn = "error") {
  const failing = changes?.fresh.filter(({ severity }) => failOn !== "never" && compareSeverity(severity, failOn) >= 0);
  const isWorse = !!failing?.length || !!changes?.lost && report.verdict === "failed";
  const couldNotRun = report.verdict === "error" || !!changes?.gap || report.smoke.some((boot) => boot.status === "error");
  const news = changes ? `${count(changes.fresh.length, "new finding")} since the last scan.` : "This is the first scan; later ones fail on what is new.";
  return {
    ...report,
    verdict: isWorse ? "failed" : couldNotRun ? "error" : "passed",
    summary: [news, changes?.gap, report.summary].filter(Boolean).join(" ")
  };
}
function renderChanges(changes, report, repositoryUrl) {
  const since = changes.since ? ` (${commitLink(changes.since, repositoryUrl)})` : "";
  return paragraphs(
    `### Since the last scan${since}`,
    !hasChanges(changes) && "Nothing changed.",
    bullets(
      changes.moves,
      MAX_MOVES,
      ({ arch, item, from, to }) => `${code(arch)} ${code(item)}: ${code(from)} \u2192 ${code(to)}`
    ),
    changes.fresh.length > 0 && "New findings:",
    bullets(changes.fresh, MAX_LISTED, (finding) => findingLine(finding, { repositoryUrl, commit: report.head })),
    changes.gone > 0 && `${count(changes.gone, "finding")} fixed.`
  );
}

// src/github/tracking-issue.ts
var UNCHANGED = { verdict: "passed", summary: "", arches: [], findings: [] };
var titleOf = (branch) => `PREEMPT_RT readiness of ${branch}`.slice(0, 256);
function snapshotIn(body) {
  const isWhole = ({ branch, findings, declared, items }) => typeof branch === "string" && typeof findings === "string" && Array.isArray(declared) && !!items;
  return unmark("scan", body, isWhole)?.state;
}
async function findIssue(repository, branch) {
  const { api, at } = repository;
  const creator = await repository.login();
  const issues = await api.paginate(api.issues.listForRepo, {
    ...at,
    ...PAGE,
    state: "all",
    direction: "asc",
    creator
  });
  return issues.filter((issue) => !issue.pull_request && issue.user?.login === creator && isMarked("scan", issue.body)).map(({ number, title, body }) => ({ number, title, last: snapshotIn(body) })).find(({ title, last }) => last ? last.branch === branch : title === titleOf(branch));
}
async function checkSinceLast(repository, { commit }, scanned, { checkSince }) {
  if (!commit) return void 0;
  try {
    return commit === scanned.head ? UNCHANGED : await checkSince(commit);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    repository.warn(`Comparing with the last scan's record, since its commit cannot be checked: ${error.message}`);
    return void 0;
  }
}
async function createIssue(repository, branch, body) {
  const { api, at, createOnce } = repository;
  const find = () => findIssue(repository, branch);
  const { number } = await createOnce(
    async () => (await api.issues.create({ ...at, title: titleOf(branch), body })).data,
    find
  );
  const oldest = (await find())?.number ?? number;
  if (oldest < number)
    await api.issues.update({ ...at, issue_number: number, state: "closed", body: `See #${oldest}.` });
}
async function syncTrackingIssue(repository, branch, scanned, options) {
  const requireNewest = async (last) => {
    if (await isOlderScan(repository, branch, scanned.head, last?.commit)) throw new Superseded();
  };
  const api = repository.guardedApi(async () => requireNewest((await findIssue(repository, branch))?.last));
  try {
    const issue = await findIssue(repository, branch);
    await requireNewest(issue?.last);
    return await updateIssue({ ...repository, api }, branch, issue, scanned, options);
  } catch (error) {
    if (!(error instanceof Superseded)) throw error;
    const summary = `A later commit has been scanned, so nothing here is new. ${scanned.summary}`;
    return { report: { ...scanned, verdict: "passed", summary }, changes: "", newErrors: 0 };
  }
}
async function updateIssue(repository, branch, issue, scanned, options) {
  const { api, at, url } = repository;
  const last = issue?.last;
  const snapshot = takeSnapshot(scanned, branch);
  const delta = last && compareScans(last, scanned, await checkSinceLast(repository, last, scanned, options));
  const report = judgeScan(scanned, delta, options.failOn);
  const changes = delta ? renderChanges(delta, report, url) : "";
  const maxBytes = MAX_BYTES - Buffer.byteLength(mark("scan", snapshot, changes));
  const body = mark("scan", snapshot, paragraphs(changes, renderChecklist(report, { repositoryUrl: url, maxBytes })));
  if (!issue) await createIssue(repository, branch, body);
  else if (digest(last ?? null) !== digest(snapshot)) {
    if (delta && hasChanges(delta))
      await unlessRefused(commentOnce(repository, issue.number, digest([last, snapshot]), changes), 403);
    const reopen = report.verdict === "failed" && { state: "open" };
    await api.issues.update({ ...at, issue_number: issue.number, body, ...reopen });
  }
  return { report, changes, newErrors: delta?.fresh.filter(({ severity }) => severity === "error").length ?? 0 };
}

// src/github/publish-scan.ts
var HISTORY_FILE = "history.json";
var COMMIT_FILE = "commit.txt";
function publishBadges(repository, target, branch, report) {
  return publishFolder(repository, target, branch, async (read) => {
    if (await isOlderScan(repository, branch, report.head, (await read(COMMIT_FILE))?.trim())) return void 0;
    const past = parseHistory(await read(HISTORY_FILE), `${branch}/${HISTORY_FILE} on the branch ${target}`);
    const history = recordScan(past, report, /* @__PURE__ */ new Date());
    const title = `PREEMPT_RT readiness of ${repository.name}, ${branch}`;
    return {
      ...renderBadges(report),
      "index.html": renderPage(report, { history, title, sourceUrl: `${repository.url}/blob/${report.head}` }),
      [HISTORY_FILE]: JSON.stringify(history),
      [COMMIT_FILE]: `${report.head}
`
    };
  });
}
async function publishScan(repository, branch, report, targets) {
  if (targets.badges) await publishBadges(repository, targets.badges, branch, report);
  try {
    return targets.issue ? await syncTrackingIssue(repository, branch, report, targets) : void 0;
  } catch (error) {
    if (!isRefusal(error, 403, 410)) throw error;
    const cause = isRefusal(error, 410) ? "Issues are switched off in this repository." : describeFailure(error);
    repository.warn(
      `${cause} Without its tracking issue a scan cannot tell old faults from new. Set issue: false to accept that.`
    );
    return void 0;
  }
}

// src/action/scan-mode.ts
var PROPOSING_EVENTS = ["pull_request", "pull_request_target", "merge_group"];
async function scanModule({ path, scope, options }, kernel, commit) {
  const dir = inWorkspace(path);
  if (!fs.existsSync(dir) || kernel.startsWith(`${dir}/`)) {
    throw new UserError("Mode scan reads a module from the workspace. Check it out into a folder beside the kernel.");
  }
  process.chdir(dir);
  const config = options.config ?? CONFIG_FILES.find((name) => fs.existsSync(name));
  return { ...await scan({ ...options, dir: kernel, modules: ["."], scope, config, onProgress: log }), head: commit };
}
async function run(job) {
  const { inputs, repository } = job;
  if (inputs.smoke && inputs.report === void 0) {
    throw new UserError("Mode scan never builds, because its token can write. Boot in mode boot, and pass its report.");
  }
  const clone = await openClone(job);
  const { dir, prefix } = clone;
  const { branch, rev } = await fetchBranch(job, clone);
  const options = { ...inputs.options, dir, prefix, onProgress: log };
  const source = options.kernel === void 0 ? await scan({ ...options, rev, scope: inputs.scope }) : await scanModule(inputs, options.kernel, rev);
  const scanned = await withRepositoryPaths(
    await addReportedBoots(inputs, { dir, prefix, head: rev }, source),
    clone,
    options
  );
  async function checkSince(commit) {
    await fetchCommits(repository, clone, [commit]);
    return check({ ...options, mergeBase: commit, base: rev, head: rev });
  }
  const mayPublish = !PROPOSING_EVENTS.includes(context.eventName);
  if (!mayPublish) log(`Under ${context.eventName}, a scan updates no issue and no badge.`);
  const targets = { badges: inputs.badges, issue: inputs.issue, failOn: scanned.failOn, checkSince };
  const tracked = mayPublish ? await publishScan(repository, branch, scanned, targets) : void 0;
  const report = tracked?.report ?? scanned;
  writeResults(repository, report, { preface: tracked?.changes, newErrors: tracked?.newErrors });
  conclude(report);
}
export {
  run
};
