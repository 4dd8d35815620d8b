import type { Sighting } from '../../src/model/flow/query.ts';
import type { Tracer } from '../../src/model/flow/tracer.ts';
import { remember } from '../../src/model/memo.ts';
import type { Model } from '../../src/model/model.ts';
import { SLEEPS_WHILE_ATOMIC } from '../../src/model/sleeping.ts';
import type { Fault } from '../../src/schema/fault.ts';

const tracers = new WeakMap<Model, Tracer>();

export const sleepTracer = (model: Model): Tracer => remember(tracers, model, () => model.tracer(SLEEPS_WHILE_ATOMIC));

const isCertain = ({ isPathDependent, fanOut }: Sighting): boolean => !isPathDependent && fanOut <= 1;

/** One sighting for each key: the surest, then the shortest. */
export function bestByKey<T extends { sighting: Sighting }>(found: readonly T[], keyOf: (one: T) => string): T[] {
  const rank = ({ sighting }: T): number => (isCertain(sighting) ? 0 : 1000) + sighting.trace.length;
  const best = new Map<string, T>();
  for (const one of found) {
    const earlier = best.get(keyOf(one));
    if (!earlier || rank(one) < rank(earlier)) best.set(keyOf(one), one);
  }
  return [...best.values()];
}

export function weigh({ kconfig }: Model, sighting: Sighting): Pick<Fault, 'confidence' | 'impact' | 'configuration'> {
  const options = kconfig.witness(sighting.when) ?? [];
  return {
    confidence: isCertain(sighting) ? 'certain' : 'likely',
    impact: 'none',
    configuration: options.length > 0 ? options : undefined,
  };
}
