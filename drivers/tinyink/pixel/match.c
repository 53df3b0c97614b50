// SPDX-License-Identifier: GPL-2.0-only
/* Matching a colour with one ink, for where there is no dithering */

#include <linux/kernel.h>

#include "dither.h"

/* In degrees: the hues that each ink may stand for. The first that the glass has wins. */
static const struct {
	u8 ink;
	s16 from, to;
} hues[] = {
	{ TINYINK_ORANGE, 17, 42 },
	{ TINYINK_YELLOW, 40, 72 },
	{ TINYINK_RED, -45, 45 },
	{ TINYINK_GREEN, 72, 180 },
	{ TINYINK_BLUE, 180, 315 },
	{ TINYINK_YELLOW, 20, 85 },
};

/* From -45 to 314 degrees, for a colour that is not grey */
int tinyink_hue(u32 colour)
{
	int red = tinyink_channel(colour, 0), green = tinyink_channel(colour, 1);
	int blue = tinyink_channel(colour, 2), chroma = tinyink_chroma(colour), hue;

	if (green >= red && green >= blue)
		return 120 + 60 * (blue - red) / chroma;
	if (blue >= red)
		return 240 + 60 * (red - green) / chroma;

	hue = 60 * (green - blue) / chroma;
	return hue < -45 ? hue + 360 : hue;
}

/* The ink that @colour would be named after. That suits both ideal and measured colours. */
unsigned int tinyink_named_ink(const struct tinyink_palette *palette, u32 colour)
{
	int chroma = tinyink_chroma(colour), hue;
	unsigned int i;

	if (chroma >= 28 && 3 * chroma >= tinyink_strongest(colour)) {
		hue = tinyink_hue(colour);
		for (i = 0; i < ARRAY_SIZE(hues); i++)
			if (palette->inks & BIT(hues[i].ink) &&
			    hue >= hues[i].from && hue < hues[i].to)
				return hues[i].ink;
	}

	return tinyink_luma_of(colour) >= 128 ? TINYINK_WHITE : TINYINK_BLACK;
}
