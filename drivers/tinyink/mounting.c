// SPDX-License-Identifier: GPL-2.0-only
#include <linux/ctype.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "mounting.h"

enum { TOP, RIGHT, BOTTOM, LEFT, SIDES };

#define WIDEST_MARGIN	9999

bool tinyink_mounting_is_plain(const struct tinyink_mounting *mounting)
{
	return !memcmp(mounting, &(const struct tinyink_mounting){}, sizeof(*mounting));
}

/* Change the size of the glass into that of the picture. Returns false if too little is left. */
bool tinyink_mounting_size(const struct tinyink_mounting *mounting, unsigned int *width,
			   unsigned int *height)
{
	const unsigned int *margins = mounting->margins;
	bool sideways = mounting->rotate % 180;
	int across = (sideways ? *height : *width) - margins[LEFT] - margins[RIGHT];
	int down = (sideways ? *width : *height) - margins[TOP] - margins[BOTTOM];

	if (across < TINYINK_SMALLEST_SIDE || down < TINYINK_SMALLEST_SIDE)
		return false;

	*width = across;
	*height = down;
	return true;
}

/* The part of @whole that is seen, as it is seen. tinyink_mounting_size() must allow it. */
struct tinyink_image tinyink_mounting_view(const struct tinyink_mounting *mounting,
					   const struct tinyink_image *whole)
{
	struct tinyink_image view = tinyink_image_turn(whole, (360 - mounting->rotate) % 360);
	const unsigned int *margins = mounting->margins;
	struct drm_rect seen = {
		margins[LEFT], margins[TOP],
		view.width - margins[RIGHT], view.height - margins[BOTTOM],
	};

	if (mounting->mirror) {
		view.origin = tinyink_image_at(&view, view.width - 1, 0);
		view.x_step = -view.x_step;
	}

	return tinyink_image_crop(&view, &seen);
}

/* Put @picture where it belongs in @whole, and fill the margins with the byte @white. */
void tinyink_mounting_place(const struct tinyink_mounting *mounting,
			    const struct tinyink_image *whole, const struct tinyink_image *picture,
			    u8 white)
{
	struct tinyink_image view = tinyink_mounting_view(mounting, whole);
	unsigned int x, y, byte;

	tinyink_image_fill(whole, white);
	for (y = 0; y < view.height; y++) {
		for (byte = 0; byte < view.cpp; byte++) {
			const u8 *from = tinyink_image_at(picture, 0, y) + byte;
			u8 *to = tinyink_image_at(&view, 0, y) + byte;

			for (x = 0; x < view.width; x++)
				to[(long)x * view.x_step] = from[x * view.cpp];
		}
		cond_resched();
	}
}

/* Four numbers with blanks or commas between them, or one for all sides */
bool tinyink_margins_parse(struct tinyink_mounting *mounting, const char *text)
{
	unsigned int margins[SIDES] = {}, count, side;

	for (count = 0; count < SIDES && isdigit(*text); count++) {
		for (; isdigit(*text) && margins[count] <= WIDEST_MARGIN; text++)
			margins[count] = 10 * margins[count] + *text - '0';
		if (margins[count] > WIDEST_MARGIN)
			return false;
		text += strspn(text, " ,\n");
	}
	if (*text || (count != 1 && count != SIDES))
		return false;

	for (side = 0; side < SIDES; side++)
		mounting->margins[side] = margins[count == 1 ? 0 : side];
	return true;
}
