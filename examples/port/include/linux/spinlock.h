#ifndef _LINUX_SPINLOCK_H
#define _LINUX_SPINLOCK_H

#include <linux/preempt.h>

typedef struct raw_spinlock { int locked; } raw_spinlock_t;
typedef struct spinlock { struct rt_mutex_base lock; } spinlock_t;

#define DEFINE_RAW_SPINLOCK(name)	raw_spinlock_t name
#define DEFINE_SPINLOCK(name)		spinlock_t name

void raw_spin_lock(raw_spinlock_t *lock);
void raw_spin_unlock(raw_spinlock_t *lock);
void spin_lock(spinlock_t *lock);
void spin_unlock(spinlock_t *lock);

#endif
