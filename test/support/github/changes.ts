import { demoFiles, replace, without } from '../demo-kernel.ts';

export const TRAPS = 'arch/demo/kernel/traps.c';
export const SENSOR = 'drivers/misc/sensor.c';

const changed = (file, edit) => ({ [file]: demoFiles({ [file]: edit })[file] });

/** Changes to the demo kernel, as the files that a commit writes. Each break is one error. */
export const BREAK_TRAP = changed(TRAPS, without('local_irq_enable();'));
export const BREAK_SENSOR = changed(SENSOR, replace('\tspin_lock(', '\tpreempt_disable();\n\tspin_lock('));
export const HARMLESS = changed(SENSOR, replace('sensor_readings++', 'sensor_readings += 2'));
export const restore = (file) => ({ [file]: demoFiles()[file] });

/** Two boards that get as far as `make`. */
export const BOARDS = {
  '.rt-ready.yml': JSON.stringify({
    boards: Object.fromEntries(
      ['one', 'two'].map((name) => [
        name,
        { arch: 'demo', crossCompile: '', image: 'vmlinux', emulator: 'true', console: 'ttyS0' },
      ]),
    ),
  }),
};
