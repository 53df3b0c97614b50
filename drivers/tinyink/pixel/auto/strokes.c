// SPDX-License-Identifier: GPL-2.0-only
/* Marking the strokes on a tile's ground, their rims, and how wide they are */

#include <linux/kernel.h>
#include <linux/string.h>

#include "../tables.h"
#include "bytes.h"
#include "tile.h"

/* A stroke that goes on straight for this many pixels is a line, and not a letter. */
#define LINE_LENGTH	13
/* In tones: paper that is less than this from white or black gets no dots. */
#define CLEAN_WHITE	7
#define CLEAN_BLACK	23
/* A stroke of more chroma than this is coloured. */
#define COLOURED	48

/*
 * Most of this file looks at eight pixels at once, and answers in the top bit
 * of each byte. Tones are XORed with @flip, so that strokes are the higher.
 */

/* Rims */

/* Whether the stroke goes on straight, at no less than @limit */
static __always_inline u64 goes_on(const u8 *tones, long along, u64 flip, u64 limit)
{
	u64 all = TOP_BITS;
	int i;

#pragma GCC unroll 6
	for (i = 3; i <= LINE_LENGTH; i += 2)
		all &= at_least(bytes_at(tones + i * along) ^ flip, limit);

	return all;
}

/* Those of @pixels beside which nothing reaches @limit, as with a dot or a dash */
static __always_inline u64 alone(u64 pixels, const u8 *tones, long along, long across, u64 flip,
				 u64 limit)
{
	int i, j;

	for (j = 2; j <= 5 && pixels; j++) {
		const u8 *before = tones - j * across, *after = tones + j * across;

#pragma GCC unroll 7
		for (i = -3; i <= 3; i++)
			pixels &= ~(at_least(bytes_at(before + i * along) ^ flip, limit) |
				    at_least(bytes_at(after + i * along) ^ flip, limit));
	}

	return pixels;
}

/* Those of @pixels that are part of a letter. A grid's rims would bleach a fill. */
static u64 letters(u64 pixels, const u8 *tones, long width, u64 flip, u64 ground, u64 half)
{
	u64 limit = shift_down((bytes_at(tones) ^ flip) + ground, 1);

	pixels &= ~(goes_on(tones, width, flip, limit) | goes_on(tones, -width, flip, limit) |
		    goes_on(tones, 1, flip, limit) | goes_on(tones, -1, flip, limit));

	return pixels & ~alone(pixels, tones, width, 1, flip, half) &
	       ~alone(pixels, tones, 1, width, flip, half);
}

static __always_inline u64 widen(u64 bytes)
{
	return bytes << 8 | bytes | bytes >> 8;
}

/* Four bytes of @word, from @first, with two empty ones at either side */
static __always_inline u64 centred(u64 word, int first)
{
	u64 four = 0;

	__builtin_memcpy((u8 *)&four + 2, (u8 *)&word + first, 4);
	return four;
}

/*
 * Dots that touch a letter would look like part of it, so a rim keeps them away.
 * This spreads the marks in @narrow by one pixel, and those in @wide by two.
 */
static __always_inline void mark_rim(u8 *marks, long width, u64 narrow, u64 wide)
{
	int first;

#pragma GCC unroll 2
	for (first = 0; first < 8; first += 4) {
		u64 far = widen(centred(wide, first)), near = widen(centred(narrow, first) | far);
		u8 *at = marks + first - 2;

		set_bits(at - 2 * width, far);
		set_bits(at - width, near);
		set_bits(at, near);
		set_bits(at + width, near);
		set_bits(at + 2 * width, far);
	}
}

/* Strokes */

/*
 * A stroke turns gradually into a fill, which is dithered: from 2.5 to 4 pixels if it is
 * coloured, so that a chart's lines match their legend, and from 4.5 to 5 if it is grey.
 * Black and white stay solid. Its width shows in how much of 5x5 pixels it covers.
 */
