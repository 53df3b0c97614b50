// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the ground that text and lines lie on, by grey-scale morphology.
 *
 * A closing removes thin dark shapes, and an opening thin light ones. If what
 * remains is calm, it is the ground and what was removed are strokes. In a
 * photograph neither is calm. The filters work on cells of 2x2 pixels.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "bytes.h"
#include "tile.h"

/* In tones: less contrast than this is noise. */
#define MIN_CONTRAST	6
/* An edge counts as no rougher than this, so that a label's border does not outweigh its text. */
#define MAX_ROUGHNESS	10
/* A scaler's ringing is no rougher than this. */
#define RINGING		6
/* Paper is lighter than this, and an overcast sky seldom is. */
#define NEARLY_WHITE	120
/* Unless a program drew the ground, a stroke needs more contrast than this. */
#define DOUBTFUL	20
/* A light one may be a star or a glint, which white ink would flare. It must be surer still. */
#define DOUBTFUL_LIGHT	48
#define BUSY_LIGHT	6
/* A label is nearly white on a vivid ground, or nearly black on one as light as amber. */
#define LABEL_WHITE	104
#define LABEL_BLACK	16
#define LABEL_AMBER	80
#define LABEL_CHROMA	96
/* As from band_of(): all but that of a pale sky, where JPEG leaves short runs of one colour */
#define PLAIN_BANDS	0xbf

/* For find_labels() */
#define CELL_IF_LABEL	BIT(7)

#define RGB_PAIR	0x00ffffff00ffffffULL

/* Each has a byte for each cell. */
enum plane {
	HIGH, LOW,			/* the extreme tones of 3x3 cells */
	CLOSED, OPENED,			/* the two candidates for the ground */
	ROUGH_CLOSED, ROUGH_OPENED,	/* their range over 3x3 cells */
	BUSY_CLOSED, BUSY_OPENED,	/* the mean of that over 7x7 cells, times 8 */
	FLAT,				/* 1 if the cell repeats its neighbours' colours exactly */
	PAPER,				/* 1 if that holds for 5x5 cells nearby */
	DRAWN,				/* bands of tone that a program drew nearby; then a mask */
	SCRATCH,
	PLANES,
	NEAR_TEXT = FLAT,		/* 0xff near strong, thin shapes */
};

enum filter { MAXIMUM, MINIMUM, MEAN, ALL, ANY };

/* A filter reads up to this many rows of cells beyond either end of a plane. */
#define GUARD_ROWS	3

static size_t guard_size(int width)
{
	return GUARD_ROWS * width / 2;
}

static size_t plane_size(int width, int height)
{
	return width * height / 4 + guard_size(width);
}

/* Memory for a tile of up to @width by @height pixels, margin included */
size_t tinyink_tile_size(int width, int height)
{
	return sizeof(struct tinyink_tile) + 2 * width * height + guard_size(width) +
	       PLANES * plane_size(width, height);
}

static void *plane_of(const struct tinyink_tile *tile, enum plane plane)
{
	return tile->marks + tile->width * tile->height + guard_size(tile->width) +
	       plane * plane_size(tile->width, tile->height);
}

static long cell_count(const struct tinyink_tile *tile)
{
	return tile->width * tile->height / 4;
}

/* Filters */

static __always_inline u64 combine(enum filter filter, u64 a, u64 b)
{
	switch (filter) {
	case MAXIMUM:
		return b + excess(a, b);
	case MINIMUM:
		return a - excess(a, b);
	case MEAN:
		return shift_down(a + b, 1);
	case ALL:
		return a & b;
	default:
		return a | b;
	}
}

/* One bit for each band of sixteen tones. The darkest band is narrower, and the lightest wider. */
static __always_inline u64 band_of(u64 tones)
{
	u64 bit;

	tones = combine(MINIMUM, tones, EACH_BYTE(NEARLY_WHITE)) + EACH_BYTE(7);
	bit = EACH_BYTE(1) + (tones >> 4 & EACH_BYTE(1));
	bit = choose((tones >> 5 & EACH_BYTE(1)) * 0xff, bit << 2, bit);

	return choose((tones >> 6 & EACH_BYTE(1)) * 0xff, bit << 4, bit);
}

