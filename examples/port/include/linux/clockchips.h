#ifndef _LINUX_CLOCKCHIPS_H
#define _LINUX_CLOCKCHIPS_H

#define CLOCK_EVT_FEAT_PERIODIC	0x1
#define CLOCK_EVT_FEAT_ONESHOT	0x2

struct clock_event_device {
	const char *name;
	unsigned int features;
	void (*event_handler)(struct clock_event_device *evt);
	int (*set_next_event)(unsigned long delta, struct clock_event_device *evt);
};

#endif
