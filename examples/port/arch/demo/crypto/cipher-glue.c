#include <asm/fpu.h>

asmlinkage void demo_cipher_blocks(u8 *dst, const u8 *src, unsigned int length);

int demo_cipher_encrypt(struct skcipher_request *req)
{
	struct skcipher_walk walk;
	int err = skcipher_walk_virt(&walk, req, false);

	while (walk.nbytes) {
		kernel_fpu_begin();
		demo_cipher_blocks(walk.dst.virt.addr, walk.src.virt.addr, walk.nbytes);
		kernel_fpu_end();
		err = skcipher_walk_done(&walk, 0);
	}
	return err;
}
