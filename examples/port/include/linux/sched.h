#ifndef _LINUX_SCHED_H
#define _LINUX_SCHED_H

#include <asm/thread_info.h>

void schedule(void);
asmlinkage void preempt_schedule_irq(void);
int force_sig_fault(int signal, int code, void __user *address);

#endif
