#ifndef _ASM_DEMO_PTRACE_H
#define _ASM_DEMO_PTRACE_H

#define STATUS_USER	0x1
#define STATUS_IE	0x2

struct pt_regs {
	unsigned long pc;
	unsigned long status;
	unsigned long badaddr;
};

#define user_mode(regs) ((regs)->status & STATUS_USER)

static inline bool regs_irqs_disabled(struct pt_regs *regs)
{
	return !(regs->status & STATUS_IE);
}

#endif
