// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which inks paper, strokes and their rims get.
 *
 * Between two treatments there is no step. A colour has odds for each, and a
 * threshold that varies from pixel to pixel picks one, as in ordered dithering.
 */

#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../tables.h"
#include "tile.h"

/* The largest tile, without its margin */
#define TILE_SIZE	168
#define MARGIN		TINYINK_AUTO_REACH

/* In chroma: a pixel with less is neutral; a pen gets coloured ink between the other two. */
#define TINTED		28
#define COLOURED_FROM	44
#define COLOURED_FULLY	76
/* In degrees: hues that are closer than this pass for one. */
#define SAME_HUE	30
/* In tones of contrast: where a stroke starts to gain on its true share of ink, and is solid */
#define DIM_FROM	20
#define DIM_UNTIL	43
/* In tones: the contrast of #333333 on #fafafa, which both pass for paper */
#define EDGE		100
#define EDGE_WHITE	(TINYINK_TONE_WHITE * 9 / 16)	/* as much as a light stroke must cover */

#define CERTAIN		256

/* 0 up to @from, rising to CERTAIN at @to. @to may be the lower. */
static __always_inline int odds(int value, int from, int to)
{
	return clamp((value - from) * CERTAIN / (to - from), 0, CERTAIN);
}

/* Steps of 0.618 and 0.276, both akin to the golden ratio, space dots evenly along a line. */
static __always_inline u8 threshold_at(const struct tinyink_tile *tile, int x, int y)
{
	return ((tile->x + x) * 40503u + (tile->y + y) * 18114u) >> 8;
}

/* Paper */

/* The odds that paper of @colour, which is @pale or else deep, loses a dot that it would get */
static __always_inline int paper_odds(u32 colour, bool pale, bool flat)
{
	int no_red = tinyink_channel(~colour, 0), no_blue = tinyink_channel(~colour, 2);

	/* JPEG flattens parts of a sky. They would be islands if all around kept its dots. */
	if (!flat)
		return odds(tinyink_strongest(~colour), 15, 7);

	/* Cream passes for white, but pale blue may be sky. */
	if (pale)
		return odds(max3(no_red + (no_red - no_blue) / 2 - 2, tinyink_channel(~colour, 1),
				 no_blue / 3), 15, 11);

	/* Dark greys give almost no light. */
	return odds(max(tinyink_luma_of(colour), tinyink_strongest(colour) * 3 / 4), 60, 51);
}

/* Whether a pixel smooths an edge between black and white, as of large type */
static __always_inline bool is_edge(const u8 *tone, long step)
{
	return abs(tone[-step] - tone[step]) >= EDGE &&
	       (*tone - tone[-step]) * (tone[step] - *tone) > 0;
}

/* Where paper keeps some dots, blue noise places them. Diffusion would lose too many. */
static void hint_paper(const struct tinyink_tile *tile, u8 *hints, const u32 *pixels, int y, int x,
		       int end, bool flat)
{
	const u8 *tones = tile->tones + y * tile->width, *noise = tinyink_noise_row(tile->y + y);
	int top = tile->levels - 1, step = 255 / top, share = 0, dots = 0, level = 0, next;
	/* A tone beyond the next grey level is no paper. */
	int pale = max(128 - step / 2, TINYINK_PALE), deep = flat * min(step / 2, TINYINK_DEEP);
	u32 known = TINYINK_RGB_GREY(128);	/* never paper, so it matches no pixel below */
	bool edges = flat && top == 1;

	for (; x < end; x = next) {
		next = x + 1;
		if (tones[x] < pale && tones[x] >= deep) {
			if (edges && (is_edge(tones + x, 1) || is_edge(tones + x, tile->width)) &&
			    tinyink_exact_ink(tile->palette, 2, pixels[x]) < 0)
				hints[x] = TINYINK_HINT_SOLID | (tones[x] > EDGE_WHITE);
			continue;
		}

		if (pixels[x] != known) {
			known = pixels[x];
			level = tones[x] >= pale ? top : 0;
			share = paper_odds(known, level, flat);
			dots = CERTAIN - share;
			if (share && dots) {
				int plain = tinyink_light[level ? 255 : 0];

				dots = dots * (tinyink_light[tinyink_luma_of(known)] - plain) /
				       (tinyink_light[level ? 255 - step : step] - plain);
			}
		}

		/* The short runs between strokes are quicker pixel by pixel. */
		if (!dots && tinyink_word_at(tones + x) == TINYINK_EACH_BYTE(tones[x])) {
			while (next + 4 <= end &&
			       !((pixels[next] ^ known) | (pixels[next + 1] ^ known) |
				 (pixels[next + 2] ^ known) | (pixels[next + 3] ^ known)))
				next += 4;
			memset(hints + x, TINYINK_HINT_SOLID | level, next - x);
		} else if (share) {
			int dot = dots && noise[(tile->x + x) % TINYINK_NOISE_SIZE] < dots;

			hints[x] = TINYINK_HINT_SOLID | abs(level - dot);
		}
	}
}

