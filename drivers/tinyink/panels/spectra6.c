// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink's Spectra 6 panels with one controller, which is not named: six inks.
 *
 * The longest times are Pimoroni's limits. The usual ones are half as much again, or more, as
 * the 19.1 and 12.9 s that were measured in pull request 387 of waveshareteam/e-Paper.
 * Pimoroni's 300 ms before every command are kept only where Waveshare waits on similar glass.
 */
#include "ultrachip.h"

static const struct tinyink_controller spectra6 = UC_COLOUR_CONTROLLER("spectra6");

static const struct tinyink_step inky_setup[] = {
	UC_UNLOCK,
	TINYINK_CMD(UC_PWR, 0x3f),
	TINYINK_CMD(UC_PSR, 0x5f, 0x69),
	TINYINK_CMD(UC_PFS, 0x00, 0x54, 0x00, 0x44),
	TINYINK_CMD(COLOUR_BTST1, 0x40, 0x1f, 0x1f, 0x2c),
	TINYINK_CMD(COLOUR_BTST3, 0x6f, 0x1f, 0x1f, 0x22),
	TINYINK_CMD(UC_CDI, 0x3f),
	TINYINK_CMD(UC_TCON, 0x02, 0x00),
	UC_RESOLUTION(4),
	TINYINK_CMD(UC_PWS, 0x2f),
	TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x17, 0x17),
	TINYINK_CMD(UC_PLL, 0x08),
	TINYINK_CMD(UC_VDCS, 0x01),
	{ }
};

static const struct tinyink_step waveshare_7_3e_setup[] = {
	TINYINK_DELAY(40),
	UC_UNLOCK,
	TINYINK_CMD(UC_PWR, 0x3f),
	TINYINK_CMD(UC_PSR, 0x5f, 0x69),
	TINYINK_CMD(UC_PFS, 0x00, 0x54, 0x00, 0x44),
	TINYINK_CMD(COLOUR_BTST1, 0x40, 0x1f, 0x1f, 0x2c),
	TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x17, 0x49),
	TINYINK_CMD(COLOUR_BTST3, 0x6f, 0x1f, 0x1f, 0x22),
	TINYINK_CMD(UC_PLL, 0x03),
	TINYINK_CMD(UC_CDI, 0x3f),
	TINYINK_CMD(UC_TCON, 0x02, 0x00),
	UC_RESOLUTION(4),
	TINYINK_CMD(COLOUR_T_VDCS, 0x01),
	TINYINK_CMD(UC_PWS, 0x2f),
	UC_POWER_ON,
	{ }
};

static const struct tinyink_step waveshare_small_setup[] = {
	UC_UNLOCK,
	TINYINK_CMD(UC_PWR, 0x3f),
	TINYINK_CMD(UC_PSR, 0x5f, 0x69),
	TINYINK_CMD(COLOUR_BTST1, 0x40, 0x1f, 0x1f, 0x2c),
	TINYINK_CMD(COLOUR_BTST3, 0x6f, 0x1f, 0x1f, 0x22),
	TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x17, 0x17),
	TINYINK_CMD(UC_PFS, 0x00, 0x54, 0x00, 0x44),
	TINYINK_CMD(UC_TCON, 0x02, 0x00),
	TINYINK_CMD(UC_PLL, 0x08),
	TINYINK_CMD(UC_CDI, 0x3f),
	UC_RESOLUTION(4),
	TINYINK_CMD(UC_PWS, 0x2f),
	TINYINK_CMD(COLOUR_T_VDCS, 0x01),
	{ }
};

/* The booster is set again after power-on. The arguments end that setting. */
#define WAVESHARE_SMALL_FULL(...)								\
	TINYINK_MODE(.longest_ms = 40000, .usual_ms = 30000,					\
		     .refresh = TINYINK_STEPS(UC_PICTURE, UC_POWER_ON, TINYINK_DELAY(200),	\
					      TINYINK_CMD(UC_BTST, 0x6f, 0x1f, __VA_ARGS__),	\
					      TINYINK_DELAY(200), UC_REFRESH(0x00)))

const struct tinyink_panel tinyink_spectra6_panels[] = {
	{
		/* inky_e640.py */
		PIMORONI("Inky Impression 4\", Spectra 6", "inky-impression-4-spectra"),
		.controller = &spectra6, .wiring = &tinyink_uc_long_reset, .usual_hz = 1000000,
		.busy_pull_up = true, UC_SIX_INKS,
		.width = 600, .height = 400, .width_mm = 85, .height_mm = 56, .ram_turn = 270,
		.setup = inky_setup,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 40000, .usual_ms = 30000,
			.refresh = TINYINK_STEPS(UC_PICTURE,
						 UC_POWER_ON,
						 TINYINK_DELAY(300),
						 TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x17, 0x47),
						 TINYINK_DELAY(300),
						 UC_REFRESH(0x00)),
		},
	}, {
		/* inky_e673.py. The setting after power-off is for the "AC" revision. */
		PIMORONI("Inky Impression 7.3\", Spectra 6", "inky-impression-7.3-spectra"),
		.controller = &spectra6, .wiring = &tinyink_uc_long_reset, .usual_hz = 1000000,
		.busy_pull_up = true, UC_SIX_INKS,
		.width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
		.setup = inky_setup,
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 32000, .usual_ms = 25000,
			.refresh = TINYINK_STEPS(UC_PICTURE,
						 UC_POWER_ON,
						 TINYINK_CMD(UC_BTST, 0x6f, 0x1f, 0x17, 0x49),
						 UC_REFRESH(0x00)),
		},
		.ultrachip.power_down = TINYINK_STEPS(UC_POWER_OFF(0x00),
						      TINYINK_CMD(UC_PSR, 0x4f, 0x6e),
						      TINYINK_DELAY(300)),
	}, {
		/* EPD_3in6e.c */
		WAVESHARE("3.6inch e-Paper (E)", "3.6e"),
		.controller = &spectra6, .wiring = &tinyink_uc_short_reset, UC_SIX_INKS,
		.width = 600, .height = 400, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_DELAY(220),
				       TINYINK_INCLUDE(waveshare_small_setup)),
		.modes[TINYINK_FULL] = WAVESHARE_SMALL_FULL(0x16, 0x29),
	}, {
		/* epd4in0e.py */
		WAVESHARE("4.0inch e-Paper (E)", "4.0e"),
		.controller = &spectra6, .wiring = &tinyink_uc_short_reset, UC_SIX_INKS,
		.width = 600, .height = 400, .width_mm = 85, .height_mm = 56, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_DELAY(40),
				       TINYINK_INCLUDE(waveshare_small_setup)),
		.modes[TINYINK_FULL] = WAVESHARE_SMALL_FULL(0x17, 0x27),
	}, {
		/* epd7in3e.py */
		WAVESHARE("7.3inch e-Paper (E)", "7.3e"),
		.controller = &spectra6, .wiring = &tinyink_uc_short_reset, UC_SIX_INKS,
		.width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
		.setup = waveshare_7_3e_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 32000, .usual_ms = 25000),
	}, {
		/* epd7in3e.py */
		WAVESHARE("7.3inch e-Paper (E), PhotoPainter", "7.3e-photopainter"),
		.evidence = "as the 7.3e",
		.controller = &spectra6, .wiring = &tinyink_uc_short_reset, UC_SIX_INKS,
		.width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
		.setup = waveshare_7_3e_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 32000, .usual_ms = 25000),
	},
	{ }
};
