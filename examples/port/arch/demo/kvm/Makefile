obj-$(CONFIG_KVM) += vcpu.o
