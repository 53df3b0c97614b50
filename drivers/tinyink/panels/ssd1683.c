// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD1683, alone or as two cascaded chips. */
#include "solomon.h"

/* The first byte of SSD_UPDATE_CONTROL_1 */
#define RED_RAM_AS_0	0x40

/* With four greys the border follows LUT 0 or 3. */
static const struct tinyink_border grey_border = {
	0xff, { [TINYINK_BLACK] = 0x04, [TINYINK_WHITE] = 0x07 }
};

/* Pimoroni's inky_ssd1683.py, which never waits for the refresh. The times are estimates. */
static const struct tinyink_step inky_setup[] = {
	TINYINK_INCLUDE(tinyink_ssd_inky_setup),
	SSD_BORDER,
	{ }
};

static const struct tinyink_step ignore_red[] = {
	TINYINK_CMD(SSD_UPDATE_CONTROL_1, RED_RAM_AS_0, 0x00),
	SSD_INTERNAL_SENSOR,
	{ }
};

static const struct tinyink_step use_both_planes[] = {
	TINYINK_CMD(SSD_UPDATE_CONTROL_1, 0x00, 0x00),
	SSD_INTERNAL_SENSOR,
	{ }
};

#define INKY_WHAT										\
	.controller = &tinyink_ssd1683, .wiring = &tinyink_ssd_long_reset,			\
	.usual_hz = 10000000, .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,	\
	.planes = &tinyink_planes_1_is_colour, .border = &tinyink_ssd_inky_border,		\
	.setup = inky_setup, .solomon.default_update = true

const struct tinyink_panel tinyink_ssd1683_panels[] = {
	{
		PIMORONI("Inky wHAT, black, SSD1683", "inky-what-ssd1683-black"),
		INKY_WHAT, .palette = &tinyink_palette_mono,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 10000),
	}, {
		PIMORONI("Inky wHAT, red, SSD1683", "inky-what-ssd1683-red"),
		INKY_WHAT, .palette = &tinyink_palette_red,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	}, {
		PIMORONI("Inky wHAT, yellow, SSD1683", "inky-what-ssd1683-yellow"),
		INKY_WHAT, .palette = &tinyink_palette_yellow,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	}, {
		/*
		 * epd4in2_V2.py. Display mode 1 takes the second plane for red, unless it is
		 * told to read it as 0.
		 */
		WAVESHARE("4.2inch e-Paper V2", "4.2-v2"),
		.controller = &tinyink_ssd1683, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.border = &tinyink_ssd_border,
		.setup = TINYINK_STEPS(SSD_SOFT_RESET,
				       SSD_GEOMETRY,
				       SSD_BORDER),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000, .setup = ignore_red),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 3000, .celsius = 110,
						    .setup = ignore_red),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000,
						       .setup = use_both_planes),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 6000, .mode_2 = true, .planes = &tinyink_planes_greys,
			.border = &grey_border, .setup = use_both_planes,
			.luts = tinyink_lut_waveshare_4_2_v2_greys,
		},
	}, {
		/* epd4in2b_V2.py, for the boards on which it finds an SSD1683 */
		WAVESHARE("4.2inch e-Paper (B) V2", "4.2b-v2"),
		.controller = &tinyink_ssd1683, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
	}, {
		/*
		 * epd5in79.py. The halves meet in the middle of a byte, so both chips get that
		 * one. Waveshare and GxEPD2 scan all 300 gates, and do not drive the border.
		 */
		WAVESHARE("5.79inch e-Paper", "5.79"),
		.controller = &tinyink_ssd1683, .wiring = &tinyink_ssd_short_reset,
		.width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_ssd_border, .border_undriven = true, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 3000, .celsius = 100),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1200),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 4000, .mode_2 = true, .needs_white = true,
			.planes = &tinyink_planes_greys, .border = &grey_border,
			.luts = tinyink_lut_waveshare_5_79_greys,
		},
		.solomon = { .chip_columns = 400, .gates = 300, .rows_descend = true },
	}, {
		/* epd5in79b.py */
		WAVESHARE("5.79inch e-Paper (B)", "5.79b"),
		.controller = &tinyink_ssd1683, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
		.border = &tinyink_ssd_border, .border_undriven = true, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
		.solomon = { .chip_columns = 400, .gates = 300, .rows_descend = true },
	},
	{ }
};
