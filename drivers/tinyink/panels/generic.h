/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels that have no descriptor: their owner states a controller, a size and the inks. */
#ifndef TINYINK_PANELS_GENERIC_H
#define TINYINK_PANELS_GENERIC_H

#include "panel.h"

#define TINYINK_GENERIC_MIN_SIDE	16

/**
 * struct tinyink_generic - a controller that needs nothing else to be known
 * @compatible: its compatible string
 * @controller: the silicon
 * @sources: the most columns that it can drive
 * @gates: the most rows
 * @setup: the first commands after a reset
 * @border: how its border is set
 */
struct tinyink_generic {
	const char *compatible;
	const struct tinyink_controller *controller;
	u16 sources, gates;
	const struct tinyink_step *setup;
	const struct tinyink_border *border;
};

/* A descriptor that is made at run time, with room for its name */
struct tinyink_generic_panel {
	struct tinyink_panel panel;
	char name[sizeof("ssd1677-960x680-yellow")];
};

/* Ends with an empty one */
extern const struct tinyink_generic tinyink_generics[];

bool tinyink_generic_describe(struct tinyink_generic_panel *out, const struct tinyink_generic *chip,
			      u32 width, u32 height, enum tinyink_ink third);

#endif