/* Hints the paper among pixels @x1 to @x2 - 1 of the tile's row @y, and nothing else. */
static void hint_row(const struct tinyink_tile *tile, int y, int x1, int x2)
{
	const u8 kinds = TINYINK_CELL_PATCH | TINYINK_CELL_FLAT;
	long start = (long)(tile->y + y) * tile->canvas->image.width + tile->x;
	const u8 *cells = tile->cells + tinyink_cell_at(tile, 0, y);
	u8 *hints = tile->canvas->hints + start;
	int cell = x1 / 2, end = DIV_ROUND_UP(x2, 2), x;

	memset(hints + x1, TINYINK_HINT_NO, x2 - x1);

	while ((cell = tinyink_skip(cells, cell, end, TINYINK_CELL_PATCH, 0)) < end) {
		u8 kind = cells[cell] & kinds;

		x = max(2 * cell, x1);
		cell = tinyink_skip(cells, cell, end, kinds, kind);
		hint_paper(tile, hints, tile->canvas->picture + start, y, x, min(2 * cell, x2),
			   kind & TINYINK_CELL_FLAT);
	}
}

/* Strokes */

/* In degrees: the hues that get one ink alone. Those between get a mix of two. */
static const struct hue {
	u8 ink;
	s16 from, to;
} hues[] = {
	{ TINYINK_BLUE, -160, -115 },
	{ TINYINK_RED, -25, 10 },
	{ TINYINK_ORANGE, 26, 36 },
	{ TINYINK_YELLOW, 46, 66 },
	{ TINYINK_GREEN, 100, 160 },
	{ TINYINK_BLUE, 200, 245 },
	{ TINYINK_RED, 335, 370 },
};

/**
 * struct blend - up to two coloured inks, in solid dots
 * @ink: the two
 * @end: for each, the threshold at which its share ends; the rest is black or white
 */
struct blend {
	u8 ink[2];
	u16 end[2];
};

/* The inks of @hue, with odds of @share */
static __always_inline struct blend blend_for(unsigned int inks, int hue, int share, int plain)
{
	const struct hue *below, *above = hues;

	if (!share)
		return (struct blend) {};

	do {
		below = above++;
		if (above->ink == TINYINK_ORANGE && !(inks & BIT(TINYINK_ORANGE)))
			above++;
	} while (hue >= above->from);

	return (struct blend) {
		.ink = { inks & BIT(above->ink) ? above->ink : plain,
			 inks & BIT(below->ink) ? below->ink : plain },
		.end = { share * odds(hue, below->to, above->from) / CERTAIN, share },
	};
}

static __always_inline int pick(const struct blend *blend, int threshold, int plain)
{
	return threshold < blend->end[1] ? blend->ink[threshold >= blend->end[0]] : plain;
}

/**
 * struct cell - the cell in hand
 * @x: its first column in the tile
 * @y: its first row
 * @ground: under its strokes
 * @stroke_ink: black or white
 * @ground_ink: the other
 * @blended: whether the blends have been worked out, which takes time
 * @stroke: the pen's hue, with no dots of the ground's ink to break it up
 * @rim: the ground's hue, with no dots of the stroke's ink
 */
struct cell {
	int x, y;
	struct tinyink_ground ground;
	int stroke_ink, ground_ink;
	bool blended;
	struct blend stroke, rim;
};

static void find_blends(const struct tinyink_tile *tile, struct cell *cell)
{
	u32 ground, pen = tinyink_pen_colour(tile, cell->x, cell->y, &ground);
	int stroke = odds(tinyink_chroma(pen), COLOURED_FROM, COLOURED_FULLY);
	int rim = odds(tinyink_chroma(ground), COLOURED_FROM, COLOURED_FULLY);
	int pen_hue = stroke ? tinyink_hue(pen) : 0, ground_hue = rim ? tinyink_hue(ground) : 0;
	unsigned int inks = tile->palette->inks, rim_inks = inks;

	/* JPEG smears some of a label's colour into its text. */
	if (rim == CERTAIN && abs(pen_hue - ground_hue) < SAME_HUE &&
	    tinyink_chroma(pen) < tinyink_chroma(ground))
		stroke = 0;

	/*
	 * Coloured inks but yellow are dark. So a dark stroke needs a white rim on
	 * all but pure colour, and a pale pen on a dark ground needs white ink.
	 */
	if (!cell->ground.dark) {
		stroke = stroke * odds(tinyink_weakest(pen), 128, 16) / CERTAIN;
		rim_inks &= ~BIT(TINYINK_YELLOW);
	} else if (rim) {
		rim = rim * odds(64 * tinyink_weakest(ground) / tinyink_strongest(ground), 8, 4) /
		      CERTAIN;
	}

	cell->stroke = blend_for(inks, pen_hue, stroke, cell->stroke_ink);
	cell->rim = blend_for(rim_inks, ground_hue, rim, cell->ground_ink);
	cell->blended = true;
}

