/* SPDX-License-Identifier: GPL-2.0-only */

/*
 * Waveshare's G and H panels. Where the vendor or GxEPD2 has timed a refresh, on this glass
 * or on like glass, the longest time is at least half as much again. Nobody has timed a fast
 * refresh, so it gets as long as a full one.
 */

/* epd1in54g.py */
TINYINK_PANEL(waveshare_1_54g, ucframe, "waveshare", "epd-1.54g",
	      .name = "waveshare-1.54g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
	      .longest_ms = { [TINYINK_FULL] = 35000, [TINYINK_FAST] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_BOOSTER_START, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a, 0x22),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xc8, 0x00, 0xc8),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.start[TINYINK_FAST] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_CASCADE, 0x02),
			TINYINK_STEP(UCFRAME_TEMPERATURE, 0x5d),
			TINYINK_STEP(UC_LOAD_WAVEFORM, 0x00)),
	      })
	      TINYINK_MANUAL("Waveshare 1.54inch e-Paper (G)", "recording"))

/* epd1in64g.py */
TINYINK_PANEL(waveshare_1_64g, ucframe, "waveshare", "epd-1.64g",
	      .name = "waveshare-1.64g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 168, .height = 168, .width_mm = 30, .height_mm = 30,
	      .longest_ms = { [TINYINK_FULL] = 20000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x66, 0x49, 0x55, 0x13, 0x5d),
		TINYINK_STEP(0x66, 0x49, 0x55),
		TINYINK_STEP(0xb0, 0x03),
		TINYINK_STEP(UC_PANEL_SETTING, 0x4f, 0x6b),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00),
		TINYINK_STEP(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00),
		TINYINK_STEP(UC_BOOSTER_START, 0xcf, 0xdf, 0x0f),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x30),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x0c, 0x05),
		TINYINK_STEP(UC_RESOLUTION, 0xa8, 0x00, 0xa8),
		TINYINK_STEP(0x84, 0x01),
		TINYINK_STEP(0x68, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.loaded = TINYINK_SEQUENCE(
			TINYINK_STEP(0x68, 0x00)),
		.refresh = 0x01,
	      })
	      TINYINK_MANUAL("Waveshare 1.64inch e-Paper (G)", "recording"))

/* epd2in13g.py */
TINYINK_PANEL(waveshare_2_13g, ucframe, "waveshare", "epd-2.13g",
	      .name = "waveshare-2.13g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 250, .height = 122, .width_mm = 49, .height_mm = 24,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x10, 0x54, 0x44),
		TINYINK_STEP(UC_BOOSTER_START, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0x80, 0x00, 0xfa),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x22),
		TINYINK_STEP(0xb4, 0xd0),
		TINYINK_STEP(0xb5, 0x03),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.spare_columns = 6,
	      })
	      TINYINK_MANUAL("Waveshare 2.13inch e-Paper (G)", "recording"))

/* epd2in13g_V2.py */
TINYINK_PANEL(waveshare_2_13g_v2, ucframe, "waveshare", "epd-2.13g-v2",
	      .name = "waveshare-2.13g-v2",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 250, .height = 122, .width_mm = 49, .height_mm = 24,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 35000, [TINYINK_FAST] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0x7c, 0x00, 0xfa),
		TINYINK_STEP(0xe9, 0x01))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.start[TINYINK_FULL] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_POWER_ON)),
		.start[TINYINK_FAST] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_CASCADE, 0x02),
			TINYINK_STEP(UCFRAME_TEMPERATURE, 0x5a),
			TINYINK_STEP(UC_LOAD_WAVEFORM),
			TINYINK_STEP(UC_POWER_ON)),
	      })
	      TINYINK_MANUAL("Waveshare 2.13inch e-Paper (G) V2", "recording"))

