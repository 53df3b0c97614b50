/* SPDX-License-Identifier: GPL-2.0-only */
/* Glass that several rows share. It holds no row, so only chips/ucframe.c includes it. */

/* Where the row's set-up is all that it takes */
static const struct ucframe_glass ucframe_plain_four_inks = {
	.packing = &ucframe_four_inks,
};

/* EPD_3in6e.c */
static const struct ucframe_glass ucframe_3_6e = {
	.packing = &eink_six_inks,
	.start[TINYINK_FULL] = TINYINK_SEQUENCE(
		TINYINK_DELAY(220),
		TINYINK_STEP(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
		TINYINK_STEP(UC_POWER_SETTING, 0x3f),
		TINYINK_STEP(UC_PANEL_SETTING, 0x5f, 0x69),
		TINYINK_STEP(0x05, 0x40, 0x1f, 0x1f, 0x2c),
		TINYINK_STEP(0x08, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x17, 0x17),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x00),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x3f),
		TINYINK_STEP(UC_RESOLUTION, 0x01, 0x90, 0x02, 0x58),
		TINYINK_STEP(UC_POWER_SAVING, 0x2f),
		TINYINK_STEP(0x84, 0x01)),
	.loaded = TINYINK_SEQUENCE(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_DELAY(200),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x16, 0x29),
		TINYINK_DELAY(200)),
};

/* epd4in0e.py */
static const struct ucframe_glass ucframe_4_0e = {
	.packing = &eink_six_inks,
	.start[TINYINK_FULL] = TINYINK_SEQUENCE(
		TINYINK_DELAY(40),
		TINYINK_STEP(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
		TINYINK_STEP(UC_POWER_SETTING, 0x3f),
		TINYINK_STEP(UC_PANEL_SETTING, 0x5f, 0x69),
		TINYINK_STEP(0x05, 0x40, 0x1f, 0x1f, 0x2c),
		TINYINK_STEP(0x08, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x17, 0x17),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x00),
		TINYINK_STEP(UC_FRAME_RATE, 0x08),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x3f),
		TINYINK_STEP(UC_RESOLUTION, 0x01, 0x90, 0x02, 0x58),
		TINYINK_STEP(UC_POWER_SAVING, 0x2f),
		TINYINK_STEP(0x84, 0x01)),
	.loaded = TINYINK_SEQUENCE(
		TINYINK_STEP(UC_POWER_ON),
		TINYINK_DELAY(200),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x17, 0x27),
		TINYINK_DELAY(200)),
};

/* epd7in3e.py */
static const struct ucframe_glass ucframe_7_3e = {
	.packing = &eink_six_inks,
	.start[TINYINK_FULL] = TINYINK_SEQUENCE(
		TINYINK_DELAY(40),
		TINYINK_STEP(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
		TINYINK_STEP(UC_POWER_SETTING, 0x3f),
		TINYINK_STEP(UC_PANEL_SETTING, 0x5f, 0x69),
		TINYINK_STEP(UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
		TINYINK_STEP(0x05, 0x40, 0x1f, 0x1f, 0x2c),
		TINYINK_STEP(UC_BOOSTER_START, 0x6f, 0x1f, 0x17, 0x49),
		TINYINK_STEP(0x08, 0x6f, 0x1f, 0x1f, 0x22),
		TINYINK_STEP(UC_FRAME_RATE, 0x03),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x3f),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x02, 0x00),
		TINYINK_STEP(UC_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		TINYINK_STEP(0x84, 0x01),
		TINYINK_STEP(UC_POWER_SAVING, 0x2f),
		TINYINK_STEP(UC_POWER_ON)),
};

/* epd5in83.py and epd7in5.py */
static const struct ucframe_glass ucframe_uc8159_mono = {
	.packing = &ucframe_few_inks,
	.no_arguments = true,
};

/* epd5in83bc.py, less a stray second byte for the last command */
static const struct ucframe_glass ucframe_5_83bc = {
	.packing = &ucframe_few_inks,
	.start[TINYINK_FULL] = TINYINK_SEQUENCE(
		TINYINK_STEP(UC_POWER_SETTING, 0x37, 0x00),
		TINYINK_STEP(UC_PANEL_SETTING, 0xcf, 0x08),
		TINYINK_STEP(UC_FRAME_RATE, 0x3a),
		TINYINK_STEP(UC_VCOM, 0x28),
		TINYINK_STEP(UC_BOOSTER_START, 0xc7, 0xcc, 0x15),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(0x65, 0x00),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x58, 0x01, 0xc0),
		TINYINK_STEP(0xe5, 0x03)),
	.loaded = TINYINK_SEQUENCE(
		TINYINK_STEP(UC_POWER_ON)),
	.no_arguments = true,
};

/* epd7in5bc.py */
static const struct ucframe_glass ucframe_7_5bc = {
	.packing = &ucframe_few_inks,
	.start[TINYINK_FULL] = TINYINK_SEQUENCE(
		TINYINK_STEP(UC_POWER_SETTING, 0x37, 0x00),
		TINYINK_STEP(UC_PANEL_SETTING, 0xcf, 0x08),
		TINYINK_STEP(UC_FRAME_RATE, 0x3a),
		TINYINK_STEP(UC_VCOM, 0x28),
		TINYINK_STEP(UC_BOOSTER_START, 0xc7, 0xcc, 0x15),
		TINYINK_STEP(UC_BORDER_AND_INTERVAL, 0x77),
		TINYINK_STEP(UC_GATE_SOURCE_TIMING, 0x22),
		TINYINK_STEP(0x65, 0x00),
		TINYINK_STEP(UC_RESOLUTION, 0x02, 0x80, 0x01, 0x80),
		TINYINK_STEP(0xe5, 0x03)),
	.loaded = TINYINK_SEQUENCE(
		TINYINK_STEP(UC_POWER_ON)),
	.no_arguments = true,
};
