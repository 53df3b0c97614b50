/* SPDX-License-Identifier: GPL-2.0-only */

/* No datasheet gives a limit, so this is the fastest clock that a vendor uses. */
TINYINK_CONTROLLER(ucframe, 10000000)

/* Six and seven inks. The times are those of the Inky Impressions with like glass. */

/* EPD_3in6e.c */
TINYINK_PANEL(waveshare_3_6e, ucframe, "waveshare", "epd-3.6e",
	      .name = "waveshare-3.6e",
	      .palette = &tinyink_palette_spectra,
	      .width = 600, .height = 400,
	      .ram_turn = 90,
	      .usual_ms = 30000,
	      .longest_ms = { [TINYINK_FULL] = 40000 },
	      TINYINK_DRIVER(.data = &ucframe_3_6e)
	      TINYINK_MANUAL("Waveshare 3.6inch e-Paper (E)", "recording"))

/* epd4in0e.py */
TINYINK_PANEL(waveshare_4_0e, ucframe, "waveshare", "epd-4.0e",
	      .name = "waveshare-4.0e",
	      .palette = &tinyink_palette_spectra,
	      .width = 600, .height = 400, .width_mm = 85, .height_mm = 56,
	      .ram_turn = 90,
	      .usual_ms = 30000,
	      .longest_ms = { [TINYINK_FULL] = 40000 },
	      TINYINK_DRIVER(.data = &ucframe_4_0e)
	      TINYINK_MANUAL("Waveshare 4.0inch e-Paper (E)", "recording"))

/* epd7in3e.py */
TINYINK_PANEL(waveshare_7_3e, ucframe, "waveshare", "epd-7.3e",
	      .name = "waveshare-7.3e",
	      .palette = &tinyink_palette_spectra,
	      .width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
	      .usual_ms = 25000,
	      .longest_ms = { [TINYINK_FULL] = 32000 },
	      TINYINK_DRIVER(.data = &ucframe_7_3e)
	      TINYINK_MANUAL("Waveshare 7.3inch e-Paper (E)", "recording"))

/* epd7in3e.py */
TINYINK_PANEL(waveshare_7_3e_photopainter, ucframe, "waveshare", "epd-7.3e-photopainter",
	      .name = "waveshare-7.3e-photopainter",
	      .palette = &tinyink_palette_spectra,
	      .width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
	      .usual_ms = 25000,
	      .longest_ms = { [TINYINK_FULL] = 32000 },
	      TINYINK_DRIVER(.data = &ucframe_7_3e)
	      TINYINK_MANUAL("Waveshare 7.3inch e-Paper (E), PhotoPainter", "as the 7.3e"))

/* epd7in3f.py */
TINYINK_PANEL(waveshare_7_3f, ucframe, "waveshare", "epd-7.3f",
	      .name = "waveshare-7.3f",
	      .palette = &tinyink_palette_gallery,
	      .width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
	      .longest_ms = { [TINYINK_FULL] = 45000 },
	      TINYINK_SETUP(
		TINYINK_DELAY(40),
		TINYINK_STEP(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
		TINYINK_STEP(UC_POWER_SETTING, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a),
		TINYINK_STEP(UC_PANEL_SETTING, 0x5f, 0x69),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
		TINYINK_STEP(0x05, 0x40, 0x1f, 0x1f, 0x2c),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(0x08, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(0x13, 0x00, 0x04),
		TINYINK_STEP(UC_FRAME_RATE, 0x3c),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x3f),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x00),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		TINYINK_STEP(UC_VCOM, 0x1e),
		TINYINK_STEP(0x84, 0x00),
		TINYINK_STEP(0x86, 0x00),
		TINYINK_STEP(UC_POWER_SAVING, 0x2f),
		TINYINK_STEP(UC_CASCADE, 0x00),
		TINYINK_STEP(UCFRAME_TEMPERATURE, 0x00))
	      TINYINK_DRIVER(.data = &(const struct ucframe_glass){
		.packing = &eink_seven_inks,
		.loaded = TINYINK_SEQUENCE(
			TINYINK_STEP(UC_POWER_ON)),
	      })
	      TINYINK_MANUAL("Waveshare 7.3inch e-Paper (F)", "recording"))

