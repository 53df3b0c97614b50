// SPDX-License-Identifier: GPL-2.0-only
/* The renderer: keeps a picture, and the image that shows it on one kind of glass */

#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include <asm/byteorder.h>

#include "auto/auto.h"

const char *const tinyink_dither_names[TINYINK_DITHERS] = {
	[TINYINK_DITHER_AUTO] = "auto",
	[TINYINK_DITHER_NONE] = "none",
	[TINYINK_DITHER_ORDERED] = "ordered",
	[TINYINK_DITHER_DIFFUSION] = "diffusion",
};

/**
 * struct tinyink_renderer - the start of the block that holds all else
 * @canvas: the picture and the image
 * @tile: working memory for %TINYINK_DITHER_AUTO
 * @panel_palette: the palette that the renderer was given
 * @palette: the same, with the owner's colours
 * @look: what the image and the ditherer's tables were made for
 * @partial: whether the glass can refresh some pixels and leave the others
 * @grey: the ditherer of mono glass, or NULL
 * @colour: the ditherer of glass with coloured inks, or NULL
 */
struct tinyink_renderer {
	struct tinyink_canvas canvas;
	struct tinyink_tile *tile;
	const struct tinyink_palette *panel_palette;
	struct tinyink_palette palette;
	struct tinyink_look look;
	bool partial;
	struct tinyink_grey *grey;
	struct tinyink_colour *colour;
};

/* Offsets into the renderer's block */
struct layout {
	size_t picture, image, hints, tile, ditherer, end;
};

/*
 * A small change must alter few pixels if the glass has partial refresh. Between
 * black and white, diffusion works around the pixels that it drew before. Between
 * other inks or 16 greys, ordered dither is good enough and needs no such memory.
 */
static bool keeps_pixels(const struct tinyink_palette *palette, bool partial)
{
	return partial && !tinyink_has_colour(palette) && !palette->greys;
}

static unsigned int image_cpp(const struct tinyink_palette *palette)
{
	return palette->inks ? 1 : 2;
}

static struct layout lay_out(const struct tinyink_palette *palette, unsigned int width,
			     unsigned int height, bool partial)
{
	bool keeps = keeps_pixels(palette, partial);
	size_t pixels = (size_t)width * height;
	struct layout at = {};

	at.picture = ALIGN(sizeof(struct tinyink_renderer), sizeof(u64));
	at.image = ALIGN(at.picture + pixels * sizeof(u32), sizeof(u64));
	at.end = ALIGN(at.image + pixels * image_cpp(palette), sizeof(u64));
	if (!palette->inks)
		return at;

	/* An image that is not kept overwrites its own hints. They are read by the word. */
	at.hints = keeps ? at.end : at.image;
	at.tile = ALIGN(at.hints + pixels + sizeof(long), sizeof(u64));
	at.ditherer = at.tile + tinyink_auto_size(width, height);
	at.end = at.ditherer + (tinyink_has_colour(palette) ? tinyink_colour_size(width) :
				tinyink_grey_size(width, height, keeps));

	return at;
}

/**
 * tinyink_renderer_size() - memory that a renderer needs
 * @palette: the glass
 * @width: in pixels
 * @height: in pixels
 * @partial: as for tinyink_renderer_init()
 *
 * Return: the size in bytes.
 */
size_t tinyink_renderer_size(const struct tinyink_palette *palette, unsigned int width,
			     unsigned int height, bool partial)
{
	return lay_out(palette, width, height, partial).end;
}

/**
 * tinyink_renderer_init() - set up a renderer with a black picture
 * @memory: tinyink_renderer_size() bytes of zeros, aligned for a u64
 * @palette: the glass
 * @width: in pixels
 * @height: in pixels
 * @partial: whether %TINYINK_DITHER_AUTO must keep the ink of unchanged pixels
 *
 * Return: the renderer, which lives in @memory and needs no cleanup.
 */
struct tinyink_renderer *tinyink_renderer_init(void *memory, const struct tinyink_palette *palette,
					       unsigned int width, unsigned int height,
					       bool partial)
{
	struct layout at = lay_out(palette, width, height, partial);
	struct tinyink_renderer *renderer = memory;

	renderer->canvas.picture = memory + at.picture;
	renderer->canvas.image = tinyink_image_init(memory + at.image, width, height,
						    image_cpp(palette));
	renderer->panel_palette = palette;
	renderer->palette = *palette;
	renderer->look.saturation = TINYINK_DEFAULT_SATURATION;
	renderer->partial = partial;
	if (!palette->inks)
		return renderer;

	renderer->canvas.hints = memory + at.hints;
	renderer->tile = memory + at.tile;

	if (!tinyink_has_colour(palette)) {
		renderer->grey = memory + at.ditherer;
		tinyink_grey_init(renderer->grey, width, keeps_pixels(palette, partial));
		tinyink_grey_set_look(renderer->grey, palette->greys ?: 2, 0);
	} else {
		renderer->colour = memory + at.ditherer;
		tinyink_colour_set_inks(renderer->colour, &renderer->palette);
		tinyink_colour_set_look(renderer->colour, TINYINK_DEFAULT_SATURATION, 0);
	}

	return renderer;
}

