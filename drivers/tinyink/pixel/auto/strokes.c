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

/* Rims */

static __always_inline bool goes_on(const u8 *tone, long along, struct tinyink_ground ground)
{
	int half = tinyink_contrast(ground, *tone) / 2, i;

#pragma GCC unroll 6
	for (i = LINE_LENGTH; i > 1; i -= 2)
		if (tinyink_contrast(ground, tone[i * along]) < half)
			return false;

	return true;
}

/* Whether nothing lies beside the stroke, as with a dot or a dash */
static bool is_alone(const u8 *tone, long along, long across, struct tinyink_ground ground)
{
	int most = 0, i, j;

	for (j = 2; j <= 5 && 2 * most <= ground.contrast; j++)
#pragma GCC unroll 7
		for (i = -3; i <= 3; i++)
			most = max3(most, tinyink_contrast(ground, tone[i * along - j * across]),
				    tinyink_contrast(ground, tone[i * along + j * across]));

	return 2 * most <= ground.contrast;
}

/* A line can be followed without a rim, and a grid's rims would bleach a fill. */
static bool is_line(const u8 *tone, long width, struct tinyink_ground ground)
{
	return goes_on(tone, width, ground) || goes_on(tone, -width, ground) ||
	       goes_on(tone, 1, ground) || goes_on(tone, -1, ground) ||
	       is_alone(tone, width, 1, ground) || is_alone(tone, 1, width, ground);
}

static __always_inline u64 widen(u64 bytes)
{
	return bytes << 8 | bytes | bytes >> 8;
}

/*
 * Dots that touch a letter would look like part of it, so a rim keeps them a
 * pixel away from its fringe, and two from its strokes. This does one cell.
 */
static void mark_rim(const struct tinyink_tile *tile, int x, int y)
{
	/* Words start two pixels before the cell. */
	static const u8 in_cell[sizeof(u64)] = { 0, 0, 1, 1 };
	struct tinyink_ground ground = tinyink_ground_of(tile, tinyink_cell_at(tile, x, y));
	long width = tile->width, best = 0, i;
	const u8 *tones = tile->tones + y * width + x;
	u8 *marks = tile->marks + y * width + x - 2, rim = tinyink_rim_mark(ground);
	u64 flip = ground.sign < 0 ? ~TOP_BITS : 0, near[2], far[2];
	u64 limit = (EACH_BYTE(ground.tone) ^ flip) + EACH_BYTE(ground.contrast / 8);
	/* A black rim on a deep ground does not show. */
	bool unseen = ground.sign > 0 && tinyink_is_plain(ground);
	/* A wide rim of white would glare on a dark fill. */
	bool wide = ground.sign > 0 || 2 * ground.tone > TINYINK_TONE_WHITE;

	for (i = 1; i < 4; i++)
		if ((tones[i / 2 * width + i % 2] - tones[best]) * ground.sign > 0)
			best = i / 2 * width + i % 2;
	if (!unseen && is_line(tones + best, width, ground))
		return;

	for (i = 0; i < 2; i++) {
		u64 fringe = exceeds(bytes_at(tones + i * width - 2) ^ flip, limit);
		u64 strokes = bytes_at(marks + i * width) / TINYINK_MARK_STROKE;

		far[i] = widen(strokes & bytes_at(in_cell) * wide) * rim;
		near[i] = widen(fringe & bytes_at(in_cell)) * rim | widen(far[i]);
	}

	set_bits(marks - 2 * width, far[0]);
	set_bits(marks - width, near[0] | far[1]);
	set_bits(marks, near[0] | near[1]);
	set_bits(marks + width, near[0] | near[1]);
	set_bits(marks + 2 * width, far[0] | near[1]);
	set_bits(marks + 3 * width, far[1]);
}

/* Strokes */

/*
 * A stroke turns gradually into a fill, which is dithered: from 2.5 to 4 pixels
 * if it is coloured, so that a chart's lines match their legend, and else from
 * 4.5 to 5. Its width shows in how much of 5x5 pixels it covers.
 */
static void mark_width(const struct tinyink_tile *tile, int x, int y)
{
	static const u8 seven[sizeof(u64)] = { 1, 1, 1, 1, 1, 1, 1 };
	struct tinyink_ground ground = tinyink_ground_of(tile, tinyink_cell_at(tile, x, y));
	long width = tile->width;
	const u8 *tone = tile->tones + y * width + x;
	int sum = 0, percent, steps, dy;

	for (tone -= 2 * width, dy = 0; dy < 5; dy++, tone += width)
		sum += tone[-2] + tone[-1] + tone[0] + tone[1] + tone[2];
	percent = 4 * abs(sum - 25 * ground.tone) / ground.contrast;

	if (tinyink_chroma(tinyink_tile_colour(tile, x, y)) > COLOURED)
		steps = min((percent - 54) / 6, TINYINK_WIDE_STEPS);
	else
		steps = min((percent - 88) / 2, TINYINK_WIDE_STEPS);

	for (dy = -3; dy <= 3 && steps > 0; dy++)
		set_bits(tile->marks + (y + dy) * width + x - 3,
			 bytes_at(seven) * (BIT(steps) - 1) * TINYINK_MARK_WIDE);
}

/* The top bit is set where a pixel is stronger than both beside it. Of equals, the first wins. */
static __always_inline u64 ridges(const u8 *tones, long step, u64 flip)
{
	u64 own = bytes_at(tones) ^ flip;

	return ~at_least(bytes_at(tones - step) ^ flip, own) &
	       at_least(own, bytes_at(tones + step) ^ flip);
}

