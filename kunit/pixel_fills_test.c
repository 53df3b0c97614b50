// SPDX-License-Identifier: GPL-2.0-only
/* How "auto" draws paper and fills. Expected light follows from the sRGB transfer function. */

#include "pixel_easel.h"

static void cards_are_clean_to_their_edges(struct kunit *test)
{
	const struct drm_rect dark = DRM_RECT_INIT(64, 3, 61, 60);
	struct easel *easel = set_up(test, &tinyink_palette_spectra, false);

	paint(easel, WHOLE, 0xffffff);
	paint(easel, DRM_RECT_INIT(3, 3, 61, 60), 0xfdf6e3);
	paint(easel, DRM_RECT_INIT(3, 63, 61, 60), 0xf3f4f6);
	paint(easel, DRM_RECT_INIT(64, 63, 61, 60), 0xf8f9fa);
	fill(easel, dark, 0x212529);

	KUNIT_EXPECT_EQ(test, share(easel, dark, TINYINK_BLACK), 1000);
	KUNIT_EXPECT_EQ(test, count(easel, TINYINK_WHITE), PIXELS - 61 * 60);
}

/* JPEG leaves parts of a sky exactly flat, and they would be white islands. */
static void pale_blue_is_no_paper(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);

	fill(easel, WHOLE, 0xf1f8ff);
	EXPECT_NEAR(test, share(easel, WHOLE, TINYINK_WHITE), 931, 10, "white");
}

/* From #f0f0f0, which has 871 parts in a thousand of white's light, to clean paper */
static void paper_fades_in_gradually(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int before, white, grey;

	fill(easel, WHOLE, GREY(0xf0));
	white = share(easel, WHOLE, TINYINK_WHITE);
	EXPECT_NEAR(test, white, 871, 10, "white");

	for (grey = 0xf1; grey <= 0xf5; grey++) {
		before = white;
		fill(easel, WHOLE, GREY(grey));
		white = share(easel, WHOLE, TINYINK_WHITE);
		KUNIT_EXPECT_TRUE_MSG(test, white >= before && white <= before + 50,
				      "grey %x: %d after %d", grey, white, before);
	}
	KUNIT_EXPECT_EQ(test, white, 1000);
}

/* With 32 greys, 0xf7 is level 30, though it would pass for white on mono glass. */
static void paper_does_not_take_a_grey_level(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);

	easel->look.greys = 32;
	fill(easel, WHOLE, GREY(0xf7));
	fill(easel, DRM_RECT_INIT(0, 0, 8, 8), GREY(0x80));
	KUNIT_EXPECT_EQ(test, count(easel, 30), PIXELS - 64);
}

/* An ARGB client's clear black and opaque white are each other's complement. */
static void alpha_does_not_blacken_paper(struct kunit *test)
{
	const struct drm_rect patch = DRM_RECT_INIT(40, 40, 10, 8);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = i / SIZE % 2 ? GREY(noise_at(i) % 0x80) : 0;
	fill(easel, patch, 0xffffffff);

	KUNIT_EXPECT_EQ(test, share(easel, patch, TINYINK_WHITE), 1000);
}

static void small_fills_keep_their_tone(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int side, at, white;

	for (side = 5; side <= 12; side++) {
		paint(easel, WHOLE, 0xffffff);
		for (at = 4; at < 112; at += 27)
			paint(easel, DRM_RECT_INIT(at, at, side, side), 0xa0a0a0);
		show(easel);

		for (white = 0, at = 4; at < 112; at += 27)
			white += share(easel, DRM_RECT_INIT(at, at, side, side), TINYINK_WHITE);
		EXPECT_NEAR(test, white / 4, 352, 80, "squares of %d", side);
	}
}

static void green_gets_no_red_on_four_inks(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red_yellow, false);

	fill(easel, WHOLE, 0x40c463);
	KUNIT_EXPECT_EQ(test, share(easel, WHOLE, TINYINK_RED), 0);
}