/* Combines each of @count cells with the two that are @step before and after it. */
static __always_inline void filter_along(enum filter filter, u64 *to, const void *plane, long count,
					 long step)
{
	const u8 *from = plane, *end = from + count;

#pragma GCC unroll 2
	for (; from < end; from += sizeof(*to))
		*to++ = combine(filter, bytes_at(from),
				combine(filter, bytes_at(from - step), bytes_at(from + step)));
}

/* Combines each cell with the eight that are @distance away. Rows wrap, but only in the margin. */
static __always_inline void filter_plane(const struct tinyink_tile *tile, enum filter filter,
					 enum plane to, enum plane from, int distance)
{
	void *scratch = plane_of(tile, SCRATCH);

	filter_along(filter, scratch, plane_of(tile, from), cell_count(tile), distance);
	filter_along(filter, plane_of(tile, to), scratch, cell_count(tile),
		     distance * tile->width / 2);
}

static void dilate(const struct tinyink_tile *tile, enum plane to, enum plane from)
{
	filter_plane(tile, MAXIMUM, to, from, 1);
}

static void erode(const struct tinyink_tile *tile, enum plane to, enum plane from)
{
	filter_plane(tile, MINIMUM, to, from, 1);
}

/* Sets every cell that is within four cells of one that is set. */
static void spread(const struct tinyink_tile *tile, enum plane plane)
{
	filter_plane(tile, ANY, plane, plane, 1);
	filter_plane(tile, ANY, plane, plane, 3);
}

/* Reading the picture */

/* Row @y of the tile: in the picture or, if it reaches beyond that, as a copy in @spare */
static const u32 *read_row(const struct tinyink_tile *tile, int y, u32 *spare)
{
	int width = tile->canvas->image.width, left = tile->x, count = tile->width, x;
	int first = max(-left, 0), end = min(width - left, count);
	const u32 *row = tinyink_tile_row(tile, y);

	if (!first && end == count)
		return row + left;

	for (x = 0; x < first; x++)
		spare[x] = row[tinyink_mirror(left + x, width)];
	memcpy(spare + first, row + left + first, (end - first) * sizeof(*row));
	for (x = end; x < count; x++)
		spare[x] = row[tinyink_mirror(left + x, width)];

	return spare;
}

static __always_inline u64 pair_at(const u32 *pixels)
{
	return pixels[0] | (u64)pixels[1] << 32;
}

/* Blue counts for more than in luminance, or yellow on white would hardly show. */
static __always_inline void put_tones(u8 *tones, u64 pair)
{
	const u64 bytes = 0x000000ff000000ffULL;
	u64 sums = (pair & bytes) + (pair >> 16 & bytes) + (pair >> 7 & 2 * bytes);

	tones[0] = sums >> 3;
	tones[1] = sums >> 35;
}

static void read_picture(const struct tinyink_tile *tile)
{
	u8 *flat = plane_of(tile, FLAT), *tones = tile->tones;
	/* The marks come later. */
	u32 *spare = (u32 *)tile->marks;
	long width = tile->width, x, y;
	const u32 *lower = read_row(tile, 0, spare + 2 * width);

	for (y = 0; y < tile->height; y += 2, tones += 2 * width) {
		const u32 *above = lower, *upper = read_row(tile, y, spare);
		u64 left = 0;

		lower = read_row(tile, y + 1, spare + (1 + y / 2 % 2) * width);
		for (x = 0; x < width; x += 2) {
			u64 top = pair_at(upper + x), bottom = pair_at(lower + x);

			*flat++ = !(((top ^ bottom) | (top ^ left) | (top ^ pair_at(above + x))) &
				    RGB_PAIR);
			left = top;
			put_tones(tones + x, top);
			put_tones(tones + x + width, bottom);
		}
	}
}