/* epd2in15g.py */
TINYINK_PANEL(waveshare_2_15g, ucframe, "waveshare", "epd-2.15g",
	      .name = "waveshare-2.15g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 296, .height = 160,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x10, 0x54, 0x44),
		TINYINK_STEP(UC_BOOSTER_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
		TINYINK_STEP(UC_FRAME_RATE, 0x02),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xa0, 0x01, 0x28),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x22),
		TINYINK_STEP(UC_CASCADE, 0x00),
		TINYINK_STEP(0xb4, 0xd0),
		TINYINK_STEP(0xb5, 0x03),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 2.15inch e-Paper (G)", "recording"))

/* epd2in36g.py */
TINYINK_PANEL(waveshare_2_36g, ucframe, "waveshare", "epd-2.36g",
	      .name = "waveshare-2.36g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 296, .height = 168, .width_mm = 52, .height_mm = 30,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 20000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x66, 0x49, 0x55, 0x13, 0x5d),
		TINYINK_STEP(0x66, 0x49, 0x55),
		TINYINK_STEP(0xb0, 0x03),
		TINYINK_STEP(UC_PANEL_SETTING, 0x4f, 0x69),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00),
		TINYINK_STEP(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00),
		TINYINK_STEP(UC_BOOSTER_START, 0xcf, 0xde, 0x0f),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x30),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x0c, 0x05),
		TINYINK_STEP(UC_RESOLUTION, 0xa8, 0x01, 0x28),
		TINYINK_STEP(0x84, 0x01),
		TINYINK_STEP(0x68, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.loaded = TINYINK_SEQUENCE(
			TINYINK_STEP(0x68, 0x00)),
		.refresh = 0x01,
	      })
	      TINYINK_MANUAL("Waveshare 2.36inch e-Paper (G)", "recording"))

/* epd2in66g.py */
TINYINK_PANEL(waveshare_2_66g, ucframe, "waveshare", "epd-2.66g",
	      .name = "waveshare-2.66g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 360, .height = 184, .width_mm = 60, .height_mm = 31,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 40000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x10, 0x54, 0x44),
		TINYINK_STEP(UC_BOOSTER_START, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xb8, 0x01, 0x68),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x22),
		TINYINK_STEP(0xb4, 0xd0),
		TINYINK_STEP(0xb5, 0x03),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 2.66inch e-Paper (G)", "recording"))

/* epd2in9g.py. The false temperature is that of EPD_2in9g.c: 90, and not 0x90. */
TINYINK_PANEL(waveshare_2_9g, ucframe, "waveshare", "epd-2.9g",
	      .name = "waveshare-2.9g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 296, .height = 128, .width_mm = 67, .height_mm = 29,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 35000, [TINYINK_FAST] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x10, 0x54, 0x44),
		TINYINK_STEP(UC_BOOSTER_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0x80, 0x01, 0x28),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x22),
		TINYINK_STEP(0xb4, 0xd0),
		TINYINK_STEP(0xb5, 0x03),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.start[TINYINK_FULL] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_POWER_ON)),
		.start[TINYINK_FAST] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_CASCADE, 0x02),
			TINYINK_STEP(UCFRAME_TEMPERATURE, 0x5a),
			TINYINK_STEP(UC_LOAD_WAVEFORM),
			TINYINK_STEP(UC_POWER_ON)),
	      })
	      TINYINK_MANUAL("Waveshare 2.9inch e-Paper (G)", "recording; fast from source"))

/* epd3in0g.py */
TINYINK_PANEL(waveshare_3_0g, ucframe, "waveshare", "epd-3.0g",
	      .name = "waveshare-3.0g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 400, .height = 168, .width_mm = 70, .height_mm = 30,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 20000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
		TINYINK_STEP(0xb0, 0x00),
		TINYINK_STEP(UC_POWER_SETTING, 0x0f, 0x00),
		TINYINK_STEP(UC_PANEL_SETTING, 0x4f, 0x6b),
		TINYINK_STEP(UC_BOOSTER_START, 0xd7, 0xde, 0x12),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xa8, 0x01, 0x90),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x0c, 0x05),
		TINYINK_STEP(UC_POWER_SAVING, 0xff),
		TINYINK_STEP(0x84, 0x00),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.refresh = 0x01,
	      })
	      TINYINK_MANUAL("Waveshare 3.0inch e-Paper (G)", "recording"))