/*
 * Exchanges dark and light; a second call undoes it. Where there is colour the
 * hue stays, since a negative would turn red ink into a cyan that no glass has.
 */
static u32 inverse(const struct tinyink_renderer *renderer, u32 pixel)
{
	if (renderer->grey)
		return ~pixel;

	return pixel + (255 - tinyink_strongest(pixel) - tinyink_weakest(pixel)) * 0x010101;
}

static void invert(const struct tinyink_renderer *renderer, u32 *pixel, size_t count)
{
	for (; count; count--, pixel++)
		*pixel = inverse(renderer, *pixel);
}

/* Narrows @part of a row to the pixels that differ. Only mono glass gains by it. */
static void find_change(const struct tinyink_renderer *renderer, struct drm_rect *part,
			const u32 *old, const u32 *new)
{
	u32 flip = renderer->look.invert ? inverse(renderer, 0) : 0;

	while (part->x1 < part->x2 && !((old[part->x1] ^ new[part->x1] ^ flip) << 8))
		part->x1++;
	while (part->x1 < part->x2 && !((old[part->x2 - 1] ^ new[part->x2 - 1] ^ flip) << 8))
		part->x2--;
}

/**
 * tinyink_renderer_take() - copy part of a frame into the renderer's picture
 * @renderer: the renderer; its image stays as it is
 * @frame: XRGB8888 pixels in contiguous rows, of the renderer's size
 * @damage: the part, within the frame; may be empty
 */
void tinyink_renderer_take(struct tinyink_renderer *renderer, const u32 *frame,
			   const struct drm_rect *damage)
{
	struct tinyink_canvas *canvas = &renderer->canvas;
	int y;

	if (!drm_rect_visible(damage))
		return;

	for (y = damage->y1; y < damage->y2; y++) {
		struct drm_rect part = { damage->x1, y, damage->x2, y + 1 };
		u32 *row = canvas->picture + (size_t)y * canvas->image.width;
		const u32 *new = frame + (size_t)y * canvas->image.width;

		if (renderer->grey)
			find_change(renderer, &part, row, new);

		memcpy(row + part.x1, new + part.x1, drm_rect_width(&part) * sizeof(*row));
		if (renderer->look.invert)
			invert(renderer, row + part.x1, drm_rect_width(&part));
		tinyink_rect_join(&canvas->stale, &part);
		cond_resched();
	}
}

static void render_rgb565(const struct tinyink_canvas *canvas)
{
	const struct drm_rect *area = &canvas->stale;
	int y;

	for (y = area->y1; y < area->y2; y++) {
		const u32 *src = canvas->picture + (size_t)y * canvas->image.width + area->x1;
		const u32 *end = src + drm_rect_width(area);
		__be16 *dst = (__be16 *)tinyink_image_at(&canvas->image, area->x1, y);

		while (src < end) {
			u32 pixel = *src++;

			*dst++ = __cpu_to_be16((pixel >> 8 & 0xf800) | (pixel >> 5 & 0x07e0) |
					       (pixel >> 3 & 0x001f));
		}
	}
}

static unsigned int levels_of(const struct tinyink_renderer *renderer)
{
	if (!renderer->grey)
		return 2;

	return clamp(renderer->look.greys ?: renderer->palette.greys, 2u,
		     (unsigned int)TINYINK_MAX_GREYS);
}

/* Returns whether the new look makes a difference on this glass. */
static bool change_look(struct tinyink_renderer *renderer, const struct tinyink_look *look)
{
	const struct tinyink_image *image = &renderer->canvas.image;
	struct tinyink_look old = renderer->look;
	int lighter = clamp(look->lighter, -TINYINK_DEFAULT_LIGHTNESS, TINYINK_DEFAULT_LIGHTNESS);
	bool new_inks = renderer->colour && memcmp(look->real, old.real, sizeof(old.real));
	bool changed = look->invert != old.invert;
	size_t y;

	renderer->look = *look;

	for (y = 0; y < image->height && changed; y++) {
		invert(renderer, renderer->canvas.picture + y * image->width, image->width);
		cond_resched();
	}

	if (renderer->grey && (look->greys != old.greys || look->lighter != old.lighter)) {
		tinyink_grey_set_look(renderer->grey, levels_of(renderer), lighter);
		return true;
	}

	if (new_inks) {
		renderer->palette = tinyink_palette_with(renderer->panel_palette, look->real);
		tinyink_colour_set_inks(renderer->colour, &renderer->palette);
	}

	if (renderer->colour &&
	    (new_inks || look->saturation != old.saturation || look->lighter != old.lighter)) {
		tinyink_colour_set_look(renderer->colour, min(look->saturation, 100u), lighter);
		return true;
	}

	return changed || (renderer->palette.inks && look->dither != old.dither);
}

