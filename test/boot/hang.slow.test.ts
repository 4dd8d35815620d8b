// A real QEMU, with a few instructions for a kernel: outer() calls middle(), whose last instruction calls spin().
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readConsole } from '../../src/boot/console.ts';
import { probeFault } from '../../src/boot/faults.ts';
import { inspectHang, withHang } from '../../src/boot/hang.ts';
import { start } from '../../src/boot/process.ts';
import { runQemu } from '../../src/boot/qemu.ts';
import { parseSystemMap } from '../../src/boot/system-map.ts';
import { tempFolder } from '../support/trees.ts';
import { sleepSplat } from './logs.ts';

const records = sleepSplat('culprit').split('\n');
const kernelText = (ending) => `
outer:     adr x0, stack; mov sp, x0; bl middle; nop
middle:    stp x29, x30, [sp, -16]!; bl spin
bystander: ret
spin:      ${ending}; b spin
_etext:
.data
.space 64
stack:     .space 4096
.balign 8
__log_buf: ${records.map((text, index) => `.quad ${index + 1}; .asciz ${JSON.stringify(text)}; .balign 8`).join('\n')}
.quad 0
_edata:
`;

function build(ending) {
  const cwd = tempFolder({ 'kernel.S': kernelText(ending) });
  const tool = (name, ...args) => execFileSync(`aarch64-linux-gnu-${name}`, args, { cwd, encoding: 'utf8' });
  tool('gcc', '-nostdlib', '-static', '-Wl,-Ttext=0x40200000,-e,0x40200000', '-o', 'kernel', 'kernel.S');
  return { cwd, symbols: parseSystemMap(tool('nm', '-n', 'kernel')) };
}

test('a hang names where the CPU is, its callers, and the splat that was never printed', async () => {
  const { cwd, symbols } = build('nop');
  const machine = ['-M', 'virt', '-cpu', 'cortex-a57', '-nographic', '-nic', 'none', '-kernel', `${cwd}/kernel`];
  const qemu = start(['qemu-system-aarch64', ...machine, '-qmp', `unix:${cwd}/qmp,server=on,wait=off`]);
  try {
    await vi.waitUntil(() => fs.existsSync(`${cwd}/qmp`), { timeout: 60_000 });
    const spinning = async () => {
      const hang = await inspectHang(`${cwd}/qmp`, symbols);
      return hang?.cpus[0].frames[0]?.function === 'spin' && hang;
    };
    const hang = await vi.waitUntil(spinning, { timeout: 60_000 });
    expect(withHang([probeFault(undefined, 'hung', 'it never started')], hang)).toMatchObject([
      { rule: 'boot-sleep-in-atomic', function: 'culprit' },
      {
        rule: 'boot-hang',
        message: 'The kernel hung: it never started. CPU 0 is in spin().',
        frames: [{ function: 'spin' }, { function: 'middle' }, { function: 'outer' }],
      },
    ]);
  } finally {
    qemu.stop();
  }
});

test('a kernel that resets the machine without a word is asked all the same', async () => {
  const PSCI_SYSTEM_RESET = 'mov x0, 0x84000000; add x0, x0, 9; hvc 0';
  const { cwd, symbols } = build(PSCI_SYSTEM_RESET);
  const board = { emulator: 'qemu-system-aarch64', emulatorArgs: ['-M', 'virt', '-cpu', 'cortex-a57'], console: 'tty' };
  const machine = { board, image: `${cwd}/kernel`, initramfs: `${cwd}/kernel.S`, cpus: 1, parameters: [], symbols };
  const { output, hang } = await runQemu(machine, `${cwd}/log`, () => false);
  expect([output, hang.cpus[0].frames[0].function, hang.splats[0].function]).toEqual(['', 'spin', 'culprit']);
});

test.each([
  ['vpanic', ['boot-sleep-in-atomic', 'boot-oops']],
  ['elsewhere', ['boot-sleep-in-atomic', 'boot-oops', 'boot-hang']],
])('an unprinted crash is reported, and stands for the hang of a CPU in panic: %s', (caller, rules) => {
  const oops = 'Internal error: Oops: 96 [#1]\nCall trace:\n crasher+0x8/0x40\n';
  const { faults: splats } = readConsole([sleepSplat('first'), sleepSplat('second'), oops].join('\n'));
  const frames = ['stop', caller].map((name) => ({ function: name, symbol: name, offset: 4, size: 8 }));
  const faults = withHang([probeFault(undefined, 'hung', 'it never started')], {
    cpus: [{ counter: 4n, frames }],
    splats,
  });
  expect(faults.map(({ rule }) => rule)).toEqual(rules);
});

test('a QEMU that has gone gives no place, and no error', async () => {
  expect(await inspectHang(`${tempFolder()}/qmp`, undefined)).toBeUndefined();
});
