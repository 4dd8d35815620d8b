/** Finds the clock-event devices in a file, and what each can do. */
import { FlagReader, type FlagFamily } from '../../src/model/flag-reader.ts';
import type { Variant } from '../../src/model/flag-variants.ts';
import type { Model } from '../../src/model/model.ts';
import { likelyBindingsOf, objectsIn, type StructObject } from '../../src/model/objects.ts';
import type { Binding } from '../../src/model/search.ts';
import type { Place } from '../../src/schema/report.ts';

export const ONESHOT = 'CLOCK_EVT_FEAT_ONESHOT';

const FEATURES: FlagFamily = { names: /^CLOCK_EVT_FEAT_/, header: 'include/linux/clockchips.h' };
const PROGRAMMERS = ['set_next_event', 'set_next_ktime'];
const CALLBACKS = [...PROGRAMMERS, 'set_state_periodic', 'set_state_oneshot', 'set_state_shutdown'];

export interface ClockEvent {
  name: string;
  at: Place;
  /** The assignment that gives `features` its value. */
  binding?: Binding;
  features: readonly Variant[];
  /** It has a `set_next_event` or `set_next_ktime` that does more than fail. */
  canBeProgrammed: boolean;
  /** Nothing in the file sets such a callback, for this device or for another. */
  lacksCallback: boolean;
}

const isSetter = ({ name, operator }: Binding): boolean => name === 'features' && operator === '=';

const hasCallback = ({ bindings }: StructObject): boolean =>
  bindings.some(({ name, value }) => name !== 'features' && value !== 'NULL');

const isDevice = (object: StructObject): boolean =>
  object.type === 'clock_event_device' ||
  (hasCallback(object) && [undefined, 'timer_of'].includes(object.type)) ||
  object.bindings.some(({ value }) => value.includes('CLOCK_EVT_FEAT_'));

/** A copy of another device, or a few members set through a pointer: its features come from elsewhere. */
function isFragment(object: StructObject, objects: readonly StructObject[], text: string): boolean {
  if (object.bindings.some(isSetter)) return false;
  const others = objects.filter(({ bindings }) => bindings.some(isSetter));
  if (object.bindings.some(({ owner }) => owner.kind === 'variable')) return others.some((one) => one.isAnonymous);
  return others.length > 0 || !hasCallback(object) || !/clockevents_\w*register/.test(text);
}

/** Functions that each fill the object in anew make a device each. */
function setUps(bindings: readonly Binding[]): (readonly Binding[])[] {
  const setters = new Set(
    bindings.filter((one) => isSetter(one) && /register/.test(one.owner.body)).map(({ owner }) => owner),
  );
  if (setters.size < 2) return [bindings];
  return [...setters].map((setter) => bindings.filter(({ owner }) => owner === setter || !setters.has(owner)));
}

function canBeProgrammed({ values }: Model, object: StructObject, objects: readonly StructObject[]): boolean {
  return PROGRAMMERS.flatMap((member) => likelyBindingsOf(object, member, objects)).some(
    ({ value, owner }) =>
      value !== 'NULL' && !values.functions(value, owner).some(({ body }) => /^\{\s*return\s*-\w+;\s*\}$/.test(body)),
  );
}

/** Leaves out dummies, which only stand in for the broadcast device. */
export function clockEventsIn(model: Model, file: string): ClockEvent[] {
  const reader = new FlagReader(model, FEATURES);
  const objects = objectsIn(model, file, ['features', ...CALLBACKS]).filter(isDevice);
  const lacksCallback = model.search.bindings(PROGRAMMERS, [file]).every(({ value }) => value === 'NULL');
  return objects
    .filter((object) => !isFragment(object, objects, model.sources.file(file).text))
    .flatMap((object) =>
      setUps(likelyBindingsOf(object, 'features', objects)).flatMap((bindings) => {
        const features = reader.outcome(bindings);
        if (!hasCallback(object) && features.some(({ names }) => names.includes('CLOCK_EVT_FEAT_DUMMY'))) return [];
        const binding = bindings.findLast(isSetter);
        const place = { name: object.name, at: binding?.at ?? object.at, binding };
        return [{ ...place, features, lacksCallback, canBeProgrammed: canBeProgrammed(model, object, objects) }];
      }),
    );
}
