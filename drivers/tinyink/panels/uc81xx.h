/* SPDX-License-Identifier: GPL-2.0-only */

TINYINK_CONTROLLER(uc81xx, 10000000)
TINYINK_CONTROLLER(ek79652, 10000000)
TINYINK_CONTROLLER(il0376f, 4000000)

/*
 * Waveshare's glass under 4 inches. The longest time is at least half as much again as the
 * vendor states or GxEPD2 measured on like glass, or as the frames of its tables add up to.
 */

/* epd1in02.py. A UC8175. */
TINYINK_PANEL(waveshare_1_02, uc81xx, "waveshare", "epd-1.02",
	      .name = "waveshare-1.02",
	      .palette = &tinyink_palette_mono,
	      .width = 128, .height = 80, .width_mm = 22, .height_mm = 14,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 6000, [TINYINK_PARTIAL] = 1500 },
	      TINYINK_SETUP(
		TINYINK_STEP(0xd2, 0x3f),
		TINYINK_STEP(UC_PANEL_SETTING, 0x6f),
		TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b),
		TINYINK_STEP(UC_BOOSTER_START, 0x3f),
		TINYINK_STEP(UC81XX_TABLE_OPTIONS, 0x00, 0x00),
		TINYINK_STEP(UC_FRAME_RATE, 0x17),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(UC_RESOLUTION, 0x50, 0x80),
		TINYINK_STEP(UC_VCOM, 0x12),
		TINYINK_STEP(UC_POWER_SAVING, 0x33))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x57),
				TINYINK_STEP(UC_POWER_ON)),
			.tables = uc81xx_full_1_02,
			.planes = &uc81xx_from_white,
		},
		.modes[TINYINK_PARTIAL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf2),
				TINYINK_STEP(UC_POWER_ON)),
			.tables = uc81xx_partial_1_02,
			.planes = &uc81xx_changes,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 1.02inch e-Paper", "recording"))

/* epd1in54b.py */
TINYINK_PANEL(waveshare_1_54b, il0376f, "waveshare", "epd-1.54b",
	      .name = "waveshare-1.54b",
	      .palette = &tinyink_palette_red,
	      .width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
	      .longest_ms = { [TINYINK_FULL] = 12000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00, 0x08, 0x00),
		TINYINK_STEP(UC_BOOSTER_START, 0x07, 0x07, 0x07),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0xcf),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x17),
		TINYINK_STEP(UC_FRAME_RATE, 0x39),
		TINYINK_STEP(UC_RESOLUTION, 0xc8, 0x00, 0xc8),
		TINYINK_STEP(UC_VCOM, 0x0e))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.tables = uc81xx_full_1_54b,
			.planes = &uc81xx_shades_and_colour,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x17),
			TINYINK_STEP(UC_VCOM, 0x00),
			TINYINK_STEP(UC_POWER_SETTING, 0x02, 0x00, 0x00, 0x00)),
	      })
	      TINYINK_MANUAL("Waveshare 1.54inch e-Paper (B)", "recording"))

/* epd1in54c.py. An IL0373. */
TINYINK_PANEL(waveshare_1_54c, uc81xx, "waveshare", "epd-1.54c",
	      .name = "waveshare-1.54c",
	      .palette = &tinyink_palette_yellow,
	      .width = 152, .height = 152, .width_mm = 28, .height_mm = 28,
	      .longest_ms = { [TINYINK_FULL] = 42000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x17),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x0d),
		TINYINK_STEP(UC_RESOLUTION, 0x98, 0x00, 0x98),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77))
	      TINYINK_DRIVER(.data = &uc81xx_plain_0_is_colour)
	      TINYINK_MANUAL("Waveshare 1.54inch e-Paper (C)", "recording"))

/* epd2in13bc.py. An IL0373. */
TINYINK_PANEL(waveshare_2_13b, uc81xx, "waveshare", "epd-2.13b",
	      .name = "waveshare-2.13b",
	      .palette = &tinyink_palette_red,
	      .width = 212, .height = 104, .width_mm = 49, .height_mm = 24,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 24000 },
	      TINYINK_DRIVER(.data = &uc81xx_2_13bc)
	      TINYINK_MANUAL("Waveshare 2.13inch e-Paper (B)", "recording"))

/* epd2in13b_V3.py. A UC8151D. */
TINYINK_PANEL(waveshare_2_13b_v3, uc81xx, "waveshare", "epd-2.13b-v3",
	      .name = "waveshare-2.13b-v3",
	      .palette = &tinyink_palette_red,
	      .width = 212, .height = 104, .width_mm = 49, .height_mm = 24,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 28000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x89),
		TINYINK_STEP(UC_RESOLUTION, 0x68, 0x00, 0xd4),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL].planes = &uc81xx_0_is_colour,
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 2.13inch e-Paper (B) V3", "recording"))

