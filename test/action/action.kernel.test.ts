import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { append, demoFiles } from '../support/demo-kernel.ts';
import { BOARDS, HARMLESS } from '../support/github/changes.ts';
import { READ_ONLY, REVIEWER, startGitHub } from '../support/github/double.ts';
import { commitKernel, ENTRY, maskUndef } from '../support/github/real-kernel.ts';
import { pullEvent, runAction } from '../support/github/runner.ts';

test('two jobs review a break of arm64 in Linux 6.12, and then its fix', async () => {
  const github = await startGitHub();
  commitKernel(github, '6.12');
  const original = github.repository.read('main', ENTRY);
  const pull = github.openPull({ [ENTRY]: maskUndef(original) });
  const report = path.join(github.folder('artifact'), 'report.json');
  // The jobs share a work folder only to spare the test a second download.
  const inputs = { report, arch: 'arm64', 'work-dir': github.folder('work') };
  const runJobs = async () => [
    await runAction(github, pullEvent(pull), { ...inputs, smoke: 'false' }),
    await runAction(github, pullEvent(pull), { ...inputs, mode: 'publish' }, { permissions: REVIEWER }),
  ];

  const broken = await runJobs();
  expect(
    broken.map(({ outputs }) => outputs.verdict),
    broken[0].log,
  ).toEqual(['failed', 'failed']);
  expect(github.reviewComments[0]).toMatchObject({
    path: ENTRY,
    side: 'LEFT',
    row: '-\tlocal_daif_restore(DAIF_PROCCTX);',
  });
  expect(github.reviewComments[0].body).toMatch(/el0_undef[^]*Why it matters on RT[^]*Fix:/);
  expect(github.comments).toMatchObject([{ body: expect.stringMatching(/Broken:\n- ❌ \*\*Exception handlers/) }]);
  // scripts/review-picture.js draws this.
  if (process.env.RT_READY_POSTED) fs.writeFileSync(process.env.RT_READY_POSTED, JSON.stringify(github.posted()));
  const [{ id }] = github.comments;
  const { length } = github.reviewComments;

  github.pushPull(pull, { [ENTRY]: `${original}/* Unmasked again. */\n` });
  expect((await runJobs()).map(({ status }) => status)).toEqual([0, 0]);
  expect(github.comments).toMatchObject([{ id, body: expect.stringContaining('rt-ready passed') }]);
  expect(github.reviewComments.map(({ body }) => body.includes('**Fixed**'))).toEqual(Array(length).fill(true));
  expect(github.reviews).toHaveLength(1);
});

test("the change's Makefile sees none of the job's secrets", async () => {
  const github = await startGitHub(demoFiles(BOARDS));
  const seen = path.join(github.folder('seen'), 'environment');
  const { Makefile } = demoFiles({ Makefile: append(`$(shell env > ${seen})`) });
  const pull = github.openPull({ ...HARMLESS, Makefile });
  const token = github.token(READ_ONLY);
  await runAction(
    github,
    pullEvent(pull),
    { 'github-token': token },
    { env: { ACTIONS_RUNTIME_TOKEN: token, DEPLOY_KEY: token } },
  );
  expect(fs.readFileSync(seen, 'utf8')).toContain('PATH=');
  expect(fs.readFileSync(seen, 'utf8')).not.toMatch(/ghs_|GITHUB_|INPUT_|GIT_CONFIG/);
});
