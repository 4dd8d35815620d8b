// The logs are those of real boots. Their lines are compared by text, since stable updates move them.
import { expect, test } from 'vitest';
import { readConsole } from '../../src/boot/console.ts';
import { SplatTracer } from '../../src/boot/trace/trace-splat.ts';
import { folderTree } from '../../src/tree/folder-tree.ts';
import { lineAt } from '../../src/verdict/source-text.ts';
import { codeOf } from '../support/code.ts';
import { kernelTree } from '../support/paths.ts';
import { fixture } from './logs.ts';

test.each([
  [
    'arm64-hw-breakpoint',
    '7.2',
    'arm64',
    'ptrace_hbptriggered',
    [/^el0t_64_sync_handler: /, /^debug_exception_enter: preempt_disable/, /^perf_swevent_event: guard/, /siglock/],
  ],
  ['arm-cpu-timers', '6.12', 'arm', 'handle_posix_cpu_timers', [/^generic_handle_arch_irq: irq_enter/, /siglock/]],
  ['arm-vfp-aftermath', '6.12', 'arm', 'vfp_sync_hwstate', [/^vfp_sync_hwstate: (?:local_bh_disable|vfp_state_hold)/]],
  ['riscv-misaligned', '6.12', 'riscv', 'handle_misaligned_load', [/this_cpu_ptr\(&misaligned_access_speed\)/]],
])('%s is traced on %s', (log, version, arch, culprit, noted) => {
  const tree = folderTree(kernelTree(version));
  const { places, trace, message } = new SplatTracer(codeOf(tree, arch)).trace(readConsole(fixture(log)).faults[0]);
  const lines = trace
    .filter(({ note }) => note && !note.startsWith('or '))
    .map((place) => `${place.function}: ${lineAt(tree, place).trim()}`);
  expect([places[0].function, lines]).toEqual([culprit, noted.map((line) => expect.stringMatching(line))]);
  expect(JSON.stringify([message, trace])).not.toMatch(/Not found|shows no call/);
});