static __always_inline u32 every_other_byte(u64 word)
{
	word &= 0x00ff00ff00ff00ffULL;
	word = (word | word >> 8) & 0x0000ffff0000ffffULL;

	return word | word >> 16;
}

static void find_extremes(const struct tinyink_tile *tile)
{
	u32 *highs = plane_of(tile, HIGH), *lows = plane_of(tile, LOW);
	const u8 *tones = tile->tones;
	long width = tile->width, x, y;

	for (y = 0; y < tile->height; y += 2, tones += 2 * width) {
		for (x = 0; x < width; x += sizeof(u64)) {
			u64 top = bytes_at(tones + x), bottom = bytes_at(tones + x + width);
			u64 high = combine(MAXIMUM, top, bottom), low = top + bottom - high;

			*highs++ = every_other_byte(combine(MAXIMUM, high, high >> 8));
			*lows++ = every_other_byte(combine(MINIMUM, low, low >> 8));
		}
	}
}

/* Judging it */

/*
 * A program repeats a colour exactly, which a camera hardly does. Scaling and
 * JPEG spoil that around text, but leave rows between its lines. So a run of 8
 * pixels vouches for a ground of its tone nearby, or of 20 where a mistake would show.
 */
static void find_drawn(const struct tinyink_tile *tile)
{
	u64 *drawn = plane_of(tile, DRAWN), *other = plane_of(tile, SCRATCH);
	u64 *short_runs = plane_of(tile, CLOSED), *long_runs = plane_of(tile, OPENED);
	long count = cell_count(tile), row = tile->width / 2, i;
	const u64 *tones = plane_of(tile, HIGH);

	filter_along(ALL, short_runs, plane_of(tile, FLAT), count, 1);
	filter_along(ALL, long_runs, short_runs, count, 3);
	for (i = 0; i < count / 8; i++) {
		u64 bands = short_runs[i] ? band_of(tones[i]) : 0;

		short_runs[i] = bands & short_runs[i] * PLAIN_BANDS;
		long_runs[i] = bands & long_runs[i] * 0xff;
	}

	filter_along(ANY, other, short_runs, count, 3);
	for (i = 0; i < count / 8; i++)
		other[i] |= long_runs[i];
	filter_along(ANY, drawn, other, count, 1);
	filter_along(ANY, other, drawn, count, row);
	filter_along(ANY, short_runs, other, count, 3 * row);
	filter_along(ANY, drawn, short_runs, count, row);
}

/* Ringing moves a ground away from its strokes, perhaps into the next band. */
static __always_inline u64 is_drawn(u64 bands, u64 ground, u64 light)
{
	u64 true_ground = choose(light, combine(MINIMUM, ground, EACH_BYTE(119)) + EACH_BYTE(8),
				 excess(ground, EACH_BYTE(8)));

	bands &= band_of(ground) | band_of(true_ground);

	return exceeds((bands | shift_down(bands, 1)) & ~TOP_BITS, 0);
}

static void find_roughness(const struct tinyink_tile *tile, enum plane rough, enum plane busy,
			   enum plane high, enum plane low)
{
	const u64 *highs = plane_of(tile, high), *lows = plane_of(tile, low);
	u64 *here = plane_of(tile, rough), *nearby = plane_of(tile, busy);
	long words = cell_count(tile) / sizeof(u64), i;

	for (i = 0; i < words; i++) {
		here[i] = excess(highs[i], lows[i]);
		nearby[i] = 8 * combine(MINIMUM, here[i], EACH_BYTE(MAX_ROUGHNESS));
	}
	filter_plane(tile, MEAN, busy, busy, 1);
	filter_plane(tile, MEAN, busy, busy, 2);
}

