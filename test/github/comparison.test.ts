import { expect, test } from 'vitest';
import { compare } from '../../src/github/comparison.ts';
import { connect } from '../support/github/connect.ts';
import { startGitHub } from '../support/github/double.ts';

test('a merge of another branch is found, and a merge of the base is not one', async () => {
  const github = await startGitHub({ a: '1' });
  const stable = github.pushBranch('stable', { b: '1' }, { from: github.repository.resolve('main') });
  const pull = github.openPull({ b: '1' }, { merge: stable });
  const merged = github.pushBranch('main', { a: '2' });
  github.pushPull(pull, { a: '2' }, { merge: merged });
  github.pushBranch('main', { a: '3' });
  expect(await compare(connect(github, {}), 'main', pull.head.sha)).toEqual({
    mergeBase: merged,
    mergedParents: [stable],
  });
});
