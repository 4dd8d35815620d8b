import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  hasStaleChecklist,
  isChecked,
  publish,
  reportOf
} from "./chunk-YIGCCCBT.js";
import {
  fetchRevisions,
  isMaintainer,
  parseCommand
} from "./chunk-B2FZFEUJ.js";
import {
  commentOnce,
  keysAnswered
} from "./chunk-VO77LSME.js";
import {
  withRepositoryPaths
} from "./chunk-5J4V4TW5.js";
import {
  getOpenPull,
  getPull,
  isPullRequest,
  listOpenPulls,
  listQueueEntries
} from "./chunk-W5Z3CMIL.js";
import {
  CATALOGUE,
  explain
} from "./chunk-EIGTECM2.js";
import {
  PAGE,
  branchTip,
  useOwnClone
} from "./chunk-KMZ2FRPA.js";
import {
  describeFailure,
  rateLimitWait
} from "./chunk-O3KXIASI.js";
import {
  bundledFile
} from "./chunk-6LQRH6R6.js";
import {
  workDirOf
} from "./chunk-IR6CB3WG.js";
import {
  bullets,
  code,
  commitLink,
  paragraphs,
  prose
} from "./chunk-UO62J7PV.js";
import {
  UserError
} from "./chunk-Z2ISVSHO.js";

// src/bot/check-process.ts
import { fork } from "node:child_process";
var TIME_LIMIT_MINUTES = 30;
var INHERITED = ["PATH", "HOME", "TMPDIR", "XDG_CACHE_HOME", "NODE_OPTIONS"];
function childScript() {
  const script = bundledFile("bot-check.js");
  if (!script) throw new UserError("dist/bot-check.js is missing. Install rt-ready again.");
  return script;
}
function checkInProcess(options) {
  const child = fork(childScript(), {
    env: Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    timeout: TIME_LIMIT_MINUTES * 6e4,
    killSignal: "SIGKILL"
  });
  return new Promise((resolve, reject) => {
    child.once("message", resolve).once("error", reject);
    child.once("close", (status, signal) => {
      if (signal === "SIGINT" || signal === "SIGTERM") return reject(new UserError("The analysis was interrupted."));
      const cause = child.killed ? `took over ${TIME_LIMIT_MINUTES} minutes` : `died (${signal ?? `status ${status}`})`;
      resolve({ failure: `The analysis ${cause}. A maintainer can ask for a recheck.` });
    });
    child.send(options);
  });
}

// src/bot/review-change.ts
var labelOf = ({ repository }, { number, head }) => `${repository.name}${number ? `#${number}` : ""} at ${head.slice(0, 12)}`;
async function reviewChange(bot, proposal, check = "once") {
  const { repository, options } = bot;
  const clone = await useOwnClone(repository, workDirOf(options), bot.path);
  const tip = isPullRequest(proposal) ? await branchTip(repository, proposal.baseBranch) : void 0;
  const revisions = await fetchRevisions(repository, clone, { ...proposal, base: tip ?? proposal.base }, bot.upstream);
  const found = await bot.analyse({ ...options, ...revisions });
  const attempt = "report" in found ? { report: await withRepositoryPaths(found.report, clone, options) } : found;
  const report = reportOf(attempt, proposal);
  const isOutdated = !await publish(repository, proposal, attempt, { check });
  bot.log(`${labelOf(bot, proposal)}: ${isOutdated ? "outdated" : `${report.verdict}. ${report.summary}`}`);
  return isOutdated ? void 0 : report;
}
async function reviewIfDue(bot, proposal) {
  const { repository } = bot;
  const isDue = !await isChecked(repository, proposal) || isPullRequest(proposal) && !proposal.isLocked && await hasStaleChecklist(repository, proposal);
  if (isDue) await reviewChange(bot, proposal);
}

// src/bot/commands.ts
var MAX_AGE = 7 * 24 * 60 * 6e4;
var USAGE = "The commands are `/rt-ready recheck`, `/rt-ready accept FINGERPRINT` and `/rt-ready explain RULE`.";
var keyOf = ({ id }) => `command-${id}`;
async function listCommands(repository) {
  const { api, at } = repository;
  const since = new Date(Date.now() - MAX_AGE).toISOString();
  const comments = await api.paginate(api.issues.listCommentsForRepo, { ...at, ...PAGE, since });
  const answered = await keysAnswered(repository, comments);
  return comments.flatMap(({ id, user, body = "", html_url, created_at }) => {
    const words = parseCommand(body);
    const pull = /\/pull\/(\d+)#/.exec(html_url)?.[1];
    if (!words || !pull || user?.type !== "User" || Date.parse(created_at) < Date.parse(since)) return [];
    const command = { id, pull: Number(pull), author: user.login, words };
    return answered.has(keyOf(command)) ? [] : [command];
  });
}
function explanation(rule) {
  try {
    return explain(rule);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const rules = bullets(CATALOGUE, CATALOGUE.length, ({ id, summary }) => `${code(id)}: ${prose(summary)}`);
    return paragraphs(`There is no rule ${code(rule)}. These are the rules:`, rules);
  }
}
async function recheck(bot, number) {
  const pull = await getOpenPull(bot.repository, number);
  if (!pull) return "This pull request is closed, so there is nothing to check.";
  const report = await reviewChange(bot, pull);
  return report && `Checked ${commitLink(pull.head, bot.repository.url)} again: ${report.verdict}. ${prose(report.summary)}`;
}
async function obey(bot, command) {
  if (!await isMaintainer(bot.repository, command.author)) return;
  if ((await getPull(bot.repository, command.pull)).locked) return;
  const [verb, argument] = command.words;
  const isRecheck = verb === "recheck" || verb === "accept" && argument;
  const reply = isRecheck ? await recheck(bot, command.pull) : verb === "explain" && argument ? explanation(argument) : USAGE;
  if (reply) await commentOnce(bot.repository, command.pull, keyOf(command), reply);
}

// src/bot/sweep.ts
async function attemptEach(bot, tasks, label, run) {
  let failed = 0;
  for (const task of tasks) {
    try {
      await run(task);
    } catch (error) {
      if (rateLimitWait(error) !== void 0) throw error;
      bot.repository.warn(`${label(task)}: ${describeFailure(error)}`);
      failed++;
    }
  }
  return failed;
}
async function obeyCommands(bot) {
  const commands = await listCommands(bot.repository);
  return attemptEach(
    bot,
    commands,
    ({ pull }) => `${bot.repository.name}#${pull}`,
    (command) => obey(bot, command)
  );
}
function reviewAll(bot, proposals) {
  return attemptEach(
    bot,
    proposals,
    (proposal) => labelOf(bot, proposal),
    (proposal) => reviewIfDue(bot, proposal)
  );
}
async function sweep(bot) {
  const proposals = [...await listQueueEntries(bot.repository), ...await listOpenPulls(bot.repository)];
  return await reviewAll(bot, proposals) + await obeyCommands(bot);
}
async function sweepOnce(bots) {
  let failed = 0;
  for (const bot of bots) {
    failed += await sweep(bot).catch((error) => {
      bot.repository.warn(`${bot.repository.name}: ${describeFailure(error)}`);
      return 1;
    });
  }
  if (failed > 0) throw new UserError(`${failed} of the sweep's tasks failed. The next sweep tries them again.`);
}

export {
  checkInProcess,
  reviewChange,
  reviewIfDue,
  obeyCommands,
  reviewAll,
  sweep,
  sweepOnce
};
