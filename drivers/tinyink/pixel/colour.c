// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dithering to coloured inks.
 *
 * All that is slow is done ahead, for a grid of 16 x 16 x 16 colours. A pixel
 * does not interpolate between the nodes around it: blue noise picks one of
 * them, with the odds that interpolation would give as weights. That noise is
 * far weaker than the dots of ink, and averages out with them.
 *
 * Errors are diffused in linear light, along three axes: luminance, red against
 * green, and blue against both. A "point" holds all three in lanes of one u64,
 * so that one addition moves them all.
 */

#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "dither.h"
#include "tables.h"

#define GRID		16
#define NODES		(GRID * GRID * GRID)
#define NODE_STEP	(255 / (GRID - 1))

#define LANE_BITS	21
#define LANES(y, u, v)	((u64)(y) + ((u64)(u) << LANE_BITS) + ((u64)(v) << 2 * LANE_BITS))
#define EACH_LANE(n)	((u64)(n) * LANES(1, 1, 1))

/* A colour plus its error stays in this window on each axis, or is cut back to it. */
#define WINDOW_BITS	16
#define WINDOW		((int)BIT(WINDOW_BITS))
/* Errors carry this much extra in each lane, to stay positive. Colours lack it. */
#define BIAS		(4 * WINDOW)
/* Errors travel in halves. This is one of nothing. */
#define NO_ERROR	EACH_LANE(BIAS / 2)

/* The window is cut into cells, each of which knows its nearest ink. */
#define Y_BITS		6
#define UV_BITS		5
#define CELLS		(1 << (Y_BITS + 2 * UV_BITS))

/* The lowest bit of a node's point: an ink's ideal colour can land on this node. */
#define NEAR_IDEAL	1

#define WAVESHARE_ORANGE	0xff8000
#define NO_INK		TINYINK_INKS

/* Ordered dithering stacks the inks in this order, so that like replaces like. */
static const u8 dark_to_light[TINYINK_INKS] = {
	TINYINK_BLACK, TINYINK_BLUE, TINYINK_GREEN, TINYINK_RED, TINYINK_ORANGE, TINYINK_YELLOW,
	TINYINK_WHITE,
};

/**
 * struct tinyink_colour - the state of the colour ditherer
 * @node: the point of the mix that stands for each node
 * @cell: the nearest ink to each cell
 * @minus_half: of the point of each ink
 * @jitter: for node_near(), in the row in hand
 * @plain: each node's ink without dithering
 * @stack: for each node, the threshold at which each ink of dark_to_light ends
 * @stacked: whether @stack matches @node
 * @place: each ink on the three axes, within the window
 * @gamut: the inks
 * @errors: twice what each column hands to the next row, with a spare at either end
 */
struct tinyink_colour {
	u64 node[NODES];
	u8 cell[CELLS];
	u64 minus_half[TINYINK_INKS];
	u32 jitter[TINYINK_NOISE_SIZE];
	u8 plain[NODES];
	u8 stack[NODES][TINYINK_INKS - 1];
	bool stacked;
	int place[TINYINK_INKS][3];
	struct tinyink_gamut gamut;
	u64 errors[];
};

size_t tinyink_colour_size(unsigned int width)
{
	return sizeof(struct tinyink_colour) + (width + 2) * sizeof(u64);
}

/* A node next to @pixel: @jitter, a grey from 0 to 15, rounds all channels down, or some up. */
static __always_inline unsigned int node_near(u32 pixel, u32 jitter)
{
	u32 steps = (pixel - (pixel >> 4 & 0x0f0f0f) + jitter) >> 4 & 0x0f0f0f;

	return (steps | steps >> 12) & (NODES - 1);
}

static u32 node_colour(unsigned int node)
{
	return ((node & 0xf0f) | (node & 0x0f0) << 12) * NODE_STEP;
}

/* One multiplication gathers the top bits of all three lanes. */
static __always_inline unsigned int cell_of(u64 point)
{
	const u64 y_mask = WINDOW - (WINDOW >> Y_BITS), uv_mask = WINDOW - (WINDOW >> UV_BITS);
	const u64 gather = BIT_ULL(64 - 2 * UV_BITS - WINDOW_BITS) |
			   BIT_ULL(64 - UV_BITS - WINDOW_BITS - LANE_BITS) |
			   BIT_ULL(64 - WINDOW_BITS - 2 * LANE_BITS);

	return (point & LANES(y_mask, uv_mask, uv_mask)) * gather >> (64 - Y_BITS - 2 * UV_BITS);
}

static __always_inline int lane(u64 point, unsigned int axis)
{
	return point >> axis * LANE_BITS & (BIT(LANE_BITS) - 1);
}

