// SPDX-License-Identifier: GPL-2.0-only
/* The inks of each kind of glass, and how they look */

#include <linux/bits.h>

#include "pixel.h"

#define MONO_INKS	(BIT(TINYINK_BLACK) | BIT(TINYINK_WHITE))
#define FOUR_INKS	(MONO_INKS | BIT(TINYINK_RED) | BIT(TINYINK_YELLOW))
#define SIX_INKS	(FOUR_INKS | BIT(TINYINK_GREEN) | BIT(TINYINK_BLUE))
#define SEVEN_INKS	(SIX_INKS | BIT(TINYINK_ORANGE))

const char *const tinyink_ink_names[TINYINK_INKS] = {
	[TINYINK_BLACK] = "black",
	[TINYINK_WHITE] = "white",
	[TINYINK_RED] = "red",
	[TINYINK_YELLOW] = "yellow",
	[TINYINK_GREEN] = "green",
	[TINYINK_BLUE] = "blue",
	[TINYINK_ORANGE] = "orange",
};

const u32 tinyink_ink_ideal[TINYINK_INKS] = {
	[TINYINK_BLACK] = 0x000000,
	[TINYINK_WHITE] = 0xffffff,
	[TINYINK_RED] = 0xff0000,
	[TINYINK_YELLOW] = 0xffff00,
	[TINYINK_GREEN] = 0x00ff00,
	[TINYINK_BLUE] = 0x0000ff,
	[TINYINK_ORANGE] = 0xff8c00,
};

const struct tinyink_palette tinyink_palette_mono = {
	.inks = MONO_INKS,
	.real = {
		[TINYINK_BLACK] = 0x383838,
		[TINYINK_WHITE] = 0xffffff,
	},
};

/* No vendor gives figures for three-colour glass, so its red and yellow are estimates. */
const struct tinyink_palette tinyink_palette_red = {
	.inks = MONO_INKS | BIT(TINYINK_RED),
	.real = {
		[TINYINK_BLACK] = 0x383838,
		[TINYINK_WHITE] = 0xffffff,
		[TINYINK_RED] = 0xbe3c3c,
	},
};

const struct tinyink_palette tinyink_palette_yellow = {
	.inks = MONO_INKS | BIT(TINYINK_YELLOW),
	.real = {
		[TINYINK_BLACK] = 0x383838,
		[TINYINK_WHITE] = 0xffffff,
		[TINYINK_YELLOW] = 0xdcbe3c,
	},
};

/* Pimoroni's inky_jd79661.py, times three: its white is as dark as 0x474747. */
const struct tinyink_palette tinyink_palette_red_yellow = {
	.inks = FOUR_INKS,
	.real = {
		[TINYINK_BLACK] = 0x272727,
		[TINYINK_WHITE] = 0xd5d5d5,
		[TINYINK_RED] = 0x7e271e,
		[TINYINK_YELLOW] = 0xf3ba1e,
	},
};

/* Pimoroni's inky_uc8159.py */
const struct tinyink_palette tinyink_palette_acep = {
	.inks = SEVEN_INKS,
	.real = {
		[TINYINK_BLACK] = 0x393039,
		[TINYINK_WHITE] = 0xffffff,
		[TINYINK_RED] = 0x9c484b,
		[TINYINK_YELLOW] = 0xd0be47,
		[TINYINK_GREEN] = 0x3a5b46,
		[TINYINK_BLUE] = 0x3d3b5e,
		[TINYINK_ORANGE] = 0xb16a49,
	},
};

/* Pimoroni's inky_ac073tc1a.py */
const struct tinyink_palette tinyink_palette_gallery = {
	.inks = SEVEN_INKS,
	.real = {
		[TINYINK_BLACK] = 0x000000,
		[TINYINK_WHITE] = 0xd9f2ff,
		[TINYINK_RED] = 0xf55022,
		[TINYINK_YELLOW] = 0xffff44,
		[TINYINK_GREEN] = 0x037c4c,
		[TINYINK_BLUE] = 0x1b2ec6,
		[TINYINK_ORANGE] = 0xef792c,
	},
};

/*
 * Pimoroni's inky_e673.py, but for white. Its 0xa1a4a5 is darker than its
 * yellow, which no reflective ink can be; this is the same tint, lighter.
 */
const struct tinyink_palette tinyink_palette_spectra = {
	.inks = SIX_INKS,
	.real = {
		[TINYINK_BLACK] = 0x000000,
		[TINYINK_WHITE] = 0xd0d4d5,
		[TINYINK_RED] = 0x9c484b,
		[TINYINK_YELLOW] = 0xd0be47,
		[TINYINK_GREEN] = 0x3a5b46,
		[TINYINK_BLUE] = 0x3d3b5e,
	},
};

const struct tinyink_palette tinyink_palette_rgb565 = { .inks = 0 };