/* epd2in13bc.py. An IL0373. Yellow gets as long as on the 1.54inch (C). */
TINYINK_PANEL(waveshare_2_13c, uc81xx, "waveshare", "epd-2.13c",
	      .name = "waveshare-2.13c",
	      .palette = &tinyink_palette_yellow,
	      .width = 212, .height = 104, .width_mm = 49, .height_mm = 24,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 42000 },
	      TINYINK_DRIVER(.data = &uc81xx_2_13bc)
	      TINYINK_MANUAL("Waveshare 2.13inch e-Paper (C)", "recording"))

/* epd2in13d.py. An IL0373. In a partial refresh the border floats, as in GxEPD2. */
TINYINK_PANEL(waveshare_2_13d, uc81xx, "waveshare", "epd-2.13d",
	      .name = "waveshare-2.13d",
	      .palette = &tinyink_palette_mono,
	      .width = 212, .height = 104, .width_mm = 49, .height_mm = 24,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 4000, [TINYINK_PARTIAL] = 1000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
		TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x17),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0xbf, 0x0d),
		TINYINK_STEP(UC_FRAME_RATE, 0x3a),
		TINYINK_STEP(UC_RESOLUTION, 0x68, 0x00, 0xd4))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_VCOM, 0x00),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x97)),
			.tables = uc81xx_full_2_13d,
			.planes = &uc81xx_from_black,
		},
		.modes[TINYINK_PARTIAL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_VCOM, 0x03),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x17)),
			.tables = uc81xx_partial_flexible,
			.planes = &uc81xx_changes,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 2.13inch e-Paper (D)", "recording"))

/* epd2in7.py */
TINYINK_PANEL(waveshare_2_7, ek79652, "waveshare", "epd-2.7",
	      .name = "waveshare-2.7",
	      .palette = &tinyink_palette_mono,
	      .width = 264, .height = 176, .width_mm = 57, .height_mm = 38,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 9000, [TINYINK_GREY] = 9000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_BOOSTER_START, 0x07, 0x07, 0x17),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x60, 0xa5),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x89, 0xa5),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x90, 0x00),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x93, 0x2a),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0xa0, 0xa5),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0xa1, 0x00),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x73, 0x41),
		TINYINK_STEP(UC81XX_REFRESH_WINDOW, 0x00))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x09),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0xaf),
				TINYINK_STEP(UC_FRAME_RATE, 0x3a),
				TINYINK_STEP(UC_RESOLUTION, 0x00, 0xb0, 0x01, 0x08),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x57),
				TINYINK_STEP(UC_VCOM, 0x12)),
			.tables = uc81xx_full_2_7,
			.planes = &uc81xx_from_white,
		},
		.modes[TINYINK_GREY] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0xbf),
				TINYINK_STEP(UC_FRAME_RATE, 0x90),
				TINYINK_STEP(UC_RESOLUTION, 0x00, 0xb0, 0x01, 0x08),
				TINYINK_STEP(UC_VCOM, 0x12),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x57)),
			.tables = uc81xx_grey_2_7,
			.planes = &uc81xx_greys,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 2.7inch e-Paper", "recording"))

/* epd2in7b.py. The supplies are set before power-on, as in epd2in7.py. */
TINYINK_PANEL(waveshare_2_7b, ek79652, "waveshare", "epd-2.7b",
	      .name = "waveshare-2.7b",
	      .palette = &tinyink_palette_red,
	      .width = 264, .height = 176, .width_mm = 57, .height_mm = 38,
	      .ram_turn = 90,
	      .fragile = true,
	      .longest_ms = { [TINYINK_FULL] = 25000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x09),
		TINYINK_STEP(UC_BOOSTER_START, 0x07, 0x07, 0x17),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x60, 0xa5),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x89, 0xa5),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x90, 0x00),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x93, 0x2a),
		TINYINK_STEP(UC81XX_TUNE_BOOSTER, 0x73, 0x41),
		TINYINK_STEP(UC81XX_REFRESH_WINDOW, 0x00),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0xaf),
		TINYINK_STEP(UC_FRAME_RATE, 0x3a),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xb0, 0x01, 0x08),
		TINYINK_STEP(UC_VCOM, 0x12),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x87))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.tables = uc81xx_full_2_7b,
			.planes = &uc81xx_1_is_ink,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 2.7inch e-Paper (B)", "recording"))