static __always_inline u64 within_window(u64 point)
{
	if (likely(!(point & ~EACH_LANE(WINDOW - 1))))
		return point;

	point += EACH_LANE(BIAS);

	return LANES(clamp(lane(point, 0) - BIAS, 0, WINDOW - 1),
		     clamp(lane(point, 1) - BIAS, 0, WINDOW - 1),
		     clamp(lane(point, 2) - BIAS, 0, WINDOW - 1));
}

static __always_inline u64 halve(u64 point)
{
	return point >> 1 & EACH_LANE(BIT(LANE_BITS - 1) - 1);
}

static __always_inline bool is_grey(u32 pixel)
{
	return !(u16)(pixel ^ pixel >> 8);
}

static bool has_ink(const struct tinyink_colour *colour, unsigned int ink)
{
	return colour->gamut.palette->inks & BIT(ink);
}

/* The coloured ink that @pixel asks for exactly, or NO_INK */
static __always_inline unsigned int exact_ink(const struct tinyink_colour *colour, u32 pixel)
{
	unsigned int ink;

	pixel &= 0xffffff;
	if (pixel == WAVESHARE_ORANGE)
		pixel = tinyink_ink_ideal[TINYINK_ORANGE];

	for (ink = TINYINK_RED; ink < TINYINK_INKS; ink++)
		if (pixel == tinyink_ink_ideal[ink])
			return has_ink(colour, ink) ? ink : NO_INK;

	return NO_INK;
}

/* Tables */

static void to_axes(int axes[3], int red, int green, int blue)
{
	axes[0] = tinyink_luma(red, green, blue);
	axes[1] = red - green;
	axes[2] = blue - (red + green) / 2;
}

/* Puts the inks in the middle half of the window. Black and white differ on one axis only. */
static void place_inks(struct tinyink_colour *colour, const struct tinyink_palette *palette)
{
	int light[3], ink, i;

	for (ink = 0; ink < TINYINK_INKS; ink++) {
		if (!has_ink(colour, ink))
			continue;

		for (i = 0; i < 3; i++) {
			int black = tinyink_light[tinyink_channel(palette->real[TINYINK_BLACK], i)];
			int white = tinyink_light[tinyink_channel(palette->real[TINYINK_WHITE], i)];
			int real = tinyink_light[tinyink_channel(palette->real[ink], i)];

			light[i] = (real - black) * (WINDOW / 4) / (white - black);
		}
		to_axes(colour->place[ink], light[0], light[1], light[2]);
	}

	for (i = 0; i < 3; i++) {
		int low = 0, high = 1;

		for (ink = 0; ink < TINYINK_INKS; ink++) {
			low = min(low, colour->place[ink][i]);
			high = max(high, colour->place[ink][i]);
		}
		/* In even numbers, which can be halved exactly */
		for (ink = 0; ink < TINYINK_INKS; ink++)
			colour->place[ink][i] = WINDOW / 4 + (colour->place[ink][i] - low) *
						(WINDOW / 4) / (high - low) * 2;
	}
}

static u64 point_of(const struct tinyink_colour *colour, const struct tinyink_mix *mix)
{
	u32 sum[3] = {};
	int ink, i;

	for (ink = 0; ink < TINYINK_INKS; ink++)
		for (i = 0; i < 3; i++)
			sum[i] += mix->share[ink] * colour->place[ink][i];

	/* Two more make up for what halve() rounds away. */
	return LANES(sum[0] >> TINYINK_MIX_SHIFT, sum[1] >> TINYINK_MIX_SHIFT,
		     sum[2] >> TINYINK_MIX_SHIFT) + EACH_LANE(2) - EACH_LANE(BIAS);
}

static unsigned int nearest_ink(const struct tinyink_colour *colour, int places[][3],
				const int place[3], const int weight[3])
{
	unsigned int ink, best = TINYINK_BLACK;
	u64 least = ~0ULL;

	for (ink = 0; ink < TINYINK_INKS; ink++) {
		s64 y = place[0] - places[ink][0];
		s64 u = place[1] - places[ink][1];
		s64 v = place[2] - places[ink][2];
		u64 distance = y * y * weight[0] + u * u * weight[1] + v * v * weight[2];

		if (has_ink(colour, ink) && distance < least) {
			least = distance;
			best = ink;
		}
	}

	return best;
}

static void fill_cells(struct tinyink_colour *colour)
{
	const int y_step = WINDOW >> Y_BITS, uv_step = WINDOW >> UV_BITS;
	/* Dots of the wrong lightness show more than dots of the wrong hue. */
	static const int weight[3] = { 8, 2, 3 };
	int at[3];

	for (at[2] = uv_step / 2; at[2] < WINDOW; at[2] += uv_step)
		for (at[1] = uv_step / 2; at[1] < WINDOW; at[1] += uv_step)
			for (at[0] = y_step / 2; at[0] < WINDOW; at[0] += y_step)
				colour->cell[cell_of(LANES(at[0], at[1], at[2]))] =
					nearest_ink(colour, colour->place, at, weight);
}

