/* SPDX-License-Identifier: GPL-2.0-only */
/* What the controllers of colour glass add to UltraChip's commands. */
#ifndef TINYINK_EINK_COLOUR_H
#define TINYINK_EINK_COLOUR_H

#include "ultrachip.h"

/* The longest of Pimoroni's resets */
#define EINK_COLOUR_WIRING {		\
	.reset_us = 100000,		\
	.reset_settle_ms = 100,		\
	.has_busy = true,		\
	.busy_active_low = true,	\
}

extern const struct tinyink_packing eink_six_inks;
extern const struct tinyink_packing eink_seven_inks;

void eink_colour_unlock(struct tinyink_bus *bus);
void eink_colour_set_up(struct tinyink_bus *bus, const struct tinyink_image *picture);
void eink_colour_finish(struct tinyink_hw *hw, enum tinyink_waveform waveform, const u8 *arguments,
			size_t len, unsigned int off_ms);
void eink_colour_refresh_with(struct tinyink_hw *hw, const u8 *arguments, size_t len,
			      unsigned int off_ms);
void eink_colour_refresh(struct tinyink_hw *hw);

#endif
