/* SPDX-License-Identifier: GPL-2.0-only */
/* The guest's side of the simulated board: a Pi's buses, with the chips on the host. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/platform_device.h>

#include "link.h"

struct link_call {
	enum link_op op;
	u32 arg[2];
	const void *payload;
	size_t len;
	void *answer;
	size_t answer_size;
};

int link_open(void);
int link_call(const struct link_call *call);
u32 link_levels(void);
ssize_t link_read_input(void *data, size_t len);
void link_watch(void (*edges)(unsigned long rising, unsigned long falling));

int sim_ports_register(void);

extern struct platform_driver sim_gpio_driver;
extern struct platform_driver sim_spi_driver;
extern struct platform_driver sim_i2c_driver;

#endif
