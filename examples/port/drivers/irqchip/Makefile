obj-$(CONFIG_DEMO_INTC) += irq-demo.o
