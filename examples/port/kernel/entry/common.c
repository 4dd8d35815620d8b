#include <linux/entry-common.h>
#include <linux/preempt.h>
#include <linux/sched.h>

noinstr irqentry_state_t irqentry_enter(struct pt_regs *regs)
{
	irqentry_state_t state = { .exit_rcu = false };

	if (user_mode(regs))
		irqentry_enter_from_user_mode(regs);
	return state;
}

void raw_irqentry_exit_cond_resched(void)
{
	if (preempt_count() == 0 && need_resched())
		preempt_schedule_irq();
}

noinstr void irqentry_exit(struct pt_regs *regs, irqentry_state_t state)
{
	if (user_mode(regs))
		irqentry_exit_to_user_mode(regs);
	else if (IS_ENABLED(CONFIG_PREEMPTION) && !regs_irqs_disabled(regs))
		raw_irqentry_exit_cond_resched();
}
