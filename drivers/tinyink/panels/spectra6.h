/* SPDX-License-Identifier: GPL-2.0-only */

/* No datasheet gives a limit, so this is the fastest clock that a vendor uses. */
TINYINK_CONTROLLER(spectra6, 10000000)

/*
 * The longest times are Pimoroni's limits. The usual ones are half as much again, or more, as
 * the 19.1 and 12.9 s that were measured in pull request 387 of waveshareteam/e-Paper.
 */
TINYINK_PANEL(inky_impression_4_spectra, spectra6, "pimoroni", "inky-impression-4-spectra",
	      .name = "inky-impression-4-spectra",
	      .palette = &tinyink_palette_spectra,
	      .width = 600, .height = 400, .width_mm = 85, .height_mm = 56,
	      .ram_turn = 270,
	      .usual_hz = 1000000, .busy_pull_up = true,
	      .usual_ms = 30000,
	      .longest_ms = { [TINYINK_FULL] = 40000 },
	      TINYINK_DRIVER(.data = &(const struct spectra6_glass){
		.boost = 0x47, .boost_ms = 300,
	      })
	      TINYINK_MANUAL("Inky Impression 4\", Spectra 6", "recording"))

TINYINK_PANEL(inky_impression_7_3_spectra, spectra6, "pimoroni", "inky-impression-7.3-spectra",
	      .name = "inky-impression-7.3-spectra",
	      .palette = &tinyink_palette_spectra,
	      .width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
	      .usual_hz = 1000000, .busy_pull_up = true,
	      .usual_ms = 25000,
	      .longest_ms = { [TINYINK_FULL] = 32000 },
	      TINYINK_DRIVER(.data = &(const struct spectra6_glass){ .boost = 0x49, .parks = true })
	      TINYINK_MANUAL("Inky Impression 7.3\", Spectra 6", "recording"))
