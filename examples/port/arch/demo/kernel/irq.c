#include <linux/entry-common.h>
#include <linux/interrupt.h>
#include <linux/irq.h>

asmlinkage void noinstr do_irq(struct pt_regs *regs)
{
	irqentry_state_t state = irqentry_enter(regs);

	irq_enter_rcu();
	handle_arch_irq(regs);
	irq_exit_rcu();
	irqentry_exit(regs, state);
}

#ifdef CONFIG_SOFTIRQ_ON_OWN_STACK
void do_softirq_own_stack(void)
{
	call_on_irq_stack(__do_softirq);
}
#endif
