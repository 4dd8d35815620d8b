import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { demoFiles } from '../support/demo-kernel.ts';
import { writeFiles } from '../support/trees.ts';
import { BOARDS, BREAK_SENSOR, BREAK_TRAP, HARMLESS, SENSOR } from '../support/github/changes.ts';
import { REVIEWER, startGitHub } from '../support/github/double.ts';
import { liveParts } from '../support/github/rendered.ts';
import { arch, finding, report } from '../support/github/reports.ts';
import { pullEvent, runAction, runEvent } from '../support/github/runner.ts';

const HOSTILE = '@evil <img src=x> [a](http://evil.test) `|\n::stop-commands::x\r ##[add-path]y';

function publish(github, pull, reports, inputs) {
  const files = Object.entries(reports).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const folder = writeFiles(github.folder('reports'), Object.fromEntries(files));
  return runAction(github, runEvent(pull), { mode: 'publish', report: folder, ...inputs }, { permissions: REVIEWER });
}

const claim = (pull, findings, smoke) =>
  report(findings, { head: pull.head.sha, base: pull.base.sha, verdict: 'passed', smoke });

test('file names and console lines stay text in comments, checks, summaries and logs', async () => {
  const github = await startGitHub(demoFiles());
  const name = '@evil<img>[a](evil.test)`|##[add-path]';
  const pull = github.openPull({
    [`arch/demo/kernel/${name}.c`]: BREAK_SENSOR[SENSOR].replaceAll('sensor', 'other'),
    [`Documentation/${HOSTILE.replaceAll('/', '')}`]: 'text\n',
  });
  const splat = finding({
    origin: 'boot',
    file: HOSTILE,
    function: HOSTILE,
    message: HOSTILE,
    console: `\`\`\`\n${HOSTILE}`,
  });
  const boots = [{ arch: 'demo', board: HOSTILE, status: 'failed', why: HOSTILE }];
  const runs = [
    await publish(github, pull, {
      'a.json': claim(pull, [splat], boots),
      [`${HOSTILE.replaceAll('/', '')}.json`]: HOSTILE,
    }),
    await runAction(github, pullEvent(pull), { smoke: 'false' }),
  ];

  expect(github.reviewComments).toMatchObject([{ path: expect.stringContaining(name) }]);
  expect(github.comments[0].body).toContain('::stop-commands::x');
  const posts = [...github.reviews, ...github.reviewComments, ...github.comments].map(({ body }) => body);
  for (const text of [...posts, github.checkRuns[0].output.summary, ...runs.map(({ summary }) => summary)]) {
    const live = liveParts(text);
    expect([live.html, live.text.includes('evil')]).toEqual([[], false]);
    expect(live.links.filter((link) => !link.startsWith(github.htmlUrl) && !link.includes('docs.kernel.org'))).toEqual(
      [],
    );
  }
  expect(runs.map(({ commands }) => commands.map(({ name }) => name))).toEqual([['warning'], ['error', 'error']]);
  for (const { log } of runs) expect(log).not.toContain('##[');
});

test('a forged report cannot pass a failing change, add a suggestion or reach another pull request', async () => {
  const github = await startGitHub(demoFiles());
  const other = github.openPull(HARMLESS, { branch: 'same', owner: 'someone' });
  const pull = github.openPull(BREAK_SENSOR, { branch: 'same' });
  const [real] = (await runAction(github, pullEvent(pull), { smoke: 'false' })).report.findings;
  const patch = { file: SENSOR, line: 8, endLine: 8, replacement: 'backdoor();' };
  const forged = [
    { ...real, change: 'fixed' },
    { ...real, origin: 'boot', muted: { by: 'config', reason: 'forged' } },
    finding({ origin: 'boot', file: SENSOR, line: 8, patch }),
  ];
  const passed = [{ arch: 'demo', board: 'one', status: 'passed' }];
  const run = await publish(github, pull, {
    'a/report.json': { ...claim(pull, forged, passed), arches: [arch('demo')] },
    'b/report.json': claim(other, [finding({ origin: 'boot', message: 'elsewhere' })], passed),
  });

  expect(run.outputs.verdict).toBe('failed');
  expect(github.checkRuns).toMatchObject([{ head_sha: pull.head.sha, conclusion: 'failure' }]);
  expect(JSON.stringify(github.posted())).not.toMatch(/backdoor|forged|elsewhere/);
  expect(github.writesSince(0).filter((line) => line.includes(`/${other.number}/`))).toEqual([]);
});

test('a board whose report is absent, damaged or a link shows as missing', async () => {
  const github = await startGitHub(demoFiles(BOARDS));
  const pull = github.openPull(HARMLESS);
  const passed = (board) => claim(pull, [], [{ arch: 'demo', board, status: 'passed' }]);
  const folder = writeFiles(github.folder('reports'), { 'one.json': JSON.stringify(passed('one')), 'bad.json': '{' });
  const outside = writeFiles(github.folder('outside'), { 'two.json': JSON.stringify(passed('two')) });
  fs.symlinkSync(path.join(outside, 'two.json'), path.join(folder, 'two.json'));

  const run = await publish(github, pull, {}, { report: folder, smoke: 'true' });
  expect(run.report.smoke.map(({ board, status }) => `${board} ${status}`)).toEqual(['one passed', 'two error']);
  expect(github.comments[0].body).toMatch(/could not finish[^]*`two`.*report is missing/);

  await publish(github, pull, { 'one.json': passed('one'), 'two.json': passed('two') }, { smoke: 'true' });
  expect(github.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure', 'success']);
});

test("a change cannot bring its own config, and one that cannot be analysed does not keep the last push's pass", async () => {
  const github = await startGitHub(demoFiles());
  const pull = github.openPull({ ...BREAK_TRAP, '.rt-ready.yml': 'severities: { signal-with-irqs-off: "off" }\n' });
  expect((await publish(github, pull, {})).outputs.verdict).toBe('failed');

  github.pushPull(pull, { arch: undefined, Makefile: undefined });
  await publish(github, pull, {});
  expect(github.checkRuns.at(-1)).toMatchObject({ head_sha: pull.head.sha, conclusion: 'failure' });
  expect(github.comments[0].body).toContain('could not finish');
  expect(github.reviewComments[0].body).not.toContain('Fixed');
});
