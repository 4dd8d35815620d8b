import rule from '../../../rules/timers/no-oneshot-clock-event.ts';
import { append, replace, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const TIMER = 'drivers/clocksource/timer-demo.c';
const ONESHOT = 'CLOCK_EVT_FEAT_ONESHOT';
const periodic = replace(` | ${ONESHOT}`, '');
const atInit = (line) => replace('\tclockevents_config', `${line}\n\tclockevents_config`);
const setUp = (name, lines) =>
  `void ${name}(struct clock_event_device *evt)\n{\n${lines}\nclockevents_register_device(evt);\n}`;
const lost = (edits, finding = {}, status = 'unmet') => ({ files: { [TIMER]: edits }, findings: [finding], status });

testRule(rule, {
  valid: {
    'the example port': { files: {}, status: 'met' },
    'the feature behind a macro': {
      [TIMER]: [replace(ONESHOT, 'MORE'), replace('#define', `#define MORE ${ONESHOT}\n#define`)],
    },
    'the feature added at run time': {
      [TIMER]: [periodic, atInit(`if (node)\ndemo_clockevent.features |= ${ONESHOT};`)],
    },
    'the feature added through a pointer': {
      [TIMER]: [periodic, append(setUp('upgrade', `evt->features |= ${ONESHOT};`))],
    },
    'the features assigned at boot': {
      [TIMER]: [without('.features'), atInit(`demo_clockevent.features = ${ONESHOT};`)],
    },
    'a quirk that clears it': { [TIMER]: append(`void quirk(void)\n{\ndemo_clockevent.features &= ~${ONESHOT};\n}`) },
    'features in a macro of designators': {
      [TIMER]: [
        without('.features'),
        replace('.set_next_event', 'COMMON,\n$&'),
        replace('#define', `#define COMMON .features = ${ONESHOT}\n$&`),
      ],
    },
    'a dummy': { [TIMER]: append(setUp('dummy', 'evt->features = CLOCK_EVT_FEAT_DUMMY;')) },
    'a copy that is adjusted': {
      [TIMER]: append(
        setUp(
          'copy',
          '*evt = demo_clockevent;\nevt->features &= ~CLOCK_EVT_FEAT_PERIODIC;\nevt->set_next_event = next;',
        ),
      ),
    },
    'features that cannot be traced': { files: { [TIMER]: replace(ONESHOT, 'probe()') }, status: 'unknown' },
  },
  invalid: {
    'the only device, with a patch': lost(periodic, {
      confidence: 'certain',
      patch: { replacement: `\t.features\t= CLOCK_EVT_FEAT_PERIODIC | ${ONESHOT},` },
    }),
    'no features at all': lost(without('.features')),
    'the feature cleared before registration': lost(atInit(`demo_clockevent.features &= ~${ONESHOT};`), {
      patch: undefined,
    }),
    'the features overwritten': lost(atInit('demo_clockevent.features = CLOCK_EVT_FEAT_PERIODIC;')),
    'the feature compiled out on RT': lost(
      replace(` | ${ONESHOT}`, `\n#ifndef CONFIG_PREEMPT_RT\n| ${ONESHOT}\n#endif\n`),
    ),
    'the feature on SMP only': lost(
      replace(ONESHOT, `(IS_ENABLED(CONFIG_SMP) ? ${ONESHOT} : 0)`),
      { configuration: ['SMP=n'] },
      'partial',
    ),
    'a real device that is marked as a dummy': lost(replace(ONESHOT, '$& | CLOCK_EVT_FEAT_DUMMY'), {
      message: /dummy/,
    }),
    'no registration': lost(without('clockevents_config'), { key: 'none' }),
    'a driver that only one board brings in': {
      files: { 'arch/demo/Kconfig': replace('select DEMO_TIMER', '$& if DEMO_BOARD') },
      findings: [{ configuration: ['DEMO_TIMER=n'] }],
      status: 'partial',
    },
    'no callback': lost(without('.set_next_event'), { message: /no set_next_event/ }),
    'a second device that cannot be programmed': lost(
      append(setUp('slow', 'evt->features = CLOCK_EVT_FEAT_PERIODIC;\nevt->set_next_event = NULL;')),
      { function: 'slow', confidence: 'advice', fix: /hardware/ },
      'partial',
    ),
    'a driver that is no longer brought in': {
      files: { 'arch/demo/Kconfig': without('select DEMO_TIMER') },
      findings: [{ at: 'arch/demo/Kconfig:1', key: 'none' }],
      status: 'unmet',
    },
  },
});
