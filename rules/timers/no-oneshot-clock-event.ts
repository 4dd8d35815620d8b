import { addFlagToBinding } from '../../src/model/flag-edit.ts';
import type { Model } from '../../src/model/model.ts';
import { configurationOf, isCommon, isOwned, mainFirst, portFiles } from '../../src/model/port-files.ts';
import { defineRule } from '../../src/model/rule.ts';
import { and, not, or, type Condition } from '../../src/schema/condition.ts';
import type { Fault } from '../../src/schema/fault.ts';
import { clockEventsIn, ONESHOT, type ClockEvent } from './clock-events.ts';
import page from './no-oneshot-clock-event.md';

const HINT = /CLOCK_EVT_FEAT_|set_next_event|set_state_periodic/;
const WHY = 'Without a one-shot device, timers fire only on the periodic tick, so every wake-up can be a tick late.';

const isOneShot = ({ features, lacksCallback }: ClockEvent): boolean =>
  !lacksCallback && features.some(({ names }) => names.includes(ONESHOT));

const isUntraced = (device: ClockEvent): boolean =>
  !isOneShot(device) && !device.lacksCallback && device.features.some(({ isComplete }) => !isComplete);

/** The configurations that build the device and in which no path makes it one-shot. */
function whenPeriodic({ sources, kconfig }: Model, { at, binding, features, lacksCallback }: ClockEvent): Condition {
  const built = binding ? sources.condition(binding.owner, binding.row) : kconfig.buildCondition(at.file);
  const able = features.filter(({ names, isComplete }) => !lacksCallback && (!isComplete || names.includes(ONESHOT)));
  return and(built, not(or(...able.map(({ when }) => when))));
}

function deviceFault(model: Model, device: ClockEvent, impact: Fault['impact']): Fault {
  const { name, at, binding, features, canBeProgrammed, lacksCallback } = device;
  const isClaimed = lacksCallback && features.some(({ names }) => names.includes(ONESHOT));

  const subject = `The clock-event device ${name} in ${at.file.split('/').at(-1)}`;
  return {
    at,
    message: isClaimed ? `${subject} has no set_next_event callback.` : `${subject} lacks ${ONESHOT}.`,
    why: WHY,
    fix: canBeProgrammed
      ? `Add ${ONESHOT} to its features.`
      : `If the hardware can count down once, give it a set_next_event callback${isClaimed ? '' : ` and ${ONESHOT}`}.`,
    key: 'periodic',
    // A timer that cannot be programmed is how the hardware is; one that can has lost a flag.
    confidence: canBeProgrammed || isClaimed ? 'certain' : 'advice',
    impact,
    configuration: configurationOf(model, whenPeriodic(model, device)),
    patch:
      binding && canBeProgrammed && !binding.value.includes(ONESHOT)
        ? addFlagToBinding(model.sources, binding, ONESHOT)
        : undefined,
  };
}

export default defineRule({
  id: 'no-oneshot-clock-event',
  requirement: 'timers',
  summary: 'A clock-event device cannot fire at a chosen time',
  page,
  check({ model, report, prove }) {
    const devices = portFiles(model, ['drivers/clocksource'], HINT).flatMap((file) => clockEventsIn(model, file));
    const owned = devices.filter(({ at }) => isOwned(model, at.file));
    const oneShot = mainFirst(model, owned.filter(isOneShot));
    const untraced = owned.filter(isUntraced);
    const hasCommon = oneShot.some(({ at }) => isCommon(model, at.file, true));

    for (const device of devices) {
      const when = whenPeriodic(model, device);
      if (!model.sources.canHold(when)) continue;
      const isAlone = oneShot.length + untraced.length === 0 || (!hasCommon && isCommon(model, device.at.file, when));
      report(deviceFault(model, device, owned.includes(device) ? (isAlone ? 'unmet' : 'partial') : 'none'));
    }
    for (const { name, at } of untraced) {
      prove({
        status: 'unknown',
        why: `The features of the clock-event device ${name} could not be traced.`,
        evidence: [at],
      });
    }
    if (oneShot.length > 0) {
      const evidence = oneShot.slice(0, 3).map(({ at }) => at);
      prove({ status: 'met', why: `Every clock-event device has ${ONESHOT}.`, evidence });
    } else if (owned.length === 0) {
      report({
        at: model.kconfig.entry,
        message: `${model.arch} has no clock-event device.`,
        why: WHY,
        fix: `Register one with ${ONESHOT}, or select its driver from the architecture's Kconfig entry.`,
        key: 'none',
        confidence: 'advice',
        impact: 'unmet',
      });
    }
  },
});
