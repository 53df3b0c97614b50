// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gamut mapping: for any colour, the mix of inks that looks most like it.
 *
 * Dots of ink mix in linear light, but likeness is distance in Ottosson's
 * OKLab, which takes the cube root of each cone's response. Near one mix that
 * is almost linear. So the search moves area between two inks at a time, by the
 * best amount under a linear model, and renews the model after each round.
 */

#include <linux/kernel.h>

#include "dither.h"
#include "tables.h"

#define WHOLE		(1 << TINYINK_MIX_SHIFT)
#define MATRIX_SHIFT	12
#define MAX_ROUNDS	16
/* A round that moves less area than this ends the search. */
#define SETTLED		(WHOLE / 1024)

static const int light_to_cones[3][3] = {
	{ 1688, 2197, 211 },
	{ 868, 2788, 440 },
	{ 362, 1154, 2580 },
};

static const int roots_to_lab[3][3] = {
	{ 862, 3251, -17 },
	{ 8102, -9948, 1846 },
	{ 106, 3206, -3312 },
};

/**
 * struct search - the linear model of OKLab around a mix
 * @miss: from the mix to the wanted colour
 * @ink: from the mix to each ink
 */
struct search {
	int miss[3];
	int ink[TINYINK_INKS][3];
};

static s64 dot(const int a[3], const int b[3])
{
	return (s64)a[0] * b[0] + (s64)a[1] * b[1] + (s64)a[2] * b[2];
}

static void transform(int out[3], const int matrix[3][3], const int in[3])
{
	out[0] = dot(matrix[0], in) >> MATRIX_SHIFT;
	out[1] = dot(matrix[1], in) >> MATRIX_SHIFT;
	out[2] = dot(matrix[2], in) >> MATRIX_SHIFT;
}

/* How much the cube root grows over 256 steps of @cone */
static int root_slope(int cone)
{
	return tinyink_cube_root[(cone >> 8) + 1] - tinyink_cube_root[cone >> 8];
}

static int root(int cone)
{
	return tinyink_cube_root[cone >> 8] + (root_slope(cone) * (cone & 0xff) >> 8);
}

static int light_of(u32 colour, unsigned int channel)
{
	return tinyink_light[tinyink_channel(colour, channel)];
}

void tinyink_gamut_init(struct tinyink_gamut *gamut, const struct tinyink_palette *palette)
{
	int light[3], ink, i;

	gamut->palette = palette;

	for (ink = 0; ink < TINYINK_INKS; ink++) {
		for (i = 0; i < 3; i++)
			light[i] = light_of(palette->real[ink], i);
		transform(gamut->cones[ink], light_to_cones, light);
	}
}

/* The cone roots of @colour, made more vivid and scaled from real black to real white */
static void find_wanted(int roots[3], const struct tinyink_palette *palette, u32 colour,
			int saturation)
{
	int luma = tinyink_luma(tinyink_channel(colour, 0), tinyink_channel(colour, 1),
				tinyink_channel(colour, 2));
	/* In 256ths: next to nothing up to the default, then three quarters at 100 */
	int boost = saturation * saturation * saturation / 100 * saturation / 5200;
	int light[3], i;

	for (i = 0; i < 3; i++) {
		int value = tinyink_channel(colour, i);
		u32 black = light_of(palette->real[TINYINK_BLACK], i);
		u32 white = light_of(palette->real[TINYINK_WHITE], i);

		value = clamp(value + (value - luma) * boost / 256, 0, 255);
		light[i] = black + (white - black) * tinyink_light[value] / 0xffff;
	}

	transform(roots, light_to_cones, light);
	for (i = 0; i < 3; i++)
		roots[i] = root(roots[i]);
}

static void to_lab(int lab[3], const int roots[3], int lightness_weight)
{
	transform(lab, roots_to_lab, roots);
	lab[0] = lab[0] * lightness_weight >> 8;
}

