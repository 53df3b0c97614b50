// SPDX-License-Identifier: GPL-2.0-only
/*
 * Jadard JD79660, JD79661, JD79667 and JD79668: four inks. "jd7966x" is one of them, by its
 * commands. The Inkys' times are Pimoroni's limits. Nobody has timed a fast refresh, so it
 * gets as long as a full one.
 */
#include "ultrachip.h"

static const struct tinyink_controller jd79660 = UC_COLOUR_CONTROLLER("jd79660");
static const struct tinyink_controller jd79661 = UC_COLOUR_CONTROLLER("jd79661");
static const struct tinyink_controller jd79667 = UC_COLOUR_CONTROLLER("jd79667");
static const struct tinyink_controller jd79668 = UC_COLOUR_CONTROLLER("jd79668");
static const struct tinyink_controller jd7966x = UC_COLOUR_CONTROLLER("jd7966x");

/* The top three bits of UC_CDI are an ink's code, as Linux's pixpaper.c documents. */
static const struct tinyink_border border = {
	0xe0, { [TINYINK_WHITE] = 1 << 5, [TINYINK_YELLOW] = 2 << 5, [TINYINK_RED] = 3 << 5 }
};

#define FOUR_INKS_AND_BORDER	UC_FOUR_INKS, .border = &border

