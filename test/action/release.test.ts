import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startGitHub } from '../support/github/double.ts';
import { git, GIT_ENV } from '../support/github/repository.ts';
import { ROOT } from '../support/paths.ts';

test('a release moves the major tag, but not backwards and not with the wrong version', async () => {
  const github = await startGitHub();
  const release = (tag, version = tag.slice(1)) => {
    github.repository.git('tag', tag, github.pushBranch('main', { 'package.json': JSON.stringify({ version }) }));
    const cwd = github.folder('clone');
    git(cwd, ['clone', '--quiet', github.repository.dir, '.']);
    return spawnSync(path.join(ROOT, 'scripts/move-major-tag.sh'), [tag], { cwd, env: GIT_ENV }).status;
  };
  expect([release('v1.9.0'), release('v1.10.0'), release('v1.9.1'), release('v1.11.0', '1.10.0')]).toEqual([
    0, 0, 0, 1,
  ]);
  expect(github.repository.resolve('v1')).toBe(github.repository.resolve('v1.10.0'));
});
