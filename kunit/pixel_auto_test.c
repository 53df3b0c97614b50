// SPDX-License-Identifier: GPL-2.0-only
/* "auto" is true, local and crisp. Expected light follows from the sRGB transfer function. */

#include "pixel_easel.h"

#define GREY(value)	((value) * 0x010101)

/* A stroke down the middle: its column, and the rows that it spans */
#define STROKE_X	(SIZE / 2)
#define STROKE(dx, width)	DRM_RECT_INIT(STROKE_X + (dx), 40, width, 12)

static void paint(struct easel *easel, struct drm_rect area, u32 colour)
{
	int y;

	for (y = area.y1; y < area.y2; y++)
		memset32(&easel->frame[y * SIZE + area.x1], colour, drm_rect_width(&area));
}

/* @pen over @paper, covering so many percent of the red, the green and the blue of a pixel */
static u32 blend(u32 paper, u32 pen, int red, int green, int blue)
{
	const int cover[] = { blue, green, red };
	u32 colour = 0;
	int i;

	for (i = 0; i < 3; i++)
		colour |= ((paper >> 8 * i & 0xff) * (100 - cover[i]) +
			   (pen >> 8 * i & 0xff) * cover[i]) / 100 << 8 * i;

	return colour;
}

/* Four columns, of which a stroke covers a fifth, all, three quarters and a tenth */
static void draw_stroke(struct easel *easel, u32 paper, u32 pen)
{
	static const int cover[] = { 20, 100, 75, 10 };
	int i;

	paint(easel, WHOLE, paper);
	for (i = 0; i < ARRAY_SIZE(cover); i++)
		paint(easel, STROKE(i - 1, 1), blend(paper, pen, cover[i], cover[i], cover[i]));
	show(easel);
}

static int count(const struct easel *easel, u8 value)
{
	int found = 0, i;

	for (i = 0; i < PIXELS; i++)
		found += easel->image->origin[i] == value;

	return found;
}

static void strokes_are_solid_on_clean_paper(struct kunit *test)
{
	static const struct {
		u32 paper, pen;
		u8 paper_ink, mono_ink, colour_ink;
	} cases[] = {
		{ 0xfafafa, 0x333333, TINYINK_WHITE, TINYINK_BLACK, TINYINK_BLACK },
		{ 0xfdf6e3, 0x93a1a1, TINYINK_WHITE, TINYINK_BLACK, TINYINK_BLACK },
		{ 0xffffff, 0x34495e, TINYINK_WHITE, TINYINK_BLACK, TINYINK_BLACK },
		{ 0xf5f5f5, 0xd32f2f, TINYINK_WHITE, TINYINK_BLACK, TINYINK_RED },
		{ 0xf5f5f5, 0x2e7d32, TINYINK_WHITE, TINYINK_BLACK, TINYINK_GREEN },
		{ 0xffffff, 0x1a5fd2, TINYINK_WHITE, TINYINK_BLACK, TINYINK_BLUE },
		{ 0x212529, 0x909090, TINYINK_BLACK, TINYINK_WHITE, TINYINK_WHITE },
		{ 0x002b36, 0x839496, TINYINK_BLACK, TINYINK_WHITE, TINYINK_WHITE },
		{ 0x121212, 0xffd600, TINYINK_BLACK, TINYINK_WHITE, TINYINK_YELLOW },
		{ 0x282a36, 0x8be9fd, TINYINK_BLACK, TINYINK_WHITE, TINYINK_WHITE },
	};
	struct easel *mono = set_up(test, &tinyink_palette_mono, true);
	struct easel *colour = set_up(test, &tinyink_palette_spectra, false);
	size_t i;

	for (i = 0; i < 2 * ARRAY_SIZE(cases); i++) {
		const typeof(*cases) *is = &cases[i / 2];
		struct easel *easel = i % 2 ? colour : mono;
		u8 ink = i % 2 ? is->colour_ink : is->mono_ink;

		draw_stroke(easel, is->paper, is->pen);
		KUNIT_EXPECT_EQ_MSG(test, share(easel, STROKE(0, 2), ink), 1000, "%06x", is->pen);
		KUNIT_EXPECT_EQ_MSG(test, count(easel, is->paper_ink), PIXELS - 24, "%06x",
				    is->pen);
	}
}