/* How busy the ground may be, under strokes of @contrast */
static __always_inline u64 tolerance(u64 ground, u64 contrast, u64 light, u64 drawn)
{
	/* In a drawing the mean roughness may be 1/8 of the contrast, or 1/13 under a white rim. */
	u64 in_drawing = choose(light | exceeds(ground, EACH_BYTE(NEARLY_WHITE)), contrast,
				shift_down(contrast, 1) + shift_down(contrast, 3));
	/* Elsewhere it is under 1/64, which allows for a gradient or the grain of paper. */
	u64 if_dark = shift_down(excess(contrast, EACH_BYTE(DOUBTFUL)), 3);
	u64 if_light = combine(MINIMUM, shift_down(excess(contrast, EACH_BYTE(DOUBTFUL_LIGHT)), 2),
			       EACH_BYTE(BUSY_LIGHT));

	return choose(drawn, in_drawing, choose(light, if_light, if_dark));
}

/*
 * Judges eight cells, whose planes are @next words apart, and returns their
 * TINYINK_CELL_*. The calmer of closing and opening is the ground.
 */
static __always_inline u64 judge(u64 *at, long next)
{
	u64 high = at[HIGH * next], low = at[LOW * next];
	u64 light = exceeds(at[BUSY_CLOSED * next], at[BUSY_OPENED * next]);
	u64 busy = choose(light, at[BUSY_OPENED * next], at[BUSY_CLOSED * next]);
	u64 rough = choose(light, at[ROUGH_OPENED * next], at[ROUGH_CLOSED * next]);
	u64 ground = choose(light, at[OPENED * next], at[CLOSED * next]);
	u64 contrast = excess(choose(light, high, ground), choose(light, ground, low));
	u64 calm = exceeds(contrast, EACH_BYTE(MIN_CONTRAST - 1)) &
		   ~exceeds(rough, shift_down(contrast, 2));
	u64 drawn = at[DRAWN * next] ? is_drawn(at[DRAWN * next], ground, light) : 0;
	u64 flags = ~light & EACH_BYTE(TINYINK_CELL_DARK), strokes, label;

	at[CLOSED * next] = ground;
	at[HIGH * next] = contrast;
	at[DRAWN * next] = drawn;
	at[NEAR_TEXT * next] = exceeds(excess(high, low), EACH_BYTE(TINYINK_STRONG)) &
			       ~exceeds(combine(MINIMUM, at[ROUGH_CLOSED * next],
						at[ROUGH_OPENED * next]), EACH_BYTE(RINGING));
	if (!calm)
		return flags;

	strokes = calm & exceeds(tolerance(ground, contrast, light, drawn), busy);
	label = exceeds(EACH_BYTE(LABEL_BLACK), low) & exceeds(ground, EACH_BYTE(LABEL_AMBER));
	label = choose(light, exceeds(high, EACH_BYTE(LABEL_WHITE)), label) & calm & ~strokes &
		exceeds(contrast, EACH_BYTE(TINYINK_STRONG)) &
		exceeds(contrast - shift_down(contrast, 2), busy);

	return flags | (strokes & EACH_BYTE(TINYINK_CELL_STROKES)) |
	       (label & EACH_BYTE(CELL_IF_LABEL));
}

/* Whether the ground fills half of the 8x6 pixels around a cell, unlike in noise, and is vivid */
static bool is_label(const struct tinyink_tile *tile, int x, int y, struct tinyink_ground ground)
{
	const u8 *tones = tile->tones + (y - 2) * tile->width + x - 3;
	u64 flip = ground.sign < 0 ? ~TOP_BITS : 0, bare = 0;
	u64 limit = (EACH_BYTE(ground.tone) ^ flip) + EACH_BYTE(ground.contrast / 4);
	int i;

#pragma GCC unroll 6
	for (i = 0; i < 6; i++, tones += tile->width)
		bare += at_least(limit, bytes_at(tones) ^ flip) >> 7 & EACH_BYTE(1);
	/* The product has the sum of all bytes in its top one. */
	if (EACH_BYTE(bare) >> 56 < 24)
		return false;

	/* The corners of the middle 6x6 pixels, and the middles of their sides */
	for (i = 0; i < 9; i++) {
		int column = x - 2 + i % 3 * 5 / 2, row = y - 2 + i / 3 * 5 / 2;

		if (tinyink_contrast(ground, tile->tones[row * tile->width + column]) < 16 &&
		    tinyink_chroma(tinyink_tile_colour(tile, column, row)) > LABEL_CHROMA)
			return true;
	}

	return false;
}

