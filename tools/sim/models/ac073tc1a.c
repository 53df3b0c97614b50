// SPDX-License-Identifier: GPL-2.0-only
/* The seven-colour AC073TC1A. Facts: Pimoroni's and Waveshare's drivers, and GxEPD2's times. */
#include "colour.h"

static const struct controller ac073tc1a = { COLOUR_CONTROLLER("AC073TC1A", 4, NULL) };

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

static const struct colour_glass glass = { .times = { 172, 38900, 145 }, .unlock_ms = 50 };

#define AC073TC1A(booster, rate) RECIPES({ FULL,					\
	"aa=495520080918 01=3f00322a0e2a 00=5f69 03=00540044 05=401f1f2c 06=" booster	\
	" 08=6f1f1f22 13=0004 30=" rate " 41=00 50=3f 60=0200 82=1e 84=00 86=00 e3=2f"	\
	" e0=00 e6=00" })

const struct panel ac073tc1a_panels[] = {
	{ "inky-impression-7.3", 800, 480, 0, &ac073tc1a, &inky_wiring, inks, &glass,
	  AC073TC1A("6f1f1625", "02") },
	{ "waveshare-7.3f", 800, 480, 0, &ac073tc1a, &waveshare_wiring, inks, &glass,
	  AC073TC1A("6f1f1f22", "3c") },
	{}
};
