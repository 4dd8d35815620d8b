#include <linux/entry-common.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

static void trap_signal(struct pt_regs *regs, int signal, int code)
{
	force_sig_fault(signal, code, (void __user *)regs->pc);
}

asmlinkage void noinstr do_illegal_instruction(struct pt_regs *regs)
{
	irqentry_state_t state = irqentry_enter(regs);

	if (!user_mode(regs))
		die("illegal instruction", regs);

	local_irq_enable();
	trap_signal(regs, SIGILL, ILL_ILLOPC);
	local_irq_disable();
	irqentry_exit(regs, state);
}

asmlinkage void noinstr do_breakpoint(struct pt_regs *regs)
{
	irqentry_state_t state = irqentry_enter(regs);

	if (user_mode(regs)) {
		local_irq_enable();
		trap_signal(regs, SIGTRAP, TRAP_BRKPT);
		local_irq_disable();
	} else {
		die("breakpoint", regs);
	}
	irqentry_exit(regs, state);
}
