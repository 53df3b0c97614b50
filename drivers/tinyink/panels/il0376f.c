// SPDX-License-Identifier: GPL-2.0-only
/* Good Display IL0376F: three inks. */
#include "ultrachip.h"

/* It has no deep sleep: power-off is its lowest state, also after just a reset. */
static const struct tinyink_controller il0376f = {
	.name = "il0376f", .engine = TINYINK_ULTRACHIP, .max_hz = 4000000,
	.power_on_ms = 420, .power_off_ms = 300,
	.refresh = tinyink_uc_refresh, .power_down = tinyink_uc_power_off,
	.sleep = tinyink_uc_power_off,
};

const struct tinyink_panel tinyink_il0376f_panels[] = {
	{
		/* epd1in54b.py */
		WAVESHARE("1.54inch e-Paper (B)", "1.54b"),
		.controller = &il0376f, .wiring = &tinyink_uc_short_reset,
		.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_il0376f,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x07, 0x00, 0x08, 0x00),
				       TINYINK_CMD(UC_BTST, 0x07, 0x07, 0x07),
				       UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0xcf),
				       TINYINK_CMD(UC_CDI, 0x17),
				       TINYINK_CMD(UC_PLL, 0x39),
				       UC_RESOLUTION(3),
				       TINYINK_CMD(UC_VDCS, 0x0e)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 12000,
						    .luts = tinyink_lut_waveshare_1_54b_full),
		.ultrachip.power_down = TINYINK_STEPS(TINYINK_CMD(UC_CDI, 0x17),
						      TINYINK_CMD(UC_VDCS, 0x00),
						      TINYINK_CMD(UC_PWR, 0x02, 0x00, 0x00, 0x00),
						      UC_POWER_OFF()),
	},
	{ }
};
