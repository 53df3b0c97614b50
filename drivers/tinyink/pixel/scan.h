/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the end of a run in a row. Bytes are read by the word, so one beyond @end must exist. */
#ifndef TINYINK_SCAN_H
#define TINYINK_SCAN_H

#include <linux/bitops.h>
#include <linux/kernel.h>

#define TINYINK_EACH_BYTE(byte)	(~0UL / 0xff * (byte))

static __always_inline unsigned long tinyink_word_at(const u8 *bytes)
{
	unsigned long word;

	__builtin_memcpy(&word, bytes, sizeof(word));
	return word;
}

/* The index in memory of the first byte of @word that is not zero */
static __always_inline int tinyink_first_byte(unsigned long word)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
	return __ffs(word) / BITS_PER_BYTE;
#else
	return sizeof(word) - 1 - __fls(word) / BITS_PER_BYTE;
#endif
}

/* Skips the bytes whose bits under @mask are @value, and returns the next index or @end. */
static __always_inline int tinyink_skip(const u8 *bytes, long x, long end, u8 mask, u8 value)
{
	for (; x < end; x += sizeof(long)) {
		unsigned long other = (tinyink_word_at(bytes + x) & TINYINK_EACH_BYTE(mask)) ^
				      TINYINK_EACH_BYTE(value);

		if (other)
			return min(x + tinyink_first_byte(other), end);
	}

	return end;
}

#endif
