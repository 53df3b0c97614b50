/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The picture is analysed a tile at a time, so that memory is constant. Each
 * tile has a margin of TINYINK_AUTO_REACH, so that its borders leave no trace.
 * Documentation/user/pictures.md explains the method.
 */
#ifndef TINYINK_AUTO_TILE_H
#define TINYINK_AUTO_TILE_H

#include "auto.h"

/* Marks spread by up to three pixels, so only this much of the margin has none that count. */
#define TINYINK_OUTER_MARGIN	(TINYINK_AUTO_REACH - 4)

/* From this many grey levels up, the panel can show smoothed text as it was drawn. */
#define TINYINK_SMOOTH_LEVELS	16

/* A tone is a pixel's brightness in 7 bits, which leaves the eighth for arithmetic on words. */
#define TINYINK_TONE_WHITE	127
/* In tones: strokes with at least this contrast get a rim. */
#define TINYINK_STRONG		32

/* In tones: a ground beyond these is nearly white or black, and has few dots. */
#define TINYINK_PALE		112
#define TINYINK_DEEP		32

/* What is known of a cell of 2x2 pixels */
#define TINYINK_CELL_FLAT	BIT(0)	/* it is in or near an area of exactly one colour */
#define TINYINK_CELL_STROKES	BIT(1)	/* it is near thin shapes on a calm ground */
#define TINYINK_CELL_DARK	BIT(2)	/* such shapes are darker than the ground */
#define TINYINK_CELL_PATCH	BIT(3)	/* it is near at least a small patch of one colour */

/* What a pixel is part of */
#define TINYINK_MARK_STROKE	BIT(0)	/* a stroke covers half of it */
#define TINYINK_MARK_NEAR_DARK	BIT(1)	/* the rim of a dark stroke */
#define TINYINK_MARK_NEAR_LIGHT	BIT(2)	/* the rim of a light stroke */
/* The wider a shape, the more of these bits are set in and around it, from the lowest up. */
#define TINYINK_MARK_WIDE	BIT(4)
#define TINYINK_WIDE_STEPS	4

/**
 * struct tinyink_tile - a part of the picture, and what is known of it
 * @canvas: the picture
 * @palette: the panel's inks
 * @levels: of grey on a mono panel, else 2
 * @x: the picture's column of the first pixel, margin included; even
 * @y: its row; even
 * @width: in pixels, margin included; a multiple of 16
 * @height: in pixels, margin included; even
 * @tones: for each pixel
 * @marks: TINYINK_MARK_* for each pixel
 * @cells: TINYINK_CELL_* for each cell
 * @ground: for each cell, the tone that is left when thin shapes are taken away
 * @contrast: for each cell, the greatest between those shapes and @ground
 * @memory: holds those planes, and scratch planes
 */
struct tinyink_tile {
	const struct tinyink_canvas *canvas;
	const struct tinyink_palette *palette;
	unsigned int levels;
	int x, y, width, height;
	u8 *tones, *marks;
	u8 *cells, *ground, *contrast;
	u64 memory[];
};

static inline int tinyink_cell_at(const struct tinyink_tile *tile, int x, int y)
{
	return (y >> 1) * (tile->width >> 1) + (x >> 1);
}

/* Beyond its edges the picture is mirrored, which invents neither a stroke nor a flat area. */
static __always_inline int tinyink_mirror(int at, int size)
{
	if (likely((unsigned int)at < (unsigned int)size))
		return at;

	return clamp(at < 0 ? -at : 2 * size - 2 - at, 0, size - 1);
}

/* The picture's row that is row @y of the tile */
static inline const u32 *tinyink_tile_row(const struct tinyink_tile *tile, int y)
{
	const struct tinyink_image *image = &tile->canvas->image;

	return tile->canvas->picture +
	       (size_t)tinyink_mirror(tile->y + y, image->height) * image->width;
}

/**
 * struct tinyink_ground - what a cell's pixels are compared with
 * @tone: of the ground
 * @contrast: of the strongest stroke nearby
 * @dark: whether strokes are darker than the ground
 */
struct tinyink_ground {
	int tone, contrast;
	bool dark;
};

static __always_inline struct tinyink_ground tinyink_ground_at(const struct tinyink_tile *tile,
							       int x, int y)
{
	int cell = tinyink_cell_at(tile, x, y);

	return (struct tinyink_ground) {
		.tone = tile->ground[cell],
		.contrast = tile->contrast[cell],
		.dark = tile->cells[cell] & TINYINK_CELL_DARK,
	};
}

/* ground.c */
size_t tinyink_tile_size(int width, int height);
bool tinyink_find_ground(struct tinyink_tile *tile);

/* strokes.c */
void tinyink_find_strokes(struct tinyink_tile *tile);
u32 tinyink_pen_colour(const struct tinyink_tile *tile, int x, int y, u32 *ground_colour);

#endif
