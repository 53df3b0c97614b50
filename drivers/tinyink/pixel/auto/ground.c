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
/* LIGHT counts in sixths of a tone, since each blur rounds down. */
#define LIGHT_SCALE	6
/* A scaler's ringing is no rougher than this. */
#define RINGING		6

/* The weights of EVIDENCE are fitted, as Documentation/developer/measurements.md describes. */
#define MAX_EDGE	30	/* a cell gains 2 for each tone that it is less rough than this */
#define STEP_COST	12	/* for each tone by which a run goes up or down, */
#define MAX_STEP	10	/* up to this many */
#define DOWN_COST	4	/* more for a vertical run, since text seldom runs that way */
#define NEEDED_DARK	54	/* for dark strokes */
#define NEEDED_LIGHT	101	/* for light ones, which may be stars or glints */
#define MAX_CONTRAST	72	/* in tones: needed() heeds no more contrast than this, */
#define MAX_TINT	20	/* and no greater distance of the ground from white or black */

/* What lies within four cells */
#define NEAR_PATCH	BIT(0)	/* 3x3 cells of exactly one colour; the bit of REPEATS */
#define NEAR_AREA	BIT(1)	/* 5x5 of them */
#define NEAR_TEXT	BIT(2)	/* strong, thin shapes */

#define RGB_PAIR	0x00ffffff00ffffffULL

/* Each has a byte for each cell. */
enum plane {
	HIGH, LOW,			/* the extreme tones of 3x3 cells */
	CLOSED, OPENED,			/* the two candidates for the ground */
	ROUGH_CLOSED, ROUGH_OPENED,	/* their range over 3x3 cells */
	LIGHT,				/* high if OPENED is the calmer in 7x7 cells */
	NOISE,				/* what the quietest run of 9 cells nearby costs */
	EVIDENCE,			/* that the cells around are part of a drawing */
	NEARBY,				/* NEAR_* */
	SCRATCH,
	PLANES,
	REPEATS = LIGHT,		/* at first: 1 if a cell repeats its neighbours exactly */
	BLUE = EVIDENCE,		/* at first: the blue of its first pixel */
	MIDDLE = CLOSED,		/* at first: the mean of its extreme tones */
};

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

