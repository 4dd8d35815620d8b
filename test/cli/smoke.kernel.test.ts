// Builds in the default work folder, so that a second run is incremental. `npm run boards` does the other boards.
import { expect, test } from 'vitest';
import { FAULTS, patchOf } from '../../scripts/boards-edits.js';
import { runCliJson } from '../support/cli.ts';
import { kernelTree } from '../support/paths.ts';

const tree = kernelTree('6.12');
const smoke = (args, options) => runCliJson(['smoke', tree, '--arch', 'arm64', ...args], options);

test('arm64 builds, boots and passes a probe of every required item', () => {
  const { status, report } = smoke([]);
  const [boot] = report.smoke;
  expect([boot.status, boot.why, status, report.findings]).toEqual(['passed', undefined, 0, []]);
  const skipped = boot.probes.filter((probe) => probe.status !== 'passed').map(({ name }) => name);
  expect(skipped).toEqual(['nbcon', 'lazy-preemption', 'fp-trap']);
  expect(boot.latency.map(({ workload }) => workload)).toEqual(expect.arrayContaining(['fork', 'wake-up']));
});

test("it fails with the kernel's own splat once el0_undef() leaves interrupts masked", () => {
  const fault = FAULTS['signal-with-interrupts-off'];
  const { status, report } = smoke(['--patch', '-'], { input: patchOf(tree, fault) });
  expect(status).toBe(1);
  expect(report.findings).toMatchObject([
    {
      ...fault.expect,
      change: 'new',
      file: fault.file,
      excerpt: expect.stringContaining('do_el0_undef'),
      cause: { file: fault.file, side: 'base' },
      console: expect.stringContaining('sleeping function called from invalid context'),
    },
  ]);
  expect(report.smoke[0].notCompiled).toEqual([]);
});
