VERSION = 6
PATCHLEVEL = 13
SUBLEVEL = 0
EXTRAVERSION =
NAME = Example port

SRCARCH := $(ARCH)
include $(srctree)/arch/$(SRCARCH)/Makefile