static void blur(const struct tinyink_tile *tile, enum plane plane, int distance)
{
	filter_plane(tile, MEAN, plane, plane, distance);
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

/* Fills in the tones, REPEATS and BLUE. */
static void read_picture(const struct tinyink_tile *tile)
{
	u8 *repeats = plane_of(tile, REPEATS), *blue = plane_of(tile, BLUE), *tones = tile->tones;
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
			u64 unlike = (top ^ bottom) | (top ^ left) | (top ^ pair_at(above + x));

			*repeats++ = !(unlike & RGB_PAIR);
			*blue++ = top;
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

/* The cost of the quietest run of MIDDLE, within 6 cells to either side */
static void find_quiet(const struct tinyink_tile *tile, enum plane to, long along, long across)
{
	u64 *runs = plane_of(tile, to), *scratch = plane_of(tile, SCRATCH);
	const u8 *tones = plane_of(tile, MIDDLE);
	long count = cell_count(tile), i;

	for (i = 0; i < count / 8; i++, tones += 8) {
		u64 a = bytes_at(tones - along), b = bytes_at(tones + along);

		runs[i] = STEP_COST * combine(MINIMUM, excess(a, b) | excess(b, a),
					      EACH_BYTE(MAX_STEP));
	}
	filter_along(MEAN, scratch, runs, count, along);
	filter_along(MEAN, runs, scratch, count, 3 * along);
	filter_along(MINIMUM, scratch, runs, count, 4 * across);
	filter_along(MINIMUM, runs, scratch, count, 2 * across);
}

/*
 * Between lines of text the ground is quiet, while a photograph is noisy everywhere.
 * JPEG rings there too, but so finely that the middle tone of a cell hardly moves.
 */
static void find_noise(const struct tinyink_tile *tile)
{
	u64 *highs = plane_of(tile, HIGH), *lows = plane_of(tile, LOW);
	u64 *middles = plane_of(tile, MIDDLE), *down = plane_of(tile, OPENED);
	u64 *noise = plane_of(tile, NOISE), *evidence = plane_of(tile, EVIDENCE);
	long words = cell_count(tile) / sizeof(u64), row = tile->width / 2, i;

	for (i = 0; i < words; i++) {
		u64 blue = shift_down(evidence[i], 1);

		middles[i] = combine(MEAN, highs[i], lows[i]);
		/* This range is wide if the cell is sharp or vivid, as on a label. */
		evidence[i] = combine(MAXIMUM, highs[i], blue) - combine(MINIMUM, lows[i], blue);
	}
	find_quiet(tile, NOISE, 1, row);
	find_quiet(tile, OPENED, row, 1);
	for (i = 0; i < words; i++)
		noise[i] = combine(MINIMUM, noise[i], down[i] + EACH_BYTE(DOWN_COST));
}

/* Finishes the roughness, and works out what each cell adds to LIGHT, EVIDENCE and NEARBY. */
static void weigh_cells(const struct tinyink_tile *tile)
{
	long next = plane_words(tile), count = cell_count(tile), row = tile->width / 2 / 8;
	u64 *at = plane_of(tile, 0), *wide = plane_of(tile, SCRATCH), *end = at + count / 8;

	filter_plane(tile, ALL, NEARBY, REPEATS, 1);
	filter_along(ALL, wide, plane_of(tile, NEARBY), count, 1);

	for (; at < end; at++, wide++) {
		/* Dilating the closing would give HIGH again, and eroding the opening LOW. */
		u64 high = at[HIGH * next], closed = excess(high, at[ROUGH_CLOSED * next]);
		u64 low = at[LOW * next], opened = excess(at[ROUGH_OPENED * next], low);
		u64 rough = combine(MINIMUM, closed, opened);
		u64 text = exceeds(high - low, EACH_BYTE(TINYINK_STRONG)) &
			   ~exceeds(rough, EACH_BYTE(RINGING));

		at[ROUGH_CLOSED * next] = closed;
		at[ROUGH_OPENED * next] = opened;
		at[EVIDENCE * next] = at[REPEATS * next] * TINYINK_TONE_WHITE |
				      (2 * excess(EACH_BYTE(MAX_EDGE), rough) +
				       shift_down(at[EVIDENCE * next], 2));
		at[LIGHT * next] = (combine(MINIMUM, closed, EACH_BYTE(MAX_ROUGHNESS)) +
				    excess(EACH_BYTE(MAX_ROUGHNESS), opened)) * LIGHT_SCALE;
		at[NEARBY * next] |= (wide[-row] & *wide & wide[row]) * NEAR_AREA |
				     (text & EACH_BYTE(NEAR_TEXT));
	}
}

/* Blurs LIGHT and EVIDENCE, so that a word is judged as a whole. Only strokes need them. */
static void spread(const struct tinyink_tile *tile)
{
	u64 *evidence = plane_of(tile, EVIDENCE), *noise = plane_of(tile, NOISE);
	long words = cell_count(tile) / sizeof(u64), i;

	blur(tile, LIGHT, 1);
	blur(tile, LIGHT, 2);

	/* NOISE reaches 6 cells already, and the margin allows only 2 more. */
	blur(tile, EVIDENCE, 3);
	for (i = 0; i < words; i++)
		evidence[i] = excess(evidence[i], noise[i]);
	blur(tile, EVIDENCE, 1);
	blur(tile, EVIDENCE, 1);
}

/*
 * The evidence that strokes need. It is less if they are strong, and less on nearly white paper
 * or near a flat patch, where a rim is safe. It is more on black, where white ink flares a star.
 */
static __always_inline u64 needed(u64 light, u64 ground, u64 contrast, u64 patch)
{
	u64 tint = combine(MINIMUM, ground ^ (~light & ~TOP_BITS), EACH_BYTE(MAX_TINT));

	contrast = combine(MINIMUM, contrast, EACH_BYTE(MAX_CONTRAST));

	return choose(light, EACH_BYTE(NEEDED_LIGHT) - tint - shift_down(contrast, 1),
		      EACH_BYTE(NEEDED_DARK) + (tint & ~patch) - shift_down(contrast, 2));
}

/*
 * Judges eight cells, whose planes are @next words apart, and returns which have strokes.
 * The calmer of closing and opening is the ground. The results overwrite three planes.
 */
static __always_inline u64 judge(u64 *at, long next)
{
	u64 high = at[HIGH * next], low = at[LOW * next], nearby = at[NEARBY * next];
	u64 light = exceeds(at[LIGHT * next], EACH_BYTE(LIGHT_SCALE * MAX_ROUGHNESS));
	u64 rough = choose(light, at[ROUGH_OPENED * next], at[ROUGH_CLOSED * next]);
	u64 ground = choose(light, at[OPENED * next], at[CLOSED * next]);
	u64 contrast = excess(choose(light, high, ground), choose(light, ground, low));
	u64 strokes = exceeds(contrast, EACH_BYTE(MIN_CONTRAST - 1)) &
		      ~exceeds(rough, shift_down(contrast, 3) + EACH_BYTE(2));
	u64 quiet = ~exceeds(at[NOISE * next], EACH_BYTE(DOWN_COST));
	u64 patch = has_bit(nearby, NEAR_PATCH), evidence = at[EVIDENCE * next];
	/* Dense text leaves no room for a flat area, so there a quiet patch will do. */
	u64 flat = has_bit(nearby, NEAR_AREA) | (has_bit(nearby, NEAR_TEXT) & patch & quiet);

	/* A weak shape may be grain, unless it has a flat patch nearby. */
	if (strokes)
		strokes &= choose(exceeds(EACH_BYTE(TINYINK_STRONG), contrast), patch,
				  exceeds(evidence, needed(light, ground, contrast, patch)));

	at[CLOSED * next] = ground;
	at[HIGH * next] = contrast;
	at[LOW * next] = (patch & EACH_BYTE(TINYINK_CELL_PATCH)) |
			 (flat & EACH_BYTE(TINYINK_CELL_FLAT)) |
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
 * Return: whether any cell has strokes. From %TINYINK_SMOOTH_LEVELS up none is sought.
 */
bool tinyink_find_ground(struct tinyink_tile *tile)
{
	size_t guard = guard_size(tile->width);
	int plane;

	/* A row beyond either end of the tones can be read. */
	tile->tones = (u8 *)tile->memory + guard;
	/* The marks take over four planes, once the cells are judged. */
	tile->marks = plane_of(tile, ROUGH_CLOSED);
	tile->cells = plane_of(tile, LOW);
	tile->ground = plane_of(tile, CLOSED);
	tile->contrast = plane_of(tile, HIGH);

	read_picture(tile);
	for (plane = 0; plane <= PLANES; plane++)
		memset(plane_of(tile, plane) - guard, 0, guard);
	find_extremes(tile);
	find_noise(tile);

	/* Until here HIGH and LOW were those of single cells. */
	dilate(tile, HIGH, HIGH);
	erode(tile, LOW, LOW);
	erode(tile, CLOSED, HIGH);
	dilate(tile, OPENED, LOW);
	erode(tile, ROUGH_CLOSED, CLOSED);
	dilate(tile, ROUGH_OPENED, OPENED);

	weigh_cells(tile);
	filter_plane(tile, ANY, NEARBY, NEARBY, 1);
	filter_plane(tile, ANY, NEARBY, NEARBY, 3);
	if (tile->levels < TINYINK_SMOOTH_LEVELS)
		spread(tile);

	return judge_cells(tile) && tile->levels < TINYINK_SMOOTH_LEVELS;
}
