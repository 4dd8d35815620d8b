import { expect, test } from 'vitest';
import { demoFiles } from '../support/demo-kernel.ts';
import { BREAK_SENSOR, BREAK_TRAP, HARMLESS, restore, SENSOR, TRAPS } from '../support/github/changes.ts';
import { expectConvergence } from '../support/github/connect.ts';
import { REVIEWER, startGitHub } from '../support/github/double.ts';
import { FAULTS } from '../support/github/faults.ts';
import { checkOut, pullEvent, runAction, runEvent } from '../support/github/runner.ts';

test('one pull request through a break, a second break, a rebase, a reply and the fix', async () => {
  const github = await startGitHub(demoFiles());
  const temp = github.folder('temp');
  const pull = github.openPull(HARMLESS);
  const publish = async (event = pullEvent(pull)) =>
    (await runAction(github, event, { mode: 'publish' }, { permissions: REVIEWER, temp })).status;
  const threads = () => github.reviewComments.map(({ path, body }) => [path, /Fixed|Error|Thanks/.exec(body)[0]]);

  expect(await publish()).toBe(0);
  expect(github.writesSince(0)).toEqual([]);

  github.pushPull(pull, BREAK_TRAP);
  expect(await publish()).toBe(1);
  expect(github.reviewComments).toMatchObject([{ path: TRAPS, side: 'LEFT', row: '-\tlocal_irq_enable();' }]);
  expect(github.reviewComments[0].body).toMatch(/do_illegal_instruction[^]*Why it matters on RT[^]*Fix:/);
  expect(github.comments).toMatchObject([
    { body: expect.stringMatching(/^<!-- rt-ready:checklist -->[^]*Broken:.*\n.*Exception/) },
  ]);
  const checklist = github.comments[0];

  const outdated = pullEvent(pull);
  github.pushPull(pull, BREAK_SENSOR);
  await publish();
  expect(threads()).toEqual([
    [TRAPS, 'Error'],
    [SENSOR, 'Error'],
  ]);
  expect(checklist.body).toContain('2 new errors');

  let seen = github.requests.length;
  await publish(outdated);
  expect(github.writesSince(seen)).toEqual([]);

  const shifted = (files) => ({ [TRAPS]: `/* Moved down. */\n\n${files[TRAPS]}` });
  const base = github.pushBranch('main', shifted(demoFiles()));
  github.pushPull(pull, { ...shifted(BREAK_TRAP), ...BREAK_SENSOR }, { from: base });
  seen = github.requests.length;
  await publish();
  expect(github.writesSince(seen)).toEqual([`PATCH issues/comments/${checklist.id}`]);
  expect(checklist.body).toContain(`/blob/${pull.head.sha}/`);

  github.reply(github.reviewComments[0], 'maintainer', 'Thanks, bot.');
  github.pushPull(pull, { ...shifted(demoFiles()), ...restore(SENSOR) });
  expect(await publish()).toBe(0);
  expect(threads()).toEqual([
    [TRAPS, 'Fixed'],
    [SENSOR, 'Fixed'],
    [TRAPS, 'Thanks'],
  ]);
  expect(github.reviews).toHaveLength(2);
  expect(github.comments).toMatchObject([{ id: checklist.id, body: expect.stringContaining('rt-ready passed') }]);
});

// test/github/convergence.slow.test.ts has every fault at every request. RT_READY_EVERY_FAULT=1 does that here too.
test('a publisher that is killed after any write leaves nothing lost or doubled', { timeout: 7_200_000 }, async () => {
  const github = await startGitHub(demoFiles());
  const pull = github.openPull(BREAK_TRAP);
  const options = { permissions: REVIEWER, workspace: checkOut(github, 'main'), temp: github.folder('temp') };
  const publish = () => runAction(github, runEvent(pull), { mode: 'publish' }, options);
  await publish();
  github.pushPull(pull, { ...restore(TRAPS), ...BREAK_SENSOR });

  const choice = process.env.RT_READY_EVERY_FAULT
    ? { faults: Object.keys(FAULTS).filter((fault) => !/no hint|too quick/.test(fault)) }
    : { faults: ['kill after'], at: /^(POST|PATCH) [^/]/ };
  await expectConvergence(github, publish, choice);
  expect(
    [github.reviews, github.reviewComments, github.comments, github.checkRuns].map(({ length }) => length),
  ).toEqual([2, 2, 1, 2]);
});
