#include <linux/clockchips.h>
#include <linux/interrupt.h>

#define TIMER_IRQ	1
#define TIMER_RATE	50000000

static void __iomem *timer_base;

static u64 demo_counter_read(struct clocksource *cs)
{
	return readq(timer_base);
}

static struct clocksource demo_clocksource = {
	.name	= "demo",
	.rating	= 400,
	.read	= demo_counter_read,
	.flags	= CLOCK_SOURCE_IS_CONTINUOUS,
};

static int demo_timer_next_event(unsigned long delta, struct clock_event_device *evt)
{
	writeq(delta, timer_base + 8);
	return 0;
}

static struct clock_event_device demo_clockevent = {
	.name		= "demo",
	.features	= CLOCK_EVT_FEAT_PERIODIC | CLOCK_EVT_FEAT_ONESHOT,
	.set_next_event	= demo_timer_next_event,
};

static irqreturn_t demo_timer_interrupt(int irq, void *dev)
{
	struct clock_event_device *evt = dev;

	evt->event_handler(evt);
	return IRQ_HANDLED;
}

static int __init demo_timer_init(struct device_node *node)
{
	timer_base = of_iomap(node, 0);
	clocksource_register_hz(&demo_clocksource, TIMER_RATE);
	clockevents_config_and_register(&demo_clockevent, TIMER_RATE, 1, ULONG_MAX);
	return request_irq(TIMER_IRQ, demo_timer_interrupt, IRQF_TIMER, "timer", &demo_clockevent);
}
TIMER_OF_DECLARE(demo, "demo,timer", demo_timer_init);
