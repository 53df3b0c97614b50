// SPDX-License-Identifier: GPL-2.0-only
/* Himax HX8717: four inks, on two cascaded chips. */
#include "ultrachip.h"

static const struct tinyink_controller hx8717 = UC_COLOUR_CONTROLLER("hx8717");

const struct tinyink_panel tinyink_hx8717_panels[] = {
	{
		/* epd5in79g.py */
		WAVESHARE("5.79inch e-Paper (G)", "5.79g"),
		.controller = &hx8717, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
		.setup = TINYINK_STEPS(TINYINK_CMD(HX8717_SELECT, HX8717_RIGHT),
				       TINYINK_CMD(UC_PSR, 0x03, 0x29),
				       TINYINK_CMD(HX8717_SELECT, HX8717_LEFT),
				       TINYINK_CMD(UC_PSR, 0x07, 0x29),
				       TINYINK_CMD(HX8717_SELECT, HX8717_BOTH),
				       TINYINK_CMD(UC_CDI, 0x97),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_BTST, 0x38, 0x38, 0x38, 0x00),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_CCSET, 0x01),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 32000),
		.ultrachip.cascaded = true,
	},
	{ }
};