static void subpixel_fringes_get_no_colour(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_acep, false);

	paint(easel, WHOLE, 0xfafafa);
	paint(easel, STROKE(-1, 1), blend(0xfafafa, 0x202020, 0, 5, 35));
	paint(easel, STROKE(0, 1), blend(0xfafafa, 0x202020, 70, 95, 90));
	paint(easel, STROKE(1, 1), blend(0xfafafa, 0x202020, 60, 25, 5));
	show(easel);

	KUNIT_EXPECT_EQ(test, share(easel, STROKE(0, 1), TINYINK_BLACK), 1000);
	KUNIT_EXPECT_EQ(test, count(easel, TINYINK_WHITE), PIXELS - 12);
}

/* Orange has no ink of its own here, and must become neither red nor yellow. */
static void thin_lines_keep_their_hue(struct kunit *test)
{
	const struct drm_rect line = DRM_RECT_INIT(0, 50, SIZE, 2);
	struct easel *easel = set_up(test, &tinyink_palette_spectra, false);

	paint(easel, WHOLE, 0xffffff);
	fill(easel, line, 0xff7f0e);

	KUNIT_EXPECT_EQ(test, share(easel, line, TINYINK_WHITE), 0);
	KUNIT_EXPECT_GT(test, share(easel, line, TINYINK_RED), 300);
	KUNIT_EXPECT_GT(test, share(easel, line, TINYINK_YELLOW), 300);
}

/* Diffusion would lose them, and solid ink would make them as strong as text. */
static void faint_lines_get_their_share_of_dots(struct kunit *test)
{
	const struct drm_rect across = DRM_RECT_INIT(0, 50, SIZE, 1);
	const struct drm_rect down = DRM_RECT_INIT(70, 0, 1, SIZE);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);

	paint(easel, WHOLE, 0xffffff);
	paint(easel, across, 0xe0e0e0);
	fill(easel, down, 0xe0e0e0);

	EXPECT_NEAR(test, share(easel, across, TINYINK_WHITE), 745, 20, "across");
	EXPECT_NEAR(test, share(easel, down, TINYINK_WHITE), 745, 20, "down");
}

