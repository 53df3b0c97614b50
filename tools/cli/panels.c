// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the driver knows. A row with no name finds its panel by an EEPROM. */
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "cli.h"

static const struct panel rows[] = {
#include "panels.gen.h"
};

const struct panel *panel_compatible(const char *compatible)
{
	for (size_t i = 0; compatible && i < ARRAY_SIZE(rows); i++)
		if (!strcmp(compatible, rows[i].compatible ?: ""))
			return &rows[i];

	return NULL;
}

static int by_name(const void *a, const void *b)
{
	return strcmp(((const struct panel *)a)->name, ((const struct panel *)b)->name);
}

/* Those with a name, sorted by it, and closed by one with none */
static const struct panel *panels(void)
{
	struct panel *named = allocate(ARRAY_SIZE(rows) + 1, sizeof(*named));
	size_t count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		if (rows[i].name)
			named[count++] = rows[i];
	qsort(named, count, sizeof(*named), by_name);

	return named;
}

/* Also by the name of its overlay, in any case. Returns NULL if there is none. */
const struct panel *panel_find(const char *name)
{
	for (const struct panel *panel = panels(); panel->name; panel++) {
		const char *overlay = panel_overlay(panel);

		if (!strcasecmp(name, panel->name) || !strcasecmp(name, overlay) ||
		    !strcasecmp(name, overlay + strlen("tinyink-")))
			return panel;
	}

	return NULL;
}

const struct panel *panel_named(const char *name)
{
	const struct panel *found = panel_find(name);
	const char *similar = "";

	if (found)
		return found;

	for (const struct panel *panel = panels(); panel->name; panel++)
		if (strcasestr(panel->name, name))
			similar = text("%s\n  %s", similar, panel->name);
	errx(EXIT_USAGE, "no panel is called \"%s\"; \"tinyink panels\" lists them%s%s", name,
	     *similar ? ". These come close:" : "", similar);
}

char *panel_overlay(const struct panel *panel)
{
	char *name = text("tinyink-%s", panel->name);

	for (char *dot; (dot = strchr(name, '.'));)
		*dot = '_';

	return name;
}

/* Words as a JSON list's inside, or with commas between them */
static const char *join(const char *list, const char *word)
{
	return options.json ? joined(list, ", ", text("\"%s\"", word)) : joined(list, ",", word);
}

static void print_panel(const struct panel *panel)
{
	const char *inks = "", *waveforms = "";

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (panel->palette->inks & BIT(ink))
			inks = join(inks, tinyink_ink_names[ink]);
	for (int waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++)
		if (panel->longest_ms[waveform])
			waveforms = join(waveforms, tinyink_waveform_names[waveform]);

	if (!options.json) {
		printf("%-32s %4ux%-4u %s\n", panel->name, panel->width, panel->height,
		       *inks ? inks : "65536 colours");
		return;
	}

	printf("  {\"name\": \"%s\", \"overlay\": \"%s\", \"width\": %u, \"height\": %u, ",
	       panel->name, panel_overlay(panel), panel->width, panel->height);
	printf("\"inks\": [%s], \"waveforms\": [%s]}", inks, waveforms);
}

int command_panels(char **args)
{
	const struct panel *all = panels();

	for (const struct panel *panel = all; panel->name; panel++) {
		if (options.json)
			puts(panel == all ? "[" : ",");
		print_panel(panel);
	}
	if (options.json)
		puts("\n]");

	return EXIT_SUCCESS;
}
