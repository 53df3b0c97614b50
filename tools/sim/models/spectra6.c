// SPDX-License-Identifier: GPL-2.0-only
/* E Ink Spectra 6. Facts: inky_e673.py and inky_e640.py in pimoroni/inky. */
#include "colour.h"

#define BOOSTER_2	0x06

/* Pimoroni changes the booster's last phase between power-on and the refresh. */
static void start_refresh(struct chip *chip)
{
	u8 expected = panel_sources(chip->panel) == 800 ? 0x49 : 0x47;

	if (chip->high_voltage && chip->reg[BOOSTER_2][3] != expected)
		chip_neglect(chip, "refresh without the booster setting %02x of this glass",
			     expected);
	colour_refresh(chip);
}

static const struct command commands[] = {
	{ SET_UP(UC_PANEL_SETTING, "panel setting", 2, "5f69|4f6e") },
	{ SET_UP(UC_POWER_SETTING, "power setting", 1, "3f") },
	{ SET_UP(0x03, "power-off sequence", 4, "00540044") },
	{ SET_UP(0x05, "booster 1", 4, "401f1f2c") },
	{ SET_UP(BOOSTER_2, "booster 2", 4, "6f1f1717|6f1f1747|6f1f1749") },
	{ SET_UP(0x08, "booster 3", 4, "6f1f1f22") },
	{ COMMAND(UC_REFRESH, 1, "refresh"), .run = start_refresh, .known = "00" },
	{ SET_UP(UC_FRAME_RATE, "frame rate", 1, "08") },
	{ SET_UP(UC_DATA_INTERVAL, "data interval", 1, "3f") },
	{ SET_UP(0x60, "gate and source timing", 2, "0200") },
	{ SET_UP(0x82, "VCOM", 1, "01") },
	{ SET_UP(0xaa, "unlock", 6, "495520080918") },
	{ SET_UP(0xe3, "power saving", 1, "2f") },
	{}
};

static const struct controller spectra6 = { COLOUR_CONTROLLER("Spectra 6", commands, 4) };

static const struct ink inks[] = {
	{ "black", BLACK, 0x000000 },
	{ "white", WHITE, 0xa1a4a5 },
	{ "yellow", YELLOW, 0xd0be47 },
	{ "red", RED, 0x9c484b },
	{ "", MUDDY, MUDDY },
	{ "blue", BLUE, 0x3d3b5e },
	{ "green", GREEN, 0x3a5b46 },
	{}
};

/* GxEPD2 measured 12.5 s on like glass and Pimoroni allows 32; the rest is the AC073TC1A's. */
static const struct colour_glass glass = { .times = { 172, 20000, 145 } };

const struct panel spectra6_panels[] = {
	{ "inky-impression-7.3-spectra", 800, 480, 0, &spectra6, &inky_wiring, inks, &glass },
	{ "inky-impression-4-spectra", 600, 400, TURNED_RIGHT,
	  &spectra6, &inky_wiring, inks, &glass },
	{}
};
