import fc from 'fast-check';
import { loadArchConfig } from '../../src/kconfig/load.ts';
import { DEFAULT_CONFIG } from '../../src/schema/config.ts';
import { memoryTree } from '../../src/tree/memory-tree.ts';

export const on = (symbol, is) => (is ? { symbol, is } : { symbol });
export const off = (symbol) => ({ not: { symbol } });

/** `entry('A', 'bool "a"', 'select B')`. */
export const entry = (name, ...lines) => `config ${name}\n${lines.map((line) => `\t${line}\n`).join('')}`;
export const options = (...names) => names.map((name) => entry(name, `bool "${name}"`)).join('');

/** The architecture `toy` in a tree of these files; a string is its Kconfig file. */
export function toy(files, settings = {}) {
  const tree = memoryTree(typeof files === 'string' ? { 'arch/toy/Kconfig': files } : files);
  return loadArchConfig(tree, 'toy', { ...DEFAULT_CONFIG, ...settings });
}

const SIZE = 7;
export const RANDOM_SYMBOLS = ['MODULES', ...Array.from({ length: SIZE }, (_, at) => `S${at}`), 'C0', 'C1', 'C2'];

function expressionOver(names) {
  const name = fc.constantFrom(...names);
  const atom = fc.oneof(
    { weight: 4, arbitrary: name },
    name.map((one) => `!${one}`),
    // Not `!=y`: 6.12's conf gets `A && A!=y` wrong for a bool, or crashes on it.
    fc.tuple(name, fc.constantFrom('=y', '=m', '=n', '!=m', '!=n')).map((parts) => parts.join('')),
    fc.constantFrom('y', 'm'),
  );
  return fc.oneof(
    atom,
    fc.tuple(atom, fc.constantFrom(' && ', ' || '), atom).map((parts) => parts.join('')),
  );
}

/** Conditions name earlier symbols and selects name later ones, so that nothing is circular. */
function randomEntry(name, earlier, later) {
  const expression = expressionOver(earlier);
  const suffix = fc.oneof(
    fc.constant(''),
    expression.map((text) => ` if ${text}`),
  );
  const line = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const reverse =
    later.length > 0 ? [line(fc.constantFrom('select ', 'select ', 'imply '), fc.constantFrom(...later), suffix)] : [];
  const lines = fc.oneof(
    line(fc.constant('depends on '), expression),
    line(fc.constant('default '), expression, suffix),
    ...reverse,
  );
  const prompt = fc.option(line(fc.constant(' "p"'), suffix), { nil: '', freq: 3 });
  const type = line(fc.constantFrom('bool', 'tristate'), prompt);
  return fc.tuple(type, fc.array(lines, { maxLength: 3 })).map(([first, rest]) => entry(name, first, ...rest));
}

function randomChoice(earlier, later) {
  const expression = expressionOver(earlier);
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: 'y', freq: 2 });
  const member = (name) =>
    fc
      .tuple(maybe(expression), fc.constantFrom(...later))
      .map(([needs, target]) => entry(name, 'bool "c"', `depends on ${needs}`, `select ${target}`));
  return fc
    .tuple(maybe(expression), maybe(expression), expression, member('C0'), member('C1'), member('C2'))
    .map(
      ([shown, needs, first, ...members]) =>
        `choice\n\tprompt "c" if ${shown}\n\tdepends on ${needs}\n\tdefault C2 if ${first}\n${members.join('')}endchoice\n`,
    );
}

/** A small valid Kconfig file over `RANDOM_SYMBOLS`. */
export const randomKconfig = (() => {
  const plain = RANDOM_SYMBOLS.slice(1, 1 + SIZE);
  const entries = plain.map((name, at) => {
    const earlier = ['MODULES', ...plain.slice(0, at), ...(at > 2 ? ['C0', 'C1'] : [])];
    return randomEntry(name, earlier, plain.slice(at + 1));
  });
  const choice = randomChoice(plain.slice(0, 3), plain.slice(3));
  return fc.tuple(choice, ...entries).map((parts) => entry('MODULES', 'bool "m"', 'modules') + parts.join(''));
})();

/** Answers to some of its prompts. Of a choice's members, at most one is named. */
export const randomAnswers = fc
  .tuple(
    fc.dictionary(fc.constantFrom(...RANDOM_SYMBOLS.slice(0, -3)), fc.constantFrom('y', 'y', 'n')),
    fc.constantFrom({}, { C0: 'y' }, { C1: 'y' }, { C2: 'y' }),
  )
  .map(([plain, picked]) => new Map(Object.entries({ ...plain, ...picked })));
