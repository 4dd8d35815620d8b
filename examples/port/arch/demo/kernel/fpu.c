#include <linux/preempt.h>
#include <asm/fpu.h>

void kernel_fpu_begin(void)
{
	if (IS_ENABLED(CONFIG_PREEMPT_RT))
		preempt_disable();
	else
		local_bh_disable();
	save_user_fpu_state(current);
}

void kernel_fpu_end(void)
{
	if (IS_ENABLED(CONFIG_PREEMPT_RT))
		preempt_enable();
	else
		local_bh_enable();
}
