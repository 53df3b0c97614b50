// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bits.h>
#include <linux/string.h>

#include "saved.h"

/* Far above what the settings allow, and far below an overflow */
#define MOST_SPENT	10000
#define MOST_PARTIALS	1000000000

static bool greys_fit(unsigned int greys, const struct tinyink_panel *panel)
{
	if (!greys)
		return true;
	if (panel->palette->greys)
		return greys == 2;

	return panel->modes[TINYINK_GREY] && greys >= 4 && greys <= TINYINK_MAX_GREYS;
}

/* Whether this panel, turned so, could have left @saved */
bool tinyink_saved_fits(const struct tinyink_saved *saved, const struct tinyink_panel *panel,
			unsigned int turn)
{
	return saved->version == TINYINK_SAVED_VERSION &&
	       !strncmp(saved->panel, panel->name, sizeof(saved->panel)) && saved->turn == turn &&
	       saved->spent <= MOST_SPENT && saved->partials <= MOST_PARTIALS &&
	       saved->known <= 1 && greys_fit(saved->greys, panel) &&
	       saved->border <= TINYINK_NO_BORDER;
}

/* Pixels index the tables that pack them, so each must be one of the glass's inks or levels. */
bool tinyink_saved_pixels_fit(const struct tinyink_saved *saved, const struct tinyink_panel *panel,
			      const u8 *pixels, size_t count)
{
	unsigned int levels = saved->greys ?: panel->palette->greys;

	for (; count; count--, pixels++)
		if (levels ? *pixels >= levels :
			     *pixels >= TINYINK_INKS || !(panel->palette->inks & BIT(*pixels)))
			return false;

	return true;
}
