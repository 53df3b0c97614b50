/* SPDX-License-Identifier: GPL-2.0-only */
/* Properties of the pixel code. KUnit checks them from seeds, and libFuzzer from its bytes. */
#ifndef TINYINK_PIXEL_PROPERTIES_H
#define TINYINK_PIXEL_PROPERTIES_H

#include "pixel/pixel.h"

/**
 * struct pixel_dice - the source of a check's choices
 * @bytes: choices to use first
 * @count: of @bytes
 * @state: of the generator that takes over; any seed will do
 */
struct pixel_dice {
	const u8 *bytes;
	size_t count;
	u32 state;
};

#define PIXEL_PALETTES	9

extern const struct tinyink_palette *const pixel_palettes[PIXEL_PALETTES];

/* Each makes up one case, and returns NULL or what went wrong. */
const char *pixel_check_copy(struct pixel_dice *dice);
const char *pixel_check_pack(struct pixel_dice *dice);
const char *pixel_check_diff(struct pixel_dice *dice);
const char *pixel_check_render(struct pixel_dice *dice, const struct tinyink_palette *palette);

#endif
