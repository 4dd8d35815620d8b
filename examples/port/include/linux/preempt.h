#ifndef _LINUX_PREEMPT_H
#define _LINUX_PREEMPT_H

void preempt_disable(void);
void preempt_enable(void);
void local_bh_disable(void);
void local_bh_enable(void);

#endif
