import { expect, test } from 'vitest';
import { publishFolder } from '../../src/github/badge-branch.ts';
import { syncCheck } from '../../src/github/commit-check.ts';
import { toPullRequest } from '../../src/github/pull-request.ts';
import { syncReview } from '../../src/github/review.ts';
import { syncTrackingIssue } from '../../src/github/tracking-issue.ts';
import { connect, expectConvergence } from '../support/github/connect.ts';
import { REVIEWER, startGitHub } from '../support/github/double.ts';
import { finding, numberedLines, report } from '../support/github/reports.ts';

test.each([
  ['an App', { ...REVIEWER, contents: 'write' }, undefined, 'POST check-runs'],
  ['a personal token', { pull_requests: 'write', statuses: 'write' }, 'robot', 'POST statuses'],
])('a review by %s survives any fault at any request', async (_, permissions, login, lastWrite) => {
  const github = await startGitHub({ 'b.c': 'b\n' });
  const pull = github.openPull({ 'a.c': numberedLines(9) });
  const publish = (lines) => async () => {
    const repository = connect(github, permissions, login);
    const result = report(lines.map((line) => finding({ line })));
    await syncReview(repository, toPullRequest(pull), result);
    await syncCheck(repository, toPullRequest(pull), result);
  };
  const first = await expectConvergence(github, publish([1, 2]));
  expect(first).toEqual(expect.arrayContaining(['POST pulls/1/reviews', 'POST issues/1/comments']));
  expect(first.at(-1)).toContain(lastWrite);

  github.pushPull(pull, { 'c.c': 'c\n' });
  await expectConvergence(github, publish([2, 3]));
  expect(github.reviewComments.map(({ body }) => body.includes('Fixed'))).toEqual([true, false, false]);
});

test('the tracking issue survives any fault at any request', async () => {
  const github = await startGitHub();
  const scan = (findings) => () => syncTrackingIssue(connect(github, { issues: 'write' }), 'main', report(findings));
  await expectConvergence(github, scan([]));
  await expectConvergence(github, scan([finding({ change: 'existing' })]));
  expect([github.issues.length, github.comments.length]).toEqual([1, 1]);
});

test('the badge branch survives any fault at any request', async () => {
  const github = await startGitHub({ README: 'x' });
  const { repository } = github;
  const options = {
    faults: ['422', '502 after', 'kill after'],
    state: () => repository.git('log', '--format=%T', 'badges'),
  };
  const publish = (text) => () =>
    publishFolder(connect(github, { contents: 'write' }), 'badges', 'main', async () => ({ a: text }));

  await expectConvergence(github, publish('1'), {
    ...options,
    reset: () => repository.git('update-ref', '-d', 'refs/heads/badges'),
  });
  const first = repository.resolve('badges');
  await expectConvergence(github, publish('2'), {
    ...options,
    reset: () => repository.git('update-ref', 'refs/heads/badges', first),
  });
  expect(repository.git('rev-list', '--count', 'badges')).toBe('2');
});
