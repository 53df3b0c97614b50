/* SPDX-License-Identifier: GPL-2.0-only */
/* How the glass is mounted. Pure, and also built into the command. */
#ifndef TINYINK_MOUNTING_H
#define TINYINK_MOUNTING_H

#include "pixel/pixel.h"

/* The margins must leave room for a few letters of the console. */
#define TINYINK_SMALLEST_SIDE	32

/**
 * struct tinyink_mounting - all zero for glass that is seen whole, as the device tree turns it
 * @rotate: degrees counter-clockwise by which pictures are turned
 * @mirror: 1 to exchange their left and right
 * @margins: the hidden pixels at the picture's top, right, bottom and left
 */
struct tinyink_mounting {
	unsigned int rotate;
	unsigned int mirror;
	unsigned int margins[4];
};

bool tinyink_mounting_is_plain(const struct tinyink_mounting *mounting);
bool tinyink_mounting_size(const struct tinyink_mounting *mounting, unsigned int *width,
			   unsigned int *height);
struct tinyink_image tinyink_mounting_view(const struct tinyink_mounting *mounting,
					   const struct tinyink_image *whole);
void tinyink_mounting_place(const struct tinyink_mounting *mounting,
			    const struct tinyink_image *whole, const struct tinyink_image *picture,
			    u8 white);
bool tinyink_margins_parse(struct tinyink_mounting *mounting, const char *text);

#endif
