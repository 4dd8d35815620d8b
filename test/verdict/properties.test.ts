import fc from 'fast-check';
import { expect, test } from 'vitest';
import { append, demoFiles, without } from '../support/demo-kernel.ts';
import { compareFiles } from './support.ts';

const SENSOR = 'drivers/misc/sensor.c';
const TRAPS = 'arch/demo/kernel/traps.c';

const faulty = (name) => `
void ${name}(void)
{
	preempt_disable();
	spin_lock(&sensor_lock);
	sensor_readings = 0;
	spin_unlock(&sensor_lock);
	preempt_enable();
}`;

const BASE = demoFiles({
  [SENSOR]: append(faulty('sensor_reset')),
  [TRAPS]: without('local_irq_enable'),
  'arch/demo/Kconfig': without('HAVE_POSIX_CPU_TIMERS_TASK_WORK'),
});
const OLD_FAULTS = ['atomic-context', 'exception-handlers', 'posix-cpu-timers'];

const name = fc.stringMatching(/^[a-z]{3,8}$/).map((word) => `my_${word}`);
const editAll = (files, edit) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, edit(text, file)]));
const editC = (edit) => (files) => editAll(files, (text, file) => ([SENSOR, TRAPS].includes(file) ? edit(text) : text));

const shifting = fc.array(fc.nat(), { minLength: 1, maxLength: 6 }).map((positions) => (files) => {
  const insert = (text, position) => {
    const lines = text.split('\n');
    return lines.toSpliced(position % lines.length, 0, '').join('\n');
  };
  return editAll(files, (text, file) =>
    [SENSOR, TRAPS, 'arch/demo/Kconfig'].includes(file) ? positions.reduce(insert, text) : text,
  );
});

const REFORMATS = [
  (text) => text.replaceAll('\t', '    '),
  (text) => text.replace(/\)\n\{/g, ') {'),
  (text) => text.replace(/^(\s+\w+)\(/gm, '$1(\n\t\t'),
  (text) => text.replace(/;\n(?=\s+\w)/g, '; '),
  (text) => text.replace(/;$/gm, '; /* checked */'),
  (text) => text.replace(/^void /gm, 'void\n'),
];
const reformatting = fc
  .subarray(REFORMATS, { minLength: 1 })
  .map((steps) => editC((text) => steps.reduce((t, step) => step(t), text)));

const renaming = fc
  .tuple(fc.subarray(['sensor_reset', 'trap_signal', 'do_illegal_instruction'], { minLength: 1 }), name)
  .map(
    ([old, prefix]) =>
      (files) =>
        editAll(files, (text) => text.replace(new RegExp(old.join('|'), 'g'), `${prefix}_$&`)),
  );

function move(files, file, stem) {
  const [, folder, old] = /(.*)\/(\w+)\.c/.exec(file);
  const { [file]: text, ...rest } = files;
  const [moved, makefile] = [`${folder}/${stem}.c`, `${folder}/Makefile`];
  return { head: { ...rest, [moved]: text, [makefile]: files[makefile].replace(`${old}.o`, `${stem}.o`) }, moved };
}

const holds = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 612, numRuns });
const touchAll = editC((text) => `${text}\n`);

async function expectOnlyOldFaults(head, moves) {
  const { findings } = await compareFiles(BASE, head, { moves });
  expect(findings.map(({ change, requirement }) => `${change} ${requirement}`).sort()).toEqual(
    OLD_FAULTS.map((id) => `existing ${id}`),
  );
  return findings;
}

test('shifted lines and reformatting bring nothing new, and keep every fingerprint', async () => {
  const fingerprints = async (head) =>
    (await expectOnlyOldFaults(touchAll(head))).map(({ fingerprint }) => fingerprint).sort();
  const before = await fingerprints(BASE);
  await holds(12, shifting, reformatting, async (shift, reformat) => {
    expect(await fingerprints(shift(reformat(BASE)))).toEqual(before);
  });
});

test('renamed functions bring nothing new, reformatted or not', async () => {
  await holds(12, renaming, fc.oneof(shifting, reformatting), async (rename, other) => {
    await expectOnlyOldFaults(touchAll(other(rename(BASE))));
  });
});

test('a moved file brings nothing new, whether or not the change records the move', async () => {
  await holds(
    12,
    fc.constantFrom(SENSOR, TRAPS),
    name,
    fc.boolean(),
    fc.option(renaming),
    async (file, stem, isRecorded, rename) => {
      const { head, moved } = move(touchAll(rename?.(BASE) ?? BASE), file, stem);
      await expectOnlyOldFaults(head, isRecorded ? { [file]: moved } : {});
    },
  );
});

test('a second copy of an old fault is new', async () => {
  await holds(8, name, fc.boolean(), shifting, async (copy, isAbove, shift) => {
    const text = isAbove
      ? BASE[SENSOR].replace('\nvoid sensor_reset', `${faulty(copy)}\n$&`)
      : BASE[SENSOR] + faulty(copy);
    const { added } = await compareFiles(BASE, shift({ ...BASE, [SENSOR]: text }));
    expect(added).toMatchObject([{ requirement: 'atomic-context', severity: 'error', function: copy }]);
  });
});
