// SPDX-License-Identifier: GPL-2.0-only
/* The driver's way from a client's buffer to a controller's bytes, as a library for pixels.py */

#include <stdlib.h>

#include <drm/drm_fourcc.h>

#include "../../drivers/tinyink/pixel/pixel.h"

/**
 * struct glass - a panel's pipeline
 * @renderer: the start of its block of memory
 * @width: in pixels
 * @height: in pixels
 * @frame: what a commit writes to
 */
struct glass {
	struct tinyink_renderer *renderer;
	unsigned int width, height;
	u32 frame[];
};

struct glass *glass_open(const struct tinyink_palette *palette, unsigned int width,
			 unsigned int height, bool partial)
{
	struct glass *glass = calloc(1, sizeof(*glass) + sizeof(u32) * width * height);
	void *memory = calloc(1, tinyink_renderer_size(palette, width, height, partial));

	if (!glass || !memory) {
		free(memory);
		free(glass);
		return NULL;
	}

	glass->renderer = tinyink_renderer_init(memory, palette, width, height, partial);
	glass->width = width;
	glass->height = height;

	return glass;
}

void glass_close(struct glass *glass)
{
	free(glass->renderer);
	free(glass);
}

/* Writes each pixel's ink or grey level to @nibbles. A negative @saturation is the default. */
void glass_show(struct glass *glass, u8 *nibbles, const void *xrgb8888, int dither, int saturation,
		int greys)
{
	static const struct tinyink_packing packing = {
		.bits = 4,
		.code = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 },
	};
	const struct drm_rect whole = DRM_RECT_INIT(0, 0, glass->width, glass->height);
	const struct tinyink_source source = {
		.pixels = xrgb8888,
		.format = DRM_FORMAT_XRGB8888,
		.pitch = glass->width * sizeof(u32),
	};
	const struct tinyink_look look = {
		.dither = dither,
		.saturation = saturation < 0 ? TINYINK_DEFAULT_SATURATION : saturation,
		.greys = greys,
	};

	tinyink_copy(glass->frame, glass->width, &source, &whole);
	tinyink_renderer_take(glass->renderer, glass->frame, &whole);
	tinyink_pack(nibbles, tinyink_render(glass->renderer, &look), &packing);
}
