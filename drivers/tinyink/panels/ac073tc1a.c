// SPDX-License-Identifier: GPL-2.0-only
/* E Ink's AC073TC1A, a panel of seven inks whose controller is not named. */
#include "ultrachip.h"

static const struct tinyink_controller ac073tc1a = UC_COLOUR_CONTROLLER("ac073tc1a");

const struct tinyink_panel tinyink_ac073tc1a_panels[] = {
	{
		/* inky_ac073tc1a.py, which resets it twice. Pimoroni measured 41 s. */
		PIMORONI("Inky Impression 7.3\"", "inky-impression-7.3"),
		.controller = &ac073tc1a, .wiring = &tinyink_uc_long_reset, .usual_hz = 5000000,
		.width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
		.palette = &tinyink_palette_gallery, .planes = &tinyink_planes_seven_inks,
		.setup = TINYINK_STEPS(TINYINK_RESET,
				       UC_UNLOCK,
				       TINYINK_CMD(UC_PWR, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a),
				       TINYINK_CMD(UC_PSR, 0x5f, 0x69),
				       TINYINK_CMD(UC_PFS, 0x00, 0x54, 0x00, 0x44),
				       TINYINK_CMD(COLOUR_BTST1, 0x40, 0x1f, 0x1f, 0x2c),
				       TINYINK_CMD(COLOUR_BTST3, 0x6f, 0x1f, 0x1f, 0x22),
				       TINYINK_CMD(UC_CDI, 0x3f),
				       TINYINK_CMD(UC_TCON, 0x02, 0x00),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_PWS, 0x2f),
				       TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x16, 0x25),
				       TINYINK_CMD(COLOUR_IPC, 0x00, 0x04),
				       TINYINK_CMD(UC_PLL, 0x02),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_CMD(UC_VDCS, 0x1e),
				       TINYINK_CMD(COLOUR_T_VDCS, 0x00),
				       TINYINK_CMD(COLOUR_AGID, 0x00),
				       TINYINK_CMD(UC_CCSET, 0x00),
				       TINYINK_CMD(COLOUR_TSSET, 0x00)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 45000, .refresh = tinyink_uc_colour_power_on_and_refresh,
		},
	}, {
		/* epd7in3f.py */
		WAVESHARE("7.3inch e-Paper (F)", "7.3f"),
		.controller = &ac073tc1a, .wiring = &tinyink_uc_short_reset,
		.width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
		.palette = &tinyink_palette_gallery, .planes = &tinyink_planes_seven_inks,
		.setup = TINYINK_STEPS(TINYINK_DELAY(40),
				       UC_UNLOCK,
				       TINYINK_CMD(UC_PWR, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a),
				       TINYINK_CMD(UC_PSR, 0x5f, 0x69),
				       TINYINK_CMD(UC_PFS, 0x00, 0x54, 0x00, 0x44),
				       TINYINK_CMD(COLOUR_BTST1, 0x40, 0x1f, 0x1f, 0x2c),
				       TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x1f, 0x22),
				       TINYINK_CMD(COLOUR_BTST3, 0x6f, 0x1f, 0x1f, 0x22),
				       TINYINK_CMD(COLOUR_IPC, 0x00, 0x04),
				       TINYINK_CMD(UC_PLL, 0x3c),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_CMD(UC_CDI, 0x3f),
				       TINYINK_CMD(UC_TCON, 0x02, 0x00),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_VDCS, 0x1e),
				       TINYINK_CMD(COLOUR_T_VDCS, 0x00),
				       TINYINK_CMD(COLOUR_AGID, 0x00),
				       TINYINK_CMD(UC_PWS, 0x2f),
				       TINYINK_CMD(UC_CCSET, 0x00),
				       TINYINK_CMD(COLOUR_TSSET, 0x00)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 45000, .refresh = tinyink_uc_colour_power_on_and_refresh,
		},
	},
	{ }
};