/* The UC8159 with two or three inks. GxEPD2 measured 15, 29, 4.3 and 31 s. */

/* epd5in83.py */
TINYINK_PANEL(waveshare_5_83, ucframe, "waveshare", "epd-5.83",
	      .name = "waveshare-5.83",
	      .palette = &tinyink_palette_mono,
	      .width = 600, .height = 448, .width_mm = 119, .height_mm = 88,
	      .longest_ms = { [TINYINK_FULL] = 24000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x37, 0x00),
		TINYINK_STEP(UC_PANEL_SETTING, 0xcf, 0x08),
		TINYINK_STEP(UC_BOOSTER_START, 0xc7, 0xcc, 0x28),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_FRAME_RATE, 0x3c),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x58, 0x01, 0xc0),
		TINYINK_STEP(UC_VCOM, 0x1e),
		TINYINK_STEP(0xe5, 0x03))
	      TINYINK_DRIVER(.data = &ucframe_uc8159_mono)
	      TINYINK_MANUAL("Waveshare 5.83inch e-Paper", "recording"))

/* epd5in83bc.py */
TINYINK_PANEL(waveshare_5_83b, ucframe, "waveshare", "epd-5.83b",
	      .name = "waveshare-5.83b",
	      .palette = &tinyink_palette_red,
	      .width = 600, .height = 448, .width_mm = 119, .height_mm = 88,
	      .longest_ms = { [TINYINK_FULL] = 45000 },
	      TINYINK_DRIVER(.data = &ucframe_5_83bc)
	      TINYINK_MANUAL("Waveshare 5.83inch e-Paper (B)", "recording"))

/* epd5in83bc.py */
TINYINK_PANEL(waveshare_5_83c, ucframe, "waveshare", "epd-5.83c",
	      .name = "waveshare-5.83c",
	      .palette = &tinyink_palette_yellow,
	      .width = 600, .height = 448, .width_mm = 119, .height_mm = 88,
	      .longest_ms = { [TINYINK_FULL] = 45000 },
	      TINYINK_DRIVER(.data = &ucframe_5_83bc)
	      TINYINK_MANUAL("Waveshare 5.83inch e-Paper (C)", "recording"))

/* epd7in5.py */
TINYINK_PANEL(waveshare_7_5, ucframe, "waveshare", "epd-7.5",
	      .name = "waveshare-7.5",
	      .palette = &tinyink_palette_mono,
	      .width = 640, .height = 384, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 8000 },
	      TINYINK_SETUP(
		TINYINK_STEP(UC_POWER_SETTING, 0x37, 0x00),
		TINYINK_STEP(UC_PANEL_SETTING, 0xcf, 0x08),
		TINYINK_STEP(UC_BOOSTER_START, 0xc7, 0xcc, 0x28),
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_STEP(UC_FRAME_RATE, 0x3c),
		TINYINK_STEP(UC_SENSOR_SELECT, 0x00),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x80, 0x01, 0x80),
		TINYINK_STEP(UC_VCOM, 0x1e),
		TINYINK_STEP(0xe5, 0x03))
	      TINYINK_DRIVER(.data = &ucframe_uc8159_mono)
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper", "recording"))

/* epd7in5bc.py */
TINYINK_PANEL(waveshare_7_5b, ucframe, "waveshare", "epd-7.5b",
	      .name = "waveshare-7.5b",
	      .palette = &tinyink_palette_red,
	      .width = 640, .height = 384, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 45000 },
	      TINYINK_DRIVER(.data = &ucframe_7_5bc)
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper (B)", "recording"))

/* epd7in5bc.py */
TINYINK_PANEL(waveshare_7_5c, ucframe, "waveshare", "epd-7.5c",
	      .name = "waveshare-7.5c",
	      .palette = &tinyink_palette_yellow,
	      .width = 640, .height = 384, .width_mm = 163, .height_mm = 98,
	      .longest_ms = { [TINYINK_FULL] = 45000 },
	      TINYINK_DRIVER(.data = &ucframe_7_5bc)
	      TINYINK_MANUAL("Waveshare 7.5inch e-Paper (C)", "recording"))
