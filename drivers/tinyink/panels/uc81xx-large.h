/* SPDX-License-Identifier: GPL-2.0-only */

/* Waveshare's glass of 4 inches and more, with times chosen as in uc81xx.h */

/* epd4in2.py. A UC8176. */
TINYINK_PANEL(waveshare_4_2, uc81xx, "waveshare", "epd-4.2",
	      .name = "waveshare-4.2",
	      .palette = &tinyink_palette_mono,
	      .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	      .longest_ms = { [TINYINK_FULL] = 7000, [TINYINK_GREY] = 7000 },
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b),
				TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x17),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0xbf),
				TINYINK_STEP(UC_FRAME_RATE, 0x3c),
				TINYINK_STEP(UC_RESOLUTION, 0x01, 0x90, 0x01, 0x2c),
				TINYINK_STEP(UC_VCOM, 0x12),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x97)),
			.tables = uc81xx_full_4_2,
			.planes = &uc81xx_from_white,
		},
		.modes[TINYINK_GREY] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x13),
				TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x17),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0x3f),
				TINYINK_STEP(UC_FRAME_RATE, 0x3c),
				TINYINK_STEP(UC_RESOLUTION, 0x01, 0x90, 0x01, 0x2c),
				TINYINK_STEP(UC_VCOM, 0x12),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x97)),
			.tables = uc81xx_grey_4_2,
			.planes = &uc81xx_greys,
		},
	      })
	      TINYINK_MANUAL("Waveshare 4.2inch e-Paper", "recording; no partial"))

/* epd4in2bc.py. A UC8176. */
TINYINK_PANEL(waveshare_4_2b, uc81xx, "waveshare", "epd-4.2b",
	      .name = "waveshare-4.2b",
	      .palette = &tinyink_palette_red,
	      .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	      .longest_ms = { [TINYINK_FULL] = 25000 },
	      TINYINK_DRIVER(.data = &uc81xx_4_2bc)
	      TINYINK_MANUAL("Waveshare 4.2inch e-Paper (B)", "recording"))

/* epd4in2b_V2_old.py. A UC8276. Waveshare leaves the polarity to the chip, and we set it. */
TINYINK_PANEL(waveshare_4_2b_v2_old, uc81xx, "waveshare", "epd-4.2b-v2-old",
	      .name = "waveshare-4.2b-v2-old",
	      .palette = &tinyink_palette_red,
	      .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	      .longest_ms = { [TINYINK_FULL] = 25000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7))
	      TINYINK_DRIVER(.data = &uc81xx_plain_0_is_colour)
	      TINYINK_MANUAL("Waveshare 4.2inch e-Paper (B) V2, older", "recording"))

/* epd4in2b_V2.py. A UC8276. Waveshare leaves the polarity to the chip, and we set it. */
TINYINK_PANEL(waveshare_4_2b_v2_uc, uc81xx, "waveshare", "epd-4.2b-v2-uc",
	      .name = "waveshare-4.2b-v2-uc",
	      .palette = &tinyink_palette_red,
	      .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	      .longest_ms = { [TINYINK_FULL] = 25000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xd7))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL].planes = &uc81xx_1_is_colour,
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7)),
	      })
	      TINYINK_MANUAL("Waveshare 4.2inch e-Paper (B) V2, UC8276", "recording"))

/* epd4in2bc.py. A UC8176. */
TINYINK_PANEL(waveshare_4_2c, uc81xx, "waveshare", "epd-4.2c",
	      .name = "waveshare-4.2c",
	      .palette = &tinyink_palette_yellow,
	      .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	      .longest_ms = { [TINYINK_FULL] = 40000 },
	      TINYINK_DRIVER(.data = &uc81xx_4_2bc)
	      TINYINK_MANUAL("Waveshare 4.2inch e-Paper (C)", "recording"))

/*
 * epd5in83_V2.py. A UC8179. Older glass may lack the short waveforms, and take as long as
 * for a full one.
 */
