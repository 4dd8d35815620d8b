obj-$(CONFIG_CRYPTO_CIPHER_DEMO) += cipher-demo.o
cipher-demo-y := cipher-glue.o cipher-core.o