/* JPEG's ringing makes a label's ground too rough for the other rules. */
static void find_labels(const struct tinyink_tile *tile)
{
	int end = (tile->width - TINYINK_OUTER_MARGIN) / 2, x, y;

	for (y = TINYINK_OUTER_MARGIN; y < tile->height - TINYINK_OUTER_MARGIN; y += 2) {
		int first = tinyink_cell_at(tile, 0, y);
		u8 *cells = tile->cells + first;

		for (x = TINYINK_OUTER_MARGIN / 2;
		     (x = tinyink_skip(cells, x, end, CELL_IF_LABEL, 0)) < end; x++)
			if (is_label(tile, 2 * x, y, tinyink_ground_of(tile, first + x)))
				cells[x] |= TINYINK_CELL_STROKES;
	}
}

static void judge_cells(const struct tinyink_tile *tile)
{
	long next = plane_size(tile->width, tile->height) / sizeof(u64);
	long words = cell_count(tile) / sizeof(u64), i;
	u64 *planes = plane_of(tile, 0), *cells = (u64 *)tile->cells;

	for (i = 0; i < words; i++)
		cells[i] = judge(planes + i, next);

	/* Dense text leaves no room for a large flat area, so there a short run will do. */
	spread(tile, PAPER);
	spread(tile, NEAR_TEXT);
	for (i = 0; i < words; i++)
		cells[i] |= (planes[PAPER * next + i] |
			     (planes[NEAR_TEXT * next + i] & planes[DRAWN * next + i])) &
			    EACH_BYTE(TINYINK_CELL_PAPER);

	if (tile->levels < TINYINK_SMOOTH_LEVELS)
		find_labels(tile);
}

/**
 * tinyink_find_ground() - fill in a tile's tones, cells, ground and contrast
 * @tile: with its canvas, place and size set
 *
 * Return: whether any cell has strokes.
 */
bool tinyink_find_ground(struct tinyink_tile *tile)
{
	size_t guard = guard_size(tile->width);
	int plane;

	tile->tones = (u8 *)tile->memory;
	tile->marks = tile->tones + tile->width * tile->height;
	/* The results overwrite the planes that they come from. */
	tile->cells = plane_of(tile, LOW);
	tile->ground = plane_of(tile, CLOSED);
	tile->contrast = plane_of(tile, HIGH);
	for (plane = 0; plane <= PLANES; plane++)
		memset(plane_of(tile, plane) - guard, 0, guard);

	read_picture(tile);
	find_extremes(tile);
	find_drawn(tile);

	dilate(tile, HIGH, HIGH);
	erode(tile, LOW, LOW);
	erode(tile, CLOSED, HIGH);
	dilate(tile, OPENED, LOW);

	/* Dilating the closing would give HIGH again, and eroding the opening LOW. */
	erode(tile, ROUGH_CLOSED, CLOSED);
	find_roughness(tile, ROUGH_CLOSED, BUSY_CLOSED, HIGH, ROUGH_CLOSED);
	dilate(tile, ROUGH_OPENED, OPENED);
	find_roughness(tile, ROUGH_OPENED, BUSY_OPENED, ROUGH_OPENED, LOW);

	filter_plane(tile, ALL, PAPER, FLAT, 1);
	filter_plane(tile, ALL, PAPER, PAPER, 1);
	judge_cells(tile);

	return tinyink_skip(tile->cells, 0, cell_count(tile), TINYINK_CELL_STROKES, 0) <
	       cell_count(tile);
}
