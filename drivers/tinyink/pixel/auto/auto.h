/* SPDX-License-Identifier: GPL-2.0-only */
/* The analysis behind dither "auto": which pixels are better not diffused */
#ifndef TINYINK_AUTO_H
#define TINYINK_AUTO_H

#include "../dither.h"

/* A pixel's hint depends on no pixel that is farther away than this. */
#define TINYINK_AUTO_REACH	20

struct tinyink_tile;

#ifdef CONFIG_DRM_TINYINK_AUTO_DITHER

size_t tinyink_auto_size(unsigned int width, unsigned int height);
void tinyink_auto_hint(struct tinyink_tile *tile, const struct tinyink_canvas *canvas,
		       const struct tinyink_palette *palette, unsigned int levels);

#else

static inline size_t tinyink_auto_size(unsigned int width, unsigned int height)
{
	return 0;
}

static inline void tinyink_auto_hint(struct tinyink_tile *tile, const struct tinyink_canvas *canvas,
				     const struct tinyink_palette *palette, unsigned int levels)
{
	tinyink_clear_hints(canvas);
}

#endif

#endif
