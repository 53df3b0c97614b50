// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dithering to black and white, or to grey levels.
 *
 * A pixel first becomes a tone: the sRGB grey of the same luminance. A tone
 * lies on a level, or some fraction of the way to the next in linear light.
 * Only that fraction is dithered, so no pixel strays beyond the two levels
 * around it, and one that lies on a level stays there.
 */

#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "dither.h"
#include "tables.h"

#define FRACTION_BITS	16
#define ONE_LEVEL	((int)BIT(FRACTION_BITS))
/* Enough bits of light to tell the darkest tones apart */
#define LIGHT_BITS	13
#define LIGHT_SHIFT	(16 - LIGHT_BITS)

/**
 * struct tinyink_grey - the state of the grey ditherer
 * @place: of each tone, in levels, with FRACTION_BITS after the point
 * @light: what each value of each channel adds to a pixel's luminance
 * @tone: for each luminance
 * @nearest: the level that looks most like each tone
 * @row: the tones of the row in hand
 * @shown: the tones that the image was dithered from; 0 where it was not dithered
 * @shown_pitch: of @shown; 0 if it is only a scratch row, since no pixel is ever kept
 * @errors: what each column hands to the next row, with a spare at either end
 */
struct tinyink_grey {
	int place[256];
	u16 light[3][256];
	u8 tone[1 << LIGHT_BITS];
	u8 nearest[256];
	u8 *row;
	u8 *shown;
	size_t shown_pitch;
	int errors[];
};

static size_t errors_size(unsigned int width)
{
	return (width + 2) * sizeof(int);
}

/* @keeps: whether tinyink_grey_render() will ever be asked to keep pixels */
size_t tinyink_grey_size(unsigned int width, unsigned int height, bool keeps)
{
	size_t rows = 1 + (keeps ? height : 1);

	return sizeof(struct tinyink_grey) + errors_size(width) + width * rows;
}

void tinyink_grey_init(struct tinyink_grey *grey, unsigned int width, bool keeps)
{
	unsigned int i, tone = 0;

	grey->row = (u8 *)grey->errors + errors_size(width);
	grey->shown = grey->row + width;
	grey->shown_pitch = keeps ? width : 0;

	for (i = 0; i < 256; i++) {
		int light = tinyink_light[i] >> LIGHT_SHIFT;

		/* Green takes up the rounding, so that a grey is its own tone. */
		grey->light[0][i] = tinyink_luma(light, 0, 0);
		grey->light[2][i] = tinyink_luma(0, 0, light);
		grey->light[1][i] = light - grey->light[0][i] - grey->light[2][i];
	}

	for (i = 0; i < ARRAY_SIZE(grey->tone); i++) {
		if (tone < 255 && 2 * i > (tinyink_light[tone] >> LIGHT_SHIFT) +
					  (tinyink_light[tone + 1] >> LIGHT_SHIFT) + 0u)
			tone++;
		grey->tone[i] = tone;
	}
}

void tinyink_grey_set_look(struct tinyink_grey *grey, unsigned int levels, int lighter)
{
	unsigned int steps = levels - 1, level, tone;

	for (tone = 0; tone < 256; tone++)
		grey->nearest[tone] = (tone * steps + 127) / 255;
	/* Waveshare's four greys are 00, 80, c0 and ff, and 0x80 is a tie between two levels. */
	if (levels == 4)
		grey->nearest[0x80] = 1;

	for (level = 0; level < steps; level++) {
		/* A level that falls between two tones owns both the rounded and the truncated. */
		unsigned int from = (level * 255 + steps / 2) / steps;
		unsigned int to = (level + 1) * 255 / steps;
		unsigned int dark = tinyink_light[from], span = tinyink_light[to] - dark;

		for (tone = from; tone <= to; tone++) {
			int light = tinyink_light[from + tinyink_lighten(tone - from, to - from,
									 lighter)];

			grey->place[tone] = level * ONE_LEVEL + (light - dark) * ONE_LEVEL / span;
		}
	}
}

static void find_tones(const struct tinyink_grey *grey, u8 *tones, const u32 *pixel, size_t count)
{
	const u8 *end = tones + count;

	for (; tones < end; pixel++)
		*tones++ = grey->tone[grey->light[0][tinyink_channel(*pixel, 0)] +
				      grey->light[1][tinyink_channel(*pixel, 1)] +
				      grey->light[2][tinyink_channel(*pixel, 2)]];
}

/* Of one pixel or two: zero for black and white, whose 24 bits are all alike */
static __always_inline u64 unlike_bits(u64 pixels)
{
	return (pixels ^ pixels >> 1) & 0x007fffff007fffffULL;
}

/* Text and line art need no look-up. Returns false on meeting any other colour. */
static bool find_black_and_white(u8 *tones, const u32 *pixel, size_t count)
{
	const u32 *end = pixel + count, *last_eight = end - count % 8;
	unsigned int i;

	for (; pixel < last_eight; pixel += 8, tones += 8) {
		u64 unlike = 0;

#pragma GCC unroll 4
		for (i = 0; i < 8; i += 2) {
			u64 two = pixel[i] | (u64)pixel[i + 1] << 32;

			unlike |= unlike_bits(two);
			tones[i] = two;
			tones[i + 1] = two >> 32;
		}
		if (unlike)
			return false;
	}

	for (; pixel < end && !unlike_bits(*pixel); pixel++)
		*tones++ = *pixel;

	return pixel == end;
}

/* White is the top level, and its tone has every bit set. */
static void mask_run(const struct tinyink_grey *grey, u8 *levels, int x, int end)
{
	tinyink_copy_masked(levels, grey->row, x, end, grey->nearest[255]);
}

