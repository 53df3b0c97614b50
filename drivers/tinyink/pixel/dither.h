/* SPDX-License-Identifier: GPL-2.0-only */
/* What the renderer and its two ditherers share. The driver needs only pixel.h. */
#ifndef TINYINK_DITHER_H
#define TINYINK_DITHER_H

#include <linux/bits.h>

#include "pixel.h"

/* Each channel's share of luminance (ITU-R BT.709), in 256ths */
#define TINYINK_LUMA_RED	54
#define TINYINK_LUMA_GREEN	183
#define TINYINK_LUMA_BLUE	19

/* Red, green or blue of 0xRRGGBB, for @channel 0, 1 or 2 */
static inline int tinyink_channel(u32 colour, unsigned int channel)
{
	return colour >> (16 - 8 * channel) & 0xff;
}

static inline int tinyink_luma(int red, int green, int blue)
{
	return (red * TINYINK_LUMA_RED + green * TINYINK_LUMA_GREEN +
		blue * TINYINK_LUMA_BLUE) >> 8;
}

/*
 * Whether diffusion gives the lighter of two inks, @span apart, to a pixel that
 * is @light above the darker and is handed @error. Counting @light by half keeps
 * less error in store, so sparse dots start sooner after an edge, and leave no
 * line at the next.
 */
static inline bool tinyink_rounds_up(int light, int error, int span)
{
	return 2 * error + light > span / 2;
}

/**
 * struct tinyink_canvas - a picture and the inks that show it
 * @picture: XRGB8888 pixels in contiguous rows
 * @image: the result, of the same size
 * @stale: the part of @picture that may have changed since @image was made
 */
struct tinyink_canvas {
	u32 *picture;
	struct tinyink_image image;
	struct drm_rect stale;
};

/* grey.c: glass with black and white only */

struct tinyink_grey;

size_t tinyink_grey_size(unsigned int width, unsigned int height);
void tinyink_grey_init(struct tinyink_grey *grey, unsigned int width);
void tinyink_grey_set_levels(struct tinyink_grey *grey, unsigned int levels);
void tinyink_grey_render(struct tinyink_grey *grey, const struct tinyink_canvas *canvas,
			 enum tinyink_dither dither, bool keep);

/* colour.c: glass with coloured inks */

struct tinyink_colour;

size_t tinyink_colour_size(unsigned int width);
void tinyink_colour_init(struct tinyink_colour *colour, const struct tinyink_palette *palette);
void tinyink_colour_set_saturation(struct tinyink_colour *colour, unsigned int saturation);
void tinyink_colour_render(struct tinyink_colour *colour, const struct tinyink_canvas *canvas,
			   enum tinyink_dither dither);

/* gamut.c: what coloured inks can mix */

#define TINYINK_MIX_SHIFT	15
#define TINYINK_MIX_WHOLE	((int)BIT(TINYINK_MIX_SHIFT))

/**
 * struct tinyink_mix - a recipe for a colour
 * @share: of the area, for each ink; they add up to TINYINK_MIX_WHOLE
 */
struct tinyink_mix {
	int share[TINYINK_INKS];
};

/**
 * struct tinyink_gamut - a palette, ready for tinyink_gamut_map()
 * @palette: the inks
 * @cones: how strongly each ink excites the eye's three kinds of cone
 */
struct tinyink_gamut {
	const struct tinyink_palette *palette;
	int cones[TINYINK_INKS][3];
};

void tinyink_gamut_init(struct tinyink_gamut *gamut, const struct tinyink_palette *palette);
struct tinyink_mix tinyink_gamut_map(const struct tinyink_gamut *gamut, u32 colour,
				     unsigned int saturation, struct tinyink_mix *guess);

#endif
