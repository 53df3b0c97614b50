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
/* Noise counts as no more than this, so that its multiples fit in 7 bits. */
#define MAX_NOISE	11
/* A scaler's ringing is no rougher than this. */
#define RINGING		6
/* Outside a drawing, the least contrast of a dark stroke on a smooth ground, and on a rough one */
#define DOUBTFUL	20
#define DOUBTFUL_ROUGH	48
/*
 * A light one may be a star or a glint, which white ink would flare, and most on
 * black. So its tone and half of the ground's must also come to BRIGHT.
 */
#define DOUBTFUL_LIGHT	42
#define BRIGHT		86
/* This is taken off LABEL, so that it fits in 7 bits. */
#define LABEL_BIAS	32
/* In a photograph LABEL seldom exceeds this. */
#define NO_LABEL	30

/* What lies within four cells */
#define NEAR_PATCH	BIT(0)	/* 3x3 cells of exactly one colour */
#define NEAR_AREA	BIT(1)	/* 5x5 of them */
#define NEAR_TEXT	BIT(2)	/* strong, thin shapes */

#define RGB_PAIR	0x00ffffff00ffffffULL

/* Each has a byte for each cell. */
enum plane {
	HIGH, LOW,			/* the extreme tones of 3x3 cells */
	CLOSED, OPENED,			/* the two candidates for the ground */
	ROUGH_CLOSED, ROUGH_OPENED,	/* their range over 3x3 cells */
	BUSY_CLOSED, BUSY_OPENED,	/* the mean of that over 7x7 cells, times 8 */
	NOISE,				/* the range of tones in the quietest 18x2 pixels nearby */
	LABEL,				/* high near sharp, dark shapes on a pale or vivid ground */
	NEARBY,				/* NEAR_* */
	SCRATCH,
	PLANES,
};

enum filter { MAXIMUM, MINIMUM, MEAN, ALL, ANY };

/* A filter reads up to this many rows of cells beyond either end of a plane. */
#define GUARD_ROWS	4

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
	return sizeof(struct tinyink_tile) + width * height + 2 * guard_size(width) +
	       PLANES * plane_size(width, height);
}

static void *plane_of(const struct tinyink_tile *tile, enum plane plane)
{
	return tile->tones + tile->width * tile->height + guard_size(tile->width) +
	       plane * plane_size(tile->width, tile->height);
}

