// SPDX-License-Identifier: GPL-2.0-only
/* The inks of each kind of glass, and how they look */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "dither.h"

#define MONO_INKS	(BIT(TINYINK_BLACK) | BIT(TINYINK_WHITE))
#define FOUR_INKS	(MONO_INKS | BIT(TINYINK_RED) | BIT(TINYINK_YELLOW))
#define SIX_INKS	(FOUR_INKS | BIT(TINYINK_GREEN) | BIT(TINYINK_BLUE))
#define SEVEN_INKS	(SIX_INKS | BIT(TINYINK_ORANGE))

#define MONO_BLACK	0x383838
#define MONO_WHITE	0xffffff

/* The least that white must exceed black by, in each channel */
#define MIN_CONTRAST	32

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
	.real = { MONO_BLACK, MONO_WHITE },
};

const struct tinyink_palette tinyink_palette_grey16 = {
	.inks = MONO_INKS,
	.real = { MONO_BLACK, MONO_WHITE },
	.greys = 16,
};

/* No vendor gives figures for three-colour glass, so its red and yellow are estimates. */
const struct tinyink_palette tinyink_palette_red = {
	.inks = MONO_INKS | BIT(TINYINK_RED),
	.real = { MONO_BLACK, MONO_WHITE, [TINYINK_RED] = 0xbe3c3c },
};

const struct tinyink_palette tinyink_palette_yellow = {
	.inks = MONO_INKS | BIT(TINYINK_YELLOW),
	.real = { MONO_BLACK, MONO_WHITE, [TINYINK_YELLOW] = 0xdcbe3c },
};

/*
 * Two parts epaper-dithering's measurement of a 3.97" panel, and one part
 * Pimoroni's inky_jd79661.py times three: its white is as dark as 0x474747.
 */
const struct tinyink_palette tinyink_palette_red_yellow = {
	.inks = FOUR_INKS,
	.real = {
		[TINYINK_BLACK] = 0x141216,
		[TINYINK_WHITE] = 0xbabebb,
		[TINYINK_RED] = 0x631d13,
		[TINYINK_YELLOW] = 0xc4930a,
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
 * A mean of four measurements: four parts each of epdoptimize's and
 * epaper-dithering's, and one part each of epaper-image-convert's and epd-dither's.
 */
const struct tinyink_palette tinyink_palette_spectra = {
	.inks = SIX_INKS,
	.real = {
		[TINYINK_BLACK] = 0x1a1724,
		[TINYINK_WHITE] = 0xb5c4c7,
		[TINYINK_RED] = 0x70160f,
		[TINYINK_YELLOW] = 0xc2b70c,
		[TINYINK_GREEN] = 0x2f583d,
		[TINYINK_BLUE] = 0x0e428e,
	},
};

const struct tinyink_palette tinyink_palette_rgb565 = { .inks = 0 };

/**
 * tinyink_palette_with() - give a palette the owner's colours
 * @palette: the glass
 * @real: from tinyink_inks_parse()
 *
 * Return: the palette with those colours, or as it is if they are all zeros.
 */
struct tinyink_palette tinyink_palette_with(const struct tinyink_palette *palette,
					    const u32 real[TINYINK_INKS])
{
	struct tinyink_palette own = *palette;

	if (real[TINYINK_WHITE])
		memcpy(own.real, real, sizeof(own.real));

	return own;
}

static const char *skip_separators(const char *text)
{
	while (isspace(*text) || *text == ',')
		text++;

	return text;
}

/* Returns what follows the colour, or NULL if there is none. */
static const char *parse_colour(u32 *colour, const char *text)
{
	int i;

	text += *text == '#';
	for (i = 0; i < 6; i++, text++) {
		if (!isxdigit(*text))
			return NULL;
		*colour = *colour << 4 | (isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10);
	}

	return *text && skip_separators(text) == text ? NULL : skip_separators(text);
}

/**
 * tinyink_inks_parse() - read the owner's colours for the inks
 * @real: set to the colours, or to zeros for "default"; unchanged on failure
 * @palette: the glass
 * @text: "default", or RRGGBB for each ink of the glass in the order of
 *	&enum tinyink_ink, with spaces or commas between them
 *
 * Return: NULL, or what is wrong with @text.
 */
const char *tinyink_inks_parse(u32 real[TINYINK_INKS], const struct tinyink_palette *palette,
			       const char *text)
{
	static const char keyword[] = "default";
	u32 parsed[TINYINK_INKS] = {};
	int i;

	text = skip_separators(text);
	if (!strncmp(text, keyword, strlen(keyword)) && !*skip_separators(text + strlen(keyword))) {
		memset(real, 0, sizeof(parsed));
		return NULL;
	}

	for (i = 0; i < TINYINK_INKS; i++) {
		if (!(palette->inks & BIT(i)))
			continue;
		if (!*text)
			return "there are fewer colours than inks";

		text = parse_colour(&parsed[i], text);
		if (!text)
			return "a colour is not six hexadecimal digits";
	}
	if (*text)
		return "there are more colours than inks";

	for (i = 0; i < 3; i++)
		if (tinyink_channel(parsed[TINYINK_WHITE], i) <
		    tinyink_channel(parsed[TINYINK_BLACK], i) + MIN_CONTRAST)
			return "white is not clearly lighter than black";

	memcpy(real, parsed, sizeof(parsed));
	return NULL;
}

/**
 * tinyink_inks_print() - write the colours in use as tinyink_inks_parse() reads them
 * @text: the result, with no newline
 * @palette: the glass, which must have inks
 * @real: from tinyink_inks_parse()
 */
void tinyink_inks_print(char text[TINYINK_INKS_TEXT], const struct tinyink_palette *palette,
			const u32 real[TINYINK_INKS])
{
	struct tinyink_palette own = tinyink_palette_with(palette, real);
	int length = 0, i;

	for (i = 0; i < TINYINK_INKS; i++)
		if (own.inks & BIT(i))
			length += snprintf(text + length, TINYINK_INKS_TEXT - length, "%s%06x",
					   length ? " " : "", own.real[i] & 0xffffff);
}
