// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any series of pictures and looks that a renderer is given */

#include "pixel_dice.h"

#define RENDER_STEPS	32
/* How far from a change "auto" may alter the image, with partial refresh */
#define REACH		20

const struct tinyink_palette *const pixel_palettes[PIXEL_PALETTES] = {
	&tinyink_palette_mono, &tinyink_palette_rgb565, &tinyink_palette_red,
	&tinyink_palette_yellow, &tinyink_palette_red_yellow, &tinyink_palette_acep,
	&tinyink_palette_gallery, &tinyink_palette_spectra, &tinyink_palette_grey16,
};

static const struct {
	u32 colour;
	enum tinyink_ink ink;
} exact[] = {
	{ 0x000000, TINYINK_BLACK }, { 0xffffff, TINYINK_WHITE }, { 0xff0000, TINYINK_RED },
	{ 0xffff00, TINYINK_YELLOW }, { 0x00ff00, TINYINK_GREEN }, { 0x0000ff, TINYINK_BLUE },
	{ 0xff8c00, TINYINK_ORANGE }, { 0xff8000, TINYINK_ORANGE },
};

/**
 * struct scene - a renderer under random use
 * @palette: its glass
 * @whole: its frame's rectangle
 * @partial: as given to it
 * @look: as last given to it
 * @renderer: gets only the damage, with noise in the X bytes
 * @twin: gets whole, clean frames and is made to start afresh
 * @frame: what @renderer takes from; wrong outside the damage
 * @picture: what @renderer should hold
 * @old_picture: @picture at the last rendering
 * @touched: whether a pixel has changed since then, if only to change back
 * @old_image: the result of the last rendering
 */
struct scene {
	const struct tinyink_palette *palette;
	struct drm_rect whole;
	bool partial;
	struct tinyink_look look;
	struct tinyink_renderer *renderer, *twin;
	u32 frame[MAX_WIDTH * MAX_HEIGHT];
	u32 picture[MAX_WIDTH * MAX_HEIGHT];
	u32 old_picture[MAX_WIDTH * MAX_HEIGHT];
	bool touched[MAX_WIDTH * MAX_HEIGHT];
	u8 old_image[MAX_WIDTH * MAX_HEIGHT];
};

static u32 roll_colour(struct pixel_dice *dice)
{
	u32 colour = exact[roll(dice, ARRAY_SIZE(exact))].colour;

	switch (roll(dice, 5)) {
	case 0:
		return colour;
	case 1:
		return colour ^ BIT(roll(dice, 24));
	case 2:
		return roll(dice, 256) * 0x010101;
	default:
		colour = roll(dice, 256) << 16;
		colour |= roll(dice, 256) << 8;
		return colour | roll(dice, 256);
	}
}

static void paint(struct scene *scene, struct pixel_dice *dice)
{
	struct drm_rect damage = roll_rect(dice, scene->whole.x2, scene->whole.y2);
	unsigned int run = 1 << roll(dice, 8);
	int width = scene->whole.x2, i;
	u32 colour = roll_colour(dice);
	/* Whole rows of black and white take a path of their own. */
	bool line_art = !roll(dice, 4);
	/* So do flat areas, and the marks on them. */
	unsigned int marks = roll(dice, 2) ? 2 << roll(dice, 8) : 0;
	u32 paper = roll_colour(dice);

	for (i = 0; i < width * scene->whole.y2; i++) {
		scene->frame[i] = ~scene->picture[i];
		if (!inside(&damage, i % width, i / width))
			continue;

		if (!roll(dice, run))
			colour = roll_colour(dice);
		if (marks)
			scene->picture[i] = roll(dice, marks) ? paper : colour;
		else if (line_art && roll(dice, 64))
			scene->picture[i] = roll(dice, 2) * 0xffffff;
		else if (roll(dice, 8))
			scene->picture[i] = colour;
		scene->touched[i] |= scene->picture[i] != scene->old_picture[i];
		scene->frame[i] = scene->picture[i] | roll(dice, 256) << 24;
	}

	tinyink_renderer_take(scene->renderer, scene->frame, &damage);
}

