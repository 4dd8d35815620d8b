import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import data from '../../rules/boards.json';
import splats from '../../rules/splats.json';
import splatsSchema from '../../rules/splats.schema.json';
import configSchema from '../../src/schema/config.schema.json';
import { parseConfig } from '../../src/schema/parse-config.ts';
import { boardsOf, findBoard, listBoards, optionsOf } from '../../src/boot/boards.ts';
import init from '../../src/boot/guest/init.c';
import { PROBES } from '../../src/boot/probes.ts';
import { shellLine } from '../../src/boot/process.ts';
import { qemuCommand } from '../../src/boot/qemu.ts';
import { toolchainOf } from '../../src/boot/toolchain.ts';
import { describeLacks, findLacks, isBeyondDistribution } from '../../src/boot/tools.ts';

const settings = (text) => parseConfig(text, 'config').config;
const command = (board, cpus) => shellLine(qemuCommand({ board, image: 'K', initramfs: 'I', cpus, parameters: [] }));

test('the built-in boards and the splat patterns meet their schemas', () => {
  const ajv = new Ajv();
  expect(ajv.validate(configSchema, { boards: data.boards }), ajv.errorsText()).toBe(true);
  expect(ajv.validate(splatsSchema, splats), ajv.errorsText()).toBe(true);
  expect(listBoards({ boards: data.boards })).toHaveLength(11);
});

test('the guest runs the probes that the host knows, in the same order', () => {
  expect([...init.matchAll(/\{ "([\w-]+)", probe_/g)].map(([, name]) => name)).toEqual(PROBES.map(({ name }) => name));
});

test('one CPU runs on counted time, and two on the clock', () => {
  const board = findBoard('arm64', {});
  expect(command(board, 1)).toBe(
    'qemu-system-aarch64 -m 512 -nographic -vga none -no-reboot -nic none -M virt,virtualization=on,gic-version=3 -cpu cortex-a57 -smp 1 ' +
      '-icount shift=0,sleep=off -rtc base=2020-01-01,clock=vm -seed 1 -kernel K -initrd I ' +
      "-append 'console=ttyAMA0 panic=-1 nokaslr rt_ready_watchdog=3 rt_ready_cascade=pl061'",
  );
  expect(command(board, 2)).toMatch(/-smp 2 -kernel .* rt_ready_omit=latency /);
});

test.each(listBoards({}))('$name has no network', (board) => {
  expect(command(board, 1)).toContain('-nic none');
});

test("a user's board extends a built-in one and takes its place for the architecture", () => {
  const config = settings('boards:\n  pi:\n    extends: arm64\n    defconfig: pi_defconfig\n    options: [GPIOLIB]\n');
  const [board, ...others] = boardsOf('arm64', config);
  expect([board.name, board.emulator, others]).toEqual(['pi', 'qemu-system-aarch64', []]);
  expect(optionsOf(board)).toEqual(expect.arrayContaining(['PREEMPT_RT', 'SERIAL_AMBA_PL011', 'GPIOLIB']));
  expect(optionsOf(board)).not.toContain('NR_CPUS=2');
});

test("a board's own toolchain links the probe, in place of the built-in board's probe compiler", () => {
  const probeCompiler = (text) => toolchainOf(findBoard('openrisc', settings(text))).probeCompiler;
  expect(probeCompiler('boards: { openrisc: { cpus: 1 } }')).toEqual(['or1k-linux-musl-gcc']);
  expect(probeCompiler('boards: { openrisc: { crossCompile: /opt/or1k- } }')).toEqual(['/opt/or1k-gcc']);
  expect(probeCompiler('boards: { openrisc: { crossCompile: /opt/or1k-, probeCompiler: cc } }')).toEqual(['cc']);
});

test("the kernel's own programs are built by the compiler that Kbuild would pick", () => {
  const hostCompiler = (llvm) => toolchainOf({ ...findBoard('arm64', {}), llvm }).hostCompiler;
  expect([hostCompiler(undefined), hostCompiler('always')]).toEqual(['gcc', expect.stringMatching(/^clang/)]);
});

test('a board without a packaged C library is beyond the distribution', async () => {
  const lacks = await findLacks({ ...findBoard('openrisc', {}), probeCompiler: 'no-such-cc' }, ['probe']);
  expect(isBeyondDistribution(lacks)).toBe(true);
  expect(describeLacks(lacks)).toMatch(/^This distribution has no C library for the probe \(a working no-such-cc\)\. /);
});

test.each([
  ['boards: { a: { extends: vax } }', /"vax", which is not built in/],
  ['boards: { a: { arch: sh } }', /lacks crossCompile, image, emulator, console/],
  ['boards: { ../a: { extends: arm } }', /boards/],
  ['boards: { arm: { image: ../../x } }', /image/],
  ['boards: { arm: { crossCompile: "$(id)" } }', /crossCompile/],
  ['boards: { arm: { emulatr: qemu } }', /no setting "emulatr"/],
])('%s is refused', (text, message) => {
  expect(() => listBoards(settings(text))).toThrow(message);
});
