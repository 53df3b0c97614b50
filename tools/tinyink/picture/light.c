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

/* sRGB's curve, from IEC 61966-2-1 */
static float decoded(float value)
{
	return value <= 0.04045f ? value / 12.92f : powf((value + 0.055f) / 1.055f, 2.4f);
}

static const float *levels_of(const struct canvas *canvas)
{
	static float levels[2][256];

	for (int level = 0; !levels[0][255] && level < 256; level++) {
		levels[0][level] = level / 255.0f;
		levels[1][level] = decoded(level / 255.0f);
	}

	return levels[canvas->in_light];
}

static float luminance(const struct sample *sample)
{
	return 0.2126f * sample->of[RED] + 0.7152f * sample->of[GREEN] + 0.0722f * sample->of[BLUE];
}

static inline struct sample sample_of(const float *levels, u32 colour)
{
	struct sample sample = {
		{ levels[colour >> 16 & 0xff], levels[colour >> 8 & 0xff], levels[colour & 0xff] }
	};

	sample.of[LIGHTNESS] = sqrtf(luminance(&sample));
	return sample;
}

/* From @canvas->colours to @canvas->row, less the backdrop: what no row covers is that. */
void light_take_row(struct canvas *canvas, const struct run *run)
{
	const float *levels = levels_of(canvas);
	const struct sample backdrop = sample_of(levels, canvas->backdrop);

	for (unsigned int i = 0; i < run->count; i++) {
		struct sample sample = sample_of(levels, canvas->colours[i]);

		for (int channel = 0; channel < SAMPLE_CHANNELS; channel++)
			sample.of[channel] -= backdrop.of[channel];
		canvas->row[run->x + i * run->step] = sample;
	}
}

/* Adds the backdrop again, and cuts off the filter's overshoot. */
void light_finish(struct canvas *canvas)
{
	const struct sample backdrop = sample_of(levels_of(canvas), canvas->backdrop);

	for (size_t i = 0; i < canvas->x.count * canvas->y.count; i++) {
		for (int channel = 0; channel < SAMPLE_CHANNELS; channel++) {
			float value = canvas->sum[i].of[channel] + backdrop.of[channel];

			canvas->sum[i].of[channel] = clamp(value, 0.0f, 1.0f);
		}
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

	if (own < LEAST_VARIANCE)
		return 1;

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

static u8 nearest_level(const float *levels, float value)
{
	unsigned int level = 0;

	for (unsigned int step = 128; step; step /= 2)
		if (2 * value >= levels[level + step - 1] + levels[level + step])
			level += step;

	return level;
}

u32 light_colour(const struct canvas *canvas, unsigned int x, unsigned int y)
{
	const struct sample *sample = &canvas->sum[y * canvas->x.count + x];
	float factor = canvas->in_light ? stroke_factor(canvas, x, y) : 1;
	const float *levels = levels_of(canvas);
	u32 colour = 0;

	for (int channel = RED; channel <= BLUE; channel++)
		colour = colour << 8 | nearest_level(levels, factor * sample->of[channel]);

	return colour;
}
