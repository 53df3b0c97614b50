// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD2677: four inks. Despite its maker, it has UltraChip's commands. */
#include "ultrachip.h"

static const struct tinyink_controller ssd2677 = UC_COLOUR_CONTROLLER("ssd2677");

const struct tinyink_panel tinyink_ssd2677_panels[] = {
	{
		/* epd3in97g.py. The chip is told of 680 rows, as in EPD_3in97g.c. */
		WAVESHARE("3.97inch e-Paper (G)", "3.97g"),
		.evidence = "recording, corrected",
		.controller = &ssd2677, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 800, .height = 480, .width_mm = 86, .height_mm = 52,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x2b, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0f, 0x8b, 0x93, 0xc1),
				       TINYINK_CMD(UC_CDI, 0x37),
				       TINYINK_CMD(UC_PLL, 0x08),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0x62, 0x76, 0x76, 0x76, 0x5a, 0x9d, 0x8a, 0x76,
						   0x62),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(UC_CCSET, 0x10),
				       TINYINK_CMD(0xe7, 0xa4),
				       TINYINK_CMD(0xe9, 0x01)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 35000,
			.setup = TINYINK_STEPS(UC_POWER_ON),
		},
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 35000,
			.setup = TINYINK_STEPS(TINYINK_CMD(0xef, 0x01),
					       TINYINK_CMD(0xf6, 0x20),
					       TINYINK_CMD(0xef, 0x00),
					       TINYINK_CMD(UC_CCSET, 0x12),
					       TINYINK_CMD(COLOUR_TSSET, 92),
					       UC_LOAD_LUT(0x00),
					       UC_POWER_ON),
		},
		.ultrachip.resolution = { 800, 680 },
	}, {
		/* epd10in2g.py */
		WAVESHARE("10.2inch e-Paper (G)", "10.2g"),
		.controller = &ssd2677, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 960, .height = 640,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x0f, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0f, 0x8b, 0x93, 0xc1),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_CMD(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98,
						   0x7e),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x00),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_PLL, 0x08),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 32000),
	},
	{ }
};
