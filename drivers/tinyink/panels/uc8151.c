// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8151 and UC8151D, also sold as IL0373: two or three inks. */
#include "ultrachip.h"

static const struct tinyink_controller uc8151 = UC_TWO_PLANE_CONTROLLER("uc8151");

/* The same chip, with LUTs that chips/uc8151.c computes */
static const struct tinyink_controller uc8151_computed = {
	.name = "uc8151", .engine = TINYINK_UC8151, .max_hz = 10000000,
	.power_on_ms = 420, .power_off_ms = 300,
	.power_down = tinyink_uc_power_off, .sleep = tinyink_uc_deep_sleep,
};

static const struct tinyink_wiring pico_wiring = UC_WIRING(10000, 10);

static const struct tinyink_step waveshare_2_13bc_setup[] = {
	TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
	UC_POWER_ON,
	TINYINK_CMD(UC_PSR, 0x8f),
	TINYINK_BORDER(UC_CDI, 0xf0),
	UC_RESOLUTION(3),
	{ }
};

static const struct tinyink_step waveshare_b_v3_setup[] = {
	UC_POWER_ON,
	TINYINK_CMD(UC_PSR, 0x0f, 0x89),
	UC_RESOLUTION(3),
	TINYINK_BORDER(UC_CDI, 0x77),
	{ }
};

static const struct tinyink_step waveshare_2_9bc_setup[] = {
	TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
	UC_POWER_ON,
	TINYINK_CMD(UC_PSR, 0x8f),
	TINYINK_BORDER(UC_CDI, 0x77),
	UC_RESOLUTION(3),
	{ }
};

const struct tinyink_panel tinyink_uc8151_panels[] = {
	{
		/*
		 * Pimoroni allows the OTP's waveform 4.5 s. A computed pass is timed by its own
		 * LUTs.
		 */
		PIMORONI("Pico Inky Pack", "pico-inky-pack"),
		.controller = &uc8151_computed, .wiring = &pico_wiring,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.palette = &tinyink_palette_mono,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 4700),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 3200),
		.modes[TINYINK_GREY] = TINYINK_MODE(.longest_ms = 6000),
	}, {
		/* epd1in54c.py */
		WAVESHARE("1.54inch e-Paper (C)", "1.54c"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 152, .height = 152, .width_mm = 28, .height_mm = 28,
		.palette = &tinyink_palette_yellow, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
				       UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0x0f, 0x0d),
				       UC_RESOLUTION(3),
				       TINYINK_BORDER(UC_CDI, 0x77)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 42000),
	}, {
		/* epd2in13bc.py */
		WAVESHARE("2.13inch e-Paper (B)", "2.13b"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 212, .height = 104, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .border_undriven = true,
		.setup = waveshare_2_13bc_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 24000),
	}, {
		/* epd2in13b_V3.py */
		WAVESHARE("2.13inch e-Paper (B) V3", "2.13b-v3"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 212, .height = 104, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .setup = waveshare_b_v3_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 28000),
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	}, {
		/* epd2in13bc.py. Yellow gets as long as on the 1.54inch (C). */
		WAVESHARE("2.13inch e-Paper (C)", "2.13c"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 212, .height = 104, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.palette = &tinyink_palette_yellow, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .border_undriven = true,
		.setup = waveshare_2_13bc_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 42000),
	}, {
		/* epd2in13d.py. In a partial refresh the border floats, as in GxEPD2. */
		WAVESHARE("2.13inch e-Paper (D)", "2.13d"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 212, .height = 104, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_black,
		.border = &tinyink_uc_mono_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
				       TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
				       UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0xbf, 0x0d),
				       TINYINK_CMD(UC_PLL, 0x3a),
				       UC_RESOLUTION(3)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 4000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_VDCS, 0x00),
					       TINYINK_BORDER(UC_CDI, 0x97)),
			.luts = tinyink_lut_waveshare_2_13d_full,
		},
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 1000, .planes = &tinyink_planes_changes,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_VDCS, 0x03),
					       TINYINK_CMD(UC_CDI, 0x17)),
			.luts = tinyink_lut_waveshare_flexible_partial,
		},
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	}, {
		/* epd2in9bc.py */
		WAVESHARE("2.9inch e-Paper (B)", "2.9b"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .setup = waveshare_2_9bc_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 24000),
	}, {
		/* epd2in9b_V3.py */
		WAVESHARE("2.9inch e-Paper (B) V3", "2.9b-v3"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .setup = waveshare_b_v3_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 28000),
	}, {
		/* epd2in9bc.py. Yellow gets as long as on the 1.54inch (C). */
		WAVESHARE("2.9inch e-Paper (C)", "2.9c"),
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.palette = &tinyink_palette_yellow, .planes = &tinyink_planes_0_is_colour,
		.border = &tinyink_uc_three_ink_border, .setup = waveshare_2_9bc_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 42000),
	}, {
		/* epd2in9d.py. In a partial refresh the border floats, as in GxEPD2. */
		WAVESHARE("2.9inch e-Paper (D)", "2.9d"),
		.evidence = "recording; partial corrected",
		.controller = &uc8151, .wiring = &tinyink_uc_short_reset,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_black,
		.border = &tinyink_uc_mono_border,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 6000,
			.setup = TINYINK_STEPS(UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0x1f),
					       UC_RESOLUTION(3),
					       TINYINK_BORDER(UC_CDI, 0x97)),
		},
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 1000, .planes = &tinyink_planes_changes,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
					       TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0xbf),
					       TINYINK_CMD(UC_PLL, 0x3a),
					       UC_RESOLUTION(3),
					       TINYINK_CMD(UC_VDCS, 0x12),
					       TINYINK_CMD(UC_CDI, 0x17)),
			.luts = tinyink_lut_waveshare_flexible_partial,
		},
		.ultrachip.power_down = tinyink_uc_float_border_and_power_off,
	},
	{ }
};