static const char *check_level(u32 colour, unsigned int level, unsigned int levels)
{
	unsigned int tone = colour & 0xff, steps = levels - 1, i;

	if (level >= levels)
		return "a level is out of range";
	if (colour != tone * 0x010101)
		return NULL;

	for (i = 0; i < levels; i++)
		if (tone == i * 255 / steps || tone == (2 * i * 255 + steps) / (2 * steps))
			return level == i ? NULL : "an exact grey lost its level";

	return level - tone * steps / 255 > 1 ? "a grey strayed from its two levels" : NULL;
}

static const char *check_ink(u32 colour, unsigned int ink, unsigned int inks)
{
	unsigned int i;

	if (ink >= TINYINK_INKS || !(inks & BIT(ink)))
		return "the glass has no such ink";
	if (colour == (colour & 0xff) * 0x010101 && ink != TINYINK_BLACK && ink != TINYINK_WHITE)
		return "a neutral grey got a coloured ink";

	for (i = 0; i < ARRAY_SIZE(exact); i++)
		if (colour == exact[i].colour && inks & BIT(exact[i].ink) && ink != exact[i].ink)
			return "an exact colour lost its ink";

	return NULL;
}

/* On mono glass a negative. Elsewhere the lightest and the darkest channel change places. */
static u32 plain_inverse(u32 colour, bool mono)
{
	int channel[] = { colour >> 16, colour >> 8 & 0xff, colour & 0xff };
	int high = 0, low = 255, i;

	for (i = 0; i < 3; i++) {
		high = max(high, channel[i]);
		low = min(low, channel[i]);
	}
	for (i = 0; i < 3; i++)
		channel[i] = mono ? 255 - channel[i] : 255 - high + channel[i] - low;

	return channel[0] << 16 | channel[1] << 8 | channel[2];
}

static const char *check_pixel(const struct scene *scene, const u8 *image, size_t i)
{
	bool mono = scene->palette->inks == tinyink_palette_mono.inks;
	u32 colour = scene->picture[i];

	if (scene->look.invert)
		colour = plain_inverse(colour, mono);

	if (scene->palette == &tinyink_palette_grey16)
		return check_level(colour, image[i], 16);
	if (mono)
		return check_level(colour, image[i], scene->look.greys ?: 2);
	if (scene->palette != &tinyink_palette_rgb565)
		return check_ink(colour, image[i], scene->palette->inks);

	if (bits_at(image, 16 * i, 5) != colour >> 19 ||
	    bits_at(image, 16 * i + 5, 6) != (colour & 0xffff) >> 10 ||
	    bits_at(image, 16 * i + 11, 5) != (colour & 0xff) >> 3)
		return "an RGB565 pixel is wrong";

	return NULL;
}

static const u8 *render_afresh(struct scene *scene)
{
	struct tinyink_look other = scene->look;

	other.dither = other.dither == TINYINK_DITHER_NONE ? TINYINK_DITHER_DIFFUSION :
							     TINYINK_DITHER_NONE;
	tinyink_renderer_take(scene->twin, scene->picture, &scene->whole);
	tinyink_render(scene->twin, &other);

	return tinyink_render(scene->twin, &scene->look)->origin;
}

/* Any colours that the parser lets through must do. */
static void roll_inks(struct scene *scene, struct pixel_dice *dice)
{
	u32 real[TINYINK_INKS];
	char text[TINYINK_INKS_TEXT];
	int ink;

	for (ink = 0; ink < TINYINK_INKS; ink++)
		real[ink] = roll_colour(dice);
	real[TINYINK_BLACK] &= 0x7f7f7f;
	real[TINYINK_WHITE] = roll(dice, 2) ? real[TINYINK_WHITE] | 0xa0a0a0 :
					      real[TINYINK_BLACK] + 0x202020;

	tinyink_inks_print(text, scene->palette, real);
	tinyink_inks_parse(scene->look.real, scene->palette, text);
}

/* The box around the pixels that changed, and @margin more */
static struct drm_rect near_changes(const struct scene *scene, int margin)
{
	struct drm_rect box = { INT_MAX, INT_MAX, 0, 0 };
	int width = scene->whole.x2, i;