/* Whether a pixel of @colour may need coloured ink. If so, the cell's blends are ready. */
static __always_inline bool needs_blend(const struct tinyink_tile *tile, struct cell *cell,
					u32 colour)
{
	if (!tinyink_has_colour(tile->palette) || tinyink_chroma(colour) < TINTED)
		return false;
	if (!cell->blended)
		find_blends(tile, cell);

	return true;
}

static __always_inline u8 hint_stroke(const struct tinyink_tile *tile, struct cell *cell,
				      u32 colour, int threshold)
{
	struct tinyink_ground ground = cell->ground;
	int contrast = ground.contrast, solid = odds(contrast, DIM_FROM, DIM_UNTIL), light;

	if (tile->levels > 2)
		return contrast >= TINYINK_STRONG ? TINYINK_HINT_NEAREST : TINYINK_HINT_ORDERED;

	/* Dim stays dim. Light strokes gain sooner, since their due of dots is too few to read. */
	if (threshold * CERTAIN >= solid * (ground.dark ? solid : CERTAIN)) {
		if (ground.dark ? ground.tone < TINYINK_PALE : ground.tone > TINYINK_DEEP)
			return TINYINK_HINT_NO;

		/* On a plain ground the dots can be spaced evenly. */
		light = tinyink_light[tinyink_luma_of(colour)] >> 8;
		if (threshold >= (ground.dark ? CERTAIN - light : light))
			return TINYINK_HINT_SOLID | cell->ground_ink;
	}

	if (needs_blend(tile, cell, colour))
		return TINYINK_HINT_SOLID | pick(&cell->stroke, threshold, cell->stroke_ink);

	return TINYINK_HINT_SOLID | cell->stroke_ink;
}

static __always_inline u8 hint_rim(const struct tinyink_tile *tile, struct cell *cell, u32 colour,
				   int tone, int threshold)
{
	struct tinyink_ground ground = cell->ground;
	int room = ground.dark ? ground.tone : TINYINK_TONE_WHITE - ground.tone;

	/* A rim does not spill over an edge, onto another ground. */
	if (16 * (abs(tone - ground.tone) - 2) > 9 * ground.contrast || room < TINYINK_STRONG - 4)
		return TINYINK_HINT_NO;

	if (tile->levels > 2)
		return TINYINK_HINT_NEAREST;
	if (ground.tone < TINYINK_PALE && needs_blend(tile, cell, colour))
		return TINYINK_HINT_SOLID | pick(&cell->rim, threshold, cell->ground_ink);

	return TINYINK_HINT_SOLID | cell->ground_ink;
}

/* Whether this pixel of a shape is to be dithered, by the odds that its width gives */
static __always_inline bool is_fill(const struct tinyink_tile *tile, int x, int y, u8 mark)
{
	/* Other rows than those of ordered dither, whose choice must not depend on this one */
	int noise = tinyink_noise_row(tile->y + y + 17)[(tile->x + x) % TINYINK_NOISE_SIZE];

	return mark >= TINYINK_MARK_WIDE << (noise * TINYINK_WIDE_STEPS / 256);
}

static __always_inline void hint_pixel(const struct tinyink_tile *tile, struct cell *cell, int x,
				       int y, u32 colour, u8 *hint)
{
	u8 mark = tile->marks[y * tile->width + x];

	if (mark >= TINYINK_MARK_WIDE << (TINYINK_WIDE_STEPS - 1) ||
	    tinyink_exact_ink(tile->palette, tile->levels, colour) >= 0)
		return;

	if (!(mark & TINYINK_MARK_STROKE)) {
		/* Clean paper needs no rim. */
		if (*hint != (TINYINK_HINT_SOLID | cell->ground_ink * (tile->levels - 1)))
			*hint = hint_rim(tile, cell, colour, tile->tones[y * tile->width + x],
					 threshold_at(tile, x, y)) ?: *hint;
	} else if (mark >= TINYINK_MARK_WIDE && is_fill(tile, x, y, mark)) {
		/* Diffusion would lose its errors in the solid pixels around. */
		*hint = TINYINK_HINT_ORDERED;
	} else {
		*hint = hint_stroke(tile, cell, colour, threshold_at(tile, x, y));
	}
}

