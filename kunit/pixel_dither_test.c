// SPDX-License-Identifier: GPL-2.0-only
/* What dithered areas look like. Expected light follows from the sRGB transfer function. */

#include "pixel_easel.h"

static void flat_areas_give_their_light(struct kunit *test)
{
	static const struct {
		u32 colour;
		unsigned int greys, upper_level;
		int share;
	} cases[] = {
		{ 0x404040, 0, 1, 51 }, { 0x808080, 0, 1, 216 }, { 0xbcbcbc, 0, 1, 503 },
		{ 0xf0f0f0, 0, 1, 871 }, { 0xff0000, 0, 1, 213 }, { 0x00ff00, 0, 1, 715 },
		{ 0x0000ff, 0, 1, 72 }, { 0x404040, 4, 1, 564 }, { 0x808080, 4, 2, 402 },
		{ 0x808080, 16, 8, 509 },
	};
	static const enum tinyink_dither dithers[] = {
		TINYINK_DITHER_AUTO, TINYINK_DITHER_ORDERED, TINYINK_DITHER_DIFFUSION,
	};
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);
	size_t i, j;

	for (j = 0; j < ARRAY_SIZE(dithers); j++) {
		for (i = 0; i < ARRAY_SIZE(cases); i++) {
			/* To "auto" these are nearly paper. */
			if (dithers[j] == TINYINK_DITHER_AUTO &&
			    (cases[i].colour == 0xf0f0f0 || cases[i].colour == 0x404040))
				continue;

			easel->look.dither = dithers[j];
			easel->look.greys = cases[i].greys;
			fill(easel, WHOLE, cases[i].colour);
			EXPECT_NEAR(test, share(easel, WHOLE, cases[i].upper_level), cases[i].share,
				    8, "%06x, %s", cases[i].colour,
				    tinyink_dither_names[dithers[j]]);
		}
	}
}

/* This grey is half white, so a filter that spreads its errors well draws a chessboard. */
static void half_grey_is_a_chessboard(struct kunit *test)
{
	static const struct tinyink_packing white = { .bits = 1, .code[TINYINK_WHITE] = 1 };
	static const u8 expected[] = { 0xaa, 0xaa, 0x55, 0x55, 0xaa, 0xaa };
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	struct tinyink_image corner;
	u8 packed[sizeof(expected)];
	size_t i;

	easel->look.dither = TINYINK_DITHER_DIFFUSION;
	fill(easel, DRM_RECT_INIT(0, 0, 16, 3), 0xbcbcbc);
	corner = tinyink_image_crop(easel->image, &DRM_RECT_INIT(0, 0, 16, 3));
	tinyink_pack(packed, &corner, &white);

	for (i = 0; i < sizeof(packed); i++)
		KUNIT_EXPECT_EQ_MSG(test, packed[i], expected[i], "byte %zu", i);
}

static void no_dither_gives_the_named_ink(struct kunit *test)
{
	static const struct {
		u32 colour;
		u8 ink;
	} cases[] = {
		{ 0x7f7f7f, TINYINK_BLACK }, { 0x808080, TINYINK_WHITE },
		{ 0x606468, TINYINK_BLACK }, { 0xa8a098, TINYINK_WHITE },
		{ 0xd02020, TINYINK_RED }, { 0xf0e030, TINYINK_YELLOW },
		{ 0x008000, TINYINK_GREEN }, { 0x3060c0, TINYINK_BLUE },
		{ 0xffa500, TINYINK_ORANGE }, { 0x847c78, TINYINK_BLACK },
	};
	struct easel *easel = set_up(test, &tinyink_palette_acep, false);
	size_t i;

	easel->look.dither = TINYINK_DITHER_NONE;
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		fill(easel, WHOLE, cases[i].colour);
		KUNIT_EXPECT_EQ_MSG(test, share(easel, WHOLE, cases[i].ink), 1000, "%06x",
				    cases[i].colour);
	}
}

static void no_dither_knows_waveshares_greys(struct kunit *test)
{
	static const u8 greys[] = { 0x00, 0x80, 0xc0, 0xff, 0x00, 0x55, 0xaa, 0xff };
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);
	int i;

	easel->look.dither = TINYINK_DITHER_NONE;
	easel->look.greys = 4;
	for (i = 0; i < 8; i++) {
		fill(easel, WHOLE, GREY(greys[i]));
		KUNIT_EXPECT_EQ_MSG(test, share(easel, WHOLE, i % 4), 1000, "%02x", greys[i]);
	}
}

