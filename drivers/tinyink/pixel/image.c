// SPDX-License-Identifier: GPL-2.0-only
/* Views of an image: turning, cropping, comparing and copying */

#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "pixel.h"
#include "scan.h"

/* A view of contiguous rows, with @cpp bytes for each pixel */
struct tinyink_image tinyink_image_init(u8 *pixels, unsigned int width, unsigned int height,
					unsigned int cpp)
{
	return (struct tinyink_image) {
		.origin = pixels,
		.x_step = cpp,
		.y_step = width * cpp,
		.width = width,
		.height = height,
		.cpp = cpp,
	};
}

/**
 * tinyink_image_turn() - turn a view counter-clockwise
 * @image: the view
 * @degrees: 0, 90, 180 or 270
 *
 * Return: the turned view. At 90 degrees its top row is the right column of @image.
 */
struct tinyink_image tinyink_image_turn(const struct tinyink_image *image, unsigned int degrees)
{
	struct tinyink_image turned = *image;

	for (; degrees >= 90; degrees -= 90) {
		struct tinyink_image before = turned;

		turned.origin = tinyink_image_at(&before, before.width - 1, 0);
		turned.x_step = before.y_step;
		turned.y_step = -before.x_step;
		turned.width = before.height;
		turned.height = before.width;
	}

	return turned;
}

/* A view of @area, which must lie within @image */
struct tinyink_image tinyink_image_crop(const struct tinyink_image *image,
					const struct drm_rect *area)
{
	struct tinyink_image part = *image;

	part.origin = tinyink_image_at(image, area->x1, area->y1);
	part.width = drm_rect_width(area);
	part.height = drm_rect_height(area);

	return part;
}

/**
 * tinyink_rect_turn() - follow a rectangle through tinyink_image_turn()
 * @rect: a part of @image
 * @image: the view before it is turned
 * @degrees: 0, 90, 180 or 270
 *
 * Return: the same pixels' place in the turned view.
 */
struct drm_rect tinyink_rect_turn(const struct drm_rect *rect, const struct tinyink_image *image,
				  unsigned int degrees)
{
	struct tinyink_image view = *image;
	struct drm_rect turned = *rect;

	for (; degrees >= 90; degrees -= 90) {
		turned = (struct drm_rect) { turned.y1, view.width - turned.x2,
					     turned.y2, view.width - turned.x1 };
		view = tinyink_image_turn(&view, 90);
	}

	return turned;
}

/* Grows @rect until it holds @other. Either may be empty. */
void tinyink_rect_join(struct drm_rect *rect, const struct drm_rect *other)
{
	if (!drm_rect_visible(other))
		return;

	if (!drm_rect_visible(rect)) {
		*rect = *other;
		return;
	}

	rect->x1 = min(rect->x1, other->x1);
	rect->y1 = min(rect->y1, other->y1);
	rect->x2 = max(rect->x2, other->x2);
	rect->y2 = max(rect->y2, other->y2);
}

static __always_inline unsigned long word_diff(const u8 *a, const u8 *b)
{
	return tinyink_word_at(a) ^ tinyink_word_at(b);
}

/* Bytes that are equal at the start of two rows */
static size_t equal_head(const u8 *a, const u8 *b, size_t size)
{
	size_t i = 0;

	while (i + sizeof(long) <= size && !word_diff(a + i, b + i))
		i += sizeof(long);
	while (i < size && a[i] == b[i])
		i++;

	return i;
}

/* The length of two rows without their equal ends */
static size_t without_equal_tail(const u8 *a, const u8 *b, size_t size)
{
	while (size >= sizeof(long) && !word_diff(a + size - sizeof(long), b + size - sizeof(long)))
		size -= sizeof(long);
	while (size && a[size - 1] == b[size - 1])
		size--;

	return size;
}

static __always_inline unsigned int count_changes(const u8 *a, const u8 *b, size_t size,
						  unsigned int cpp)
{
	const unsigned int bits = cpp * BITS_PER_BYTE;
	const unsigned long ones = ~0UL / (BIT(bits) - 1), low = ones * (BIT(bits - 1) - 1);
	unsigned int count = 0;
	size_t i;

	for (i = 0; i + sizeof(long) <= size; i += sizeof(long)) {
		unsigned long diff = word_diff(a + i, b + i);

		/* Carry any set bit to the top of its pixel, then add those up. */
		diff = (((diff & low) + low) | diff) >> (bits - 1) & ones;
		count += diff * ones >> (sizeof(long) * BITS_PER_BYTE - bits);
	}

	for (; i < size; i += cpp)
		count += a[i] != b[i] || a[i + cpp - 1] != b[i + cpp - 1];

	return count;
}

/**
 * tinyink_image_diff() - compare two unturned images of one size
 * @a: one image
 * @b: the other
 * @changed: set to the bounding box of the pixels that differ, or to all zeros
 *
 * Return: the number of pixels that differ.
 */
unsigned int tinyink_image_diff(const struct tinyink_image *a, const struct tinyink_image *b,
				struct drm_rect *changed)
{
	size_t size = a->width * a->cpp;
	unsigned int count = 0, y;

	*changed = DRM_RECT_INIT(0, 0, 0, 0);

	for (y = 0; y < a->height; y++) {
		const u8 *row_a = tinyink_image_at(a, 0, y), *row_b = tinyink_image_at(b, 0, y);
		size_t start = equal_head(row_a, row_b, size), end;
		struct drm_rect span;

		cond_resched();
		if (start == size)
			continue;

		end = without_equal_tail(row_a, row_b, size);
		span = (struct drm_rect) { start / a->cpp, y, DIV_ROUND_UP(end, a->cpp), y + 1 };
		tinyink_rect_join(changed, &span);

		row_a += span.x1 * a->cpp;
		row_b += span.x1 * a->cpp;
		if (a->cpp == 1)
			count += count_changes(row_a, row_b, drm_rect_width(&span), 1);
		else
			count += count_changes(row_a, row_b, drm_rect_width(&span) * 2, 2);
	}

	return count;
}

/* Both images must be unturned, and of one size. */
void tinyink_image_copy(const struct tinyink_image *to, const struct tinyink_image *from)
{
	size_t size = to->width * to->cpp;
	unsigned int y;

	for (y = 0; y < to->height; y++) {
		memcpy(tinyink_image_at(to, 0, y), tinyink_image_at(from, 0, y), size);
		cond_resched();
	}
}

/* Sets every byte of an unturned image. */
void tinyink_image_fill(const struct tinyink_image *image, u8 byte)
{
	unsigned int y;

	for (y = 0; y < image->height; y++) {
		memset(tinyink_image_at(image, 0, y), byte, image->width * image->cpp);
		cond_resched();
	}
}

/**
 * tinyink_image_values() - find the inks or grey levels in use
 * @image: any view with one byte for each pixel
 *
 * Return: a BIT() for each value that occurs.
 */
u32 tinyink_image_values(const struct tinyink_image *image)
{
	unsigned int x, y;
	u32 values = 0;

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			values |= 1u << (*tinyink_image_at(image, x, y) % TINYINK_MAX_GREYS);

	return values;
}
