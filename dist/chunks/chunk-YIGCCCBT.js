import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Superseded,
  digest,
  isFromLaterRun,
  isMarked,
  listChecklists,
  mark,
  readChecklist,
  replacedBody,
  requireTurn,
  startTurn,
  unmark
} from "./chunk-WOEFX24W.js";
import {
  annotationsOf
} from "./chunk-A4IJ4WTR.js";
import {
  getOpenPull,
  isCurrent,
  isPullRequest
} from "./chunk-W5Z3CMIL.js";
import {
  PAGE,
  ownOnly
} from "./chunk-KMZ2FRPA.js";
import {
  isRefusal,
  isTransient,
  unlessRefused
} from "./chunk-O3KXIASI.js";
import {
  SCHEMA_VERSION
} from "./chunk-BRQ77OMC.js";
import {
  findingComment,
  isNoteworthy,
  renderChecklist
} from "./chunk-6AQG23NE.js";
import {
  commitLink,
  folded,
  paragraphs,
  prose
} from "./chunk-UO62J7PV.js";
import {
  deservesComment,
  groupByCause
} from "./chunk-LJGOZUCV.js";

// src/github/commit-check.ts
var CHECK_NAME = "rt-ready";
var FORMAT = 1;
var MAX_ANNOTATIONS = 50;
var PROVISIONAL = "-provisional";
var LOCKED = "-locked";
var MAX_DESCRIPTION = 140;
var LEVELS = { error: "failure", warning: "warning", note: "notice" };
var STATES = { passed: "success", failed: "failure", error: "error" };
var keyOf = ({ number = 0, baseBranch }) => `rt-ready-${FORMAT}-${number}-${digest(baseBranch)}-`;
async function listRuns(repository, proposal) {
  const { api, at } = repository;
  const query = { ...at, ...PAGE, ref: proposal.head, check_name: CHECK_NAME, filter: "all" };
  const runs = await unlessRefused(api.paginate(api.checks.listForRef, query), 403) ?? [];
  const login = await repository.login();
  return runs.filter((run) => `${run.app?.slug}[bot]` === login).map((run) => ({ id: run.id, key: run.external_id ?? "" })).sort((a, b) => b.id - a.id);
}
async function listStatuses(repository, proposal) {
  const { api, at } = repository;
  const query = { ...at, ...PAGE, ref: proposal.head };
  const statuses = await unlessRefused(api.paginate(api.repos.listCommitStatusesForRef, query), 403) ?? [];
  const login = await repository.login();
  return statuses.filter((status) => status.context === CHECK_NAME && status.creator?.login === login).map((status) => ({ id: status.id, key: status.target_url?.split("#")[1] ?? "" }));
}
async function isChecked(repository, proposal) {
  const isFor = ({ key }) => key.startsWith(keyOf(proposal));
  const latest = (await listRuns(repository, proposal)).find(isFor) ?? (await listStatuses(repository, proposal)).find(isFor);
  if (latest?.key.endsWith(LOCKED)) return isPullRequest(proposal) && proposal.isLocked;
  return latest !== void 0 && !latest.key.endsWith(PROVISIONAL);
}
function createRun({ api, at, url }, proposal, report, key) {
  const annotations = annotationsOf(report).filter(({ file }) => file !== "").slice(0, MAX_ANNOTATIONS).map(({ severity, file, line, title, message }) => ({
    path: file,
    start_line: line,
    end_line: line,
    annotation_level: LEVELS[severity],
    title,
    message
  }));
  return api.checks.create({
    ...at,
    name: CHECK_NAME,
    head_sha: proposal.head,
    external_id: key,
    status: "completed",
    conclusion: report.verdict === "passed" ? "success" : "failure",
    output: { title: describe(report), summary: renderChecklist(report, { repositoryUrl: url }), annotations }
  });
}
function describe({ summary }) {
  const line = summary.replace(/[\s\p{Cc}\u{10000}-\u{10ffff}]+/gu, " ");
  return line.length > MAX_DESCRIPTION ? `${line.slice(0, MAX_DESCRIPTION - 1)}\u2026` : line;
}
function createStatus({ api, at, url }, proposal, report, key) {
  const page = proposal.number ? `pull/${proposal.number}` : `commit/${proposal.head}`;
  return api.repos.createCommitStatus({
    ...at,
    sha: proposal.head,
    context: CHECK_NAME,
    state: STATES[report.verdict],
    description: describe(report),
    target_url: `${url}/${page}#${key}`
  });
}
async function syncCheck(repository, proposal, report, { again = false, isProvisional = false, isLocked = false } = {}) {
  const suffix = isProvisional ? PROVISIONAL : isLocked ? LOCKED : "";
  const key = keyOf(proposal) + digest(renderChecklist(report)) + suffix;
  const kinds = [
    { list: listRuns, create: createRun },
    { list: listStatuses, create: createStatus }
  ];
  for (const { list, create: create2 } of kinds) {
    const [latest] = await list(repository, proposal);
    if (latest?.key === key && !again) return true;
    const created = repository.createOnce(
      () => create2(repository, proposal, report, key),
      async () => (await list(repository, proposal)).find((posted) => posted.key === key && posted.id > (latest?.id ?? 0))
    );
    if (await unlessRefused(created, 403)) return true;
  }
  return false;
}