static void grids_do_not_bleach_a_fill(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int period, i;

	for (period = 1; period <= 5; period++) {
		for (i = 0; i < PIXELS; i++)
			easel->frame[i] = i % 16 == 8 && i / SIZE % period == 0 ? 0 : 0xa0a0a0;
		show(easel);
		KUNIT_EXPECT_LE_MSG(test, share(easel, WHOLE, TINYINK_WHITE), 360, "period %d",
				    period);
	}
}

static void progress_bars_show_their_progress(struct kunit *test)
{
	const struct drm_rect track = DRM_RECT_INIT(64, 40, 56, 8);
	const struct drm_rect done = DRM_RECT_INIT(8, 40, 56, 8);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);

	paint(easel, WHOLE, 0xffffff);
	paint(easel, done, 0x43a047);
	fill(easel, track, 0xe0e0e0);

	EXPECT_NEAR(test, share(easel, done, TINYINK_WHITE), 268, 30, "done");
	EXPECT_NEAR(test, share(easel, track, TINYINK_WHITE), 745, 20, "track");
}

/* Its bands are flat and near white, and still must not burn out. */
static void gradients_stay_dithered(struct kunit *test)
{
	static const struct drm_rect bars[] = {
		{ 0, 0, SIZE, SIZE }, { 0, 40, SIZE, 72 }, { 0, 40, SIZE, 54 },
	};
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int i, band, x;

	for (i = 0; i < ARRAY_SIZE(bars); i++) {
		for (band = 2; band <= 16; band *= 8) {
			struct drm_rect middle = { 48, bars[i].y1 + 2, 80, bars[i].y2 };

			paint(easel, WHOLE, 0xffffff);
			for (x = 0; x < SIZE; x++)
				paint(easel, (struct drm_rect) { x, bars[i].y1, x + 1, bars[i].y2 },
				      GREY(min(238 + (x - 64 + 128 * band) / band - 128, 254)));
			show(easel);
			EXPECT_NEAR(test, share(easel, middle, TINYINK_WHITE), 852, 30,
				    "bar %d, bands of %d", i, band);
		}
	}
}

static void sixteen_greys_give_a_mark_the_level_of_an_area(struct kunit *test)
{
	const struct drm_rect mark = DRM_RECT_INIT(0, 20, SIZE, 2);
	const struct drm_rect area = DRM_RECT_INIT(0, 64, SIZE, 64);
	struct easel *easel = set_up(test, &tinyink_palette_grey16, true);

	/* Its luminance is that of a grey of 111, halfway from level 6 to 7. */
	paint(easel, WHOLE, 0xfafafa);
	paint(easel, mark, 0xd62728);
	fill(easel, area, 0xd62728);

	EXPECT_NEAR(test, share(easel, area, 7), 510, 40, "area");
	EXPECT_NEAR(test, share(easel, mark, 7), share(easel, area, 7), 50, "mark");
	KUNIT_EXPECT_EQ(test, count(easel, 15), PIXELS - 66 * SIZE);
}

static struct kunit_case pixel_fills_cases[] = {
	KUNIT_CASE(cards_are_clean_to_their_edges),
	KUNIT_CASE(pale_blue_is_no_paper),
	KUNIT_CASE(paper_fades_in_gradually),
	KUNIT_CASE(paper_does_not_take_a_grey_level),
	KUNIT_CASE(alpha_does_not_blacken_paper),
	KUNIT_CASE(small_fills_keep_their_tone),
	KUNIT_CASE(green_gets_no_red_on_four_inks),
	KUNIT_CASE(grids_do_not_bleach_a_fill),
	KUNIT_CASE(progress_bars_show_their_progress),
	KUNIT_CASE(gradients_stay_dithered),
	KUNIT_CASE(sixteen_greys_give_a_mark_the_level_of_an_area),
	{}
};

static struct kunit_suite pixel_fills_suite = {
	.name = "tinyink_pixel_fills",
	.test_cases = pixel_fills_cases,
};

kunit_test_suite(pixel_fills_suite);
