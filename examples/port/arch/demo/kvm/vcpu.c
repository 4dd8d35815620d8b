#include <linux/sched.h>

int kvm_arch_vcpu_ioctl_run(struct kvm_vcpu *vcpu)
{
	int ret = 0;

	while (!ret) {
		ret = xfer_to_guest_mode_handle_work(vcpu);
		if (ret)
			break;
		local_irq_disable();
		if (!xfer_to_guest_mode_work_pending())
			ret = demo_enter_guest(vcpu);
		local_irq_enable();
	}
	return ret;
}