static void no_dither_knows_measured_inks(struct kunit *test)
{
	/* Spectra 6 glass as others have published it, in the order of enum tinyink_ink */
	static const u32 published[][6] = {
		{ 0x1f2226, 0xb9c7c9, 0x62201e, 0xc1bb1e, 0x35563a, 0x233f8e },
		{ 0x1a0d23, 0xb9cacd, 0x790900, 0xcab800, 0x285239, 0x00458b },
		{ 0x191e21, 0xe8e8e8, 0xb21318, 0xefde44, 0x125f20, 0x2157ba },
		{ 0x000000, 0xffffff, 0xa02020, 0xf0e050, 0x608050, 0x5080b8 },
	};
	struct easel *easel = set_up(test, &tinyink_palette_spectra, false);
	size_t i, ink;

	easel->look.dither = TINYINK_DITHER_NONE;
	for (i = 0; i < ARRAY_SIZE(published); i++) {
		for (ink = 0; ink < ARRAY_SIZE(published[i]); ink++) {
			fill(easel, WHOLE, published[i][ink]);
			KUNIT_EXPECT_EQ_MSG(test, share(easel, WHOLE, ink), 1000, "%06x",
					    published[i][ink]);
		}
	}
}

/* The real inks of seven-colour glass in linear light, in thousandths */
static const int acep_light[TINYINK_INKS][3] = {
	[TINYINK_BLACK] = { 41, 30, 41 }, [TINYINK_WHITE] = { 1000, 1000, 1000 },
	[TINYINK_RED] = { 333, 65, 70 }, [TINYINK_YELLOW] = { 631, 515, 63 },
	[TINYINK_GREEN] = { 42, 105, 61 }, [TINYINK_BLUE] = { 47, 44, 112 },
	[TINYINK_ORANGE] = { 440, 144, 67 },
};

static int mean_light(const struct easel *easel, struct drm_rect area, int channel)
{
	int sum = 0, ink;

	for (ink = 0; ink < TINYINK_INKS; ink++)
		sum += share(easel, area, ink) * acep_light[ink][channel];

	return sum / 1000;
}

static void mixable_colours_come_out_true(struct kunit *test)
{
	/* Light is black + sRGB light * (white - black). */
	static const struct {
		u32 colour;
		int light[3];
	} cases[] = {
		{ 0xb09078, { 457, 301, 221 } }, { 0x707850, { 196, 212, 118 } },
		{ 0x808088, { 248, 239, 277 } }, { 0x808080, { 248, 239, 248 } },
	};
	struct easel *easel = set_up(test, &tinyink_palette_acep, false);
	unsigned int dither, i, channel;

	easel->look.saturation = 0;
	for (dither = TINYINK_DITHER_ORDERED; dither <= TINYINK_DITHER_DIFFUSION; dither++) {
		for (i = 0; i < ARRAY_SIZE(cases); i++) {
			easel->look.dither = dither;
			fill(easel, WHOLE, cases[i].colour);
			for (channel = 0; channel < 3; channel++)
				EXPECT_NEAR(test, mean_light(easel, WHOLE, channel),
					    cases[i].light[channel], 10, "%06x, %s, channel %u",
					    cases[i].colour, tinyink_dither_names[dither], channel);
		}
	}
}

static void vivid_colours_do_not_smear(struct kunit *test)
{
	static const u32 vivid[] = { 0x00ffff, 0xff00ff, 0x1010f0, 0xf01010, 0x10f010 };
	const struct drm_rect top = DRM_RECT_INIT(0, 0, SIZE, SIZE / 2);
	const struct drm_rect below = DRM_RECT_INIT(0, SIZE / 2 + 2, SIZE, 4);
	struct easel *easel = set_up(test, &tinyink_palette_acep, false);
	unsigned int i, channel;
	int alone[3];

	easel->look.dither = TINYINK_DITHER_DIFFUSION;
	fill(easel, WHOLE, 0xa09088);
	for (channel = 0; channel < 3; channel++)
		alone[channel] = mean_light(easel, below, channel);

	for (i = 0; i < ARRAY_SIZE(vivid); i++) {
		fill(easel, top, vivid[i]);
		for (channel = 0; channel < 3; channel++)
			EXPECT_NEAR(test, mean_light(easel, below, channel), alone[channel], 30,
				    "below %06x, channel %u", vivid[i], channel);
	}
}

/* How many pixels in a corner depend on what lies beyond its fence of @colour */
static unsigned int leak_through(struct easel *easel, u32 colour)
{
	const struct drm_rect fence = { SIZE / 2 - 1, SIZE / 2 - 1, SIZE, SIZE };
	const struct drm_rect corner = { SIZE / 2, SIZE / 2, SIZE, SIZE };
	struct tinyink_image before = tinyink_image_init(easel->before, SIZE, SIZE, 1), after;
	struct drm_rect changed;
	int i;

	easel->look.dither = TINYINK_DITHER_DIFFUSION;
	for (i = 0; i < 2; i++) {
		memcpy(easel->before, easel->image->origin, PIXELS);
		fill(easel, WHOLE, i ? 0x4080c0 : 0xc0a060);
		fill(easel, fence, colour);
		fill(easel, corner, 0xa09088);
	}

	before = tinyink_image_crop(&before, &corner);
	after = tinyink_image_crop(easel->image, &corner);

	return tinyink_image_diff(&before, &after, &changed);
}

