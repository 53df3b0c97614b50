// SPDX-License-Identifier: GPL-2.0-only
#include <kunit/test.h>
#include <linux/prandom.h>

#include "chips/uc8151-luts.h"

#define PIXELS	256

/* The parameters of commands 20 to 24 */
struct wire_luts {
	u8 vcom[44];
	u8 pixels[4][42];
};

static void expect_luts(struct kunit *test, const struct uc8151_luts *luts,
			const struct wire_luts *expected)
{
	KUNIT_ASSERT_EQ(test, sizeof(*luts), sizeof(*expected));
	KUNIT_EXPECT_MEMEQ(test, luts, expected, sizeof(*expected));
}

/* The bytes in the next three cases are what uc8151_micropython sends, at commit cc2a0de. */
static void uc8151_speed_2_flicker(struct kunit *test)
{
#define WHITE { 0x40, 0x20, 0, 0, 0, 2, 0x90, 0x10, 0x10, 0, 0, 1, 0x80, 0x20, 0, 0, 0, 2 }
#define BLACK { 0x80, 0x20, 0, 0, 0, 2, 0x60, 0x10, 0x10, 0, 0, 1, 0x40, 0x20, 0, 0, 0, 2 }
#define VCOM  { 0x00, 0x20, 0, 0, 0, 2, 0x00, 0x10, 0x10, 0, 0, 2, 0x00, 0x20, 0, 0, 0, 2 }
	static const struct wire_luts flicker = { VCOM, { WHITE, WHITE, BLACK, BLACK } };
	static const struct wire_luts whitening = { VCOM, { WHITE, WHITE, WHITE, WHITE } };
	struct uc8151_luts luts = {};

	tinyink_uc8151_add_flicker(&luts, 200);
	expect_luts(test, &luts, &flicker);

	memset(&luts, 0, sizeof(luts));
	tinyink_uc8151_add_whitening(&luts, 200);
	expect_luts(test, &luts, &whitening);
}

static void uc8151_no_flicker(struct kunit *test)
{
	static const struct wire_luts speed_2 = {
		{ 0x00, 0x20, 0x20, 0x20, 0x20, 1 },
		{ {}, { 0x80, 0x80, 0, 0, 0, 1 }, { 0x40, 0x80, 0, 0, 0, 1 }, {} },
	}, speed_4 = {
		{ 0x00, 0x08, 0x08, 0x08, 0x08, 1 },
		{ {}, { 0x80, 0x20, 0, 0, 0, 1 }, { 0x40, 0x20, 0, 0, 0, 1 }, {} },
	};
	struct uc8151_luts luts = {};

	tinyink_uc8151_add_push(&luts, tinyink_uc8151_period(200));
	expect_luts(test, &luts, &speed_2);

	memset(&luts, 0, sizeof(luts));
	tinyink_uc8151_add_push(&luts, tinyink_uc8151_period(400));
	expect_luts(test, &luts, &speed_4);
}

/*
 * It differs in two ways. Its LUT 22 starts with 55, though it has no frames,
 * and its VCOM LUT ends early in the last three passes: at 12, 18 and 1e.
 */
static void uc8151_16_greys(struct kunit *test)
{
	static const u8 sent[5][3] = {
		{ 0x02, 0x04, 0x06 }, { 0x08, 0x0a, 0x0c }, { 0x0e, 0x11, 0x13 },
		{ 0x15, 0x17, 0x19 }, { 0x1b, 0x1d, 0x20 },
	};
	unsigned int pass, i;

	for (pass = 0; pass < ARRAY_SIZE(sent); pass++) {
		const u8 *count = sent[pass];
		struct wire_luts expected = {
			{ 0x00, count[2], 0, 0, 0, 1 },
			{ { 0x55, count[0], 0, 0, 0, 1 }, {}, { 0x55, count[2], 0, 0, 0, 1 },
			  { 0x55, count[1], 0, 0, 0, 1 } },
		};
		struct uc8151_luts luts = {};
		u8 frames[3];

		for (i = 0; i < 3; i++)
			frames[i] = tinyink_uc8151_grey_frames(14 - 3 * pass - i, 16);
		tinyink_uc8151_add_greys(&luts, frames);
		expect_luts(test, &luts, &expected);
	}
}

