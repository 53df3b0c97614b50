// SPDX-License-Identifier: GPL-2.0-only
/* The images of the whole glass, and how clients' pictures lie in them. */
#include "alloc.h"
#include "display/internal.h"

int tinyink_display_alloc_image(struct tinyink_display *display, struct tinyink_image *image)
{
	unsigned int width = display->traits.width, height = display->traits.height;
	unsigned int cpp = display->hw.panel->palette->inks ? 1 : 2;
	u8 *pixels = tinyink_alloc(display->drm, width * height * cpp);

	if (!pixels)
		return -ENOMEM;

	*image = tinyink_image_init(pixels, width, height, cpp);
	return 0;
}

/* Call before a mounting that is not plain, and before restoring. Callers must take turns. */
int tinyink_display_reserve(struct tinyink_display *display)
{
	return display->spare.origin ? 0 : tinyink_display_alloc_image(display, &display->spare);
}

/* Returns false if the margins leave too little. */
bool tinyink_mounted_size(const struct tinyink_traits *traits,
			  const struct tinyink_mounting *mounting, struct tinyink_size *size)
{
	bool sideways = mounting->rotate % 180;

	size->width = traits->width;
	size->height = traits->height;
	if (!tinyink_mounting_size(mounting, &size->width, &size->height))
		return false;

	size->width_mm = sideways ? size->width * traits->height_mm / traits->height :
				    size->width * traits->width_mm / traits->width;
	size->height_mm = sideways ? size->height * traits->width_mm / traits->width :
				     size->height * traits->height_mm / traits->height;
	return true;
}

/* Returns @picture as it must lie on the glass. Only the worker may call this. */
const struct tinyink_image *tinyink_display_mount(struct tinyink_display *display,
						  const struct tinyink_image *picture,
						  const struct tinyink_settings *settings)
{
	unsigned int greys = tinyink_settings_greys(settings) ?: display->hw.panel->palette->greys;
	u8 white = picture->cpp == 2 ? 0xff : greys ? greys - 1 : TINYINK_WHITE;

	WRITE_ONCE(display->remembers, false);
	if (tinyink_mounting_is_plain(&settings->mounting))
		return picture;

	tinyink_mounting_place(&settings->mounting, &display->spare, picture, white);
	return &display->spare;
}

bool tinyink_display_is_known(const struct tinyink_display *display)
{
	return READ_ONCE(display->history.known);
}

/* Repeats the high bits in the low ones, so that white stays white. */
static u32 widen(unsigned int value, unsigned int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

/*
 * Returns 0xRRGGBB for a pixel of a screenshot. Any thread may ask. A refresh
 * that ends meanwhile mixes two pictures, and does no other harm.
 */
u32 tinyink_display_colour(const struct tinyink_display *display,
			   const struct tinyink_mounting *mounting, unsigned int x, unsigned int y)
{
	struct tinyink_image view = tinyink_mounting_view(mounting, &display->shown);
	const u8 *pixel = tinyink_image_at(&view, x, y);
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
