#ifndef _ASM_DEMO_FPU_H
#define _ASM_DEMO_FPU_H

void kernel_fpu_begin(void);
void kernel_fpu_end(void);

#endif