static void strokes_brighten_gradually(struct kunit *test)
{
	const struct drm_rect line = DRM_RECT_INIT(0, 50, SIZE, 2);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int before = 0, lit, grey;

	for (grey = 0; grey <= 96; grey += 4, before = lit) {
		fill(easel, line, GREY(grey));
		lit = share(easel, line, TINYINK_WHITE);
		KUNIT_EXPECT_GE_MSG(test, lit, before, "grey %d", grey);
		KUNIT_EXPECT_LE_MSG(test, lit, before + 200, "grey %d", grey);
		if (grey == 52)
			KUNIT_EXPECT_TRUE_MSG(test, lit > 0 && lit < 300, "a dim line: %d", lit);
	}
	KUNIT_EXPECT_EQ(test, lit, 1000);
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

/* Three stems, as of an "m" */
static void draw_letter(struct easel *easel, u32 pen)
{
	int x;

	for (x = 0; x <= 8; x += 4)
		paint(easel, DRM_RECT_INIT(STROKE_X + x, 40, 1, 8), pen);
	paint(easel, DRM_RECT_INIT(STROKE_X, 40, 9, 1), pen);
	show(easel);
}

static void expect_clear_letter(struct kunit *test, const struct easel *easel, u8 ink, u8 rim)
{
	int x;

	for (x = -1; x <= 9; x++) {
		struct drm_rect column = DRM_RECT_INIT(STROKE_X + x, 41, 1, 7);

		KUNIT_EXPECT_EQ_MSG(test, share(easel, column, x % 4 ? rim : ink), 1000,
				    "column %d", x);
	}
}

static void letters_are_clear_on_any_calm_ground(struct kunit *test)
{
	struct easel *mono = set_up(test, &tinyink_palette_mono, false);
	struct easel *colour = set_up(test, &tinyink_palette_spectra, false);
	int i;

	for (i = 0; i < PIXELS; i++)
		mono->frame[i] = GREY(0x30 + i % SIZE / 7 + i / SIZE / 9);
	draw_letter(mono, 0xd0d0d0);
	expect_clear_letter(test, mono, TINYINK_WHITE, TINYINK_BLACK);

	for (i = 0; i < PIXELS; i++)
		mono->frame[i] = GREY(0xe8 + i * i / 7 % 4);
	draw_letter(mono, 0x444444);
	expect_clear_letter(test, mono, TINYINK_BLACK, TINYINK_WHITE);

	paint(colour, WHOLE, 0x007bff);
	draw_letter(colour, 0xf0f0f0);
	expect_clear_letter(test, colour, TINYINK_WHITE, TINYINK_BLUE);
}

/* Seeded noise, from 0 to 255 in each channel */
static u32 noise_at(u32 i)
{
	i = (i + 1) * 0x9e3779b9;
	i = (i ^ i >> 16) * 0x85ebca6b;

	return (i ^ i >> 13) * 0xc2b2ae35 >> 8;
}

/* JPEG roughens a label; here blocks of 4x4 pixels do. */
static void letters_are_clear_on_rough_labels(struct kunit *test)
{
	static const struct {
		u32 label, pen;
		u8 ink, rim;
	} cases[] = {
		{ 0x0070f0, 0xffffff, TINYINK_WHITE, TINYINK_BLACK },
		{ 0xf0c000, 0x000000, TINYINK_BLACK, TINYINK_WHITE },
	};
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int n, i;

	for (n = 0; n < ARRAY_SIZE(cases); n++) {
		for (i = 0; i < PIXELS; i++)
			easel->frame[i] = cases[n].label + GREY(noise_at(i / 4 & ~0x60) % 16);
		draw_letter(easel, cases[n].pen);
		expect_clear_letter(test, easel, cases[n].ink, cases[n].rim);
	}
}

/* No two rows of it are exactly alike, but it is quiet beside the text, whichever way that runs. */
static void letters_are_clear_on_a_tint_that_rings(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int turned, i;

	for (turned = 0; turned <= 1; turned++) {
		for (i = 0; i < PIXELS; i++) {
			int across = turned ? i % SIZE - STROKE_X + 4 : i / SIZE - 36;
			int ringing = across >= 0 && across < 16 ? noise_at(i) % 17 : 8;

			easel->frame[i] = 0xb3d6f0 + GREY(ringing) + noise_at(i) % 3;
		}
		draw_letter(easel, 0x101010);
		expect_clear_letter(test, easel, TINYINK_BLACK, TINYINK_WHITE);
	}
}

/* An "l" and an "i" in a font of 16 pixels. The first is no line, for all its length. */
static void stems_have_a_rim_to_their_ends(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);

	paint(easel, WHOLE, 0xa0a0a0);
	paint(easel, STROKE(4, 1), 0x101010);
	fill(easel, STROKE(0, 1), 0x101010);

	KUNIT_EXPECT_EQ(test, share(easel, STROKE(-2, 2), TINYINK_WHITE), 1000);
	KUNIT_EXPECT_EQ(test, share(easel, STROKE(5, 2), TINYINK_WHITE), 1000);
}

/* Pixels in a thousand that have another ink than ordered dither gives them */
static int unlike_ordered(struct easel *easel)
{
	int count = 0, i;

	easel->look.dither = TINYINK_DITHER_ORDERED;
	show(easel);
	memcpy(easel->before, easel->image->origin, PIXELS);
	easel->look.dither = TINYINK_DITHER_AUTO;
	show(easel);
	for (i = 0; i < PIXELS; i++)
		count += easel->before[i] != easel->image->origin[i];

	return count * 1000 / PIXELS;
}

/* With coloured inks and partial refresh, "auto" uses ordered dither for all that is not text. */
static void dim_stars_are_no_text(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = GREY(0x10 + noise_at(i) % 4);
	for (i = 8; i < SIZE - 8; i += 16)
		paint(easel, DRM_RECT_INIT(i, i, 3, 3), 0x707070);

	KUNIT_EXPECT_EQ(test, unlike_ordered(easel), 0);
}

/* As on a butterfly's wing: the ground is calm only because the camera clipped it to black. */
static void specks_on_clipped_black_are_no_text(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = noise_at(i) % 3 ? 0 : GREY(noise_at(i + PIXELS) % 0xb0);

	KUNIT_EXPECT_LE(test, unlike_ordered(easel), 10);
}

/* As on sunlit water: the camera clipped some pixels to white, but they are no paper. */
static void glitter_is_no_text(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = GREY(min(noise_at(i) % 400, 255u));

	KUNIT_EXPECT_LE(test, unlike_ordered(easel), 10);
}