TINYINK_PANEL(waveshare_5_83_v2, uc81xx, "waveshare", "epd-5.83-v2",
	      .name = "waveshare-5.83-v2",
	      .palette = &tinyink_palette_mono,
	      .width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	      .longest_ms = { [TINYINK_FULL] = 8000, [TINYINK_FAST] = 5000,
			      [TINYINK_PARTIAL] = 5000, [TINYINK_GREY] = 8000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_PANEL_SETTING, 0x1f),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x88, 0x01, 0xe0))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x21, 0x07)),
			.planes = &uc81xx_from_opposite,
		},
		.modes[TINYINK_FAST] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x29, 0x07),
				TINYINK_STEP(UC_CASCADE, 0x02),
				TINYINK_STEP(UC81XX_TEMPERATURE, 0x5a),
				TINYINK_STEP(UC_POWER_ON)),
			.planes = &uc81xx_from_opposite,
		},
		.modes[TINYINK_PARTIAL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_CASCADE, 0x02),
				TINYINK_STEP(UC81XX_TEMPERATURE, 0x6e),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xa9, 0x07)),
			.planes = &uc81xx_changes,
		},
		.modes[TINYINK_GREY] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_BOOSTER_START, 0x27, 0x27, 0x18, 0x17),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x21, 0x07),
				TINYINK_STEP(UC_CASCADE, 0x02),
				TINYINK_STEP(UC81XX_TEMPERATURE, 0x5f),
				TINYINK_STEP(UC_POWER_ON)),
			.planes = &uc81xx_otp_greys,
		},
		.closing = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xf7, 0x07)),
		.windowed = true,
	      })
	      TINYINK_MANUAL("Waveshare 5.83inch e-Paper V2", "recording"))

/* epd5in83b_V2.py. A UC8179. */
TINYINK_PANEL(waveshare_5_83b_v2, uc81xx, "waveshare", "epd-5.83b-v2",
	      .name = "waveshare-5.83b-v2",
	      .palette = &tinyink_palette_red,
	      .width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	      .longest_ms = { [TINYINK_FULL] = 44000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x88, 0x01, 0xe0),
		TINYINK_STEP(UC81XX_DUAL_SPI, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x11, 0x07),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22))
	      TINYINK_DRIVER(.data = &uc81xx_plain_1_is_colour)
	      TINYINK_MANUAL("Waveshare 5.83inch e-Paper (B) V2", "recording"))

/* epd7in5_V2_old.py. A UC8179. */
TINYINK_PANEL(waveshare_7_5_v2_old, uc81xx, "waveshare", "epd-7.5-v2-old",
	      .name = "waveshare-7.5-v2-old",
	      .palette = &tinyink_palette_mono,
	      .width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 8000, [TINYINK_FAST] = 6000,
			      [TINYINK_PARTIAL] = 1500 },
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x17, 0x17, 0x3f, 0x3f, 0x11),
				TINYINK_STEP(UC_VCOM, 0x24),
				TINYINK_STEP(UC_BOOSTER_START, 0x27, 0x27, 0x2f, 0x17),
				TINYINK_STEP(UC_FRAME_RATE, 0x06),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0x3f),
				TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
				TINYINK_STEP(UC81XX_DUAL_SPI, 0x00),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x10, 0x07),
				TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
				TINYINK_STEP(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00)),
			.tables = uc81xx_full_7_5,
			.planes = &uc81xx_1_is_black,
		},
		.modes[TINYINK_FAST] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_PANEL_SETTING, 0x3f),
				TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x28, 0x18),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x22, 0x07),
				TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
				TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
				TINYINK_STEP(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC81XX_END_VOLTAGE, 0x02),
				TINYINK_STEP(UC_FRAME_RATE, 0x06),
				TINYINK_STEP(UC_POWER_SETTING, 0x17, 0x07, 0x3f, 0x3f, 0x0d),
				TINYINK_STEP(UC81XX_TABLE_OPTIONS, 0x00, 0x00),
				TINYINK_STEP(UC_VCOM, 0x1c)),
			.tables = uc81xx_fast_7_5,
			.planes = &uc81xx_1_is_black,
		},
		.modes[TINYINK_PARTIAL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_PANEL_SETTING, 0x3f),
				TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x28, 0x18),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x22, 0x07),
				TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
				TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
				TINYINK_STEP(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC81XX_END_VOLTAGE, 0x02),
				TINYINK_STEP(UC_FRAME_RATE, 0x06),
				TINYINK_STEP(UC_POWER_SETTING, 0x17, 0x07, 0x3f, 0x3f, 0x0d),
				TINYINK_STEP(UC81XX_TABLE_OPTIONS, 0x00, 0x00),
				TINYINK_STEP(UC_VCOM, 0x1c),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0xa9, 0x07)),
			.tables = uc81xx_partial_7_5,
			.planes = &uc81xx_changes,
		},
		.windowed = true,
	      })
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper V2, older", "recording"))

