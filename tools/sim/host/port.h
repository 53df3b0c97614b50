/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel on the board: it passes on what reaches its pins, and writes that down. */
#ifndef SIM_PORT_H
#define SIM_PORT_H

#include "noise.h"
#include "results.h"
#include "trace.h"

struct port {
	struct chip *chip;
	const struct wiring *wiring;
	struct results results;
	struct trace trace;
	struct noise noise;

	unsigned int selected;			/* a bit for each chip select */
	unsigned int selected_in_trace;
	bool period_in_trace;			/* the present period has its "raw" line */
	u64 bytes, selects, transfers;
	unsigned long failing_transfer;		/* counts down to it; 0 for none */
	size_t pixel_bytes;			/* since the fault spi-error was set */

	/* A memory LCD gets each chip-select period as a whole. */
	u8 *frame;
	size_t frame_size;
	struct select_timing timing;
	u64 select_changed, transfer_end;
};

bool port_open(struct port *port, const struct panel *panel, const struct wiring *wiring,
	       const char *folder);
void port_set_pin(struct port *port, enum pin pin, bool level);
void port_select(struct port *port, unsigned int selected);
int port_transfer(struct port *port, bool dc, u32 hz, const u8 *bytes, u8 *answer, size_t count);
bool port_set_fault(struct port *port, const char *name);
bool port_set_option(struct port *port, const char *name);
void port_keep_final(struct port *port);
void port_error(struct port *port, const char *text);
bool port_close(struct port *port, const char *label);

#endif
