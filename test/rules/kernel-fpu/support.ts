import { append } from '../../support/demo-kernel.ts';

export const FPU = 'arch/demo/kernel/fpu.c';
export const GLUE = 'arch/demo/crypto/cipher-glue.c';

export const glue = (code) => ({ [GLUE]: append(code) });

/** Replaces the begin and end functions. */
export const pair = (begin, end, more = '') => ({
  [FPU]: `${more}\nvoid kernel_fpu_begin(void)\n{\n${begin}\n}\n\nvoid kernel_fpu_end(void)\n{\n${end}\n}\n`,
});

export const SWITCH = `void __switch_to(struct task_struct *prev)
{
	if (test_tsk_thread_flag(prev, TIF_IN_FPU))
		save_kernel_registers(prev);
}`;

export const PREEMPTIBLE = pair('set_thread_flag(TIF_IN_FPU);', 'clear_thread_flag(TIF_IN_FPU);', SWITCH);

/** Calls that switch the unit on and off and leave preemption to their caller. */
export const BARE = {
  [FPU]: 'void enable_kernel_fp(void)\n{\n\tunit_on();\n}\n\nvoid disable_kernel_fp(void)\n{\n\tunit_off();\n}\n',
  [GLUE]: '',
};

export const WALK_MACROS = `#define WALK_START(req) do { \\
	struct skcipher_walk walk; \\
	int err = skcipher_walk_virt(&walk, req, false); \\
	while (walk.nbytes) { \\
		bool wide = walk.nbytes >= 64; \\
		if (wide) kernel_fpu_begin()

#define WALK_BLOCKS(func) do { \\
	(func)(walk.dst, walk.src, walk.nbytes); \\
} while (0)
`;

export const walkUser = (name) => `int ${name}(struct skcipher_request *req)
{
	WALK_START(req);
	WALK_BLOCKS(demo_cipher_blocks);
	WALK_END();
}`;

export const walkEnd = (...lines) =>
  `#define WALK_END() \\\n${lines.map((line) => `\t${line} \\\n`).join('')}} while (0)\n`;
