// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveforms for the UC8151, computed from a speed. Their shapes and lengths are
 * those that antirez/uc8151_micropython found to work, at 100 Hz and 10 V.
 */
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "settings.h"
#include "uc8151-luts.h"

/* Frames that take a pixel all the way from one ink to the other */
#define SWING_FRAMES	32
#define SLOWEST_PERIOD	(UC8151_LONGEST_PUSH / 4)
/* What one partial refresh at the slowest speed leaves behind */
#define BIAS_LIMIT	(4 * SLOWEST_PERIOD)
/* 2^-0.01, in units of 2^-32 */
#define HUNDREDTH_STEP	4265299790ULL

enum uc8151_level { REST, DARKEN, LIGHTEN };

#define LEVELS(first, second)	((first) << 6 | (second) << 4)
#define DARKEN_THROUGHOUT	0x55
#define PHASES			4

const u8 tinyink_uc8151_grey_choices[UC8151_GREYS_A_PASS] = {
	UC8151_STAYS_WHITE, UC8151_STAYS_BLACK, UC8151_TO_BLACK,
};

/* In frames: 64 up to speed 1, and half as many for each whole speed above. */
unsigned int tinyink_uc8151_period(unsigned int speed)
{
	unsigned int above = max_t(unsigned int, speed, TINYINK_SPEED_UNIT) - TINYINK_SPEED_UNIT;
	u64 scale = 1ULL << 32;
	unsigned int i;

	static_assert(TINYINK_SPEED_UNIT == 100);
	for (i = 0; i < above % TINYINK_SPEED_UNIT; i++)
		scale = scale * HUNDREDTH_STEP >> 32;

	return SLOWEST_PERIOD * scale >> (32 + above / TINYINK_SPEED_UNIT);
}

/* Whether its flicker ends in the right ink whatever the pixel was before */
bool tinyink_uc8151_speed_wipes(unsigned int speed)
{
	return speed <= 3 * TINYINK_SPEED_UNIT;
}

/* From white to @level, where 0 is black */
unsigned int tinyink_uc8151_grey_frames(unsigned int level, unsigned int levels)
{
	return SWING_FRAMES * (levels - 1 - level) / (levels - 1);
}

static void add(struct uc8151_group *lut, u8 levels, u8 first, u8 second, u8 repeats)
{
	while (lut->repeats)
		lut++;
	*lut = (struct uc8151_group){ levels, { first, second }, repeats };
}

/* Hold one level for four periods. */
static void add_long(struct uc8151_group *lut, enum uc8151_level level, unsigned int period)
{
	if (4 * period <= U8_MAX)
		add(lut, LEVELS(level, REST), 4 * period, 0, 1);
	else
		add(lut, LEVELS(level, REST), period, 0, 4);
}

/* Drives only the pixels that change, and only one way. It must come first. */
void tinyink_uc8151_add_push(struct uc8151_luts *luts, unsigned int period)
{
	luts->vcom.groups[0] = (struct uc8151_group){
		.frames = { period, period, period, period }, .repeats = 1,
	};
	add_long(luts->pixels[UC8151_TO_WHITE], LIGHTEN, period);
	add_long(luts->pixels[UC8151_TO_BLACK], DARKEN, period);
}

/* Drive to the opposite ink, toggle once, then drive to the target. It is DC-balanced. */
static void add_wipe(struct uc8151_luts *luts, unsigned int period, bool all_white)
{
	unsigned int choice;

	for (choice = 0; choice < UC8151_CHOICES; choice++) {
		bool white = all_white || choice <= UC8151_TO_WHITE;
		enum uc8151_level away = white ? DARKEN : LIGHTEN, back = white ? LIGHTEN : DARKEN;

		add(luts->pixels[choice], LEVELS(away, REST), period, 0, 2);
		add(luts->pixels[choice], LEVELS(back, away), period / 2, period / 2, 1);
		add(luts->pixels[choice], LEVELS(back, REST), period, 0, 2);
	}
	add(luts->vcom.groups, REST, period, 0, 2);
	add(luts->vcom.groups, REST, period / 2, period / 2, 2);
	add(luts->vcom.groups, REST, period, 0, 2);
}

