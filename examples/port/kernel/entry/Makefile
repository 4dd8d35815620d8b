obj-y += common.o
