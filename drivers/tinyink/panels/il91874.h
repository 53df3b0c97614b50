/* SPDX-License-Identifier: GPL-2.0-only */

TINYINK_CONTROLLER(il91874, 10000000)

/* GxEPD2 measured 15.5 s; the rest is room for the cold. */
TINYINK_PANEL(adafruit_2_7_tricolor, il91874, "adafruit", "eink-2.7-tricolor",
	      .name = "adafruit-2.7-tricolor",
	      .palette = &tinyink_palette_red,
	      .width = 264, .height = 176, .width_mm = 57, .height_mm = 38,
	      .ram_turn = 90,
	      .fragile = true,
	      .longest_ms = { [TINYINK_FULL] = 25000 },
	      TINYINK_MANUAL("Adafruit 2.7\" Tri-Color eInk, IL91874", "recording"))