/* epd2in9bc.py. An IL0373. */
TINYINK_PANEL(waveshare_2_9b, uc81xx, "waveshare", "epd-2.9b",
	      .name = "waveshare-2.9b",
	      .palette = &tinyink_palette_red,
	      .width = 296, .height = 128, .width_mm = 67, .height_mm = 29,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 24000 },
	      TINYINK_DRIVER(.data = &uc81xx_2_9bc)
	      TINYINK_MANUAL("Waveshare 2.9inch e-Paper (B)", "recording"))

/* epd2in9b_V3.py. A UC8151D. */
TINYINK_PANEL(waveshare_2_9b_v3, uc81xx, "waveshare", "epd-2.9b-v3",
	      .name = "waveshare-2.9b-v3",
	      .palette = &tinyink_palette_red,
	      .width = 296, .height = 128, .width_mm = 67, .height_mm = 29,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 28000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x89),
		TINYINK_STEP(UC_RESOLUTION, 0x80, 0x01, 0x28),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77))
	      TINYINK_DRIVER(.data = &uc81xx_plain_0_is_colour)
	      TINYINK_MANUAL("Waveshare 2.9inch e-Paper (B) V3", "recording"))

/* epd2in9bc.py. An IL0373. Yellow gets as long as on the 1.54inch (C). */
TINYINK_PANEL(waveshare_2_9c, uc81xx, "waveshare", "epd-2.9c",
	      .name = "waveshare-2.9c",
	      .palette = &tinyink_palette_yellow,
	      .width = 296, .height = 128, .width_mm = 67, .height_mm = 29,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 42000 },
	      TINYINK_DRIVER(.data = &uc81xx_2_9bc)
	      TINYINK_MANUAL("Waveshare 2.9inch e-Paper (C)", "recording"))

/* epd2in9d.py. A UC8151D. In a partial refresh the border floats, as in GxEPD2. */
TINYINK_PANEL(waveshare_2_9d, uc81xx, "waveshare", "epd-2.9d",
	      .name = "waveshare-2.9d",
	      .palette = &tinyink_palette_mono,
	      .width = 296, .height = 128, .width_mm = 67, .height_mm = 29,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 6000, [TINYINK_PARTIAL] = 1000 },
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0x1f),
				TINYINK_STEP(UC_RESOLUTION, 0x80, 0x01, 0x28),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x97)),
			.planes = &uc81xx_from_black,
		},
		.modes[TINYINK_PARTIAL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
				TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x17),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0xbf),
				TINYINK_STEP(UC_FRAME_RATE, 0x3a),
				TINYINK_STEP(UC_RESOLUTION, 0x80, 0x01, 0x28),
				TINYINK_STEP(UC_VCOM, 0x12),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x17)),
			.tables = uc81xx_partial_flexible,
			.planes = &uc81xx_changes,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 2.9inch e-Paper (D)", "recording; partial mended"))

/* epd3in52.py. Probably a UC8253. */
TINYINK_PANEL(waveshare_3_52, uc81xx, "waveshare", "epd-3.52",
	      .name = "waveshare-3.52",
	      .palette = &tinyink_palette_mono,
	      .width = 360, .height = 240, .width_mm = 75, .height_mm = 50,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 3000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_PANEL_SETTING, 0xff, 0x01),
		TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x10, 0x3f, 0x3f, 0x03),
		TINYINK_STEP(UC_BOOSTER_START, 0x37, 0x3d, 0x3d),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(UC_VCOM, 0x07),
		TINYINK_STEP(UC_FRAME_RATE, 0x09),
		TINYINK_STEP(UC_POWER_SAVING, 0x88),
		TINYINK_STEP(UC_RESOLUTION, 0xf0, 0x01, 0x68),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x17),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.tables = uc81xx_full_3_52,
			.planes = &uc81xx_changes,
		},
	      })
	      TINYINK_MANUAL("Waveshare 3.52inch e-Paper", "recording; no partial"))

/* epd3in52b.py. Probably a UC8253. The refresh is that of EPD_3in52b.c. */
TINYINK_PANEL(waveshare_3_52b, uc81xx, "waveshare", "epd-3.52b",
	      .name = "waveshare-3.52b",
	      .palette = &tinyink_palette_red,
	      .width = 360, .height = 240, .width_mm = 75, .height_mm = 50,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 30000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x03, 0x0d),
		TINYINK_STEP(UC_RESOLUTION, 0xf0, 0x01, 0x68),
		TINYINK_STEP(UC_BOOSTER_START, 0x2f, 0x2f, 0x2f))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL].planes = &uc81xx_1_is_ink,
	      })
	      TINYINK_MANUAL("Waveshare 3.52inch e-Paper (B)", "recording, mended"))
