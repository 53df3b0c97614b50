// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Inky pHAT that Pimoroni's inky_ssd1608.py drives. Its chip may well be an SSD1680, but
 * these commands are the only ones known to work on this glass. Pimoroni never waits for the
 * refresh, so the times are generous estimates.
 */
#include "solomon.h"

static const struct tinyink_controller ssd1608 = SSD_CONTROLLER("ssd1608");

static const struct tinyink_step setup[] = {
	TINYINK_INCLUDE(tinyink_ssd_inky_setup),
	TINYINK_INCLUDE(tinyink_lut_ssd1608),
	SSD_BORDER,
	{ }
};

#define PHAT										\
	.controller = &ssd1608, .wiring = &tinyink_ssd_long_reset, .usual_hz = 488000,	\
	.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 270,	\
	.planes = &tinyink_planes_1_is_colour, .border = &tinyink_ssd_inky_border,	\
	.setup = setup, .solomon = { .offset = 8, .default_update = true }

const struct tinyink_panel tinyink_ssd1608_panels[] = {
	{
		PIMORONI("Inky pHAT, black", "inky-phat-ssd1608-black"),
		PHAT, .palette = &tinyink_palette_mono,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 10000),
	}, {
		PIMORONI("Inky pHAT, red", "inky-phat-ssd1608-red"),
		PHAT, .palette = &tinyink_palette_red,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	}, {
		PIMORONI("Inky pHAT, yellow", "inky-phat-ssd1608-yellow"),
		PHAT, .palette = &tinyink_palette_yellow,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	},
	{ }
};
