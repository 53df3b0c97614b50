// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the glass shows, for screenshots. Any thread may ask. A refresh that
 * ends meanwhile mixes two pictures, and does no other harm.
 */
#include "display/internal.h"

bool tinyink_display_is_known(const struct tinyink_display *display)
{
	return READ_ONCE(display->history.known);
}

/* Repeats the high bits in the low ones, so that white stays white. */
static u32 widen(unsigned int value, unsigned int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

/* Returns 0xRRGGBB for the pixel at @index, counted along the frame's rows. */
u32 tinyink_display_colour(const struct tinyink_display *display, size_t index)
{
	const u8 *pixel = display->shown.origin + index * display->shown.cpp;
	unsigned int greys = READ_ONCE(display->history.greys) ?: display->hw.panel->palette->greys;
	unsigned int value = READ_ONCE(*pixel);

	if (display->shown.cpp == 2) {
		value = value << 8 | READ_ONCE(pixel[1]);
		return widen(value >> 11, 5) << 16 | widen(value >> 5 & 0x3f, 6) << 8 |
		       widen(value & 0x1f, 5);
	}
	if (greys)
		return DIV_ROUND_CLOSEST(min(value, greys - 1) * 0xff, greys - 1) * 0x010101;

	return tinyink_ink_ideal[min_t(unsigned int, value, TINYINK_INKS - 1)];
}
