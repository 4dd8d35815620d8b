#include <linux/interrupt.h>

#define PMU_IRQ 3

static struct perf_event *active_event;

static irqreturn_t demo_pmu_interrupt(int irq, void *dev)
{
	struct perf_sample_data data;

	perf_event_overflow(active_event, &data, get_irq_regs());
	return IRQ_HANDLED;
}

static int __init demo_pmu_init(void)
{
	return request_irq(PMU_IRQ, demo_pmu_interrupt, IRQF_NO_THREAD, "pmu", NULL);
}
arch_initcall(demo_pmu_init);
