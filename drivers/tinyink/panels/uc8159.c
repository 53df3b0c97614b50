// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC8159, also sold as SPD1656: one plane of two, three or seven inks.
 *
 * No datasheet covers seven inks. With fewer, GxEPD2 measured 15 s on the 5.83" and 4.3 s on
 * the 7.5", and 29 and 31 s with colour.
 */
#include "ultrachip.h"

#define UC8159_DAM		0x65	/* direct access to the flash */
#define UC8159_FLASH_MODE	0xe5

/* For UC_PSR */
#define SIZE_600X448		0xef
#define SIZE_640X400		0xaf
#define SEVEN_COLOURS		0x08

/* Unlike the later colour controllers, it takes no argument for a refresh or power-off. */
static const struct tinyink_controller uc8159 = {
	.name = "uc8159", .engine = TINYINK_ULTRACHIP, .max_hz = 10000000,
	.power_on_ms = 1200, .power_off_ms = 1000,
	.refresh = tinyink_uc_refresh, .power_down = tinyink_uc_power_off,
	.sleep = tinyink_uc_deep_sleep,
};

/* The top three bits of UC_CDI are an ink's code. */
static const struct tinyink_border few_ink_border = {
	0xe0, { [TINYINK_WHITE] = 3 << 5, [TINYINK_RED] = 4 << 5, [TINYINK_YELLOW] = 4 << 5 }
};

static const struct tinyink_border seven_ink_border = {
	0xe0, { [TINYINK_WHITE] = 1 << 5, [TINYINK_GREEN] = 2 << 5, [TINYINK_BLUE] = 3 << 5,
		[TINYINK_RED] = 4 << 5, [TINYINK_YELLOW] = 5 << 5, [TINYINK_ORANGE] = 6 << 5 }
};

/* What Pimoroni's inky_uc8159.py and Waveshare's epd5in65f.py have in common */
static const struct tinyink_step seven_ink_setup[] = {
	TINYINK_CMD(UC_PLL, 0x3c),
	TINYINK_CMD(UC_TSE, 0x00),
	TINYINK_CMD(UC_TCON, 0x22),
	TINYINK_CMD(UC_PWS, 0xaa),
	TINYINK_BORDER(UC_CDI, 0x37),
	UC_RESOLUTION(4),
	{ }
};

static const struct tinyink_step late_power_on[] = { UC_PICTURE, UC_POWER_ON, UC_REFRESH(), { } };

/* Waveshare states 33 s and Pimoroni waits 32 s, but one owner of an Inky needed 40 s. */
static const struct tinyink_mode seven_inks = {
	.longest_ms = 40000, .usual_ms = 33000, .setup = seven_ink_setup, .refresh = late_power_on,
};

/* Code 7 is not an ink: it shakes all pigments loose. The border gets it too. */
static const struct tinyink_packing code_7 = { 4, { [TINYINK_BLACK] = 7, [TINYINK_WHITE] = 7 } };

static const struct tinyink_mode clean = {
	.longest_ms = 40000, .usual_ms = 33000, .setup = seven_ink_setup, .refresh = late_power_on,
	.planes = &(const struct tinyink_planes) { &code_7 },
	.border = &(const struct tinyink_border) { 0xe0, { [0 ... TINYINK_INKS - 1] = 7 << 5 } },
};

static const struct tinyink_step waveshare_mono_setup[] = {
	TINYINK_CMD(UC_PWR, 0x37, 0x00),
	TINYINK_CMD(UC_PSR, 0xcf, 0x08),
	TINYINK_CMD(UC_BTST, 0xc7, 0xcc, 0x28),
	UC_POWER_ON,
	TINYINK_CMD(UC_PLL, 0x3c),
	TINYINK_CMD(UC_TSE, 0x00),
	TINYINK_BORDER(UC_CDI, 0x77),
	TINYINK_CMD(UC_TCON, 0x22),
	UC_RESOLUTION(4),
	TINYINK_CMD(UC_VDCS, 0x1e),
	TINYINK_CMD(UC8159_FLASH_MODE, 0x03),
	{ }
};

/* epd5in83bc.py has a stray second byte for the last command. */
static const struct tinyink_step waveshare_bc_setup[] = {
	TINYINK_CMD(UC_PWR, 0x37, 0x00),
	TINYINK_CMD(UC_PSR, 0xcf, 0x08),
	TINYINK_CMD(UC_PLL, 0x3a),
	TINYINK_CMD(UC_VDCS, 0x28),
	TINYINK_CMD(UC_BTST, 0xc7, 0xcc, 0x15),
	TINYINK_BORDER(UC_CDI, 0x77),
	TINYINK_CMD(UC_TCON, 0x22),
	TINYINK_CMD(UC8159_DAM, 0x00),
	UC_RESOLUTION(4),
	TINYINK_CMD(UC8159_FLASH_MODE, 0x03),
	{ }
};

