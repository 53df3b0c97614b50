// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels of four inks whose controller no source names. They have UltraChip's commands.
 * Nobody has timed a fast refresh, so it gets as long as a full one.
 */
#include "ultrachip.h"

static const struct tinyink_controller unknown = UC_COLOUR_CONTROLLER("unknown");

static const struct tinyink_step early_refresh[] = {
	UC_PICTURE,
	TINYINK_CMD(0x68, 0x00),
	UC_REFRESH(0x01),
	{ }
};

static const struct tinyink_step refresh_01[] = { UC_PICTURE, UC_REFRESH(0x01), { } };

#define SMALL_SETUP(psr, booster)					\
	TINYINK_STEPS(TINYINK_CMD(0x66, 0x49, 0x55, 0x13, 0x5d),	\
		      TINYINK_CMD(0x66, 0x49, 0x55),			\
		      TINYINK_CMD(0xb0, 0x03),				\
		      TINYINK_CMD(UC_PSR, 0x4f, psr),			\
		      TINYINK_CMD(UC_PFS, 0x00),			\
		      TINYINK_CMD(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00),	\
		      TINYINK_CMD(UC_BTST, 0xcf, booster, 0x0f),	\
		      TINYINK_CMD(UC_TSE, 0x00),			\
		      TINYINK_CMD(UC_CDI, 0x30),			\
		      TINYINK_CMD(UC_TCON, 0x0c, 0x05),			\
		      UC_RESOLUTION(3),					\
		      TINYINK_CMD(COLOUR_T_VDCS, 0x01),			\
		      TINYINK_CMD(0x68, 0x01),				\
		      UC_POWER_ON)

/* The arguments end the booster's soft start. */
#define LARGE_SETUP(...)							\
	TINYINK_STEPS(TINYINK_DELAY(220),					\
		      UC_UNLOCK,						\
		      TINYINK_CMD(UC_PWR, 0x3f),				\
		      TINYINK_CMD(UC_PSR, 0x4f, 0x69),				\
		      TINYINK_CMD(COLOUR_BTST1, 0x40, 0x1f, 0x1f, 0x2c),	\
		      TINYINK_CMD(COLOUR_BTST3, 0x6f, 0x1f, 0x1f, 0x22),	\
		      TINYINK_CMD(UC_BTST, 0x6f, 0x1f, __VA_ARGS__),		\
		      TINYINK_CMD(UC_PFS, 0x00, 0x54, 0x00, 0x44),		\
		      TINYINK_CMD(UC_TCON, 0x02, 0x00),				\
		      TINYINK_CMD(UC_PLL, 0x08),				\
		      TINYINK_CMD(UC_CDI, 0x3f),				\
		      UC_RESOLUTION(4),						\
		      TINYINK_CMD(UC_PWS, 0x2f),				\
		      TINYINK_CMD(COLOUR_T_VDCS, 0x01),				\
		      UC_POWER_ON)

