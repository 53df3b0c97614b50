/* SPDX-License-Identifier: GPL-2.0-only */
/* The contents of the sysfs attribute "memory". Pure, and also built into the command. */
#ifndef TINYINK_SAVED_H
#define TINYINK_SAVED_H

#include "panels/panel.h"

#define TINYINK_SAVED_VERSION	1

/**
 * struct tinyink_saved - a display's history, in the processor's byte order
 * @version: %TINYINK_SAVED_VERSION
 * @age_ms: time since the wear limit last gave a refresh back. Userspace adds the time
 *	for which it has kept this.
 * @spent: refreshes counted against the wear limit
 * @partials: partial refreshes since the last full one
 * @known: 1 if the pixels are what the glass shows
 * @greys: their number of levels, or 0 for the panel's usual inks or greys
 * @border: the ink of the border
 * @turn: degrees from the pixels to the controller's RAM
 * @panel: the panel's name, padded with zeros
 *
 * A byte for each pixel follows.
 */
struct tinyink_saved {
	u32 version;
	u32 age_ms;
	u32 spent;
	u32 partials;
	u32 known;
	u32 greys;
	u32 border;
	u32 turn;
	char panel[48];
};

bool tinyink_saved_fits(const struct tinyink_saved *saved, const struct tinyink_panel *panel,
			unsigned int turn);
bool tinyink_saved_pixels_fit(const struct tinyink_saved *saved, const struct tinyink_panel *panel,
			      const u8 *pixels, size_t count);

#endif
