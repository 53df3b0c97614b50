/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_WIRING_H
#define TINYINK_WIRING_H

#include <linux/bits.h>
#include <linux/types.h>

/**
 * struct tinyink_wiring - the pins that a panel has, and their timing
 * @reset_us: how long to hold the reset line; 0 if it has none
 * @reset_settle_ms: how long it ignores commands afterwards
 * @has_busy: it has a BUSY line
 * @busy_active_low: that line is low while it is busy
 * @no_dc: it has no D/C line
 * @select_each_byte: chip select must rise after every byte
 * @arguments_as_commands: D/C stays low for a command's arguments
 * @dc_stays_low: also for pixels, since the first byte after chip select is the command
 * @two_selects: it is two chips, each with its own chip select and half of the columns
 */
struct tinyink_wiring {
	unsigned int reset_us;
	unsigned int reset_settle_ms;
	bool has_busy;
	bool busy_active_low;
	bool no_dc;
	bool select_each_byte;
	bool arguments_as_commands;
	bool dc_stays_low;
	bool two_selects;
};

/* Of a controller with two chip selects. The first chip has the left columns of RAM. */
enum tinyink_chips {
	TINYINK_FIRST_CHIP = BIT(0),
	TINYINK_SECOND_CHIP = BIT(1),
	TINYINK_BOTH_CHIPS = TINYINK_FIRST_CHIP | TINYINK_SECOND_CHIP,
};

#endif
