// SPDX-License-Identifier: GPL-2.0-only
/* Jadard JD79686: black and white, on two chips that each have half of the columns. */
#include "ultrachip.h"

static const struct tinyink_controller jd79686 = UC_TWO_PLANE_CONTROLLER("jd79686");

const struct tinyink_panel tinyink_jd79686_panels[] = {
	{
		/* epd10in85.py */
		WAVESHARE("10.85inch e-Paper", "10.85"),
		.evidence = "recording; no partial",
		.controller = &jd79686, .wiring = &tinyink_uc_two_selects,
		.width = 1360, .height = 480,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_white,
		.border = &tinyink_uc_mono_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x4d, 0x55),
				       TINYINK_CMD(0xa6, 0x38),
				       TINYINK_CMD(0xb4, 0x5d),
				       TINYINK_CMD(0xb6, 0x80),
				       TINYINK_CMD(0xb7, 0x00),
				       TINYINK_CMD(0xf7, 0x02),
				       TINYINK_CMD(0xae, 0xa0),
				       TINYINK_CMD(UC_CCSET, 0x01),
				       TINYINK_CMD(UC_PSR, 0x9f, 0x0d),
				       TINYINK_CMD(UC_BTST, 0x57, 0x24, 0x28, 0x32, 0x08, 0x48),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0x62, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(UC_TCON, 0x31),
				       TINYINK_BORDER(UC_CDI, 0x97),
				       TINYINK_CMD(0xe8, 0x01),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000),
	},
	{ }
};
