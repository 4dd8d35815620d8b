import { describe, expect, test } from 'vitest';
import { SWEEPING_CHANGE } from '../../src/verdict/affected.ts';
import { demoFiles, without } from '../support/demo-kernel.ts';
import { cFunction, compareFiles } from '../verdict/support.ts';

const NIC = 'drivers/misc/nic.c';
const PORT = 'arch/demo/kernel/board.c';
const leak = (name) => cFunction(name, 'local_irq_disable();', 'kfree(p);', 'local_irq_enable();');

const CASES = {
  'a new fault in a driver': [{}, { [NIC]: leak('tx') }, ['tx']],
  'a new fault in the port': [{}, { [PORT]: leak('idle') }, ['idle']],
  'a section that a wrapper opens': [
    {},
    { [NIC]: `static ${cFunction('hold', 'get_cpu();')}${cFunction('tx', 'hold();', 'kfree(p);')}` },
    ['tx'],
  ],
  'a section that one branch leaves open': [
    {},
    { [NIC]: cFunction('tx', 'get_cpu();', 'if (a)', '\tgoto out;', 'put_cpu();', 'out:', 'kfree(p);') },
    ['tx'],
  ],
  'a section that only one branch closes': [
    {},
    { [NIC]: cFunction('tx', 'get_cpu();', 'if (a)', 'put_cpu();', 'kfree(p);') },
    ['tx'],
  ],
  'a sleep after the section': [{}, { [NIC]: cFunction('tx', 'get_cpu();', 'put_cpu();', 'kfree(p);') }, []],
  'an old fault that has shifted': [{ [NIC]: leak('tx') }, { [NIC]: `int n;\n${leak('tx')}` }, []],
  'an old fault in a renamed function': [{ [NIC]: leak('tx') }, { [NIC]: leak('send') }, []],
  'an old fault that has moved to another file': [
    { [NIC]: `int n;\n${leak('tx')}` },
    { [NIC]: 'int n;\n', 'drivers/misc/nic-tx.c': leak('tx') },
    [],
  ],
  'an old fault in a renamed file': [
    { [NIC]: leak('tx') },
    { 'drivers/misc/card.c': leak('tx') },
    [],
    { [NIC]: 'drivers/misc/card.c' },
  ],
  'a second copy of an old fault': [{ [NIC]: leak('tx') }, { [NIC]: leak('tx') + leak('rx') }, ['rx']],
  'a trap handler that no longer enables interrupts': [
    {},
    { 'arch/demo/kernel/traps.c': without('local_irq_enable') },
    [expect.any(String)],
  ],
};

const filler = (folder, length) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`${folder}/n${index}.c`, `int n${index};\n`]));

describe.each([
  ['alone', {}],
  ['among many files of the port', filler('arch/demo/kernel', SWEEPING_CHANGE)],
  ['among many drivers', filler('drivers/misc', SWEEPING_CHANGE)],
])('%s', (_name, others) => {
  test.each(Object.keys(CASES))('%s', async (name) => {
    const [base, head, functions, moves] = CASES[name];
    const { added } = await compareFiles(demoFiles(base), demoFiles(head, others), { moves });
    expect(added.map((finding) => finding.function)).toEqual(functions);
  });
});