static void srgb_to_axes(int axes[3], u32 srgb)
{
	to_axes(axes, tinyink_channel(srgb, 0), tinyink_channel(srgb, 1), tinyink_channel(srgb, 2));
}

/* Without dithering, a colour gets the ink that it would be named after. */
static void fill_plain(struct tinyink_colour *colour)
{
	static const int weight[3] = { 3, 2, 2 };
	int ideal[TINYINK_INKS][3], axes[3];
	unsigned int i;

	/* A colour need not be quite pure to earn the name. */
	for (i = 0; i < TINYINK_INKS; i++) {
		srgb_to_axes(ideal[i], tinyink_ink_ideal[i]);
		ideal[i][1] -= ideal[i][1] / 8;
		ideal[i][2] -= ideal[i][2] / 8;
	}

	for (i = 0; i < NODES; i++) {
		srgb_to_axes(axes, node_colour(i));
		colour->plain[i] = nearest_ink(colour, ideal, axes, weight);
	}
}

void tinyink_colour_init(struct tinyink_colour *colour, const struct tinyink_palette *palette)
{
	unsigned int i;

	tinyink_gamut_init(&colour->gamut, palette);
	place_inks(colour, palette);
	fill_cells(colour);
	fill_plain(colour);

	for (i = 0; i < TINYINK_INKS; i++) {
		const int *place = colour->place[i];

		colour->minus_half[i] = NO_ERROR - (LANES(place[0], place[1], place[2]) >> 1);
	}
}

static void mark_ideal(struct tinyink_colour *colour, u32 ideal)
{
	unsigned int jitter;

	for (jitter = 0; jitter < GRID; jitter++)
		colour->node[node_near(ideal, TINYINK_GREY(jitter))] |= NEAR_IDEAL;
}

void tinyink_colour_set_saturation(struct tinyink_colour *colour, unsigned int saturation)
{
	struct tinyink_mix guess, row_start = { .share[TINYINK_BLACK] = TINYINK_MIX_WHOLE };
	unsigned int i;

	for (i = 0; i < NODES; i++) {
		struct tinyink_mix mix;

		/* Each search starts from the result for a neighbouring node. */
		if (i % GRID == 0)
			guess = row_start;
		mix = tinyink_gamut_map(&colour->gamut, node_colour(i), saturation, &guess);
		if (i % GRID == 0)
			row_start = guess;
		cond_resched();

		colour->node[i] = point_of(colour, &mix) & ~(u64)NEAR_IDEAL;
	}

	for (i = TINYINK_RED; i < TINYINK_INKS; i++)
		mark_ideal(colour, tinyink_ink_ideal[i]);
	mark_ideal(colour, WAVESHARE_ORANGE);

	colour->stacked = false;
}

/* Counts the inks that diffusion would use along a line of each node's colour. */
static void fill_stacks(struct tinyink_colour *colour)
{
	unsigned int node, i;

	for (node = 0; node < NODES; node++) {
		u8 count[TINYINK_INKS] = {}, top = 0;
		u64 error = EACH_LANE(BIAS);

		for (i = 0; i < 255; i++) {
			u64 point = within_window(colour->node[node] + error);
			unsigned int ink = colour->cell[cell_of(point)];

			error = 2 * (halve(point) + colour->minus_half[ink]);
			count[ink]++;
		}

		for (i = 0; i < TINYINK_INKS - 1; i++) {
			top += count[dark_to_light[i]];
			colour->stack[node][i] = top;
		}
	}

	colour->stacked = true;
}

/* Rows */

static void round_row(const struct tinyink_colour *colour, u8 *inks, const u32 *pixels,
		      size_t width)
{
	size_t x;

	/* An ideal colour rounds to a node that is nearest to its own ink. */
	for (x = 0; x < width; x++) {
		if (is_grey(pixels[x]))
			inks[x] = pixels[x] & 0x80 ? TINYINK_WHITE : TINYINK_BLACK;
		else
			inks[x] = colour->plain[node_near(pixels[x], TINYINK_GREY(GRID / 2))];
	}
}