// src/github/anchors.ts
function shownLines(patch = "") {
  const deleted = /* @__PURE__ */ new Set();
  const ranges = [];
  let baseLine = 0;
  for (const row of patch.split("\n")) {
    const [, baseStart, start, count = "1"] = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(row) ?? [];
    if (baseStart) {
      baseLine = Number(baseStart);
      ranges.push([Number(start), Number(start) + Number(count) - 1]);
    } else if (row.startsWith("-")) deleted.add(baseLine++);
    else if (row.startsWith(" ")) baseLine++;
  }
  return { deleted, ranges };
}
function atDeletion(files, path, line) {
  const file = files.find((diff) => diff.previous_filename === path) ?? files.find((diff) => diff.filename === path);
  return file && shownLines(file.patch).deleted.has(line) ? { path: file.filename, line, side: "LEFT" } : void 0;
}
function atHead(files, path, first, last = first) {
  const { ranges } = shownLines(files.find((diff) => diff.filename === path)?.patch);
  if (first > last || !ranges.some(([start, end]) => start <= first && last <= end)) return void 0;
  return { path, line: last, side: "RIGHT", ...first < last && { start_line: first, start_side: "RIGHT" } };
}
function anchorOfOne(finding, files) {
  const { cause, patch } = finding;
  return (cause?.side === "base" ? atDeletion(files, cause.file, cause.line) : void 0) ?? (patch && atHead(files, patch.file, patch.line, patch.endLine)) ?? (cause?.side === "head" ? atHead(files, cause.file, cause.line) : void 0) ?? atHead(files, finding.file, finding.line);
}
function anchorOf({ lead, findings }, files) {
  const root = findings.length > 1 ? lead.rootCause?.at : void 0;
  let anchor = root && atHead(files, root.file, root.line);
  for (const finding of findings) anchor ??= anchorOfOne(finding, files);
  return anchor;
}
function spansPatch({ path, side, line, start_line = line }, { patch }) {
  return side === "RIGHT" && path === patch?.file && start_line === patch.line && line === patch.endLine;
}
async function diffsFor({ api, at }, pull, findings) {
  const paths = new Set(
    findings.flatMap(({ file, cause, patch, rootCause }) => [file, cause?.file, patch?.file, rootCause?.at.file])
  );
  try {
    return await api.paginate(
      api.pulls.listFiles,
      { ...at, ...PAGE, pull_number: pull },
      ({ data }) => data.filter((file) => paths.has(file.filename) || paths.has(file.previous_filename ?? file.filename))
    );
  } catch (error) {
    if (isTransient(error) || isRefusal(error, 422)) return [];
    throw error;
  }
}

