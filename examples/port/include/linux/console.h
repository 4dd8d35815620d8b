#ifndef _LINUX_CONSOLE_H
#define _LINUX_CONSOLE_H

enum cons_flags {
	CON_PRINTBUFFER	= BIT(0),
	CON_BOOT	= BIT(3),
	CON_NBCON	= BIT(8),
};

struct console {
	char name[16];
	short flags;
	short index;
	void (*write)(struct console *con, const char *text, unsigned int length);
	void (*write_atomic)(struct console *con, struct nbcon_write_context *wctxt);
	void (*write_thread)(struct console *con, struct nbcon_write_context *wctxt);
	void (*device_lock)(struct console *con, unsigned long *flags);
	void (*device_unlock)(struct console *con, unsigned long flags);
};

#endif
