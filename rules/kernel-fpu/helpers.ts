import { callsIn } from '../../src/model/call-graph.ts';
import type { Definition, Model } from '../../src/model/model.ts';

/** Some functions, and those of the architecture that they call, down to a depth. */
export function withHelpers(model: Model, roots: readonly Definition[], depth: number): Definition[] {
  const found = new Set(roots);
  let level = roots;
  for (let round = 0; round < depth; round++) {
    const called = level.flatMap((caller) =>
      callsIn(caller)
        .filter(({ receiver }) => receiver === undefined)
        .flatMap((call) => model.graph.callee(call, model.graph.routine(caller)).targets),
    );
    level = [...new Set(called.map(({ definition }) => definition))].filter(
      (helper) => helper.file.startsWith('arch/') && !found.has(helper),
    );
    for (const helper of level) found.add(helper);
  }
  return [...found];
}
