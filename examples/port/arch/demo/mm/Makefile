obj-y += fault.o
