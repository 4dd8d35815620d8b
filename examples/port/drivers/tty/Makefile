obj-y += serial/
