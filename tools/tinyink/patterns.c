// SPDX-License-Identifier: GPL-2.0-only
/* Test patterns. Each gives the colour of one pixel of an area. */
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>
#include <linux/minmax.h>

#include "cli.h"

#define BLACK		0x000000
#define WHITE		0xffffff
#define GRID_PITCH	10

struct area {
	int width, height;
	u32 inks[TINYINK_INKS];
	int ink_count;
};

static u32 inks(const struct area *area, int x, int y)
{
	return area->inks[x * area->ink_count / area->width];
}

/*
 * To photograph. The lower row runs backwards, so that the mean of an ink's two
 * swatches cancels light that falls off to one side.
 */
static u32 swatches(const struct area *area, int x, int y)
{
	int column = x * area->ink_count / area->width, row = 2 * y / area->height;
	int across = x * area->ink_count % area->width * 10 / area->width;
	int down = 2 * y % area->height * 10 / area->height;

	if (across == 0 || across == 9 || down == 0 || down == 9)
		return BLACK;

	return area->inks[row ? area->ink_count - 1 - column : column];
}

static u32 ramp(const struct area *area, int x, int y)
{
	return x * 255 / (area->width - 1) * 0x010101;
}

static u32 checker(const struct area *area, int x, int y)
{
	return (x ^ y) & 1 ? WHITE : BLACK;
}

static bool on_edge(const struct area *area, int x, int y)
{
	return !x || !y || x == area->width - 1 || y == area->height - 1;
}

static u32 grid(const struct area *area, int x, int y)
{
	return on_edge(area, x, y) || !(x % GRID_PITCH) || !(y % GRID_PITCH) ? BLACK : WHITE;
}

/* An F looks different in each of the eight ways that a picture can be turned or mirrored. */
static bool on_letter(int column, int row)
{
	return column >= 1 && row >= 1 && row <= 5 &&
	       column <= (row == 1 ? 4 : row == 3 ? 3 : 1);
}

/* In a frame of one pixel: an F beside ever finer stripes, then the inks, then a ramp. */
static u32 card(const struct area *area, int x, int y)
{
	int unit = max(min(area->height / 14, area->width / 12), 1), stripes = 6 * unit;

	if (on_edge(area, x, y))
		return BLACK;
	if (x < 3 || y < 3 || x >= area->width - 3 || y >= area->height - 3)
		return WHITE;
	if (y >= area->height * 3 / 4)
		return ramp(area, x, y);
	if (y >= area->height / 2)
		return inks(area, x, y);
	if (x < stripes)
		return on_letter(x / unit, y / unit) ? BLACK : WHITE;

	return (y < area->height / 4 ? x : y) & (8 >> (x - stripes) * 4 / (area->width - stripes)) ?
	       BLACK : WHITE;
}

static const struct {
	const char *name;
	u32 (*colour)(const struct area *area, int x, int y);
} patterns[] = {
	{ "card", card }, { "inks", inks }, { "ramp", ramp }, { "checker", checker },
	{ "grid", grid }, { "swatches", swatches },
};

void pattern_draw(struct frame *frame, const char *name, const struct tinyink_palette *palette)
{
	struct area area = { .width = frame->width, .height = frame->height };

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (!palette->inks || palette->inks & BIT(ink))
			area.inks[area.ink_count++] = tinyink_ink_ideal[ink];

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		if (strcmp(name, patterns[i].name))
			continue;
		for (int y = 0; y < area.height; y++)
			for (int x = 0; x < area.width; x++)
				frame->pixels[y * area.width + x] = patterns[i].colour(&area, x, y);
		return;
	}

	errx(EXIT_USAGE,
	     "no pattern is called \"%s\": use card, inks, ramp, checker, grid or swatches", name);
}
