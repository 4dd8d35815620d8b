#include <linux/console.h>
#include <linux/spinlock.h>

static struct uart_port demo_port;

#ifdef CONFIG_SERIAL_DEMO_CONSOLE
static void demo_console_putchar(struct uart_port *port, unsigned char c)
{
	writeb(c, port->membase);
}

static void demo_console_write(struct console *con, struct nbcon_write_context *wctxt)
{
	if (!nbcon_enter_unsafe(wctxt))
		return;
	uart_console_write(&demo_port, wctxt->outbuf, wctxt->len, demo_console_putchar);
	nbcon_exit_unsafe(wctxt);
}

static void demo_console_lock(struct console *con, unsigned long *flags)
{
	__uart_port_lock_irqsave(&demo_port, flags);
}

static void demo_console_unlock(struct console *con, unsigned long flags)
{
	__uart_port_unlock_irqrestore(&demo_port, flags);
}

static struct console demo_console = {
	.name		= "ttyDEMO",
	.write_atomic	= demo_console_write,
	.write_thread	= demo_console_write,
	.device_lock	= demo_console_lock,
	.device_unlock	= demo_console_unlock,
	.flags		= CON_PRINTBUFFER | CON_NBCON,
	.index		= -1,
};

static int __init demo_console_init(void)
{
	register_console(&demo_console);
	return 0;
}
console_initcall(demo_console_init);
#endif