// src/github/checklist-comment.ts
function describes({ body }, pull) {
  const { head, baseBranch } = readChecklist(body).state;
  return head === pull.head && baseBranch === pull.baseBranch;
}
async function hasStaleChecklist(repository, pull) {
  const [checklist] = await listChecklists(repository, pull.number);
  return checklist !== void 0 && !describes(checklist, pull);
}
async function edit({ repository, pull, api }, checklist, body) {
  const at = { ...repository.at, comment_id: checklist.id };
  if (!await unlessRefused(api.issues.updateComment({ ...at, body }), 404)) return false;
  if (await isCurrent(repository, pull)) return true;
  const replaced = await replacedBody(repository, checklist.node_id, body);
  if (replaced && isFromLaterRun(replaced, pull)) await repository.api.issues.updateComment({ ...at, body: replaced });
  throw new Superseded();
}
async function create({ repository, pull, api }, body) {
  const { at, createOnce } = repository;
  await createOnce(
    () => api.issues.createComment({ ...at, issue_number: pull.number, body }),
    async () => (await listChecklists(repository, pull.number))[0]
  );
  const isOutdated = !await isCurrent(repository, pull);
  const all = await listChecklists(repository, pull.number);
  const unwanted = all.filter((checklist, index) => checklist.body === body && (index > 0 || isOutdated));
  for (const { id } of unwanted)
    await unlessRefused(repository.api.issues.deleteComment({ ...at, comment_id: id }), 404);
  if (isOutdated) throw new Superseded();
  return all.filter((checklist) => !unwanted.includes(checklist));
}
async function syncChecklist(turn, text, { mayCreate }) {
  const { repository, pull, api } = turn;
  const { head, baseBranch, seenAt } = pull;
  const body = mark("checklist", { head, baseBranch, seenAt }, text);
  async function keepOldest([oldest, ...doubles]) {
    if (!oldest) return false;
    const isUpToDate = describes(oldest, pull) && readChecklist(oldest.body).text === text;
    if (!isUpToDate && !await edit(turn, oldest, body)) return false;
    for (const { id } of doubles)
      await unlessRefused(api.issues.deleteComment({ ...repository.at, comment_id: id }), 404);
    return true;
  }
  if (await keepOldest(await listChecklists(repository, pull.number))) return;
  if (mayCreate) await keepOldest(await create(turn, body));
}

// src/github/threads.ts
var LIST = `query($owner: String!, $repo: String!, $number: Int!, $cursor: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $cursor) {
    pageInfo { hasNextPage endCursor }
    nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId } } }
  } } }
}`;
var RESOLVE = "mutation($thread: ID!) { resolveReviewThread(input: { threadId: $thread }) { thread { id } } }";
async function listThreads({ api, at }, number) {
  const threads = /* @__PURE__ */ new Map();
  let cursor;
  do {
    const page = await api.graphql(LIST, { ...at, number, cursor });
    const { nodes, pageInfo } = page.repository.pullRequest.reviewThreads;
    for (const node of nodes) threads.set(Number(node.comments.nodes[0]?.fullDatabaseId), node);
    cursor = pageInfo.hasNextPage ? pageInfo.endCursor : void 0;
  } while (cursor);
  return threads;
}
async function resolveThreads(api, threads) {
  try {
    for (const { id } of threads) await api.graphql(RESOLVE, { thread: id });
  } catch (error) {
    const { errors } = error;
    if (!errors?.some(({ type }) => type === "FORBIDDEN" || type === "INSUFFICIENT_SCOPES")) throw error;
  }
}

