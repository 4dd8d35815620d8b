/** Finds FPU code that RT leaves preemptible where other kernels have bottom halves off. */
import { callsIn } from '../../src/model/call-graph.ts';
import { atomicReasons, type State } from '../../src/model/flow/state.ts';
import type { Tracer } from '../../src/model/flow/tracer.ts';
import { remember } from '../../src/model/memo.ts';
import { isDefinition, type Definition, type Model } from '../../src/model/model.ts';
import { placeOf } from '../../src/model/sources.ts';
import type { Primitive } from '../../src/model/vocabulary.ts';
import type { Condition } from '../../src/schema/condition.ts';
import type { Place } from '../../src/schema/report.ts';
import { fpuApi, IN_TASK } from './api.ts';
import { withHelpers } from './helpers.ts';
import { BARE_BEGIN, BH_DISABLE, BH_ENABLE, FPU_WORD, REGISTER_LOCK } from './names.ts';
import { sectionOf } from './sections.ts';

const HELPER_DEPTH = 3;

export interface Reliance {
  definition: Definition;
  at: Place;
  when: Condition;
  /** False if RT skips `local_bh_disable()` and has nothing in its place. */
  disablesBh: boolean;
  /** The begin functions that depend on it. */
  begins: Definition[];
}

/** Tracks bottom halves in the slot of an FPU section, which has no bearing on whether code is atomic. */
function asSection({ name }: { name: string }): Primitive | undefined {
  if (BH_DISABLE.includes(name)) return { effects: ['fpu-begin'] };
  return BH_ENABLE.includes(name) ? { effects: ['fpu-end'] } : undefined;
}

const isPreemptible = (state: State): boolean => atomicReasons(state).length === 0;

function relianceIn(
  model: Model,
  tracer: Tracer,
  definition: Definition,
  isFpuCode: boolean,
): Omit<Reliance, 'begins'> | undefined {
  const { sightings, exits, isUnparsed } = tracer.run(definition, IN_TASK);
  const api = fpuApi(model);
  const opensOwnSection = callsIn(definition).some(({ name }) => api.opens(name) && !BARE_BEGIN.test(name));
  if (isUnparsed || opensOwnSection) return undefined;
  const work = sightings.filter(({ callee }) => FPU_WORD.test(callee.name) || (isFpuCode && !callee.primitive));
  const exposed = [...work, ...(isFpuCode ? exits : [])].find(({ state }) => sectionOf(state) && isPreemptible(state));
  const at = exposed && sectionOf(exposed.state)?.trail.at(-1);
  if (at) return at.function === definition.name ? { definition, at, when: exposed.when, disablesBh: true } : undefined;
  const states = [...sightings, ...exits].map(({ state }) => state);
  if (!isFpuCode || !states.every((state) => isPreemptible(state) && !sectionOf(state))) return undefined;
  return { definition, at: placeOf(definition), when: model.sources.condition(definition), disablesBh: false };
}

function candidates({ sources }: Model): Definition[] {
  const disablesBh = ({ body }: Definition): boolean => BH_DISABLE.some((name) => body.includes(name));
  return sources.archFiles
    .filter((path) => FPU_WORD.test(path) || BH_DISABLE.some((name) => sources.file(path).mayMention(name)))
    .flatMap((path) => sources.file(path).entities)
    .filter(isDefinition)
    .filter(
      (definition) => (disablesBh(definition) || REGISTER_LOCK.test(definition.name)) && sources.isLive(definition),
    );
}

function find(model: Model): Reliance[] {
  const begins = fpuApi(model).begins.map(({ definition }) => ({
    definition,
    helpers: withHelpers(model, [definition], HELPER_DEPTH),
  }));
  const suspects = candidates(model);
  const isPlain = (definition: Definition): boolean => callsIn(definition).length <= 3;
  const tracer = model.tracer({
    // A short helper can be what disables preemption on RT.
    watches: ({ isIndirect, targets }) => isIndirect || !targets.some(({ definition }) => isLockHelper(definition)),
    reach: 'everywhere',
    primitive: asSection,
  });
  const isLockHelper = (definition: Definition): boolean =>
    suspects.includes(definition) ||
    (isPlain(definition) && /\b(preempt_(dis|en)able|local_bh_enable)\b/.test(definition.body));
  return suspects.flatMap((definition) => {
    const above = begins.filter(({ helpers }) => helpers.includes(definition)).map((begin) => begin.definition);
    const isFpuCode = above.length > 0 || FPU_WORD.test(definition.file) || FPU_WORD.test(definition.name);
    const reliance = relianceIn(model, tracer, definition, isFpuCode);
    return reliance ? [{ ...reliance, begins: above }] : [];
  });
}

const known = new WeakMap<Model, Reliance[]>();

export const reliancesOnBh = (model: Model): Reliance[] => remember(known, model, () => find(model));
