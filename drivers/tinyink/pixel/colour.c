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
/* Errors are stored halved and biased; this value is zero error. */
#define NO_ERROR	EACH_LANE(BIAS / 2)

/* The window is cut into cells, each of which knows its nearest ink. */
#define Y_BITS		6
#define UV_BITS		5
#define CELLS		(1 << (Y_BITS + 2 * UV_BITS))

/* The lowest bits of a node's point: an ink's ideal colour can land here; its mix has no red. */
#define NEAR_IDEAL	1
#define NO_RED		2

/* The height of a stack of inks */
#define STACK		255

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
 * @grey_light: of each neutral grey, from 0 to 65535
 * @stack: for each node, the threshold at which each ink of dark_to_light ends
 * @stacked: for each node, whether its @stack has been worked out
 * @place: each ink on the three axes, within the window
 * @gamut: the inks
 * @errors: twice what each column hands to the next row, with a spare at either end
 */
struct tinyink_colour {
	u64 node[NODES];
	u8 cell[CELLS];
	u64 minus_half[TINYINK_INKS];
	u32 jitter[TINYINK_NOISE_SIZE];
	u16 grey_light[256];
	u8 stack[NODES][TINYINK_INKS - 1];
	bool stacked[NODES];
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

/* Among four inks, red is so like a mix of black and yellow that it would creep into greens. */
static __always_inline size_t ink_for(const struct tinyink_colour *colour, u64 node, u64 point)
{
	size_t ink = colour->cell[cell_of(point)];

	return unlikely(node & NO_RED) && ink == TINYINK_RED ? TINYINK_BLACK : ink;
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

static bool has_ink(const struct tinyink_colour *colour, unsigned int ink)
{
	return colour->gamut.palette->inks & BIT(ink);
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
			/* An owner's figures may be far beyond black or white. */
			light[i] = clamp(light[i], -WINDOW / 4, WINDOW / 2);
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

static unsigned int nearest_ink(const struct tinyink_colour *colour, const int place[3])
{
	/* Dots of the wrong lightness show more than dots of the wrong hue. */
	static const int weight[3] = { 8, 2, 3 };
	unsigned int ink, best = TINYINK_BLACK;
	u64 least = ~0ULL;

	for (ink = 0; ink < TINYINK_INKS; ink++) {
		s64 y = place[0] - colour->place[ink][0];
		s64 u = place[1] - colour->place[ink][1];
		s64 v = place[2] - colour->place[ink][2];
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
	int at[3];

	for (at[2] = uv_step / 2; at[2] < WINDOW; at[2] += uv_step) {
		for (at[1] = uv_step / 2; at[1] < WINDOW; at[1] += uv_step)
			for (at[0] = y_step / 2; at[0] < WINDOW; at[0] += y_step)
				colour->cell[cell_of(LANES(at[0], at[1], at[2]))] =
					nearest_ink(colour, at);
		cond_resched();
	}
}

/* @palette must last. tinyink_colour_set_look() must follow. */
void tinyink_colour_set_inks(struct tinyink_colour *colour, const struct tinyink_palette *palette)
{
	unsigned int i;

	tinyink_gamut_init(&colour->gamut, palette);
	memset(colour->place, 0, sizeof(colour->place));
	place_inks(colour, palette);
	fill_cells(colour);

	for (i = 0; i < TINYINK_INKS; i++) {
		const int *place = colour->place[i];

		colour->minus_half[i] = NO_ERROR - (LANES(place[0], place[1], place[2]) >> 1);
	}
}

static void mark_ideal(struct tinyink_colour *colour, u32 ideal)
{
	unsigned int jitter;

	for (jitter = 0; jitter < GRID; jitter++)
		colour->node[node_near(ideal, TINYINK_RGB_GREY(jitter))] |= NEAR_IDEAL;
}

void tinyink_colour_set_look(struct tinyink_colour *colour, unsigned int saturation, int lighter)
{
	struct tinyink_mix guess, row_start = { .share[TINYINK_BLACK] = TINYINK_MIX_WHOLE };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(colour->grey_light); i++)
		colour->grey_light[i] = tinyink_light[tinyink_lighten(i, 255, lighter)];

	for (i = 0; i < NODES; i++) {
		struct tinyink_mix mix;

		/* Each search starts from the result for a neighbouring node. */
		if (i % GRID == 0)
			guess = row_start;
		mix = tinyink_gamut_map(&colour->gamut, node_colour(i), saturation, lighter,
					&guess);
		if (i % GRID == 0)
			row_start = guess;
		cond_resched();

		colour->node[i] = point_of(colour, &mix) & ~(u64)(NEAR_IDEAL | NO_RED);
		if (!mix.share[TINYINK_RED] && !has_ink(colour, TINYINK_GREEN))
			colour->node[i] |= NO_RED;
	}

	for (i = TINYINK_RED; i < TINYINK_INKS; i++)
		mark_ideal(colour, tinyink_ink_ideal[i]);
	mark_ideal(colour, TINYINK_WAVESHARE_ORANGE);

	memset(colour->stacked, 0, sizeof(colour->stacked));
}

/* Counts the inks that diffusion would use along a line of the node's colour. */
static void fill_stack(struct tinyink_colour *colour, unsigned int node)
{
	u8 count[TINYINK_INKS] = {}, top = 0;
	u64 error = EACH_LANE(BIAS);
	unsigned int i;

	for (i = 0; i < STACK; i++) {
		u64 point = within_window(colour->node[node] + error);
		unsigned int ink = ink_for(colour, colour->node[node], point);

		error = 2 * (halve(point) + colour->minus_half[ink]);
		count[ink]++;
	}

	for (i = 0; i < TINYINK_INKS - 1; i++) {
		top += count[dark_to_light[i]];
		colour->stack[node][i] = top;
	}
	colour->stacked[node] = true;
	cond_resched();
}

/* Runs: pixels @x to @end - 1 of a row */

static void round_run(const struct tinyink_colour *colour, u8 *inks, const u32 *pixels, int x,
		      int end)
{
	for (; x < end; x++)
		inks[x] = tinyink_named_ink(colour->gamut.palette, pixels[x]);
}

static __always_inline unsigned int order_pixel(struct tinyink_colour *colour, u32 pixel,
						unsigned int noise, u32 jitter)
{
	unsigned int node = node_near(pixel, jitter);
	const u8 *top = colour->stack[node];

	if (tinyink_is_grey(pixel))
		return colour->grey_light[(u8)pixel] > 256 * noise + 128 ? TINYINK_WHITE :
									   TINYINK_BLACK;

	if (unlikely(colour->node[node] & NEAR_IDEAL)) {
		int ink = tinyink_exact_ink(colour->gamut.palette, 2, pixel);

		if (ink >= 0)
			return ink;
	}

	if (unlikely(!colour->stacked[node]))
		fill_stack(colour, node);

	/* From 256 values to the STACK of them */
	noise -= noise >> 7;

	return dark_to_light[(noise >= top[0]) + (noise >= top[1]) + (noise >= top[2]) +
			     (noise >= top[3]) + (noise >= top[4]) + (noise >= top[5])];
}

static void order_run(struct tinyink_colour *colour, u8 *inks, const u32 *pixels, size_t x,
		      size_t end, unsigned int y)
{
	const u8 *noise = tinyink_noise_row(y);

	for (; x < end; x++)
		inks[x] = order_pixel(colour, pixels[x], noise[x % TINYINK_NOISE_SIZE],
				      colour->jitter[x % TINYINK_NOISE_SIZE]);
}

/* Only luminance counts. An error of hue would cross the grey unspent, and stain its far side. */
static __always_inline size_t diffuse_grey(const struct tinyink_colour *colour, u8 tone, u64 error,
					   u64 *half)
{
	int span = colour->place[TINYINK_WHITE][0] - colour->place[TINYINK_BLACK][0];
	int light = colour->grey_light[tone] * span >> 16, handed = lane(error, 0) - BIAS;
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
	u64 node, point;

	if (unlikely(tinyink_is_grey(pixel)))
		return diffuse_grey(colour, pixel, error, half);

	node = colour->node[node_near(pixel, jitter)];
	if (unlikely(node & NEAR_IDEAL)) {
		int exact = tinyink_exact_ink(colour->gamut.palette, 2, pixel);

		if (exact >= 0) {
			*half = NO_ERROR;
			return exact;
		}
	}

	point = within_window(node + error);
	ink = ink_for(colour, node, point);
	*half = halve(point) + colour->minus_half[ink];

	return ink;
}

/* The same filter as in grey.c */
static __always_inline void diffuse_run(struct tinyink_colour *colour, u8 *inks, const u32 *pixels,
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

static void dither_run(struct tinyink_colour *colour, u8 *inks, const u32 *pixels, int x, int end,
		       int y, enum tinyink_dither dither)
{
	if (dither == TINYINK_DITHER_NONE)
		round_run(colour, inks, pixels, x, end);
	else if (dither == TINYINK_DITHER_ORDERED)
		order_run(colour, inks, pixels, x, end, y);
	else if (y % 2)
		diffuse_run(colour, inks, pixels, end - 1, x - 1, -1);
	else
		diffuse_run(colour, inks, pixels, x, end, 1);
}

/**
 * tinyink_colour_render() - draw the stale part of a canvas as hinted
 * @colour: the ditherer
 * @canvas: the picture, and the hints that become its image
 * @dither: any method but %TINYINK_DITHER_AUTO
 */
void tinyink_colour_render(struct tinyink_colour *colour, const struct tinyink_canvas *canvas,
			   enum tinyink_dither dither)
{
	const struct drm_rect *area = &canvas->stale;
	int width = canvas->image.width, x, y, end;
	bool dithered = false;

	memset64(colour->errors, 2 * NO_ERROR, width + 2);

	for (y = area->y1; y < area->y2; y++) {
		u8 *inks = tinyink_image_at(&canvas->image, 0, y);
		const u32 *pixels = canvas->picture + (size_t)y * width;
		const u8 *hints = canvas->hints + (size_t)y * width;
		/* Half a tile away, it is unrelated to the thresholds of order_run(). */
		const u8 *noise = tinyink_noise_row(y + TINYINK_NOISE_SIZE / 2);
		bool errors_above = dithered;

		for (x = 0; x < TINYINK_NOISE_SIZE; x++)
			colour->jitter[x] = TINYINK_RGB_GREY(noise[x] / GRID);

		dithered = false;
		for (x = area->x1; x < area->x2; x = end) {
			end = tinyink_hint_run_end(hints, x, area->x2);
			if (hints[x] == TINYINK_HINT_NO) {
				dither_run(colour, inks, pixels, x, end, y, dither);
				dithered = true;
				continue;
			}

			if (hints[x] & TINYINK_HINT_SOLID)
				tinyink_copy_masked(inks, hints, x, end, TINYINK_HINT_INK);
			else
				dither_run(colour, inks, pixels, x, end, y, hints[x]);
			if (errors_above)
				memset64(colour->errors + 1 + x, 2 * NO_ERROR, end - x);
		}
		cond_resched();
	}
}
