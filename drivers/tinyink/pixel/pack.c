// SPDX-License-Identifier: GPL-2.0-only
/* From a view of an image to the bytes of a controller's RAM */

#include <linux/kernel.h>
#include <linux/string.h>

#include <asm/byteorder.h>

#include "pixel.h"

const struct tinyink_packing tinyink_packing_rgb565 = { .bits = 16 };

/**
 * tinyink_pack_pitch() - size of one packed row
 * @packing: the controller's format
 * @width: in pixels, without padding
 *
 * Return: the size in bytes.
 */
size_t tinyink_pack_pitch(const struct tinyink_packing *packing, unsigned int width)
{
	size_t pixels = (size_t)packing->lead + width + packing->trail;

	return DIV_ROUND_UP(pixels * packing->bits, BITS_PER_BYTE);
}

/* A byte that holds padding. It starts at column @x, which may lie outside the image. */
static u8 pack_edge(const struct tinyink_image *image, const struct tinyink_packing *packing,
		    int x, int y)
{
	unsigned int byte = 0, filled;

	for (filled = 0; filled < BITS_PER_BYTE; filled += packing->bits, x++) {
		bool inside = x >= 0 && x < (int)image->width;

		byte <<= packing->bits;
		byte |= inside ? packing->code[*tinyink_image_at(image, x, y)] : packing->pad;
	}

	return byte;
}

static __always_inline unsigned int pack_two(const u8 *src, long step, const u8 *code,
					     unsigned int bits)
{
	return code[src[0]] << bits | code[src[step]];
}

static __always_inline unsigned int pack_four(const u8 *src, long step, const u8 *code,
					      unsigned int bits)
{
	return pack_two(src, step, code, bits) << 2 * bits |
	       pack_two(src + 2 * step, step, code, bits);
}

/*
 * Bytes of one bit a pixel from an unturned row, for as long as it has only the values 0 and 1,
 * such as black and white. Returns how many.
 */
static size_t pack_bits(u8 *dst, size_t count, const u8 *src, const u8 *code)
{
	u8 zero = -code[0], flip = zero ^ -code[1];
	size_t i;

	for (i = 0; i < count; i++) {
		__le64 bytes;
		u64 eight;

		__builtin_memcpy(&bytes, src + 8 * i, sizeof(bytes));
		eight = __le64_to_cpu(bytes);
		if (eight & ~0x0101010101010101ULL)
			break;
		/* The product has the lowest bit of each byte in its top byte, in reverse. */
		dst[i] = zero ^ (flip & eight * 0x8040201008040201ULL >> 56);
	}

	return i;
}

/* @count bytes without padding */
static void pack_run(u8 *dst, size_t count, const u8 *src, long step,
		     const struct tinyink_packing *packing)
{
	const u8 *code = packing->code;
	const u8 *end = dst + count;

	switch (packing->bits) {
	case 1:
		if (step == 1) {
			size_t done = pack_bits(dst, count, src, code);

			dst += done;
			src += 8 * done;
		}
		for (; dst < end; src += 8 * step)
			*dst++ = pack_four(src, step, code, 1) << 4 |
				 pack_four(src + 4 * step, step, code, 1);
		break;
	case 2:
		for (; dst < end; src += 4 * step)
			*dst++ = pack_four(src, step, code, 2);
		break;
	case 4:
#pragma GCC unroll 4
		for (; dst < end; src += 2 * step)
			*dst++ = pack_two(src, step, code, 4);
		break;
	}
}

static void pack_inks(u8 *dst, const struct tinyink_image *image,
		      const struct tinyink_packing *packing, int y)
{
	int per_byte = BITS_PER_BYTE / packing->bits, width = image->width;
	int x, whole;

	for (x = -packing->lead; x < 0; x += per_byte)
		*dst++ = pack_edge(image, packing, x, y);

	whole = (width - x) / per_byte;
	if (whole > 0) {
		pack_run(dst, whole, tinyink_image_at(image, x, y), image->x_step, packing);
		dst += whole;
		x += whole * per_byte;
	}

	for (; x < width + packing->trail; x += per_byte)
		*dst++ = pack_edge(image, packing, x, y);
}

static void pack_rgb565(u8 *dst, const struct tinyink_image *image,
			const struct tinyink_packing *packing, int y)
{
	const u8 *src = tinyink_image_at(image, 0, y);
	size_t count = image->width;
	long step = image->x_step;

	memset(dst, packing->pad, 2 * packing->lead);
	dst += 2 * packing->lead;
	memset(dst + 2 * count, packing->pad, 2 * packing->trail);

	if (step == 2) {
		memcpy(dst, src, 2 * count);
		return;
	}

	for (; count; count--, dst += 2, src += step)
		__builtin_memcpy(dst, src, 2);
}

/**
 * tinyink_pack() - pack every row of a view
 * @dst: room for tinyink_pack_pitch() bytes for each row
 * @image: the view
 * @packing: the controller's format
 */
void tinyink_pack(u8 *dst, const struct tinyink_image *image,
		  const struct tinyink_packing *packing)
{
	size_t pitch = tinyink_pack_pitch(packing, image->width);
	unsigned int y;

	for (y = 0; y < image->height; y++, dst += pitch) {
		if (packing->bits == 16)
			pack_rgb565(dst, image, packing, y);
		else
			pack_inks(dst, image, packing, y);
	}
}
