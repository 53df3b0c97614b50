// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD1677: an SSD1680 for larger glass, with longer addresses and another LUT. */
#include "solomon.h"

/* With four greys the border follows LUT 0 or 3. */
static const struct tinyink_border grey_border = {
	0xff, { [TINYINK_BLACK] = 0x00, [TINYINK_WHITE] = 0x03 }
};

static const struct tinyink_border grey_0_is_white_border = {
	0xff, { [TINYINK_BLACK] = 0x03, [TINYINK_WHITE] = 0x00 }
};

static const struct tinyink_step hd_setup[] = SSD1677_SETUP(0x40);
static const struct tinyink_step waveshare_3_7_setup[] = SSD1677_SETUP(0xc0);

const struct tinyink_panel tinyink_ssd1677_panels[] = {
	{
		/* epd3in7.py */
		WAVESHARE("3.7inch e-Paper", "3.7"),
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 480, .height = 280, .width_mm = 81, .height_mm = 47, .ram_turn = 90,
		.border = &tinyink_ssd_plain_border, .setup = waveshare_3_7_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000, .border = &grey_border,
						    .luts = tinyink_lut_waveshare_3_7_greys),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000, .mode_2 = true,
						       .luts = tinyink_lut_waveshare_3_7_partial),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 6000, .planes = &tinyink_planes_greys, .border = &grey_border,
			.luts = tinyink_lut_waveshare_3_7_greys,
		},
	}, {
		/* epd3in97.py */
		WAVESHARE("3.97inch e-Paper", "3.97"),
		.evidence = "recording, corrected",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 800, .height = 480, .width_mm = 86, .height_mm = 52,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 4000, .celsius = 106),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1200),
		.modes[TINYINK_GREY] = TINYINK_MODE(.longest_ms = 6000, .celsius = 90,
						    .planes = &tinyink_planes_greys_0_is_white,
						    .border = &grey_0_is_white_border),
		.solomon = { .scan = SSD_SCAN_INTERLACED, .rows_descend = true },
	}, {
		/* epd4in26.py */
		WAVESHARE("4.26inch e-Paper", "4.26"),
		.evidence = "recording, corrected",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 800, .height = 480, .width_mm = 93, .height_mm = 56,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 7000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 4000, .celsius = 90),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1500),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 8000, .planes = &tinyink_planes_greys_0_is_white,
			.border = &grey_0_is_white_border, .luts = tinyink_lut_waveshare_4_26_greys,
		},
		.solomon = { .scan = SSD_SCAN_INTERLACED, .rows_descend = true },
	}, {
		/* epd5in0.py */
		WAVESHARE("5.0inch e-Paper", "5.0"),
		.evidence = "recording, corrected; no fast",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 960, .height = 552,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1500),
		.solomon = { .scan = SSD_SCAN_INTERLACED, .rows_descend = true },
	}, {
		/* epd7in5_HD.py */
		WAVESHARE("7.5inch e-Paper HD", "7.5-hd"),
		.evidence = "recording, corrected",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 880, .height = 528, .width_mm = 163, .height_mm = 98,
		.border = &tinyink_ssd_border, .setup = hd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 10000),
		.solomon = { .gates = 688, .scan = SSD_SCAN_REVERSED, .rows_descend = true },
	}, {
		/* epd7in5b_HD.py */
		WAVESHARE("7.5inch e-Paper HD (B)", "7.5b-hd"),
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 880, .height = 528, .width_mm = 163, .height_mm = 98,
		.border = &tinyink_ssd_plain_border, .setup = hd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
		.solomon = { .gates = 688, .scan = SSD_SCAN_REVERSED, .rows_descend = true },
	}, {
		/* epd13in3b.py */
		WAVESHARE("13.3inch e-Paper (B)", "13.3b"),
		.evidence = "recording; no partial",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 960, .height = 680, .width_mm = 276, .height_mm = 195,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
	}, {
		/* epd13in3k.py */
		WAVESHARE("13.3inch e-Paper (K)", "13.3k"),
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 960, .height = 680, .width_mm = 276, .height_mm = 195,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1500, .mode_2 = true,
						       .luts = tinyink_lut_waveshare_13_3_partial),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 8000, .planes = &tinyink_planes_greys_0_is_white,
			.border = &grey_0_is_white_border, .luts = tinyink_lut_waveshare_13_3_greys,
		},
	},
	{ }
};
