// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8179, also sold as GD7965: two or three inks. */
#include "ultrachip.h"

static const struct tinyink_controller uc8179 = UC_TWO_PLANE_CONTROLLER("uc8179");

static const struct tinyink_wiring slow_reset = UC_WIRING(2000, 20);

/* In its UC_CDI, bit 7 floats the border, bits 5 and 4 choose its LUT, and bit 0 the polarity. */
static const struct tinyink_border border_1_is_white = {
	0xb0, { [TINYINK_BLACK] = 0x10, [TINYINK_WHITE] = 0x20 }
};

static const struct tinyink_border border_1_is_black = {
	0xb0, { [TINYINK_BLACK] = 0x20, [TINYINK_WHITE] = 0x10 }
};

static const struct tinyink_border three_ink_border = {
	0xb0, { [TINYINK_WHITE] = 0x10, [TINYINK_RED] = 0x20 }
};

static const struct tinyink_step waveshare_7_5_v2_power_on[] = {
	TINYINK_CMD(UC_PSR, 0x1f),
	UC_RESOLUTION(4),
	TINYINK_CMD(UC_DUSPI, 0x00),
	TINYINK_CMD(UC_TCON, 0x22),
	UC_POWER_ON,
	{ }
};

static const struct tinyink_step float_border_and_power_off[] = {
	TINYINK_CMD(UC_CDI, 0xf7, 0x07),
	UC_POWER_OFF(),
	{ }
};

static const struct tinyink_step refresh_window[] = { UC_WINDOW, UC_PICTURE, UC_REFRESH(), { } };

static const struct tinyink_step waveshare_7_5_v2_old_quick[] = {
	TINYINK_CMD(UC_PSR, 0x3f),
	TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x28, 0x18),
	TINYINK_CMD(UC_CDI, 0x22, 0x07),
	TINYINK_CMD(UC_TCON, 0x22),
	UC_RESOLUTION(4),
	TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
	UC_POWER_ON,
	TINYINK_CMD(UC_EVS, 0x02),
	TINYINK_CMD(UC_PLL, 0x06),
	TINYINK_CMD(UC_PWR, 0x17, 0x07, 0x3f, 0x3f, 0x0d),
	TINYINK_CMD(UC_LUTOPT, 0x00, 0x00),
	TINYINK_CMD(UC_VDCS, 0x1c),
	{ }
};

