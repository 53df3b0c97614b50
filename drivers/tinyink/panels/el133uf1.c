// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink's EL133UF1: 13.3 inches of Spectra 6, with a controller for each half. The first has
 * the supplies, so some commands are for it alone. The resolution that each is told has its
 * number of pixels, but not its shape.
 */
#include "ultrachip.h"

/* As Waveshare's EPD_13in3e.h names them */
#define EL133_AN_TM		0x74
#define EL133_BUCK_BOOST_VDDN	0xb0
#define EL133_TFT_VCOM_POWER	0xb1
#define EL133_EN_BUF		0xb6
#define EL133_BOOST_VDDP_EN	0xb7
#define EL133_CMD66		0xf0

static const struct tinyink_controller el133uf1 = UC_COLOUR_CONTROLLER("el133uf1");

static const struct tinyink_wiring inky_wiring = UC_WIRING(30000, 30, .two_selects = true);
static const struct tinyink_wiring waveshare_wiring =
	UC_WIRING(30000, 30, .two_selects = true, .dc_stays_low = true);

/*
 * The makers state 19 s, and Pimoroni allows 32. There is no usual time, since a power-off
 * during the refresh can hang the panel until its supply is cut. The pause is Waveshare's.
 */
static const struct tinyink_mode full = {
	.longest_ms = 40000,
	.refresh = TINYINK_STEPS(UC_PICTURE,
				 UC_POWER_ON,
				 TINYINK_DELAY(50),
				 UC_REFRESH(0x00)),
};

const struct tinyink_panel tinyink_el133uf1_panels[] = {
	{
		/* inky_el133uf1.py, less its 300 ms before every command, as in Waveshare's */
		PIMORONI("Inky Impression 13.3\", Spectra 6", "inky-impression-13.3"),
		.controller = &el133uf1, .wiring = &inky_wiring, .usual_hz = 10000000,
		.busy_pull_up = true, UC_SIX_INKS,
		.width = 1600, .height = 1200, .width_mm = 270, .height_mm = 203, .ram_turn = 270,
		.setup = TINYINK_STEPS(TINYINK_SELECT(TINYINK_FIRST_CHIP),
				       TINYINK_CMD(EL133_AN_TM, 0x00, 0x0c, 0x0c, 0xd9, 0xdd, 0xdd,
						   0x15, 0x15, 0x55),
				       TINYINK_SELECT(TINYINK_BOTH_CHIPS),
				       TINYINK_CMD(EL133_CMD66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
				       TINYINK_CMD(UC_PSR, 0xdf, 0x6b),
				       TINYINK_SELECT(TINYINK_FIRST_CHIP),
				       TINYINK_CMD(0xa5, 0x44, 0x54, 0x00),
				       TINYINK_SELECT(TINYINK_BOTH_CHIPS),
				       TINYINK_CMD(UC_PLL, 0x08),
				       TINYINK_CMD(UC_CDI, 0x37),
				       TINYINK_CMD(UC_TCON, 0x03, 0x03),
				       TINYINK_SELECT(TINYINK_FIRST_CHIP),
				       TINYINK_CMD(UC_PFS, 0x00, 0xc0, 0x03, 0xa8),
				       TINYINK_SELECT(TINYINK_SECOND_CHIP),
				       TINYINK_CMD(UC_PFS, 0x00, 0xc0, 0x03, 0x9a),
				       TINYINK_SELECT(TINYINK_BOTH_CHIPS),
				       TINYINK_CMD(COLOUR_AGID, 0x10),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(UC_CCSET, 0x01),
				       UC_RESOLUTION(4),
				       TINYINK_SELECT(TINYINK_FIRST_CHIP),
				       TINYINK_CMD(0xa4, 0x03, 0x00, 0x01, 0x03, 0x00, 0x03, 0x00,
						   0x00, 0x00),
				       TINYINK_CMD(UC_PWR, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),
				       TINYINK_CMD(EL133_EN_BUF, 0x07),
				       TINYINK_CMD(UC_BTST, 0xe0, 0x20),
				       TINYINK_CMD(EL133_BOOST_VDDP_EN, 0x01),
				       TINYINK_CMD(COLOUR_BTST1, 0xe0, 0x20),
				       TINYINK_CMD(EL133_BUCK_BOOST_VDDN, 0x01),
				       TINYINK_CMD(EL133_TFT_VCOM_POWER, 0x02),
				       TINYINK_SELECT(TINYINK_BOTH_CHIPS)),
		.modes[TINYINK_FULL] = &full,
		.ultrachip.resolution = { 1200, 800 },
	}, {
		/* epd13in3E.py */
		WAVESHARE("13.3inch e-Paper (E)", "13.3e"),
		.controller = &el133uf1, .wiring = &waveshare_wiring, UC_SIX_INKS,
		.width = 1600, .height = 1200, .width_mm = 270, .height_mm = 203, .ram_turn = 90,
		.setup = TINYINK_STEPS(TINYINK_SELECT(TINYINK_FIRST_CHIP),
				       TINYINK_CMD(EL133_AN_TM, 0xc0, 0x1c, 0x1c, 0xcc, 0xcc, 0xcc,
						   0x15, 0x15, 0x55),
				       TINYINK_SELECT(TINYINK_BOTH_CHIPS),
				       TINYINK_CMD(EL133_CMD66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
				       TINYINK_CMD(UC_PSR, 0xdf, 0x69),
				       TINYINK_CMD(UC_CDI, 0xf7),
				       TINYINK_CMD(UC_TCON, 0x03, 0x03),
				       TINYINK_CMD(COLOUR_AGID, 0x10),
				       TINYINK_CMD(UC_PWS, 0x22),
				       TINYINK_CMD(UC_CCSET, 0x01),
				       UC_RESOLUTION(4),
				       TINYINK_SELECT(TINYINK_FIRST_CHIP),
				       TINYINK_CMD(UC_PWR, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),
				       TINYINK_CMD(EL133_EN_BUF, 0x07),
				       TINYINK_CMD(UC_BTST, 0xe8, 0x28),
				       TINYINK_CMD(EL133_BOOST_VDDP_EN, 0x01),
				       TINYINK_CMD(COLOUR_BTST1, 0xe8, 0x28),
				       TINYINK_CMD(EL133_BUCK_BOOST_VDDN, 0x01),
				       TINYINK_CMD(EL133_TFT_VCOM_POWER, 0x02),
				       TINYINK_SELECT(TINYINK_BOTH_CHIPS)),
		.modes[TINYINK_FULL] = &full,
		.ultrachip.resolution = { 1200, 800 },
	},
	{ }
};
