// SPDX-License-Identifier: GPL-2.0-only
/* What "auto" leaves alone: photographs, and all that is far from a change */

#include "pixel_easel.h"

/* Pixels in a thousand that "auto" treats as text or paper, in a picture of @texture */
static int treated(struct kunit *test, u32 (*texture)(u32 i))
{
	/* With coloured inks and partial refresh, all others get ordered dither. */
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	int unlike = 0, i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = texture(i);

	easel->look.dither = TINYINK_DITHER_ORDERED;
	show(easel);
	memcpy(easel->before, easel->image->origin, PIXELS);
	easel->look.dither = TINYINK_DITHER_AUTO;
	show(easel);
	for (i = 0; i < PIXELS; i++)
		unlike += easel->before[i] != easel->image->origin[i];

	return unlike * 1000 / PIXELS;
}

/* Seven of 3x3 pixels, 16 apart on the diagonal */
static u32 dim_stars(u32 i)
{
	u32 x = i % SIZE - 8, y = i / SIZE - 8;
	bool star = x / 16 < 7 && x / 16 == y / 16 && x % 16 < 3 && y % 16 < 3;

	return GREY(star ? 0x70 : 0x10 + noise_at(i) % 4);
}

/* As on a butterfly's wing: the ground is calm only because the camera clipped it to black. */
static u32 specks(u32 i)
{
	return noise_at(i) % 3 ? 0 : GREY(noise_at(i + PIXELS) % 0xb0);
}

/* As on sunlit water: the camera clipped some pixels to white, but they are no paper. */
static u32 glitter(u32 i)
{
	return GREY(min(noise_at(i) % 400, 255u));
}

static u32 grain(u32 i)
{
	return GREY((i + i / SIZE) % 2 ? 0xec : 0xd8 + noise_at(i) % 3);
}

static void textures_are_no_text(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, treated(test, dim_stars), 0);
	KUNIT_EXPECT_EQ(test, treated(test, grain), 0);
	KUNIT_EXPECT_LE(test, treated(test, specks), 10);
	KUNIT_EXPECT_LE(test, treated(test, glitter), 10);
	/* This has nearly white specks among vivid ones, as a label does, but no ground. */
	KUNIT_EXPECT_LE(test, treated(test, noise_at), 10);
}

/* JPEG makes blocks of a sky that differ by a level, and here and there a larger flat area. */
static void a_nearly_white_sky_has_no_islands(struct kunit *test)
{
	const struct drm_rect blocks = DRM_RECT_INIT(0, 80, SIZE, 48);
	const struct drm_rect flat = DRM_RECT_INIT(0, 0, SIZE, 48);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = GREY(0xf8 + (i / 8 + i / SIZE / 8) % 2);
	fill(easel, flat, GREY(0xf8));

	EXPECT_NEAR(test, share(easel, blocks, TINYINK_WHITE), share(easel, flat, TINYINK_WHITE),
		    10, "white");
}

static void photographs_have_no_seam(struct kunit *test)
{
	const struct drm_rect photo = DRM_RECT_INIT(32, 32, 64, 64);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int x, y;

	paint(easel, WHOLE, 0xfafafa);
	for (y = photo.y1; y < photo.y2; y++)
		for (x = photo.x1; x < photo.x2; x++)
			easel->frame[y * SIZE + x] = GREY(0xbc - 3 + (x * 5 + y * 3) % 7);
	show(easel);

	for (x = photo.x1; x < photo.x2; x += 4)
		EXPECT_NEAR(test, share(easel, DRM_RECT_INIT(x, 32, 4, 64), TINYINK_WHITE), 503, 40,
			    "from column %d", x);
	EXPECT_NEAR(test, count(easel, TINYINK_BLACK), 64 * 64 / 2, 60, "dots beyond it");
}

/* Small updates give the analysis other borders, and must leave no trace of them. */
static void a_change_is_local_and_seamless(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	static const u32 colours[] = { 0xffffff, 0xf5f5f5, 0x202020, 0xc02020, 0x90b0d0, 0x606060 };
	u32 seed = 1;
	int i;

	fill(easel, WHOLE, 0xf5f5f5);
	for (i = 0; i < 60; i++) {
		struct drm_rect box;

		seed = seed * 1664525 + 1013904223;
		box = DRM_RECT_INIT((seed >> 25) * 3 / 4, (seed >> 18 & 127) * 3 / 4,
				    1 + (seed >> 13 & (i % 3 ? 31 : 3)),
				    1 + (seed >> 8 & (i % 2 ? 31 : 3)));
		paint(easel, box, colours[i % 7 % ARRAY_SIZE(colours)]);
		tinyink_renderer_take(easel->renderer, easel->frame, &box);
		tinyink_render(easel->renderer, &easel->look);
		memcpy(easel->before, easel->image->origin, PIXELS);
		show(easel);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(easel->before, easel->image->origin, PIXELS), 0,
				    "change %d", i);
	}
}

static void a_changed_photograph_keeps_its_other_dots(struct kunit *test)
{
	const struct drm_rect box = DRM_RECT_INIT(50, 50, 20, 20);
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);
	struct tinyink_image before = tinyink_image_init(easel->before, SIZE, SIZE, 1);
	struct drm_rect changed;
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = GREY(0x60 + i % SIZE / 2 + i * 7 % 5);
	show(easel);
	memcpy(easel->before, easel->image->origin, PIXELS);
	fill(easel, box, 0x222222);

	tinyink_image_diff(&before, easel->image, &changed);
	KUNIT_EXPECT_TRUE(test, drm_rect_equals(&changed, &box));
}

static struct kunit_case pixel_auto_cases[] = {
	KUNIT_CASE(textures_are_no_text),
	KUNIT_CASE(a_nearly_white_sky_has_no_islands),
	KUNIT_CASE(photographs_have_no_seam),
	KUNIT_CASE(a_change_is_local_and_seamless),
	KUNIT_CASE(a_changed_photograph_keeps_its_other_dots),
	{}
};

static struct kunit_suite pixel_auto_suite = {
	.name = "tinyink_pixel_auto",
	.test_cases = pixel_auto_cases,
};

kunit_test_suite(pixel_auto_suite);
