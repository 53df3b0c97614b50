/* SPDX-License-Identifier: GPL-2.0-only */
/* How the checks of pixel_properties.h make up their cases, and read the results */
#ifndef TINYINK_PIXEL_DICE_H
#define TINYINK_PIXEL_DICE_H

#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "pixel_properties.h"

#define MAX_WIDTH	75
#define MAX_HEIGHT	37
#define NO_MEMORY	"out of memory"

/* From 0 to @sides - 1, for up to 256 sides */
static inline unsigned int roll(struct pixel_dice *dice, unsigned int sides)
{
	u32 mixed;

	if (dice->count) {
		dice->count--;
		dice->state = dice->state * 31 + *dice->bytes;
		return *dice->bytes++ % sides;
	}

	dice->state += 0x9e3779b9;
	mixed = (dice->state ^ dice->state >> 16) * 0x85ebca6b;
	mixed = (mixed ^ mixed >> 13) * 0xc2b2ae35;

	return (mixed >> 16) % sides;
}

static inline void *roll_bytes(struct pixel_dice *dice, size_t size, unsigned int sides)
{
	u8 *bytes = kvzalloc(size, GFP_KERNEL);

	while (bytes && size--)
		bytes[size] = roll(dice, sides);

	return bytes;
}

static inline struct drm_rect roll_rect(struct pixel_dice *dice, int width, int height)
{
	struct drm_rect rect = { 0, 0, width, height };

	if (roll(dice, 4)) {
		rect.x1 = roll(dice, width);
		rect.y1 = roll(dice, height);
		rect.x2 = rect.x1 + 1 + roll(dice, width - rect.x1);
		rect.y2 = rect.y1 + 1 + roll(dice, height - rect.y1);
	}

	return rect;
}

static inline bool inside(const struct drm_rect *rect, int x, int y)
{
	return x >= rect->x1 && x < rect->x2 && y >= rect->y1 && y < rect->y2;
}

/* @count bits from a stream that starts with the highest bit of each byte */
static inline u32 bits_at(const u8 *bytes, size_t first, unsigned int count)
{
	u32 value = 0;

	for (; count; count--, first++)
		value = value << 1 | (bytes[first / 8] >> (7 - first % 8) & 1);

	return value;
}

#endif