static long plane_words(const struct tinyink_tile *tile)
{
	return plane_size(tile->width, tile->height) / sizeof(u64);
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

/* Combines each of @count cells with the two that are @step before and after it. */
static __always_inline void filter_along(enum filter filter, u64 *to, const void *plane, long count,
					 long step)
{
	const u8 *from = plane, *end = from + count;

#pragma GCC unroll 4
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

/* Over 7x7 cells */
static void average(const struct tinyink_tile *tile, enum plane plane)
{
	filter_plane(tile, MEAN, plane, plane, 1);
	filter_plane(tile, MEAN, plane, plane, 2);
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

/* From 0 to 31. One difference of channels finds amber, green and blue, and is quick. */
static __always_inline int vividness(u32 colour)
{
	return min(abs(tinyink_channel(colour, 1) - tinyink_channel(colour, 2)), 127) / 4;
}

/* Also starts LABEL, and sets NEARBY to 1 where a cell repeats its neighbours' colours exactly. */
static void read_picture(const struct tinyink_tile *tile)
{
	u8 *flat = plane_of(tile, NEARBY), *vivid = plane_of(tile, LABEL), *tones = tile->tones;
	/* The marks come later. */
	u32 *spare = (u32 *)tile->marks;
	long width = tile->width, x, y;
	const u32 *lower = read_row(tile, 0, spare + 2 * width);

	for (y = 0; y < tile->height; y += 2, tones += 2 * width) {
		const u32 *above = lower, *upper = read_row(tile, y, spare);
		u64 left = 0;

		lower = read_row(tile, y + 1, spare + (1 + y / 2 % 2) * width);
#pragma GCC unroll 2
		for (x = 0; x < width; x += 2) {
			u64 top = pair_at(upper + x), bottom = pair_at(lower + x);

			*flat++ = !(((top ^ bottom) | (top ^ left) | (top ^ pair_at(above + x))) &
				    RGB_PAIR);
			*vivid++ = vividness(top);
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

/* Each cell adds half of its lightest tone and half of its range to its vividness. */
static void find_labels(const struct tinyink_tile *tile)
{
	const u64 *highs = plane_of(tile, HIGH), *lows = plane_of(tile, LOW);
	u64 *label = plane_of(tile, LABEL);
	long words = cell_count(tile) / sizeof(u64), i;

	for (i = 0; i < words; i++)
		label[i] += excess(highs[i] - shift_down(lows[i], 1), EACH_BYTE(LABEL_BIAS));
	average(tile, LABEL);
}

/*
 * JPEG roughens the ground around text, but leaves it quiet between the lines.
 * A photograph is noisy everywhere but in a pale sky, so a pale run counts as at least 1.
 * On the way HIGH and LOW grow from single cells to 3x3.
 */
static void find_noise(const struct tinyink_tile *tile)
{
	u64 *highs = plane_of(tile, HIGH), *lows = plane_of(tile, LOW);
	u64 *wide_highs = plane_of(tile, CLOSED), *wide_lows = plane_of(tile, OPENED);
	u64 *run_highs = plane_of(tile, NOISE), *runs = plane_of(tile, SCRATCH);
	long count = cell_count(tile), row = tile->width / 2, i;

	filter_along(MAXIMUM, wide_highs, highs, count, 1);
	filter_along(MINIMUM, wide_lows, lows, count, 1);
	filter_along(MAXIMUM, highs, wide_highs, count, row);
	filter_along(MINIMUM, lows, wide_lows, count, row);

	filter_along(MAXIMUM, run_highs, wide_highs, count, 3);
	filter_along(MINIMUM, runs, wide_lows, count, 3);
	for (i = 0; i < count / 8; i++)
		runs[i] = (run_highs[i] - runs[i]) |
			  (exceeds(run_highs[i], EACH_BYTE(TINYINK_PALE)) & EACH_BYTE(1));
	filter_along(MINIMUM, plane_of(tile, NOISE), runs, count, 4 * row);
	filter_plane(tile, MINIMUM, NOISE, NOISE, 2);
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
	average(tile, busy);
}

/* Fills in NEARBY. A program repeats a colour exactly, which a camera hardly does. */
static void find_nearby(const struct tinyink_tile *tile)
{
	long next = plane_words(tile), words = cell_count(tile) / sizeof(u64);
	u64 *at = plane_of(tile, 0), *wide = plane_of(tile, SCRATCH);
	long row = tile->width / 2;

	filter_plane(tile, ALL, NEARBY, NEARBY, 1);
	filter_along(ALL, wide, plane_of(tile, NEARBY), cell_count(tile), 1);
	for (; words; words--, at++, wide++) {
		u64 area = wide[-row / 8] & *wide & wide[row / 8];
		u64 rough = combine(MINIMUM, at[ROUGH_CLOSED * next], at[ROUGH_OPENED * next]);
		u64 text = exceeds(at[HIGH * next] - at[LOW * next], EACH_BYTE(TINYINK_STRONG)) &
			   ~exceeds(rough, EACH_BYTE(RINGING));

		at[NEARBY * next] = at[NEARBY * next] * NEAR_PATCH | area * NEAR_AREA |
				    (text & EACH_BYTE(NEAR_TEXT));
	}
	filter_plane(tile, ANY, NEARBY, NEARBY, 1);
	filter_plane(tile, ANY, NEARBY, NEARBY, 3);
}

/* Four times @value, but no more than a ground can be busy */
static __always_inline u64 steeply(u64 value)
{
	return 4 * combine(MINIMUM, value, EACH_BYTE(2 * MAX_ROUGHNESS + 1));
}

/* How busy the ground may be, under strokes of @contrast */
static __always_inline u64 tolerance(const u64 *at, long next, u64 ground, u64 contrast, u64 light)
{
	u64 noise = combine(MINIMUM, at[NOISE * next], EACH_BYTE(MAX_NOISE));
	u64 pale = exceeds(ground, EACH_BYTE(TINYINK_PALE));
	/* The two signs of a drawing */
	u64 quiet = ~exceeds(noise, pale & EACH_BYTE(1));
	u64 flat = has_bit(at[NEARBY * next], NEAR_PATCH);
	/* Its mean roughness may be 1/8 of the contrast; on one sign 1/16, if a white rim shows. */
	u64 in_drawing = choose(light | pale | (quiet & flat), contrast, shift_down(contrast, 1));
	/* Elsewhere 1/64 allows for a gradient or the grain of paper, and a label earns more. */
	u64 if_dark = shift_down(excess(contrast, EACH_BYTE(DOUBTFUL)), 3) +
		      steeply(combine(MINIMUM, excess(contrast, EACH_BYTE(DOUBTFUL_ROUGH)),
				      excess(at[LABEL * next], 2 * noise + EACH_BYTE(NO_LABEL))));
	u64 bright = excess(at[HIGH * next], EACH_BYTE(BRIGHT) - shift_down(ground, 1));
	u64 if_light = combine(MINIMUM, steeply(excess(contrast, EACH_BYTE(DOUBTFUL_LIGHT))),
			       excess(bright, 5 * noise));

	return combine(MAXIMUM, choose(light, if_light, if_dark), in_drawing & (quiet | flat));
}

/*
 * Judges eight cells, whose planes are @next words apart, and returns which have strokes.
 * The calmer of closing and opening is the ground. The results overwrite three planes.
 */
static __always_inline u64 judge(u64 *at, long next)
{
	u64 high = at[HIGH * next], low = at[LOW * next], nearby = at[NEARBY * next];
	u64 light = exceeds(at[BUSY_CLOSED * next], at[BUSY_OPENED * next]);
	u64 busy = choose(light, at[BUSY_OPENED * next], at[BUSY_CLOSED * next]);
	u64 rough = choose(light, at[ROUGH_OPENED * next], at[ROUGH_CLOSED * next]);
	u64 ground = choose(light, at[OPENED * next], at[CLOSED * next]);
	u64 contrast = excess(choose(light, high, ground), choose(light, ground, low));
	u64 strokes = exceeds(contrast, EACH_BYTE(MIN_CONTRAST - 1)) & exceeds(contrast, busy) &
		      ~exceeds(rough, shift_down(contrast, 2));
	/* Dense text leaves no room for a flat area, so there a quiet patch will do. */
	u64 paper = has_bit(nearby, NEAR_AREA) |
		    (has_bit(nearby, NEAR_TEXT) & has_bit(nearby, NEAR_PATCH) &
		     ~exceeds(at[NOISE * next], EACH_BYTE(1)));

	if (strokes)
		strokes &= exceeds(tolerance(at, next, ground, contrast, light), busy);

	at[CLOSED * next] = ground;
	at[HIGH * next] = contrast;
	at[LOW * next] = (paper & EACH_BYTE(TINYINK_CELL_PAPER)) |
			 (strokes & EACH_BYTE(TINYINK_CELL_STROKES)) |
			 (~light & EACH_BYTE(TINYINK_CELL_DARK));

	return strokes;
}

/* Returns whether any cell has strokes. The rows of the outer margin are left out. */
static bool judge_cells(const struct tinyink_tile *tile)
{
	long first = tinyink_cell_at(tile, 0, TINYINK_OUTER_MARGIN) / sizeof(u64);
	long next = plane_words(tile), end = cell_count(tile) / sizeof(u64) - first, i;
	u64 *planes = plane_of(tile, 0), strokes = 0;

	for (i = first; i < end; i++)
		strokes |= judge(planes + i, next);

	return strokes;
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

	/* A row beyond either end of the tones can be read. */
	tile->tones = (u8 *)tile->memory + guard;
	/* The marks take over the four planes of roughness, once the cells are judged. */
	tile->marks = plane_of(tile, ROUGH_CLOSED);
	tile->cells = plane_of(tile, LOW);
	tile->ground = plane_of(tile, CLOSED);
	tile->contrast = plane_of(tile, HIGH);

	read_picture(tile);
	for (plane = 0; plane <= PLANES; plane++)
		memset(plane_of(tile, plane) - guard, 0, guard);
	find_extremes(tile);
	find_labels(tile);
	find_noise(tile);

	erode(tile, CLOSED, HIGH);
	dilate(tile, OPENED, LOW);

	/* Dilating the closing would give HIGH again, and eroding the opening LOW. */
	erode(tile, ROUGH_CLOSED, CLOSED);
	find_roughness(tile, ROUGH_CLOSED, BUSY_CLOSED, HIGH, ROUGH_CLOSED);
	dilate(tile, ROUGH_OPENED, OPENED);
	find_roughness(tile, ROUGH_OPENED, BUSY_OPENED, ROUGH_OPENED, LOW);

	find_nearby(tile);

	return judge_cells(tile);
}
