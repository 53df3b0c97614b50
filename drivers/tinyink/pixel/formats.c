// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a client's format to XRGB8888. Sources are read by the byte, so no
 * pitch is too odd.
 */

#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>

#include "pixel.h"
#include "tables.h"

static const u32 r1_colours[] = { 0x000000, 0xffffff };

static const u32 c4_ramp[] = {
	0x000000, 0x111111, 0x222222, 0x333333, 0x444444, 0x555555, 0x666666, 0x777777,
	0x888888, 0x999999, 0xaaaaaa, 0xbbbbbb, 0xcccccc, 0xdddddd, 0xeeeeee, 0xffffff,
};

static void copy_xrgb8888(u32 *dst, const u8 *src, size_t count)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
	memcpy(dst, src, count * sizeof(*dst));
#else
	for (; count; count--, src += 4)
		*dst++ = src[2] << 16 | src[1] << 8 | src[0];
#endif
}

static void copy_rgb565(u32 *dst, const u8 *src, size_t count)
{
#pragma GCC unroll 4
	for (; count; count--, src += 2)
		*dst++ = tinyink_rgb565_low[src[0]] | tinyink_rgb565_high[src[1]];
}

/* The products repeat each channel's bits until they fill a byte. */
static void copy_rgb332(u32 *dst, const u8 *src, size_t count)
{
	for (; count; count--, src++)
		*dst++ = ((*src >> 5) * 0x49 >> 1) << 16 | ((*src >> 2 & 7) * 0x49 >> 1) << 8 |
			 (*src & 3) * 0x55;
}

static void copy_r8(u32 *dst, const u8 *src, size_t count)
{
	while (count--)
		*dst++ = TINYINK_RGB_GREY(*src++);
}

/* Pixel @x of a row that has its leftmost pixel in the highest bits */
static __always_inline unsigned int index_at(const u8 *row, size_t x, unsigned int bits)
{
	return (u8)(row[x * bits / 8] << (x * bits % 8)) >> (8 - bits);
}

static __always_inline void copy_indexed(u32 *dst, const u8 *row, size_t x, size_t count,
					 unsigned int bits, const u32 *colours)
{
	const unsigned int per_byte = 8 / bits, mask = BIT(bits) - 1;
	size_t end = x + count;
	const u8 *src;
	int shift;

	for (; x < end && x % per_byte; x++)
		*dst++ = colours[index_at(row, x, bits)];

	for (src = row + x / per_byte; x + per_byte <= end; x += per_byte) {
		unsigned int byte = *src++;

#pragma GCC unroll 8
		for (shift = 8 - bits; shift >= 0; shift -= bits)
			*dst++ = colours[byte >> shift & mask];
	}

	for (; x < end; x++)
		*dst++ = colours[index_at(row, x, bits)];
}

static void copy_row(u32 *dst, const struct tinyink_source *source, const u8 *row, size_t x,
		     size_t count)
{
	const u32 *lut = source->lut;

	switch (source->format) {
	case DRM_FORMAT_XRGB8888:
		copy_xrgb8888(dst, row + 4 * x, count);
		break;
	case DRM_FORMAT_RGB565:
		copy_rgb565(dst, row + 2 * x, count);
		break;
	case DRM_FORMAT_RGB332:
		copy_rgb332(dst, row + x, count);
		break;
	case DRM_FORMAT_R1:
		copy_indexed(dst, row, x, count, 1, r1_colours);
		break;
	case DRM_FORMAT_C4:
		copy_indexed(dst, row, x, count, 4, lut ?: c4_ramp);
		break;
	case DRM_FORMAT_R8:
	case DRM_FORMAT_C8:
		if (lut && source->format == DRM_FORMAT_C8)
			copy_indexed(dst, row, x, count, 8, lut);
		else
			copy_r8(dst, row + x, count);
		break;
	}
}

/**
 * tinyink_copy() - convert part of a client's buffer to XRGB8888
 * @frame: the destination; the X byte of its pixels is undefined
 * @width: of @frame, in pixels
 * @source: the client's buffer
 * @area: what to convert, in the coordinates of @frame
 */
void tinyink_copy(u32 *frame, unsigned int width, const struct tinyink_source *source,
		  const struct drm_rect *area)
{
	const u8 *pixels = source->pixels;
	int y;

	if (!drm_rect_visible(area))
		return;

	for (y = area->y1; y < area->y2; y++) {
		copy_row(frame + (size_t)y * width + area->x1, source,
			 pixels + (size_t)(source->y + y) * source->pitch,
			 source->x + area->x1, drm_rect_width(area));
		cond_resched();
	}
}
