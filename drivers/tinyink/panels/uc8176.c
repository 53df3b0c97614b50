// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8176 (also sold as IL0398) and UC8276: two or three inks. */
#include "ultrachip.h"

static const struct tinyink_controller uc8176 = UC_TWO_PLANE_CONTROLLER("uc8176");
static const struct tinyink_controller uc8276 = UC_TWO_PLANE_CONTROLLER("uc8276");

/* Waveshare leaves the polarity to the chip, and we set it as GxEPD2 does. */
static const struct tinyink_step waveshare_4_2bc_setup[] = {
	TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
	UC_POWER_ON,
	TINYINK_CMD(UC_PSR, 0x0f),
	TINYINK_BORDER(UC_CDI, 0xf7),
	{ }
};

const struct tinyink_panel tinyink_uc8176_panels[] = {
	{
		/* epd4in2.py */
		WAVESHARE("4.2inch e-Paper", "4.2"),
		.evidence = "recording; no partial",
		.controller = &uc8176, .wiring = &tinyink_uc_short_reset,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_white,
		.border = &tinyink_uc_mono_border,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 7000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
					       TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0xbf),
					       TINYINK_CMD(UC_PLL, 0x3c),
					       UC_RESOLUTION(4),
					       TINYINK_CMD(UC_VDCS, 0x12),
					       TINYINK_BORDER(UC_CDI, 0x97)),
			.luts = tinyink_lut_waveshare_4_2_full,
		},
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 7000, .planes = &tinyink_planes_greys_high_first,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x13),
					       TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0x3f),
					       TINYINK_CMD(UC_PLL, 0x3c),
					       UC_RESOLUTION(4),
					       TINYINK_CMD(UC_VDCS, 0x12),
					       TINYINK_CMD(UC_CDI, 0x97)),
			.luts = tinyink_lut_waveshare_4_2_greys,
		},
	}, {
		/* epd4in2bc.py */
		WAVESHARE("4.2inch e-Paper (B)", "4.2b"),
		.controller = &uc8176, .wiring = &tinyink_uc_short_reset,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .border_undriven = true,
		.setup = waveshare_4_2bc_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
	}, {
		/* epd4in2bc.py */
		WAVESHARE("4.2inch e-Paper (C)", "4.2c"),
		.controller = &uc8176, .wiring = &tinyink_uc_short_reset,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.palette = &tinyink_palette_yellow, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .border_undriven = true,
		.setup = waveshare_4_2bc_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
	}, {
		/* epd4in2b_V2_old.py. Waveshare leaves the polarity to the chip, and we set it. */
		WAVESHARE("4.2inch e-Paper (B) V2, older", "4.2b-v2-old"),
		.controller = &uc8276, .wiring = &tinyink_uc_short_reset,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .border_undriven = true,
		.setup = TINYINK_STEPS(UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0x0f),
				       TINYINK_BORDER(UC_CDI, 0xf7)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
	}, {
		/* epd4in2b_V2.py. Waveshare leaves the polarity to the chip, and we set it. */
		WAVESHARE("4.2inch e-Paper (B) V2, UC8276", "4.2b-v2-uc"),
		.controller = &uc8276, .wiring = &tinyink_uc_short_reset,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_uc_three_ink_border, .border_undriven = true,
		.setup = TINYINK_STEPS(UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0x0f),
				       TINYINK_BORDER(UC_CDI, 0xd7)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	},
	{ }
};