/*
 * epd7in5b_V2.py. A UC8179. Nobody has timed its fast refresh, which gets the usual time
 * of a full one.
 */
TINYINK_PANEL(waveshare_7_5b_v2, uc81xx, "waveshare", "epd-7.5b-v2",
	      .name = "waveshare-7.5b-v2",
	      .palette = &tinyink_palette_red,
	      .width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 40000, [TINYINK_FAST] = 26000 },
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
				TINYINK_STEP(UC_BOOSTER_START, 0x17, 0x17, 0x28, 0x17),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_PANEL_SETTING, 0x0f),
				TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
				TINYINK_STEP(UC81XX_DUAL_SPI, 0x00),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x11, 0x07),
				TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22)),
			.planes = &uc81xx_1_is_colour,
		},
		.modes[TINYINK_FAST] = {
			.start = TINYINK_SEQUENCE(
				TINYINK_STEP(UC_PANEL_SETTING, 0x0f),
				TINYINK_STEP(UC_POWER_ON),
				TINYINK_STEP(UC_BOOSTER_START, 0x27, 0x27, 0x18, 0x17),
				TINYINK_STEP(UC_CASCADE, 0x02),
				TINYINK_STEP(UC81XX_TEMPERATURE, 0x5a),
				TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x11, 0x07),
				TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0)),
			.planes = &uc81xx_1_is_colour,
		},
	      })
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper (B) V2", "recording; no partial"))

/* epd7in5b_V2_old.py. A UC8179. GxEPD2's pull request 60 reports refreshes of up to 40 s. */
TINYINK_PANEL(waveshare_7_5b_v2_old, uc81xx, "waveshare", "epd-7.5b-v2-old",
	      .name = "waveshare-7.5b-v2-old",
	      .palette = &tinyink_palette_red,
	      .width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 40000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		TINYINK_STEP(UC81XX_DUAL_SPI, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x11, 0x07),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00))
	      TINYINK_DRIVER(.data = &uc81xx_plain_1_is_colour)
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper (B) V2, older", "recording"))

/* No datasheet gives a limit, so this is the fastest clock that a vendor uses. */
TINYINK_CONTROLLER(jd79686_pair, 10000000)

/* epd10in85.py. Each chip has half of the columns. */
TINYINK_PANEL(waveshare_10_85, jd79686_pair, "waveshare", "epd-10.85",
	      .name = "waveshare-10.85",
	      .palette = &tinyink_palette_mono,
	      .width = 1360, .height = 480,
	      .longest_ms = { [TINYINK_FULL] = 6000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x55),
		TINYINK_STEP(0xa6, 0x38),
		TINYINK_STEP(0xb4, 0x5d),
		TINYINK_STEP(0xb6, 0x80),
		TINYINK_STEP(0xb7, 0x00),
		TINYINK_STEP(0xf7, 0x02),
		TINYINK_STEP(0xae, 0xa0),
		TINYINK_STEP(UC_CASCADE, 0x01),
		TINYINK_STEP(UC_PANEL_SETTING, 0x9f, 0x0d),
		TINYINK_STEP(UC_BOOSTER_START, 0x57, 0x24, 0x28, 0x32, 0x08, 0x48),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0xa8, 0x01, 0xe0),
		TINYINK_STEP(0x62, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x31),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x97),
		TINYINK_STEP(0xe8, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct uc81xx_glass){
		.modes[TINYINK_FULL].planes = &uc81xx_from_white,
	      })
	      TINYINK_MANUAL("Waveshare 10.85inch e-Paper", "recording; no partial"))
