// SPDX-License-Identifier: GPL-2.0-only
/* The seven-colour AC073TC1A. Facts: inky_ac073tc1a.py in pimoroni/inky, and GxEPD2's times. */
#include "colour.h"

static const struct command commands[] = {
	{ SET_UP(UC_PANEL_SETTING, "panel setting", 2, "5f69") },
	{ SET_UP(UC_POWER_SETTING, "power setting", 6, "3f00322a0e2a") },
	{ SET_UP(0x03, "power-off sequence", 4, "00540044") },
	{ SET_UP(0x05, "booster 1", 4, "401f1f2c") },
	{ SET_UP(0x06, "booster 2", 4, "6f1f1625") },
	{ SET_UP(0x08, "booster 3", 4, "6f1f1f22") },
	{ SET_UP(0x13, "image process", 2, "0004") },
	{ SET_UP(UC_FRAME_RATE, "frame rate", 1, "02") },
	{ SET_UP(0x41, "temperature sensor", 1, "00") },
	{ SET_UP(UC_DATA_INTERVAL, "data interval", 1, "3f") },
	{ SET_UP(0x60, "gate and source timing", 2, "0200") },
	{ SET_UP(0x82, "VCOM", 1, "1e") },
	{ SET_UP(0x84, "VCOM timing", 1, "00") },
	{ SET_UP(0x86, "AGID", 1, "00") },
	{ SET_UP(0xaa, "unlock", 6, "495520080918") },
	{ SET_UP(0xe0, "cascade", 1, "00") },
	{ SET_UP(0xe3, "power saving", 1, "2f") },
	{ SET_UP(0xe6, "forced temperature", 1, "00") },
	{}
};

static const struct controller ac073tc1a = { COLOUR_CONTROLLER("AC073TC1A", commands, 4) };

static const struct ink inks[] = {
	{ "black", BLACK, 0x000000 },
	{ "white", WHITE, 0xd9f2ff },
	{ "green", GREEN, 0x037c4c },
	{ "blue", BLUE, 0x1b2ec6 },
	{ "red", RED, 0xf55022 },
	{ "yellow", YELLOW, 0xffff44 },
	{ "orange", ORANGE, 0xef792c },
	{}
};

static const struct colour_glass glass = { .times = { 172, 38900, 145 } };

const struct panel ac073tc1a_panels[] = {
	{ "inky-impression-7.3", 800, 480, 0, &ac073tc1a, &inky_wiring, inks, &glass },
	{}
};
