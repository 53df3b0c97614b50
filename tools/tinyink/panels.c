// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the driver knows. One with no name finds its panel by an EEPROM. */
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>
#include <linux/minmax.h>

#include "cli.h"

/* By the name of its controller or of its overlay. Returns NULL if there is none. */
const struct tinyink_generic *generic_find(const char *name)
{
	name += starts_with(name, "tinyink-") ? strlen("tinyink-") : 0;
	for (const struct tinyink_generic *chip = tinyink_generics; chip->compatible; chip++)
		if (!strcasecmp(name, chip->controller->name))
			return chip;

	return NULL;
}

static const char *largest_size(const struct tinyink_generic *chip)
{
	return text("%ux%u", max(chip->sources, chip->gates), min(chip->sources, chip->gates));
}

const char *generic_limits(const struct tinyink_generic *chip)
{
	return text("from %ux%u to %s", TINYINK_GENERIC_MIN_SIDE, TINYINK_GENERIC_MIN_SIDE,
		    largest_size(chip));
}

const char *generic_advice(const struct tinyink_generic *chip)
{
	const char *part = chip->controller->name;

	return text("Any glass on an %s can have that controller's own full refresh.\n"
		    "Give its pixels, %s, and red or yellow if it has that ink:\n"
		    "  sudo tinyink setup %s %s red",
		    part, generic_limits(chip), part, largest_size(chip));
}

static const struct tinyink_panel *generic_panel(const struct tinyink_generic *chip, u32 width,
						 u32 height, enum tinyink_ink third)
{
	struct tinyink_generic_panel *made = allocate(1, sizeof(*made));

	return tinyink_generic_describe(made, chip, width, height, third) ? &made->panel : NULL;
}

/* Takes only a name that the driver would give, such as "ssd1680-296x128-red". */
static const struct tinyink_panel *generic_named(const char *name)
{
	enum tinyink_ink third = ends_with(name, "-red") ? TINYINK_RED :
				 ends_with(name, "-yellow") ? TINYINK_YELLOW : TINYINK_BLACK;
	const struct tinyink_panel *panel = NULL;
	unsigned int width, height;
	char part[16];

	if (sscanf(name, "%15[^-]-%4ux%4u", part, &width, &height) == 3 && generic_find(part))
		panel = generic_panel(generic_find(part), width, height, third);

	return panel && !strcmp(panel->name, name) ? panel : NULL;
}

static bool is_generic(const struct tinyink_panel *panel)
{
	return starts_with(panel->compatible, "solomon,");
}

struct name name_of(const struct tinyink_panel *panel)
{
	struct name name = { panel->label, panel, "" };

	if (is_generic(panel))
		name.parameters = text("width=%u,height=%u%s", panel->width, panel->height,
				       panel->palette->inks & BIT(TINYINK_RED) ? ",red" :
				       panel->palette->inks & BIT(TINYINK_YELLOW) ? ",yellow" : "");

	return name;
}

/* A generic compatible gives the largest panel that its controller can drive. */
const struct tinyink_panel *panel_compatible(const char *compatible)
{
	static const struct tinyink_panel any_inky = { .compatible = TINYINK_ANY_INKY };
	const struct tinyink_panel *panel;

	if (!compatible)
		return NULL;
	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel))
		if (!strcmp(compatible, panel->compatible))
			return panel;
	for (const struct tinyink_generic *chip = tinyink_generics; chip->compatible; chip++)
		if (!strcmp(compatible, chip->compatible))
			return generic_panel(chip, chip->sources, chip->gates, TINYINK_BLACK);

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

	return generic_named(name);
}

char *panel_overlay(const struct tinyink_panel *panel)
{
	char *name = text("tinyink-%s", is_generic(panel) ? panel->controller->name : panel->name);

	for (char *dot; (dot = strchr(name, '.'));)
		*dot = '_';

	return name;
}

/* Returns 0 if it is not known. An overlay that finds its panel may find the fastest. */
unsigned int overlay_max_hz(const char *overlay)
{
	const struct tinyink_panel *named = panel_find(overlay);
	unsigned int hz = generic_find(overlay) ? generic_find(overlay)->controller->max_hz : 0;

	for (const struct tinyink_panel *panel = panels_all(); !named && panel->name; panel++)
		if (starts_with(panel_overlay(panel), text("%s-", overlay)))
			hz = max(hz, panel->controller->max_hz);

	return named ? named->controller->max_hz : hz;
}