/* The top bit is set where all of 3x3 pixels reach @limit. */
static __always_inline u64 squares(const u8 *tones, long width, u64 flip, u64 limit)
{
	u64 all = TOP_BITS;
	int i;

#pragma GCC unroll 9
	for (i = 0; i < 9; i++)
		all &= at_least(bytes_at(tones + (i / 3 - 1) * width + i % 3 - 1) ^ flip, limit);

	return all;
}

/* Calls @mark for each of eight pixels from (@x, @y) whose byte of @which is set, @step apart. */
static __always_inline void mark_each(const struct tinyink_tile *tile, int x, int y, u64 which,
				      int step,
				      void (*mark)(const struct tinyink_tile *tile, int x, int y))
{
	u8 set[sizeof(which)];
	int i;

	memcpy(set, &which, sizeof(set));
	for (i = 0; which && i < (int)sizeof(set); i += step)
		if (set[i] | set[i + step - 1])
			mark(tile, x + i, y);
}

/* Marks the 8x2 pixels from (@x, @y). Tones are flipped so that strokes are always the higher. */
static void mark_cells(const struct tinyink_tile *tile, int x, int y)
{
	long width = tile->width, cell = tinyink_cell_at(tile, x, y);
	u64 flags = doubled_at(tile->cells + cell), contrast = doubled_at(tile->contrast + cell);
	u64 active = exceeds(flags & EACH_BYTE(TINYINK_CELL_STROKES), 0);
	u64 dark = exceeds(flags & EACH_BYTE(TINYINK_CELL_DARK), 0), flip = dark & ~TOP_BITS;
	u64 ground = doubled_at(tile->ground + cell) ^ flip;
	u64 clean = exceeds(flags & EACH_BYTE(TINYINK_CELL_PAPER), 0) &
		    exceeds(choose(dark, EACH_BYTE(CLEAN_WHITE), EACH_BYTE(CLEAN_BLACK)), ground);
	u64 rim = choose(dark, EACH_BYTE(TINYINK_MARK_NEAR_DARK),
			 EACH_BYTE(TINYINK_MARK_NEAR_LIGHT));
	u64 eighth = shift_down(contrast, 3), fringe = 0;
	/* A stroke covers 9/16 of a pixel, or 3/8 if it is thin and falls between two. */
	u64 half = ground + shift_down(contrast, 1) + shift_down(contrast, 4) + EACH_BYTE(1);
	u64 third = ground + shift_down(contrast, 2) + eighth + EACH_BYTE(1);
	int row;

	for (row = y; row < y + 2; row++) {
		const u8 *tones = tile->tones + row * width + x;
		u64 own = bytes_at(tones) ^ flip;
		u64 ridge = ridges(tones, 1, flip) | ridges(tones, width, flip);
		u64 strokes = at_least(own, half) | (at_least(own, third) & ridge);

		/* Clean paper is its own rim, all but the stroke's fringe. */
		set_bits(tile->marks + row * width + x,
			 active & ((strokes >> 7 & EACH_BYTE(TINYINK_MARK_STROKE)) |
				   (clean & exceeds(own, ground) & rim)));
		mark_each(tile, x, row, active & squares(tones, width, flip, half), 1, mark_width);
		fringe |= exceeds(own, ground + eighth);
	}

	fringe &= active & ~clean & exceeds(contrast, EACH_BYTE(TINYINK_STRONG - 1));
	mark_each(tile, x, y, fringe, 2, mark_rim);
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
	struct tinyink_ground ground = tinyink_ground_of(tile, tinyink_cell_at(tile, x, y));
	/* With these bits flipped, the lowest tone has the least of the stroke. */
	u32 flip = ground.sign < 0 ? TINYINK_TONE_WHITE : 0, pen = 0;
	u32 faintest = ((ground.tone ^ flip) + ground.contrast / 4) << 24 |
		       TINYINK_RGB_GREY(2 * ground.tone);
	u32 red_blue = 0, green = 0;
	int columns[6], way[3], scale, dx, dy, i;

	for (dx = 0; dx < 6; dx++)
		columns[dx] = tinyink_mirror(tile->x + x + dx - 2, tile->canvas->image.width);

#pragma GCC unroll 4
	for (dy = -1; dy <= 2; dy++) {
		const u8 *tones = tile->tones + (y + dy) * tile->width + x - 2;
		const u32 *row = tinyink_tile_row(tile, y + dy);

#pragma GCC unroll 6
		for (dx = 0; dx < 6; dx++) {
			u32 colour = row[columns[dx]] & 0xffffff;

			if (dy == 0 || dy == 1) {
				red_blue += colour & 0xff00ff;
				green += colour & 0xff00;
			} else if (dx != 2 + (dy > 0)) {
				continue;
			}
			faintest = min(faintest, (tones[dx] ^ flip) << 24 | colour);
		}
	}

	*ground_colour = faintest & 0xffffff;
	way[0] = (red_blue >> 16) - 12 * tinyink_channel(faintest, 0);
	way[1] = (green >> 8) - 12 * tinyink_channel(faintest, 1);
	way[2] = (red_blue & 0xffff) - 12 * tinyink_channel(faintest, 2);
	scale = 8 * 256 * ground.contrast / max((way[0] + 2 * way[1] + way[2]) * ground.sign, 64);

	for (i = 0; i < 3; i++)
		pen = pen << 8 | clamp(tinyink_channel(faintest, i) + way[i] * scale / 256, 0, 255);

	return pen;
}
