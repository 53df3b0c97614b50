// SPDX-License-Identifier: GPL-2.0-only
/* An empty frame, and the colours that users name */
#include <stdlib.h>
#include <string.h>

#include "cli.h"

u32 parse_colour(const char *name)
{
	const char *digits = name + (*name == '#');

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (!strcasecmp(name, tinyink_ink_names[ink]))
			return tinyink_ink_ideal[ink];

	if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6)
		errx(EXIT_USAGE,
		     "\"%s\" is no colour: use black, white, red, yellow, green, blue, orange or RRGGBB",
		     name);

	return strtoul(digits, NULL, 16);
}

/* Filled with the background: white paper, or black on a display that gives light. */
struct frame frame_for_panel(const struct tinyink_panel *panel, unsigned int width,
			     unsigned int height)
{
	struct frame frame = { width, height, allocate(width * height, sizeof(u32)) };
	bool glows = panel && !panel->palette->inks;
	u32 colour = parse_colour(options.background ?: glows ? "black" : "white");

	for (unsigned int i = 0; i < width * height; i++)
		frame.pixels[i] = colour;

	return frame;
}