/* Hints the marked pixels of the cell at (@x, @y) that lie in @area of the tile. */
static void hint_cell(const struct tinyink_tile *tile, int x, int y, const struct drm_rect *area)
{
	struct tinyink_ground ground = tinyink_ground_at(tile, x, y);
	struct cell cell = {
		.x = x, .y = y, .ground = ground,
		.stroke_ink = ground.dark ? TINYINK_BLACK : TINYINK_WHITE,
		.ground_ink = ground.dark ? TINYINK_WHITE : TINYINK_BLACK,
	};
	u8 wanted = TINYINK_MARK_STROKE |
		    (ground.dark ? TINYINK_MARK_NEAR_DARK : TINYINK_MARK_NEAR_LIGHT);
	long pitch = tile->canvas->image.width, first = (tile->y + y) * pitch + tile->x + x, at;
	const u32 *pixels = tile->canvas->picture;
	u8 *hints = tile->canvas->hints;
	int i;

#pragma GCC unroll 4
	for (i = 0; i < 4; i++) {
		x = cell.x + i % 2;
		y = cell.y + i / 2;
		at = first + i / 2 * pitch + i % 2;
		if (tile->marks[y * tile->width + x] & wanted &&
		    x >= area->x1 && x < area->x2 && y >= area->y1 && y < area->y2)
			hint_pixel(tile, &cell, x, y, pixels[at], &hints[at]);
	}
}

static void hint_marks(const struct tinyink_tile *tile, const struct drm_rect *area)
{
	int width = tile->width, x, y;

	for (y = MARGIN; y < area->y2; y += 2) {
		const u8 *marks = tile->marks + y * width;

		for (x = MARGIN; x < area->x2; x += 2) {
			unsigned long ahead = tinyink_word_at(marks + x) |
					      tinyink_word_at(marks + x + width);

			if (!ahead) {
				x += sizeof(ahead) - 2;
				continue;
			}

			x += tinyink_first_byte(ahead) & ~1;
			hint_cell(tile, x, y, area);
		}
	}
}

/* @area is in the picture. */
static void hint_tile(struct tinyink_tile *tile, const struct drm_rect *area)
{
	struct drm_rect inside;
	bool marked;
	int y;

	tile->x = (area->x1 & ~1) - MARGIN;
	tile->y = (area->y1 & ~1) - MARGIN;
	tile->width = ALIGN(area->x2 + MARGIN - tile->x, 16);
	tile->height = ALIGN(area->y2 + MARGIN - tile->y, 2);
	inside = DRM_RECT_INIT(area->x1 - tile->x, area->y1 - tile->y, drm_rect_width(area),
			       drm_rect_height(area));

	marked = tinyink_find_ground(tile);
	for (y = inside.y1; y < inside.y2; y++)
		hint_row(tile, y, inside.x1, inside.x2);

	if (marked) {
		tinyink_find_strokes(tile);
		hint_marks(tile, &inside);
	}
}

/* The working memory for a picture of that size; a multiple of 8 */
size_t tinyink_auto_size(unsigned int width, unsigned int height)
{
	return tinyink_tile_size(ALIGN(min_t(int, width, TILE_SIZE) + 2 * MARGIN, 16),
				 ALIGN(min_t(int, height, TILE_SIZE) + 2 * MARGIN, 2));
}

/**
 * tinyink_auto_hint() - write the hints for the stale part of a canvas
 * @tile: tinyink_auto_size() bytes of working memory, aligned for a u64
 * @canvas: the picture, and where the hints go
 * @palette: the panel's inks
 * @levels: of grey on a mono panel, else 2
 */
void tinyink_auto_hint(struct tinyink_tile *tile, const struct tinyink_canvas *canvas,
		       const struct tinyink_palette *palette, unsigned int levels)
{
	const struct drm_rect *stale = &canvas->stale;
	struct drm_rect area;

	tile->canvas = canvas;
	tile->palette = palette;
	tile->levels = levels;
	for (area.y1 = stale->y1; area.y1 < stale->y2; area.y1 = area.y2) {
		area.y2 = min((area.y1 & ~1) + TILE_SIZE, stale->y2);
		for (area.x1 = stale->x1; area.x1 < stale->x2; area.x1 = area.x2) {
			area.x2 = min((area.x1 & ~1) + TILE_SIZE, stale->x2);
			hint_tile(tile, &area);
			cond_resched();
		}
	}
}