	for (i = 0; i < width * scene->whole.y2; i++) {
		if (!scene->touched[i])
			continue;

		box.x1 = min(box.x1, i % width - margin);
		box.y1 = min(box.y1, i / width - margin);
		box.x2 = max(box.x2, i % width + 1 + margin);
		box.y2 = i / width + 1 + margin;
	}

	return box;
}

static const char *check_step(struct scene *scene, struct pixel_dice *dice)
{
	static const unsigned int greys[] = { 0, 0, 4, 8, 16, 32 };
	size_t pixels = scene->whole.x2 * scene->whole.y2, i;
	struct tinyink_look *look = &scene->look, old = *look;
	const struct tinyink_image *image;
	const char *fault = NULL;
	bool local, bounded, keeps, same_look;
	struct drm_rect near;

	for (i = roll(dice, 3); i; i--)
		paint(scene, dice);
	if (!roll(dice, 3))
		look->dither = roll(dice, TINYINK_DITHERS);
	if (roll(dice, RENDER_STEPS) == 1)
		look->saturation = roll(dice, 101);
	if (scene->palette == &tinyink_palette_mono && !roll(dice, 6))
		look->greys = greys[roll(dice, ARRAY_SIZE(greys))];

	if (roll(dice, RENDER_STEPS) == 1)
		look->lighter = (int)roll(dice, 101) - TINYINK_DEFAULT_LIGHTNESS;
	if (roll(dice, 8) == 1)
		look->invert = !look->invert;
	if (scene->palette->inks && roll(dice, RENDER_STEPS) == 1)
		roll_inks(scene, dice);

	same_look = !memcmp(look, &old, sizeof(old));
	bounded = look->dither == TINYINK_DITHER_AUTO && scene->partial;
	keeps = bounded && scene->palette == &tinyink_palette_mono;
	local = look->dither == TINYINK_DITHER_NONE || look->dither == TINYINK_DITHER_ORDERED;
	near = near_changes(scene, REACH);
	image = tinyink_render(scene->renderer, look);

	for (i = 0; i < pixels && !fault; i++) {
		fault = check_pixel(scene, image->origin, i);

		if (image->cpp != 1 || !same_look || image->origin[i] == scene->old_image[i])
			continue;
		if (local && scene->picture[i] == scene->old_picture[i])
			fault = "an unchanged pixel changed its ink";
		if (bounded && !inside(&near, i % scene->whole.x2, i / scene->whole.x2))
			fault = "a pixel far from any change changed its ink";
	}

	if (!fault && !keeps && memcmp(image->origin, render_afresh(scene), pixels * image->cpp))
		fault = "the image depends on more than the picture and the look";

	memcpy(scene->old_picture, scene->picture, sizeof(scene->picture));
	memset(scene->touched, 0, sizeof(scene->touched));
	memcpy(scene->old_image, image->origin, pixels);

	return fault;
}

const char *pixel_check_render(struct pixel_dice *dice, const struct tinyink_palette *palette)
{
	int width = 1 + roll(dice, MAX_WIDTH), height = 1 + roll(dice, MAX_HEIGHT), step;
	bool partial = roll(dice, 2);
	size_t size = tinyink_renderer_size(palette, width, height, partial);
	void *memory = kvzalloc(size, GFP_KERNEL), *twin_memory = kvzalloc(size, GFP_KERNEL);
	struct scene *scene = kvzalloc(sizeof(*scene), GFP_KERNEL);
	const char *fault = NO_MEMORY;

	if (!memory || !twin_memory || !scene)
		goto out;

	scene->palette = palette;
	scene->whole = DRM_RECT_INIT(0, 0, width, height);
	scene->partial = partial;
	scene->look.saturation = TINYINK_DEFAULT_SATURATION;
	scene->renderer = tinyink_renderer_init(memory, palette, width, height, scene->partial);
	scene->twin = tinyink_renderer_init(twin_memory, palette, width, height, scene->partial);

	fault = NULL;
	for (step = 0; step < RENDER_STEPS && !fault; step++)
		fault = check_step(scene, dice);
out:
	kvfree(scene);
	kvfree(twin_memory);
	kvfree(memory);

	return fault;
}
