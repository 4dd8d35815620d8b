import { expect, test } from 'vitest';
import { publishFolder } from '../../src/github/badge-branch.ts';
import { connect } from '../support/github/connect.ts';
import { startGitHub } from '../support/github/double.ts';

test("a scan replaces its own folder, and keeps another's that landed meanwhile", async () => {
  const github = await startGitHub({ README: 'x' });
  const repository = connect(github, { contents: 'write' });
  await publishFolder(repository, 'badges', 'rt/6.12', async () => ({ 'gone.svg': 'x', count: '1' }));
  github.intercept = (request) => {
    if (!request.startsWith('PATCH')) return;
    github.intercept = undefined;
    github.pushBranch('badges', { 'main/a.svg': 'a' });
  };
  await publishFolder(repository, 'badges', 'rt/6.12', async (read) => ({ count: `${await read('count')}2` }));
  expect(github.repository.git('ls-tree', '-r', '--name-only', 'badges')).toBe(
    '.rt-ready-badges\nmain/a.svg\nrt/6.12/count',
  );
  expect(github.repository.read('badges', 'rt/6.12/count')).toBe('12');
});

test('a branch that holds anything else is refused', async () => {
  const github = await startGitHub({ README: 'x' });
  const published = publishFolder(connect(github, { contents: 'write' }), 'main', 'arch', async () => ({ a: 'a' }));
  await expect(published).rejects.toThrow('holds something other than badges');
  expect(github.writesSince(0)).toEqual([]);
});