/* epd3in5g.py */
TINYINK_PANEL(waveshare_3_5g, ucframe, "waveshare", "epd-3.5g",
	      .name = "waveshare-3.5g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 384, .height = 184,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 35000, [TINYINK_FAST] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x10, 0x54, 0x44),
		TINYINK_STEP(UC_BOOSTER_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xb8, 0x01, 0x80),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x22),
		TINYINK_STEP(0xb6, 0x6f),
		TINYINK_STEP(0xb4, 0xd0),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.start[TINYINK_FAST] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_CASCADE, 0x02),
			TINYINK_STEP(UCFRAME_TEMPERATURE, 0x5c),
			TINYINK_STEP(UC_LOAD_WAVEFORM, 0x00)),
	      })
	      TINYINK_MANUAL("Waveshare 3.5inch e-Paper (G)", "recording"))

/* epd3in7g.py */
TINYINK_PANEL(waveshare_3_7g, ucframe, "waveshare", "epd-3.7g",
	      .name = "waveshare-3.7g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 416, .height = 240,
	      .ram_turn = 90,
	      .longest_ms = { [TINYINK_FULL] = 35000, [TINYINK_FAST] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_POWER_SETTING, 0x07, 0x00, 0x22, 0x78, 0x0a, 0x22),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x10, 0x54, 0x44),
		TINYINK_STEP(UC_BOOSTER_START, 0xc0, 0xc0, 0xc0),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x00, 0xf0, 0x01, 0xa0),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x22),
		TINYINK_STEP(0xff, 0xa5),
		TINYINK_STEP(0xef, 0x01, 0x1e, 0x0a, 0x1b, 0x0b, 0x17),
		TINYINK_STEP(0xc3, 0xfd),
		TINYINK_STEP(0xdc, 0x01),
		TINYINK_STEP(0xdd, 0x08),
		TINYINK_STEP(0xde, 0x41),
		TINYINK_STEP(0xfd, 0x01),
		TINYINK_STEP(0xe8, 0x03),
		TINYINK_STEP(0xda, 0x07),
		TINYINK_STEP(0xc9, 0x00),
		TINYINK_STEP(0xa8, 0x0f),
		TINYINK_STEP(0xff, 0xe3),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(0xff, 0xa5),
		TINYINK_STEP(0xef, 0x03, 0x1e, 0x0a, 0x1b, 0x0e, 0x15),
		TINYINK_STEP(0xdc, 0x01),
		TINYINK_STEP(0xdd, 0x08),
		TINYINK_STEP(0xde, 0x41),
		TINYINK_STEP(0xff, 0xe3))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.start[TINYINK_FAST] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_CASCADE, 0x02),
			TINYINK_STEP(UCFRAME_TEMPERATURE, 0x5b),
			TINYINK_STEP(UC_LOAD_WAVEFORM, 0x00)),
	      })
	      TINYINK_MANUAL("Waveshare 3.7inch e-Paper (G)", "recording"))

