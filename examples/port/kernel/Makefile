obj-$(CONFIG_GENERIC_ENTRY) += entry/