static void round_run(const struct tinyink_grey *grey, u8 *levels, int x, int end)
{
	for (; x < end; x++)
		levels[x] = grey->nearest[grey->row[x]];
}

static void order_run(const struct tinyink_grey *grey, u8 *levels, size_t x, size_t end, int y)
{
	const u8 *tones = grey->row, *noise = tinyink_noise_row(y);

	for (; x < end; x++) {
		int nudge = (2 * noise[x % TINYINK_NOISE_SIZE] + 1) * (ONE_LEVEL / 512);

		levels[x] = (grey->place[tones[x]] + nudge) >> FRACTION_BITS;
	}
}

/*
 * The Sierra Lite filter: half of a pixel's error goes to the next, and a
 * quarter each to the pixel below and the one behind that.
 *
 * A pixel whose tone is as in @shown keeps its level. Its error still counts,
 * so that the changed pixels around it make up for it.
 */
static __always_inline void diffuse_run(struct tinyink_grey *grey, u8 *levels, const u8 *shown,
					long x, long end, long step)
{
	const u8 *tones = grey->row;
	int *errors = grey->errors + 1;
	int behind = 0;

	for (; x != end; x += step) {
		int place = grey->place[tones[x]], fraction = place & (ONE_LEVEL - 1);
		int level = place >> FRACTION_BITS, error = errors[x] + 2 * behind;

		if (!fraction) {
			error = 0;
		} else if (shown && shown[x] == tones[x]) {
			level = levels[x];
			error = clamp(error + place - level * ONE_LEVEL, -ONE_LEVEL, ONE_LEVEL);
		} else {
			level += tinyink_rounds_up(fraction, error, ONE_LEVEL);
			error += place - level * ONE_LEVEL;
		}

		levels[x] = level;
		errors[x - step] = behind + (error >> 2);
		behind = error >> 2;
	}

	errors[x - step] = behind;
}

/* Draws pixels @x to @end - 1 of row @y, which have no hint. */
static void dither_run(struct tinyink_grey *grey, const struct tinyink_canvas *canvas, int x,
		       int end, int y, enum tinyink_dither dither, bool keep)
{
	size_t start = (size_t)y * canvas->image.width, count = end - x;
	u8 *levels = canvas->image.origin + start, *shown = grey->shown + y * grey->shown_pitch;
	const u32 *pixels = canvas->picture + start + x;
	bool exact = find_black_and_white(grey->row + x, pixels, count), unchanged;

	if (!exact)
		find_tones(grey, grey->row + x, pixels, count);

	/* Errors stop at an unchanged run, so changes far apart do not affect each other. */
	unchanged = keep && !exact && !memcmp(grey->row + x, shown + x, count) &&
		    !memchr(shown + x, 0, count);
	if (exact || unchanged)
		memset(grey->errors + 1 + x, 0, count * sizeof(int));

	if (unchanged)
		return;

	if (exact)
		mask_run(grey, levels, x, end);
	else if (dither == TINYINK_DITHER_NONE)
		round_run(grey, levels, x, end);
	else if (dither == TINYINK_DITHER_ORDERED)
		order_run(grey, levels, x, end, y);
	else if (y % 2)
		diffuse_run(grey, levels, keep ? shown : NULL, end - 1, x - 1, -1);
	else
		diffuse_run(grey, levels, keep ? shown : NULL, x, end, 1);

	memcpy(shown + x, grey->row + x, count);
}

/**
 * tinyink_grey_render_exact() - draw the stale part of a canvas, if it is black and white
 * @grey: the ditherer
 * @canvas: the picture and its image
 *
 * Return: false on meeting any other colour. The rows above it are done.
 */
bool tinyink_grey_render_exact(struct tinyink_grey *grey, const struct tinyink_canvas *canvas)
{
	const struct drm_rect *area = &canvas->stale;
	int x = area->x1, count = drm_rect_width(area), y;

	for (y = area->y1; y < area->y2; y++) {
		size_t start = (size_t)y * canvas->image.width;

		if (!find_black_and_white(grey->row + x, canvas->picture + start + x, count))
			return false;

		mask_run(grey, canvas->image.origin + start, x, area->x2);
		memcpy(grey->shown + y * grey->shown_pitch + x, grey->row + x, count);
		cond_resched();
	}

	return true;
}

/**
 * tinyink_grey_render() - draw the stale part of a canvas as hinted
 * @grey: the ditherer
 * @canvas: the picture, its hints and its image
 * @dither: any method but %TINYINK_DITHER_AUTO
 * @keep: leave alone every dithered pixel whose tone has not changed
 */
void tinyink_grey_render(struct tinyink_grey *grey, const struct tinyink_canvas *canvas,
			 enum tinyink_dither dither, bool keep)
{
	const struct drm_rect *area = &canvas->stale;
	int x, y, end;

	memset(grey->errors, 0, errors_size(canvas->image.width));

	for (y = area->y1; y < area->y2; y++) {
		size_t start = (size_t)y * canvas->image.width;
		u8 *levels = canvas->image.origin + start;
		const u8 *hints = canvas->hints + start;

		for (x = area->x1; x < area->x2; x = end) {
			end = tinyink_hint_run_end(hints, x, area->x2);
			if (hints[x] == TINYINK_HINT_NO) {
				dither_run(grey, canvas, x, end, y, dither, keep);
				continue;
			}

			if (hints[x] & TINYINK_HINT_SOLID)
				tinyink_copy_masked(levels, hints, x, end, TINYINK_HINT_INK);
			else
				dither_run(grey, canvas, x, end, y, hints[x], false);
			memset(grey->shown + y * grey->shown_pitch + x, 0, end - x);
			memset(grey->errors + 1 + x, 0, (end - x) * sizeof(int));
		}
		cond_resched();
	}
}
