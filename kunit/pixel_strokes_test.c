// SPDX-License-Identifier: GPL-2.0-only
/* How "auto" draws text and lines. Expected light follows from the sRGB transfer function. */

#include "pixel_easel.h"

/* A stroke down the middle: its column, and the rows that it spans */
#define STROKE_X	(SIZE / 2)
#define STROKE(dx, width)	DRM_RECT_INIT(STROKE_X + (dx), 40, width, 12)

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

/* Their mean is nearly grey, like that of a black stem's two fringes. */
static void crowded_lines_keep_their_colours(struct kunit *test)
{
	const struct drm_rect orange = DRM_RECT_INIT(STROKE_X, 0, 2, SIZE);
	const struct drm_rect blue = DRM_RECT_INIT(STROKE_X + 2, 0, 1, SIZE);
	struct easel *easel = set_up(test, &tinyink_palette_spectra, false);

	paint(easel, WHOLE, 0xffffff);
	paint(easel, orange, 0xff9800);
	fill(easel, blue, 0x0870f0);

	KUNIT_EXPECT_EQ(test, count(easel, TINYINK_BLACK), 0);
	KUNIT_EXPECT_EQ(test, share(easel, blue, TINYINK_BLUE), 1000);
}

/* JPEG gives black text the hue of its label, but never more chroma than that has. */
static void a_line_keeps_its_hue_on_a_paler_fill(struct kunit *test)
{
	const struct drm_rect line = DRM_RECT_INIT(0, 50, SIZE, 2);
	struct easel *easel = set_up(test, &tinyink_palette_spectra, false);

	paint(easel, WHOLE, 0xffd6a3);
	fill(easel, line, 0xf08000);

	KUNIT_EXPECT_EQ(test, share(easel, line, TINYINK_BLACK), 0);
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
			KUNIT_EXPECT_TRUE_MSG(test, lit > 150 && lit < 300, "dim: %d", lit);
	}
	KUNIT_EXPECT_EQ(test, lit, 1000);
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

/* The stem is too wide for a stroke. It covers a third of the pixels at its left and top. */
static void large_type_has_smooth_edges(struct kunit *test)
{
	const struct drm_rect stem = DRM_RECT_INIT(40, 20, 12, 80);
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);

	paint(easel, WHOLE, 0xffffff);
	paint(easel, DRM_RECT_INIT(39, 20, 1, 80), GREY(0xb6));
	paint(easel, DRM_RECT_INIT(40, 19, 11, 1), GREY(0xb6));
	paint(easel, stem, GREY(0x24));
	fill(easel, DRM_RECT_INIT(51, 20, 1, 80), GREY(0x6d));

	KUNIT_EXPECT_EQ(test, share(easel, stem, TINYINK_BLACK), 1000);
	KUNIT_EXPECT_EQ(test, count(easel, TINYINK_BLACK), 12 * 80);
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

/* Yellow ink is nearly as light as white. */
static void white_letters_get_no_yellow_rim(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_spectra, false);

	paint(easel, WHOLE, 0x806c08);
	draw_letter(easel, 0xf0f0f0);
	expect_clear_letter(test, easel, TINYINK_WHITE, TINYINK_BLACK);
}

/* As in a calendar, where a grid and the label's border crowd the first letter */
static void letters_are_clear_at_a_labels_edge(struct kunit *test)
{
	struct easel *easel = set_up(test, &tinyink_palette_mono, false);
	int x;

	paint(easel, WHOLE, 0xffffff);
	paint(easel, DRM_RECT_INIT(0, 41, 60, 1), 0x000000);
	paint(easel, DRM_RECT_INIT(57, 0, 1, SIZE), 0x000000);
	paint(easel, DRM_RECT_INIT(61, 31, 50, 60), 0x000000);
	paint(easel, DRM_RECT_INIT(62, 32, 48, 58), 0x28a745);
	for (x = 64; x < 88; x += 3)
		paint(easel, DRM_RECT_INIT(x, 40, 1, 10), 0x0a2a10);
	show(easel);

	KUNIT_EXPECT_EQ(test, share(easel, DRM_RECT_INIT(63, 40, 1, 10), TINYINK_WHITE), 1000);
	KUNIT_EXPECT_EQ(test, share(easel, DRM_RECT_INIT(64, 40, 1, 10), TINYINK_BLACK), 1000);
	KUNIT_EXPECT_EQ(test, share(easel, DRM_RECT_INIT(65, 40, 2, 10), TINYINK_WHITE), 1000);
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

static struct kunit_case pixel_strokes_cases[] = {
	KUNIT_CASE(strokes_are_solid_on_clean_paper),
	KUNIT_CASE(greys_keep_text_smoothed),
	KUNIT_CASE(subpixel_fringes_get_no_colour),
	KUNIT_CASE(thin_lines_keep_their_hue),
	KUNIT_CASE(crowded_lines_keep_their_colours),
	KUNIT_CASE(a_line_keeps_its_hue_on_a_paler_fill),
	KUNIT_CASE(faint_lines_get_their_share_of_dots),
	KUNIT_CASE(strokes_brighten_gradually),
	KUNIT_CASE(greyed_out_text_stays_lighter),
	KUNIT_CASE(large_type_has_smooth_edges),
	KUNIT_CASE(letters_are_clear_on_any_calm_ground),
	KUNIT_CASE(white_letters_get_no_yellow_rim),
	KUNIT_CASE(letters_are_clear_at_a_labels_edge),
	KUNIT_CASE(letters_are_clear_on_rough_labels),
	KUNIT_CASE(letters_are_clear_on_a_tint_that_rings),
	KUNIT_CASE(stems_have_a_rim_to_their_ends),
	{}
};

static struct kunit_suite pixel_strokes_suite = {
	.name = "tinyink_pixel_strokes",
	.test_cases = pixel_strokes_cases,
};

kunit_test_suite(pixel_strokes_suite);
