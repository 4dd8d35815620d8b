import rule from '../../../rules/posix-cpu-timers/task-work-never-runs.ts';
import { append, without } from '../../support/demo-kernel.ts';
import { testRule } from '../../support/rule-tester.ts';

const FLAGS = 'arch/demo/include/asm/thread_info.h';
const RESUME = 'void work(unsigned long flags)\n{\nif (flags & _TIF_NOTIFY_RESUME)\nresume_user_mode_work(regs);\n}';
const ownEntry = (mask, code = RESUME) => ({
  'arch/demo/Kconfig': without('select GENERIC_ENTRY'),
  [FLAGS]: append(mask),
  'arch/demo/kernel/traps.c': append(code),
});
const MASK = '#define _TIF_WORK_MASK (_TIF_SIGPENDING | _TIF_NEED_RESCHED';

testRule(rule, {
  valid: {
    'a full mask and a call': ownEntry(`${MASK} | _TIF_NOTIFY_RESUME)`),
    'a mask made of another': ownEntry(
      `#define _TIF_NOTIFY (_TIF_NOTIFY_RESUME | _TIF_NOTIFY_SIGNAL)\n${MASK} | _TIF_NOTIFY)`,
    ),
    'a part of a full mask': ownEntry(`${MASK})\n#define _TIF_ALL (_TIF_WORK_MASK | _TIF_NOTIFY_RESUME)`),
    'a leftover mask beside generic entry': { [FLAGS]: append(`${MASK})`) },
  },
  invalid: {
    'a mask without the flag': {
      files: ownEntry(`${MASK}) /* FAULT */`),
      status: 'unmet',
      findings: [
        {
          patch: {
            replacement:
              '#define _TIF_WORK_MASK (_TIF_NOTIFY_RESUME | _TIF_SIGPENDING | _TIF_NEED_RESCHED) /* FAULT */',
          },
        },
      ],
    },
    'no call': { files: ownEntry(`${MASK} | _TIF_NOTIFY_RESUME)`, ''), findings: [{ key: 'call' }] },
    "KVM's mask without the flag": {
      files: {
        'include/linux/entry-kvm.h':
          '#define XFER_TO_GUEST_MODE_WORK (_TIF_NEED_RESCHED | _TIF_SIGPENDING) /* FAULT */\n',
      },
      status: 'partial',
    },
  },
});
