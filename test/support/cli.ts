import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { DIST } from './paths.ts';

/** Runs the bundled command as a user would. `options` are those of `spawnSync`; `env` adds to the environment. */
export function runCli(args, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [path.join(DIST, 'cli.js'), ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}

/** The same with `--format json`, and the report parsed. */
export function runCliJson(args, options) {
  const run = runCli([...args, '--format', 'json'], options);
  if (!run.stdout) throw new Error(`No report (exit ${run.status}): ${run.stderr}`);
  return { ...run, report: JSON.parse(run.stdout) };
}
