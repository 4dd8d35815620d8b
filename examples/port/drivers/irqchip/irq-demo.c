#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/spinlock.h>

static DEFINE_RAW_SPINLOCK(intc_lock);
static void __iomem *intc_base;
static struct irq_domain *intc_domain;

static void demo_intc_mask(struct irq_data *d)
{
	raw_spin_lock(&intc_lock);
	writel(readl(intc_base) & ~BIT(d->hwirq), intc_base);
	raw_spin_unlock(&intc_lock);
}

static void demo_intc_unmask(struct irq_data *d)
{
	raw_spin_lock(&intc_lock);
	writel(readl(intc_base) | BIT(d->hwirq), intc_base);
	raw_spin_unlock(&intc_lock);
}

static struct irq_chip demo_intc_chip = {
	.name		= "demo",
	.irq_mask	= demo_intc_mask,
	.irq_unmask	= demo_intc_unmask,
};

static void demo_intc_cascade(struct irq_desc *desc)
{
	generic_handle_domain_irq(intc_domain, readl(intc_base + 4));
}

static int __init demo_intc_init(struct device_node *node, struct device_node *parent)
{
	intc_base = of_iomap(node, 0);
	intc_domain = irq_domain_add_linear(node, 32, &irq_domain_simple_ops, &demo_intc_chip);
	irq_set_chained_handler(irq_of_parse_and_map(node, 0), demo_intc_cascade);
	return 0;
}
IRQCHIP_DECLARE(demo, "demo,intc", demo_intc_init);
