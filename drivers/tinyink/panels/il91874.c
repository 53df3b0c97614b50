// SPDX-License-Identifier: GPL-2.0-only
/* Good Display IL91874, also sold as EK79652. Chip select must rise after every byte. */
#include "ultrachip.h"

/* Refreshes a window. With one byte of its eight it does nothing, but every vendor sends it. */
#define IL91874_PDRF		0x16
/* Not in the datasheet: a register, then its value */
#define IL91874_TUNE_BOOSTER	0xf8

static const struct tinyink_controller il91874 = UC_TWO_PLANE_CONTROLLER("il91874");

static const struct tinyink_wiring adafruit_wiring =
	UC_WIRING(10000, 200, .select_each_byte = true);
static const struct tinyink_wiring waveshare_wiring = UC_WIRING(2000, 10, .select_each_byte = true);

static const struct tinyink_border border_1_is_black = {
	0xc0, { [TINYINK_BLACK] = 0xc0, [TINYINK_WHITE] = 0x80, [TINYINK_RED] = 0x40 }
};

const struct tinyink_panel tinyink_il91874_panels[] = {
	{
		/* Adafruit_EPD's ThinkInk_270_Tricolor_C44. GxEPD2 measured 15.5 s. */
		.name = "adafruit-2.7-tricolor", .compatible = "adafruit,eink-2.7-tricolor",
		.label = "Adafruit 2.7\" Tri-Color eInk, IL91874",
		.controller = &il91874, .wiring = &adafruit_wiring, .fragile = true,
		.width = 264, .height = 176, .width_mm = 57, .height_mm = 38, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_uc_three_ink_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_BTST, 0x07, 0x07, 0x17),
				       UC_POWER_ON,
				       TINYINK_DELAY(200),
				       TINYINK_CMD(UC_PSR, 0x0f),
				       TINYINK_CMD(IL91874_PDRF, 0x00),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x60, 0xa5),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x73, 0x23),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x7c, 0x00),
				       TINYINK_BORDER(UC_CDI, 0x57),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(IL91874_PDRF, 0x00)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	}, {
		/* epd2in7.py */
		WAVESHARE("2.7inch e-Paper", "2.7"),
		.controller = &il91874, .wiring = &waveshare_wiring,
		.width = 264, .height = 176, .width_mm = 57, .height_mm = 38, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_white,
		.border = &tinyink_uc_mono_border, .border_black = true,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_BTST, 0x07, 0x07, 0x17),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x60, 0xa5),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x89, 0xa5),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x90, 0x00),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x93, 0x2a),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0xa0, 0xa5),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0xa1, 0x00),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x73, 0x41),
				       TINYINK_CMD(IL91874_PDRF, 0x00)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 9000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x09),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0xaf),
					       TINYINK_CMD(UC_PLL, 0x3a),
					       UC_RESOLUTION(4),
					       TINYINK_BORDER(UC_CDI, 0x57),
					       TINYINK_CMD(UC_VDCS, 0x12)),
			.luts = tinyink_lut_waveshare_2_7_full,
		},
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 9000, .planes = &tinyink_planes_greys_high_first,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0xbf),
					       TINYINK_CMD(UC_PLL, 0x90),
					       UC_RESOLUTION(4),
					       TINYINK_CMD(UC_VDCS, 0x12),
					       TINYINK_CMD(UC_CDI, 0x57)),
			.luts = tinyink_lut_waveshare_2_7_greys,
		},
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	}, {
		/* epd2in7b.py. The supplies are set before power-on, as in epd2in7.py */
		WAVESHARE("2.7inch e-Paper (B)", "2.7b"),
		.controller = &il91874, .wiring = &waveshare_wiring, .fragile = true,
		.width = 264, .height = 176, .width_mm = 57, .height_mm = 38, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_ink,
		.border = &border_1_is_black,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x09),
				       TINYINK_CMD(UC_BTST, 0x07, 0x07, 0x17),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x60, 0xa5),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x89, 0xa5),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x90, 0x00),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x93, 0x2a),
				       TINYINK_CMD(IL91874_TUNE_BOOSTER, 0x73, 0x41),
				       TINYINK_CMD(IL91874_PDRF, 0x00),
				       UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0xaf),
				       TINYINK_CMD(UC_PLL, 0x3a),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_VDCS, 0x12),
				       TINYINK_BORDER(UC_CDI, 0x87)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000,
						    .luts = tinyink_lut_waveshare_2_7b_full),
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	},
	{ }
};
