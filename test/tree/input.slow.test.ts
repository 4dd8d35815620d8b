import { createTwoFilesPatch } from 'diff';
import { expect, it } from 'vitest';
import { runCli, runCliJson } from '../support/cli.ts';
import { demoFiles } from '../support/demo-kernel.ts';
import { commit, tempFolder, tempRepository } from '../support/trees.ts';

const FILES = demoFiles();
const KCONFIG = 'arch/demo/Kconfig';
const BROKEN = FILES[KCONFIG].replace(/.*select HAVE_POSIX_CPU_TIMERS_TASK_WORK.*\n/, '');
const diff = (before, after) => createTwoFilesPatch(`a/${KCONFIG}`, `b/${KCONFIG}`, before, after);
const newErrors = ({ findings }) => findings.filter(({ change, severity }) => change === 'new' && severity === 'error');

it('a change gives the same findings from standard input, commits and the working tree', () => {
  const dir = tempRepository(FILES);
  const check = (args, options) => runCliJson(['check', dir, '--no-cache', ...args], options);
  const piped = check(['--patch', '-'], { input: diff(FILES[KCONFIG], BROKEN) });
  expect([piped.status, newErrors(piped.report)]).toMatchObject([1, [{ requirement: 'posix-cpu-timers' }]]);
  commit(dir, { [KCONFIG]: BROKEN });
  // Only a patch has a hunk to quote.
  delete piped.report.findings[0].broughtBy.quote;
  expect(check(['--base', 'base']).report.findings).toEqual(piped.report.findings);
  expect(check(['--base', 'base', '--head', 'main']).report.findings).toEqual(piped.report.findings);
});

it('an empty pipe is no pass', () => {
  const { status, stderr } = runCli(['check', tempFolder(FILES), '--patch', '-'], { input: '' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Found no diff in standard input')]);
});

it('a change that stops the RT queue from applying fails, and names the hunk', () => {
  const queue = tempFolder({
    series: 'rt.patch\n',
    'rt.patch': diff(FILES[KCONFIG], FILES[KCONFIG].replace('config DEMO', 'config DEMO_RT')),
  });
  const input = diff(FILES[KCONFIG], FILES[KCONFIG].replace('config DEMO', 'config DEMO_2'));
  const { status, report } = runCliJson(
    ['check', tempFolder(FILES), '--no-cache', '--patch', '-', '--rt-patch', queue],
    { input },
  );
  expect([status, newErrors(report)]).toMatchObject([
    1,
    [{ rule: 'rt-patch-conflict', file: KCONFIG, message: expect.stringMatching(/Hunk 1 \(@@ .*rt\.patch/) }],
  ]);
});

it('a finding quotes only its part of a long hunk, with the right line numbers', () => {
  const file = 'arch/demo/kernel/many.c';
  const text = Array.from({ length: 100 }, (_, n) => `void f${n}(void *p)\n{\n\tguard(preempt)();\n\tkfree(p);\n}\n`);
  const input = createTwoFilesPatch('/dev/null', `b/${file}`, '', text.join(''));
  const { report } = runCliJson(['check', tempFolder(FILES), '--no-cache', '--patch', '-'], { input });
  const { quote } = newErrors(report).find((finding) => finding.function === 'f50').broughtBy;
  expect(quote).toMatch(/^@@ -0,0 \+201,200 @@\n\+void f40\(/m);
  expect(quote).not.toContain('f80(');
});