static void exact_inks_stop_errors(struct kunit *test)
{
	struct easel *colour = set_up(test, &tinyink_palette_acep, false);
	struct easel *mono = set_up(test, &tinyink_palette_mono, false);
	int ink;

	for (ink = 0; ink < TINYINK_INKS; ink++)
		KUNIT_EXPECT_EQ_MSG(test, leak_through(colour, tinyink_ink_ideal[ink]), 0, "%s",
				    tinyink_ink_names[ink]);
	KUNIT_EXPECT_EQ(test, leak_through(colour, 0xff8000), 0);
	KUNIT_EXPECT_EQ(test, leak_through(mono, 0x000000), 0);
	KUNIT_EXPECT_EQ(test, leak_through(mono, 0xffffff), 0);

	KUNIT_EXPECT_GT(test, leak_through(colour, 0xfe0000), 0);
	KUNIT_EXPECT_GT(test, leak_through(mono, 0xfefefe), 0);
}

/* A dark tint needs some green ink, but no line of it where a neutral grey ends. */
static void grey_leaves_no_line(struct kunit *test)
{
	static const u32 above[] = { 0x404040, 0x00ffff, 0x10f010 };
	const struct drm_rect far_side = DRM_RECT_INIT(0, SIZE - 1, SIZE, 1);
	struct easel *easel = set_up(test, &tinyink_palette_gallery, false);
	size_t i;

	easel->look.dither = TINYINK_DITHER_DIFFUSION;
	for (i = 0; i < ARRAY_SIZE(above); i++) {
		fill(easel, WHOLE, above[i]);
		fill(easel, DRM_RECT_INIT(0, SIZE - 17, SIZE, 16), 0x404040);
		fill(easel, far_side, 0x414040);
		KUNIT_EXPECT_LE_MSG(test, share(easel, far_side, TINYINK_GREEN), 500, "below %06x",
				    above[i]);
	}
}

static void almost_an_ink_is_mostly_that_ink(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_acep, false);
	int ink;

	easel->look.dither = TINYINK_DITHER_DIFFUSION;
	for (ink = 0; ink < TINYINK_INKS; ink++) {
		fill(easel, WHOLE, tinyink_ink_ideal[ink] ^ 0x020103);
		KUNIT_EXPECT_GE_MSG(test, share(easel, WHOLE, ink), 850, "%s",
				    tinyink_ink_names[ink]);
	}
}

static void saturation_adds_colour(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, false);
	int dull;

	/* This method has the most tables to renew. */
	easel->look.dither = TINYINK_DITHER_ORDERED;
	fill(easel, WHOLE, 0xa07070);
	dull = share(easel, WHOLE, TINYINK_RED);

	easel->look.saturation = 100;
	tinyink_render(easel->renderer, &easel->look);
	KUNIT_EXPECT_GT(test, share(easel, WHOLE, TINYINK_RED), dull + 100);
}

static void lightness_moves_the_middle(struct kunit *test)
{
	struct easel *easels[] = {
		set_up(test, &tinyink_palette_mono, true),
		set_up(test, &tinyink_palette_spectra, false),
	};
	static const u32 colours[] = { 0x808080, 0x908070 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(easels) * ARRAY_SIZE(colours); i++) {
		struct easel *easel = easels[i / 2];
		int white[3], step;

		for (step = 0; step < 3; step++) {
			easel->look.lighter = 30 * (step - 1);
			fill(easel, WHOLE, colours[i % 2]);
			white[step] = share(easel, WHOLE, TINYINK_WHITE);
		}
		KUNIT_EXPECT_LT(test, white[0] + 50, white[1]);
		KUNIT_EXPECT_LT(test, white[1] + 50, white[2]);
	}
}

static void own_inks_change_the_mix(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, false);
	u32 *real = easel->look.real;
	int usual;

	easel->look.dither = TINYINK_DITHER_DIFFUSION;
	fill(easel, WHOLE, 0xc09090);
	usual = share(easel, WHOLE, TINYINK_RED);

	/* If red ink is that very colour, it needs little else. */
	KUNIT_ASSERT_NULL(test, tinyink_inks_parse(real, &tinyink_palette_red,
						   "#000000, FFFFFF,c09090\n"));
	show(easel);
	KUNIT_EXPECT_LT(test, usual, 700);
	KUNIT_EXPECT_GT(test, share(easel, WHOLE, TINYINK_RED), 800);

	KUNIT_ASSERT_NULL(test, tinyink_inks_parse(real, &tinyink_palette_red, "default\n"));
	show(easel);
	KUNIT_EXPECT_EQ(test, share(easel, WHOLE, TINYINK_RED), usual);
}