static void mark_width(const struct tinyink_tile *tile, int x, int y)
{
	static const u8 seven[sizeof(u64)] = { 1, 1, 1, 1, 1, 1, 1 };
	struct tinyink_ground ground = tinyink_ground_at(tile, x, y);
	int column = tinyink_mirror(tile->x + x, tile->canvas->image.width);
	long width = tile->width;
	const u8 *tone = tile->tones + y * width + x;
	int pen = ground.tone + (ground.dark ? -ground.contrast : ground.contrast);
	int sum = 0, percent, steps = 0, dy;

	for (tone -= 2 * width, dy = 0; dy < 5; dy++, tone += width)
		sum += tone[-2] + tone[-1] + tone[0] + tone[1] + tone[2];
	percent = 4 * abs(sum - 25 * ground.tone) / ground.contrast;

	if (tinyink_chroma(tinyink_tile_row(tile, y)[column]) > COLOURED)
		steps = min((percent - 54) / 6, TINYINK_WIDE_STEPS);
	else if (pen >= TINYINK_DEEP && pen <= TINYINK_TONE_WHITE - CLEAN_WHITE)
		steps = min((percent - 88) / 2, TINYINK_WIDE_STEPS);

	for (dy = -3; dy <= 3 && steps > 0; dy++)
		set_bits(tile->marks + (y + dy) * width + x - 3,
			 bytes_at(seven) * (BIT(steps) - 1) * TINYINK_MARK_WIDE);
}

/* Whether a pixel is stronger than both beside it. Of equals, the first wins. */
static __always_inline u64 ridges(const u8 *tones, long step, u64 flip)
{
	u64 own = bytes_at(tones) ^ flip;

	return ~at_least(bytes_at(tones - step) ^ flip, own) &
	       at_least(own, bytes_at(tones + step) ^ flip);
}

/* Whether all of 3x3 pixels reach @limit */
static __always_inline u64 squares(const u8 *tones, long width, u64 flip, u64 limit)
{
	u64 all = TOP_BITS;
	int i;

#pragma GCC unroll 9
	for (i = 0; i < 9; i++)
		all &= at_least(bytes_at(tones + (i / 3 - 1) * width + i % 3 - 1) ^ flip, limit);

	return all;
}

static __always_inline void mark_widths(const struct tinyink_tile *tile, int x, int y, u64 pixels)
{
	u8 set[sizeof(pixels)];
	int i;

	memcpy(set, &pixels, sizeof(set));
	for (i = 0; pixels && i < (int)sizeof(set); i++)
		if (set[i])
			mark_width(tile, x + i, y);
}

/* Marks the 8x2 pixels from (@x, @y). */
static void mark_cells(const struct tinyink_tile *tile, int x, int y)
{
	long width = tile->width, cell = tinyink_cell_at(tile, x, y);
	u64 flags = doubled_at(tile->cells + cell), contrast = doubled_at(tile->contrast + cell);
	u64 active = has_bit(flags, TINYINK_CELL_STROKES);
	u64 dark = has_bit(flags, TINYINK_CELL_DARK), flip = dark & ~TOP_BITS;
	u64 ground = doubled_at(tile->ground + cell) ^ flip;
	u64 clean = has_bit(flags, TINYINK_CELL_FLAT) &
		    exceeds(choose(dark, EACH_BYTE(CLEAN_WHITE), EACH_BYTE(CLEAN_BLACK)), ground);
	u64 rim = choose(dark, EACH_BYTE(TINYINK_MARK_NEAR_DARK),
			 EACH_BYTE(TINYINK_MARK_NEAR_LIGHT));
	u64 eighth = shift_down(contrast, 3);
	/* A stroke covers 9/16 of a pixel, or 3/8 if it is thin and falls between two. */
	u64 half = ground + shift_down(contrast, 1) + shift_down(contrast, 4) + EACH_BYTE(1);
	u64 third = ground + shift_down(contrast, 2) + eighth + EACH_BYTE(1);
	u64 rimmed = active & ~clean & at_least(contrast, EACH_BYTE(TINYINK_STRONG)) & TOP_BITS;
	/* A black rim on a deep ground does not show, so lines may have one too. */
	u64 unseen = ~dark & at_least(EACH_BYTE(TINYINK_DEEP), ground);
	/* A wide rim of white would glare on a dark fill. */
	u64 wide = ~dark | at_least(EACH_BYTE(TINYINK_TONE_WHITE / 2), ground);
	int row;

	for (row = y; row < y + 2; row++) {
		const u8 *tones = tile->tones + row * width + x;
		u64 own = bytes_at(tones) ^ flip;
		u64 ridge = ridges(tones, 1, flip) | ridges(tones, width, flip);
		u64 strokes = at_least(own, half) | (at_least(own, third) & ridge);
		u64 fringe = rimmed & exceeds(own, ground + eighth);
		u8 *marks = tile->marks + row * width + x;

		/* Clean paper is its own rim, all but the stroke's fringe. */
		set_bits(marks, active & ((mask_of(strokes) & EACH_BYTE(TINYINK_MARK_STROKE)) |
					  (clean & exceeds(own, ground) & rim)));
		mark_widths(tile, x, row, active & squares(tones, width, flip, half));

		if (fringe & ~unseen)
			fringe &= unseen | letters(fringe, tones, width, flip, ground, half);
		if (fringe)
			mark_rim(marks, width, mask_of(fringe) & rim,
				 mask_of(fringe & strokes & wide) & rim);
	}
}