/* epd3in97g.py. The chip is told of 680 rows, as in EPD_3in97g.c. */
TINYINK_PANEL(waveshare_3_97g, ucframe, "waveshare", "epd-3.97g",
	      .name = "waveshare-3.97g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 800, .height = 480, .width_mm = 86, .height_mm = 52,
	      .longest_ms = { [TINYINK_FULL] = 35000, [TINYINK_FAST] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_PANEL_SETTING, 0x2b, 0x29),
		TINYINK_STEP(UC_BOOSTER_START, 0x0f, 0x8b, 0x93, 0xc1),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x02, 0xa8),
		TINYINK_STEP(0x62, 0x76, 0x76, 0x76, 0x5a, 0x9d, 0x8a, 0x76, 0x62),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(UC_CASCADE, 0x10),
		TINYINK_STEP(0xe7, 0xa4),
		TINYINK_STEP(0xe9, 0x01))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.start[TINYINK_FULL] = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_POWER_ON)),
		.start[TINYINK_FAST] = TINYINK_SEQUENCE(
			TINYINK_STEP(0xef, 0x01),
			TINYINK_STEP(0xf6, 0x20),
			TINYINK_STEP(0xef, 0x00),
			TINYINK_STEP(UC_CASCADE, 0x12),
			TINYINK_STEP(UCFRAME_TEMPERATURE, 0x5c),
			TINYINK_STEP(UC_LOAD_WAVEFORM, 0x00),
			TINYINK_STEP(UC_POWER_ON)),
	      })
	      TINYINK_MANUAL("Waveshare 3.97inch e-Paper (G)", "recording, mended"))

/* epd4in2g.py */
TINYINK_PANEL(waveshare_4_2g, ucframe, "waveshare", "epd-4.2g",
	      .name = "waveshare-4.2g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	      .longest_ms = { [TINYINK_FULL] = 42000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_BOOSTER_START, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_RESOLUTION, 0x01, 0x90, 0x01, 0x2c),
		TINYINK_STEP(0xae, 0xcf),
		TINYINK_STEP(0xb0, 0x13),
		TINYINK_STEP(0xbd, 0x07),
		TINYINK_STEP(0xbe, 0xfe),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 4.2inch e-Paper (G)", "recording"))

/* epd4in37g.py */
TINYINK_PANEL(waveshare_4_37g, ucframe, "waveshare", "epd-4.37g",
	      .name = "waveshare-4.37g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 512, .height = 368, .width_mm = 90, .height_mm = 65,
	      .longest_ms = { [TINYINK_FULL] = 22000 },
	      TINYINK_SETUP(
		TINYINK_DELAY(220),
		TINYINK_STEP(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
		TINYINK_STEP(UC_POWER_SETTING, 0x3f),
		TINYINK_STEP(UC_PANEL_SETTING, 0x4f, 0x69),
		TINYINK_STEP(0x05, 0x40, 0x1f, 0x1f, 0x2c),
		TINYINK_STEP(0x08, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x17, 0x17),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x00),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x3f),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x00, 0x01, 0x70),
		TINYINK_STEP(UC_POWER_SAVING, 0x2f),
		TINYINK_STEP(0x84, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 4.37inch e-Paper (G)", "recording"))

/* epd5in79g.py */
TINYINK_PANEL(waveshare_5_79g, ucframe, "waveshare", "epd-5.79g",
	      .name = "waveshare-5.79g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 792, .height = 272, .width_mm = 139, .height_mm = 48,
	      .longest_ms = { [TINYINK_FULL] = 32000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UCFRAME_SELECT, 0x01),
		TINYINK_STEP(UC_PANEL_SETTING, 0x03, 0x29),
		TINYINK_STEP(UCFRAME_SELECT, 0x02),
		TINYINK_STEP(UC_PANEL_SETTING, 0x07, 0x29),
		TINYINK_STEP(UCFRAME_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x97),
		TINYINK_STEP(UC_RESOLUTION, 0x01, 0x8c, 0x01, 0x10),
		TINYINK_STEP(UC_BOOSTER_START, 0x38, 0x38, 0x38, 0x00),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_CASCADE, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.paired = true,
	      })
	      TINYINK_MANUAL("Waveshare 5.79inch e-Paper (G)", "recording"))