static void bad_inks_change_nothing(struct kunit *test)
{
	static const char *const bad[] = {
		"", "000000 ffffff", "000000 ffffff ff0000 00ff00", "000000 ffffff ff000",
		"000000 ffffff ff00000", "000000ffffffff0000", "000000 ffffff gg0000",
		"ffffff 000000 ff0000", "404040 ffff50 ff0000", "defaults", "default 000000",
	};
	char text[TINYINK_INKS_TEXT];
	u32 real[TINYINK_INKS];
	size_t i;

	KUNIT_ASSERT_NULL(test, tinyink_inks_parse(real, &tinyink_palette_yellow,
						   "010203 f1f2f3 C0B00A"));
	KUNIT_EXPECT_EQ(test, real[TINYINK_YELLOW], 0xc0b00a);
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_TRUE_MSG(test,
				      tinyink_inks_parse(real, &tinyink_palette_yellow, bad[i]),
				      "%s", bad[i]);

	tinyink_inks_print(text, &tinyink_palette_yellow, real);
	KUNIT_EXPECT_STREQ(test, &text[0], "010203 f1f2f3 c0b00a");
}

static void far_changes_leave_the_rest(struct kunit *test)
{
	const struct drm_rect first = DRM_RECT_INIT(1, 1, 24, 24);
	const struct drm_rect last = DRM_RECT_INIT(SIZE - 25, SIZE - 25, 24, 24);
	const struct drm_rect between = DRM_RECT_INIT(25, 0, SIZE - 50, SIZE);
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);
	struct tinyink_image before = tinyink_image_init(easel->before, SIZE, SIZE, 1), after;
	struct drm_rect changed;

	fill(easel, WHOLE, 0x909090);
	memcpy(easel->before, easel->image->origin, PIXELS);
	fill(easel, first, 0xbcbcbc);
	fill(easel, last, 0x404040);

	EXPECT_NEAR(test, share(easel, first, TINYINK_WHITE), 503, 25, "first corner");
	EXPECT_NEAR(test, share(easel, last, TINYINK_WHITE), 51, 25, "last corner");
	before = tinyink_image_crop(&before, &between);
	after = tinyink_image_crop(easel->image, &between);
	KUNIT_EXPECT_EQ(test, tinyink_image_diff(&before, &after, &changed), 0);
}

static void new_picture_is_diffused_on_partial_glass(struct kunit *test)
{
	struct easel *partial = set_up(test, &tinyink_palette_mono, true);
	struct easel *plain = set_up(test, &tinyink_palette_mono, false);
	struct drm_rect changed;
	int i;

	fill(partial, WHOLE, 0x202020);
	for (i = 0; i < PIXELS; i++) {
		plain->frame[i] = GREY(0x30 + i % SIZE + i / SIZE / 2);
		partial->frame[i] = plain->frame[i];
	}
	plain->look.dither = TINYINK_DITHER_DIFFUSION;
	show(plain);
	show(partial);

	KUNIT_EXPECT_EQ(test, tinyink_image_diff(plain->image, partial->image, &changed), 0);
}

static struct kunit_case pixel_dither_cases[] = {
	KUNIT_CASE(flat_areas_give_their_light),
	KUNIT_CASE(half_grey_is_a_chessboard),
	KUNIT_CASE(no_dither_gives_the_named_ink),
	KUNIT_CASE(no_dither_knows_waveshares_greys),
	KUNIT_CASE(no_dither_knows_measured_inks),
	KUNIT_CASE(mixable_colours_come_out_true),
	KUNIT_CASE(vivid_colours_do_not_smear),
	KUNIT_CASE(exact_inks_stop_errors),
	KUNIT_CASE(grey_leaves_no_line),
	KUNIT_CASE(almost_an_ink_is_mostly_that_ink),
	KUNIT_CASE(saturation_adds_colour),
	KUNIT_CASE(lightness_moves_the_middle),
	KUNIT_CASE(own_inks_change_the_mix),
	KUNIT_CASE(bad_inks_change_nothing),
	KUNIT_CASE(far_changes_leave_the_rest),
	KUNIT_CASE(new_picture_is_diffused_on_partial_glass),
	{}
};

static struct kunit_suite pixel_dither_suite = {
	.name = "tinyink_pixel_dither",
	.test_cases = pixel_dither_cases,
};

kunit_test_suite(pixel_dither_suite);
