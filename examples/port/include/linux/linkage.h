#ifndef _LINUX_LINKAGE_H
#define _LINUX_LINKAGE_H

#define asmlinkage
#define SYM_CODE_START(name)	.globl name; name:
#define SYM_CODE_END(name)	.size name, . - name
#define SYM_FUNC_START(name)	SYM_CODE_START(name)
#define SYM_FUNC_END(name)	SYM_CODE_END(name)

#endif
