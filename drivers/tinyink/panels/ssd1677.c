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
		.name = "waveshare-3.7", .compatible = "waveshare,epd-3.7",
		.label = "Waveshare 3.7inch e-Paper", .evidence = "recording",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 480, .height = 280, .width_mm = 81, .height_mm = 47, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono,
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
		.name = "waveshare-3.97", .compatible = "waveshare,epd-3.97",
		.label = "Waveshare 3.97inch e-Paper", .evidence = "recording, corrected",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 800, .height = 480, .width_mm = 86, .height_mm = 52,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono,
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
		.name = "waveshare-4.26", .compatible = "waveshare,epd-4.26",
		.label = "Waveshare 4.26inch e-Paper", .evidence = "recording, corrected",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 800, .height = 480, .width_mm = 93, .height_mm = 56,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono,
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
		.name = "waveshare-5.0", .compatible = "waveshare,epd-5.0",
		.label = "Waveshare 5.0inch e-Paper", .evidence = "recording, corrected; no fast",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 960, .height = 552,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1500),
		.solomon = { .scan = SSD_SCAN_INTERLACED, .rows_descend = true },
	}, {
		/* epd7in5_HD.py */
		.name = "waveshare-7.5-hd", .compatible = "waveshare,epd-7.5-hd",
		.label = "Waveshare 7.5inch e-Paper HD", .evidence = "recording, corrected",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 880, .height = 528, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono,
		.border = &tinyink_ssd_border, .setup = hd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 10000),
		.solomon = { .gates = 688, .scan = SSD_SCAN_REVERSED, .rows_descend = true },
	}, {
		/* epd7in5b_HD.py */
		.name = "waveshare-7.5b-hd", .compatible = "waveshare,epd-7.5b-hd",
		.label = "Waveshare 7.5inch e-Paper HD (B)", .evidence = "recording",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 880, .height = 528, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_ssd_plain_border, .setup = hd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
		.solomon = { .gates = 688, .scan = SSD_SCAN_REVERSED, .rows_descend = true },
	}, {
		/* epd13in3b.py */
		.name = "waveshare-13.3b", .compatible = "waveshare,epd-13.3b",
		.label = "Waveshare 13.3inch e-Paper (B)", .evidence = "recording; no partial",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 960, .height = 680, .width_mm = 276, .height_mm = 195,
		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour,
		.border = &tinyink_ssd_plain_border, .setup = tinyink_ssd1677_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
	}, {
		/* epd13in3k.py */
		.name = "waveshare-13.3k", .compatible = "waveshare,epd-13.3k",
		.label = "Waveshare 13.3inch e-Paper (K)", .evidence = "recording",
		.controller = &tinyink_ssd1677, .wiring = &tinyink_ssd_short_reset,
		.width = 960, .height = 680, .width_mm = 276, .height_mm = 195,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono,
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
