/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_TABLES_H
#define TINYINK_TABLES_H

#include <linux/types.h>

#define TINYINK_NOISE_SIZE	64

/* A neutral grey as 0xRRGGBB */
#define TINYINK_RGB_GREY(value)	((value) * 0x010101u)

/* From an sRGB value to linear light, 0 to 65535 */
extern const u16 tinyink_light[256];
/* 32768 times the cube root of index / 256 */
extern const u16 tinyink_cube_root[257];

/* To 0xRRGGBB. An RGB565 pixel is the OR of the entries for its two bytes. */
extern const u32 tinyink_rgb565_low[256];
extern const u32 tinyink_rgb565_high[256];

/* A tile of blue noise, in which every value is equally common */
extern const u8 tinyink_noise[TINYINK_NOISE_SIZE * TINYINK_NOISE_SIZE];

static inline const u8 *tinyink_noise_row(unsigned int y)
{
	return &tinyink_noise[y % TINYINK_NOISE_SIZE * TINYINK_NOISE_SIZE];
}

#endif