/* Drives every pixel. Where that does not wipe, it needs the true old picture. */
void tinyink_uc8151_add_flicker(struct uc8151_luts *luts, unsigned int speed)
{
	unsigned int period = tinyink_uc8151_period(speed);

	if (tinyink_uc8151_speed_wipes(speed)) {
		add_wipe(luts, period, false);
		return;
	}

	tinyink_uc8151_add_push(luts, period);
	add(luts->pixels[UC8151_STAYS_WHITE], LEVELS(DARKEN, LIGHTEN), 2 * period, 2 * period, 1);
	add(luts->pixels[UC8151_STAYS_BLACK], LEVELS(LIGHTEN, DARKEN), 2 * period, 2 * period, 1);
}

/* Ends in white whichever LUT a pixel has. @speed must be one that wipes. */
void tinyink_uc8151_add_whitening(struct uc8151_luts *luts, unsigned int speed)
{
	add_wipe(luts, tinyink_uc8151_period(speed), true);
}

/* Darkens the pixels of each of tinyink_uc8151_grey_choices[] for so many frames, and no others. */
void tinyink_uc8151_add_greys(struct uc8151_luts *luts, const u8 frames[UC8151_GREYS_A_PASS])
{
	u8 longest = 0;
	unsigned int i;

	for (i = 0; i < UC8151_GREYS_A_PASS && frames[i]; i++) {
		add(luts->pixels[tinyink_uc8151_grey_choices[i]], DARKEN_THROUGHOUT, frames[i],
		    0, 1);
		longest = max(longest, frames[i]);
	}
	/* The refresh may end with this LUT, so it must not be the shorter one. */
	add(luts->vcom.groups, REST, longest, 0, 1);
}

static unsigned int frames_at(const struct uc8151_group *lut, enum uc8151_level level)
{
	const struct uc8151_group *group;
	unsigned int frames = 0, phase;

	for (group = lut; group < lut + UC8151_GROUPS; group++)
		for (phase = 0; phase < PHASES; phase++)
			if ((group->levels >> 2 * (PHASES - 1 - phase) & 3) == level)
				frames += group->frames[phase] * group->repeats;

	return frames;
}

/* In frames */
unsigned int tinyink_uc8151_length(const struct uc8151_group *lut)
{
	return frames_at(lut, REST) + frames_at(lut, DARKEN) + frames_at(lut, LIGHTEN);
}

/* Adds to each pixel's @bias its frames toward black, less those toward white. */
void tinyink_uc8151_add_up_bias(const struct uc8151_luts *luts, const u8 *choices, s16 *bias,
				size_t pixels)
{
	int drive[UC8151_CHOICES];
	size_t i;

	for (i = 0; i < UC8151_CHOICES; i++)
		drive[i] = frames_at(luts->pixels[i], DARKEN) -
			   frames_at(luts->pixels[i], LIGHTEN);
	for (i = 0; i < pixels; i++)
		bias[i] += drive[choices[i]];
}

/**
 * tinyink_uc8151_balance() - prepare a pass that pushes a bias back, if one is due
 * @luts: zeros, to be filled
 * @choices: to be filled, for each pixel
 * @bias: of each pixel
 * @pixels: how many there are
 * @most_frames: the longest push, at most %UC8151_LONGEST_PUSH
 * @wipes: the next refresh is a slow flash anyway. If not, balance only above twice
 *	%BIAS_LIMIT, which quick refreshes at any one speed cannot reach.
 *
 * The pass pushes by two thirds of the worst bias, or by @most_frames if that
 * is less, and only those pixels whose bias shrinks by it. A later refresh
 * pushes back what is left.
 *
 * Return: whether it is due. It spoils the picture.
 */
bool tinyink_uc8151_balance(struct uc8151_luts *luts, u8 *choices, const s16 *bias, size_t pixels,
			    unsigned int most_frames, bool wipes)
{
	int worst = 0, period;
	size_t i;

	for (i = 0; i < pixels; i++)
		worst = max_t(int, worst, abs(bias[i]));
	if (worst <= (wipes ? BIAS_LIMIT : 2 * BIAS_LIMIT))
		return false;

	period = min_t(int, DIV_ROUND_UP(worst, 6), most_frames / 4);
	tinyink_uc8151_add_push(luts, period);
	for (i = 0; i < pixels; i++) {
		if (abs(bias[i]) <= 2 * period)
			choices[i] = UC8151_STAYS_WHITE;
		else
			choices[i] = bias[i] > 0 ? UC8151_TO_WHITE : UC8151_TO_BLACK;
	}

	return true;
}