const struct tinyink_panel tinyink_unknown_panels[] = {
	{
		/* epd1in64g.py */
		WAVESHARE("1.64inch e-Paper (G)", "1.64g"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 168, .height = 168, .width_mm = 30, .height_mm = 30,
		.setup = SMALL_SETUP(0x6b, 0xdf),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 20000, .refresh = early_refresh),
	}, {
		/* epd2in36g.py */
		WAVESHARE("2.36inch e-Paper (G)", "2.36g"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 296, .height = 168, .width_mm = 52, .height_mm = 30, .ram_turn = 90,
		.setup = SMALL_SETUP(0x69, 0xde),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 20000, .refresh = early_refresh),
	}, {
		/* epd3in0g.py */
		WAVESHARE("3.0inch e-Paper (G)", "3.0g"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 400, .height = 168, .width_mm = 70, .height_mm = 30, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_CMD(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
				       TINYINK_CMD(0xb0, 0x00),
				       TINYINK_CMD(UC_PWR, 0x0f, 0x00),
				       TINYINK_CMD(UC_PSR, 0x4f, 0x6b),
				       TINYINK_CMD(UC_BTST, 0xd7, 0xde, 0x12),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x0c, 0x05),
				       TINYINK_CMD(UC_PWS, 0xff),
				       TINYINK_CMD(COLOUR_T_VDCS, 0x00),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 20000, .refresh = refresh_01),
	}, {
		/* epd3in7g.py */
		WAVESHARE("3.7inch e-Paper (G)", "3.7g"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 416, .height = 240, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x0f, 0x29),
				       TINYINK_CMD(UC_PWR, 0x07, 0x00, 0x22, 0x78, 0x0a, 0x22),
				       TINYINK_CMD(UC_PFS, 0x10, 0x54, 0x44),
				       TINYINK_CMD(UC_BTST, 0xc0, 0xc0, 0xc0),
				       TINYINK_CMD(UC_PLL, 0x08),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_CMD(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(0xff, 0xa5),
				       TINYINK_CMD(0xef, 0x01, 0x1e, 0x0a, 0x1b, 0x0b, 0x17),
				       TINYINK_CMD(0xc3, 0xfd),
				       TINYINK_CMD(0xdc, 0x01),
				       TINYINK_CMD(0xdd, 0x08),
				       TINYINK_CMD(0xde, 0x41),
				       TINYINK_CMD(0xfd, 0x01),
				       TINYINK_CMD(0xe8, 0x03),
				       TINYINK_CMD(0xda, 0x07),
				       TINYINK_CMD(0xc9, 0x00),
				       TINYINK_CMD(0xa8, 0x0f),
				       TINYINK_CMD(0xff, 0xe3),
				       TINYINK_CMD(0xe9, 0x01),
				       UC_POWER_ON,
				       TINYINK_CMD(0xff, 0xa5),
				       TINYINK_CMD(0xef, 0x03, 0x1e, 0x0a, 0x1b, 0x0e, 0x15),
				       TINYINK_CMD(0xdc, 0x01),
				       TINYINK_CMD(0xdd, 0x08),
				       TINYINK_CMD(0xde, 0x41),
				       TINYINK_CMD(0xff, 0xe3)),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
		.modes[TINYINK_FAST] = &(const struct tinyink_mode) {
			.longest_ms = 35000,
			.setup = TINYINK_STEPS(COLOUR_FORCE_TEMPERATURE(91),
					       UC_LOAD_LUT(0x00)),
		},
	}, {
		/* epd4in37g.py */
		WAVESHARE("4.37inch e-Paper (G)", "4.37g"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 512, .height = 368, .width_mm = 90, .height_mm = 65,
		.setup = LARGE_SETUP(0x17, 0x17),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 22000),
	}, {
		/* epd7in3g.py */
		WAVESHARE("7.3inch e-Paper (G)", "7.3g"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 800, .height = 480, .width_mm = 160, .height_mm = 96,
		.setup = LARGE_SETUP(0x14, 0x14),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 25000, .refresh = refresh_01),
	}, {
		/* epd7in5h.py */
		WAVESHARE("7.5inch e-Paper (H)", "7.5h"),
		.controller = &unknown, .wiring = &tinyink_uc_short_reset, UC_FOUR_INKS,
		.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x0f, 0x29),
				       TINYINK_CMD(UC_BTST, 0x0f, 0x8b, 0x93, 0xa1),
				       TINYINK_CMD(UC_TSE, 0x00),
				       TINYINK_CMD(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x02, 0x02),
				       UC_RESOLUTION(4),
				       TINYINK_CMD(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98,
						   0x7e),
				       TINYINK_CMD(UC_GSST, 0x00, 0x00, 0x00, 0x00),
				       TINYINK_CMD(0xe7, 0x1c),
				       TINYINK_CMD(UC_PWS, 0x00),
				       TINYINK_CMD(0xe9, 0x01),
				       TINYINK_CMD(UC_PLL, 0x08),
				       UC_POWER_ON),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 35000),
	},
	{ }
};
