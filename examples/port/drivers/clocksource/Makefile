obj-$(CONFIG_DEMO_TIMER) += timer-demo.o
