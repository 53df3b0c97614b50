// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8253: two or three inks. On Waveshare's panels it is inferred from the commands. */
#include "ultrachip.h"

static const struct tinyink_controller uc8253 = UC_TWO_PLANE_CONTROLLER("uc8253");

const struct tinyink_panel tinyink_uc8253_panels[] = {
	{
		/*
		 * GxEPD2_370_GDEY037T03.cpp, which measured 3.0 and 1.0 s, with the resolution of
		 * bb_epaper. There is no partial refresh: the chip swaps its planes after each
		 * refresh, and GxEPD2 resets it in between, which a run of them here does not.
		 */
		.name = "gooddisplay-3.7", .compatible = "gooddisplay,gdey037t03",
		.label = "Good Display GDEY037T03", .evidence = "source; no partial",
		.controller = &uc8253, .wiring = &tinyink_uc_short_reset,
		.width = 416, .height = 240, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono,
		.border = &tinyink_uc_mono_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x1f, 0x0d),
				       UC_RESOLUTION(3),
				       TINYINK_BORDER(UC_CDI, 0x97)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 5000,
						    .setup = TINYINK_STEPS(UC_POWER_ON)),
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 3000,
			.setup = TINYINK_STEPS(UC_FORCE_TEMPERATURE(90),
					       UC_POWER_ON),
		},
	}, {
		/* epd3in52.py */
		WAVESHARE("3.52inch e-Paper", "3.52"),
		.evidence = "recording; no partial",
		.controller = &uc8253, .wiring = &tinyink_uc_short_reset,
		.width = 360, .height = 240, .width_mm = 75, .height_mm = 50, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_changes,
		.border = &tinyink_uc_mono_border, .border_undriven = true,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0xff, 0x01),
				       TINYINK_CMD(UC_PWR, 0x03, 0x10, 0x3f, 0x3f, 0x03),
				       TINYINK_CMD(UC_BTST, 0x37, 0x3d, 0x3d),
				       TINYINK_CMD(UC_TCON, 0x22),
				       TINYINK_CMD(UC_VDCS, 0x07),
				       TINYINK_CMD(UC_PLL, 0x09),
				       TINYINK_CMD(UC_PWS, 0x88),
				       UC_RESOLUTION(3),
				       TINYINK_BORDER(UC_CDI, 0x17),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 3000,
						    .luts = tinyink_lut_waveshare_3_52_full),
	}, {
		/* epd3in52b.py. The refresh is that of EPD_3in52b.c. */
		WAVESHARE("3.52inch e-Paper (B)", "3.52b"),
		.evidence = "recording, corrected",
		.controller = &uc8253, .wiring = &tinyink_uc_short_reset,
		.width = 360, .height = 240, .width_mm = 75, .height_mm = 50, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_ink,
		.setup = TINYINK_STEPS(UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0x03, 0x0d),
				       UC_RESOLUTION(3),
				       TINYINK_CMD(UC_BTST, 0x2f, 0x2f, 0x2f)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	},
	{ }
};
