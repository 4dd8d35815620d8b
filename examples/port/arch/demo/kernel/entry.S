#include <linux/linkage.h>

/* The CPU masks interrupts when it takes an exception. */
.macro vector name, handler
SYM_CODE_START(\name)
	save_regs
	call	\handler
	j	ret_from_exception
SYM_CODE_END(\name)
.endm

	vector	handle_interrupt, do_irq
	vector	handle_illegal, do_illegal_instruction
	vector	handle_breakpoint, do_breakpoint
	vector	handle_page_fault, do_page_fault

SYM_CODE_START(ret_from_exception)
	restore_regs
	eret
SYM_CODE_END(ret_from_exception)
