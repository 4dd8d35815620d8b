obj-y += entry.o fpu.o irq.o traps.o
obj-$(CONFIG_PERF_EVENTS) += perf_event.o