#define SEVEN_INKS								\
	.palette = &tinyink_palette_acep, .planes = &tinyink_planes_seven_inks,	\
	.border = &seven_ink_border, .modes[TINYINK_FULL] = &seven_inks, .clean = &clean

#define THREE_INKS								\
	.planes = &tinyink_planes_uc8159_few_inks, .border = &few_ink_border,	\
	.setup = waveshare_bc_setup,						\
	.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 45000, .refresh = late_power_on)

const struct tinyink_panel tinyink_uc8159_panels[] = {
	{
		/* inky_uc8159.py */
		PIMORONI("Inky Impression 4\"", "inky-impression-4"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset, .usual_hz = 3000000,
		.width = 640, .height = 400, .width_mm = 86, .height_mm = 54,
		SEVEN_INKS,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, SIZE_640X400, SEVEN_COLOURS),
				       TINYINK_CMD(UC_PWR, 0x37, 0x00, 0x23, 0x23),
				       TINYINK_CMD(UC_PFS, 0x00),
				       TINYINK_CMD(UC8159_DAM, 0x00)),
	}, {
		/* inky_uc8159.py */
		PIMORONI("Inky Impression 5.7\"", "inky-impression-5.7"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset, .usual_hz = 3000000,
		.width = 600, .height = 448, .width_mm = 115, .height_mm = 86,
		SEVEN_INKS,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, SIZE_600X448, SEVEN_COLOURS),
				       TINYINK_CMD(UC_PWR, 0x37, 0x00, 0x23, 0x23),
				       TINYINK_CMD(UC_PFS, 0x00),
				       TINYINK_CMD(UC8159_DAM, 0x00)),
	}, {
		/* epd4in01f.py */
		WAVESHARE("4.01inch e-Paper (F)", "4.01f"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 640, .height = 400, .width_mm = 86, .height_mm = 54,
		SEVEN_INKS,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, 0x2f, 0x00),
				       TINYINK_CMD(UC_PWR, 0x37, 0x00, 0x05, 0x05),
				       TINYINK_CMD(UC_PFS, 0x00),
				       TINYINK_CMD(UC_BTST, 0xc7, 0xc7, 0x1d)),
	}, {
		/* epd5in65f.py */
		WAVESHARE("5.65inch e-Paper (F)", "5.65f"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 600, .height = 448, .width_mm = 115, .height_mm = 86,
		SEVEN_INKS,
		.setup = TINYINK_STEPS(TINYINK_CMD(UC_PSR, SIZE_600X448, SEVEN_COLOURS),
				       TINYINK_CMD(UC_PWR, 0x37, 0x00, 0x23, 0x23),
				       TINYINK_CMD(UC_PFS, 0x00),
				       TINYINK_CMD(UC_BTST, 0xc7, 0xc7, 0x1d)),
	}, {
		/* epd5in83.py */
		WAVESHARE("5.83inch e-Paper", "5.83"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 600, .height = 448, .width_mm = 119, .height_mm = 88,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_uc8159_few_inks,
		.border = &few_ink_border, .setup = waveshare_mono_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 24000),
	}, {
		/* epd5in83bc.py */
		WAVESHARE("5.83inch e-Paper (B)", "5.83b"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 600, .height = 448, .width_mm = 119, .height_mm = 88,
		THREE_INKS, .palette = &tinyink_palette_red,
	}, {
		/* epd5in83bc.py */
		WAVESHARE("5.83inch e-Paper (C)", "5.83c"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 600, .height = 448, .width_mm = 119, .height_mm = 88,
		THREE_INKS, .palette = &tinyink_palette_yellow,
	}, {
		/* epd7in5.py */
		WAVESHARE("7.5inch e-Paper", "7.5"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 640, .height = 384, .width_mm = 163, .height_mm = 98,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_uc8159_few_inks,
		.border = &few_ink_border, .setup = waveshare_mono_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000),
	}, {
		/* epd7in5bc.py */
		WAVESHARE("7.5inch e-Paper (B)", "7.5b"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 640, .height = 384, .width_mm = 163, .height_mm = 98,
		THREE_INKS, .palette = &tinyink_palette_red,
	}, {
		/* epd7in5bc.py */
		WAVESHARE("7.5inch e-Paper (C)", "7.5c"),
		.controller = &uc8159, .wiring = &tinyink_uc_short_reset,
		.width = 640, .height = 384, .width_mm = 163, .height_mm = 98,
		THREE_INKS, .palette = &tinyink_palette_yellow,
	},
	{ }
};
