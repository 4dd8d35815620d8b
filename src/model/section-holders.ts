/** Narrows many functions down to those that can open an atomic section, before any of their calls is resolved. */
import type { Definition } from '../code/facts.ts';
import type { Tracer } from './flow/tracer.ts';
import type { Model } from './model.ts';
import { anyWord } from './vocabulary.ts';

/** Generic headers wrap raw locks under names such as `irq_gc_lock()`, and in guard classes. */
const LOCKING_CALL = /(?<![bc]|un)lock\w*\s*\(|guard\s*\(/g;

function mayCallGenericWrapper({ vocabulary }: Model, body: string): boolean {
  return [...body.matchAll(LOCKING_CALL)].some(({ 0: call, index }) => {
    const name = /\w*$/.exec(body.slice(Math.max(0, index - 60), index))?.[0] + call.replace(/\s*\($/, '');
    return vocabulary.get(name) === undefined;
  });
}

/** The functions in focus that name an atomic primitive, or a function or macro that returns with one held. */
export function sectionHolders(model: Model, tracer: Tracer): Definition[] {
  const { focus, sources, vocabulary } = model;
  if (focus.isNarrow) return [...focus.functions];
  const headers = new Set(focus.files.flatMap((path) => (path.startsWith('arch/') ? [] : sources.localIncludes(path))));
  const helpers = [...focus.files, ...headers]
    .flatMap((path) => sources.file(path).index.definitions)
    .filter(({ kind, file }) => kind === 'macro' || (kind === 'function' && headers.has(file)));
  const rest = new Set([...focus.functions, ...helpers]);
  let opens = (body: string): boolean => vocabulary.opensSectionIn(body) || mayCallGenericWrapper(model, body);
  for (;;) {
    const found = [...rest].filter(({ body }) => opens(body));
    for (const definition of found) rest.delete(definition);
    const wrappers = found.filter((definition) => tracer.mayReturnHolding(definition)).map(({ name }) => `${name}(`);
    if (wrappers.length === 0) return [...focus.functions].filter((definition) => !rest.has(definition));
    const wrapper = anyWord([...new Set(wrappers)]);
    opens = (body) => wrapper.test(body);
  }
}