// src/github/finding-comments.ts
var MAX_REMEMBERED = 3;
function stateOf({ lead, findings }) {
  const { severity, message, fix, patch, proposedMute, rootCause } = lead;
  const others = findings.slice(1).map(({ fingerprint }) => fingerprint);
  const extras = [others.length, proposedMute?.reason, lead.origin === "source" && !!lead.console].filter(Boolean);
  return {
    fingerprint: lead.fingerprint,
    others: others.length > 0 ? others.slice(-MAX_REMEMBERED) : void 0,
    cause: rootCause && digest(rootCause.key),
    wording: digest([severity, message, fix, patch?.replacement, ...extras]),
    booted: lead.origin === "boot" ? lead.arches : void 0
  };
}
function isAbout({ state }, { lead, findings }) {
  const remembered = [state.fingerprint, ...state.others ?? []];
  return findings.some(({ fingerprint }) => remembered.includes(fingerprint)) || lead.rootCause !== void 0 && !lead.proposedMute && state.cause === digest(lead.rootCause.key);
}
function coveredBy(comments, group) {
  return comments.find((comment) => isAbout(comment, group));
}
function commentBody({ url }, report, group, anchor) {
  const asSuggestion = anchor !== void 0 && spansPatch(anchor, group.lead);
  const links = { repositoryUrl: url, commit: report.head, series: report.series };
  return mark("finding", stateOf(group), findingComment(group, links, asSuggestion));
}
async function listFindingComments(repository, pull) {
  const { api, at } = repository;
  const all = await api.paginate(api.pulls.listReviewComments, { ...at, ...PAGE, pull_number: pull });
  const marked = all.filter((comment) => !comment.in_reply_to_id && isMarked("finding", comment.body));
  const answered = new Set(all.map((comment) => comment.in_reply_to_id));
  const own = await ownOnly(repository, marked);
  const threads = own.length > 0 ? await listThreads(repository, pull) : void 0;
  return own.flatMap(({ id, node_id: nodeId, body }) => {
    const post = unmark("finding", body, (state) => typeof state.fingerprint === "string");
    return post ? [{ id, nodeId, ...post, hasReplies: answered.has(id), thread: threads?.get(id) }] : [];
  });
}
function isDismissed({ thread, state }, login) {
  return thread?.isResolved === true && (!state.closed || (thread.resolvedBy?.login ?? login) !== login);
}
function couldHaveSeen(report, { booted = [] }) {
  return booted.every((arch) => {
    const boots = report.smoke.filter((boot) => boot.arch === arch);
    return boots.length > 0 && boots.every((boot) => boot.status === "passed");
  });
}
function closingLine(finding) {
  if (finding?.muted) return "\u{1F507} **Muted**";
  return finding ? "\u2796 **No longer held against this change**" : "\u2705 **Fixed**";
}
function closedBody(repository, report, comment, finding) {
  const since = report.head ? ` as of ${commitLink(report.head, repository.url)}` : "";
  const original = comment.text.replace(/^(`{3,})suggestion$/m, "$1text");
  const text = paragraphs(`${closingLine(finding)}${since}.`, folded("What was wrong", original));
  return mark("finding", { ...comment.state, closed: true }, text);
}
async function edit2({ repository, pull, api }, comment, body) {
  const at = { ...repository.at, comment_id: comment.id };
  await unlessRefused(api.pulls.updateReviewComment({ ...at, body }), 404);
  if (await isCurrent(repository, pull)) return;
  const replaced = await replacedBody(repository, comment.nodeId, body);
  const isRaisedAnew = (await listFindingComments(repository, pull.number)).some(
    ({ id, state }) => id !== comment.id && !state.closed && state.fingerprint === comment.state.fingerprint
  );
  if (replaced && !isRaisedAnew) await repository.api.pulls.updateReviewComment({ ...at, body: replaced });
  throw new Superseded();
}
async function withoutDoubles({ api, at }, open) {
  const isFirst = (comment) => open.find(({ state }) => state.fingerprint === comment.state.fingerprint) === comment;
  const doubles = open.filter((comment) => !comment.hasReplies && !isFirst(comment));
  for (const { id } of doubles) await unlessRefused(api.pulls.deleteReviewComment({ ...at, comment_id: id }), 404);
  return open.filter((comment) => !doubles.includes(comment));
}
async function updateFindingComments(turn, report, groups, comments) {
  const { repository, api } = turn;
  const live = new Map(report.findings.filter(({ change }) => change !== "fixed").map((f) => [f.fingerprint, f]));
  const closed = comments.filter((comment) => comment.state.closed);
  const open = await withoutDoubles(
    repository,
    comments.filter((comment) => !comment.state.closed)
  );
  for (const comment of open) {
    const { fingerprint, wording } = comment.state;
    const finding = live.get(fingerprint);
    const group = groups.find(({ findings }) => finding && findings.includes(finding)) ?? groups.find((one) => isAbout(comment, one));
    if (group) {
      const isReworded = coveredBy(open, group) === comment && stateOf(group).wording !== wording;
      if (isReworded) await edit2(turn, comment, commentBody(repository, report, group));
    } else if (finding || couldHaveSeen(report, comment.state)) {
      await edit2(turn, comment, closedBody(repository, report, comment, finding));
      closed.push(comment);
    }
  }
  await resolveThreads(
    api,
    closed.flatMap(({ thread }) => thread && !thread.isResolved ? [thread] : [])
  );
}

// src/github/post-review.ts
var isPending = ({ state }) => state === "PENDING";
async function listReviews({ repository, pull }) {
  const { api, at } = repository;
  const reviews = await api.paginate(api.pulls.listReviews, { ...at, ...PAGE, pull_number: pull.number });
  return (await ownOnly(repository, reviews)).filter(({ body }) => isMarked("review", body));
}
async function discard({ repository, pull, api }, { id }) {
  const at = { ...repository.at, pull_number: pull.number, review_id: id };
  await unlessRefused(api.pulls.deletePendingReview(at), 404, 422);
}
async function settleReviews(turn, { keepsPending }) {
  const reviews = await listReviews(turn);
  const ofHead = reviews.filter(({ commit_id }) => commit_id === turn.pull.head);
  const kept = ofHead.find((review2) => !isPending(review2)) ?? (keepsPending ? ofHead[0] : void 0);
  for (const review2 of reviews) if (isPending(review2) && review2 !== kept) await discard(turn, review2);
  return kept;
}
async function submitOnce(turn, body, comments) {
  const { repository, pull, api } = turn;
  const at = { ...repository.at, pull_number: pull.number };
  const find = () => settleReviews(turn, { keepsPending: true });
  const create2 = async (event) => {
    const send = () => api.pulls.createReview({ ...at, commit_id: pull.head, body, comments, event });
    await unlessRefused(repository.createOnce(send, find), 422);
    return find();
  };
  const review2 = await find() ?? await create2() ?? await create2("COMMENT");
  if (!review2 || !isPending(review2)) return;
  const submit = () => api.pulls.submitReview({ ...at, review_id: review2.id, body, event: "COMMENT" });
  if (await unlessRefused(submit(), 404, 422)) return;
  if ((await find())?.state === "PENDING") await submit();
}
async function withdraw(turn) {
  const left = (await listReviews(turn)).filter((review2) => isPending(review2) && review2.commit_id === turn.pull.head);
  for (const review2 of left) await discard({ ...turn, api: turn.repository.api }, review2);
}
async function postReview(turn, report, drafts) {
  const { repository, pull, api } = turn;
  const toComment = ({ group, anchor }) => ({
    ...anchor,
    body: commentBody(repository, report, group, anchor)
  });
  const body = mark("review", { head: pull.head }, `**rt-ready:** ${prose(report.summary)}`);
  try {
    await submitOnce(turn, body, drafts.map(toComment));
  } catch (error) {
    await withdraw(turn).catch(() => void 0);
    throw error;
  }
  const openComments = async () => (await listFindingComments(repository, pull.number)).filter(({ state }) => !state.closed);
  const posted = await openComments();
  for (const draft2 of drafts.filter(({ group }) => !coveredBy(posted, group))) {
    const at = { ...repository.at, pull_number: pull.number, commit_id: pull.head };
    const created = repository.createOnce(
      () => api.pulls.createReviewComment({ ...at, ...toComment(draft2) }),
      async () => coveredBy(await openComments(), draft2.group)
    );
    await unlessRefused(created, 422);
  }
}

// src/github/review.ts
var MAX_COMMENTS = 30;
async function draft({ repository, pull }, groups, room) {
  if (groups.length === 0 || room <= 0) return [];
  const findings = groups.flatMap((group) => group.findings);
  const files = await diffsFor(repository, pull.number, findings);
  const drafts = [];
  for (const group of groups) {
    const anchor = anchorOf(group, files);
    if (anchor && drafts.push({ group, anchor }) === room) break;
  }
  return drafts;
}
async function syncReview(turn, report) {
  const { repository, pull } = turn;
  const login = await repository.login();
  const groups = groupByCause(report.findings.filter(deservesComment));
  const raisedIn = (comments2) => {
    const standing = comments2.filter((comment) => !comment.state.closed || isDismissed(comment, login));
    return groups.filter((group) => coveredBy(standing, group));
  };
  let comments = await listFindingComments(repository, pull.number);
  const raised = raisedIn(comments);
  const fresh = groups.filter((group) => !raised.includes(group));
  const drafts = await draft(turn, fresh, MAX_COMMENTS - raised.length);
  await requireTurn(repository, pull);
  if (drafts.length > 0) {
    await postReview(turn, report, drafts);
    comments = await listFindingComments(repository, pull.number);
  } else await settleReviews(turn, { keepsPending: false });
  await updateFindingComments(turn, report, groups, comments);
  const commented = new Set(raisedIn(comments).flatMap(({ findings }) => findings.map((one) => one.fingerprint)));
  const text = renderChecklist(report, { repositoryUrl: repository.url, commented });
  await syncChecklist(turn, text, { mayCreate: isNoteworthy(report) });
}
async function syncFailedReview(turn, report) {
  const { repository, pull } = turn;
  await requireTurn(repository, pull);
  await syncChecklist(turn, renderChecklist(report, { repositoryUrl: repository.url }), { mayCreate: false });
}

// src/github/publish.ts
function reportOf(attempt, proposal) {
  if ("report" in attempt) return attempt.report;
  return {
    schemaVersion: SCHEMA_VERSION,
    command: "check",
    verdict: "error",
    summary: attempt.failure,
    head: proposal.head,
    arches: [],
    findings: [],
    coverage: { analysed: 0, skipped: [] },
    smoke: [],
    notes: []
  };
}
async function review(turn, attempt, report) {
  const { repository, pull } = turn;
  try {
    await ("report" in attempt ? syncReview : syncFailedReview)(turn, report);
    return true;
  } catch (error) {
    if (!isRefusal(error, 403, 422) || !(await getOpenPull(repository, pull.number))?.isLocked) throw error;
    repository.warn(`Pull request ${pull.number} is locked, so it gets no review. Its check has the result.`);
    return false;
  }
}
async function publish(repository, proposal, attempt, { check }) {
  const report = reportOf(attempt, proposal);
  const turn = isPullRequest(proposal) ? startTurn(repository, proposal) : void 0;
  try {
    const isReviewed = !turn || await review(turn, attempt, report);
    if (!check) return { isReviewed, isChecked: false };
    const isProvisional = "failure" in attempt && attempt.isProvisional;
    const options = { again: check === "again", isProvisional, isLocked: !isReviewed };
    const isChecked2 = await syncCheck({ ...repository, api: turn?.api ?? repository.api }, proposal, report, options);
    if (!isChecked2)
      repository.warn("The verdict is not on the commit. Grant the token checks: write or statuses: write.");
    return { isReviewed, isChecked: isChecked2 };
  } catch (error) {
    if (error instanceof Superseded) return void 0;
    throw error;
  }
}

export {
  CHECK_NAME,
  isChecked,
  hasStaleChecklist,
  reportOf,
  publish
};
