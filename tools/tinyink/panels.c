// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the driver knows. One with no name finds its panel by an EEPROM. */
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>
#include <linux/minmax.h>

#include "cli.h"

const struct tinyink_panel *panel_compatible(const char *compatible)
{
	static const struct tinyink_panel any_inky = { .compatible = TINYINK_ANY_INKY };
	const struct tinyink_panel *panel;

	if (!compatible)
		return NULL;
	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel))
		if (!strcmp(compatible, panel->compatible))
			return panel;

	return strcmp(compatible, any_inky.compatible) ? NULL : &any_inky;
}

static int by_name(const void *a, const void *b)
{
	const struct tinyink_panel *first = a, *second = b;

	return strcmp(first->name, second->name);
}

/* Those with a name, sorted by it, and closed by one with none */
const struct tinyink_panel *panels_all(void)
{
	static struct tinyink_panel *named;
	const struct tinyink_panel *panel;
	size_t count = 0;

	if (named)
		return named;

	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel))
		count++;
	named = allocate(count + 1, sizeof(*named));
	count = 0;
	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel))
		named[count++] = *panel;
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
			hz = max(hz, panel->controller->max_hz);

	return named ? named->controller->max_hz : hz;
}
