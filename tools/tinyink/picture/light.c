// SPDX-License-Identifier: GPL-2.0-only
/*
 * Between colours and the samples that the filter adds up.
 *
 * Shrinking averages linear light, or a fine black and white pattern would come
 * out too dark. That alone makes thin dark strokes too pale to read, so each
 * sample also has its lightness, the square root of its luminance. Luminance
 * minus the square of the averaged lightness is the variance of the detail that
 * one pixel swallowed. In a pattern it is the same all around; at a stroke on
 * paper it stands out, and is taken off the pixel.
 */
#include <math.h>

#include <linux/minmax.h>

#include "picture.h"

enum { RED, GREEN, BLUE, LIGHTNESS };

/* How far around a pixel counts as its surroundings */
#define REACH		3
/* Less variance than this changes no pixel visibly. */
#define LEAST_VARIANCE	0.005f
/* Surroundings count as paper from the first lightness on, and fully from the second. */
#define PAPER_FROM	0.55f
#define PAPER_FULL	0.65f
/* More than 1 over the least value above black */
#define STEPS		4096

/* sRGB's curve, from IEC 61966-2-1 */
static float decoded(float value)
{
	return value <= 0.04045f ? value / 12.92f : powf((value + 0.055f) / 1.055f, 2.4f);
}

/**
 * struct curve - between a channel's levels and a sample's values
 * @value: of each level
 * @middle: between the values of each level and the next
 * @level: the nearest to the lowest value of each step. A step holds one middle at most.
 */
struct curve {
	float value[256], middle[256];
	u8 level[STEPS + 1];
};

static const struct curve *curve_of(const struct canvas *canvas)
{
	static struct curve curves[2];
	struct curve *curve = &curves[canvas->in_light];

	if (curve->value[255])
		return curve;

	for (int level = 0; level < 256; level++)
		curve->value[level] = canvas->in_light ? decoded(level / 255.0f) : level / 255.0f;
	for (int level = 0; level < 255; level++)
		curve->middle[level] = (curve->value[level] + curve->value[level + 1]) / 2;
	curve->middle[255] = INFINITY;
	for (int step = 0, level = 0; step <= STEPS; step++) {
		level += (float)step / STEPS >= curve->middle[level];
		curve->level[step] = level;
	}

	return curve;
}

static float luminance(const struct sample *sample)
{
	return 0.2126f * sample->of[RED] + 0.7152f * sample->of[GREEN] + 0.0722f * sample->of[BLUE];
}

static inline struct sample sample_of(const float *levels, u32 colour)
{
	float red = levels[colour >> 16 & 0xff], green = levels[colour >> 8 & 0xff];
	float blue = levels[colour & 0xff];
	struct sample sample = { { red, green, blue } };

	return (struct sample) { { red, green, blue, sqrtf(luminance(&sample)) } };
}

/* From @canvas->colours to @canvas->row, less the backdrop: what no row covers is that. */
void light_take_row(struct canvas *canvas, const struct run *run)
{
	const float *levels = curve_of(canvas)->value;
	const struct sample backdrop = sample_of(levels, canvas->backdrop);
	struct sample *sample = canvas->row + run->x;
	const u32 *colours = canvas->colours;

	for (size_t i = 0, count = run->count, step = run->step; i < count; i++)
		sample[i * step].of = sample_of(levels, colours[i]).of - backdrop.of;
}

/* Adds the backdrop again, and cuts off the filter's overshoot. */
void light_finish(struct canvas *canvas)
{
	const struct sample backdrop = sample_of(curve_of(canvas)->value, canvas->backdrop);
	struct sample *sum = canvas->sum, *end = sum + canvas->x.count * canvas->y.count;

	for (; sum < end; sum++) {
		struct sample sample = { sum->of + backdrop.of };

#pragma GCC unroll 4
		for (int channel = RED; channel <= LIGHTNESS; channel++)
			sample.of[channel] = clamp(sample.of[channel], 0.0f, 1.0f);
		*sum = sample;
	}
}

static float variance(const struct sample *sample)
{
	return max(luminance(sample) - sample->of[LIGHTNESS] * sample->of[LIGHTNESS], 0.0f);
}

/* The part of its light that a pixel keeps: less than all in a dark stroke on paper */
static float stroke_factor(const struct canvas *canvas, int x, int y)
{
	const struct sample *sample = &canvas->sum[y * canvas->x.count + x];
	int right = min(x + REACH + 1, (int)canvas->x.count), left = max(x - REACH, 0);
	int bottom = min(y + REACH + 1, (int)canvas->y.count), top = max(y - REACH, 0);
	float own = variance(sample), least = own, paper = 0;

	for (int row = top; row < bottom; row++) {
		for (int column = left; column < right; column++) {
			const struct sample *near = &canvas->sum[row * canvas->x.count + column];

			least = min(least, variance(near));
			paper += near->of[LIGHTNESS];
		}
	}
	paper /= (right - left) * (bottom - top);
	paper = (paper - PAPER_FROM) / (PAPER_FULL - PAPER_FROM);

	return 1 - clamp(paper, 0.0f, 1.0f) * (own - least) / luminance(sample);
}

/* @value is from 0 to 1. */
static u32 nearest_level(const struct curve *curve, float value)
{
	u8 level = curve->level[(int)(value * STEPS)];

	return level + (value >= curve->middle[level]);
}

/* Row @y of the scaled picture, after light_finish() */
void light_give_row(const struct canvas *canvas, u32 *colours, unsigned int y)
{
	const struct sample *samples = &canvas->sum[y * canvas->x.count];
	const struct curve *curve = curve_of(canvas);

	for (unsigned int x = 0; x < canvas->x.count; x++) {
		struct sample sample = samples[x];

		if (canvas->in_light && variance(&sample) >= LEAST_VARIANCE)
			sample.of *= stroke_factor(canvas, x, y);
		colours[x] = nearest_level(curve, sample.of[RED]) << 16 |
			     nearest_level(curve, sample.of[GREEN]) << 8 |
			     nearest_level(curve, sample.of[BLUE]);
	}
}