/* The part of the image that a change to the stale part of the picture may alter */
static struct drm_rect reach_of_change(const struct tinyink_renderer *renderer)
{
	const struct drm_rect *stale = &renderer->canvas.stale;
	int width = renderer->canvas.image.width, height = renderer->canvas.image.height;
	enum tinyink_dither dither = renderer->look.dither;

	if (!renderer->palette.inks || dither == TINYINK_DITHER_NONE ||
	    dither == TINYINK_DITHER_ORDERED)
		return *stale;

	if (dither == TINYINK_DITHER_AUTO && renderer->partial)
		return (struct drm_rect) {
			max(stale->x1 - TINYINK_AUTO_REACH, 0),
			max(stale->y1 - TINYINK_AUTO_REACH, 0),
			min(stale->x2 + TINYINK_AUTO_REACH, width),
			min(stale->y2 + TINYINK_AUTO_REACH, height),
		};

	/* Plain diffusion carries a change to every pixel after it. */
	return DRM_RECT_INIT(0, 0, width, height);
}

/* Returns false on meeting a colour that is not exactly one of the inks or grey levels. */
static bool hint_exact(const struct tinyink_renderer *renderer)
{
	const struct tinyink_canvas *canvas = &renderer->canvas;
	int levels = levels_of(renderer), x, y, ink;

	for (y = canvas->stale.y1; y < canvas->stale.y2; y++) {
		size_t start = (size_t)y * canvas->image.width;

		for (x = canvas->stale.x1; x < canvas->stale.x2; x++) {
			ink = tinyink_exact_ink(&renderer->palette, levels,
						canvas->picture[start + x]);
			if (ink < 0)
				return false;
			canvas->hints[start + x] = TINYINK_HINT_SOLID | ink;
		}
		cond_resched();
	}

	return true;
}

static void render_inks(struct tinyink_renderer *renderer, bool afresh)
{
	struct tinyink_canvas *canvas = &renderer->canvas;
	enum tinyink_dither dither = renderer->look.dither;
	bool keep = dither == TINYINK_DITHER_AUTO &&
		    keeps_pixels(renderer->panel_palette, renderer->partial);

	/* A console or a picture that is dithered already needs no analysis. */
	if (renderer->grey && tinyink_grey_render_exact(renderer->grey, canvas))
		return;

	if (dither == TINYINK_DITHER_AUTO) {
		if (!hint_exact(renderer))
			tinyink_auto_hint(renderer->tile, canvas, &renderer->palette,
					  levels_of(renderer));
		dither = renderer->partial && !keep ? TINYINK_DITHER_ORDERED :
						      TINYINK_DITHER_DIFFUSION;
	} else {
		tinyink_clear_hints(canvas);
	}

	if (renderer->grey)
		tinyink_grey_render(renderer->grey, canvas, dither, keep && !afresh);
	else
		tinyink_colour_render(renderer->colour, canvas, dither);
}

/**
 * tinyink_render() - bring the image up to date with the picture
 * @renderer: the renderer
 * @look: how to dither; RGB565 glass heeds only @look->invert
 *
 * Context: Takes milliseconds, and yields the processor between rows. Must not
 * run alongside tinyink_renderer_take().
 * Return: the image, unturned and contiguous. The next call overwrites it.
 */
const struct tinyink_image *tinyink_render(struct tinyink_renderer *renderer,
					   const struct tinyink_look *look)
{
	struct tinyink_canvas *canvas = &renderer->canvas;
	bool afresh = change_look(renderer, look);

	if (afresh)
		canvas->stale = DRM_RECT_INIT(0, 0, canvas->image.width, canvas->image.height);
	else if (drm_rect_visible(&canvas->stale))
		canvas->stale = reach_of_change(renderer);
	else
		return &canvas->image;

	if (renderer->palette.inks)
		render_inks(renderer, afresh);
	else
		render_rgb565(canvas);

	canvas->stale = DRM_RECT_INIT(0, 0, 0, 0);

	return &canvas->image;
}
