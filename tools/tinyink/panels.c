// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the driver knows. A row with no name finds its panel by an EEPROM. */
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>
#include <linux/minmax.h>

#include "cli.h"

#include "../../drivers/tinyink/panels/all.h"

#undef TINYINK_CONTROLLER
#undef TINYINK_PANEL
#define TINYINK_CONTROLLER(...)
#define TINYINK_PANEL(id, ...)	(&tinyink_panel_##id),

static const struct tinyink_panel *const rows[] = {
#include "../../drivers/tinyink/panels/all.h"
	&(const struct tinyink_panel){ .compatible = "pimoroni," TINYINK_ANY_INKY },
};

const struct tinyink_panel *panel_compatible(const char *compatible)
{
	for (size_t i = 0; compatible && i < ARRAY_SIZE(rows); i++)
		if (!strcmp(compatible, rows[i]->compatible))
			return rows[i];

	return NULL;
}

static int by_name(const void *a, const void *b)
{
	const struct tinyink_panel *first = a, *second = b;

	return strcmp(first->name, second->name);
}

/* Those with a name, sorted by it, and closed by one with none */
const struct tinyink_panel *panels_all(void)
{
	static struct tinyink_panel named[ARRAY_SIZE(rows) + 1];
	size_t count = 0;

	if (named->name)
		return named;

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		if (rows[i]->name)
			named[count++] = *rows[i];
	qsort(named, count, sizeof(*named), by_name);

	return named;
}

/* Also by the name of its overlay, in any case. Returns NULL if there is none. */
const struct tinyink_panel *panel_find(const char *name)
{
	for (const struct tinyink_panel *panel = panels_all(); panel->name; panel++) {
		const char *overlay = panel_overlay(panel);

		if (!strcasecmp(name, panel->name) || !strcasecmp(name, overlay) ||
		    !strcasecmp(name, overlay + strlen("tinyink-")))
			return panel;
	}

	return NULL;
}

char *panel_overlay(const struct tinyink_panel *panel)
{
	char *name = text("tinyink-%s", panel->name);

	for (char *dot; (dot = strchr(name, '.'));)
		*dot = '_';

	return name;
}

/* Returns 0 if it is not known. An overlay that finds its panel may find the fastest. */
unsigned int overlay_max_hz(const char *overlay)
{
	const struct tinyink_panel *named = panel_find(overlay);
	unsigned int hz = 0;

	for (const struct tinyink_panel *panel = panels_all(); !named && panel->name; panel++)
		if (starts_with(panel_overlay(panel), text("%s-", overlay)))
			hz = max(hz, panel->max_hz);

	return named ? named->max_hz : hz;
}