static void renew_model(struct search *search, const struct tinyink_gamut *gamut,
			const struct tinyink_mix *mix, const int wanted[3], int lightness_weight)
{
	int cones[3], slope[3], roots[3], ink, i;

	for (i = 0; i < 3; i++) {
		u32 sum = 0;

		for (ink = 0; ink < TINYINK_INKS; ink++)
			sum += mix->share[ink] * gamut->cones[ink][i];
		cones[i] = sum >> TINYINK_MIX_SHIFT;
		slope[i] = root_slope(cones[i]);
		roots[i] = wanted[i] - root(cones[i]);
	}
	to_lab(search->miss, roots, lightness_weight);

	for (ink = 0; ink < TINYINK_INKS; ink++) {
		for (i = 0; i < 3; i++)
			roots[i] = (gamut->cones[ink][i] - cones[i]) * slope[i] >> 8;
		to_lab(search->ink[ink], roots, lightness_weight);
	}
}

/* @part / @total as a share of the area, without a 64-bit division */
static int share_of(u64 part, u64 total)
{
	int excess = max(fls64(total) - 16, 0);

	if (part >= total)
		return WHOLE;

	return (u32)(part >> excess) * WHOLE / (u32)(total >> excess);
}

/* Moves the best amount of area between two inks, and returns it. */
static int trade(struct search *search, struct tinyink_mix *mix, int from, int to)
{
	int way[3], amount, i;
	s64 gain;

	for (i = 0; i < 3; i++)
		way[i] = search->ink[to][i] - search->ink[from][i];

	gain = dot(way, search->miss);
	if (gain <= 0)
		return 0;

	amount = share_of(gain, dot(way, way));
	amount = min(amount, mix->share[from]);
	mix->share[from] -= amount;
	mix->share[to] += amount;
	for (i = 0; i < 3; i++)
		search->miss[i] -= (s64)way[i] * amount >> TINYINK_MIX_SHIFT;

	return amount;
}

static int trade_all(struct search *search, struct tinyink_mix *mix, unsigned int inks)
{
	int moved = 0, from, to;

	for (from = 0; from < TINYINK_INKS; from++)
		for (to = 0; to < TINYINK_INKS && mix->share[from]; to++)
			if (to != from && inks & BIT(to))
				moved += trade(search, mix, from, to);

	return moved;
}

/*
 * An ink's ideal colour gets that ink, though another mix may be closer: to the
 * eye, pure green is nearer to yellow ink than to green. Lead the colours around
 * it there too, or gradients and smoothed edges would jump at their ends.
 */
static void lean_to_ink(struct tinyink_mix *mix, u32 colour, int ink, int saturation)
{
	int reach = 100 + saturation, way[3], pull, i;

	for (i = 0; i < 3; i++)
		way[i] = tinyink_channel(colour, i) - tinyink_channel(tinyink_ink_ideal[ink], i);

	pull = WHOLE - share_of(dot(way, way), reach * reach);
	pull = pull * pull >> TINYINK_MIX_SHIFT;

	for (i = 0; i < TINYINK_INKS; i++) {
		int amount = mix->share[i] * pull >> TINYINK_MIX_SHIFT;

		mix->share[i] -= amount;
		mix->share[ink] += amount;
	}
}

/**
 * tinyink_gamut_map() - find the mix of inks that stands for a colour
 * @gamut: the inks
 * @colour: as 0xRRGGBB
 * @saturation: 0 for the closest colour, up to 100 for the most vivid
 * @guess: any mix to start from. It is updated to suit similar colours.
 *
 * Return: the mix.
 */
struct tinyink_mix tinyink_gamut_map(const struct tinyink_gamut *gamut, u32 colour,
				     unsigned int saturation, struct tinyink_mix *guess)
{
	/* In 256ths. The less lightness counts, the more of it is given up for colour. */
	int lightness_weight = 256 - saturation * saturation / 64;
	unsigned int inks = gamut->palette->inks;
	int wanted[3], round, ink;
	struct tinyink_mix mix;
	struct search search;

	find_wanted(wanted, gamut->palette, colour, saturation);

	for (round = 0; round < MAX_ROUNDS; round++) {
		renew_model(&search, gamut, guess, wanted, lightness_weight);
		if (trade_all(&search, guess, inks) < SETTLED)
			break;
	}

	mix = *guess;
	for (ink = TINYINK_INKS - 1; ink > TINYINK_WHITE; ink--)
		if (inks & BIT(ink))
			lean_to_ink(&mix, colour, ink, saturation);

	return mix;
}
