// SPDX-License-Identifier: GPL-2.0-only
/* The properties of pixel_properties.c, from fixed seeds */

#include <kunit/test.h>

#include "pixel_properties.h"

#define SEEDS		300
#define MONO_SEEDS	20
/* Each of these spends most of its time on the renderer's tables. */
#define COLOUR_SEEDS	1

static void check_seeds(struct kunit *test, const char *(*check)(struct pixel_dice *dice))
{
	u32 seed;

	for (seed = 0; seed < SEEDS; seed++) {
		struct pixel_dice dice = { .state = seed };
		const char *fault = check(&dice);

		KUNIT_ASSERT_FALSE_MSG(test, fault, "seed %u: %s", seed, fault);
	}
}

static void copy_matches_reference(struct kunit *test)
{
	check_seeds(test, pixel_check_copy);
}

static void pack_matches_reference(struct kunit *test)
{
	check_seeds(test, pixel_check_pack);
}

static void diff_matches_reference(struct kunit *test)
{
	check_seeds(test, pixel_check_diff);
}

static void render_keeps_promises(struct kunit *test)
{
	u32 seed = 0, i, left;

	for (i = 0; i < PIXEL_PALETTES; i++) {
		const struct tinyink_palette *palette = pixel_palettes[i];
		bool coloured = palette->inks >> TINYINK_RED;

		for (left = coloured ? COLOUR_SEEDS : MONO_SEEDS; left; left--, seed++) {
			struct pixel_dice dice = { .state = seed };
			const char *fault = pixel_check_render(&dice, palette);

			KUNIT_ASSERT_FALSE_MSG(test, fault, "palette %u, seed %u: %s", i, seed,
					       fault);
		}
	}
}

static struct kunit_case pixel_properties_cases[] = {
	KUNIT_CASE(copy_matches_reference),
	KUNIT_CASE(pack_matches_reference),
	KUNIT_CASE(diff_matches_reference),
	KUNIT_CASE(render_keeps_promises),
	{}
};

static struct kunit_suite pixel_properties_suite = {
	.name = "tinyink_pixel_properties",
	.test_cases = pixel_properties_cases,
};

kunit_test_suite(pixel_properties_suite);
