/* SPDX-License-Identifier: GPL-2.0-only */
/* What the renderer and its two ditherers share. The driver needs only pixel.h. */
#ifndef TINYINK_DITHER_H
#define TINYINK_DITHER_H

#include <linux/bits.h>
#include <linux/string.h>

#include "pixel.h"
#include "scan.h"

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

static inline int tinyink_luma_of(u32 colour)
{
	return tinyink_luma(tinyink_channel(colour, 0), tinyink_channel(colour, 1),
			    tinyink_channel(colour, 2));
}

static inline int tinyink_strongest(u32 colour)
{
	return max3(tinyink_channel(colour, 0), tinyink_channel(colour, 1),
		    tinyink_channel(colour, 2));
}

static inline int tinyink_weakest(u32 colour)
{
	return 255 - tinyink_strongest(~colour);
}

static inline int tinyink_chroma(u32 colour)
{
	return tinyink_strongest(colour) - tinyink_weakest(colour);
}

static __always_inline bool tinyink_is_grey(u32 colour)
{
	return !(u16)(colour ^ colour >> 8);
}

/* Moves @value within 0 to @top. The ends stay, and the middle moves by up to a fifth of @top. */
static inline int tinyink_lighten(int value, int top, int lighter)
{
	return value + value * (top - value) * lighter / (64 * top);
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

/*
 * A hint is a byte for each pixel that overrules the method of dithering. It is
 * that of "none" or "ordered", or gives the ink or grey level in its low bits.
 */
#define TINYINK_HINT_NO		TINYINK_DITHER_AUTO
#define TINYINK_HINT_NEAREST	TINYINK_DITHER_NONE
#define TINYINK_HINT_ORDERED	TINYINK_DITHER_ORDERED
#define TINYINK_HINT_SOLID	0x80
#define TINYINK_HINT_INK	0x7f

/* Where the run of pixels that are drawn like pixel @x ends. Solid inks may differ within it. */
static inline int tinyink_hint_run_end(const u8 *hints, int x, int end)
{
	u8 mask = hints[x] & TINYINK_HINT_SOLID ?: 0xff;

	return tinyink_skip(hints, x, end, mask, hints[x] & mask);
}

/* Copies the bits under @mask of bytes @x to @end - 1. @to may be @from itself. */
static inline void tinyink_copy_masked(u8 *to, const u8 *from, int x, int end, u8 mask)
{
	for (; x + (int)sizeof(long) <= end; x += sizeof(long)) {
		unsigned long word = tinyink_word_at(from + x) & TINYINK_EACH_BYTE(mask);

		__builtin_memcpy(to + x, &word, sizeof(word));
	}
	for (; x < end; x++)
		to[x] = from[x] & mask;
}

/**
 * struct tinyink_canvas - a picture and the inks that show it
 * @picture: XRGB8888 pixels in contiguous rows
 * @hints: for each pixel. Unless old pixels are kept, @image overwrites them.
 * @image: the result, of the same size
 * @stale: the part of @image that is to be made again
 */
struct tinyink_canvas {
	u32 *picture;
	u8 *hints;
	struct tinyink_image image;
	struct drm_rect stale;
};

static inline void tinyink_clear_hints(const struct tinyink_canvas *canvas)
{
	int y;

	for (y = canvas->stale.y1; y < canvas->stale.y2; y++)
		memset(canvas->hints + (size_t)y * canvas->image.width + canvas->stale.x1,
		       TINYINK_HINT_NO, drm_rect_width(&canvas->stale));
}

/* match.c: one ink for a colour */

#define TINYINK_WAVESHARE_ORANGE	0xff8000

static inline bool tinyink_has_colour(const struct tinyink_palette *palette)
{
	return palette->inks >> TINYINK_RED;
}

/* The ink, or the one of @levels greys, that @colour asks for exactly; or -1 */
static __always_inline int tinyink_exact_ink(const struct tinyink_palette *palette,
					     unsigned int levels, u32 colour)
{
	int ink;

	colour &= 0xffffff;
	/* The blue of every ink's colour is 0 or 255. */
	if (levels == 2 && (u8)(colour + 1) > 1)
		return -1;

	if (tinyink_is_grey(colour)) {
		int steps = levels - 1, level = ((colour & 0xff) * steps + 127) / 255;
		/* A level that falls between two values owns the rounded and the truncated. */
		int miss = (colour & 0xff) * steps - level * 255;

		return miss > -steps && 2 * miss <= steps ? level : -1;
	}

	if (colour == TINYINK_WAVESHARE_ORANGE)
		colour = tinyink_ink_ideal[TINYINK_ORANGE];

	for (ink = TINYINK_RED; palette->inks >> ink; ink++)
		if (colour == tinyink_ink_ideal[ink])
			return palette->inks & BIT(ink) ? ink : -1;

	return -1;
}

unsigned int tinyink_named_ink(const struct tinyink_palette *palette, u32 colour);
int tinyink_hue(u32 colour);

/* grey.c: glass with black and white only */

struct tinyink_grey;

size_t tinyink_grey_size(unsigned int width, unsigned int height, bool keeps);
void tinyink_grey_init(struct tinyink_grey *grey, unsigned int width, bool keeps);
void tinyink_grey_set_look(struct tinyink_grey *grey, unsigned int levels, int lighter);
bool tinyink_grey_render_exact(struct tinyink_grey *grey, const struct tinyink_canvas *canvas);
void tinyink_grey_render(struct tinyink_grey *grey, const struct tinyink_canvas *canvas,
			 enum tinyink_dither dither, bool keep);

/* colour.c: glass with coloured inks */

struct tinyink_colour;

size_t tinyink_colour_size(unsigned int width);
void tinyink_colour_set_inks(struct tinyink_colour *colour, const struct tinyink_palette *palette);
void tinyink_colour_set_look(struct tinyink_colour *colour, unsigned int saturation, int lighter);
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
				     unsigned int saturation, int lighter,
				     struct tinyink_mix *guess);

#endif