static void grain_is_no_text(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = GREY((i + i / SIZE) % 2 ? 0xec : 0xd8 + noise_at(i) % 3);

	KUNIT_EXPECT_EQ(test, unlike_ordered(easel), 0);
}

/* It has nearly white specks among vivid ones, but no ground. */
static void coloured_noise_is_no_label(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_red, true);
	int i;

	for (i = 0; i < PIXELS; i++)
		easel->frame[i] = noise_at(i);

	KUNIT_EXPECT_LE(test, unlike_ordered(easel), 10);
}

/* A calendar shows the days of other months at 30%. */
static void greyed_out_text_stays_lighter(struct kunit *test)
{
	const struct drm_rect stroke = DRM_RECT_INIT(STROKE_X, 8, 1, 112);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);

	paint(easel, WHOLE, 0xffffff);
	fill(easel, stroke, 0xb3b3b3);
	KUNIT_EXPECT_LE(test, share(easel, stroke, TINYINK_BLACK), 750);
	fill(easel, stroke, 0x999999);
	KUNIT_EXPECT_EQ(test, share(easel, stroke, TINYINK_BLACK), 1000);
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

static void greys_keep_text_smoothed(struct kunit *test)
{
	/* The stroke's columns are 0xd2, 0x33, 0x64 and 0xe6. */
	static const u8 levels[] = { 2, 1, 1, 3 };
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);
	int x;

	easel->look.greys = 4;
	draw_stroke(easel, 0xfafafa, 0x333333);
	KUNIT_EXPECT_EQ(test, count(easel, 3), PIXELS - 36);
	for (x = 0; x < 4; x++)
		KUNIT_EXPECT_EQ_MSG(test, share(easel, STROKE(x - 1, 1), levels[x]), 1000,
				    "column %d", x);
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

/* With 32 greys, 0xf7 is level 30, though it would pass for white on mono glass. */
static void paper_does_not_take_a_grey_level(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, true);

	easel->look.greys = 32;
	fill(easel, WHOLE, GREY(0xf7));
	fill(easel, DRM_RECT_INIT(0, 0, 8, 8), GREY(0x80));
	KUNIT_EXPECT_EQ(test, count(easel, 30), PIXELS - 64);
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
	KUNIT_CASE(strokes_are_solid_on_clean_paper),
	KUNIT_CASE(subpixel_fringes_get_no_colour),
	KUNIT_CASE(thin_lines_keep_their_hue),
	KUNIT_CASE(faint_lines_get_their_share_of_dots),
	KUNIT_CASE(strokes_brighten_gradually),
	KUNIT_CASE(small_fills_keep_their_tone),
	KUNIT_CASE(cards_are_clean_to_their_edges),
	KUNIT_CASE(pale_blue_is_no_paper),
	KUNIT_CASE(paper_fades_in_gradually),
	KUNIT_CASE(a_nearly_white_sky_has_no_islands),
	KUNIT_CASE(letters_are_clear_on_any_calm_ground),
	KUNIT_CASE(letters_are_clear_on_rough_labels),
	KUNIT_CASE(letters_are_clear_on_a_tint_that_rings),
	KUNIT_CASE(stems_have_a_rim_to_their_ends),
	KUNIT_CASE(dim_stars_are_no_text),
	KUNIT_CASE(specks_on_clipped_black_are_no_text),
	KUNIT_CASE(glitter_is_no_text),
	KUNIT_CASE(grain_is_no_text),
	KUNIT_CASE(coloured_noise_is_no_label),
	KUNIT_CASE(greyed_out_text_stays_lighter),
	KUNIT_CASE(green_gets_no_red_on_four_inks),
	KUNIT_CASE(grids_do_not_bleach_a_fill),
	KUNIT_CASE(progress_bars_show_their_progress),
	KUNIT_CASE(gradients_stay_dithered),
	KUNIT_CASE(photographs_have_no_seam),
	KUNIT_CASE(greys_keep_text_smoothed),
	KUNIT_CASE(sixteen_greys_give_a_mark_the_level_of_an_area),
	KUNIT_CASE(paper_does_not_take_a_grey_level),
	KUNIT_CASE(a_change_is_local_and_seamless),
	KUNIT_CASE(a_changed_photograph_keeps_its_other_dots),
	{}
};

static struct kunit_suite pixel_auto_suite = {
	.name = "tinyink_pixel_auto",
	.test_cases = pixel_auto_cases,
};

kunit_test_suite(pixel_auto_suite);
