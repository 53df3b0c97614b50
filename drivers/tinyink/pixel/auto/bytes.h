/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Arithmetic on the eight bytes of a word at once, since the kernel may not use
 * vector registers. Each byte is below 128, unless it is a mask of 0 or 0xff.
 */
#ifndef TINYINK_AUTO_BYTES_H
#define TINYINK_AUTO_BYTES_H

#include <linux/kernel.h>

#define EACH_BYTE(byte)	(0x0101010101010101ULL * (byte))
#define TOP_BITS	EACH_BYTE(0x80)

static __always_inline u64 bytes_at(const u8 *bytes)
{
	u64 word;

	__builtin_memcpy(&word, bytes, sizeof(word));
	return word;
}

static __always_inline void set_bits(u8 *bytes, u64 bits)
{
	bits |= bytes_at(bytes);
	__builtin_memcpy(bytes, &bits, sizeof(bits));
}

/* Each of four bytes, twice */
static __always_inline u64 doubled_at(const u8 *bytes)
{
	u32 four;
	u64 word;

	__builtin_memcpy(&four, bytes, sizeof(four));
	word = (four | (u64)four << 16) & 0x0000ffff0000ffffULL;

	return ((word | word << 8) & 0x00ff00ff00ff00ffULL) * 0x101;
}

/* The top bit is set if @a is at least @b. The other bits mean nothing. */
static __always_inline u64 at_least(u64 a, u64 b)
{
	return (a | TOP_BITS) - b;
}

/* How much @a exceeds @b, or 0 */
static __always_inline u64 excess(u64 a, u64 b)
{
	u64 difference = at_least(a, b), positive = difference & TOP_BITS;

	return difference & (positive - (positive >> 7));
}

/* 0xff if the top bit is set, else 0 */
static __always_inline u64 mask_of(u64 bytes)
{
	return ((bytes & TOP_BITS) >> 7) * 0xff;
}

/* 0xff if @a exceeds @b, else 0 */
static __always_inline u64 exceeds(u64 a, u64 b)
{
	return mask_of(~at_least(b, a));
}

/* 0xff if @bit is set, else 0 */
static __always_inline u64 has_bit(u64 bytes, u8 bit)
{
	return (bytes / bit & EACH_BYTE(1)) * 0xff;
}

static __always_inline u64 choose(u64 mask, u64 a, u64 b)
{
	return b ^ ((a ^ b) & mask);
}

static __always_inline u64 shift_down(u64 bytes, int bits)
{
	return bytes >> bits & EACH_BYTE(0xff >> bits);
}

enum filter { MAXIMUM, MINIMUM, MEAN, ALL, ANY };

static __always_inline u64 combine(enum filter filter, u64 a, u64 b)
{
	switch (filter) {
	case MAXIMUM:
		return b + excess(a, b);
	case MINIMUM:
		return a - excess(a, b);
	case MEAN:
		return shift_down(a + b, 1);
	case ALL:
		return a & b;
	default:
		return a | b;
	}
}

/* Combines each of @count bytes with the two that are @step before and after it. */
static __always_inline void filter_along(enum filter filter, u64 *to, const void *plane, long count,
					 long step)
{
	const u8 *from = plane, *end = from + count;

#pragma GCC unroll 4
	for (; from < end; from += sizeof(*to))
		*to++ = combine(filter, bytes_at(from),
				combine(filter, bytes_at(from - step), bytes_at(from + step)));
}

#endif
