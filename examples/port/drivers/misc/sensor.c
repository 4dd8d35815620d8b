#include <linux/spinlock.h>

static DEFINE_SPINLOCK(sensor_lock);
static unsigned int sensor_readings;

void sensor_count_reading(void)
{
	spin_lock(&sensor_lock);
	sensor_readings++;
	spin_unlock(&sensor_lock);
}
