# Copy this to .rt-ready.yml in the kernel's top folder, and keep what you need. Every setting is optional.
version: 1

# The architectures and defconfigs that you ship with PREEMPT_RT. Faults there are errors.
ships:
  arm64: [defconfig]

# An RT patch or quilt series that is kept apart from the tree.
# rt-patch: patches-rt

severities:
  rt-gate: warning

mutes:
  - rule: atomic-context
    path: drivers/staging/**
    reason: Not built for any product.

# Your own functions and macros, by what they do on RT.
primitives:
  sleeps: [acme_bus_lock]
  irqs-off: [acme_mask_all]
  irqs-on: [acme_unmask_all]

# For a new port: what its source does not reveal.
ports:
  arm64:
    entries:
      acme_do_trap: irqs-off
    mask: [acme_cli]
    unmask: [acme_sti]
