#include <linux/linkage.h>

SYM_FUNC_START(demo_cipher_blocks)
	vld	v0, (a1)
	vld	v1, (a2)
	vxor	v0, v0, v1
	vst	v0, (a0)
	ret
SYM_FUNC_END(demo_cipher_blocks)
