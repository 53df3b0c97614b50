/* SPDX-License-Identifier: GPL-2.0-only */
/* A renderer and a frame to draw on, for the tests of what pictures look like */
#ifndef PIXEL_EASEL_H
#define PIXEL_EASEL_H

#include <kunit/test.h>

#include "pixel/pixel.h"

#define SIZE		128
#define PIXELS		(SIZE * SIZE)
#define WHOLE		DRM_RECT_INIT(0, 0, SIZE, SIZE)
#define GREY(value)	((value) * 0x010101)

struct easel {
	struct tinyink_renderer *renderer;
	struct tinyink_look look;
	const struct tinyink_image *image;
	u32 frame[PIXELS];
	u8 before[PIXELS];
};

static inline struct easel *set_up(struct kunit *test, const struct tinyink_palette *palette,
				   bool partial)
{
	size_t size = tinyink_renderer_size(palette, SIZE, SIZE, partial);
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);
	struct easel *easel = kunit_kzalloc(test, sizeof(*easel), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	KUNIT_ASSERT_NOT_NULL(test, easel);
	easel->renderer = tinyink_renderer_init(memory, palette, SIZE, SIZE, partial);
	easel->look.saturation = TINYINK_DEFAULT_SATURATION;
	easel->image = tinyink_render(easel->renderer, &easel->look);

	return easel;
}

static inline void show(struct easel *easel)
{
	tinyink_renderer_take(easel->renderer, easel->frame, &WHOLE);
	easel->image = tinyink_render(easel->renderer, &easel->look);
}

static inline void paint(struct easel *easel, struct drm_rect area, u32 colour)
{
	int y;

	for (y = area.y1; y < area.y2; y++)
		memset32(&easel->frame[y * SIZE + area.x1], colour, drm_rect_width(&area));
}

static inline void fill(struct easel *easel, struct drm_rect area, u32 colour)
{
	paint(easel, area, colour);
	show(easel);
}

/* Seeded noise, from 0 to 255 in each channel */
static inline u32 noise_at(u32 i)
{
	i = (i + 1) * 0x9e3779b9;
	i = (i ^ i >> 16) * 0x85ebca6b;

	return (i ^ i >> 13) * 0xc2b2ae35 >> 8;
}

static inline int count(const struct easel *easel, u8 value)
{
	int found = 0, i;

	for (i = 0; i < PIXELS; i++)
		found += easel->image->origin[i] == value;

	return found;
}

/* How many in a thousand pixels of @area hold @value */
static inline int share(const struct easel *easel, struct drm_rect area, u8 value)
{
	int count = 0, x, y;

	for (y = area.y1; y < area.y2; y++)
		for (x = area.x1; x < area.x2; x++)
			count += *tinyink_image_at(easel->image, x, y) == value;

	return count * 1000 / (drm_rect_width(&area) * drm_rect_height(&area));
}

#define EXPECT_NEAR(test, value, expected, margin, format, ...) \
	KUNIT_EXPECT_LE_MSG(test, abs((value) - (expected)), margin, format, ##__VA_ARGS__)

#endif