const struct tinyink_panel tinyink_uc8179_panels[] = {
	{
		/*
		 * epd5in83_V2.py. Older glass may lack the short waveforms, and take as long as
		 * for a full one.
		 */
		WAVESHARE("5.83inch e-Paper V2", "5.83-v2"),
		.controller = &uc8179, .wiring = &tinyink_uc_short_reset,
		.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_from_opposite,
		.border = &border_1_is_white,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x1f),
				       UC_RESOLUTION(4)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 8000,
			.setup = TINYINK_STEPS(UC_POWER_ON,
					       TINYINK_BORDER(UC_CDI, 0x21, 0x07)),
		},
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 5000,
			.setup = TINYINK_STEPS(TINYINK_BORDER(UC_CDI, 0x29, 0x07),
					       UC_FORCE_TEMPERATURE(90),
					       UC_POWER_ON),
		},
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 5000, .planes = &tinyink_planes_changes,
			.setup = TINYINK_STEPS(UC_FORCE_TEMPERATURE(110),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_CDI, 0xa9, 0x07)),
			.refresh = refresh_window,
		},
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 8000, .planes = &tinyink_planes_greys,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_BTST, 0x27, 0x27, 0x18, 0x17),
					       TINYINK_CMD(UC_CDI, 0x21, 0x07),
					       UC_FORCE_TEMPERATURE(95),
					       UC_POWER_ON),
		},
		.ultrachip.power_down = float_border_and_power_off,
	}, {
		/* epd5in83b_V2.py */
		WAVESHARE("5.83inch e-Paper (B) V2", "5.83b-v2"),
		.controller = &uc8179, .wiring = &tinyink_uc_short_reset,
		.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &three_ink_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
				       UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0x0f),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_DUSPI, 0x00),
				       TINYINK_BORDER(UC_CDI, 0x11, 0x07),
				       TINYINK_CMD(UC_TCON, 0x22)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 44000),
	}, {
		/*
		 * epd7in5_V2.py, but with sources at 15 V, as in GxEPD2 and its own comment: it
		 * sends 28 17, which the datasheet reads as +10.4 and -7 V. GxEPD2 measured
		 * 4.1, 1.2 and 0.44 s. Older glass of the same name lacks the short waveforms,
		 * so each may take as long as a full refresh.
		 */
		WAVESHARE("7.5inch e-Paper V2", "7.5-v2"),
		.evidence = "recording; grey from source",
		.controller = &uc8179, .wiring = &slow_reset,
		.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_1_is_black,
		.border = &border_1_is_black,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 8000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x28, 0x17),
					       TINYINK_CMD(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
					       TINYINK_INCLUDE(waveshare_7_5_v2_power_on),
					       TINYINK_BORDER(UC_CDI, 0x10, 0x07)),
		},
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 4500,
			.setup = TINYINK_STEPS(TINYINK_INCLUDE(waveshare_7_5_v2_power_on),
					       TINYINK_CMD(UC_BTST, 0x27, 0x27, 0x18, 0x17),
					       UC_FORCE_TEMPERATURE(90),
					       TINYINK_BORDER(UC_CDI, 0x10, 0x07)),
		},
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 4500, .planes = &tinyink_planes_changes,
			.setup = TINYINK_STEPS(TINYINK_INCLUDE(waveshare_7_5_v2_power_on),
					       UC_FORCE_TEMPERATURE(110)),
			.refresh = TINYINK_STEPS(UC_WINDOW,
						 TINYINK_CMD(UC_CDI, 0xa9, 0x07),
						 UC_PICTURE,
						 UC_REFRESH()),
		},
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 8000, .planes = &tinyink_planes_greys_0_is_white,
			.setup = TINYINK_STEPS(TINYINK_INCLUDE(waveshare_7_5_v2_power_on),
					       TINYINK_CMD(UC_BTST, 0x27, 0x27, 0x18, 0x17),
					       UC_FORCE_TEMPERATURE(95),
					       TINYINK_CMD(UC_CDI, 0x10, 0x07)),
		},
		.ultrachip.power_down = float_border_and_power_off,
	}, {
		/* epd7in5_V2_old.py */
		WAVESHARE("7.5inch e-Paper V2, older", "7.5-v2-old"),
		.controller = &uc8179, .wiring = &tinyink_uc_short_reset,
		.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_1_is_black,
		.border = &border_1_is_black,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 8000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x17, 0x17, 0x3f, 0x3f, 0x11),
					       TINYINK_CMD(UC_VDCS, 0x24),
					       TINYINK_CMD(UC_BTST, 0x27, 0x27, 0x2f, 0x17),
					       TINYINK_CMD(UC_PLL, 0x06),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0x3f),
					       UC_RESOLUTION(4),
					       TINYINK_CMD(UC_DUSPI, 0x00),
					       TINYINK_BORDER(UC_CDI, 0x10, 0x07),
					       TINYINK_CMD(UC_TCON, 0x22),
					       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00)),
			.luts = tinyink_lut_waveshare_7_5_v2_old_full,
		},
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 6000,
						    .setup = waveshare_7_5_v2_old_quick,
						    .luts = tinyink_lut_waveshare_7_5_v2_old_fast),
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 1500, .planes = &tinyink_planes_changes,
			.setup = TINYINK_STEPS(TINYINK_INCLUDE(waveshare_7_5_v2_old_quick),
					       TINYINK_CMD(UC_CDI, 0xa9, 0x07)),
			.luts = tinyink_lut_waveshare_7_5_v2_old_partial,
			.refresh = refresh_window,
		},
	}, {
		/*
		 * epd7in5b_V2.py. Nobody has timed its fast refresh, which gets the usual time
		 * of a full one.
		 */
		WAVESHARE("7.5inch e-Paper (B) V2", "7.5b-v2"),
		.evidence = "recording; no partial",
		.controller = &uc8179, .wiring = &tinyink_uc_short_reset,
		.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &three_ink_border,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 40000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
					       TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x28, 0x17),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_PSR, 0x0f),
					       UC_RESOLUTION(4),
					       TINYINK_CMD(UC_DUSPI, 0x00),
					       TINYINK_BORDER(UC_CDI, 0x11, 0x07),
					       TINYINK_CMD(UC_TCON, 0x22)),
		},
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 26000,
			.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x0f),
					       UC_POWER_ON,
					       TINYINK_CMD(UC_BTST, 0x27, 0x27, 0x18, 0x17),
					       UC_FORCE_TEMPERATURE(90),
					       TINYINK_BORDER(UC_CDI, 0x11, 0x07),
					       UC_RESOLUTION(4)),
		},
	}, {
		/* epd7in5b_V2_old.py. GxEPD2's pull request 60 reports refreshes of up to 40 s. */
		WAVESHARE("7.5inch e-Paper (B) V2, older", "7.5b-v2-old"),
		.controller = &uc8179, .wiring = &tinyink_uc_short_reset,
		.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &three_ink_border,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
				       UC_POWER_ON,
				       TINYINK_CMD(UC_PSR, 0x0f),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_DUSPI, 0x00),
				       TINYINK_BORDER(UC_CDI, 0x11, 0x07),
				       TINYINK_CMD(UC_TCON, 0x22),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
	},
	{ }
};
