// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8175: black and white. */
#include "ultrachip.h"

static const struct tinyink_controller uc8175 = UC_TWO_PLANE_CONTROLLER("uc8175");

const struct tinyink_panel tinyink_uc8175_panels[] = {
	{
		/* epd1in02.py */
		WAVESHARE("1.02inch e-Paper", "1.02"),
		.controller = &uc8175, .wiring = &tinyink_uc_short_reset,
		.width = 128, .height = 80, .width_mm = 22, .height_mm = 14, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_white,
		.border = &tinyink_uc_mono_border, .border_black = true,
		.setup = TINYINK_STEPS(TINYINK_CMD(0xd2, 0x3f),
				       TINYINK_CMD(UC_PSR, 0x6f),
				       TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
				       TINYINK_CMD(UC_BTST, 0x3f),
				       TINYINK_CMD(UC_LUTOPT, 0x00, 0x00),
				       TINYINK_CMD(UC_PLL, 0x17),
				       TINYINK_CMD(UC_TCON, 0x22),
				       UC_RESOLUTION(2),
				       TINYINK_CMD(UC_VDCS, 0x12),
				       TINYINK_CMD(UC_PWS, 0x33)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 6000,
			.setup = TINYINK_STEPS(TINYINK_BORDER(UC_CDI, 0x57),
					       UC_POWER_ON),
			.luts = tinyink_lut_waveshare_1_02_full,
		},
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 1500, .planes = &tinyink_planes_changes,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_CDI, 0xf2),
					       UC_POWER_ON),
			.luts = tinyink_lut_waveshare_1_02_partial,
		},
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	},
	{ }
};