/**
 * tinyink_find_strokes() - fill in a tile's marks
 * @tile: after tinyink_find_ground()
 */
void tinyink_find_strokes(struct tinyink_tile *tile)
{
	int x, y;

	memset(tile->marks, 0, tile->width * tile->height);

	for (y = TINYINK_OUTER_MARGIN; y < tile->height - TINYINK_OUTER_MARGIN; y += 2)
		for (x = TINYINK_OUTER_MARGIN; x < tile->width - TINYINK_OUTER_MARGIN; x += 8)
			if (doubled_at(tile->cells + tinyink_cell_at(tile, x, y)) &
			    EACH_BYTE(TINYINK_CELL_STROKES))
				mark_cells(tile, x, y);
}

/**
 * tinyink_pen_colour() - the colour that a stroke was drawn in, before it was smoothed
 * @tile: after tinyink_find_ground()
 * @x: the first column of a cell
 * @y: its first row
 * @ground_colour: set to what the stroke lies on
 *
 * Subpixel smoothing tints a stroke's two sides in opposite ways, so this takes
 * the mean of 6x2 pixels, and scales it up to the stroke's contrast. The ground
 * is the faintest of those, or of one above and one below.
 *
 * Return: the colour as 0xRRGGBB.
 */
u32 tinyink_pen_colour(const struct tinyink_tile *tile, int x, int y, u32 *ground_colour)
{
	struct tinyink_ground ground = tinyink_ground_at(tile, x, y);
	/* With these bits flipped, the lowest tone has the least of the stroke. */
	u32 flip = ground.dark ? TINYINK_TONE_WHITE : 0, pen = 0;
	u32 faintest = ((ground.tone ^ flip) + ground.contrast / 4) << 24 |
		       TINYINK_RGB_GREY(2 * ground.tone);
	u32 red_blue = 0, all = 0, strongest = 0;
	int columns[6], way[3], scale, dx, dy, i;

#pragma GCC unroll 6
	for (dx = 0; dx < 6; dx++)
		columns[dx] = tinyink_mirror(tile->x + x + dx - 2, tile->canvas->image.width);

#pragma GCC unroll 4
	for (dy = -1; dy <= 2; dy++) {
		const u8 *tones = tile->tones + (y + dy) * tile->width + x - 2;
		const u32 *row = tinyink_tile_row(tile, y + dy);

#pragma GCC unroll 6
		for (dx = 0; dx < 6; dx++) {
			u32 colour = row[columns[dx]] & 0xffffff;
			u32 ranked = (tones[dx] ^ flip) << 24 | colour;

			if (dy == 0 || dy == 1) {
				red_blue += colour & 0xff00ff;
				all += colour;
				if (dx == 2 || dx == 3)
					strongest = max(strongest, ranked);
			} else if (dx != 2 + (dy > 0)) {
				continue;
			}
			faintest = min(faintest, ranked);
		}
	}

	*ground_colour = faintest & 0xffffff;
	/* A fringe is seldom this vivid. The mean would mix it with other lines nearby. */
	if (tinyink_chroma(strongest) - tinyink_chroma(faintest) > 2 * ground.contrast)
		return strongest & 0xffffff;

	way[0] = (red_blue >> 16) - 12 * tinyink_channel(faintest, 0);
	way[1] = ((all - red_blue) >> 8) - 12 * tinyink_channel(faintest, 1);
	way[2] = (red_blue & 0xffff) - 12 * tinyink_channel(faintest, 2);
	scale = 8 * 256 * ground.contrast / max(abs(way[0] + 2 * way[1] + way[2]), 64);

#pragma GCC unroll 3
	for (i = 0; i < 3; i++)
		pen = pen << 8 | clamp(tinyink_channel(faintest, i) + way[i] * scale / 256, 0, 255);

	return pen;
}