/* epd5in83g.py */
TINYINK_PANEL(waveshare_5_83g, ucframe, "waveshare", "epd-5.83g",
	      .name = "waveshare-5.83g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	      .longest_ms = { [TINYINK_FULL] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x2f, 0x29),
		TINYINK_STEP(UC_POWER_SAVING, 0x88),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x88, 0x01, 0xe0),
		TINYINK_STEP(0x65, 0x00, 0x10, 0x00, 0x00),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 5.83inch e-Paper (G)", "recording; no fast"))

/* epd7in3g.py */
TINYINK_PANEL(waveshare_7_3g, ucframe, "waveshare", "epd-7.3g",
	      .name = "waveshare-7.3g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
	      .longest_ms = { [TINYINK_FULL] = 25000 },
	      TINYINK_SETUP(
		TINYINK_DELAY(220),
		TINYINK_STEP(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
		TINYINK_STEP(UC_POWER_SETTING, 0x3f),
		TINYINK_STEP(UC_PANEL_SETTING, 0x4f, 0x69),
		TINYINK_STEP(0x05, 0x40, 0x1f, 0x1f, 0x2c),
		TINYINK_STEP(0x08, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x14, 0x14),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x00),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x3f),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		TINYINK_STEP(UC_POWER_SAVING, 0x2f),
		TINYINK_STEP(0x84, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &ucframe_four_inks,
		.refresh = 0x01,
	      })
	      TINYINK_MANUAL("Waveshare 7.3inch e-Paper (G)", "recording"))

/* epd7in5h.py */
TINYINK_PANEL(waveshare_7_5h, ucframe, "waveshare", "epd-7.5h",
	      .name = "waveshare-7.5h",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_BOOSTER_START, 0x0f, 0x8b, 0x93, 0xa1),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		TINYINK_STEP(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x00),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper (H)", "recording"))

/* epd10in2g.py */
TINYINK_PANEL(waveshare_10_2g, ucframe, "waveshare", "epd-10.2g",
	      .name = "waveshare-10.2g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 960, .height = 640,
	      .longest_ms = { [TINYINK_FULL] = 32000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_PANEL_SETTING, 0x0f, 0x29),
		TINYINK_STEP(UC_BOOSTER_START, 0x0f, 0x8b, 0x93, 0xc1),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x02),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0xc0, 0x02, 0x80),
		TINYINK_STEP(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(0xe7, 0x1c),
		TINYINK_STEP(UC_POWER_SAVING, 0x00),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 10.2inch e-Paper (G)", "recording"))

/* No datasheet gives a limit, so this is the fastest clock that a vendor uses. */
TINYINK_CONTROLLER(jd7966x_pair, 10000000)

/* epd10in85g.py, which sets the booster twice. Each chip has half of the columns. */
TINYINK_PANEL(waveshare_10_85g, jd7966x_pair, "waveshare", "epd-10.85g",
	      .name = "waveshare-10.85g",
	      .palette = &tinyink_palette_red_yellow,
	      .width = 1360, .height = 480,
	      .longest_ms = { [TINYINK_FULL] = 35000 },
	      TINYINK_SETUP(
		TINYINK_STEP(0x4d, 0x78),
		TINYINK_STEP(UC_PANEL_SETTING, 0x2f, 0x29),
		TINYINK_STEP(UC_BOOSTER_START, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c),
		TINYINK_STEP(UC_BOOSTER_START, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x37),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0xa8, 0x01, 0xe0),
		TINYINK_STEP(0x65, 0x00, 0x00, 0x00, 0x00),
		TINYINK_STEP(UC_CASCADE, 0x01),
		TINYINK_STEP(UC_POWER_SAVING, 0x08),
		TINYINK_STEP(0xe5, 0x08),
		TINYINK_STEP(0xe9, 0x01),
		TINYINK_STEP(UC_POWER_ON))
	      TINYINK_DRIVER(.data = &ucframe_plain_four_inks)
	      TINYINK_MANUAL("Waveshare 10.85inch e-Paper (G)", "recording"))