/* floor(64 / 2^(speed - 1)), worked out in floating point */
static void uc8151_fractions(struct kunit *test)
{
	static const u16 periods[][2] = {
		{ 1, 64 }, { 100, 64 }, { 101, 63 }, { 150, 45 }, { 250, 22 }, { 299, 16 },
		{ 300, 16 }, { 301, 15 }, { 333, 12 }, { 450, 5 }, { 599, 2 }, { 600, 2 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(periods); i++)
		KUNIT_EXPECT_EQ(test, tinyink_uc8151_period(periods[i][0]), periods[i][1]);
}

/* Read from the bytes, as the datasheet lays them out */
static int net_frames(const void *lut)
{
	static const int signs[] = { 0, 1, -1, 0 };
	const u8 *group = lut;
	int net = 0, n, phase;

	for (n = 0; n < 7; n++, group += 6)
		for (phase = 0; phase < 4; phase++)
			net += signs[group[0] >> (6 - 2 * phase) & 3] * group[1 + phase] * group[5];

	return net;
}

static void expect_balance(struct kunit *test, const struct uc8151_luts *luts, int change)
{
	unsigned int choice;

	KUNIT_ASSERT_EQ(test, net_frames(luts->pixels[UC8151_STAYS_WHITE]), 0);
	KUNIT_ASSERT_EQ(test, net_frames(luts->pixels[UC8151_STAYS_BLACK]), 0);
	KUNIT_ASSERT_EQ(test, net_frames(luts->pixels[UC8151_TO_BLACK]), change);
	KUNIT_ASSERT_EQ(test, net_frames(luts->pixels[UC8151_TO_WHITE]), -change);
	KUNIT_ASSERT_EQ(test, net_frames(luts->vcom.groups), 0);
	for (choice = 0; choice < UC8151_CHOICES; choice++)
		KUNIT_ASSERT_LE(test, tinyink_uc8151_length(luts->pixels[choice]),
				tinyink_uc8151_length(luts->vcom.groups));
}

/* Still pixels get no net drive, and a change and its reversal cancel. */
static void uc8151_every_speed_is_balanced(struct kunit *test)
{
	unsigned int speed;

	for (speed = 1; speed <= 600; speed++) {
		struct uc8151_luts flicker = {}, push = {};
		int period = tinyink_uc8151_period(speed);

		tinyink_uc8151_add_flicker(&flicker, speed);
		expect_balance(test, &flicker, speed <= 300 ? 0 : 4 * period);
		tinyink_uc8151_add_push(&push, period);
		expect_balance(test, &push, 4 * period);
	}
}

struct fake_glass {
	struct uc8151_luts luts;
	u8 choices[PIXELS];
	s16 bias[PIXELS];
	int truth[PIXELS];
	int worst;
};

static void run_pass(struct fake_glass *glass)
{
	int drive[UC8151_CHOICES], i;

	tinyink_uc8151_add_up_bias(&glass->luts, glass->choices, glass->bias, PIXELS);
	for (i = 0; i < UC8151_CHOICES; i++)
		drive[i] = net_frames(glass->luts.pixels[i]);
	for (i = 0; i < PIXELS; i++) {
		glass->truth[i] += drive[glass->choices[i]];
		glass->worst = max_t(int, glass->worst, abs(glass->truth[i]));
	}
	memset(&glass->luts, 0, sizeof(glass->luts));
}

/* Harder than real pictures: a pixel may be pushed the same way again and again. */
static int worst_of_1000_updates(struct kunit *test, bool balanced)
{
	struct fake_glass *glass = kunit_kzalloc(test, sizeof(*glass), GFP_KERNEL);
	struct rnd_state random;
	int update, i;

	KUNIT_ASSERT_NOT_NULL(test, glass);
	prandom_seed_state(&random, 1);
	for (update = 0; update < 1000; update++) {
		unsigned int speed = 1 + prandom_u32_state(&random) % 600;
		unsigned int kind = prandom_u32_state(&random) % 6;
		bool wipes = kind == 0 || (kind == 1 && speed <= 300);

		if (balanced &&
		    tinyink_uc8151_balance(&glass->luts, glass->choices, glass->bias, PIXELS,
					   UC8151_LONGEST_PUSH, wipes)) {
			/* 2.56 s at 100 Hz, the longest push of uc8151_micropython */
			KUNIT_ASSERT_LE(test,
					tinyink_uc8151_length(glass->luts.pixels[UC8151_TO_BLACK]),
					256);
			run_pass(glass);
		}

		if (kind == 0)
			tinyink_uc8151_add_greys(&glass->luts, (const u8[]){ 10, 21, 32 });
		else if (kind == 1)
			tinyink_uc8151_add_flicker(&glass->luts, speed);
		else
			tinyink_uc8151_add_push(&glass->luts, tinyink_uc8151_period(speed));
		for (i = 0; i < PIXELS; i++)
			glass->choices[i] = prandom_u32_state(&random) % UC8151_CHOICES;
		run_pass(glass);
	}

	return glass->worst;
}

static void uc8151_net_drive_is_bounded(struct kunit *test)
{
	KUNIT_EXPECT_LE(test, worst_of_1000_updates(test, true), 768);
	KUNIT_EXPECT_GT(test, worst_of_1000_updates(test, false), 4 * 768);
}

static struct kunit_case uc8151_tests[] = {
	KUNIT_CASE(uc8151_speed_2_flicker),
	KUNIT_CASE(uc8151_no_flicker),
	KUNIT_CASE(uc8151_16_greys),
	KUNIT_CASE(uc8151_fractions),
	KUNIT_CASE(uc8151_every_speed_is_balanced),
	KUNIT_CASE(uc8151_net_drive_is_bounded),
	{}
};

static struct kunit_suite uc8151_suite = {
	.name = "tinyink-uc8151",
	.test_cases = uc8151_tests,
};

kunit_test_suite(uc8151_suite);
