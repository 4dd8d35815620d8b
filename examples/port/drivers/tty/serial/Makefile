obj-$(CONFIG_SERIAL_DEMO) += demo-uart.o
