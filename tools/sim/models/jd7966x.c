// SPDX-License-Identifier: GPL-2.0-only
/* Jadard JD79661 and JD79668. Facts: inky_jd79661.py and inky_jd79668.py in pimoroni/inky. */
#include "colour.h"

static const struct command jd79661_commands[] = {
	{ SET_UP(UC_PANEL_SETTING, "panel setting", 2, "0f29") },
	{ SET_UP(UC_POWER_SETTING, "power setting", 2, "0700") },
	{ SET_UP(0x03, "power-off sequence", 3, "105444") },
	{ SET_UP(0x06, "booster", 7, "0f0a2f25222e21") },
	{ SET_UP(UC_FRAME_RATE, "frame rate", 1, "08") },
	{ SET_UP(0x4d, "unlock", 1, "78") },
	{ SET_UP(UC_DATA_INTERVAL, "data interval", 1, "37") },
	{ SET_UP(0x60, "gate and source timing", 2, "0202") },
	{ SET_UP(0xb4, "undocumented", 1, "d0") },
	{ SET_UP(0xb6, "undocumented", 1, "6f") },
	{ SET_UP(0xe3, "power saving", 1, "22") },
	{ SET_UP(0xe7, "undocumented", 1, "1c") },
	{ SET_UP(0xe9, "undocumented", 1, "01") },
	{}
};

static const struct command jd79668_commands[] = {
	{ SET_UP(UC_PANEL_SETTING, "panel setting", 2, "0f29") },
	{ SET_UP(0x06, "booster", 7, "0d122425122910") },
	{ SET_UP(UC_FRAME_RATE, "frame rate", 1, "08") },
	{ SET_UP(0x4d, "unlock", 1, "78") },
	{ SET_UP(UC_DATA_INTERVAL, "data interval", 1, "37") },
	{ SET_UP(0xae, "undocumented", 1, "cf") },
	{ SET_UP(0xb0, "undocumented", 1, "13") },
	{ SET_UP(0xbd, "undocumented", 1, "07") },
	{ SET_UP(0xbe, "undocumented", 1, "fe") },
	{ SET_UP(0xe9, "undocumented", 1, "01") },
	{}
};

/* Owners found that a wait after deep sleep never ends. */
static const struct controller jd79661 = {
	COLOUR_CONTROLLER("JD79661", jd79661_commands, 2), .busy_in_sleep = true,
};

static const struct controller jd79668 = {
	COLOUR_CONTROLLER("JD79668", jd79668_commands, 2), .busy_in_sleep = true,
};

/* Pimoroni's figures, which are very dark, times three */
static const struct ink inks[] = {
	{ "black", BLACK, 0x272727 },
	{ "white", WHITE, 0xd5d5d5 },
	{ "yellow", YELLOW, 0xf3ba1e },
	{ "red", RED, 0x7e271e },
	{}
};

/* No source times this glass; the refresh is half of what Pimoroni allows. */
static const struct colour_glass glass = { .times = { 100, 20000, 60 } };

const struct panel jd7966x_panels[] = {
	{ "inky-phat-4colour", 250, 122, TURNED_RIGHT, &jd79661, &inky_wiring, inks, &glass },
	{ "inky-what-4colour", 400, 300, 0, &jd79668, &inky_wiring, inks, &glass },
	{}
};
