obj-$(CONFIG_SAMPLE_SENSOR) += sensor.o
