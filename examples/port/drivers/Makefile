obj-y += clocksource/ irqchip/ misc/ tty/
