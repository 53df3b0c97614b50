// SPDX-License-Identifier: GPL-2.0-only
/* The renderer: keeps a picture, and the image that shows it on one kind of glass */

#include <linux/kernel.h>
#include <linux/string.h>

#include <asm/byteorder.h>

#include "dither.h"

const char *const tinyink_dither_names[TINYINK_DITHERS] = {
	[TINYINK_DITHER_AUTO] = "auto",
	[TINYINK_DITHER_NONE] = "none",
	[TINYINK_DITHER_ORDERED] = "ordered",
	[TINYINK_DITHER_DIFFUSION] = "diffusion",
};

/**
 * struct tinyink_renderer - the start of the block that holds all else
 * @canvas: the picture and the image
 * @look: what the image and the ditherer's tables were made for
 * @partial: whether the glass can refresh some pixels and leave the others
 * @grey: the ditherer of mono glass, or NULL
 * @colour: the ditherer of glass with coloured inks, or NULL
 */
struct tinyink_renderer {
	struct tinyink_canvas canvas;
	struct tinyink_look look;
	bool partial;
	struct tinyink_grey *grey;
	struct tinyink_colour *colour;
};

/* Offsets into the renderer's block */
struct layout {
	size_t picture, image, ditherer, end;
};

static bool is_mono(const struct tinyink_palette *palette)
{
	return palette->inks == (BIT(TINYINK_BLACK) | BIT(TINYINK_WHITE));
}

static unsigned int image_cpp(const struct tinyink_palette *palette)
{
	return palette->inks ? 1 : 2;
}

static struct layout lay_out(const struct tinyink_palette *palette, unsigned int width,
			     unsigned int height)
{
	size_t pixels = (size_t)width * height;
	struct layout at;

	at.picture = ALIGN(sizeof(struct tinyink_renderer), sizeof(u64));
	at.image = ALIGN(at.picture + pixels * sizeof(u32), sizeof(u64));
	at.ditherer = ALIGN(at.image + pixels * image_cpp(palette), sizeof(u64));
	at.end = at.ditherer;
	if (is_mono(palette))
		at.end += tinyink_grey_size(width, height);
	else if (palette->inks)
		at.end += tinyink_colour_size(width);

	return at;
}

/**
 * tinyink_renderer_size() - memory that a renderer needs
 * @palette: the glass
 * @width: in pixels
 * @height: in pixels
 *
 * Return: the size in bytes.
 */
size_t tinyink_renderer_size(const struct tinyink_palette *palette, unsigned int width,
			     unsigned int height)
{
	return lay_out(palette, width, height).end;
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
	struct layout at = lay_out(palette, width, height);
	struct tinyink_renderer *renderer = memory;

	renderer->canvas.picture = memory + at.picture;
	renderer->canvas.image = tinyink_image_init(memory + at.image, width, height,
						    image_cpp(palette));
	renderer->look.saturation = TINYINK_DEFAULT_SATURATION;
	renderer->partial = partial;

	if (is_mono(palette)) {
		renderer->grey = memory + at.ditherer;
		tinyink_grey_init(renderer->grey, width);
		tinyink_grey_set_levels(renderer->grey, 2);
	} else if (palette->inks) {
		renderer->colour = memory + at.ditherer;
		tinyink_colour_init(renderer->colour, palette);
		tinyink_colour_set_saturation(renderer->colour, TINYINK_DEFAULT_SATURATION);
	}

	return renderer;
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
		size_t start = (size_t)y * canvas->image.width + damage->x1;

		memcpy(canvas->picture + start, frame + start,
		       drm_rect_width(damage) * sizeof(*frame));
	}

	tinyink_rect_join(&canvas->stale, damage);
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

/* Returns whether the new look makes a difference on this glass. */
static bool change_look(struct tinyink_renderer *renderer, const struct tinyink_look *look)
{
	struct tinyink_look old = renderer->look;

	renderer->look = *look;

	if (renderer->grey && look->greys != old.greys) {
		tinyink_grey_set_levels(renderer->grey,
					clamp(look->greys, 2u, (unsigned int)TINYINK_MAX_GREYS));
		return true;
	}

	if (renderer->colour && look->saturation != old.saturation) {
		tinyink_colour_set_saturation(renderer->colour, min(look->saturation, 100u));
		return true;
	}

	return (renderer->grey || renderer->colour) && look->dither != old.dither;
}

/**
 * tinyink_render() - bring the image up to date with the picture
 * @renderer: the renderer
 * @look: how to dither; RGB565 glass ignores it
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
	enum tinyink_dither dither = look->dither;
	bool local = renderer->partial && dither == TINYINK_DITHER_AUTO;

	if (!afresh && !drm_rect_visible(&canvas->stale))
		return &canvas->image;

	/* Only the grey ditherer can diffuse around pixels that keep their ink. */
	if (dither == TINYINK_DITHER_AUTO)
		dither = local && renderer->colour ? TINYINK_DITHER_ORDERED :
						     TINYINK_DITHER_DIFFUSION;

	/* Plain diffusion carries a change to every pixel after it. */
	if (afresh || (canvas->image.cpp == 1 && dither == TINYINK_DITHER_DIFFUSION && !local))
		canvas->stale = DRM_RECT_INIT(0, 0, canvas->image.width, canvas->image.height);

	if (renderer->grey)
		tinyink_grey_render(renderer->grey, canvas, dither, local && !afresh);
	else if (renderer->colour)
		tinyink_colour_render(renderer->colour, canvas, dither);
	else
		render_rgb565(canvas);

	canvas->stale = DRM_RECT_INIT(0, 0, 0, 0);

	return &canvas->image;
}