static __always_inline unsigned int order_pixel(const struct tinyink_colour *colour, u32 pixel,
						unsigned int noise, u32 jitter)
{
	unsigned int node = node_near(pixel, jitter), ink;
	const u8 *top = colour->stack[node];

	if (is_grey(pixel))
		return tinyink_light[pixel & 0xff] > noise * 256 + 128 ? TINYINK_WHITE :
									 TINYINK_BLACK;

	if (unlikely(colour->node[node] & NEAR_IDEAL)) {
		ink = exact_ink(colour, pixel);
		if (ink != NO_INK)
			return ink;
	}

	/* A stack is 255 high. */
	noise -= noise >> 7;

	return dark_to_light[(noise >= top[0]) + (noise >= top[1]) + (noise >= top[2]) +
			     (noise >= top[3]) + (noise >= top[4]) + (noise >= top[5])];
}

static void order_row(const struct tinyink_colour *colour, u8 *inks, const u32 *pixels,
		      size_t width, unsigned int y)
{
	const u8 *noise = tinyink_noise_row(y);
	size_t x;

	for (x = 0; x < width; x++)
		inks[x] = order_pixel(colour, pixels[x], noise[x % TINYINK_NOISE_SIZE],
				      colour->jitter[x % TINYINK_NOISE_SIZE]);
}

/* Only luminance counts. An error of hue would cross the grey unspent, and stain its far side. */
static __always_inline size_t diffuse_grey(const struct tinyink_colour *colour, u8 tone, u64 error,
					   u64 *half)
{
	int span = colour->place[TINYINK_WHITE][0] - colour->place[TINYINK_BLACK][0];
	int light = tinyink_light[tone] * span >> 16, handed = lane(error, 0) - BIAS;
	size_t white = tinyink_rounds_up(light, handed, span);

	*half = NO_ERROR;
	if (tone == 0 || tone == 0xff)
		white = tone != 0;
	else
		*half += (light + handed - (white ? span : 0) + 1) >> 1;

	return white ? TINYINK_WHITE : TINYINK_BLACK;
}

/* Chooses an ink for @pixel, which is handed @error, and sets @half of what is left. */
static __always_inline size_t diffuse_pixel(const struct tinyink_colour *colour, u32 pixel,
					    u32 jitter, u64 error, u64 *half)
{
	size_t ink;
	u64 point;

	if (unlikely(is_grey(pixel)))
		return diffuse_grey(colour, pixel, error, half);

	point = colour->node[node_near(pixel, jitter)];

	if (unlikely(point & NEAR_IDEAL)) {
		ink = exact_ink(colour, pixel);
		if (ink != NO_INK) {
			*half = NO_ERROR;
			return ink;
		}
	}

	point = within_window(point + error);
	ink = colour->cell[cell_of(point)];
	*half = halve(point) + colour->minus_half[ink];

	return ink;
}

/* The same filter as in grey.c */
static __always_inline void diffuse_row(struct tinyink_colour *colour, u8 *inks, const u32 *pixels,
					long x, long end, long step)
{
	u64 *errors = colour->errors + 1, half = NO_ERROR;

	for (; x != end; x += step) {
		u32 jitter = colour->jitter[x & (TINYINK_NOISE_SIZE - 1)];
		u64 behind = half, error = halve(errors[x]) + behind;

		inks[x] = diffuse_pixel(colour, pixels[x], jitter, error, &half);
		errors[x - step] = behind + half;
	}

	errors[x - step] = half + NO_ERROR;
}

/**
 * tinyink_colour_render() - dither the stale rows of a canvas
 * @colour: the ditherer
 * @canvas: the picture and its image
 * @dither: any method but %TINYINK_DITHER_AUTO
 */
void tinyink_colour_render(struct tinyink_colour *colour, const struct tinyink_canvas *canvas,
			   enum tinyink_dither dither)
{
	long width = canvas->image.width, x;
	int y;

	if (dither == TINYINK_DITHER_ORDERED && !colour->stacked)
		fill_stacks(colour);

	for (x = 0; x < width + 2; x++)
		colour->errors[x] = 2 * NO_ERROR;

	for (y = canvas->stale.y1; y < canvas->stale.y2; y++) {
		u8 *inks = tinyink_image_at(&canvas->image, 0, y);
		const u32 *pixels = canvas->picture + y * width;
		/* Half a tile away, it is unrelated to the thresholds of order_row(). */
		const u8 *noise = tinyink_noise_row(y + TINYINK_NOISE_SIZE / 2);

		for (x = 0; x < TINYINK_NOISE_SIZE; x++)
			colour->jitter[x] = TINYINK_GREY(noise[x] / GRID);

		if (dither == TINYINK_DITHER_NONE)
			round_row(colour, inks, pixels, width);
		else if (dither == TINYINK_DITHER_ORDERED)
			order_row(colour, inks, pixels, width, y);
		else if (y % 2)
			diffuse_row(colour, inks, pixels, width - 1, -1, -1);
		else
			diffuse_row(colour, inks, pixels, 0, width, 1);

		cond_resched();
	}
}