static const struct tinyink_step usual_supplies[] = {
	TINYINK_CMD(0x4d, 0x78),
	TINYINK_CMD(UC_PSR, 0x0f, 0x29),
	TINYINK_CMD(UC_PWR, 0x07, 0x00),
	TINYINK_CMD(UC_PFS, 0x10, 0x54, 0x44),
	TINYINK_CMD(UC_BTST, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	{ }
};

/* epd2in13g.py and epd2in66g.py */
static const struct tinyink_step waveshare_2_13g_setup[] = {
	TINYINK_CMD(0x4d, 0x78),
	TINYINK_CMD(UC_PSR, 0x0f, 0x29),
	TINYINK_CMD(UC_PWR, 0x07, 0x00),
	TINYINK_CMD(UC_PFS, 0x10, 0x54, 0x44),
	TINYINK_CMD(UC_BTST, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
	TINYINK_BORDER(UC_CDI, 0x37),
	TINYINK_CMD(UC_TCON, 0x02, 0x02),
	UC_RESOLUTION(4),
	TINYINK_CMD(0xe7, 0x1c),
	TINYINK_CMD(UC_PWS, 0x22),
	TINYINK_CMD(0xb4, 0xd0),
	TINYINK_CMD(0xb5, 0x03),
	TINYINK_CMD(0xe9, 0x01),
	TINYINK_CMD(UC_PLL, 0x08),
	UC_POWER_ON,
	{ }
};

/* For glass whose own set-up leaves the high voltage off */
static const struct tinyink_mode power_on_for_full = {
	.longest_ms = 35000,
	.setup = TINYINK_STEPS(UC_POWER_ON),
};

static const struct tinyink_mode power_on_for_fast = {
	.longest_ms = 35000,
	.setup = TINYINK_STEPS(COLOUR_FORCE_TEMPERATURE(90), UC_LOAD_LUT(), UC_POWER_ON),
};

const struct tinyink_panel tinyink_jd7966x_panels[] = {
	{
		/* inky_jd79661.py */
		PIMORONI("Inky pHAT, red and yellow", "inky-phat-4colour"),
		.controller = &jd79661, .wiring = &tinyink_uc_long_reset, .usual_hz = 1000000,
		.busy_pull_up = true, FOUR_INKS_AND_BORDER,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 270,
		.setup = TINYINK_STEPS(TINYINK_INCLUDE(usual_supplies),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(0xb6, 0x6f),
				       TINYINK_CMD(0xb4, 0xd0),
				       UC_RESOLUTION(4),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       TINYINK_CMD(UC_PLL, 0x08),
				       TINYINK_CMD(0xe9, 0x01)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 40000, .refresh = tinyink_uc_colour_power_on_and_refresh,
		},
		.ultrachip.spare_columns = 6,
	}, {
		/* inky_jd79668.py */
		PIMORONI("Inky wHAT, red and yellow", "inky-what-4colour"),
		.controller = &jd79668, .wiring = &tinyink_uc_long_reset, .usual_hz = 1000000,
		.busy_pull_up = true, FOUR_INKS_AND_BORDER,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x4d, 0x78),
				       TINYINK_CMD(UC_PSR, 0x0f, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29,
						   0x10),
				       TINYINK_CMD(0xae, 0xcf),
				       TINYINK_CMD(0xb0, 0x13),
				       TINYINK_CMD(0xbd, 0x07),
				       TINYINK_CMD(0xbe, 0xfe),
				       UC_RESOLUTION(4),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       TINYINK_CMD(UC_PLL, 0x08),
				       TINYINK_CMD(0xe9, 0x01)),
		.modes[TINYINK_FULL] = &(const struct tinyink_mode) {
			.longest_ms = 40000, .refresh = tinyink_uc_colour_power_on_and_refresh,
		},
	}, {
		/* epd1in54g.py */
		WAVESHARE("1.54inch e-Paper (G)", "1.54g"),
		.controller = &jd79660, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x4d, 0x78),
				       TINYINK_CMD(UC_PSR, 0x0f, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a,
						   0x22),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_PLL, 0x08),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 35000,
			.setup = TINYINK_STEPS(COLOUR_FORCE_TEMPERATURE(93),
					       UC_LOAD_LUT(0x00)),
		},
	}, {
		/* epd2in13g.py */
		WAVESHARE("2.13inch e-Paper (G)", "2.13g"),
		.controller = &jd79661, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.setup = waveshare_2_13g_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
		.ultrachip.spare_columns = 6,
	}, {
		/* epd2in13g_V2.py */
		WAVESHARE("2.13inch e-Paper (G) V2", "2.13g-v2"),
		.controller = &jd7966x, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.setup = TINYINK_STEPS(UC_RESOLUTION(4),
				       TINYINK_CMD(0xe9, 0x01)),
		.modes[TINYINK_FULL] = &power_on_for_full,
		.modes[TINYINK_FAST] = &power_on_for_fast,
		.ultrachip.spare_columns = 2,
	}, {
		/* epd2in15g.py */
		WAVESHARE("2.15inch e-Paper (G)", "2.15g"),
		.controller = &jd7966x, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 296, .height = 160, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_INCLUDE(usual_supplies),
				       TINYINK_CMD(UC_PLL, 0x02),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(UC_CCSET, 0x00),
				       TINYINK_CMD(0xb4, 0xd0),
				       TINYINK_CMD(0xb5, 0x03),
				       TINYINK_CMD(0xe9, 0x01),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
	}, {
		/* epd2in66g.py */
		WAVESHARE("2.66inch e-Paper (G)", "2.66g"),
		.controller = &jd79667, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 360, .height = 184, .width_mm = 60, .height_mm = 31, .ram_turn = 90,
		.setup = waveshare_2_13g_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 40000),
	}, {
		/* epd2in9g.py. The forced temperature is that of EPD_2in9g.c: 90, and not 0x90. */
		WAVESHARE("2.9inch e-Paper (G)", "2.9g"),
		.evidence = "recording; fast from source",
		.controller = &jd7966x, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_INCLUDE(usual_supplies),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(0xb4, 0xd0),
				       TINYINK_CMD(0xb5, 0x03),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_PLL, 0x08)),
		.modes[TINYINK_FULL] = &power_on_for_full,
		.modes[TINYINK_FAST] = &power_on_for_fast,
	}, {
		/* epd3in5g.py */
		WAVESHARE("3.5inch e-Paper (G)", "3.5g"),
		.controller = &jd79667, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 384, .height = 184, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
				       TINYINK_INCLUDE(usual_supplies),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(0xb6, 0x6f),
				       TINYINK_CMD(0xb4, 0xd0),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_PLL, 0x08),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 35000,
			.setup = TINYINK_STEPS(COLOUR_FORCE_TEMPERATURE(92),
					       UC_LOAD_LUT(0x00)),
		},
	}, {
		/* epd4in2g.py */
		WAVESHARE("4.2inch e-Paper (G)", "4.2g"),
		.controller = &jd79668, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x4d, 0x78),
				       TINYINK_CMD(UC_PSR, 0x0f, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29,
						   0x10),
				       TINYINK_CMD(UC_PLL, 0x08),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0xae, 0xcf),
				       TINYINK_CMD(0xb0, 0x13),
				       TINYINK_CMD(0xbd, 0x07),
				       TINYINK_CMD(0xbe, 0xfe),
				       TINYINK_CMD(0xe9, 0x01),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 42000),
	}, {
		/* epd5in83g.py */
		WAVESHARE("5.83inch e-Paper (G)", "5.83g"),
		.evidence = "recording; no fast",
		.controller = &jd7966x, .wiring = &tinyink_uc_short_reset, FOUR_INKS_AND_BORDER,
		.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x4d, 0x78),
				       TINYINK_CMD(UC_PSR, 0x2f, 0x29),
				       TINYINK_CMD(UC_PWS, 0x88),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_GSST, 0x00, 0x10, 0x00, 0x00),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_PLL, 0x08),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
	}, {
		/*
		 * epd10in85g.py, which sets the booster twice. Each chip has half of the
		 * columns.
		 */
		WAVESHARE("10.85inch e-Paper (G)", "10.85g"),
		.controller = &jd7966x, .wiring = &tinyink_uc_two_selects, FOUR_INKS_AND_BORDER,
		.width = 1360, .height = 480,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x4d, 0x78),
				       TINYINK_CMD(UC_PSR, 0x2f, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d,
						   0x0c),
				       TINYINK_CMD(UC_BTST, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d,
						   0x0c),
				       TINYINK_BORDER(UC_CDI, 0x37),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(UC_CCSET, 0x01),
				       TINYINK_CMD(UC_PWS, 0x08),
				       TINYINK_CMD(0xe5, 0x08),
				       TINYINK_CMD(0xe9, 0x01),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
	},
	{ }
};
