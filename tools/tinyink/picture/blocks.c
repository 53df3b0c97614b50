// SPDX-License-Identifier: GPL-2.0-only
/*
 * Enlarge by a whole factor, with square pixels, as QR codes and pixel art need.
 * Whether a picture is such shows only at its end, so the part that would be
 * seen is kept beside the smooth result. It is smaller than the frame.
 */
#include <math.h>
#include <stdlib.h>

#include <linux/minmax.h>

#include "picture.h"

/* Pixel art has few colours, and where they change, they change by much. */
#define MOST_COLOURS		64
#define LEAST_MEAN_STEP		24
/* A code that was saved as JPEG has many, but is still dark and light with little between. */
#define LEAST_PERCENT_EACH	15
#define MOST_PERCENT_BETWEEN	2
#define MOST_CLEAN_COLOURS	16
#define MOST_NOISE		48

/**
 * struct span - the part of an axis that is seen
 * @count: how many pixels of the frame it becomes
 * @cut: how many enlarged pixels come before those
 * @first: the first of the picture's pixels in it
 * @size: how many of those it has
 */
struct span {
	unsigned int count, cut, first, size;
};

struct blocks {
	unsigned int factor;
	struct span x, y;
	u32 *colours;
};

static struct span span_of(const struct axis *axis, unsigned int factor)
{
	struct span span = { .count = min(axis->size * factor, axis->room) };

	span.cut = (axis->size * factor - span.count) / 2;
	span.first = span.cut / factor;
	span.size = (span.cut + span.count - 1) / factor - span.first + 1;

	return span;
}

void blocks_open(struct canvas *canvas, double scale)
{
	struct blocks *blocks = allocate(1, sizeof(*blocks));

	blocks->factor = options.layout == LAYOUT_FILL ? ceil(scale) : floor(scale);
	blocks->x = span_of(&canvas->x, blocks->factor);
	blocks->y = span_of(&canvas->y, blocks->factor);
	blocks->colours = allocate(blocks->x.size * blocks->y.size, sizeof(*blocks->colours));
	for (size_t i = 0; i < blocks->x.size * blocks->y.size; i++)
		blocks->colours[i] = canvas->backdrop;
	canvas->blocks = blocks;
}

/* From @canvas->colours */
void blocks_put(struct canvas *canvas, const struct run *run)
{
	struct blocks *blocks = canvas->blocks;
	unsigned int y = run->y - blocks->y.first;

	for (unsigned int i = 0; y < blocks->y.size && i < run->count; i++) {
		unsigned int x = run->x + i * run->step - blocks->x.first;

		if (x < blocks->x.size)
			blocks->colours[y * blocks->x.size + x] = canvas->colours[i];
	}
}

/* Stops counting above MOST_COLOURS. */
static size_t count_colours(const u32 *colours, size_t count)
{
	u32 seen[MOST_COLOURS + 1];
	size_t kinds = 0, kind;

	for (size_t i = 0; i < count && kinds <= MOST_COLOURS; i++) {
		seen[kinds] = colours[i];
		for (kind = 0; seen[kind] != colours[i];)
			kind++;
		kinds += kind == kinds;
	}

	return kinds;
}

static int step_between(u32 a, u32 b)
{
	int step = 0;

	for (int shift = 0; shift < 24; shift += 8)
		step = max(step, abs((u8)(a >> shift) - (u8)(b >> shift)));

	return step;
}

static bool has_hard_edges(const u32 *colours, size_t width, size_t count)
{
	u64 total = 0, edges = 0;

	for (size_t i = 0; i < count; i++) {
		int across = i % width ? step_between(colours[i], colours[i - 1]) : 0;
		int down = i >= width ? step_between(colours[i], colours[i - width]) : 0;

		total += across + down;
		edges += !!across + !!down;
	}

	return edges && total >= LEAST_MEAN_STEP * edges;
}

static bool has_two_tones(const u32 *colours, size_t count)
{
	size_t by_quarter[4] = {};

	for (size_t i = 0; i < count; i++)
		by_quarter[(u8)(colours[i] >> 8) / 64]++;

	return 100 * min(by_quarter[0], by_quarter[3]) >= LEAST_PERCENT_EACH * count &&
	       100 * (by_quarter[1] + by_quarter[2]) <= MOST_PERCENT_BETWEEN * count;
}

/* Dithering would turn JPEG's noise into specks, which spoil a code. */
static void remove_noise(u32 *colours, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		if (step_between(colours[i], 0) <= MOST_NOISE)
			colours[i] = 0;
		else if (step_between(colours[i], WHITE) <= MOST_NOISE)
			colours[i] = WHITE;
	}
}

/* Returns whether the picture is to be shown in blocks, and then fits the axes to that. */
bool blocks_choose(struct canvas *canvas)
{
	const struct blocks *blocks = canvas->blocks;
	size_t count = blocks->x.size * blocks->y.size;
	size_t kinds = count_colours(blocks->colours, count);

	if (has_two_tones(blocks->colours, count) && kinds > MOST_CLEAN_COLOURS)
		remove_noise(blocks->colours, count);
	else if (options.enlarging != ENLARGE_SHARP &&
		 (kinds > MOST_COLOURS || !has_hard_edges(blocks->colours, blocks->x.size, count)))
		return false;

	canvas->x.count = blocks->x.count;
	canvas->y.count = blocks->y.count;
	return true;
}

u32 blocks_colour(const struct canvas *canvas, unsigned int x, unsigned int y)
{
	const struct blocks *blocks = canvas->blocks;

	x = (blocks->x.cut + x) / blocks->factor - blocks->x.first;
	y = (blocks->y.cut + y) / blocks->factor - blocks->y.first;

	return blocks->colours[y * blocks->x.size + x];
}
