// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD1680 and SSD1681. */
#include "solomon.h"

/* With four greys the border follows LUT 0 or 3. */
static const struct tinyink_border grey_0_is_white_border = {
	0xff, { [TINYINK_BLACK] = 0x07, [TINYINK_WHITE] = 0x04 }
};

const struct tinyink_panel tinyink_ssd1680_panels[] = {
	{
		.name = "adafruit-2.13-mono", .compatible = "adafruit,eink-2.13-mono",
		.label = "Adafruit 2.13\" Monochrome eInk, SSD1680",
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 3000, .celsius = 100),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 6000, .planes = &tinyink_planes_greys_0_is_white,
			.border = &grey_0_is_white_border, .luts = tinyink_lut_waveshare_2_9_greys,
		},
		.solomon.has_revisions = true,
	}, {
		.name = "adafruit-2.13-tricolor", .compatible = "adafruit,eink-2.13-tricolor",
		.label = "Adafruit 2.13\" Tri-Color eInk, SSD1680",
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
		.solomon.has_revisions = true,
	}, {
		/* epd1in54_V2.py */
		WAVESHARE("1.54inch e-Paper V2", "1.54-v2"),
		.controller = &tinyink_ssd1681, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 5000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
	}, {
		/* epd1in54b_V2.py */
		WAVESHARE("1.54inch e-Paper (B) V2", "1.54b-v2"),
		.controller = &tinyink_ssd1681, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
		.solomon = { .scan = SSD_SCAN_REVERSED, .rows_descend = true },
	}, {
		/* epd2in13_V3.py. Its OTP holds no waveform. */
		WAVESHARE("2.13inch e-Paper V3", "2.13-v3"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 5000,
						    .luts = tinyink_lut_waveshare_2_13_v3_full),
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 1000, .mode_2 = true,
			.luts = tinyink_lut_waveshare_2_13_v3_partial,
		},
	}, {
		/* epd2in13_V4.py */
		WAVESHARE("2.13inch e-Paper V4", "2.13-v4"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 5000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 3000, .celsius = 100),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
	}, {
		/* epd2in13b_V4.py */
		WAVESHARE("2.13inch e-Paper (B) V4", "2.13b-v4"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000),
	}, {
		/* epd2in15b.py */
		WAVESHARE("2.15inch e-Paper (B)", "2.15b"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 296, .height = 160, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	}, {
		/* epd2in66.py, with the addresses of GxEPD2_266_BN.cpp */
		WAVESHARE("2.66inch e-Paper", "2.66"),
		.evidence = "recording, corrected",
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 296, .height = 152, .width_mm = 60, .height_mm = 31, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1500, .mode_2 = true,
						       .luts = tinyink_lut_waveshare_2_66_partial),
	}, {
		/* epd2in66b.py */
		WAVESHARE("2.66inch e-Paper (B)", "2.66b"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 296, .height = 152, .width_mm = 60, .height_mm = 31, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
	}, {
		/* epd2in7_V2.py */
		WAVESHARE("2.7inch e-Paper V2", "2.7-v2"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 264, .height = 176, .width_mm = 57, .height_mm = 38, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 3000, .celsius = 100),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_GREY] = TINYINK_MODE(.longest_ms = 6000,
						    .planes = &tinyink_planes_greys_0_is_white,
						    .border = &grey_0_is_white_border,
						    .luts = tinyink_lut_waveshare_2_7_v2_greys),
		.solomon.gates = 296,
	}, {
		/* epd2in7b_V2.py */
		WAVESHARE("2.7inch e-Paper (B) V2", "2.7b-v2"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 264, .height = 176, .width_mm = 57, .height_mm = 38, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
		.solomon.gates = 296,
	}, {
		/* epd2in9_V2.py */
		WAVESHARE("2.9inch e-Paper V2", "2.9-v2"),
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 6000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 2000,
						    .luts = tinyink_lut_waveshare_2_9_fast),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1200, .mode_2 = true,
						       .luts = tinyink_lut_waveshare_2_9_partial),
		.modes[TINYINK_GREY] = &(const struct tinyink_mode) {
			.longest_ms = 6000, .planes = &tinyink_planes_greys_0_is_white,
			.border = &grey_0_is_white_border, .luts = tinyink_lut_waveshare_2_9_greys,
		},
	}, {
		/* epd2in9b_V4.py */
		WAVESHARE("2.9inch e-Paper (B) V4", "2.9b-v4"),
		.evidence = "recording; no partial",
		.controller = &tinyink_ssd1680, .wiring = &tinyink_ssd_short_reset, SSD_RED,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.border = &tinyink_ssd_border, .setup = tinyink_ssd1680_narrow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 20000, .celsius = 90),
	},
	{ }
};
